//! Lessening the job: the greatest round load or speed at which the design passes as it is.

use super::failing::{Failing, Tactic};
use super::proposal::{Change, Fix};
use crate::calc::field::entry_text;
use crate::calc::unit::Unit;
use crate::calc::{Argument, Kind, Message, Sheet};
use crate::steps::outline::Concession;
use crate::steps::reading::{mass_unit, number, rounded_down};
use crate::text::Language;

/// A machine for less than this share of the job is another machine.
const LEAST_SHARE: f64 = 0.2;

/// Halves the range of values left. Whatever it offers was itself calculated, even where less is not always easier.
pub(super) struct Conceding {
    concession: &'static Concession,
    kind: Kind,
    /// Greatest first.
    untried: Vec<f64>,
    found: Option<Fix>,
}

impl Conceding {
    pub fn new(sheet: &Sheet, concession: &'static Concession) -> Option<Conceding> {
        let kind = sheet.field(&concession.id.text()).filter(|field| field.given.is_some())?.input.term.kind;
        let scale = kind.bare_unit().scale;
        let asked = number(sheet, concession.id)? / scale;
        let next_below = |value: &f64| {
            let below = rounded_down(value * 0.999, 2);
            Some(if kind == Kind::Count { libm::floor(below) } else { below })
        };
        let values = std::iter::successors(next_below(&asked), next_below);
        let untried = values.take_while(|value| *value > LEAST_SHARE * asked).map(|value| value * scale).collect();
        Some(Conceding { concession, kind, untried, found: None })
    }

    fn middle(&self) -> usize {
        self.untried.len() / 2
    }

    fn unit(&self, value: f64) -> &'static Unit {
        if self.kind == Kind::Mass { mass_unit(value) } else { self.kind.bare_unit() }
    }

    fn as_concession(&self, fix: Fix, value: f64) -> Fix {
        let value = match self.kind {
            Kind::Mass => Argument::InUnit(Some(value), self.unit(value)),
            kind => Argument::Quantity(Some(value), kind),
        };
        let label = Message { text: self.concession.label, arguments: vec![value] };
        Fix { label, ..fix }
    }
}

impl Tactic for Conceding {
    fn proposal(&self) -> Option<Vec<Change>> {
        let value = *self.untried.get(self.middle())?;
        let entry = entry_text(value / self.unit(value).scale, self.unit(value).symbol, Language::English);
        Some(vec![Change { id: self.concession.id.to_string(), entry: Some(entry) }])
    }

    fn learn(&mut self, failing: &Failing, after: &Sheet) {
        let middle = self.middle();
        let fix = self.proposal().and_then(|changes| failing.judge(changes, after));
        if let Some(fix) = fix.filter(|fix| fix.passes) {
            self.found = Some(self.as_concession(fix, self.untried[middle]));
            self.untried.truncate(middle);
        } else {
            self.untried.drain(..=middle);
        }
    }

    fn found(&self) -> Option<Fix> {
        self.found.clone()
    }
}
