//! What an inspection's record starts with.

use super::Machine;
use super::inspections::{DATE, History, Subject, latest_of, serving};
use super::plate;
use crate::calc::field::{self, entry_text};
use crate::calc::{Entries, Kind, Options, Sheet};
use crate::machines::inspection::record::{MACHINE, MECHANISM, Mechanism, ROPE_NAME};
use crate::machines::inspection::{SERVES, Serves, WIZARD};
use crate::rules::hook_inspection;
use crate::text::{Language, number};

const CALCULATED: [&str; 2] = ["inspection.life", "inspection.static_factor"];

/// A record with what is known of the rope: from the latest inspection, or else as the user stated it for the machine.
/// What a design chose by itself is never taken, since nobody has seen that rope.
/// It takes nothing from another rope but the machine's name.
pub(crate) fn next_record(machine: Machine, mechanism: Mechanism, today: &str) -> Entries {
    let last = latest_of(machine.inspections, mechanism).map(|index| machine.inspections[index].clone());
    let is_first = last.is_none();
    let mut record = last.unwrap_or_default();
    record.retain(|id, _| WIZARD.input(id).is_some_and(|(_, input)| input.brief));
    if mechanism != Mechanism::Main {
        record.insert(MECHANISM.term.id.into(), mechanism.choice().id.into());
        record.entry(SERVES.term.id.into()).or_insert_with(|| Serves::Crane.choice().id.into());
    } else if machine.has_design() {
        let design = machine.wizard.design(machine.inputs);
        let stated = rope_of(&design);
        // The machine's duty may have changed since the last record, and the life with it.
        if plate::difference(&design, &WIZARD.calculate(&record)).is_none() {
            record.extend(stated.clone().into_iter().filter(|(id, _)| CALCULATED.contains(&id.as_str())));
        }
        if !record.contains_key("rope.diameter") {
            record = stated.into_iter().chain(record).collect();
        }
        if is_first {
            record = serving(&record, machine.wizard);
        }
    } else {
        // Empty, and so asked for.
        record.entry(SERVES.term.id.into()).or_default();
    }
    let name = machine.name().or(Some(machine.title).filter(|title| !title.is_empty()));
    record.extend(name.map(|name| (MACHINE.term.id.into(), name.chars().take(field::LONGEST_WORDS).collect())));
    record.insert(DATE.into(), today.into());
    record
}

/// The first record of a rope or hook that was fitted today. Nothing that was measured on the old one is in it.
pub(crate) fn first_record_of_new(subject: Subject, machine: Machine, mechanism: Mechanism, today: &str) -> Entries {
    let mut record = next_record(machine, mechanism, today);
    record.retain(|id, _| !subject.first_readings().contains(&id.as_str()));
    record.insert(subject.fitted().into(), today.into());
    if subject == Subject::Hook {
        record.insert(hook_inspection::SWITCH.term.id.into(), "true".into());
        return record;
    }
    // The name often holds the old rope's certificate.
    record.remove(ROPE_NAME.term.id);
    if machine.has_design() && mechanism == Mechanism::Main {
        record.extend(rope_of(&machine.wizard.design(machine.inputs)));
    }
    record
}

/// For a record that has just been changed from `before`. Later records hold copies of its day of fitting and its sizes
/// when new, and those follow. A changed day may make it a new rope's or hook's, which inherits no size.
pub(crate) fn follow_an_edit(records: &mut [Entries], index: usize, before: &Entries) {
    for subject in [Subject::Rope, Subject::Hook] {
        let ids = || subject.first_readings().iter().copied().chain([subject.fitted()]);
        if ids().all(|id| records[index].get(id) == before.get(id)) {
            continue;
        }
        let edited = std::mem::replace(&mut records[index], before.clone());
        let followers = History::of(records).followers(subject, index);
        records[index] = edited;
        if records[index].get(subject.fitted()) != before.get(subject.fitted()) {
            let inherited = History::of(records).inherited_readings(subject, index);
            records[index].retain(|id, _| !inherited.contains(&id.as_str()));
        }
        for (place, id) in followers.iter().flat_map(|place| ids().map(move |id| (*place, id))) {
            if records[place].get(id) == before.get(id) {
                records[place].remove(id);
                let entry = records[index].get(id).cloned();
                records[place].extend(entry.map(|entry| (id.into(), entry)));
            }
        }
    }
}

fn rope_of(design: &Sheet) -> Entries {
    let stated = plate::stated_rope(design).filter_map(|field| Some((field.id.to_string(), field.entry.clone()?)));
    let mut record: Entries = stated.collect();
    let has_winder =
        ["drum.diameter", "traction.diameter"].iter().any(|id| design.field(id).is_some_and(plate::is_stated));
    // The life rests on the drum as much as on the rope.
    if record.is_empty() || !has_winder {
        return record;
    }
    let static_factor = design.value("rope.breaking_force").zip(design.value("rope.pull")).map(|(f, s)| f / s);
    for (id, value, kind) in [
        ("inspection.life", design.value("life.deciding"), Kind::Months),
        ("inspection.static_factor", static_factor, Kind::Number),
    ] {
        let unit = kind.bare_unit();
        let entry =
            value.map(|value| entry_text(number::rounded(value / unit.scale, 4), unit.symbol, Language::English));
        // A life beyond what the record takes would spoil it.
        let is_taken = |entry: &String| WIZARD.input(id).is_some_and(|(_, input)| field::read(entry, input).is_ok());
        record.extend(entry.filter(is_taken).map(|entry| (id.into(), entry)));
    }
    record
}
