//! The crane's hoist, whose answer is the life of its rope.

use super::crane_plate::{self, FALLS, falls, is_a_design, is_installed};
use super::hook;
use crate::calc::Sheet;
use crate::figures::cards;
use crate::guide::outline::{Concession, Fold, Guide, Headline, Holds, Saying, Stage, ask};
use crate::guide::pictures;
use crate::guide::reading::{figure, is_chosen};
use crate::guide::shared::{self, Titles};
use crate::text::{Text, tr};

pub(super) static GUIDE: Guide = Guide {
    wizard: &crate::wizards::crane_rope::WIZARD,
    stages: &[&DUTY, &REEVING, &ROPE, &DRUM, &crane_plate::PLATE, &LIFE, &MOTOR, &hook::STAGE, &RULES],
    card: cards::crane,
    picture: |sheet| if is_installed(sheet) { figure(sheet, "reeving.drawing") } else { pictures::crane(sheet) },
    title: |sheet| if is_installed(sheet) { crane_plate::TITLES.of(sheet) } else { TITLES.of(sheet) },
    headline: |sheet| if is_installed(sheet) { crane_plate::headline(sheet) } else { shared::life_headline(sheet) },
    parts: &[
        &crane_plate::GREATEST_LOAD,
        &crane_plate::FACTOR,
        &shared::LIFE,
        &shared::ROPE,
        &FALLS,
        &shared::DRUM,
        &shared::SHEAVES,
        &shared::MOTOR,
        &shared::GEARS,
        &shared::BRAKE,
        &hook::HOOK,
    ],
    not_calculated,
    describes_what_exists: is_installed,
    concessions: &[
        Concession { id: "load", label: tr!("Lift at most {0}") },
        Concession { id: "lift.speed", label: tr!("Lift no faster than {0}") },
    ],
    sayings: &[
        Saying { ids: &["reeving.ratio"], words: tr!("Use {0} falls for each rope end") },
        Saying { ids: &["rope.count"], words: tr!("Wind {0} rope ends on the drum") },
    ],
};

static TITLES: Titles = Titles { pass: tr!("This hoist passes"), fail: tr!("This hoist fails") };

static DUTY: Stage = Stage {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    question: tr!("What must it lift?"),
    is_for: is_a_design,
    holds: Holds::Pages(&["duty"]),
    asks: &[ask("load").label(tr!("Load")), ask("lift.height"), shared::SPEED, shared::BASIS],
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
    holds: Holds::Pages(&["reeving"]),
    asks: &[
        ask("reeving.ratio").label(tr!("Falls for each rope end")).hint(tr!("More falls: less pull, more bends.")),
        ask("rope.count").label(tr!("Rope ends on the drum")).hint(tr!("2 is a twin reeving.")),
        ask("reeving.guide_sheaves"),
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
    holds: Holds::Pages(&["rope"]),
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
    holds: Holds::Pages(&["drum"]),
    asks: &[
        ask("drum.diameter").hint(tr!("A larger one makes the rope last longer.")),
        ask("sheave.diameter"),
        ask("drum.layers"),
    ],
    short_answer: |sheet| shared::diameter(sheet, "drum.diameter"),
    headline: shared::drum_headline,
    facts: &[&shared::SHEAVES, &shared::LIFE],
    picture: |sheet| figure(sheet, "drum.drawing"),
    ..Stage::PLAIN
};

static LIFE: Stage = Stage {
    id: "life",
    title: tr!("Rope life"),
    question: tr!("How long will the rope last?"),
    holds: Holds::Pages(&["life", "methods"]),
    asks: &[
        shared::LIFE_REQUIRED,
        shared::CYCLES_A_DAY,
        ask("life.spectrum").label(tr!("Loads really lifted")).hint(tr!("Optional, such as: 5 t × 20; 2 t × 80")),
    ],
    short_answer: shared::life,
    headline: shared::life_headline,
    picture: pictures::life,
    folds: &[
        shared::LIVES_COMPARED,
        Fold { id: "longer", title: tr!("What would make it last longer"), sections: &["remedies"] },
        Fold { id: "mix", title: tr!("Over the loads really lifted"), sections: &["spectrum"] },
        Fold { id: "study", title: tr!("Other loads and sheaves"), sections: &["study"] },
    ],
    ..Stage::PLAIN
};

static MOTOR: Stage = Stage {
    id: "motor",
    title: tr!("Motor and brake"),
    question: tr!("What drives it, and what holds it?"),
    holds: Holds::Pages(&["motor"]),
    asks: &[ask("motor.power"), ask("gearbox.ratio"), ask("brake.type")],
    short_answer: shared::motor_power,
    headline: shared::motor_headline,
    facts: &[&shared::GEARS, &shared::BRAKE, &shared::SPEED_REACHED],
    picture: pictures::drive,
    ..Stage::PLAIN
};

const RULE_SECTIONS: &[&str] = &["iso", "indonesia"];

static RULES: Stage = Stage {
    id: "rules",
    title: tr!("Rules"),
    question: tr!("Which rules must it meet?"),
    is_for: is_a_design,
    holds: Holds::Pages(&["rules"]),
    asks: &[ask("rules.iso"), ask("iso.group"), ask("rules.indonesia")],
    short_answer: |sheet| shared::rules_in_force(sheet, RULE_SECTIONS),
    headline: |sheet| shared::rules_headline(sheet, RULE_SECTIONS),
    ..Stage::PLAIN
};

fn not_calculated(sheet: &Sheet) -> Text {
    if is_installed(sheet) {
        crane_plate::NOT_CALCULATED
    } else if is_chosen(sheet, "parts.hook", "true") {
        tr!("The hook block's guards and bolts, structure, stability, wind and controls.")
    } else {
        tr!("The hook, rope fastenings, drum shaft, structure, stability, wind and controls.")
    }
}
