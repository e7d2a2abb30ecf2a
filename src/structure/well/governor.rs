//! An overspeed governor, by EN 81-20: the speed that it trips at, its rope, and the weight that tensions the rope.

use super::rule_set::SET;
use super::safety_gear::Gear;
use crate::prelude::*;

/// EN 81-20's least tripping speed, over the rated speed.
const LEAST_TRIP: f64 = 1.15;
/// A counterweight's governor trips at most this many times as fast as the car's. Unverified.
const MOST_OVER_THE_CAR: f64 = 1.1;
/// EN 81-20's least pull in newtons, safety factor of the rope, and pitch diameter over the rope's.
const LEAST_PULL: f64 = 300.0;
const LEAST_FACTOR: f64 = 8.0;
const LEAST_RATIO: f64 = 30.0;
const THINNEST_ROPE_MM: f64 = 6.0;
const ROPES_MM: [f64; 4] = [THINNEST_ROPE_MM, 8.0, 10.0, 12.0];
/// A slippery groove must still give the pull, and a dry one must not break the rope.
const LEAST_FRICTION: f64 = 0.1;
const GREATEST_FRICTION: f64 = 0.2;
/// About what the tension pulley weighs by itself, in kilograms.
const LIGHTEST_WEIGHT: f64 = 10.0;
const ROPE_CLASS: &str = "8x19s-fc";
const ROPE_GRADE_MPA: f64 = 1570.0;

pub(crate) static INPUTS: &[&Input] = &[&TRIP, &ENGAGING, &DIAMETER, &BREAKING, &SHEAVE, &GROOVE, &WEIGHT];

pub(crate) static TRIP: Input =
    Nature::Size.speed(".trip_speed", "v_t").named(tr!("Tripping speed")).from(&OWN).within(0.01, 20.0).main();
static ENGAGING: Input = Nature::Requirement(Safer::Higher)
    .force(".engaging_force", "F_e")
    .named(tr!("Force that engages the safety gear"))
    .from(&OWN)
    .within(50.0, 5000.0)
    .default("150 N")
    .unverified()
    .help(tr!("From the safety gear's certificate."));
pub(crate) static DIAMETER: Input = Nature::Size
    .length(".rope_diameter", "d_g")
    .named(tr!("Diameter of the governor's rope"))
    .from(&OWN)
    .within(3.0, 20.0)
    .main();
static BREAKING: Input = Nature::Property(&[".rope_diameter"])
    .force(".breaking_force", "F_g")
    .named(tr!("Breaking force of the governor's rope"))
    .from(&ROPE_STANDARD)
    .within(1000.0, 400_000.0)
    .safer(Safer::Lower)
    .help(tr!("Automatic: 8×19 Seale with a fibre core, 1570 MPa."))
    .near_its_own(0.4, 1.9);
pub(crate) static SHEAVE: Input = Nature::Size
    .length(".sheave_diameter", "D_g")
    .named(tr!("Pitch diameter of the governor's sheave and tension pulley"))
    .from(&OWN)
    .within(50.0, 1500.0);
pub(crate) static GROOVE: Input = Nature::Size
    .angle(".groove_angle", "γ_g")
    .named(tr!("Angle of the governor's groove"))
    .from(&OWN)
    .within(35.0, 90.0)
    .default("40 deg");
pub(crate) static WEIGHT: Input = Nature::Size
    .mass(".tension_weight", "m_t")
    .named(tr!("Tension weight, with its pulley"))
    .from(&OWN)
    .within(1.0, 2000.0);

static LEAST: Term = Term::speed(".trip_speed_least", "v_min").named(tr!("Least tripping speed")).from(&EN81);
static LIMIT: Term = Term::speed(".trip_speed_limit", "v_max").named(tr!("Tripping speed to stay below")).from(&EN81);
static FAST_LIMIT: Term = Term::speed(".trip_speed_limit", "v_max")
    .named(tr!("Tripping speed to stay below"))
    .from(&EN81)
    .remark(tr!("The speed is in m/s."));
static CAR_TRIP: Term =
    Term::speed(".car_trip_speed", "v_c").named(tr!("Tripping speed of the car's governor")).from(&EN81);
static PULL_NEEDED: Term = Term::force(".pull_required", "F_min").named(tr!("Pull needed")).from(&EN81);
static ROPE_MASS: Term = Term::mass(".rope_mass", "m_g").named(tr!("Mass of the loop of rope")).from(&MECHANICS);
static SLACK_SIDE: Term =
    Term::force(".rope_tension", "T_2").named(tr!("Tension of the rope at the governor")).from(&MECHANICS);
