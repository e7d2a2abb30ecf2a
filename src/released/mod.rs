//! Paths, functions and macros that earlier releases offered, so that programs written against them still compile.
//!
//! Nothing else in the library may use them. `tests/released_api` holds them to their signatures.

mod calls;
pub mod deflate;
mod inputs;
mod macros;
pub mod parts;
pub mod project;
pub mod wizards;

pub use calls::{check_iso4309, held_within, sort_by_value};
