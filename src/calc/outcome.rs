//! All that a trial keeps.

use super::check::{Judgement, Rule, Verdict};
use super::expr::Gap;

/// A size that rules out an entry is a worse miss than any check gives, even one that gave up.
const SHORTFALL_OF_A_REFUSAL: f64 = 1e6;

/// How the checks of a trial came out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outcome {
    /// Zero when every check passed; it grows with the number of misses and their size.
    pub(super) shortfall: f64,
    pub(super) worst: Option<(&'static Rule, f64)>,
    pub(super) failed: bool,
    pub(super) bad_input: Option<Gap>,
    /// Set while the trial runs work whose checks it does not answer for.
    pub(super) is_aside: bool,
    /// Whether a typed value that it read is not the automatic one.
    pub(crate) departs: bool,
}

impl Outcome {
    pub(super) fn include(&mut self, rule: &'static Rule, judgement: Judgement) {
        let miss = self.miss(judgement);
        if miss > self.worst.map_or(0.0, |(_, worst)| worst) {
            self.worst = Some((rule, miss));
        }
    }

    /// Gives the size of the miss.
    pub(super) fn miss(&mut self, judgement: Judgement) -> f64 {
        let miss = match judgement.verdict {
            Verdict::Pass => return 0.0,
            Verdict::NotEvaluable => 0.5,
            Verdict::Fail => 1.0 + libm::log(judgement.utilisation.unwrap_or(100.0)),
        };
        self.shortfall += miss;
        self.failed |= judgement.verdict == Verdict::Fail;
        if let Some(gap @ Gap::Input(_)) = judgement.gap {
            self.bad_input = Some(gap);
        }
        miss
    }

    pub(super) fn refuse(&mut self) {
        self.shortfall += SHORTFALL_OF_A_REFUSAL;
    }

    pub fn verdict(&self) -> Verdict {
        match (self.passes(), self.failed) {
            (true, _) => Verdict::Pass,
            (false, true) => Verdict::Fail,
            (false, false) => Verdict::NotEvaluable,
        }
    }

    pub fn passes(&self) -> bool {
        self.shortfall == 0.0
    }
}
