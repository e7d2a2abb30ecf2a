//! A lift's duty, filled in from the traffic of its building.

use super::round_trip::Accelerating;
use super::{Duty, Floors};
use crate::prelude::*;
use crate::rope::hoist::Hoist;
use crate::structure::car;

pub(crate) static SWITCHES: &[&Input] = &[&SWITCH];

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("parts.traffic")
    .named(tr!("Find the number, size and speed of the lifts from the building"))
    .from(&OWN)
    .default("false")
    .brief();

static FLOORS: Term = Term::count("traffic.floors", "N").named(tr!("Floors above the entrance")).from(&MECHANICS);
static FLOOR_HEIGHT: Term =
    Term::distance("traffic.floor_height", "d_f").named(tr!("Mean floor height")).from(&MECHANICS);

pub(crate) fn is_on(sheet: &mut Worksheet) -> bool {
    sheet.switch(&SWITCH)
}

/// As [`car::loads`], for passengers.
pub(crate) fn loads(sheet: &mut Worksheet, accelerating: Accelerating) -> (Hoist, Option<Expr>) {
    let sheet = &mut *sheet.within(&super::building::SECTION);
    let (served, travel) = (sheet.input(&car::FLOORS), car::travel(sheet));
    let count = sheet.step(&FLOORS, served - 1.0);
    let floors = Floors { count, height: sheet.step(&FLOOR_HEIGHT, travel / count) };
    let load = sheet.is_entered(&car::LOAD).then(|| sheet.pinnable(&car::LOAD, Expr::missing(Gap::Undefined)));
    let persons = load.map(|load| sheet.pinnable(&car::PERSONS, car::persons_in(load)));
    let Duty { persons, speed } = super::design(sheet, floors, persons, accelerating);
    let sheet = &mut *sheet.within(&car::LOADS);
    let load = load.unwrap_or_else(|| sheet.pinnable(&car::LOAD, car::load_of(persons)));
    car::check_persons(sheet, load, Some(persons));
    (car::job(sheet, load, travel, speed), Some(persons))
}
