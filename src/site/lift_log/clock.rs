//! How often the rows of a log were written.

use super::figure::Figure;
use super::heading;
use super::layout::Layout;
use super::rows::Row;

/// Fewer rows show no rhythm.
const FEWEST_ROWS: usize = 8;

#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// From one row to the next, leaving pauses out.
    pub seconds: f64,
    /// As a timer writes rows, and work does not.
    pub is_even: bool,
}

/// By the first column that holds times in order.
pub fn pace(layout: &Layout, load_column: usize) -> Option<Pace> {
    let may_be_clock = |column: &usize| *column != load_column && !heading::names_duration(layout.heading(*column));
    (0..layout.width()).filter(may_be_clock).find_map(|column| {
        let unit = heading::seconds_in_unit(layout.heading(column)).or_else(|| seconds_by_size(layout, column));
        let time =
            |row: &Row| time_of_day(row.cell(column)).or_else(|| Some(Figure::parse(row.cell(column))?.number * unit?));
        pace_of(&layout.head.iter().filter_map(time).collect::<Vec<f64>>())
    })
}

/// The seconds in one unit of times whose heading gives none.
fn seconds_by_size(layout: &Layout, column: usize) -> Option<f64> {
    let name = layout.heading(column);
    let numbers = || layout.head.iter().filter_map(|row| Some(Figure::parse(row.cell(column))?.number));
    match numbers().next().filter(|_| heading::names_time(name))? {
        // A spreadsheet saves a date and time that has lost its format as days since 1900.
        36_000.0..73_000.0 => Some(86_400.0),
        // Since 1970, from 2001 on.
        1e9..1e10 => Some(1.0),
        1e12..1e13 => Some(1e-3),
        // Whole numbers may as well be the days of a month.
        _ => (heading::names_timestamp(name) && numbers().any(|time| time.fract() != 0.0)).then_some(1.0),
    }
}

fn pace_of(times: &[f64]) -> Option<Pace> {
    let mut steps: Vec<f64> = times.windows(2).map(|two| two[1] - two[0]).collect();
    let rises = steps.iter().filter(|step| **step > 0.0).count();
    let falls = steps.iter().filter(|step| **step < 0.0).count();
    // Times run one way, but for midnight. Durations go up and down.
    if times.len() < FEWEST_ROWS || rises == falls || 4 * rises.min(falls) > rises.max(falls) {
        return None;
    }
    steps.retain(|step| *step == 0.0 || (*step > 0.0) == (rises > falls));
    steps.iter_mut().for_each(|step| *step = step.abs());
    steps.sort_by(f64::total_cmp);
    // Several rows may share one tick of a coarse clock, so the steps of zero count towards the mean.
    let ticks = &steps[steps.partition_point(|step| *step == 0.0)..];
    let tick = ticks[ticks.len() / 2];
    let unbroken = &steps[..steps.partition_point(|step| *step <= 3.0 * tick)];
    let on_time = ticks.iter().filter(|step| (**step / tick - 1.0).abs() < 0.1).count();
    Some(Pace {
        seconds: unbroken.iter().sum::<f64>() / unbroken.len() as f64,
        is_even: 10 * on_time >= 9 * ticks.len(),
    })
}

/// Seconds since midnight, from `08:15`, `2026-03-01T08:15:02.5Z` or Indonesia's `08.15.02`.
fn time_of_day(cell: &str) -> Option<f64> {
    cell.split([' ', 'T', 'Z', '+']).rev().find_map(|word| {
        let parts: Vec<&str> = word.split(if word.contains(':') { ':' } else { '.' }).collect();
        let number = |part: &str| part.replace(',', ".").parse::<f64>().ok().filter(|part| (0.0..60.0).contains(part));
        match parts[..] {
            [hours, minutes, seconds, ..] if minutes.len() == 2 => {
                Some(3600.0 * number(hours)? + 60.0 * number(minutes)? + number(seconds)?)
            }
            // A spreadsheet shows a time with tenths of a second as 15:02.5.
            [minutes, seconds] if seconds.contains(['.', ',']) && word.contains(':') => {
                Some(60.0 * number(minutes)? + number(seconds)?)
            }
            [hours, minutes] if word.contains(':') => Some(3600.0 * number(hours)? + 60.0 * number(minutes)?),
            _ => None,
        }
    })
}
