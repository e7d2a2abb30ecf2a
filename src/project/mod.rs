//! A user's work: what is saved, linked and passed to the API.

pub mod address;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "it is for the app alone"))]
pub(crate) mod binder;
pub mod file;
mod hash;
pub mod json;
pub mod link;
pub(crate) mod naming;
pub mod redesign;
pub mod results;
mod upgrade;

#[doc(hidden)]
pub use crate::released::project::{inspections, lift_log};
pub(crate) use hash::hash;

use crate::calc::{Entries, Example, Sheet, Studies, Wizard};
use crate::guide;
use crate::machines::inspection::record::INSPECTOR;
use crate::site::{self, Machine};
use crate::text::{Text, tr};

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
        use crate::calc::Options;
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
        self.on_site().has_design()
    }

    pub fn about(&self, key: &str) -> &str {
        self.about.get(key).map_or("", |text| text.trim())
    }

    pub(crate) fn on_site(&self) -> Machine<'_> {
        Machine {
            wizard: self.wizard,
            inputs: &self.inputs,
            inspections: &self.inspections,
            title: self.about("title"),
        }
    }

    /// With the record's own inspector as the author, where it names one.
    pub(crate) fn as_signed_in(&self, index: usize) -> Project {
        let mut project = self.clone();
        let inspector = self.inspections.get(index).and_then(|record| site::inspections::words(record, &INSPECTOR));
        project.about.extend(inspector.map(|name| ("author".into(), name.into())));
        project
    }

    /// The inspections as they are judged: in a design, as being of that machine's rope.
    pub fn records(&self) -> Vec<Entries> {
        self.on_site().records()
    }

    /// One inspection, with what the others and the machine's own data say of its rope.
    pub fn inspection_sheet(&self, index: usize) -> Sheet {
        self.on_site().inspection_beside(index, &self.wizard.design(&self.inputs))
    }

    /// The design, or without one the latest inspection. Of several ropes, that is of the one which stands worst.
    pub fn sheet(&self) -> Sheet {
        self.on_site().sheet(Studies::Worked)
    }
}
