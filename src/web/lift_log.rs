//! Reading a pasted or saved lift log into the load spectrum.

use super::browser;
use super::prelude::*;
use crate::calc::{Kind, locale::DIGITS};
use crate::project::lift_log::{self, Hints, LARGEST_BYTES, Log, Refusal, UNITS};
use crate::report::document::{Block, Column, Row, Table, Tone};
use crate::report::html;
use crate::text::{self, number};
use std::sync::Arc;

/// `id` is the input that takes the spectrum.
pub fn importer(app: App, id: String) -> AnyView {
    // A file's text is never put in the box: a long log would make the page crawl.
    let (pasted, source) = (RwSignal::new(String::new()), RwSignal::new(Ok(String::new())));
    let (hints, id) = (RwSignal::new(Hints::default()), StoredValue::new(id));
    let reading = Memo::new(move |_| match &*source.read() {
        Ok(text) => (!text.trim().is_empty()).then(|| lift_log::read(text, hints.get())),
        Err(refusal) => Some(Err(Refusal::clone(refusal))),
    });
    let take = move |shown: String, text: Result<String, Refusal>| {
        pasted.try_set(shown);
        source.try_set(text);
        hints.try_set(Hints::default());
    };
    let open = move |file: web_sys::File| match file.size() > LARGEST_BYTES as f64 {
        true => take(String::new(), Err(Refusal::TooLarge)),
        false => browser::read_file(file, move |bytes| take(String::new(), Ok(text::decode(&bytes)))),
    };
    let outcome = move || match reading.get() {
        None => nothing(),
        Some(Ok(log)) => {
            let (entry, shown) = (log.entry(app.locale().language), understood(app, &log));
            let accept = button("primary", app.say(t!("Use this spectrum", "Pakai spektrum ini")), move || {
                app.enter(&id.get_value(), Some(entry.clone()), false);
                take(String::new(), Ok(String::new()));
                app.go_to_field(&id.get_value());
            });
            vec![markup("", move || shown.clone()), accept].into_any()
        }
        Some(Err(refusal)) => {
            let answer = |label: &str, change: Handler<RwSignal<Hints>>| button("", label, move || change(hints));
            let answers: Vec<AnyView> = match &refusal {
                Refusal::NeedsUnit => UNITS
                    .iter()
                    .map(|unit| answer(app.say(unit.symbol), Arc::new(move |hints| hints.write().unit = Some(unit))))
                    .collect(),
                Refusal::NeedsColumn(names) => {
                    let column = |(place, name)| {
                        answer(
                            &format!("{}: {name}", place + 1),
                            Arc::new(move |hints| hints.write().load_column = Some(place)),
                        )
                    };
                    names.iter().enumerate().take(40).map(column).collect()
                }
                _ => Vec::new(),
            };
            vec![text("p", "warning", app.say(refusal.message())), group("div", "row", answers)].into_any()
        }
    };
    let paste = text_box(
        "lift-log",
        "textarea",
        Box::new(move || pasted.get()),
        Arc::new(move |text: String| take(text.clone(), Ok(text))),
    );
    let children = vec![
        labelled(
            "lift-log",
            app.say(t!(
                "Paste from a spreadsheet: a load a row, or load and count",
                "Tempel dari lembar kerja: satu beban per baris, atau beban dan jumlahnya",
            )),
            paste,
        ),
        file_button(
            app.say(t!("Open a lift log (CSV)", "Buka catatan pengangkatan (CSV)")),
            ".csv,.tsv,.txt,text/csv",
            Arc::new(open),
        ),
        view! { <div role="status">{live(outcome)}</div> }.into_any(),
    ];
    group("div", "importer", children)
}

fn understood(app: App, log: &Log) -> String {
    let locale = app.locale();
    let count = |count: f64| number::format(count, 6, locale.language);
    let read = locale.fill(t!("Rows read: {0}.", "Baris terbaca: {0}."), &[&count(log.rows_read as f64)]);
    let reading: Vec<String> =
        [read].into_iter().chain(log.reading.iter().map(|message| message.render(locale))).collect();
    let columns = vec![
        Column::numbers(&locale.titled(t!("Load", "Beban"), Kind::Mass), 1),
        Column::numbers(app.say(t!("Lifts", "Pengangkatan")), 1),
    ];
    let rows = log
        .classes
        .iter()
        .map(|(load, lifts)| Row::Cells(vec![locale.number(*load, Kind::Mass, DIGITS).into(), count(*lifts).into()]));
    let mut blocks = vec![
        Block::Paragraph(Tone::Plain, reading.join(" ")),
        Block::Table(Table { caption: None, columns, rows: rows.collect() }),
    ];
    if !log.skipped.is_empty() {
        let skipped = t!(
            "Not understood, and left out ({0}), at lines: {1}",
            "Tidak dipahami dan dilewati ({0}), pada baris: {1}",
        );
        blocks.push(Block::Paragraph(
            Tone::Warning,
            locale.fill(skipped, &[&log.skipped.len().to_string(), &log.skipped_lines()]),
        ));
        blocks.push(Block::List(log.quoted.clone()));
    }
    blocks.iter().map(|block| html::block(block, html::PAPER_WIDTH)).collect()
}
