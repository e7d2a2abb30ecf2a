mod sequences;

use super::*;
use crate::calc::{Entries, Locale, Units, Verdict};
use crate::machines;
use crate::project::inspections::new_record;
use crate::project::{Project, file, results};
use crate::report::entries::{GIVEN, STARTING, origin};
use crate::site::inspections::Subject;
use crate::site::new_record::{first_record_of_new, follow_an_edit};
use crate::text::Language;

const ENGLISH: Locale = Locale { language: Language::English, units: Units::Si };
const PLATE: &str = "task=rope|basis=standards|load=5 t|lift.height=9 m|reeving.ratio=4|iso.group=M5|\
    rope.class=6x36ws-iwrc|rope.grade=1960|rope.diameter=11|drum.diameter=215|drum.layers=1|sheave.diameter=225";
const SOUND: &str = "inspection.date=2026-06-01|rope.class=6x36ws-iwrc|rope.diameter=11|inspection.diameters=11|\
    inspection.broken_6d=0|inspection.broken_30d=0";
const KINK: &str = "inspection.kink";
const NOTES: &str = "inspection.notes";

fn entries(pairs: &str) -> Entries {
    pairs.split('|').filter_map(|pair| pair.split_once('=')).map(|(id, entry)| (id.into(), entry.into())).collect()
}

fn crane(records: &[&str]) -> Binder {
    let mut project = Project::with_inputs(machines::find("crane-rope").unwrap(), entries(PLATE));
    project.inspections = records.iter().map(|changes| entries(&format!("{SOUND}|{changes}"))).collect();
    Binder::of(project, Origins::default())
}

/// As the app does it, and then through storage.
fn edited(binder: &Binder, (name, now): (&str, u64), change: impl FnOnce(&mut Project)) -> Binder {
    let (mut binder, mut project, mut origins) = (binder.clone(), binder.project.clone(), binder.origins.clone());
    change(&mut project);
    origins.follow(&binder.project.inputs, &project.inputs);
    binder.take(&project, &origins, &project.sheet(), &Editor { name: name.into(), now });
    Binder::read(&binder.write()).unwrap()
}

fn set(record: usize, id: &'static str, entry: &'static str) -> impl FnOnce(&mut Project) {
    move |project| _ = project.inspections[record].insert(id.into(), entry.into())
}

fn restored(here: &Binder, backup: &Binder) -> Binder {
    here.merged_with(backup, Source::Backup).binder
}

fn of_each(binder: &Binder, id: &str) -> Vec<String> {
    binder.project.inspections.iter().map(|record| record.get(id).cloned().unwrap_or_default()).collect()
}

#[test]
fn the_second_format_opens_whole() {
    let text = include_str!("../../../../tests/formats/2/stored.json");
    let binder = Binder::read(text).unwrap();
    let Project { inputs, inspections, .. } = &binder.project;
    assert_eq!(["load", "lift.height", "duty"].map(|id| inputs[id].as_str()), ["7 t", "12 m", "medium"]);
    assert!(!inputs.contains_key("parts.hook") && !inspections[0].contains_key("id"));
    assert_eq!((binder.origins.typed.len(), binder.is_rival(0), binder.is_rival(1)), (1, false, true));
    assert_eq!(file::read(text).unwrap(), binder.project);
    assert_eq!(Binder::read(&binder.write()).unwrap(), binder);
    let from_its_file = Binder::read(&binder.write_file()).unwrap();
    assert_eq!((from_its_file.origins, &from_its_file.project.inputs), (binder.origins.clone(), inputs));
}

#[test]
fn a_project_of_the_first_format_gives_the_same_results_from_a_binder() {
    let text = include_str!("../../../../tests/formats/1/project.json");
    let [old, kept] = [text, &Binder::read(text).unwrap().write()].map(|text| file::read(text).unwrap());
    assert_eq!((&old.inputs, &old.about, &old.mine), (&kept.inputs, &kept.about, &kept.mine));
    assert_eq!(results::of(&old, ENGLISH), results::of(&kept, ENGLISH));
}

