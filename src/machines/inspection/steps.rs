//! One inspection of a rope: keep it, or discard it.

use super::hook_steps;
use super::record::{self, stops_the_machine_alone};
use crate::calc::locale::{listed, phrase};
use crate::calc::{Id, Message, Sheet, Verdict, message};
use crate::figures::cards;
use crate::rules::{hook_inspection, iso4309, iso4344};
use crate::steps::checks::{check_name, failures};
use crate::steps::outline::{Guide, Headline, Holds, Row, Stage, ask};
use crate::steps::pictures;
use crate::steps::reading::{bare, chosen_label, is_chosen, number, quantity, shown};
use crate::steps::shared::{self, Titles};
use crate::text::{Text, tr};

pub(crate) static GUIDE: Guide = Guide {
    wizard: &crate::machines::inspection::WIZARD,
    stages: &[&ROPE, &MEASURED, &DAMAGE, &hook_steps::STAGE, &RECORD],
    card: cards::inspection,
    picture: pictures::inspected_rope,
    title,
    headline: decision,
    parts: &[&shared::ROPE, &SMALLEST, &LOSS, &IN_6D, &IN_30D, &hook_steps::OPENING, &hook_steps::WEAR],
    describes_what_exists: |_| true,
    concessions: &[],
    sayings: &[],
};

static TITLES: Titles = Titles { pass: tr!("This rope may stay"), fail: tr!("Discard this rope") };

static SMALLEST: Row = Row { label: tr!("Smallest diameter"), value: smallest };
static LOSS: Row = Row {
    label: tr!("Loss of diameter"),
    value: |sheet| Some(phrase("{0}\u{a0}%", [quantity(sheet, iso4309::LOSS.id())?])),
};
static IN_6D: Row = Row {
    label: tr!("Broken wires in 6 d"),
    value: |sheet| broken(sheet, iso4309::IN_6D.id(), iso4309::LIMIT_6D.id()),
};
static IN_30D: Row = Row {
    label: tr!("Broken wires in 30 d"),
    value: |sheet| broken(sheet, iso4309::IN_30D.id(), iso4309::LIMIT_30D.id()),
};

static ROPE: Stage = Stage {
    id: "rope",
    title: tr!("The rope"),
    question: tr!("Which rope is it?"),
    holds: Holds::Sections(&[&super::ROPE]),
    asks: &[
        ask(super::SERVES.id()),
        ask(super::DATE.id()),
        ask(super::NOMINAL.id()),
        shared::ROPE_CLASS,
        shared::ROPE_CORE,
        shared::OUTER_WIRES,
        shared::RESISTS_ROTATION,
        shared::SEALE,
        ask(super::WINDING.id()),
    ],
    short_answer: shared::rope,
    headline: limits,
    picture: pictures::inspected_rope,
    ..Stage::PLAIN
};

static MEASURED: Stage = Stage {
    id: "measured",
    title: tr!("Measurements"),
    question: tr!("What do you measure and count?"),
    holds: Holds::Sections(&[&iso4309::MEASURED_SECTION, &iso4344::SECTION]),
    asks: &[
        ask(iso4309::MEASURED.id()).hint(tr!("With semicolons between: 15.8; 15.6")),
        ask(iso4309::IN_6D.id()).hint(tr!("At the worst place")),
        ask(iso4309::IN_30D.id()).hint(tr!("0 if there are none")),
        ask(iso4309::VALLEY.id()),
        ask(iso4344::ADJACENT.id()),
        ask(iso4309::EXAMINED.id()),
        ask(hook_inspection::SWITCH.id()),
    ],
    short_answer: smallest,
    headline: decision,
    facts: &[&LOSS],
    picture: pictures::inspected_rope,
    ..Stage::PLAIN
};

static DAMAGE: Stage = Stage {
    id: "damage",
    title: tr!("Damage"),
    question: tr!("Do you see any of these?"),
    holds: Holds::Sections(&[&iso4309::DAMAGE_SECTION]),
    asks: &[
        ask(iso4309::STRAND.id()),
        ask(iso4309::KINK.id()),
        ask(iso4309::BIRDCAGE.id()),
        ask(iso4309::PROTRUSION.id()),
        ask(iso4309::HEAT.id()),
        ask(iso4309::PITTING.id()),
        ask(iso4309::SLACK.id()),
        ask(iso4309::CORROSION.id()),
    ],
    short_answer: marked,
    headline: decision,
    ..Stage::PLAIN
};

static RECORD: Stage = Stage {
    id: "record",
    title: tr!("Identity and action"),
    question: tr!("Machine, action and next date"),
    holds: Holds::Sections(&[&record::SECTION]),
    asks: &[
        ask(record::MACHINE.id()),
        ask(record::ROPE_NAME.id()).hint(tr!("Such as: certificate 2417")),
        ask(record::PLACE.id()).hint(tr!("Such as: 6 m above the hook block")),
        ask(record::NOTES.id()),
        ask(record::INSPECTOR.id()),
        ask(record::ACTION.id()),
        ask(record::NEXT_DATE.id()),
    ],
    short_answer: |sheet| chosen_label(sheet, record::ACTION.id()),
    headline: decision,
    ..Stage::PLAIN
};

fn title(sheet: &Sheet) -> Text {
    let of_the_machine = stops_the_machine_alone(sheet).then_some(tr!("Stop this machine"));
    of_the_machine.or_else(|| hook_steps::title(sheet)).unwrap_or_else(|| TITLES.of(sheet))
}

fn decision(sheet: &Sheet) -> Option<Headline> {
    let verdict = Some(sheet.verdict()).filter(|verdict| *verdict != Verdict::NotEvaluable)?;
    let sentence = match listed(failures(sheet).into_iter().map(check_name)) {
        Some(reasons) => message!("Not met: {0}.", reasons),
        None => message!("No limit for discard is reached."),
    };
    let of_the_machine = stops_the_machine_alone(sheet).then_some(tr!("This machine"));
    let headline = Headline::words(
        of_the_machine.or_else(|| hook_steps::subject(sheet)).unwrap_or(tr!("This rope")),
        sheet.name_of(verdict),
    );
    Some(Headline { verdict: Some(verdict), ..headline.saying(Some(sentence)) })
}

/// What to look for, before anything has been counted.
fn limits(sheet: &Sheet) -> Option<Headline> {
    // A lift's rope has further limits, which may be reached before these.
    if is_chosen(sheet, super::SERVES.id(), "lift") {
        return shared::rope_headline(sheet);
    }
    let figure = message!("{0} broken wires", quantity(sheet, iso4309::LIMIT_6D.id())?);
    let sentence = message!(
        "In any {0} of rope; or {1} in any {2}.",
        quantity(sheet, iso4309::LENGTH_6D.id())?,
        quantity(sheet, iso4309::LIMIT_30D.id())?,
        quantity(sheet, iso4309::LENGTH_30D.id())?
    );
    Some(Headline::words(tr!("It is discarded at"), figure).saying(Some(sentence)))
}

fn smallest(sheet: &Sheet) -> Option<Message> {
    shown(sheet, iso4309::SMALLEST.id())
}

fn broken(sheet: &Sheet, count_id: Id, limit_id: Id) -> Option<Message> {
    Some(message!("{0}; discard at {1}", quantity(sheet, count_id)?, quantity(sheet, limit_id)?))
}

fn marked(sheet: &Sheet) -> Option<Message> {
    let seen = number(sheet, iso4309::DAMAGE.id())? + number(sheet, iso4309::CORRODED.id())?;
    Some(if seen > 0.0 { message!("{0} marked", bare(seen)) } else { message!("None marked") })
}
