//! The wire rope, and what it runs over.

pub(crate) mod basis;
pub(crate) mod catalogue;

pub mod class;
pub mod drum;
mod drum_wall;
pub(crate) mod ends;
pub(crate) mod fleet;
pub(crate) mod given_pull;
pub(crate) mod grade;
pub mod grip;
mod grooves;
pub mod hoist;
pub(crate) mod hook;
pub mod life;
pub(crate) mod make;
pub(crate) mod naming;
pub mod order;
pub(crate) mod plausible;
pub mod reeving;
pub mod rope_drive;
pub mod sheave;
pub(crate) mod sheave_pin;
pub(crate) mod spin;
pub mod strength;
pub mod traction_sheave;
pub mod winder;
pub mod wire_rope;
