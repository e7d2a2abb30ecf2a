//! A [`Paper`] as plain blocks, one under another.

use super::document::Document;
use super::paper::{Length, Paper};
use crate::calc::{Locale, Sheet};
use crate::project::Project;

// Released API

pub use super::entries::{entered_value, standing};
pub use super::paper::{VERSION, trend};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Form {
    #[default]
    Full,
    /// The first page alone.
    Short,
    /// The user's own results beside ours.
    Comparison,
}

/// The sheet of the design, or without one the record of the latest inspection.
pub fn of_project(project: &Project, calculated: &Sheet, form: Form, today: &str, locale: Locale) -> Document {
    match project.has_design() {
        true => sheet(project, calculated, form, today, locale),
        false => record(project, project.on_site().most_telling_record(), locale),
    }
}

/// `today` stands where the project gives no date.
pub fn sheet(project: &Project, sheet: &Sheet, form: Form, today: &str, locale: Locale) -> Document {
    let paper = match form {
        Form::Full => Paper::design(project, sheet, Length::Whole, today, locale),
        Form::Short => Paper::design(project, sheet, Length::OnePage, today, locale),
        Form::Comparison => Paper::comparison(project, sheet, today, locale),
    };
    paper.into_document()
}

/// One inspection, on one page.
pub fn record(project: &Project, index: usize, locale: Locale) -> Document {
    Paper::record(project, index, locale).into_document()
}
