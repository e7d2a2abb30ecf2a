//! A lecturer's exercises, and the ways to start one.

use super::frame::{EXERCISES, Frame, MARKS, NOT_FOR_EXAMS};
use super::place;
use super::shelf::{self, Kept};
use crate::calc::{Wizard, message};
use crate::course::limits::LARGEST_EXERCISE_BYTES;
use crate::course::{Exercise, Route};
use crate::machines::{self, MACHINES};
use crate::project::Project;
use crate::web::browser::{clock, files, page};
use crate::web::prelude::*;
use crate::web::state::Deleted;
use leptos::task::spawn_local;

const PICKER: &str = "exercise-file";

#[component]
pub fn List() -> impl IntoView {
    let app = use_app();
    let promise = tr!("Set a question, give each student their own numbers, and get the marks. It needs no server.");
    let from_project =
        tr!("Any project can become an exercise too: open it, and choose “Set as an exercise” in its menu.");
    let advice =
        tr!("A browser may clear what it keeps. Save each exercise's file: you need it, or the link that you handed \
         out, to mark.");
    let mut subjects: Vec<&'static Wizard> =
        machines::all().filter(|wizard| Project::new(wizard).has_design()).collect();
    subjects.sort_by_key(|wizard| MACHINES.contains(wizard));
    let chip = move |wizard: &'static Wizard| {
        view! { <Button label=app.say(wizard.name) on_press=move || place::build(app, &Project::new(wizard)) /> }
    };
    let kept = Memo::new(move |_| {
        app.shelf.track();
        shelf::all()
    });
    view! {
        <Frame title=app.say(EXERCISES)>
            <div class="page-heading">
                <h1>{app.say(EXERCISES)}</h1>
                <p class="lead">{app.say(promise)}</p>
            </div>
            <Show when=move || !kept.read().is_empty()>
                <section>
                    <h2 class="eyebrow">{app.say(tr!("Your exercises"))}</h2>
                    <ul class="tiles projects">
                        <For each=move || kept.get() key=|kept| (kept.id.clone(), kept.seen.write()) let:kept><KeptTile kept /></For>
                    </ul>
                </section>
            </Show>
            <section class="stack">
                <h2 class="eyebrow">{app.say(tr!("New exercise"))}</h2>
                <div class="row">{subjects.into_iter().map(chip).collect_view()}</div>
                <p class="aside">{app.say(from_project)}</p>
            </section>
            <section class="stack">
                <h2 class="eyebrow">{app.say(tr!("One that you set before"))}</h2>
                <Reopening />
                <p class="aside">{app.say(advice)}" "{app.say(NOT_FOR_EXAMS)}</p>
            </section>
        </Frame>
    }
}

#[component]
fn KeptTile(kept: Kept) -> impl IntoView {
    let app = use_app();
    let (name, packed) = (kept.exercise.name(app.locale()), kept.exercise.pack());
    let standing = if kept.is_handed_out { tr!("Handed out") } else { tr!("Draft") };
    let (day, other) = (
        app.locale().day(&clock::day_of(kept.changed)),
        kept.is_other_version().then(|| app.say(tr!("other version"))),
    );
    let facts: Vec<&str> = [app.say(kept.exercise.kind()), app.say(standing), &day].into_iter().chain(other).collect();
    let facts = facts.join(" · ");
    let delete = {
        let (name, key) = (name.clone(), shelf::key_of(&kept));
        move || app.discard(Deleted::document(&key), message!("“{0}” was deleted.", name.as_str()))
    };
    let copy = {
        let title = app.fill(tr!("Copy of {0}", context = "an exercise"), &[&name]);
        let copy = Exercise { title, ..kept.exercise.clone() };
        move || place::build_copy(copy.clone())
    };
    view! {
        <li class="card stack">
            <div><h3>{name}</h3><p class="aside">{facts}</p></div>
            <div class="row">
                <a class="button" href=Route::Builder(packed.clone()).hash()>{app.say(tr!("Edit"))}</a>
                <a class="button" href=Route::Marks(packed).hash()>{app.say(MARKS)}</a>
                <Button class="quiet" label=app.say(tr!("Use again")) on_press=copy />
                <Button class="quiet" label=app.say(tr!("Delete")) on_press=delete />
            </div>
        </li>
    }
}

#[component]
fn Reopening() -> impl IntoView {
    let app = use_app();
    let on_pick = move |file| {
        spawn_local(async move {
            match Exercise::read(&files::read(&file, LARGEST_EXERCISE_BYTES).await) {
                Ok(exercise) => place::go(&Route::Builder(exercise.pack())),
                Err(why) => app.notices.add(why.message(), None),
            }
        });
    };
    let link = RwSignal::new(String::new());
    let on_type = Callback::new(move |text: String| {
        if let Some(Route::Student(packed) | Route::Builder(packed) | Route::Marks(packed)) = Route::parse(&text)
            && Exercise::unpack(&packed).is_ok()
        {
            place::go(&Route::Builder(packed));
        }
        link.set(text);
    });
    let is_invalid = Signal::derive(move || !link.read().trim().is_empty());
    let problem = tr!("This is not the whole link of an exercise.");
    view! {
        <div class="reopening">
            <Button
                icon=Glyph::Folder
                label=app.say(tr!("Open an exercise file"))
                on_press=|| page::click(PICKER)
            />
            <FilePicker id=PICKER accept=".json,.txt,application/json" on_pick />
            <Labelled id="exercise-link" label=app.say(tr!("Or paste its link"))>
                <TextBox id="exercise-link" value=link.into() on_type is_invalid described_by="exercise-link-note" />
            </Labelled>
        </div>
        <p class="error note" id="exercise-link-note">{move || is_invalid.get().then(|| app.say(problem))}</p>
    }
}
