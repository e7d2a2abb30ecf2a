//! A lift as makers build it today: many thin ropes, and a machine that is bought whole. The choices are our own.

use crate::drive::gearing::{self, Gearing};
use crate::drive::{gearbox, motor, power};
use crate::elements::{shaft, spur_gear, worm_gear};
use crate::prelude::*;
use crate::rope::rope_drive::Latitude;
use crate::rope::winding::winder;
use crate::rope::wire_rope;

pub(super) const DEFAULTS: Defaults = &[
    ("rope.class", Some("8x19s-iwrc")),
    ("rope.grade", Some("1370/1770")),
    ("gearbox.type", None),
    ("motor.service_factor", Some("1")),
];

/// On one traction sheave. With more, a thicker rope is taken.
pub(super) const MOST_ROPES: f64 = 8.0;
/// In millimetres: lift ropes are seldom made in these sizes.
const RARE_SIZES: [f64; 2] = [9.0, 14.0];

pub(super) fn latitude() -> Latitude<'static> {
    let mut sizes = wire_rope::sizes_within(8.0..=wire_rope::THICKEST_MM);
    sizes.retain(|size| !millimetres(&RARE_SIZES).contains(size));
    Latitude { sizes, reserve: Vec::new(), least_drum: None, drum_pitch_ratio: None }
}

fn has_changes(sheet: &Worksheet, sections: &[&Section]) -> bool {
    sections.iter().any(|section| sheet.has_changes_in(section))
}

/// The gearing that what was entered speaks of, or else the usual one. So no entered part goes unchecked.
pub(super) fn settle_gearing(sheet: &mut Worksheet, is_usually_gearless: bool) {
    let has_gearbox = has_changes(sheet, &[&gearbox::SECTION]) || power::is_of_gears(sheet) || motor::is_fast(sheet);
    let gearing = if has_changes(sheet, &[&worm_gear::SECTION]) {
        Gearing::Worm
    } else if has_changes(sheet, &spur_gear::SECTIONS) || has_changes(sheet, &shaft::GEARBOX_SHAFTS) {
        Gearing::Spur
    } else if is_usually_gearless && !has_gearbox {
        Gearing::None
    } else {
        Gearing::Bought
    };
    sheet.option_or(&gearing::TYPE, gearing);
}

/// A bought traction machine brings its own shaft, unless the user describes one.
pub(super) fn brings_its_shaft(sheet: &Worksheet, gearing: Gearing) -> bool {
    matches!(gearing, Gearing::Bought | Gearing::None)
        && !has_changes(sheet, &[&winder::TRACTION_SHAFT, &shaft::FACTORS])
}
