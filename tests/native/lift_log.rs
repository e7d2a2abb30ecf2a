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
    assert_spectrum("Load (t)\nn/a\n2.5\n4\n2.5\n", &[2]);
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

#[track_caller]
fn assert_spectrum(text: &str, skipped: &[usize]) {
    let log = read(text).unwrap_or_else(|refusal| panic!("{text:?}: {refusal:?}"));
    assert_eq!((&log.classes[..], &log.skipped[..]), (&SPECTRUM[..], skipped), "{text:?}");
}

#[track_caller]
fn assert_loads(text: &str, kilograms: &[f64]) {
    let log = read(text).unwrap_or_else(|refusal| panic!("{text:?}: {refusal:?}"));
    assert_eq!(log.classes.len(), kilograms.len(), "{text:?}: {log:?}");
    for ((found, _), expected) in log.classes.iter().zip(kilograms) {
        assert_near(*found, *expected, 1e-4, text);
    }
}

fn notes(text: &str) -> String {
    read(text).unwrap().reading.iter().map(|note| note.render(ENGLISH) + " ").collect()
}

#[test]
fn a_ditto_mark_or_a_stray_quote_swallows_no_row() {
    for text in [
        "Load (t);Remark\n2,5;\"\n4;\"\n2,5;\"\n",
        "Load (t),Remark\n2.5,\"steel\n4,pipe\n2.5,pipe\n",
        "Load (t),Remark\n2.5,\"steel\n4,pipe\n2.5,pipe 6\"\n",
        "Day;Crew;Load (t);Hook\nMon;A;2,5;1\n\";\";4;1\n\";B;2,5;\"\n",
        "Remark,Load (t)\n\"two\nlines, \"\"quoted\"\"\",2.5\nx,4\ny,2.5",
    ] {
        assert_spectrum(text, &[]);
    }
    assert_spectrum("Load (t)\n2.5\n\"\n4\n\"\n2.5\n", &[3, 5]);
}

#[test]
fn a_headings_multiplier_counts_in_any_spelling() {
    for unit in [
        "(x1000 kg)",
        "(× 1.000 kg)",
        "[X 1,000 KG]",
        "(x 1 000 kg)",
        "(1000 kg)",
        "(kg x 1000)",
        "(kgx1000)",
        "kg*1000",
        "(kg) x1000",
        "(10^3 kg)",
        "(×10³ kg)",
        "(1e3 kg)",
        "('000 kg)",
        "(ribu kg)",
        "in thousands of kg",
        "dalam 1000 kg",
        "(Mg)",
        "2 (t)",
        "_2_t",
    ] {
        assert_loads(&format!("No;Beban {unit}\n1;1,25\n2;9,5\n"), &[1250.0, 9500.0]);
    }
    assert_loads("Beban (x1000 kg)\n1,25\n9,5\n", &[1250.0, 9500.0]);
    assert_loads("No;Beban\n;x1000 kg\n1;1,25\n2;9,5\n", &[1250.0, 9500.0]);
    assert_loads("Load (×10⁴ kg)\n0.25\n", &[2500.0]);
    assert_loads("Load (0.1 t)\n25\n", &[2500.0]);
    assert_loads("Load (x100 kg)\n25\n", &[2500.0]);
    assert_eq!(read("Load (t);Lifts (x1000)\n4;1,5\n").unwrap().classes, [(4000.0, 1500.0)]);
    assert!(notes("Beban (x1000 kg)\n1,25\n").contains("1 means 1000\u{a0}kg"));
}

#[test]
fn a_unit_in_doubt_is_asked_for() {
    for unit in
        ["(kg/10)", "(1/10 t)", "(10 t)", "crane 25 t", "(kg or t)", "(t·m)", "(kg/cm2)", "(mV)", "(da N)", "(x1000)"]
    {
        assert_eq!(read(&format!("Load {unit}\n25\n40\n")), Err(Refusal::NeedsUnit), "{unit}");
    }
    let in_kg = Hints { unit: Some(&KG), load_column: None };
    assert_eq!(lift_log::read("Load (x1000)\n2.5\n4\n2.5", in_kg).unwrap().classes, SPECTRUM);
    assert_eq!(lift_log::read("Load (t)\n2.5\n4\n2.5", in_kg).unwrap().classes, SPECTRUM);
}

#[test]
fn other_units_are_converted() {
    assert_loads("Load (lb)\n1000\n", &[453.59]);
    assert_loads("1000 lbs\n2 kips\n", &[453.59, 907.18]);
    assert_loads("Load (short tons)\n1\n", &[907.18]);
    assert_loads("Load (daN)\n1000\n", &[1019.72]);
    assert_loads("Berat (kuintal)\n25\n", &[2500.0]);
    assert_spectrum("Beban;Satuan\n2,5;ton\n4000;kg\n3;drum\n2500;kg\n", &[4]);
}

