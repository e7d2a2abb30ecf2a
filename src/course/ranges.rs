//! The values that one input takes from student to student.

use crate::calc::field::{self, Field, Problem, Value, entry_text};
use crate::calc::unit::Unit;
use crate::calc::{Input, Kind, Locale, parse};
use crate::text::{Language, Text, number, tr};
use serde::{Deserialize, Serialize};

const MOST_STEPS: f64 = 10_000.0;
/// Rounding noise must not cost a range its last value.
const NOISE: f64 = 1e-9;

static NOT_RISING: Text = tr!("This must be more than the lowest value.");
static BAD_STEP: Text = tr!("Enter a step above zero that fits between the two values, at most 10 000 times.");
static NOT_WHOLE: Text = tr!("The step must be a whole number.");

/// As the lecturer typed it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Range {
    pub from: String,
    pub to: String,
    pub step: String,
}

/// What is wrong with `from`, `to` and `step`.
pub(crate) type Problems = [Option<Problem>; 3];

/// A range that has been read. Its numbers are of `unit`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Values {
    first: f64,
    step: f64,
    pub count: u64,
    unit: &'static Unit,
}

impl Values {
    pub fn entry(&self, place: u64) -> String {
        entry_text(self.first + place as f64 * self.step, self.unit.symbol, Language::English)
    }
}

impl Range {
    /// Round numbers, about a fifth either side of the field's value and within its limits.
    pub fn around(field: &Field, locale: Locale) -> Range {
        let kind = field.input.term.kind;
        let typed = field.entry.as_deref().or(field.default);
        let unit = typed.and_then(|entry| parse::quantity(entry, kind).ok()?.unit).unwrap_or(locale.unit(kind));
        let (least, most) = field.input.limits();
        let (least, most) = (least / unit.scale, most / unit.scale);
        let value = if let Some(Value::Number(value)) = field.value() { value / unit.scale } else { least };
        let reach = if value == 0.0 { 0.1 * (most - least) } else { 0.2 * value.abs() };
        let step = libm::pow(10.0, libm::floor(libm::log10(reach / 4.0) + NOISE));
        let step = if kind == Kind::Count { step.max(1.0) } else { step };
        let reach = reach.max(step);
        let from = libm::ceil((value - reach).max(least) / step - NOISE) * step;
        let to = libm::floor((value + reach).min(most) / step + NOISE) * step;
        let [from, to, step] = [from, to, step].map(|number| entry_text(number, unit.symbol, locale.language));
        Range { from, to, step }
    }

    pub fn values(&self, input: &Input) -> Result<Values, Problems> {
        let kind = input.term.kind;
        let end = |text: &str| match field::read(text, input)? {
            Value::Number(value) => Ok(value),
            _ => Err(Problem::OutOfRange),
        };
        let (from, to) = match (end(&self.from), end(&self.to)) {
            (Ok(from), Ok(to)) if to > from => (from, to),
            (Ok(_), Ok(_)) => return Err([None, Some(Problem::Refused(&NOT_RISING)), None]),
            (from, to) => return Err([from.err(), to.err(), None]),
        };
        let bad_step = |reason| [None, None, Some(Problem::Refused(reason))];
        let unit = parse::quantity(&self.from, kind).ok().and_then(|typed| typed.unit).unwrap_or(kind.bare_unit());
        let typed = parse::quantity(&self.step, kind).map_err(|_| bad_step(&BAD_STEP))?;
        let step = typed.number * typed.unit.unwrap_or(unit).scale;
        let steps = libm::floor((to - from) / step + NOISE);
        if !(1.0..=MOST_STEPS).contains(&steps) {
            return Err(bad_step(&BAD_STEP));
        }
        if kind == Kind::Count && step.fract() != 0.0 {
            return Err(bad_step(&NOT_WHOLE));
        }
        let [first, step] = [from, step].map(|value| number::rounded(value / unit.scale, 12));
        Ok(Values { first, step, count: steps as u64 + 1, unit })
    }
}
