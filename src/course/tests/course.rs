//! What a course is told, and what it gives back.

use super::scorm::{Mode, Visit, altered};
use super::*;

const STATUS: &str = "cmi.core.lesson_status";
const SCORE: &str = "cmi.core.score.raw";

fn course_with(values: &[(&str, &str)]) -> Entries {
    let student = [("cmi.core.student_id", "2101"), ("cmi.core.student_name", "Siti"), (STATUS, "not attempted")];
    student.iter().chain(values).map(|(name, value)| (name.to_string(), value.to_string())).collect()
}

fn enter(course: &Entries, exercise: &Exercise) -> Visit {
    Visit::begin(exercise, |name| course.get(name).cloned().unwrap_or_default())
}

/// Gives the values that were set.
fn visit(course: &mut Entries, exercise: &Exercise, answers: &[(&str, &str)]) -> scorm::Values {
    let visit = enter(course, exercise);
    let (mut attempt, task) = (visit.attempt.clone(), task_of(exercise, &visit.attempt.number));
    for (id, typed) in answers {
        attempt.answer(&task, id, typed, ENGLISH).unwrap();
    }
    let values = visit.record(&attempt, &Marking::of(&task, &attempt)).unwrap();
    course.extend(values.iter().map(|(name, value)| (name.to_string(), value.clone())));
    values
}

#[test]
fn a_course_is_told_the_score_and_gives_the_attempt_back() {
    let mut course = course_with(&[]);
    visit(&mut course, &crane(), &[]);
    assert_eq!((course[STATUS].as_str(), course.get(SCORE)), ("incomplete", None));
    visit(&mut course, &crane(), &[(PULL, "5465")]);
    assert_eq!([&course[SCORE], &course["cmi.core.exit"]], ["25.0", "suspend"]);
    assert_eq!(enter(&course, &crane()).attempt, attempt(&crane(), "Siti", "2101", &[(PULL, "5465")]));
}

#[test]
fn an_altered_value_differs_even_as_a_number_and_would_do_no_harm_if_it_stayed() {
    for typed in ["5465", "1234"] {
        let mut course = course_with(&[]);
        let values = visit(&mut course, &crane(), &[(PULL, typed)]);
        let kept = enter(&course, &crane()).attempt;
        for ((name, value), (_, other)) in values.iter().zip(altered(&values)) {
            assert_ne!(*value, other);
            if let Ok(score) = value.parse::<f64>() {
                let other: f64 = other.parse().unwrap();
                assert!(other != score && (other - score).abs() < 0.02 && (0.0..=100.0).contains(&other));
            }
            course.insert(name.to_string(), other);
        }
        assert_eq!(enter(&course, &crane()).attempt, kept);
    }
}

#[test]
fn a_visit_for_no_credit_records_no_answer_and_no_score() {
    for (name, value, mode) in [
        ("cmi.core.lesson_mode", "browse", Mode::Preview),
        ("cmi.core.lesson_mode", "review", Mode::Review),
        ("cmi.core.credit", "no-credit", Mode::Review),
    ] {
        let mut course = course_with(&[(name, value)]);
        assert_eq!(enter(&course, &crane()).mode, mode);
        visit(&mut course, &crane(), &[(PULL, "1234")]);
        assert_eq!(
            (course[STATUS].as_str(), course.get(SCORE), course.get("cmi.suspend_data")),
            ("browsed", None, None)
        );

        course.remove(name);
        visit(&mut course, &crane(), &[(PULL, "5465")]);
        course.insert(name.into(), value.into());
        let before = course.clone();
        visit(&mut course, &crane(), if mode == Mode::Preview { &[(PULL, "1234")] } else { &[(STRESS, "32.73")] });
        assert_eq!((&course, before[SCORE].as_str()), (&before, "25.0"));
        assert_eq!(enter(&course, &crane()).attempt.number, if mode == Mode::Preview { "" } else { "2101" });
    }
}

#[test]
fn a_replaced_package_keeps_the_work_on_the_old_one() {
    let (old, mut course) = (Exercise { asked: vec![PULL.into()], ..crane() }, course_with(&[]));
    visit(&mut course, &old, &[(PULL, "5465")]);
    let first = enter(&course, &old).attempt;
    visit(&mut course, &crane(), &[]);
    assert_eq!([&course[STATUS], &course[SCORE]], ["completed", "100.0"]);
    visit(&mut course, &crane(), &[(PULL, "1234")]);
    assert_eq!([&course[STATUS], &course[SCORE]], ["incomplete", "0.0"]);
    assert_eq!(enter(&course, &crane()).other_versions, [first]);
    visit(&mut course, &old, &[]);
    assert_eq!([&course[STATUS], &course[SCORE]], ["completed", "100.0"]);
    assert!(enter(&course, &crane()).attempt.has_begun());
}
