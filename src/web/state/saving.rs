//! Autosave, and taking up what another tab has saved.

use super::app::App;
use super::notices::{Notice, Offer};
use super::shelf::{self, Standing};
use crate::calc::{Finding, Sheet};
use crate::guide::waiting;
use crate::project::binder::Binder;
use crate::text::{Text, tr};
use crate::web::browser::mirror::{self, Keeping};
use crate::web::browser::storage::Store;
use crate::web::browser::{keystrokes, page};
use leptos::prelude::*;

pub const NOT_SAVED: Text =
    tr!("This browser's storage is full or blocked, so your work is not being saved here. Save a file or copy a \
     link to keep it.");
const NOT_WRITTEN: Text =
    tr!("This browser's storage is full or has failed, so your latest work is not saved. It stays in view and goes \
     into a backup until you leave this page.");
const NEARLY_FULL: Text =
    tr!("This browser's storage is nearly full. Save a backup, and free some room on the device.");

fn standing_of(design: &Sheet) -> Standing {
    match design.finding {
        Some(Finding::Discarded(_)) => Standing::RopeDiscarded,
        _ if waiting::fields_to_fill(design).is_some() => Standing::Unfinished,
        _ => Standing::Judged(design.verdict()),
    }
}

impl App {
    pub fn follow_storage(self) {
        page::listen(mirror::CHANGED, move |_| self.catch_up_with_storage());
        page::listen(mirror::PROGRESS, move |_| self.tell_progress());
        page::listen("katrol:storage-low", move |_| self.notices.add(NEARLY_FULL, Some(self.way_to_keep())));
    }

    /// An embed cannot reach the user's other work.
    fn way_to_keep(self) -> Offer {
        if self.is_embed() { Offer::SaveFile } else { Offer::SaveBackup }
    }

    pub(super) fn tell_progress(self) {
        let keeping = mirror::keeping(&self.slot.read_untracked().key);
        self.keeping.maybe_update(|shown| std::mem::replace(shown, keeping) != keeping);
        let failure = Notice { message: NOT_WRITTEN.into(), offer: Some(self.way_to_keep()) };
        match mirror::keeping("") {
            Keeping::Failed => self.notices.add(failure.message, failure.offer),
            Keeping::Written => self.notices.dismiss(&failure),
            Keeping::Writing | Keeping::Never => {}
        }
    }

    pub(super) fn save(self) {
        let design = self.design.get_untracked();
        let (project, origins) = (self.project.get_untracked(), self.origins.get_untracked());
        self.binder.write().take(&project, &origins, &design, &shelf::editor());
        let mut slot = self.slot.get_untracked();
        if slot.key.is_empty() {
            return;
        }
        let text = self.binder.read_untracked().write();
        let rows = match Store::Device.get(&slot.key).filter(|held| Some(held) != slot.known.as_ref()) {
            Some(held) => shelf::merged(&slot.key, &held, &text),
            None => vec![(slot.key.clone(), text.clone())],
        };
        rows.iter().for_each(|(key, text)| _ = Store::Device.set(key, text));
        if slot.known.replace(text).is_none() {
            shelf::drop_draft(&slot.key);
        }
        if !Store::Device.is_available() && !self.is_embed() {
            self.notices.add(NOT_SAVED, Some(Offer::SaveFile));
        }
        self.slot.set(slot);
        self.take_up_stored_text();
        self.remember_place();
        self.tell_progress();
    }

    /// After another tab or a restore has written to storage, which may have changed the open project.
    pub fn catch_up_with_storage(self) {
        let slot = self.slot.get_untracked();
        if Store::Device.get(&slot.key) != slot.known {
            // A key that was just typed here goes into the merge.
            keystrokes::settle();
            self.take_up_stored_text();
        }
        self.shelf.notify();
    }

    fn take_up_stored_text(self) {
        let slot = self.slot.get_untracked();
        let stored = Store::Device.get(&slot.key);
        if stored == slot.known {
            return;
        }
        match stored.as_deref().map(Binder::read) {
            Some(Ok(binder)) => self.change_to(binder),
            Some(Err(_)) => return,
            // It was deleted elsewhere. It stays on this screen, and a change to it would store it again.
            None => {}
        }
        self.slot.write().known = stored;
    }

    /// The same project, as another tab or device has left it.
    fn change_to(self, binder: Binder) {
        let picked =
            self.record.get_untracked().and_then(|record| binder.place_of(&self.binder.read_untracked(), record));
        // An undo would take the other's changes back with ours.
        self.history.set(Default::default());
        self.notices.dismiss_undo();
        if self.picked_record.get_untracked().is_some() {
            self.picked_record.set(picked);
        }
        self.origins.set(binder.origins.clone());
        self.project.set(binder.project.clone());
        self.binder.set(binder);
    }

    /// Keeps where the user is, and what the home page will say of this project.
    pub(super) fn remember_place(self) {
        let (slot, address) = (self.slot.get_untracked(), self.address.get_untracked());
        let (Some(text), Some(_)) = (&slot.known, address.wizard) else { return };
        shelf::remember_place(&slot.key, &address);
        if !self.is_embed() {
            // An exercise keeps its verdict to itself.
            let standing = (!address.view.exercise).then(|| standing_of(&self.design.get_untracked()));
            shelf::remember_standing(&slot.key, text, standing);
        }
    }
}
