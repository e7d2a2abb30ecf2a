//! From a log's text and the user's choices to its spectrum.

use super::choices::{Choices, Counts, Problem, Rows};
use super::clock::{self, Pace};
use super::figure::HEAVIEST_KG;
use super::layout::Layout;
use super::ledger::{Fate, Ledger, Overrides};
use super::rows::with_plain_endings;
use super::spectrum::Log;
use super::trace::{Trace, looks_sampled};
use super::{counts, heading, loads};
use crate::calc::{Argument, Kind, Message, message};
use crate::text::{decode, number};

/// Of a log, opened or pasted.
pub const LARGEST_BYTES: usize = 20 << 20;
/// Rows past these are named by their number alone.
const MOST_QUOTED: usize = 30;
/// No hoist makes lift after lift this quickly.
const QUICKEST_LIFT_SECONDS: f64 = 10.0;
/// How .xlsx and .ods, .xls, PDF, and workbooks saved as XML or HTML begin, once decoded.
const DOCUMENT_STARTS: [&str; 7] = ["PK\u{3}\u{4}", "ÐÏ\u{11}", "%PDF", "<?xml", "<html", "<!DOCTYPE", "<table"];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reading {
    /// Each column's heading, or its first cell.
    pub columns: Vec<String>,
    /// What is in force, whether chosen or found. What is `None` does not apply, or is what the problem asks for.
    pub used: Choices,
    pub outcome: Result<Log, Problem>,
    /// If the rows are samples.
    pub trace: Option<Trace>,
    /// Empty until the loads are found.
    pub ledger: Ledger,
}

/// The text of an opened file.
pub(crate) fn text_of(bytes: &[u8]) -> Result<String, Problem> {
    if bytes.len() > LARGEST_BYTES {
        return Err(Problem::TooLarge);
    }
    let text = decode(bytes);
    if is_document(&text) { Err(Problem::Workbook) } else { Ok(text) }
}

pub(crate) fn examine(text: &str, choices: Choices, overrides: &Overrides) -> Reading {
    let mut reading = Reading { used: choices, ..Reading::refused(Problem::NoLoads) };
    reading.outcome = reading.read(text, choices, overrides);
    reading
}

fn is_document(text: &str) -> bool {
    DOCUMENT_STARTS.iter().any(|start| text.trim_start().starts_with(start))
}

impl Reading {
    pub fn refused(problem: Problem) -> Reading {
        let (used, ledger) = (Choices::default(), Ledger::default());
        Reading { columns: Vec::new(), used, outcome: Err(problem), trace: None, ledger }
    }

    /// Fills in the other fields as far as it gets.
    fn read(&mut self, text: &str, choices: Choices, overrides: &Overrides) -> Result<Log, Problem> {
        if text.len() > LARGEST_BYTES {
            return Err(Problem::TooLarge);
        } else if is_document(text) {
            return Err(Problem::Workbook);
        }
        let text = with_plain_endings(text);
        let layout = Layout::of(&text).ok_or(Problem::NoLoads)?;
        self.columns = layout.column_names();
        let column = choices.load_column.or_else(|| layout.load_column()).ok_or(Problem::NeedsColumn)?;
        self.used.load_column = Some(column);
        let loads = loads::read(&layout, column, choices, overrides)?;
        (self.used.unit, self.used.decimal_mark) = (loads.unit, loads.decimal_mark);
        let kilograms = loads.kilograms;
        self.ledger = loads.ledger;
        if kilograms.is_empty() {
            return Err(Problem::NoLoads);
        } else if heading::names_running_total(layout.heading(column)) && kilograms.is_sorted() {
            return Err(Problem::RunningTotal);
        }

        let (counts, count_notes) = choices.counts.map_or_else(|| counts::find(&layout, column), |own| (own, vec![]));
        let pace = clock::pace(&layout, column);
        let rows = choices.rows.or_else(|| kind_of_rows(&kilograms, pace, counts)).ok_or(Problem::NeedsRows)?;
        (self.used.rows, self.used.counts) = (Some(rows), (rows == Rows::Lifts).then_some(counts));
        let mut log = Log { reading: loads.notes, ..Log::default() };
        match rows {
            Rows::Lifts => {
                log.reading.extend(count_notes);
                log.reading.extend(listing_notes(&layout, &kilograms, counts));
                self.add_listed_lifts(&mut log, &layout, kilograms, counts, overrides)?;
            }
            Rows::Samples => {
                log.rows_read = kilograms.len();
                let trace = self.trace.insert(Trace::of(kilograms, pace.map(|pace| pace.seconds)));
                add_traced_lifts(&mut log, trace, pace)?;
            }
        }
        log.skipped = self.ledger.skipped_lines();
        let skipped = layout.rows().filter(|row| log.skipped.binary_search(&row.line).is_ok());
        log.quoted = skipped.map(|row| row.quoted()).take(MOST_QUOTED.min(log.skipped.len())).collect();
        Ok(log)
    }

