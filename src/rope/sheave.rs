//! A turning sheave: its groove, its pin and its resistance.

use super::reeving::SheaveBearings;
use super::rope_drive::{self, DIAMETER_STEP, RopeDrive};
use super::{basis, grooves};
use crate::elements::bearing::{self, Bearing, Loads, Seat};
use crate::elements::steel;
use crate::prelude::*;

/// On the tensile strength, as Sularso's Sf1 for a shaft.
const PIN_SAFETY_FACTOR: f64 = 6.0;

pub static INPUTS: &[&Input] = &[&PIN, &STEEL, &STRENGTH, &PER_PIN, &SPAN, &BUSH_RATIO, &BUSH_ALLOWED, &EQUALISER];

static PIN: Input =
    Nature::Size.length(".pin_diameter", "d_p").named(tr!("Pin diameter")).from(&RUDENKO).within(2.0, 500.0).main();
static STEEL: Input =
    Nature::Size.one_of(".pin_material", steel::choices).named(tr!("Pin steel")).from(&RUDENKO).default("S45C");
static STRENGTH: Input = Nature::Requirement(Safer::Lower)
    .stress(".pin_strength", "σ_B")
    .named(tr!("Tensile strength of the pin"))
    .from(&SULARSO)
    .within(100.0, 2500.0);
static PER_PIN: Input = Nature::Layout
    .count(".per_pin", "n_p")
    .named(tr!("Sheaves on one pin"))
    .from(&OWN)
    .within(1.0, 12.0)
    .default("1")
    .help(tr!("The sheaves of a hook block often share a pin."))
    .brief();
static SPAN: Input =
    Nature::Layout.length(".pin_span", "l_p").named(tr!("Span of the pin")).from(&OWN).within(5.0, 5000.0);
static BUSH_RATIO: Input = Nature::Size
    .number(".bush_ratio", "λ")
    .named(tr!("Bush length over diameter"))
    .from(&RUDENKO)
    .within(0.5, 3.0)
    .default("1.5");
static BUSH_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .pressure(".pressure_allowed", "p_a")
    .named(tr!("Allowed bush pressure"))
    .from(&RUDENKO)
    .within(0.1, 100.0);
pub(crate) static EQUALISER: Input = Nature::Size
    .length(".equaliser_diameter", "D_e")
    .named(tr!("Equaliser diameter"))
    .from(&RUDENKO)
    .within(10.0, 6000.0);

static RIM: Term = Term::length(".rim_width", "a").named(tr!("Rim width for one groove")).from(&RUDENKO);
static OPENING: Term = Term::length(".groove_width", "b").named(tr!("Groove opening")).from(&RUDENKO);
static DEPTH: Term = Term::length(".groove_depth", "h").named(tr!("Groove depth")).from(&RUDENKO);
static RADIUS: Term = Term::length(".groove_radius", "r_a").named(tr!("Groove radius")).from(&RUDENKO);
static WIDTH: Term = Term::length(".width", "B").named(tr!("Sheave width")).from(&OWN);
static LOAD: Term = Term::force(".load", "Q_s")
    .named(tr!("Load on the pin"))
    .from(&RUDENKO)
    .remark(tr!("Both parts of the rope, taken as parallel."));
static SPEED: Term = Term::rotation(".speed", "n_s").named(tr!("Speed of the fastest sheave")).from(&MECHANICS);
static ALLOWED: Term = Term::stress(".pin_stress_allowed", "σ_la").named(tr!("Allowed bending stress")).from(&SULARSO);
static MOMENT: Term = Term::moment(".pin_moment", "M").named(tr!("Bending moment on the pin")).from(&MECHANICS);
static FOR_BENDING: Term =
    Term::length(".pin_for_bending", "d_pl").named(tr!("Pin diameter for bending")).from(&SULARSO);
static SLIDING: Term = Term::speed(".sliding_speed", "v_p").named(tr!("Sliding speed on the pin")).from(&MECHANICS);
static FOR_PRESSURE: Term =
    Term::length(".pin_for_pressure", "d_pp").named(tr!("Pin diameter for bush pressure")).from(&RUDENKO);
static PRESSURE: Term = Term::pressure(".pressure", "p").named(tr!("Bush pressure")).from(&RUDENKO);
static STIFFNESS: Term =
    Term::number(".stiffness", "k").named(tr!("Resistance from the rope's stiffness")).from(&RUDENKO).unverified();
static FRICTION: Term =
    Term::number(".friction", "μ").named(tr!("Friction coefficient of the bearing")).from(&RUDENKO).unverified();
static FRICTION_FORCE: Term =
    Term::force(".friction_force", "W_f").named(tr!("Bearing friction, at the rope")).from(&RUDENKO);
static RESISTANCE: Term = Term::number(".resistance", "ε").named(tr!("Resistance factor of one sheave")).from(&RUDENKO);
static LIFTING: Term = Term::force(".pull_lifting", "Z")
    .named(tr!("Pull past the sheave, lifting"))
    .from(&RUDENKO)
    .remark(tr!("For comparison: the reeving efficiency already holds this loss."));
