//! What a project is of: its kind of machine, and the published design that it still is.

use super::Project;
use crate::calc::field::{self, Field, Value};
use crate::calc::{Entries, Example, Nature, Sheet, Wizard};
use crate::site::plate::TASK;
use crate::text::{Text, tr};

/// One wizard serves several kinds of machine, which its task tells apart.
pub(crate) fn kind_of(wizard: &Wizard, inputs: &Entries) -> Text {
    match (wizard.id, task(wizard, inputs)) {
        ("crane-rope", Some("design")) => tr!("Crane hoist"),
        ("crane-rope", Some("rope")) => tr!("Rope of an installed crane"),
        ("elevator", Some("passenger")) => tr!("Passenger lift"),
        ("elevator", Some("freight")) => tr!("Freight lift"),
        ("elevator", Some("ropes")) => tr!("Ropes of an installed lift"),
        _ => wizard.name,
    }
}

fn task(wizard: &Wizard, inputs: &Entries) -> Option<&'static str> {
    let (id, input) = wizard.input(TASK)?;
    let entry = inputs.get(TASK).map(String::as_str).or(wizard.default_of(id, input))?;
    let Ok(Value::Choice(place)) = field::read(entry, input) else { return None };
    Some(input.choices()[place].id)
}

impl Project {
    pub(crate) fn kind(&self) -> Text {
        kind_of(self.wizard, &self.inputs)
    }

    /// The note quotes that design's results, so it holds only while every value is as published.
    pub(crate) fn published_note(&self, sheet: &Sheet) -> Option<Text> {
        let example = self.example?;
        let is_whole = example.inputs.iter().all(|(id, _)| self.inputs.contains_key(*id));
        example.note.filter(|_| is_whole && sheet.fields.iter().all(|field| is_as_in(example, field)))
    }
}

fn is_as_in(example: &Example, field: &Field) -> bool {
    match example.inputs.iter().find(|(id, _)| field.id.is(id)) {
        Some((_, published)) => match (field::read(published, field.input), field.value()) {
            // The same size may have been typed in another unit.
            (Ok(Value::Number(then)), Some(Value::Number(now))) => (now - then).abs() <= 1e-9 * then.abs(),
            (then, now) => field.entry.as_deref() == Some(published) || then.ok().as_ref() == now,
        },
        None => !field.is_changed() || field.input.nature == Nature::Note,
    }
}
