//! What a student has typed, and how it is marked.

use super::identity::student_key;
use super::limits::{LONGEST_ANSWER, TRIES, is_longer};
use super::task::Task;
use crate::calc::{Entries, Id, Locale, parse};
use crate::review::{Agreement, Comparison, Figure, compare_one};
use crate::text::{Text, tr};

/// Kept while the student works, and handed in as it stands.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Attempt {
    /// The fingerprint of the exercise.
    pub exercise: String,
    pub name: String,
    pub number: String,
    /// What the student has set the free inputs to.
    pub inputs: Entries,
    /// The id of the result and the answer, in the order that they were given. An empty answer gives up.
    pub answers: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Try {
    pub text: String,
    pub comparison: Comparison,
}

/// How one result that is asked for stands.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome {
    pub id: Id,
    /// Its place in the sheet's steps.
    pub place: usize,
    pub right_value: f64,
    pub tries: Vec<Try>,
    /// The student asked for the solution.
    pub is_given_up: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Marking {
    pub outcomes: Vec<Outcome>,
}

impl Try {
    pub fn is_right(&self) -> bool {
        self.comparison.agreement != Agreement::Differs
    }
}

impl Outcome {
    /// There is no further try, and the solution is shown.
    pub fn is_settled(&self) -> bool {
        self.is_given_up || self.tries.len() >= TRIES || self.tries.iter().any(Try::is_right)
    }

    /// Whether its mark is decided.
    pub fn is_tried(&self) -> bool {
        self.is_given_up || !self.tries.is_empty()
    }

    pub fn has_credit(&self) -> bool {
        self.tries.first().is_some_and(Try::is_right)
    }
}

impl Marking {
    /// An answer that the exercise does not ask for, has settled or cannot read counts for nothing.
    pub fn of(task: &Task, attempt: &Attempt) -> Marking {
        let untried = |&place: &usize| {
            let step = &task.sheet.steps[place];
            Some(Outcome { id: step.id, place, right_value: step.value.ok()?, tries: Vec::new(), is_given_up: false })
        };
        let mut marking = Marking { outcomes: task.asked.iter().filter_map(untried).collect() };
        for (id, text) in &attempt.answers {
            _ = marking.take(task, id, text);
        }
        marking
    }

    /// A try is judged once, by the answers before it, so that no later answer can change its mark.
    fn take(&mut self, task: &Task, id: &str, text: &str) -> Result<(), Text> {
        let is_open = |outcome: &Outcome| outcome.id.is(id) && !outcome.is_settled();
        let index = self.outcomes.iter().position(is_open).ok_or(NO_MORE_TRIES)?;
        if !self.is_reached(index) {
            return Err(NOT_REACHED);
        }
        if text.is_empty() {
            self.outcomes[index].is_given_up = true;
            return Ok(());
        }
        let place = self.outcomes[index].place;
        let mut best: Option<Comparison> = None;
        for figures in self.figures_carried_on(task, index) {
            let comparison = compare_one(&task.sheet, place, text, &figures)?;
            let is_right = comparison.agreement != Agreement::Differs;
            if is_right || best.as_ref().is_none_or(|best| best.causes.is_empty()) {
                best = Some(comparison);
            }
            if is_right {
                break;
            }
        }
        self.outcomes[index].tries.extend(best.map(|comparison| Try { text: text.into(), comparison }));
        Ok(())
    }

