//! The crane's further parts, which `parts.hook` switches on: hook, rope ends, fleet angle and the drum's shaft.

use crate::drive::power::Drive;
use crate::drive::{loading, train};
use crate::elements::{key, shaft};
use crate::hook::{self, Series};
use crate::prelude::*;
use crate::rope::life::feyrer;
use crate::rope::rope_drive::RopeDrive;
use crate::rope::winding::drum::{self, Drum};
use crate::rope::winding::{fleet, sheave, winder};
use crate::rope::{basis, ends};

const STEEL_KG_PER_M3: f64 = 7850.0;
/// The share of the load that a block's mass may be short by, as where a textbook leaves it out. Our own figure.
const NEGLIGIBLE: f64 = 0.005;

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

static PARTS_MASS: Term =
    Term::mass("hook.parts_mass", "G_p").named(tr!("Mass of the crosspiece and the sheaves' pin")).from(&MECHANICS);

static MASS_CHECK: Rule = Rule::check("hook.block_mass")
    .named(tr!("The hook block's mass covers its parts"))
    .of(&PHYSICS)
    .advice(tr!("Enter the block's real mass. Rolling bearings make a narrower and lighter block."))
    .leads_to(&["carrier.mass", "sheave.bearings"]);

/// Without the bearings' life, which the sheaves ask for whether or not these parts are on.
static SHAFT_FACTORS: Section = Section { inputs: &[shaft::FACTOR_INPUTS, key::FACTOR_INPUTS], ..shaft::FACTORS };

pub(super) const PAGE: Page = Page {
    id: "hook",
    title: tr!("Hook and drum shaft"),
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
    ..Page::PLAIN
};

/// The slings, where they have a mass. They hang on the rope whether or not the hook is calculated.
pub(super) fn slings(sheet: &mut Worksheet, has_parts: bool) -> Option<Expr> {
    (has_parts || sheet.is_changed(&SLINGS)).then(|| sheet.input(&SLINGS)).filter(|mass| mass.value() != Some(0.0))
}

/// All that the rope lifts besides the load.
pub(super) fn with_slings(sheet: &mut Worksheet, hook_block: Expr, slings: Option<Expr>) -> Expr {
    slings.map_or(hook_block, |slings| sheet.step(&CARRIED, hook_block + slings))
}

/// The hook with its block and the sheaves in it. `group` is the ISO mechanism group.
pub(super) fn design_block(
    sheet: &mut Worksheet,
    ropes: &RopeDrive,
    drive: &Drive,
    slings: Option<Expr>,
    group: Result<&'static str, Gap>,
) {
    let series = if basis::on_standards(sheet) { Series::Din { group } } else { Series::Textbook };
    let volume = hook::design(sheet, ropes.hoist.load.plus(slings) * ropes.hoist.factor, series, &|sheet, plates| {
        sheave::design_for_a_block(sheet, ropes, drive.ratios.fastest, Some(plates))
    });
    check_mass(sheet, ropes.hoist.load, ropes.hoist.carrier.minus(slings), volume);
    if slings.is_none() {
        sheet
            .within(&hook::SECTION)
            .assume(tr!("The rated load includes any slings, beam or grab that hang on the hook."));
    }
}

/// The rope and the drive were sized on the block's mass before its parts were known.
fn check_mass(sheet: &mut Worksheet, load: Expr, block: Expr, volume: Expr) {
    let sheet = &mut *sheet.within(&hook::block::SECTION);
    let parts = sheet.step(&PARTS_MASS, quantity(STEEL_KG_PER_M3, &KG_PER_M3) * volume);
    sheet.check_fit(&MASS_CHECK, parts.at_most(block + NEGLIGIBLE * load));
}

/// The rope's ends, its fleet angle and the drum's shaft. `drive` has been designed to size its parts.
pub(super) fn design_at_the_drum(sheet: &mut Worksheet, ropes: &RopeDrive, drum: &Drum, drive: &Drive) {
    ends::design(sheet, ropes, drum.spare_turns);
    fleet::design(sheet, ropes, &feyrer::FLEET_ANGLE);
    let bore = drum::bore(sheet, ropes);
    train::design(sheet, drive, &drum.on_its_shaft(ropes, None), bore);
}

/// What is still left out of the hoist, with these parts or without them.
pub(super) fn not_calculated(has_parts: bool) -> Text {
    if has_parts {
        tr!("The hook block's guards and bolts, the drum's hubs, the inside of the gearbox and the brake's levers.")
    } else {
        tr!("The hook, the rope's end fastenings, the drum's shaft and bearings, the inside of the gearbox and \
             the brake's levers.")
    }
}
