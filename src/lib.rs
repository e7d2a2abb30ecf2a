//! Katrol designs and checks rope hoists: elevators, a maintenance lifter, and the life of a crane's rope.
//!
//! Give a few facts, as people write them. Everything else is chosen so that every check passes.
//!
//! ```
//! use katrol::{Project, Verdict};
//!
//! let mut crane = Project::new(katrol::wizard("crane-rope").unwrap());
//! crane.enter("load", "5 t").enter("lift.height", "12 m").enter("lift.speed", "10 m/min");
//! assert_eq!(crane.sheet().verdict(), Verdict::Pass);
//!
//! crane.enter("rope.diameter", "6 mm");
//! assert_eq!(crane.sheet().verdict(), Verdict::Fail);
//! ```
//!
//! The ids of every input, result and check are in `docs/reference/`.

// What is deprecated is for released programs alone: an input without a nature must not compile here.
#![deny(deprecated)]

pub use calc::{Entries, Locale, Sheet, Units, Verdict, Wizard};
pub use facade::{answer, open, save, wizard, wizards};
pub use project::Project;
pub use project::file::Refusal;
pub use text::Language;

// Each layer uses only those below it: see docs/architecture.md. The hidden ones are public for released programs.
mod facade;

#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod web;

#[doc(hidden)]
pub mod report;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "much of it is for the app alone"))]
mod backup;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "much of it is for the app alone"))]
mod course;

#[doc(hidden)]
pub mod project;
#[doc(hidden)]
pub mod review;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "much of it is for the app alone"))]
mod site;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "much of it is for the app alone"))]
mod guide;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "much of it is for the app alone"))]
mod machines;

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "much of it is for the app alone"))]
mod steps;

#[doc(hidden)]
pub mod rules;

mod structure;

mod drive;

mod hook;

mod rope;

mod elements;

mod prelude;

#[doc(hidden)]
pub mod calc;
#[doc(hidden)]
pub mod drawing;
#[doc(hidden)]
pub mod figures;
#[doc(hidden)]
pub mod tables;
#[doc(hidden)]
pub mod text;

mod released;
#[doc(hidden)]
pub use released::{parts, wizards};

#[cfg(all(test, not(target_arch = "wasm32")))]
mod random_tests;
