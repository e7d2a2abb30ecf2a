//! A user's work: what is saved, linked and passed to the API.

pub mod address;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "it is for the app alone"))]
pub(crate) mod backup;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "it is for the app alone"))]
pub(crate) mod binder;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "it is for the app alone"))]
pub(crate) mod exercise;
pub mod file;
pub mod inspections;
pub mod json;
pub mod lift_log;
pub mod link;
mod naming;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "part of it is for the app alone"))]
pub(crate) mod new_record;
mod plate;
pub mod redesign;
pub mod results;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it is for the app alone"))]
pub(crate) mod round;
mod upgrade;

use crate::calc::{Entries, Example, Finding, Options, Sheet, Wizard};
use crate::guide;
use crate::text::{Text, tr};
use crate::wizards::inspection;
use crate::wizards::inspection_record::{INSPECTOR, MACHINE, MECHANISM, Mechanism};
use inspections::History;

/// The lines of the title block, by their key in the file.
pub const TITLE_BLOCK: [(&str, Text); 5] = [
    ("title", tr!("Project")),
    ("author", tr!("Author")),
    ("checker", tr!("Checker")),
    ("date", tr!("Date")),
    ("notes", tr!("Notes")),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Project {
    pub wizard: &'static Wizard,
    pub inputs: Entries,
    /// The user's own results, by step id.
    pub mine: Entries,
    /// Keyed as in [`TITLE_BLOCK`].
    pub about: Entries,
    /// The published design that it began as.
    pub example: Option<&'static Example>,
    /// Each holds the inputs of the inspection wizard.
    pub inspections: Vec<Entries>,
}

impl Project {
    pub fn new(wizard: &'static Wizard) -> Project {
        Project::from_example(wizard, &wizard.examples[0])
    }

    pub fn from_example(wizard: &'static Wizard, example: &'static Example) -> Project {
        Project {
            example: example.note.is_some().then_some(example),
            ..Project::with_inputs(wizard, example.entries())
        }
    }

    /// As the home page starts it: a new design is on today's standards, and a published one stays as it was printed.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn begun_from(wizard: &'static Wizard, example: &'static Example) -> Project {
        use crate::rope::basis::{BASIS, Basis};
        let mut project = Project::from_example(wizard, example);
        if example.note.is_none() {
            project.inputs.insert(BASIS.term.id.into(), Basis::Standards.choice().id.into());
        }
        project
    }

    /// Sets an input as a user would type it, such as `"5 t"` or `"0,63 m/s"`.
    pub fn enter(&mut self, id: &str, entry: &str) -> &mut Project {
        if guide::is_the_basis(id) {
            self.inputs = guide::with_basis(self.wizard, &self.inputs, Some(entry));
        } else {
            self.inputs.insert(id.into(), entry.into());
        }
        self
    }

    pub fn with_inputs(wizard: &'static Wizard, inputs: Entries) -> Project {
        Project { wizard, inputs, mine: Entries::new(), about: Entries::new(), example: None, inspections: Vec::new() }
    }

    /// False for a project of inspections alone.
    pub fn has_design(&self) -> bool {
        *self.wizard != inspection::WIZARD
    }

    pub fn about(&self, key: &str) -> &str {
        self.about.get(key).map_or("", |text| text.trim())
    }

    /// What the latest inspection calls the machine.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it is for the app alone"))]
    pub(crate) fn machine_name(&self) -> Option<&str> {
        inspections::words(self.inspections.get(inspections::latest(&self.inspections))?, &MACHINE)
    }

    /// With the record's own inspector as the author, where it names one.
    pub(crate) fn as_signed_in(&self, index: usize) -> Project {
        let mut project = self.clone();
        let inspector = self.inspections.get(index).and_then(|record| inspections::words(record, &INSPECTOR));
        project.about.extend(inspector.map(|name| ("author".into(), name.into())));
        project
    }

    /// The inspections as they are judged: in a design, as being of that machine's rope.
    pub fn records(&self) -> Vec<Entries> {
        let has_several_ropes = inspections::mechanisms(&self.inspections).len() > 1;
        let judged = |record: &Entries| {
            let mut record = if self.has_design() { inspections::serving(record, self.wizard) } else { record.clone() };
            if has_several_ropes {
                record.entry(MECHANISM.term.id.into()).or_insert_with(|| Mechanism::Main.choice().id.into());
            }
            record
        };
        self.inspections.iter().map(judged).collect()
    }

    /// One inspection, with what the others and the machine's own data say of its rope.
    pub fn inspection_sheet(&self, index: usize) -> Sheet {
        self.inspection_beside(index, &self.wizard.calculate(&self.inputs))
    }

    /// For a caller that has the project's sheet already.
    pub(crate) fn inspection_beside(&self, index: usize, design: &Sheet) -> Sheet {
        let records = self.records();
        let failure = plate::failure(design).filter(|_| self.has_design()).map(Finding::Discarded);
        let mut record = History::of(&records).sheet_on(index, failure);
        if records.get(index).is_some_and(|record| inspections::mechanism(record) == Mechanism::Main) {
            let difference = plate::difference(design, &record);
            plate::warn(&mut record, difference);
        }
        record
    }

    /// The place of the record that a project with no design is judged by.
    pub(crate) fn most_telling_record(&self) -> usize {
        History::of(&self.records()).most_telling()
    }

    /// The design, or without one the latest inspection. Of several ropes, that is of the one which stands worst.
    pub fn sheet(&self) -> Sheet {
        let records = self.records();
        let history = History::of(&records);
        if !self.has_design() {
            return history.sheet(history.most_telling());
        }
        let mut design = self.wizard.calculate_with(&self.inputs, history.standing());
        let found =
            inspections::latest_of(&records, Mechanism::Main).map(|at| inspection::WIZARD.calculate(&records[at]));
        let difference = found.and_then(|found| plate::difference(&design, &found));
        plate::warn(&mut design, difference);
        design
    }
}
