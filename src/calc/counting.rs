//! How far an entry counts, by its input's nature. No part knows of this.

use super::check::Verdict;
use super::define::Id;
use super::field::{Field, Value};
use super::locale::{Argument, Message, message, phrase};
use super::nature::{Nature, Safer};
use super::sheet::{Item, Note, NoteKind, Sheet};
use crate::text::{Text, tr};

/// For a value that was copied from the screen, rounded.
pub(super) const ROUNDING: f64 = 1e-3;

pub(crate) static NOT_USED: Text =
    tr!("This design has no use for this entry, so a pass would not be about it. Clear it, or choose its part.");

/// Where a calculation requires an entry, Katrol has no figure of its own to hold it against.
pub(super) fn counts_alone(sheet: &Sheet, field: &Field) -> bool {
    match field.input.nature {
        Nature::Derived => field.is_required,
        Nature::Property(_) if field.input.cuts_both_ways && !is_bold(field) => field.is_required,
        Nature::Property(owners) => field.is_required || is_any_entered(sheet, field, owners),
        _ => true,
    }
}

fn is_any_entered(sheet: &Sheet, field: &Field, ids: &[&'static str]) -> bool {
    let is_entered = |id: Id| sheet.fields.iter().any(|other| other.entry.is_some() && other.id.text() == id.text());
    ids.iter().any(|id| is_entered(field.id.sibling(id)))
}

/// A load or a part that the calculation passed over bars a pass. Any other verdict stands as it is.
pub(super) fn refuse_dropped_entries(sheet: &mut Sheet) {
    let is_dropped = |field: &&Field| {
        let is_idle = !field.used && field.input.nature.must_take_effect() && field.is_changed();
        is_idle && !is_any_entered(sheet, field, field.input.gives_way_to)
    };
    let dropped: Vec<Id> = sheet.fields.iter().filter(is_dropped).map(|field| field.id).collect();
    if !dropped.is_empty() && sheet.verdict() == Verdict::Pass {
        for field in sheet.fields.iter_mut().filter(|field| dropped.contains(&field.id)) {
            field.refuse(&NOT_USED);
            field.used = true;
        }
    }
}

/// One line names every entry that counts, and is less cautious than its source.
pub(super) fn name_bold_entries(sheet: &mut Sheet) {
    let is_named = |field: &&Field| field.used && is_bold(field) && counts_alone(sheet, field);
    let bold: Vec<&Field> = sheet.fields.iter().filter(is_named).collect();
    if let Some((first, list)) = bold.first().map(|field| field.id).zip(against_the_usual(sheet, &bold)) {
        let warning = message!("The verdict rests on entries that are bolder than usual: {0}.", list);
        note_at(sheet, first, NoteKind::Warning, warning);
    }
}

fn is_bold(field: &Field) -> bool {
    let Some(side) = field.input.safer.filter(|_| field.entry.is_some()) else { return false };
    let number = |value: Option<&Value>| match value? {
        Value::Number(number) => Some(*number),
        Value::Choice(place) => Some(*place as f64),
        _ => None,
    };
    number(field.value()).zip(number(field.usual().as_ref())).is_some_and(|(typed, usual)| match side {
        Safer::Higher => typed < usual * (1.0 - ROUNDING),
        Safer::Lower => typed > usual * (1.0 + ROUNDING),
    })
}

/// Each entry with its name and the value that it replaces. None if there are none.
pub(super) fn against_the_usual(sheet: &Sheet, fields: &[&Field]) -> Option<Message> {
    let described = |field: &&Field| {
        let shown = |value: Option<&Value>| match value? {
            Value::Number(number) => Some(Argument::Quantity(Some(*number), field.input.term.kind)),
            Value::Choice(place) => Some(field.input.choices()[*place].label.into()),
            _ => None,
        };
        let (_, section) = sheet.wizard.place_of(field.id)?;
        let (name, typed) = (section.name_of(&field.input.term), shown(field.value())?);
        let usual = sheet.fields.iter().find(|same| same.id == field.id).and_then(Field::usual);
        Some(match shown(usual.as_ref()) {
            Some(usual) => message!("{0} {1} in place of {2}", name, typed, usual),
            None => phrase("{0} {1}", [name.into(), typed]),
        })
    };
    fields.iter().filter_map(described).reduce(|list, next| phrase("{0}; {1}", [list.into(), next.into()]))
}

/// Puts the note first in the section of this field.
pub(super) fn note_at(sheet: &mut Sheet, field: Id, kind: NoteKind, message: Message) {
    if let Some((_, section)) = sheet.wizard.place_of(field) {
        sheet.items.insert(0, (section, Item::Note(Note { kind, message })));
    }
}
