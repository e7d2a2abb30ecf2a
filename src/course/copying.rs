//! What a student gains by copying the answers of one who has other numbers.

use super::attempt::{Attempt, Marking};
use super::task::Task;
use crate::calc::field::entry_text;
use crate::calc::locale::listed;
use crate::calc::sheet::Step;
use crate::calc::{Argument, Kind, Message, message};
use crate::text::Language;
use std::collections::BTreeSet;

/// Results as near as this are marked alike.
const ALIKE: f64 = 0.003;

/// It is given the tasks that were tried, from the low end of every range to the high end.
#[derive(Default)]
pub(super) struct Copying {
    lowest: Option<Task>,
    highest: Option<Task>,
    /// The ids of the results that differ.
    varying: BTreeSet<String>,
}

fn results(task: &Task) -> impl Iterator<Item = (&Step, f64)> {
    task.asked.iter().map(|place| &task.sheet.steps[*place]).filter_map(|step| Some((step, step.value.ok()?)))
}

impl Copying {
    pub fn add(&mut self, task: Task) {
        let Some(lowest) = &self.lowest else {
            self.lowest = Some(task);
            return;
        };
        for (step, value) in results(lowest) {
            let id = step.id.to_string();
            if task.sheet.value(&id).is_some_and(|other| (other - value).abs() > ALIKE * value.abs()) {
                self.varying.insert(id);
            }
        }
        self.highest = Some(task);
    }

    pub fn cautions(&self) -> Vec<Message> {
        let (Some(lowest), Some(highest)) = (&self.lowest, &self.highest) else { return Vec::new() };
        if self.varying.is_empty() {
            return vec![message!(
                "Every student gets the same answers: the results asked for do not depend on these ranges."
            )];
        }
        let same = results(lowest).filter(|(step, _)| !self.varying.contains(&step.id.to_string()));
        let same = listed(same.map(|(step, _)| step.term.name.into()))
            .map(|names| message!("These results are the same for every student: {0}.", names));
        let score = Some(score_of_a_copy(lowest, highest)).filter(|score| *score > 0.0).map(|score| {
            message!(
                "Answers copied from the other end of the ranges score {0} of 100. A result earns credit if it does \
                 not vary, or follows from a copied one.",
                Argument::Quantity(Some(score), Kind::Number)
            )
        });
        same.into_iter().chain(score).collect()
    }
}

fn score_of_a_copy(source: &Task, copier: &Task) -> f64 {
    let answer = |(step, value): (&Step, f64)| {
        let unit = step.term.kind.bare_unit();
        (step.id.to_string(), entry_text(value / unit.scale, unit.symbol, Language::English))
    };
    Marking::of(copier, &Attempt { answers: results(source).map(answer).collect(), ..Attempt::default() }).score()
}
