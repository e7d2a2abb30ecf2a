//! The grooves of drums and sheaves: from Rudenko's tables or, on standards and past those tables, in proportion to
//! the rope.

use crate::prelude::*;
use crate::rope::basis;

/// Rudenko's tables end here.
const THICKEST_TABLED_MM: f64 = 39.0;
// In rope diameters.
const RADIUS: f64 = 0.53;
const DRUM_DEPTH: f64 = 0.375;
const SHEAVE_DEPTH: f64 = 1.5;
/// From groove to groove, where ropes share a sheave.
pub(crate) const SIDE_BY_SIDE: f64 = 1.6;

static PROPORTIONS: Reference = Reference { title: tr!("Groove proportions"), source: &ROPE_GUIDES };

fn is_past_the_tables(d: Expr) -> bool {
    d.is_above(THICKEST_TABLED_MM * MM.scale + 1e-9)
}

/// `share` of the rope's diameter, or else what `tabled` reads.
fn size(sheet: &mut Worksheet, d: Expr, share: f64, tabled: impl FnOnce() -> Expr) -> Expr {
    if is_past_the_tables(d) || basis::on_standards(sheet) {
        (share * d).cited(&PROPORTIONS, Status::OneSource)
    } else {
        tabled()
    }
}

fn of_drum(d: Expr, column: &str) -> Expr {
    tables::DRUM_GROOVES.first_at_or_above("d_mm", &MM, d).read(column, &MM)
}

fn of_sheave(d: Expr, column: &str) -> Expr {
    tables::SHEAVE_GROOVES.first_at_or_above("d_up_to_mm", &MM, d).read(column, &MM)
}

pub(crate) fn drum_radius(sheet: &mut Worksheet, d: Expr) -> Expr {
    size(sheet, d, RADIUS, || of_drum(d, "r1_mm"))
}

pub(crate) fn drum_depth(sheet: &mut Worksheet, d: Expr) -> Expr {
    size(sheet, d, DRUM_DEPTH, || of_drum(d, "depth_mm"))
}

/// The table's first row serves thinner ropes.
pub(crate) fn drum_pitch(d: Expr) -> Expr {
    if is_past_the_tables(d) {
        return d + tables::LARGE_PITCHES.first_at_or_above("d_up_to_mm", &MM, d).read("pitch_over_d_mm", &MM);
    }
    let table = &tables::DRUM_GROOVES;
    let thinnest = table.least("d_mm").read("d_mm", &MM);
    table.interpolate(("d_mm", &MM), ("pitch_mm", &MM), greater(d, thinnest))
}

pub(crate) fn sheave_radius(sheet: &mut Worksheet, d: Expr) -> Expr {
    size(sheet, d, RADIUS, || of_sheave(d, "r"))
}

pub(crate) fn sheave_depth(sheet: &mut Worksheet, d: Expr) -> Expr {
    size(sheet, d, SHEAVE_DEPTH, || of_sheave(d, "h"))
}

/// The rim's width and the groove's opening. Past the table they keep the proportions of its last row.
pub(crate) fn sheave_widths(d: Expr) -> [Expr; 2] {
    let thickest = mm(THICKEST_TABLED_MM);
    ["a", "b"].map(|column| {
        if is_past_the_tables(d) { of_sheave(thickest, column) * d / thickest } else { of_sheave(d, column) }
    })
}
