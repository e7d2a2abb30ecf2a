//! The givens are always enough.

use super::*;
use crate::calc::expr::Op;
use crate::calc::field::{Value, entry_text};
use crate::calc::sheet::Origin;
use crate::calc::unit::GRAVITY;
use crate::calc::{Expr, Sheet};
use crate::random_tests::seeded;
use crate::report::exercise::{formulas, givens};
use proptest::test_runner::TestRunner;
use std::collections::BTreeMap;

/// A student's calculator. It knows no value of a step but those in `known`.
fn key_in(sheet: &Sheet, formula: Expr, known: &BTreeMap<usize, f64>) -> f64 {
    let (node, of) = (sheet.node(formula), |part| key_in(sheet, part, known));
    match node.op {
        Op::Constant(_) | Op::Pi => node.value.unwrap(),
        Op::Named(term, step) => *known.get(&step).unwrap_or_else(|| panic!("{} is not given", term.id)),
        Op::Binary(operator, a, b) => operator.apply(of(a), of(b)),
        Op::Unary(function, a) => function.apply(of(a)),
        Op::Weight(mass) => of(mass) * GRAVITY,
        Op::NumberOf(a, unit) => of(a) / unit.scale,
        Op::WithUnit(a, unit) => of(a) * unit.scale,
        Op::Cited(a, ..) => of(a),
    }
}

/// Answers every question from the givens and the formulas that are shown with it.
fn assert_solvable(exercise: &Exercise) {
    let task = task_of(exercise, "1");
    let name = format!("{} asking {:?}", exercise.wizard.id, exercise.asked);
    let printed: usize = givens(&task, ENGLISH).iter().map(|group| group.lines.len()).sum();
    assert_eq!(printed, task.workings.givens.len(), "{name}");
    let given_steps = task.workings.given_steps();
    let mut known: BTreeMap<_, _> = given_steps.map(|place| (place, task.sheet.steps[place].value.unwrap())).collect();
    assert!(task.asked.iter().all(|place| !known.contains_key(place)), "{name} gives an answer away");
    for asked in &task.asked {
        for place in task.steps_to(*asked) {
            let Origin::Formula(formula) = task.sheet.steps[place].origin else { panic!("{name}: no formula") };
            known.insert(place, key_in(&task.sheet, formula, &known));
        }
        let right = task.sheet.steps[*asked].value.unwrap();
        assert!((known[asked] - right).abs() <= 1e-9 * right.abs(), "{name}");
    }
}

fn askable_ids(exercise: &Exercise) -> Vec<String> {
    let sheet = exercise.sheet();
    askable(&sheet).map(|place| sheet.steps[place].id.to_string()).collect()
}

#[test]
fn every_design_opens_with_its_main_results_ticked() {
    for exercise in every_exercise().iter().filter(|exercise| exercise.wizard.id != "inspection") {
        assert!((1..=6).contains(&exercise.asked.len()), "{}: {:?}", exercise.wizard.id, exercise.asked);
        assert_eq!(solvability(exercise).fault, None);
        assert_solvable(exercise);
    }
}

#[test]
fn any_one_result_can_be_solved_from_its_givens() {
    let mut seen = Vec::new();
    for exercise in every_exercise() {
        for id in askable_ids(&exercise) {
            if !seen.contains(&(exercise.wizard.id, id.clone())) {
                assert_solvable(&Exercise { asked: vec![id.clone()], ..exercise.clone() });
                seen.push((exercise.wizard.id, id));
            }
        }
    }
    assert!(seen.len() > 300, "{}", seen.len());
}

/// Each result of each design, asked for alone.
fn each_result() -> Vec<Exercise> {
    let alone = |exercise: Exercise| {
        askable_ids(&exercise).into_iter().map(move |id| Exercise { asked: vec![id], ..exercise.clone() })
    };
    let mut all: Vec<Exercise> = every_exercise().into_iter().flat_map(alone).collect();
    let mut seen = std::collections::BTreeSet::new();
    let is_touchy = |id: &str| id.contains("deviation") || id.contains("departure") || id.starts_with("hook.stress");
    all.retain(|each| seen.insert((each.wizard.id, each.asked.clone())) || is_touchy(&each.asked[0]));
    all
}

