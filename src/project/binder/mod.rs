//! A project as the app keeps it: with the origin of each input, an id for each record, and the last edit of each
//! part, so that two copies of it can be merged.

mod edits;
mod format;
mod merge;
mod origins;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub(crate) use binding::Binder;
pub(crate) use edits::{Editor, Seen};
pub(crate) use merge::{Source, id_of_copy};
pub(crate) use origins::{Origins, on_example};

mod binding;
