//! Entries for an installed machine that only a slip of unit explains, and that would pass it.

use super::wire_rope;
use crate::prelude::*;

/// About what any steel rope breaks at, over the square of its diameter.
const ROUGH_STRENGTH_MPA: f64 = 500.0;
/// No machine's ropes are this many times as strong as their least safety factor asks. Our own figure.
const OVERBUILT: f64 = 50.0;

static FAR_TOO_LIGHT: Text = tr!("This is far too little for such a rope. Check its unit, and the rope's diameter.");

/// Refuses a mass such as 5 kg on `falls` of a rope that was fitted for 5 t. It must come before the mass is read.
pub(crate) fn refuse_if_far_too_light(sheet: &mut Worksheet, mass: &'static Input, falls: Option<Expr>, factor: f64) {
    if let Some((d, falls)) = sheet.pin(&wire_rope::DIAMETER).zip(falls) {
        let breaking = falls * quantity(ROUGH_STRENGTH_MPA, &MPA) * d.squared();
        sheet.keep_within(mass, (breaking / (OVERBUILT * factor)).number_of(&KGF).with_unit(&KG).., &FAR_TOO_LIGHT);
    }
}
