//! Collecting hand-ins, and the table of marks.

use super::frame::{Frame, MARKS, NOT_FOR_EXAMS};
use super::marks_table::{questions, slips, table};
use super::shelf;
use crate::calc::{Kind, Message, message};
use crate::course::limits::LARGEST_ARCHIVE_BYTES;
use crate::course::{Attempt, Exercise, Ledger, Marks, Route};
use crate::report::exercise::marks_workbook;
use crate::web::browser::{files, focus};
use crate::web::prelude::*;
use crate::web::state::{Deleted, exports};
use leptos::ev;
use leptos::task::spawn_local;

#[component]
pub fn MarksScreen(exercise: Exercise) -> impl IntoView {
    let app = use_app();
    let (name, builder) = (exercise.name(app.locale()), Route::Builder(exercise.pack()).hash());
    let body = match Marks::new(exercise) {
        Ok(empty) => view! { <Collected empty /> }.into_any(),
        Err(why) => view! { <p class="callout caution">{app.render(&why)}</p> }.into_any(),
    };
    view! {
        <Frame title=app.say(MARKS) is_lecturers=true>
            <div class="page-heading">
                <h1>{app.say(MARKS)}</h1>
                <p class="lead"><a href=builder>{name}</a></p>
            </div>
            {body}
            <p class="aside">{app.say(NOT_FOR_EXAMS)}</p>
        </Frame>
    }
}

#[component]
fn Collected(empty: Marks) -> impl IntoView {
    let app = use_app();
    // One that is not here came by its link or file, and so has been handed out.
    let kept = shelf::find(&empty.exercise).unwrap_or_else(|| shelf::new(empty.exercise.clone()).handed_out());
    shelf::store(&kept);
    let fingerprint = StoredValue::new(empty.exercise.fingerprint());
    let marks = RwSignal::new(empty.clone());
    // The shelf changes when the table is cleared or restored.
    Effect::new(move || {
        app.shelf.track();
        marks.set(shelf::ledger(&fingerprint.read_value()).marked(empty.clone()));
    });
    let has_rows = Memo::new(move |_| !marks.read().rows.is_empty());
    Effect::new(move || {
        if has_rows.get()
            && let Some(draft) = shelf::load(&kept.id).filter(|kept| !kept.is_handed_out)
        {
            shelf::store(&draft.handed_out());
        }
    });
    let store = move |ledger: &Ledger| {
        if !shelf::set_ledger(&fingerprint.read_value(), ledger) {
            app.notices.add(shelf::NOT_KEPT, None);
        }
    };
    let keep = move || {
        let shown = Ledger::of(&marks.read_untracked());
        let drop_mended = |ledger: &mut Ledger| ledger.rejections.retain(|notice| shown.rejections.contains(notice));
        store(&shelf::ledger(&fingerprint.read_value()).without(&drop_mended).with(&shown));
    };
    // The whole list is discarded and the rest stored again, so that Restore puts each line back in its place.
    let take_out = move |change: &dyn Fn(&mut Ledger), done: Message| {
        let rest = shelf::ledger(&fingerprint.read_value()).without(change);
        app.discard(Deleted::document(&shelf::hand_ins_key(&fingerprint.read_value())), done);
        store(&rest);
        focus::move_to(".notices button");
    };
    let clear = move || take_out(&|ledger| *ledger = Ledger::default(), message!("The table was cleared."));
    let clear_rejections = Callback::new(move |()| {
        take_out(&|ledger| ledger.rejections.clear(), message!("The rejections were cleared."))
    });
    let remove = Callback::new(move |attempt: Attempt| {
        take_out(&|ledger| ledger.remove(&attempt), message!("The hand-in of {0} was removed.", attempt.name.as_str()));
    });
    let summary = move || {
        let marks = marks.read();
        let mean = app.locale().number(marks.mean_score()?, Kind::Number, 3);
        let text = tr!("Students: {0} · Mean score: {1}");
        Some(app.fill(text, &[&marks.rows.len().to_string(), &mean]))
    };
    view! {
        <Collector marks on_added=Callback::new(move |()| keep()) />
        <Troubles marks on_clear=clear_rejections />
        <Show when=move || !marks.read().rows.is_empty()>
            <section class="card stack marks">
                <div class="row spread">
                    <div role="status"><h2>{summary}</h2></div>
                    <div class="row">
                        <Button
                            class="primary"
                            label=app.say(tr!("Save as a spreadsheet"))
                            on_press=move || save_workbook(app, marks.get_untracked())
                        />
                        <Button class="quiet" label=app.say(tr!("Clear the table")) on_press=clear />
                    </div>
                </div>
                {move || table(app, &marks.read(), remove)}
            </section>
            <div class="halves">{move || questions(app, &marks.read())}{move || slips(app, &marks.read())}</div>
        </Show>
    }
}

fn save_workbook(app: App, marks: Marks) {
    run_in!(files, |app: App, marks: Marks| {
        let name = format!("{} {}", app.say(MARKS), marks.exercise.name(app.locale()));
        exports::download_workbook(app, &name, marks_workbook(&marks, app.locale()));
    });
}

#[component]
fn Collector(marks: RwSignal<Marks>, on_added: Callback<()>) -> impl IntoView {
    let app = use_app();
    let pasted = RwSignal::new(String::new());
    let add_pasted = move || {
        let text = pasted.get_untracked();
        if !text.trim().is_empty() {
            marks.write().add_pasted(&text);
            pasted.set(String::new());
            on_added.run(());
        }
    };
    let add_files = move |event: ev::Event| {
        let picked = files::all_picked(&event);
        spawn_local(async move {
            // The table is drawn once, when all have been read.
            for file in picked {
                let bytes = files::read(&file, LARGEST_ARCHIVE_BYTES).await;
                let Some(mut marks) = marks.try_write_untracked() else { return };
                marks.add_file(&file.name(), &bytes);
            }
            marks.notify();
            on_added.run(());
        });
    };
    let paste = tr!("Paste the students' links, with any text around them");
    let kinds = tr!("Hand-in files, a chat's export, a form's spreadsheet, or a zip of them");
    view! {
        <section class="card halves collector">
            <Labelled id="hand-ins" label=app.say(paste)>
                <TextBox
                    id="hand-ins"
                    kind="textarea"
                    value=pasted.into()
                    on_type=Callback::new(move |text| pasted.set(text))
                />
                <Button class="primary" label=app.say(tr!("Mark them")) on_press=add_pasted />
            </Labelled>
            <label class="drop">
                <input type="file" id="hand-in-files" multiple on:change=add_files />
                <Icon glyph=Glyph::Folder />
                <strong>{app.say(tr!("Drop or choose files"))}</strong>
                <span class="aside">{app.say(kinds)}</span>
            </label>
        </section>
    }
}

#[component]
fn Troubles(marks: RwSignal<Marks>, on_clear: Callback<()>) -> impl IntoView {
    let app = use_app();
    let lines = move || {
        let marks = marks.read();
        let words =
            marks.notices.iter().map(|each| (app.render(&each.source.message()), app.render(&each.trouble.message())));
        words.map(|(source, trouble)| view! { <li><strong>{source}</strong>": "{trouble}</li> }).collect_view()
    };
    view! {
        <Show when=move || !marks.read().notices.is_empty()>
            <div class="callout caution troubles" role="status" tabindex="0"><ul class="plain-list">{lines}</ul></div>
            <Show when=move || !Ledger::of(&marks.read()).rejections.is_empty()>
                <div class="row">
                    <Button class="quiet" label=app.say(tr!("Clear the rejections")) on_press=on_clear />
                </div>
            </Show>
        </Show>
    }
}
