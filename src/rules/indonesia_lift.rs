//! The Indonesian rules for a lift's ropes.

use super::en81;
use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;

// Permenaker 6/2017.
const THINNEST_ROPE_MM: f64 = 6.0;
const FEWEST_ROPES: f64 = 2.0;
const FEWEST_WITH_COUNTERWEIGHT: f64 = 3.0;
/// Below the first speed of `FACTORS`.
const SLOWEST_FACTOR: f64 = 8.0;

pub static SET: RuleSet = RuleSet { id: "indonesia", name: Text::same("Permenaker 6/2017"), source: &PERMENAKER_LIFTS };

/// From this speed in m/min, this factor.
const FACTORS: [(f64, f64); 4] = [(60.0, 9.5), (105.0, 10.5), (210.0, 11.5), (300.0, 12.0)];

pub static INPUTS: &[&Input] = &[&SWITCH];

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("rules.indonesia")
    .named(tr!("Apply the Indonesian rules"))
    .from(&PERMENAKER_LIFTS)
    .default("true")
    .main()
    .brief();

static FACTOR: Term =
    Term::number("indonesia.rope_factor", "n_t").named(tr!("Rope factor, at the rated load")).from(&PERMENAKER_LIFTS);
static SLOW_FACTOR: Term = Term::number("indonesia.rope_factor_required", "n_min")
    .named(tr!("Least factor at this speed"))
    .from(&PERMENAKER_LIFTS);
static FAST_FACTOR: Term = Term::number("indonesia.rope_factor_required", "n_min")
    .named(tr!("Least factor at this speed"))
    .from(&PERMENAKER_LIFTS)
    .unverified();

static FACTOR_CHECK: Rule = Rule::check("indonesia.rope_factor")
    .named(tr!("Rope safety factor"))
    .of(&SET)
    .advice(tr!("Use more or thicker ropes."))
    .leads_to(&["rope.count", "rope.diameter"]);
static SIZE_CHECK: Rule = Rule::check("indonesia.rope_diameter")
    .named(tr!("Rope diameter"))
    .of(&SET)
    .advice(tr!("Use a thicker rope."))
    .leads_to(&["rope.diameter"]);
pub(crate) static COUNT_CHECK: Rule = Rule::check("indonesia.rope_count")
    .named(tr!("Number of ropes"))
    .of(&SET)
    .advice(tr!("Use more ropes."))
    .leads_to(&["rope.count"]);
static RATIO_CHECK: Rule = Rule::check("indonesia.diameter_ratio")
    .named(tr!("Drum and sheaves over rope diameter"))
    .of(&SET)
    .advice(tr!("Use a larger drum and sheaves."))
    .leads_to(&["traction.diameter", "drum.diameter", "sheave.diameter"]);

pub static SECTION: Section = Section { id: "indonesia", title: tr!("Indonesian rules"), inputs: &[INPUTS] };

pub fn in_force(sheet: &mut Worksheet) -> bool {
    sheet.in_force(&SET, &SWITCH)
}

pub fn check_ropes(sheet: &mut Worksheet, drive: &RopeDrive, has_counterweight: bool, speed: Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    let rope = drive.rope;
    let factor = sheet.step(&FACTOR, en81::rope_factor(drive, en81::rope_mass(drive)));
    let by_speed = FACTORS.iter().rev().find(|(from, _)| speed.is_above(from * M_PER_MIN.scale - 1e-9));
    let required = match by_speed {
        Some((_, factor)) => sheet.step(&FAST_FACTOR, number(*factor)),
        None => sheet.step(&SLOW_FACTOR, speed.then(|_| number(SLOWEST_FACTOR))),
    };
    sheet.check(&FACTOR_CHECK, factor.at_least(required));
    sheet.check(&SIZE_CHECK, rope.diameter.at_least(mm(THINNEST_ROPE_MM)));
    sheet.check(
        &COUNT_CHECK,
        rope.count.at_least(if has_counterweight { FEWEST_WITH_COUNTERWEIGHT } else { FEWEST_ROPES }),
    );
    sheet.check(&RATIO_CHECK, (drive.smallest_pitch() / rope.diameter).at_least(en81::LEAST_RATIO));
}
