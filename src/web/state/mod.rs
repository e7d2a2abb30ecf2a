//! The open project, and all that can be done with it. [`App`] holds the signals; each other file adds one job to it.

mod app;
mod deleted;
mod editing;
pub mod embed;
mod exercise;
pub mod exports;
mod history;
mod navigation;
mod notices;
mod opening;
mod pages;
mod preferences;
mod routing;
mod saving;
pub mod shelf;
mod shown;

pub use app::{App, Printout, use_app};
pub use deleted::Deleted;
pub use editing::set_entry;
pub use notices::{Notice, Offer};
pub use pages::Page;
