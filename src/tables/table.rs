//! Reading a table: by name, by limit, or between rows. Nothing is extrapolated, and the rows may be in any order.

use crate::calc::unit::Unit;
use crate::calc::{Choice, Expr, Gap, Reference, Status, quantity};
use crate::text::{Text, number};
use std::borrow::Cow;
use std::sync::OnceLock;

/// A size that was converted from millimetres must still find its own row.
const TOLERANCE: f64 = 1e-9;

pub struct Table {
    pub reference: Reference,
    beyond: Text,
    csv: &'static str,
    parsed: OnceLock<Parsed>,
}

struct Parsed {
    columns: Vec<&'static str>,
    /// Row by row, each cell with its number. A range gives its low end, and a word gives NaN.
    cells: Vec<(&'static str, f64)>,
    statuses: Vec<Status>,
    /// For each column, once it has been asked for: the rows from its least number up, each with its place.
    sorted: Vec<OnceLock<Vec<(usize, Row)>>>,
}

#[derive(Clone, Copy)]
pub struct Row {
    table: &'static Table,
    pub index: usize,
}

/// A row, or why there is none.
pub type Lookup = Result<Row, Gap>;

pub trait Read {
    /// The cell as a quantity that carries the table's name and the row's status.
    fn read(self, column: &str, unit: &'static Unit) -> Expr;
}

impl Read for Row {
    fn read(self, column: &str, unit: &'static Unit) -> Expr {
        self.cite(quantity(self.number(column), unit))
    }
}

impl Read for Lookup {
    fn read(self, column: &str, unit: &'static Unit) -> Expr {
        self.map_or_else(Expr::missing, |row| row.read(column, unit))
    }
}

impl Row {
    fn cell(self, column: usize) -> (&'static str, f64) {
        let parsed = self.table.parsed();
        parsed.cells[self.index * parsed.columns.len() + column]
    }

    pub fn text(self, column: &str) -> &'static str {
        self.cell(self.table.column(column)).0
    }

    pub fn number(self, column: &str) -> f64 {
        self.cell(self.table.column(column)).1
    }

    /// The high end of a range.
    pub fn highest(self, column: &str) -> f64 {
        self.text(column).rsplit('-').next().and_then(number::read).unwrap_or(f64::NAN)
    }

    pub fn status(self) -> Status {
        self.table.parsed().statuses[self.index]
    }

    pub fn cite(self, value: Expr) -> Expr {
        value.cited(&self.table.reference, self.status())
    }

    pub fn cells(self) -> impl Iterator<Item = &'static str> {
        (0..self.table.columns().len()).map(move |column| self.cell(column).0)
    }
}

impl Table {
    pub const fn new(reference: Reference, beyond: Text, csv: &'static str) -> Table {
        Table { reference, beyond, csv, parsed: OnceLock::new() }
    }

    fn parsed(&self) -> &Parsed {
        self.parsed.get_or_init(|| {
            let mut lines = self.csv.lines();
            let columns: Vec<_> = lines.next().unwrap_or_default().split(',').collect();
            let low_end = |cell: &str| number::read(cell).or_else(|| number::read(cell.split('-').next()?));
            let cells = lines.clone().flat_map(|line| line.split(','));
            let status = |line: &str| match line.rsplit(',').next() {
                Some("two-sources") => Status::TwoSources,
                Some("one-source") => Status::OneSource,
                _ => Status::Unverified,
            };
            let cells = cells.map(|cell| (cell, low_end(cell).unwrap_or(f64::NAN))).collect();
            let sorted = columns.iter().map(|_| OnceLock::new()).collect();
            Parsed { columns, cells, statuses: lines.map(status).collect(), sorted }
        })
    }

    pub fn columns(&self) -> &[&'static str] {
        &self.parsed().columns
    }

    fn column(&self, name: &str) -> usize {
        self.columns().iter().position(|column| *column == name).expect("the table has this column")
    }

    pub fn rows(&'static self) -> impl DoubleEndedIterator<Item = Row> + Clone {
        let indexes = 0..self.parsed().statuses.len();
        #[cfg(test)]
        let indexes = super::order_tests::in_test_order(indexes);
        indexes.map(move |index| Row { table: self, index })
    }

    /// The rows from the least number in `column` to the greatest.
    pub(crate) fn rows_by(&'static self, column: &str) -> Vec<Row> {
        self.places_by(column).map(|(_, row)| row).collect()
    }

