use super::{CRANE, Case, ENGLISH, INSPECTION, LIFT, LIFTER, all_cases, case, words};
use crate::calc::{Sheet, Verdict};
use crate::guide::{overview, stages, stages_named};

#[test]
fn the_cranes_answer_is_the_life_that_is_checked() {
    let sheet = case(CRANE, "").sheet;
    let whole = overview(&sheet);
    let checked = sheet.node(sheet.check("life.months").unwrap().condition.value).value.unwrap();
    let shown: f64 = words(&whole.headline.unwrap().figure).parse().unwrap();
    assert!((shown / checked - 1.0).abs() < 0.005);
    assert_eq!(words(&whole.parts[0].value), format!("{shown} months"));
}

#[test]
fn the_headline_names_the_method_that_decides() {
    let sentence = |base, more| words(&overview(&case(base, more).sheet).headline.unwrap().sentence.unwrap());
    assert!(sentence(CRANE, "").starts_with("By Rudenko"));
    // His table ends at half a million bends, which is far short of twenty years.
    assert!(sentence(CRANE, "life.required=240").starts_with("Feyrer's working life"));
}

#[test]
fn a_life_just_too_short_is_not_rounded_up_to_enough() {
    let sizes = "rope.diameter=19 mm, reeving.ratio=2, drum.diameter=720 mm, sheave.diameter=720 mm";
    let life_at = |cycles: f64| case(CRANE, &format!("{sizes}, life.cycles_per_month={cycles:.4}")).sheet;
    // Life is inversely proportional to the cycles, so these leave 11.99 months of the 12 needed.
    let sheet = life_at(3000.0 * life_at(3000.0).value("life.months").unwrap() / 11.99);
    let headline = overview(&sheet).headline.unwrap();
    assert_eq!((words(&headline.figure).as_str(), headline.verdict), ("11.9", Some(Verdict::Fail)));
}

#[test]
fn an_installed_lift_with_nothing_entered_claims_nothing() {
    let sheet = case("elevator: task=ropes", "plate.assume=false").sheet;
    assert_eq!(ENGLISH.text(overview(&sheet).title), "No verdict yet");
    for stage in stages(&sheet) {
        assert_eq!(stage.headline(&sheet), None, "{}", stage.id);
    }
}

#[test]
fn no_unmet_check_is_left_out_and_failures_come_first() {
    for Case { sheet, .. } in all_cases() {
        let shown = overview(&sheet).checks;
        let unmet = sheet.checks.iter().filter(|check| check.verdict != Verdict::Pass).count();
        assert!(shown[..unmet].iter().all(|check| check.verdict != Verdict::Pass));
        assert!(shown.is_sorted_by(|first, second| first.verdict >= second.verdict));
    }
}

#[test]
fn mere_geometry_shows_only_when_it_fails() {
    let is_shown = |more| overview(&case(LIFTER, more).sheet).checks.iter().any(|check| check.id.is("mast.hollow"));
    assert!(!is_shown(""));
    assert!(is_shown("mast.side=40 mm, mast.wall=25 mm"));
}

#[test]
fn a_failure_shows_where_its_size_was_typed() {
    let sheet = case(CRANE, "drum.diameter=200 mm").sheet;
    let checks = stages_named(sheet.wizard, "drum")[0].ranked_checks(&sheet);
    assert!(checks.iter().any(|check| check.id.is("drum.diameter") && check.verdict == Verdict::Fail));
}

#[test]
fn rule_sets_that_differ_are_explained() {
    let why = |base, more| overview(&case(base, more).sheet).disagreement.as_ref().map(words);
    assert_eq!(why(CRANE, ""), None);
    // EN 81 asks for two ropes, and Permenaker 6/2017 for three on a traction sheave.
    assert_eq!(
        why(LIFT, "rope.count=2").unwrap(),
        "It fails by Permenaker 6/2017 (“Number of ropes”). \
         It passes by EN 81-20/50, where the limit on the number of ropes is less strict."
    );
    let too_short = "rope.diameter=19 mm, reeving.ratio=2, drum.diameter=650 mm, sheave.diameter=650 mm";
    let life = why(CRANE, too_short).unwrap();
    assert!(
        life.starts_with("It fails by the textbook (“Rope life”).") && life.ends_with("do not cover this."),
        "{life}"
    );
}

#[test]
fn an_inspection_names_why_the_rope_goes() {
    let sheet = case(INSPECTION, "inspection.kink=true").sheet;
    let headline = overview(&sheet).headline.unwrap();
    assert_eq!(words(&headline.figure), "Discard");
    assert!(words(&headline.sentence.unwrap()).contains("Deformation"));
}

#[test]
fn a_value_that_was_set_to_its_limit_does_not_lead_the_checks() {
    let first = |more| overview(&case(CRANE, more).sheet).checks[0].id.to_string();
    // The spare turns, and the life that the drum was sized for, are nearer still.
    assert!(first("").starts_with("rope."), "{}", first(""));
    // 25 × 19 mm, which the user chose. The load is light enough for the rope to be bent so tightly.
    let chosen = "load=3 t, rope.diameter=19 mm, reeving.ratio=2, life.required=1, drum.diameter=475 mm";
    assert_eq!(first(chosen), "drum.diameter");
}

#[test]
fn a_deferred_study_changes_no_result_and_keeps_its_fold() {
    let mut deferred = 0;
    for Case { entries, sheet } in all_cases() {
        let brief = sheet.wizard.design(&entries);
        let values = |sheet: &Sheet| sheet.steps.iter().map(|step| (step.id, step.value.ok())).collect::<Vec<_>>();
        let checks = |sheet: &Sheet| sheet.checks.iter().map(|check| (check.id, check.verdict)).collect::<Vec<_>>();
        let folds = |sheet: &Sheet| {
            stages(sheet).iter().flat_map(|stage| stage.extras(sheet)).map(|extra| extra.id).collect::<Vec<_>>()
        };
        assert_eq!((values(&brief), checks(&brief), folds(&brief)), (values(&sheet), checks(&sheet), folds(&sheet)));
        deferred += brief.deferred().len();
    }
    assert!(deferred > 0);
}
