//! The wire rope, and what it runs over.

pub(crate) mod basis;
pub mod construction;
pub mod winding;

pub(crate) mod ends;
pub(crate) mod given_pull;
pub mod hoist;
pub mod life;
pub mod order;
pub(crate) mod plausible;
pub mod reeving;
pub mod rope_drive;
pub(crate) mod spin;
pub mod strength;
pub mod wire_rope;
