//! Saving all work to one file, and restoring it.

use super::browser::storage::Store;
use super::browser::{clock, files, focus};
use super::exercise;
use super::prelude::*;
use super::shell::open_project_file;
use super::state::shelf::{self, EMBED, PROJECT};
use super::state::{Deleted, Offer};
use crate::backup::{Backup, KeptProject, LARGEST_BYTES, Restoration, Unopened, Work};
use crate::calc::message;
use crate::project::Project;

/// The day of the last backup from this browser.
const LAST_SAVED: &str = "backed-up";

fn projects_under(prefix: &str) -> Vec<KeptProject> {
    let kept = |key: String| Some(KeptProject::new(key.strip_prefix(prefix)?, &Store::Device.get(&key)?));
    Store::Device.keys_starting(prefix).into_iter().filter_map(kept).collect()
}

fn gather() -> Work {
    Work {
        projects: projects_under(PROJECT),
        embedded: projects_under(EMBED),
        deleted: shelf::deleted(),
        ..exercise::backup::gather()
    }
}

pub fn save(app: App) {
    run_in!(files, |app: App| write(app));
}

fn write(app: App) {
    let (work, today) = (gather(), clock::today());
    if work.count() == 0 {
        return tell(app, tr!("No work is saved in this browser, so there is nothing to back up.").into());
    }
    let name = files::named(&app.fill(tr!("Katrol backup {0}"), &[&today]), "json");
    files::download(&name, "application/json", Backup::write(&work, &today).as_bytes());
    Store::Device.set(LAST_SAVED, &today);
    app.shelf.notify();
}

/// As storage holds it, each key with its text.
fn rows(work: &Work) -> Vec<(String, String)> {
    let projects = [(PROJECT, &work.projects), (EMBED, &work.embedded)].into_iter().flat_map(|(prefix, projects)| {
        projects.iter().map(move |kept| (format!("{prefix}{}", kept.id), kept.text.clone()))
    });
    projects.chain(exercise::backup::rows(work)).collect()
}

fn restore(app: App, backup: &Backup) {
    let title_of_copy = |project: &Project| shelf::title_of_other_version(project, app.locale());
    let restoration = Restoration::of(backup, &gather(), &title_of_copy);
    rows(&restoration.work).iter().for_each(|(key, text)| shelf::restore(key, text));
    exercise::backup::store_attempts(&restoration.work);
    app.catch_up_with_storage();
    let left_out = Deleted::documents(rows(&restoration.deleted));
    app.notices.add(restoration.report(app.locale()), left_out.map(Offer::Restore));
    focus::move_to(".notice:last-child button");
}

/// The buttons are far down the page, and notices are at its top.
fn tell(app: App, message: crate::calc::Message) {
    app.notices.add(message, None);
    focus::move_to(".notice:last-child button");
}

/// A backup is restored, and any other file is opened.
pub async fn restore_or_open(app: App, picked: gloo_file::File) {
    match Backup::read(&files::read(&picked, LARGEST_BYTES).await) {
        Ok(backup) => restore(app, &backup),
        Err(Unopened::NotABackup) => app.open_file(picked).await,
        Err(why) => tell(app, message!("{0} Nothing was changed.", why.message())),
    }
}

#[component]
pub fn BackupButtons() -> impl IntoView {
    let app = use_app();
    view! {
        <Button icon=Glyph::Download label=app.say(tr!("Save a backup")) on_press=move || save(app) />
        <Button icon=Glyph::Undo label=app.say(tr!("Restore a backup")) on_press=open_project_file />
    }
}

/// Why to keep a backup, and when the last was saved.
#[component]
pub fn BackupAdvice() -> impl IntoView {
    let app = use_app();
    let advice =
        tr!("Your work is saved in this browser as you type. A browser may clear it, so keep a backup: one file of \
         everything, which another device can restore too.");
    let last = move || {
        app.shelf.track();
        Store::Device.get(LAST_SAVED).map(|day| app.fill(tr!("Last backup: {0}."), &[&day]))
    };
    view! { <p class="aside">{app.say(advice)}" "{last}</p> }
}
