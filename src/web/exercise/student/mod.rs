//! The student's page: the question, the givens, the answers, and handing in.

mod course;
mod hand_in;
mod in_course;
pub mod keeping;
mod paper;
mod question;
mod sending;
mod sign_in;
mod work;

pub use paper::{Heading, Paper};
pub use work::Work;

use super::frame::Frame;
use super::place;
use crate::course::Exercise;
use crate::web::prelude::*;
use course::Course;
use hand_in::HandIn;
use in_course::InCourse;
use sign_in::{SignIn, Student};

#[component]
pub fn StudentScreen(exercise: Exercise) -> impl IntoView {
    let app = use_app();
    let title = exercise.name(app.locale());
    let body = match place::is_packaged().then(Course::find).flatten() {
        Some(course) => view! { <InCourse exercise course /> }.into_any(),
        None => view! { <OnOwn exercise /> }.into_any(),
    };
    view! { <Frame title class="narrow">{body}</Frame> }
}

#[component]
fn OnOwn(exercise: Exercise) -> impl IntoView {
    let app = use_app();
    let work = Work::new(Signal::stored(exercise.clone()), keeping::last_attempt(&exercise));
    let is_signing_in = RwSignal::new(work.attempt.read_untracked().number.is_empty());
    let is_kept = keeping::follow(work);
    let not_kept = match place::is_packaged() {
        true => tr!("No gradebook was found, so your answers are not saved. Hand them in before you leave."),
        false => tr!("This page cannot save your answers. Hand them in before you leave."),
    };
    view! {
        <Heading work />
        <Show when=move || !is_signing_in.get() fallback=move || view! { <SignIn work is_open=is_signing_in /> }>
            <Student work is_signing_in />
            <Show when=move || !is_kept.get()><p class="callout caution">{app.say(not_kept)}</p></Show>
            <Paper work><HandIn work /></Paper>
        </Show>
    }
}
