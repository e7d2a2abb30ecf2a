//! The working of a page: every formula, check, table and figure, behind a switch.

use super::own_result::{OwnResult, ReviewSummary};
use crate::calc::sheet::Item;
use crate::calc::{Id, NoteKind, Section, Sheet};
use crate::report::document::Block;
use crate::report::math::Math;
use crate::report::{html, working};
use crate::web::browser::{page, watch};
use crate::web::prelude::*;
use crate::web::state::exports;
use leptos::html::Div;

/// As in the style sheet.
const FORMULA_EM_PX: f64 = 16.0;
const NARROWEST_EMS: f64 = 14.0;

/// The width of a line inside this element, in ems of a formula. None until it is on the page.
pub fn line_width(node: NodeRef<Div>) -> Memo<Option<f64>> {
    let pixels = watch::width_of(node);
    Memo::new(move |_| Some((f64::from(pixels.get()?) / FORMULA_EM_PX).floor().clamp(NARROWEST_EMS, html::PAPER_WIDTH)))
}

/// Names an item from one sheet to the next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Step(Id),
    Check(Id),
    Figure(Id),
    Table(&'static str),
    /// Counted within its section.
    Note(usize),
}

fn key_of(sheet: &Sheet, item: &Item, notes_before: &mut usize) -> Option<Key> {
    Some(match item {
        Item::Step(place) => Key::Step(sheet.steps[*place].id),
        Item::Check(place) => Key::Check(sheet.checks[*place].id),
        Item::Figure(figure) => Key::Figure(figure.id),
        Item::Table(table) => Key::Table(table.id),
        Item::Note(note) if [NoteKind::Warning, NoteKind::Remark].contains(&note.kind) => {
            *notes_before += 1;
            Key::Note(*notes_before)
        }
        Item::Note(_) => return None,
    })
}

/// Each line of a section, with its place among the sheet's items.
fn places(app: App, section: &Section) -> Vec<(Key, usize)> {
    let (sheet, hides_outcome, mut notes) = (app.sheet.get(), app.exercise.read().hides_outcome(section), 0);
    let items = sheet.items.iter().enumerate().filter(|(_, (other, _))| *other == section);
    let places = items.filter_map(|(place, (_, item))| Some((key_of(&sheet, item, &mut notes)?, place)));
    places.filter(|(key, _)| matches!(key, Key::Step(_)) || !hides_outcome).collect()
}

fn line_html(app: App, key: Key, place: usize, width: f64) -> Option<String> {
    let sheet = app.sheet.get();
    let mut block = working::item(&sheet, &sheet.items.get(place)?.1, app.locale())?;
    if let (Block::Step(step), Key::Step(id)) = (&mut block, key)
        && app.exercise.read().hides_step(id)
    {
        step.sides.truncate(2);
        step.sides.push(Math::Row(vec![Math::Operator('='), Math::Number("?".into())]));
    }
    Some(html::block(&block, width))
}

/// An exercise is all working, so there it has no switch.
#[component]
pub fn Working(sections: Memo<Vec<&'static Section>>) -> impl IntoView {
    let app = use_app();
    let is_design = app.record.get_untracked().is_none();
    let is_exercise = app.view().exercise && is_design;
    let is_shown = Signal::derive(move || is_exercise || app.preferences.shows_working.get());
    // A value that is simply given has no line, so a page of givens has no working.
    let keys = Memo::new(move |_| {
        let (sheet, sections) = (app.sheet.get(), sections.get());
        let items = sheet.items.iter().filter(|(section, _)| sections.contains(section));
        items.filter_map(|(_, item)| key_of(&sheet, item, &mut 0)).collect::<Vec<_>>()
    });
    let count = Memo::new(move |_| keys.read().iter().filter(|key| matches!(key, Key::Step(_))).count());
    let asks = Memo::new(move |_| is_exercise || (is_design && app.is_checking.get()));
    let switch = move || {
        view! {
            <div class="working-switch">
                <Checkbox
                    id="shows-working"
                    label=app.say(tr!("Show the working"))
                    is_switch=true
                    is_on=is_shown
                    on_change=Callback::new(move |is_on| app.preferences.choose_working(is_on))
                />
                <small>
                    {move || (count.get() > 1).then(|| app.fill(tr!("{0} lines"), &[&count.get().to_string()]))}
                </small>
            </div>
        }
    };
    let checking = move || {
        view! {
            <Checkbox
                label=app.say(tr!("Check my working"))
                is_on=app.is_checking.into()
                on_change=Callback::new(move |is_on| app.is_checking.set(is_on))
            />
        }
    };
    let lines = move || {
        view_in!(pages, |sections: Memo<Vec<&'static Section>>, asks: Memo<bool>| view! {
            <Show when=move || asks.get()><ReviewSummary /></Show>
            <Sections sections asks />
        })
    };
    view! {
        <Show when=move || !keys.read().is_empty()>
            <div class="card working">
                {(!is_exercise).then(switch)}
                <Show when=move || is_shown.get()>
                    {(is_design && !is_exercise).then(checking)}
                    {lines()}
                </Show>
            </div>
        </Show>
    }
}

