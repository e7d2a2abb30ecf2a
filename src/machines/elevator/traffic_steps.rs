//! What the traffic of a building answers.

use crate::calc::locale::alone;
use crate::calc::{Message, Sheet, message};
use crate::steps::outline::{Headline, Row};
use crate::steps::reading::{bare, is_chosen, number, quantity, rounded_down, shown};
use crate::structure::car;
use crate::structure::traffic::{self, building, duty};
use crate::text::tr;

pub(crate) static LIFTS: Row = Row { label: tr!("Lifts", context = "a group of them"), value: group };
pub(crate) static INTERVAL: Row = Row { label: tr!("Interval"), value: |sheet| shown(sheet, traffic::INTERVAL.id()) };
pub(crate) static CAPACITY: Row = Row {
    label: tr!("Persons carried in five minutes"),
    value: |sheet| number(sheet, traffic::CAPACITY.id()).map(|persons| alone(bare(rounded_down(persons, 3)))),
};

pub(super) fn is_on(sheet: &Sheet) -> bool {
    is_chosen(sheet, duty::SWITCH.id(), "true")
}

fn group(sheet: &Sheet) -> Option<Message> {
    Some(message!("{0} × {1} persons", quantity(sheet, traffic::LIFTS.id())?, quantity(sheet, car::PERSONS.id())?))
}

pub(crate) fn headline(sheet: &Sheet) -> Option<Headline> {
    let (speed, people) = (quantity(sheet, car::SPEED.id())?, quantity(sheet, building::POPULATION.id())?);
    let sentence = message!("At {0}, for {1} people in the morning peak.", speed, people);
    Some(Headline::words(LIFTS.label, group(sheet)?).saying(Some(sentence)))
}
