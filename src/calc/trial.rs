//! Trials. A part's code runs many times in trial, once for each size that is tried, and once more to be written down.
//!
//! A trial is a transaction: it writes nothing on the sheet, whatever it refuses or suggests is undone, and only its
//! [`Outcome`] is kept. No part asks which run it is in. Three ways of saving time say what the work is for instead.

use super::check::Condition;
use super::define::Id;
use super::expr::{self, Gap};
use super::input::Input;
use super::outcome::Outcome;
use super::reading::departs;
use super::section::Section;
use super::worksheet::{Studies, Worksheet};

/// Works out an input's automatic value, or the place of its automatic option.
type Automatic<'a> = &'a dyn Fn(&mut Worksheet) -> Option<f64>;

/// More than the misses of any trial that ran to its end.
const SHORTFALL_OF_GIVING_UP: f64 = 1e3;

impl Worksheet {
    /// Runs `work` without writing on the sheet. It must hand back plain values only: its formulas are dropped.
    pub fn trial(&mut self, work: &mut dyn FnMut(&mut Worksheet)) -> Outcome {
        let (tape, changes) = (expr::tape_length(), self.undo.len());
        let state = (self.section, self.halted, self.held.is_in_step, self.is_for_the_reader);
        let outer = self.trial.replace(Outcome::default());
        work(self);
        let mut outcome = std::mem::replace(&mut self.trial, outer).unwrap_or_default();
        (self.section, self.halted, self.held.is_in_step, self.is_for_the_reader) = state;
        for (place, before) in self.undo.drain(changes..).rev() {
            let changed = std::mem::replace(&mut self.sheet.fields[place], before);
            // An entry that only this size rules out stops no search.
            if changed.problem() != self.sheet.fields[place].problem() {
                outcome.bad_input = outcome.bad_input.filter(|gap| *gap != Gap::Input(changed.input));
                outcome.refuse();
            }
        }
        expr::rewind_tape(tape);
        outcome
    }

    /// Runs work that a trial needs the results of, but whose checks are not that trial's to answer for.
    pub fn aside<T>(&mut self, work: impl FnOnce(&mut Worksheet) -> T) -> T {
        let outcome = self.trial;
        self.trial = outcome.map(|outcome| Outcome { is_aside: true, ..outcome });
        let result = work(self);
        self.trial = outcome;
        result
    }

    /// Runs work with these inputs automatic, as a change to what they depend on would need.
    pub fn releasing(&mut self, ids: &[&str], work: &mut dyn FnMut(&mut Worksheet)) {
        let pins = self
            .sheet
            .fields
            .iter_mut()
            .enumerate()
            .filter(|(_, field)| field.is_pinned() && ids.iter().any(|id| field.id.is(id)));
        let held: Vec<_> = pins.map(|(place, field)| (place, field.entry.take(), field.given.take())).collect();
        work(self);
        for (place, entry, given) in held {
            (self.sheet.fields[place].entry, self.sheet.fields[place].given) = (entry, given);
        }
    }

    /// Whether the entry is the very value that `automatic` comes to without it.
    pub(crate) fn is_its_own(&mut self, input: &'static Input, automatic: Automatic) -> bool {
        let field = self.field_so_far(input).filter(|field| field.is_pinned());
        let Some((id, Ok(typed))) = field.and_then(|field| Some((field.id.text(), field.given_number()?))) else {
            return false;
        };
        let mut own = None;
        self.releasing(&[&id], &mut |sheet| _ = sheet.trial(&mut |sheet| own = automatic(sheet)));
        !departs(Some(typed), own)
    }

    /// Makes a choice that comes before these inputs. Typing the value that one of them has anyway must not move it.
    /// `whole` makes the choice and goes on until they have their values.
    pub(crate) fn unswayed_by<T>(
        &mut self,
        inputs: &[&'static Input],
        whole: &dyn Fn(&mut Worksheet),
        choice: &dyn Fn(&mut Worksheet) -> T,
    ) -> T {
        let mut own = Vec::new();
        for input in inputs {
            let id = Id::new(self.section.id, input.term.id);
            if self.is_its_own(input, &|sheet| sheet.value_after(id, whole)) {
                own.push(id.text());
            }
        }
        let mut chosen = None;
        if !own.is_empty() {
            let ids: Vec<&str> = own.iter().map(|id| &**id).collect();
            self.releasing(&ids, &mut |sheet| chosen = Some(choice(sheet)));
        }
        chosen.unwrap_or_else(|| choice(self))
    }

    /// The last automatic value that `work` gives this input.
    fn value_after(&mut self, id: Id, work: &dyn Fn(&mut Worksheet)) -> Option<f64> {
        let outer = self.watched.replace((id, None));
        work(self);
        std::mem::replace(&mut self.watched, outer)?.1
    }

    /// What a search aims for beyond the checks, such as a gear's usual proportion. It is in no verdict.
    pub(crate) fn prefer(&mut self, condition: Condition) {
        if let Some(outcome) = &mut self.trial {
            outcome.miss(condition.judge());
        }
    }

    /// Work that no size and no verdict depends on, and so holds no check. It is done only for the printed sheet.
    pub(crate) fn for_the_reader(&mut self, work: impl FnOnce(&mut Worksheet)) {
        if self.is_printed() {
            let outer = std::mem::replace(&mut self.is_for_the_reader, true);
            work(self);
            self.is_for_the_reader = outer;
        }
    }

    /// As [`Worksheet::for_the_reader`], for work that only fills this section with tables, and may be deferred.
    pub(crate) fn study(&mut self, section: &'static Section, work: impl FnOnce(&mut Worksheet)) {
        self.for_the_reader(|sheet| match sheet.studies {
            Studies::Worked => work(sheet),
            Studies::Deferred => sheet.sheet.marks.deferred.push(section),
        });
    }

    /// Work whose only results are its checks. It is skipped where [`Worksheet::aside`] would throw those away.
    pub(crate) fn for_its_checks(&mut self, work: impl FnOnce(&mut Worksheet)) {
        if self.trial.is_none_or(|outcome| !outcome.is_aside) {
            work(self);
        }
    }

    /// Costly work, which a trial skips once it has failed. Such a trial ranks behind every one that ran to its end.
    pub(crate) fn unless_failed<T>(&mut self, work: impl FnOnce(&mut Worksheet) -> T) -> Option<T> {
        match &mut self.trial {
            Some(outcome) if outcome.failed => {
                outcome.shortfall += SHORTFALL_OF_GIVING_UP;
                None
            }
            _ => Some(work(self)),
        }
    }
}
