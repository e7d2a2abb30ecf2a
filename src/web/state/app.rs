//! The app's signals, and what follows from them. A memo is worked out only when something on the screen reads it.

use super::exercise::Exercise;
use super::history::History;
use super::notices::Notices;
use super::pages::Page;
use super::preferences::Preferences;
use super::shelf::{self, Slot};
use super::shown::{Shown, Worked};
use crate::calc::Studies;
use crate::calc::{Entries, Locale, Message, Sheet};
use crate::machines::MACHINES;
use crate::project::Project;
use crate::project::address::{Address, View};
use crate::project::binder::{Binder, Origins};
use crate::report::Length;
use crate::review::Review;
use crate::text::{Text, excerpt};
use crate::web::browser::mirror::Keeping;
use crate::web::parts::{Later, in_part};
use leptos::prelude::*;
use std::collections::BTreeMap;
use std::sync::Arc;

/// What a design prints as.
#[derive(Clone, Copy, PartialEq)]
pub enum Printout {
    Sheet(Length),
    /// The user's own working, checked.
    Comparison,
}

/// What belongs to a project only while the app is open.
pub(super) struct Desk {
    pub binder: Binder,
    pub is_draft: bool,
    pub history: History,
    pub printout: Printout,
}

#[derive(Clone, Copy)]
pub struct App {
    pub preferences: Preferences,
    pub notices: Notices,
    pub address: RwSignal<Address>,
    pub project: RwSignal<Project>,
    pub origins: RwSignal<Origins>,
    /// The project as it was last handed to storage.
    pub binder: RwSignal<Binder>,
    pub slot: RwSignal<Slot>,
    /// How far the open project is from being on the device.
    pub keeping: RwSignal<Keeping>,
    /// What each project that was open earlier in this visit had, by its key.
    pub(super) set_aside: StoredValue<BTreeMap<String, Desk>>,
    pub history: RwSignal<History>,
    /// From a key until the typing pauses. Meanwhile, what cannot be seen need not follow the project.
    pub is_typing: RwSignal<bool>,
    /// Changes when this tab or another changes the list of saved projects.
    pub shelf: Trigger,
    pub pages: Memo<Vec<Page>>,
    pub page: Memo<Page>,
    /// The inspection that the user picked.
    pub picked_record: RwSignal<Option<usize>>,
    /// The inspection that is on the screen, if one is.
    pub record: Memo<Option<usize>>,
    /// The project's own sheet, which heeds its inspections.
    pub design: Memo<Arc<Sheet>>,
    /// The design with its studies, which are worked out only when this is read.
    pub studied: Memo<Arc<Sheet>>,
    /// The sheet on the screen: of that inspection, or else the design.
    pub sheet: Memo<Arc<Sheet>>,
    /// The user's own results, compared with the design.
    pub review: Memo<Review>,
    pub exercise: Memo<Exercise>,
    /// Whether the working asks for the user's own results.
    pub is_checking: RwSignal<bool>,
    /// Whether the present page shows its less usual fields.
    pub shows_more: RwSignal<bool>,
    pub printout: RwSignal<Printout>,
}

pub fn use_app() -> App {
    expect_context()
}

/// A sheet cannot be compared, so each one that is worked out counts as a change.
fn sheet_memo(sheet: impl Fn() -> Arc<Sheet> + Send + Sync + 'static) -> Memo<Arc<Sheet>> {
    Memo::new_with_compare(move |_| sheet(), |before, after| before.map(Arc::as_ptr) != after.map(Arc::as_ptr))
}

impl App {
    pub fn new() -> App {
        let address = RwSignal::new(Address::default());
        let project = RwSignal::new(Project::new(MACHINES[0]));
        let origins = RwSignal::new(Origins::default());
        let picked_record = RwSignal::new(None);
        let view = Memo::new(move |_| address.read().view.clone());
        let mine = Memo::new(move |_| project.read().mine.clone());
        let preferences = Preferences::load();
        let worked = Memo::new(move |before| {
            let shows_working = preferences.shows_working.get() || view.read().exercise;
            let studies = if shows_working { Studies::Worked } else { Studies::Deferred };
            Worked::of(&project.read(), &origins.read(), studies, before)
        });
        let shown = Memo::new_with_compare(
            move |_| Shown::of(&worked.read(), &address.read(), picked_record.get()),
            |_, _| true,
        );
        let design = sheet_memo(move || worked.read().design.clone());
        let sheet = sheet_memo(move || shown.read().sheet.clone());
        let pages = Memo::new(move |_| shown.read().pages.clone());
        let page = Memo::new(move |_| shown.read().page);
        let record = Memo::new(move |_| shown.read().record);
        let review = Memo::new(move |_| {
            let review = in_part!(pages, fn(&Sheet, &Entries) -> Review, Review::of);
            let review = Some(review).filter(|_| !mine.read().is_empty()).and_then(Later::get);
            review.map(|review| review(&design.get(), &mine.get())).unwrap_or_default()
        });
        let exercise = Memo::new(move |_| match view.get().exercise && record.get().is_none() {
            true => Exercise::of(&design.get(), &review.get(), &pages.get()),
            false => Exercise::default(),
        });
        App {
            preferences,
            notices: Notices::default(),
            address,
            project,
            origins,
            binder: RwSignal::new(Binder::of(project.get_untracked(), Origins::default())),
            slot: RwSignal::default(),
            keeping: RwSignal::new(Keeping::Never),
            set_aside: StoredValue::new(BTreeMap::new()),
            history: RwSignal::default(),
            is_typing: RwSignal::new(false),
            shelf: Trigger::new(),
            pages,
            page,
            picked_record,
            record,
            design,
            studied: sheet_memo(move || worked.read().studied()),
            sheet,
            review,
            exercise,
            is_checking: RwSignal::new(false),
            shows_more: RwSignal::new(false),
            printout: RwSignal::new(Printout::Sheet(Length::Summary)),
        }
    }

    /// A change of locale builds the whole screen again, so nothing inside it needs to follow this.
    pub fn locale(self) -> Locale {
        self.preferences.locale.get_untracked()
    }

    pub fn say(self, text: Text) -> &'static str {
        self.locale().text(text)
    }

    pub fn fill(self, text: Text, arguments: &[&str]) -> String {
        self.locale().fill(text, arguments)
    }

    pub fn render(self, message: &Message) -> String {
        message.render(self.locale())
    }

    /// How a lecturer has set the app up. A change of it, too, builds the screen again.
    pub fn view(self) -> View {
        self.address.read_untracked().view.clone()
    }

    pub fn is_embed(self) -> bool {
        self.address.read_untracked().view.embed.is_some()
    }

    pub fn is_locked(self, id: &str) -> bool {
        self.address.read_untracked().view.locked.iter().any(|locked| locked == id)
    }

    pub fn hides_verdict(self) -> bool {
        self.exercise.read().hides_verdict()
    }

    /// False on the inspection page of a project that has no inspection yet.
    pub fn has_sheet(self) -> bool {
        self.record.get().is_none_or(|index| index < self.project.read().inspections.len())
    }

    /// As short as a heading or a file's name needs it.
    pub fn name_of(self, project: &Project) -> String {
        excerpt(&shelf::full_name_of(project, self.locale()))
    }
}
