//! The home page: the ways in, and the saved projects.

use super::app::Offer;
use super::prelude::*;
use super::saving::{NOT_SAVED, Slot, stored_text};
use super::storage::{self, Saved};
use super::{browser, exports};
use crate::calc::{Example, Wizard};
use crate::project::Project;
use crate::report::{html, working};
use crate::text::excerpt;
use crate::{say, wizards};
use std::sync::Arc;

pub fn home(app: App) -> AnyView {
    document().set_title("Katrol");
    let promise = t!(
        "Give a load, a height and a speed. Get a whole design, every step of its working, and a sheet to sign.",
        "Isikan beban, tinggi, dan kecepatan. Dapatkan rancangan lengkap, tiap langkah hitungannya, dan lembar siap tanda tangan.",
    );
    let children = vec![
        text("h1", "", app.say(t!("Design and check rope hoists", "Rancang dan periksa pesawat angkat bertali"))),
        text("p", "lead", app.say(promise)),
        group("div", "cards", wizards::all().map(|wizard| card(app, wizard)).collect()),
        saved_projects(app),
    ];
    group("div", "home", children)
}

fn card(app: App, wizard: &'static Wizard) -> AnyView {
    let examples = |published: bool, class| -> Vec<AnyView> {
        let start = |example: &'static Example| {
            button(class, app.say(example.name), move || app.start(Project::from_example(wizard, example)))
        };
        wizard.examples.iter().filter(|example| example.note.is_some() == published).map(start).collect()
    };
    let mut children = vec![
        text("h2", "", app.say(wizard.name)),
        text("p", "", app.say(wizard.summary)),
        group("div", "row", examples(false, "primary")),
    ];
    if wizard.examples.iter().any(|example| example.note.is_some()) {
        children.push(text(
            "p",
            "aside",
            app.say(t!("Published designs, recalculated:", "Rancangan dari publikasi, dihitung ulang:")),
        ));
        children.push(group("div", "row", examples(true, "")));
    }
    group("section", "card", children)
}

pub fn name_of(app: App, project: &Project) -> String {
    let load = project.inputs.get("load").map_or(String::new(), |load| format!(", {load}"));
    excerpt(
        &Some(project.about("title").to_string())
            .filter(|title| !title.is_empty())
            .unwrap_or(format!("{}{load}", app.say(project.wizard.name))),
    )
}

fn saved_projects(app: App) -> AnyView {
    let changes = Trigger::new();
    let other_tabs = window_event_listener_untyped("storage", move |_| changes.notify());
    on_cleanup(move || other_tabs.remove());
    let keys = move || {
        changes.track();
        app.notices.track();
        storage::projects().into_iter().map(|saved| saved.key).collect()
    };
    let advice = t!(
        "Projects are saved in this browser as you type. A browser may clear them, so keep a file of work that matters, and install Katrol on a tablet's home screen.",
        "Proyek tersimpan di peramban ini selagi Anda mengetik. Peramban dapat menghapusnya, jadi simpan berkas untuk pekerjaan penting, dan pasang Katrol di layar utama tablet.",
    );
    let children = vec![
        group(
            "div",
            "row spread",
            vec![text("h2", "", app.say(t!("Saved projects", "Proyek tersimpan"))), exports::open_button(app)],
        ),
        text("p", "aside", app.say(advice)),
        group(
            "ul",
            "projects",
            vec![keyed(keys, move |key| {
                storage::load(key).map_or(nothing(), |saved| saved_project(app, saved, changes))
            })],
        ),
    ];
    group("section", "saved", children)
}

fn store(app: App, key: &str, project: &Project) {
    let text = stored_text(project);
    if !storage::set(key, &text) {
        app.notify(NOT_SAVED, None);
    } else if app.slot.read_value().key == key {
        app.project.set(project.clone());
        app.slot.write_value().known = Some(text);
    }
}

fn saved_project(app: App, saved: Saved, changes: Trigger) -> AnyView {
    let key = StoredValue::new(saved.key.clone());
    // Another tab may have changed it since the list was drawn.
    let fresh = move || storage::load(&key.read_value());
    let project = move || fresh()?.project.ok();
    let name = move || {
        project()
            .map_or(app.say(t!("Unreadable project", "Proyek tak terbaca")).into(), |project| name_of(app, &project))
    };
    let delete = button("quiet", app.say(t!("Delete", "Hapus")), move || {
        let (name, Some(saved)) = (name(), fresh()) else { return };
        storage::remove(&saved.key);
        if app.slot.read_value().key == saved.key {
            app.take_up(
                saved.project.map_or(app.project.get_untracked(), |project| Project::new(project.wizard)),
                Slot::new(),
            );
        }
        app.notify(
            say!("“{0}” was deleted.", "“{0}” telah dihapus.", name.as_str()),
            Some(Offer::Restore(saved.key, saved.text)),
        );
    });
    let found = match saved.project {
        Ok(project) => project,
        Err(refusal) => {
            let download = button("", app.say(t!("Download", "Unduh")), move || {
                browser::download("katrol.json", "application/json", saved.text.as_bytes())
            });
            let why = text("p", "aside", &refusal.message().render(app.locale()));
            return group(
                "li",
                "",
                vec![
                    group("div", "", vec![text("strong", "", &name()), why]),
                    group("div", "row", vec![download, delete]),
                ],
            );
        }
    };
    let is_renaming = RwSignal::new(false);
    let id = format!("name-{}", saved.key);
    let focus = format!("[id='{id}']");
    let title = keyed(
        move || vec![is_renaming.get().to_string()],
        move |_| match is_renaming.get() {
            false => button("link", &name(), move || _ = fresh().map(|saved| app.resume(&saved))),
            true => {
                let rename = move |title: String| {
                    let Some(mut project) = project() else { return };
                    project.about.insert("title".into(), title);
                    store(app, &key.get_value(), &project);
                };
                let title = Box::new(move || project().map_or(String::new(), |project| project.about("title").into()));
                labelled(&id, app.say(t!("Name", "Nama")), text_box(&id, "text", title, Arc::new(rename)))
            }
        },
    );
    let rename = live(move || {
        let focus = focus.clone();
        button(
            "quiet",
            app.say(if is_renaming.get() { t!("Done", "Selesai") } else { t!("Rename", "Ganti nama") }),
            move || {
                is_renaming.update(|is_renaming| *is_renaming = !*is_renaming);
                browser::reveal(focus.clone());
            },
        )
    });
    let duplicate = button("quiet", app.say(t!("Duplicate", "Gandakan")), move || {
        let Some(mut copy) = project() else { return };
        copy.about.insert("title".into(), app.locale().fill(t!("{0} (copy)", "{0} (salinan)"), &[&name()]));
        store(app, &storage::new_key(), &copy);
        changes.notify();
    });
    let sheet = found.sheet();
    let day = (saved.visited > 0)
        .then(|| format!(" · {}", browser::day_of(&js_sys::Date::new(&(saved.visited as f64).into()))));
    // An exercise keeps its verdict to itself.
    let verdict = if saved.hash.contains("exercise") {
        String::new()
    } else {
        html::mark(working::mark(&sheet, sheet.verdict(), app.locale()))
    };
    let facts = format!("{verdict} {}{}", app.say(found.wizard.name), day.unwrap_or_default());
    group(
        "li",
        "",
        vec![
            group("div", "", vec![title, markup("aside", move || facts.clone())]),
            group("div", "row", vec![rename, duplicate, delete]),
        ],
    )
}
