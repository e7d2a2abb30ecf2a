//! An exercise as one student has it: their numbers, worked out.

use super::choosing::is_askable;
use super::definition::Exercise;
use super::givens::{Workings, needed_for};
use super::identity::student_key;
use super::ranges::Values;
use crate::calc::{Argument, Entries, Message, Sheet, message};
use crate::project::hash;
use crate::text::excerpt;

/// The builder tries only some of a large number of combinations, so a student's first draw may yet be unsolvable.
const DRAWS: usize = 8;

pub(crate) struct Task {
    pub sheet: Sheet,
    /// The places in the sheet's steps of the results to find, in the order of the working.
    pub asked: Vec<usize>,
    pub workings: Workings,
}

impl Task {
    /// Or else why these inputs leave nothing to solve.
    pub(super) fn with_inputs(exercise: &Exercise, inputs: &Entries) -> Result<Task, Message> {
        let sheet = exercise.wizard.design(inputs);
        if let Some(field) = sheet.bad_fields().next() {
            return Err(message!("“{0}” has no valid value.", field.input.term.name));
        }
        if let Some(id) = sheet.unknown_ids.first() {
            return Err(no_such_input(id));
        }
        let is_asked = |place: &usize| exercise.asked.iter().any(|id| sheet.steps[*place].id.is(id));
        let asked: Vec<usize> =
            (0..sheet.steps.len()).filter(is_asked).filter(|place| is_askable(&sheet, *place)).collect();
        if let Some(id) = exercise.asked.iter().find(|id| !asked.iter().any(|place| sheet.steps[*place].id.is(id))) {
            let known = exercise.sheet().step(id).map(|step| step.term.name);
            let name = known.map_or_else(|| Argument::Plain(excerpt(id)), Argument::Text);
            return Err(message!("“{0}” cannot be worked out.", name));
        }
        let stated: Vec<&str> = exercise.ranges.keys().chain(&exercise.free).map(String::as_str).collect();
        let workings = Workings::of(&sheet, &asked, &stated);
        Ok(Task { sheet, asked, workings })
    }

    /// The places of the steps that lead from the givens and the other results asked for to this one, in order.
    pub fn steps_to(&self, place: usize) -> Vec<usize> {
        let is_on_the_way =
            |step| step == place || (self.workings.steps.contains(&step) && !self.asked.contains(&step));
        needed_for(&self.sheet, &[place], is_on_the_way).into_iter().filter(|step| is_on_the_way(*step)).collect()
    }

    pub fn place_of(&self, id: &str) -> Option<usize> {
        self.asked.iter().copied().find(|place| self.sheet.steps[*place].id.is(id))
    }
}

impl Exercise {
    /// Each range by its input's id, or else the first that cannot be read.
    pub(super) fn values(&self) -> Result<Vec<(&String, Values)>, Message> {
        let mut values = Vec::new();
        for (id, range) in &self.ranges {
            let (_, input) = self.wizard.input(id).ok_or_else(|| no_such_input(id))?;
            let unread = |_| message!("The range of “{0}” is not valid.", input.term.name);
            values.push((id, range.values(input).map_err(unread)?));
        }
        Ok(values)
    }

    /// The inputs with each range at the place that `pick` gives, from the input's id and the number of its values.
    pub(super) fn inputs_at(&self, values: &[(&String, Values)], mut pick: impl FnMut(&str, u64) -> u64) -> Entries {
        let mut inputs = self.inputs.clone();
        inputs.extend(values.iter().map(|(id, values)| (id.to_string(), values.entry(pick(id, values.count)))));
        inputs
    }

    /// The task of the student with this number, who has set the free inputs to `own`.
    pub fn task(&self, number: &str, own: &Entries) -> Result<Task, Message> {
        let (values, student) = (self.values()?, student_key(number));
        let draws = if values.is_empty() { 0 } else { DRAWS };
        let drawn = |draw| self.inputs_at(&values, |id, count| hash(&format!("{student}\n{id}\n{draw}")) % count);
        let solved = |inputs: Entries| Task::with_inputs(self, &inputs).map(|task| (inputs, task));
        let first_solvable = (0..draws).map(drawn).find_map(|inputs| solved(inputs).ok());
        let (mut inputs, task) = first_solvable.map_or_else(|| solved(self.inputs.clone()), Ok)?;
        let mut own = own.iter().filter(|(id, _)| self.free.contains(id)).peekable();
        if own.peek().is_none() {
            return Ok(task);
        }
        inputs.extend(own.map(|(id, entry)| (id.clone(), entry.clone())));
        Task::with_inputs(self, &inputs)
    }
}

fn no_such_input(id: &str) -> Message {
    message!("There is no input “{0}”.", excerpt(id).as_str())
}
