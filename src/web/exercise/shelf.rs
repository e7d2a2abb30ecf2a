//! The exercises that a lecturer has in this browser, and the hand-ins collected for them.

pub(super) use crate::backup::KeptExercise as Kept;
use crate::course::{Exercise, Ledger};
use crate::text::{Text, tr};
use crate::web::browser::clock;
use crate::web::browser::storage::Store;
use crate::web::state::shelf::{self, EXERCISE, HAND_INS};
use std::cmp::Reverse;
use std::collections::BTreeMap;

pub const NOT_KEPT: Text =
    tr!("This browser's storage is full or blocked, so this is not kept here. Save a file before you leave.");

pub fn key_of(kept: &Kept) -> String {
    format!("{EXERCISE}{}", kept.id)
}

/// It is not stored yet.
pub fn new(exercise: Exercise) -> Kept {
    Kept::new(shelf::new_key(""), clock::now(), false, exercise)
}

/// The stored copy of this exercise, whose wording may be later.
pub fn find(exercise: &Exercise) -> Option<Kept> {
    let same = all().into_iter().filter(|kept| kept.exercise == *exercise || kept.stands_for(exercise));
    same.max_by_key(|kept| (kept.exercise == *exercise, kept.is_handed_out))
}

pub fn load(id: &str) -> Option<Kept> {
    Kept::read(id, &Store::Device.get(&format!("{EXERCISE}{id}"))?)
}

/// Beside whatever another tab has stored there meanwhile. False if storage is blocked or full.
pub fn store(kept: &Kept) -> bool {
    let (merged, other) = load(&kept.id).map_or((kept.clone(), None), |held| kept.merged_with(&held));
    other.iter().chain([&merged]).all(|kept| Store::Device.set(&key_of(kept), &kept.write()))
}

/// The latest first.
pub fn all() -> Vec<Kept> {
    let keys = Store::Device.keys_starting(EXERCISE);
    let mut all: Vec<Kept> = keys.iter().filter_map(|key| load(key.strip_prefix(EXERCISE)?)).collect();
    all.sort_by_key(|kept| Reverse(kept.changed));
    all
}

pub fn hand_ins_key(fingerprint: &str) -> String {
    format!("{HAND_INS}{fingerprint}")
}

pub fn ledger(fingerprint: &str) -> Ledger {
    Ledger::read(&Store::Device.get(&hand_ins_key(fingerprint)).unwrap_or_default())
}

/// Of every exercise, also one that is no longer here.
pub fn all_ledgers() -> BTreeMap<String, Ledger> {
    let keys = Store::Device.keys_starting(HAND_INS);
    let fingerprints = keys.iter().filter_map(|key| key.strip_prefix(HAND_INS));
    fingerprints.map(|fingerprint| (fingerprint.into(), ledger(fingerprint))).collect()
}

/// False if it cannot be stored.
pub fn set_ledger(fingerprint: &str, ledger: &Ledger) -> bool {
    Store::Device.set(&hand_ins_key(fingerprint), &ledger.write())
}

/// False if they cannot be stored.
pub fn collect(fingerprint: &str, collected: &Ledger) -> bool {
    set_ledger(fingerprint, &ledger(fingerprint).with(collected))
}