    fn add_listed_lifts(
        &mut self,
        log: &mut Log,
        layout: &Layout,
        mut kilograms: Vec<f64>,
        counts: Counts,
        overrides: &Overrides,
    ) -> Result<(), Problem> {
        let (reader, mut rows) = (counts::Reader::new(layout, counts), layout.rows());
        // It stays empty where each row is one lift.
        let mut numbers = Vec::new();
        self.ledger.sift(&mut kilograms, |line, load| match counts {
            _ if load < 0.0 => Fate::Unread,
            // A lone zero is a tare, and would thin out the spectrum. With a count, it is travel with an empty hook.
            Counts::OneEach if load == 0.0 && overrides.of(line).is_none() => Fate::LeftOut,
            Counts::OneEach => Fate::Counted,
            Counts::Column(_) => {
                let count = rows.find(|row| row.line == line).and_then(|row| reader.count(&row));
                numbers.extend(count);
                count.map_or(Fate::Unread, |_| Fate::Counted)
            }
        });
        log.rows_read = kilograms.len();
        let numbers = numbers.iter().copied().chain(std::iter::repeat(1.0));
        log.classify(kilograms.iter().copied().zip(numbers).filter(|(_, count)| *count > 0.0));
        if log.classes.is_empty() { Err(Problem::NoLoads) } else { Ok(()) }
    }
}

/// `None` if the user has to say.
fn kind_of_rows(loads: &[f64], pace: Option<Pace>, counts: Counts) -> Option<Rows> {
    match pace {
        Some(pace) if pace.seconds < QUICKEST_LIFT_SECONDS => Some(Rows::Samples),
        _ if counts == Counts::OneEach && pace.is_none_or(|pace| pace.is_even) && looks_sampled(loads) => None,
        _ => Some(Rows::Lifts),
    }
}

fn listing_notes(layout: &Layout, loads: &[f64], counts: Counts) -> Vec<Message> {
    if let Counts::Column(column) = counts {
        let title = layout.title(column);
        return vec![message!("Counts are from column {0}.", title.as_str())];
    }
    let mut notes = vec![message!("Each row is one lift.")];
    if layout.delimiter.is_none() && layout.head.iter().any(|row| row.cell(0).contains(',')) {
        notes.push(message!(
            "A comma is read as part of the number. For a load and a count, put a semicolon between them."
        ));
    }
    if loads.iter().any(|load| *load <= 0.0) {
        notes.push(message!("A load of zero or less is no lift."));
    }
    if loads.len() >= 6 && loads.is_sorted_by(|a, b| a < b) {
        notes.push(message!("Every load is above the one before. Check that the column is not a running total."));
    }
    notes
}

fn add_traced_lifts(log: &mut Log, trace: &Trace, pace: Option<Pace>) -> Result<(), Problem> {
    let count = |count: usize| Argument::Quantity(Some(count as f64), Kind::Count);
    log.reading.push(match pace {
        Some(pace) => message!(
            "The rows are taken as a logger's samples, {0} apart.",
            Argument::Quantity(Some(number::rounded(pace.seconds, 2)), Kind::Time)
        ),
        None => message!("The rows are taken as a logger's samples."),
    });
    log.reading.push(message!(
        "Lifts found: {0}. The reading at rest is {1}; it is not taken off the loads.",
        count(trace.lifts.len()),
        Argument::Quantity(Some(trace.idle.max(0.0).round()), Kind::Mass)
    ));
    if trace.idle <= -1.0 {
        log.reading.push(message!(
            "The sensor reads {0} too little at rest, so that is added to each load.",
            Argument::Quantity(Some(-trace.idle.round()), Kind::Mass)
        ));
    }
    if trace.jolts > 0 {
        let jolts = count(trace.jolts);
        log.reading.push(message!("Jolts too brief to be lifts: {0}.", jolts));
    }
    log.classify(trace.lifts.iter().map(|lift| (lift.kilograms.min(HEAVIEST_KG), 1.0)));
    if trace.lifts.is_empty() { Err(Problem::NoLifts) } else { Ok(()) }
}
