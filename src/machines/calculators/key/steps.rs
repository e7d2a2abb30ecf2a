//! The key calculator.

use crate::calc::locale::phrase;
use crate::calc::unit::MM;
use crate::calc::{Message, Sheet, message};
use crate::elements::key;
use crate::figures::part_cards;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{bare, figure, number, quantity, shown};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::key,
    picture: STAGE.picture,
    headline,
    parts: &usual::specified::<4>(STAGE.facts),
    concessions: &[usual::LESS_POWER],
    ..calculator(&crate::machines::calculators::key::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What does the key transmit?"),
    asks: &[
        ask(super::SHAFT.id()),
        usual::GIVEN,
        usual::POWER,
        usual::TORQUE,
        usual::SPEED,
        usual::SERVICE_FACTOR,
        ask(super::FORCE.id()),
        ask(key::STEEL.id()),
        ask(key::LENGTH.id_in(&super::KEY)),
    ],
    short_answer: size,
    headline,
    facts: &[
        &Row { label: tr!("Force on the key"), value: |sheet| shown(sheet, super::FORCE.id()) },
        &Row { label: tr!("Length needed against shear"), value: |sheet| shown(sheet, super::FOR_SHEAR.id()) },
        &Row { label: tr!("Length needed against pressure"), value: |sheet| shown(sheet, super::FOR_PRESSURE.id()) },
    ],
    picture: |sheet| figure(sheet, "key.drawing"),
    ..GIVENS
};

/// "10 × 8 × 32 mm"
fn size(sheet: &Sheet) -> Option<Message> {
    let side = |id| Some(bare(number(sheet, id)? / MM.scale));
    Some(phrase(
        "{0} × {1} × {2}",
        [side(super::WIDTH.id())?, side(super::HEIGHT.id())?, quantity(sheet, key::LENGTH.id_in(&super::KEY))?],
    ))
}

fn headline(sheet: &Sheet) -> Option<Headline> {
    let sentence = match number(sheet, key::COUNT.id_in(&super::KEY))? > 1.0 {
        true => message!("Width, height and length. It takes two of them."),
        false => message!("Width, height and length."),
    };
    Some(Headline::words(sheet.wizard.name, size(sheet)?).saying(Some(sentence)))
}
