//! A crane's lift log, as people save or paste it, read into a load spectrum.
//!
//! [`examine`] finds the table (`layout`), reads its loads (`loads`) but not their sums (`totals`), and then either
//! counts the rows (`counts`) or finds the lifts among a logger's samples (`clock`, `trace`). It says what it took
//! (`ledger`), and asks where it cannot tell. A log may have ten million rows, so little is kept of each.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "only the app offers the choices"))]

mod choices;
mod clock;
mod counts;
mod figure;
mod grouping;
mod heading;
mod heading_unit;
mod layout;
mod ledger;
mod loads;
mod reading;
mod rows;
mod spectrum;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod totals;
mod trace;

pub(crate) use choices::{Choices, Counts, DecimalMark, Problem, Rows};
pub(crate) use ledger::{Fate, ListedRow, Overrides};
pub use reading::LARGEST_BYTES;
pub(crate) use reading::{Reading, examine, text_of};
pub use spectrum::Log;

use crate::calc::unit::{KG, KN, N, TONNE, Unit};

/// The units that the user may choose from.
pub static UNITS: [&Unit; 4] = [&KG, &TONNE, &KN, &N];
