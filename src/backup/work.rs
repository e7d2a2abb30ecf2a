//! The kinds of work that a browser keeps.

use super::exercises::KeptExercise;
use crate::course::{Attempt, Ledger};
use crate::project::binder::{Binder, Seen};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Work {
    pub projects: Vec<KeptProject>,
    /// What was done inside course pages.
    pub embedded: Vec<KeptProject>,
    pub exercises: Vec<KeptExercise>,
    /// What a lecturer has collected, by each exercise's fingerprint.
    pub ledgers: BTreeMap<String, Ledger>,
    /// Students' own, one for each student and exercise.
    pub attempts: Vec<Attempt>,
    /// The edits that each deleted project or exercise had, by its id. A backup does not carry them, so it deletes none.
    pub deleted: BTreeMap<String, Seen>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct KeptProject {
    /// The same on every device that the project has reached by a backup.
    pub id: String,
    /// Two equal projects have the same text. One that cannot be read keeps its own, for a version that can.
    pub text: String,
}

impl KeptProject {
    pub fn new(id: &str, text: &str) -> KeptProject {
        KeptProject { id: id.into(), text: Binder::read(text).map_or_else(|_| text.into(), |binder| binder.write()) }
    }

    pub(super) fn binder(&self) -> Option<Binder> {
        Binder::read(&self.text).ok()
    }
}

impl Work {
    pub fn hand_ins(&self) -> impl Iterator<Item = &Attempt> {
        self.ledgers.values().flat_map(|ledger| &ledger.hand_ins)
    }
    pub fn count(&self) -> usize {
        self.projects.len() + self.embedded.len() + self.exercises.len() + self.hand_ins().count() + self.attempts.len()
    }
}
