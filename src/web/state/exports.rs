//! The project on paper, in a file and in a link.

use super::app::{App, Printout};
use super::shelf;
use crate::calc::message;
use crate::calc::sheet::Figure;
use crate::project::address::Address;
use crate::project::link;
use crate::report::{self, Paper, WORD_TYPE, WORKBOOK_TYPE, csv, svg};
use crate::text::tr;
use crate::web::browser::{clock, files, page};
use crate::web::parts::{Later, in_part, run_in};
use leptos::prelude::*;
use web_sys::HtmlElement;

/// What the present screen prints. An unfinished exercise gives only what the student has answered.
pub fn paper(app: App) -> Paper {
    let (project, design, today) = (app.project.get(), app.studied.get(), clock::today());
    match (app.record.get(), app.printout.get()) {
        (Some(index), _) => Paper::record(&project, index, app.locale()),
        (None, Printout::Sheet(length)) if !app.hides_verdict() => {
            Paper::of(&project, &design, length, &today, app.locale())
        }
        (None, _) => Paper::comparison(&project, &design, &today, app.locale()),
    }
}

/// Writes the paper into the element that is printed.
pub fn printer() -> Later<fn(App, &HtmlElement)> {
    in_part!(pages, fn(App, &HtmlElement), |app, place| {
        let paper = untrack(|| paper(app));
        place.set_inner_html(&paper.html());
        page::set_css_string("--footer", paper.footer());
    })
}

/// However printing is started, it prints the paper and not the screen.
pub fn follow_printing(app: App) {
    let Some(place) = page::element("print") else { return };
    let emptied = place.clone();
    page::listen("afterprint", move |_| emptied.set_inner_html(""));
    page::listen("beforeprint", move |_| {
        if app.address.read_untracked().wizard.is_none() {
            return;
        }
        let print = printer().now();
        // The browser's menu cannot be made to wait for the paper, so until that comes it gets the screen.
        _ = place.class_list().toggle_with_force("above-screen", print.is_none());
        let not_yet = tr!("This is the screen, not the calculation sheet. Print again once Katrol has loaded.");
        match print {
            Some(print) => print(app, &place),
            None => place.set_text_content(Some(app.say(not_yet))),
        }
    });
    page::listen(page::PRINT, |_| printer().then(|_| page::open_print_dialog()));
}

fn download(app: App, ending: &str, media_type: &str, bytes: &[u8]) {
    let name = app.name_of(&app.project.read_untracked());
    files::download(&files::named(&name, ending), media_type, bytes);
}

pub fn save_project(app: App) {
    let mut binder = app.binder.get_untracked();
    // A project that has not been changed yet has not recorded its defaults.
    binder.take(
        &app.project.get_untracked(),
        &app.origins.get_untracked(),
        &app.design.get_untracked(),
        &shelf::editor(),
    );
    download(app, "katrol.json", "application/json", binder.write_file().as_bytes());
}

pub fn save_word(app: App) {
    run_in!(files, |app: App| download(app, "docx", WORD_TYPE, &untrack(|| paper(app)).word()));
}

pub fn save_workbook(app: App) {
    run_in!(files, |app: App| {
        let project = app.project.get_untracked();
        let workbook = report::workbook(&project, &app.studied.get_untracked(), app.locale());
        download_workbook(app, &app.name_of(&project), workbook);
    });
}

/// Or says why it could not be written.
pub fn download_workbook(app: App, name: &str, workbook: Result<Vec<u8>, impl ToString>) {
    match workbook {
        Ok(bytes) => files::download(&files::named(name, "xlsx"), WORKBOOK_TYPE, &bytes),
        Err(why) => app.notices.add(message!("The file could not be written: {0}", why.to_string().as_str()), None),
    }
}

pub fn save_csv(app: App) {
    run_in!(files, |app: App| {
        let text = csv::write(&app.project.get_untracked(), &app.studied.get_untracked(), app.locale());
        download(app, "csv", "text/csv", text.as_bytes());
    });
}

pub fn save_figures(app: App) {
    run_in!(files, |app: App| {
        download(app, "svg.zip", "application/zip", &svg::archive(&app.design.get_untracked(), app.locale()));
    });
}

pub fn save_figure(app: App, figure: &Figure) {
    let file = svg::file(&(figure.draw)(app.locale()), app.say(figure.caption));
    download(app, &format!("{}.svg", figure.id), "image/svg+xml", file.as_bytes());
}

/// A link to `address` that holds the whole project.
pub fn link_to(app: App, address: Address) -> String {
    let mut project = app.project.get();
    // An exercise that a lecturer sets goes out without the lecturer's answers.
    if address.view.exercise && !app.view().exercise {
        project.mine.clear();
    }
    page::base_address() + &Address { packed: Some(link::pack(&project)), ..address }.hash()
}
