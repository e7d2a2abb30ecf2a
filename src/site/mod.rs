//! Work beside a machine: its data plate, its inspections, its lift log, and the round of all of them.

pub mod inspections;
pub mod lift_log;
mod machine;
pub mod new_record;
pub mod plate;
pub mod round;

pub(crate) use machine::Machine;
