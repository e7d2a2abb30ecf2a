//! The lift: a design for passengers or freight, or the ropes of one that is installed.

use super::{traffic_steps, well_steps};
use crate::calc::locale::{alone, listed, phrase};
use crate::calc::unit::MM;
use crate::calc::{Message, Section, Sheet, message};
use crate::drive::{braking, gearbox, motor};
use crate::elements::{bearing, shaft, worm_gear};
use crate::figures::cards;
use crate::rope::winding::{sheave, traction_sheave, winder};
use crate::rope::{reeving, rope_drive, strength, wire_rope};
use crate::rules::{en81, en81_traction, indonesia_lift};
use crate::steps::checks::ranked;
use crate::steps::outline::{Concession, Guide, Headline, Holds, Picture, Row, Saying, Stage, ask};
use crate::steps::pictures;
use crate::steps::reading::{
    bare, built_length, check_of, chosen, figure, is_chosen, is_entered, mass, number, quantity, rounded_down, shown,
};
use crate::steps::shared::{self, Titles};
use crate::structure::traffic::building;
use crate::structure::well::{car_rails, governor, safety_gear};
use crate::structure::{buffer, car, counterweight};
use crate::text::tr;

pub(crate) static GUIDE: Guide = Guide {
    wizard: &crate::machines::elevator::WIZARD,
    stages: &[
        &DUTY,
        &CAR,
        &ROPES,
        &SHEAVES,
        &LIFE,
        &MOTOR,
        &GEARS,
        &BUFFERS,
        &well_steps::SAFETY_GEAR,
        &well_steps::RAILS,
        &RULES,
    ],
    card: cards::lift,
    picture: whole_lift,
    title: |sheet| if is_installed(sheet) { INSTALLED_TITLES.of(sheet) } else { TITLES.of(sheet) },
    headline,
    parts: &[
        &traffic_steps::LIFTS,
        &CAR_SIZE,
        &COUNTERWEIGHT,
        &shared::ROPE,
        &shared::LIFE,
        &TRACTION_SHEAVE,
        &shared::DRUM,
        &shared::MOTOR,
        &shared::GEARS,
        &shared::BRAKE,
        &well_steps::GEAR,
        &well_steps::CAR_RAILS,
        &well_steps::ENDS,
    ],
    describes_what_exists: is_installed,
    concessions: &[
        Concession { id: car::PERSONS.id(), label: tr!("Carry at most {0} persons") },
        Concession { id: car::LOAD.id(), label: tr!("Carry at most {0}") },
        Concession { id: car::SPEED.id(), label: tr!("Travel no faster than {0}") },
    ],
    sayings: &[
        Saying { ids: &[reeving::RATIO.id()], words: tr!("Use {0}:1 roping") },
        Saying { ids: &[car_rails::COUNT.id_in(&wire_rope::SECTION)], words: tr!("Use {0} ropes") },
    ],
};

static TITLES: Titles = Titles { pass: tr!("This lift passes"), fail: tr!("This lift fails") };
static INSTALLED_TITLES: Titles =
    Titles { pass: tr!("These ropes pass by calculation"), fail: tr!("These ropes fail") };

static LOAD: Row = Row { label: tr!("Rated load"), value: |sheet| mass(sheet, car::LOAD.id()).map(alone) };
static CAR_SIZE: Row = Row { label: tr!("Car"), value: car_size };
static COUNTERWEIGHT: Row = Row { label: tr!("Counterweight"), value: counterweight };
static TRACTION_SHEAVE: Row =
    Row { label: tr!("Traction sheave"), value: |sheet| shared::diameter(sheet, rope_drive::TRACTION.id()) };
static TRACTION_SHAFT: Row = Row {
    label: tr!("Traction sheave shaft"),
    value: |sheet| {
        shared::shaft(
            sheet,
            shaft::DIAMETER.id_in(&winder::TRACTION_SHAFT),
            bearing::BEARING.id_in(&winder::TRACTION_SHAFT),
        )
    },
};

