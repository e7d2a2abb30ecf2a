//! Whether a wrong figure errs on the unsafe side.

use super::replay::Replay;
use crate::calc::check::Relation;
use crate::calc::{Safer, Sheet};

/// Unsafe if it makes any check look better. A figure that no check uses is judged by what it is.
pub fn is_unsafe(sheet: &Sheet, place: usize, mine: f64) -> Option<bool> {
    let step = &sheet.steps[place];
    let ours = step.value.ok()?;
    // A small move in the same direction stays within the reach of every formula.
    let nudged = ours + (mine - ours).signum() * 0.01 * ours.abs();
    let (before, after) = (Replay::new(sheet), Replay::new(sheet).with(place, nudged));
    let changes = sheet.checks.iter().filter_map(|check| {
        let share = |replay: &Replay| replay.value(check.condition.value) / replay.value(check.condition.limit);
        let growth = share(&after) / share(&before) - 1.0;
        let is_eased = (growth > 0.0) == (check.condition.relation == Relation::AtLeast);
        (growth.abs() > 1e-7 && growth.is_finite()).then_some(is_eased)
    });
    changes.max().or_else(|| Some((mine < ours) == (safer_side(step.term.id)? == Safer::Higher)))
}

fn safer_side(id: &str) -> Option<Safer> {
    let has = |words: &[&str]| words.iter().any(|word| id.contains(word));
    if has(&["required", "needed", "least"]) {
        Some(Safer::Higher)
    } else if has(&["life.", "feyrer.n_", "greatest"]) {
        Some(Safer::Lower)
    } else {
        None
    }
}