#[test]
fn working_that_rounds_every_step_to_four_digits_is_right() {
    let mut refused = Vec::new();
    for exercise in each_result() {
        let task = task_of(&exercise, "1");
        for units in Units::ALL {
            let given = task.workings.given_steps().map(|place| (place, task.sheet.steps[place].value.unwrap()));
            let (mut known, mut typed): (BTreeMap<_, _>, _) = (given.collect(), String::new());
            for place in task.steps_to(task.asked[0]) {
                let step = &task.sheet.steps[place];
                let Origin::Formula(formula) = step.origin else { panic!("no formula") };
                let unit = step.term.kind.unit(units);
                let shown: f64 = format!("{:.3e}", key_in(&task.sheet, formula, &known) / unit.scale).parse().unwrap();
                known.insert(place, shown * unit.scale);
                typed = format!("{shown} {}", ENGLISH.text(unit.symbol));
            }
            let answers = vec![(exercise.asked[0].clone(), typed)];
            if Marking::of(&task, &Attempt { answers: answers.clone(), ..Attempt::default() }).credits() == 0 {
                refused.push((exercise.wizard.id, answers, task.sheet.steps[task.asked[0]].value));
            }
        }
    }
    assert_eq!(refused, []);
}

#[test]
fn a_result_that_is_a_twentieth_out_is_wrong_unless_it_is_a_small_difference() {
    let mut taken = Vec::new();
    for exercise in each_result() {
        let task = task_of(&exercise, "1");
        let step = &task.sheet.steps[task.asked[0]];
        let (unit, value) = (step.term.kind.bare_unit(), step.value.unwrap());
        let is_small_difference = step.term.symbol.starts_with('Δ') && value < 0.05;
        let wrong = if is_small_difference { value + 0.005 } else { 0.949_123 * value };
        let answers = vec![(exercise.asked[0].clone(), entry_text(wrong / unit.scale, unit.symbol, Language::English))];
        if value != 0.0 && Marking::of(&task, &Attempt { answers, ..Attempt::default() }).credits() == 1 {
            taken.push((exercise.wizard.id, step.id.to_string(), value));
        }
    }
    assert_eq!(taken, []);
}

#[test]
fn a_formula_that_holds_in_certain_units_shows_them() {
    let shown = |exercise: &Exercise| {
        let task = task_of(exercise, "1");
        (format!("{:?}", formulas(&task, task.asked[0], ENGLISH)), task)
    };
    let (chain, _) = shown(&Exercise { asked: vec!["chain.rating_plates".into()], ..built("chain", &[]) });
    for part in [r#"Fraction(Symbol("p"), Unit("in"))"#, r#"Unit("rpm")"#, r#"Unit("hp")"#, "25.4", "0.7457"] {
        assert!(chain.contains(part), "{part} in {chain}");
    }
    let mut seen = std::collections::BTreeSet::new();
    for exercise in each_result() {
        let (formulas, task) = shown(&exercise);
        let Origin::Formula(formula) = task.sheet.steps[task.asked[0]].origin else { continue };
        for part in crate::review::parts_of(&task.sheet, formula) {
            if let Op::NumberOf(_, unit) | Op::WithUnit(_, unit) = task.sheet.node(part).op {
                let symbol = ENGLISH.text(unit.symbol);
                assert!(formulas.contains(&format!("Unit({symbol:?})")), "{:?}", exercise.asked);
                seen.insert(symbol);
            }
        }
    }
    assert!(seen.contains("MPa") && seen.contains("kgf/mm²"), "{seen:?}");
}

