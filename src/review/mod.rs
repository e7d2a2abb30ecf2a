//! Checking a hand calculation against the sheet, step by step.

mod answer;
mod drift;
mod formula;
mod side;
mod single;
mod slips;

pub(crate) use formula::parts_of;
pub(crate) use single::{Figure, compare_one};
pub use slips::{Cause, Slip};

use crate::calc::parse::Unreadable;
use crate::calc::replay::Replay;
use crate::calc::sheet::{Origin, Step};
use crate::calc::{Entries, Message, Sheet, message};
use crate::text::{Text, excerpt, tr};
use answer::Answer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Agreement {
    Agrees,
    /// Right, given the user's own earlier wrong figure.
    Follows,
    Differs,
}

impl Agreement {
    pub fn code(self) -> &'static str {
        match self {
            Agreement::Agrees => "agrees",
            Agreement::Follows => "follows",
            Agreement::Differs => "differs",
        }
    }

    pub fn name(self) -> Text {
        match self {
            Agreement::Agrees => tr!("Agrees"),
            Agreement::Follows => tr!("Follows from an earlier slip"),
            Agreement::Differs => tr!("Differs"),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    /// Its place in the sheet's steps.
    pub step: usize,
    pub mine: f64,
    pub agreement: Agreement,
    /// The likeliest first. Empty where no rule fits.
    pub causes: Vec<Cause>,
    /// Whether the figure makes the machine look better than it is. None where that cannot be told.
    pub is_unsafe: Option<bool>,
}

impl Comparison {
    /// With `is_unsafe` found. That works the whole sheet twice, which marking a class can do without.
    pub(crate) fn with_side(self, sheet: &Sheet) -> Comparison {
        let is_wrong = self.agreement != Agreement::Agrees;
        Comparison { is_unsafe: is_wrong.then(|| side::is_unsafe(sheet, self.step, self.mine)).flatten(), ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Review {
    /// In the order of the working.
    pub comparisons: Vec<Comparison>,
    /// Answers that could not be compared, by id.
    pub unread: Vec<(String, Message)>,
}

/// Whether a student is asked for this step's result: it is worked out, not given or looked up.
pub fn is_exercise(sheet: &Sheet, step: &Step) -> bool {
    matches!(step.origin, Origin::Formula(formula) if sheet.is_worked(formula)) && step.value.is_ok()
}

impl Review {
    pub fn of(sheet: &Sheet, mine: &Entries) -> Review {
        let mut review = Review::default();
        if mine.is_empty() {
            return review;
        }
        for id in mine.keys().filter(|id| sheet.step(id).is_none()) {
            let message = message!("This design has no step “{0}”.", excerpt(id).as_str());
            review.unread.push((id.clone(), message));
        }
        // Every figure of the user's, and only those that are wrong.
        let (mut theirs, mut wrong) = (Replay::new(sheet), Replay::new(sheet));
        for (place, step) in sheet.steps.iter().enumerate() {
            let id = step.id.to_string();
            let Some(text) = mine.get(&id).filter(|text| !text.trim().is_empty()) else { continue };
            let answer = Answer::read(text, step).map_err(why_unreadable);
            match answer.and_then(|answer| compare(sheet, place, &answer, &theirs, &wrong).ok_or(TOO_COARSE)) {
                Ok(comparison) => {
                    theirs.replace(place, comparison.mine);
                    if comparison.agreement != Agreement::Agrees {
                        wrong.replace(place, comparison.mine);
                    }
                    review.comparisons.push(comparison.with_side(sheet));
                }
                Err(reason) => review.unread.push((id, reason.into())),
            }
        }
        review
    }

    pub fn of_step(&self, step: usize) -> Option<&Comparison> {
        self.comparisons.iter().find(|comparison| comparison.step == step)
    }

    pub fn count(&self, agreement: Agreement) -> usize {
        self.comparisons.iter().filter(|comparison| comparison.agreement == agreement).count()
    }

    pub fn first_slip(&self) -> Option<&Comparison> {
        self.comparisons.iter().find(|comparison| comparison.agreement == Agreement::Differs)
    }
}

const TOO_COARSE: Text = tr!("This is rounded too far to be checked. Give at least three digits.");

fn why_unreadable(problem: Unreadable) -> Text {
    match problem {
        Unreadable::WrongUnit => tr!("That unit does not fit here."),
        _ => tr!("This is not a number."),
    }
}

/// `None` if the answer has too few digits to tell.
fn compare(sheet: &Sheet, place: usize, answer: &Answer, theirs: &Replay, wrong: &Replay) -> Option<Comparison> {
    let (step, plain) = (&sheet.steps[place], Replay::new(sheet));
    let ours = [step.value.ok(), plain.with_school_pi().formula(place)];
    let from_theirs = [theirs.formula(place), theirs.with_school_pi().formula(place)];
    let from_wrong = [wrong.formula(place)];
    let is_size = sheet.may_be_rounded_up(step);
    let falls_short = |value: f64| is_size && answer.is_rounded_down_from(value);
    let fits = |values: &[Option<f64>]| {
        let is_raised = |value: f64| is_size && answer.is_rounded_up_from(value, step.term.kind);
        values
            .iter()
            .flatten()
            .any(|value| (answer.miss(*value).is_some() && !falls_short(*value)) || is_raised(*value))
    };
    // Without an earlier slip, only the rounding of earlier figures has moved theirs.
    let has_no_slip = wrong.formula(place) == plain.formula(place);
    let right_values = || [ours, from_theirs].into_iter().flatten().flatten();
    let (agreement, causes) = if fits(&ours) || (fits(&from_theirs) && has_no_slip) {
        (Agreement::Agrees, Vec::new())
    } else if fits(&from_theirs) || fits(&from_wrong) {
        (Agreement::Follows, Vec::new())
    } else if right_values().any(falls_short) {
        (Agreement::Differs, Vec::new())
    } else if right_values().any(|value| answer.is_rounding_of(value)) {
        return None;
    } else {
        (Agreement::Differs, slips::explain(theirs, place, answer))
    };
    Some(Comparison { step: place, mine: answer.value, agreement, causes, is_unsafe: None })
}
