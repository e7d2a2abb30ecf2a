//! Our own parsers, fed damaged copies of good input.

use crate::support::*;
use katrol::calc::field::{self, Value, entry_text};
use katrol::calc::{Kind, parse};
use katrol::project::lift_log::{self, Hints};
use katrol::project::{file, link, results};
use katrol::report::compose::{self, Form};
use katrol::text::{Language, decode};
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[rustfmt::skip]
const PIECES: [&str; 36] = [
    "", "0", "1", "999", ".", ",", ";", "-", "+", "e", "E308", "e-400", " ", "\u{a0}", "\u{feff}", "\0", "\n", "\r", "\t", "\"", "\\", "{", "}",
    "[", "]", ":", "null", "t", "kg", "%", "×", "²", "é", "𝑥", "load", "\\ud800",
];

fn damaged(samples: &'static [&'static str]) -> impl Strategy<Value = Vec<u8>> {
    let edit = (any::<Index>(), 0..4_usize, select(&PIECES[..]), prop::option::weighted(0.05, any::<u8>()));
    (select(samples), prop::collection::vec(edit, 1..6)).prop_map(|(sample, edits)| {
        let mut bytes = sample.as_bytes().to_vec();
        for (at, removed, piece, stray) in edits {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..(at + removed).min(bytes.len()), piece.bytes().chain(stray));
        }
        bytes
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn numbers(bytes in damaged(&["1.250,5 kg", "2e3", "1 250", "4; 6; 8 t", "5 t × 20; 3 t × 80", "2026-12-31", ""])) {
        let text = decode(&bytes);
        prop_assert!(parse::quantity(&text, Kind::Mass).is_err() || parse::quantity(&text, Kind::Mass).unwrap().number.is_finite());
        for (machine, id) in [("crane-rope", "load"), ("crane-rope", "life.loads"), ("crane-rope", "life.spectrum"), ("inspection", "inspection.date")] {
            let input = wizard(machine).input(id).unwrap().1;
            let loads = match field::read(&text, input) {
                Ok(Value::Number(load)) => vec![load],
                Ok(Value::List(loads)) => loads,
                Ok(Value::Spectrum(rows)) => rows.iter().map(|(load, _)| *load).collect(),
                _ => Vec::new(),
            };
            prop_assert!(loads.iter().all(|load| (0.0..=500_001.0).contains(load)), "{id}: {loads:?}");
        }
    }

    #[test]
    fn a_number_that_we_write_has_one_reading(digits in 1..999_999_u32, places in -8..14_i32, in_english: bool) {
        let value: f64 = format!("{digits}e{}", -places).parse().unwrap();
        let text = entry_text(value, Kind::Mass.bare_unit().symbol, if in_english { Language::English } else { Language::Indonesian });
        let typed = parse::quantity(&text, Kind::Mass).unwrap();
        prop_assert_eq!((typed.number, typed.thousands_reading), (value, None));
    }

    #[test]
    fn what_we_compress_another_program_unpacks(runs in prop::collection::vec((any::<u8>(), 1..600_usize, 0..40_000_usize), 0..90)) {
        // Each run is a byte, then a copy of what came some way before.
        let mut data = Vec::new();
        for (byte, length, back) in runs {
            data.push(byte);
            let start = back % data.len();
            (start..start + length).for_each(|at| data.push(data[at]));
        }
        prop_assert_eq!(miniz_oxide::inflate::decompress_to_vec_zlib(&katrol::text::deflate::zlib(&data)).ok(), Some(data));
    }

    #[test]
    fn project_files(bytes in damaged(&[include_str!("../formats/1/project.json")])) {
        if let Ok(project) = file::read_bytes(&bytes) {
            let again = file::read(&file::write(&project)).unwrap();
            prop_assert_eq!(&again.about, &project.about);
            let [before, after] = [&project, &again].map(|project| results::of(project, ENGLISH));
            prop_assert_eq!(before.get("verdict"), after.get("verdict"));
            prop_assert!(!compose::sheet(&project, &project.sheet(), Form::Comparison, "", ENGLISH).blocks.is_empty());
        }
    }

    #[test]
    fn links(bytes in damaged(const { &[include_str!("../formats/1/link.txt").trim_ascii()] })) {
        if let Ok(project) = link::unpack(&decode(&bytes)) {
            prop_assert_eq!(project, file::read(include_str!("../formats/1/project.json")).unwrap(), "damage went unnoticed");
        }
    }

    #[test]
    fn lift_logs(bytes in damaged(&["Log\nNo;Beban (t);Jumlah\n1;2,5;20\n2;4;10\n", "load_kg,count\n2500,2\n\"4,000\",1", "2 t\n3 t\n"]), column in prop::option::of(0..4_usize)) {
        if let Ok(log) = lift_log::read(&decode(&bytes), Hints { unit: None, load_column: column }) {
            let input = wizard("crane-rope").input("life.spectrum").unwrap().1;
            prop_assert!(field::read(&log.entry(Language::Indonesian), input).is_ok(), "{log:?}");
        }
    }
}
