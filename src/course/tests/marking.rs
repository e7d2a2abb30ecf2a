//! Tries, slips and credit.

use super::*;
use crate::review::{Agreement, Slip};

fn marking(answers: &[(&str, &str)]) -> Marking {
    Marking::of(&task_of(&crane(), "1"), &attempt(&crane(), "Siti", "1", answers))
}

/// The area is in proportion to the pull that it is worked out from, in kgf.
fn area_for(pull: f64) -> String {
    let sheet = crane().sheet();
    format!("{:.1}", pull / 5464.6 * sheet.value(AREA).unwrap() * 1e6)
}

#[test]
fn a_right_first_try_earns_credit_and_settles_the_question() {
    let marking = marking(&[(PULL, "5465"), (STRESS, "321 MPa")]);
    assert!(marking.outcomes[..2].iter().all(|outcome| outcome.has_credit() && outcome.is_settled()));
    assert_eq!((marking.score(), marking.is_complete()), (50.0, false));
}

#[test]
fn a_wrong_answer_gets_its_likely_slip_and_another_try_that_earns_nothing() {
    let first = &marking(&[(PULL, "53589")]).outcomes[0];
    assert_eq!(first.tries[0].comparison.causes[0].slip, Slip::ForceUnit);
    assert!(!first.is_settled());

    let second = &marking(&[(PULL, "53589"), (PULL, "5465")]).outcomes[0];
    assert!(second.tries[1].is_right() && second.is_settled() && !second.has_credit());
    assert!(marking(&[(PULL, "53589"), (PULL, "1234")]).outcomes[0].is_settled());
}

#[test]
fn what_follows_rightly_from_a_slip_earns_credit() {
    // 10 400 / 2, with the efficiency left out.
    let slip = [(PULL, "5200"), (STRESS, "32.73")];
    let followed = marking(&[&slip[..], &[(AREA, &area_for(5200.0))]].concat());
    assert_eq!(followed.outcomes[2].tries[0].comparison.agreement, Agreement::Follows);
    assert_eq!(followed.credits(), 2);
    assert_eq!(marking(&[&slip[..], &[(AREA, &area_for(4800.0))]].concat()).credits(), 1);
}

#[test]
fn after_two_wrong_tries_a_student_may_go_on_with_either_or_with_the_solution() {
    for pull in [5200.0, 4800.0, 5464.6] {
        let marking = marking(&[(PULL, "5200"), (PULL, "4800"), (STRESS, "32.73"), (AREA, &area_for(pull))]);
        assert!(marking.outcomes[2].has_credit(), "{pull}");
    }
}

#[test]
fn nothing_follows_from_a_zero() {
    assert_eq!(marking(&[(PULL, "0"), (STRESS, "32.73"), (AREA, "0")]).credits(), 1);
}

#[test]
fn an_answer_that_cannot_be_taken_costs_no_try() {
    let (task, mut attempt) = (task_of(&crane(), "1"), attempt(&crane(), "Siti", "1", &[]));
    let long = "5".repeat(40);
    for (id, typed) in [(PULL, ""), (PULL, "abc"), (PULL, "5465 mm"), (PULL, &long), (STRESS, "32.73"), ("load", "1")] {
        assert!(attempt.answer(&task, id, typed, ENGLISH).is_err(), "{id} {typed}");
    }
    assert!(!attempt.has_begun());
}

#[test]
fn giving_up_opens_the_next_question_and_no_later_answer_counts() {
    let (task, mut attempt) = (task_of(&crane(), "1"), attempt(&crane(), "Siti", "1", &[]));
    attempt.give_up(&task, PULL).unwrap();
    attempt.answers.push((PULL.into(), "5465 kgf".into()));
    let marking = Marking::of(&task, &attempt);
    assert!(marking.is_reached(1) && marking.outcomes[0].is_settled());
    assert_eq!(marking.credits(), 0);
}

#[test]
fn a_student_may_set_only_the_inputs_that_were_freed() {
    let own = [("rope.safety_factor", "6"), ("load", "1 t")].map(|(id, entry)| (id.to_string(), entry.to_string()));
    let sheet = crane().task("1", &own.into()).unwrap().sheet;
    let shown = |id| ENGLISH.quantity(sheet.value(id).unwrap(), sheet.step(id).unwrap().term.kind);
    assert_eq!([shown(STRESS), shown(PULL)], ["30\u{a0}kgf/mm²", "5465\u{a0}kgf"]);
}

/// ANSI: 0.004 z^1.08 n^0.9 p^(3 − 0.07 p) hp, with p in inches.
#[test]
fn a_chains_rating_may_be_given_in_the_horsepower_that_its_formula_yields() {
    const RATING: &str = "chain.rating_plates";
    let exercise = Exercise { asked: vec![RATING.into()], ..built("chain", &[]) };
    let task = task_of(&exercise, "1");
    let given = |id| task.sheet.value(id).unwrap();
    let (inches, teeth) = (given("chain.pitch") / 0.0254, given("chain.teeth_small"));
    let hp = 0.004 * teeth.powf(1.08) * (60.0 * given("speed")).powf(0.9) * inches.powf(3.0 - 0.07 * inches);
    let kilowatts = 0.7457 * hp;
    for (typed, credits) in [
        (format!("{hp:.3} hp"), 1),
        (format!("{kilowatts:.3} kW"), 1),
        (format!("{:.3} hp", kilowatts / 0.7355), 1),
        (format!("{hp:.3} PS"), 0),
    ] {
        assert_eq!(
            Marking::of(&task, &attempt(&exercise, "Siti", "1", &[(RATING, &typed)])).credits(),
            credits,
            "{typed}"
        );
    }
}

#[test]
fn the_longest_attempt_fits_in_what_a_course_keeps() {
    use limits::*;
    let mut drawn = 0;
    // Text that hardly compresses.
    let mut noise = |length: usize, letters: &str| -> String {
        let letters: Vec<char> = letters.chars().collect();
        let mut next = || {
            drawn += 1;
            letters[crate::project::hash(&drawn.to_string()) as usize % letters.len()]
        };
        (0..length).map(|_| next()).collect()
    };
    let (words, digits) = ("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZéñş", "0123456789");
    let ids: Vec<String> = (0..MOST_ASKED).map(|_| noise(32, &words[..26])).collect();
    let attempt = Attempt {
        exercise: crane().fingerprint(),
        name: noise(LONGEST_NAME, words),
        number: noise(LONGEST_NUMBER, words),
        inputs: (0..MOST_FREE).map(|_| (noise(32, &words[..26]), noise(LONGEST_FREE_ENTRY, digits))).collect(),
        answers: ids
            .iter()
            .cycle()
            .take(TRIES * MOST_ASKED)
            .map(|id| (id.clone(), noise(LONGEST_ANSWER, digits)))
            .collect(),
    };
    let other_version = Attempt { exercise: "another".into(), ..attempt.clone() }.pack();
    let visit = scorm::Visit::begin(&crane(), |name| {
        if name == "cmi.suspend_data" { other_version.as_str() } else { "" }.into()
    });
    let values = visit.record(&attempt, &Marking::default()).unwrap();
    assert!(scorm::altered(&values).iter().all(|(_, value)| value.len() <= 4096));
}
