//! EN 81-20 and EN 81-50: a lift's ropes, drum drive, buffers and car. Traction has a file of its own.

use super::lift_certificate;
use crate::drive::braked::Braked;
use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;
use crate::rope::winding::traction_sheave::{self, Groove};
use crate::rope::{basis, reeving};
use crate::structure::buffer::{self, Buffer};
use crate::structure::car::{self, Car};

// EN 81-20.
const FEWEST_ROPES: f64 = 2.0;
pub(crate) const LEAST_FACTOR: f64 = 12.0;
const LEAST_FACTOR_OF_TWO_ROPES: f64 = 16.0;
const THINNEST_ROPE_MM: f64 = 8.0;
const FASTEST_DRUM_M_PER_S: f64 = 0.63;
/// Inside. Unverified.
const LOWEST_CAR_M: f64 = 2.0;
/// A buffer's force at full stroke over the static load.
const SOFTEST_SPRING: f64 = 2.5;
const STIFFEST_SPRING: f64 = 4.0;
pub const LEAST_RATIO: f64 = 40.0;

pub static SET: RuleSet = RuleSet { id: "en81", name: Text::same("EN 81-20/50"), source: &EN81 };

pub static INPUTS: &[&Input] = &[&SWITCH, &SIMPLE_BENDS];

pub(crate) static SWITCH: Input =
    Nature::Method.yes_or_no("rules.en81").named(tr!("Apply EN 81-20/50")).from(&EN81).default("true").main().brief();
static SIMPLE_BENDS: Input = Nature::Derived
    .count("reeving.simple_bends", "N_ps")
    .named(tr!("Sheaves that bend the worst stretch of rope"))
    .from(&EN81)
    .within(0.0, 24.0)
    .safer(Safer::Higher);

static ROPE_MASS: Term = Term::mass("en81.rope_mass", "R").named(tr!("Mass of the hanging ropes")).from(&EN81);
static FACTOR: Term = Term::number("en81.rope_factor", "n_t")
    .named(tr!("Rope factor, at the rated load"))
    .from(&EN81)
    .remark(tr!("The car is at rest, so unlike the rope pull this holds no friction and no overload allowance."));
static DECELERATION: Term =
    Term::acceleration("en81.deceleration", "a_1").named(tr!("Deceleration, loaded car going down")).from(&MECHANICS);
static GROOVE_EQUIVALENT: Term =
    Term::number("en81.groove_equivalent", "N_t").named(tr!("Sheaves equivalent to the groove")).from(&EN81);
static EQUIVALENT: Term =
    Term::number("en81.equivalent_sheaves", "N_eq").named(tr!("Equivalent number of sheaves")).from(&EN81);
static TRACTION_RATIO: Term =
    Term::number("en81.traction_ratio", "x_t").named(tr!("Traction sheave over rope")).from(&EN81);
static LOG_SF: Term = Term::number("en81.sf_log", "y").named(tr!("Logarithm of Sf")).from(&EN81);
static SF: Term = Term::number("en81.sf", "S_f").named(tr!("Factor that the bending needs")).from(&EN81);
static REQUIRED: Term = Term::number("en81.rope_factor_required", "n_min").named(tr!("Least rope factor")).from(&EN81);
static RATIO: Term =
    Term::number("en81.diameter_ratio", "(D/d)_p").named(tr!("Smallest pitch diameter over rope")).from(&EN81);
static LEAST_AREA: Term =
    Term::floor_area("en81.area_required", "A_min").named(tr!("Least floor area for these persons")).from(&EN81);

static FACTOR_CHECK: Rule = Rule::check("en81.rope_factor")
    .named(tr!("Rope safety factor"))
    .of(&SET)
    .advice(tr!("Use more or thicker ropes, or larger sheaves."))
    .leads_to(&["rope.count", "rope.diameter", "traction.diameter", "sheave.diameter"]);
static RATIO_CHECK: Rule = Rule::check("en81.diameter_ratio")
    .named(tr!("Drum and sheaves over rope diameter"))
    .of(&SET)
    .advice(tr!("Use a larger drum and sheaves, or more ropes that are thinner."))
    .leads_to(&["traction.diameter", "drum.diameter", "sheave.diameter"]);
