//! The states of one project that undo and redo return to.

use crate::project::Project;
use crate::project::binder::Origins;

const MOST_UNDOS: usize = 100;

#[derive(Clone)]
pub struct Snapshot {
    pub project: Project,
    pub origins: Origins,
}

#[derive(Default)]
pub struct History {
    past: Vec<Snapshot>,
    undone: Vec<Snapshot>,
    /// Keystrokes in one field are undone together.
    typing_in: Option<String>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// Takes the state before a change. `typing_in` names the field, if the change is a keystroke.
    pub fn record(&mut self, before: Snapshot, typing_in: Option<&str>) {
        if typing_in.is_none() || self.typing_in.as_deref() != typing_in {
            if self.past.len() == MOST_UNDOS {
                self.past.remove(0);
            }
            self.past.push(before);
        }
        self.typing_in = typing_in.map(String::from);
        self.undone.clear();
    }

    pub fn end_typing(&mut self) {
        self.typing_in = None;
    }

    pub fn undo(&mut self, present: Snapshot) -> Option<Snapshot> {
        self.end_typing();
        let earlier = self.past.pop()?;
        self.undone.push(present);
        Some(earlier)
    }

    pub fn redo(&mut self, present: Snapshot) -> Option<Snapshot> {
        self.end_typing();
        let later = self.undone.pop()?;
        self.past.push(present);
        Some(later)
    }
}
