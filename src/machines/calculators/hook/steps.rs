//! The hook calculator.

use crate::calc::locale::phrase;
use crate::figures::part_cards;
use crate::hook::{block, body, din, shank};
use crate::machines::calculators::usual::{GIVENS, calculator};
use crate::machines::crane::hook_steps::{BEARING, BLOCK, headline, hook, is_din, picture};
use crate::steps::outline::{Guide, Row, Stage, ask};
use crate::steps::reading::{chosen, quantity, shown};
use crate::steps::shared::diameter;
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::hook,
    picture,
    headline,
    parts: STAGE.facts,
    ..calculator(&crate::machines::calculators::hook::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What must the hook carry?"),
    asks: &[
        ask(super::LOAD.id()),
        ask(super::BASIS.id()),
        ask(super::GROUP.id()),
        ask(din::NUMBER.id()),
        ask(din::CLASS.id()),
        ask(body::BED.id()).when(|sheet| !is_din(sheet)),
        ask(body::DEPTH.id()).when(|sheet| !is_din(sheet)),
        ask(body::INNER.id()).when(|sheet| !is_din(sheet)),
        ask(body::OUTER.id()).when(|sheet| !is_din(sheet)),
    ],
    short_answer: hook,
    headline,
    facts: &[
        &Row {
            label: tr!("Hook's shank"),
            value: |sheet| {
                let shank = diameter(sheet, shank::SHANK.id())?;
                let thread = chosen(sheet, shank::THREAD.id());
                Some(thread.map_or(shank.clone(), |thread| phrase("{0}, {1}", [shank.into(), thread.label.into()])))
            },
        },
        &Row { label: tr!("Height of the nut"), value: |sheet| shown(sheet, shank::NUT.id()) },
        &BEARING,
        &Row {
            label: tr!("Crosspiece"),
            value: |sheet| {
                let [width, height] = [block::WIDTH.id(), block::HEIGHT.id()].map(|id| quantity(sheet, id));
                Some(phrase("{0} × {1}", [width?, height?]))
            },
        },
    ],
    picture,
    folds: &[BLOCK],
    ..GIVENS
};