pub(crate) static COUNT_CHECK: Rule = Rule::check("en81.rope_count")
    .named(tr!("Number of ropes"))
    .of(&SET)
    .advice(tr!("Use more ropes."))
    .leads_to(&["rope.count"]);
static SIZE_CHECK: Rule = Rule::check("en81.rope_diameter")
    .named(tr!("Rope diameter"))
    .of(&SET)
    .advice(tr!("Use a thicker rope."))
    .leads_to(&["rope.diameter"]);
static DRUM_SPEED_CHECK: Rule = Rule::check("en81.drum_speed")
    .named(tr!("Speed of a drum drive"))
    .of(&SET)
    .advice(tr!("Use a traction drive, or go more slowly."))
    .leads_to(&["drive", "lift.speed"])
    .unverified();
static BALANCING_CHECK: Rule = Rule::check("en81.balancing_weight")
    .named(tr!("A drum drive balances no more than the car"))
    .of(&SET)
    .advice(tr!("Use a lighter balancing weight, or a traction drive."))
    .leads_to(&["counterweight.mass", "counterweight.balance", "drive"])
    .unverified();
static DECELERATION_CHECK: Rule = Rule::check("en81.deceleration")
    .named(tr!("The brake slows the car by at most 1 g"))
    .of(&SET)
    .advice(tr!("Use a weaker brake or a flywheel."))
    .leads_to(&["brake.torque", "drive.flywheel"])
    .unverified();
static ONE_SET_CHECK: Rule = Rule::check("en81.brake_one_set")
    .named(tr!("Either of the two brake sets slows the car alone"))
    .of(&SET)
    .advice(tr!("Use a stronger brake."))
    .leads_to(&["brake.torque"]);
static AREA_CHECK: Rule = Rule::check("en81.car_area")
    .named(tr!("Car area for the load"))
    .of(&SET)
    .advice(tr!("Use a smaller car, or raise the rated load."))
    .leads_to(&["car.width", "car.depth", "load"]);
static PERSONS_CHECK: Rule = Rule::check("en81.car_persons")
    .named(tr!("Car area for the persons"))
    .of(&SET)
    .advice(tr!("Use a larger car, or carry fewer persons."))
    .leads_to(&["car.width", "car.depth", "persons"]);
static HEIGHT_CHECK: Rule = Rule::check("en81.car_height")
    .named(tr!("Car height"))
    .of(&SET)
    .advice(tr!("Use a taller car."))
    .leads_to(&["car.height"])
    .unverified();
static SPRING_SPEED_CHECK: Rule = Rule::check(".speed")
    .named(tr!("Speed on spring buffers"))
    .of(&SET)
    .advice(tr!("Use an oil buffer."))
    .leads_to(&[".type"]);
static STROKE_CHECK: Rule = Rule::check(".stroke")
    .named(tr!("Buffer stroke"))
    .of(&SET)
    .advice(tr!("Use a longer stroke."))
    .leads_to(&[".stroke"]);
static SOFT_CHECK: Rule = Rule::check(".not_too_soft")
    .named(tr!("The springs are stiff enough"))
    .of(&SET)
    .advice(tr!("Use fewer coils or thicker wire."))
    .leads_to(&[".coils", ".wire_diameter"]);
static STIFF_CHECK: Rule = Rule::check(".not_too_stiff")
    .named(tr!("The springs are soft enough"))
    .of(&SET)
    .advice(tr!("Use more coils or thinner wire."))
    .leads_to(&[".coils", ".wire_diameter"]);

pub static SECTION: Section =
    Section { id: "en81", title: Text::same("EN 81-20/50"), inputs: &[INPUTS, lift_certificate::INPUTS] };

pub fn in_force(sheet: &mut Worksheet) -> bool {
    basis::keep_in_force(sheet, &SWITCH);
    sheet.in_force(&SET, &SWITCH)
}

/// Always counted, whatever the textbook's steps leave out.
pub fn rope_mass(drive: &RopeDrive) -> Expr {
    drive.hanging_mass()
}

