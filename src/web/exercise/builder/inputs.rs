//! An exercise's inputs: each is locked, free, or different for every student.

use super::draft::Draft;
use super::grouped::{Grouped, Items};
use crate::calc::field::Field;
use crate::calc::{Id, Section};
use crate::course::limits::{MOST_FREE, MOST_RANGES};
use crate::course::{Exercise, Range, changeable, may_vary};
use crate::web::exercise::entry::EntryField;
use crate::web::form::{QuantityBox, Taken};
use crate::web::prelude::*;

const LOCKED: &str = "locked";
const FREE: &str = "free";
const VARIED: &str = "varied";

fn use_of(exercise: &Exercise, id: Id) -> &'static str {
    match id.to_string() {
        id if exercise.ranges.contains_key(&id) => VARIED,
        id if exercise.free.contains(&id) => FREE,
        _ => LOCKED,
    }
}

#[component]
pub fn Inputs(draft: Draft) -> impl IntoView {
    let app = use_app();
    let items = Memo::new(move |_| -> Items {
        let sheet = draft.sheet.get();
        changeable(&sheet).into_iter().map(|(section, field)| (section, field.id)).collect()
    });
    let last_entered = StoredValue::new(None::<Id>);
    // An input comes out of the fold when it is needed, and stays out. One that moved while it was typed in would
    // lose the focus.
    let first = Memo::new(move |before: Option<&Vec<Id>>| {
        let (sheet, exercise) = (draft.sheet.get(), draft.exercise.get_untracked());
        let is_first = |(section, field): &(&Section, &Field)| {
            let is_of_the_job = field.input.main && sheet.wizard.page_of(section) == sheet.pages().next();
            let is_needed = field.problem().is_some() && last_entered.get_value() != Some(field.id);
            is_of_the_job
                || is_needed
                || before.map_or(use_of(&exercise, field.id) != LOCKED, |ids| ids.contains(&field.id))
        };
        changeable(&sheet).into_iter().filter(is_first).map(|(_, field)| field.id).collect::<Vec<_>>()
    });
    let item = Callback::new(move |id: Id| {
        let opened = draft.sheet.get_untracked().field(&id.to_string()).cloned();
        let on_enter = Callback::new(move |entry| {
            last_entered.set_value(Some(id));
            draft.enter(&id.to_string(), entry);
        });
        opened.map(|opened| view! { <InputRow draft opened on_enter /> }).into_any()
    });
    view! {
        <section class="card stack">
            <h2>{app.say(tr!("Numbers of the problem"))}</h2>
            <Grouped items first more=tr!("More inputs") item />
        </section>
    }
}

#[component]
fn InputRow(draft: Draft, opened: Field, on_enter: Callback<Option<String>>) -> impl IntoView {
    let (app, id) = (use_app(), opened.id);
    let label = app.say(opened.input.term.name);
    let field = Memo::new(move |_| draft.sheet.get().field(&id.to_string()).unwrap_or(&opened).clone());
    let chosen = Memo::new(move |_| use_of(&draft.exercise.read(), id).to_string());
    let choices = Memo::new(move |_| {
        let (exercise, chosen) = (draft.exercise.read(), chosen.get());
        // A result that is asked for cannot also be typed in.
        let is_asked = exercise.asked.iter().any(|other| id.is(other));
        let can_vary = !is_asked && may_vary(&field.read()) && exercise.ranges.len() < MOST_RANGES;
        let uses = [
            (LOCKED, tr!("Locked", context = "an input"), true),
            (VARIED, tr!("Differs by student"), can_vary),
            (FREE, tr!("Student chooses"), !is_asked && exercise.free.len() < MOST_FREE),
        ];
        let offered = uses.into_iter().filter(|(code, _, is_offered)| *is_offered || *code == chosen);
        offered.map(|(code, word, _)| Choice::new(code.to_string(), app.say(word))).collect::<Vec<_>>()
    });
    let on_choose = Callback::new(move |chosen: String| {
        let (id, range) = (id.to_string(), Range::around(&field.get_untracked(), app.locale()));
        let mut exercise = draft.exercise.write();
        exercise.free.retain(|other| *other != id);
        exercise.ranges.remove(&id);
        match chosen.as_str() {
            FREE => exercise.free.push(id),
            VARIED => _ = exercise.ranges.insert(id, range),
            _ => {}
        }
    });
    let name = app.fill(tr!("How “{0}” is set"), &[label]);
    view! {
        <div class="input-row">
            <EntryField id=format!("input-{id}") label field on_enter />
            <Select id=format!("use-{id}") name choices chosen on_choose />
            <Show when=move || chosen.get() == VARIED><RangeBoxes draft field /></Show>
        </div>
    }
}

#[component]
fn RangeBoxes(draft: Draft, field: Memo<Field>) -> impl IntoView {
    let (app, Field { id, input, .. }) = (use_app(), field.get_untracked());
    let range = Memo::new(move |_| draft.exercise.read().ranges.get(&id.to_string()).cloned().unwrap_or_default());
    let problems = Memo::new(move |_| range.read().values(input).err().unwrap_or_default());
    let one = move |place: usize, code: &str, label: Text, of: fn(&mut Range) -> &mut String| {
        let (box_id, name) = (format!("{code}-{id}"), app.say(label));
        let note_id = format!("{box_id}-note");
        let on_type = Callback::new(move |entry: Option<String>| {
            if let Some(range) = draft.exercise.write().ranges.get_mut(&id.to_string()) {
                *of(range) = entry.unwrap_or_default();
            }
        });
        let problem = move || problems.read()[place].map(|problem| problem.explain(input, app.locale()));
        view! {
            <Labelled id=box_id.clone() label=name>
                <QuantityBox
                    id=box_id
                    name
                    kind=input.term.kind
                    taken=Taken::AsTyped(input)
                    entry=Signal::derive(move || Some(of(&mut range.get()).clone()))
                    on_type
                    on_pick=on_type
                    is_invalid=Signal::derive(move || problem().is_some())
                />
                <p class="note error" id=note_id>{problem}</p>
            </Labelled>
        }
    };
    view! {
        <div class="range" role="group" aria-label=app.say(input.term.name)>
            {one(0, "from", tr!("From", context = "a range"), |range| &mut range.from)}
            {one(1, "to", tr!("To", context = "a range"), |range| &mut range.to)}
            {one(2, "step", tr!("In steps of"), |range| &mut range.step)}
        </div>
    }
}
