//! What was deleted from storage, held so that it can be put back.

use super::shelf::{self, HAND_INS};
use crate::course::Ledger;
use crate::web::browser::storage::Store;

#[derive(Clone, PartialEq)]
pub struct Deleted {
    /// Each key with its text.
    items: Vec<(String, String)>,
}

impl Deleted {
    /// For a project, an exercise or a table of marks, before it is removed. None if nothing is stored there.
    pub fn document(key: &str) -> Option<Deleted> {
        Deleted::documents(vec![(key.into(), Store::Device.get(key)?)])
    }

    /// None if there are none.
    pub fn documents(items: Vec<(String, String)>) -> Option<Deleted> {
        (!items.is_empty()).then_some(Deleted { items })
    }

    pub(super) fn remove(&self) {
        self.items.iter().for_each(|(key, _)| shelf::remove(key));
    }

    /// All but its tables of marks. What has been stored under a key in the meantime is kept too.
    pub(super) fn put_back(&self) {
        for (key, text) in self.items.iter().filter(|(key, _)| !key.starts_with(HAND_INS)) {
            match Store::Device.get(key).filter(|since| since != text) {
                None => shelf::restore(key, text),
                Some(_) => shelf::restore(&shelf::new_key(key.split_inclusive(':').next().unwrap_or_default()), text),
            }
        }
    }

    pub(super) fn tables(&self) -> impl Iterator<Item = &(String, String)> {
        self.items.iter().filter(|(key, _)| key.starts_with(HAND_INS))
    }

    /// With whatever has been collected in the meantime.
    pub(super) fn put_tables_back(&self) {
        for (key, text) in self.tables() {
            let since = Ledger::read(&Store::Device.get(key).unwrap_or_default());
            Store::Device.set(key, &Ledger::read(text).put_back(&since).write());
        }
    }
}