/// The same, by the name that [`check_ropes`] gave it.
pub fn named_rope_mass(sheet: &Worksheet) -> Expr {
    sheet.recall(&ROPE_MASS)
}

pub fn rope_factor(drive: &RopeDrive, rope_mass: Expr) -> Expr {
    let RopeDrive { hoist, rope, reeving, .. } = drive;
    rope.count * rope.breaking_force / ((hoist.carrier + hoist.load) / reeving.ratio + rope_mass).weight()
}

/// A groove gentler than the table's gentlest is given that row's number.
pub fn groove_equivalent(groove: &Groove) -> Expr {
    let table = &tables::EQUIVALENT_SHEAVES;
    let read = |form, angle| {
        table.interpolate_among(
            &mut table.rows_named("groove", form).into_iter(),
            ("angle_deg", &DEGREE),
            ("nequiv", &ONE),
            angle,
        )
    };
    let v = groove.is_v().then(|| read("v", lesser(groove.angle, degrees(50.0))));
    let undercut = groove.undercut.map(|angle| read("undercut-u", traction_sheave::at_least_75(angle)));
    [v, undercut].into_iter().flatten().reduce(Expr::max).unwrap_or_else(|| table.named("u").read("nequiv", &ONE))
}

pub fn sheave_equivalent(traction: Expr, sheave: Expr, bends: Expr) -> Expr {
    (traction / sheave).pow(4.0) * bends
}

pub fn log_sf(equivalent: Expr, ratio: Expr) -> Expr {
    2.6834 - (695.85e6 * equivalent / ratio.pow(8.567)).log10() / (77.09 * ratio.pow(-2.894)).log10()
}

static STRONGER_ROPES: Advice = Advice {
    text: tr!("Use more, thicker or stronger ropes."),
    remedies: &["rope.count", "rope.diameter", "rope.grade"],
};

/// Whatever the bending.
fn least_factor(ropes: Expr, is_traction: bool) -> Expr {
    if is_traction {
        ropes.then(|ropes| number(if ropes < 3.0 { LEAST_FACTOR_OF_TWO_ROPES } else { LEAST_FACTOR }))
    } else {
        number(LEAST_FACTOR)
    }
}

/// `groove` is that of the traction sheave, where there is one.
pub fn check_ropes(sheet: &mut Worksheet, drive: &RopeDrive, groove: Option<&Groove>) {
    let sheet = &mut *sheet.within(&SECTION);
    let (rope, reeving) = (drive.rope, drive.reeving);
    let rope_mass = sheet.step(&ROPE_MASS, rope_mass(drive));
    let factor = sheet.step(&FACTOR, rope_factor(drive, rope_mass));
    let required = groove.map_or(least_factor(rope.count, false), |groove| {
        let once = sheet.step(&GROOVE_EQUIVALENT, groove_equivalent(groove));
        let of_groove = traction_sheave::for_each_pass(sheet, &reeving, once);
        let of_sheaves = drive.sheave_pitch().map(|pitch| {
            let mut simple = sheet.pinnable(&SIMPLE_BENDS, reeving.sheaves());
            // Every stretch that passes the traction sheave twice passes the second sheave twice too.
            if reeving::is_wrapped_twice(sheet, reeving.winder) && (2.0 - simple).is_above(0.0) {
                simple = simple.max(2.0);
            } else if simple.value() == Some(0.0) && reeving.reverse.value() == Some(0.0) {
                // Some of the rope that passes the traction sheave passes the next sheave too.
                simple = simple.max(1.0);
            }
            sheave_equivalent(drive.winder, pitch, simple + 4.0 * reeving.reverse)
        });
        let equivalent = sheet.step(&EQUIVALENT, of_groove.plus(of_sheaves));
        let ratio = sheet.step(&TRACTION_RATIO, drive.winder / rope.diameter);
        let log = sheet.step(&LOG_SF, log_sf(equivalent, ratio));
        let sf = sheet.step(&SF, number(10.0).pow(log));
        least_factor(rope.count, true).max(sf)
    });
    let required = sheet.step(&REQUIRED, required);
    if groove.is_none() || (least_factor(rope.count, true) - factor).is_above(0.0) {
        sheet.advise(&FACTOR_CHECK, &STRONGER_ROPES);
    }
    sheet.check(&FACTOR_CHECK, factor.at_least(required));
    let ratio = sheet.step(&RATIO, drive.smallest_pitch() / rope.diameter);
    let certified = groove.and_then(|_| lift_certificate::least_ratio(sheet));
    sheet.check(&RATIO_CHECK, ratio.at_least(certified.unwrap_or(number(LEAST_RATIO))));
    sheet.check(&COUNT_CHECK, rope.count.at_least(FEWEST_ROPES));
    if certified.is_none() {
        sheet.check(&SIZE_CHECK, rope.diameter.at_least(mm(THINNEST_ROPE_MM)));
    }
}

