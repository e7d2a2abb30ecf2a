//! How far a value would have to be wrong to change a check's verdict, found by replaying the sheet's formulas.

use crate::calc::check::Check;
use crate::calc::replay::Replay;
use crate::calc::{Expr, Sheet};
use crate::steps::checks::is_set_to_its_limit;

/// The share by which the value is raised.
const NUDGE: f64 = 0.01;
/// A check that moves by less than this share of the nudge does not feel it.
const LEAST_RESPONSE: f64 = 0.01;
/// Stands in for the margin of a size that was set to its limit, and so has none by design.
const MARGIN_OF_A_SETTING: f64 = 0.05;

/// A sheet's results with one of them a little greater, and every size as it is.
pub(super) struct Nudged<'a>(Replay<'a>);

impl<'a> Nudged<'a> {
    pub fn at(sheet: &'a Sheet, place: usize) -> Nudged<'a> {
        let mut replay = Replay::new(sheet);
        replay.replace(place, sheet.steps[place].value.unwrap_or(f64::NAN) * (1.0 + NUDGE));
        Nudged(replay)
    }

    /// The error in the value, as a share of it, that would bring this check to its limit. None if none would.
    pub fn error_to_limit(&self, check: &Check) -> Option<f64> {
        let sheet = self.0.sheet;
        let growth = |side: Expr| Some(self.0.value(side) / sheet.node(side).value.ok()?);
        let response = (growth(check.condition.value)? / growth(check.condition.limit)? - 1.0).abs() / NUDGE;
        let margin = libm::log(check.utilisation?).abs();
        let margin = if is_set_to_its_limit(sheet, check) { margin.max(MARGIN_OF_A_SETTING) } else { margin };
        (response > LEAST_RESPONSE).then_some(margin / response)
    }
}
