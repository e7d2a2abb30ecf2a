//! The exercise as a student reads it. The builder shows the same as its preview.

use super::question::Question;
use super::work::Work;
use crate::calc::Kind;
use crate::calc::field::Field;
use crate::course::limits::{LONGEST_FREE_ENTRY, clipped};
use crate::report::exercise::{GivenGroup, GivenLine, givens};
use crate::report::html;
use crate::report::math::Math;
use crate::report::working::UNVERIFIED;
use crate::web::answer::line_width;
use crate::web::exercise::entry::EntryField;
use crate::web::prelude::*;
use crate::web::state::set_entry;

/// A preview's title stands under the builder's own.
#[component]
pub fn Heading(work: Work, #[prop(optional)] is_preview: bool) -> impl IntoView {
    let app = use_app();
    let name = move || work.exercise.read().name(app.locale());
    let title = if is_preview {
        view! { <h2 class="title">{name}</h2> }.into_any()
    } else {
        view! { <h1>{name}</h1> }.into_any()
    };
    let question = move || match work.exercise.read().question.trim() {
        "" => app.say(tr!("Work out each result from the givens.")).to_string(),
        question => question.into(),
    };
    view! { <div class="page-heading">{title}<p class="question-text">{question}</p></div> }
}

/// `children` stand beside the score.
#[component]
pub fn Paper(work: Work, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let (app, node) = (use_app(), NodeRef::new());
    let width = line_width(node);
    let ids = Memo::new(move |_| work.marking.read().outcomes.iter().map(|outcome| outcome.id).collect::<Vec<_>>());
    let fault = move || work.task.get().err().map(|why| view! { <p class="callout caution">{app.render(&why)}</p> });
    let rules =
        tr!("Only your first try counts. What follows rightly from an earlier slip still earns credit. Give at \
         least three digits.");
    view! {
        <FreeInputs work />
        {fault}
        <Givens work />
        <section class="card asked" hidden=move || ids.read().is_empty()>
            <h2>{app.say(tr!("Find", context = "exercise"))}</h2>
            <p class="aside">{app.say(rules)}</p>
            <div node_ref=node>
                <For each=move || ids.get() key=|id| *id let:id><Question work id width /></For>
            </div>
        </section>
        <section class="card row spread total">
            <Score work />
            {children.map(|children| children())}
        </section>
    }
}

#[component]
fn Score(work: Work) -> impl IntoView {
    let app = use_app();
    let label = move || match work.marking.read().is_complete() {
        true => app.say(tr!("Score")),
        false => app.say(tr!("Score so far")),
    };
    let tally = move || {
        let counts = work.marking.with(|each| [each.credits(), each.outcomes.len()].map(|count| count.to_string()));
        app.fill(tr!("{0} of {1} right at the first try"), &[&counts[0], &counts[1]])
    };
    view! {
        <div>
            <h2>
                {label}": "
                <span class="score">{move || app.locale().number(work.marking.read().score(), Kind::Number, 3)}</span>
            </h2>
            <p class="aside">{tally}</p>
        </div>
    }
}

#[component]
fn Givens(work: Work) -> impl IntoView {
    let app = use_app();
    let groups = Memo::new(move |_| work.task.get().map(|task| givens(&task, app.locale())).unwrap_or_default());
    let line = move |GivenLine { name, symbol, value, is_unverified }| {
        let symbol = (!symbol.is_empty()).then(|| view! { <span inner_html=html::math(&Math::Symbol(symbol)) />" = " });
        let doubt = is_unverified.then(|| view! { " "<small>"("{app.say(UNVERIFIED)}")"</small> });
        view! { <div><dt>{name}{doubt}</dt><dd>{symbol}{value}</dd></div> }
    };
    let group = move |GivenGroup { title, lines }| {
        view! {
            {title.map(|title| view! { <h3 class="eyebrow">{title}</h3> })}
            <dl class="pairs">{lines.into_iter().map(line).collect_view()}</dl>
        }
    };
    view! {
        <section class="card givens" hidden=move || groups.read().is_empty()>
            <h2>{app.say(tr!("Given", context = "exercise"))}</h2>
            {move || groups.get().into_iter().map(group).collect_view()}
        </section>
    }
}

#[component]
fn FreeInputs(work: Work) -> impl IntoView {
    let app = use_app();
    let fields = Memo::new(move |_| {
        let Ok(task) = work.set_task.get() else { return Vec::new() };
        work.exercise.read().free.iter().filter_map(|id| task.sheet.field(id).cloned()).collect::<Vec<_>>()
    });
    let has_begun = move || work.attempt.read().has_begun();
    let advice = tr!("Set these before your first answer. After it they stay.");
    view! {
        <Show when=move || !fields.read().is_empty()>
            <section class="card stack">
                <div><h2>{app.say(tr!("Your choice"))}</h2><p class="aside">{app.say(advice)}</p></div>
                <fieldset class="field fields" disabled=has_begun>
                    <For each=move || fields.get() key=|set| (set.id, set.entry.clone()) let:set>
                        <FreeInput work set />
                    </For>
                </fieldset>
            </section>
        </Show>
    }
}

/// `set` is the field as the lecturer left it.
#[component]
fn FreeInput(work: Work, set: Field) -> impl IntoView {
    let (id, label) = (set.id, use_app().say(set.input.term.name));
    let field = Memo::new(move |_| match work.attempt.read().inputs.get(&id.to_string()) {
        Some(entry) => Field::new(id, set.input, Some(entry), set.default),
        None => set.clone(),
    });
    let on_enter = Callback::new(move |entry: Option<String>| {
        let entry = entry.map(|entry| clipped(&entry, LONGEST_FREE_ENTRY));
        set_entry(&mut work.attempt.write().inputs, &id.to_string(), entry);
    });
    view! { <EntryField id=format!("own-{id}") label field on_enter /> }
}
