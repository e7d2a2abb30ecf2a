//! The bar above a project: where the user is, and what can be done with the project as a whole.

use super::page_list::PageList;
use super::share::{self, OwnLink, Sharing};
use crate::calc::Example;
use crate::project::binder::on_example;
use crate::web::browser::mirror::Keeping;
use crate::web::browser::storage::Store;
use crate::web::exercise;
use crate::web::prelude::*;
use crate::web::shell::{Brand, LINK_OR_EMBED, Settings, SettingsMenu, SettingsOpen, open_project_file};
use crate::web::state::{Page, embed, exports};

const MENU: &str = "project-menu";
const REDO: Text = tr!("Redo");

#[component]
pub fn AppBar(is_wide: Signal<bool>) -> impl IntoView {
    let app = use_app();
    let has_picker = move || !is_wide.get() && app.pages.read().len() > 1;
    view! {
        <header class="app-bar">
            {(!app.is_embed()).then(|| view! { <Brand /> })}
            <Show when=has_picker fallback=ProjectName><PagePicker /></Show>
            <div class="tools">
                <IconButton
                    icon=Glyph::Undo
                    label=app.say(tr!("Undo"))
                    is_enabled=Signal::derive(move || app.history.read().can_undo())
                    on_press=move || app.undo()
                />
                {match app.is_embed() {
                    true => view! { <EmbedTools /> }.into_any(),
                    false => view! { <ProjectTools is_wide /> }.into_any(),
                }}
            </div>
        </header>
    }
}

#[component]
fn ProjectName() -> impl IntoView {
    let app = use_app();
    let state = move || match (app.keeping.get(), app.slot.read().known.is_some()) {
        _ if app.slot.read().key.is_empty() => None,
        (Keeping::Written | Keeping::Never, false) => (!app.is_embed()).then_some(tr!("New project")),
        (Keeping::Written, true) => Some(tr!("Saved")),
        (Keeping::Writing, _) => Some(tr!("Saving…")),
        (Keeping::Failed, _) => Some(tr!("Not saved")),
        (Keeping::Never, true) => (!app.is_embed()).then_some(tr!("Not saved")),
    };
    view! {
        <p class="project">
            <span class="project-name">{move || app.name_of(&app.project.read())}</span>
            <small>{move || state().map(|state| app.say(state))}</small>
        </p>
    }
}

/// On a narrow screen: the present page, which opens the list of them all.
#[component]
fn PagePicker() -> impl IntoView {
    let app = use_app();
    // The result ends the wizard. An inspection is another day's work.
    let count = move || app.pages.read().iter().filter(|page| **page != Page::Inspection).count();
    let number = move || app.pages.get().iter().position(|page| *page == app.page.get()).map_or(1, |place| place + 1);
    let progress = move || {
        let text = tr!("Step {0} of {1}");
        (number() <= count()).then(|| app.fill(text, &[&number().to_string(), &count().to_string()]))
    };
    let face = move || {
        view! {
            <span class="page-words">
                <small>{progress}</small>
                <span class="page-title">{move || app.say(app.page.get().title())}</span>
            </span>
            <Icon glyph=Glyph::Down />
        }
    };
    view! {
        <div class="page-picker"><Menu id="pages" face><ProjectName /><PageList /></Menu></div>
        <span class="progress" style:width=move || format!("{}%", (100 * number() / count().max(1)).min(100)) />
    }
}

#[component]
fn ProjectTools(is_wide: Signal<bool>) -> impl IntoView {
    let (app, SettingsOpen(is_open)) = (use_app(), expect_context());
    let is_sharing = RwSignal::new(false);
    let can_redo = Signal::derive(move || app.history.read().can_redo());
    // The bar has no room for a gap, so the dialog opens only once it is there.
    let dialog = in_part!(pages, fn(RwSignal<bool>) -> AnyView, |is_open| {
        view! { <Sharing opener_id=MENU is_open /> }.into_any()
    });
    let share = move || dialog.then(move |_| _ = is_sharing.try_set(true));
    let name = app.say(tr!("Project"));
    let narrow = move || {
        view! {
            <Menu id=MENU name face=|| view! { <Icon glyph=Glyph::More /> } is_open>
                <Show when=move || can_redo.get()><Button label=app.say(REDO) on_press=move || app.redo() /></Show>
                <Button label=app.say(LINK_OR_EMBED) on_press=share />
                <ProjectActions />
                <Settings />
                <Examples />
            </Menu>
        }
    };
    view! {
        <Show when=move || is_wide.get() fallback=narrow>
            <IconButton icon=Glyph::Redo label=app.say(REDO) is_enabled=can_redo on_press=move || app.redo() />
            <Button class="quiet" icon=Glyph::Share label=app.say(LINK_OR_EMBED) on_press=share />
            <Menu id=MENU face=move || view! { {name} <Icon glyph=Glyph::Down /> }>
                <ProjectActions />
                <Examples />
            </Menu>
            <SettingsMenu />
        </Show>
        {move || is_sharing.get().then(|| dialog.now().map(|dialog| dialog(is_sharing)))}
    }
}

#[component]
fn ProjectActions() -> impl IntoView {
    let app = use_app();
    view! {
        <Button label=app.say(tr!("Save file")) on_press=move || exports::save_project(app) />
        <Button label=app.say(tr!("Open file")) on_press=open_project_file />
        <Show when=move || app.view().is_free()>
            <Button
                label=app.say(tr!("Set as an exercise"))
                on_press=move || run_in!(course, |app: App| exercise::build(app, &app.project.get_untracked()))
            />
        </Show>
        <Button label=app.say(tr!("All projects")) on_press=move || app.go_home() />
    }
}

#[component]
fn Examples() -> impl IntoView {
    let app = use_app();
    let project = app.project.get_untracked();
    let wizard = project.wizard;
    let load = move |example: &'static Example| app.begin_again(|project, _| on_example(project, example));
    let item = move |example: &'static Example| {
        view! { <Button label=app.say(example.name) on_press=move || load(example) /> }
    };
    (app.view().is_free() && project.has_design()).then(|| {
        view! {
            <p class="menu-heading">{app.say(tr!("Replace the inputs"))}</p>
            <Button
                label=app.say(tr!("Reset the inputs"))
                on_press=move || app.begin_again(|project, origins| origins.as_it_began(project))
            />
            {wizard.examples.iter().filter(|_| wizard.examples.len() > 1).map(item).collect_view()}
        }
    })
}

/// A sandbox may forbid new tabs and storage both, so the link can be copied too.
#[component]
fn EmbedTools() -> impl IntoView {
    let app = use_app();
    let shows_link = RwSignal::new(false);
    let show_link = move || shows_link.set(true);
    let unsaved = (!Store::Device.is_lasting()).then(|| {
        let label = app.say(tr!("Not saved: get a link"));
        view! { <Button class="quiet unsaved" label on_press=show_link /> }
    });
    view! {
        {unsaved}
        <Menu id=MENU name=app.say(tr!("Project")) face=|| view! { <Icon glyph=Glyph::More /> }>
            <Show when=move || !app.slot.read().key.is_empty()>
                <Button label=app.say(tr!("Start again")) on_press=move || embed::start_again(app) />
            </Show>
            <a class="button" target="_blank" rel="noopener" href=move || share::full_app_link(app)>
                {app.say(tr!("Open in a new tab"))}
            </a>
            <Button label=app.say(share::OWN_LINK) on_press=show_link />
        </Menu>
        <Show when=move || shows_link.get()><OwnLink opener_id=MENU is_open=shows_link /></Show>
    }
}
