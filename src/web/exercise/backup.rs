//! The part of a backup that belongs to exercises.

use super::shelf::{self, Kept};
use super::student::keeping;
use crate::project::backup::{KeptExercise, Work};
use crate::project::exercise::Attempt;
use std::collections::BTreeMap;

pub fn gather() -> Work {
    let exercise = |Kept { changed, is_handed_out, exercise, .. }| KeptExercise { changed, is_handed_out, exercise };
    Work {
        exercises: shelf::all().into_iter().map(exercise).collect(),
        hand_ins: shelf::all_hand_ins(),
        attempts: keeping::all(),
        ..Work::default()
    }
}

pub fn store(work: &Work) {
    for &KeptExercise { changed, is_handed_out, ref exercise } in &work.exercises {
        Kept { changed, is_handed_out, ..Kept::new(exercise.clone()) }.store();
    }
    let mut by_exercise: BTreeMap<&str, Vec<&Attempt>> = BTreeMap::new();
    for hand_in in &work.hand_ins {
        by_exercise.entry(&hand_in.exercise).or_default().push(hand_in);
    }
    by_exercise.into_iter().for_each(|(exercise, hand_ins)| _ = shelf::collect(exercise, hand_ins));
    work.attempts.iter().for_each(|attempt| _ = keeping::store(attempt));
}
