//! What the pages say.

use super::{Length, Paper};
use crate::calc::{Entries, Locale, NoteKind, Units, Verdict};
use crate::guide;
use crate::machines::{self, MACHINES};
use crate::project::{Project, file};
use crate::report::compose::{self, Form};
use crate::report::document::{Block, Content, Row};
use crate::report::piece::Piece;
use crate::report::{self, entries, escape, summary};
use crate::text::Language;

const ENGLISH: Locale = Locale { language: Language::English, units: Units::Si };

fn entries(pairs: &[(&str, &str)]) -> Entries {
    pairs.iter().map(|(id, entry)| (id.to_string(), entry.to_string())).collect()
}

/// A new project, with these entries typed in.
fn typed(wizard: &str, pairs: &[(&str, &str)]) -> Project {
    let mut project = Project::new(machines::find(wizard).unwrap());
    project.inputs.extend(entries(pairs));
    project
}

fn paper(project: &Project, length: Length) -> Paper {
    Paper::of(project, &project.sheet(), length, "", ENGLISH)
}

fn examples() -> impl Iterator<Item = Project> {
    MACHINES.into_iter().flat_map(|wizard| wizard.examples.iter().map(|each| Project::from_example(wizard, each)))
}

/// The value and the origin that the table of inputs gives.
fn listed(project: &Project, id: &str) -> String {
    let name = Content::from(ENGLISH.text(project.wizard.input(id).unwrap().1.term.name));
    let tables = paper(project, Length::Whole).into_document().blocks.into_iter().filter_map(|block| match block {
        Block::Table(table) if table.columns[0].heading == "Input" => Some(table),
        _ => None,
    });
    let row = tables.flat_map(|table| table.rows).find(|row| matches!(row, Row::Cells(cells) if cells[0] == name));
    let Some(Row::Cells(cells)) = row else { panic!("{id} is not listed") };
    let [_, _, Content::Text(value), Content::Text(origin)] = &cells[..] else { panic!("{cells:?}") };
    format!("{value}, {origin}").replace('\u{a0}', " ")
}

#[test]
fn an_untouched_starting_value_is_not_called_given_even_after_saving() {
    for wizard in MACHINES {
        let fresh = Project::new(wizard);
        for project in [file::read(&file::write(&fresh)).unwrap(), fresh] {
            let page = paper(&project, Length::Whole).html();
            assert!(!page.contains(">given") && page.contains(">starting value<"), "{}", wizard.id);
            assert!(paper(&project, Length::OnePage).html().contains("* The program's starting value."));
        }
    }
    let project = typed("crane-rope", &[("lift.height", "15 m"), ("rope.diameter", "24 mm")]);
    for project in [file::read(&file::write(&project)).unwrap(), project] {
        assert_eq!(listed(&project, "load"), "5 t, starting value");
        assert_eq!(listed(&project, "lift.speed"), "10 m/min, starting value");
        assert_eq!(listed(&project, "lift.height"), "15 m, given");
        assert_eq!(listed(&project, "rope.diameter"), "24 mm, pinned");
    }
    // This is the starting load of a freight lift, and not of a passenger lift.
    assert_eq!(listed(&typed("elevator", &[("load", "2000 kg")]), "load"), "2000 kg, given");
}

#[test]
fn entries_are_printed_in_the_units_that_were_typed() {
    let pairs = [("load", "7,5 ton"), ("lift.speed", "0.2 m/s"), ("rope.diameter", "2.8 cm"), ("life.loads", "2; 4 t")];
    let project = typed("crane-rope", &pairs);
    assert_eq!(listed(&project, "life.loads"), "2 t; 4 t, given");
    assert_eq!(listed(&project, "rope.diameter"), "2.8 cm, pinned");
    let page = paper(&project, Length::OnePage).html();
    assert!(page.contains("<dd>7.5\u{a0}t</dd>") && page.contains("<dd>0.2\u{a0}m/s</dd>"));
    let working = paper(&project, Length::Whole).html();
    let line = working.split("data-step=\"rope.diameter\"").nth(1).unwrap().split("</div>").next().unwrap();
    assert!([">2.8<", ">cm<", ">28<", ">mm<"].iter().all(|token| line.contains(token)), "{line}");
}

#[test]
fn the_first_page_has_every_failure_and_warning_and_what_is_not_calculated() {
    let spoilt = [("rope.diameter", "4 mm"), ("drum.diameter", "60 mm"), ("motor.power", "0.1 kW"), ("what", "1")];
    let mut most_failures = 0;
    for project in examples().chain(MACHINES.map(|wizard| typed(wizard.id, &spoilt))) {
        let (sheet, paper) = (project.sheet(), paper(&project, Length::OnePage));
        let page = paper.html();
        let failures = sheet.checks.iter().filter(|check| check.verdict == Verdict::Fail).count();
        let named = page.split("These fail too: ").nth(1).and_then(|rest| rest.split("</p>").next());
        let named = named.map_or(0, |names| names.split("; ").count());
        assert_eq!(page.matches("<tr class=\"fail\">").count() + named, failures);
        most_failures = most_failures.max(failures);
        assert!(summary::warning_texts(&sheet, ENGLISH).iter().all(|warning| page.contains(&escape(warning))));
        assert!(sheet.notes(NoteKind::NotCalculated).all(|note| page.contains(&escape(&note.render(ENGLISH)))));
    }
    assert!(most_failures > 10);
}

