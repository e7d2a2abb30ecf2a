//! Printing, and the files that can be saved and opened.

use super::prelude::*;
use super::{browser, home};
use crate::project::file;
use crate::report::compose::{self, Form};
use crate::report::document::Document;
use crate::report::{csv, html, svg, word};
use std::sync::Arc;
use wasm_bindgen::JsCast;

pub const SAVE_FILE: Text = t!("Save file", "Simpan berkas");
const WORD: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

/// What the present screen prints. An unfinished exercise gives only what the student has answered.
pub fn present_document(app: App) -> Document {
    let (project, locale) = (app.project.read_untracked(), app.locale());
    match app.record.get_untracked() {
        Some(index) => compose::record(&project, index, locale),
        None => {
            let form = if app.hides_verdict() { Form::Comparison } else { app.form.get() };
            compose::sheet(&project, &app.sheet.get(), form, &browser::today(), locale)
        }
    }
}

pub fn prepare_print(app: App) {
    let Some(paper) = browser::element("print").filter(|_| app.address.read_untracked().wizard.is_some()) else {
        return;
    };
    let document = untrack(|| present_document(app));
    paper.set_inner_html(&html::document(&document, html::PAPER_WIDTH));
    // Every character is escaped, so that a title cannot end the CSS string.
    let footer: String = document.footer.chars().map(|c| format!("\\{:06x}", u32::from(c))).collect();
    _ = gloo::utils::document_element()
        .unchecked_into::<web_sys::HtmlElement>()
        .style()
        .set_property("--footer", &format!("\"{footer}\""));
}

fn download(app: App, ending: &str, media_type: &str, bytes: &[u8]) {
    let name = home::name_of(app, &app.project.read_untracked());
    let words: Vec<&str> = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    browser::download(
        &format!("{}.{ending}", if words.is_empty() { "katrol".into() } else { words.join("-") }),
        media_type,
        bytes,
    );
}

pub fn save_file(app: App) {
    download(app, "katrol.json", "application/json", file::write(&app.project.read_untracked()).as_bytes());
}

pub fn open_button(app: App) -> AnyView {
    file_button(
        app.say(t!("Open file", "Buka berkas")),
        ".json,.txt,application/json",
        Arc::new(move |file| app.open_file(file)),
    )
}

pub fn print_and_word(app: App) -> Vec<AnyView> {
    vec![
        button("primary", app.say(t!("Print or PDF", "Cetak atau PDF")), || _ = window().print()),
        button("", "Word", move || download(app, "docx", WORD, &word::write(&untrack(|| present_document(app))))),
    ]
}

pub fn numbers_and_figures(app: App) -> AnyView {
    let as_csv = move || csv::write(&app.project.read_untracked(), &app.sheet.get_untracked(), app.locale());
    let figures = move || svg::archive(&app.sheet.get_untracked(), app.locale());
    vec![
        button("", "CSV", move || download(app, "csv", "text/csv", as_csv().as_bytes())),
        button("", app.say(t!("Figures (SVG)", "Gambar (SVG)")), move || {
            download(app, "svg.zip", "application/zip", &figures())
        }),
    ]
    .into_any()
}

pub fn figure_button(app: App, id: String) -> AnyView {
    button("quiet save-figure", app.say(t!("Save as SVG", "Simpan sebagai SVG")), move || {
        if let Some(figure) = app.sheet.get_untracked().figures().find(|figure| figure.id.is(&id)) {
            let file = svg::file(&(figure.draw)(app.locale()), app.say(figure.caption));
            download(app, &format!("{id}.svg"), "image/svg+xml", file.as_bytes());
        }
    })
}
