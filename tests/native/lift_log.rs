//! Lift logs as people save them.

use crate::support::*;
use katrol::calc::unit::{KG, TONNE};
use katrol::project::lift_log::{self, Hints, Log, Refusal};
use katrol::text::{Language, decode};

fn read(text: &str) -> Result<Log, Refusal> {
    lift_log::read(text, Hints::default())
}

const SPECTRUM: [(f64, f64); 2] = [(2500.0, 2.0), (4000.0, 1.0)];

#[test]
fn the_same_lifts_in_every_form() {
    for text in [
        "load (t)\n2.5\n4\n2.5\n",
        "Beban (ton)\r\n2,5\r\n\r\n4\r\n2,5",
        "load_kg,count\n2500,2\n4000,1\n",
        "Load, t\n2,5\n4,0\n2,5\n",
        "\"Load, t\",Lifts\n\"2,5\",2\n4,1\n",
        "Catatan beban crane 3;;\nKapasitas;10 ton;\n;;\nNo;Beban [kg];Jumlah angkatan\n1;2.500;2\n2;4.000;1\n",
        "sep=;\nTanggal;Beban maks (t);Berat (t)\n01/02/2026;10;2,500\n01/02/2026;10;4,000\n02/02/2026;10;2,500\n",
        "Time\tLoad\tOperator\n\t(kg)\t\n08:00\t2 500\tA\n08:10\t4 000\t\"B\nC\"\n08:20\t2 500\tA\n",
        "2,5 t\t2\n4 t\t1\n",
        "2.5 t,2\r4 t,1\r",
        "Lift no,WEIGHT KG,Load %\n1,2500,25\n2,4000,40\n3,2500,25\n",
    ] {
        let log = read(text).unwrap_or_else(|refusal| panic!("{text:?}: {refusal:?}"));
        assert_eq!((&log.classes[..], &log.skipped[..]), (&SPECTRUM[..], &[][..]), "{text:?}");
    }
}

#[test]
fn windows_encodings() {
    let text = "Catatan – crane\r\nBeban (t);Jumlah\r\n2,5;2\r\n4;1\r\n";
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let windows: Vec<u8> = text.chars().map(|c| if c == '–' { 0x96 } else { c as u8 }).collect();
    for bytes in
        [utf16(u16::to_le_bytes, "\u{feff}"), utf16(u16::to_be_bytes, "\u{feff}"), utf16(u16::to_le_bytes, ""), windows]
    {
        assert_eq!(decode(&bytes), text);
    }
    assert_eq!(read(text).unwrap().classes, SPECTRUM);
    assert_eq!(decode(&["2 t × 3 ".as_bytes(), &[0xe9]].concat()), "2 t × 3 é");
}

#[test]
fn a_missing_first_load_is_not_taken_for_a_unit() {
    assert_eq!(read("Load\nn/a\n2.5\n4\n"), Err(Refusal::NeedsUnit));
    assert_eq!(read("Load (t)\nn/a\n2.5\n4\n").unwrap().skipped.len(), 1);
}

#[test]
fn each_row_that_is_not_understood_is_named() {
    let log = read("no;load (t)\n1;2,5\n2;error\n\n3;-4\n4;4\n5;2,5\n6;9999\nTotal;9\n").unwrap();
    assert_eq!((&log.classes[..], log.skipped_lines().as_str()), (&SPECTRUM[..], "3, 5, 8–9"));
    assert_eq!(log.quoted[0], "3: 2 | error");
    // A decimal comma in a file of commas would move every later cell.
    assert_eq!(read("load (t),count\n2,5,2\n4,1\n").unwrap().skipped, [2]);
}

#[test]
fn what_the_log_does_not_say_is_asked() {
    assert_eq!(read("load\n2.5\n4\n2.5"), Err(Refusal::NeedsUnit));
    assert_eq!(
        lift_log::read("load\n2.5\n4\n2.5", Hints { unit: Some(&TONNE), load_column: None }).unwrap().classes,
        SPECTRUM
    );
    let unnamed = "a;b;c\n1;2500;7\n2;4000;7\n3;2500;7";
    assert_eq!(read(unnamed), Err(Refusal::NeedsColumn(vec!["a".into(), "b".into(), "c".into()])));
    assert_eq!(lift_log::read(unnamed, Hints { unit: Some(&KG), load_column: Some(1) }).unwrap().classes, SPECTRUM);
    assert_eq!(read("nothing here"), Err(Refusal::NoLoads));
    assert_eq!(read(&"1\n".repeat(11 << 20)), Err(Refusal::TooLarge));
}

#[test]
fn many_loads_are_classed_upwards_and_fit_the_input() {
    let loads: Vec<f64> = (0..5000).map(|lift| f64::from(lift * 7919 % 4999) + 0.5).collect();
    let log = read(&loads.iter().fold("load (kg)\n".to_string(), |text, load| format!("{text}{load}\n"))).unwrap();
    assert_eq!(log.classes.iter().map(|(_, count)| count).sum::<f64>(), 5000.0);
    let (classed, exact) =
        (log.classes.iter().map(|(load, count)| load * count).sum::<f64>(), loads.iter().sum::<f64>());
    assert!(classed >= exact && classed < 1.05 * exact);
    let sheet = calculate("crane-rope", &[("life.spectrum", &log.entry(Language::Indonesian))]);
    assert_step(&sheet, "spectrum.heaviest", "4998.5", 1e-9);
}
