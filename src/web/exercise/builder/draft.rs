//! The exercise that is being built, kept in the address and on the shelf as it changes.

use crate::calc::Sheet;
use crate::course::limits::MOST_ASKED;
use crate::course::{Exercise, Route};
use crate::web::browser::page;
use crate::web::exercise::shelf::{self, Kept, NOT_KEPT};
use crate::web::prelude::*;
use crate::web::state::shelf::{editor, remove};
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Draft {
    pub exercise: RwSignal<Exercise>,
    fingerprint: Memo<String>,
    /// With the lecturer's own numbers.
    pub sheet: Memo<Arc<Sheet>>,
    /// Whether it has come apart from a version that was handed out.
    pub is_new_version: RwSignal<bool>,
    kept: StoredValue<Kept>,
    /// Ticks that the present numbers have no use for.
    let_go: StoredValue<Vec<String>>,
}

impl Draft {
    pub fn open(app: App, opened: Exercise) -> Draft {
        let kept = shelf::find(&opened).unwrap_or_else(|| shelf::new(opened.clone()));
        if (&kept.exercise.title, &kept.exercise.question) != (&opened.title, &opened.question) {
            app.notices.add(tr!("This exercise is here already in other words, and those are shown."), None);
            page::replace_hash(&Route::Builder(kept.exercise.pack()).hash());
        }
        let exercise = RwSignal::new(Exercise { locale: app.locale(), ..kept.exercise.clone() });
        let (wizard, kept) = (opened.wizard, StoredValue::new(kept));
        let inputs = Memo::new(move |_| exercise.read().inputs.clone());
        let draft = Draft {
            exercise,
            fingerprint: Memo::new(move |_| exercise.read().fingerprint()),
            sheet: Memo::new_with_compare(move |_| Arc::new(wizard.design(&inputs.read())), |_, _| true),
            is_new_version: RwSignal::new(false),
            kept,
            let_go: StoredValue::default(),
        };
        Effect::new(move || draft.keep(app, exercise.get()));
        Effect::new(move || {
            app.shelf.track();
            draft.take_up_stored();
        });
        draft
    }

    /// Has the running effect run again after each change to what decides the marks.
    pub fn follow_problem(self) {
        // A memo that is only tracked is never worked out, and so never changes.
        self.fingerprint.with(|_| ());
    }

    /// A tick that one number takes away comes back with the next: 25 is typed by way of 2.
    pub fn enter(self, id: &str, entry: Option<String>) {
        let mut exercise = self.exercise.write();
        let mut wanted = exercise.asked.clone();
        for tick in self.let_go.get_value() {
            let is_input = exercise.free.contains(&tick) || exercise.ranges.contains_key(&tick);
            if !is_input && !wanted.contains(&tick) && wanted.len() < MOST_ASKED {
                wanted.push(tick);
            }
        }
        exercise.asked.clone_from(&wanted);
        exercise.enter(id, entry);
        wanted.retain(|tick| !exercise.asked.contains(tick));
        self.let_go.set_value(wanted);
    }

    fn keep(self, app: App, exercise: Exercise) {
        let before = self.kept.get_value();
        if before.exercise == exercise {
            return;
        }
        page::replace_hash(&Route::Builder(exercise.pack()).hash());
        let fingerprint = exercise.fingerprint();
        if before.is_handed_out && before.exercise.fingerprint() != fingerprint {
            self.is_new_version.set(true);
            return self.store(app, shelf::new(exercise));
        }
        let is_out =
            |kept: &Kept| kept.is_handed_out && kept.id != before.id && kept.exercise.fingerprint() == fingerprint;
        // The numbers may have been changed back to those of the version that is out.
        let earlier = self.is_new_version.get_untracked().then(|| shelf::all().into_iter().find(is_out)).flatten();
        if earlier.is_some() {
            remove(&shelf::key_of(&before));
            self.is_new_version.set(false);
        }
        self.store(app, earlier.unwrap_or(before).edited(exercise, &editor()));
    }

    fn store(self, app: App, kept: Kept) {
        if !shelf::store(&kept) {
            app.notices.add(NOT_KEPT, None);
        }
        self.kept.set_value(kept);
        self.take_up_stored();
    }

    /// As another tab or a restore has left it.
    fn take_up_stored(self) {
        let own = self.kept.get_value();
        // Storage holds it as it is handed out, which may be without a space that is still being typed.
        let Some(stored) = shelf::load(&own.id).filter(|stored| stored.seen != own.seen) else { return };
        page::replace_hash(&Route::Builder(stored.exercise.pack()).hash());
        self.kept.set_value(stored.clone());
        self.exercise.set(stored.exercise);
    }

    /// The exercise, once it is on the shelf.
    pub fn stored(self, app: App) -> Exercise {
        self.store(app, self.kept.get_value());
        self.exercise.get_untracked()
    }

    /// The exercise as it goes out to the students.
    pub fn hand_out(self, app: App) -> Exercise {
        self.kept.set_value(self.kept.get_value().handed_out());
        self.is_new_version.set(false);
        self.stored(app)
    }
}
