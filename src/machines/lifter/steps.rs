//! The maintenance lifter.

use crate::calc::locale::phrase;
use crate::calc::{Message, Section, Sheet, message};
use crate::drive::{braking, motor};
use crate::elements;
use crate::figures::cards;
use crate::rope::winding::drum_wall;
use crate::rope::{hoist, rope_drive, wire_rope};
use crate::rules::{iso_crane, person};
use crate::steps::outline::{Concession, Guide, Headline, Holds, Row, Saying, Stage, ask};
use crate::steps::pictures;
use crate::steps::reading::{built_length, figure, mass, quantity};
use crate::steps::shared::{self, Titles, chain, sprockets};
use crate::structure::{mast, tipping};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    wizard: &crate::machines::lifter::WIZARD,
    stages: &[&DUTY, &MAST, &ROPE, &DRUM, &MOTOR, &CHAIN, &RULES],
    card: cards::lifter,
    picture: pictures::lifter,
    title: |sheet| TITLES.of(sheet),
    headline: mast_headline,
    parts: &[&TUBES, &BASE, &shared::ROPE, &shared::LIFE, &shared::DRUM, &shared::MOTOR, &shared::GEARS, &ROLLER_CHAIN],
    describes_what_exists: |_| false,
    concessions: &[
        Concession { id: hoist::LOAD.id(), label: tr!("Lift at most {0}") },
        Concession { id: hoist::HEIGHT.id(), label: tr!("Lift no higher than {0}") },
        Concession { id: hoist::SPEED.id(), label: tr!("Lift no faster than {0}") },
    ],
    sayings: &[Saying { ids: &[wire_rope::COUNT.id()], words: tr!("Use {0} ropes") }],
};

static TITLES: Titles = Titles { pass: tr!("This lifter passes"), fail: tr!("This lifter fails") };

static TUBES: Row = Row { label: tr!("Innermost tube"), value: tube };
static BASE: Row = Row { label: tr!("Base"), value: base };
static ROLLER_CHAIN: Row = Row { label: tr!("Chain"), value: chain };

static DUTY: Stage = Stage {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    question: tr!("What must it lift?"),
    holds: Holds::Pages(&[super::DUTY_PAGE.id]),
    asks: &[
        ask(hoist::LOAD.id()).label(tr!("Load: the person and their tools")),
        ask(hoist::HEIGHT.id()),
        shared::SPEED,
        shared::BASIS,
    ],
    short_answer: shared::job,
    headline: mast_headline,
    facts: &[&BASE, &shared::ROPE, &shared::MOTOR],
    picture: pictures::lifter,
    ..Stage::PLAIN
};

static MAST: Stage = Stage {
    id: "mast",
    title: tr!("Mast and base"),
    question: tr!("Will it stand when fully raised?"),
    holds: Holds::Pages(&[super::MAST_PAGE.id]),
    asks: &[ask(mast::SIDE.id()), ask(mast::WALL.id()), ask(tipping::WIDTH.id()), ask(tipping::MASS.id())],
    short_answer: tube,
    headline: mast_headline,
    facts: &[&BASE],
    picture: pictures::base,
    ..Stage::PLAIN
};

static ROPE: Stage = Stage {
    id: "rope",
    title: tr!("Rope"),
    question: tr!("Which rope, and for how long?"),
    holds: Holds::Pages(&[super::ROPE_PAGE.id]),
    judged_by: shared::ROPE_FACTORS,
    asks: &[
        shared::ROPE_DIAMETER,
        shared::ROPE_CLASS,
        shared::ROPE_CORE,
        shared::OUTER_WIRES,
        shared::RESISTS_ROTATION,
        shared::SEALE,
        shared::CERTIFIED_FORCE,
        shared::CERTIFIED_MASS,
        shared::LIFE_REQUIRED,
    ],
    short_answer: shared::rope,
    headline: shared::rope_headline,
    facts: &[&shared::LIFE, &shared::ROPE_PULL, &shared::BREAKING_FORCE],
    picture: |sheet| figure(sheet, "rope.section"),
    folds: &[shared::BY_THE_TEXTBOOK],
    ..Stage::PLAIN
};

