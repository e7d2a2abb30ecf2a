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
use crate::text::Text;

/// The units that the user may choose from.
pub static UNITS: [&Unit; 4] = [&KG, &TONNE, &KN, &N];

// Released API

/// What the user has said about the log, where the log itself does not say.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hints {
    pub unit: Option<&'static Unit>,
    pub load_column: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    TooLarge,
    NoLoads,
    NeedsUnit,
    /// With each column's heading, or its first cell.
    NeedsColumn(Vec<String>),
}

impl Refusal {
    pub fn message(&self) -> Text {
        match self {
            Refusal::TooLarge => Problem::TooLarge.text(),
            Refusal::NoLoads => Problem::NoLoads.text(),
            Refusal::NeedsUnit => Problem::NeedsUnit.text(),
            Refusal::NeedsColumn(_) => Problem::NeedsColumn.text(),
        }
    }
}

pub fn read(text: &str, hints: Hints) -> Result<Log, Refusal> {
    let mut choices = Choices { load_column: hints.load_column, ..Choices::default() };
    loop {
        let reading = examine(text, choices, &Overrides::default());
        match reading.outcome {
            Ok(log) => return Ok(log),
            Err(Problem::NeedsUnit) if choices.unit != hints.unit => choices.unit = hints.unit,
            // The caller cannot be asked. Idle readings that are counted as lifts would flatter the rope.
            Err(Problem::NeedsRows) => choices.rows = Some(Rows::Samples),
            Err(Problem::NeedsUnit) => return Err(Refusal::NeedsUnit),
            Err(Problem::NeedsColumn) => return Err(Refusal::NeedsColumn(reading.columns)),
            Err(Problem::TooLarge) => return Err(Refusal::TooLarge),
            Err(_) => return Err(Refusal::NoLoads),
        }
    }
}
