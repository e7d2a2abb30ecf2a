//! What a user is asked and told: the steps of each wizard, their answers, fixes, and the values to confirm.
//!
//! Each wizard is declared in one file of `machines`. Everything else here serves them all.

mod answer;
mod bases;
mod calculators;
mod checks;
mod disagreement;
mod doubts;
mod fixes;
mod form;
mod machines;
mod outline;
mod overview;
mod pictures;
mod reading;
mod ropes;
mod sensitivity;
mod shared;
mod stages;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub(crate) use answer::Extra;
pub(crate) use bases::{BothBases, Side, both_bases, has_two_bases, is_the_basis, with_basis};
pub(crate) use checks::{check_name, ranked};
pub(crate) use disagreement::rule_set_name;
pub(crate) use doubts::{Confirmation, Doubt, DoubtfulRule, Doubts, count_to_confirm, to_confirm};
pub(crate) use fixes::{Fix, FixSearch};
pub(crate) use form::Asked;
pub(crate) use outline::{Fact, Headline, Picture, Stage};
pub(crate) use overview::{Overview, card, overview};
pub(crate) use ropes::RopeChoice;
pub(crate) use stages::{offers, stage_of_check, stage_of_field, stage_of_section, stages, stages_named};