static DUTY: Stage = Stage {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    question: tr!("What must it carry?"),
    question_on_site: Some(tr!("What does the lift's plate say?")),
    holds: Holds::Pages(&[super::DUTY_PAGE.id]),
    asks: &[
        ask(building::USE.id()),
        ask(car::FLOORS.id()).when(traffic_steps::is_on),
        ask(building::POPULATION.id()),
        ask(car::PERSONS.id()).when(is_for_passengers),
        ask(car::LOAD.id()).when(|sheet| !is_for_passengers(sheet)),
        ask(car::FLOORS.id()).when(|sheet| !is_installed(sheet) && !traffic_steps::is_on(sheet)),
        ask(car::HEIGHT.id()).when(|sheet| !traffic_steps::is_on(sheet)),
        shared::SPEED,
        shared::BASIS,
    ],
    short_answer: shared::job,
    headline: |sheet| traffic_steps::headline(sheet).or_else(|| headline(sheet)),
    facts: &[&traffic_steps::INTERVAL, &traffic_steps::CAPACITY, &LOAD, &shared::ROPE, &TRACTION_SHEAVE, &shared::DRUM],
    picture: whole_lift,
    ..Stage::PLAIN
};

static CAR: Stage = Stage {
    id: "car",
    title: tr!("Car and roping"),
    question: tr!("How does the car hang?"),
    holds: Holds::Pages(&[super::CAR_PAGE.id]),
    asks: &[
        ask(super::DRIVE.id()),
        ask(reeving::RATIO.id()).label(tr!("Roping")).hint(tr!("1 for 1:1. 2 for 2:1, with a sheave on the car.")),
        ask(car::MASS.id()),
        ask(counterweight::BALANCE.id()).when(|sheet| !is_installed(sheet)),
        ask(safety_gear::MASS.id_in(&counterweight::SECTION))
            .when(is_installed)
            .hint(tr!("With this and the wrap, traction is checked too.")),
    ],
    short_answer: |sheet| listed(car_size(sheet).into_iter().chain(roping(sheet))),
    headline: |sheet| match car_size(sheet) {
        Some(size) => Some(Headline::words(tr!("The car's floor"), size)),
        None => Some(Headline::words(tr!("Roping"), roping(sheet)?)),
    },
    facts: &[&COUNTERWEIGHT, &shared::ROPE_PULL],
    picture: pictures::roping,
    ..Stage::PLAIN
};

