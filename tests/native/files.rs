//! The project file and the link. The fixtures of a released format are never changed.

use crate::support::*;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use katrol::calc::{Sheet, Verdict};
use katrol::project::file::{self, Refusal};
use katrol::project::json::Json;
use katrol::project::{Project, link, results};
use katrol::text::{deflate, number};
use miniz_oxide::inflate::{decompress_to_vec, decompress_to_vec_zlib};

const FILE: &str = include_str!("../formats/1/project.json");

fn lines_of(fixture: &str) -> std::str::Lines<'_> {
    assert!(fixture.lines().count() >= 3, "a fixture has a line for each machine");
    fixture.lines()
}

/// The file with each of these texts replaced.
#[track_caller]
fn edited(changes: &[(&str, &str)]) -> String {
    changes.iter().fold(FILE.to_string(), |text, (old, new)| {
        assert!(text.contains(old), "the file has no {old}");
        text.replace(old, new)
    })
}

#[test]
fn format_1_opens_whole() {
    let project = file::read(FILE).unwrap();
    assert_eq!(link::unpack(include_str!("../formats/1/link.txt").trim()).unwrap(), project);
    assert_eq!(
        [project.about("title"), project.about("author"), project.about("notes")],
        ["Tower crane “A”", "Sari", "Two\nlines"]
    );
    assert_eq!((project.mine.len(), project.inspections.len(), project.example.unwrap().id), (1, 1, "tower-10t"));
    let sheet = project.sheet();
    assert!(sheet.unknown_ids.is_empty() && sheet.bad_fields().next().is_none());
    assert_step(&sheet, "rope.pull", "5464.6 kgf", 1e-4);
    assert_step(&sheet, "life.months", "9.8217", 1e-4);
}

#[test]
fn every_id_of_format_1_is_still_there() {
    for line in lines_of(include_str!("../formats/1/ids.txt")) {
        let (machine, ids) = line.split_once(": ").unwrap();
        for id in ids.split(' ') {
            let (id, options) = id.split_once('=').unwrap_or((id, ""));
            let (_, input) = wizard(machine).input(id).unwrap_or_else(|| panic!("{machine} has lost {id}"));
            for option in options.split_terminator(',') {
                assert!(input.choices().iter().any(|choice| choice.id == option), "{id} has lost {option}");
            }
        }
    }
}

#[test]
fn every_step_and_check_of_format_1_is_still_there() {
    let sheets = sheets_of_every_option();
    for line in lines_of(include_str!("../formats/1/results.txt")) {
        let (heading, ids) = line.split_once(": ").unwrap();
        let (machine, part) = heading.split_once(' ').unwrap();
        for id in ids.split(' ') {
            let mut sheets = sheets.iter().filter(|sheet| sheet.wizard.id == machine);
            let has =
                |sheet: &Sheet| if part == "values" { sheet.step(id).is_some() } else { sheet.check(id).is_some() };
            assert!(sheets.any(has), "{heading} has lost {id}");
        }
    }
}

/// What no longer passes in a project of the first release, and why.
fn corrected_misses(machine: &str, inputs: &str, sheet: &Sheet) -> Vec<&'static str> {
    let has = |entry: &str| inputs.contains(entry);
    let is_for_a_person = machine == "lifter" && !has("rules.person=false");
    let corrections = [
        // These passed on half of the pull that lifts their mast.
        (machine == "lifter" && has("reeving.ratio=2"), "reeving.one_fall"),
        (is_for_a_person && value(sheet, "load") < 120.0, "person.load"),
        // A gearless machine has no use for these entries.
        (has("gearbox.type=none") && has("gearbox.efficiency"), "field gearbox.efficiency"),
        (has("gearbox.type=none") && has("motor.poles"), "field motor.poles"),
    ];
    corrections.into_iter().filter_map(|(applies, id)| applies.then_some(id)).collect()
}

