//! Changing the project, and taking changes back.

use super::app::App;
use super::history::Snapshot;
use super::notices::Offer;
use super::preferences;
use crate::calc::Entries;
use crate::calc::field::CONFIRMED;
use crate::guide;
use crate::machines::inspection::record::{INSPECTOR, Mechanism};
use crate::project::Project;
use crate::project::binder::Origins;
use crate::site::inspections::{self, Subject};
use crate::site::new_record::{first_record_of_new, follow_an_edit, next_record};
use crate::text::tr;
use crate::web::browser::mirror::Keeping;
use crate::web::browser::storage::Store;
use crate::web::browser::{clock, keystrokes};
use leptos::prelude::*;
use std::cmp::Ordering;

pub fn set_entry(entries: &mut Entries, id: &str, entry: Option<String>) {
    match entry {
        Some(entry) => entries.insert(id.into(), entry),
        None => entries.remove(id),
    };
}

impl App {
    fn snapshot(self) -> Snapshot {
        Snapshot { project: self.project.get_untracked(), origins: self.origins.get_untracked() }
    }

    fn commit(self, project: Project, origins: Origins, typing_in: Option<&str>) {
        let before = self.snapshot();
        if project != before.project {
            self.history.write().record(before, typing_in);
            self.notices.dismiss_undo();
            self.origins.set(origins);
            self.project.set(project);
            if self.keeping.get_untracked() == Keeping::Written {
                self.keeping.set(Keeping::Writing);
            }
            match typing_in {
                Some(_) => {
                    keystrokes::once_drawn(move || self.save());
                    keystrokes::once_paused(move || self.set_typing(false));
                }
                None => self.save(),
            }
            self.set_typing(typing_in.is_some());
        }
    }

    fn set_typing(self, is_typing: bool) {
        self.is_typing.maybe_update(|was_typing| std::mem::replace(was_typing, is_typing) != is_typing);
    }

    /// One change that can be undone.
    pub fn edit(self, change: impl FnOnce(&mut Project)) {
        self.edit_in(None, change);
    }

    /// Changes with the same `typing_in` are undone together.
    pub fn edit_in(self, typing_in: Option<&str>, change: impl FnOnce(&mut Project)) {
        let mut project = self.project.get_untracked();
        change(&mut project);
        let mut origins = self.origins.get_untracked();
        origins.follow(&self.project.read_untracked().inputs, &project.inputs);
        self.commit(project, origins, typing_in);
    }

    /// The same project, beginning again from other inputs.
    pub fn begin_again(self, change: impl FnOnce(&Project, &Origins) -> Project) {
        let Snapshot { project, origins } = self.snapshot();
        let project = change(&project, &origins);
        let origins = Origins::of_new(&project);
        self.commit(project, origins, None);
    }

    /// Changes the inputs of the sheet that is on the screen.
    pub fn edit_entries(self, typing_in: Option<&str>, change: impl FnOnce(&mut Entries)) {
        let record = self.record.get_untracked();
        // A new date may make another record the latest.
        if record != self.picked_record.get_untracked() {
            self.picked_record.set(record);
        }
        self.edit_in(typing_in, |project| match record {
            None => change(&mut project.inputs),
            Some(index) if index < project.inspections.len() => {
                let before = project.inspections[index].clone();
                change(&mut project.inspections[index]);
                follow_an_edit(&mut project.inspections, index, &before);
                let name = project.inspections[index].get(INSPECTOR.term.id);
                if let Some(name) = name.filter(|name| before.get(INSPECTOR.term.id) != Some(name)) {
                    Store::Local.set(preferences::INSPECTOR, name);
                }
            }
            Some(_) => {}
        });
    }

    /// None leaves the input to its default, or automatic.
    pub fn enter(self, id: &str, entry: Option<String>) {
        if guide::is_the_basis(id) {
            return self
                .edit(|project| project.inputs = guide::with_basis(project.wizard, &project.inputs, entry.as_deref()));
        }
        self.edit_entries(None, |entries| {
            entries.remove(&format!("{CONFIRMED}{id}"));
            set_entry(entries, id, entry);
        });
    }

    /// Today's, signed by whoever last signed on this device. It may be the first of a `new` rope or hook.
    pub(super) fn blank_record(self, project: &Project, mechanism: Mechanism, new: Option<Subject>) -> Entries {
        let today = clock::today();
        let mut record = match new {
            Some(subject) => first_record_of_new(subject, project.on_site(), mechanism, &today),
            None => next_record(project.on_site(), mechanism, &today),
        };
        // The record before may have come from another's tablet.
        set_entry(
            &mut record,
            INSPECTOR.term.id,
            Store::Local.get(preferences::INSPECTOR).filter(|name| !name.trim().is_empty()),
        );
        record
    }

    /// That of the record on the screen.
    pub fn mechanism(self) -> Mechanism {
        let project = self.project.read();
        self.record
            .get()
            .and_then(|index| project.inspections.get(index))
            .map(inspections::mechanism)
            .unwrap_or_default()
    }

    /// Begins today's record, and shows it.
    pub fn add_inspection(self, mechanism: Mechanism, new: Option<Subject>) {
        self.edit(|project| project.inspections.push(self.blank_record(project, mechanism, new)));
        self.picked_record.set(Some(self.project.read_untracked().inspections.len() - 1));
    }

    pub fn delete_inspection(self, index: usize) {
        let mechanism = untrack(|| self.mechanism());
        self.edit(|project| _ = project.inspections.remove(index));
        self.picked_record.set(inspections::latest_of(&self.project.read_untracked().inspections, mechanism));
        self.notices.add(tr!("The inspection was deleted."), Some(Offer::Undo));
    }

    pub fn undo(self) {
        let earlier = self.history.write().undo(self.snapshot());
        self.return_to(earlier);
    }

    pub fn redo(self) {
        let later = self.history.write().redo(self.snapshot());
        self.return_to(later);
    }

    fn return_to(self, snapshot: Option<Snapshot>) {
        let Some(Snapshot { project, origins }) = snapshot else { return };
        self.notices.dismiss_undo();
        self.follow_records_to(&project.inspections);
        self.origins.set(origins);
        self.project.set(project);
        self.save();
    }

    /// Shows a record that comes back, and stays with the same rope when one goes.
    fn follow_records_to(self, after: &[Entries]) {
        let before = self.project.read_untracked().inspections.clone();
        match after.len().cmp(&before.len()) {
            Ordering::Greater => self.picked_record.set((0..after.len()).find(|at| before.get(*at) != after.get(*at))),
            Ordering::Less => self.picked_record.set(inspections::latest_of(after, untrack(|| self.mechanism()))),
            Ordering::Equal => {}
        }
    }
}