static LOWERING: Term = Term::force(".pull_lowering", "Z′").named(tr!("Pull past the sheave, lowering")).from(&RUDENKO);
static LEAST_EQUALISER: Term =
    Term::length(".equaliser_least", "D_e,min").named(tr!("Least equaliser diameter")).from(&RUDENKO);

static BENDING_CHECK: Rule = Rule::check(".pin_bending")
    .named(tr!("Pin in bending"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker pin or a stronger steel."))
    .leads_to(&[".pin_diameter", ".pin_material"]);
static SPAN_CHECK: Rule = Rule::check(".pin_span")
    .named(tr!("The sheaves fit between the pin's supports"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer span.", context = "sheave"))
    .leads_to(&[".pin_span"]);
static PAIR_CHECK: Rule = Rule::check(".bearing_span")
    .named(tr!("Two bearings for each sheave fit between the pin's supports"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer span.", context = "sheave"))
    .leads_to(&[".pin_span", ".bearing"]);
static PRESSURE_CHECK: Rule = Rule::check(".pressure")
    .named(tr!("Bush pressure"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker pin. Past the table's speed, use rolling bearings."))
    .leads_to(&[".pin_diameter", "sheave.bearings"]);
static BORE_CHECK: Rule = Rule::check(".bearing_bore")
    .named(tr!("The bearing fits on its pin"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a bearing with a larger bore."))
    .leads_to(&[".bearing", ".pin_diameter"]);
static HUB_CHECK: Rule = Rule::check(".hub")
    .named(tr!("The pin and its bearing fit in the sheave"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger sheave."))
    .leads_to(&["sheave.diameter"]);
static EQUALISER_CHECK: Rule = Rule::check(".equaliser_diameter")
    .named(tr!("Equaliser diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger equaliser."))
    .leads_to(&[".equaliser_diameter"]);

pub static SECTION: Section = Section {
    id: "sheave",
    title: tr!("Sheaves"),
    inputs: &[rope_drive::SHEAVE_INPUTS, INPUTS, bearing::INPUTS, bearing::LIFE_INPUTS],
};

pub fn pin_for_pressure(load: Expr, allowed: Expr, length_ratio: Expr) -> Expr {
    (load / (length_ratio * allowed)).sqrt()
}

struct Axle {
    bearings: SheaveBearings,
    sheave: Expr,
    width: Expr,
    per_pin: Expr,
    load: Expr,
    speed: Expr,
    allowed: Expr,
}

/// `ropes` is the number that share one sheave, where that is more than one.
pub fn design(sheet: &mut Worksheet, drive: &RopeDrive, ropes: Option<Expr>, lift_speed: Expr) {
    let Some(sheave) = drive.sheave else { return };
    let (d, pull, bearings) = (drive.rope.diameter, drive.rope.pull, drive.reeving.bearings);
    let sheet = &mut *sheet.within(&SECTION);
    let ([rim, opening], depth, radius) =
        (grooves::sheave_widths(d), grooves::sheave_depth(sheet, d), grooves::sheave_radius(sheet, d));
    let [rim, ..] = [(&RIM, rim), (&OPENING, opening), (&DEPTH, depth), (&RADIUS, radius)]
        .map(|(term, size)| sheet.step(term, size));
    let width = ropes.map_or(rim, |ropes| sheet.step(&WIDTH, rim + grooves::SIDE_BY_SIDE * (ropes - 1.0) * d));
    let load = sheet.step(&LOAD, ropes.map_or(2.0 * pull, |ropes| 2.0 * ropes * pull));
    let speed = sheet.step(&SPEED, drive.reeving.ratio * lift_speed / (pi() * (sheave + d)));
    let strength = steel::tensile_strength(sheet, &STEEL);
    let strength = sheet.pinnable(&STRENGTH, strength);
    let per_pin = sheet.input(&PER_PIN);
    if per_pin.value() == Some(1.0) {
        sheet.assume(tr!("Each sheave has a pin of its own, supported on both sides."));
    }
    let axle = Axle {
        bearings,
        sheave,
        width,
        per_pin,
        load,
        speed,
        allowed: sheet.step(&ALLOWED, strength / PIN_SAFETY_FACTOR),
    };
    let sizes =
        if bearings == SheaveBearings::Rolling { bearing::bores() } else { tables::SHAFT_DIAMETERS.sizes("d_mm", &MM) };
    let pin = sheet.choose(&PIN, Ok(sizes), &|sheet, pin| {
        axle.check(sheet, pin);
    });
    let running_on = match axle.check(sheet, pin) {
        Some(bearing) => message!("two bearings {0}", bearing.designation()),
        None => bearings.choice().label.into(),
    };
    sheet
        .principal_part(SECTION.title, message!("Ø {0}, {1} on a pin of Ø {2}, {3}", sheave, per_pin, pin, running_on));
    resistance(sheet, drive, sheave, pin);
}

impl Axle {
    fn check(&self, sheet: &mut Worksheet, pin: Expr) -> Option<Bearing> {
        let bush_ratio = (self.bearings == SheaveBearings::Plain).then(|| sheet.input(&BUSH_RATIO));
        let hub = self.width.max(bush_ratio.unwrap_or(number(1.5)) * pin);
        let of_all = |each: Expr| if self.per_pin.value() == Some(1.0) { each } else { self.per_pin * each };
        let span = sheet.pinnable(&SPAN, of_all(hub) + mm(20.0));
        if sheet.is_recording() && sheet.is_entered(&SPAN) {
            // A bush bears with its whole length. A rolling bearing's hub is only an estimate.
            let each = if bush_ratio.is_some() { hub } else { self.width };
            sheet.check_fit(&SPAN_CHECK, span.at_least(of_all(each)));
        }
        let moment = sheet.step(&MOMENT, of_all(self.load) * span / 4.0);
        let for_bending = sheet.size(&FOR_BENDING, (10.2 * moment / self.allowed).cbrt());
        sheet.check(&BENDING_CHECK, pin.at_least(for_bending));
        if let Some(ratio) = bush_ratio {
            self.check_bush(sheet, pin, ratio);
            return None;
        }

        let loads = Loads { radial: self.load / 2.0, axial: None, other: None, speed: self.speed };
        sheet.unless_failed(|sheet| {
            bearing::design(sheet, Seat::Sleeved(pin), &loads, &|sheet, bearing| {
                sheet.check_fit(&BORE_CHECK, bearing.bore.at_least(pin));
                sheet.check_fit(&HUB_CHECK, bearing.row.read("outer_mm", &MM).below(self.sheave));
                if sheet.is_entered(&SPAN) {
                    sheet.check_fit(&PAIR_CHECK, span.at_least(of_all(2.0 * bearing.row.read("width_mm", &MM))));
                }
            })
        })
    }

    fn check_bush(&self, sheet: &mut Worksheet, pin: Expr, ratio: Expr) {
        let sliding = sheet.step(&SLIDING, pi() * pin * self.speed);
        let row = tables::BUSH_PRESSURE.first_at_or_above("speed_m_s", &M_PER_S, sliding);
        let allowed = sheet.pinnable(&BUSH_ALLOWED, row.read("pressure_kgf_cm2", &KGF_PER_CM2));
        sheet.size(&FOR_PRESSURE, pin_for_pressure(self.load, allowed, ratio));
        let pressure = sheet.step(&PRESSURE, self.load / (ratio * pin.squared()));
        sheet.check(&PRESSURE_CHECK, pressure.at_most(allowed));
        sheet.check_fit(&HUB_CHECK, pin.below(self.sheave));
    }
}

fn resistance(sheet: &mut Worksheet, drive: &RopeDrive, sheave: Expr, pin: Expr) {
    let (pull, over_ten) = (drive.rope.pull, sheave.number_of(&CM) - 10.0);
    let stiffness = over_ten.then(|over| {
        if over > 0.0 { (0.1 * drive.rope.diameter.number_of(&CM) / over_ten).min(0.02) } else { number(0.02) }
    });
    let stiffness = sheet.step(&STIFFNESS, stiffness);
    let friction =
        sheet.step(&FRICTION, number(if drive.reeving.bearings == SheaveBearings::Plain { 0.1 } else { 0.01 }));
    sheet.step(&FRICTION_FORCE, 2.0 * pull * friction * pin / sheave);
    let factor = sheet.step(&RESISTANCE, 1.0 + stiffness + 2.0 * friction * pin / sheave);
    sheet.step(&LIFTING, factor * pull);
    sheet.step(&LOWERING, pull / factor);
}

/// The sheave that does not turn, in the middle of a twin reeving. `rules` holds what the rule sets ask of it.
pub fn equaliser(sheet: &mut Worksheet, drive: &RopeDrive, rules: &dyn Fn(&mut Worksheet, Expr)) {
    let sheet = &mut *sheet.within(&SECTION);
    let least = sheet.size(&LEAST_EQUALISER, 0.6 * drive.least);
    let check = |sheet: &mut Worksheet, diameter: Expr| {
        let sheet = &mut *sheet.within(&SECTION);
        basis::check_by_textbook(sheet, &EQUALISER_CHECK, diameter.at_least(least));
        rules(sheet, diameter);
    };
    // No mechanism group allows less than ten rope diameters.
    let smallest = if basis::on_standards(sheet) { 10.0 * drive.rope.diameter } else { least };
    let sizes = smallest.known().map(|smallest| multiples(DIAMETER_STEP, smallest, 3.0 * smallest));
    let diameter = sheet.choose_rising(&EQUALISER, sizes, &check);
    check(sheet, diameter);
    sheet.part(tr!("Equaliser"), message!("Ø {0}", diameter));
}
