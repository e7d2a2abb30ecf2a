//! Who the student is.

use super::keeping;
use super::work::Work;
use crate::course::limits::{LONGEST_NAME, LONGEST_NUMBER, clipped};
use crate::course::{Attempt, student_key};
use crate::web::browser::focus;
use crate::web::prelude::*;
use leptos::ev;

/// It is no `<form>`, which a sandboxed frame would not let be submitted.
#[component]
pub fn SignIn(work: Work, is_open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let (name, number) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    // What was begun here under the typed number, and another name.
    let clash = RwSignal::new(None::<Attempt>);
    let was_tried = RwSignal::new(false);
    let lacks_name = Signal::derive(move || was_tried.get() && name.read().trim().is_empty());
    let lacks_number = Signal::derive(move || was_tried.get() && student_key(&number.read()).is_empty());
    let take_up = move |attempt: Attempt| {
        work.attempt.set(attempt);
        is_open.set(false);
        focus::move_to("h2");
    };
    let as_typed = move || Attempt {
        exercise: work.attempt.read_untracked().exercise.clone(),
        name: clipped(&name.read_untracked(), LONGEST_NAME),
        number: clipped(&number.read_untracked(), LONGEST_NUMBER),
        ..Attempt::default()
    };
    let start = move || {
        was_tried.set(true);
        if lacks_name.get_untracked() || lacks_number.get_untracked() {
            return focus::move_to("[aria-invalid]");
        }
        let (before, typed) = (work.attempt.get_untracked(), as_typed());
        let is_same = student_key(&before.number) == student_key(&typed.number);
        let kept = if is_same { before } else { keeping::attempt_of(&typed.exercise, &typed.number) };
        match kept.is_by_same_student(&typed) {
            true => take_up(Attempt { name: typed.name, number: typed.number, ..kept }),
            false if kept.has_begun() => clash.set(Some(kept)),
            false => take_up(typed),
        }
    };
    let whose = move |kept: Attempt| {
        let words = tr!("{0} has begun here under this student number. Check the number that you typed.");
        let (words, afresh) = (app.fill(words, &[&kept.name]), tr!("It is my number: delete those answers"));
        view! {
            <div class="callout caution stack" role="alert">
                <p>{words}</p>
                <div class="row">
                    <Button label=app.say(tr!("That is me: carry on")) on_press=move || take_up(kept.clone()) />
                    <Button class="quiet" label=app.say(afresh) on_press=move || take_up(as_typed()) />
                </div>
            </div>
        }
    };
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            start();
        }
    };
    let field = move |id: &'static str, label, text: RwSignal<String>, is_invalid: Signal<bool>| {
        let note = format!("{id}-note");
        let on_type = Callback::new(move |typed| {
            text.set(typed);
            clash.set(None);
        });
        let problem = move || is_invalid.get().then(|| app.say(tr!("Fill this in.")));
        view! {
            <Labelled id label=app.say(label)>
                <TextBox id value=text.into() on_type is_invalid described_by=note.clone() />
                <p class="note error" id=note>{problem}</p>
            </Labelled>
        }
    };
    let own_numbers = tr!("Your numbers follow from your student number, so type it with care.");
    let has_own_numbers = !work.exercise.read_untracked().ranges.is_empty();
    view! {
        <section class="card stack">
            <div class="fields" on:keydown=on_key>
                {field("student-name", tr!("Name"), name, lacks_name)}
                {field("student-number", tr!("Student number"), number, lacks_number)}
            </div>
            {has_own_numbers.then(|| view! { <p class="aside">{app.say(own_numbers)}</p> })}
            <div class="row"><Button class="primary" label=app.say(tr!("Start")) on_press=start /></div>
            {move || clash.get().map(whose)}
        </section>
    }
}

/// Who is working, with the ways to correct the name and to hand the computer on.
#[component]
pub fn Student(work: Work, is_signing_in: RwSignal<bool>) -> impl IntoView {
    let (app, is_correcting, name) = (use_app(), RwSignal::new(false), RwSignal::new(String::new()));
    let student = move || work.attempt.with(|attempt| format!("{} · {}", attempt.name, attempt.number));
    let leave = move || {
        keeping::forget_last_student(&work.attempt.read_untracked().exercise);
        is_signing_in.set(true);
        focus::move_to_id("student-name");
    };
    let correct = move || {
        name.set(work.attempt.read_untracked().name.clone());
        is_correcting.set(true);
        focus::move_to_id("corrected-name");
    };
    let on_type = Callback::new(move |typed| name.set(typed));
    let finish = move || {
        let name = clipped(&name.read_untracked(), LONGEST_NAME);
        if !name.is_empty() {
            work.attempt.write().name = name;
        }
        is_correcting.set(false);
        focus::move_to(".student strong");
    };
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            finish();
        }
    };
    view! {
        <p class="row student">
            <strong>{student}</strong>
            <Button class="link" label=app.say(tr!("Not you?")) on_press=leave />
            <Button class="link" label=app.say(tr!("Correct my name")) on_press=correct />
        </p>
        <Show when=move || is_correcting.get()>
            <div class="card reopening" on:keydown=on_key>
                <Labelled id="corrected-name" label=app.say(tr!("Name"))>
                    <TextBox id="corrected-name" value=name.into() on_type />
                </Labelled>
                <Button class="primary" label=app.say(tr!("Use this name")) on_press=finish />
            </div>
        </Show>
    }
}
