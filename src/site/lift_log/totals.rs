//! Telling a sum or a tare from a lift.
//!
//! A word alone does not settle it, since a client may be called Total. So a row's label is weighed with its shape,
//! and with whether its load is the sum of those above.

use super::heading::{is_among, words};
use super::layout::Layout;
use super::rows::Row;

const SUM_WORDS: &str = "total totals subtotal subtotals sum average mean jumlah subjumlah rata rerata";
/// These add nothing to a sum's label: "Grand total", "Total beban bulan Maret".
const FILLER_WORDS: &str = "sub grand of all the for per overall running load loads weight lifts kg t ton kn day daily \
    week weekly month monthly year shift page semua seluruh keseluruhan akhir besar beban berat angkatan hari harian \
    minggu mingguan bulan bulanan tahun halaman ini january february march april may june july august september \
    october november december januari februari maret mei juni juli agustus oktober desember jan feb mar apr jun jul \
    aug sep oct nov dec";
/// These mark a row only where they are all of its first cell.
const STATISTIC_WORDS: &str = "max min maximum minimum avg median count maks maksimum";
/// A sum may reach back over so many earlier ones, as a month's does over its days'.
const MOST_SUMS_SPANNED: usize = 64;
/// A spreadsheet adds more digits than it shows.
const ROUNDING: f64 = 1e-3;

/// What a row's words and shape say of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Lift,
    Tare,
    Sum,
    /// It has a sum's word, but is otherwise like a lift.
    MaybeSum,
    /// Its first cell is empty, as that of a sum with no label is.
    Unlabelled,
}

impl Look {
    pub fn may_be_lift(self) -> bool {
        !matches!(self, Look::Tare | Look::Sum)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    /// It begins or ends with a sum's word: "Total Energies", "Bay 2 Total".
    Loose,
    /// It says nothing else: "Sub Total".
    Plain,
}

fn label(cell: &str) -> Option<Label> {
    let is_sum = |word: &str| is_among(word, SUM_WORDS);
    if !words(cell).any(is_sum) {
        return None;
    }
    let mut telling = words(cell).filter(|word| !is_among(word, FILLER_WORDS)).peekable();
    let is_at_an_end = telling.peek().is_some_and(|word| is_sum(word)) || words(cell).last().is_some_and(is_sum);
    if telling.all(is_sum) { Some(Label::Plain) } else { is_at_an_end.then_some(Label::Loose) }
}

fn row_label(row: &Row) -> Option<Label> {
    worded_cells(row).filter_map(label).max()
}

/// Most cells are numbers, and this passes over them quickly.
fn worded_cells<'a>(row: &'a Row) -> impl Iterator<Item = &'a str> {
    row.cells.iter().map(AsRef::as_ref).filter(|cell: &&str| cell.bytes().any(|byte| byte.is_ascii_alphabetic()))
}

fn is_tare(cell: &str) -> bool {
    // Tara is a name too, so it must stand alone.
    words(cell).next().is_some_and(|word| is_among(word, "tare") || is_among(cell, "tara"))
}

fn has_digit(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit())
}

/// Looks at the rows that have a load, from the top down.
pub struct Looker<'a> {
    load_column: usize,
    /// Where a lift has its number or its date.
    columns_with_digits: Vec<usize>,
    last_lift: Option<Row<'a>>,
}

impl<'a> Looker<'a> {
    pub fn new(layout: &Layout, load_column: usize) -> Looker<'a> {
        let lifts: Vec<&Row> =
            layout.head.iter().filter(|row| row.has_number_in(load_column) && row_label(row).is_none()).collect();
        let has_digits = |column: &usize| {
            // "Bay 2" is a name.
            let filled = lifts.iter().filter(|row| row.cell(*column).starts_with(|c: char| c.is_ascii_digit()));
            10 * filled.count() > 9 * lifts.len()
        };
        Looker { load_column, columns_with_digits: (0..layout.width()).filter(has_digits).collect(), last_lift: None }
    }

    pub fn look_at(&mut self, row: &Row<'a>) -> Look {
        if worded_cells(row).any(is_tare) {
            return Look::Tare;
        }
        match row_label(row) {
            Some(Label::Plain) if self.is_numbered(row) => Look::MaybeSum,
            Some(Label::Plain) => Look::Sum,
            Some(Label::Loose) if self.is_numbered(row) => Look::Lift,
            Some(Label::Loose) if self.lacks_digits(row) || self.names_the_group_above(row) => Look::Sum,
            Some(Label::Loose) => Look::MaybeSum,
            None if is_statistic(row.cell(0)) => Look::Sum,
            None if row.cell(0).is_empty() => Look::Unlabelled,
            None => Look::Lift,
        }
    }

    /// The next row is compared with this one.
    pub fn remember(&mut self, lift: Row<'a>) {
        self.last_lift = Some(lift);
    }

    /// Whether it takes its place in the numbering of the lifts.
    fn is_numbered(&self, row: &Row) -> bool {
        let number = |row: &Row| row.cell(0).parse::<u32>().ok().map(u64::from);
        let due = self.last_lift.as_ref().map_or(Some(1), |above| Some(number(above)? + 1));
        self.load_column != 0 && due.is_some() && number(row) == due
    }

    fn lacks_digits(&self, row: &Row) -> bool {
        self.columns_with_digits
            .iter()
            .any(|column| !has_digit(row.cell(*column)) || label(row.cell(*column)).is_some())
    }

    /// A spreadsheet labels the subtotal of the rows "Bay 2" as "Bay 2 Total".
    fn names_the_group_above(&self, row: &Row) -> bool {
        let Some(above) = &self.last_lift else { return false };
        row.cells.iter().zip(&above.cells).any(|(cell, name)| {
            let rest = cell.strip_prefix(name.as_ref()).or_else(|| cell.strip_suffix(name.as_ref()));
            !name.is_empty() && rest.and_then(label) == Some(Label::Plain)
        })
    }
}

fn is_statistic(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && is_among(cell.trim_end_matches([':', '.']), STATISTIC_WORDS)
}

/// Adds the lifts up from the top, to know a sum when it comes.
#[derive(Default)]
pub struct Adder {
    /// The kilograms and the lifts so far.
    total: (f64, usize),
    /// What `total` was at each sum.
    at_sums: Vec<(f64, usize)>,
}

impl Adder {
    pub fn is_lift(&mut self, look: Look, kilograms: f64) -> bool {
        let is_sum = match look {
            Look::Tare => return false,
            Look::Lift => false,
            Look::Sum => true,
            Look::MaybeSum => {
                let mut starts = self.at_sums.iter().rev().take(MOST_SUMS_SPANNED).chain([&(0.0, 0)]);
                starts.any(|(before, lifts)| {
                    self.total.1 >= lifts + 2 && (kilograms / (self.total.0 - before) - 1.0).abs() < ROUNDING
                })
            }
            // With no word to go by, only the exact sum of all will do.
            Look::Unlabelled => self.total.1 > 2 && (kilograms / self.total.0 - 1.0).abs() < 1e-9,
        };
        if is_sum {
            self.at_sums.push(self.total);
        } else {
            self.total = (self.total.0 + kilograms, self.total.1 + usize::from(kilograms > 0.0));
        }
        !is_sum
    }
}
