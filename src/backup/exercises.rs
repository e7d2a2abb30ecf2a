//! An exercise as a browser keeps it, and two copies of one made into one.

use crate::course::Exercise;
use crate::project::binder::{Editor, Seen, id_of_copy};

const HANDED_OUT: &str = "out";
const DRAFT: &str = "draft";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct KeptExercise {
    /// The same on every device that it has reached by a backup.
    pub id: String,
    /// In milliseconds since 1970.
    pub changed: u64,
    /// Hand-ins may then come for it, so a change to what decides the marks is kept beside it.
    pub is_handed_out: bool,
    pub exercise: Exercise,
    pub seen: Seen,
}

impl KeptExercise {
    /// For one that comes with no edits. Its first follows from its content, so that two devices agree on it.
    pub fn new(id: String, changed: u64, is_handed_out: bool, exercise: Exercise) -> KeptExercise {
        KeptExercise { id, changed, is_handed_out, seen: Seen::of_content(&exercise.write()), exercise }
    }

    pub fn read(id: &str, text: &str) -> Option<KeptExercise> {
        let mut words = text.splitn(4, ' ');
        let (changed, standing) = (words.next()?.parse().ok()?, words.next()?);
        let kept = KeptExercise::new(id.into(), changed, standing == HANDED_OUT, Exercise::unpack(words.next()?).ok()?);
        Some(kept.having_seen(words.next().unwrap_or_default()))
    }

    /// Of a stored one, without unpacking it. One from an earlier release has none.
    pub fn edits_in(text: &str) -> Seen {
        Seen::read(text.splitn(4, ' ').nth(3).unwrap_or_default())
    }

    pub(super) fn having_seen(self, edits: &str) -> KeptExercise {
        if edits.is_empty() { self } else { KeptExercise { seen: Seen::read(edits), ..self } }
    }

    pub fn write(&self) -> String {
        let standing = if self.is_handed_out { HANDED_OUT } else { DRAFT };
        format!("{} {standing} {} {}", self.changed, self.exercise.pack(), self.seen.write())
    }

    pub fn edited(mut self, exercise: Exercise, editor: &Editor) -> KeptExercise {
        self.seen.next(editor);
        KeptExercise { changed: editor.now, exercise, ..self }
    }

    /// A device that gets it by its link will then be known to hold this very wording, and no later one.
    pub fn handed_out(mut self) -> KeptExercise {
        self.seen.add_all(&Seen::of_content(&self.exercise.write()));
        self.seen.add_all(&Seen::of_content(&format!("{HANDED_OUT} {}", self.exercise.fingerprint())));
        KeptExercise { is_handed_out: true, ..self }
    }

    /// Whether a merge has kept it beside a rival.
    pub fn is_other_version(&self) -> bool {
        self.id.contains('+')
    }

    /// Whether it is this exercise, perhaps in other words. One of format 1 is known by its whole content alone.
    pub fn stands_for(&self, exercise: &Exercise) -> bool {
        let has_its_marks = !exercise.id.is_empty() && self.exercise.fingerprint() == exercise.fingerprint();
        !self.is_other_version() && (self.exercise == *exercise || has_its_marks)
    }

    /// The later edit stands. Where neither knew of the other, the second is the other version.
    pub fn merged_with(&self, other: &KeptExercise) -> (KeptExercise, Option<KeptExercise>) {
        let (we_know, they_know) = (self.seen.has_all(&other.seen), other.seen.has_all(&self.seen));
        let rank = |kept: &KeptExercise| (kept.is_handed_out, kept.changed);
        let stands = if we_know == they_know { rank(self) >= rank(other) } else { we_know };
        let (standing, second) = if stands { (self, other) } else { (other, self) };
        let has_the_same_marks = standing.exercise.fingerprint() == second.exercise.fingerprint();
        let mut merged = KeptExercise { id: self.id.clone(), ..standing.clone() };
        merged.seen.add_all(&second.seen);
        merged.is_handed_out |= second.is_handed_out && has_the_same_marks;
        // Its marks can be reached through no other.
        let is_needed = second.is_handed_out && !has_the_same_marks;
        let is_rival = (is_needed || !(we_know || they_know)) && standing.exercise != second.exercise;
        let copy = || KeptExercise { id: id_of_copy(&self.id, &second.exercise.write()), ..second.clone() };
        (merged, is_rival.then(copy))
    }
}
