//! Defaults that depend on an earlier choice, such as what the machine is judged by.

use super::define::Id;
use super::expr::{Expr, Gap};
use super::field::{Field, Value};
use super::input::Input;
use super::section::Section;
use super::worksheet::Worksheet;

/// By input id. None leaves the input automatic, or empty.
pub(crate) type Defaults = &'static [(&'static str, Option<&'static str>)];

impl Worksheet {
    /// Replaces the wizard's defaults. It must come before those inputs are read.
    pub(crate) fn use_defaults(&mut self, defaults: Defaults) {
        self.defaults.extend(defaults);
        for (id, default) in defaults {
            if let Some(field) = self.sheet.fields.iter_mut().find(|field| field.id.is(id)) {
                debug_assert!(field.entry.is_some(), "{id} has been read already");
                field.default = *default;
            }
        }
    }

    /// The wizard's own default, even where it has been replaced.
    pub(crate) fn declared_default(&self, input: &'static Input) -> Expr {
        let id = Id::new(self.section.id, input.term.id);
        let field = Field::new(id, input, None, self.sheet.wizard.default_of(id, input));
        Expr::of(field.given_number().unwrap_or(Err(Gap::Undefined)), input.term.kind)
    }

    /// Whether the user has changed or pinned any input of this section.
    pub(crate) fn has_changes_in(&self, section: &Section) -> bool {
        let mut changed = self.sheet.fields.iter().filter(|field| field.is_changed());
        changed.any(|field| section.inputs().any(|(id, _)| id == field.id))
    }

    /// The entry, or else the default, as it was written. None if it cannot be used.
    pub(crate) fn written(&mut self, input: &'static Input) -> Option<&str> {
        let field = self.field(input);
        field.entry.as_deref().or(field.default).filter(|_| field.problem().is_none())
    }

    /// Within a trial, puts another option in this input's place.
    pub(crate) fn suppose(&mut self, input: &'static Input, place: usize) {
        debug_assert!(!self.is_recording(), "only a trial undoes this");
        self.change_field(input).given = Some(Ok(Value::Choice(place)));
    }
}
