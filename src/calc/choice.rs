//! Automatic choice. A size is tried by running the very code that checks it, so the two cannot disagree.

use super::expr::{Expr, Gap, Unary};
use super::input::{Domain, Input};
use super::outcome::Outcome;
use super::sheet::{NoteKind, Origin};
use super::worksheet::Worksheet;
use crate::calc::message;
use crate::text::{Text, tr};

/// The sizes to choose from, smallest first, or why there are none.
pub type Sizes = Result<Vec<f64>, Gap>;

/// Every multiple of `step` from `least` to `most`, both rounded up.
pub fn multiples(step: f64, least: f64, most: f64) -> Vec<f64> {
    let [first, last] = [least, most].map(|size| Unary::Ceil.apply(size / step) as u32);
    (first..=last.max(first)).map(|multiple| f64::from(multiple) * step).collect()
}

pub fn three_digits_up(value: f64) -> f64 {
    let value = value.max(1e-3);
    let step = libm::pow(10.0, libm::floor(libm::log10(value)) - 2.0);
    Unary::Ceil.apply(value / step) * step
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

/// The candidate that was taken, and how its checks came out.
type Found = Result<(f64, Outcome), Gap>;
/// Runs the checks on one size, or on the option in this place.
type Attempt<'a> = &'a dyn Fn(&mut Worksheet, f64);
type Strategy = fn(&mut Worksheet, &[f64], Attempt) -> Found;

static NO_CANDIDATE: Text = tr!("No standard size fits.");

impl Worksheet {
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
        checks: &dyn Fn(&mut Worksheet, usize),
    ) -> Result<usize, Gap> {
        let automatic = places.and_then(|places| {
            let places: Vec<f64> = places.into_iter().map(|place| place as f64).collect();
            self.search(input, &places, &|sheet, place| checks(sheet, place as usize), Worksheet::scan)
        });
        self.selection_or(input, automatic.map(|place| place as usize))
    }

    fn choose_size(
        &mut self,
        input: &'static Input,
        sizes: Sizes,
        checks: &dyn Fn(&mut Worksheet, Expr),
        strategy: Strategy,
    ) -> Expr {
        let kind = input.term.kind;
        let attempt = |sheet: &mut Worksheet, size: f64| {
            let size = sheet.record(&input.term, Origin::Chosen, Expr::of(Ok(size), kind), false);
            checks(sheet, size);
        };
        let automatic = sizes.and_then(|sizes| self.search(input, &sizes, &attempt, strategy));
        self.settle(input, Origin::Chosen, Expr::of(automatic, kind))
    }

    fn search(
        &mut self,
        input: &'static Input,
        among: &[f64],
        attempt: Attempt,
        strategy: Strategy,
    ) -> Result<f64, Gap> {
        let field = self.field(input);
        let (id, is_given, has_default) = (field.id, field.given.is_some(), field.default.is_some());
        // Beside a pin the automatic size is only shown.
        if is_given && (has_default || !self.is_printed()) {
            return Err(Gap::Undefined);
        }
        let afresh = |sheet: &mut Worksheet, candidate: f64| {
            sheet.held.is_in_step = false;
            attempt(sheet, candidate);
        };
        let (candidate, outcome) = match self.held.size(id).filter(|_| !is_given) {
            None => strategy(self, among, &afresh)?,
            Some(held) => match self.attempt(held, attempt)? {
                kept if kept.passes() => (held, kept),
                kept => {
                    let grown = strategy(self, after(held, among, input), &afresh).ok();
                    let grown = grown.filter(|(_, outcome)| outcome.passes());
                    self.held.is_in_step = grown.is_none();
                    grown.unwrap_or((held, kept))
                }
            },
        };
        if let Some((rule, _)) = outcome.worst.filter(|_| !is_given && self.is_printed()) {
            let warning = message!(
                "{0}: no standard choice passes, so the nearest is shown. The check that stops it: {1}.",
                self.section.name_of(&input.term),
                rule.name
            );
            self.note(NoteKind::Warning, warning);
        }
        Ok(candidate)
    }

    fn attempt(&mut self, candidate: f64, attempt: Attempt) -> Result<Outcome, Gap> {
        let outcome = self.trial(&mut |sheet| attempt(sheet, candidate));
        outcome.bad_input.map_or(Ok(outcome), Err)
    }

    fn scan(&mut self, among: &[f64], attempt: Attempt) -> Found {
        let mut nearest: Option<(f64, Outcome)> = None;
        for &candidate in among {
            let outcome = self.attempt(candidate, attempt)?;
            if outcome.passes() {
                return Ok((candidate, outcome));
            }
            if nearest.is_none_or(|(_, best)| outcome.shortfall < best.shortfall - 1e-9) {
                nearest = Some((candidate, outcome));
            }
        }
        nearest.ok_or(Gap::Outside(&NO_CANDIDATE))
    }

    fn bisect(&mut self, among: &[f64], attempt: Attempt) -> Found {
        if among.len() < 4 {
            return self.scan(among, attempt);
        }
        let smallest = self.attempt(among[0], attempt)?;
        if smallest.passes() {
            return Ok((among[0], smallest));
        }
        let (mut failing, mut passing) = (0, among.len() - 1);
        let largest = self.attempt(among[passing], attempt)?;
        if !largest.passes() {
            // Where size makes no difference to the miss, a large part would only mislead.
            return Ok((among[if largest.shortfall < smallest.shortfall - 1e-9 { passing } else { 0 }], largest));
        }
        while passing - failing > 1 {
            let middle = (failing + passing) / 2;
            *(if self.attempt(among[middle], attempt)?.passes() { &mut passing } else { &mut failing }) = middle;
        }
        Ok((among[passing], largest))
    }
}

/// Sizes rise, and options come in the order in which they are tried.
fn after<'a>(held: f64, among: &'a [f64], input: &Input) -> &'a [f64] {
    let first = match input.domain {
        Domain::Number => among.partition_point(|size| *size <= held),
        _ => among.iter().position(|place| *place == held).map_or(0, |at| at + 1),
    };
    &among[first..]
}
