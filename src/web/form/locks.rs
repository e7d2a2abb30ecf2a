//! Which inputs a reader cannot change.

use crate::course::is_held;
use crate::web::prelude::*;

impl App {
    /// Whether it is locked, or would set aside an input that is.
    pub fn is_held(self, id: &str) -> bool {
        let locked = self.view().locked;
        let holds_another =
            || is_held(&self.design.get_untracked(), &self.project.read_untracked().inputs, &locked, id);
        self.is_locked(id) || (!locked.is_empty() && holds_another())
    }
}
