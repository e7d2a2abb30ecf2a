//! Finding the table in a log: its delimiter, its header, and the column of loads.

use super::figure::{Figure, Scale};
use super::heading::{self, names_load, words};
use super::heading_unit::HeadingUnit;
use super::rows::{Row, rows};
use crate::calc::field::LONGEST_LIST;
use crate::text::excerpt;

/// The layout is judged from so many rows.
const HEAD_ROWS: usize = 200;

pub struct Layout<'a> {
    pub text: &'a str,
    pub delimiter: Option<char>,
    /// With the units from the row below, where that is how they are given.
    pub headings: Vec<String>,
    /// The last line of the header, or 0.
    pub header_line: usize,
    /// The first rows with numbers under the header.
    pub head: Vec<Row<'a>>,
    /// How many cells most rows have.
    pub usual_width: usize,
}

impl<'a> Layout<'a> {
    /// `None` if there are no numbers.
    pub fn of(text: &'a str) -> Option<Layout<'a>> {
        let delimiter = delimiter(text);
        let mut head = head(text, delimiter);
        let first_numbers = head.iter().position(Row::has_a_number)?;
        let above_numbers =
            first_numbers.checked_sub(1).filter(|row| head[*row].cells.len() >= head[first_numbers].cells.len());
        let header = named_header(&head).or(above_numbers);
        let (headings, header_line) = header.map_or((Vec::new(), 0), |row| headings(&head[row], head.get(row + 1)));
        head.retain(|row| row.line > header_line && row.has_a_number());
        let mut widths: Vec<usize> = head.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        let usual_width = *widths.get(widths.len().checked_sub(1)? / 2)?;
        Some(Layout { text, delimiter, headings, header_line, head, usual_width })
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> {
        rows(self.text, self.delimiter)
    }

    pub fn width(&self) -> usize {
        self.headings.len().max(self.usual_width)
    }

    pub fn heading(&self, column: usize) -> &str {
        self.headings.get(column).map_or("", String::as_str)
    }

    /// Each column's heading, or its first cell.
    pub fn column_names(&self) -> Vec<String> {
        let name = |column| match self.heading(column) {
            "" => excerpt(self.head[0].cell(column)),
            heading => excerpt(heading),
        };
        (0..self.width()).map(name).collect()
    }

    /// A column as a message names it.
    pub fn title(&self, column: usize) -> String {
        match self.heading(column) {
            "" => (column + 1).to_string(),
            heading => format!("“{}”", excerpt(heading)),
        }
    }

    /// `None` if the user has to say.
    pub fn load_column(&self) -> Option<usize> {
        let headed = |names: fn(&str) -> bool| -> Vec<usize> {
            (0..self.headings.len()).filter(|column| names(self.heading(*column))).collect()
        };
        let mut named = headed(names_load);
        if named.is_empty() {
            named = headed(heading::names_force);
        }
        // Some programs number the rows and give that column no heading, which moves every heading to the left.
        let is_shifted = self.usual_width > self.headings.len() && self.first_column_is_an_index();
        match named[..] {
            [column] if !is_shifted => Some(column),
            [] if self.width() == 1 || self.is_bare_pair() => Some(0),
            [] if !is_shifted => self.only_figure(),
            _ => None,
        }
    }

    /// The one column of numbers that are neither times nor counts, if it is headed with a load's unit.
    fn only_figure(&self) -> Option<usize> {
        let is_figure = |column: &usize| {
            let name = self.heading(*column);
            let is_time = heading::names_duration(name) || (heading::names_time(name) && !has_load_unit(name));
            let is_other = is_time || heading::names_count(name) || heading::names_numbering(name);
            !is_other && self.head.iter().any(|row| row.has_number_in(*column))
        };
        let [column] = (0..self.width()).filter(is_figure).collect::<Vec<_>>()[..] else { return None };
        (has_load_unit(self.heading(column)) && heading::may_name_load(self.heading(column))).then_some(column)
    }

    /// A load and a count, with no header.
    pub fn is_bare_pair(&self) -> bool {
        let are_numbers = self.head[0].has_number_in(0) && self.head[0].has_number_in(1);
        self.headings.is_empty() && self.usual_width == 2 && are_numbers && !self.first_column_is_an_index()
    }

    /// The column that gives each row's own unit.
    pub fn unit_column(&self, load_column: usize) -> Option<usize> {
        let next = load_column + 1;
        let holds_units =
            self.heading(next).is_empty() && self.head.iter().all(|row| Scale::named(row.cell(next)).is_some());
        let is_headed = |column: &usize| heading::names_unit(self.heading(*column));
        let has_a_unit = |column: &usize| self.head.iter().any(|row| Scale::named(row.cell(*column)).is_some());
        (next..self.width()).chain(0..load_column).filter(is_headed).find(has_a_unit).or(holds_units.then_some(next))
    }

    /// Whether the first column is more likely the row's number or its time than a load.
    fn first_column_is_an_index(&self) -> bool {
        let bare = |row: &Row| Figure::parse(row.cell(0)).filter(|figure| figure.scale.is_none());
        let numbers: Vec<f64> = self.head.iter().filter_map(bare).map(|figure| figure.number).collect();
        let counts_up = numbers.len() > 1 && numbers[0] <= 1.0 && numbers.windows(2).all(|two| two[1] == two[0] + 1.0);
        counts_up || (numbers.len() > LONGEST_LIST && numbers.is_sorted())
    }
}

fn has_load_unit(heading: &str) -> bool {
    HeadingUnit::of(heading).scale().is_some()
}

fn head(text: &str, delimiter: Option<char>) -> Vec<Row<'_>> {
    rows(text, delimiter).take(HEAD_ROWS).collect()
}

fn delimiter(text: &str) -> Option<char> {
    let lines: Vec<&str> =
        text.lines().filter(|line| line.contains(|c: char| c.is_ascii_digit())).take(HEAD_ROWS).collect();
    let is_common = |delimiter: &char| {
        let parted = head(text, Some(*delimiter));
        let parts_the_header = named_header(&parted).is_some_and(|row| parted[row].cells.len() > 1);
        parts_the_header || 2 * lines.iter().filter(|line| line.contains(*delimiter)).count() >= lines.len().max(1)
    };
    ['\t', ';', '|'].into_iter().find(is_common).or_else(|| {
        // A comma parts columns only where the rows cannot be single numbers, or the header has columns too.
        let (whole, parted) = (head(text, None), head(text, Some(',')));
        let is_one_number = 2 * whole.iter().filter(|row| row.has_number_in(0)).count() >= lines.len();
        let is_unit = |cell: &str| !heading::mentions_load(cell) && has_load_unit(cell);
        let above_numbers = parted.iter().position(Row::has_a_number).and_then(|row| row.checked_sub(1));
        let header_has_columns = named_header(&parted)
            .or(above_numbers)
            .is_some_and(|row| parted[row].cells.iter().skip(1).any(|cell| !is_unit(cell)));
        (header_has_columns || !is_one_number).then_some(',')
    })
}

/// The row that names a load and has numbers under it. A title may name a load too, so the last such row counts.
fn named_header(rows: &[Row]) -> Option<usize> {
    let of_force = header_by(rows, |row, column| heading::names_force(row.cell(column)));
    // The "kN" under "Force" would pass for a heading by itself.
    let gives_its_unit = |row: &usize| of_force.is_some_and(|above| above + 1 == *row) && is_row_of_units(&rows[*row]);
    let of_load =
        header_by(rows, |row, column| names_load(row.cell(column)) || (column == 0 && pivoted_load(row).is_some()));
    of_load.filter(|row| !gives_its_unit(row)).or(of_force)
}

/// The `Load (kg)` of a pivot table that is headed `Row Labels` and `Count of Load (kg)`. Its labels are the loads.
fn pivoted_load<'a>(header: &'a Row) -> Option<&'a str> {
    if !heading::names_pivot_rows(header.cell(0)) || header.cells.iter().any(|cell| names_load(cell)) {
        return None;
    }
    let mut counted = header.cells.iter().filter_map(|cell| heading::counted_by_pivot(cell));
    counted.find(|name| names_load(name) || heading::names_force(name))
}