/// The drum of a lift always winds in one layer, so that rule needs no check.
pub fn check_drum_drive(sheet: &mut Worksheet, speed: Expr, car: Expr, balancing_weight: Option<Expr>) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.check(&DRUM_SPEED_CHECK, speed.at_most(quantity(FASTEST_DRUM_M_PER_S, &M_PER_S)));
    if let Some(weight) = balancing_weight {
        sheet.check(&BALANCING_CHECK, weight.at_most(car));
    }
}

/// For a drum drive, and for a traction sheave whose grip is not checked against the brake's own stop.
pub fn check_stop(sheet: &mut Worksheet, braked: &Braked, unbalanced: Expr) {
    check_hardest_stop(sheet, braked, unbalanced);
}

/// As [`check_stop`]. Gives the brake at its hardest.
pub(crate) fn check_hardest_stop(sheet: &mut Worksheet, braked: &Braked, unbalanced: Expr) -> Braked {
    let sheet = &mut *sheet.within(&SECTION);
    let hardest = braked.at_its_hardest(sheet);
    let deceleration = hardest.deceleration(unbalanced, braked.motion.mass);
    let deceleration = sheet.step(&DECELERATION, deceleration.max(quantity(0.0, &M_PER_S2)));
    sheet.check(&DECELERATION_CHECK, deceleration.at_most(quantity(GRAVITY, &M_PER_S2)));
    hardest
}

/// After the brake has been designed.
pub(crate) fn check_brake_sets(sheet: &mut Worksheet, braked: &Braked) {
    let Some(needed) = braked.one_set else { return };
    let sheet = &mut *sheet.within(&SECTION);
    // No flywheel can mend this, so it has no say in choosing one.
    sheet.aside(|sheet| sheet.check(&ONE_SET_CHECK, (braked.torque / 2.0).at_least(needed)));
    sheet.note(
        NoteKind::RequiredPart,
        tr!("A brake of two independent sets, each with its own springs and half the torque."),
    );
}

pub fn check_car(sheet: &mut Worksheet, car: &Car, persons: Option<Expr>) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.check(&AREA_CHECK, car.area.at_most(car.greatest_area));
    let height = sheet.recall(&car::CAR_HEIGHT.term);
    sheet.check_fit(&HEIGHT_CHECK, height.at_least(quantity(LOWEST_CAR_M, &M)));
    if let Some(persons) = persons {
        let at = |persons| tables::PASSENGER_AREA.first_at_or_above("persons", &ONE, persons).read("min_area_m2", &M2);
        let least = if persons.is_above(20.0) {
            at(number(20.0)) + quantity(0.115, &M2) * (persons - 20.0)
        } else {
            at(persons)
        };
        let least = sheet.step(&LEAST_AREA, least);
        sheet.check(&PERSONS_CHECK, car.area.at_least(least));
    }
}

/// The checks stand in the buffer's own section.
pub fn check_buffer(sheet: &mut Worksheet, buffer: &Buffer, speed: Expr) {
    sheet.check(&STROKE_CHECK, buffer.stroke.at_least(buffer.least_stroke));
    if let Some(ratio) = buffer.load_ratio {
        sheet.check(&SPRING_SPEED_CHECK, speed.at_most(quantity(buffer::FASTEST_ON_SPRINGS, &M_PER_S)));
        sheet.check(&SOFT_CHECK, ratio.at_least(SOFTEST_SPRING));
        sheet.check(&STIFF_CHECK, ratio.at_most(STIFFEST_SPRING));
    }
}
