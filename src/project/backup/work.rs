//! The kinds of work that a browser keeps.

use crate::project::binder::{Binder, Seen};
use crate::project::exercise::{Attempt, Exercise};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Work {
    pub projects: Vec<KeptProject>,
    /// What was done inside course pages.
    pub embedded: Vec<KeptProject>,
    pub exercises: Vec<KeptExercise>,
    /// Those that a lecturer has collected, in that order.
    pub hand_ins: Vec<Attempt>,
    /// Students' own, one for each student and exercise.
    pub attempts: Vec<Attempt>,
    /// The edits that each deleted project had, by its id. A backup does not carry them, so it deletes no project.
    pub deleted: BTreeMap<String, Seen>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct KeptProject {
    /// The same on every device that the project has reached by a backup.
    pub id: String,
    /// Two equal projects have the same text. One that cannot be read keeps its own, for a version that can.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct KeptExercise {
    /// In milliseconds since 1970.
    pub changed: u64,
    pub is_handed_out: bool,
    pub exercise: Exercise,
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
    pub fn count(&self) -> usize {
        self.projects.len() + self.embedded.len() + self.exercises.len() + self.hand_ins.len() + self.attempts.len()
    }
}
