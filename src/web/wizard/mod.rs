//! An open project: its pages, the list of them, and the bars above and below.

mod app_bar;
mod bottom_bar;
mod fitting;
mod follow_up;
mod inspection;
mod offers;
mod page_list;
mod paper;
mod result;
mod ropes;
mod share;
mod stage;

use super::answer::Fixes;
use super::browser::{page, watch};
use super::prelude::*;
use super::shell::{Footer, Notices};
use super::state::Page;
use crate::project::results::unknown_id;
use app_bar::AppBar;
use bottom_bar::BottomBar;
use inspection::InspectionPage;
use page_list::PageList;
use result::ResultPage;
use stage::StagePage;

#[component]
pub fn WizardScreen() -> impl IntoView {
    let app = use_app();
    Fixes::provide(app);
    Effect::new(move || {
        if !app.is_typing.get() {
            page::set_title(&[app.say(app.page.get().title()), &app.name_of(&app.project.read())]);
        }
    });
    let is_wide = watch::is_wide();
    let has_rail = move || is_wide.get() && app.pages.read().len() > 1;
    let page = |page| match page {
        Page::Stage(stage) => view! { <StagePage stage /> }.into_any(),
        Page::Result => view_in!(pages, || view! { <ResultPage /> }),
        Page::Inspection => view_in!(pages, || view! { <InspectionPage /> }),
    };
    view! {
        <div class="screen">
            <AppBar is_wide />
            <div class="wizard">
                <Show when=has_rail><PageList /></Show>
                <main>
                    <Notices />
                    <UnknownIds />
                    <For each=move || [app.page.get()] key=|page| page.id() children=page />
                </main>
            </div>
            {(!app.is_embed()).then(|| view! { <Footer /> })}
            <BottomBar />
        </div>
    }
}

/// Entries of a file or link that this wizard has no input for. They keep it from passing until they are removed.
#[component]
fn UnknownIds() -> impl IntoView {
    let app = use_app();
    view! {
        <For each=move || app.sheet.get().unknown_ids.clone() key=String::clone let:id>
            <div class="callout caution notice">
                <p>{app.render(&unknown_id(&id))}</p>
                <Button label=app.say(tr!("Remove it")) on_press=move || app.enter(&id, None) />
            </div>
        </For>
    }
}
