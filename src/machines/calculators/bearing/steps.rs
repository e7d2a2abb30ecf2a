//! The bearing calculator.

use crate::calc::unit::HOUR;
use crate::calc::{Sheet, message};
use crate::elements::bearing;
use crate::figures::part_cards;
use crate::machines::calculators::usual::{self, GIVENS, calculator};
use crate::steps::outline::{Guide, Headline, Row, Stage, ask};
use crate::steps::reading::{check_of, chosen, chosen_label, figure, number, rounded_down, shown};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::bearing,
    picture: STAGE.picture,
    headline,
    parts: &[
        &Row { label: tr!("Bearing life"), value: |sheet| shown(sheet, bearing::LIFE.id_in(&super::BEARING)) },
        &NUMBER,
        &LOAD,
        &RATING,
    ],
    ..calculator(&crate::machines::calculators::bearing::WIZARD)
};

static NUMBER: Row = Row { label: tr!("Bearing number"), value: |sheet| chosen_label(sheet, super::NUMBER.id()) };
static LOAD: Row =
    Row { label: tr!("Equivalent bearing load"), value: |sheet| shown(sheet, bearing::LOAD.id_in(&super::BEARING)) };
static RATING: Row =
    Row { label: tr!("Dynamic load rating"), value: |sheet| shown(sheet, bearing::RATING.id_in(&super::BEARING)) };

static STAGE: Stage = Stage {
    question: tr!("What does the bearing carry?"),
    asks: &[
        ask(super::RADIAL.id()),
        ask(super::AXIAL.id()),
        usual::SPEED,
        ask(bearing::LIFE_REQUIRED.id()),
        ask(super::SHAFT.id()).hint(usual::IF_GIVEN),
        ask(super::NUMBER.id()),
        ask(bearing::RATING.id_in(&super::BEARING))
            .hint(tr!("Type it, with no number, for a bearing from any catalogue.")),
    ],
    short_answer: |sheet| shown(sheet, bearing::LIFE.id_in(&super::BEARING)),
    headline,
    facts: &[
        &NUMBER,
        &LOAD,
        &RATING,
        &Row { label: tr!("Dynamic rating needed"), value: |sheet| shown(sheet, super::RATING_REQUIRED.id()) },
    ],
    picture: |sheet| figure(sheet, "bearing.drawing"),
    ..GIVENS
};

fn headline(sheet: &Sheet) -> Option<Headline> {
    let hours = rounded_down(number(sheet, bearing::LIFE.id_in(&super::BEARING))? / HOUR.scale, 3);
    let sentence = match chosen(sheet, super::NUMBER.id()) {
        Some(bearing) => message!("Of bearing {0}. Nine in ten reach it.", bearing.label),
        None => message!("Nine bearings in ten reach it."),
    };
    let headline = Headline::measure(tr!("Bearing life"), hours * HOUR.scale, &HOUR).saying(Some(sentence));
    Some(Headline {
        verdict: check_of(sheet, bearing::LIFE_CHECK.id_in(&super::BEARING)).map(|check| check.verdict),
        ..headline
    })
}
