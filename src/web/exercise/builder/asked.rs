//! The results that an exercise asks for.

use super::draft::Draft;
use super::grouped::{Grouped, Items};
use crate::calc::Id;
use crate::course::askable;
use crate::course::limits::MOST_ASKED;
use crate::web::prelude::*;

#[component]
pub fn Asked(draft: Draft) -> impl IntoView {
    let app = use_app();
    let asked = Memo::new(move |_| draft.exercise.read().asked.clone());
    let is_asked = move |id: Id| asked.read().iter().any(|other| id.is(other));
    // One that is ticked stays while it has no value, so that it can be unticked.
    let items = Memo::new(move |_| -> Items {
        let sheet = draft.sheet.get();
        let askable: Vec<usize> = askable(&sheet).collect();
        let steps = sheet.steps.iter().enumerate();
        let steps = steps.filter(|(place, step)| askable.contains(place) || is_asked(step.id));
        let mut items = Items::new();
        for (_, step) in steps {
            if items.iter().all(|(_, id)| *id != step.id) {
                items.push((step.section, step.id));
            }
        }
        items
    });
    let first: Vec<Id> = untrack(|| items.read().iter().map(|(_, id)| *id).filter(|id| is_asked(*id)).collect());
    let tick = Callback::new(move |id: Id| {
        let name = draft.sheet.get_untracked().step(&id.to_string()).map_or("", |step| app.say(step.term.name));
        let is_on = Signal::derive(move || is_asked(id));
        let on_change = Callback::new(move |is_on: bool| {
            let asked = &mut draft.exercise.write().asked;
            asked.retain(|other| !id.is(other));
            asked.extend(is_on.then(|| id.to_string()));
        });
        let value = move || {
            let step = draft.sheet.get().step(&id.to_string())?.clone();
            Some(app.locale().quantity(step.value.ok()?, step.term.kind))
        };
        let is_barred = move || !is_on.get() && asked.read().len() >= MOST_ASKED;
        view! {
            <fieldset class="tick" disabled=is_barred>
                <Checkbox id=format!("ask-{id}") label=name is_on on_change />
                <small>{value}</small>
            </fieldset>
        }
        .into_any()
    });
    let count = move || {
        let counts = [asked.read().len(), MOST_ASKED].map(|count| count.to_string());
        app.fill(tr!("{0} ticked, of at most {1}"), &[&counts[0], &counts[1]])
    };
    view! {
        <section class="card stack asking">
            <div class="row spread"><h2>{app.say(tr!("Results to ask for"))}</h2><small>{count}</small></div>
            <Grouped items first more=tr!("More results") item=tick />
        </section>
    }
}
