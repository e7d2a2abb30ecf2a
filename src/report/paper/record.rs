//! One inspection, on one page.

use super::{checks, frame, front, room, unverified};
use crate::calc::field::{Field, Value};
use crate::calc::input::Domain;
use crate::calc::{Input, Kind, Locale, Sheet, Verdict};
use crate::machines::inspection::record::{ACTION, MACHINE, MECHANISM, NEXT_DATE, NOTES, PLACE, ROPE_NAME, SECTION};
use crate::project::Project;
use crate::report::document::{Block, Tone};
use crate::report::piece::{Fact, Piece};
use crate::report::{entries, summary};
use crate::site::inspections;
use crate::text::tr;

const LIFE: &str = "inspection.life";
/// The title block has the date, `service` the life, and the hook's readings show that it was inspected.
const SAID_ELSEWHERE: [&str; 3] = ["inspection.date", LIFE, "inspection.hook"];
/// It serves only a comparison with Rudenko's count, which decides nothing on site.
const FOR_THE_TEXTBOOK: &str = "inspection.static_factor";

/// With its signatures, in the share of a page that is `free`.
pub fn page(project: &Project, index: usize, free: f64, locale: Locale) -> Vec<Piece> {
    let sheet = project.inspection_sheet(index);
    let verdict = front::verdict(&sheet, tr!("Not covered"), locale);
    let warnings = summary::warning_texts(&sheet, locale).into_iter();
    let heading = lines(&sheet, &[&MACHINE, &MECHANISM, &ROPE_NAME, &PLACE, &ACTION, &NEXT_DATE], locale);
    // "Keep" is never read before what qualifies it, such as a later inspection that discarded the rope.
    let mut pieces: Vec<Piece> = match sheet.verdict() {
        Verdict::Pass => warnings.map(Piece::Alert).chain([heading, verdict]).collect(),
        _ => [heading, verdict]
            .into_iter()
            .chain(warnings.map(|text| Block::Paragraph(Tone::Warning, text).into()))
            .collect(),
    };
    let found = entries::listed(&sheet).into_iter().filter(|listed| listed.section != SECTION.title);
    let found = found.map(|listed| listed.field).filter(|field| !is_left_out(&sheet, field));
    let (unmarked, fields): (Vec<_>, Vec<_>) = found.partition(|field| is_unmarked(field));
    pieces.push(Piece::Label(locale.text(tr!("The rope, and what was found")).into()));
    pieces.extend(front::facts(&sheet, &fields, service(&sheet, locale), locale));
    let mut checks = checks::by_section(&sheet, |_| true, locale);
    checks.groups.iter_mut().for_each(|group| group.title = None);
    pieces.push(Piece::Checks(checks));
    let names: Vec<&str> = unmarked.iter().map(|field| locale.text(field.input.term.name)).collect();
    let unmarked = (!names.is_empty()).then(|| locale.fill(tr!("Not marked: {0}."), &[&names.join("; ")]));
    let mut remarks = Vec::from_iter(notes(&sheet, locale));
    remarks.extend(unmarked.map(|text| Block::Paragraph(Tone::Aside, text).into()));
    remarks.extend(unverified::in_brief(&sheet, locale));
    let closing = [summary::small_print(&sheet, locale), frame::signatures(project, locale)].map(Piece::from);
    pieces.extend(ending(trend(project, index, locale), remarks, &closing, free - room::pages(&pieces)));
    pieces
}

/// Where room is short the signatures move up beside the trend. Then the trend goes, since it is no finding.
fn ending(trend: Option<Block>, remarks: Vec<Piece>, closing: &[Piece], free: f64) -> Vec<Piece> {
    let plain = [&remarks, closing].concat();
    let Some(trend) = trend else { return plain };
    let beside = |right| vec![Piece::Beside { left: vec![trend.clone().into()], right }];
    let layouts = [[&beside(remarks), closing].concat(), beside(plain.clone())];
    layouts.into_iter().find(|layout| room::pages(layout) <= free).unwrap_or(plain)
}

/// A count is the value of its own check.
fn is_left_out(sheet: &Sheet, field: &Field) -> bool {
    let is_checked = sheet.checks.iter().any(|check| check.id == field.id && check.gap.is_none());
    let is_count = field.input.term.kind == Kind::Count && is_checked;
    let is_said = is_count || SAID_ELSEWHERE.iter().any(|id| field.id.is(id));
    field.problem().is_none() && (is_said || field.id.is(FOR_THE_TEXTBOOK))
}

fn is_unmarked(field: &Field) -> bool {
    matches!(field.input.domain, Domain::Switch) && field.value() == Some(&Value::Choice(0))
}

/// An empty one is printed too, so that its lack shows.
fn lines(sheet: &Sheet, inputs: &[&Input], locale: Locale) -> Piece {
    let fields = inputs.iter().filter_map(|input| sheet.field(input.term.id));
    let fact = |field: &Field| Fact {
        name: locale.text(field.input.term.name).into(),
        value: entries::entered_value(field, locale),
    };
    Piece::Facts(fields.map(fact).collect())
}

/// Run together, so that many short lines cannot push the signatures off the page.
fn notes(sheet: &Sheet, locale: Locale) -> Option<Piece> {
    let text = sheet.field(NOTES.term.id)?.entry.as_deref()?;
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let paragraph = format!("{}: {}", locale.text(NOTES.term.name), lines.join(" / "));
    (!lines.is_empty()).then(|| Block::Paragraph(Tone::Plain, paragraph).into())
}

/// What is worked out for the reader, and decides nothing.
fn service(sheet: &Sheet, locale: Locale) -> Vec<Fact> {
    let fact = |id| {
        let (term, value) = match (sheet.step(id), sheet.field(id)) {
            (Some(step), _) => (step.term, step.value.ok()?),
            (None, field) => {
                let Value::Number(value) = field?.value()? else { return None };
                (&field?.input.term, *value)
            }
        };
        Some(Fact { name: locale.text(term.name).into(), value: locale.quantity_with_digits(value, term.kind, 3) })
    };
    [LIFE, "inspection.months", "inspection.life_used"].into_iter().filter_map(fact).collect()
}

/// None before the rope's second inspection.
pub fn trend(project: &Project, index: usize, locale: Locale) -> Option<Block> {
    let caption = tr!("How near each limit this rope has come");
    Some(Block::Figure {
        id: "inspection.trend".into(),
        caption: locale.text(caption).into(),
        drawing: inspections::trend(&project.records(), index, locale)?,
    })
}
