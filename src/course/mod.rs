//! An exercise that a lecturer sets, a student's attempt at it, and the marks.
//!
//! A hand-in holds only what the student typed. Numbers, verdicts and marks are worked out again from it each time.

mod attempt;
mod choosing;
mod collecting;
mod copying;
mod definition;
mod format;
mod givens;
pub(crate) mod glance;
mod identity;
mod ledger;
pub(crate) mod limits;
mod locks;
mod marks;
mod ranges;
mod route;
pub(crate) mod scorm;
mod solvable;
mod source;
mod task;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub(crate) use attempt::{Attempt, Marking, Outcome, Try};
pub(crate) use choosing::{askable, changeable, may_vary};
pub(crate) use definition::Exercise;
pub(crate) use format::Unread;
pub(crate) use givens::Given;
pub(crate) use identity::student_key;
pub(crate) use ledger::Ledger;
pub(crate) use locks::is_held;
pub(crate) use marks::{Marks, Row, slip_name};
pub(crate) use ranges::Range;
pub(crate) use route::Route;
pub(crate) use solvable::{Solvability, solvability};
pub(crate) use task::Task;
