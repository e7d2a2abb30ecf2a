//! The user's choices, and logger's traces that are simulated with known lifts.

use super::*;
use crate::calc::Locale;
use crate::drawing::{Fill, Shape};
use crate::project::lift_log::{Hints, read};
use crate::random_tests::seeded;
use proptest::prelude::*;

fn automatic(text: &str) -> Reading {
    examine(text, Choices::default(), &Overrides::default())
}

fn classes(text: &str, choices: Choices) -> Vec<(f64, f64)> {
    examine(text, choices, &Overrides::default()).outcome.unwrap().classes
}

#[test]
fn each_choice_overrides_what_was_found() {
    let text = "Cycle count;Load (kg);Hook (kg)\n1;2.500;40\n2;4.000;40\n3;2.500;40\n";
    let found = automatic(text);
    assert_eq!(found.columns, ["Cycle count", "Load (kg)", "Hook (kg)"]);
    let used = Choices {
        unit: Some(&KG),
        load_column: Some(1),
        counts: Some(Counts::OneEach),
        rows: Some(Rows::Lifts),
        decimal_mark: Some(DecimalMark::Comma),
    };
    assert_eq!(found.used, used);
    assert_eq!(classes(text, used), [(2500.0, 2.0), (4000.0, 1.0)]);
    assert_eq!(classes(text, Choices { counts: Some(Counts::Column(0)), ..used }), [(2500.0, 4.0), (4000.0, 2.0)]);
    assert_eq!(classes(text, Choices { load_column: Some(2), ..used }), [(40.0, 3.0)]);
    let with_points = Choices { decimal_mark: Some(DecimalMark::Point), ..used };
    assert_eq!(classes(text, with_points), [(2.5, 2.0), (4.0, 1.0)]);
    assert_eq!(classes(text, Choices { unit: Some(&TONNE), ..with_points }), [(2500.0, 2.0), (4000.0, 1.0)]);
}

#[test]
fn any_row_with_a_load_can_be_left_out_or_put_back() {
    let text = "Crane 3\r\nClient;Load (t)\r\nA;2\r\nB;x\r\n\r\nC;0\r\nD;3\r\nTotal;5\r\n";
    let with = |changes: &[(usize, bool)]| {
        let mut overrides = Overrides::default();
        changes.iter().for_each(|(line, is_counted)| overrides.set(*line, *is_counted));
        examine(text, Choices::default(), &overrides)
    };
    let fates = |reading: &Reading| -> Vec<(usize, Fate)> {
        reading.ledger.listing(text, 0, 9).iter().map(|row| (row.line, row.fate)).collect()
    };
    use Fate::*;
    assert_eq!(fates(&with(&[])), [(3, Counted), (4, Unread), (6, LeftOut), (7, Counted), (8, LeftOut)]);
    assert_eq!(with(&[]).ledger.listing(text, 7, 1), [ListedRow { line: 7, text: "7: D | 3".into(), fate: Counted }]);
    let changed = with(&[(8, true), (3, false), (4, true), (6, true), (7, false), (7, true)]).outcome.unwrap();
    assert_eq!((changed.classes, changed.skipped), (vec![(0.0, 1.0), (3000.0, 1.0), (5000.0, 1.0)], vec![3, 4]));
    // With every row left out, the rows are still there to put back.
    let emptied = with(&[(3, false), (7, false)]);
    assert_eq!((fates(&emptied)[0], emptied.outcome), ((3, LeftOut), Err(Problem::NoLoads)));
}

#[test]
fn a_sample_that_is_left_out_is_not_in_the_trace() {
    let text = "Time (s);Load (kg)\n0;0\n5;0\n10;900\n15;900\n20;0\n25;0\n30;7000\n35;0\n40;0\n45;0\n50;0\n";
    assert_lifts(&automatic(text), &[900.0, 7000.0], 0.0);
    let mut overrides = Overrides::default();
    overrides.set(8, false);
    assert_lifts(&examine(text, Choices::default(), &overrides), &[900.0], 0.0);
}

