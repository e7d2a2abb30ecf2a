//! From the winder back to the motor: power, ratio, brake and shafts.

pub(crate) mod bought;
pub mod braked;
pub mod braking;
pub mod gearbox;
pub mod gearing;
pub mod hoisting;
pub mod loading;
mod losses;
pub mod motor;
pub mod power;
pub mod train;
