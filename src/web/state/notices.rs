//! What the app has to tell the user, apart from a calculation.

use super::deleted::Deleted;
use crate::calc::Message;
use leptos::prelude::*;

/// The one action that goes with a notice.
#[derive(Clone, PartialEq)]
pub enum Offer {
    Update,
    /// Asks again for the parts that have not come.
    Retry,
    SaveFile,
    SaveBackup,
    /// Brings back the record that was just deleted. It goes with the next edit.
    Undo,
    Restore(Deleted),
}

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub message: Message,
    pub offer: Option<Offer>,
}

#[derive(Clone, Copy, Default)]
pub struct Notices(RwSignal<Vec<Notice>>);

impl Notices {
    pub fn all(self) -> Vec<Notice> {
        self.0.get()
    }

    pub fn add(self, message: impl Into<Message>, offer: Option<Offer>) {
        let notice = Notice { message: message.into(), offer };
        if !self.0.read_untracked().contains(&notice) {
            self.0.write().push(notice);
        }
    }

    pub fn dismiss(self, notice: &Notice) {
        self.dismiss_those(|other| other == notice);
    }

    pub(super) fn dismiss_undo(self) {
        self.dismiss_those(|notice| notice.offer == Some(Offer::Undo));
    }

    fn dismiss_those(self, is_done: impl Fn(&Notice) -> bool) {
        if self.0.read_untracked().iter().any(&is_done) {
            self.0.write().retain(|notice| !is_done(notice));
        }
    }
}
