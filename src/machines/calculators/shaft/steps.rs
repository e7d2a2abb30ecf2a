//! The shaft calculator.

use super::bending;
use crate::calc::unit::MM;
use crate::calc::{Sheet, message};
use crate::elements::{shaft, shaft_forces};
use crate::figures::part_cards;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{figure, number, quantity, shown};
use crate::steps::shared::diameter;
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::shaft,
    picture: STAGE.picture,
    headline,
    parts: &usual::specified::<7>(STAGE.facts),
    concessions: &[usual::LESS_POWER],
    ..calculator(&crate::machines::calculators::shaft::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What does the shaft carry?"),
    asks: &[
        usual::GIVEN,
        usual::POWER,
        usual::TORQUE,
        usual::SPEED,
        usual::SERVICE_FACTOR,
        ask(bending::LOADING.id()),
        ask(bending::VERTICAL.id()),
        ask(bending::HORIZONTAL.id()),
        ask(bending::SPAN.id()),
        ask(bending::COUNT.id()),
        ask(bending::LOADS[0][0].id()).hint(tr!("Below 0, or beyond the span, for an overhung load.")),
        ask(bending::LOADS[0][1].id()).hint(tr!("Downwards. Negative is upwards.")),
        ask(bending::LOADS[0][2].id()),
        ask(bending::LOADS[1][0].id()),
        ask(bending::LOADS[1][1].id()),
        ask(bending::LOADS[1][2].id()),
        ask(bending::LOADS[2][0].id()),
        ask(bending::LOADS[2][1].id()),
        ask(bending::LOADS[2][2].id()),
        ask(bending::LOADS[3][0].id()),
        ask(bending::LOADS[3][1].id()),
        ask(bending::LOADS[3][2].id()),
        ask(shaft::STEEL.id_in(&super::SHAFT)),
        ask(shaft::DIAMETER.id_in(&super::SHAFT)),
    ],
    short_answer: |sheet| diameter(sheet, shaft::DIAMETER.id_in(&super::SHAFT)),
    headline,
    facts: &[
        &Row { label: tr!("Design torque"), value: |sheet| shown(sheet, shaft::TORQUE.id_in(&super::SHAFT)) },
        &Row {
            label: tr!("Greatest bending moment"),
            value: |sheet| shown(sheet, shaft_forces::MOMENT.id_in(&super::SHAFT)),
        },
        &Row { label: tr!("Reaction at A"), value: |sheet| shown(sheet, shaft_forces::A.id_in(&super::SHAFT)) },
        &Row { label: tr!("Reaction at B"), value: |sheet| shown(sheet, shaft_forces::B.id_in(&super::SHAFT)) },
        &Row { label: tr!("Shear stress"), value: |sheet| shown(sheet, shaft::STRESS.id_in(&super::SHAFT)) },
        &Row { label: tr!("Allowed shear stress"), value: |sheet| shown(sheet, super::ALLOWED.id()) },
    ],
    picture: |sheet| figure(sheet, "shaft.diagram").or_else(|| figure(sheet, "shaft.drawing")),
    ..GIVENS
};

fn headline(sheet: &Sheet) -> Option<Headline> {
    let needed = quantity(sheet, shaft::REQUIRED.id_in(&super::SHAFT))
        .map(|needed| message!("A plain shaft would need {0}. The keyway's stress is checked too.", needed));
    Some(
        Headline::measure(tr!("Shaft diameter"), number(sheet, shaft::DIAMETER.id_in(&super::SHAFT))?, &MM)
            .saying(needed),
    )
}
