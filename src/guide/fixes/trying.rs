//! Changing one input: back to automatic, or to each of a few other values in turn.

use super::failing::{Failing, Tactic, may_be_released};
use super::proposal::{Change, Fix};
use crate::calc::Id;
use crate::calc::field::{self, Field, Value};
use crate::calc::{Sheet, Verdict};
use crate::rope::construction::grade;
use crate::rope::winding::{drum, traction_sheave};
use crate::rope::{reeving, wire_rope};
use std::collections::VecDeque;

/// The values that an input is commonly given, smallest first.
struct Ladder {
    id: Id,
    rungs: &'static [&'static str],
}

static LADDERS: &[Ladder] = &[
    Ladder { id: reeving::RATIO.id(), rungs: &["2", "3", "4", "5", "6"] },
    Ladder { id: wire_rope::COUNT.id(), rungs: &["2", "3", "4", "5", "6", "8", "10", "12"] },
    Ladder { id: grade::GRADE.id(), rungs: &["1570 MPa", "1770 MPa", "1960 MPa"] },
    Ladder { id: drum::LAYERS.id(), rungs: &["2", "3", "4"] },
    Ladder { id: traction_sheave::ANGLE.id(), rungs: &["35 deg", "40 deg", "45 deg", "50 deg"] },
];

/// Keeps the first entry that makes the project pass, or else the first that mends a stage.
pub(super) struct Trying {
    id: String,
    entries: VecDeque<Option<String>>,
    found: Option<Fix>,
}

impl Trying {
    pub fn release(field: &Field) -> Option<Trying> {
        may_be_released(field).then(|| Trying::of(field, [None].into()))
    }

    pub fn alternatives(field: &Field) -> Option<Trying> {
        let entries: Vec<&str> = match field.value()? {
            // The options of an automatic input have been searched already.
            Value::Choice(chosen) if field.default.is_some() => {
                let others = field.input.choices().into_iter().enumerate().filter(|(place, _)| place != chosen);
                others.map(|(_, choice)| choice.id).collect()
            }
            Value::Number(present) => {
                let is_larger =
                    |rung: &&str| matches!(field::read(rung, field.input), Ok(Value::Number(rung)) if rung > *present);
                LADDERS
                    .iter()
                    .find(|ladder| field.id.is_like(ladder.id))?
                    .rungs
                    .iter()
                    .copied()
                    .filter(is_larger)
                    .collect()
            }
            _ => return None,
        };
        Some(Trying::of(field, entries.into_iter().map(|entry| Some(entry.into())).collect()))
    }

    fn of(field: &Field, entries: VecDeque<Option<String>>) -> Trying {
        Trying { id: field.id.to_string(), entries, found: None }
    }
}

impl Tactic for Trying {
    fn proposal(&self) -> Option<Vec<Change>> {
        Some(vec![Change { id: self.id.clone(), entry: self.entries.front()?.clone() }])
    }

    fn learn(&mut self, failing: &Failing, after: &Sheet) {
        let fix = self.proposal().and_then(|changes| failing.judge(changes, after));
        self.entries.pop_front();
        if fix.is_some() && after.verdict() == Verdict::Pass {
            self.entries.clear();
            self.found = fix;
        } else if self.found.is_none() {
            self.found = fix;
        }
    }

    fn found(&self) -> Option<Fix> {
        self.found.clone()
    }
}
