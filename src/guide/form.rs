//! A stage's fields: the few that matter, and the rest.

use super::stages::stage_asking;
use crate::calc::Sheet;
use crate::calc::field::Field;
use crate::steps::outline::Stage;
use crate::text::Text;

pub(crate) struct Form<'a> {
    pub main: Vec<Asked<'a>>,
    pub more: Vec<Group<'a>>,
    more_has_problem: bool,
}

pub(crate) struct Group<'a> {
    pub title: Text,
    pub fields: Vec<Asked<'a>>,
}

pub(crate) struct Asked<'a> {
    pub field: &'a Field,
    pub label: Text,
    /// One line, always shown. The input's own help is longer.
    pub hint: Option<Text>,
}

impl Form<'_> {
    pub fn more_count(&self) -> usize {
        self.more.iter().map(|group| group.fields.len()).sum()
    }

    /// The further inputs must stay in view while this holds.
    pub fn more_has_problem(&self) -> bool {
        self.more_has_problem
    }

    pub(super) fn has_problem(&self) -> bool {
        self.more_has_problem || self.main.iter().any(|asked| asked.field.problem().is_some())
    }
}

impl Stage {
    pub fn main_fields<'a>(&self, sheet: &'a Sheet) -> Vec<Asked<'a>> {
        self.asked(sheet).map(|field| self.labelled(field)).collect()
    }

    pub fn form<'a>(&self, sheet: &'a Sheet) -> Form<'a> {
        let main = self.main_fields(sheet);
        let mut placed: Vec<_> = main.iter().map(|asked| asked.field.id).collect();
        let mut more = Vec::new();
        for section in self.sections(sheet) {
            let fields = sheet.fields_in(section).filter(|field| !placed.contains(&field.id));
            let fields: Vec<Asked> = fields.map(|field| self.labelled(field)).collect();
            placed.extend(fields.iter().map(|asked| asked.field.id));
            if !fields.is_empty() {
                more.push(Group { title: section.title, fields });
            }
        }
        // What is still to be entered is left to the stage that asks for it.
        let must_show = |field: &Field| {
            field.problem().is_some() && (field.entry.is_some() || stage_asking(sheet, field.id).is_none())
        };
        let more_has_problem = more.iter().flat_map(|group| &group.fields).any(|asked| must_show(asked.field));
        Form { main, more, more_has_problem }
    }

    fn labelled<'a>(&self, field: &'a Field) -> Asked<'a> {
        let ask = self.asks.iter().find(|ask| field.id.is_like(ask.id));
        let label = ask.and_then(|ask| ask.label).unwrap_or(field.input.term.name);
        Asked { field, label, hint: ask.and_then(|ask| ask.hint) }
    }
}
