//! One answer, compared on its own.

use super::answer::Answer;
use super::drift::drift;
use super::{Agreement, Comparison, TOO_COARSE, compare, why_unreadable};
use crate::calc::Sheet;
use crate::calc::replay::Replay;
use crate::text::Text;

/// An earlier figure that the user has gone on with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Figure {
    /// Its place in the sheet's steps.
    pub place: usize,
    pub value: f64,
    pub is_wrong: bool,
}

/// Or else why the answer cannot be compared. Its side is left for [`Comparison::with_side`].
pub(crate) fn compare_one(sheet: &Sheet, place: usize, text: &str, earlier: &[Figure]) -> Result<Comparison, Text> {
    let answer = Answer::read(text, &sheet.steps[place]).map_err(why_unreadable)?;
    let [mut theirs, mut wrong, mut right] = [(); 3].map(|()| Replay::new(sheet));
    for figure in earlier {
        theirs.replace(figure.place, figure.value);
        if figure.is_wrong { &mut wrong } else { &mut right }.replace(figure.place, figure.value);
    }
    let strictly = compare(sheet, place, &answer, &theirs, &wrong);
    if strictly.as_ref().is_some_and(|comparison| comparison.agreement != Agreement::Differs) {
        return strictly.ok_or(TOO_COARSE);
    }
    // A wrong figure must not widen the tolerance.
    let (step, drift) = (&sheet.steps[place], drift(&right, place));
    let falls_short = |value: f64| sheet.may_be_rounded_up(step) && answer.is_rounded_down_from(value);
    let fits = |value: Option<f64>| value.is_some_and(|value| answer.is_within(drift, value) && !falls_short(value));
    let agreement = if fits(step.value.ok()) || fits(right.formula(place)) {
        Agreement::Agrees
    } else if fits(theirs.formula(place)) {
        Agreement::Follows
    } else {
        return strictly.ok_or(TOO_COARSE);
    };
    Ok(Comparison { step: place, mine: answer.value, agreement, causes: Vec::new(), is_unsafe: None })
}
