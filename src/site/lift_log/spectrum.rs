//! The load spectrum that a log gives.

use crate::calc::field::{LONGEST_LIST, entry_text};
use crate::calc::unit::KG;
use crate::calc::{Message, message};
use crate::text::{Language, Text};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Log {
    /// Loads in kilograms, rising, each with its count.
    pub classes: Vec<(f64, f64)>,
    pub rows_read: usize,
    /// How the log was taken, for the user to confirm.
    pub reading: Vec<Message>,
    /// The line number of each row that was left out.
    pub skipped: Vec<usize>,
    /// The text of the first of those.
    pub quoted: Vec<String>,
}

impl Log {
    /// Takes loads in kilograms, each with its count.
    pub(super) fn classify(&mut self, lifts: impl Iterator<Item = (f64, f64)> + Clone) {
        self.classes = distinct(lifts.clone()).unwrap_or_else(|| {
            self.reading.push(message!("The loads are put in classes, each counted at its heaviest load."));
            classed(lifts)
        });
    }

    /// For the input `life.spectrum`.
    pub fn entry(&self, language: Language) -> String {
        let class = |(load, count): &(f64, f64)| {
            let count = entry_text(*count, Text::same(""), language);
            format!("{} × {count}", entry_text(*load, KG.symbol, language))
        };
        self.classes.iter().map(class).collect::<Vec<_>>().join("; ")
    }

    /// Every skipped line, with runs shortened: `3, 7–9`.
    pub fn skipped_lines(&self) -> String {
        self.first_skipped_lines(usize::MAX)
    }

    /// As [`Log::skipped_lines`], cut short after so many runs.
    pub(crate) fn first_skipped_lines(&self, most_runs: usize) -> String {
        let run = |run: &[usize]| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        };
        let mut runs = self.skipped.chunk_by(|a, b| a + 1 == *b);
        let lines = runs.by_ref().take(most_runs).map(run).reduce(|lines, run| lines + ", " + &run);
        lines.unwrap_or_default() + if runs.next().is_some() { ", …" } else { "" }
    }
}

/// Each load once, if there are few enough.
fn distinct(loads: impl Iterator<Item = (f64, f64)>) -> Option<Vec<(f64, f64)>> {
    let mut classes: Vec<(f64, f64)> = Vec::new();
    for (load, count) in loads {
        let place = classes.partition_point(|(other, _)| *other < load);
        match classes.get_mut(place) {
            Some((other, total)) if *other == load => *total += count,
            _ => classes.insert(place, (load, count)),
        }
        if classes.len() > LONGEST_LIST {
            return None;
        }
    }
    Some(classes)
}

fn classed(loads: impl Iterator<Item = (f64, f64)> + Clone) -> Vec<(f64, f64)> {
    let heaviest = loads.clone().map(|(load, _)| load).fold(0.0, f64::max);
    let mut classes = vec![(0.0_f64, 0.0); LONGEST_LIST];
    for (load, count) in loads {
        let class = &mut classes[((load / heaviest * LONGEST_LIST as f64) as usize).min(LONGEST_LIST - 1)];
        *class = (class.0.max(load), class.1 + count);
    }
    classes.retain(|(_, count)| *count > 0.0);
    classes
}