#[test]
fn any_choice_of_results_can_be_solved_from_its_givens() {
    let exercises: Vec<_> = every_exercise().into_iter().map(|exercise| (askable_ids(&exercise), exercise)).collect();
    let pick = proptest::prelude::any::<proptest::sample::Index>;
    let outcome =
        TestRunner::new(seeded(150)).run(&(pick(), proptest::collection::vec(pick(), 2..12)), |(which, picks)| {
            let (ids, exercise) = which.get(&exercises);
            let asked = picks.iter().filter(|_| !ids.is_empty()).map(|pick| pick.get(ids).clone()).collect();
            assert_solvable(&Exercise { asked, ..exercise.clone() });
            Ok(())
        });
    outcome.unwrap();
}

/// This does not follow the formulas back, so it also finds an input that reaches them by some other way.
#[test]
fn two_problems_that_read_the_same_have_the_same_answers() {
    let as_read = |task: &Task| {
        let formulas: Vec<_> = task.asked.iter().map(|place| formulas(task, *place, ENGLISH)).collect();
        (givens(task, ENGLISH), formulas)
    };
    let answers =
        |task: &Task| task.asked.iter().map(|place| task.sheet.steps[*place].value.unwrap()).collect::<Vec<_>>();
    let (mut exercises, mut changed) = (every_exercise(), 0);
    exercises.dedup_by_key(|exercise| exercise.wizard.id);
    for exercise in exercises {
        let task = task_of(&exercise, "1");
        for (_, field) in changeable(&task.sheet) {
            let unit = field.input.term.kind.bare_unit();
            let entry = match field.value() {
                Some(Value::Number(value)) => entry_text(1.25 * value / unit.scale, unit.symbol, Language::English),
                Some(Value::Choice(place)) => field.input.choices().iter().cycle().nth(place + 1).unwrap().id.into(),
                _ => continue,
            };
            let mut other = exercise.clone();
            other.inputs.insert(field.id.to_string(), entry);
            let Ok(other) = other.task("1", &Entries::new()) else { continue };
            if answers(&task).iter().zip(answers(&other)).any(|(a, b)| (a - b).abs() > 1e-4 * a.abs()) {
                assert!(as_read(&task) != as_read(&other), "{} hides {}", exercise.wizard.id, field.id);
                changed += 1;
            }
        }
    }
    assert!(changed > 20, "{changed}");
}

#[test]
fn a_result_of_another_part_is_given_in_place_of_all_that_leads_to_it() {
    let lift = Exercise::from_project(&Project::new(machines::find("elevator").unwrap()), ENGLISH);
    let asked = askable_ids(&lift).into_iter().filter(|id| id.starts_with("shaft_1.")).collect();
    let task = task_of(&Exercise { asked, ..lift }, "1");
    assert!(task.workings.steps.iter().all(|place| task.sheet.steps[*place].section.id == "shaft_1"));
    assert!((3..25).contains(&task.workings.givens.len()), "{:?}", givens(&task, ENGLISH));
}

#[test]
fn a_given_keeps_the_unit_that_the_lecturer_wrote() {
    let groups = givens(&task_of(&crane(), "1"), ENGLISH);
    let values: Vec<&str> = groups.iter().flat_map(|group| &group.lines).map(|line| line.value.as_str()).collect();
    for value in ["10\u{a0}t", "400\u{a0}kg", "0.971", "5.5", "180\u{a0}kgf/mm²"] {
        assert!(values.contains(&value), "{value} in {values:?}");
    }
}

#[test]
fn a_calculators_problem_gives_what_a_textbook_would_and_none_of_the_working() {
    let indonesian = Locale { language: Language::Indonesian, ..ENGLISH };
    let shaft = Exercise::from_project(&Project::new(machines::find("shaft").unwrap()), indonesian);
    let groups = givens(&task_of(&Exercise { asked: vec!["shaft.torque".into()], ..shaft }, "1"), indonesian);
    let mut lines: Vec<_> = groups[0].lines.iter().map(|line| (line.symbol, line.value.as_str())).collect();
    lines.sort_unstable();
    assert_eq!(lines, [("", "Puntir saja"), ("P", "10\u{a0}kW"), ("f_c", "1,3"), ("n_0", "1450\u{a0}rpm")]);
}
