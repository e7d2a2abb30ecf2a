//! The ways to start a project. Each is one of a wizard's examples.

use crate::calc::Wizard;
use crate::machines::{crane, elevator, inspection};
use crate::web::prelude::*;

/// A way in that judges a machine which exists, and so designs nothing.
pub struct SiteWay {
    pub wizard: &'static Wizard,
    pub example: &'static str,
    pub icon: Glyph,
    pub summary: Text,
    /// What the round calls it.
    pub adding: Text,
}

pub static SITE_WAYS: &[SiteWay] = &[
    SiteWay {
        wizard: &crane::WIZARD,
        example: "rope",
        icon: Glyph::Plate,
        summary: tr!("Greatest load and life, from its data plate"),
        adding: tr!("A crane, from its plate"),
    },
    SiteWay {
        wizard: &elevator::WIZARD,
        example: "ropes",
        icon: Glyph::Plate,
        summary: tr!("Strength and life, from its data plate"),
        adding: tr!("A lift, from its plate"),
    },
    SiteWay {
        wizard: &inspection::WIZARD,
        example: "new",
        icon: Glyph::Inspect,
        summary: tr!("Keep or discard, with a record to sign"),
        adding: tr!("A rope, with no plate"),
    },
];
