//! What becomes of a stored text that has been changed in two places at once.

use super::browser::keeping::COPIED;
use super::state::shelf::{self, EMBED, EXERCISE, HAND_INS, PROJECT};
use crate::backup::KeptExercise;
use crate::course::glance::tries_in;
use crate::project::binder::id_of_copy;

/// Gives what to store, under this key and any other.
pub fn reconcile(key: &str, held: &str, ours: &str) -> Vec<(String, String)> {
    let only = |text: &str| vec![(key.to_string(), text.to_string())];
    match key.split_inclusive(':').next().unwrap_or_default() {
        _ if held == ours => only(ours),
        PROJECT | EMBED => shelf::merged(key, held, ours),
        HAND_INS | COPIED => only(&shelf::all_lines(held, ours)),
        // Tries are counted, so the attempt that has gone further stands.
        "attempt:" => only(if tries_in(held) > tries_in(ours) { held } else { ours }),
        EXERCISE => match [ours, held].map(KeptExercise::edits_in) {
            [own, theirs] if own.has_all(&theirs) => only(ours),
            [own, theirs] if theirs.has_all(&own) => only(held),
            _ => [only(held), vec![(id_of_copy(key, ours), ours.into())]].concat(),
        },
        _ => only(ours),
    }
}
