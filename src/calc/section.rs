//! A heading of the sheet.

use super::define::{Id, Term};
use super::input::Input;
use super::locale::{Message, message};
use crate::text::Text;

/// A heading of the sheet, with the inputs that belong under it.
#[derive(Debug)]
pub struct Section {
    pub id: &'static str,
    pub title: Text,
    pub inputs: &'static [&'static [&'static Input]],
}

/// A wizard may list a section with more or fewer inputs than the part writes to. It is the same section.
impl PartialEq for Section {
    fn eq(&self, other: &Section) -> bool {
        self.id == other.id
    }
}

impl Section {
    /// A name that says which of several like parts is meant.
    pub(super) fn name_of(&self, term: &Term) -> Message {
        if term.id.starts_with('.') { message!("{0}, {1}", self.title, term.name) } else { term.name.into() }
    }

    pub fn inputs(&self) -> impl Iterator<Item = (Id, &'static Input)> + use<> {
        let section = self.id;
        self.inputs.iter().copied().flatten().map(move |input| (Id::new(section, input.term.id), *input))
    }
}
