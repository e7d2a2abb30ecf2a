//! One inspection of a rope: keep it, or discard it.

use super::hook_inspection;
use crate::calc::locale::{listed, phrase};
use crate::calc::{Message, Sheet, Verdict, message};
use crate::figures::cards;
use crate::guide::checks::{check_name, failures};
use crate::guide::outline::{Guide, Headline, Holds, Row, Stage, ask};
use crate::guide::pictures;
use crate::guide::reading::{bare, chosen_label, is_chosen, number, quantity, shown};
use crate::guide::shared::{self, Titles};
use crate::text::{Text, tr};
use crate::wizards::inspection_record::stops_the_machine_alone;

pub(super) static GUIDE: Guide = Guide {
    wizard: &crate::wizards::inspection::WIZARD,
    stages: &[&ROPE, &MEASURED, &DAMAGE, &hook_inspection::STAGE, &RECORD],
    card: cards::inspection,
    picture: pictures::inspected_rope,
    title,
    headline: decision,
    parts: &[&shared::ROPE, &SMALLEST, &LOSS, &IN_6D, &IN_30D, &hook_inspection::OPENING, &hook_inspection::WEAR],
    not_calculated: |_| tr!("End fastenings, grooves, waviness, local thinning, and several lesser faults together."),
    describes_what_exists: |_| true,
    concessions: &[],
    sayings: &[],
};

static TITLES: Titles = Titles { pass: tr!("This rope may stay"), fail: tr!("Discard this rope") };

static SMALLEST: Row = Row { label: tr!("Smallest diameter"), value: smallest };
static LOSS: Row = Row {
    label: tr!("Loss of diameter"),
    value: |sheet| Some(phrase("{0}\u{a0}%", [quantity(sheet, "inspection.diameter_loss")?])),
};
static IN_6D: Row = Row {
    label: tr!("Broken wires in 6 d"),
    value: |sheet| broken(sheet, "inspection.broken_6d", "inspection.limit_6d"),
};
static IN_30D: Row = Row {
    label: tr!("Broken wires in 30 d"),
    value: |sheet| broken(sheet, "inspection.broken_30d", "inspection.limit_30d"),
};

static ROPE: Stage = Stage {
    id: "rope",
    title: tr!("The rope"),
    question: tr!("Which rope is it?"),
    holds: Holds::Sections(&["rope"]),
    asks: &[
        ask("inspection.serves"),
        ask("inspection.date"),
        ask("rope.diameter"),
        shared::ROPE_CLASS,
        shared::ROPE_CORE,
        shared::OUTER_WIRES,
        shared::RESISTS_ROTATION,
        shared::SEALE,
        ask("inspection.winding"),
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
    holds: Holds::Sections(&["measured", "lift_rope"]),
    asks: &[
        ask("inspection.diameters").hint(tr!("With semicolons between: 15.8; 15.6")),
        ask("inspection.broken_6d").hint(tr!("At the worst place")),
        ask("inspection.broken_30d").hint(tr!("0 if there are none")),
        ask("inspection.valley_breaks"),
        ask("inspection.adjacent_breaks"),
        ask("inspection.swelling"),
        ask("inspection.hook"),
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
    holds: Holds::Sections(&["damage"]),
    asks: &[
        ask("inspection.broken_strand"),
        ask("inspection.kink"),
        ask("inspection.birdcage"),
        ask("inspection.core_protrusion"),
        ask("inspection.heat_damage"),
        ask("inspection.pitting"),
        ask("inspection.slack_wires"),
        ask("inspection.internal_corrosion"),
    ],
    short_answer: marked,
    headline: decision,
    ..Stage::PLAIN
};

static RECORD: Stage = Stage {
    id: "record",
    title: tr!("Identity and action"),
    question: tr!("Machine, action and next date"),
    holds: Holds::Sections(&["record"]),
    asks: &[
        ask("inspection.machine"),
        ask("inspection.rope_name").hint(tr!("Such as: certificate 2417")),
        ask("inspection.place").hint(tr!("Such as: 6 m above the hook block")),
        ask("inspection.notes"),
        ask("inspection.inspector"),
        ask("inspection.action"),
        ask("inspection.next_date"),
    ],
    short_answer: |sheet| chosen_label(sheet, "inspection.action"),
    headline: decision,
    ..Stage::PLAIN
};

fn title(sheet: &Sheet) -> Text {
    let of_the_machine = stops_the_machine_alone(sheet).then_some(tr!("Stop this machine"));
    of_the_machine.or_else(|| hook_inspection::title(sheet)).unwrap_or_else(|| TITLES.of(sheet))
}

fn decision(sheet: &Sheet) -> Option<Headline> {
    let verdict = Some(sheet.verdict()).filter(|verdict| *verdict != Verdict::NotEvaluable)?;
    let sentence = match listed(failures(sheet).into_iter().map(check_name)) {
        Some(reasons) => message!("Not met: {0}.", reasons),
        None => message!("No limit for discard is reached."),
    };
    let of_the_machine = stops_the_machine_alone(sheet).then_some(tr!("This machine"));
    let headline = Headline::words(
        of_the_machine.or_else(|| hook_inspection::subject(sheet)).unwrap_or(tr!("This rope")),
        sheet.name_of(verdict),
    );
    Some(Headline { verdict: Some(verdict), ..headline.saying(Some(sentence)) })
}

/// What to look for, before anything has been counted.
fn limits(sheet: &Sheet) -> Option<Headline> {
    // A lift's rope has further limits, which may be reached before these.
    if is_chosen(sheet, "inspection.serves", "lift") {
        return shared::rope_headline(sheet);
    }
    let figure = message!("{0} broken wires", quantity(sheet, "inspection.limit_6d")?);
    let sentence = message!(
        "In any {0} of rope; or {1} in any {2}.",
        quantity(sheet, "inspection.length_6d")?,
        quantity(sheet, "inspection.limit_30d")?,
        quantity(sheet, "inspection.length_30d")?
    );
    Some(Headline::words(tr!("It is discarded at"), figure).saying(Some(sentence)))
}

fn smallest(sheet: &Sheet) -> Option<Message> {
    shown(sheet, "inspection.smallest_diameter")
}

fn broken(sheet: &Sheet, count_id: &str, limit_id: &str) -> Option<Message> {
    Some(message!("{0}; discard at {1}", quantity(sheet, count_id)?, quantity(sheet, limit_id)?))
}

fn marked(sheet: &Sheet) -> Option<Message> {
    let seen = number(sheet, "inspection.damage")? + number(sheet, "inspection.corrosion")?;
    Some(if seen > 0.0 { message!("{0} marked", bare(seen)) } else { message!("None marked") })
}