#[test]
fn a_limit_that_two_rule_sets_each_give_is_named_with_its_set() {
    // So thin that both fail, since a pass may find no room on the page.
    let project = typed("elevator", &[("rope.diameter", "5 mm"), ("rope.count", "2")]);
    let page = paper(&project, Length::OnePage).html();
    assert!(page.contains("Rope safety factor (EN 81") && page.contains("Rope safety factor (Permenaker"));
}

#[test]
fn a_summary_lists_every_failure_and_accounts_for_every_other_check() {
    for project in examples() {
        let (sheet, page) = (project.sheet(), paper(&project, Length::Summary).html());
        let chapters = page.split_once("page-break").unwrap().1;
        let rows = |verdict: Verdict| chapters.matches(&format!("<tr class=\"{}\">", verdict.code())).count();
        let count = |verdict| sheet.checks.iter().filter(|check| check.verdict == verdict).count();
        assert_eq!(rows(Verdict::Fail), count(Verdict::Fail));
        let untold = count(Verdict::Pass) - rows(Verdict::Pass);
        assert_eq!(chapters.contains(&format!("The other checks ({untold}) are met")), untold > 0);
    }
}

#[test]
fn mere_geometry_that_passes_is_only_in_the_whole_working() {
    let project = typed("crane-rope", &[]);
    let sheet = project.sheet();
    let fits: Vec<_> = sheet.checks.iter().filter(|check| sheet.is_fit(check)).collect();
    assert!(!fits.is_empty());
    let [one, summary, whole] = Length::ALL.map(|length| paper(&project, length).html());
    for name in fits.iter().map(|check| escape(ENGLISH.text(check.rule.name))) {
        assert!(!one.contains(&name) && !summary.contains(&name) && whole.contains(&name), "{name}");
    }
}

#[test]
fn unverified_values_are_listed_with_their_tables_and_checks_carry_no_dagger() {
    for wizard in MACHINES {
        let project = Project::new(wizard);
        let doubts = guide::to_confirm(&project.sheet()).values;
        let [one, summary, whole] = Length::ALL.map(|length| paper(&project, length).html());
        assert!(one.contains(&escape(&doubts[0].source.render(ENGLISH))), "{}", wizard.id);
        assert!(doubts.iter().all(|doubt| summary.contains(&escape(&doubt.name.render(ENGLISH)))));
        assert!(!whole.contains('†') && whole.contains("· unverified</span>"));
    }
}

#[test]
fn a_record_that_says_keep_opens_on_the_later_discard() {
    let record = |date, diameter| {
        let counts = [("inspection.broken_6d", "0"), ("inspection.broken_30d", "0")];
        let rope = [("rope.class", "6x37-fc"), ("rope.diameter", "20"), ("inspection.reference_diameter", "20")];
        entries(&[&counts[..], &rope, &[("inspection.date", date), ("inspection.diameters", diameter)]].concat())
    };
    let mut project = typed("crane-rope", &[("rope.diameter", "20")]);
    project.inspections = vec![record("2026-03-01", "19.9")];
    assert!(!Paper::record(&project, 0, ENGLISH).html().contains("front-alert"));
    project.inspections.push(record("2026-09-01", "17"));
    let paper = Paper::record(&project, 0, ENGLISH);
    let Piece::Alert(alert) = &paper.pieces[1] else { panic!("{:?}", paper.pieces[1]) };
    assert!(alert.contains("2026-09-01") && alert.contains("discarded"), "{alert}");
    assert!(paper.html().contains(">Keep<"));
}

#[test]
fn the_released_forms_are_the_one_page_and_the_whole_working() {
    let project = typed("lifter", &[]);
    let count = |page: String| ["data-step", "data-figure"].map(|mark| page.matches(mark).count());
    for (form, length) in [(Form::Short, Length::OnePage), (Form::Full, Length::Whole)] {
        let document = compose::sheet(&project, &project.sheet(), form, "", ENGLISH);
        let found = count(report::html::document(&document, 40.0));
        assert_eq!(found, count(paper(&project, length).html()));
        assert_eq!((found[0] > 0, found[1] > 1), (form == Form::Full, form == Form::Full));
    }
}

#[test]
fn on_standards_no_pass_is_claimed_for_the_textbook() {
    let page = |basis| paper(&typed("crane-rope", &[("basis", basis)]), Length::OnePage).html();
    assert!(page("textbook").contains(">Textbook"));
    assert!(!page("standards").contains(">Textbook") && page("standards").contains("Strength of the parts"));
}

#[test]
fn a_number_that_another_way_in_starts_with_is_still_the_users() {
    let sheet = typed("elevator", &[("task", "passenger"), ("parts.well", "true"), ("lift.floors", "10")]).sheet();
    assert_eq!(entries::origin(&sheet, sheet.field("lift.floors").unwrap()), entries::GIVEN);
}

#[test]
fn a_plate_that_reads_like_the_starting_design_is_still_the_users() {
    for basis in ["standards", "textbook"] {
        let plate = entries(&[("task", "rope"), ("basis", basis), ("load", "5 t")]);
        let sheet = machines::find("crane-rope").unwrap().calculate(&plate);
        assert_eq!(entries::origin(&sheet, sheet.field("load").unwrap()), entries::GIVEN, "{basis}");
    }
}

#[test]
fn another_choice_does_not_make_the_starting_numbers_the_users() {
    let sheet = typed("lift-traffic", &[("traffic.building", "hotel")]).sheet();
    assert_eq!(entries::origin(&sheet, sheet.field("traffic.floors").unwrap()), entries::STARTING);
}
