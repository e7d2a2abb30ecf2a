//! Checking the user's own working, line by line.

use crate::calc::sheet::Step;
use crate::report::comparison;
use crate::web::form::{QuantityBox, Taken};
use crate::web::prelude::*;
use crate::web::state::set_entry;

/// The field for the user's own result of a line of working, and what we make of it.
#[component]
pub fn OwnResult(step: Step) -> impl IntoView {
    let (app, locale) = (use_app(), use_app().locale());
    let (id, box_id) = (step.id, format!("mine-{}", step.id));
    let set = Callback::new(move |entry| app.edit(|project| set_entry(&mut project.mine, &id.to_string(), entry)));
    let problem = Memo::new(move |_| {
        app.review.read().unread.iter().find(|(other, _)| id.is(other)).map(|(_, problem)| app.render(problem))
    });
    let compared = Memo::new(move |_| {
        let place = app.design.get().steps.iter().position(|step| step.id == id)?;
        app.review.read().of_step(place).cloned()
    });
    let outcome = move || {
        let compared = compared.get()?;
        let mark = comparison::mark(compared.agreement, locale);
        let explanation = comparison::explanation(&compared, locale);
        Some(view! { <p><VerdictMark verdict=mark.verdict word=mark.word />" "{explanation}</p> })
    };
    let name = app.say(step.term.name);
    view! {
        <div class="own-result">
            <div class="field">
                <div class="label">
                    <label for=box_id.clone()>
                        {app.say(tr!("Your result"))}
                        <span class="unseen">": "{name}</span>
                    </label>
                </div>
                <QuantityBox
                    id=box_id.clone()
                    name
                    kind=step.term.kind
                    taken=Taken::WhenDone
                    is_signed=step.value.is_ok_and(f64::is_sign_negative)
                    entry=Signal::derive(move || app.project.read().mine.get(&id.to_string()).cloned())
                    on_type=set
                    on_pick=set
                    is_invalid=Signal::derive(move || problem.read().is_some())
                />
            </div>
            <div id=format!("{box_id}-note") aria-live="polite">
                {move || problem.get().map(|problem| view! { <p class="error">{problem}</p> })}
                {outcome}
            </div>
        </div>
    }
}

/// How the user's working has come out so far, leading to its first slip.
#[component]
pub fn ReviewSummary() -> impl IntoView {
    let (app, locale) = (use_app(), use_app().locale());
    let hint = tr!("Type your own result under any formula, then press Enter.");
    let tally = move || {
        let review = app.review.read();
        if review.comparisons.is_empty() { app.say(hint).into() } else { comparison::tally(&review, locale) }
    };
    let first_slip = move || {
        let (sheet, review) = (app.design.get(), app.review.get());
        let Step { id, section, .. } = sheet.steps[review.first_slip()?.step];
        let label = comparison::first_slip(&sheet, &review, locale)?;
        let go = move || app.go_to_working(section, format!("[id='mine-{id}']"));
        Some(view! { <Button class="link" label on_press=go /> })
    };
    view! { <div class="callout review"><p>{tally}</p>{first_slip}</div> }
}