#[test]
fn a_typed_value_is_given_even_if_it_is_the_starting_one_and_reset_returns_to_the_start() {
    let wizard = machines::find("elevator").unwrap();
    let freight =
        wizard.examples.iter().find(|example| example.entries().get("task").is_some_and(|task| task == "freight"));
    let mut project = Project::from_example(wizard, freight.unwrap());
    project.enter("basis", "standards");
    let begun = Binder::of(project.clone(), Origins::of_new(&project));
    let heavier = edited(&begun, ("a", 1), |project| _ = project.enter("load", "1234"));
    let retyped = edited(&heavier, ("a", 2), |now| _ = now.enter("load", &project.inputs["load"]));
    let origin_of_load = |binder: &Binder| {
        let mut sheet = binder.project.sheet();
        binder.origins.mark(&mut sheet);
        assert!(!results::warnings(&sheet, ENGLISH).concat().contains("not used"));
        origin(&sheet, sheet.field("load").unwrap())
    };
    assert_eq!([&begun, &retyped].map(origin_of_load), [STARTING, GIVEN]);
    assert_eq!(heavier.origins.as_it_began(&heavier.project), project);
    let installed = crane(&[]);
    assert_eq!(installed.origins.as_it_began(&installed.project).inputs, entries("task=rope|basis=standards"));
}

#[test]
fn changes_to_different_parts_make_one_machine_and_old_records_keep_their_inspector() {
    let mut project = crane(&[""]).project;
    project.about.insert("author".into(), "Ani".into());
    let old = Binder::of(project, Origins::default());
    let signed = edited(&old, ("a", 1), |project| _ = project.about.insert("author".into(), "Budi".into()));
    let logged = edited(&old, ("b", 2), |project| _ = project.enter("life.spectrum", "5 t × 20; 3 t × 80"));
    let merged = signed.merged_with(&logged, Source::Backup);
    assert!(merged.other_data.is_none() && merged.binder.project.inputs.contains_key("life.spectrum"));
    let project = &merged.binder.project;
    assert_eq!([project.about("author"), project.as_signed_in(0).about("author")], ["Budi", "Ani"]);
}

#[test]
fn the_later_edit_stands_and_a_deletion_is_remembered() {
    let old = crane(&["", "inspection.date=2026-07-01"]);
    let corrected = edited(&old, ("a", 1), set(0, "inspection.date", "2026-05-01"));
    let newer = edited(&corrected, ("a", 2), |project| _ = project.inspections.remove(1));
    for merged in [restored(&newer, &old), restored(&old, &newer)] {
        assert_eq!(of_each(&merged, "inspection.date"), ["2026-05-01"]);
    }
}

#[test]
fn rival_edits_are_both_kept_and_told_apart() {
    let old = crane(&[""]);
    let [one, other] = [("a", 1, "dry"), ("b", 2, "rusty")].map(|(name, now, notes)| {
        edited(&edited(&old, (name, now), set(0, NOTES, notes)), (name, now), |project| {
            project.enter("load", &format!("{now} t")).about.insert("checker".into(), name.into());
        })
    });
    let merged = one.merged_with(&other, Source::Backup);
    let (binder, copy) = (merged.binder, merged.other_data.unwrap().project);
    assert_eq!((of_each(&binder, NOTES), binder.is_rival(1)), (vec!["rusty".into(), "dry".into()], true));
    assert_eq!(
        [&*binder.project.inputs["load"], &copy.inputs["load"], binder.project.about("checker")],
        ["2 t", "1 t", "b / a"]
    );
    assert!(copy.inspections.is_empty());
    let back = other.merged_with(&binder, Source::Backup);
    assert_eq!((back.binder.project, back.other_data), (binder.project, None));
}

#[test]
fn a_restore_never_takes_a_discard_away() {
    let discarded = crane(&["inspection.kink=true"]);
    let corrected = edited(&discarded, ("a", 1), set(0, KINK, "false"));
    let deleted = edited(&discarded, ("a", 1), |project| project.inspections.clear());
    for backup in [corrected, deleted] {
        assert_eq!(restored(&discarded, &backup).project.sheet().verdict(), Verdict::Fail);
        assert_eq!(discarded.merged_with(&backup, Source::AnotherTab).binder.project.sheet().verdict(), Verdict::Pass);
    }
}

/// 10.6 mm is 4.5 % of 11 mm below the old rope's 11.1 mm, and 8.2 % below the new one's 11.5 mm. The limit is 7.5 %.
#[test]
fn a_new_rope_is_judged_against_its_own_first_reading() {
    let old = crane(&["inspection.reference_diameter=11.1|inspection.kink=true"]).project;
    let readings = |pairs: &str| entries(&format!("inspection.broken_6d=0|inspection.broken_30d=0|{pairs}"));
    let mut fitted = old.clone();
    fitted.inspections.push(first_record_of_new(Subject::Rope, old.on_site(), Default::default(), "2026-07-01"));
    let mut by_its_date = old.clone();
    let before = new_record(&old, "2026-07-01");
    by_its_date.inspections.push(before.clone().into_iter().chain(entries("inspection.fitted=2026-06-20")).collect());
    let warnings = results::warnings(&by_its_date.inspection_sheet(1), ENGLISH);
    assert!(warnings.concat().contains("that was replaced"), "{warnings:?}");
    follow_an_edit(&mut by_its_date.inspections, 1, &before);
    for mut project in [fitted, by_its_date] {
        assert!(!project.inspections[1].contains_key("inspection.reference_diameter"));
        project.inspections[1].extend(readings("inspection.reference_diameter=11.5|inspection.diameters=11.5"));
        assert_eq!(project.sheet().verdict(), Verdict::Pass);
        let worn = new_record(&project, "2026-12-01").into_iter().chain(readings("inspection.diameters=10.6"));
        project.inspections.push(worn.collect());
        let sheet = project.inspection_sheet(2);
        assert!(
            (sheet.value("inspection.diameter_loss").unwrap() - 8.18).abs() < 0.01 && sheet.verdict() == Verdict::Fail
        );
    }
}

