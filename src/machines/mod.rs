//! The machines, a folder each. Its `mod.rs` lists its pages and calls its parts along the load path, and its
//! `steps.rs` says what the user is asked and told.

pub(crate) mod calculators;
pub mod crane;
pub mod elevator;
pub(crate) mod guides;
pub mod inspection;
pub mod lifter;

use crate::calc::Wizard;

/// Those that design a machine.
pub static MACHINES: [&Wizard; 3] = [&crane::WIZARD, &elevator::WIZARD, &lifter::WIZARD];

pub fn all() -> impl Iterator<Item = &'static Wizard> {
    MACHINES.into_iter().chain([&inspection::WIZARD]).chain(calculators::CALCULATORS.iter().copied())
}

pub fn find(id: &str) -> Option<&'static Wizard> {
    all().find(|wizard| wizard.id == id)
}
