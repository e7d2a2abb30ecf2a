//! Machine elements. Each takes loads and gives a part, and knows no machine.

pub mod bearing;
pub mod brake;
pub mod chain;
pub mod key;
pub(crate) mod large_bearing;

pub mod shaft;
pub mod shaft_forces;
pub mod spring;
pub mod spur_gear;
pub mod steel;
pub mod teeth;
pub mod worm_gear;
pub mod worm_geometry;
