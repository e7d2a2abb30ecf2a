//! One part at a time: the machines' own code behind a short page of givens.

pub mod bearing;
pub mod brake;
pub mod chain;
mod driver;
mod entries;
pub mod guide_rail;
pub mod hook;
pub mod key;
pub mod lift_traffic;
mod pages;
pub mod rope;
pub mod shaft;
pub mod spring;
pub mod spur_gear;
mod targets;
mod usual;
pub mod worm_gear;

use crate::calc::Wizard;

/// In the order of the home page.
pub static CALCULATORS: &[&Wizard] = &[
    &rope::WIZARD,
    &hook::WIZARD,
    &shaft::WIZARD,
    &key::WIZARD,
    &bearing::WIZARD,
    &spur_gear::WIZARD,
    &worm_gear::WIZARD,
    &chain::WIZARD,
    &spring::WIZARD,
    &brake::WIZARD,
    &guide_rail::WIZARD,
    &lift_traffic::WIZARD,
];

/// A calculator has no rope in service, and so no inspection.
pub fn is_calculator(wizard: &Wizard) -> bool {
    CALCULATORS.contains(&wizard)
}
