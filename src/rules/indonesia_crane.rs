//! The Indonesian rules for a crane's rope, drum and sheaves.

use crate::prelude::*;
use crate::rope::basis;
use crate::rope::construction::make::Make;
use crate::rope::rope_drive::RopeDrive;
use crate::rope::winding::drum::{Drum, LEAST_FLANGE, STRICTER_FLANGE_MM};

// Permenaker 8/2020, articles 31 to 33.
pub(crate) const LEAST_ROPE_FACTOR: f64 = 5.0;
const FEWEST_SPARE_TURNS: f64 = 2.0;
pub const LEAST_RATIO: f64 = 18.0;
/// Article 31 can also be read as asking for a diameter of so many of the rope's thickest wires.
const STRICTER_WIRE_RATIO: f64 = 300.0;

pub static SET: RuleSet =
    RuleSet { id: "indonesia", name: Text::same("Permenaker 8/2020"), source: &PERMENAKER_CRANES };

pub static INPUTS: &[&Input] = &[&SWITCH];

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("rules.indonesia")
    .named(tr!("Apply the Indonesian rules"))
    .from(&PERMENAKER_CRANES)
    .default("true")
    .main()
    .brief();

pub(crate) static FACTOR_CHECK: Rule = Rule::check("indonesia.rope_factor")
    .named(tr!("Rope safety factor"))
    .of(&SET)
    .advice(tr!("Use a thicker or stronger rope, or more falls."))
    .leads_to(&["rope.diameter", "rope.grade", "reeving.ratio"]);
pub(crate) static RATIO_CHECK: Rule = Rule::check("indonesia.diameter_ratio")
    .named(tr!("Drum and sheaves over rope diameter"))
    .of(&SET)
    .advice(tr!("Use a larger drum and sheaves."))
    .leads_to(&["drum.diameter", "sheave.diameter"]);
static SPARE_CHECK: Rule = Rule::check("indonesia.spare_turns")
    .named(tr!("Spare turns on the drum"))
    .of(&SET)
    .advice(tr!("Leave more turns on the drum."))
    .leads_to(&["drum.spare_turns"]);
static FLANGE_CHECK: Rule = Rule::check("indonesia.flange")
    .named(tr!("Flange above the top layer"))
    .of(&SET)
    .advice(tr!("Use a higher flange."))
    .leads_to(&["drum.flange_height"]);

pub static SECTION: Section = Section { id: "indonesia", title: tr!("Indonesian rules"), inputs: &[INPUTS] };

pub fn in_force(sheet: &mut Worksheet) -> bool {
    sheet.in_force(&SET, &SWITCH)
}

pub fn check_rope(sheet: &mut Worksheet, drive: &RopeDrive) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.check(&FACTOR_CHECK, (drive.rope.breaking_force / drive.whole_pull()).at_least(LEAST_ROPE_FACTOR));
    sheet.check(&RATIO_CHECK, (drive.smallest_pitch() / drive.rope.diameter).at_least(LEAST_RATIO));
}

pub fn check_drum(sheet: &mut Worksheet, drum: &Drum, d: Expr) {
    check_turns_and_flange(sheet, Some(drum.spare_turns), Some(drum.flange), d);
}

/// Each where it is known.
pub(crate) fn check_turns_and_flange(sheet: &mut Worksheet, spare_turns: Option<Expr>, flange: Option<Expr>, d: Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    if let Some(turns) = spare_turns {
        sheet.check(&SPARE_CHECK, turns.at_least(FEWEST_SPARE_TURNS));
    }
    let Some(flange) = flange else { return };
    let high_enough = flange.at_least(LEAST_FLANGE * d);
    sheet.check(&FLANGE_CHECK, high_enough);
    let is_disputed = high_enough.judge().verdict == Verdict::Pass && (mm(STRICTER_FLANGE_MM) - flange).is_above(1e-9);
    if is_disputed && basis::on_standards(sheet) {
        let warning = message!(
            "Article 31 of Permenaker 8/2020 can also be read as a flange of {0}. This drum's {1} would then fail.",
            Argument::InUnit(Some(STRICTER_FLANGE_MM * MM.scale), &MM),
            flange
        );
        sheet.note(NoteKind::Warning, warning);
    }
}

/// The least diameter at the groove's bottom over the rope's, by the stricter reading of article 31.
pub(crate) fn stricter_ratio(make: &Make) -> f64 {
    make.listing.outer_wire_share().map_or(LEAST_RATIO, |share| LEAST_RATIO.max(STRICTER_WIRE_RATIO * share))
}

/// Says so where the diameters pass, and would fail by the stricter reading.
pub(crate) fn warn_of_stricter_reading(sheet: &mut Worksheet, drive: &RopeDrive) {
    let sheet = &mut *sheet.within(&SECTION);
    let d = drive.rope.diameter;
    let least = stricter_ratio(&drive.rope.construction.make(sheet)) * d;
    let passes = (drive.smallest_pitch() / d).at_least(LEAST_RATIO).judge().verdict == Verdict::Pass;
    if passes && (least - drive.smallest).is_above(1e-9) {
        let warning = message!(
            "Article 31 of Permenaker 8/2020 can also be read as 18 rope diameters at the groove's bottom and 300 of \
             the thickest wire: about {0} here. The smallest diameter, {1}, would then fail.",
            Argument::InUnit(least.round_up(&MM).value(), &MM),
            drive.smallest
        );
        sheet.note(NoteKind::Warning, warning);
    }
}