static PULL: Term = Term::force(".pull", "F_t").named(tr!("Pull when tripped, with a friction of 0.1")).from(&EN81);
static TAUT_SIDE: Term =
    Term::force(".rope_force", "T_1").named(tr!("Rope force when tripped, with a friction of 0.2")).from(&EN81);
static FACTOR: Term =
    Term::number(".rope_factor", "n_g").named(tr!("Safety factor of the governor's rope")).from(&EN81);

static EARLY_CHECK: Rule = Rule::check("governor.not_too_early")
    .named(tr!("The governor does not trip too early"))
    .of(&SET)
    .advice(tr!("Set the governor to a higher speed."))
    .leads_to(&["governor.trip_speed"]);
static LATE_CHECK: Rule = Rule::check("governor.not_too_late")
    .named(tr!("The governor trips in time"))
    .of(&SET)
    .advice(tr!("Set the governor to a lower speed, or use a progressive gear."))
    .leads_to(&["governor.trip_speed", "safety_gear.type"]);
static AFTER_CHECK: Rule = Rule::check("counterweight_governor.not_too_early")
    .named(tr!("The counterweight's governor trips after the car's"))
    .of(&SET)
    .advice(tr!("Set the governor to a higher speed."))
    .leads_to(&["counterweight_governor.trip_speed"])
    .unverified();
static SOON_AFTER_CHECK: Rule = Rule::check("counterweight_governor.not_too_late")
    .named(tr!("The counterweight's governor trips in time"))
    .of(&SET)
    .advice(tr!("Set the governor to a lower speed."))
    .leads_to(&["counterweight_governor.trip_speed"])
    .unverified();
static PULL_CHECK: Rule = Rule::check(".pull")
    .named(tr!("The rope pulls hard enough to engage the gear"))
    .of(&SET)
    .advice(tr!("Use a heavier tension weight or a narrower groove."))
    .leads_to(&[".tension_weight", ".groove_angle"]);
pub(crate) static FACTOR_CHECK: Rule = Rule::check(".rope_factor")
    .named(tr!("Rope safety factor"))
    .of(&SET)
    .advice(tr!("Use a thicker rope or a lighter tension weight."))
    .leads_to(&[".rope_diameter", ".tension_weight"]);
pub(crate) static SIZE_CHECK: Rule = Rule::check(".rope_diameter")
    .named(tr!("Rope diameter"))
    .of(&SET)
    .advice(tr!("Use a thicker rope."))
    .leads_to(&[".rope_diameter"]);
pub(crate) static RATIO_CHECK: Rule = Rule::check(".diameter_ratio")
    .named(tr!("Sheaves over rope diameter"))
    .of(&SET)
    .advice(tr!("Use larger sheaves."))
    .leads_to(&[".sheave_diameter"]);

pub(crate) static OF_CAR: Section = Section { id: "governor", title: tr!("Car's governor"), inputs: &[INPUTS] };
pub(crate) static OF_COUNTERWEIGHT: Section =
    Section { id: "counterweight_governor", title: tr!("Counterweight's governor"), inputs: &[INPUTS] };

/// A lift's speed, which gearing may have made greater than what was asked.
#[derive(Clone, Copy)]
pub(crate) struct Speeds {
    pub rated: Expr,
    pub fastest: Expr,
}

/// Gives the tripping speed. `other_limit` is the greatest that another rule set allows.
pub(super) fn of_car(
    sheet: &mut Worksheet,
    speeds: Speeds,
    gear: Gear,
    other_limit: Option<Expr>,
    length: Expr,
) -> Expr {
    let sheet = &mut *sheet.within(&OF_CAR);
    let least = sheet.step(&LEAST, LEAST_TRIP * speeds.fastest);
    let limit = match gear {
        Gear::Instantaneous => sheet.step(&LIMIT, quantity(0.8, &M_PER_S)),
        Gear::CaptiveRoller => sheet.step(&LIMIT, quantity(1.0, &M_PER_S)),
        Gear::Progressive if speeds.rated.is_above(1.0 + 1e-9) => {
            let rated = speeds.rated.number_of(&M_PER_S);
            sheet.step(&FAST_LIMIT, (1.25 * rated + 0.25 / rated).with_unit(&M_PER_S))
        }
        Gear::Progressive => sheet.step(&LIMIT, speeds.rated.then(|_| quantity(1.5, &M_PER_S))),
    };
    let most = other_limit.map_or(limit, |other| limit.min(other));
    let trip = set_between(sheet, least, most);
    sheet.check(&EARLY_CHECK, trip.at_least(least));
    sheet.check(&LATE_CHECK, trip.below(limit));
    rope(sheet, trip, [least, most], length);
    trip
}