#[test]
fn a_new_hook_starts_with_no_readings_and_leaves_the_rope_its_own() {
    let first = "inspection.reference_diameter=11.1|inspection.hook_opening_new=50|inspection.hook_crack=true";
    let record =
        first_record_of_new(Subject::Hook, crane(&[first]).project.on_site(), Default::default(), "2026-07-01");
    let ids = ["inspection.reference_diameter", "inspection.hook_opening_new", "inspection.hook_fitted"];
    assert_eq!(ids.map(|id| record.get(id).map(String::as_str)), [Some("11.1"), None, Some("2026-07-01")]);
}

#[test]
fn a_record_says_that_its_machine_fails_and_takes_todays_life() {
    let mut project = crane(&["inspection.life=999"]).project;
    let says_so = |project: &Project| {
        results::warnings(&project.inspection_sheet(0), ENGLISH).concat().contains("This machine fails")
    };
    assert!(!says_so(&project) && !says_so(&crane(&["inspection.kink=true"]).project));
    assert_ne!(new_record(&project, "2026-07-01")["inspection.life"], "999");
    assert!(says_so(project.enter("load", "9 t")));
}

fn with_a_record(binder: &Binder, editor: &str, changes: &str) -> Binder {
    edited(binder, (editor, 1), |project| project.inspections.push(entries(&format!("{SOUND}|{changes}"))))
}

#[test]
fn a_fitting_on_another_tablet_sets_no_discard_of_the_same_day_aside() {
    let (day, first) = ("inspection.date=2026-07-01", crane(&[""]));
    for (fitted, damage) in [("inspection.fitted", KINK), ("inspection.hook_fitted", "inspection.hook_crack")] {
        let hook = "inspection.hook_opening_new=40|inspection.hook_opening=40|inspection.hook_depth_new=45|inspection.hook_depth=45";
        let (fitting, discard) = (format!("{day}|{hook}|{fitted}=2026-07-01"), format!("{day}|{damage}=true"));
        let (fitter, finder) = (with_a_record(&first, "a", &fitting), with_a_record(&first, "b", &discard));
        let both = restored(&fitter, &finder);
        let next_month = format!("{fitting}|inspection.date=2026-08-01");
        for merged in
            [restored(&finder, &fitter), restored(&finder, &both), with_a_record(&both, "a", &next_month), both]
        {
            assert_eq!(merged.project.sheet().verdict(), Verdict::Fail, "{damage}");
        }
        // On one tablet the order is known, and another that restores it agrees.
        let renewed = with_a_record(&finder, "b", &fitting);
        for merged in [restored(&first, &renewed), restored(&finder, &renewed), renewed] {
            assert_eq!(merged.project.sheet().verdict(), Verdict::Pass, "{damage}");
        }
    }
}

#[test]
fn a_correction_to_a_fitting_reaches_the_later_records_of_that_rope_alone() {
    let fitted = "inspection.fitted=2026-06-01|inspection.reference_diameter=11.05";
    let later = format!("{fitted}|inspection.date=2026-06-20");
    let next_rope = "inspection.date=2026-09-01|inspection.fitted=2026-09-01|inspection.reference_diameter=11.05";
    let mut project = crane(&[&format!("{fitted}|{KINK}=true"), &later, next_rope]).project;
    for changes in ["inspection.date=2026-05-31|inspection.fitted=2026-05-31", "inspection.reference_diameter=11.5"] {
        let before = project.inspections[0].clone();
        project.inspections[0].extend(entries(changes));
        follow_an_edit(&mut project.inspections, 0, &before);
    }
    let sizes: Vec<&str> = project.inspections.iter().map(|record| &*record["inspection.reference_diameter"]).collect();
    assert_eq!((sizes, project.inspection_sheet(1).verdict()), (vec!["11.5", "11.5", "11.05"], Verdict::Fail));
}
