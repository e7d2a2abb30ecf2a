//! A one-person lifter with a telescoping mast: motor, gearbox, chain, drum, rope and sheaves.

pub(super) mod steps;

use crate::drive::hoisting::Hoisting;
use crate::drive::{braking, gearbox, gearing, loading, motor, power, train};
use crate::elements::{chain, shaft, spur_gear, worm_gear};
use crate::prelude::*;
use crate::rope::basis::{self, Basis};
use crate::rope::hoist::{self, Hoist};
use crate::rope::life::{feyrer, planning, rudenko, verdict};
use crate::rope::reeving::{self, Winder};
use crate::rope::rope_drive::{self, Count, Demands, Latitude, RopeDrive};
use crate::rope::winding::{drum, sheave, winder};
use crate::rope::{spin, strength, wire_rope};
use crate::rules::{iso_crane, person};
use crate::structure::mast::{self, Mast};
use crate::structure::tipping;

pub static BASKET_INPUTS: &[&Input] = &[&BASKET];

static BASKET: Input = Nature::Job
    .mass("basket.mass", "m_k")
    .named(tr!("Mass of the basket"))
    .from(&OWN)
    .within(10.0, 5000.0)
    .default("40 kg")
    .main();

pub static CARRIER_INPUTS: &[&Input] = &[&CARRIER];

static CARRIER: Input = Nature::Job
    .mass("carrier.mass", "G")
    .named(tr!("Basket and the sections that rise"))
    .from(&MECHANICS)
    .within(1.0, 10_000.0)
    .negotiable();

static OFFSET_WEIGHT: Term =
    Term::force("mast.offset_weight", "F_e").named(tr!("Weight at the offset")).from(&MECHANICS);

static CARRIER_CHECK: Rule = Rule::check("carrier.mass")
    .named(tr!("The lifted mass includes the basket and the rising sections"))
    .of(&TEXTBOOK)
    .advice(tr!("Release this mass, or correct the basket's."))
    .leads_to(&["carrier.mass", "basket.mass"]);
static ONE_FALL_CHECK: Rule = Rule::check("reeving.one_fall")
    .named(tr!("The mast's sections rise on one fall"))
    .of(&PHYSICS)
    .advice(tr!("Use a reeving ratio of 1. More falls on the basket do not ease the rope, which still lifts each \
                 section with the whole load."))
    .leads_to(&["reeving.ratio"]);

static TOO_FEW_SHEAVES: Text = tr!("The rope needs at least five sheaves on this mast: one on top of each section, \
                                    and one at the foot of each that rises.");

static TOO_FEW_REVERSALS: Text = tr!("On this mast each sheave after the first bends the rope in reverse.");

static DUTY: Section = Section {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    inputs: &[hoist::LIFT_INPUTS, basis::INPUTS, BASKET_INPUTS, hoist::DUTY_INPUTS],
};
static REEVING: Section = Section {
    id: "reeving",
    title: tr!("Reeving"),
    inputs: &[CARRIER_INPUTS, reeving::INPUTS, wire_rope::COUNT_INPUTS],
};

const DUTY_PAGE: Page = Page { id: "duty", title: tr!("Duty", context = "the job"), sections: &[&DUTY], ..Page::PLAIN };
const MAST_PAGE: Page =
    Page { id: "mast", title: tr!("Mast and base"), sections: &[&mast::SECTION, &tipping::SECTION], ..Page::PLAIN };
const ROPE_PAGE: Page = Page {
    id: "rope",
    title: tr!("Rope"),
    sections: &[
        &REEVING,
        &wire_rope::SECTION,
        &rope_drive::DRUM_SECTION,
        &strength::SECTION,
        &rudenko::SECTION,
        &feyrer::SECTION,
        &feyrer::TO_DISCARD,
        &feyrer::TO_BREAK,
        &feyrer::AT_USUAL_LOAD,
        &planning::SECTION,
        &basis::COMPARISON,
    ],
    ..Page::PLAIN
};
const DRUM_PAGE: Page =
    Page { id: "drum", title: tr!("Sheaves and drum"), sections: &[&sheave::SECTION, &drum::SECTION], ..Page::PLAIN };
const MOTOR_PAGE: Page = Page {
    id: "motor",
    title: tr!("Motor and brake"),
    sections: &[
        &gearing::SECTION,
        &power::SECTION,
        &motor::SECTION,
        &gearbox::SECTION,
        &braking::SECTION,
        &motor::START,
    ],
    ..Page::PLAIN
};
const CHAIN_PAGE: Page = Page {
    id: "chain",
    title: tr!("Gears and chain"),
    sections: &[
        &loading::SECTION,
        &spur_gear::STAGE_1,
        &spur_gear::STAGE_2,
        &spur_gear::STAGE_3,
        &spur_gear::STAGE_4,
        &worm_gear::SECTION,
        &chain::SECTION,
    ],
    ..Page::PLAIN
};
const SHAFTS_PAGE: Page = Page {
    id: "shafts",
    title: tr!("Shafts"),
    sections: &[
        &shaft::FACTORS,
        &shaft::SHAFT_1,
        &shaft::SHAFT_2,
        &shaft::SHAFT_3,
        &shaft::SHAFT_4,
        &shaft::SHAFT_5,
        &train::SPROCKET_SHAFT,
        &winder::DRUM_SHAFT,
    ],
    ..Page::PLAIN
};
const RULES_PAGE: Page =
    Page { id: "rules", title: tr!("Rules"), sections: &[&iso_crane::FIXED_SECTION, &person::SECTION], ..Page::PLAIN };

