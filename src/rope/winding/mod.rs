//! What a rope winds on and runs over: drums, sheaves and their grooves.

pub mod drum;
pub mod drum_wall;
pub mod fleet;
pub mod grip;
pub mod grooves;
pub mod sheave;
pub mod sheave_pin;
pub mod traction_sheave;
pub mod winder;
