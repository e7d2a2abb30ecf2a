//! How far a result moves when the steps before it are rounded. A small difference of large figures moves far.

use super::formula::parts_of;
use crate::calc::expr::Op;
use crate::calc::replay::Replay;
use crate::calc::sheet::{Origin, Step};
use crate::calc::{Sheet, Units};
use crate::text::number;
use std::collections::BTreeSet;

/// The most that the result at `place` moves, if each worked step before it is rounded as a solution prints it.
pub(super) fn drift(replay: &Replay, place: usize) -> f64 {
    let Some(unmoved) = replay.formula(place) else { return 0.0 };
    let moved_by = |earlier: usize| {
        let (value, rounding) = (replay.result(earlier), rounding(&replay.sheet.steps[earlier]));
        let results = [-rounding, rounding].map(|by| replay.with(earlier, value + by).formula(place));
        results.into_iter().flatten().map(|moved| (moved - unmoved).abs()).fold(0.0, f64::max)
    };
    worked_steps_before(replay.sheet, place).into_iter().map(moved_by).sum()
}

/// Half of its last printed digit, in the units where that is most. Nothing where those digits are all that it has.
fn rounding(step: &Step) -> f64 {
    let digits = step.term.kind.digits();
    let in_units = |units: Units| {
        let scale = step.term.kind.unit(units).scale;
        let shown = step.value.unwrap_or_default().abs() / scale;
        match (number::rounded(shown, digits) - shown).abs() <= 1e-9 * shown {
            true => 0.0,
            false => 0.5 * scale * libm::pow(10.0, libm::floor(libm::log10(shown)) + 1.0 - digits as f64),
        }
    };
    Units::ALL.into_iter().map(in_units).fold(0.0, f64::max)
}

fn worked_steps_before(sheet: &Sheet, place: usize) -> BTreeSet<usize> {
    let formula_of = |place: usize| match sheet.steps[place].origin {
        Origin::Formula(formula) if sheet.is_worked(formula) => Some(formula),
        _ => None,
    };
    let (mut found, mut waiting) = (BTreeSet::new(), Vec::from_iter(formula_of(place)));
    while let Some(formula) = waiting.pop() {
        for part in parts_of(sheet, formula) {
            if let Op::Named(_, earlier) = sheet.node(part).op
                && let Some(formula) = formula_of(earlier)
                && found.insert(earlier)
            {
                waiting.push(formula);
            }
        }
    }
    found
}
