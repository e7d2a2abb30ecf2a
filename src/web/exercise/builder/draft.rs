//! The exercise that is being built, kept in the address and on the shelf as it changes.

use crate::calc::Sheet;
use crate::project::exercise::limits::MOST_ASKED;
use crate::project::exercise::{Exercise, Route};
use crate::web::browser::{clock, page};
use crate::web::exercise::shelf::{Kept, NOT_KEPT};
use crate::web::prelude::*;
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
        let (wizard, kept) = (opened.wizard, StoredValue::new(Kept::of(&opened)));
        let exercise = RwSignal::new(Exercise { locale: app.locale(), ..opened });
        let inputs = Memo::new(move |_| exercise.read().inputs.clone());
        let draft = Draft {
            exercise,
            fingerprint: Memo::new(move |_| exercise.read().fingerprint()),
            sheet: Memo::new_with_compare(move |_| Arc::new(wizard.calculate(&inputs.read())), |_, _| true),
            is_new_version: RwSignal::new(false),
            kept,
            let_go: StoredValue::default(),
        };
        Effect::new(move || draft.keep(app, exercise.get()));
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
        let parts_ways = before.is_handed_out && before.exercise.fingerprint() != exercise.fingerprint();
        if parts_ways {
            self.is_new_version.set(true);
        }
        self.store(
            app,
            if parts_ways { Kept::new(exercise) } else { Kept { changed: clock::now(), exercise, ..before } },
        );
    }

    fn store(self, app: App, kept: Kept) {
        if !kept.store() {
            app.notices.add(NOT_KEPT, None);
        }
        self.kept.set_value(kept);
    }

    /// The exercise as it goes out to the students.
    pub fn hand_out(self, app: App) -> Exercise {
        self.store(app, Kept { is_handed_out: true, ..self.kept.get_value() });
        self.is_new_version.set(false);
        self.exercise.get_untracked()
    }
}
