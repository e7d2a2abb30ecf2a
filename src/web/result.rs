//! The last page: what fails, the title block, and the sheet as it will print.

use super::app::set_entry;
use super::prelude::*;
use super::{exports, wizard};
use crate::calc::Verdict;
use crate::project::TITLE_BLOCK;
use crate::report::compose::Form;
use crate::report::document::Block;
use crate::report::{html, working};
use std::sync::Arc;
use std::time::Duration;

const FORMS: [(Form, Text); 3] = [
    (Form::Full, t!("Whole sheet", "Lembar lengkap")),
    (Form::Short, t!("First page only", "Halaman pertama saja")),
    (Form::Comparison, t!("My working, checked", "Pemeriksaan hitungan saya")),
];

pub fn page(app: App) -> AnyView {
    let introduction = t!(
        "Fill in the title block, then print the sheet or take it into Word.",
        "Lengkapi kop lembar, lalu cetak atau bawa ke Word.",
    );
    let form = select(Select {
        id: None,
        name: Some(app.say(t!("What to print", "Yang dicetak")).into()),
        options: Box::new(move || {
            let options = FORMS
                .iter()
                .enumerate()
                .filter(|(_, (form, _))| *form != Form::Comparison || app.is_checking() || *form == app.form.get());
            let chosen = FORMS.iter().position(|(form, _)| *form == app.form.get()).unwrap_or_default();
            (options.map(|(place, (_, name))| (place.to_string(), app.say(*name).into())).collect(), chosen.to_string())
        }),
        choose: Arc::new(move |place: String| app.form.set(FORMS[place.parse().unwrap_or(0)].0)),
    });
    let mut actions = exports::print_and_word(app);
    actions.push(when(move || !app.hides_verdict(), move || exports::numbers_and_figures(app)));
    if !app.view().exercise || !app.hides_verdict() {
        actions.push(form);
    }
    let children = vec![
        wizard::heading(app, t!("Result", "Hasil"), introduction),
        markup("failures", move || if app.hides_verdict() { String::new() } else { failures(app) }),
        title_block(app, |_| true),
        group("div", "row", actions),
        preview(app),
    ];
    group("div", "page", children)
}

fn failures(app: App) -> String {
    let sheet = app.sheet.get();
    let checks = sheet.sections().flat_map(|section| sheet.checks_in(section));
    // Those that only wait for a field are named by that field's message.
    let checks =
        checks.filter(|check| check.verdict != Verdict::Pass && !matches!(check.gap, Some(crate::calc::Gap::Input(_))));
    let block = |check: &crate::calc::check::Check| {
        let mut block = working::check(&sheet, check, app.locale());
        block.name = format!("{} · {}", app.say(check.section.title), block.name);
        html::block(&Block::Check(block), app.line_width.get())
    };
    checks.map(block).collect()
}

pub fn title_block(app: App, wanted: fn(&str) -> bool) -> AnyView {
    let line = |(key, label): &(&'static str, Text)| {
        let (key, id) = (*key, format!("about-{key}"));
        let value = Box::new(move || app.project.read().about.get(key).cloned().unwrap_or_default());
        let set = move |text: String| {
            app.edit(Some(key), &|project| {
                set_entry(&mut project.about, key, Some(text.clone()).filter(|text| !text.is_empty()))
            })
        };
        labelled(
            &id,
            app.say(*label),
            text_box(&id, if key == "notes" { "textarea" } else { "text" }, value, Arc::new(set)),
        )
    };
    group("div", "about", TITLE_BLOCK.iter().filter(|(key, _)| wanted(key)).map(line).collect())
}

fn preview(app: App) -> AnyView {
    // The sheet is long, so it waits for a pause in the typing of its title.
    let (pause, timer) = (Trigger::new(), StoredValue::new(None::<TimeoutHandle>));
    Effect::new(move |before: Option<()>| {
        app.project.track();
        timer.get_value().inspect(|timer| timer.clear());
        timer.set_value(
            before.and_then(|_| set_timeout_with_handle(move || pause.notify(), Duration::from_millis(400)).ok()),
        );
    });
    let hides_verdict = Memo::new(move |_| app.hides_verdict());
    let blocks = Memo::new(move |_| {
        pause.track();
        hides_verdict.track();
        let (document, width) = (exports::present_document(app), app.line_width.get());
        document
            .blocks
            .chunks(12)
            .map(|run| run.iter().map(|block| html::block(block, width)).collect())
            .collect::<Vec<String>>()
    });
    let run = move |place: &str| {
        let place: usize = place.parse().unwrap_or_default();
        markup("run", move || blocks.read().get(place).cloned().unwrap_or_default())
    };
    group(
        "article",
        "sheet",
        vec![keyed(move || (0..blocks.read().len()).map(|place| place.to_string()).collect(), run)],
    )
}
