use super::{CRANE, Case, LIFT, LIFTER, all_cases, case, complete_cases, examples};
use crate::calc::{Sheet, Verdict};
use crate::guide::{Stage, overview, stage_of_field, stages, stages_named};
use crate::machines;
use crate::machines::guides::guide_of;
use crate::steps::outline::Holds;
use std::collections::BTreeSet;
use std::path::Path;

fn main_ids(stage: &Stage, sheet: &Sheet) -> Vec<String> {
    stage.form(sheet).main.iter().map(|asked| asked.field.id.to_string()).collect()
}

#[test]
fn every_section_is_held_by_one_stage_and_every_page_resolves() {
    for Case { sheet, .. } in examples() {
        let wizard = sheet.wizard;
        let declared: Vec<_> = guide_of(wizard).unwrap().stages.iter().filter(|stage| (stage.is_for)(&sheet)).collect();
        for page in wizard.pages {
            let named = stages_named(wizard, page.id);
            for section in page.sections {
                assert_eq!(declared.iter().filter(|stage| stage.holds(wizard, section)).count(), 1, "{}", section.id);
                assert!(named.iter().any(|stage| stage.holds(wizard, section)), "{} from {}", section.id, page.id);
            }
        }
        assert!(stages_named(wizard, "nonsense").is_empty());
    }
}

#[test]
fn what_a_guide_declares_belongs_to_its_wizard() {
    for wizard in machines::all() {
        let guide = guide_of(wizard).unwrap();
        let has_section = |own: &&crate::calc::Section| wizard.sections().any(|section| section == *own);
        let asked = guide.stages.iter().flat_map(|stage| stage.asks).map(|ask| ask.id);
        let said = guide.sayings.iter().flat_map(|saying| saying.ids).copied();
        for id in asked.chain(said).chain(guide.concessions.iter().map(|concession| concession.id)) {
            assert!(wizard.input(&id.text()).is_some(), "{}: {id}", wizard.id);
        }
        for stage in guide.stages {
            assert!(match stage.holds {
                Holds::Pages(ids) => ids.iter().all(|id| wizard.pages.iter().any(|page| page.id == *id)),
                Holds::Sections(ids) => ids.iter().all(has_section),
            });
            for fold in stage.folds {
                assert!(fold.sections.iter().all(has_section), "{}: {}", wizard.id, fold.id);
            }
        }
    }
}

/// The text of each file under `folder` whose path ends so.
fn sources(folder: &Path, ending: &str) -> String {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: std::path::PathBuf| match path.is_dir() {
        true => sources(&path, ending),
        false if path.to_string_lossy().ends_with(ending) => std::fs::read_to_string(path).unwrap(),
        false => String::new(),
    };
    paths.map(read).collect()
}

/// Inputs, results and checks are named by reference. Figures and tables have no declaration to refer to.
#[test]
fn every_id_that_a_step_spells_out_is_of_a_figure_or_a_table() {
    let mut known = BTreeSet::new();
    for Case { sheet, .. } in all_cases() {
        known.extend(sheet.figures().map(|figure| figure.id.to_string()));
        known.extend(sheet.tables().map(|table| table.id.to_string()));
    }
    let is_word = |word: &str| !word.is_empty() && word.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_'));
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let source = sources(&src.join("steps"), ".rs") + &sources(&src.join("machines"), "steps.rs");
    let named: Vec<&str> =
        source.split('"').filter(|text| text.contains('.') && text.split('.').all(is_word)).collect();
    assert!(named.len() > 20);
    assert_eq!(named.into_iter().filter(|id| !known.contains(*id)).collect::<Vec<_>>(), Vec::<&str>::new());
}

#[test]
fn every_used_field_can_be_reached_and_no_bad_one_is_hidden() {
    for Case { sheet, .. } in all_cases() {
        for field in sheet.fields.iter().filter(|field| field.used) {
            let stage = stage_of_field(&sheet, field.id).unwrap();
            assert!(stages(&sheet).contains(&stage), "{}", field.id);
            let form = stage.form(&sheet);
            let is_main = form.main.iter().any(|asked| asked.field.id == field.id);
            let in_more = form.more.iter().flat_map(|group| &group.fields).filter(|asked| asked.field.id == field.id);
            assert_eq!(usize::from(is_main) + in_more.count(), 1, "{}", field.id);
            if field.problem().is_some() {
                assert!(is_main || form.more_has_problem(), "{}", field.id);
                assert!(is_main || field.entry.is_some(), "{} is needed, so it must be asked for", field.id);
                assert_ne!(stage.verdict(&sheet), Some(Verdict::Pass));
            }
        }
    }
}

#[test]
fn the_worst_stage_has_the_verdict_of_the_whole() {
    for Case { sheet, .. } in all_cases() {
        assert_eq!(stages(&sheet).iter().filter_map(|stage| stage.verdict(&sheet)).max(), Some(sheet.verdict()));
    }
}

#[test]
fn the_first_stage_asks_for_the_job() {
    let first = |base| {
        let sheet = case(base, "").sheet;
        main_ids(stages(&sheet)[0], &sheet)
    };
    assert_eq!(first(CRANE), ["load", "lift.height", "lift.speed", "basis"]);
    assert_eq!(first(LIFTER), ["load", "lift.height", "lift.speed", "basis"]);
    assert_eq!(first(LIFT), ["persons", "lift.floors", "lift.height", "lift.speed", "basis"]);
    assert_eq!(first("elevator: task=ropes"), ["load", "lift.height", "lift.speed", "basis"]);
}

#[test]
fn every_stage_of_a_complete_project_asks_and_answers() {
    for Case { sheet, entries } in complete_cases() {
        for stage in stages(&sheet) {
            assert!(!main_ids(stage, &sheet).is_empty(), "{} of {entries:?}", stage.id);
            assert!(
                stage.short_answer(&sheet).is_some() && stage.headline(&sheet).is_some(),
                "{} of {entries:?}",
                stage.id
            );
        }
        let whole = overview(&sheet);
        assert!(whole.headline.is_some() && whole.picture.is_some() && whole.parts.len() >= 3, "{entries:?}");
    }
}

#[test]
fn a_stage_holds_nothing_that_another_wizards_sheet_lacks() {
    let inspection = case("inspection:", "").sheet;
    for stage in machines::MACHINES.iter().flat_map(|wizard| guide_of(wizard).unwrap().stages) {
        assert!(stage.ranked_checks(&inspection).is_empty() && stage.to_confirm(&inspection).values.is_empty());
    }
}
