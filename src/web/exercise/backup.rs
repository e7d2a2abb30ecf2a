//! The part of a backup that belongs to exercises.

use super::shelf;
use super::student::keeping;
use crate::backup::Work;

pub fn gather() -> Work {
    Work { exercises: shelf::all(), ledgers: shelf::all_ledgers(), attempts: keeping::all(), ..Work::default() }
}

/// Its exercises and tables as storage holds them, each key with its text.
pub fn rows(work: &Work) -> impl Iterator<Item = (String, String)> {
    let exercises = work.exercises.iter().map(|kept| (shelf::key_of(kept), kept.write()));
    exercises.chain(work.ledgers.iter().map(|(exercise, ledger)| (shelf::hand_ins_key(exercise), ledger.write())))
}

pub fn store_attempts(work: &Work) {
    work.attempts.iter().for_each(|attempt| _ = keeping::store(attempt));
}
