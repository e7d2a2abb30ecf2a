//! Checking a hand calculation against the sheet, step by step.

mod answer;
mod replay;
mod side;
mod slips;

pub use slips::{Cause, Slip};

use crate::calc::parse::Unreadable;
use crate::calc::sheet::{Origin, Step};
use crate::calc::{Entries, Message, Sheet};
use crate::say;
use crate::text::{Text, excerpt, t};
use answer::Answer;
use replay::Replay;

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
            Agreement::Agrees => t!("Agrees", "Sesuai"),
            Agreement::Follows => t!("Follows from an earlier slip", "Terbawa kesalahan sebelumnya"),
            Agreement::Differs => t!("Differs", "Berbeda"),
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
            let message = say!(
                "This design has no step “{0}”.",
                "Rancangan ini tidak memiliki langkah “{0}”.",
                excerpt(id).as_str()
            );
            review.unread.push((id.clone(), message));
        }
        // Every figure of the user's, and only those that are wrong.
        let (mut theirs, mut wrong) = (Replay::new(sheet), Replay::new(sheet));
        for (place, step) in sheet.steps.iter().enumerate() {
            let id = step.id.to_string();
            let Some(text) = mine.get(&id).filter(|text| !text.trim().is_empty()) else { continue };
            match Answer::read(text, step) {
                Ok(answer) => {
                    let comparison = compare(sheet, place, &answer, &theirs, &wrong);
                    theirs.replace(place, comparison.mine);
                    if comparison.agreement != Agreement::Agrees {
                        wrong.replace(place, comparison.mine);
                    }
                    review.comparisons.push(comparison);
                }
                Err(Unreadable::WrongUnit) => {
                    review.unread.push((id, t!("That unit does not fit here.", "Satuan itu tidak sesuai.").into()))
                }
                Err(_) => review.unread.push((id, t!("This is not a number.", "Ini bukan angka.").into())),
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

fn compare(sheet: &Sheet, place: usize, answer: &Answer, theirs: &Replay, wrong: &Replay) -> Comparison {
    let ours = sheet.steps[place].value.ok();
    let fits = |value: Option<f64>| value.is_some_and(|value| answer.miss(value).is_some());
    let follows = fits(theirs.formula(place)) || fits(theirs.with_school_pi().formula(place));
    let agreement = if fits(ours) || fits(Replay::new(sheet).with_school_pi().formula(place)) {
        Agreement::Agrees
    } else if follows && wrong.formula(place) == Replay::new(sheet).formula(place) {
        // Only the rounding of earlier figures has moved it.
        Agreement::Agrees
    } else if follows || fits(wrong.formula(place)) {
        Agreement::Follows
    } else {
        Agreement::Differs
    };
    let causes = if agreement == Agreement::Differs { slips::explain(theirs, place, answer) } else { Vec::new() };
    let is_unsafe = if agreement == Agreement::Agrees { None } else { side::is_unsafe(sheet, place, answer.value) };
    Comparison { step: place, mine: answer.value, agreement, causes, is_unsafe }
}
