//! What became of each row of a log, and the rows that the user has left out or put back.

use super::layout::Layout;
use super::rows::{rows, with_plain_endings};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fate {
    Counted,
    /// It has a load, and so can be put back.
    LeftOut,
    Unread,
}

/// Lines in rising order, each with whether the user wants it counted.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Overrides(Vec<(usize, bool)>);

impl Overrides {
    pub fn set(&mut self, line: usize, is_counted: bool) {
        match self.place(line) {
            Ok(place) => self.0[place].1 = is_counted,
            Err(place) => self.0.insert(place, (line, is_counted)),
        }
    }

    pub(super) fn of(&self, line: usize) -> Option<bool> {
        self.place(line).ok().map(|place| self.0[place].1)
    }

    fn place(&self, line: usize) -> Result<usize, usize> {
        self.0.binary_search_by_key(&line, |(line, _)| *line)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ListedRow {
    pub line: usize,
    /// With the line's number in front.
    pub text: String,
    pub fate: Fate,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Ledger {
    delimiter: Option<char>,
    /// By line. Titles, the header and empty lines have none.
    fates: Vec<Option<Fate>>,
}

impl Ledger {
    pub(super) fn new(layout: &Layout) -> Ledger {
        Ledger { delimiter: layout.delimiter, fates: vec![None; layout.text.lines().count() + 1] }
    }

    pub(super) fn set(&mut self, line: usize, fate: Fate) {
        self.fates[line] = Some(fate);
    }

    /// One more than the last line.
    pub(super) fn end(&self) -> usize {
        self.fates.len()
    }

    /// Gives each counted row the fate that `judge` finds for it, and drops the loads of those that no longer count.
    /// `loads` has one for each counted row.
    pub(super) fn sift(&mut self, loads: &mut Vec<f64>, mut judge: impl FnMut(usize, f64) -> Fate) {
        let mut counted = self.fates.iter_mut().enumerate().filter(|(_, fate)| **fate == Some(Fate::Counted));
        loads.retain(|load| {
            counted.next().is_some_and(|(line, fate)| *fate.insert(judge(line, *load)) == Fate::Counted)
        });
    }

    pub(super) fn skipped_lines(&self) -> Vec<usize> {
        let is_skipped = |line: &usize| matches!(self.fates[*line], Some(Fate::LeftOut | Fate::Unread));
        (0..self.end()).filter(is_skipped).collect()
    }

    pub fn row_count(&self) -> usize {
        self.fates.iter().flatten().count()
    }

    /// So many rows of the text that this was made from, starting at a line.
    pub fn listing(&self, text: &str, first_line: usize, most: usize) -> Vec<ListedRow> {
        let text = with_plain_endings(text);
        let listed = rows(&text, self.delimiter).skip_while(|row| row.line < first_line).filter_map(|row| {
            Some(ListedRow { line: row.line, fate: (*self.fates.get(row.line)?)?, text: row.quoted() })
        });
        listed.take(most).collect()
    }
}
