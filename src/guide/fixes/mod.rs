//! Fixes for a failing project. Each one was calculated, and is offered only if it did what it says.

mod conceding;
mod failing;
mod proposal;
mod releasing;
mod trying;
mod wording;

use crate::calc::{Entries, Sheet, Verdict};
use crate::machines::guides;
use conceding::Conceding;
use failing::{Failing, Tactic, may_be_negotiated, may_be_released};
pub(crate) use proposal::Fix;
use releasing::Releasing;
use std::collections::VecDeque;
use trying::Trying;

/// More ways to mend the design than these would only be a list to read.
const MOST_DESIGN_FIXES: usize = 4;

/// Each call of `next` makes at most one whole calculation, so an app can search between keystrokes.
///
/// Fixes of the whole design come first, then those that mend only some stages, then changes to the job.
pub(crate) struct FixSearch {
    failing: Failing,
    of_the_design: VecDeque<Box<dyn Tactic>>,
    of_the_job: VecDeque<Box<dyn Tactic>>,
    /// Fixes of some stages only, which wait for those of the whole.
    partial: VecDeque<Fix>,
    offered: Vec<Fix>,
}

impl FixSearch {
    pub fn new(sheet: &Sheet, entries: &Entries) -> FixSearch {
        let failing = Failing::new(sheet, entries);
        let (mut of_the_design, mut of_the_job) = (VecDeque::new(), VecDeque::new());
        if sheet.verdict() == Verdict::Fail && !guides::describes_what_exists(sheet) {
            let remedies = failing::remedies(sheet);
            of_the_design.extend(remedies.iter().filter_map(|field| Trying::release(field)).map(boxed));
            of_the_design.extend(Releasing::new(&failing, &remedies, may_be_released).map(boxed));
            of_the_design.extend(remedies.iter().filter_map(|field| Trying::alternatives(field)).map(boxed));
            if sheet.fields.iter().any(|field| field.input.brief && may_be_negotiated(field)) {
                of_the_job.extend(Releasing::new(&failing, &remedies, may_be_negotiated).map(boxed));
            }
            let concessions = guides::guide_of(sheet.wizard).into_iter().flat_map(|guide| guide.concessions);
            of_the_job.extend(concessions.filter_map(|concession| Conceding::new(sheet, concession)).map(boxed));
        }
        FixSearch { failing, of_the_design, of_the_job, partial: VecDeque::new(), offered: Vec::new() }
    }

    fn offer(&mut self, fix: Fix) -> Option<Fix> {
        let repeats = |earlier: &Fix| {
            earlier.changes.iter().all(|change| fix.changes.contains(change))
                || earlier.label == fix.label
                || (!fix.passes && fix.mends.iter().all(|stage| earlier.mends.contains(stage)) && !earlier.passes)
        };
        if self.offered.iter().any(repeats) {
            return None;
        }
        self.offered.push(fix.clone());
        if self.offered.len() >= MOST_DESIGN_FIXES {
            self.of_the_design.clear();
            self.partial.clear();
        }
        Some(fix)
    }
}

fn boxed(tactic: impl Tactic + 'static) -> Box<dyn Tactic> {
    Box::new(tactic)
}

/// Takes the first tactic one calculation further, and gives its fix once it has finished.
fn advance(tactics: &mut VecDeque<Box<dyn Tactic>>, failing: &Failing) -> Option<Fix> {
    let tactic = tactics.front_mut()?;
    if let Some(changes) = tactic.proposal() {
        tactic.learn(failing, &failing.calculate(&changes));
    }
    if tactic.proposal().is_some() { None } else { tactics.pop_front()?.found() }
}

impl Iterator for FixSearch {
    /// None while the search goes on with nothing new to offer.
    type Item = Option<Fix>;

    fn next(&mut self) -> Option<Option<Fix>> {
        let fix = if !self.of_the_design.is_empty() {
            match advance(&mut self.of_the_design, &self.failing) {
                Some(fix) if !fix.passes => {
                    self.partial.push_back(fix);
                    None
                }
                whole => whole,
            }
        } else if !self.partial.is_empty() {
            self.partial.pop_front()
        } else if !self.of_the_job.is_empty() {
            advance(&mut self.of_the_job, &self.failing).filter(|fix| fix.passes && fix.changes_job)
        } else {
            return None;
        };
        Some(fix.and_then(|fix| self.offer(fix)))
    }
}
