use super::{CRANE, Case, LIFT, LIFTER, case, complete_cases, words};
use crate::calc::Sheet;
use crate::guide::sensitivity::Nudged;
use crate::guide::{Doubt, stages_named, to_confirm};

fn is_about(doubt: &Doubt, id: &str) -> bool {
    doubt.fields.iter().any(|field| field.id.is(id))
}

fn doubt_of(sheet: &Sheet, id: &str) -> Option<Doubt> {
    to_confirm(sheet).values.into_iter().find(|doubt| is_about(doubt, id))
}

#[test]
fn a_confirmed_value_leaves_the_list_and_keeps_its_value() {
    for Case { entries, sheet } in complete_cases() {
        for field in to_confirm(&sheet).values.into_iter().flat_map(|doubt| doubt.fields) {
            let (id, mut entries) = (field.id.to_string(), entries.clone());
            entries.extend(field.entries());
            let after = sheet.wizard.calculate(&entries);
            assert_eq!(doubt_of(&after, &id), None);
            assert!((after.value(&id).unwrap() / sheet.value(&id).unwrap() - 1.0).abs() < 1e-5, "{id}");
        }
    }
}

#[test]
fn a_default_that_a_file_recorded_is_not_confirmed() {
    let sheet = case(LIFTER, "").sheet;
    let recorded = format!("mast.hand_force={}", sheet.field("mast.hand_force").unwrap().default.unwrap());
    assert!(doubt_of(&case(LIFTER, &recorded).sheet, "mast.hand_force").is_some());
    assert!(doubt_of(&case(LIFTER, "mast.hand_force=400 N").sheet, "mast.hand_force").is_none());
}

#[test]
fn every_stage_with_an_unverified_check_says_what_is_in_doubt() {
    for Case { sheet, .. } in complete_cases() {
        for check in sheet.checks.iter().filter(|check| check.unverified && check.gap.is_none() && !sheet.is_fit(check))
        {
            let doubts = crate::guide::doubts::under(&sheet, vec![check]);
            assert!(!doubts.values.is_empty() || !doubts.rules.is_empty(), "{}", check.id);
        }
    }
}

#[test]
fn a_value_names_its_table_and_a_stage_lists_only_its_own() {
    let sheet = case(CRANE, "").sheet;
    assert!(words(&doubt_of(&sheet, "life.c2").unwrap().source).ends_with("Factor C2"));
    let of_life = stages_named(sheet.wizard, "life")[0].to_confirm(&sheet).values;
    assert!(of_life.iter().any(|doubt| is_about(doubt, "life.c2")));
    assert!(doubt_of(&sheet, "brake.friction").is_some());
    assert!(!of_life.iter().any(|doubt| is_about(doubt, "brake.friction")));
}

#[test]
fn like_parts_share_one_doubt_which_names_the_check_that_feels_it() {
    let doubt = doubt_of(&case(LIFT, "").sheet, "car_buffer.stress_allowed").unwrap();
    assert!(is_about(&doubt, "counterweight_buffer.stress_allowed"));
    assert!(words(&doubt.check).ends_with("Spring stress"));
}

#[test]
fn a_limit_must_be_wrong_by_the_checks_margin_to_turn_it() {
    let sheet = case(CRANE, "").sheet;
    let place = sheet.steps.iter().position(|step| step.id.is("brake.pressure_allowed")).unwrap();
    let (nudged, pressure) = (Nudged::at(&sheet, place), sheet.check("brake.pressure").unwrap());
    let margin = -pressure.utilisation.unwrap().ln();
    assert!((nudged.error_to_limit(pressure).unwrap() / margin - 1.0).abs() < 0.02);
    assert_eq!(nudged.error_to_limit(sheet.check("life.months").unwrap()), None);
}
