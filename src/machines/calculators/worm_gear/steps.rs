//! The worm gear calculator.

use crate::calc::unit::MM;
use crate::calc::{Sheet, message};
use crate::elements::{worm_gear, worm_geometry};
use crate::figures::part_cards;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{figure, number, quantity, shown};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::worm_gear,
    picture: STAGE.picture,
    headline,
    parts: &usual::specified::<6>(STAGE.facts),
    concessions: &[usual::LESS_POWER],
    ..calculator(&crate::machines::calculators::worm_gear::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What drives the worm?"),
    asks: &[
        usual::GIVEN,
        usual::POWER,
        usual::TORQUE,
        usual::SPEED,
        usual::SERVICE_FACTOR,
        usual::RATIO,
        ask(worm_gear::PAIR.id()),
        ask(worm_gear::STARTS.id()),
        ask(worm_gear::TEETH.id()),
        ask(worm_geometry::CENTRES.id()),
        ask(worm_geometry::AXIAL_MODULE.id()).hint(tr!("In place of the centre distance.")),
        ask(worm_geometry::WORM.id()),
    ],
    short_answer: |sheet| shown(sheet, worm_geometry::CENTRES.id()),
    headline,
    facts: &[
        &Row { label: tr!("Lead angle"), value: |sheet| shown(sheet, worm_geometry::LEAD.id()) },
        &Row { label: tr!("Wheel speed"), value: |sheet| shown(sheet, worm_gear::WHEEL_SPEED.id()) },
        &Row { label: tr!("Efficiency, running"), value: |sheet| shown(sheet, worm_gear::EFFICIENCY.id()) },
        &Row { label: tr!("Torque that the wheel gives"), value: |sheet| shown(sheet, super::OUTPUT.id()) },
        &Row { label: tr!("Power lost as heat"), value: |sheet| shown(sheet, super::HEAT.id()) },
    ],
    picture: |sheet| figure(sheet, "worm.drawing"),
    ..GIVENS
};

fn headline(sheet: &Sheet) -> Option<Headline> {
    let pair = || {
        let [starts, teeth, module] = [worm_gear::STARTS.id(), worm_gear::TEETH.id(), worm_geometry::AXIAL_MODULE.id()]
            .map(|id| quantity(sheet, id));
        Some(message!("A {0}-start worm on {1} teeth, with an axial module of {2}.", starts?, teeth?, module?))
    };
    Some(Headline::measure(tr!("Centre distance"), number(sheet, worm_geometry::CENTRES.id())?, &MM).saying(pair()))
}
