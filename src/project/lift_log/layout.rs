//! Finding the table in a log: its delimiter, its header, and the columns of load and count.

use super::{Refusal, typed_load};
use crate::calc::unit::Unit;
use crate::calc::{Kind, Message, parse};
use crate::say;
use crate::text::excerpt;
use csv_core::{ReadRecordResult, ReaderBuilder};

/// The header is looked for in so many rows.
const HEAD_ROWS: usize = 40;
/// A byte that no text holds, for a log of one column.
const NO_DELIMITER: u8 = 0xff;

const LOAD_WORDS: &str = "load loads payload weight mass beban berat massa muatan bobot";
/// Columns that speak of a load without being the one lifted.
const OTHER_LOAD_WORDS: &str = "rated capacity max maximum limit allowed swl moment ratio percent % no id type \
    kapasitas nominal maks maksimum batas izin momen rasio persen nomor jenis nama name";
const COUNT_WORDS: &str =
    "count counts lifts cycles times frequency qty quantity n jumlah jml frekuensi kali banyak banyaknya cacah";
const SHARE_WORDS: &str = "share porsi persentase percentage";
const TOTAL_WORDS: &str = "total subtotal sum average mean jumlah rata rerata";

/// Calls `visit` with the line number and the trimmed cells of each row that is not empty.
pub fn each_row(text: &str, delimiter: u8, most: usize, visit: &mut dyn FnMut(usize, &[&str])) {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut input, mut bytes, mut ends) = (text.as_bytes(), vec![0; 1024], vec![0; 32]);
    let (mut written, mut fields, mut visited, mut line, mut next_line) = (0, 0, 0, 0, 1);
    while visited < most {
        if written == 0 && fields == 0 && !input.is_empty() {
            line = next_line + input.iter().take_while(|byte| **byte == b'\n').count();
        }
        let (result, read, more_bytes, more_ends) =
            reader.read_record(input, &mut bytes[written..], &mut ends[fields..]);
        next_line += input[..read].iter().filter(|byte| **byte == b'\n').count();
        (input, written, fields) = (&input[read..], written + more_bytes, fields + more_ends);
        match result {
            ReadRecordResult::InputEmpty => {}
            ReadRecordResult::OutputFull => bytes.resize(2 * bytes.len(), 0),
            ReadRecordResult::OutputEndsFull => ends.resize(2 * ends.len(), 0),
            ReadRecordResult::End => return,
            ReadRecordResult::Record => {
                let starts = [0].into_iter().chain(ends.iter().copied());
                let cell =
                    |(start, end): (usize, &usize)| std::str::from_utf8(&bytes[start..*end]).unwrap_or_default().trim();
                let mut cells: Vec<&str> = starts.zip(&ends[..fields]).map(cell).collect();
                cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
                if !cells.is_empty() {
                    visited += 1;
                    visit(line, &cells);
                }
                (written, fields) = (0, 0);
            }
        }
    }
}

fn words(cell: &str) -> impl DoubleEndedIterator<Item = &str> {
    cell.split(|c: char| !c.is_alphabetic() && c != '%').filter(|word| !word.is_empty())
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

fn mentions(cell: &str, list: &str) -> bool {
    words(cell).any(|word| is_among(word, list))
}

fn unit_in(heading: &str) -> Option<&'static Unit> {
    words(heading).rev().find_map(|word| parse::unit_of(word, Kind::Mass).or(parse::unit_of(word, Kind::Force)))
}

fn names_load(cell: &str) -> bool {
    let counts_loads = mentions(cell, COUNT_WORDS) && unit_in(cell).is_none();
    let is_only_a_unit =
        words(cell).count() == 1 && parse::unit_of(cell.trim_matches(['(', ')', '[', ']']), Kind::Mass).is_some();
    (mentions(cell, LOAD_WORDS) && !mentions(cell, OTHER_LOAD_WORDS) && !counts_loads)
        || (is_only_a_unit && cell.len() > 1)
}

type Rows = Vec<(usize, Vec<String>)>;

fn has_number(cells: &[String], column: usize) -> bool {
    cells.get(column).is_some_and(|cell| typed_load(cell).is_some())
}

pub struct Layout {
    pub delimiter: u8,
    /// The line after the header. Titles above it are not rows of the table.
    pub first_line: usize,
    pub load_column: usize,
    pub count_column: Option<usize>,
    pub counts_are_shares: bool,
    pub unit: Option<&'static Unit>,
    headings: Vec<String>,
    /// The most cells that a row may have. More would mean a decimal comma taken for a delimiter.
    width: usize,
}

impl Layout {
    pub fn of(text: &str, load_column: Option<usize>) -> Result<Layout, Refusal> {
        let head = |delimiter: u8| {
            let mut rows = Rows::new();
            each_row(text, delimiter, HEAD_ROWS, &mut |line, cells| {
                rows.push((line, cells.iter().map(|cell| cell.to_string()).collect()))
            });
            rows
        };
        let lines: Vec<&str> =
            text.lines().filter(|line| line.contains(|c: char| c.is_ascii_digit())).take(HEAD_ROWS).collect();
        let is_common = |delimiter: &u8| {
            2 * lines.iter().filter(|line| line.contains(char::from(*delimiter))).count() >= lines.len().max(1)
        };
        let delimiter = b"\t;|".iter().copied().find(is_common).unwrap_or_else(|| {
            // A comma parts columns only where the rows cannot be single numbers, or the header has columns too.
            let (whole, parted) = (head(NO_DELIMITER), head(b','));
            let is_one_number = 2 * whole.iter().filter(|(_, cells)| has_number(cells, 0)).count() >= lines.len();
            let header_has_columns = header(&parted).is_some_and(|row| {
                parted[row].1.iter().filter(|cell| unit_in(cell).is_none() || words(cell).count() > 1).count() > 1
            });
            if header_has_columns || !is_one_number { b',' } else { NO_DELIMITER }
        });
        Layout::in_rows(&head(delimiter), delimiter, load_column)
    }

