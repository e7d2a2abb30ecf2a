//! Pictures from plain numbers, in metres and the other base units.

pub mod chain;
pub mod drive_train;
pub mod drum;
pub mod lift;
pub mod mast;
pub mod reeving;
pub mod rope_section;
pub mod shaft;
