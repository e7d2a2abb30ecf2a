//! What a printed sheet calls things: its machine, its dates, its parts and its lives.

use crate::support::*;
use katrol::calc::{Locale, Units};
use katrol::project::{Project, file};
use katrol::report::{Length, Paper};
use katrol::text::Language;
use katrol::wizards::MACHINES;

const INDONESIAN: Locale = Locale { language: Language::Indonesian, units: Units::Technical };

const READINGS: &str = "inspection.serves=crane, inspection.fitted=2026-01-05, rope.class=6x37-fc, rope.diameter=14, \
    inspection.diameters=14, inspection.broken_6d=0, inspection.broken_30d=0, inspection.life=3.7240 months, \
    inspection.static_factor=6";

fn project(id: &str, inputs: &str) -> Project {
    Project::with_inputs(wizard(id), typed(inputs))
}

fn inspected(records: &[&str]) -> Project {
    let inspections = records.iter().map(|record| typed(&format!("{READINGS}, {record}"))).collect();
    Project { inspections, ..project("inspection", "") }
}

fn paper(project: &Project, length: Length, locale: Locale) -> Paper {
    Paper::of(project, &project.sheet(), length, "2026-12-31", locale)
}

/// Its words without their markup, with single spaces between them.
fn read(paper: &Paper) -> String {
    let html = paper.html();
    let texts = html.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    texts.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
}

fn printed(project: &Project, length: Length, locale: Locale) -> String {
    read(&paper(project, length, locale))
}

#[test]
fn a_sheet_is_titled_for_its_machine() {
    for (id, inputs, english, indonesian) in [
        ("crane-rope", "", "Crane hoist", "Mekanisme angkat crane"),
        ("crane-rope", "task=rope", "Rope of an installed crane", "Tali crane terpasang"),
        ("elevator", "", "Passenger lift", "Lift penumpang"),
        ("elevator", "task=Freight", "Freight lift", "Lift barang"),
        ("elevator", "task=ropes", "Ropes of an installed lift", "Tali lift terpasang"),
        ("elevator", "task=unknown", "Elevator", "Lift (elevator)"),
        ("lifter", "", "Maintenance lifter", "Alat angkat perawatan"),
    ] {
        let title = |locale| paper(&project(id, inputs), Length::OnePage, locale).title().to_string();
        assert_eq!(title(ENGLISH), format!("Calculation sheet: {english}"));
        assert_eq!(title(INDONESIAN), format!("Lembar perhitungan: {indonesian}"));
    }
}

#[test]
fn a_published_note_is_printed_only_for_the_machine_that_was_published() {
    let has_note = |project: &Project| printed(project, Length::Summary, ENGLISH).contains("1 Notes");
    for wizard in MACHINES {
        for example in wizard.examples.iter().filter(|example| example.note.is_some()) {
            let published = Project::from_example(wizard, example);
            for project in [file::read(&file::write(&published)).unwrap(), published] {
                assert!(has_note(&project), "{}", example.id);
                assert!(!has_note(project.clone().enter("lift.speed", "7 m/min")), "{}", example.id);
                assert!(!has_note(project.clone().enter("rope.lay", "lang")), "{}", example.id);
                let mut released = project;
                released.inputs.remove("rope.diameter").unwrap();
                assert!(!has_note(&released), "{}", example.id);
            }
        }
    }
    let crane = wizard("crane-rope");
    let mut tower = Project::from_example(crane, crane.examples.iter().find(|each| each.id == "tower-10t").unwrap());
    assert!(!has_note(tower.enter("load", "8 t")));
    assert!(has_note(tower.enter("load", "10000 kg")));
}

