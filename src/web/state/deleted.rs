//! What was deleted from storage, held so that it can be put back.

use super::shelf;
use crate::web::browser::storage::Store;

#[derive(Clone, PartialEq)]
pub struct Deleted {
    /// Each key with its text.
    items: Vec<(String, String)>,
    is_list: bool,
}

impl Deleted {
    /// For a project or an exercise, before it is removed. None if nothing is stored there.
    pub fn document(key: &str) -> Option<Deleted> {
        Deleted::documents(vec![(key.into(), Store::Device.get(key)?)])
    }

    /// None if there are none.
    pub fn documents(items: Vec<(String, String)>) -> Option<Deleted> {
        (!items.is_empty()).then_some(Deleted { items, is_list: false })
    }

    /// As [`Deleted::document`], for a text of which each line stands alone.
    pub fn list(key: &str) -> Option<Deleted> {
        Some(Deleted { is_list: true, ..Deleted::document(key)? })
    }

    pub(super) fn remove(&self) {
        self.items.iter().for_each(|(key, _)| shelf::remove(key));
    }

    /// What has been stored under a key in the meantime is kept too.
    pub(super) fn put_back(&self) {
        for (key, text) in &self.items {
            match Store::Device.get(key).filter(|since| since != text) {
                None => shelf::restore(key, text),
                Some(since) if self.is_list => _ = Store::Device.set(key, &shelf::all_lines(text, &since)),
                Some(_) => shelf::restore(&shelf::new_key(key.split_inclusive(':').next().unwrap_or_default()), text),
            }
        }
    }
}