    /// The earlier figures that the student may have gone on with: the solutions that were shown, their last tries,
    /// or their first ones.
    fn figures_carried_on(&self, task: &Task, index: usize) -> Vec<Vec<Figure>> {
        let picks: [fn(&Outcome) -> Option<&Try>; 3] = [
            |outcome| outcome.tries.last().filter(|last| !outcome.is_settled() || last.is_right()),
            |outcome| outcome.tries.last(),
            |outcome| outcome.tries.first(),
        ];
        let givens = task
            .workings
            .given_steps()
            .filter_map(|place| Some(Figure { place, value: task.sheet.steps[place].value.ok()?, is_wrong: false }));
        let givens: Vec<Figure> = givens.collect();
        let figures = |pick: fn(&Outcome) -> Option<&Try>| {
            let tries = self.outcomes[..index].iter().filter_map(pick).map(|each| &each.comparison);
            // Nearly everything follows rightly from a zero, with no work at all.
            let own = tries.filter(|each| each.mine != 0.0).map(|each| Figure {
                place: each.step,
                value: each.mine,
                is_wrong: each.agreement != Agreement::Agrees,
            });
            givens.iter().copied().chain(own).collect()
        };
        let mut sets = picks.map(figures).to_vec();
        sets.dedup();
        sets
    }

    /// Results are answered in order, because a solution shows the results before it.
    pub fn is_reached(&self, index: usize) -> bool {
        self.outcomes[..index].iter().all(Outcome::is_tried)
    }

    pub fn of_result(&self, id: Id) -> Option<&Outcome> {
        self.outcomes.iter().find(|outcome| outcome.id == id)
    }

    pub fn credits(&self) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.has_credit()).count()
    }

    pub fn answered(&self) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.is_tried()).count()
    }

    /// Whether the score is final.
    pub fn is_complete(&self) -> bool {
        self.outcomes.iter().all(Outcome::is_tried)
    }

    /// From 0 to 100, to one decimal.
    pub fn score(&self) -> f64 {
        libm::round(1000.0 * self.credits() as f64 / self.outcomes.len().max(1) as f64) / 10.0
    }
}

const NO_MORE_TRIES: Text = tr!("This has no tries left.");
const NOT_REACHED: Text = tr!("Answer the earlier questions first.");
const NOTHING_TYPED: Text = tr!("Type your answer first.");
const TOO_LONG: Text = tr!("This is too long for an answer.");

impl Attempt {
    /// A bare number is in the unit that `locale` shows. An answer that cannot be read costs no try.
    pub fn answer(&mut self, task: &Task, id: &str, typed: &str, locale: Locale) -> Result<(), Text> {
        let kind = task.sheet.steps[task.place_of(id).ok_or(NO_MORE_TRIES)?].term.kind;
        let mut text = typed.split_whitespace().collect::<Vec<_>>().join(" ");
        if parse::quantity(&text, kind).is_ok_and(|typed| typed.unit.is_none()) {
            text = format!("{text} {}", locale.unit_symbol(kind)).trim_end().into();
        }
        match text.is_empty() {
            true => Err(NOTHING_TYPED),
            false if is_longer(&text, LONGEST_ANSWER) => Err(TOO_LONG),
            false => self.add(task, id, text),
        }
    }

    /// Settles a result without a further try, so that its solution is shown.
    pub fn give_up(&mut self, task: &Task, id: &str) -> Result<(), Text> {
        self.add(task, id, String::new())
    }

    fn add(&mut self, task: &Task, id: &str, text: String) -> Result<(), Text> {
        Marking::of(task, self).take(task, id, &text)?;
        self.answers.push((id.into(), text));
        Ok(())
    }

    /// From the first answer on, the numbers that it was given for must stay.
    pub fn has_begun(&self) -> bool {
        !self.answers.is_empty()
    }

    pub fn is_by_same_student(&self, other: &Attempt) -> bool {
        student_key(&self.number) == student_key(&other.number) && student_key(&self.name) == student_key(&other.name)
    }

    /// Whether the two are one student's work, whose name may have been corrected between them.
    pub(super) fn is_same_work(&self, other: &Attempt) -> bool {
        let is_one_line = self.has_begun() && other.has_begun() && (self.continues(other) || other.continues(self));
        is_one_line && student_key(&self.number) == student_key(&other.number)
    }

    /// Whether this is `other`, or `other` taken further.
    pub fn continues(&self, other: &Attempt) -> bool {
        self.answers.starts_with(&other.answers) && (self.inputs == other.inputs || !other.has_begun())
    }
}
