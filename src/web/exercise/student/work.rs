//! One student's attempt as signals, and what follows from it.

use crate::calc::{Entries, Message};
use crate::course::{Attempt, Exercise, Marking, Task};
use crate::web::prelude::*;
use std::sync::Arc;

type Solved = Result<Arc<Task>, Message>;

#[derive(Clone, Copy)]
pub struct Work {
    pub exercise: Signal<Exercise>,
    pub attempt: RwSignal<Attempt>,
    /// Before the student has set any free input.
    pub set_task: Memo<Solved>,
    pub task: Memo<Solved>,
    pub marking: Memo<Marking>,
}

impl Work {
    pub fn new(exercise: Signal<Exercise>, attempt: Attempt) -> Work {
        let attempt = RwSignal::new(attempt);
        // Neither new wording nor an answer must work the sheet out again.
        let problem = Memo::new(move |_| Exercise { title: String::new(), question: String::new(), ..exercise.get() });
        let number = Memo::new(move |_| attempt.read().number.clone());
        let own = Memo::new(move |_| attempt.read().inputs.clone());
        let solve = move |own: &Entries| problem.read().task(&number.read(), own).map(Arc::new);
        let set_task = Memo::new_with_compare(move |_| solve(&Entries::new()), |_, _| true);
        let task = Memo::new_with_compare(
            move |_| own.with(|own| if own.is_empty() { set_task.get() } else { solve(own) }),
            |_, _| true,
        );
        let marking =
            Memo::new(move |_| task.get().map(|task| Marking::of(&task, &attempt.read())).unwrap_or_default());
        Work { exercise, attempt, set_task, task, marking }
    }

    /// Or else why the attempt stays as it was.
    pub fn change(self, change: impl FnOnce(&mut Attempt, &Task) -> Result<(), Text>) -> Result<(), Message> {
        let mut attempt = self.attempt.get_untracked();
        change(&mut attempt, &*self.task.get_untracked()?)?;
        self.attempt.set(attempt);
        Ok(())
    }
}
