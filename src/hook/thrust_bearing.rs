//! The bearing under the hook's nut, on which the load turns.

use super::shank::Shank;
use crate::prelude::*;
use crate::tables::THRUST_BEARINGS;

/// It seldom turns, so its static rating decides. Unverified.
const STATIC_FACTOR: f64 = 1.2;
/// The table has the lower of two makers' ratings, which differ by up to 29 %.
const FINEST: f64 = 1.4;

pub(super) static INPUTS: &[&Input] = &[&BEARING, &RATING, &OUTSIDE];

pub(crate) static BEARING: Input =
    Nature::Size.one_of("hook.bearing", bearings).named(tr!("Thrust bearing")).from(&THRUST_MAKERS);
static RATING: Input = Nature::Property(&["hook.bearing"])
    .force("hook.bearing_rating", "C_0")
    .named(tr!("Static rating of the thrust bearing"))
    .from(&THRUST_MAKERS)
    .within(100.0, 1e8)
    .safer(Safer::Lower);
static OUTSIDE: Input = Nature::Size
    .length("hook.bearing_outside", "D_b")
    .named(tr!("Outside diameter of the thrust bearing"))
    .from(&THRUST_MAKERS)
    .within(10.0, 3000.0);

static REQUIRED: Term =
    Term::force("hook.bearing_rating_required", "C_0r").named(tr!("Static rating needed")).from(&OWN).unverified();
static BORE: Term =
    Term::length("hook.bearing_bore", "d_b").named(tr!("Bore of the thrust bearing")).from(&THRUST_MAKERS);

static RATING_CHECK: Rule = Rule::check("hook.bearing_static")
    .named(tr!("Hook's thrust bearing"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger thrust bearing."))
    .leads_to(&["hook.bearing", "hook.bearing_rating"]);
static BORE_CHECK: Rule = Rule::check("hook.bearing_bore")
    .named(tr!("The thrust bearing goes over the shank"))
    .of(&PHYSICS)
    .advice(tr!("Use a larger thrust bearing."))
    .leads_to(&["hook.bearing"]);

static NOT_THIS_BEARING: Text = tr!("A thrust bearing of this size does not have that figure.");

const TO_ORDER: Choice = Choice { id: "order", label: tr!("To order, by its rating") };

fn bearings() -> Vec<Choice> {
    [THRUST_BEARINGS.choices(), vec![TO_ORDER]].concat()
}

pub(super) struct ThrustBearing {
    pub description: Message,
    pub bore: Expr,
    pub outside: Expr,
}

pub(super) fn design(sheet: &mut Worksheet, load: Expr, shank: &Shank) -> ThrustBearing {
    let required = sheet.need(&REQUIRED, STATIC_FACTOR * load);
    let to_order = THRUST_BEARINGS.rows().count();
    let places = THRUST_BEARINGS.places_by("bore_mm").map(|(place, _)| place).chain([to_order]).collect();
    let least_bore = shank.bought_thread.filter(|_| sheet.is_entered(&BEARING)).unwrap_or(shank.diameter);
    let check = |sheet: &mut Worksheet, place: Result<usize, Gap>| {
        if place == Ok(to_order) {
            ordered(sheet, required, shank.diameter)
        } else {
            listed(sheet, THRUST_BEARINGS.row(place), required, least_bore)
        }
    };
    let place = sheet.choose_option(&BEARING, Ok(places), &|sheet, place| _ = check(sheet, Ok(place)));
    check(sheet, place)
}

fn listed(sheet: &mut Worksheet, row: Lookup, required: Expr, least_bore: Expr) -> ThrustBearing {
    let name = row.map_or(locale::NO_VALUE, |row| row.text("bearing"));
    sheet.note(NoteKind::Remark, message!("Thrust bearing {0}.", name));
    let bore = sheet.step(&BORE, row.read("bore_mm", &MM));
    sheet.check_fit(&BORE_CHECK, bore.at_least(least_bore));
    let [of_table, outside] = [row.read("c0_kn", &KN), row.read("outside_mm", &MM)];
    sheet.keep_within(&RATING, ..=FINEST * of_table, &NOT_THIS_BEARING);
    let rating = sheet.pinnable(&RATING, of_table);
    sheet.check(&RATING_CHECK, rating.at_least(required));
    sheet.keep_within(&OUTSIDE, outside..=outside, &NOT_THIS_BEARING);
    let outside = sheet.pinnable(&OUTSIDE, outside);
    ThrustBearing { description: Text::same(name).into(), bore, outside }
}

fn ordered(sheet: &mut Worksheet, required: Expr, shank: Expr) -> ThrustBearing {
    let bore = sheet.step(&BORE, shank);
    let rating = sheet.next_size(&RATING, required.known().map(three_digits_up));
    sheet.check(&RATING_CHECK, rating.at_least(required));
    if !sheet.is_entered(&OUTSIDE) {
        sheet.assume(tr!("The thrust bearing's outside diameter is estimated from the largest in the table. \
            Enter that of the one you buy."));
    }
    let likely = (rating / quantity(13.0, &MPA)).sqrt().max(1.4 * bore + mm(15.0));
    sheet.keep_within(&OUTSIDE, (0.7 * likely).max(1.2 * bore)..=1.5 * likely, &NOT_THIS_BEARING);
    let outside = sheet.pinnable(&OUTSIDE, likely.round_up(&MM));
    let description = message!("to order: bore {0}, static rating at least {1}", bore, rating);
    ThrustBearing { description, bore, outside }
}
