//! A crane's hoist, and the life of its rope.

use super::crane_parts;
use super::crane_plate;
use super::crane_reeving::{self, Crane, HOOK_BLOCK};
use crate::drive::gearing::Gearing;
use crate::drive::hoisting::Hoisting;
use crate::drive::{bought, braking, gearbox, motor, power};
use crate::prelude::*;
use crate::rope::basis::{self, Basis};
use crate::rope::hoist::{self, Hoist};
use crate::rope::life::{comparison, feyrer, load_study, planning, remedies, rudenko, spectrum};

use crate::rope::{drum, fleet, hook, rope_drive, sheave, strength, wire_rope};
use crate::rules::{hook_inspection, indonesia_crane, iso_crane};

pub static INPUTS: &[&Input] = &[&HOOK_BLOCK];

static DUTY: Section = Section {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    inputs: &[hoist::LIFT_INPUTS, basis::INPUTS, INPUTS, crane_parts::INPUTS, hoist::DUTY_INPUTS, crane_plate::INPUTS],
};

pub static WIZARD: Wizard = Wizard {
    id: "crane-rope",
    name: tr!("Crane rope life"),
    summary: tr!("Rope, sheaves, drum, motor and brake of a crane's hoist, and how long the rope will last."),
    pages: &[
        Page {
            id: "duty",
            title: tr!("Duty", context = "the job"),
            introduction: tr!("Load, height and speed are enough. Everything else is chosen for you until you type a \
                               value."),
            sections: &[&DUTY],
        },
        Page {
            id: "reeving",
            title: tr!("Reeving"),
            introduction: tr!("More falls lower the pull, and bend the rope more often."),
            sections: &[&crane_reeving::SECTION],
        },
        Page {
            id: "rope",
            title: tr!("Rope"),
            introduction: tr!("The thinnest rope that passes every check, with the diameters that it bends over."),
            sections: &[
                &wire_rope::SECTION,
                &rope_drive::DRUM_SECTION,
                &strength::SECTION,
                &crane_plate::SECTION,
                &basis::COMPARISON,
            ],
        },
        Page {
            id: "drum",
            title: tr!("Sheaves and drum"),
            introduction: tr!("Grooves, pins and bearings of the sheaves, and the drum's length and wall."),
            sections: &[&sheave::SECTION, &drum::LAYERED_SECTION],
        },
        Page {
            id: "life",
            title: tr!("Life", context = "of the rope"),
            introduction: tr!("Rudenko's life against the life that you require, and how load and sheave size change \
                               it."),
            sections: &[&rudenko::SECTION, &load_study::SECTION],
        },
        Page {
            id: "methods",
            title: tr!("Spectrum and Feyrer"),
            introduction: tr!("The life over the loads that are really lifted, by the old method and the new, and \
                               what would lengthen it."),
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
        },
        Page {
            id: "motor",
            title: tr!("Motor and brake"),
            introduction: tr!("The motor must run and start the load, and the brake must hold it."),
            sections: &[
                &power::SECTION,
                &motor::SECTION,
                &gearbox::SECTION,
                &braking::SECTION,
                &motor::START,
                &bought::SECTION,
            ],
        },
        crane_parts::PAGE,
        Page {
            id: "rules",
            title: tr!("Rules"),
            introduction: tr!("Today's rules, each with its own verdict. Switch them off for a textbook exercise."),
            sections: &[&iso_crane::SECTION, &indonesia_crane::SECTION],
        },
    ],
    defaults: &[("rope.count", "1"), ("reeving.guide_sheaves", "0")],
    examples: EXAMPLES,
    verdict_name: Verdict::name,
    work,
};

static EXAMPLES: &[Example] = &[
    Example {
        id: "overhead",
        name: tr!("Design a crane's hoist"),
        note: None,
        inputs: &[("load", "5 t"), ("lift.height", "12 m"), ("lift.speed", "10 m/min"), ("parts.hook", "true")],
    },
    Example {
        id: "tower-10t",
        name: tr!("Tower crane, 10 t"),
        note: Some(tr!("A published design. It prints a rope life of 42 months at 10 t; from its own figures we get \
                        9.8 months, or 14.9 in the plain form. Its height, speed, diameters and wall are not \
                        printed, and are assumed here.")),
        inputs: &[
            ("load", "10 t"),
            ("carrier.mass", "400 kg"),
            ("lift.height", "45 m"),
            ("lift.speed", "17 m/min"),
            ("reeving.ratio", "2"),
            ("reeving.efficiency", "0.971"),
            ("rope.count", "1"),
            ("rope.own_weight", "false"),
            ("rope.class", "6x37-fc"),
            ("rope.grade", "180 kgf/mm2"),
            ("rope.diameter", "28 mm"),
            ("rope.safety_factor", "5.5"),
            ("drum.diameter", "784 mm"),
            ("drum.layers", "1"),
            ("drum.wall", "26 mm"),
            ("sheave.diameter", "784 mm"),
            ("drive.efficiency", "0.8"),
            ("life.cycles_per_month", "3400"),
            ("life.bends_per_cycle", "5"),
            ("life.beta", "0.3"),
            ("life.loads", "4; 6; 8; 10 t"),
        ],
    },
    Example {
        id: "rope",
        name: tr!("Check a crane's rope"),
        note: None,
        inputs: &[("task", "rope"), ("basis", "standards")],
    },
];

/// As makers build today. The choices are our own, and the rope's construction is automatic.
const ON_STANDARDS: Defaults =
    &[("rope.class", None), ("rope.grade", Some("1960 MPa")), ("motor.service_factor", Some("1"))];

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&DUTY);
    if crane_plate::is_the_task(sheet) {
        Basis::ask(sheet, &[]);
        crane_plate::check(sheet);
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
    let slings = crane_parts::slings(sheet, has_parts);
    let carrier = crane_parts::with_slings(sheet, hook_block, slings);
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
        crane_parts::design_block(sheet, &ropes, &drive, slings, group);
    } else {
        sheave::design_for_a_block(sheet, &ropes, drive.ratios.fastest, None);
    }
    if ropes.reeving.twin && ratio.is_above(1.0) {
        crane.equaliser(sheet, &ropes);
    }

    let setting = crane.setting(drum.layers.is_some_and(|layers| layers.is_above(1.0)));
    crane.judge(sheet, &ropes, setting);
    sheet.for_the_reader(|sheet| {
        remedies::work(sheet, &ropes, setting, &|sheet, ropes| crane.check_rules(sheet, ropes))
    });
    if has_parts {
        crane_parts::design_at_the_drum(sheet, &ropes, &drum, &drive);
    } else {
        fleet::check_if_entered(sheet, &ropes);
    }
    hook_inspection::check_not_discarded(sheet);
    sheet.note(NoteKind::NotCalculated, crane_parts::not_calculated(has_parts));
    sheet.note(
        NoteKind::NotCalculated,
        tr!("The crane's structure and stability, wind and shock loads, its other motions, the motor's heating, and \
             its controls and limiters."),
    );
}
