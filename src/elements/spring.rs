//! A helical compression spring, by Sularso.

use crate::prelude::*;

pub(crate) const WIRES_MM: [f64; 24] = [
    6., 8., 10., 12., 14., 16., 18., 20., 22., 25., 28., 30., 32., 36., 40., 45., 50., 55., 60., 65., 70., 75., 80.,
    90.,
];
/// Free length over coil diameter of a spring that stands by itself between flat plates. Unverified.
const SLENDEREST: f64 = 5.2;

pub static WIRE: Input = Nature::Size
    .length(".wire_diameter", "d")
    .named(tr!("Wire diameter", context = "spring"))
    .from(&SULARSO)
    .within(0.2, 150.0)
    .main();
pub static COIL: Input =
    Nature::Size.length(".coil_diameter", "D").named(tr!("Mean coil diameter")).from(&SULARSO).within(1.0, 2000.0);
pub static COILS: Input =
    Nature::Size.number(".coils", "n").named(tr!("Active coils")).from(&SULARSO).within(0.5, 200.0);
pub static MODULUS: Input = Nature::Requirement(Safer::Lower)
    .stress(".shear_modulus", "G_s")
    .named(tr!("Shear modulus"))
    .from(&SULARSO)
    .within(35_000.0, 83_000.0)
    .default("8000 kgf/mm2");
pub static ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress(".stress_allowed", "τ_a")
    .named(tr!("Allowed shear stress"))
    .from(&SULARSO)
    .within(100.0, 1200.0)
    .unverified();

pub(crate) static INDEX: Term = Term::number(".index", "c").named(tr!("Spring index")).from(&SULARSO);
static WAHL: Term = Term::number(".wahl_factor", "K").named(tr!("Wahl's factor")).from(&SULARSO);
static FORCE: Term = Term::force(".force", "W_s").named(tr!("Force of each spring at full stroke")).from(&SULARSO);
static STRESS: Term = Term::stress(".stress", "τ").named(tr!("Shear stress at full stroke")).from(&SULARSO);
static SOLID: Term = Term::length(".solid_length", "H_c")
    .named(tr!("Solid length"))
    .from(&SULARSO)
    .remark(tr!("With one dead coil at each end."));
pub(crate) static FREE: Term = Term::length(".free_length", "H_f")
    .named(tr!("Free length"))
    .from(&SULARSO)
    .remark(tr!("The coils just close at full stroke."));

static STRESS_CHECK: Rule = Rule::check(".stress")
    .named(tr!("Spring stress"))
    .of(&TEXTBOOK)
    .advice(tr!("Use thicker wire, a smaller coil or more springs."))
    .leads_to(&[".wire_diameter", ".coil_diameter", ".springs"]);
static INDEX_CHECK: Rule = Rule::check(".index")
    .named(tr!("The spring can be coiled"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger coil or thinner wire."))
    .leads_to(&[".coil_diameter", ".wire_diameter"])
    .unverified();

pub fn wahl_factor(index: Expr) -> Expr {
    (4.0 * index - 1.0) / (4.0 * index - 4.0) + 0.615 / index
}

pub fn shear_stress(wahl: Expr, coil: Expr, force: Expr, wire: Expr) -> Expr {
    8.0 * wahl * coil * force / (pi() * wire.pow(3.0))
}

#[derive(Clone, Copy)]
pub struct Spring {
    pub wire: Expr,
    /// The mean diameter.
    pub coil: Expr,
    /// The active ones.
    pub coils: Expr,
    /// At full stroke.
    pub force: Expr,
    stroke: Expr,
}

/// The shear modulus and the allowed stress.
pub(crate) fn steel(sheet: &mut Worksheet) -> (Expr, Expr) {
    (sheet.input(&MODULUS), sheet.pinnable(&ALLOWED, 0.8 * quantity(70.0, &KGF_PER_MM2)))
}

pub(crate) fn check_index(sheet: &mut Worksheet, index: Expr) {
    sheet.check_fit(&INDEX_CHECK, index.at_least(4.0));
}

pub(crate) fn wahl(sheet: &mut Worksheet, index: Expr) -> Expr {
    sheet.step(&WAHL, wahl_factor(index).where_positive(index - 1.0, Gap::Undefined))
}

pub(crate) fn check_stress(sheet: &mut Worksheet, term: &'static Term, stress: Expr, allowed: Expr) {
    let stress = sheet.step(term, stress);
    sheet.check(&STRESS_CHECK, stress.at_most(allowed));
}

/// The active coils that give this deflection under this force.
pub(crate) fn coils_for(modulus: Expr, wire: Expr, coil: Expr, deflection: Expr, force: Expr) -> Expr {
    modulus * wire.pow(4.0) * deflection / (8.0 * coil.pow(3.0) * force)
}

pub(crate) fn to_quarter_turns(coils: Expr) -> Result<f64, Gap> {
    coils.known().map(|coils| libm::round(4.0 * coils).max(2.0) / 4.0)
}

pub(crate) fn solid_length(sheet: &mut Worksheet, coils: Expr, wire: Expr) -> Expr {
    sheet.step(&SOLID, (coils + 2.0) * wire)
}

pub(crate) fn ask_for_a_guide_if_slender(sheet: &mut Worksheet, free: Expr, coil: Expr) {
    if (free / coil).is_above(SLENDEREST) {
        let guide = message!("{0}: a guide for each spring, which would otherwise buckle.", sheet.section_title());
        sheet.note(NoteKind::RequiredPart, guide);
    }
}

/// The thinnest wire that bears the stroke. Its coils are counted, to a quarter turn, to give `wanted_force` there.
pub fn design(sheet: &mut Worksheet, stroke: Expr, wanted_force: Expr) -> Spring {
    let (modulus, allowed) = steel(sheet);
    let of_wire = |sheet: &mut Worksheet, wire: Expr| {
        let coil = sheet.pinnable(&COIL, 6.0 * wire);
        let index = sheet.step(&INDEX, coil / wire);
        check_index(sheet, index);
        let coils = sheet.next_size(&COILS, to_quarter_turns(coils_for(modulus, wire, coil, stroke, wanted_force)));
        let force = sheet.step(&FORCE, modulus * wire.pow(4.0) * stroke / (8.0 * coils * coil.pow(3.0)));
        let wahl = wahl(sheet, index);
        check_stress(sheet, &STRESS, shear_stress(wahl, coil, force, wire), allowed);
        Spring { wire, coil, coils, force, stroke }
    };
    let choose = |sheet: &mut Worksheet| {
        sheet.choose(&WIRE, Ok(millimetres(&WIRES_MM)), &|sheet, wire| {
            // A thin wire on a wide coil bears the stroke only by giving no force to speak of.
            let force = of_wire(sheet, wire).force;
            sheet.prefer(force.at_least(wanted_force / 2.0));
        })
    };
    let whole = |sheet: &mut Worksheet| {
        let wire = choose(sheet);
        of_wire(sheet, wire);
    };
    let wire = sheet.unswayed_by(&[&COIL, &COILS], &whole, &choose);
    of_wire(sheet, wire)
}

impl Spring {
    /// Asks for a guide where the spring would buckle without one.
    pub fn free_length(&self, sheet: &mut Worksheet) -> Expr {
        let solid = solid_length(sheet, self.coils, self.wire);
        let free = sheet.size(&FREE, solid + self.stroke);
        ask_for_a_guide_if_slender(sheet, free, self.coil);
        free
    }
}
