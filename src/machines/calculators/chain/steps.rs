//! The chain calculator.

use crate::calc::Sheet;
use crate::elements;
use crate::figures::part_cards;
use crate::machines::calculators::targets;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{figure, shown};
use crate::steps::shared::{chain, sprockets};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::chain,
    picture: STAGE.picture,
    headline,
    parts: &usual::specified::<4>(STAGE.facts),
    concessions: &[usual::LESS_POWER],
    ..calculator(&crate::machines::calculators::chain::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What does the chain transmit?"),
    asks: &[
        usual::GIVEN,
        usual::POWER,
        usual::TORQUE,
        usual::SPEED,
        usual::SERVICE_FACTOR,
        usual::RATIO,
        ask(targets::CENTRES.input.id()).hint(usual::IF_GIVEN),
        ask(elements::chain::SIZE.id()),
        ask(elements::chain::SMALL.id()),
        ask(elements::chain::LARGE.id()),
    ],
    short_answer: chain,
    headline,
    facts: &[
        &Row { label: tr!("Centre distance"), value: |sheet| shown(sheet, elements::chain::CENTRES.id()) },
        &Row { label: tr!("Chain speed"), value: |sheet| shown(sheet, elements::chain::SPEED.id()) },
        &Row { label: tr!("Chain pull"), value: |sheet| shown(sheet, elements::chain::PULL.id()) },
    ],
    picture: |sheet| figure(sheet, "chain.drawing"),
    ..GIVENS
};

fn headline(sheet: &Sheet) -> Option<Headline> {
    Some(Headline::words(sheet.wizard.name, chain(sheet)?).saying(sprockets(sheet)))
}