/// The sizes that a correction has moved.
fn is_corrected(machine: &str, inputs: &str, id: &str, sheet: &Sheet) -> bool {
    match machine {
        // The reverse bends ask for larger sheaves, and the whole drive follows its drum.
        "lifter" => !id.starts_with("mast.") && !id.starts_with("base."),
        // A bought gearbox is a worm.
        "elevator" => inputs.contains("gearbox.type=bought") && ["gearbox.stages", "brake.torque"].contains(&id),
        // One layer, typed, gives the drum that it gives when it is automatic.
        _ if inputs.contains("drum.layers=1") && (id.starts_with("drum.") || id == "brake.torque") => true,
        // The hook block's sheaves share one pin.
        _ => id == "sheave.pin_diameter" && value(sheet, "reeving.ratio") * value(sheet, "rope.count") > 2.0,
    }
}

/// Each line has what the first release answered, in SI.
#[test]
fn a_design_of_format_1_keeps_its_sizes_and_verdict_unless_they_were_corrected() {
    for line in lines_of(include_str!("../formats/1/designs.txt")) {
        let [machine, inputs, "pass", sizes] = line.split(" | ").collect::<Vec<_>>()[..] else { panic!("{line}") };
        let sheet = entered(machine, inputs);
        let missed: Vec<String> =
            misses(&sheet).iter().map(|miss| miss.trim_end_matches(|c: char| !c.is_alphabetic()).into()).collect();
        assert_eq!(missed, corrected_misses(machine, inputs, &sheet), "{inputs}");
        for (id, size) in sizes.split(' ').map(|pair| pair.split_once('=').unwrap()) {
            let (now, then) = (sheet.value(id).unwrap_or(f64::NAN), size.parse().unwrap());
            if !is_corrected(machine, inputs, id, &sheet) {
                assert_near(now, then, 1e-6, &format!("{id} of {inputs}"));
            } else if ["rope.diameter", "sheave.diameter", "sheave.pin_diameter"].contains(&id) {
                assert!(now >= then - 1e-9, "{id} of {inputs} has shrunk");
            }
        }
    }
}

#[test]
fn a_saved_file_records_the_defaults_and_not_what_is_automatic() {
    let saved = file::read(&file::write(&Project::new(wizard("elevator")))).unwrap();
    assert_eq!(saved.inputs["rope.grade"], "1570 MPa");
    assert!(!saved.inputs.contains_key("rope.diameter"));
}

#[test]
fn a_file_saved_again_by_windows_or_by_hand_opens_the_same() {
    let answer = |bytes: &[u8]| results::of(&file::read_bytes(bytes).unwrap(), ENGLISH);
    let utf16: Vec<u8> = format!("\u{feff}{FILE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        format!("\u{feff}{}", edited(&[("\n", "\r\n")])),
        edited(&[("\n}", ",\n}")]),
        edited(&[("\"0.971\"", "0,971"), ("5.5", "5,5")]),
        edited(&[("\"load\"", "\" Load \""), ("crane-rope", "Crane-Rope"), ("6x37-fc", "6X37-FC")]),
        edited(&[("\"false\"", "FALSE"), ("\"10 t\"", "\"  10,0 TON \"")]),
    ];
    for bytes in texts.iter().map(String::as_bytes).chain([&utf16[..]]) {
        assert_eq!(answer(bytes), answer(FILE.as_bytes()));
    }
}

