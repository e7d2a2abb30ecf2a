//! What a stage answers.

use super::doubts::{self, Doubts};
use crate::calc::check::Check;
use crate::calc::sheet::Item;
use crate::calc::{DataTable, Id, Message, NoteKind, Section, Sheet, Verdict};
use crate::steps::checks::ranked;
use crate::steps::outline::{Fact, Fold, Headline, Picture, Stage, facts};
use crate::text::Text;

/// Something to unfold under the answer.
pub(crate) struct Extra<'a> {
    pub id: &'static str,
    pub title: Text,
    pub tables: Vec<&'a DataTable>,
    pub pictures: Vec<Picture<'a>>,
    pub notes: Vec<&'a Message>,
    /// It is a study that this sheet has left for later, and so is empty.
    pub is_deferred: bool,
}

impl Stage {
    /// The most urgent first.
    pub fn ranked_checks<'a>(&self, sheet: &'a Sheet) -> Vec<&'a Check> {
        ranked(sheet, self.checks(sheet))
    }

    pub fn warnings<'a>(&self, sheet: &'a Sheet) -> Vec<&'a Message> {
        let warning = |(section, item): &'a (&Section, Item)| match item {
            Item::Note(note) if note.kind == NoteKind::Warning && self.holds(sheet.wizard, section) => {
                Some(&note.message)
            }
            _ => None,
        };
        sheet.items.iter().filter_map(warning).collect()
    }

    pub fn extras<'a>(&self, sheet: &'a Sheet) -> Vec<Extra<'a>> {
        self.folds.iter().filter_map(|fold| unfold(sheet, fold)).collect()
    }

    /// None while the entries leave nothing to say.
    pub fn headline(&self, sheet: &Sheet) -> Option<Headline> {
        (self.headline)(sheet)
    }

    pub fn facts(&self, sheet: &Sheet) -> Vec<Fact> {
        facts(sheet, self.facts)
    }

    pub fn picture<'a>(&self, sheet: &'a Sheet) -> Option<Picture<'a>> {
        (self.picture)(sheet)
    }

    /// None for a stage with nothing to judge.
    pub fn verdict(&self, sheet: &Sheet) -> Option<Verdict> {
        let has_problem = sheet.bad_fields().next().is_some() && self.form(sheet).has_problem();
        let unread = has_problem.then_some(Verdict::NotEvaluable);
        self.checks(sheet).iter().map(|check| check.verdict).chain(unread).max()
    }

    /// The unverified values and rules that its checks rest on.
    pub fn to_confirm(&self, sheet: &Sheet) -> Doubts {
        doubts::under(sheet, self.checks(sheet))
    }

    pub fn count_to_confirm(&self, sheet: &Sheet) -> usize {
        doubts::count_under(sheet, self.checks(sheet))
    }

    /// Its own checks, and any failure elsewhere that leads back to a size pinned here.
    fn checks<'a>(&self, sheet: &'a Sheet) -> Vec<&'a Check> {
        let sections = self.sections(sheet);
        let pins = self.asked(sheet).filter(|field| field.is_pinned() && !field.input.brief);
        let pins: Vec<Id> = pins.map(|field| field.id).collect();
        let leads_here = |check: &Check| {
            check.verdict == Verdict::Fail && sheet.remedies(check).any(|field| pins.contains(&field.id))
        };
        let is_own =
            |check: &Check| sections.contains(&check.section) || self.judged_by.iter().any(|id| check.id.is_like(*id));
        sheet.checks.iter().filter(|check| is_own(check) || leads_here(check)).collect()
    }
}

fn unfold<'a>(sheet: &'a Sheet, fold: &Fold) -> Option<Extra<'a>> {
    let is_deferred = sheet.deferred().iter().any(|section| fold.sections.contains(section));
    let mut extra =
        Extra { id: fold.id, title: fold.title, tables: vec![], pictures: vec![], notes: vec![], is_deferred };
    for (_, item) in sheet.items.iter().filter(|(section, _)| fold.sections.contains(section)) {
        match item {
            Item::Table(table) => extra.tables.push(table),
            Item::Figure(figure) => extra.pictures.push(Picture::of(figure)),
            Item::Note(note) if note.kind == NoteKind::Remark => extra.notes.push(&note.message),
            _ => {}
        }
    }
    (is_deferred || !extra.tables.is_empty() || !extra.pictures.is_empty()).then_some(extra)
}
