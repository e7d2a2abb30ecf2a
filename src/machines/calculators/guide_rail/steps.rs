//! The guide rail calculator.

use crate::figures::part_cards;
use crate::machines::calculators::usual::{GIVENS, calculator};
use crate::machines::elevator::well_steps::{CAR_RAILS, POSITIONS, rail_headline};
use crate::steps::outline::{Guide, Row, Stage, ask};
use crate::steps::reading::{figure, shown};
use crate::structure::well::{car_rails, load_case, rail, safety_gear, setting};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::guide_rail,
    picture: STAGE.picture,
    headline: rail_headline,
    parts: STAGE.facts,
    ..calculator(&crate::machines::calculators::guide_rail::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What must the rails guide?"),
    asks: &[
        ask(super::LOAD.id()),
        ask(super::MASS.id()),
        ask(super::DEPTH.id()),
        ask(super::WIDTH.id()),
        ask(safety_gear::TYPE.id_in(&super::GEAR)),
        ask(setting::SPACING.id_in(&car_rails::SECTION)),
        ask(setting::SHOE_DISTANCE.id_in(&car_rails::SECTION)),
        ask(setting::SIZE.id_in(&car_rails::SECTION)),
    ],
    short_answer: CAR_RAILS.value,
    headline: rail_headline,
    facts: &[
        &Row {
            label: tr!("Vertical force, safety gear"),
            value: |sheet| shown(sheet, rail::GEAR_VERTICAL.id_in(&car_rails::SECTION)),
        },
        &Row {
            label: tr!("Force across the rails, safety gear"),
            value: |sheet| shown(sheet, load_case::GEAR_FX.id_in(&car_rails::SECTION)),
        },
        &Row {
            label: tr!("Force from rail to rail, safety gear"),
            value: |sheet| shown(sheet, load_case::GEAR_FY.id_in(&car_rails::SECTION)),
        },
    ],
    picture: |sheet| figure(sheet, "rail.plan"),
    folds: &[POSITIONS],
    ..GIVENS
};
