//! A crane's hook block is free to turn. Which ropes let it spin, and what those that do not ask for.

use super::construction::catalogue::Listing;
use super::construction::class::Lay;
use super::construction::make::Make;
use super::rope_drive::RopeDrive;
use super::{basis, wire_rope};
use crate::prelude::*;

/// Above this height, in metres, the falls of a rope that spins twist together. Our own figure.
const HIGH_LIFT: f64 = 30.0;
// The least D/d that makers advise for a rotation-resistant rope of two layers of strands, and of three.
const OF_TWO_LAYERS: f64 = 34.0;
const OF_THREE_LAYERS: f64 = 20.0;

pub(crate) fn is_a_risk(falls: Option<f64>, height: Expr) -> bool {
    falls == Some(1.0) || height.is_above(HIGH_LIFT)
}

/// None for a rope that has no such limit, or whose build is not known.
pub(crate) fn least_ratio(make: &Make) -> Option<f64> {
    let of_two_layers = make.listing.outer_strands() == Listing::named("18x7").outer_strands();
    let least = if of_two_layers { OF_TWO_LAYERS } else { OF_THREE_LAYERS };
    (make.resists_rotation() && !make.listing.is_other()).then_some(least)
}

pub(crate) fn warn(sheet: &mut Worksheet, drive: &RopeDrive) {
    let sheet = &mut *sheet.within(&wire_rope::SECTION);
    let (construction, falls) = (drive.rope.construction, (drive.reeving.ratio * drive.rope.count).value());
    if construction.wires.value().is_none() {
        return;
    }
    let make = construction.make(sheet);
    if falls == Some(1.0) && construction.lay == Lay::Lang && !make.resists_rotation() {
        sheet.note(
            NoteKind::Warning,
            tr!("A Lang lay rope unlays under a load that is free to turn. On one fall, use it only if the load is \
                 guided."),
        );
    }
    if basis::on_standards(sheet) && is_a_risk(falls, drive.hoist.height) && !make.resists_rotation() {
        sheet.note(
            NoteKind::Warning,
            tr!("This rope does not resist rotation. On one fall or a high lift the load will spin or the falls \
                 twist, unless it is guided."),
        );
    }
    warn_if_bent_too_hard(sheet, drive);
}

pub(crate) fn warn_if_bent_too_hard(sheet: &mut Worksheet, drive: &RopeDrive) {
    let sheet = &mut *sheet.within(&wire_rope::SECTION);
    let make = drive.rope.construction.make(sheet);
    let ratio = drive.smallest_pitch() / drive.rope.diameter;
    if let Some(least) = least_ratio(&make).filter(|least| (*least - ratio).is_above(1e-9)) {
        let warning = message!(
            "D/d is {0}. Makers advise at least {1} for this rotation-resistant rope, which breaks from the inside.",
            to_digits(ratio, 3),
            number(least)
        );
        sheet.note(NoteKind::Warning, warning);
    }
}
