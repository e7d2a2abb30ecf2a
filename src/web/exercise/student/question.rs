//! One result to find: its box, the tries, and then its solution.

use super::work::Work;
use crate::calc::sheet::Step;
use crate::calc::{Id, Locale, Message};
use crate::course::{Outcome, Task, Try};
use crate::report::document::Block;
use crate::report::exercise::{formulas, result_name, solution, standing};
use crate::report::math::Math;
use crate::report::{comparison, html};
use crate::web::browser::focus;
use crate::web::form::{QuantityBox, Taken};
use crate::web::prelude::*;
use leptos::ev;

/// `width` is that of a line of working.
#[component]
pub fn Question(work: Work, id: Id, width: Memo<Option<f64>>) -> impl IntoView {
    let (app, locale) = (use_app(), use_app().locale());
    let step = work.task.get_untracked().ok()?.sheet.step(&id.to_string())?.clone();
    let index = Memo::new(move |_| work.marking.read().outcomes.iter().position(|outcome| outcome.id == id));
    let outcome = Memo::new(move |_| work.marking.read().of_result(id).cloned());
    let is_settled = Memo::new(move |_| outcome.read().as_ref().is_some_and(Outcome::is_settled));
    let is_open = move || !is_settled.get() && index.get().is_some_and(|index| work.marking.read().is_reached(index));
    let mark = move || {
        let outcome = outcome.get().filter(Outcome::is_settled)?;
        standing(&outcome, locale).map(|mark| view! { <VerdictMark verdict=mark.verdict word=mark.word /> })
    };
    let tries = move || {
        let (outcome, task) = (outcome.get()?, work.task.get_untracked().ok()?);
        Some(outcome.tries.iter().map(|each| tried(app, &task, each)).collect_view())
    };
    let lines = move |of: fn(&Task, usize, Locale) -> Vec<Block>| {
        let html = move || {
            let (task, width) = (work.task.get().ok()?, width.get()?);
            let blocks = of(&task, task.place_of(&id.to_string())?, locale);
            Some(blocks.iter().map(|block| html::block(block, width)).collect::<String>())
        };
        view! { <div inner_html=move || html().unwrap_or_default() /> }
    };
    let worked = move || {
        let is_right = outcome.read_untracked().iter().flat_map(|outcome| &outcome.tries).any(Try::is_right);
        let title = app.say(tr!("Solution"));
        view! { <Fold class="lines solution" title is_open=RwSignal::new(!is_right)>{lines(solution)}</Fold> }
    };
    let symbol = html::math(&Math::Symbol(step.term.symbol));
    let name = result_name(&step, locale);
    Some(view! {
        <div class="question" data-question=id.to_string()>
            <div class="row spread">
                <h3>
                    {move || index.get().map(|index| format!("{}. ", index + 1))}{name}" "<span inner_html=symbol />
                </h3>
                <span role="status">{mark}</span>
            </div>
            <ul class="tries" aria-live="polite">{tries}</ul>
            <Show when=is_open>
                <AnswerBox work step=step.clone() outcome />
                <Fold class="lines" title=app.say(tr!("Formulas"))>{lines(formulas)}</Fold>
            </Show>
            <Show when=move || is_settled.get()>{worked()}</Show>
        </div>
    })
}

fn tried(app: App, task: &Task, tried: &Try) -> impl IntoView + use<> {
    let remark = (!tried.is_right()).then(|| match tried.comparison.causes.is_empty() {
        true => app.say(tr!("Not right. Check the formula and the units.")).into(),
        false => {
            let explanation = comparison::explanation(&tried.comparison.clone().with_side(&task.sheet), app.locale());
            format!("{} {explanation}", app.say(tr!("Not right.")))
        }
    });
    view! {
        <li class:fail=!tried.is_right()>
            <strong>{tried.text.clone()}</strong>
            {remark.map(|words: String| format!(": {words}"))}
        </li>
    }
}

#[component]
fn AnswerBox(work: Work, step: Step, outcome: Memo<Option<Outcome>>) -> impl IntoView {
    let (app, id) = (use_app(), step.id);
    let (box_id, name) = (format!("answer-{id}"), app.say(step.term.name));
    let (entry, problem) = (RwSignal::new(None::<String>), RwSignal::new(None::<Message>));
    let on_type = Callback::new(move |typed| _ = entry.try_set(typed));
    let move_on = move || {
        let marking = work.marking.get_untracked();
        let next = marking.outcomes.iter().find(|outcome| !outcome.is_tried());
        match (marking.of_result(id), next) {
            (Some(own), _) if !own.is_settled() => focus::move_to_id(&format!("answer-{id}")),
            (Some(own), _) if !own.tries.iter().any(Try::is_right) => {
                focus::move_to(format!("[data-question='{id}'] h3"))
            }
            (_, Some(next)) => focus::move_to_id(&format!("answer-{}", next.id)),
            (_, None) => focus::move_to(".total h2"),
        }
    };
    let finish = move |taken: Result<(), Message>| {
        if taken.is_ok() {
            entry.set(None);
        }
        problem.set(taken.err());
        move_on();
    };
    let check = move || {
        let typed = entry.get_untracked().unwrap_or_default();
        finish(work.change(|attempt, task| attempt.answer(task, &id.to_string(), &typed, app.locale())));
    };
    let give_up = move || finish(work.change(|attempt, task| attempt.give_up(task, &id.to_string())));
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            check();
        }
    };
    let is_second = move || outcome.read().as_ref().is_some_and(Outcome::is_tried);
    let label = move || app.say(if is_second() { tr!("Try once more") } else { tr!("Your result") });
    let giving_up = move || match is_second() {
        true => app.say(tr!("Show the solution")),
        false => app.say(tr!("Skip, for no credit")),
    };
    // A skip shows the solution, so it cannot be undone. After a try, no credit is at stake.
    let is_asking = RwSignal::new(false);
    let ask = move |_| match untrack(is_second) {
        true => give_up(),
        false => {
            is_asking.set(true);
            focus::move_to(format!("[data-question='{id}'] .skipping button"));
        }
    };
    let go_back = move || {
        is_asking.set(false);
        focus::move_to_id(&format!("answer-{id}"));
    };
    let warning = tr!("Skipping shows the solution and earns no credit. It cannot be undone.");
    let note_id = format!("{box_id}-note");
    view! {
        <div class="answering">
            <div class="field" on:keydown=on_key>
                <div class="label"><label for=box_id.clone()>{label}<span class="unseen">": "{name}</span></label></div>
                <QuantityBox
                    id=box_id
                    name
                    kind=step.term.kind
                    taken=Taken::WhenDone
                    is_signed=step.value.is_ok_and(f64::is_sign_negative)
                    entry=entry.into()
                    on_type
                    on_pick=on_type
                    is_invalid=Signal::derive(move || problem.read().is_some())
                />
            </div>
            <Button class="primary" label=app.say(tr!("Check", context = "an answer")) on_press=check />
            <button type="button" class="quiet" on:click=ask>{giving_up}</button>
        </div>
        <p class="note error" id=note_id aria-live="polite">{move || problem.get().map(|why| app.render(&why))}</p>
        <Show when=move || is_asking.get() && !is_second()>
            <div class="callout caution stack skipping" role="alert">
                <p>{app.say(warning)}</p>
                <div class="row">
                    <Button label=app.say(tr!("Keep trying")) on_press=go_back />
                    <Button label=app.say(tr!("Skip it")) on_press=give_up />
                </div>
            </div>
        </Show>
    }
}
