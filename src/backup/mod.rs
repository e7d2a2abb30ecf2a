//! All the work that a browser keeps, as one file, and its way back into a browser that may have work of its own.

mod exercises;
mod format;
mod restoring;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod work;

pub(crate) use exercises::KeptExercise;
pub(crate) use format::{Backup, LARGEST_BYTES, Unopened};
pub(crate) use restoring::Restoration;
pub(crate) use work::{KeptProject, Work};
