//! Each wizard's guide.

use super::calculators::{
    bearing, brake, chain, guide_rail, hook, key, lift_traffic, rope, shaft, spring, spur_gear, worm_gear,
};
use super::{crane, elevator, inspection, lifter};
use crate::calc::{Sheet, Wizard};
use crate::steps::outline::Guide;

static GUIDES: &[&Guide] = &[
    &crane::steps::GUIDE,
    &elevator::steps::GUIDE,
    &lifter::steps::GUIDE,
    &inspection::steps::GUIDE,
    &rope::steps::GUIDE,
    &hook::steps::GUIDE,
    &shaft::steps::GUIDE,
    &key::steps::GUIDE,
    &bearing::steps::GUIDE,
    &spur_gear::steps::GUIDE,
    &worm_gear::steps::GUIDE,
    &chain::steps::GUIDE,
    &spring::steps::GUIDE,
    &brake::steps::GUIDE,
    &guide_rail::steps::GUIDE,
    &lift_traffic::steps::GUIDE,
];

pub fn guide_of(wizard: &Wizard) -> Option<&'static Guide> {
    GUIDES.iter().copied().find(|guide| guide.wizard == wizard)
}

pub fn describes_what_exists(sheet: &Sheet) -> bool {
    guide_of(sheet.wizard).is_some_and(|guide| (guide.describes_what_exists)(sheet))
}
