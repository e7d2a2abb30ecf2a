//! Rudenko's checks of a rope in tension and bending, and of the diameters that it bends over.

use super::basis::{self, REQUIREMENTS};
use super::construction::class::Construction;
use super::hoist::Hoist;
use super::reeving::Reeving;
use super::wire_rope::{self, Rope};
use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum CraneKind {
    Other,
    Mobile,
    Trolley,
    MobileGrab,
    OtherGrab,
}

impl Options for CraneKind {
    const ALL: &[CraneKind] = CraneKind::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            CraneKind::Other => Choice { id: "other", label: tr!("All other cranes and hoists") },
            CraneKind::Mobile => Choice { id: "mobile", label: tr!("Mobile and construction cranes") },
            CraneKind::Trolley => Choice { id: "trolley", label: tr!("Trolley hoists") },
            CraneKind::MobileGrab => Choice { id: "mobile-grab", label: tr!("Grab on a mobile crane") },
            CraneKind::OtherGrab => Choice { id: "other-grab", label: tr!("Grab on any other crane") },
        }
    }
}

pub static INPUTS: &[&Input] = &[&MACHINE, &SAFETY_FACTOR, &E1, &E2, &MODULUS];

static MACHINE: Input = Nature::Job
    .one_of("machine", CraneKind::choices)
    .named(tr!("Kind of machine, for K and e1"))
    .from(&RUDENKO)
    .default("other");
static SAFETY_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("rope.safety_factor", "K")
    .named(tr!("Safety factor"))
    .from(&RUDENKO)
    .within(3.0, 30.0)
    .help(tr!(
        "By the textbook it is Rudenko's K, on tension and bending together, and not a lift code's static factor. \
               On standards it is the least breaking force over pull, if you require one."
    ));
static E1: Input = Nature::Requirement(Safer::Higher)
    .number("rope.e1", "e_1")
    .named(tr!("Factor for the machine and its duty"))
    .from(&RUDENKO)
    .within(12.0, 100.0);
static E2: Input = Nature::Derived
    .number("rope.e2", "e_2")
    .named(tr!("Factor for the construction"))
    .from(&RUDENKO)
    .within(0.5, 2.0)
    .safer(Safer::Higher);
static MODULUS: Input = Nature::Requirement(Safer::Higher)
    .stress("rope.modulus", "E′")
    .named(tr!("Corrected modulus of the rope"))
    .from(&RUDENKO)
    .within(50_000.0, 220_000.0)
    .default("8000 kgf/mm2");

static TEXTBOOK_FACTOR: Term =
    Term::number("rope.textbook_factor", "K_R").named(tr!("Rudenko's safety factor, for comparison")).from(&RUDENKO);
static ALLOWED_STRESS: Term = Term::stress("rope.stress_allowed", "σ_a").named(tr!("Allowed stress")).from(&RUDENKO);
static BENDING_STRESS: Term =
    Term::stress("rope.bending_stress", "σ_l").named(tr!("Bending stress in the wires")).from(&RUDENKO);
static STRESS: Term = Term::stress("rope.stress", "σ_Σ").named(tr!("Total stress")).from(&RUDENKO);
static ALLOWED_PULL: Term = Term::force("rope.pull_allowed", "S_a").named(tr!("Allowed pull")).from(&RUDENKO);
pub(crate) static REQUIRED_AREA: Term =
    Term::area("rope.area_required", "A_r").named(tr!("Required metal area")).from(&RUDENKO);
static REQUIRED_FORCE: Term = Term::force("rope.breaking_force_required", "F_r")
    .named(tr!("Required breaking force of the wires"))
    .from(&RUDENKO);
pub(crate) static REQUIRED_WIRE: Term =
    Term::length("rope.wire_diameter_required", "δ_r").named(tr!("Required wire diameter")).from(&RUDENKO);
pub(crate) static REQUIRED_SIZE: Term = Term::length("rope.diameter_required", "d_r")
    .named(tr!("Estimate of the rope diameter"))
    .from(&RUDENKO)
    .remark(tr!("The textbook's estimate. The checks decide the size."));
static RATIO_NEEDED: Term = Term::number("rope.diameter_ratio_needed", "(D/d)_0")
    .named(tr!("D/d at which bending alone uses the allowance"))
    .from(&RUDENKO);
pub(crate) static STATIC_FACTOR: Term =
    Term::number("rope.static_factor", "n_s").named(tr!("Breaking force over pull")).from(&MECHANICS);
static STRETCH: Term = Term::length("rope.stretch", "ΔL").named(tr!("Elastic stretch")).from(&RUDENKO);

