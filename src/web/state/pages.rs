//! The pages of a project, and which of them an address means.

use crate::calc::{Sheet, Wizard};
use crate::guide::{self, Stage};
use crate::machines::calculators::is_calculator;
use crate::project::address::{INSPECTION, RESULT, View};
use crate::text::{Text, tr};

#[derive(Clone, Copy, PartialEq)]
pub enum Page {
    Stage(&'static Stage),
    Result,
    Inspection,
}

impl Page {
    /// Every page that this design has.
    pub fn all(design: &Sheet) -> Vec<Page> {
        let inspection = (!is_calculator(design.wizard)).then_some(Page::Inspection);
        guide::stages(design).into_iter().map(Page::Stage).chain([Page::Result]).chain(inspection).collect()
    }

    /// Those that a lecturer's view shows. One that names none of them shows them all.
    pub fn shown(design: &Sheet, view: &View) -> Vec<Page> {
        let mut pages = Page::all(design);
        let is_named = |page: &Page| view.steps.iter().any(|name| page.answers_to(name, design.wizard));
        if pages.iter().any(is_named) {
            pages.retain(is_named);
        }
        pages
    }

    /// The page that a route names, or else the first.
    pub fn named(name: &str, pages: &[Page], wizard: &Wizard) -> Page {
        let own = pages.iter().find(|page| page.id() == name);
        let page = own.or_else(|| pages.iter().find(|page| page.answers_to(name, wizard))).or(pages.first());
        page.copied().unwrap_or(Page::Result)
    }

    pub fn answers_to(self, name: &str, wizard: &Wizard) -> bool {
        match self {
            Page::Stage(stage) => guide::stages_named(wizard, name).contains(&stage),
            Page::Result | Page::Inspection => self.id() == name,
        }
    }

    pub fn id(self) -> &'static str {
        match self {
            Page::Stage(stage) => stage.id,
            Page::Result => RESULT,
            Page::Inspection => INSPECTION,
        }
    }

    pub fn title(self) -> Text {
        match self {
            Page::Stage(stage) => stage.title,
            Page::Result => tr!("Result"),
            Page::Inspection => tr!("Inspection"),
        }
    }
}
