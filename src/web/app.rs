//! The app's state, and the edits that can be made to it.

use super::lag::Lag;
use super::saving::Slot;
use super::{browser, storage};
use crate::calc::{Entries, Locale, Message, Sheet, Units};
use crate::project::address::{Address, INSPECTION};
use crate::project::{Project, inspections};
use crate::report::compose::Form;
use crate::review::Review;
use crate::text::{Language, Text};
use crate::wizards::MACHINES;
use leptos::prelude::*;
use std::sync::Arc;

const MOST_UNDOS: usize = 100;

#[derive(Clone, PartialEq)]
pub enum Offer {
    Update,
    SaveFile,
    /// A deleted project, by its key and text.
    Restore(String, String),
}

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub message: Message,
    pub offer: Option<Offer>,
}

#[derive(Clone)]
pub struct Snapshot {
    pub project: Project,
    pub slot: Slot,
    pub address: Address,
}

#[derive(Default)]
pub struct History {
    pub undo: Vec<Snapshot>,
    pub redo: Vec<Snapshot>,
    /// Keystrokes in one field are undone together.
    pub typing_in: Option<String>,
}

#[derive(Clone, Copy)]
pub struct App {
    pub address: RwSignal<Address>,
    pub locale: RwSignal<Locale>,
    pub project: RwSignal<Project>,
    pub slot: StoredValue<Slot>,
    pub history: RwSignal<History>,
    pub notices: RwSignal<Vec<Notice>>,
    /// The inspection that the user picked.
    pub picked_record: RwSignal<Option<usize>>,
    /// The inspection that is on the screen, if one is.
    pub record: Memo<Option<usize>>,
    /// Of that inspection, or else of the design.
    pub latest: Memo<Arc<Sheet>>,
    /// The same, as this part of the page shows it. See [`super::lag`].
    pub sheet: Memo<Arc<Sheet>>,
    pub lag: StoredValue<Lag>,
    /// Of the latest sheet.
    pub review: Memo<Review>,
    pub checking: RwSignal<bool>,
    pub form: RwSignal<Form>,
    /// The inputs before and after the last redesign.
    pub redesigned: RwSignal<Option<[Entries; 2]>>,
    /// The width of the working, in ems of a formula.
    pub line_width: RwSignal<f64>,
}

type NextSheet = Box<dyn Fn(Option<&Arc<Sheet>>) -> Arc<Sheet> + Send + Sync>;

pub fn sheet_memo(next: NextSheet) -> Memo<Arc<Sheet>> {
    Memo::new_with_compare(next, |before, after| before.map(Arc::as_ptr) != after.map(Arc::as_ptr))
}

fn preferred_locale() -> Locale {
    let language = storage::get("language").or(window().navigator().language());
    Locale {
        language: language.and_then(|tag| Language::from_code(&tag)).unwrap_or_default(),
        units: storage::get("units").and_then(|code| Units::from_code(&code)).unwrap_or_default(),
    }
}

impl App {
    pub fn new() -> App {
        let (address, project) = (RwSignal::new(Address::default()), RwSignal::new(Project::new(MACHINES[0])));
        let picked_record = RwSignal::new(None);
        let record = Memo::new(move |_| {
            let project = project.read();
            let picked = picked_record.get().filter(|index| *index < project.inspections.len());
            (!project.has_design() || address.read().page == INSPECTION)
                .then(|| picked.unwrap_or(inspections::latest(&project.inspections)))
        });
        // A new title or answer must not work the machine out again.
        let machine = Memo::new(move |_| Project { mine: Entries::new(), about: Entries::new(), ..project.get() });
        let sheet = sheet_memo(Box::new(move |_| {
            let machine = machine.read();
            Arc::new(
                record.get().map_or_else(|| machine.sheet(), |index| inspections::sheet(&machine.inspections, index)),
            )
        }));
        let review = Memo::new(move |_| {
            if record.get().is_some() { Review::default() } else { Review::of(&sheet.get(), &project.read().mine) }
        });
        App {
            address,
            project,
            picked_record,
            record,
            sheet,
            review,
            latest: sheet,
            lag: StoredValue::default(),
            locale: RwSignal::new(preferred_locale()),
            slot: StoredValue::new(Slot::new()),
            history: RwSignal::default(),
            notices: RwSignal::default(),
            checking: RwSignal::new(false),
            form: RwSignal::default(),
            redesigned: RwSignal::new(None),
            line_width: RwSignal::new(20.0),
        }
    }

