//! What the user may say about a log, and why a log may give no spectrum.

use crate::calc::Message;
use crate::calc::unit::Unit;
use crate::text::{Text, tr};

/// Whatever is `None` is taken from the log.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Choices {
    /// It replaces the heading's unit, but not one that a row gives.
    pub unit: Option<&'static Unit>,
    pub load_column: Option<usize>,
    pub counts: Option<Counts>,
    pub rows: Option<Rows>,
    pub decimal_mark: Option<DecimalMark>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Counts {
    OneEach,
    Column(usize),
}

/// What a row of the log is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Rows {
    Lifts,
    Samples,
}

impl Rows {
    pub const ALL: [Rows; 2] = [Rows::Lifts, Rows::Samples];

    pub fn label(self) -> Text {
        match self {
            Rows::Lifts => tr!("A list of lifts"),
            Rows::Samples => tr!("A logger's timed samples"),
        }
    }
}

/// It settles only numbers such as `1.500`, which can be read in two ways.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub const ALL: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];

    pub fn label(self) -> Text {
        match self {
            DecimalMark::Point => tr!("Point: 1.500 is one and a half"),
            DecimalMark::Comma => tr!("Comma: 1,500 is one and a half"),
        }
    }

    pub fn letter(self) -> char {
        match self {
            DecimalMark::Point => '.',
            DecimalMark::Comma => ',',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Problem {
    TooLarge,
    Workbook,
    NoLoads,
    /// The samples never rise from rest.
    NoLifts,
    /// The commas that part the columns seem to be inside the numbers too.
    SplitNumbers,
    RunningTotal,
    NeedsColumn,
    NeedsUnit,
    NeedsRows,
}

impl Problem {
    pub fn message(self) -> Message {
        self.text().into()
    }

    pub(crate) fn text(self) -> Text {
        match self {
            Problem::TooLarge => tr!("The log is over 20 MB. Use a shorter period."),
            Problem::Workbook => {
                tr!("This is a workbook or a document, not a text file. Open it in its own program, select the \
                 cells with their headings, copy them and paste them here. Or save it as CSV.")
            }
            Problem::NoLoads => {
                tr!("No loads were found. Give a load on each row, or a load and a count. From a workbook, copy the \
                 cells and paste them here.")
            }
            Problem::NoLifts => {
                tr!("No lift was found in the samples: the load never rises clear of its value at rest. Check the \
                 column and the kind of file.")
            }
            Problem::SplitNumbers => {
                tr!("The rows have more cells than the heading, so a comma may be inside a number. Put semicolons \
                 between the columns, or give every column a heading.")
            }
            Problem::RunningTotal => tr!("This column is a running total. Give the load of each lift."),
            Problem::NeedsColumn => tr!("Choose the column that holds the loads."),
            Problem::NeedsUnit => tr!("The log does not give the loads' unit clearly. Choose it."),
            Problem::NeedsRows => {
                tr!("The loads rest, rise and stay, as a logger's samples do. Choose which kind of file this is.")
            }
        }
    }
}
