//! Autosave, and opening other projects without losing the present one.

use super::app::Offer;
use super::browser;
use super::prelude::*;
use super::storage::{self, Saved};
use crate::project::address::Address;
use crate::project::file::{self, LARGEST_BYTES, Refusal};
use crate::project::{Project, inspections};
use crate::say;

/// Where the open project is saved.
#[derive(Clone)]
pub struct Slot {
    /// Empty for work that is not ours to keep.
    pub key: String,
    /// What we last read or wrote there. Anything else was written by another tab.
    pub known: Option<String>,
}

impl Slot {
    pub fn new() -> Slot {
        Slot { key: storage::new_key(), known: None }
    }
}

pub const NOT_SAVED: Text = t!(
    "This browser's storage is full or blocked, so your work is not being saved here. Save a file or copy a link to keep it.",
    "Penyimpanan peramban ini penuh atau diblokir, sehingga pekerjaan Anda tidak tersimpan di sini. Simpan berkas atau salin tautan agar tidak hilang.",
);
const FORKED: Text = t!(
    "This project was changed in another tab. Your changes here are kept as a separate copy.",
    "Proyek ini diubah di tab lain. Perubahan Anda di sini disimpan sebagai salinan terpisah.",
);

pub fn stored_text(project: &Project) -> String {
    file::to_json(project).compact()
}

impl App {
    pub fn save(self) {
        let mut slot = self.slot.get_value();
        if slot.key.is_empty() {
            return;
        }
        if storage::get(&slot.key).is_some_and(|stored| Some(stored) != slot.known) {
            slot = Slot::new();
            self.notify(FORKED, None);
        }
        let project = self.project.read_untracked();
        let text = match self.record.get_untracked() {
            None => file::to_json_with(&project, &self.latest.get_untracked()).compact(),
            Some(_) => stored_text(&project),
        };
        if storage::set(&slot.key, &text) {
            if slot.known.replace(text).is_none() {
                browser::announce("katrol:saved");
            }
        } else if self.view().embed.is_none() || storage::is_available() {
            self.notify(NOT_SAVED, Some(Offer::SaveFile));
        }
        self.slot.set_value(slot);
        self.remember_place();
    }

    pub fn remember_place(self) {
        let (slot, address) = (self.slot.read_value(), self.address.read_untracked());
        if slot.known.is_some() && address.wizard.is_some() {
            storage::remember_place(&slot.key, &address.hash());
        }
    }

    /// Puts a project in place of the present one. It does not move to its pages.
    pub fn take_up(self, mut project: Project, slot: Slot) {
        if self.address.read_untracked().wizard.is_some() || self.slot.read_value().known.is_some() {
            self.mark_undo(None);
        }
        if !project.has_design() && project.inspections.is_empty() {
            project.inspections.push(inspections::new_record(&project, &browser::today()));
        }
        self.checking.set(!project.mine.is_empty());
        self.picked_record.set(None);
        self.slot.set_value(slot);
        self.project.set(project);
    }

    /// Gives false if it cannot be read. It is then left as it is, for the user to download.
    pub fn take_up_saved(self, saved: &Saved) -> bool {
        let Ok(project) = saved.project.clone() else { return false };
        self.take_up(project, Slot { key: saved.key.clone(), known: Some(saved.text.clone()) });
        true
    }

    /// A project from outside gets a place of its own, unless the very same one is saved already.
    pub fn take_in(self, project: Project) {
        let text = stored_text(&project);
        if !storage::projects().iter().any(|saved| saved.text == text && self.take_up_saved(saved)) {
            self.take_up(project, Slot::new());
            self.save();
        }
    }

    pub fn start(self, project: Project) {
        let wizard = Some(project.wizard);
        self.take_up(project, Slot::new());
        self.go(Address { wizard, ..Address::default() });
    }

    pub fn resume(self, saved: &Saved) {
        if self.take_up_saved(saved) {
            self.go(Address { wizard: Some(self.project.read_untracked().wizard), ..Address::parse(&saved.hash) });
        }
    }

    pub fn refuse(self, refusal: &Refusal) {
        self.notify(say!("{0} Nothing was changed.", "{0} Tidak ada yang diubah.", refusal.message()), None);
    }

    pub fn open_file(self, picked: web_sys::File) {
        if picked.size() > LARGEST_BYTES as f64 {
            return self.refuse(&Refusal::TooLarge);
        }
        browser::read_file(picked, move |bytes| match file::read_bytes(&bytes) {
            Ok(project) => {
                let wizard = Some(project.wizard);
                self.take_in(project);
                self.go(Address { wizard, ..Address::default() });
            }
            Err(refusal) => self.refuse(&refusal),
        });
    }
}
