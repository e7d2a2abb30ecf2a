//! The crane's hoist, whose answer is the life of its rope.

use super::hook_steps;
use super::plate_steps::{self, FALLS, falls, is_a_design, is_installed};
use crate::calc::Section;
use crate::drive::{braking, gearbox, motor};
use crate::figures::cards;
use crate::rope::life::{load_study, remedies, spectrum};
use crate::rope::winding::drum;
use crate::rope::{hoist, reeving, rope_drive, wire_rope};
use crate::rules::{indonesia_crane, iso_crane};
use crate::steps::outline::{Concession, Fold, Guide, Headline, Holds, Saying, Stage, ask};
use crate::steps::pictures;
use crate::steps::reading::figure;
use crate::steps::shared::{self, Titles};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    wizard: &crate::machines::crane::WIZARD,
    stages: &[&DUTY, &REEVING, &ROPE, &DRUM, &plate_steps::PLATE, &LIFE, &MOTOR, &hook_steps::STAGE, &RULES],
    card: cards::crane,
    picture: |sheet| if is_installed(sheet) { figure(sheet, "reeving.drawing") } else { pictures::crane(sheet) },
    title: |sheet| if is_installed(sheet) { plate_steps::TITLES.of(sheet) } else { TITLES.of(sheet) },
    headline: |sheet| if is_installed(sheet) { plate_steps::headline(sheet) } else { shared::life_headline(sheet) },
    parts: &[
        &plate_steps::GREATEST_LOAD,
        &plate_steps::FACTOR,
        &shared::LIFE,
        &shared::ROPE,
        &FALLS,
        &shared::DRUM,
        &shared::SHEAVES,
        &shared::MOTOR,
        &shared::GEARS,
        &shared::BRAKE,
        &hook_steps::HOOK,
    ],
    describes_what_exists: is_installed,
    concessions: &[
        Concession { id: hoist::LOAD.id(), label: tr!("Lift at most {0}") },
        Concession { id: hoist::SPEED.id(), label: tr!("Lift no faster than {0}") },
    ],
    sayings: &[
        Saying { ids: &[reeving::RATIO.id()], words: tr!("Use {0} falls for each rope end") },
        Saying { ids: &[wire_rope::COUNT.id()], words: tr!("Wind {0} rope ends on the drum") },
    ],
};

static TITLES: Titles = Titles { pass: tr!("This hoist passes"), fail: tr!("This hoist fails") };

static DUTY: Stage = Stage {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    question: tr!("What must it lift?"),
    is_for: is_a_design,
    holds: Holds::Pages(&[super::DUTY_PAGE.id]),
    asks: &[ask(hoist::LOAD.id()).label(tr!("Load")), ask(hoist::HEIGHT.id()), shared::SPEED, shared::BASIS],
    short_answer: shared::job,
    headline: shared::life_headline,
    facts: &[&shared::ROPE, &shared::DRUM, &shared::MOTOR],
    picture: pictures::crane,
    ..Stage::PLAIN
};

static REEVING: Stage = Stage {
    id: "reeving",
    title: tr!("Reeving"),
    question: tr!("How many falls carry the load?"),
    is_for: is_a_design,
    holds: Holds::Pages(&[super::REEVING_PAGE.id]),
    asks: &[
        ask(reeving::RATIO.id()).label(tr!("Falls for each rope end")).hint(tr!("More falls: less pull, more bends.")),
        ask(wire_rope::COUNT.id()).label(tr!("Rope ends on the drum")).hint(tr!("2 is a twin reeving.")),
        ask(reeving::GUIDES.id()),
    ],
    short_answer: falls,
    headline: |sheet| Some(Headline::words(tr!("The load hangs on"), falls(sheet)?)),
    facts: &[&shared::ROPE_PULL, &shared::ROPE],
    picture: |sheet| figure(sheet, "reeving.drawing"),
    ..Stage::PLAIN
};

static ROPE: Stage = Stage {
    id: "rope",
    title: tr!("Rope"),
    question: tr!("Which rope?"),
    is_for: is_a_design,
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
        shared::ROPE_GRADE,
    ],
    short_answer: shared::rope,
    headline: shared::rope_headline,
    facts: &[&shared::ROPE_PULL, &shared::BREAKING_FORCE],
    picture: |sheet| figure(sheet, "rope.section"),
    folds: &[shared::BY_THE_TEXTBOOK],
    ..Stage::PLAIN
};

static DRUM: Stage = Stage {
    id: "drum",
    title: tr!("Sheaves and drum"),
    question: tr!("How large are the drum and sheaves?"),
    is_for: is_a_design,
    holds: Holds::Pages(&[super::DRUM_PAGE.id]),
    asks: &[
        ask(rope_drive::DRUM.id()).hint(tr!("A larger one makes the rope last longer.")),
        ask(rope_drive::SHEAVE.id()),
        ask(drum::LAYERS.id()),
    ],
    short_answer: |sheet| shared::diameter(sheet, rope_drive::DRUM.id()),
    headline: shared::drum_headline,
    facts: &[&shared::SHEAVES, &shared::LIFE],
    picture: |sheet| figure(sheet, "drum.drawing"),
    ..Stage::PLAIN
};

static LIFE: Stage = Stage {
    id: "life",
    title: tr!("Rope life"),
    question: tr!("How long will the rope last?"),
    holds: Holds::Pages(&[super::LIFE_PAGE.id, super::METHODS_PAGE.id]),
    asks: &[
        shared::LIFE_REQUIRED,
        shared::CYCLES_A_DAY,
        ask(spectrum::SPECTRUM.id())
            .label(tr!("Loads really lifted"))
            .hint(tr!("Optional, such as: 5 t × 20; 2 t × 80")),
    ],
    short_answer: shared::life,
    headline: shared::life_headline,
    picture: pictures::life,
    folds: &[
        shared::LIVES_COMPARED,
        Fold { id: "longer", title: tr!("What would make it last longer"), sections: &[&remedies::SECTION] },
        Fold { id: "mix", title: tr!("Over the loads really lifted"), sections: &[&spectrum::SECTION] },
        Fold { id: "study", title: tr!("Other loads and sheaves"), sections: &[&load_study::SECTION] },
    ],
    ..Stage::PLAIN
};

static MOTOR: Stage = Stage {
    id: "motor",
    title: tr!("Motor and brake"),
    question: tr!("What drives it, and what holds it?"),
    holds: Holds::Pages(&[super::MOTOR_PAGE.id]),
    asks: &[ask(motor::POWER.id()), ask(gearbox::RATIO.id()), ask(braking::STYLE.id())],
    short_answer: shared::motor_power,
    headline: shared::motor_headline,
    facts: &[&shared::GEARS, &shared::BRAKE, &shared::SPEED_REACHED],
    picture: pictures::drive,
    ..Stage::PLAIN
};

const RULE_SECTIONS: &[&Section] = &[&iso_crane::SECTION, &indonesia_crane::SECTION];

static RULES: Stage = Stage {
    id: "rules",
    title: tr!("Rules"),
    question: tr!("Which rules must it meet?"),
    is_for: is_a_design,
    holds: Holds::Pages(&[super::RULES_PAGE.id]),
    asks: &[ask(iso_crane::SWITCH.id()), ask(iso_crane::GROUP.id()), ask(indonesia_crane::SWITCH.id())],
    short_answer: |sheet| shared::rules_in_force(sheet, RULE_SECTIONS),
    headline: |sheet| shared::rules_headline(sheet, RULE_SECTIONS),
    ..Stage::PLAIN
};
