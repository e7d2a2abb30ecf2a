//! A log's text cut into rows and cells.
//!
//! A CSV reader takes a ditto mark or a stray quote for the start of a cell, and swallows the rows up to the next
//! quote. Here a quote is an ordinary letter unless it plainly encloses one cell.

use super::figure::Figure;
use crate::text::excerpt;
use std::borrow::Cow;

/// Cells past these are not read. A file that is no table may be one line of millions.
const MOST_CELLS: usize = 1000;

#[derive(Clone, Debug)]
pub struct Row<'a> {
    pub line: usize,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn has_number_in(&self, column: usize) -> bool {
        Figure::parse(self.cell(column)).is_some()
    }

    pub fn has_a_number(&self) -> bool {
        (0..self.cells.len()).any(|column| self.has_number_in(column))
    }

    /// As the user is shown it.
    pub fn quoted(&self) -> String {
        format!("{}: {}", self.line, excerpt(&self.cells.join(" | ")))
    }
}

/// The text with every line ending in `\n`. It is copied only if it must be.
pub fn with_plain_endings(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

/// The rows that are not empty. Lines end in `\n`. A log of one column has no delimiter.
pub fn rows(text: &str, delimiter: Option<char>) -> impl Iterator<Item = Row<'_>> {
    let mut cursor = Cursor { rest: text, line: 1, delimiter };
    std::iter::from_fn(move || (!cursor.rest.is_empty()).then(|| cursor.row())).filter(|row| !row.cells.is_empty())
}

struct Cursor<'a> {
    rest: &'a str,
    line: usize,
    delimiter: Option<char>,
}

impl<'a> Cursor<'a> {
    fn row(&mut self) -> Row<'a> {
        let mut row = Row { line: self.line, cells: Vec::new() };
        loop {
            let cell = self.quoted_cell().unwrap_or_else(|| self.plain_cell());
            if row.cells.len() < MOST_CELLS {
                row.cells.push(cell);
            }
            let mut letters = self.rest.chars();
            let ending = letters.next();
            self.rest = letters.as_str();
            if ending.is_none_or(|ending| ending == '\n') {
                break;
            }
        }
        self.line += 1;
        row.cells.truncate(row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        row
    }

    fn ends_cell(&self, letter: char) -> bool {
        letter == '\n' || Some(letter) == self.delimiter
    }

    fn plain_cell(&mut self) -> Cow<'a, str> {
        let (cell, rest) = self.rest.split_at(self.rest.find(|c| self.ends_cell(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        cell.trim().into()
    }

    fn quoted_cell(&mut self) -> Option<Cow<'a, str>> {
        let opened = self.rest.trim_start_matches(' ').strip_prefix('"')?;
        let end = closing_quote(opened)?;
        let (inside, rest) = (&opened[..end], opened[end + 1..].trim_start_matches(' '));
        let is_ditto = inside.trim_start_matches(' ').starts_with(|c| self.ends_cell(c));
        let is_whole_cell = rest.chars().next().is_none_or(|c| self.ends_cell(c));
        let holds_rows =
            inside.contains('\n') && inside.split(|c| self.ends_cell(c)).any(|piece| Figure::parse(piece).is_some());
        if is_ditto || !is_whole_cell || holds_rows {
            return None;
        }
        self.rest = rest;
        self.line += inside.matches('\n').count();
        Some(inside.trim().replace("\"\"", "\"").into())
    }
}

/// Where the first quote is that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}