    /// A change of locale builds the whole page again, so nothing inside it needs to follow this.
    pub fn locale(self) -> Locale {
        self.locale.get_untracked()
    }

    pub fn say(self, text: Text) -> &'static str {
        self.locale().text(text)
    }

    pub fn view(self) -> crate::project::address::View {
        self.address.read_untracked().view.clone()
    }

    /// False on the inspection page of a project that has no inspection yet.
    pub fn has_sheet(self) -> bool {
        self.record.get().is_none_or(|index| index < self.project.read().inspections.len())
    }

    pub fn notify(self, message: impl Into<Message>, offer: Option<Offer>) {
        let notice = Notice { message: message.into(), offer };
        if !self.notices.read_untracked().contains(&notice) {
            self.notices.write().push(notice);
        }
    }

    fn snapshot(self) -> Snapshot {
        Snapshot {
            project: self.project.get_untracked(),
            slot: self.slot.get_value(),
            address: self.address.get_untracked(),
        }
    }

    /// Makes the present state the one that undo returns to.
    pub fn mark_undo(self, typing_in: Option<&str>) {
        let mut history = self.history.write();
        if typing_in.is_none() || history.typing_in.as_deref() != typing_in {
            if history.undo.len() == MOST_UNDOS {
                history.undo.remove(0);
            }
            history.undo.push(self.snapshot());
        }
        history.typing_in = typing_in.map(String::from);
        history.redo.clear();
    }

    pub fn edit(self, typing_in: Option<&str>, change: &dyn Fn(&mut Project)) {
        let mut project = self.project.get_untracked();
        change(&mut project);
        if project != *self.project.read_untracked() {
            if typing_in.is_some() {
                self.note_keystroke()
            } else {
                self.catch_up_now()
            }
            self.mark_undo(typing_in);
            self.project.set(project);
            self.save();
        }
    }

    /// Sets an input of the sheet that is on the screen. None leaves it to its default, or automatic.
    pub fn enter(self, id: &str, entry: Option<String>, is_typing: bool) {
        let record = self.record.get_untracked();
        // A new date may make another record the latest.
        if record != self.picked_record.get_untracked() {
            self.picked_record.set(record);
        }
        self.edit(is_typing.then_some(id), &|project| {
            let entries = match record {
                Some(index) if index < project.inspections.len() => &mut project.inspections[index],
                Some(_) => return,
                None => &mut project.inputs,
            };
            set_entry(entries, id, entry.clone());
        });
    }

    pub fn undo(self) {
        self.step_through_history(|history| (&mut history.undo, &mut history.redo));
    }

    pub fn redo(self) {
        self.step_through_history(|history| (&mut history.redo, &mut history.undo));
    }

    fn step_through_history(self, stacks: fn(&mut History) -> (&mut Vec<Snapshot>, &mut Vec<Snapshot>)) {
        let snapshot = {
            let mut history = self.history.write();
            history.typing_in = None;
            let (from, to) = stacks(&mut history);
            let Some(snapshot) = from.pop() else { return };
            to.push(self.snapshot());
            snapshot
        };
        self.project.set(snapshot.project);
        if snapshot.slot.key == self.slot.read_value().key {
            self.save();
        } else {
            self.slot.set_value(snapshot.slot);
            self.go(Address { wizard: Some(self.project.read_untracked().wizard), ..snapshot.address });
        }
    }

    pub fn set_locale(self, locale: Locale, button: &str) {
        if self.view().embed.is_none() {
            storage::set("language", locale.language.code());
            storage::set("units", locale.units.code());
        }
        self.locale.set(locale);
        browser::reveal(format!("#{button}"));
    }
}

pub fn set_entry(entries: &mut Entries, id: &str, entry: Option<String>) {
    match entry {
        Some(entry) => entries.insert(id.into(), entry),
        None => entries.remove(id),
    };
}
