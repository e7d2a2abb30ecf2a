//! The safety gear of a car or a counterweight, by EN 81-20. It is bought, so it is given as what to order.

use super::rule_set::SET;
use crate::prelude::*;

/// EN 81-20's greatest rated speeds for an instantaneous gear, in m/s.
const FASTEST_CAR: f64 = 0.63;
const FASTEST_COUNTERWEIGHT: f64 = 1.0;
/// By EN 81-50, a progressive gear is set for one mass, give or take this share.
const MASS_TOLERANCE: f64 = 0.075;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(crate) enum Gear {
    Instantaneous,
    CaptiveRoller,
    Progressive,
}

impl Options for Gear {
    const ALL: &[Gear] = Gear::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Gear::Instantaneous => Choice { id: "instantaneous", label: tr!("Instantaneous") },
            Gear::CaptiveRoller => Choice { id: "captive-roller", label: tr!("Instantaneous, captive roller") },
            Gear::Progressive => Choice { id: "progressive", label: tr!("Progressive") },
        }
    }
}

impl Gear {
    /// EN 81-20's k1. It follows the gear, not the speed.
    pub(super) fn impact_factor(self) -> f64 {
        match self {
            Gear::Instantaneous => 5.0,
            Gear::CaptiveRoller => 3.0,
            Gear::Progressive => 2.0,
        }
    }
}

pub(crate) static INPUTS: &[&Input] = &[&TYPE, &CERTIFIED];

pub(crate) static TYPE: Input = Nature::Size
    .one_of(".type", Gear::choices)
    .named(tr!("Type of safety gear"))
    .from(&EN81)
    .main()
    .help(tr!("Automatic: instantaneous where the speed and the rails allow it."));
static CERTIFIED: Input = Nature::Size
    .mass(".certified_mass", "m_c")
    .named(tr!("Mass that the gear is certified for"))
    .from(&EN81)
    .within(1.0, 300_000.0);

pub(crate) static COUNTERWEIGHT_INPUTS: &[&Input] = &[&OCCUPIED, &FITTED];

pub(crate) static OCCUPIED: Input = Nature::Job
    .yes_or_no("well.occupied_below")
    .named(tr!("People can be in a space under the pit"))
    .from(&EN81)
    .default("false")
    .main();
static FITTED: Input =
    Nature::Size.yes_or_no("counterweight_gear.fitted").named(tr!("The counterweight has a safety gear")).from(&EN81);

pub(crate) static MASS: Term = Term::mass(".mass", "m_s").named(tr!("Mass to order the gear for")).from(&EN81);

static SPEED_CHECK: Rule = Rule::check(".speed")
    .named(tr!("Speed for an instantaneous gear"))
    .of(&SET)
    .advice(tr!("Use a progressive gear."))
    .leads_to(&[".type"]);
static CAPACITY_CHECK: Rule = Rule::check(".capacity")
    .named(tr!("The gear is certified for this mass"))
    .of(&SET)
    .advice(tr!("Use a gear that is certified for more."))
    .leads_to(&[".certified_mass"])
    .unverified();
static WEAK_CHECK: Rule = Rule::check(".not_too_weak")
    .named(tr!("The gear brakes hard enough"))
    .of(&SET)
    .advice(tr!("Use a gear that is set for the mass of this lift."))
    .leads_to(&[".certified_mass"]);
static STRONG_CHECK: Rule = Rule::check(".not_too_strong")
    .named(tr!("The gear does not brake too hard"))
    .of(&SET)
    .advice(tr!("Use a gear that is set for the mass of this lift."))
    .leads_to(&[".certified_mass"]);
static NEEDED_CHECK: Rule = Rule::check("counterweight_gear.fitted")
    .named(tr!("A counterweight over occupied space has a safety gear"))
    .of(&SET)
    .advice(tr!("Fit a safety gear to the counterweight."))
    .leads_to(&["counterweight_gear.fitted"]);

pub(crate) static OF_CAR: Section = Section { id: "safety_gear", title: tr!("Car's safety gear"), inputs: &[INPUTS] };
pub(crate) static OF_COUNTERWEIGHT: Section = Section {
    id: "counterweight_gear",
    title: tr!("Counterweight's safety gear"),
    inputs: &[COUNTERWEIGHT_INPUTS, INPUTS],
};

/// Tries the rails under a gear.
type Rails<'a> = &'a dyn Fn(&mut Worksheet, Gear);

pub(super) fn of_car(sheet: &mut Worksheet, mass: Expr, speed: Expr, rails: Rails) -> Gear {
    let sheet = &mut *sheet.within(&OF_CAR);
    design(sheet, mass, speed.at_most(quantity(FASTEST_CAR, &M_PER_S)), rails)
}

/// None where the counterweight has no gear.
pub(super) fn of_counterweight(sheet: &mut Worksheet, mass: Expr, speed: Expr, rails: Rails) -> Option<Gear> {
    let sheet = &mut *sheet.within(&OF_COUNTERWEIGHT);
    let is_needed = sheet.switch(&OCCUPIED);
    let is_described = INPUTS.iter().any(|input| sheet.is_entered(input));
    let fitted = sheet.selection_or(&FITTED, Ok(usize::from(is_needed || is_described)));
    if is_needed {
        sheet.check_fit(&NEEDED_CHECK, Expr::of(fitted.map(|gears| gears as f64), Kind::Count).at_least(1.0));
    } else {
        sheet.assume(tr!("Nobody can be in a space under the pit."));
    }
    (fitted == Ok(1)).then(|| design(sheet, mass, speed.at_most(quantity(FASTEST_COUNTERWEIGHT, &M_PER_S)), rails))
}

fn design(sheet: &mut Worksheet, mass: Expr, slow_enough: Condition, rails: Rails) -> Gear {
    let simplest_will_do = slow_enough.judge().verdict == Verdict::Pass
        && sheet.trial(&mut |sheet| rails(sheet, Gear::Instantaneous)).passes();
    let gear = sheet.option_or(&TYPE, if simplest_will_do { Gear::Instantaneous } else { Gear::Progressive });
    let mass = sheet.step(&MASS, mass);
    if gear != Gear::Progressive {
        sheet.check(&SPEED_CHECK, slow_enough);
    }
    sheet.suggest(&CERTIFIED, mass);
    if sheet.is_entered(&CERTIFIED) {
        let certified = sheet.pinnable(&CERTIFIED, mass);
        if gear == Gear::Progressive {
            sheet.check(&WEAK_CHECK, certified.at_least((1.0 - MASS_TOLERANCE) * mass));
            sheet.check(&STRONG_CHECK, certified.at_most((1.0 + MASS_TOLERANCE) * mass));
        } else {
            sheet.check(&CAPACITY_CHECK, certified.at_least(mass));
        }
    }
    let description = message!(
        "{0}, type-tested for {1} at the governor's tripping speed, on these rails",
        gear.choice().label,
        rounded_up(mass, &KG)
    );
    sheet.principal_part(sheet.section_title(), description);
    gear
}
