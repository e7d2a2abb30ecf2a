//! How many lifts each row stands for.

use super::choices::Counts;
use super::figure::Figure;
use super::heading;
use super::heading_unit::HeadingUnit;
use super::layout::Layout;
use super::rows::Row;
use crate::calc::{Kind, Message, message, parse};

const MOST_LIFTS: f64 = 1e9;

/// The column of counts, if there is one, and a note on each that only looks like one.
pub fn find(layout: &Layout, load_column: usize) -> (Counts, Vec<Message>) {
    let is_named = |column: &usize| *column != load_column && heading::names_count(layout.heading(*column));
    let mut candidates: Vec<usize> = (0..layout.width()).filter(is_named).collect();
    candidates.extend((layout.is_bare_pair() && load_column == 0).then_some(1));
    let mut notes = Vec::new();
    for column in candidates {
        match objection(layout, column, load_column) {
            Some(note) => notes.push(note),
            None => return (Counts::Column(column), notes),
        }
    }
    (Counts::OneEach, notes)
}

fn objection(layout: &Layout, column: usize, load_column: usize) -> Option<Message> {
    let (title, name) = (layout.title(column), layout.heading(column));
    let reader = Reader::new(layout, Counts::Column(column));
    let pair = |row: &Row| Some((Figure::parse(row.cell(load_column))?.number, reader.count(row)?));
    let (loads, counts): (Vec<f64>, Vec<f64>) = layout.head.iter().filter_map(pair).unzip();
    if heading::counted_by_pivot(name).is_some() && !counts.is_empty() {
        return None;
    } else if heading::names_running_total(name) || is_running(&counts, &loads) {
        return Some(message!(
            "Column {0} counts up from row to row, so it is not taken as the number of lifts.",
            title.as_str()
        ));
    }
    let sum: f64 = counts.iter().sum();
    let are_shares = heading::names_share(name) || [1.0, 100.0].iter().any(|whole| (sum / whole - 1.0).abs() < 0.02);
    let fractions = counts.iter().filter(|count| count.fract() != 0.0).count();
    (counts.is_empty() || (!are_shares && 3 * fractions > counts.len())).then(|| {
        message!("Column {0} does not hold whole numbers, so it is not taken as the number of lifts.", title.as_str())
    })
}

/// Whether these are the readings of a counter, which may skip, be reset, or be listed newest first.
fn is_running(counts: &[f64], loads: &[f64]) -> bool {
    let steps: Vec<f64> = counts.windows(2).map(|two| two[1] - two[0]).collect();
    let mostly_by = |step: f64| 5 * steps.iter().filter(|each| **each == step).count() > 3 * steps.len();
    let is_ordered = |values: &[f64]| values.is_sorted() || values.iter().rev().is_sorted();
    let never_falls =
        steps.len() >= 5 && counts.is_sorted() && 2 * steps.iter().filter(|step| **step > 0.0).count() > steps.len();
    // A table of classes is in order of load, and its counts may well be in order too.
    (mostly_by(1.0) && (steps.len() >= 2 || counts[0] >= 100.0))
        || (!is_ordered(loads) && (never_falls || (steps.len() >= 3 && mostly_by(-1.0))))
}

pub struct Reader {
    counts: Counts,
    are_shares: bool,
    /// From a heading such as `Lifts (×1000)`.
    times: f64,
}

impl Reader {
    pub fn new(layout: &Layout, counts: Counts) -> Reader {
        let name = match counts {
            // A pivot's heading has the unit of what it counts, and not its own.
            Counts::Column(column) if heading::counted_by_pivot(layout.heading(column)).is_none() => {
                layout.heading(column)
            }
            _ => "",
        };
        let times = match HeadingUnit::of(name) {
            HeadingUnit::Unnamed { times } => times,
            _ => 1.0,
        };
        Reader { counts, are_shares: heading::names_share(name), times }
    }

    pub fn count(&self, row: &Row) -> Option<f64> {
        let Counts::Column(column) = self.counts else { return Some(1.0) };
        let typed = parse::quantity(row.cell(column).trim_start_matches('\''), Kind::Number).ok()?;
        let has_decimals = self.are_shares || self.times != 1.0 || typed.unit.is_some_and(|unit| unit.scale < 1.0);
        let count = typed.thousands_reading.filter(|_| !has_decimals).unwrap_or(typed.number) * self.times;
        (0.0..=MOST_LIFTS).contains(&count).then_some(count)
    }
}
