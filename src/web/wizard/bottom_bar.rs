//! The bar below a project: its verdict, and the way back and on.

use crate::calc::Verdict;
use crate::guide::waiting::fields_to_fill;
use crate::report::summary;
use crate::web::browser::page;
use crate::web::prelude::*;
use crate::web::state::Page;

#[derive(Clone, PartialEq)]
enum Status {
    Judged {
        verdict: Verdict,
        word: &'static str,
        tally: String,
    },
    /// There is no verdict to give yet. The words say how far the user has come.
    Underway(String),
}

fn status(app: App) -> Status {
    let (sheet, exercise) = (app.sheet.get(), app.exercise.get());
    if exercise.hides_verdict() {
        let text = tr!("{0} of {1} answered");
        return Status::Underway(app.fill(text, &[&exercise.answered().to_string(), &exercise.asked.to_string()]));
    }
    match fields_to_fill(&sheet) {
        _ if !app.has_sheet() => Status::Underway(String::new()),
        Some(count) => Status::Underway(app.fill(tr!("{0} to fill in"), &[&count.to_string()])),
        None => Status::Judged {
            verdict: sheet.verdict(),
            word: app.say(sheet.name_of(sheet.verdict())),
            tally: summary::tally(&sheet, app.locale()),
        },
    }
}

#[component]
pub fn BottomBar() -> impl IntoView {
    let app = use_app();
    let status = Memo::new(move |_| status(app));
    let verdict =
        Memo::new(move |_| if let Status::Judged { verdict, .. } = status.get() { Some(verdict) } else { None });
    let words = move || match status.get() {
        Status::Judged { verdict, word, tally } => {
            view! { <VerdictMark verdict word />" "<span class="verdict-tally">{tally}</span> }.into_any()
        }
        Status::Underway(words) => view! { <span class="underway">{words}</span> }.into_any(),
    };
    let place = move || app.pages.get().iter().position(|page| *page == app.page.get()).unwrap_or_default();
    let previous = Memo::new(move |_| place().checked_sub(1).and_then(|place| app.pages.get().get(place).copied()));
    // The result ends the wizard. An inspection is another day's work.
    let next = Memo::new(move |_| app.pages.get().get(place() + 1).copied().filter(|page| *page != Page::Inspection));
    let next_title = move || next.get().map(|page| app.say(page.title()));
    let go_back = move |_| match previous.get_untracked() {
        Some(page) => app.go_to_page(page),
        None => app.go_home(),
    };
    let go_on = move |_| {
        if let Some(page) = next.get_untracked() {
            app.go_to_page(page);
        }
    };
    view! {
        <section
            class=move || format!("verdict-bar {}", verdict.get().map_or("", Verdict::code))
            aria-label=app.say(tr!("Verdict", context = "of the whole"))
        >
            <div class="verdict-place">
                <div class="verdict" role="status">{words}</div>
                <Show when=move || verdict.get().is_some_and(|verdict| verdict != Verdict::Pass)>
                    <button type="button" class="quiet show" on:click=move |_| app.go_to_trouble()>
                        <span>{app.say(tr!("Show"))}</span>
                    </button>
                </Show>
            </div>
            <button type="button" disabled=move || app.is_embed() && previous.get().is_none() on:click=go_back>
                {app.say(tr!("Back"))}
            </button>
            <Show when=move || next.get().is_some()>
                <button type="button" class="primary" on:click=go_on>
                    {app.say(tr!("Next"))}
                    <span class="next-title" aria-hidden="true">{next_title}</span>
                </button>
            </Show>
            <Show when=move || !matches!(app.page.get(), Page::Stage(_)) && verdict.get().is_some()>
                <Button class="primary" label=app.say(tr!("Print")) on_press=page::print />
            </Show>
        </section>
    }
}
