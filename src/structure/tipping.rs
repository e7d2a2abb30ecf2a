//! Tipping of a raised lifter about its nearest foot line.

use super::mast::Bending;
use crate::prelude::*;

/// What the mast and the drive need to stand on. Our own figure.
const NARROWEST_M: f64 = 0.5;

pub static INPUTS: &[&Input] = &[&WIDTH, &MASS, &LEAST_FACTOR];

pub(crate) static WIDTH: Input = Nature::Size
    .distance("base.width", "b")
    .named(tr!("Base width, between the feet"))
    .from(&OWN)
    .within(NARROWEST_M, 20.0)
    .main();
pub(crate) static MASS: Input = Nature::Job
    .mass("base.mass", "m_a")
    .named(tr!("Mass of the base, with the drive"))
    .from(&OWN)
    .within(10.0, 50_000.0)
    .default("150 kg")
    .main();
static LEAST_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("tipping.factor_required", "n_gr")
    .named(tr!("Safety factor on tipping"))
    .from(&OWN)
    .within(1.25, 5.0)
    .default("1.5");

static WEIGHT: Term = Term::force("tipping.weight", "G_a").named(tr!("Weight of base and mast")).from(&MECHANICS);
static REACH: Term =
    Term::distance("tipping.reach", "e′").named(tr!("Offset of the load, with the mast's deflection")).from(&MECHANICS);
static NEEDED: Term = Term::distance("base.width_required", "b_min").named(tr!("Base width needed")).from(&MECHANICS);
static HOLDING: Term = Term::torque("tipping.holding_moment", "M_t").named(tr!("Holding moment")).from(&MECHANICS);
static OVERTURNING: Term = Term::torque("tipping.overturning_moment", "M_g")
    .named(tr!("Overturning moment"))
    .from(&MECHANICS)
    .remark(tr!("A load inside the foot line is not counted as holding: the basket may be nearly empty."));

static TIPPING_CHECK: Rule = Rule::check("tipping")
    .named(tr!("Tipping, fully raised"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a wider or heavier base."))
    .leads_to(&["base.width", "base.mass"]);

pub static SECTION: Section = Section { id: "tipping", title: tr!("Tipping"), inputs: &[INPUTS] };

pub fn design(sheet: &mut Worksheet, mast_mass: Expr, offset_weight: Expr, bending: &Bending) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.assume(tr!("The lifter stands indoors on a level floor, with its mast in the middle of a square base."));
    let (base, factor) = (sheet.input(&MASS), sheet.input(&LEAST_FACTOR));
    let weight = sheet.step(&WEIGHT, (base + mast_mass).weight());
    let reach = sheet.step(&REACH, bending.offset + bending.deflection);
    let with_load = (bending.hand_moment + offset_weight * reach) / (weight + factor * offset_weight);
    let needed = sheet.size(&NEEDED, 2.0 * factor * (bending.hand_moment / weight).max(with_load));
    let width = sheet.next_size(&WIDTH, needed.known().map(|needed| next_multiple(0.05, needed.max(NARROWEST_M))));
    let holding = sheet.step(&HOLDING, weight * width / 2.0);
    let outside = Some(reach - width / 2.0).filter(|arm| arm.value().is_none_or(|arm| arm > 0.0));
    let overturning = sheet.step(&OVERTURNING, bending.hand_moment.plus(outside.map(|arm| offset_weight * arm)));
    sheet.check(&TIPPING_CHECK, holding.at_least(factor * overturning));
    sheet.principal_part(tr!("Base"), message!("{0} square, {1}", width, base));
}
