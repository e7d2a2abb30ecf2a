//! What was entered, in the unit that it was typed in, and where each value came from.

use crate::calc::field::{self, ENTRY_DIGITS, Field, Value};
use crate::calc::input::Domain;
use crate::calc::unit::Unit;
use crate::calc::{Example, Kind, Locale, Sheet, parse};
use crate::text::{Text, excerpt, tr};

pub const GIVEN: Text = tr!("given");
pub const PINNED: Text = tr!("pinned");
pub(crate) const STARTING: Text = tr!("starting value");
const NOT_VALID: Text = tr!("not valid");

/// The unit of an entry that is one number or a list. A bare number, and an automatic one, take the locale's,
/// or a designation's own.
pub(crate) fn entered_unit(field: &Field, locale: Locale) -> &'static Unit {
    let (kind, text) = (field.input.term.kind, field.entry.as_deref().unwrap_or_default());
    // A saved file records each default, whose unit nobody chose. The job's own read best as they are declared.
    let text = match field.default {
        Some(default) if field.entry.is_none() || text == default => {
            if field.input.main {
                default
            } else {
                ""
            }
        }
        _ => text,
    };
    let typed = match field.input.domain {
        Domain::List => parse::list_items(text).last().copied().unwrap_or_default(),
        Domain::Spectrum => text.split(['×', 'x', 'X', '*', ':', '\t', ';', '\n']).next().unwrap_or_default(),
        _ => text,
    };
    let usual = if field.input.is_a_designation { kind.bare_unit() } else { locale.unit(kind) };
    parse::quantity(typed, kind).ok().and_then(|typed| typed.unit).unwrap_or(usual)
}

/// The value in force, or in quotation marks an entry that cannot be used.
pub fn entered_value(field: &Field, locale: Locale) -> String {
    if let Some(text) = field.verbatim() {
        return text.into();
    }
    let unit = entered_unit(field, locale);
    let quantity = |value: &f64| locale.in_unit(*value, unit, ENTRY_DIGITS);
    let lifts = |(load, count): &(f64, f64)| {
        format!("{} × {}", quantity(load), locale.number(*count, Kind::Number, ENTRY_DIGITS))
    };
    match (field.value(), &field.entry) {
        (Some(Value::Number(value)), _) => quantity(value),
        (Some(Value::List(values)), _) => values.iter().map(quantity).collect::<Vec<_>>().join("; "),
        (Some(Value::Spectrum(rows)), _) => rows.iter().map(lifts).collect::<Vec<_>>().join("; "),
        (Some(value), _) => value.describe(field.input, locale, ENTRY_DIGITS),
        (None, Some(entry)) => {
            // An entry that was read and then refused is stored as an id, or as a day with its year first.
            let read = field::read(entry, field.input).ok();
            let read = read.filter(|value| matches!(value, Value::Choice(_) | Value::Date(_)));
            match read.map(|value| value.describe(field.input, locale, ENTRY_DIGITS)) {
                Some(words) => format!("“{words}” ({})", locale.text(NOT_VALID)),
                None => format!("“{}”", excerpt(entry)),
            }
        }
        (None, None) => crate::calc::locale::NO_VALUE.into(),
    }
}

/// Where a value came from, as far as its field alone can tell.
pub fn standing(field: &Field) -> Text {
    match field.given {
        None => tr!("automatic"),
        Some(Err(_)) if field.entry.is_none() => tr!("not entered"),
        Some(Err(_)) => NOT_VALID,
        _ if field.is_pinned() && !field.input.brief => PINNED,
        _ if field.is_pinned() || field.differs_from_default() => GIVEN,
        // No default stands in for it, so it was typed even if it reads as one.
        _ if field.is_required => GIVEN,
        // The default's value in other words was typed by someone.
        _ if field.entry.as_deref().is_some_and(|entry| Some(entry) != field.default) => GIVEN,
        _ => STARTING,
    }
}

/// As [`standing`], knowing also the numbers that a new project opens with.
pub(crate) fn origin(sheet: &Sheet, field: &Field) -> Text {
    let is_as_in = |example: &Example| {
        example.inputs.iter().any(|(id, entry)| field.id.is(id) && field.entry.as_deref() == Some(entry))
    };
    let is_untouched =
        || field.is_typed.map_or_else(|| ways_in(sheet).any(is_as_in), |is_typed| !is_typed && field.entry.is_some());
    match standing(field) {
        _ if field.problem().is_none() && !is_choice(field) && is_untouched() => STARTING,
        standing if standing == STARTING && field.is_typed == Some(true) => GIVEN,
        standing => standing,
    }
}

fn is_choice(field: &Field) -> bool {
    matches!(field.input.domain, Domain::Options(_))
}

/// The examples that a project of format 1 may have begun as. That names only a published design, so the others are
/// known by their task, and then by how few of their choices and switches it has changed.
fn ways_in(sheet: &Sheet) -> impl Iterator<Item = &Example> {
    let is_for_its_task = |example: &&Example| {
        let named = example.inputs.iter().find(|(id, _)| *id == "task");
        sheet.field("task").is_none_or(|task| match named {
            Some((_, entry)) => task.entry.as_deref() == Some(entry),
            None => !task.differs_from_default(),
        })
    };
    let is_changed = |(id, entry): &&(&str, &str)| {
        let is_option = |field: &&Field| matches!(field.input.domain, Domain::Options(_) | Domain::Switch);
        sheet.field(id).filter(is_option).is_some_and(|field| field.entry.as_deref() != Some(entry))
    };
    let changes = move |example: &Example| example.inputs.iter().filter(is_changed).count();
    let examples = sheet.wizard.examples.iter().filter(|example| example.note.is_none()).filter(is_for_its_task);
    let fewest = examples.clone().map(changes).min();
    examples.filter(move |example| Some(changes(example)) == fewest)
}

/// A field under the title of its section.
pub(crate) struct Listed<'a> {
    pub section: Text,
    pub field: &'a Field,
}

/// Each used field once. Automatic numbers are left to their steps.
pub(crate) fn listed(sheet: &Sheet) -> Vec<Listed<'_>> {
    let mut fields: Vec<Listed> = Vec::new();
    for section in sheet.sections() {
        for field in sheet.fields_in(section) {
            let is_a_step = field.given.is_none()
                && (field.automatic.is_none() || sheet.steps.iter().any(|step| step.id == field.id));
            if !is_a_step && !fields.iter().any(|listed| listed.field.id == field.id) {
                fields.push(Listed { section: section.title, field });
            }
        }
    }
    fields
}
