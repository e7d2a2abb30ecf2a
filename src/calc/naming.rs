//! An input, a result or a check, named by its declaration so that the compiler can check the name.

use super::check::Rule;
use super::define::{Id, Term};
use super::input::Input;
use super::section::Section;

impl Term {
    pub(crate) const fn id(&self) -> Id {
        Id::whole(self.id)
    }

    /// For a part that occurs more than once, and takes the name of its section.
    pub(crate) const fn id_in(&self, section: &Section) -> Id {
        Id::new(section.id, self.id)
    }
}

impl Input {
    pub(crate) const fn id(&self) -> Id {
        self.term.id()
    }

    pub(crate) const fn id_in(&self, section: &Section) -> Id {
        self.term.id_in(section)
    }
}

impl Rule {
    pub(crate) const fn id(&self) -> Id {
        Id::whole(self.id)
    }

    pub(crate) const fn id_in(&self, section: &Section) -> Id {
        Id::new(section.id, self.id)
    }
}
