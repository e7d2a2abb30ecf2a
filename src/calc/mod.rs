//! The core that every wizard stands on: quantities, formulas, inputs, checks and the sheet that records them.

mod annotate;
mod band;
mod both_ways;
pub mod check;
mod choice;
pub(crate) mod counting;
pub mod date;
pub(crate) mod declare;
mod defaults;
pub mod define;
pub mod dimension;
pub mod expr;
pub mod field;
mod held;
pub mod input;
pub mod kind;
pub mod locale;
mod naming;
mod nature;
mod outcome;
mod reading;
pub(crate) mod replay;
mod scope;
mod section;
mod trial;

pub mod outline;
pub mod parse;
pub mod sheet;
mod tape;
pub mod unit;
mod worksheet;

pub use check::{Condition, Rule, RuleSet, Verdict};
pub use choice::{Sizes, from_least, millimetres, multiples, three_digits_up};
pub(crate) use defaults::Defaults;
pub use define::{Id, Reference, Source, Status, Term};
pub use expr::{Expr, Gap, number, pi, quantity, sum, values};
pub(crate) use input::Spelling;
pub use input::{Choice, Input, Options, Safer};
pub use kind::Kind;
pub(crate) use locale::message;
pub use locale::{Argument, Locale, Message, Units};
pub use nature::Nature;
pub use outcome::Outcome;
pub use outline::{Example, Page, Section, Wizard};
pub(crate) use sheet::{Advice, Findings};
pub use sheet::{Cell, DataTable, Finding, NoteKind, Sheet};
pub(crate) use worksheet::Studies;
pub use worksheet::{Entries, Worksheet};

#[doc(hidden)]
pub use crate::released::{held_within, sort_by_value};
