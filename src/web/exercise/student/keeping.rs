//! Attempts in the browser's storage. Each student at a shared computer has their own.

use super::work::Work;
use crate::course::{Attempt, Exercise, student_key};
use crate::web::browser::storage::Store;
use crate::web::browser::{mirror, page};
use leptos::prelude::*;

const ATTEMPT: &str = "attempt:";

fn attempt_key(fingerprint: &str, number: &str) -> String {
    format!("{ATTEMPT}{fingerprint}:{}", student_key(number))
}

fn last_student_key(fingerprint: &str) -> String {
    format!("student:{fingerprint}")
}

fn load(key: &str) -> Option<Attempt> {
    Attempt::unpack(&Store::Device.get(key)?).ok()
}

/// False if storage is blocked or full.
pub fn store(attempt: &Attempt) -> bool {
    Store::Device.set(&attempt_key(&attempt.exercise, &attempt.number), &attempt.pack())
}

pub fn all() -> Vec<Attempt> {
    Store::Device.keys_starting(ATTEMPT).iter().filter_map(|key| load(key)).collect()
}

/// The one that this student has begun here, or a new one.
pub fn attempt_of(fingerprint: &str, number: &str) -> Attempt {
    let stored = load(&attempt_key(fingerprint, number));
    stored.unwrap_or_else(|| Attempt { exercise: fingerprint.into(), ..Attempt::default() })
}

/// Of the student who was at work in this tab, or else of the last in any.
pub fn last_attempt(exercise: &Exercise) -> Attempt {
    let fingerprint = exercise.fingerprint();
    let key = last_student_key(&fingerprint);
    attempt_of(&fingerprint, &Store::Tab.get(&key).or_else(|| Store::Device.get(&key)).unwrap_or_default())
}

/// The next visit then asks who the student is.
pub fn forget_last_student(fingerprint: &str) {
    Store::Device.remove(&last_student_key(fingerprint));
    Store::Tab.set(&last_student_key(fingerprint), "");
}

/// Stores each change, and takes up the answers given in another tab. Gives whether storing works.
pub fn follow(work: Work) -> RwSignal<bool> {
    let (is_kept, is_lasting) = (RwSignal::new(true), Store::Device.is_lasting());
    Effect::new(move || {
        let attempt = work.attempt.read();
        if !attempt.number.is_empty() {
            for store in [Store::Device, Store::Tab] {
                store.set(&last_student_key(&attempt.exercise), &attempt.number);
            }
            is_kept.set(store(&attempt) && is_lasting);
        }
    });
    page::listen_here(mirror::CHANGED, move |_| {
        let own = work.attempt.get_untracked();
        let stored = attempt_of(&own.exercise, &own.number);
        if stored.answers.len() > own.answers.len() {
            work.attempt.set(stored);
        }
    });

    is_kept
}
