//! What one record says without being calculated.

use crate::calc::date::Date;
use crate::calc::field::{self, Value};
use crate::calc::{Entries, Input, Options, Wizard};
use crate::machines::elevator;
use crate::machines::inspection::record::{MECHANISM, Mechanism};
use crate::machines::inspection::{SERVES, Serves};

pub(crate) const DATE: &str = "inspection.date";
pub(super) const FITTED: &str = "inspection.fitted";

/// A line of the user's own, if there is one.
pub(crate) fn words<'a>(record: &'a Entries, input: &Input) -> Option<&'a str> {
    record.get(input.term.id).map(|words| words.trim()).filter(|words| !words.is_empty())
}

pub(crate) fn date_in(record: &Entries, id: &str) -> Option<Date> {
    Date::parse(record.get(id)?)
}

pub fn date(record: &Entries) -> Option<Date> {
    date_in(record, DATE)
}

/// Earliest first. A record with no date yet comes last.
pub(super) fn order(date: Option<Date>, index: usize) -> (i32, usize) {
    (date.map_or(i32::MAX, Date::days), index)
}

pub fn latest(records: &[Entries]) -> usize {
    (0..records.len()).max_by_key(|index| order(date(&records[*index]), *index)).unwrap_or_default()
}

/// The record as one of this machine's rope, whatever it says itself.
pub(crate) fn serving(record: &Entries, machine: &Wizard) -> Entries {
    let serves = if *machine == elevator::WIZARD { Serves::Lift } else { Serves::Crane };
    let mut record = record.clone();
    record.insert(SERVES.term.id.into(), serves.choice().id.into());
    record
}

/// A record that does not say is of the main hoist.
pub(crate) fn mechanism(record: &Entries) -> Mechanism {
    match record.get(MECHANISM.term.id).map(|entry| field::read(entry, &MECHANISM)) {
        Some(Ok(Value::Choice(place))) => Mechanism::ALL[place],
        _ => Mechanism::Main,
    }
}

/// The main hoist, and each other that has a record.
pub(crate) fn mechanisms(records: &[Entries]) -> Vec<Mechanism> {
    let is_there = |one: &Mechanism| *one == Mechanism::Main || records.iter().any(|record| mechanism(record) == *one);
    Mechanism::ALL.iter().copied().filter(is_there).collect()
}

pub(crate) fn latest_of(records: &[Entries], wanted: Mechanism) -> Option<usize> {
    let own = (0..records.len()).filter(|index| mechanism(&records[*index]) == wanted);
    own.max_by_key(|index| order(date(&records[*index]), *index))
}
