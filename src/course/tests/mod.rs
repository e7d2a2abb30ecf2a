mod building;
mod course;
mod files;
mod givens;
mod ledger;
mod locks;
mod marking;
mod marks;
mod numbers;

use super::*;
use crate::calc::{Entries, Locale, Units};
use crate::machines;
use crate::project::Project;
use crate::text::Language;

const ENGLISH: Locale = Locale { language: Language::English, units: Units::Technical };
const CRANE: &str = include_str!("../../../tests/formats/exercise-1/exercise.json");
const PULL: &str = "rope.pull";
const STRESS: &str = "rope.stress_allowed";
const AREA: &str = "rope.area_required";

/// The stored exercise, with 10 t for every student. By hand: S = 10 400 / (2 × 0.971 × 0.98) = 5465 kgf,
/// and the allowed stress is 180 / 5.5 = 32.73 kgf/mm².
fn crane() -> Exercise {
    Exercise { ranges: Default::default(), ..varied_crane() }
}

fn varied_crane() -> Exercise {
    Exercise::read(CRANE.as_bytes()).unwrap()
}

fn task_of(exercise: &Exercise, number: &str) -> Task {
    exercise.task(number, &Entries::new()).unwrap()
}

fn attempt(exercise: &Exercise, name: &str, number: &str, answers: &[(&str, &str)]) -> Attempt {
    let (name, task) = (name.into(), task_of(exercise, number));
    let mut attempt = Attempt { exercise: exercise.fingerprint(), name, number: number.into(), ..Attempt::default() };
    for (id, typed) in answers {
        attempt.answer(&task, id, typed, ENGLISH).unwrap();
    }
    attempt
}

/// What the builder opens with for this calculator, once these inputs are entered.
fn built(wizard: &str, inputs: &[(&str, &str)]) -> Exercise {
    let mut exercise = Exercise::from_project(&Project::new(machines::find(wizard).unwrap()), ENGLISH);
    for (id, entry) in inputs {
        exercise.enter(id, Some(entry.to_string()));
    }
    exercise
}

/// One from each example of each wizard that has anything to work out.
fn every_exercise() -> Vec<Exercise> {
    let projects =
        machines::all().flat_map(|wizard| wizard.examples.iter().map(move |each| Project::from_example(wizard, each)));
    let projects = projects.filter(|project| project.sheet().bad_fields().next().is_none());
    projects.map(|project| Exercise::from_project(&project, ENGLISH)).collect()
}
