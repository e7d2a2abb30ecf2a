//! A machine with more than one rope: going from one to another, and adding one.

use crate::calc::Options;
use crate::machines::inspection::record::Mechanism;
use crate::machines::inspection::{SERVES, Serves};
use crate::site::inspections;
use crate::web::browser::focus;
use crate::web::prelude::*;
use crate::web::state::shelf;

/// Shown only once the machine has a second rope.
#[component]
pub fn RopePicker() -> impl IntoView {
    let app = use_app();
    let mechanisms = Memo::new(move |_| inspections::mechanisms(&app.project.read().inspections));
    Effect::new(move || {
        if mechanisms.read().len() > 1 {
            shelf::remember_rope(&app.slot.read_untracked().key, app.mechanism());
        }
    });
    let on_choose = Callback::new(move |mechanism| {
        let latest = inspections::latest_of(&app.project.read_untracked().inspections, mechanism);
        match latest {
            Some(index) => app.picked_record.set(Some(index)),
            None => app.add_inspection(mechanism, None),
        }
    });
    move || {
        let choice = |mechanism: Mechanism| Choice::new(mechanism, app.say(mechanism.choice().label));
        let choices: Vec<_> = mechanisms.get().into_iter().map(choice).collect();
        let (legend, chosen) = (app.say(tr!("Rope of this machine")), Signal::derive(move || app.mechanism()));
        (choices.len() > 1).then(|| view! { <Segments id="ropes" legend choices chosen on_choose /> })
    }
}

#[component]
pub fn AddingARope() -> impl IntoView {
    let app = use_app();
    let missing = Memo::new(move |_| {
        let serves = app.sheet.get().field(SERVES.term.id).and_then(|field| field.entry.clone());
        // A lift's ropes are inspected and replaced as one set.
        let is_a_lift = serves.is_some_and(|serves| serves == Serves::Lift.choice().id);
        let present = inspections::mechanisms(&app.project.read().inspections);
        Mechanism::ALL.iter().copied().filter(|one| !is_a_lift && !present.contains(one)).collect::<Vec<_>>()
    });
    let button = move |mechanism: Mechanism| {
        let add = move || {
            app.add_inspection(mechanism, None);
            focus::move_to("h1");
        };
        view! { <Button icon=Glyph::Add label=app.say(mechanism.choice().label) on_press=add /> }
    };
    let help =
        tr!("Each rope has its own records, hook and dates. The machine's data and calculation are of the main \
                    hoist alone.");
    let is_open = RwSignal::new(false);
    let toggle = move |_| is_open.update(|is_open| *is_open = !*is_open);
    view! {
        <Show when=move || !missing.read().is_empty()>
            <button type="button" aria-expanded=move || is_open.get().to_string() on:click=toggle>
                {app.say(tr!("Add a rope"))}
            </button>
            <Show when=move || is_open.get()>
                <div class="card stack further-ropes">
                    <p class="aside">{app.say(help)}</p>
                    <div class="row">{move || missing.get().into_iter().map(button).collect_view()}</div>
                </div>
            </Show>
        </Show>
    }
}
