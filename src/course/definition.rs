//! An exercise as the lecturer sets it.

use super::choosing;
use super::limits::{LONGEST_TITLE, clipped};
use super::ranges::Range;
use crate::calc::{Entries, Locale, Sheet, Wizard};
use crate::project::file::with_defaults;
use crate::project::naming::kind_of;
use crate::project::{Project, hash};
use crate::site::inspections;
use crate::text::Text;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Exercise {
    /// Sets it apart from another with the same numbers. One of format 1 has none.
    pub id: String,
    pub title: String,
    pub question: String,
    /// The language and units that it opens in.
    pub locale: Locale,
    pub wizard: &'static Wizard,
    /// With the defaults of the day it was set, so that a later release marks the same problem.
    pub inputs: Entries,
    /// The ids of the results to find.
    pub asked: Vec<String>,
    /// The ids of the inputs that a student may set. All others are locked.
    pub free: Vec<String>,
    /// By the id of the input that differs from student to student.
    pub ranges: BTreeMap<String, Range>,
}

impl Exercise {
    /// Asks for the project's main results.
    pub fn from_project(project: &Project, locale: Locale) -> Exercise {
        let records = &project.inspections;
        let record = records.get(inspections::latest(records)).filter(|_| !project.has_design());
        let mut exercise = Exercise {
            id: String::new(),
            title: clipped(project.about("title"), LONGEST_TITLE),
            question: String::new(),
            locale,
            wizard: project.wizard,
            inputs: record.unwrap_or(&project.inputs).clone(),
            asked: Vec::new(),
            free: Vec::new(),
            ranges: BTreeMap::new(),
        };
        let sheet = exercise.sheet();
        exercise.inputs = with_defaults(&exercise.inputs, &sheet);
        exercise.asked = choosing::main_results(&sheet);
        exercise
    }

    /// Changes an input, and lets go of what the calculation then no longer has. None makes it automatic.
    pub fn enter(&mut self, id: &str, entry: Option<String>) {
        self.inputs.remove(id);
        self.inputs.extend(entry.map(|entry| (id.into(), entry)));
        let sheet = self.sheet();
        // Half a number must not cost the lecturer a tick.
        if sheet.bad_fields().next().is_some() {
            return;
        }
        self.inputs = with_defaults(&self.inputs, &sheet);
        self.asked.retain(|id| !choosing::needs_no_working(&sheet, id));
        self.free.retain(|id| sheet.field(id).is_some());
        self.ranges.retain(|id, _| sheet.field(id).is_some());
        if self.asked.is_empty() {
            self.asked = choosing::main_results(&sheet);
        }
    }

    /// With the lecturer's own numbers.
    pub fn sheet(&self) -> Sheet {
        self.wizard.design(&self.inputs)
    }

    /// Its title, or else the name of what is calculated.
    pub fn name(&self, locale: Locale) -> String {
        if self.title.trim().is_empty() { locale.text(self.kind()).into() } else { self.title.trim().into() }
    }

    pub fn kind(&self) -> Text {
        kind_of(self.wizard, &self.inputs)
    }

    /// Names all that decides the marks, so that mending the wording leaves the hand-ins valid.
    pub fn fingerprint(&self) -> String {
        let sorted = |ids: &[String]| {
            let mut ids = ids.to_vec();
            ids.sort();
            ids
        };
        let parts = (self.wizard.id, &self.inputs, sorted(&self.asked), sorted(&self.free), &self.ranges);
        format!("{:016x}", hash(&(serde_json::to_string(&parts).expect("every key is a string") + &self.id)))
    }
}