#[test]
fn a_long_list_of_skipped_lines_is_cut_short() {
    let log = Log { skipped: vec![2, 4, 5, 6, 9], ..Log::default() };
    assert_eq!([2, 3].map(|runs| log.first_skipped_lines(runs)), ["2, 4–6, …", "2, 4–6, 9"]);
}

#[test]
fn each_problem_is_named() {
    let xls = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, b'\n', b'5'];
    for bytes in [&b"PK\x03\x04\x14\0\n5 t\n"[..], &xls, b"<?xml version=\"1.0\"?>\n<Workbook>", b"%PDF-1.7\n1 0 obj"] {
        assert_eq!(text_of(bytes), Err(Problem::Workbook));
    }
    assert_eq!(text_of(&vec![b'1'; LARGEST_BYTES + 1]), Err(Problem::TooLarge));
    assert_eq!(automatic("Load (t),Count\n2,5,2\n4,0,1\n").outcome, Err(Problem::SplitNumbers));
    assert_eq!(automatic("Berat kumulatif (t)\n2,5\n6,5\n9\n").outcome, Err(Problem::RunningTotal));
    let at_rest: String = (0..60).map(|second| format!("08:00:{second:02};{}\n", 200 + second % 3)).collect();
    assert_eq!(automatic(&format!("Time;Load (kg)\n{at_rest}")).outcome, Err(Problem::NoLifts));
}

/// A load cell on a rope that bounces when a load is taken up or set down.
#[derive(Clone, Debug)]
struct Logger {
    per_second: usize,
    idle: f64,
    noise: f64,
    /// As a share of the load.
    bounce: f64,
}

impl Logger {
    /// Each lift hangs for 20 seconds, between rests of 15.
    fn samples(&self, lifts: &[f64]) -> Vec<f64> {
        let sample = |place: usize| {
            let time = place as f64 / self.per_second as f64;
            let since = (time - 15.0).rem_euclid(35.0);
            let load = if time < 15.0 { 0.0 } else { lifts[((time - 15.0) / 35.0) as usize] };
            let ringing = |time: f64| self.bounce * (-time / 1.5).exp() * (8.0 * time).sin();
            let share = match since {
                ..1.0 => since,
                ..20.0 => 1.0 + ringing(since - 1.0),
                ..21.0 => 21.0 - since,
                _ => -0.2 * ringing(since - 21.0),
            };
            let scatter = |seed: f64| ((place as f64 * seed).sin() * 43_758.545).fract();
            self.idle + load * share + self.noise * (scatter(12.9898) + scatter(78.233) + scatter(37.719))
        };
        (0..(15 + 35 * lifts.len()) * self.per_second).map(sample).collect()
    }

    fn log(&self, samples: &[f64]) -> String {
        let row = |(place, load): (usize, &f64)| {
            let second = place / self.per_second;
            format!("2026-03-01 08:{:02}:{:02},{:.3}\n", second / 60, second % 60, load / 1000.0)
        };
        format!("Time,Load (t)\n{}", samples.iter().enumerate().map(row).collect::<String>())
    }
}

const LOGGER: Logger = Logger { per_second: 3, idle: 200.0, noise: 30.0, bounce: 0.2 };

#[track_caller]
fn assert_lifts(reading: &Reading, expected: &[f64], tolerance: f64) {
    let found: Vec<f64> = reading.trace.as_ref().unwrap().lifts.iter().map(|lift| lift.kilograms).collect();
    let are_near = found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= tolerance);
    assert!(found.len() == expected.len() && are_near, "{found:?}, expected {expected:?}");
}

#[test]
fn three_spells_are_three_lifts_and_each_is_marked() {
    let text = LOGGER.log(&LOGGER.samples(&[3500.0; 3]));
    let reading = automatic(&text);
    assert_lifts(&reading, &[3700.0; 3], 40.0);
    assert_eq!(read(&text, Hints::default()).unwrap().classes.iter().map(|(_, count)| count).sum::<f64>(), 3.0);
    let drawing = reading.trace.unwrap().drawing(Locale::default());
    let dots = drawing.shapes.iter().filter(|shape| matches!(shape, Shape::Circle { fill: Fill::Ink, .. }));
    assert_eq!(dots.count(), 3 + 1, "one is in the key");
    let as_listed = classes(&text, Choices { rows: Some(Rows::Lifts), ..Choices::default() });
    assert_eq!(as_listed.iter().map(|(_, count)| count).sum::<f64>(), 360.0);
}