pub(super) fn of_counterweight(sheet: &mut Worksheet, car_trip: Expr, length: Expr) {
    let sheet = &mut *sheet.within(&OF_COUNTERWEIGHT);
    let least = sheet.step(&CAR_TRIP, car_trip);
    let most = MOST_OVER_THE_CAR * least;
    let trip = set_between(sheet, least, most);
    sheet.check(&AFTER_CHECK, least.below(trip));
    sheet.check(&SOON_AFTER_CHECK, trip.at_most(most));
    rope(sheet, trip, [least, most], length);
}

/// The middle of the window, to as few digits as keep it inside.
fn set_between(sheet: &mut Worksheet, least: Expr, most: Expr) -> Expr {
    let middle = ((least + most) / 2.0).known().map(|middle| {
        let rounded = crate::text::number::rounded(middle, 3);
        if most.is_above(rounded) && !least.is_above(rounded) { rounded } else { middle }
    });
    sheet.next_size(&TRIP, middle)
}

fn rope(sheet: &mut Worksheet, trip: Expr, window: [Expr; 2], length: Expr) {
    let engaging = sheet.input(&ENGAGING);
    let needed = sheet.need(&PULL_NEEDED, (2.0 * engaging).max(quantity(LEAST_PULL, &N)));
    let groove = sheet.input(&GROOVE);
    let grip = |friction: f64| (pi() * friction / (groove / 2.0).sin()).exp();
    let class = tables::ROPE_CLASSES.named(ROPE_CLASS);
    let check = |sheet: &mut Worksheet, diameter: Expr| {
        sheet.check_fit(&SIZE_CHECK, diameter.at_least(mm(THINNEST_ROPE_MM)));
        let per_metre = (class.read("mass_factor", &ONE) * diameter.number_of(&MM).squared()).with_unit(&KG_PER_100M);
        let mass = sheet.step(&ROPE_MASS, 2.0 * length * per_metre);
        let least_weight = 2.0 * needed / ((grip(LEAST_FRICTION) - 1.0) * quantity(GRAVITY, &M_PER_S2)) - mass;
        let weight =
            sheet.next_size(&WEIGHT, least_weight.round_up(&KG).known().map(|least| least.max(LIGHTEST_WEIGHT)));
        let tension = sheet.step(&SLACK_SIDE, (mass + weight).weight() / 2.0);
        let pull = sheet.step(&PULL, tension * (grip(LEAST_FRICTION) - 1.0));
        sheet.check(&PULL_CHECK, pull.at_least(needed));
        let force = sheet.step(&TAUT_SIDE, tension * grip(GREATEST_FRICTION));
        let of_class = class.read("force_factor", &ONE) * diameter.squared() * quantity(ROPE_GRADE_MPA, &MPA);
        let breaking = sheet.pinnable(&BREAKING, of_class);

        let factor = sheet.step(&FACTOR, breaking / force);
        sheet.check(&FACTOR_CHECK, factor.at_least(LEAST_FACTOR));
        (weight, breaking)
    };
    let diameter = sheet.choose(&DIAMETER, Ok(millimetres(&ROPES_MM)), &|sheet, diameter| {
        check(sheet, diameter);
    });
    let (weight, breaking) = check(sheet, diameter);
    let sheave = sheet.next_size(&SHEAVE, (LEAST_RATIO * diameter).known().map(|least| next_multiple(0.05, least)));
    sheet.check(&RATIO_CHECK, (sheave / diameter).at_least(LEAST_RATIO));
    let [least, most] = window.map(|speed| Argument::Quantity(speed.value(), Kind::Speed));
    let description = message!(
        "Trips at {0} (allowed: between {1} and {2}); sheave Ø {3}; rope {4}, breaking at {5}; tension weight {6}",
        trip,
        least,
        most,
        sheave,
        diameter,
        breaking,
        weight
    );
    sheet.part(sheet.section_title(), description);
    if let Some([trip_speed, sheave, rope, weight]) = values([trip, sheave, diameter, weight]) {
        let governor = figures::governor::Governor { trip_speed, sheave, rope, weight };
        let caption = tr!("The governor and its rope, not to scale");
        sheet.figure(".drawing", caption, move |locale| governor.draw(locale));
    }
}
