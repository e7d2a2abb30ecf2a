//! A hand-in's link, opened: what it holds, and for its lecturer the way into the marks.

use super::frame::Frame;
use super::{place, shelf};
use crate::course::{Attempt, Ledger, Route};
use crate::web::prelude::*;

#[component]
pub fn Receipt(attempt: Attempt) -> impl IntoView {
    let app = use_app();
    let title = app.fill(tr!("Hand-in of {0} ({1})"), &[&attempt.name, &attempt.number]);
    let answers = attempt.answers.iter().filter(|(_, answer)| !answer.is_empty()).count().to_string();
    let kept = shelf::all().into_iter().find(|kept| kept.exercise.fingerprint() == attempt.exercise);
    let unknown =
        tr!("Its exercise is not in this browser. To mark it, open the exercise under Exercises, choose Marks, and \
         paste this link.");
    let whole = tr!("The link is whole. Tries that it holds: {0}.");
    let way_on = match kept {
        Some(kept) => {
            let label = tr!("Add to the marks of “{0}”");
            let label = app.fill(label, &[&kept.exercise.name(app.locale())]);
            let add = move || match shelf::collect(
                &attempt.exercise,
                &Ledger { hand_ins: vec![attempt.clone()], ..Ledger::default() },
            ) {
                true => place::go(&Route::Marks(kept.exercise.pack())),
                false => app.notices.add(shelf::NOT_KEPT, None),
            };
            view! { <div class="row"><Button class="primary" label on_press=add /></div> }.into_any()
        }
        None => view! { <p class="callout">{app.say(unknown)}</p> }.into_any(),
    };
    view! {
        <Frame title=title.clone() class="narrow" is_lecturers=true>
            <div class="page-heading"><h1>{title}</h1><p class="lead">{app.fill(whole, &[&answers])}</p></div>
            {way_on}
        </Frame>
    }
}
