//! The list of pages, each with its verdict and its answer.

use crate::calc::Verdict;
use crate::guide::waiting::fields_to_fill;
use crate::site::inspections;
use crate::web::prelude::*;
use crate::web::state::Page;

#[component]
pub fn PageList() -> impl IntoView {
    let app = use_app();
    view! {
        <nav class="page-list" aria-label=app.say(tr!("Steps"))>
            <ol>
                <For each=move || app.pages.get() key=|page| page.id() let:page><PageLink page /></For>
            </ol>
        </nav>
    }
}

fn verdict_of(app: App, page: Page) -> Option<Verdict> {
    let design = app.design.get();
    let verdict = match page {
        Page::Stage(stage) => stage.verdict(&design),
        Page::Result => Some(design.verdict()),
        Page::Inspection => None,
    };
    verdict.filter(|verdict| *verdict == Verdict::Pass || fields_to_fill(&design).is_none())
}

fn answer_of(app: App, page: Page) -> Option<String> {
    match page {
        Page::Stage(stage) => Some(app.render(&stage.short_answer(&app.design.get())?)),
        Page::Result => None,
        Page::Inspection => {
            let records = &app.project.read().inspections;
            Some(app.locale().date(inspections::date(records.get(inspections::latest(records))?)?))
        }
    }
}

#[component]
fn PageLink(page: Page) -> impl IntoView {
    let app = use_app();
    // Seen from the inspection too, an exercise must not give its results away.
    let is_told = move || !app.view().exercise || (app.record.get().is_none() && !app.hides_verdict());
    let verdict = Memo::new(move |_| verdict_of(app, page).filter(|_| is_told()));
    let answer = Memo::new(move |_| answer_of(app, page).filter(|_| is_told()));
    let sign = move || {
        let verdict = verdict.get()?;
        Some(view! { <Icon glyph=Glyph::of(verdict) /><span class="unseen">{app.say(verdict.name())}</span> })
    };
    let follow = move |event: leptos::ev::MouseEvent| {
        event.prevent_default();
        app.go_to_page(page);
    };
    view! {
        <li data-page=page.id()>
            <a
                href=app.hash_of(&app.address_of(page))
                aria-current=move || (app.page.get() == page).then_some("step")
                on:click=follow
            >
                <span class="page-words">
                    <span class="page-title">{app.say(page.title())}</span>
                    <small>{answer}</small>
                </span>
                <span class=move || format!("page-sign {}", verdict.get().map_or("", Verdict::code))>{sign}</span>
            </a>
        </li>
    }
}
