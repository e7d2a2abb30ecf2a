//! Each student's own numbers, and the ranges that they come from.

use super::*;
use std::collections::BTreeSet;

fn with_range(id: &str, [from, to, step]: [&str; 3]) -> Exercise {
    let range = Range { from: from.into(), to: to.into(), step: step.into() };
    Exercise { ranges: [(id.into(), range)].into(), ..crane() }
}

fn load_of(number: &str) -> i64 {
    task_of(&varied_crane(), number).sheet.value("load").unwrap().round() as i64
}

#[test]
fn a_class_gets_numbers_from_all_over_the_range() {
    let loads: BTreeSet<i64> = (2100..2300).map(|number| load_of(&number.to_string())).collect();
    assert!(loads.iter().all(|load| (6000..=10_000).contains(load) && load % 100 == 0), "{loads:?}");
    assert!(loads.len() >= 38, "{} of 41", loads.len());
}

#[test]
fn a_student_keeps_their_numbers_however_they_write_their_number() {
    assert_eq!(load_of("i0421 07.b"), load_of("I042107B"));
    // The stored hand-in was answered for this load: (8000 + 400) / (2 × 0.971 × 0.98) is its 4414 kgf.
    assert_eq!(load_of("2101"), 8000);
}

#[test]
fn a_range_that_cannot_be_read_or_solved_is_a_fault() {
    assert_eq!(solvability(&varied_crane()).fault, None);
    for ends in [["10 t", "6 t", "1 t"], ["6 t", "10 t", "0"], ["6 t", "10 t", "9 t"], ["x", "10 t", "1 t"]] {
        assert!(solvability(&with_range("load", ends)).fault.is_some(), "{ends:?}");
    }
    // At such a factor, bending alone takes all of the allowed stress.
    let fault = solvability(&with_range("rope.safety_factor", ["5", "30", "5"])).fault.unwrap().render(ENGLISH);
    assert!(fault.starts_with("It cannot be solved with") && fault.ends_with("Narrow the ranges."), "{fault}");
    assert!(solvability(&Exercise { asked: Vec::new(), ..crane() }).fault.is_some());
}

#[test]
fn a_range_that_changes_no_answer_is_pointed_out() {
    let is_pointed_out = |exercise: &Exercise| {
        solvability(exercise)
            .cautions
            .iter()
            .any(|each| each.render(ENGLISH).starts_with("Every student gets the same"))
    };
    assert!(is_pointed_out(&with_range("lift.speed", ["10 m/min", "20 m/min", "1 m/min"])));
    assert!(!is_pointed_out(&varied_crane()));
}

#[test]
fn the_range_that_is_offered_for_any_number_can_be_read() {
    for exercise in every_exercise() {
        let sheet = exercise.sheet();
        for (_, field) in changeable(&sheet).into_iter().filter(|(_, field)| may_vary(field)) {
            for locale in Locale::all() {
                let range = Range::around(field, locale);
                assert!(range.values(field.input).is_ok(), "{}: {range:?}", field.id);
            }
        }
    }
}

#[test]
fn changing_an_input_keeps_the_ticks_that_still_apply() {
    let mut exercise = crane();
    exercise.enter("load", Some("x".into()));
    exercise.enter("load", Some("8 t".into()));
    assert_eq!(exercise.asked, crane().asked);
    assert_ne!(exercise.fingerprint(), crane().fingerprint());
    assert_eq!(Exercise { title: "Mended".into(), ..crane() }.fingerprint(), crane().fingerprint());
}
