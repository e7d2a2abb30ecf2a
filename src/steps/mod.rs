//! What a machine declares its steps with, and the answers, fields and pictures that several machines share.

pub mod checks;
pub mod disagreement;
pub mod outline;
pub mod pictures;
pub mod reading;
pub mod shared;
