//! The rope calculator.

use crate::figures::part_cards;
use crate::machines::calculators::usual::{GIVENS, calculator};
use crate::rope::{given_pull, hoist, wire_rope};
use crate::steps::outline::{Concession, Guide, Row, Stage, ask};
use crate::steps::reading::figure;
use crate::steps::shared::{self, diameter};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    stages: &[&STAGE],
    card: part_cards::rope,
    picture: STAGE.picture,
    headline: STAGE.headline,
    parts: &[&shared::LIFE, &shared::ROPE, &BEND, &shared::BREAKING_FORCE],
    concessions: &[Concession { id: super::PULL.id(), label: tr!("Pull with at most {0}") }],
    ..calculator(&crate::machines::calculators::rope::WIZARD)
};

static BEND: Row =
    Row { label: tr!("Drum and sheave diameter"), value: |sheet| diameter(sheet, given_pull::BEND.id()) };

static STAGE: Stage = Stage {
    question: tr!("How hard is the rope pulled?"),
    asks: &[
        ask(super::PULL.id()),
        ask(super::FALLS.id()),
        ask(hoist::DUTY.id()),
        shared::LIFE_REQUIRED,
        ask(wire_rope::DIAMETER.id()),
        shared::ROPE_CLASS,
        shared::ROPE_CORE,
        shared::OUTER_WIRES,
        shared::RESISTS_ROTATION,
        shared::SEALE,
        shared::CERTIFIED_FORCE,
        shared::CERTIFIED_MASS,
        shared::ROPE_GRADE,
        ask(given_pull::BEND.id()),
    ],
    short_answer: shared::rope_size,
    headline: shared::life_headline,
    facts: &[&shared::ROPE, &BEND, &shared::BREAKING_FORCE],
    picture: |sheet| figure(sheet, "rope.section").or_else(|| figure(sheet, "reeving.drawing")),
    folds: &[shared::LIVES_COMPARED],
    ..GIVENS
};
