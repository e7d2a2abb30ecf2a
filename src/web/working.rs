//! A section on the screen: its fields beside its live working.

use super::prelude::*;
use super::{exercise, exports, field};
use crate::calc::sheet::Item;
use crate::calc::{Section, Sheet};
use crate::report::document::Block;
use crate::report::math::Math;
use crate::report::{html, working};

/// So few are not worth hiding.
const FEW_STEPS: usize = 5;

/// `shows_steps` is how it starts. Checks, tables and figures always show.
pub fn section(app: App, section: &'static Section, has_title: bool, shows_steps: bool, extra: AnyView) -> AnyView {
    let shows_steps = RwSignal::new(shows_steps || step_count(&app.sheet.get(), section) <= FEW_STEPS);
    let blocks = Memo::new(move |_| blocks(app, section, shows_steps.get() || app.is_checking()));
    let block = move |key: &str| {
        let own = key.to_string();
        let html = markup("block", move || {
            blocks.read().iter().find(|(key, _)| *key == own).map_or(String::new(), |(_, html)| html.clone())
        });
        let beneath = match key.split_once(' ') {
            Some(("step", id)) => {
                let id = id.to_string();
                when(move || app.is_checking() && app.record.get().is_none(), move || exercise::answer(app, &id))
            }
            Some(("figure", id)) => exports::figure_button(app, id.into()),
            _ => nothing(),
        };
        group("div", "", vec![html, beneath])
    };
    let toggle = live(move || match step_count(&app.sheet.get(), section) {
        count if (count <= FEW_STEPS && shows_steps.get()) || app.is_checking() => nothing(),
        count => {
            let label = if shows_steps.get() {
                t("Hide the steps", "Sembunyikan langkah")
            } else {
                t("Show the steps ({0})", "Tampilkan langkah ({0})")
            };
            button("quiet", &app.locale().fill(label, &[&count.to_string()]), move || {
                shows_steps.update(|shows| *shows = !*shows)
            })
        }
    });
    let title = text("h2", if has_title { "" } else { "unseen" }, app.say(section.title));
    let working = group(
        "div",
        "working",
        vec![keyed(move || blocks.read().iter().map(|(key, _)| key.clone()).collect(), block), extra],
    );
    group(
        "section",
        "section",
        vec![group("div", "row spread", vec![title, toggle]), field::form(app, section), working],
    )
}

pub fn step_count(sheet: &Sheet, section: &Section) -> usize {
    sheet.items_in(section).filter(|item| matches!(item, Item::Step(_))).count()
}

/// Each block's key and HTML.
fn blocks(app: App, section: &Section, shows_steps: bool) -> Vec<(String, String)> {
    let (sheet, width, hides_outcome) = (app.sheet.get(), app.line_width.get(), app.hides_outcome(section));
    let items =
        sheet.items_in(section).filter(|item| if matches!(item, Item::Step(_)) { shows_steps } else { !hides_outcome });
    let blocks =
        items.filter_map(|item| working::item(&sheet, item, app.locale())).enumerate().map(|(place, mut block)| {
            let key = match &mut block {
                Block::Step(step) => {
                    if hides_outcome && app.hides_step(&step.id) {
                        step.sides.truncate(2);
                        step.sides.push(Math::Row(vec![Math::Operator('='), Math::Number("?".into())]));
                    }
                    format!("step {}", step.id)
                }
                Block::Check(check) => format!("check {}", check.id),
                Block::Figure { id, .. } => format!("figure {id}"),
                _ => place.to_string(),
            };
            (key, html::block(&block, width))
        });
    blocks.collect()
}
