//! The student's page in a course, which says who the student is, keeps the answers and takes the score.

use super::course::Course;
use super::hand_in;
use super::paper::{Heading, Paper};
use super::sending::Sending;
use super::work::Work;
use crate::course::scorm::{Mode, Visit};
use crate::course::{Attempt, Exercise};
use crate::web::prelude::*;

const SAVE_FILE: Text = tr!("Save file");

#[component]
pub fn InCourse(exercise: Exercise, course: Course) -> impl IntoView {
    let app = use_app();
    let visit = Visit::begin(&exercise, |name| course.get(name));
    let work = Work::new(Signal::stored(exercise), visit.attempt.clone());
    let (mode, earlier) = (visit.mode, visit.other_versions.first().cloned());
    let sending = Sending::start(course, visit, work);
    let not_graded = match mode {
        Mode::ForCredit => None,
        Mode::Preview => Some(tr!("This is a preview. Nothing is recorded, and your own numbers may differ.")),
        Mode::Review => {
            Some(tr!("The course gives no credit for this visit, so new answers are not recorded. For a new mark, \
             ask your lecturer for a new attempt."))
        }
    };
    let kept = tr!("Your answers and score go to the course as you work. If its grade differs, send your lecturer \
                    the file.");
    let is_sent = move || mode == Mode::ForCredit && sending.unsent() == 0;
    let save = move || hand_in::save(app, work, &work.attempt.read_untracked());
    view! {
        <Heading work />
        {not_graded.map(|words| view! { <p class="callout caution not-graded">{app.say(words)}</p> })}
        {earlier.map(|earlier| view! { <OtherVersion work earlier mode /> })}
        <Paper work>
            <Show when=move || mode != Mode::Preview><Button label=app.say(SAVE_FILE) on_press=save /></Show>
        </Paper>
        <Show when=is_sent><p class="aside">{app.say(kept)}</p></Show>
        <Show when=move || sending.unsent() != 0><Unsent work sending /></Show>
    }
}

#[component]
fn Unsent(work: Work, sending: Sending) -> impl IntoView {
    let app = use_app();
    let words = tr!("Answers that have not reached the course: {0}. Keep this page open until you are online, or \
                     save the file and send it to your lecturer.");
    let save = move || hand_in::save(app, work, &work.attempt.read_untracked());
    view! {
        <div class="callout caution stack unkept" role="alert">
            <p>{move || app.fill(words, &[&sending.unsent().to_string()])}</p>
            <div class="row">
                <Button label=app.say(tr!("Send again")) on_press=move || sending.repeat() />
                <Button label=app.say(SAVE_FILE) on_press=save />
            </div>
        </div>
    }
}

#[component]
fn OtherVersion(work: Work, earlier: Attempt, mode: Mode) -> impl IntoView {
    let app = use_app();
    let held = tr!("The course also holds your answers to another version of this exercise.");
    let stands = tr!("That version's mark stands until your first answer here.");
    let is_standing = move || mode == Mode::ForCredit && !work.attempt.read().has_begun();
    view! {
        <div class="callout stack other-version">
            <p>{app.say(held)}" "{move || is_standing().then(|| app.say(stands))}</p>
            <div class="row">
                <Button label=app.say(tr!("Save those answers")) on_press=move || hand_in::save(app, work, &earlier) />
            </div>
        </div>
    }
}
