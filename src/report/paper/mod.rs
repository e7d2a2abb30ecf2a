//! What is printed: a design's sheet at one of three lengths, an inspection's record, or a user's working checked.

mod chapters;
mod checks;
mod frame;
mod front;
mod html;
mod numbering;
mod record;
mod room;
#[cfg(test)]
mod tests;
mod unverified;

use super::document::{Block, Document};
use super::html::PAPER_WIDTH;
use super::piece::Piece;
use super::{comparison, word};
use crate::calc::{Locale, Sheet};
use crate::project::Project;
use crate::review::Review;
use crate::site::inspections;
use crate::text::{Text, excerpt, tr};
use html::Links;

pub use frame::VERSION;
pub use record::trend;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Length {
    /// The verdict, the answer and the governing checks. It runs over only where dozens of warnings need it.
    OnePage,
    /// That page, then the inputs, parts, main figures and checks: six pages at most.
    Summary,
    /// That page, then the contents and every line of working.
    Whole,
}

impl Length {
    pub const ALL: [Length; 3] = [Length::OnePage, Length::Summary, Length::Whole];

    pub fn name(self) -> Text {
        match self {
            Length::OnePage => tr!("One page"),
            Length::Summary => tr!("Summary"),
            Length::Whole => tr!("Whole working"),
        }
    }

    pub fn code(self) -> &'static str {
        match self {
            Length::OnePage => "one-page",
            Length::Summary => "summary",
            Length::Whole => "whole",
        }
    }

    pub fn from_code(code: &str) -> Option<Length> {
        Length::ALL.into_iter().find(|length| length.code() == code)
    }
}

/// A finished document, to be written as HTML or for Word.
#[derive(Clone, Debug, PartialEq)]
pub struct Paper {
    title: String,
    footer: String,
    language: &'static str,
    pieces: Vec<Piece>,
}

impl Paper {
    /// The sheet of the design, or without one the record of the latest inspection.
    /// `today` stands where the project gives no date.
    pub fn of(project: &Project, sheet: &Sheet, length: Length, today: &str, locale: Locale) -> Paper {
        match project.has_design() {
            true => Paper::design(project, sheet, length, today, locale),
            false => Paper::record(project, project.on_site().most_telling_record(), locale),
        }
    }

    pub(super) fn design(project: &Project, sheet: &Sheet, length: Length, today: &str, locale: Locale) -> Paper {
        let title = locale.fill(tr!("Calculation sheet: {0}"), &[locale.text(project.kind())]);
        let (date, signatures) = (frame::date(project, today), Piece::from(frame::signatures(project, locale)));
        let mut around = vec![frame::title_block(project, &title, date, locale).into()];
        around.extend((length == Length::OnePage).then(|| signatures.clone()));
        let mut pieces = front::page(sheet, &around, locale);
        match length {
            Length::OnePage => {}
            Length::Summary => {
                pieces.push(Block::PageBreak.into());
                pieces.extend(numbering::number(chapters::summary(project, sheet, locale), locale).pieces);
            }
            Length::Whole => {
                let working = numbering::number(chapters::whole(project, sheet, locale), locale);
                pieces.extend([Block::PageBreak.into(), Piece::Contents(working.contents), Block::PageBreak.into()]);
                pieces.extend(working.pieces);
            }
        }
        pieces.push(signatures);
        Paper::new(project, title, date, locale, pieces)
    }

    /// The user's own results beside ours.
    pub fn comparison(project: &Project, sheet: &Sheet, today: &str, locale: Locale) -> Paper {
        let mut pieces = front::job(sheet, locale);
        let report = comparison::report(sheet, &Review::of(sheet, &project.mine), locale);
        pieces.extend(report.into_iter().map(Piece::from));
        let title = tr!("Hand calculation checked: {0}");
        let title = locale.fill(title, &[locale.text(project.kind())]);
        Paper::new(project, title, frame::date(project, today), locale, pieces)
    }

    /// The inspection at this place among the project's, on one page.
    pub fn record(project: &Project, index: usize, locale: Locale) -> Paper {
        let project = &project.as_signed_in(index);
        let date = project.inspections.get(index).and_then(inspections::date);
        let (title, date) = (locale.text(tr!("Rope inspection record")), date.map(|date| date.to_string()));
        let date = date.as_deref().unwrap_or_default();
        let taken = room::pages(&[frame::title_block(project, title, date, locale).into()]);
        Paper::new(project, title.into(), date, locale, record::page(project, index, 1.0 - taken, locale))
    }

    fn new(project: &Project, title: String, date: &str, locale: Locale, mut pieces: Vec<Piece>) -> Paper {
        pieces.insert(0, frame::title_block(project, &title, date, locale).into());
        let name = excerpt(project.about("title"));
        let footer = format!("{name}{}{title} · Katrol {VERSION}", if name.is_empty() { "" } else { " · " });
        Paper { title, footer, language: locale.language.code(), pieces }
    }

    pub fn title(&self) -> &str {
        &self.title
    }

    /// For the foot of each page.
    pub fn footer(&self) -> &str {
        &self.footer
    }

    /// For an element of class `sheet`, at the width of A4. The contents link to ids that begin with `sheet-`.
    pub fn html(&self) -> String {
        self.pieces.iter().map(|piece| html::write(piece, PAPER_WIDTH, Links::Live)).collect()
    }

    /// As [`Paper::html`], piece by piece and with no ids or links, for a screen this many ems wide.
    pub fn preview(&self, width: f64) -> Vec<String> {
        self.pieces.iter().map(|piece| html::write(piece, width, Links::None)).collect()
    }

    /// A `.docx` file.
    pub fn word(&self) -> Vec<u8> {
        word::package(&self.pieces, &self.footer, self.language)
    }

    pub(super) fn into_document(self) -> Document {
        let blocks = self.pieces.into_iter().flat_map(Piece::into_blocks).collect();
        Document { title: self.title, footer: self.footer, language: self.language, blocks }
    }
}
