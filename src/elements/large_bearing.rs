//! A roller bearing that the tables do not have, given by the ratings to order.

use super::bearing::{self, Loads};
use crate::prelude::*;

static RATING: Term = Term::force(".bearing_rating_required", "C_min")
    .named(tr!("Dynamic rating to order"))
    .from(&SULARSO)
    .remark(tr!("For the life that is required. The tables have no bearing that fits."));
static STATIC_RATING: Term =
    Term::force(".bearing_static_required", "C_0min").named(tr!("Static rating to order")).from(&SULARSO);

/// Whether the seat that the shaft needs is beyond every listed bore. A bearing that was entered is always checked.
pub(super) fn is_needed(sheet: &Worksheet, seat: Expr, loads: &Loads) -> bool {
    let is_open = loads.axial.is_none() && !bearing::INPUTS.iter().any(|input| sheet.is_entered(input));
    is_open && seat.is_above(bearing::bores().into_iter().fold(0.0, f64::max))
}

pub(crate) fn order(sheet: &mut Worksheet, bore: Expr, loads: &Loads) -> Message {
    let rating = bearing::rating_needed(sheet, loads.radial, bearing::speed_factor(loads.speed, false), false);
    let rating = sheet.need(&RATING, rating);
    let static_rating = sheet.need(&STATIC_RATING, loads.radial);
    let [rating, static_rating] = [rating, static_rating].map(|rating| rounded_up(rating, &KN));
    message!("to order: roller, bore {0}, C at least {1}, C0 at least {2}", bore, rating, static_rating)
}
