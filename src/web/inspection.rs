//! The screen for inspecting a rope beside the machine.

use super::prelude::*;
use super::{browser, exports, result, wizard, working};
use crate::project::inspections;
use crate::report::{compose, html, working::mark};
use crate::wizards::inspection::WIZARD;
use std::sync::Arc;

pub fn page(app: App) -> AnyView {
    let has_record = move || app.record.get().is_some() && app.has_sheet();
    let add = move || {
        app.edit(None, &|project| project.inspections.push(inspections::new_record(project, &browser::today())));
        app.picked_record.set(Some(app.project.read_untracked().inspections.len() - 1));
    };
    let remove = move || {
        let Some(index) = app.record.get_untracked() else { return };
        app.edit(None, &|project| _ = project.inspections.remove(index));
        app.picked_record.set(None);
    };
    let records = vec![
        when(has_record, move || picker(app)),
        button("primary", app.say(t!("New inspection", "Inspeksi baru")), add),
        when(has_record, move || button("quiet", app.say(t!("Delete this inspection", "Hapus inspeksi ini")), remove)),
    ];
    let present =
        move || app.record.get().filter(|_| has_record()).map(|index| index.to_string()).into_iter().collect();
    let heading = wizard::heading(app, WIZARD.name, WIZARD.pages[0].introduction);
    group("div", "page", vec![heading, group("div", "row", records), keyed(present, move |_| record(app))])
}

fn picker(app: App) -> AnyView {
    let options = move || {
        let records = &app.project.read().inspections;
        let option = |index: usize| {
            let sheet = inspections::sheet(records, index);
            let day = inspections::date(&records[index]).map_or("?".into(), |date| date.to_string());
            (index.to_string(), format!("{day} · {}", mark(&sheet, sheet.verdict(), app.locale()).word))
        };
        ((0..records.len()).map(option).collect(), app.record.get().unwrap_or_default().to_string())
    };
    select(Select {
        id: None,
        name: Some(app.say(t!("Inspections of this project", "Inspeksi pada proyek ini")).into()),
        options: Box::new(options),
        choose: Arc::new(move |index: String| app.picked_record.set(index.parse().ok())),
    })
}

fn record(app: App) -> AnyView {
    let trend = move || {
        let chart = app.record.get().and_then(|index| compose::trend(&app.project.read(), index, app.locale()));
        chart.map_or(String::new(), |chart| html::block(&chart, html::PAPER_WIDTH))
    };
    let mut children: Vec<AnyView> =
        WIZARD.sections().map(|section| working::section(app, section, true, true, |_| nothing())).collect();
    children.extend([
        markup("trend", trend),
        text("h2", "", app.say(t!("Record to sign", "Catatan untuk ditandatangani"))),
        result::title_block(app, |key| !["date", "notes"].contains(&key)),
        group("div", "row", exports::print_and_word(app)),
    ]);
    group("div", "page", children)
}
