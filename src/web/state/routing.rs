//! Following the browser's address.

use super::app::App;
use super::embed;
use super::notices::Offer;
use super::opening::{begun, brought};
use super::saving::NOT_SAVED;
use super::shelf::{self, PROJECT, Saved, Slot};
use crate::calc::Wizard;
use crate::course::Route;
use crate::project::address::{Address, RESULT, project_in};
use crate::project::{Project, link};
use crate::text::{Text, tr};
use crate::web::browser::mirror::Keeping;
use crate::web::browser::page;
use crate::web::browser::storage::Store;
use leptos::prelude::*;

const NOT_HERE: Text =
    tr!("The project that this address names is not in this browser. To bring one from elsewhere, use its file, its \
     link or a backup.");
const INVENTED: Text =
    tr!("This address names no project, so a new one was begun. This result is for its starting values.");

impl App {
    pub fn follow_address(self) {
        let address = Address::parse(&page::hash());
        if address.view.embed.is_some() {
            // An embed never turns into the full app or back, so its page cannot reach the saved projects.
            page::listen("hashchange", |_| page::reload());
            self.preferences.adopt(&address);
            return embed::start(self, address);
        }
        match shelf::last_project().filter(|saved| page::hash().is_empty() && self.take_up_saved(saved)) {
            Some(saved) => self.arrive(saved.place.address),
            None => self.arrive(address),
        }
        if !Store::Device.is_available() {
            self.notices.add(NOT_SAVED, Some(Offer::SaveFile));
        }
        page::listen("hashchange", move |_| match Address::parse(&page::hash()) {
            address if address.view.embed.is_some() => page::reload(),
            address if address != self.address.get_untracked() || page::hash() != self.hash_of(&address) => {
                self.arrive(address)
            }
            _ => {}
        });
    }

    fn arrive(self, mut address: Address) {
        self.preferences.adopt(&address);
        let named = project_in(&page::hash()).map(|id| format!("{PROJECT}{id}"));
        match (address.packed.take().map(|packed| link::unpack(&packed)), address.wizard, named) {
            (Some(Ok(project)), ..) => {
                address.wizard = Some(project.wizard);
                self.take_in(brought(project));
            }
            (Some(Err(refusal)), ..) => {
                self.refuse(&refusal);
                address = self.address.get_untracked();
            }
            (None, Some(_), Some(key)) if self.take_up_by_key(&key) => {
                address.wizard = Some(self.project.read_untracked().wizard);
            }
            (None, Some(_), Some(_)) => {
                self.notices.add(NOT_HERE, None);
                address = Address::default();
            }
            (None, Some(wizard), None) => self.take_up_one_of(wizard, &address.page),
            (None, None, _) => {}
        }
        let address = Address { language: None, units: None, ..address };
        if self.hash_of(&address) != page::hash() && Route::parse(&page::hash()).is_none() {
            page::replace_hash(&self.hash_of(&address));
        }
        self.show(address);
    }

    /// For an address that names only a wizard. It means the open project if that fits, or else the latest that does.
    fn take_up_one_of(self, wizard: &'static Wizard, page: &str) {
        if self.project.read_untracked().wizard == wizard && self.slot.read_untracked().id().is_some() {
            return;
        }
        let is_of_it = |saved: &Saved| saved.project().is_some_and(|project| project.wizard == wizard);
        let mut latest_first = shelf::last_project().into_iter().chain(shelf::projects());
        if !latest_first.any(|saved| is_of_it(&saved) && self.take_up_saved(&saved)) {
            self.take_up(begun(Project::new(wizard)), Slot::for_new_project());
            // The other pages show the starting values, and the bar calls the project new.
            if page == RESULT {
                self.notices.add(INVENTED, None);
            }
        }
    }

    /// Work that storage could not take goes into the address, so that a reload brings it back.
    pub fn keep_across_reload(self) {
        let is_unsaved = matches!(self.keeping.get_untracked(), Keeping::Never | Keeping::Failed);
        if is_unsaved && self.slot.read_untracked().known.is_some() {
            let packed = Some(link::pack(&self.project.read_untracked()));
            page::replace_hash(&Address { packed, ..self.address.get_untracked() }.hash());
        }
    }
}
