//! How much rope to buy.

use super::rope_drive::RopeDrive;
use crate::prelude::*;

pub static INPUTS: &[&Input] = &[&EXTRA];

static EXTRA: Input = Nature::Layout
    .distance("rope.extra_length", "L_x")
    .named(tr!("Rope that never winds, for each end"))
    .from(&OWN)
    .within(0.0, 1000.0)
    .help(tr!("From the drum to the sheaves, round them, and into the fastenings."))
    .brief();

static LENGTH: Term = Term::distance("rope.length", "L_t").named(tr!("Rope length to order, in all")).from(&MECHANICS);
static MASS: Term = Term::mass("rope.mass", "m_t").named(tr!("Rope mass to order")).from(&MECHANICS);

/// What never winds of a lift's rope, unless it is entered. Our own figure.
pub(crate) fn usual_extra_of_a_lift(drive: &RopeDrive) -> Expr {
    quantity(6.0, &M) * drive.reeving.ratio
}

/// `spare` is what stays on the drum with the load at the bottom.
pub fn work(sheet: &mut Worksheet, drive: &RopeDrive, spare: Option<Expr>, usual_extra: Expr) {
    let extra = sheet.pinnable(&EXTRA, usual_extra);
    let each = (drive.hoist.height * drive.reeving.ratio).plus(spare) + extra;
    let length = sheet.size(&LENGTH, drive.rope.count * each);
    let mass = sheet.step(&MASS, drive.rope.mass * length);
    sheet.part(tr!("Rope to order"), message!("{0} in all, {1}", rounded_up(length, &M), rounded_up(mass, &KG)));
}
