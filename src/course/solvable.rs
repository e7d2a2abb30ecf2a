//! Whether an exercise can be handed out: it asks for something, and every student's numbers can be solved.

use super::choosing::needs_no_working;
use super::copying::Copying;
use super::definition::Exercise;
use super::ranges::Values;
use super::task::Task;
use crate::calc::{Argument, Entries, Kind, Message, Verdict, message};
use crate::project::hash;
use crate::text::Text;

/// Up to this many combinations are all tried. Of more, the ends are tried, and this many between them.
const SAMPLE: u64 = 64;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Solvability {
    /// Why it cannot be handed out.
    pub fault: Option<Message>,
    pub remarks: Vec<Message>,
    pub cautions: Vec<Message>,
}

pub(crate) fn solvability(exercise: &Exercise) -> Solvability {
    try_out(exercise).unwrap_or_else(|fault| Solvability { fault: Some(fault), ..Solvability::default() })
}

fn count(count: u64) -> Argument {
    Argument::Quantity(Some(count as f64), Kind::Count)
}

fn try_out(exercise: &Exercise) -> Result<Solvability, Message> {
    if exercise.asked.is_empty() {
        return Err(message!("Tick at least one result to ask for."));
    }
    Task::with_inputs(exercise, &exercise.inputs).map_err(|reason| match unworked(exercise, &exercise.inputs) {
        Some(name) => {
            message!("With these numbers “{0}” needs no working. Untick it under “Results to ask for”.", name)
        }
        None => reason,
    })?;
    let values = exercise.values()?;
    let all = values.iter().fold(1_u64, |all, (_, values)| all.saturating_mul(values.count));
    let combinations = combinations(&values, all);
    let (mut failing, mut copying) = (0, Copying::default());
    for places in &combinations {
        let mut places = places.iter().copied();
        let inputs = exercise.inputs_at(&values, |_, _| places.next().unwrap_or_default());
        let task = Task::with_inputs(exercise, &inputs).map_err(|reason| {
            let entries: Vec<&str> = exercise.ranges.keys().map(|id| inputs[id].as_str()).collect();
            let entries = entries.join("; ");
            match unworked(exercise, &inputs) {
                Some(name) => message!(
                    "With {0}, “{1}” needs no working. Untick it under “Results to ask for”.",
                    entries.as_str(),
                    name
                ),
                None => message!("It cannot be solved with {0}. {1} Narrow the ranges.", entries.as_str(), reason),
            }
        })?;
        failing += u64::from(task.sheet.verdict() == Verdict::Fail);
        copying.add(task);
    }

    let (tried, mut found) = (count(combinations.len() as u64), Solvability::default());
    if values.is_empty() {
        return Ok(found);
    }
    found.remarks.push(if all <= SAMPLE {
        message!("All {0} sets of numbers can be solved.", count(all))
    } else {
        message!(
            "There are {0} sets of numbers. {1} were tried, with every extreme, and all can be solved.",
            count(all),
            tried.clone()
        )
    });
    found.cautions.extend(copying.cautions());
    if failing > 0 {
        found.cautions.push(message!(
            "In {0} of the {1} sets tried, the design fails a check. They can still be solved.",
            count(failing),
            tried
        ));
    }
    Ok(found)
}

/// The name of a result that is asked for, and that these valid inputs leave nothing to work out for.
fn unworked(exercise: &Exercise, inputs: &Entries) -> Option<Text> {
    let sheet = exercise.wizard.design(inputs);
    // A design that breaks off leaves later results out too, and then the numbers are at fault.
    let is_whole = sheet.bad_fields().next().is_none() && sheet.steps.iter().all(|step| step.value.is_ok());
    let is_unworked = |id: &&String| needs_no_working(&sheet, id) && (is_whole || sheet.step(id).is_some());
    let id = exercise.asked.iter().find(is_unworked)?;
    exercise.sheet().step(id).map(|step| step.term.name)
}

/// Each holds a place in every range.
fn combinations(values: &[(&String, Values)], all: u64) -> Vec<Vec<u64>> {
    let places_of = |count: u64| if all <= SAMPLE { (0..count).collect() } else { vec![0, count - 1] };
    let mut combinations = vec![Vec::new()];
    for (_, values) in values {
        let places = places_of(values.count);
        let longer = |start: &Vec<u64>| places.iter().map(|place| [start, &[*place][..]].concat()).collect::<Vec<_>>();
        combinations = combinations.iter().flat_map(longer).collect();
    }
    if all > SAMPLE {
        let drawn = |draw| values.iter().map(|(id, values)| hash(&format!("{draw}\n{id}")) % values.count).collect();
        combinations.extend((0..SAMPLE).map(drawn));
        combinations.sort();
        combinations.dedup();
    }
    combinations
}