#[test]
fn a_grade_and_a_motor_go_by_their_catalogue_names_beside_a_working_in_kgf() {
    let hoist =
        project("crane-rope", "basis=standards, load=1 t, lift.speed=6 m/min, motor.power=2.2, rope.grade=1960");
    let summary = printed(&hoist, Length::Summary, INDONESIAN);
    assert!(summary.matches("1960 MPa").count() >= 2 && !summary.contains("199,9"), "{summary}");
    // 1960 / 9.80665 and 2200 / 735.5 are what the formulas go on with.
    let whole = printed(&hoist, Length::Whole, INDONESIAN);
    assert!(whole.contains("199,9 kgf/mm²") && whole.contains("= 2,2 kW = 2,991"));
    let by_the_book = printed(&project("crane-rope", "rope.grade=180 kgf/mm2"), Length::Summary, INDONESIAN);
    assert!(by_the_book.matches("180 kgf/mm²").count() >= 2 && !by_the_book.contains("1765"));
}

#[test]
fn no_life_has_three_decimals_that_could_be_read_as_thousands() {
    let published = MACHINES
        .into_iter()
        .flat_map(|wizard| wizard.examples.iter().map(|example| Project::with_inputs(wizard, filled_in(example))));
    let mut short_lives = 0;
    for project in published.chain([inspected(&["inspection.date=2026-03-01"])]) {
        let text = printed(&project, Length::Summary, INDONESIAN);
        for before in [" bulan", " tahun"].iter().flat_map(|unit| text.split(unit)) {
            let Some((whole, decimals)) = before.rsplit(' ').next().unwrap().split_once(',') else { continue };
            short_lives += usize::from(whole.len() == 1);
            assert!(whole == "0" || decimals.len() < 3, "{whole},{decimals}");
        }
    }
    assert!(short_lives > 3);
}

#[test]
fn an_indonesian_document_puts_the_day_first() {
    let kept = "inspection.date=2026-03-01, inspection.next_date=2026-09-02";
    let project = inspected(&[kept, "inspection.date=2026-08-17, inspection.kink=true"]);
    let record = read(&Paper::record(&project, 0, INDONESIAN));
    assert!(["01/03/2026", "02/09/2026", "05/01/2026", "17/08/2026"].iter().all(|day| record.contains(day)));
    assert!(!record.contains("2026-"), "{record}");
    assert!(read(&Paper::record(&project, 0, ENGLISH)).contains("2026-03-01"));

    let mut design = self::project("lifter", "");
    assert!(printed(&design, Length::OnePage, INDONESIAN).contains("Tanggal 31/12/2026"));
    design.about.insert("date".into(), "Senin, 1-6-2026".into());
    assert!(printed(&design, Length::OnePage, INDONESIAN).contains("Tanggal Senin, 1-6-2026"));
}

#[test]
fn an_entry_that_cannot_be_used_puts_no_id_on_paper() {
    let too_mild = inspected(&["inspection.date=2026-03-01, inspection.kink=true, inspection.action=keep"]);
    assert!(read(&Paper::record(&too_mild, 0, ENGLISH)).contains("“Keep in service” (not valid)"));
    let record = read(&Paper::record(&too_mild, 0, INDONESIAN));
    assert!(record.contains("“Tetap dipakai”") && !record.contains("keep"), "{record}");
    let sheet = printed(&project("crane-rope", "rope.class=tambang"), Length::OnePage, ENGLISH);
    assert!(sheet.contains("“tambang” is none of the choices.") && !sheet.contains("6x37-fc"), "{sheet}");
}

#[test]
fn a_site_record_has_the_life_and_nothing_of_the_textbook() {
    let record = read(&Paper::record(&inspected(&["inspection.date=2026-03-01"]), 0, ENGLISH));
    assert!(record.contains("Calculated life 3.72 months") && !record.contains("Rudenko"), "{record}");
}

#[test]
fn a_tables_constants_share_one_row_of_the_first_page_and_the_summary_has_each() {
    let hoist = project("crane-rope", "basis=standards, load=5 t, lift.height=12 m, lift.speed=10 m/min");
    let page = printed(&hoist, Length::OnePage, ENGLISH);
    assert!(page.matches("Feyrer: Bending life constants").count() == 1 && !page.contains("Constant b"), "{page}");
    assert!(printed(&hoist, Length::Summary, ENGLISH).matches("Constant b").count() > 3);
}
