//! A machine on site: its data, its records, and what each says of the other.

use super::inspections::{self, History};
use super::plate;
use crate::calc::{Entries, Finding, Options, Sheet, Studies, Wizard};
use crate::machines::inspection;
use crate::machines::inspection::record::{MACHINE, MECHANISM, Mechanism};

#[derive(Clone, Copy)]
pub(crate) struct Machine<'a> {
    pub wizard: &'static Wizard,
    /// Its data plate or its design.
    pub inputs: &'a Entries,
    pub inspections: &'a [Entries],
    pub title: &'a str,
}

impl<'a> Machine<'a> {
    /// False where it is known by its inspections alone.
    pub fn has_design(&self) -> bool {
        *self.wizard != inspection::WIZARD
    }

    /// What the latest inspection calls it.
    pub fn name(&self) -> Option<&'a str> {
        inspections::words(self.inspections.get(inspections::latest(self.inspections))?, &MACHINE)
    }

    /// The inspections as they are judged: in a design, as being of that machine's rope.
    pub fn records(&self) -> Vec<Entries> {
        let has_several_ropes = inspections::mechanisms(self.inspections).len() > 1;
        let judged = |record: &Entries| {
            let mut record = if self.has_design() { inspections::serving(record, self.wizard) } else { record.clone() };
            if has_several_ropes {
                record.entry(MECHANISM.term.id.into()).or_insert_with(|| Mechanism::Main.choice().id.into());
            }
            record
        };
        self.inspections.iter().map(judged).collect()
    }

    /// Why it must stop whatever its inspections find, if it must.
    pub fn failure(&self, design: &Sheet) -> Option<Finding> {
        plate::failure(design).filter(|_| self.has_design()).map(Finding::Discarded)
    }

    /// One inspection, with what the others and the machine's own sheet say of its rope.
    pub fn inspection_beside(&self, index: usize, design: &Sheet) -> Sheet {
        let records = self.records();
        let mut record = History::of(&records).sheet_on(index, self.failure(design));
        if records.get(index).is_some_and(|record| inspections::mechanism(record) == Mechanism::Main) {
            let difference = plate::difference(design, &record);
            plate::warn(&mut record, difference);
        }
        record
    }

    /// The place of the record that a machine with no design is judged by.
    pub fn most_telling_record(&self) -> usize {
        History::of(&self.records()).most_telling()
    }

    /// The design, or without one the latest inspection. Of several ropes, that is of the one which stands worst.
    pub fn sheet(&self, studies: Studies) -> Sheet {
        let records = self.records();
        let history = History::of(&records);
        if !self.has_design() {
            return history.sheet(history.most_telling());
        }
        let mut design = self.wizard.calculate_with(self.inputs, history.standing(), studies);
        let found =
            inspections::latest_of(&records, Mechanism::Main).map(|at| inspection::WIZARD.calculate(&records[at]));
        let difference = found.and_then(|found| plate::difference(&design, &found));
        plate::warn(&mut design, difference);
        design
    }
}