/// `asks` is whether each line has a field for the user's own result.
#[component]
fn Sections(sections: Memo<Vec<&'static Section>>, asks: Memo<bool>) -> impl IntoView {
    let (app, node) = (use_app(), NodeRef::new());
    let width = line_width(node);
    // The buttons inside a check's HTML name the field that they lead to.
    let follow_remedy = move |event: leptos::ev::MouseEvent| {
        if let Some(id) = page::closest(&event, "[data-field]").and_then(|button| button.get_attribute("data-field")) {
            app.go_to_field(&id);
        }
    };
    view! {
        <div class="working-lines" node_ref=node on:click=follow_remedy>
            <For each=move || sections.get() key=|section| section.id let:section>
                <SectionLines section width asks />
            </For>
        </div>
    }
}

#[component]
fn SectionLines(section: &'static Section, width: Memo<Option<f64>>, asks: Memo<bool>) -> impl IntoView {
    let app = use_app();
    let places = Memo::new(move |_| places(app, section));
    let keys = Memo::new(move |_| places.read().iter().map(|(key, _)| *key).collect::<Vec<_>>());
    view! {
        <Show when=move || !keys.read().is_empty()><h2>{app.say(section.title)}</h2></Show>
        <For each=move || keys.get() key=|key| *key let:key>
            <WorkingLine key places width asks />
        </For>
    }
}

#[component]
fn WorkingLine(key: Key, places: Memo<Vec<(Key, usize)>>, width: Memo<Option<f64>>, asks: Memo<bool>) -> impl IntoView {
    let (app, node) = (use_app(), NodeRef::new());
    let is_in_view = watch::is_in_view(node);
    // Setting formulas is costly, so a line that cannot be seen waits until the typing pauses.
    let may_wait = Memo::new(move |_| app.is_typing.get() && !is_in_view.get());
    let html = Memo::new(move |before: Option<&String>| match before {
        Some(before) if may_wait.get() => before.clone(),
        _ => {
            let place = places.read().iter().find(|(other, _)| *other == key).map(|(_, place)| *place);
            place.zip(width.get()).and_then(|(place, width)| line_html(app, key, place, width)).unwrap_or_default()
        }
    });
    let save_figure = move |id: Id| {
        if let Some(figure) = app.sheet.get_untracked().figures().find(|figure| figure.id == id) {
            exports::save_figure(app, figure);
        }
    };
    let beneath = match key {
        Key::Step(id) => {
            let step = move || app.design.get_untracked().steps.iter().find(|step| step.id == id).cloned();
            (move || asks.get().then(step).flatten().map(|step| view! { <OwnResult step /> })).into_any()
        }
        Key::Figure(id) => {
            let label = app.say(tr!("Save as SVG"));
            view! { <Button class="quiet save-figure" label on_press=move || save_figure(id) /> }.into_any()
        }
        Key::Check(_) | Key::Table(_) | Key::Note(_) => ().into_any(),
    };
    view! { <div class="block" node_ref=node inner_html=html /> {beneath} }
}