    fn in_rows(rows: &Rows, delimiter: u8, chosen: Option<usize>) -> Result<Layout, Refusal> {
        let has_a_number = |(_, cells): &(usize, Vec<String>)| (0..cells.len()).any(|column| has_number(cells, column));
        let first_numbers = rows.iter().position(has_a_number).ok_or(Refusal::NoLoads)?;
        let known_header = header(rows);
        let data = &rows[first_numbers].1;
        let header = known_header.or(first_numbers.checked_sub(1).filter(|row| rows[*row].1.len() >= data.len()));
        let headings = header.map_or(Vec::new(), |row| rows[row].1.clone());
        let named: Vec<usize> = (0..headings.len()).filter(|column| names_load(&headings[*column])).collect();
        let is_bare_pair =
            header.is_none() && data.len() == 2 && has_number(data, 0) && has_number(data, 1) && !is_numbered(rows);
        let load_column = match (chosen, &named[..]) {
            (Some(column), _) | (None, &[column]) => column,
            (None, []) if data.len() == 1 || is_bare_pair => 0,
            _ => {
                return Err(Refusal::NeedsColumn(
                    if headings.is_empty() { data } else { &headings }.iter().map(|cell| excerpt(cell)).collect(),
                ));
            }
        };
        let counts = |column: &usize| {
            let heading = &headings[*column];
            *column != load_column
                && !names_load(heading)
                && (mentions(heading, COUNT_WORDS) || mentions(heading, SHARE_WORDS))
                && !mentions(heading, "no nomor id ke fall falls tali rope")
        };
        let count_column = (0..headings.len()).find(counts).or((is_bare_pair && load_column == 0).then_some(1));
        let below_header = header.and_then(|row| rows.get(row + 1)).filter(|row| !has_a_number(row));
        // A unit stands alone there. The n of "n/a" is no newton.
        let lone_unit = |cell: &String| unit_in(cell).filter(|_| words(cell).count() == 1);
        let unit_below = below_header.and_then(|(line, cells)| Some((*line, lone_unit(cells.get(load_column)?)?)));
        let heading_of = |column: usize| headings.get(column).map_or("", String::as_str);
        Ok(Layout {
            delimiter,
            first_line: unit_below.map(|(line, _)| line).or(header.map(|row| rows[row].0)).map_or(0, |line| line + 1),
            load_column,
            count_column,
            counts_are_shares: count_column.is_some_and(|column| {
                mentions(heading_of(column), "% persen percent") || mentions(heading_of(column), SHARE_WORDS)
            }),
            unit: unit_in(heading_of(load_column)).or(unit_below.map(|(_, unit)| unit)),
            width: if delimiter == b',' {
                headings.len().max(if header.is_some() { 0 } else { data.len() })
            } else {
                usize::MAX
            },
            headings,
        })
    }

    pub fn is_data(&self, cells: &[&str]) -> bool {
        let is_total = |cell: &&str| words(cell).next().is_some_and(|word| is_among(word, TOTAL_WORDS));
        cells.len() <= self.width && !cells.iter().any(is_total)
    }

    pub fn describe(&self, unit: Option<&'static Unit>) -> Vec<Message> {
        let name = |column: usize| match self.headings.get(column) {
            Some(heading) => format!("“{}”", excerpt(heading)),
            None => (column + 1).to_string(),
        };
        let load = name(self.load_column);
        let mut reading = vec![match unit {
            Some(unit) => say!(
                "Loads are from column {0}, in {1}.",
                "Beban diambil dari kolom {0}, dalam {1}.",
                load.as_str(),
                unit.symbol
            ),
            None => say!("Loads are from column {0}.", "Beban diambil dari kolom {0}.", load.as_str()),
        }];
        reading.push(match self.count_column.map(name) {
            Some(count) => {
                say!("Counts are from column {0}.", "Jumlah pengangkatan diambil dari kolom {0}.", count.as_str())
            }
            None => say!("Each row is one lift.", "Tiap baris adalah satu pengangkatan."),
        });
        if self.delimiter == NO_DELIMITER && self.headings.is_empty() {
            reading.push(say!(
                "A comma is read as part of the number. For a load and a count, put a semicolon between them.",
                "Koma dibaca sebagai bagian dari angka. Untuk beban dan jumlahnya, pisahkan dengan titik koma."
            ));
        }
        reading
    }
}

/// The row that names a load and has numbers under it. A title may name a load too, so the last such row counts.
fn header(rows: &Rows) -> Option<usize> {
    let mut found: Option<usize> = None;
    for (row, (_, cells)) in rows.iter().enumerate() {
        let is_under_a_load = |above: usize| {
            rows[above].1.iter().enumerate().any(|(column, cell)| names_load(cell) && has_number(cells, column))
        };
        if found.is_some_and(is_under_a_load) {
            return found;
        }
        let is_units_only = cells.iter().all(|cell| words(cell).count() <= 1 && !mentions(cell, LOAD_WORDS));
        let follows_header = found.is_some_and(|above| above + 1 == row && rows[above].1.len() > 1) && is_units_only;
        if cells.iter().any(|cell| names_load(cell)) && !follows_header {
            found = Some(row);
        }
    }
    None
}

/// Whether the first column is 1, 2, 3…, which is more likely the row's number than its load.
fn is_numbered(rows: &Rows) -> bool {
    rows.len() > 1 && rows.iter().enumerate().all(|(row, (_, cells))| cells[0] == (row + 1).to_string())
}
