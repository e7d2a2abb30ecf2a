//! What the app must know of a packed exercise or hand-in before the code for courses has been loaded.

use super::limits::{LARGEST_EXERCISE_BYTES, LARGEST_HAND_IN_BYTES};
use crate::calc::{Locale, Units};
use crate::project::file::{member, word};
use crate::project::json::Json;
use crate::project::link;
use crate::text::{self, Language};

fn opened(packed: &str, largest: usize) -> Option<Json> {
    Json::parse(&text::decode(&link::unpack_bytes(packed, largest).ok()?)).ok()
}

/// The language and units that an exercise opens in.
pub(crate) fn locale_of(packed: &str) -> Option<Locale> {
    let exercise = opened(packed, LARGEST_EXERCISE_BYTES)?;
    let language = Language::from_code(&word(&exercise, "language")?).unwrap_or_default();
    Some(Locale { language, units: Units::from_code(&word(&exercise, "units")?).unwrap_or_default() })
}

/// How many answers a hand-in holds.
pub(crate) fn tries_in(packed: &str) -> usize {
    match opened(packed, LARGEST_HAND_IN_BYTES).as_ref().and_then(|attempt| member(attempt, "answers")) {
        Some(Json::List(answers)) => answers.len(),
        _ => 0,
    }
}
