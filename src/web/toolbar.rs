//! What can be done with the project as a whole.

use super::prelude::*;
use super::{embed, exports, home, share};
use crate::calc::Example;
use crate::project::Project;
use crate::project::address::{Address, View};
use std::sync::Arc;
use wasm_bindgen::JsCast;

pub fn toolbar(app: App) -> AnyView {
    let history = move |label: Text, is_empty: fn(&super::app::History) -> bool, act: fn(App)| {
        view! { <button type="button" class="quiet" disabled=move || is_empty(&app.history.read()) on:click=move |_| act(app)>{app.say(label)}</button> }.into_any()
    };
    let mut tools = vec![history(t!("Undo", "Urungkan"), |history| history.undo.is_empty(), App::undo)];
    if app.view().embed.is_some() {
        let again = move || _ = embed::original().map(|project| app.edit(None, &|now| *now = project.clone()));
        if !app.slot.read_value().key.is_empty() {
            tools.push(button("quiet", app.say(t!("Start again", "Mulai lagi")), again));
        }
        tools.push(full_tab(app));
    } else {
        tools.push(history(t!("Redo", "Ulangi"), |history| history.redo.is_empty(), App::redo));
        tools.push(menu(app));
    }
    let checking = when(
        move || app.record.get().is_none() && !app.view().exercise,
        move || {
            let label = app.say(t!("Check my working", "Periksa hitungan saya"));
            checkbox(None, label, Box::new(move || app.checking.get()), Arc::new(move |is_on| app.checking.set(is_on)))
        },
    );
    let name = live(move || text("p", "project-name", &home::name_of(app, &app.project.read())));
    group("div", "toolbar", vec![name, checking, group("div", "row", tools)])
}

/// A sandbox may forbid new tabs and storage both, so the link can be copied too.
fn full_tab(app: App) -> AnyView {
    let is_open = RwSignal::new(false);
    let link = move || {
        let view = View { embed: None, ..app.view() };
        share::link(
            app,
            Address {
                view,
                language: Some(app.locale().language),
                units: Some(app.locale().units),
                ..app.address.get()
            },
        )
    };
    let unsaved = t!(
        "This page cannot save your work. Keep this link.",
        "Halaman ini tidak dapat menyimpan pekerjaan Anda. Simpan tautan ini.",
    );
    let is_saved = super::storage::is_available();
    let label = if is_saved {
        t!("Link to my work", "Tautan pekerjaan saya")
    } else {
        t!("Not saved: get a link", "Tidak tersimpan: ambil tautan")
    };
    view! {
        <a class="button quiet" target="_blank" rel="noopener" href=link>{app.say(t!("Open in a new tab", "Buka di tab baru"))}</a>
        {button("quiet", app.say(label), move || is_open.update(|is_open| *is_open = !*is_open))}
        {when(move || is_open.get(), move || share::copyable(app, "own-link", if is_saved { label } else { unsaved }, Box::new(link)))}
    }
    .into_any()
}

fn menu(app: App) -> AnyView {
    let is_sharing = RwSignal::new(false);
    let wizard = app.project.read_untracked().wizard;
    let mut items = vec![
        button("", app.say(exports::SAVE_FILE), move || exports::save_file(app)),
        exports::open_button(app),
        button("", app.say(share::TITLE), move || is_sharing.set(true)),
        button("", app.say(t!("All projects", "Semua proyek")), move || app.go(Address::default())),
    ];
    if app.view().is_free() && app.project.read_untracked().has_design() {
        // The title block and the inspections belong to the job, so they stay.
        let load = move |example: &'static Example| {
            app.edit(None, &|project| {
                *project = Project {
                    about: project.about.clone(),
                    inspections: project.inspections.clone(),
                    ..Project::from_example(wizard, example)
                };
            });
        };
        items
            .push(button("", app.say(t!("Reset the inputs", "Atur ulang masukan")), move || load(&wizard.examples[0])));
        items.push(text("p", "aside", app.say(t!("Load an example:", "Muat contoh:"))));
        items.extend(wizard.examples.iter().map(|example| button("", app.say(example.name), move || load(example))));
    }
    let close = |event: web_sys::MouseEvent| {
        let Some(item) = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok()) else { return };
        if item.matches("button, input").unwrap_or(false) {
            _ = item.closest("details").map(|menu| menu.map(|menu| menu.remove_attribute("open")));
        }
    };
    view! {
        <div on:click=close>{disclosure("menu", words(app.say(t!("Project", "Proyek"))), items)}</div>
        {when(move || is_sharing.get(), move || share::dialog(app, is_sharing))}
    }
    .into_any()
}
