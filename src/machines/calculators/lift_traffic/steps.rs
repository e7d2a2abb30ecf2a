//! The lift traffic calculator.

use crate::figures::part_cards;
use crate::machines::calculators::usual::{GIVENS, calculator};
use crate::machines::elevator::traffic_steps::{CAPACITY, INTERVAL, LIFTS, headline};
use crate::steps::outline::{Guide, Row, Stage, ask};
use crate::steps::reading::{figure, shown};
use crate::steps::shared::Titles;
use crate::structure::car;
use crate::structure::traffic::{self, building, round_trip};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::lift_traffic,
    picture: STAGE.picture,
    title: |sheet| TITLES.of(sheet),
    headline,
    parts: STAGE.facts,
    ..calculator(&crate::machines::calculators::lift_traffic::WIZARD)
};

static TITLES: Titles =
    Titles { pass: tr!("These lifts carry the morning peak"), fail: tr!("These lifts do not carry the morning peak") };

static STAGE: Stage = Stage {
    question: tr!("Which building must the lifts serve?"),
    asks: &[
        ask(building::USE.id()),
        ask(super::FLOORS.id()),
        ask(car::FLOOR_HEIGHT.id()),
        ask(building::POPULATION.id()),
        ask(traffic::LIFTS.id()),
        ask(car::PERSONS.id()),
        ask(car::SPEED.id()),
    ],
    short_answer: LIFTS.value,
    headline,
    facts: &[
        &Row { label: tr!("Round trip"), value: |sheet| shown(sheet, round_trip::ROUND_TRIP.id()) },
        &INTERVAL,
        &CAPACITY,
    ],
    picture: |sheet| figure(sheet, "traffic.drawing"),
    ..GIVENS
};
