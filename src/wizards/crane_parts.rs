//! The crane's further parts, which `parts.hook` switches on: hook, rope ends, fleet angle and the drum's shaft.

use crate::drive::power::Drive;
use crate::drive::{loading, train};
use crate::elements::{key, shaft};
use crate::prelude::*;
use crate::rope::drum::Drum;
use crate::rope::hook::{self, Series};
use crate::rope::life::feyrer;
use crate::rope::rope_drive::RopeDrive;
use crate::rope::{basis, ends, fleet, winder};

pub(super) static INPUTS: &[&Input] = &[&hook::SWITCH, &SLINGS];

static SLINGS: Input = Nature::Job
    .mass("hook.slings", "G_s")
    .named(tr!("Mass of slings, beam or grab"))
    .from(&OWN)
    .within(0.0, 100_000.0)
    .default("0")
    .help(tr!("What hangs on the hook besides the rated load. The rope and the drive carry it too."));

static CARRIED: Term =
    Term::mass("carrier.mass_with_slings", "G_t").named(tr!("Hook block and slings together")).from(&MECHANICS);

/// Without the bearings' life, which the sheaves ask for whether or not these parts are on.
static SHAFT_FACTORS: Section = Section { inputs: &[shaft::FACTOR_INPUTS, key::FACTOR_INPUTS], ..shaft::FACTORS };

pub(super) const PAGE: Page = Page {
    id: "hook",
    title: tr!("Hook and drum shaft"),
    introduction: tr!("The hook with its block, the rope's ends and fleet angle, and the shaft that carries the drum."),
    sections: &[
        &hook::SECTION,
        &hook::shank::SECTION,
        &hook::block::SECTION,
        &ends::SECTION,
        &fleet::SECTION,
        &loading::SECTION,
        &SHAFT_FACTORS,
        &winder::DRUM_SHAFT,
    ],
};

pub(super) struct Parts {
    slings: Option<Expr>,
}

impl Parts {
    /// None while they are switched off.
    pub fn asked_for(sheet: &mut Worksheet) -> Option<Parts> {
        hook::is_on(sheet)
            .then(|| Parts { slings: Some(sheet.input(&SLINGS)).filter(|mass| mass.value() != Some(0.0)) })
    }

    /// All that the rope lifts besides the load.
    pub fn with_slings(&self, sheet: &mut Worksheet, hook_block: Expr) -> Expr {
        self.slings.map_or(hook_block, |slings| sheet.step(&CARRIED, hook_block + slings))
    }

    /// `drive` has been designed to size its parts. `group` is the ISO mechanism group.
    pub fn design(
        &self,
        sheet: &mut Worksheet,
        ropes: &RopeDrive,
        drum: &Drum,
        drive: &Drive,
        group: Result<&'static str, Gap>,
    ) {
        let series = if basis::on_standards(sheet) { Series::Din { group } } else { Series::Textbook };
        hook::design(sheet, ropes.hoist.load.plus(self.slings) * ropes.hoist.factor, series);
        if self.slings.is_none() {
            sheet
                .within(&hook::SECTION)
                .assume(tr!("The rated load includes any slings, beam or grab that hang on the hook."));
        }
        ends::design(sheet, ropes, drum.spare_turns);
        fleet::design(sheet, ropes, &feyrer::FLEET_ANGLE);
        train::design(sheet, drive, &drum.on_its_shaft(ropes, None), ropes.winder);
    }
}

/// For the check of a rope, which has no such parts: slings that were entered hang on it all the same.
pub(super) fn with_entered_slings(sheet: &mut Worksheet, hook_block: Expr) -> Expr {
    Parts { slings: sheet.is_changed(&SLINGS).then(|| sheet.input(&SLINGS)) }.with_slings(sheet, hook_block)
}

/// What is still left out of the hoist, with these parts or without them.
pub(super) fn not_calculated(parts: Option<&Parts>) -> Text {
    match parts {
        Some(_) => {
            tr!("The hook block around its sheaves, the drum's hubs, the inside of the gearbox and the brake's levers.")
        }
        None => {
            tr!("The hook, the rope's end fastenings, the drum's shaft and bearings, the inside of the gearbox and \
             the brake's levers.")
        }
    }
}
