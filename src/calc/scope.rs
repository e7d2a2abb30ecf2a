//! A section is a scope: steps go under its heading until the part that opened it has ended.

use super::section::Section;
use super::worksheet::Worksheet;
use std::ops::{Deref, DerefMut};

/// The worksheet, within one section.
#[must_use = "the section ends when this is dropped"]
pub(crate) struct Scope<'a> {
    sheet: &'a mut Worksheet,
    outer: &'static Section,
}

impl Worksheet {
    /// A part begins with `let sheet = &mut *sheet.within(&SECTION);`. Its caller's section is then not disturbed.
    pub(crate) fn within(&mut self, section: &'static Section) -> Scope<'_> {
        Scope { outer: std::mem::replace(&mut self.section, section), sheet: self }
    }
}

impl Deref for Scope<'_> {
    type Target = Worksheet;

    fn deref(&self) -> &Worksheet {
        self.sheet
    }
}

impl DerefMut for Scope<'_> {
    fn deref_mut(&mut self) -> &mut Worksheet {
        self.sheet
    }
}

impl Drop for Scope<'_> {
    fn drop(&mut self) {
        self.sheet.section = self.outer;
    }
}
