//! Getting each answer to the course, over a connection that comes and goes.

use super::course::Course;
use super::work::Work;
use crate::course::scorm::{Mode, Visit};
use crate::web::browser::page;
use leptos::ev;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Sending {
    course: Course,
    visit: StoredValue<Visit>,
    work: Work,
    /// How many of the answers the course had at the last commit that did not fail.
    taken: RwSignal<usize>,
    has_failed: RwSignal<bool>,
}

impl Sending {
    /// Sends each change, and ends the session when the page is left.
    pub fn start(course: Course, visit: Visit, work: Work) -> Sending {
        let (taken, has_failed) = (RwSignal::new(visit.attempt.answers.len()), RwSignal::new(false));
        let sending = Sending { course, visit: StoredValue::new(visit), work, taken, has_failed };
        Effect::new(move || {
            work.attempt.track();
            sending.send(has_failed.get_untracked());
        });
        page::listen("online", move |_| sending.repeat());
        // A phone may close a hidden page without a word.
        page::listen("visibilitychange", move |_| {
            if document().hidden() {
                sending.repeat();
            }
        });
        page::listen("pagehide", move |_| {
            sending.repeat();
            course.finish();
        });
        let leaving = window_event_listener(ev::beforeunload, move |event| {
            if untrack(|| sending.unsent()) > 0 {
                event.prevent_default();
            }
        });
        on_cleanup(move || leaving.remove());
        sending
    }

    fn is_for_credit(self) -> bool {
        self.visit.read_value().mode == Mode::ForCredit
    }

    fn send(self, is_again: bool) {
        let (attempt, marking) = (self.work.attempt.get_untracked(), self.work.marking.get_untracked());
        let values = self.visit.read_value().record(&attempt, &marking);
        let is_taken = values.is_some_and(|values| match is_again && self.is_for_credit() {
            true => self.course.commit_again(&values),
            false => self.course.commit(&values),
        });
        self.has_failed.set(!is_taken);
        if is_taken {
            self.taken.set(attempt.answers.len());
        }
    }

    /// Any commit of this visit may have been lost with no sign of it.
    pub fn repeat(self) {
        if self.has_failed.get_untracked() || *self.work.attempt.read_untracked() != self.visit.read_value().attempt {
            self.send(true);
        }
    }

    /// How many answers are known to be in doubt.
    pub fn unsent(self) -> usize {
        let since = self.work.attempt.read().answers.len().saturating_sub(self.taken.get());
        if self.has_failed.get() && self.is_for_credit() { since } else { 0 }
    }
}