#[test]
fn a_json_number_has_one_reading() {
    let project =
        file::read(r#"{"format": 1, "wizard": "crane-rope", "inputs": {"load": 1.125, "lift.height": null}}"#).unwrap();
    assert_eq!((project.sheet().value("load"), project.sheet().verdict()), (Some(1.125), Verdict::NotEvaluable));
}

#[test]
fn json_is_written_in_order_with_plain_numbers() {
    let json = Json::parse(r#"{"b": 1.0, "a": [0.30000000000000004, "“x”\n", null], "b": {}}"#).unwrap();
    assert_eq!(json.compact(), r#"{"b":1,"a":[0.3,"“x”\n",null],"b":{}}"#);
    assert_eq!(Json::parse(FILE).unwrap().indented(), FILE);
}

#[test]
fn a_programs_number_is_finite_and_plain() {
    assert_eq!(["-1.5e3", ".5", "5.", "1E+2"].map(number::read), [-1500.0, 0.5, 5.0, 100.0].map(Some));
    for text in ["", ".", "+1", " 1", "1,5", "1e", "inf", "NaN", "1e999", "1e-99999999999"] {
        assert_eq!(number::read(text), None, "{text}");
    }
}

#[test]
fn a_link_holds_the_whole_project() {
    let project = file::read(FILE).unwrap();
    assert_eq!(link::unpack(&link::pack(&project)), file::read(&file::write(&project)));
    assert_eq!(link::unpack(&link::pack(&project)).unwrap().about, project.about);
    assert_eq!(decompress_to_vec(&deflate::deflate(FILE.as_bytes())).unwrap(), FILE.as_bytes());
    assert_eq!(decompress_to_vec_zlib(&deflate::zlib(FILE.as_bytes())).unwrap(), FILE.as_bytes());
}

#[test]
fn an_unknown_id_is_named_and_kept() {
    let project = file::read(&FILE.replace("\"drum.wall\"", "\"drum.wal\"")).unwrap();
    assert!(results::of(&project, ENGLISH).get("errors").unwrap().compact().contains("“drum.wal”"));
    assert!(file::write(&project).contains("\"drum.wal\": \"26 mm\""));
}

#[test]
fn what_cannot_be_opened_is_refused_with_its_reason() {
    let mut messages = String::new();
    for (text, refusal) in [
        (FILE[..40].into(), Refusal::Damaged { line: 3 }),
        ("[1]".into(), Refusal::NotAProject),
        (FILE.replace("\"format\": 1", "\"format\": 3, \"new\": 0"), Refusal::Newer),
        (FILE.replace("crane-rope", "escalator"), Refusal::UnknownWizard("escalator".into())),
        (FILE.replace("\"inputs\"", "\"input\""), Refusal::UnknownKey("input".into())),
        (FILE.replace("\"drum.wall\"", "\"LOAD\""), Refusal::Repeated("load".into())),
        (r#"{"format": 1, "wizard": "lifter", "inputs": 5}"#.into(), Refusal::WrongShape("inputs".into())),
        ("[".repeat(100_000), Refusal::TooDeep),
        (format!("{FILE}{}", " ".repeat(5 << 20)), Refusal::TooLarge),
    ] {
        assert_eq!(file::read(&text), Err(refusal.clone()));
        messages +=
            &format!("{}\n{}\n", refusal.message().render(ENGLISH), refusal.message().render(Default::default()));
    }
    insta::assert_snapshot!(messages);
}

#[test]
fn a_link_that_is_cut_short_or_unpacks_too_far_is_refused() {
    let packed = link::pack(&Project::new(wizard("lifter")));
    assert!((0..packed.len()).all(|length| link::unpack(&packed[..length]) == Err(Refusal::DamagedLink)));
    let bomb = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 6 << 20], 1);
    assert_eq!(link::unpack(&URL_SAFE_NO_PAD.encode(bomb)), Err(Refusal::TooLarge));
}

#[test]
fn a_project_holds_2000_entries_and_2000_inspections_and_no_more() {
    let project = |part: String| file::read(&format!(r#"{{"format": 1, "wizard": "lifter", {part}}}"#)).err();
    for (count, refusal) in [(2000, None), (2001, Some(Refusal::TooLarge))] {
        let entries: Vec<String> = (0..count).map(|place| format!(r#""id{place}": "1""#)).collect();
        assert_eq!(project(format!(r#""inputs": {{{}}}"#, entries.join(", "))), refusal);
        assert_eq!(project(format!(r#""inspections": [{}]"#, vec!["{}"; count].join(", "))), refusal);
    }
}
