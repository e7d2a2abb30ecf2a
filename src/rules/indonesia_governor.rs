//! The Indonesian rules for the speed at which a lift's governor trips.

use super::indonesia_lift::{SECTION, SET};
use crate::prelude::*;

// Permenaker 6/2017, over the rated speed.
const LEAST_TRIP: f64 = 1.15;
const GREATEST_TRIP: f64 = 1.4;

static EARLY_CHECK: Rule = Rule::check("indonesia.governor_not_too_early")
    .named(tr!("The governor trips at 115\u{a0}% of the speed or more"))
    .of(&SET)
    .advice(tr!("Set the governor to a higher speed."))
    .leads_to(&["governor.trip_speed"]);
static LATE_CHECK: Rule = Rule::check("indonesia.governor_not_too_late")
    .named(tr!("The governor trips at 140\u{a0}% of the speed or less"))
    .of(&SET)
    .advice(tr!("Set the governor to a lower speed."))
    .leads_to(&["governor.trip_speed"]);

pub(crate) fn greatest_trip(rated: Expr) -> Expr {
    GREATEST_TRIP * rated
}

pub(crate) fn check(sheet: &mut Worksheet, trip: Expr, rated: Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.check(&EARLY_CHECK, trip.at_least(LEAST_TRIP * rated));
    sheet.check(&LATE_CHECK, trip.at_most(greatest_trip(rated)));
}
