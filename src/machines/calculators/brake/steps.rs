//! The brake calculator.

use crate::calc::unit::MM;
use crate::calc::{Sheet, message};
use crate::elements::brake;
use crate::figures::part_cards;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{figure, number, quantity, shown};
use crate::steps::shared::diameter;
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::brake,
    picture: STAGE.picture,
    headline,
    parts: &usual::specified::<4>(STAGE.facts),
    ..calculator(&crate::machines::calculators::brake::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What must the brake hold?"),
    asks: &[
        ask(super::TORQUE.id()),
        usual::SPEED,
        ask(brake::WHEEL.id()),
        ask(brake::LINING.id()),
        ask(brake::FRICTION.id()),
        ask(brake::WIDTH.id()),
        ask(brake::SHOE_LENGTH.id()),
    ],
    short_answer: |sheet| diameter(sheet, brake::WHEEL.id()),
    headline,
    facts: &[
        &Row { label: tr!("Force on each shoe"), value: |sheet| shown(sheet, brake::SHOE_FORCE.id()) },
        &Row { label: tr!("Lining pressure"), value: |sheet| shown(sheet, brake::PRESSURE.id()) },
        &Row { label: tr!("Pressure times rim speed"), value: |sheet| shown(sheet, brake::HEAT.id()) },
    ],
    picture: |sheet| figure(sheet, "brake.drawing"),
    ..GIVENS
};

fn headline(sheet: &Sheet) -> Option<Headline> {
    let shoes = || {
        let (length, width) = (quantity(sheet, brake::SHOE_LENGTH.id())?, quantity(sheet, brake::WIDTH.id())?);
        Some(message!("Two shoes, each {0} long and {1} wide.", length, width))
    };
    Some(Headline::measure(tr!("Brake wheel diameter"), number(sheet, brake::WHEEL.id())?, &MM).saying(shoes()))
}
