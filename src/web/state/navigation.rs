//! Moving to a page, a field or a line of working.

use super::app::App;
use super::pages::Page;
use crate::calc::{Section, Verdict};
use crate::guide;
use crate::project::address::{Address, ROUND};
use crate::web::browser::{focus, page};
use leptos::prelude::*;

impl App {
    /// Shows what the browser's address already says.
    pub(super) fn show(self, address: Address) {
        self.address.set(address);
        self.shows_more.set(false);
        self.history.write_untracked().end_typing();
        self.remember_place();
    }

    /// With the id of the open project, where the address is of one of its pages.
    pub fn hash_of(self, address: &Address) -> String {
        let hash = address.hash();
        match self.slot.read_untracked().id().filter(|_| address.wizard.is_some()) {
            Some(id) => format!("{hash}{}project={id}", if hash.contains('?') { '&' } else { '?' }),
            None => hash,
        }
    }

    pub(super) fn go(self, address: Address) {
        // An embed leaves the history alone: the back button belongs to the course page.
        if address.view.embed.is_none() {
            page::go_to_hash(&self.hash_of(&address));
        }
        self.show(address);
        page::scroll_to_top();
    }

    pub fn go_home(self) {
        self.go(Address::default());
        focus::move_to("h1");
    }

    pub fn go_to_round(self) {
        self.go(Address { page: ROUND.into(), ..Address::default() });
        focus::move_to("h1");
    }

    pub fn address_of(self, page: Page) -> Address {
        Address { page: page.id().into(), ..self.address.get_untracked() }
    }

    pub fn go_to_page(self, page: Page) {
        self.go(self.address_of(page));
        focus::move_to("h1");
    }

    /// False if this view does not show that page.
    fn turn_to(self, page: Page) -> bool {
        let is_shown = self.pages.read_untracked().contains(&page);
        if is_shown && self.page.get_untracked() != page {
            self.go(self.address_of(page));
        }
        is_shown
    }

    /// The page whose form holds this field of the sheet on the screen.
    pub fn page_of_field(self, id: &str) -> Option<Page> {
        let sheet = self.sheet.get_untracked();
        match self.record.get_untracked() {
            Some(_) => Some(Page::Inspection),
            None => guide::stage_of_field(&sheet, sheet.wizard.input(id)?.0).map(Page::Stage),
        }
    }

    pub fn go_to_field(self, id: &str) {
        let element = format!("input-{id}");
        let is_here = document().get_element_by_id(&element).is_some();
        if let Some(page) = self.page_of_field(id).filter(|page| !is_here && self.turn_to(*page)) {
            let sheet = self.sheet.get_untracked();
            let is_main = |stage: &guide::Stage| stage.form(&sheet).main.iter().any(|asked| asked.field.id.is(id));
            self.shows_more.set(!matches!(page, Page::Stage(stage) if is_main(stage)));
        }
        focus::move_to_id(&element);
    }

    fn turn_to_section(self, section: &Section) -> bool {
        let stage = guide::stage_of_section(&self.design.get_untracked(), section);
        self.record.get_untracked().is_some() || stage.is_some_and(|stage| self.turn_to(Page::Stage(stage)))
    }

    /// `selector` picks something in the section's working.
    pub fn go_to_working(self, section: &Section, selector: String) {
        if self.turn_to_section(section) {
            self.preferences.shows_working.set(true);
            focus::move_to(selector);
        }
    }

    /// To the worst failure, or else to what keeps the design from being judged.
    pub fn go_to_trouble(self) {
        let sheet = self.sheet.get_untracked();
        let verdict = sheet.verdict();
        // In the order in which they are asked for.
        let asked = guide::stages(&sheet).into_iter().flat_map(|stage| stage.main_fields(&sheet));
        let others = sheet.sections().flat_map(|section| sheet.fields_in(section));
        let field = asked.map(|asked| asked.field).chain(others).find(|field| field.problem().is_some());
        let check = guide::ranked(&sheet, &sheet.checks).into_iter().find(|check| check.verdict == verdict);
        let turn_to_part = |check| guide::stage_of_check(&sheet, check).is_some_and(|at| self.turn_to(Page::Stage(at)));
        match (field.filter(|_| verdict != Verdict::Fail), check) {
            (Some(field), _) => self.go_to_field(&field.id.to_string()),
            (None, Some(check)) if turn_to_part(check) || self.turn_to_section(check.section) => {
                focus::move_to(".trouble, .gauges");
            }
            (None, _) if self.turn_to(Page::Result) => focus::move_to("h1"),
            (None, _) => {}
        }
    }
}
