//! Automatic choice. A size is tried by running the very code that checks it, so the two cannot disagree.

use super::check::{Judgement, Rule, Verdict};
use super::expr::{self, Expr, Gap};
use super::input::Input;
use super::sheet::{NoteKind, Origin};
use super::worksheet::Worksheet;
use crate::say;
use crate::text::{Text, t};

/// How the checks of a trial came out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outcome {
    /// Zero when every check passed; it grows with the number of misses and their size.
    shortfall: f64,
    worst: Option<(&'static Rule, f64)>,
    failed: bool,
    bad_input: Option<Gap>,
}

impl Outcome {
    pub(super) fn include(&mut self, rule: &'static Rule, judgement: Judgement) {
        let miss = match judgement.verdict {
            Verdict::Pass => return,
            Verdict::NotEvaluable => 0.5,
            Verdict::Fail => 1.0 + libm::log(judgement.utilisation.unwrap_or(100.0)),
        };
        self.shortfall += miss;
        self.failed |= judgement.verdict == Verdict::Fail;
        if self.worst.is_none_or(|(_, worst)| miss > worst) {
            self.worst = Some((rule, miss));
        }
        if let Some(gap @ Gap::Input(_)) = judgement.gap {
            self.bad_input = Some(gap);
        }
    }

    pub fn verdict(&self) -> Verdict {
        match self.worst {
            None => Verdict::Pass,
            Some(_) if self.failed => Verdict::Fail,
            Some(_) => Verdict::NotEvaluable,
        }
    }

    pub fn passes(&self) -> bool {
        self.worst.is_none()
    }
}

/// The sizes to choose from, smallest first, or why there are none.
pub type Sizes = Result<Vec<f64>, Gap>;

/// Every multiple of `step` from `least` to `most`, both rounded up.
pub fn multiples(step: f64, least: f64, most: f64) -> Vec<f64> {
    let [first, last] = [least, most].map(|size| libm::ceil(size / step - 1e-9) as u32);
    (first..=last.max(first)).map(|multiple| f64::from(multiple) * step).collect()
}

pub fn three_digits_up(value: f64) -> f64 {
    let value = value.max(1e-3);
    let step = libm::pow(10.0, libm::floor(libm::log10(value)) - 2.0);
    libm::ceil(value / step) * step
}

pub fn millimetres(sizes: &[f64]) -> Vec<f64> {
    sizes.iter().map(|size| size / 1e3).collect()
}

/// The sizes at or above `least`, or the largest if none is, so that its failure can be shown.
pub fn from_least(mut sizes: Vec<f64>, least: Expr) -> Sizes {
    let least = least.known()?;
    let first = sizes.iter().position(|size| *size >= least * (1.0 - 1e-12));
    Ok(sizes.split_off(first.unwrap_or(sizes.len().saturating_sub(1))))
}

