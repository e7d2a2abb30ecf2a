//! A field that has not been filled in yet is no mistake, and the screen does not show it as one.

use crate::calc::field::Field;
use crate::calc::{Sheet, Verdict};

/// What its box holds: the entry, or else the default where that may stand in.
pub fn text_of(field: &Field) -> Option<&str> {
    field.entry.as_deref().or(field.default.filter(|_| !field.is_required))
}

pub fn is_waiting(field: &Field) -> bool {
    field.problem().is_some() && text_of(field).is_none_or(|text| text.trim().is_empty())
}

/// How many fields are still to be filled in, if nothing else is wrong.
pub fn fields_to_fill(sheet: &Sheet) -> Option<usize> {
    let count = sheet.bad_fields().count();
    let only_waits = sheet.unknown_ids.is_empty() && sheet.bad_fields().all(is_waiting);
    (count > 0 && only_waits && sheet.verdict() != Verdict::Fail).then_some(count)
}
