//! The spur gear calculator.

use crate::calc::locale::listed;
use crate::calc::unit::MM;
use crate::calc::{Message, Sheet, message};
use crate::elements::spur_gear;
use crate::figures::part_cards;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{chosen, figure, number, quantity, shown};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::spur_gear,
    picture: STAGE.picture,
    headline,
    parts: &usual::specified::<5>(STAGE.facts),
    concessions: &[usual::LESS_POWER],
    ..calculator(&crate::machines::calculators::spur_gear::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What do the gears transmit?"),
    asks: &[
        usual::GIVEN,
        usual::POWER,
        usual::TORQUE,
        usual::SPEED,
        usual::SERVICE_FACTOR,
        usual::RATIO,
        ask(spur_gear::PINION_METAL.id_in(&super::GEARS)),
        ask(spur_gear::WHEEL_METAL.id_in(&super::GEARS)),
        ask(spur_gear::MODULE.id_in(&super::GEARS)),
        ask(spur_gear::SMALL.id_in(&super::GEARS)),
        ask(spur_gear::LARGE.id_in(&super::GEARS)),
        ask(spur_gear::WIDTH.id_in(&super::GEARS)),
    ],
    short_answer: |sheet| shown(sheet, spur_gear::MODULE.id_in(&super::GEARS)),
    headline,
    facts: &[
        &Row { label: tr!("Pinion and wheel"), value: metals },
        &Row { label: tr!("Centre distance"), value: |sheet| shown(sheet, spur_gear::CENTRES.id_in(&super::GEARS)) },
        &Row {
            label: tr!("Pitch line speed"),
            value: |sheet| shown(sheet, spur_gear::PITCH_SPEED.id_in(&super::GEARS)),
        },
        &Row {
            label: tr!("Tangential force"),
            value: |sheet| shown(sheet, spur_gear::TANGENTIAL.id_in(&super::GEARS)),
        },
    ],
    picture: |sheet| figure(sheet, "gear.drawing"),
    ..GIVENS
};

fn metals(sheet: &Sheet) -> Option<Message> {
    let [pinion, wheel] = [spur_gear::PINION_METAL.id_in(&super::GEARS), spur_gear::WHEEL_METAL.id_in(&super::GEARS)]
        .map(|id| chosen(sheet, id));
    listed([pinion?.label.into(), wheel?.label.into()])
}

fn headline(sheet: &Sheet) -> Option<Headline> {
    let gears = || {
        let [pinion, wheel, width] = [
            spur_gear::SMALL.id_in(&super::GEARS),
            spur_gear::LARGE.id_in(&super::GEARS),
            spur_gear::WIDTH.id_in(&super::GEARS),
        ]
        .map(|id| quantity(sheet, id));
        Some(message!("{0} and {1} teeth, {2} wide.", pinion?, wheel?, width?))
    };
    Some(Headline::measure(tr!("Module"), number(sheet, spur_gear::MODULE.id_in(&super::GEARS))?, &MM).saying(gears()))
}
