//! The module `wizards`, from where its items live now.

pub use crate::machines::{MACHINES, all, crane as crane_rope, elevator, find, inspection, lifter};