#[test]
fn a_column_has_one_reading_of_its_marks() {
    assert_loads("Load (kN)\n2.450\n4.120\n9.810\n49.050\n", &[249.83, 420.12, 1000.34, 5001.71]);
    assert_spectrum("Load (t)\n2,5\n4.000\n2.5\n", &[]);
    assert_spectrum("2.500 kg\n4.000 t\n2,500 t\n", &[]);
    // Neither a wild row nor a stray decimal turns tonnes into kilograms.
    assert_spectrum("Load (kg)\n2.500\n4.000\n999.999\n2.500\n", &[4]);
    assert_loads("Load (kg)\n850.5\n1.250\n", &[850.5, 1250.0]);
    assert!(notes("Load (kg)\n2.500\n").contains("“2.500” is read as 2500\u{a0}kg"));
}

#[test]
fn a_counter_or_a_frequency_is_no_number_of_lifts() {
    for (heading, [a, b, c]) in [
        ("Cycle count", ["1", "2", "3"]),
        ("Lifts", ["10231", "10232", "10233"]),
        ("Cumulative lifts", ["10", "25", "70"]),
        ("Frequency (Hz)", ["50", "35", "50"]),
        ("Frekuensi", ["49,8", "50,1", "35"]),
        ("n (rpm)", ["960", "940", "960"]),
    ] {
        assert_spectrum(&format!("Load (t);{heading}\n2,5;{a}\n4;{b}\n2,5;{c}\n"), &[]);
    }
    assert!(notes("Load (t),Cycle count\n2,1\n3,2\n4,3\n5,4\n").contains("“Cycle count” counts up"));
    assert_spectrum("Cycle count;Load (t);No. of lifts\n1;2,5;1\n2;4;1\n3;2,5;1\n", &[]);
}

#[test]
fn rows_wider_than_the_heading_are_read_by_the_heading() {
    assert_spectrum("Time,Load (t)\n08:00,2.5,OK,1\n08:10,4,1,1\n08:20,2.5,OK,1\n", &[]);
    assert_spectrum("Load (kg),Count\n2500,2,7\n4000,1,7\n", &[]);
    assert_spectrum("Load (t),Remark\n2.5,pipes, long\n4,beam\n2.5,beam\n", &[]);
    // A comma in an earlier cell moves the load, and numbered rows may have no heading of their own.
    assert_spectrum("Bay,Load (kg)\nA,2500\nB,12,3000\nA,4000\nA,2500\n", &[3]);
    assert!(matches!(read("Load (t)\tCount\n1\t2.5\t2\n2\t4\t1\n"), Err(Refusal::NeedsColumn(_))));
}

#[test]
fn joined_logs_are_read_under_their_own_headers() {
    assert_spectrum("No;Load (t)\n1;2,5\nNo;Load (t)\n2;4\nNo;Load (kg)\n3;2500\n", &[3, 5]);
    assert_spectrum("Load (t);Count\n2,5;2\n4;1\nCount;Load (t)\n30;2\n", &[4, 5]);
}

#[test]
fn tares_and_sums_are_no_lifts() {
    assert_spectrum("No;Load (t);Note\n1;2,5\n2;0\n3;-0,02\n4;0,3;tare\n5;4\n6;2,5\nMax;4\n", &[3, 4, 5, 8]);
    assert_spectrum("No;Load (t)\n1;2,5\n2;4\n3;2,5\n;9\n", &[5]);
    assert_spectrum("Load (t);Cumulative load (t)\n2,5;2,5\n4;6,5\n2,5;9\n", &[]);
    assert!(matches!(read("Total load (t);Lifts\n5;2\n4;1\n"), Err(Refusal::NeedsColumn(_))));
    assert!(notes("Load (t)\n2\n5\n9\n11\n14\n18\n").contains("running total"));
}

#[test]
fn a_sum_is_known_by_its_label_its_shape_or_its_figure() {
    for label in ["Sub Total", "SUB-TOTAL:", "Sub jumlah", "Total bulan Maret", "Bay 2 Total", "Total for Crane 7"] {
        assert_spectrum(&format!("Job;Load (t)\nA;2,5\nB;4\n{label};6,5\nC;2,5\nGrand Total;9\n"), &[4, 6]);
    }
    // A subtotal of one row, one over two others, and one that has no date.
    assert_spectrum("Bay;Load (t)\nA;2,5\nA Total;2,5\nB;4\nB;2,5\nB Total;6,5\nTotal plant;9\n", &[3, 6, 7]);
    assert_spectrum("Date;Job;Load (t)\n1/3/26;A;2,5\n1/3/26;B;4\n2/3/26;C;2,5\n;Total so far;120\n", &[5]);
    assert_spectrum("Load (kg);Lifts;Note\n2.500;2\n4.000;1\n9.000;3;Sub Total\n", &[4]);
}

#[test]
fn a_client_with_a_sums_word_in_its_name_is_a_lift() {
    for client in ["Total Energies", "Total E&P Indonesie", "Grand Hyatt", "Mean Well", "Tara Steel", "PT Total"] {
        assert_spectrum(&format!("Client;Load (t)\nA;2,5\n{client};4\nB;2,5\nTotal;9\n"), &[5]);
        assert_spectrum(&format!("Client;Load (t)\n{client};2,5\n{client};2,5\n{client};4\n"), &[]);
    }
    assert!(notes("Client;Load (t)\nA;2,5\nTotal Energies;4\n").contains("Line 3 has a word such as “total”"));
    // A row that has its number is a lift, even at the sum of those above.
    assert_loads("No;Client;Load (t)\n1;A;1\n2;B;2\n3;Total Energies;3\n4;Total;4\n", &[1e3, 2e3, 3e3, 4e3]);
}

