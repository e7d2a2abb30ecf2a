//! Our own parsers, fed damaged copies of good input.

use crate::random_tests::{check_accepted, damaged};
use crate::support::*;
use katrol::calc::date::Date;
use katrol::calc::field::{self, Value, entry_text};
use katrol::calc::{Kind, parse};
use katrol::project::lift_log::{self, Hints};
use katrol::project::{file, link, results};
use katrol::report::compose::{self, Form};
use katrol::report::html;
use katrol::review::Review;
use katrol::text::{Language, decode};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

const FILE: &str = include_str!("../formats/1/project.json");
const LINK: &str = include_str!("../formats/1/link.txt").trim_ascii();
const ENTRIES: &[&str] =
    &["1.250,5 kg", "2e3", "8,75 x 10^4", "2.5·10⁻³ lb", "1 250", "4; 6; 8 t", "5 t × 20; 3 t × 80", "2026-12-31", ""];
const LOGS: &[&str] = &[
    "Log\nNo;Beban (t);Jumlah\n1;2,5;20\n2;4;10\n",
    "load_kg,count\n2500,2\n\"4,000\",1",
    "2 t\n3 t\n",
    "Time (s);Load (x10 kg)\n0;20\n1;21\n2;20\n3;370\n4;372\n5;369\n6;371\n7;19\n8;20\n9;21\n10;20\n",
];
const REMARKS: [&str; 7] = ["", "pipe", "\"", "\"\"", "\"open", "\"a;b\"", "\"a\" b"];

#[test]
fn numbers() {
    let read = |bytes: Vec<u8>| parse::quantity(&decode(&bytes), Kind::Mass).ok().map(|typed| typed.number);
    check_accepted(damaged(ENTRIES), read, |number| assert!(number.is_finite()));
}

#[test]
fn loads() {
    for (id, samples) in [("load", ENTRIES), ("life.loads", ENTRIES), ("life.spectrum", &["5 t × 20; 3 t × 80"])] {
        let input = wizard("crane-rope").input(id).unwrap().1;
        let read = |bytes: Vec<u8>| field::read(&decode(&bytes), input).ok();
        check_accepted(damaged(samples), read, |value| {
            let loads = match value {
                Value::Number(load) => vec![load],
                Value::List(loads) => loads,
                Value::Spectrum(rows) => rows.iter().map(|(load, _)| *load).collect(),
                other => panic!("{id}: {other:?}"),
            };
            assert!(loads.iter().all(|load| (0.0..=500_001.0).contains(load)), "{id}: {loads:?}");
        });
    }
}

#[test]
fn dates() {
    let read = |bytes: Vec<u8>| Date::parse(&decode(&bytes));
    let check = |date: Date| assert_eq!(Date::parse(&date.to_string()), Some(date));
    check_accepted(damaged(&["2026-12-11", "1/2/2026"]), read, check);
}

#[test]
fn project_files() {
    let read = |bytes: Vec<u8>| file::read_bytes(&bytes).ok();
    check_accepted(damaged(&[FILE]), read, |project| {
        let again = file::read(&file::write(&project)).unwrap();
        assert_eq!(again.about, project.about);
        let [before, after] = [&project, &again].map(|project| results::of(project, ENGLISH));
        for part in ["verdict", "values", "checks", "comparisons"] {
            assert_eq!(before.get(part).unwrap(), after.get(part).unwrap(), "{part}");
        }
        let sheet = project.sheet();
        let printed =
            html::document(&compose::sheet(&project, &sheet, Form::Comparison, "", ENGLISH), html::PAPER_WIDTH);
        for comparison in Review::of(&sheet, &project.mine).comparisons {
            let name = ENGLISH.text(sheet.steps[comparison.step].term.name);
            assert!(printed.contains(name), "the comparison of “{name}” is not printed");
        }
    });
}

#[test]
fn links() {
    let whole = file::read(FILE).unwrap();
    assert_eq!(link::unpack(LINK).as_ref(), Ok(&whole));
    let outcome = TestRunner::new(seeded(3000)).run(&damaged(&[LINK]), |bytes| {
        prop_assert!(link::unpack(&decode(&bytes)).ok().is_none_or(|read| read == whole), "damage went unnoticed");
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn lift_logs() {
    let input = wizard("crane-rope").input("life.spectrum").unwrap().1;
    let read =
        |(bytes, load_column): (Vec<u8>, _)| lift_log::read(&decode(&bytes), Hints { unit: None, load_column }).ok();
    check_accepted((damaged(LOGS), prop::option::of(0..4_usize)), read, |log| {
        assert!(field::read(&log.entry(Language::Indonesian), input).is_ok(), "{log:?}");
    });
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_number_that_we_write_has_one_reading(digits in 1..999_999_u32, places in -8..14_i32, in_english: bool) {
        let value: f64 = format!("{digits}e{}", -places).parse().unwrap();
        let language = if in_english { Language::English } else { Language::Indonesian };
        let text = entry_text(value, Kind::Mass.bare_unit().symbol, language);
        let typed = parse::quantity(&text, Kind::Mass).unwrap();
        prop_assert_eq!((typed.number, typed.thousands_reading), (value, None));
    }

    #[test]
    fn every_row_of_a_log_is_read_or_listed(remarks in prop::collection::vec(select(&REMARKS[..]), 2..12)) {
        let row = |(place, pair): (usize, &[&str])| format!("{};{};{}\n", pair[0], 9000 - 70 * place, pair[1]);
        let rows: String = remarks.windows(2).enumerate().map(row).collect();
        let log = lift_log::read(&format!("Crew;Load (kg);Remark\nA;500;\n{rows}"), Hints::default()).unwrap();
        prop_assert_eq!(log.rows_read + log.skipped.len(), remarks.len());
    }
}
