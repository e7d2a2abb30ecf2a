//! Finding a wizard's stages, and what each of them holds.

use crate::calc::check::Check;
use crate::calc::field::Field;
use crate::calc::{Id, Message, Page, Section, Sheet, Wizard};
use crate::machines::guides;
use crate::steps::outline::{Holds, Offer, Stage};
use crate::steps::reading::is_chosen;
use crate::text::Text;

fn declared(wizard: &Wizard) -> impl Iterator<Item = &'static Stage> + use<> {
    guides::guide_of(wizard).into_iter().flat_map(|guide| guide.stages).copied()
}

fn of_task(sheet: &Sheet) -> impl Iterator<Item = &'static Stage> {
    declared(sheet.wizard).filter(|stage| (stage.is_for)(sheet))
}

/// The stages that this project uses, in order.
pub(crate) fn stages(sheet: &Sheet) -> Vec<&'static Stage> {
    let is_used = |stage: &&Stage| stage.asked(sheet).next().is_some() || stage.used_sections(sheet).next().is_some();
    of_task(sheet).filter(is_used).collect()
}

/// The parts that this project has switched off, each with the stage that it would add.
pub(crate) fn offers(sheet: &Sheet) -> Vec<(Offer, &'static Stage)> {
    let is_open = |offer: &Offer| is_chosen(sheet, offer.switch, "false") && !guides::describes_what_exists(sheet);
    declared(sheet.wizard).filter_map(|stage| Some((stage.offer.filter(is_open)?, stage))).collect()
}

/// The stage of this id, or else those that hold the page of this id.
pub(crate) fn stages_named(wizard: &Wizard, id: &str) -> Vec<&'static Stage> {
    if let Some(stage) = declared(wizard).find(|stage| stage.id == id) {
        return vec![stage];
    }
    let Some(page) = wizard.pages.iter().find(|page| page.id == id) else { return Vec::new() };
    declared(wizard).filter(|stage| page.sections.iter().any(|section| stage.holds(wizard, section))).collect()
}

pub(crate) fn stage_of_section(sheet: &Sheet, section: &Section) -> Option<&'static Stage> {
    of_task(sheet).find(|stage| stage.holds(sheet.wizard, section))
}

/// The stage whose part this check judges.
pub(crate) fn stage_of_check(sheet: &Sheet, check: &Check) -> Option<&'static Stage> {
    let judged = of_task(sheet).find(|stage| stage.judged_by.iter().any(|id| check.id.is_like(*id)));
    judged.or_else(|| stage_of_section(sheet, check.section))
}

/// The first stage that asks for this input, or else the one that has it among its further inputs.
pub(crate) fn stage_of_field(sheet: &Sheet, id: Id) -> Option<&'static Stage> {
    stage_asking(sheet, id).or_else(|| stage_of_section(sheet, sheet.wizard.place_of(id)?.1))
}

pub(super) fn stage_asking(sheet: &Sheet, id: Id) -> Option<&'static Stage> {
    of_task(sheet).find(|stage| stage.asks.iter().any(|ask| id.is_like(ask.id) && (ask.when)(sheet)))
}

impl Stage {
    pub fn question(&self, sheet: &Sheet) -> Text {
        self.question_on_site.filter(|_| guides::describes_what_exists(sheet)).unwrap_or(self.question)
    }

    /// The sections of its working that this project uses.
    pub fn sections(&self, sheet: &Sheet) -> Vec<&'static Section> {
        self.used_sections(sheet).collect()
    }

    fn used_sections(&self, sheet: &Sheet) -> impl Iterator<Item = &'static Section> {
        let holds = |page: &Page, section: &Section| match self.holds {
            Holds::Pages(ids) => ids.contains(&page.id),
            Holds::Sections(sections) => sections.contains(&section),
        };
        let own = move |page: &'static Page| page.sections.iter().copied().filter(move |section| holds(page, section));
        sheet.wizard.pages.iter().flat_map(own).filter(|section| sheet.uses(section))
    }

    /// A few words for the list of steps.
    pub fn short_answer(&self, sheet: &Sheet) -> Option<Message> {
        (self.short_answer)(sheet)
    }

    pub(super) fn holds(&self, wizard: &Wizard, section: &Section) -> bool {
        match self.holds {
            Holds::Pages(ids) => {
                wizard.pages.iter().any(|page| ids.contains(&page.id) && page.sections.contains(&section))
            }
            Holds::Sections(sections) => sections.contains(&section),
        }
    }

    /// The fields that it shows at once.
    pub(super) fn asked<'a>(&self, sheet: &'a Sheet) -> impl Iterator<Item = &'a Field> + use<'a> {
        self.asks.iter().filter(move |ask| (ask.when)(sheet)).filter_map(move |ask| sheet.field(&ask.id.text()))
    }
}
