//! A crane's hoist, and the life of its rope.

mod examples;
pub(super) mod hook_steps;
mod parts;
mod plate;
mod plate_steps;
mod ropes;
pub(super) mod steps;

use crate::drive::gearing::Gearing;
use crate::drive::hoisting::Hoisting;
use crate::drive::{bought, braking, gearbox, motor, power};
use crate::hook;
use crate::prelude::*;
use crate::rope::basis::{self, Basis};
use crate::rope::hoist::{self, Hoist};
use crate::rope::life::{comparison, feyrer, load_study, planning, remedies, rudenko, spectrum};
use crate::rope::winding::{drum, fleet, sheave};
use crate::rope::{rope_drive, strength, wire_rope};
use crate::rules::{hook_inspection, indonesia_crane, iso_crane};
use ropes::{Crane, HOOK_BLOCK};

pub static INPUTS: &[&Input] = &[&HOOK_BLOCK];

static DUTY: Section = Section {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    inputs: &[hoist::LIFT_INPUTS, basis::INPUTS, INPUTS, parts::INPUTS, hoist::DUTY_INPUTS, plate::INPUTS],
};

const DUTY_PAGE: Page = Page { id: "duty", title: tr!("Duty", context = "the job"), sections: &[&DUTY], ..Page::PLAIN };
const REEVING_PAGE: Page = Page { id: "reeving", title: tr!("Reeving"), sections: &[&ropes::SECTION], ..Page::PLAIN };
const ROPE_PAGE: Page = Page {
    id: "rope",
    title: tr!("Rope"),
    sections: &[
        &wire_rope::SECTION,
        &rope_drive::DRUM_SECTION,
        &strength::SECTION,
        &plate::SECTION,
        &basis::COMPARISON,
    ],
    ..Page::PLAIN
};
const DRUM_PAGE: Page = Page {
    id: "drum",
    title: tr!("Sheaves and drum"),
    sections: &[&sheave::SECTION, &drum::LAYERED_SECTION],
    ..Page::PLAIN
};
const LIFE_PAGE: Page = Page {
    id: "life",
    title: tr!("Life", context = "of the rope"),
    sections: &[&rudenko::SECTION, &load_study::SECTION],
    ..Page::PLAIN
};
const METHODS_PAGE: Page = Page {
    id: "methods",
    title: tr!("Spectrum and Feyrer"),
    sections: &[
        &spectrum::SECTION,
        &comparison::SECTION,
        &remedies::SECTION,
        &feyrer::SECTION,
        &feyrer::TO_DISCARD,
        &feyrer::TO_BREAK,
        &feyrer::AT_USUAL_LOAD,
        &planning::SECTION,
    ],
    ..Page::PLAIN
};
const MOTOR_PAGE: Page = Page {
    id: "motor",
    title: tr!("Motor and brake"),
    sections: &[
        &power::SECTION,
        &motor::SECTION,
        &gearbox::SECTION,
        &braking::SECTION,
        &motor::START,
        &bought::SECTION,
    ],
    ..Page::PLAIN
};
const RULES_PAGE: Page = Page {
    id: "rules",
    title: tr!("Rules"),
    sections: &[&iso_crane::SECTION, &indonesia_crane::SECTION],
    ..Page::PLAIN
};

pub static WIZARD: Wizard = Wizard {
    id: "crane-rope",
    name: tr!("Crane rope life"),
    summary: tr!("Rope, sheaves, drum, motor and brake of a crane's hoist, and how long the rope will last."),
    pages: &[
        DUTY_PAGE,
        REEVING_PAGE,
        ROPE_PAGE,
        DRUM_PAGE,
        LIFE_PAGE,
        METHODS_PAGE,
        MOTOR_PAGE,
        parts::PAGE,
        RULES_PAGE,
    ],
    defaults: &[("rope.count", "1"), ("reeving.guide_sheaves", "0")],
    examples: examples::EXAMPLES,
    verdict_name: Verdict::name,
    work,
};

/// As makers build today. The choices are our own, and the rope's construction is automatic.
const ON_STANDARDS: Defaults =
    &[("rope.class", None), ("rope.grade", Some("1960 MPa")), ("motor.service_factor", Some("1"))];

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&DUTY);
    if plate::is_the_task(sheet) {
        Basis::ask(sheet, &[]);
        plate::check(sheet);
    } else {
        Basis::ask(sheet, ON_STANDARDS);
        design(sheet);
    }
}

fn design(sheet: &mut Worksheet) {
    sheet.use_defaults(&[("sheave.per_pin", None)]);
    let [load, height, speed] = [&hoist::LOAD, &hoist::HEIGHT, &hoist::SPEED].map(|input| sheet.input(input));

    let usual_block = if basis::on_standards(sheet) { (0.015 * load).max(quantity(10.0, &KG)) } else { 0.04 * load };
    let hook_block = sheet.pinnable(&HOOK_BLOCK, usual_block);
    let has_parts = hook::is_on(sheet);
    let slings = parts::slings(sheet, has_parts);
    let carrier = parts::with_slings(sheet, hook_block, slings);
    let hoist = Hoist::new(sheet, load, carrier, height, speed);
    let crane = Crane::read(sheet, hoist);
    let ropes = crane.design_ropes(sheet);
    let (ratio, group) = (ropes.reeving.ratio, &crane.group);

    let usual_extra_rope = quantity(2.0, &M) * (ratio + ropes.reeving.guides);
    let drum = drum::design(sheet, &ropes, &drum::Use { may_be_layered: true, other_pull: None, usual_extra_rope });
    if crane.indonesian {
        indonesia_crane::check_drum(sheet, &drum, ropes.rope.diameter);
    }
    let machine = Hoisting { sizes_parts: has_parts, ..Hoisting::of(&ropes, drum.winding_diameter, Gearing::Bought) };
    let drive = power::design(sheet, &machine);
    if crane.on_standards {
        bought::order(sheet, &machine, &drive, drum.on_its_shaft(&ropes, None).carried.vertical);
    }
    if has_parts {
        let group = group.as_ref().map_or(Err(Gap::Undefined), iso_crane::Group::name);
        parts::design_block(sheet, &ropes, &drive, slings, group);
    } else {
        sheave::design_for_a_block(sheet, &ropes, drive.ratios.fastest, None);
    }
    if ropes.reeving.twin && ratio.is_above(1.0) {
        crane.equaliser(sheet, &ropes);
    }

    let setting = crane.setting(drum.layers.is_some_and(|layers| layers.is_above(1.0)));
    crane.judge(sheet, &ropes, setting);
    remedies::study(sheet, &ropes, setting, &|sheet, ropes| crane.check_rules(sheet, ropes));
    if has_parts {
        parts::design_at_the_drum(sheet, &ropes, &drum, &drive);
    } else {
        fleet::check_if_entered(sheet, &ropes);
    }
    hook_inspection::check_not_discarded(sheet);
    sheet.note(NoteKind::NotCalculated, parts::not_calculated(has_parts));
    sheet.note(
        NoteKind::NotCalculated,
        tr!("The crane's structure and stability, wind and shock loads, its other motions, the motor's heating, and \
             its controls and limiters."),
    );
}
