//! A link that holds the project, and the code that embeds it in a course page.

use super::prelude::*;
use super::{browser, home};
use crate::calc::{Input, Units};
use crate::project::address::{Address, INSPECTION, View};
use crate::project::link;
use crate::report::escape;
use crate::text::Language;
use std::sync::Arc;
use wasm_bindgen::JsCast;

pub const TITLE: Text = t!("Link or embed", "Tautan atau sematkan");

pub fn link(app: App, address: Address) -> String {
    let mut project = app.project.get();
    // An exercise that a lecturer sets goes out without the lecturer's answers.
    if address.view.exercise && !app.view().exercise {
        project.mine.clear();
    }
    browser::base_address() + &Address { packed: Some(link::pack(&project)), ..address }.hash()
}

pub fn copyable(app: App, id: &'static str, label: Text, content: Live<String>) -> AnyView {
    let outcome = RwSignal::new("");
    let copy = move || {
        browser::copy_from(id, move |is_copied| {
            outcome.try_set(app.say(if is_copied {
                t!("Copied.", "Tersalin.")
            } else {
                t!("Selected. Copy it with Ctrl+C.", "Sudah dipilih. Salin dengan Ctrl+C.")
            }));
        });
    };
    view! {
        <div class="copyable">
            {labelled(id, app.say(label), view! { <textarea id=id readonly rows="3" prop:value=content></textarea> }.into_any())}
            <div class="row">{button("primary", app.say(t!("Copy", "Salin")), copy)}<span role="status">{move || outcome.get()}</span></div>
        </div>
    }
    .into_any()
}

pub fn dialog(app: App, is_open: RwSignal<bool>) -> AnyView {
    let (language, units) = (Some(app.locale().language), Some(app.locale().units));
    let setup = RwSignal::new(Address { language, units, page: String::new(), ..app.address.get_untracked() });
    let name = browser::random_name();
    let code = move || {
        let address = setup.get();
        let source = link(app, Address { view: View { embed: Some(name.clone()), ..address.view.clone() }, ..address });
        let title = home::name_of(app, &app.project.read());
        format!(
            "<iframe src=\"{}\" title=\"{}\" width=\"100%\" height=\"720\"></iframe>",
            escape(&source),
            escape(&title)
        )
    };
    let local = t!(
        "Katrol is running from a file, so these work only where that file is. Send the project's file, or put Katrol on a website.",
        "Katrol berjalan dari berkas, jadi tautan ini hanya berlaku di tempat berkas itu berada. Kirimkan berkas proyek, atau pasang Katrol di situs web.",
    );
    let children = vec![
        group(
            "div",
            "row spread",
            vec![
                text("h2", "", app.say(TITLE)),
                button("quiet", app.say(t!("Close", "Tutup")), || with_dialog(web_sys::HtmlDialogElement::close)),
            ],
        ),
        if browser::base_address().starts_with("file:") { text("p", "warning", app.say(local)) } else { nothing() },
        copyable(
            app,
            "link",
            t!("Link. It holds the whole project.", "Tautan. Seluruh proyek ada di dalamnya."),
            Box::new(move || link(app, setup.get())),
        ),
        copyable(app, "embed-code", t!("Code for a course page", "Kode untuk halaman kuliah"), Box::new(code)),
        text("h3", "", app.say(t!("What the reader gets", "Yang dilihat pembaca"))),
        choices(app, setup),
    ];
    browser::after_render(|| with_dialog(|dialog| _ = dialog.show_modal()));
    let on_close = move |_: web_sys::Event| {
        is_open.set(false);
        browser::reveal(".menu summary".into());
    };
    view! { <dialog id="share" aria-label=app.say(TITLE) on:close=on_close>{children}</dialog> }.into_any()
}

fn with_dialog(act: impl FnOnce(&web_sys::HtmlDialogElement)) {
    _ = browser::element("share").map(|dialog| act(dialog.unchecked_ref()));
}

fn choices(app: App, setup: RwSignal<Address>) -> AnyView {
    let choice = |id: &str,
                  label: Text,
                  options: [(&'static str, &'static str); 2],
                  chosen: &'static str,
                  choose: Handler<String>| {
        let options = Box::new(move || {
            (options.iter().map(|(value, label)| (value.to_string(), label.to_string())).collect(), chosen.into())
        });
        labelled(id, app.say(label), select(Select { id: Some(id.into()), name: None, options, choose }))
    };
    let set_language = Arc::new(move |code: String| setup.write().language = Language::from_code(&code));
    let set_units = Arc::new(move |code: String| setup.write().units = Units::from_code(&code));
    let exercise = t!(
        "Exercise: hide each result until the student has answered",
        "Latihan: sembunyikan tiap hasil sampai mahasiswa menjawab",
    );
    let caution = t!(
        "Locks and hidden results are a study aid. They are not secure enough for an exam.",
        "Masukan terkunci dan hasil tersembunyi hanyalah alat bantu belajar, tidak cukup aman untuk ujian.",
    );
    let pages = untrack(|| app.pages());
    let step = |(id, title): &(&'static str, Text)| {
        let (id, all) = (*id, pages.iter().map(|(id, _)| id.to_string()).collect::<Vec<_>>());
        let set = move |is_on: bool| {
            let view = &mut setup.write().view;
            let shown = all.iter().filter(|page| if *page == id { is_on } else { view.shows(page) }).cloned().collect();
            view.steps = if shown == all { Vec::new() } else { shown };
        };
        checkbox(None, app.say(*title), Box::new(move || setup.read().view.shows(id)), Arc::new(set))
    };
    let lock = |id: String, input: &Input| {
        let own = id.clone();
        let set = move |is_on: bool| {
            let locked = &mut setup.write().view.locked;
            locked.retain(|other| *other != own);
            locked.extend(is_on.then(|| own.clone()));
        };
        checkbox(
            None,
            app.say(input.term.name),
            Box::new(move || setup.read().view.locked.contains(&id)),
            Arc::new(set),
        )
    };
    let (sheet, mut locks) = (app.project.read_untracked().sheet(), Vec::new());
    for section in sheet.sections().filter(|section| sheet.fields_in(section).next().is_some()) {
        locks.push(text("p", "aside", app.say(section.title)));
        locks.extend(sheet.fields_in(section).map(|field| lock(field.id.to_string(), field.input)));
    }
    let has_steps = pages.iter().any(|(id, _)| *id != INSPECTION);
    vec![
        group(
            "div",
            "row",
            vec![
                choice(
                    "share-language",
                    t!("Language", "Bahasa"),
                    [("id", "Indonesia"), ("en", "English")],
                    app.locale().language.code(),
                    set_language,
                ),
                choice(
                    "share-units",
                    t!("Units", "Satuan"),
                    [("technical", "kgf, PS"), ("si", "SI")],
                    app.locale().units.code(),
                    set_units,
                ),
            ],
        ),
        checkbox(
            None,
            app.say(exercise),
            Box::new(move || setup.read().view.exercise),
            Arc::new(move |is_on| setup.write().view.exercise = is_on),
        ),
        if has_steps {
            disclosure(
                "more",
                words(app.say(t!("Steps to show", "Langkah yang ditampilkan"))),
                pages.iter().map(step).collect(),
            )
        } else {
            nothing()
        },
        disclosure("more", words(app.say(t!("Inputs to lock", "Masukan yang dikunci"))), locks),
        text("p", "aside", app.say(caution)),
    ]
    .into_any()
}
