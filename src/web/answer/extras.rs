//! A stage's further tables and charts, each folded under its title.

use crate::calc::sheet::Item;
use crate::calc::{Locale, Sheet};
use crate::guide::{Extra, Stage};
use crate::report::document::{Block, Tone};
use crate::report::{html, working};
use crate::web::prelude::*;

#[component]
pub fn Extras(stage: &'static Stage) -> impl IntoView {
    let app = use_app();
    let titles = Memo::new(move |_| {
        stage.extras(&app.sheet.get()).iter().map(|extra| (extra.id, extra.title)).collect::<Vec<_>>()
    });
    let fold = move |(id, title): (&'static str, Text)| {
        let content = move || view_in!(pages, |stage: &'static Stage, id: &'static str| view! { <Content stage id /> });
        view! { <Fold title=app.say(title)>{content()}</Fold> }
    };
    view! { <For each=move || titles.get() key=|(id, _)| *id children=fold /> }
}

#[component]
fn Content(stage: &'static Stage, id: &'static str) -> impl IntoView {
    let app = use_app();
    let content = Memo::new(move |_| {
        let is_deferred = stage.extras(&app.sheet.get()).iter().any(|extra| extra.id == id && extra.is_deferred);
        let sheet = if is_deferred { app.studied.get() } else { app.sheet.get() };
        let extra = stage.extras(&sheet).into_iter().find(|extra| extra.id == id);
        let blocks = extra.map(|extra| blocks(&sheet, &extra, app.locale())).unwrap_or_default();
        blocks.iter().map(|block| html::block(block, html::PAPER_WIDTH)).collect::<String>()
    });
    view! { <div class="extra" data-extra=id inner_html=content /> }
}

fn blocks(sheet: &Sheet, extra: &Extra, locale: Locale) -> Vec<Block> {
    let tables = extra.tables.iter().filter_map(|table| working::item(sheet, &Item::Table((*table).clone()), locale));
    let pictures = extra.pictures.iter().map(|picture| Block::Figure {
        id: picture.id.clone(),
        caption: locale.text(picture.caption).into(),
        drawing: picture.draw(locale),
    });
    let notes = extra.notes.iter().map(|note| Block::Paragraph(Tone::Aside, note.render(locale)));
    tables.chain(pictures).chain(notes).collect()
}
