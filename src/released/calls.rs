//! Functions and methods that the library itself no longer calls.

use crate::drive::braked::Braked;
use crate::drive::braking::{self, Lowering};
use crate::drive::hoisting::{Hoisting, Masses};
use crate::drive::loading::Loading;
use crate::drive::motor::{Motion, Motor};
use crate::drive::power::Drive;
use crate::drive::train;
use crate::elements::teeth::Teeth;
use crate::elements::worm_gear::Worm;
use crate::prelude::*;
use crate::rope::life::feyrer::{Lives, Setting};
use crate::rope::life::rudenko::{self, Life, Service};
use crate::rope::life::verdict::Method;
use crate::rope::life::{comparison, load_study};
use crate::rope::rope_drive::{self, Demands, RopeDrive, Variation};
use crate::rope::winding::winder::WinderLoad;
use crate::rope::wire_rope::Rope;
use crate::rules::iso4309::{self, InspectedRope, RopeInUse};
use crate::structure::buffer::{self, Buffer};
use crate::structure::mast::{Bending, Mast};

#[doc(hidden)]
impl Worksheet {
    pub fn give_up_trial(&mut self) -> bool {
        self.unless_failed(|_| ()).is_none()
    }

    pub fn is_rope_discarded(&self) -> bool {
        self.is_condemned()
    }
}

#[doc(hidden)]
impl Wizard {
    pub fn calculate_inspected(&'static self, entries: &Entries, finding: Option<Finding>) -> Sheet {
        self.calculate_with(entries, finding, crate::calc::Studies::Worked)
    }
}

#[doc(hidden)]
impl Mast {
    pub fn check(&self, sheet: &mut Worksheet, offset_weight: Expr, pull: Expr) -> Bending {
        self.check_reeved(sheet, offset_weight, pull, number(1.0))
    }
}

pub fn sort_by_value<T>(items: &mut [T], value: impl Fn(&T) -> f64) {
    items.sort_by(|a, b| value(a).total_cmp(&value(b)));
}

/// Unlike `f64::clamp`, it takes limits in either order without a panic.
pub fn held_within(value: f64, least: f64, most: f64) -> f64 {
    value.max(least).min(most)
}

/// `usual_efficiency` is the drive's, with none of its efficiencies pinned.
pub fn design_brake(
    sheet: &mut Worksheet,
    machine: &Hoisting,
    motor: &Motor,
    masses: &Masses,
    motion: Motion,
    usual_efficiency: Expr,
) -> Braked {
    let best = greater(motion.efficiency, usual_efficiency);
    let lowering = Lowering { least: 2.0 - 1.0 / motion.efficiency, best };
    braking::design(sheet, machine, motor, masses, Motion { efficiency: best, ..motion }, lowering)
}

pub fn design_buffer(
    sheet: &mut Worksheet,
    section: &'static Section,
    mass: Expr,
    speed: Expr,
    rules: &dyn Fn(&mut Worksheet, &Buffer),
) {
    buffer::design(sheet, section, mass, speed, rules);
}

pub fn design_drive_train(sheet: &mut Worksheet, drive: &Drive, winder: &WinderLoad) {
    train::size_all(sheet, drive, winder);
}

pub fn design_worm_gear(sheet: &mut Worksheet, teeth: Teeth, motor: &Motor, loading: &Loading) -> Worm {
    loading.worm(sheet, teeth, motor)
}

pub fn design_rope_drive(sheet: &mut Worksheet, demands: &Demands) -> RopeDrive {
    let drive = rope_drive::choose(sheet, demands, &check_life, rope_drive::Latitude::usual());
    check_life(sheet, &drive);
    drive
}

pub fn vary_rope_drive(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    change: &Variation,
    rules: &dyn Fn(&mut Worksheet, &RopeDrive),
) -> RopeDrive {
    let varied = rope_drive::vary(sheet, drive, change, rules);
    check_life(sheet, &varied);
    varied
}

fn check_life(sheet: &mut Worksheet, drive: &RopeDrive) {
    let sheet = &mut *sheet.within(&rudenko::SECTION);
    rudenko::check(sheet, drive.life.months, drive.life.service.required);
}

pub fn work_rope_life(sheet: &mut Worksheet, service: &Service, rope: &Rope, ratio: Expr) -> Life {
    let life = rudenko::calculate(sheet, service, rope, ratio);
    rudenko::check(sheet, life.months, service.required);
    life
}

pub fn work_life_comparison(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    over_spectrum: Option<[Expr; 2]>,
    feyrer: &Lives,
) {
    comparison::compare(sheet, drive, over_spectrum, feyrer, Method::Rudenko);
}

pub fn work_load_study(sheet: &mut Worksheet, drive: &RopeDrive) {
    let in_one_layer = Setting { traction_groove: None, is_layered: false, is_lift: false, spectrum: None };
    load_study::study(sheet, drive, in_one_layer);
}

pub fn check_iso4309(sheet: &mut Worksheet, rope: &InspectedRope) {
    let InspectedRope { class, lay, is_layered, nominal, reference } = *rope;
    let make = class.map(|class| class.listing().into());
    iso4309::inspect(sheet, &RopeInUse { make, lay, is_layered, nominal, reference }, true);
}
