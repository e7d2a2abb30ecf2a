//! The shape of a wizard: its pages, their sections, and the inputs of each.

use super::check::Verdict;
use super::define::Id;
use super::input::Input;
pub use super::section::Section;

use super::worksheet::{Entries, Worksheet};
use crate::text::Text;

/// One screen of the wizard.
#[derive(Debug, PartialEq)]
pub struct Page {
    pub id: &'static str,
    pub title: Text,
    /// Empty, and shown nowhere. Released programs name it.
    pub introduction: Text,
    pub sections: &'static [&'static Section],
}

impl Page {
    /// What a declaration leaves out.
    pub(crate) const PLAIN: Page = Page { id: "", title: Text::same(""), introduction: Text::same(""), sections: &[] };
}

#[derive(Debug, PartialEq)]
pub struct Example {
    pub id: &'static str,
    pub name: Text,
    /// For a published design: where its printed working departs from ours.
    pub note: Option<Text>,
    pub inputs: &'static [(&'static str, &'static str)],
}

impl Example {
    pub fn entries(&self) -> Entries {
        let mut entries = Entries::new();
        entries.extend(self.inputs.iter().map(|(id, entry)| (id.to_string(), entry.to_string())));
        entries
    }
}

pub struct Wizard {
    pub id: &'static str,
    pub name: Text,
    pub summary: Text,
    pub pages: &'static [Page],
    /// Where this wizard's default differs from that of the part.
    pub defaults: &'static [(&'static str, &'static str)],
    /// The first is the one that it opens on.
    pub examples: &'static [Example],
    pub verdict_name: fn(Verdict) -> Text,
    pub work: fn(&mut Worksheet),
}

impl std::fmt::Debug for Wizard {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.id)
    }
}

impl PartialEq for Wizard {
    fn eq(&self, other: &Wizard) -> bool {
        self.id == other.id
    }
}

impl Wizard {
    pub fn sections(&self) -> impl Iterator<Item = &'static Section> + use<> {
        self.pages.iter().flat_map(|page| page.sections).copied()
    }

    pub fn inputs(&self) -> impl Iterator<Item = (Id, &'static Input)> + use<> {
        self.sections().flat_map(Section::inputs)
    }

    /// As [`Wizard::inputs`], without repeating an input that more than one page shows.
    pub fn distinct_inputs(&self) -> Vec<(Id, &'static Input)> {
        let mut inputs = Vec::new();
        for input in self.inputs() {
            if !inputs.contains(&input) {
                inputs.push(input);
            }
        }
        inputs
    }

    pub fn input(&self, id: &str) -> Option<(Id, &'static Input)> {
        self.inputs().find(|(declared, _)| declared.is(id))
    }

    pub fn default_of(&self, id: Id, input: &Input) -> Option<&'static str> {
        self.defaults.iter().find(|(other, _)| id.is(other)).map(|(_, default)| *default).or(input.default)
    }

    /// The page and section whose form holds this input.
    pub fn place_of(&self, id: Id) -> Option<(&'static Page, &'static Section)> {
        self.pages.iter().find_map(|page| {
            let section = page.sections.iter().find(|section| section.inputs().any(|(declared, _)| declared == id))?;
            Some((page, *section))
        })
    }

    pub fn page_of(&self, section: &Section) -> Option<&'static Page> {
        self.pages.iter().find(|page| page.sections.contains(&section))
    }
}
