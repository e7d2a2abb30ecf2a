//! Starts the app, and chooses its screen.

use super::browser::{focus, keystrokes, page, theme};
use super::exercise::{ExerciseScreen, Place};
use super::home::Home;
use super::prelude::*;
use super::round::Round;
use super::shell::{Notices, OfflineReady, ProjectPicker, SAVE_BACKUP, SettingsOpen};
use super::state::{Offer, exports};
use super::wizard::WizardScreen;
use super::{backup, loading};
use crate::course::Route;
use crate::project::address::Address;
use gloo_file::File;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

#[component]
pub fn Root() -> impl IntoView {
    keystrokes::settle_before_other_events();
    let app = App::new();
    provide_context(app);
    provide_context(SettingsOpen(RwSignal::new(false)));
    app.follow_storage();
    page::listen(SAVE_BACKUP, move |_| backup::save(app));
    let place = Place::follow(app);
    theme::follow(app.preferences.theme);
    exports::follow_printing(app);
    follow_loader(app);
    loading::follow(app);
    page::listen("keydown", move |event| follow_shortcut(app, event));
    let on_pick = move |file| run_in!(files, |app: App, file: File| spawn_local(backup::restore_or_open(app, file)));
    // All that a screen reads once: its locale, its project and the lecturer's view.
    let screen = Memo::new(move |_| {
        let locale = app.preferences.locale.get();
        let (language, units) = (Some(locale.language), Some(locale.units));
        let address = app.address.get();
        let project = address.wizard.map(|_| app.slot.read().key.clone());
        (address.is_round(), Address { page: String::new(), language, units, ..address }.hash(), project, place.visit())
    });
    view! {
        <For each=move || [screen.get()] key=Clone::clone children=|_| view! { <Screen /> } />
        {(!app.is_embed()).then(|| view! { <ProjectPicker on_pick /> })}
    }
}

#[component]
fn Screen() -> impl IntoView {
    let app = use_app();
    page::set_root_attribute("lang", app.locale().language.code());
    if let Some(route) = Place::route() {
        return view_in!(course, |route: Route| view! { <ExerciseScreen route /> });
    }
    let wizard = app.address.read_untracked().wizard;
    match wizard {
        Some(_) => view! { <WizardScreen /> }.into_any(),
        None if app.is_embed() => view! { <main><Notices /></main> }.into_any(),
        None if app.address.read_untracked().is_round() => view_in!(pages, || view! { <Round /> }),
        None => view_in!(home, || view! { <Home /> }),
    }
}

fn follow_loader(app: App) {
    let is_offline_ready = RwSignal::new(false);
    provide_context(OfflineReady(is_offline_ready));
    page::listen("katrol:offline-ready", move |_| is_offline_ready.set(true));
    page::listen("katrol:offline-lost", move |_| is_offline_ready.set(false));
    let update = tr!("A new version of Katrol is ready. Your work is kept.");
    page::listen("katrol:update-ready", move |_| app.notices.add(update, Some(Offer::Update)));
}

fn follow_shortcut(app: App, event: &Event) {
    let Some(key) = event.dyn_ref::<KeyboardEvent>().filter(|key| key.ctrl_key() || key.meta_key()) else { return };
    // A text box has its own undo, and the home page has no project to change.
    if focus::is_in_text_box() || app.address.read_untracked().wizard.is_none() {
        return;
    }
    // The letter's case does not tell whether Shift is down: Caps Lock and a Mac's Command key both change it.
    match (key.key().to_lowercase().as_str(), key.shift_key()) {
        ("z", false) => app.undo(),
        ("z", true) | ("y", false) => app.redo(),
        _ => {}
    }
}
