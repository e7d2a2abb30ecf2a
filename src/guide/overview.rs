//! The whole result at a glance.

use crate::calc::check::Check;
use crate::calc::{Message, Sheet, Wizard};
use crate::drawing::Drawing;
use crate::machines::guides::guide_of;
use crate::steps::checks::ranked;
use crate::steps::disagreement::disagreement;
use crate::steps::outline::{Fact, Headline, Picture, facts};
use crate::text::Text;

pub(crate) struct Overview<'a> {
    /// The verdict as a sentence.
    pub title: Text,
    pub headline: Option<Headline>,
    /// The whole machine.
    pub picture: Option<Picture<'a>>,
    pub parts: Vec<Fact>,
    /// The most urgent first, so the first few govern.
    pub checks: Vec<&'a Check>,

    /// Why the verdict differs between rule sets, where it does.
    pub disagreement: Option<Message>,
}

pub(crate) fn overview(sheet: &Sheet) -> Overview<'_> {
    let guide = guide_of(sheet.wizard);
    Overview {
        title: guide.map_or_else(|| sheet.name_of(sheet.verdict()), |guide| (guide.title)(sheet)),
        headline: guide.and_then(|guide| (guide.headline)(sheet)),
        picture: guide.and_then(|guide| (guide.picture)(sheet)),
        parts: guide.map(|guide| facts(sheet, guide.parts)).unwrap_or_default(),
        checks: ranked(sheet, &sheet.checks),

        disagreement: disagreement(sheet),
    }
}

/// A picture of the wizard's machine for the home page, without lettering.
pub(crate) fn card(wizard: &Wizard) -> Drawing {
    guide_of(wizard).map_or_else(|| Drawing::new(0.0), |guide| (guide.card)())
}
