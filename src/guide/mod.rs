//! What a user is asked and told: the steps that a project has, their answers, fixes, and the values to confirm.
//!
//! Each machine declares its steps in its own folder, in the terms of `steps`. What is here serves them all.

mod answer;
mod bases;
mod doubts;
mod fixes;
mod form;
mod overview;
mod ropes;
mod sensitivity;
mod stages;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub(crate) mod waiting;

pub(crate) use crate::steps::checks::{check_name, ranked};
pub(crate) use crate::steps::disagreement::rule_set_name;
pub(crate) use crate::steps::outline::{Fact, Headline, Picture, Stage};
pub(crate) use answer::Extra;
pub(crate) use bases::{BothBases, Side, both_bases, has_two_bases, is_the_basis, with_basis};
pub(crate) use doubts::{Confirmation, Doubt, DoubtfulRule, Doubts, count_to_confirm, to_confirm};
pub(crate) use fixes::{Fix, FixSearch};
pub(crate) use form::Asked;
pub(crate) use overview::{Overview, card, overview};
pub(crate) use ropes::RopeChoice;
pub(crate) use stages::{offers, stage_of_check, stage_of_field, stage_of_section, stages, stages_named};