static DRUM: Stage = Stage {
    id: "drum",
    title: tr!("Sheaves and drum"),
    question: tr!("How large are the drum and sheaves?"),
    holds: Holds::Pages(&[super::DRUM_PAGE.id]),
    asks: &[ask(rope_drive::DRUM.id()), ask(rope_drive::SHEAVE.id()), ask(drum_wall::WALL.id())],
    short_answer: |sheet| shared::diameter(sheet, rope_drive::DRUM.id()),
    headline: shared::drum_headline,
    facts: &[&shared::SHEAVES, &shared::LIFE],
    picture: |sheet| figure(sheet, "drum.drawing"),
    ..Stage::PLAIN
};

static MOTOR: Stage = Stage {
    id: "motor",
    title: tr!("Motor and brake"),
    question: tr!("What drives it, and what holds it?"),
    holds: Holds::Pages(&[super::MOTOR_PAGE.id]),
    asks: &[shared::GEARING, ask(motor::POWER.id()), ask(braking::STYLE.id())],
    short_answer: shared::motor_power,
    headline: shared::motor_headline,
    facts: &[&shared::GEARS, &shared::BRAKE, &shared::SPEED_REACHED],
    picture: pictures::drive,
    ..Stage::PLAIN
};

static CHAIN: Stage = Stage {
    id: "chain",
    title: tr!("Gears, chain and shafts"),
    question: tr!("How does the power reach the drum?"),
    holds: Holds::Pages(&[super::CHAIN_PAGE.id, super::SHAFTS_PAGE.id]),
    asks: &[
        shared::GEARING,
        ask(elements::chain::SIZE.id()),
        ask(elements::chain::STRANDS.id()),
        shared::DRUM_SHAFT_DIAMETER,
    ],
    short_answer: chain,
    headline: |sheet| Some(Headline::words(ROLLER_CHAIN.label, chain(sheet)?).saying(sprockets(sheet))),
    facts: &[&shared::GEARS, &shared::DRUM_SHAFT],
    picture: |sheet| figure(sheet, "chain.drawing"),
    folds: &[shared::DRIVE_TRAIN],
    ..Stage::PLAIN
};

const RULE_SECTIONS: &[&Section] = &[&iso_crane::SECTION, &person::SECTION];

static RULES: Stage = Stage {
    id: "rules",
    title: tr!("Rules"),
    question: tr!("Does it carry a person?"),
    holds: Holds::Pages(&[super::RULES_PAGE.id]),
    asks: &[ask(person::SWITCH.id()), ask(person::ARRESTER.id())],
    short_answer: |sheet| shared::rules_in_force(sheet, RULE_SECTIONS),
    headline: |sheet| shared::rules_headline(sheet, RULE_SECTIONS),
    ..Stage::PLAIN
};

fn tube(sheet: &Sheet) -> Option<Message> {
    Some(phrase("{0} × {1}", [quantity(sheet, mast::SIDE.id())?, quantity(sheet, mast::WALL.id())?]))
}

fn base(sheet: &Sheet) -> Option<Message> {
    Some(message!("{0} square, {1}", quantity(sheet, tipping::WIDTH.id())?, mass(sheet, tipping::MASS.id())?))
}

fn mast_headline(sheet: &Sheet) -> Option<Headline> {
    let others = || {
        Some(message!(
            "It slides in square tubes of {0} and {1}. Each is {2} long.",
            quantity(sheet, mast::MIDDLE.id())?,
            quantity(sheet, mast::OUTER.id())?,
            built_length(sheet, mast::LENGTH.id())?
        ))
    };
    Some(Headline::words(tr!("The mast's innermost tube"), tube(sheet)?).saying(others()))
}