pub(crate) static STRESS_CHECK: Rule = Rule::check("rope.stress")
    .named(tr!("Rope stress, tension and bending"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker rope, more falls or a larger drum and sheaves."))
    .leads_to(&[
        "rope.diameter",
        "reeving.ratio",
        "rope.count",
        "drum.diameter",
        "traction.diameter",
        "sheave.diameter",
    ]);
pub(crate) static PULL_CHECK: Rule = Rule::check("rope.pull")
    .named(tr!("Rope pull"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker or stronger rope, or more falls."))
    .leads_to(&["rope.diameter", "rope.grade", "reeving.ratio", "rope.count"]);

static REQUIRED_CHECK: Rule = Rule::check("rope.safety_factor")
    .named(tr!("The safety factor that you require"))
    .of(&REQUIREMENTS)
    .advice(tr!("Use a thicker or stronger rope, or more falls."))
    .leads_to(&["rope.diameter", "rope.grade", "reeving.ratio", "rope.count"]);

pub static SECTION: Section = Section { id: "strength", title: tr!("Rope strength"), inputs: &[] };

static NO_ROPE_WILL_DO: Text = tr!("Bending alone uses up the allowed stress, so no rope will do at this D/d.");

static BEND_LESS: Advice = Advice {
    text: tr!("Use a larger drum and sheaves, or a rope of finer wires. A thicker rope would be bent harder still."),
    remedies: &["drum.diameter", "traction.diameter", "sheave.diameter", "rope.class"],
};

#[derive(Clone, Copy)]
pub struct Factors {
    pub safety: Expr,
    pub e1: Expr,
    pub e2: Expr,
    modulus: Expr,
    /// On standards: the breaking force over pull that the user requires.
    pub(crate) required: Option<Expr>,
    pub(crate) winder_efficiency: Expr,
    /// The same, where it counts in the rope's pull.
    pub(crate) loss_in_the_pull: Option<Expr>,
}

pub fn factors(sheet: &mut Worksheet, hoist: &Hoist, construction: &Construction) -> Factors {
    factors_past(sheet, hoist, construction, None)
}

/// `winder` stands in for the efficiency of the drum, which is then not asked for.
pub(super) fn factors_past(
    sheet: &mut Worksheet,
    hoist: &Hoist,
    construction: &Construction,
    winder: Option<Expr>,
) -> Factors {
    let (machine, by_duty) = match sheet.option(&MACHINE) {
        CraneKind::Other => ("all other", true),
        CraneKind::Mobile => ("mobile", true),
        CraneKind::Trolley => ("trolley", false),
        CraneKind::MobileGrab => ("grab mechanisms on the first", false),
        CraneKind::OtherGrab => ("grab mechanisms on the second", false),
    };
    let row = tables::SAFETY_FACTORS.find(&|row| {
        let fits_duty = || row.text("drive") == "power" && row.text("duty").starts_with(hoist.duty.choice().id);
        row.text("machine").starts_with(machine) && (!by_duty || fits_duty())
    });
    let e2 = match construction.make(sheet).row_name("rudenko_row").0 {
        "6x7" => {
            sheet.assume(tr!("Rudenko gives no e2 for 6×7 rope, so 1 is taken."));
            number(1.0)
        }
        name => tables::FACTOR_E2.named(name).read(construction.lay.choice().id, &ONE),
    };
    let (safety, required, e1) = if basis::on_standards(sheet) {
        let required = optional(sheet, &SAFETY_FACTOR);
        (sheet.step(&TEXTBOOK_FACTOR, row.read("k", &ONE)), required, sheet.step(&E1.term, row.read("e1", &ONE)))
    } else {
        (sheet.pinnable(&SAFETY_FACTOR, row.read("k", &ONE)), None, sheet.pinnable(&E1, row.read("e1", &ONE)))
    };
    let winder_efficiency = winder.unwrap_or_else(|| sheet.input(&wire_rope::WINDER_EFFICIENCY));
    Factors {
        safety,
        required,
        winder_efficiency,
        loss_in_the_pull: wire_rope::loss_in_the_pull(sheet, winder_efficiency),
        e1,
        e2: sheet.pinnable(&E2, e2),
        modulus: sheet.input(&MODULUS),
    }
}

pub fn bending_stress(modulus: Expr, wire: Expr, diameter: Expr) -> Expr {
    modulus * wire / diameter
}

/// None where bending leaves nothing of the allowed stress.
pub fn required_area(pull: Expr, allowed: Expr, ratio: Expr, modulus: Expr, wires: Expr) -> Expr {
    let left = allowed - modulus / (1.5 * wires.sqrt() * ratio);
    (pull / left).where_positive(left, Gap::Unsound(&NO_ROPE_WILL_DO))
}

pub fn wire_for_area(area: Expr, wires: Expr) -> Expr {
    (4.0 * area / (pi() * wires)).sqrt()
}

pub fn rope_for_wire(wire: Expr, wires: Expr) -> Expr {
    1.5 * wire * wires.sqrt()
}

/// `smallest` is the smallest groove-bottom diameter that the rope passes, and `ratio` is that over the rope's.
pub fn check(sheet: &mut Worksheet, hoist: &Hoist, rope: &Rope, factors: &Factors, smallest: Expr, ratio: Expr) {
    if let Some(required) = factors.required {
        sheet.check(&REQUIRED_CHECK, (rope.breaking_force / rope.whole_pull(hoist)).at_least(required));
    }
    let by_rudenko = |sheet: &mut Worksheet| check_by_rudenko(sheet, hoist, rope, factors, [smallest, ratio]);
    if basis::on_standards(sheet) { sheet.for_the_reader(by_rudenko) } else { by_rudenko(sheet) }
}

fn check_by_rudenko(
    sheet: &mut Worksheet,
    hoist: &Hoist,
    rope: &Rope,
    factors: &Factors,
    [smallest, ratio]: [Expr; 2],
) {
    let allowed = sheet.step(&ALLOWED_STRESS, rope.construction.grade / factors.safety);
    sheet.for_the_reader(|sheet| {
        estimate(sheet, rope, factors, allowed, ratio);
    });
    let bending = sheet.step(&BENDING_STRESS, bending_stress(factors.modulus, rope.wire, smallest));
    let stress = sheet.step(&STRESS, rope.stress + bending);
    if (bending / allowed).is_above(1.0) {
        sheet.advise(&STRESS_CHECK, &BEND_LESS);
    }
    basis::check_by_textbook(sheet, &STRESS_CHECK, stress.at_most(allowed));
    let allowed_pull = sheet.step(&ALLOWED_PULL, rope.breaking_force / factors.safety);
    basis::check_by_textbook(sheet, &PULL_CHECK, rope.pull.at_most(allowed_pull));
    sheet.for_the_reader(|sheet| {
        sheet.step(&STATIC_FACTOR, rope.breaking_force / rope.pull);
        sheet.step(&STRETCH, rope.pull * hoist.height / (rope.area * factors.modulus));
    });
}

fn estimate(sheet: &mut Worksheet, rope: &Rope, factors: &Factors, allowed: Expr, ratio: Expr) {
    let Construction { wires, grade, .. } = rope.construction;
    let area = sheet.need(&REQUIRED_AREA, required_area(rope.pull, allowed, ratio, factors.modulus, wires));
    if area.known() == Err(Gap::Unsound(&NO_ROPE_WILL_DO)) {
        let needed = sheet.need(&RATIO_NEEDED, factors.modulus / (1.5 * wires.sqrt() * allowed));
        let warning = message!("{0} D/d must be more than {1}.", NO_ROPE_WILL_DO, needed);
        let kind = if basis::on_standards(sheet) { NoteKind::Remark } else { NoteKind::Warning };
        return sheet.note(kind, warning);
    }
    sheet.need(&REQUIRED_FORCE, area * grade);
    let wire = sheet.need(&REQUIRED_WIRE, wire_for_area(area, wires));
    sheet.size(&REQUIRED_SIZE, rope_for_wire(wire, wires));
}

/// The greatest pull that passes both checks.
pub fn greatest_pull(rope: &Rope, factors: &Factors, smallest: Expr) -> Expr {
    let in_tension = rope.construction.grade / factors.safety - bending_stress(factors.modulus, rope.wire, smallest);
    (rope.area * in_tension).min(rope.breaking_force / factors.safety)
}

/// The load on the hook that gives this pull, with the usual loss at the drum.
pub fn load_for_pull(pull: Expr, hoist: &Hoist, reeving: &Reeving, rope: &Rope) -> Expr {
    load_past(Some(number(wire_rope::DRUM_EFFICIENCY)), pull, hoist, reeving, rope)
}

/// `winder` is the efficiency of the drum or driving sheave, where it counts in the pull.
pub(crate) fn load_past(winder: Option<Expr>, pull: Expr, hoist: &Hoist, reeving: &Reeving, rope: &Rope) -> Expr {
    let lifting = pull.minus(hoist.own_weight.then(|| (rope.mass * hoist.height).weight()));
    let falls = rope.count * reeving.ratio * reeving.efficiency;
    let falls = winder.map_or(falls, |winder| falls * winder);
    (lifting * falls / hoist.factor).number_of(&KGF).with_unit(&KG) - hoist.carrier
}
