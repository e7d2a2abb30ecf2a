//! The steps of a lift's well: its safety gear and its rails.

use crate::calc::locale::{listed, phrase};
use crate::calc::{Message, Sheet, message};
use crate::steps::outline::{Fold, Headline, Holds, Offer, Row, Stage, ask};
use crate::steps::reading::{chosen_label, figure, mass, quantity, shown, step_of};
use crate::structure::car;
use crate::structure::well::{
    self, car_rails, clearances, counterweight_rails, governor, pit_floor, safety_gear, setting,
};
use crate::text::tr;

pub(crate) static CAR_RAILS: Row =
    Row { label: tr!("Car rails"), value: |sheet| chosen_label(sheet, setting::SIZE.id_in(&car_rails::SECTION)) };
static COUNTERWEIGHT_RAILS: Row = Row {
    label: tr!("Counterweight rails"),
    value: |sheet| chosen_label(sheet, setting::SIZE.id_in(&counterweight_rails::SECTION)),
};
pub(super) static GEAR: Row = Row {
    label: tr!("Safety gear"),
    value: |sheet| chosen_label(sheet, safety_gear::TYPE.id_in(&safety_gear::OF_CAR)),
};
static COUNTERWEIGHT_GEAR: Row = Row {
    label: tr!("Counterweight's safety gear"),
    value: |sheet| chosen_label(sheet, safety_gear::TYPE.id_in(&safety_gear::OF_COUNTERWEIGHT)),
};
static TRIP: Row =
    Row { label: tr!("The governor trips at"), value: |sheet| shown(sheet, governor::TRIP.id_in(&governor::OF_CAR)) };
static GOVERNOR_ROPE: Row = Row { label: tr!("Governor's rope"), value: governor_rope };
static UNDER_A_RAIL: Row =
    Row { label: tr!("Under each of the car's rails"), value: |sheet| shown(sheet, pit_floor::CAR_RAIL.id()) };
static UNDER_THE_BUFFERS: Row =
    Row { label: tr!("Under the car's buffers, together"), value: |sheet| shown(sheet, pit_floor::CAR_BUFFERS.id()) };
pub(super) static ENDS: Row = Row { label: tr!("Pit and headroom"), value: ends };

pub(super) const CLEARANCES: Fold =
    Fold { id: "clearances", title: tr!("Headroom and pit"), sections: &[&clearances::SECTION] };
pub(crate) const POSITIONS: Fold =
    Fold { id: "positions", title: tr!("The load on each of its sides"), sections: &[&car_rails::SECTION] };

pub(super) static SAFETY_GEAR: Stage = Stage {
    id: "safety-gear",
    title: tr!("Safety gear"),
    question: tr!("What stops a falling car?"),
    holds: Holds::Pages(&[super::SAFETY_GEAR_PAGE.id]),
    asks: &[
        ask(safety_gear::TYPE.id_in(&safety_gear::OF_CAR)).hint(tr!("An instantaneous gear serves up to 0.63 m/s.")),
        ask(governor::TRIP.id_in(&governor::OF_CAR)),
        ask(safety_gear::OCCUPIED.id()),
    ],
    short_answer: GEAR.value,
    headline: gear_headline,
    facts: &[&TRIP, &GOVERNOR_ROPE, &COUNTERWEIGHT_GEAR],
    picture: |sheet| figure(sheet, "governor.drawing"),
    offer: Some(Offer { switch: well::SWITCH.id(), label: tr!("Add the rails, safety gear and pit") }),
    ..Stage::PLAIN
};

pub(super) static RAILS: Stage = Stage {
    id: "rails",
    title: tr!("Guide rails"),
    question: tr!("Which rails guide it?"),
    holds: Holds::Pages(&[super::RAILS_PAGE.id]),
    asks: &[
        ask(setting::SIZE.id_in(&car_rails::SECTION)).label(tr!("Car rails")),
        ask(setting::SPACING.id_in(&car_rails::SECTION)),
        ask(setting::SIZE.id_in(&counterweight_rails::SECTION)).label(tr!("Counterweight rails")),
        ask(setting::SPACING.id_in(&counterweight_rails::SECTION))
            .label(tr!("Widest spacing of the counterweight's brackets")),
    ],
    short_answer: |sheet| {
        listed(
            [setting::SIZE.id_in(&car_rails::SECTION), setting::SIZE.id_in(&counterweight_rails::SECTION)]
                .into_iter()
                .filter_map(|id| chosen_label(sheet, id)),
        )
    },
    headline: rail_headline,
    facts: &[&COUNTERWEIGHT_RAILS, &UNDER_A_RAIL, &UNDER_THE_BUFFERS],
    picture: |sheet| figure(sheet, "rail.plan"),
    folds: &[POSITIONS],
    ..Stage::PLAIN
};

pub(super) fn has_clearances(sheet: &Sheet) -> bool {
    step_of(sheet, clearances::PIT_NEEDED.id()).is_some()
}

fn ends(sheet: &Sheet) -> Option<Message> {
    let sizes = [quantity(sheet, car::PIT.id())?, quantity(sheet, car::HEADROOM.id())?];
    has_clearances(sheet).then(|| phrase("{0} · {1}", sizes))
}

fn governor_rope(sheet: &Sheet) -> Option<Message> {
    let (diameter, weight) = (
        quantity(sheet, governor::DIAMETER.id_in(&governor::OF_CAR))?,
        quantity(sheet, governor::WEIGHT.id_in(&governor::OF_CAR))?,
    );
    Some(message!("{0}, tensioned by {1}", diameter, weight))
}

fn gear_headline(sheet: &Sheet) -> Option<Headline> {
    let order = message!(
        "Order it for {0}: the car with its load.",
        mass(sheet, safety_gear::MASS.id_in(&safety_gear::OF_CAR))?
    );
    Some(Headline::words(GEAR.label, (GEAR.value)(sheet)?).saying(Some(order)))
}

pub(crate) fn rail_headline(sheet: &Sheet) -> Option<Headline> {
    let spacing = quantity(sheet, setting::SPACING.id_in(&car_rails::SECTION));
    let sentence = spacing.map(|spacing| message!("On brackets at most {0} apart.", spacing));
    Some(Headline::words(CAR_RAILS.label, (CAR_RAILS.value)(sheet)?).saying(sentence))
}
