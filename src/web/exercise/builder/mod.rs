//! The builder of an exercise, with the student's page beside it.

mod asked;
mod draft;
mod grouped;
mod handing_out;
mod inputs;

use super::frame::Frame;
use super::student::{Heading, Paper, Work};
use crate::course::limits::{LONGEST_QUESTION, LONGEST_TITLE, is_longer};
use crate::course::{Attempt, Exercise};
use crate::web::prelude::*;
use crate::web::shell::{language_name, units_name};
use asked::Asked;
use draft::Draft;
use handing_out::HandingOut;
use inputs::Inputs;

#[component]
pub fn Builder(opened: Exercise) -> impl IntoView {
    let (app, subject) = (use_app(), opened.kind());
    let (draft, title) = (Draft::open(app, opened), app.say(tr!("Set an exercise")));
    let locale = format!("{} · {}", language_name(app.locale().language), units_name(app.locale().units));
    let opens_in = tr!("Students get the language and units that you are using: {0}.");
    view! {
        <Frame title class="builder" is_lecturers=true>
            <div class="stack editor">
                <div class="page-heading"><h1>{title}</h1><p class="lead">{app.say(subject)}</p></div>
                <section class="card stack">
                    <Words
                        draft
                        id="exercise-title"
                        label=tr!("Title")
                        longest=LONGEST_TITLE
                        of=|each| &mut each.title
                    />
                    <Words
                        draft
                        id="exercise-question"
                        label=tr!("The question. Its givens are listed for you.")
                        longest=LONGEST_QUESTION
                        kind="textarea"
                        of=|each| &mut each.question
                    />
                    <p class="aside">{app.fill(opens_in, &[&locale])}</p>
                </section>
                <Asked draft />
                <Inputs draft />
                <HandingOut draft />
            </div>
            <Preview draft />
        </Frame>
    }
}

#[component]
fn Words(
    draft: Draft,
    id: &'static str,
    label: Text,
    longest: usize,
    of: fn(&mut Exercise) -> &mut String,
    #[prop(default = "text")] kind: &'static str,
) -> impl IntoView {
    let app = use_app();
    let value = Signal::derive(move || of(&mut draft.exercise.get()).clone());
    let is_invalid = Signal::derive(move || is_longer(value.read().trim(), longest));
    let too_long = tr!("Only the first {0} characters are handed out.");
    let on_type = Callback::new(move |text| *of(&mut draft.exercise.write()) = text);
    view! {
        <Labelled id label=app.say(label)>
            <TextBox id kind value on_type is_invalid described_by=format!("{id}-note") />
            <p class="note error" id=format!("{id}-note")>
                {move || is_invalid.get().then(|| app.fill(too_long, &[&longest.to_string()]))}
            </p>
        </Labelled>
    }
}

#[component]
fn Preview(draft: Draft) -> impl IntoView {
    let app = use_app();
    let number = RwSignal::new("1".to_string());
    let work = Work::new(draft.exercise.into(), Attempt::default());
    Effect::new(move || {
        draft.follow_problem();
        work.attempt.set(Attempt { number: number.get(), ..Attempt::default() });
    });
    let title = app.say(tr!("What the student sees"));
    view! {
        <section class="stack preview" aria-label=title>
            <p class="eyebrow">{title}</p>
            <Show when=move || !draft.exercise.read().ranges.is_empty()>
                <Labelled id="preview-number" label=app.say(tr!("Try a student number"))>
                    <TextBox
                        id="preview-number"
                        value=number.into()
                        on_type=Callback::new(move |text| number.set(text))
                    />
                </Labelled>
            </Show>
            <Heading work is_preview=true />
            <Paper work />
        </section>
    }
}