fn header_by(rows: &[Row], heads_loads: fn(&Row, usize) -> bool) -> Option<usize> {
    let mut found: Option<usize> = None;
    for (place, row) in rows.iter().enumerate() {
        let is_under_a_load = |above: usize| {
            (0..rows[above].cells.len()).any(|column| heads_loads(&rows[above], column) && row.has_number_in(column))
        };
        if found.is_some_and(is_under_a_load) {
            return found;
        }
        let gives_units = found.is_some_and(|above| above + 1 == place) && is_row_of_units(row);
        if (0..row.cells.len()).any(|column| heads_loads(row, column)) && !gives_units {
            found = Some(place);
        }
    }
    None
}

fn is_row_of_units(row: &Row) -> bool {
    // The n of "n/a" is no newton.
    let is_unit = |cell: &str| !cell.contains('/') && HeadingUnit::of(cell) != HeadingUnit::Unnamed { times: 1.0 };
    let is_brief = |cell: &str| words(cell).count() <= 3 && !heading::mentions_load(cell);
    !row.has_a_number() && row.cells.iter().all(|cell| is_brief(cell)) && row.cells.iter().any(|cell| is_unit(cell))
}

/// The headings, and the line that they end on.
fn headings(header: &Row, below: Option<&Row>) -> (Vec<String>, usize) {
    let units = below.filter(|row| is_row_of_units(row));
    let heading = |(column, name): (usize, &str)| match units.map_or("", |row| row.cell(column)) {
        "" => name.to_string(),
        unit => format!("{name} ({})", unit.trim_matches(['(', ')', '[', ']'])),
    };
    let mut headings: Vec<String> = header.cells.iter().map(AsRef::as_ref).enumerate().map(heading).collect();
    if let Some(load) = pivoted_load(header) {
        headings[0] = load.into();
    }
    (headings, units.unwrap_or(header).line)
}
