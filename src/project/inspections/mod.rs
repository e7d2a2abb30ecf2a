//! A project's inspections.

mod history;
mod record;
mod trend;

#[doc(hidden)]
pub use super::new_record::new_record;
pub(crate) use history::{History, Subject};
pub(super) use record::{DATE, date_in, serving, words};
pub use record::{date, latest};
pub use trend::trend;

use crate::calc::{Entries, Finding, Sheet};

/// What is known of the rope that is on the machine now.
pub fn standing(records: &[Entries]) -> Option<Finding> {
    History::of(records).standing().own
}

/// One record, with what the others say of its rope and hook.
pub fn sheet(records: &[Entries], index: usize) -> Sheet {
    History::of(records).sheet(index)
}