static ROPES: Stage = Stage {
    id: "rope",
    title: tr!("Ropes"),
    question: tr!("Which ropes, and how many?"),
    question_on_site: Some(tr!("Which ropes are fitted?")),
    holds: Holds::Pages(&[super::ROPE_PAGE.id]),
    judged_by: shared::ROPE_FACTORS,
    asks: &[
        shared::ROPE_DIAMETER,
        ask(car_rails::COUNT.id_in(&wire_rope::SECTION)),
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

static SHEAVES: Stage = Stage {
    id: "sheaves",
    title: tr!("Drum and sheaves"),
    question: tr!("What do the ropes run over?"),
    holds: Holds::Pages(&[super::SHEAVES_PAGE.id]),
    asks: &[
        ask(rope_drive::TRACTION.id()),
        ask(rope_drive::DRUM.id()),
        ask(governor::SHEAVE.id_in(&sheave::SECTION)),
        ask(traction_sheave::FORM.id()),
        ask(governor::GROOVE.id_in(&traction_sheave::SECTION)).when(is_installed),
        ask(traction_sheave::UNDERCUT.id()).when(is_installed),
        ask(traction_sheave::WRAP.id()).when(is_installed),
    ],
    short_answer: |sheet| {
        shared::diameter(sheet, rope_drive::TRACTION.id()).or(shared::diameter(sheet, rope_drive::DRUM.id()))
    },
    headline: |sheet| traction_headline(sheet).or(shared::drum_headline(sheet)),
    facts: &[&shared::SHEAVES, &shared::LIFE],
    picture: |sheet| pictures::traction_sheave(sheet).or(figure(sheet, "drum.drawing")),
    ..Stage::PLAIN
};

static LIFE: Stage = Stage {
    id: "life",
    title: tr!("Rope life"),
    question: tr!("How long will the ropes last?"),
    holds: Holds::Pages(&[super::LIFE_PAGE.id]),
    asks: &[shared::LIFE_REQUIRED, shared::CYCLES_A_DAY],
    short_answer: shared::life,
    headline: shared::life_headline,
    picture: pictures::life,
    folds: &[shared::LIVES_COMPARED],
    ..Stage::PLAIN
};

static MOTOR: Stage = Stage {
    id: "motor",
    title: tr!("Motor and brake"),
    question: tr!("What drives it, and what stops it?"),
    holds: Holds::Pages(&[super::MOTOR_PAGE.id]),
    asks: &[shared::GEARING, ask(motor::POWER.id()), ask(braking::TORQUE.id())],
    short_answer: shared::motor_power,
    headline: shared::motor_headline,
    facts: &[&shared::GEARS, &shared::BRAKE, &shared::SPEED_REACHED],
    picture: pictures::drive,
    ..Stage::PLAIN
};

static GEARS: Stage = Stage {
    id: "gears",
    title: tr!("Gears and shafts"),
    question: tr!("Which gears and shafts?"),
    holds: Holds::Pages(&[super::GEARS_PAGE.id, super::SHAFTS_PAGE.id]),
    asks: &[
        shared::GEARING,
        ask(gearbox::STAGES.id()),
        ask(worm_gear::STARTS.id()),
        ask(shaft::DIAMETER.id_in(&winder::TRACTION_SHAFT)).label(tr!("Diameter of the traction sheave's shaft")),
        shared::DRUM_SHAFT_DIAMETER,
    ],
    short_answer: shared::gearing,
    headline: shared::gearing_headline,
    facts: &[&TRACTION_SHAFT, &shared::DRUM_SHAFT],
    picture: |sheet| pictures::gears(sheet).or(figure(sheet, "drive.train")).or(pictures::drive(sheet)),
    folds: &[shared::DRIVE_TRAIN],
    ..Stage::PLAIN
};

static BUFFERS: Stage = Stage {
    id: "buffers",
    title: tr!("Buffers and pit"),
    question: tr!("What stops it in the pit?"),
    holds: Holds::Pages(&[super::BUFFERS_PAGE.id, super::CLEARANCES_PAGE.id]),
    asks: &[
        ask(safety_gear::TYPE.id_in(&buffer::OF_CAR))
            .label(tr!("Buffer under the car"))
            .hint(tr!("Springs serve up to 1 m/s.")),
        ask(buffer::STROKE.id_in(&buffer::OF_CAR)),
        ask(buffer::COUNT.id_in(&buffer::OF_CAR)),
        ask(car::PIT.id()).when(well_steps::has_clearances),
        ask(car::HEADROOM.id()).when(well_steps::has_clearances),
    ],
    short_answer: buffer,
    headline: buffer_headline,
    facts: &[&well_steps::ENDS],
    picture: pictures::car_buffer,
    folds: &[well_steps::CLEARANCES],
    ..Stage::PLAIN
};

const RULE_SECTIONS: &[&Section] = &[&en81::SECTION, &en81_traction::SECTION, &indonesia_lift::SECTION];

static RULES: Stage = Stage {
    id: "rules",
    title: tr!("Rules"),
    question: tr!("Which rules must it meet?"),
    holds: Holds::Pages(&[super::RULES_PAGE.id]),
    asks: &[ask(en81::SWITCH.id()), ask(indonesia_lift::SWITCH.id())],
    short_answer: |sheet| shared::rules_in_force(sheet, RULE_SECTIONS),
    headline: |sheet| shared::rules_headline(sheet, RULE_SECTIONS),
    ..Stage::PLAIN
};

fn is_installed(sheet: &Sheet) -> bool {
    is_chosen(sheet, super::TASK.id(), "ropes")
}

fn is_for_passengers(sheet: &Sheet) -> bool {
    is_chosen(sheet, super::TASK.id(), "passenger")
}

fn whole_lift(sheet: &Sheet) -> Option<Picture<'_>> {
    figure(sheet, "lift.drawing").or_else(|| pictures::roping(sheet))
}

fn headline(sheet: &Sheet) -> Option<Headline> {
    if is_installed(sheet) { safety_factor(sheet) } else { shared::motor_headline(sheet) }
}

/// By the rule that asks the most of these ropes, or bare where none is in force.
fn safety_factor(sheet: &Sheet) -> Option<Headline> {
    let of = |factor: f64| Headline::words(tr!("Safety factor of the ropes"), alone(bare(rounded_down(factor, 4))));
    let checks = [governor::FACTOR_CHECK.id_in(&en81::SECTION), governor::FACTOR_CHECK.id_in(&indonesia_lift::SECTION)]
        .into_iter()
        .filter_map(|id| check_of(sheet, id));
    let Some(check) = ranked(sheet, checks).into_iter().next() else {
        return number(sheet, strength::STATIC_FACTOR.id()).map(of);
    };
    let [factor, least] = [check.condition.value, check.condition.limit].map(|side| sheet.node(side).value.ok());
    let asked = |least| message!("{0} asks for at least {1}.", check.rule.set.name, bare(least));
    Some(Headline { verdict: Some(check.verdict), ..of(factor?).saying(least.map(asked)) })
}

fn car_size(sheet: &Sheet) -> Option<Message> {
    Some(phrase("{0} × {1}", [quantity(sheet, car::WIDTH.id())?, quantity(sheet, car::DEPTH.id())?]))
}

fn counterweight(sheet: &Sheet) -> Option<Message> {
    let is_known = !is_installed(sheet)
        || is_entered(sheet, safety_gear::MASS.id_in(&counterweight::SECTION))
        || is_entered(sheet, counterweight::BALANCE.id());
    number(sheet, safety_gear::MASS.id_in(&counterweight::SECTION)).filter(|mass| *mass > 0.0 && is_known)?;
    shown(sheet, safety_gear::MASS.id_in(&counterweight::SECTION))
}

fn roping(sheet: &Sheet) -> Option<Message> {
    Some(phrase("{0}:1", [quantity(sheet, reeving::RATIO.id())?]))
}

fn traction_headline(sheet: &Sheet) -> Option<Headline> {
    let groove = chosen(sheet, traction_sheave::FORM.id()).map(|groove| message!("Grooves: {0}.", groove.label));
    Some(Headline::measure(TRACTION_SHEAVE.label, number(sheet, rope_drive::TRACTION.id())?, &MM).saying(groove))
}

fn buffer(sheet: &Sheet) -> Option<Message> {
    Some(match number(sheet, buffer::COUNT.id_in(&buffer::OF_CAR)).filter(|springs| *springs > 1.0) {
        Some(springs) => message!("{0} springs", bare(springs)),
        None => chosen(sheet, safety_gear::TYPE.id_in(&buffer::OF_CAR))?.label.into(),
    })
}

fn buffer_headline(sheet: &Sheet) -> Option<Headline> {
    let stroke = built_length(sheet, buffer::STROKE.id_in(&buffer::OF_CAR));
    let sentence = stroke.map(|stroke| message!("With a stroke of {0}.", stroke));
    Some(Headline::words(tr!("Under the car"), buffer(sheet)?).saying(sentence))
}
