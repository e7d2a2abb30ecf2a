//! A section on the screen: its fields beside its live working.

use super::lag::lagging;
use super::prelude::*;
use super::{exercise, exports, field};
use crate::calc::sheet::Item;
use crate::calc::{NoteKind, Section, Sheet};
use crate::report::document::Block;
use crate::report::math::Math;
use crate::report::{html, working};

/// So few are not worth hiding.
const FEW_STEPS: usize = 5;

/// `shows_steps` is how it starts. Checks, tables and figures always show.
pub fn section(
    app: App,
    section: &'static Section,
    has_title: bool,
    shows_steps: bool,
    extra: fn(App) -> AnyView,
) -> AnyView {
    lagging(app, "section", &|app| content(app, section, has_title, shows_steps, extra(app)))
}

fn content(app: App, section: &'static Section, has_title: bool, shows_steps: bool, extra: AnyView) -> Vec<AnyView> {
    let shows_steps = RwSignal::new(shows_steps || step_count(&app.sheet.get(), section) <= FEW_STEPS);
    let keys = move || {
        let (sheet, hides_outcome) = (app.sheet.get(), app.hides_outcome(section));
        let shows_steps = shows_steps.get() || app.is_checking();
        let is_shown = |item: &Item| if matches!(item, Item::Step(_)) { shows_steps } else { !hides_outcome };
        keyed_items(&sheet, section).filter(|(_, item)| is_shown(item)).map(|(key, _)| key).collect()
    };
    let toggle = live(move || match step_count(&app.sheet.get(), section) {
        count if (count <= FEW_STEPS && shows_steps.get()) || app.is_checking() => nothing(),
        count => {
            let label = if shows_steps.get() {
                t!("Hide the steps", "Sembunyikan langkah")
            } else {
                t!("Show the steps ({0})", "Tampilkan langkah ({0})")
            };
            button("quiet", &app.locale().fill(label, &[&count.to_string()]), move || {
                shows_steps.update(|shows| *shows = !*shows)
            })
        }
    });
    let title = text("h2", if has_title { "" } else { "unseen" }, app.say(section.title));
    let blocks = keyed(keys, move |key| lagging(app, "", &|app| block(app, section, key)));
    vec![
        group("div", "row spread", vec![title, toggle]),
        field::form(app, section),
        group("div", "working", vec![blocks, extra]),
    ]
}

pub fn step_count(sheet: &Sheet, section: &Section) -> usize {
    sheet.items_in(section).filter(|item| matches!(item, Item::Step(_))).count()
}

/// The items that show on the screen, each with a key that stays the same from one sheet to the next.
fn keyed_items<'a>(sheet: &'a Sheet, section: &'a Section) -> impl Iterator<Item = (String, &'a Item)> {
    let mut notes = 0_usize;
    sheet.items_in(section).filter_map(move |item| {
        let key = match item {
            Item::Step(place) => format!("step {}", sheet.steps[*place].id),
            Item::Check(place) => format!("check {}", sheet.checks[*place].id),
            Item::Figure(figure) => format!("figure {}", figure.id),
            Item::Table(table) => format!("table {}", table.id),
            Item::Note(note) if [NoteKind::Warning, NoteKind::Remark].contains(&note.kind) => {
                notes += 1;
                format!("note {notes}")
            }
            Item::Note(_) => return None,
        };
        Some((key, item))
    })
}

fn block(app: App, section: &'static Section, key: &str) -> Vec<AnyView> {
    let own = key.to_string();
    let html = move || {
        let sheet = app.sheet.get();
        let (_, item) = keyed_items(&sheet, section).find(|(key, _)| *key == own)?;
        let mut block = working::item(&sheet, item, app.locale())?;
        if let Block::Step(step) = &mut block
            && app.hides_step(&step.id)
        {
            step.sides.truncate(2);
            step.sides.push(Math::Row(vec![Math::Operator('='), Math::Number("?".into())]));
        }
        Some(html::block(&block, app.line_width.get()))
    };
    let beneath = match key.split_once(' ') {
        Some(("step", id)) => {
            let id = id.to_string();
            when(move || app.is_checking() && app.record.get().is_none(), move || exercise::answer(app, &id))
        }
        Some(("figure", id)) => exports::figure_button(app, id.into()),
        _ => nothing(),
    };
    vec![markup("block", move || html().unwrap_or_default()), beneath]
}