#[test]
fn spikes_dropouts_and_a_drifting_zero_make_no_lift_and_hide_none() {
    let mut samples = LOGGER.samples(&[3500.0, 800.0, 2000.0]);
    (samples[20], samples[70], samples[80], samples[180]) = (9000.0, 0.0, 60_000.0, 0.0);
    assert_lifts(&automatic(&LOGGER.log(&samples)), &[3700.0, 1000.0, 2200.0], 40.0);
    let steady = LOGGER.samples(&[3500.0; 6]);
    let drifting: Vec<f64> = steady.iter().enumerate().map(|(place, load)| load + 0.4 * place as f64).collect();
    assert_lifts(&automatic(&LOGGER.log(&drifting)), &[3730.0, 3772.0, 3814.0, 3856.0, 3898.0, 3940.0], 50.0);
}

#[test]
fn samples_are_known_by_any_clock_and_asked_about_without_one() {
    let samples = LOGGER.samples(&[3500.0, 1800.0]);
    let log = |heading: &str, time: &dyn Fn(usize) -> String| {
        let rows = samples.iter().enumerate().map(|(place, load)| format!("{};{load:.0}\n", time(place)));
        format!("{heading};Beban (kg)\n{}", rows.collect::<String>())
    };
    for text in [
        log("Waktu (detik)", &|place| format!("{:.2}", place as f64 / 3.0).replace('.', ",")),
        log("Tanggal", &|place| format!("{:.8}", 46_082.3 + place as f64 / 3.0 / 86_400.0)),
        log("Timestamp", &|place| format!("{:.8}", 46_082.3 + place as f64 / 3.0 / 86_400.0)),
        log("Timestamp", &|place| format!("{:.2}", place as f64 / 3.0)),
        log("Timestamp", &|place| (1_772_352_000 + place / 3).to_string()),
        log("Timestamp", &|place| (1_772_352_000_000 + 333 * place as u64).to_string()),
        log("millis", &|place| (333 * place).to_string()),
        log("Jam", &|place| format!("01/03/2026 08.{:02}.{:02}", place / 180, place / 3 % 60)),
        log("Time", &|place| format!("2026-03-01T08:{:02}:{:02}.{}Z", place / 180, place / 3 % 60, place % 3 * 333)),
        log("Time", &|place| format!("08:{:02}", place / 180)),
    ] {
        assert_lifts(&automatic(&text), &[3700.0, 2000.0], 60.0);
    }
    let untimed = log("No", &|place| place.to_string());
    assert_eq!(automatic(&untimed).outcome, Err(Problem::NeedsRows));
    let chosen = examine(&untimed, Choices { rows: Some(Rows::Samples), ..Choices::default() }, &Overrides::default());
    assert_lifts(&chosen, &[3700.0, 2000.0], 60.0);
}

#[test]
fn a_timed_list_of_lifts_is_not_taken_for_samples() {
    let row = |lift: usize| {
        format!("{:02}:{:02};{};{}\n", 8 + lift / 12, lift % 12 * 5, 4 + lift * 7 % 5, 100 + lift * 1370 % 4900)
    };
    let reading = automatic(&format!("Time;Time (s);Load (kg)\n{}", (0..100).map(row).collect::<String>()));
    assert_eq!((reading.used.rows, reading.outcome.unwrap().rows_read), (Some(Rows::Lifts), 100));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_simulated_lift_is_found(
        lifts in prop::collection::vec(600.0..8000.0, 1..8),
        per_second in 1..12_usize,
        idle in -300.0..1500.0,
        noise in 0.0..40.0,
        bounce in 0.0..0.35,
    ) {
        let logger = Logger { per_second, idle, noise, bounce };
        let expected: Vec<f64> = lifts.iter().map(|load| load + logger.idle.max(0.0)).collect();
        assert_lifts(&automatic(&logger.log(&logger.samples(&lifts))), &expected, 100.0);
    }
}