/// The candidate that was taken, and the check that stops it if none passes.
type Found = Result<(usize, Option<&'static Rule>), Gap>;
type Attempt<'a> = &'a dyn Fn(&mut Worksheet, usize);

static NO_CANDIDATE: Text = t!("No standard size fits.", "Tidak ada ukuran standar yang sesuai.");

impl Worksheet {
    /// Runs `work` without writing on the sheet. It must hand back plain values only: its formulas are dropped.
    pub fn trial(&mut self, work: &mut dyn FnMut(&mut Worksheet)) -> Outcome {
        let (tape, section, halted) = (expr::tape_length(), self.section, self.halted);
        let outer = self.trial.replace(Outcome::default());
        work(self);
        let outcome = std::mem::replace(&mut self.trial, outer);
        (self.section, self.halted) = (section, halted);
        expr::rewind_tape(tape);
        outcome.unwrap_or_default()
    }

    /// Runs work that a trial needs the results of, but whose checks are not that trial's to answer for.
    pub fn aside<T>(&mut self, work: impl FnOnce(&mut Worksheet) -> T) -> T {
        let outcome = self.trial;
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

    /// True inside a trial that has already failed, so that its costly checks can be skipped.
    /// Such a trial ranks behind every one that ran to its end.
    pub fn give_up_trial(&mut self) -> bool {
        let Some(outcome) = self.trial.as_mut().filter(|outcome| outcome.failed) else { return false };
        outcome.shortfall += 1e3;
        true
    }

    /// A standard size that needs no search, unless the user has pinned another.
    pub fn next_size(&mut self, input: &'static Input, size: Result<f64, Gap>) -> Expr {
        self.settle(input, Origin::Chosen, Expr::of(size, input.term.kind))
    }

    /// The first of `sizes` that passes every check in `checks`, unless the user has pinned one.
    /// If none passes, the nearest miss is taken and the sheet names the check that stops it.
    pub fn choose(&mut self, input: &'static Input, sizes: Sizes, checks: &dyn Fn(&mut Worksheet, Expr)) -> Expr {
        self.choose_size(input, sizes, checks, Worksheet::scan)
    }

    /// As [`Worksheet::choose`], and quicker, where each size above a passing one passes too.
    pub fn choose_rising(
        &mut self,
        input: &'static Input,
        sizes: Sizes,
        checks: &dyn Fn(&mut Worksheet, Expr),
    ) -> Expr {
        self.choose_size(input, sizes, checks, Worksheet::bisect)
    }

    /// As [`Worksheet::choose`], among some of an input's options.
    pub fn choose_option(
        &mut self,
        input: &'static Input,
        places: Result<Vec<usize>, Gap>,
        checks: Attempt,
    ) -> Result<usize, Gap> {
        let automatic = places.and_then(|places| {
            let attempt = |sheet: &mut Worksheet, candidate: usize| checks(sheet, places[candidate]);
            self.search(input, places.len(), &attempt, Worksheet::scan).map(|candidate| places[candidate])
        });
        self.selection_or(input, automatic)
    }

    fn choose_size(
        &mut self,
        input: &'static Input,
        sizes: Sizes,
        checks: &dyn Fn(&mut Worksheet, Expr),
        strategy: fn(&mut Worksheet, usize, Attempt) -> Found,
    ) -> Expr {
        let kind = input.term.kind;
        let automatic = sizes.and_then(|sizes| {
            let attempt = |sheet: &mut Worksheet, candidate: usize| {
                let size = sheet.record(&input.term, Origin::Chosen, Expr::of(Ok(sizes[candidate]), kind), false);
                checks(sheet, size);
            };
            self.search(input, sizes.len(), &attempt, strategy).map(|candidate| sizes[candidate])
        });
        self.settle(input, Origin::Chosen, Expr::of(automatic, kind))
    }

    fn search(
        &mut self,
        input: &'static Input,
        count: usize,
        attempt: Attempt,
        strategy: fn(&mut Worksheet, usize, Attempt) -> Found,
    ) -> Result<usize, Gap> {
        let is_given = self.field(input).given.is_some();
        // Beside a pin the automatic size is only shown, and a trial shows nothing.
        if is_given && (!self.is_recording() || self.field(input).default.is_some()) {
            return Err(Gap::Undefined);
        }
        let (candidate, stopped_by) = strategy(self, count, attempt)?;
        if let Some(rule) = stopped_by.filter(|_| !is_given && self.is_recording()) {
            let warning = say!(
                "{0}: no standard choice passes, so the nearest is shown. The check that stops it: {1}.",
                "{0}: tidak ada pilihan standar yang memenuhi, jadi ditampilkan yang terdekat. Pemeriksaan yang menghalangi: {1}.",
                self.name_in_section(input.term.id, input.term.name),
                rule.name
            );
            self.note(NoteKind::Warning, warning);
        }
        Ok(candidate)
    }

    fn attempt(&mut self, candidate: usize, attempt: Attempt) -> Result<Outcome, Gap> {
        let outcome = self.trial(&mut |sheet| attempt(sheet, candidate));
        outcome.bad_input.map_or(Ok(outcome), Err)
    }

    fn scan(&mut self, count: usize, attempt: Attempt) -> Found {
        let mut nearest: Option<(usize, Outcome)> = None;
        for candidate in 0..count {
            let outcome = self.attempt(candidate, attempt)?;
            if outcome.passes() {
                return Ok((candidate, None));
            }
            if nearest.is_none_or(|(_, best)| outcome.shortfall < best.shortfall - 1e-9) {
                nearest = Some((candidate, outcome));
            }
        }
        let (candidate, outcome) = nearest.ok_or(Gap::Outside(&NO_CANDIDATE))?;
        Ok((candidate, outcome.worst.map(|(rule, _)| rule)))
    }

    fn bisect(&mut self, count: usize, attempt: Attempt) -> Found {
        if count < 4 {
            return self.scan(count, attempt);
        }
        let smallest = self.attempt(0, attempt)?;
        if smallest.passes() {
            return Ok((0, None));
        }
        let largest = self.attempt(count - 1, attempt)?;
        if let Some((rule, _)) = largest.worst {
            // Where size makes no difference to the miss, a large part would only mislead.
            return Ok((if largest.shortfall < smallest.shortfall - 1e-9 { count - 1 } else { 0 }, Some(rule)));
        }
        let (mut failing, mut passing) = (0, count - 1);
        while passing - failing > 1 {
            let middle = (failing + passing) / 2;
            *(if self.attempt(middle, attempt)?.passes() { &mut passing } else { &mut failing }) = middle;
        }
        Ok((passing, None))
    }
}