pub static WIZARD: Wizard = Wizard {
    id: "lifter",
    name: tr!("Maintenance lifter"),
    summary: tr!("A one-person lifter with a telescoping mast, driven through a gearbox and a roller chain."),
    pages: &[DUTY_PAGE, MAST_PAGE, ROPE_PAGE, DRUM_PAGE, MOTOR_PAGE, CHAIN_PAGE, SHAFTS_PAGE, RULES_PAGE],
    defaults: &[
        ("load", "250 kg"),
        ("lift.height", "3 m"),
        ("lift.speed", "6 m/min"),
        ("duty", "light"),
        ("reeving.ratio", "1"),
        ("rope.count", "1"),
        ("life.required", "24"),
        ("bearing.life_required", "2000 h"),
        ("gearbox.type", "bought"),
        // The smallest brake wheel would outweigh the rotor of so small a motor a hundred times.
        ("brake.type", "built-in"),
    ],
    examples: EXAMPLES,
    verdict_name: Verdict::name,
    work,
};

static EXAMPLES: &[Example] = &[
    Example {
        id: "sound",
        name: tr!("Design a maintenance lifter"),
        note: None,
        inputs: &[("load", "250 kg"), ("lift.height", "3 m"), ("lift.speed", "6 m/min")],
    },
    Example {
        id: "published-250kg",
        name: tr!("Maintenance lifter, 250 kg"),
        note: Some(tr!("A published design. It counts six falls where the basket hangs on one, takes m/min for m/s \
                        in the motor power, sizes the drum for a 1.5 mm rope, and sizes the chain at the motor's \
                        speed. So its rope, drum and chain are all far too small.")),
        inputs: &[
            ("load", "150 kg"),
            ("carrier.mass", "100 kg"),
            ("lift.height", "3 m"),
            ("lift.speed", "0.67 m/min"),
            ("reeving.efficiency", "0.8"),
            ("rope.own_weight", "false"),
            ("rope.class", "6x7-fc"),
            ("rope.grade", "130 kgf/mm2"),
            ("rope.diameter", "4.8 mm"),
            ("rope.safety_factor", "6"),
            ("drum.diameter", "16 mm"),
            ("drum.wall", "6 mm"),
            ("sheave.diameter", "77 mm"),
            ("drive.efficiency", "0.8"),
            ("motor.power", "3 PS"),
            ("motor.speed", "1500 rpm"),
            ("gearbox.teeth", "10/75; 10/83"),
            ("chain.size", "40"),
            ("chain.strands", "1"),
            ("chain.teeth_small", "14"),
            ("chain.teeth_large", "38"),
            ("sprocket_shaft.diameter", "16 mm"),
            ("sprocket_shaft.span", "100 mm"),
            ("sprocket_shaft.key_length", "12 mm"),
            ("sprocket_shaft.key_count", "1"),
            ("sprocket_shaft.bearing", "6002"),
            ("drum_shaft.diameter", "20 mm"),
            ("drum_shaft.material", "SNCM25"),
            ("drum_shaft.span", "200 mm"),
            ("drum_shaft.key_length", "16 mm"),
            ("drum_shaft.key_count", "1"),
            ("drum_shaft.bearing", "6204"),
        ],
    },
];

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&DUTY);
    let [load, height, speed, basket] =
        [&hoist::LOAD, &hoist::HEIGHT, &hoist::SPEED, &BASKET].map(|input| sheet.input(input));
    let basis = Basis::ask(sheet, &[]);
    let bare = Hoist::new(sheet, load, basket, height, speed);
    let carries_person = person::in_force(sheet);
    let group = (basis == Basis::Standards).then(|| iso_crane::group_of_a_lifter(sheet));
    let least_ratios = group.as_ref().and_then(|group| values([group.drum, group.sheave]));
    let rules = |sheet: &mut Worksheet, ropes: &RopeDrive| {
        if let Some(group) = &group {
            group.check(sheet, ropes);
        }
        if carries_person {
            person::check_rope(sheet, ropes);
        }
    };
    let sheet = &mut *sheet.within(&REEVING);
    let (ratio, count) = (sheet.input(&reeving::RATIO), sheet.input(&wire_rope::COUNT));
    let on_the_mast = 2.0 * number(mast::SECTIONS as f64);
    // The drum can stand in for the sheave at the foot of the fixed section, and for no other.
    sheet.keep_within(&reeving::GUIDES, (on_the_mast - 1.0).., &TOO_FEW_SHEAVES);
    sheet.use_defaults(&[("reeving.reverse_bends", None)]);
    let guides = sheet.pin(&reeving::GUIDES).unwrap_or(on_the_mast);
    sheet.keep_within(&reeving::REVERSE, (guides.min(on_the_mast) - 1.0).., &TOO_FEW_REVERSALS);
    let reeving = reeving::work(sheet, Winder::Drum, ratio, on_the_mast, false);
    sheet.assume(tr!(
        "The rope runs over a top and a bottom sheave on each section, so each bend after the first is a \
                  reverse one."
    ));
    sheet.check_fit(&ONE_FALL_CHECK, ratio.at_most(1.0));

    // The mast's mass is lifted by the rope, and the rope's pull presses on the mast.
    let carry = |sheet: &mut Worksheet, mast: &Mast| {
        let sheet = &mut *sheet.within(&REEVING);
        let carrier = sheet.pinnable(&CARRIER, basket + mast.rising_mass);
        sheet.check_fit(&CARRIER_CHECK, carrier.at_least(basket + mast.rising_mass));
        let sheet = &mut *sheet.within(&mast::SECTION);
        // Where the lifted mass was entered, all of it that is not mast is basket.
        let at_offset =
            load + if sheet.is_entered(&CARRIER) { (carrier - mast.rising_mass).max(basket) } else { basket };
        (Hoist { carrier, ..bare }, sheet.step(&OFFSET_WEIGHT, at_offset.weight() * bare.factor))
    };
    let setting = feyrer::Setting::PLAIN;
    let rope_up = |sheet: &mut Worksheet, hoist: &Hoist| {
        let least_pitch_ratio = least_ratios.map_or(0.0, |[_, of_sheaves]| of_sheaves);
        let demands =
            Demands { hoist, reeving: &reeving, count: Count::Given(count), least_pitch_ratio, rules: &rules };
        let latitude = Latitude { drum_pitch_ratio: least_ratios.map(|[of_drum, _]| of_drum), ..Latitude::usual() };
        rope_drive::choose(sheet, &demands, &|sheet, ropes| verdict::check(sheet, ropes, setting), latitude)
    };
    let mast = mast::design(sheet, height, &|sheet, mast| {
        let (hoist, offset_weight) = carry(sheet, mast);
        // Most tubes already fail under a weightless rope, and need no rope chosen for them.
        let least_pull = wire_rope::pull_past(None, load, count, quantity(0.0, &KG_PER_M), &hoist, &reeving);
        mast.check_reeved(sheet, offset_weight, count * least_pull, ratio);
        sheet.unless_failed(|sheet| {
            let ropes = sheet.aside(|sheet| rope_up(sheet, &hoist));
            mast.check_reeved(sheet, offset_weight, count * ropes.rope.pull, ratio);
        });
    });
    let (hoist, offset_weight) = carry(sheet, &mast);
    let ropes = rope_up(sheet, &hoist);
    verdict::check(sheet, &ropes, setting);
    spin::warn_if_bent_too_hard(sheet, &ropes);
    basis::compare_with_textbook(sheet);
    mast.draw(sheet, ropes.sheave.unwrap_or(ropes.winder), ropes.winder);
    let bending = mast.check_reeved(sheet, offset_weight, count * ropes.rope.pull, ratio);
    tipping::design(sheet, mast.mass, offset_weight, &bending);

    let drum = drum::design(
        sheet,
        &ropes,
        &drum::Use { may_be_layered: false, other_pull: None, usual_extra_rope: 2.0 * height * ratio },
    );
    let sheet = &mut *sheet.within(&gearing::SECTION);
    let machine = Hoisting {
        has_chain: true,
        sizes_parts: true,
        ..Hoisting::of(&ropes, drum.winding_diameter, sheet.option(&gearing::TYPE))
    };
    let drive = power::design(sheet, &machine);
    sheave::design(sheet, &ropes, Some(count).filter(|count| count.value() != Some(1.0)), drive.ratios.fastest);
    let bore = drum::bore(sheet, &ropes);
    train::design(sheet, &drive, &drum.on_its_shaft(&ropes, None), bore);
    if carries_person {
        person::check_machine(sheet, &ropes, drive.ratios.fastest);
    }
    let sheet = &mut *sheet.within(&DUTY);
    sheet.note(
        NoteKind::NotCalculated,
        tr!("The basket and its rails, the slides, joints and welds of the mast, the base frame and wheels, rope \
             fastenings, wind, a sloping floor, and the controls."),
    );
    sheet.note(NoteKind::NotCalculated, reeving::FLEET_ANGLE_LEFT_OUT);
}
