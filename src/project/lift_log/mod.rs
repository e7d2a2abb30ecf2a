//! A crane's lift log, as people save or paste it, read into a load spectrum.

mod layout;

use crate::calc::field::{LONGEST_LIST, entry_text};
use crate::calc::unit::{GRAVITY, KG, KN, N, TONNE, Unit};
use crate::calc::{Kind, Message, parse};
use crate::say;
use crate::text::{Language, Text, excerpt, t};
use layout::{Layout, each_row};

pub const LARGEST_BYTES: usize = 20 << 20;
pub static UNITS: [&Unit; 4] = [&KG, &TONNE, &KN, &N];
const HEAVIEST_KG: f64 = 500_000.0;
/// Rows past these are named by their number alone.
const MOST_QUOTED: usize = 30;

/// What the user has said about the log, where the log itself does not say.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hints {
    pub unit: Option<&'static Unit>,
    pub load_column: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    TooLarge,
    NoLoads,
    NeedsUnit,
    /// With each column's heading, or its first cell.
    NeedsColumn(Vec<String>),
}

impl Refusal {
    pub fn message(&self) -> Text {
        match self {
            Refusal::TooLarge => t!(
                "The log is over 20 MB. Use a shorter period.",
                "Catatan melebihi 20 MB. Gunakan periode yang lebih pendek.",
            ),
            Refusal::NoLoads => t!(
                "No loads were found. Give a load on each row, or a load and a count. Save a workbook as CSV first.",
                "Tidak ada beban yang ditemukan. Tulis satu beban per baris, atau beban dan jumlahnya. Simpan buku kerja sebagai CSV dahulu.",
            ),
            Refusal::NeedsUnit => t!(
                "The log does not give the loads' unit. Choose it.",
                "Catatan tidak menyebut satuan beban. Pilih satuannya.",
            ),
            Refusal::NeedsColumn(_) => t!("Choose the column that holds the loads.", "Pilih kolom yang berisi beban."),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Log {
    /// Loads in kilograms, rising, each with its count.
    pub classes: Vec<(f64, f64)>,
    pub rows_read: usize,
    /// How the log was taken, for the user to confirm.
    pub reading: Vec<Message>,
    /// The line number of each row that was not understood.
    pub skipped: Vec<usize>,
    /// The text of the first of those.
    pub quoted: Vec<String>,
}

impl Log {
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
        let run = |run: &[usize]| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        };
        self.skipped.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(", ")
    }
}

/// One row's load, until the whole column has shown what a number such as `1.500` means.
struct Lift {
    line: usize,
    number: f64,
    /// The other reading, and the mark that allows it.
    thousands: Option<(f64, char)>,
    unit: &'static Unit,
    count: f64,
}

pub fn read(text: &str, hints: Hints) -> Result<Log, Refusal> {
    if text.len() > LARGEST_BYTES {
        return Err(Refusal::TooLarge);
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let layout = Layout::of(&text, hints.load_column)?;
    let column_unit = layout.unit.or(hints.unit);
    let (mut log, mut lifts) = (Log::default(), Vec::new());
    let (mut lacks_unit, mut decimal_marks) = (false, String::new());
    each_row(&text, layout.delimiter, usize::MAX, &mut |line, cells| {
        if line < layout.first_line {
            return;
        }
        let cell = |column: usize| cells.get(column).copied().unwrap_or_default();
        let count = layout.count_column.map_or(Some(1.0), |column| count(cell(column), layout.counts_are_shares));
        match (typed_load(cell(layout.load_column)), count) {
            (Some(load), Some(count)) if layout.is_data(cells) => {
                let mark = load.digits.chars().rfind(|c| matches!(c, '.' | ','));
                let is_decimal =
                    |mark: &char| load.thousands_reading.is_none() && load.digits.matches(*mark).count() == 1;
                let new_mark = mark.filter(|mark| is_decimal(mark) && !decimal_marks.contains(*mark));
                decimal_marks.extend(new_mark);
                match load.unit.or(column_unit) {
                    Some(unit) => lifts.push(Lift {
                        line,
                        number: load.number,
                        thousands: load.thousands_reading.zip(mark),
                        unit,
                        count,
                    }),
                    None => {
                        lacks_unit = true;
                    }
                }
            }
            _ => {
                log.skipped.push(line);
                if log.quoted.len() < MOST_QUOTED {
                    log.quoted.push(format!("{line}: {}", excerpt(&cells.join(" | "))));
                }
            }
        }
    });
    if lacks_unit {
        return Err(Refusal::NeedsUnit);
    }
    let mut loads = Vec::with_capacity(lifts.len());
    let mut unread = std::mem::take(&mut log.skipped).into_iter().peekable();
    for lift in lifts {
        log.skipped.extend(std::iter::from_fn(|| unread.next_if(|line| *line < lift.line)));
        match lift.kilograms(&decimal_marks) {
            Some(load) => loads.push((load, lift.count)),
            None => log.skipped.push(lift.line),
        }
    }
    log.skipped.extend(unread);
    log.rows_read = loads.len();
    loads.retain(|(_, count)| *count > 0.0);
    log.reading = layout.describe(column_unit);
    log.classes = distinct(&loads).unwrap_or_else(|| {
        log.reading.push(say!(
            "The loads are put in classes, each counted at its heaviest load.",
            "Beban dikelompokkan dalam kelas, masing-masing dihitung pada beban terberatnya."
        ));
        classed(&loads)
    });
    if log.classes.is_empty() { Err(Refusal::NoLoads) } else { Ok(log) }
}

fn typed_load(cell: &str) -> Option<parse::Typed<'_>> {
    parse::quantity(cell, Kind::Mass).or_else(|_| parse::quantity(cell, Kind::Force)).ok()
}

fn count(cell: &str, is_share: bool) -> Option<f64> {
    let count = parse::quantity(cell, Kind::Number).ok()?;
    let is_share = is_share || count.unit.is_some_and(|unit| unit.scale < 1.0);
    Some(count.thousands_reading.filter(|_| !is_share).unwrap_or(count.number))
        .filter(|count| (0.0..=1e9).contains(count))
}

impl Lift {
    fn kilograms(&self, decimal_marks: &str) -> Option<f64> {
        let scale = if self.unit.dimension == KG.dimension { self.unit.scale } else { self.unit.scale / GRAVITY };
        let is_possible = |load: &f64| (0.0..=HEAVIEST_KG).contains(load);
        let number = match self.thousands {
            // With nothing to go by, the heavier reading is the safe one.
            Some((thousands, mark)) if !decimal_marks.contains(mark) && is_possible(&(thousands * scale)) => thousands,
            _ => self.number,
        };
        Some(number * scale).filter(is_possible)
    }
}

/// Each load once, if there are few enough.
fn distinct(loads: &[(f64, f64)]) -> Option<Vec<(f64, f64)>> {
    let mut classes: Vec<(f64, f64)> = Vec::new();
    for (load, count) in loads {
        let place = classes.partition_point(|(other, _)| other < load);
        match classes.get_mut(place) {
            Some((other, total)) if other == load => *total += count,
            _ => classes.insert(place, (*load, *count)),
        }
        if classes.len() > LONGEST_LIST {
            return None;
        }
    }
    Some(classes)
}

fn classed(loads: &[(f64, f64)]) -> Vec<(f64, f64)> {
    let heaviest = loads.iter().map(|(load, _)| *load).fold(0.0, f64::max);
    let mut classes = vec![(0.0_f64, 0.0); LONGEST_LIST];
    for (load, count) in loads {
        let class = &mut classes[((load / heaviest * LONGEST_LIST as f64) as usize).min(LONGEST_LIST - 1)];
        *class = (class.0.max(*load), class.1 + count);
    }
    classes.retain(|(_, count)| *count > 0.0);
    classes
}
