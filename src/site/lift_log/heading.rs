//! What a column's heading says that it holds, in English or Indonesian.

use super::figure::Scale;
use super::heading_unit::HeadingUnit;

const LOAD_WORDS: &str = "load loads payload weight mass beban berat massa muatan bobot";
/// Columns that speak of a load without being the one lifted.
const OTHER_LOAD_WORDS: &str = "rated capacity max maximum min minimum limit allowed swl moment ratio percent % no id \
    type tare offset total sum average avg mean kapasitas nominal maks maksimum batas izin momen rasio persen nomor \
    jenis nama name tara rata rerata";
/// Where no column names a load, one of these is it.
const FORCE_WORDS: &str = "force gaya";
/// What one fall of the rope carries is less than the load on the hook.
const ROPE_WORDS: &str = "rope line tension pull tali tarik tegangan";
const RUNNING_WORDS: &str = "cumulative cum accumulated running lifetime kumulatif akumulasi akumulatif";
const COUNT_WORDS: &str = "count counts lifts cycles times frequency freq qty quantity n occurrences repetitions \
    jumlah jml frekuensi frek kali banyak banyaknya cacah";
/// These count lifts where they stand alone, or with a period. "Tinggi angkatan" is a height.
const LIFTING_WORDS: &str = "siklus angkatan pengangkatan rit ritase trips picks hoists";
const PERIOD_WORDS: &str = "total per x kerja day week month year shift hari minggu bulan tahun";
/// Columns that count, or recur, without being a number of lifts.
const OTHER_COUNT_WORDS: &str = "hz khz rpm motor inverter id ke fall falls rope ropes overload error errors hours \
    tali puli jam orang";
const NUMBERING_WORDS: &str = "no nr num number nomor";
const PLURAL_WORDS: &str = "lifts cycles loads times trips picks hoists occurrences repetitions";
const DURATION_WORDS: &str = "duration durations durasi lama lamanya dwell runtime downtime";
/// With a word for time, these name a duration: "Cycle time", "Waktu siklus".
const SPELL_WORDS: &str = "cycle hold holding hoisting lifting lowering run siklus tahan";
const SHARE_WORDS: &str = "share porsi persentase percentage";
const TIME_WORDS: &str = "time timestamp date datetime elapsed t waktu tanggal";
const UNIT_WORDS: &str = "unit units uom satuan";

pub fn words(cell: &str) -> impl Iterator<Item = &str> {
    cell.split(|c: char| !c.is_alphabetic() && c != '%').filter(|word| !word.is_empty())
}

/// `list` is set apart by spaces.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

fn mentions(cell: &str, list: &str) -> bool {
    words(cell).any(|word| is_among(word, list))
}

pub fn mentions_load(cell: &str) -> bool {
    mentions(cell, LOAD_WORDS)
}

pub fn names_load(cell: &str) -> bool {
    if !mentions_load(cell) {
        return cell.len() > 1 && Scale::named(cell.trim_matches(['(', ')', '[', ']'])).is_some();
    }
    let counts_loads = (mentions(cell, COUNT_WORDS) && HeadingUnit::of(cell).scale().is_none()) || is_number_of(cell);
    !names_other_load(cell) && !counts_loads && counted_by_pivot(cell).is_none()
}

fn names_other_load(cell: &str) -> bool {
    // An Indonesian pivot table calls its sum "Jumlah dari".
    mentions(cell, OTHER_LOAD_WORDS) || names_running_total(cell) || after(cell, "jumlah", "dari").is_some()
}

pub fn names_force(cell: &str) -> bool {
    mentions(cell, FORCE_WORDS) && may_name_load(cell)
}

/// Whether nothing in it speaks against its being the load.
pub fn may_name_load(cell: &str) -> bool {
    !names_other_load(cell) && !mentions(cell, ROPE_WORDS) && counted_by_pivot(cell).is_none()
}

/// The rest of a cell that begins with a word of each list.
fn after<'a>(cell: &'a str, first: &str, second: &str) -> Option<&'a str> {
    let (one, rest) = cell.split_once(' ')?;
    let (two, rest) = rest.split_once(' ')?;
    (is_among(one, first) && is_among(two, second)).then_some(rest)
}

/// The `Load (kg)` of a pivot table's `Count of Load (kg)`.
pub fn counted_by_pivot(cell: &str) -> Option<&str> {
    after(cell, "count counta hitung hitungan cacah", "of dari")
}

/// What a pivot table calls its first column, whatever that holds.
pub fn names_pivot_rows(cell: &str) -> bool {
    ["", "row labels", "label baris"].iter().any(|name| name.eq_ignore_ascii_case(cell))
}

/// `No. lifts` and `Number of loads` count. `Lift no.` and `No. siklus` number the rows.
fn is_number_of(cell: &str) -> bool {
    let mut rest = words(cell).skip_while(|word| !is_among(word, NUMBERING_WORDS)).skip(1);
    rest.find(|word| !is_among(word, "of")).is_some_and(|word| is_among(word, PLURAL_WORDS))
}

pub fn names_numbering(cell: &str) -> bool {
    mentions(cell, NUMBERING_WORDS) && !mentions(cell, "of") && !is_number_of(cell)
}

pub fn names_running_total(cell: &str) -> bool {
    mentions(cell, RUNNING_WORDS)
}

pub fn names_count(cell: &str) -> bool {
    // The N of "Force (N)" is no number of lifts.
    let is_load = names_load(cell) || mentions(cell, FORCE_WORDS) || mentions(cell, ROPE_WORDS);
    let is_sum = after(cell, "jumlah", "dari").is_some_and(mentions_load);
    let is_other =
        is_load || is_sum || names_numbering(cell) || names_duration(cell) || mentions(cell, OTHER_COUNT_WORDS);
    let names_lifting = mentions(cell, LIFTING_WORDS)
        && words(cell).all(|word| is_among(word, LIFTING_WORDS) || is_among(word, PERIOD_WORDS));
    let counts = mentions(cell, COUNT_WORDS) || mentions(cell, SHARE_WORDS) || is_number_of(cell) || names_lifting;
    counted_by_pivot(cell).is_some() || (counts && !is_other)
}

pub fn names_share(cell: &str) -> bool {
    mentions(cell, SHARE_WORDS) || mentions(cell, "% persen percent")
}

pub fn names_unit(cell: &str) -> bool {
    words(cell).count() == 1 && mentions(cell, UNIT_WORDS)
}

pub fn names_time(cell: &str) -> bool {
    mentions(cell, TIME_WORDS)
}

/// How long each lift took, which is no clock.
pub fn names_duration(cell: &str) -> bool {
    mentions(cell, DURATION_WORDS) || (mentions(cell, "time waktu") && mentions(cell, SPELL_WORDS))
}

/// A timestamp does not say what it counts: days in a spreadsheet, seconds in a logger.
pub fn names_timestamp(cell: &str) -> bool {
    mentions(cell, "timestamp")
}

/// The seconds in one unit of a column of times that are plain numbers.
pub fn seconds_in_unit(cell: &str) -> Option<f64> {
    if mentions(cell, "ms millis milliseconds milidetik") {
        return Some(1e-3);
    }
    let is_time = names_time(cell) || words(cell).count() == 1;
    let in_seconds = mentions(cell, "s sec secs second seconds detik det dtk epoch unix");
    (is_time && in_seconds).then_some(1.0)
}
