//! Mending a design that fails, while keeping the job that it has to do and every requirement.

use crate::calc::field::{ENTRY_DIGITS, Field, Value};
use crate::calc::locale::{DIGITS, NO_VALUE};
use crate::calc::{Entries, Locale, Safer, Sheet, Verdict, Wizard};

/// An entry that a redesign released, in the user's language.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub id: String,
    pub name: String,
    pub before: String,
    pub after: String,
}

fn without(entries: &Entries, ids: &[String]) -> Entries {
    let mut kept = entries.clone();
    kept.retain(|id, _| !ids.contains(id));
    kept
}

fn number(field: &Field) -> Option<f64> {
    if let Value::Number(value) = field.value()? { Some(*value) } else { None }
}

/// Whether releasing this entry would make the machine look better than the user took it to be.
fn is_more_cautious(typed: &Field, redesigned: &Sheet) -> bool {
    let automatic = redesigned.field(&typed.id.to_string()).and_then(number);
    let Some((typed_value, automatic)) = number(typed).zip(automatic) else { return false };
    match typed.input.safer {
        Some(Safer::Lower) => typed_value < automatic,
        Some(Safer::Higher) | None => typed_value > automatic,
    }
}

/// Releases these entries, but for the factors and masses among them that were more cautious than their successors.
fn release(before: &Sheet, entries: &Entries, ids: &[String]) -> Entries {
    let mut released = without(entries, ids);
    let after = before.wizard.design(&released);
    for field in before.fields.iter().filter(|field| field.input.follows_sizes() || field.input.negotiable) {
        if let Some(entry) = field.entry.as_ref().filter(|_| is_more_cautious(field, &after)) {
            released.insert(field.id.to_string(), entry.clone());
        }
    }
    released
}

/// Releases every pinned size. Where no size will do, as few choices of design as can be, such as the kind of drive,
/// go back to their defaults as well. [`changes`] lists the outcome.
pub fn redesign(wizard: &'static Wizard, entries: &Entries) -> Entries {
    let before = wizard.design(entries);
    let ids = |wanted: fn(&Field) -> bool| -> Vec<String> {
        before.fields.iter().filter(|field| wanted(field)).map(|field| field.id.to_string()).collect()
    };
    let sizes = ids(|field| !field.input.brief && field.is_pinned());
    let mut choices = ids(|field| !field.input.brief && field.differs_from_default());
    choices.extend(ids(|field| field.input.negotiable && field.is_pinned()));
    let releasing = |choices: &[String]| release(&before, entries, &[&sizes, choices].concat());
    let passes = |choices: &[String]| wizard.design(&releasing(choices)).verdict() == Verdict::Pass;
    if passes(&[]) || !passes(&choices) {
        return releasing(&[]);
    }
    for index in (0..choices.len()).rev() {
        let id = choices.remove(index);
        if !passes(&choices) {
            choices.insert(index, id);
        }
    }
    releasing(&choices)
}

/// Every entry of `before` that `after` lacks or has otherwise, in the order of the form.
pub fn changes(wizard: &'static Wizard, before: &Entries, after: &Entries, locale: Locale) -> Vec<Change> {
    let (old, new) = (wizard.design(before), wizard.design(after));
    let shown = |sheet: &Sheet, id: &str| {
        let field = sheet.fields.iter().find(|field| field.id.is(id) && (field.used || field.entry.is_some()))?;
        let digits = if field.entry.is_some() { ENTRY_DIGITS } else { DIGITS };
        field.value().map(|value| value.describe(field.input, locale, digits)).or(field.entry.clone())
    };
    let mut changes = Vec::new();
    for (id, input) in wizard.distinct_inputs() {
        let key = id.to_string();
        if before.get(&key) == after.get(&key) {
            continue;
        }
        let name = locale.text(input.term.name);
        let part = wizard.place_of(id).filter(|_| id.is_scoped()).map(|(_, section)| locale.text(section.title));
        let [before, after] = [&old, &new].map(|sheet| shown(sheet, &key).unwrap_or(NO_VALUE.into()));
        changes.push(Change {
            id: key,
            name: part.map_or(name.into(), |part| format!("{part}, {name}")),
            before,
            after,
        });
    }
    changes
}

/// Whether there is a design to redo: some size is pinned, and none has to be typed.
pub fn is_possible(sheet: &Sheet) -> bool {
    let is_open = |field: &Field| !field.input.brief && (field.is_pinned() || field.differs_from_default());
    let mut released = Entries::new();
    released.extend(
        sheet
            .fields
            .iter()
            .filter(|field| !is_open(field))
            .filter_map(|field| Some((field.id.to_string(), field.entry.clone()?))),
    );
    sheet.fields.iter().any(is_open) && sheet.wizard.design(&released).bad_fields().next().is_none()
}