    /// As [`Table::rows_by`], with the place of each among the [`Table::choices`].
    pub(crate) fn places_by(&'static self, column: &str) -> impl DoubleEndedIterator<Item = (usize, Row)> + use<> {
        let column = self.column(column);
        let sort = || {
            let mut rows: Vec<_> = self.rows().enumerate().collect();
            rows.sort_by(|(_, a), (_, b)| a.cell(column).1.total_cmp(&b.cell(column).1));
            rows
        };
        // The tests turn the tables round, and must meet that order too.
        let rows =
            if cfg!(test) { Cow::Owned(sort()) } else { Cow::from(self.parsed().sorted[column].get_or_init(sort)) };
        (0..rows.len()).map(move |place| rows[place])
    }

    pub fn beyond(&'static self) -> Gap {
        Gap::Outside(&self.beyond)
    }

    /// The row of an option from [`Table::choices`].
    pub fn row(&'static self, index: Result<usize, Gap>) -> Lookup {
        self.rows().nth(index?).ok_or(self.beyond())
    }

    pub fn find(&'static self, wanted: &dyn Fn(Row) -> bool) -> Lookup {
        self.rows().find(|row| wanted(*row)).ok_or(self.beyond())
    }

    /// The rows whose cell in `column` is `name`.
    pub fn rows_named(&'static self, column: &str, name: &str) -> Vec<Row> {
        let column = self.column(column);
        self.rows().filter(|row| row.cell(column).0 == name).collect()
    }

    /// The first row whose first cell is `name`.
    pub fn named(&'static self, name: &str) -> Lookup {
        self.find(&|row| row.cell(0).0 == name)
    }

    pub fn first_at_or_above(&'static self, column: &str, unit: &Unit, value: Expr) -> Lookup {
        let (column, value) = (self.column(column), value.known()? / unit.scale);
        let enough = self.rows().filter(|row| row.cell(column).1 >= value * (1.0 - TOLERANCE));
        enough.min_by(|a, b| a.cell(column).1.total_cmp(&b.cell(column).1)).ok_or(self.beyond())
    }

    /// The last row that `value` reaches, or else the first.
    pub(crate) fn last_reached(&'static self, column: &str, unit: &Unit, value: Expr) -> Lookup {
        let value = value.known()? / unit.scale;
        let place = self.column(column);
        let is_reached = |row: &Row| row.cell(place).1 <= value * (1.0 + TOLERANCE);
        self.places_by(column).map(|(_, row)| row).rfind(is_reached).map_or_else(|| self.least(column), Ok)
    }

    /// The row with the least number in `column`.
    pub(crate) fn least(&'static self, column: &str) -> Lookup {
        let column = self.column(column);
        self.rows().min_by(|a, b| a.cell(column).1.total_cmp(&b.cell(column).1)).ok_or(self.beyond())
    }

    /// The row with the greatest number in `column`.
    pub(crate) fn greatest(&'static self, column: &str) -> Lookup {
        let column = self.column(column);
        self.rows().max_by(|a, b| a.cell(column).1.total_cmp(&b.cell(column).1)).ok_or(self.beyond())
    }

    /// A column as sizes to choose from, smallest first.
    pub fn sizes(&'static self, column: &str, unit: &Unit) -> Vec<f64> {
        let place = self.column(column);
        self.places_by(column).map(|(_, row)| row.cell(place).1 * unit.scale).collect()
    }

    /// Every row as an option, named by its first cell.
    pub fn choices(&'static self) -> Vec<Choice> {
        self.rows().map(|row| row.cell(0).0).map(|name| Choice { id: name, label: Text::same(name) }).collect()
    }

    pub fn interpolate(&'static self, from: Column, to: Column, x: Expr) -> Expr {
        self.interpolate_among(&mut self.rows(), from, to, x)
    }

    /// The straight line between the two rows around `x`, as a formula that can be printed.
    pub fn interpolate_among(
        &'static self,
        rows: &mut dyn Iterator<Item = Row>,
        from: Column,
        to: Column,
        x: Expr,
    ) -> Expr {
        let (across, up) = (self.column(from.0), self.column(to.0));
        let point = |row: Row| (quantity(row.cell(across).1, from.1), quantity(row.cell(up).1, to.1));
        x.then(|value| {
            let (value, place) = (value / from.1.scale, |row: Row| row.cell(across).1);
            let (mut below, mut above) = (None::<Row>, None::<Row>);
            for row in rows {
                let here = place(row);
                if (here - value).abs() <= TOLERANCE * here {
                    return row.cite(point(row).1);
                } else if here < value && below.is_none_or(|below| here > place(below)) {
                    below = Some(row);
                } else if here > value && above.is_none_or(|above| here < place(above)) {
                    above = Some(row);
                }
            }
            let Some((below, above)) = below.zip(above) else { return Expr::missing(self.beyond()) };
            let ((x1, y1), (x2, y2)) = (point(below), point(above));
            (y1 + (y2 - y1) * (x - x1) / (x2 - x1)).cited(&self.reference, below.status().min(above.status()))
        })
    }
}

/// A column's name and unit.
pub type Column = (&'static str, &'static Unit);
