//! The spring calculator.

use crate::calc::unit::MM;
use crate::calc::{Sheet, message};
use crate::elements::spring;
use crate::figures::part_cards;
use crate::machines::calculators::targets;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{figure, number, quantity, shown};
use crate::steps::shared::diameter;
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::spring,
    picture: STAGE.picture,
    headline,
    parts: &usual::specified::<4>(STAGE.facts),
    ..calculator(&crate::machines::calculators::spring::WIZARD)
};

static STAGE: Stage = Stage {
    question: tr!("What presses on the spring?"),
    asks: &[
        ask(super::FORCE.id()),
        ask(targets::DEFLECTION.input.id()).hint(usual::IF_GIVEN),
        ask(spring::ALLOWED.id_in(&super::SPRING)).hint(tr!("Automatic: SUP spring steel, under a steady load.")),
        ask(spring::WIRE.id_in(&super::SPRING)),
        ask(spring::COIL.id_in(&super::SPRING)),
        ask(spring::COILS.id_in(&super::SPRING)),
    ],
    short_answer: |sheet| diameter(sheet, spring::WIRE.id_in(&super::SPRING)),
    headline,
    facts: &[
        &Row { label: tr!("Shear stress"), value: |sheet| shown(sheet, super::STRESS.id()) },
        &Row { label: tr!("Deflection"), value: |sheet| shown(sheet, super::REACHED.id()) },
        &Row { label: tr!("Spring rate"), value: |sheet| shown(sheet, super::RATE.id()) },
    ],
    picture: |sheet| figure(sheet, "spring.drawing"),
    ..GIVENS
};

fn headline(sheet: &Sheet) -> Option<Headline> {
    let coils = || {
        let (coils, coil) = (
            quantity(sheet, spring::COILS.id_in(&super::SPRING))?,
            quantity(sheet, spring::COIL.id_in(&super::SPRING))?,
        );
        Some(message!("{0} active coils, of {1} mean diameter.", coils, coil))
    };
    let wire = number(sheet, spring::WIRE.id_in(&super::SPRING))?;
    Some(Headline::measure(tr!("Wire diameter", context = "spring"), wire, &MM).saying(coils()))
}
