//! The answers as a link or a file, for the student to send.

use super::work::Work;
use crate::course::{Attempt, Route};
use crate::web::exercise::frame::save_json;
use crate::web::exercise::place;
use crate::web::prelude::*;
use crate::web::shell::Copyable;

const HAND_IN: Text = tr!("Hand in");
const OPENER: &str = "hand-in";

pub fn save(app: App, work: Work, attempt: &Attempt) {
    let exercise = work.exercise.read_untracked().name(app.locale());
    save_json(&format!("{} {} {exercise}", attempt.number, attempt.name), "hand-in.json", &attempt.write());
}

#[component]
pub fn HandIn(work: Work) -> impl IntoView {
    let (app, is_open) = (use_app(), RwSignal::new(false));
    let link = Signal::derive(move || place::link_to(&Route::of_hand_in(&work.attempt.read())));
    let unanswered = move || {
        let count = work.marking.with(|marking| marking.outcomes.len() - marking.answered());
        let words = app.fill(tr!("Questions not yet answered: {0}."), &[&count.to_string()]);
        (count > 0).then(|| view! { <p class="callout caution">{words}</p> })
    };
    let how = tr!(
        "Nothing is sent from here. Send your lecturer this link or the file: each holds your name, number and answers."
    );
    let save_own = move || save(app, work, &work.attempt.read_untracked());
    view! {
        <button type="button" id=OPENER class="primary" on:click=move |_| is_open.set(true)>{app.say(HAND_IN)}</button>
        <Show when=move || is_open.get()>
            <Dialog title=app.say(HAND_IN) close_label=app.say(tr!("Close")) opener_id=OPENER is_open>
                {unanswered}
                <p>{app.say(how)}</p>
                <Copyable id="hand-in-link" label=tr!("Link to my answers") content=link />
                <div class="row"><Button label=app.say(tr!("Save file")) on_press=save_own /></div>
            </Dialog>
        </Show>
    }
}
