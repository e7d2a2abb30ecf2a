//! What every component of a screen needs.

pub use super::controls::*;
pub(super) use super::parts::{in_part, run_in, view_in};
pub use super::state::{App, use_app};
pub(crate) use crate::text::{Text, tr};
pub use leptos::prelude::*;
