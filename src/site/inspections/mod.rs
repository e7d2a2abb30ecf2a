//! A machine's inspections.

mod history;
mod record;
mod subject;
mod trend;

pub(crate) use history::History;
pub(crate) use record::{DATE, date_in, serving, words};
pub use record::{date, latest};
pub(crate) use record::{latest_of, mechanism, mechanisms};
pub(crate) use subject::Subject;
pub use trend::trend;

use crate::calc::{Entries, Finding, Sheet};

/// What is known of the ropes that are on the machine now.
pub fn standing(records: &[Entries]) -> Option<Finding> {
    History::of(records).standing().own
}

/// One record, with what the others say of its rope and hook.
pub fn sheet(records: &[Entries], index: usize) -> Sheet {
    History::of(records).sheet(index)
}
