//! Keeping the address and the screen in step.

use super::prelude::*;
use super::saving::{NOT_SAVED, Slot};
use super::{browser, embed, storage};
use crate::calc::{Locale, Section};
use crate::project::address::{Address, INSPECTION, RESULT};
use crate::project::{Project, link};
use wasm_bindgen::JsValue;

fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

fn rewrite(address: &Address) {
    _ = window().history().map(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address.hash())));
}

impl App {
    pub fn follow_address(self) {
        let address = Address::parse(&hash());
        if address.view.embed.is_some() {
            // An embed never turns into the full app or back, so its page cannot reach the saved projects.
            browser::listen("hashchange", |_| _ = window().location().reload());
            self.adopt_locale(&address);
            return embed::start(self, address);
        }
        let last = storage::last_key().and_then(|key| storage::load(&key)).filter(|saved| self.take_up_saved(saved));
        self.arrive(match last {
            Some(saved) if hash().is_empty() => Address::parse(&saved.hash),
            _ => address,
        });
        self.history.set(Default::default());
        if !storage::is_available() {
            self.notify(NOT_SAVED, Some(super::app::Offer::SaveFile));
        }
        browser::listen("hashchange", move |_| match Address::parse(&hash()) {
            address if address.view.embed.is_some() => _ = window().location().reload(),
            address if address != *self.address.read_untracked() => self.arrive(address),
            _ => {}
        });
    }

    fn adopt_locale(self, address: &Address) {
        let now = self.locale();
        let asked =
            Locale { language: address.language.unwrap_or(now.language), units: address.units.unwrap_or(now.units) };
        if asked != now {
            self.locale.set(asked);
        }
    }

    fn arrive(self, mut address: Address) {
        self.adopt_locale(&address);
        match address.packed.take().map(|packed| link::unpack(&packed)) {
            Some(Ok(project)) => {
                address.wizard = Some(project.wizard);
                self.take_in(project);
            }
            Some(Err(refusal)) => {
                self.refuse(&refusal);
                address = self.address.get_untracked();
            }
            None => {}
        }
        let is_untouched = self.slot.read_value().known.is_none()
            && self.address.read_untracked().wizard.is_none()
            && self.history.read_untracked().undo.is_empty();
        if let Some(wizard) =
            address.wizard.filter(|wizard| is_untouched || *wizard != self.project.read_untracked().wizard)
        {
            let is_of_it =
                |saved: &&storage::Saved| saved.project.as_ref().is_ok_and(|project| project.wizard == wizard);
            if !storage::projects().iter().filter(is_of_it).any(|saved| self.take_up_saved(saved))
                && wizard != self.project.read_untracked().wizard
            {
                self.take_up(Project::new(wizard), Slot::new());
            }
        }
        let address = Address { language: None, units: None, ..address };
        if address.hash() != hash() {
            rewrite(&address);
        }
        self.show(address);
    }

    fn show(self, address: Address) {
        self.catch_up_now();
        self.address.set(address);
        self.history.write_untracked().typing_in = None;
        self.remember_place();
    }

    pub fn go(self, address: Address) {
        // An embed leaves the history alone: the back button belongs to the course page.
        if address.view.embed.is_none() {
            _ = window().location().set_hash(&address.hash());
        }
        self.show(address);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Work that storage could not take goes into the address, so that a reload brings it back.
    pub fn keep_across_reload(self) {
        let project = self.project.read_untracked();
        let is_stored = storage::get(&self.slot.read_value().key) == Some(super::saving::stored_text(&project));
        if !is_stored && !self.history.read_untracked().undo.is_empty() {
            rewrite(&Address { packed: Some(link::pack(&project)), ..self.address.get_untracked() });
        }
    }

    pub fn address_of(self, page: &str) -> Address {
        Address { page: page.into(), ..self.address.get_untracked() }
    }

    pub fn go_to_page(self, page: &str) {
        self.go(self.address_of(page));
        browser::reveal("h1".into());
    }

    pub fn go_to_field(self, id: &str) {
        self.catch_up_now();
        let wizard = self.sheet.get_untracked().wizard;
        let place = wizard.input(id).and_then(|(id, _)| wizard.place_of(id));
        let selector = format!("[id='input-{id}']");
        let is_here = document().query_selector(&selector).is_ok_and(|found| found.is_some());
        if let Some((page, _)) = place.filter(|(page, _)| !is_here && self.view().shows(page.id)) {
            self.go(self.address_of(page.id));
        }
        browser::reveal(selector);
    }

    /// `selector` picks something in the section's working.
    pub fn go_to_working(self, section: &Section, selector: String) {
        if let Some(page) = self.sheet.get_untracked().wizard.page_of(section).filter(|page| self.view().shows(page.id))
        {
            self.go(self.address_of(page.id));
            browser::reveal(selector);
        }
    }

    /// The pages that this design and this view have, by id and title.
    pub fn pages(self) -> Vec<(&'static str, Text)> {
        let project = self.project.read();
        if !project.has_design() {
            return vec![(INSPECTION, crate::wizards::inspection::WIZARD.pages[0].title)];
        }
        let design = if self.record.get().is_some() { project.sheet().into() } else { self.sheet.get() };
        let own = design.pages().map(|page| (page.id, page.title));
        let mut pages: Vec<_> =
            own.chain([(RESULT, t!("Result", "Hasil")), (INSPECTION, t!("Inspection", "Inspeksi"))]).collect();
        let view = self.address.read().view.clone();
        if pages.iter().any(|(id, _)| view.shows(id)) {
            pages.retain(|(id, _)| view.shows(id));
        }
        pages
    }
}
