//! Whether an exercise can go out, and the ways that it does.

use super::draft::Draft;
use crate::course::{Exercise, Route, Solvability, solvability};
use crate::report::exercise::scorm_package;
use crate::web::browser::{files, own_page, page};
use crate::web::exercise::frame::{MARKS, NOT_FOR_EXAMS, save_json};
use crate::web::exercise::place;
use crate::web::prelude::*;
use crate::web::shell::{Copyable, EmbedCode, LINK_OR_EMBED};
use gloo_timers::callback::Timeout;
use leptos::task::spawn_local;

/// Trying the ranges takes a hundred calculations, so it waits for the typing to stop.
const PAUSE_MS: u32 = 300;
const OPENER: &str = "exercise-links";

#[component]
pub fn HandingOut(draft: Draft) -> impl IntoView {
    let app = use_app();
    let (found, is_trying) = (RwSignal::new(Solvability::default()), RwSignal::new(true));
    // An effect drops what it last returned, which cancels that timer.
    Effect::new(move |_| {
        draft.follow_problem();
        is_trying.set(true);
        Timeout::new(PAUSE_MS, move || {
            if let Some(exercise) = draft.exercise.try_get_untracked() {
                found.set(solvability(&exercise));
                is_trying.set(false);
            }
        })
    });
    let findings = move || {
        let Solvability { fault, remarks, cautions } = found.get();
        let all = [("fail", Vec::from_iter(fault)), ("pass", remarks), ("caution", cautions)];
        let all = all.into_iter().flat_map(|(tone, messages)| messages.into_iter().map(move |each| (tone, each)));
        all.map(|(tone, each)| view! { <p class=format!("callout {tone}")>{app.render(&each)}</p> }).collect_view()
    };
    let new_version =
        tr!("This is now a new version. The one that you handed out stays under Exercises, with its marks.");
    let shows_links = RwSignal::new(false);
    let show_links = move |_| {
        draft.hand_out(app);
        shows_links.set(true);
    };
    let save = move || {
        let exercise = draft.hand_out(app);
        save_json(&exercise.name(app.locale()), "exercise.json", &exercise.write());
    };
    let package = move || {
        let exercise = draft.hand_out(app);
        run_in!(files, |app: App, exercise: Exercise| spawn_local(save_package(app, exercise)));
    };
    view! {
        <section class="card stack handing-out">
            <h2>{app.say(tr!("Hand it out"))}</h2>
            <div class="stack findings" role="status" aria-busy=move || is_trying.get().to_string()>{findings}</div>
            <Show when=move || draft.is_new_version.get()><p class="callout">{app.say(new_version)}</p></Show>
            <fieldset class="row" disabled=move || is_trying.get() || found.read().fault.is_some()>
                <button type="button" id=OPENER class="primary" on:click=show_links>{app.say(LINK_OR_EMBED)}</button>
                <Button
                    label=app.say(tr!("SCORM package for Moodle"))
                    on_press=package
                />
                <Button label=app.say(tr!("Save file")) on_press=save />
                <Button label=app.say(MARKS) on_press=move || place::go(&Route::Marks(draft.stored(app).pack())) />
            </fieldset>
            <p class="aside">{app.say(NOT_FOR_EXAMS)}</p>
            <Show when=move || shows_links.get()>
                <Links exercise=draft.exercise.get_untracked() is_open=shows_links />
            </Show>
        </section>
    }
}

async fn save_package(app: App, exercise: Exercise) {
    let no_app =
        tr!("The package needs katrol.html, which could not be fetched. Check the connection, and that this site \
         has that file.");
    let other_release =
        tr!("This site's katrol.html is not the version of Katrol that is open, so a package could mark differently. \
         Update or reload Katrol, then save the package again.");
    let package = |page: String| Some((scorm_package(&exercise, &page)?, own_page::is_this_release(&page)));
    match own_page::single_file().await.and_then(package) {
        Some((_, false)) => {
            app.notices.add(other_release, None);
            page::announce("katrol:outdated");
        }
        Some((bytes, true)) => {
            files::download(&files::named(&exercise.name(app.locale()), "scorm.zip"), "application/zip", &bytes)
        }
        None => app.notices.add(no_app, None),
    }
}

#[component]
fn Links(exercise: Exercise, is_open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let link = place::link_to(&Route::Student(exercise.pack()));
    let embed_link = format!("{link}&embed");
    let local =
        tr!("Katrol is running from a file, so these work only where that file is. Send the exercise's file or the \
         SCORM package.");
    view! {
        <Dialog title=app.say(LINK_OR_EMBED) close_label=app.say(tr!("Close")) opener_id=OPENER is_open>
            {page::is_local_file().then(|| view! { <p class="callout caution">{app.say(local)}</p> })}
            <Copyable id="link" label=tr!("Link for the students") content=Signal::stored(link) />
            <EmbedCode link=Signal::stored(embed_link) title=Signal::stored(exercise.name(app.locale())) />
        </Dialog>
    }
}
