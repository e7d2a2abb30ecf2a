//! Opening, renaming and deleting projects, without losing the present one.

use super::app::{App, Desk, Printout};
use super::deleted::Deleted;
use super::notices::Offer;
use super::shelf::{self, Saved, Slot};
use crate::calc::{Message, message};
use crate::course::Route;
use crate::project::Project;
use crate::project::address::Address;
use crate::project::binder::{Binder, Origins};
use crate::project::file::{self, LARGEST_BYTES, Refusal};
use crate::report::Length;
use crate::site::inspections;
use crate::text::tr;
use crate::web::browser::{files, focus, page};
use crate::web::parts::run_in;
use leptos::prelude::*;

pub(super) fn begun(project: Project) -> Binder {
    let origins = Origins::of_new(&project);
    Binder::of(project, origins)
}

/// A project from a link or a program, which does not say where its inputs came from.
pub(super) fn brought(project: Project) -> Binder {
    Binder::of(project, Origins::default())
}

impl App {
    /// Puts a project in place of the present one, with its own history. It does not move to its pages.
    pub(super) fn take_up(self, binder: Binder, slot: Slot) {
        self.set_the_open_one_aside();
        let mut project = binder.project.clone();
        if !project.has_design() && project.inspections.is_empty() {
            project.inspections.push(self.blank_record(&project, Default::default(), None));
        }
        let desk = self.set_aside.write_value().remove(&slot.key);
        self.printout.set(desk.as_ref().map_or(Printout::Sheet(Length::Summary), |desk| desk.printout));
        // Its history holds only while nobody else has changed it.
        self.history
            .set(desk.filter(|desk| desk.binder.seen == binder.seen).map(|desk| desk.history).unwrap_or_default());
        self.notices.dismiss_undo();
        if slot.known.is_none() && slot.id().is_some() {
            shelf::keep_draft(&slot.key, &binder);
        }
        self.is_checking.set(!project.mine.is_empty());
        self.picked_record
            .set(shelf::last_rope(&slot.key).and_then(|rope| inspections::latest_of(&project.inspections, rope)));
        self.slot.set(slot);
        self.origins.set(binder.origins.clone());
        self.project.set(project);
        self.binder.set(binder);
        self.tell_progress();
    }

    fn set_the_open_one_aside(self) {
        let slot = self.slot.get_untracked();
        let (binder, history) = (self.binder.get_untracked(), std::mem::take(&mut *self.history.write_untracked()));
        if slot.id().is_some() {
            let desk =
                Desk { binder, is_draft: slot.known.is_none(), history, printout: self.printout.get_untracked() };
            self.set_aside.write_value().insert(slot.key, desk);
        }
    }

    /// Gives false if it cannot be read. It is then left as it is, for the user to download.
    pub(super) fn take_up_saved(self, saved: &Saved) -> bool {
        let Ok(binder) = saved.binder.clone() else { return false };
        self.take_up(binder, Slot { key: saved.key.clone(), known: Some(saved.text.clone()) });
        true
    }

    /// Gives false if this browser has no such project.
    pub(super) fn take_up_by_key(self, key: &str) -> bool {
        if self.slot.read_untracked().key == key || shelf::load(key).is_some_and(|saved| self.take_up_saved(&saved)) {
            return true;
        }
        let set_aside =
            self.set_aside.read_value().get(key).filter(|desk| desk.is_draft).map(|desk| desk.binder.clone());
        let draft = set_aside.or_else(|| shelf::draft(key));
        draft.map(|binder| self.take_up(binder, Slot::empty(key.into()))).is_some()
    }

    /// A project from outside gets a place of its own, unless the very same one is saved already.
    pub(super) fn take_in(self, binder: Binder) {
        let as_stored = file::read(&file::write(&binder.project)).ok();
        if !shelf::projects().any(|saved| saved.project() == as_stored.as_ref() && self.take_up_saved(&saved)) {
            self.take_up(binder, Slot::for_new_project());
            self.save();
        }
    }

    fn go_to_project(self, address: Address) {
        let wizard = Some(self.project.read_untracked().wizard);
        self.go(Address { wizard, ..address });
        focus::move_to("h1");
    }

    pub fn start(self, project: Project) {
        self.take_up(begun(project), Slot::for_new_project());
        self.go_to_project(Address::default());
    }

    /// For a project that must be listed before anything is typed into it.
    pub fn start_saved(self, project: Project) {
        self.start(project);
        self.save();
    }

    pub fn resume(self, saved: &Saved) {
        if self.take_up_saved(saved) {
            self.go_to_project(saved.place.address.clone());
        }
    }

    pub(super) fn refuse(self, refusal: &Refusal) {
        self.notices.add(message!("{0} Nothing was changed.", refusal.message()), None);
    }

    pub async fn open_file(self, picked: gloo_file::File) {
        let bytes = files::read(&picked, LARGEST_BYTES).await;
        if let Some(route) = Route::of_file(&bytes) {
            return page::go_to_hash(&route.hash());
        }
        match Binder::read_bytes(&bytes) {
            Ok(binder) => {
                self.take_in(binder);
                self.go_to_project(Address::default());
            }
            Err(refusal) => self.refuse(&refusal),
        }
    }

    pub fn name_of_saved(self, saved: &Saved) -> String {
        saved.project().map_or_else(|| self.say(tr!("Unreadable project")).into(), |project| self.name_of(project))
    }

    pub fn rename(self, saved: &Saved, title: &str) {
        if let Ok(mut binder) = saved.binder.clone() {
            binder.rename(title, &shelf::editor());
            saved.store_alike(&saved.key, &binder, saved.standing);
        }
        self.catch_up_with_storage();
    }

    /// The copy is another machine, so it has none of the inspections.
    pub fn duplicate(self, saved: &Saved) {
        let Ok(binder) = &saved.binder else { return };
        let copy =
            binder.titled(&|project| self.fill(tr!("{0} (copy)"), &[&shelf::full_name_of(project, self.locale())]));
        let standing = saved.standing.filter(|_| binder.project.inspections.is_empty());
        saved.store_alike(&Slot::for_new_project().key, &copy, standing);
        self.shelf.notify();
    }

    /// Removes it from storage, and offers to restore it.
    pub fn discard(self, deleted: Option<Deleted>, message: Message) {
        deleted.iter().for_each(Deleted::remove);
        self.notices.add(message, deleted.map(Offer::Restore));
        self.shelf.notify();
    }

    pub fn delete(self, saved: &Saved) {
        let message = message!("“{0}” was deleted.", self.name_of_saved(saved).as_str());
        self.discard(Deleted::document(&saved.key), message);
        if self.slot.read_untracked().key == saved.key {
            self.slot.set(Slot::default());
        }
    }

    pub fn restore(self, deleted: &Deleted) {
        deleted.put_back();
        self.shelf.notify();
        if deleted.tables().next().is_some() {
            let (app, deleted) = (self, deleted.clone());
            run_in!(course, |app: App, deleted: Deleted| {
                deleted.put_tables_back();
                app.shelf.notify();
            });
        }
    }
}
