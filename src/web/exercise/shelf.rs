//! The exercises that a lecturer has in this browser, and the hand-ins collected for them.

use crate::project::exercise::{Attempt, Exercise, Ledger};
use crate::text::{Text, tr};
use crate::web::browser::clock;
use crate::web::browser::storage::Store;
use crate::web::state::shelf::new_key;
use std::cmp::Reverse;
use std::collections::BTreeSet;

pub const NOT_KEPT: Text =
    tr!("This browser's storage is full or blocked, so this is not kept here. Save a file before you leave.");

const EXERCISE: &str = "exercise:";
const HANDED_OUT: &str = "out";
const DRAFT: &str = "draft";

#[derive(Clone, PartialEq)]
pub struct Kept {
    pub key: String,
    pub changed: u64,
    /// Hand-ins may then come for it, so a change to what decides the marks is kept beside it.
    pub is_handed_out: bool,
    pub exercise: Exercise,
}

impl Kept {
    /// It is not stored yet.
    pub fn new(exercise: Exercise) -> Kept {
        Kept { key: new_key(EXERCISE), changed: clock::now(), is_handed_out: false, exercise }
    }

    /// The stored copy of this exercise, or else a new one.
    pub fn of(exercise: &Exercise) -> Kept {
        let same = all().into_iter().filter(|kept| kept.exercise == *exercise);
        same.max_by_key(|kept| kept.is_handed_out).unwrap_or_else(|| Kept::new(exercise.clone()))
    }

    fn load(key: String) -> Option<Kept> {
        let text = Store::Device.get(&key)?;
        let [changed, standing, packed] = text.split(' ').collect::<Vec<_>>()[..] else { return None };
        let exercise = Exercise::unpack(packed).ok()?;
        Some(Kept { key, changed: changed.parse().ok()?, is_handed_out: standing == HANDED_OUT, exercise })
    }

    /// False if storage is blocked or full.
    pub fn store(&self) -> bool {
        let standing = if self.is_handed_out { HANDED_OUT } else { DRAFT };
        Store::Device.set(&self.key, &format!("{} {standing} {}", self.changed, self.exercise.pack()))
    }
}

/// The latest first.
pub fn all() -> Vec<Kept> {
    let mut all: Vec<Kept> = Store::Device.keys_starting(EXERCISE).into_iter().filter_map(Kept::load).collect();
    all.sort_by_key(|kept| Reverse(kept.changed));
    all
}

pub fn hand_ins_key(fingerprint: &str) -> String {
    format!("hand-ins:{fingerprint}")
}

fn ledger_text(fingerprint: &str) -> String {
    Store::Device.get(&hand_ins_key(fingerprint)).unwrap_or_default()
}

pub fn ledger(fingerprint: &str) -> Ledger {
    Ledger::read(&ledger_text(fingerprint))
}

/// Of every exercise, also one that is no longer here.
pub fn all_hand_ins() -> Vec<Attempt> {
    let lists = Store::Device.keys_starting(&hand_ins_key("")).into_iter().filter_map(|key| Store::Device.get(&key));
    Ledger::read(&lists.collect::<String>()).hand_ins
}

/// False if they cannot be stored.
pub fn collect<'a>(fingerprint: &str, attempts: impl IntoIterator<Item = &'a Attempt>) -> bool {
    add(fingerprint, &Ledger { hand_ins: attempts.into_iter().cloned().collect(), ..Ledger::default() })
}

/// It only adds, because each link that a lecturer opens may come in a tab of its own. False if it cannot be stored.
pub fn add(fingerprint: &str, ledger: &Ledger) -> bool {
    let (stored, lines) = (ledger_text(fingerprint), ledger.write());
    let known: BTreeSet<&str> = stored.lines().collect();
    let added: String = lines.lines().filter(|line| !known.contains(line)).flat_map(|line| [line, "\n"]).collect();
    added.is_empty() || Store::Device.set(&hand_ins_key(fingerprint), &(stored + &added))
}
