//! What becomes of a stored text that has been changed in two places at once.

use super::browser::keeping::COPIED;
use super::state::shelf::{self, EMBED, EXERCISE, HAND_INS, PROJECT};
use crate::backup::KeptExercise;
use crate::course::Attempt;
use crate::project::binder::id_of_copy;

/// Gives what to store, under this key and any other.
pub fn reconcile(key: &str, held: &str, ours: &str) -> Vec<(String, String)> {
    let only = |text: &str| vec![(key.to_string(), text.to_string())];
    match key.split_inclusive(':').next().unwrap_or_default() {
        _ if held == ours => only(ours),
        PROJECT | EMBED => shelf::merged(key, held, ours),
        HAND_INS | COPIED => only(&shelf::all_lines(held, ours)),
        // Tries are counted, so the attempt that has gone further stands.
        "attempt:" => {
            let answers = |text| Attempt::unpack(text).map_or(0, |attempt| attempt.answers.len());
            only(if answers(held) > answers(ours) { held } else { ours })
        }
        EXERCISE => match KeptExercise::read(key, ours).zip(KeptExercise::read(key, held)) {
            Some((own, theirs)) => {
                let (merged, other) = own.merged_with(&theirs);
                [merged].into_iter().chain(other).map(|kept| (kept.id.clone(), kept.write())).collect()
            }
            None => [only(ours), vec![(id_of_copy(key, held), held.into())]].concat(),
        },
        _ => only(ours),
    }
}