#[test]
fn a_count_is_known_by_any_of_its_names() {
    for heading in ["Siklus", "Siklus per hari", "Angkatan", "No. lifts", "Nr of cycles", "Number of loads", "# lifts"]
    {
        assert_spectrum(&format!("Load (t);{heading}\n2,5;2\n4;1\n"), &[]);
    }
    for heading in ["No. siklus", "Siklus ke", "Waktu siklus", "Tinggi angkatan", "Lift no.", "Force (N)"] {
        assert_spectrum(&format!("Load (t);{heading}\n2,5;7\n4;3\n2,5;12\n"), &[]);
    }
}

#[test]
fn a_pivot_table_counts_its_loads() {
    assert_spectrum("Row Labels\tCount of Load (kg)\n2500\t2\n4000\t1\nGrand Total\t3\n", &[4]);
    assert_spectrum("Crane,3\n\nRow Labels,Sum of Load (t),Count of Load (t)\n2.5,5,2\n4,4,1\n", &[]);
    assert_spectrum("Label Baris;Jumlah dari Beban (t);Hitung dari Beban (t)\n2,5;5;2\n4;4;1\n", &[]);
    assert_spectrum("Load (t),COUNTA of Load (t)\n2.5,2\n4,1\n", &[]);
    assert_eq!(read("Row Labels;Count of Load\n2,5;2\n4;1\n"), Err(Refusal::NeedsUnit));
    // Its counts are no counter, though they rise by one.
    let rising = read("Row Labels;Count of Load (t)\n2;1\n3;2\n5;3\n").unwrap();
    assert_eq!(rising.classes, [(2000.0, 1.0), (3000.0, 2.0), (5000.0, 3.0)]);
    assert!(matches!(read("Day;Count of Load (kg)\n1;20\n2;14\n"), Err(Refusal::NeedsColumn(_))));
}

#[test]
fn durations_and_day_numbers_do_not_make_samples_of_lifts() {
    type Cell = fn(usize) -> String;
    let columns: [(&str, Cell); 7] = [
        ("Duration", |lift| format!("00:00:{}", 30 + 2 * lift)),
        ("Durasi (ms)", |lift| (30_000 + 900 * lift).to_string()),
        ("Cycle time (s)", |lift| (30 + lift).to_string()),
        ("Timestamp", |lift| format!("{:.4}", 46_082.3 + lift as f64 / 96.0)),
        ("Timestamp", |lift| (46_082 + lift / 3).to_string()),
        ("Timestamp", |lift| (1 + lift).to_string()),
        ("Timestamp", |lift| (20_260_301 + lift).to_string()),
    ];
    for (heading, cell) in columns {
        let rows: String = (0..12).map(|lift| format!("{};{}\n", cell(lift), [2500, 4000, 2500][lift % 3])).collect();
        let classes = read(&format!("{heading};Load (kg)\n{rows}")).map(|log| log.classes);
        assert_eq!(classes, Ok(vec![(2500.0, 8.0), (4000.0, 4.0)]), "{heading}: {}", cell(0));
    }
}

#[test]
fn a_force_or_the_only_figure_is_the_load() {
    // 1 kN is the weight of 101.972 kg.
    for text in [
        "Date,Force (kN)\n2026-03-01,10\n2026-03-02,25\n",
        "Crane;3\nNo;Gaya;Radius (m)\n;kN;\n1;10;8\n2;25;6\n",
        "Time;Force (K N)\n08:00;10\n09:00;25\n",
        "Time;Force (N)\n08:00;10000\n09:00;25000\n",
        "No;Date;Gross (kN)\n1;1/3/26;10\n2;1/3/26;25\n",
    ] {
        assert_loads(text, &[1019.72, 2549.29]);
    }
    // One fall carries only its share of the load.
    for heading in ["Rope force (kN)", "Line pull (kN)", "Rated force (kN)"] {
        assert!(matches!(read(&format!("Date;{heading}\n1/3/26;10\n")), Err(Refusal::NeedsColumn(_))), "{heading}");
    }
}

/// Without a limit to a heading's length, this would take hours.
#[test]
fn a_log_that_is_one_long_line_of_json_is_refused() {
    let lifts = r#"{"load":"2500 kg","count":"one"},"#.repeat(100_000);
    assert!(read(&format!("[{lifts}]")).is_err());
}

#[test]
fn a_thousand_columns_are_read_and_no_more() {
    let (headings, cells) = ("Note;".repeat(999), "x;".repeat(999));
    assert_loads(&format!("{headings}Load (t)\n{cells}2\n"), &[2000.0]);
    let wider = read(&format!("No;{headings}Load (t)\n1;{cells}2\n"));
    assert!(matches!(wider, Err(Refusal::NeedsColumn(columns)) if columns.len() == 1000));
}
