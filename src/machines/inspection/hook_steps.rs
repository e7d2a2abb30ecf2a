//! The hook's part of an inspection.

use crate::calc::locale::phrase;
use crate::calc::{Message, Sheet, Verdict, message};
use crate::rules::hook_inspection;
use crate::steps::outline::{Headline, Holds, Row, Stage, ask};
use crate::steps::reading::quantity;
use crate::text::{Text, tr};

pub(super) static OPENING: Row = Row {
    label: tr!("Growth of the hook's opening"),
    value: |sheet| {
        let [growth, limit] =
            [hook_inspection::GROWTH.id(), hook_inspection::GROWTH_LIMIT.id()].map(|id| quantity(sheet, id));
        Some(message!("{0}; discard at {1}", growth?, limit?))
    },
};
pub(super) static WEAR: Row = Row {
    label: tr!("Wear of the hook"),
    value: |sheet| Some(phrase("{0}\u{a0}%", [quantity(sheet, hook_inspection::WEAR.id())?])),
};

pub(super) static STAGE: Stage = Stage {
    id: "hook",
    title: tr!("The hook"),
    question: tr!("And the hook?"),
    holds: Holds::Sections(&[&hook_inspection::SECTION]),
    asks: &[
        ask(hook_inspection::OPENING_NEW.id()).label(tr!("Opening when new")),
        ask(hook_inspection::OPENING.id()).label(tr!("Opening now")),
        ask(hook_inspection::DEPTH_NEW.id()).label(tr!("Depth under the load when new")),
        ask(hook_inspection::DEPTH.id()).label(tr!("Depth under the load now")),
        ask(hook_inspection::CRACK.id()),
        ask(hook_inspection::TWIST.id()),
        ask(hook_inspection::LATCH.id()),
    ],
    short_answer: |sheet| Some(decision(sheet)),
    headline: |sheet| {
        let has_news =
            verdict(sheet).map_or(sheet.verdict() != Verdict::NotEvaluable, |own| own != Verdict::NotEvaluable);
        has_news.then(|| Headline { verdict: verdict(sheet), ..Headline::words(tr!("The hook"), decision(sheet)) })
    },
    facts: &[&OPENING, &WEAR],
    ..Stage::PLAIN
};

/// None where the record says nothing of the hook.
fn verdict(sheet: &Sheet) -> Option<Verdict> {
    sheet.checks.iter().filter(|check| *check.section == hook_inspection::SECTION).map(|check| check.verdict).max()
}

fn rope_fails(sheet: &Sheet) -> bool {
    sheet.checks.iter().any(|check| *check.section != hook_inspection::SECTION && check.verdict == Verdict::Fail)
}

fn decision(sheet: &Sheet) -> Message {
    verdict(sheet).map_or(tr!("Not inspected"), sheet.wizard.verdict_name).into()
}

/// The record's verdict as a sentence, where the hook has a part in it.
pub(super) fn title(sheet: &Sheet) -> Option<Text> {
    match verdict(sheet)? {
        Verdict::Fail if rope_fails(sheet) => Some(tr!("Discard this rope and the hook")),
        Verdict::Fail => Some(tr!("Discard the hook")),
        _ => (sheet.verdict() == Verdict::Pass).then_some(tr!("This rope and the hook may stay")),
    }
}

/// What the record's verdict is of, where that is not the rope alone.
pub(super) fn subject(sheet: &Sheet) -> Option<Text> {
    match (verdict(sheet)? == Verdict::Fail, rope_fails(sheet)) {
        (true, false) => Some(tr!("The hook")),
        (false, true) => None,
        _ => Some(tr!("Rope and hook")),
    }
}
