//! A shaft in torsion, or in torsion and bending.

mod bending;
pub(crate) mod steps;

use super::{driver, pages};
use crate::elements::key;
use crate::elements::shaft::{self, CB, KM, KT, SF1, SF2, Strength};
use crate::figures::keyed_shaft::KeyedShaft;
use crate::prelude::*;

const USUAL_SF2: f64 = 2.0;

const NAME: Text = tr!("Shaft");

pub(crate) static ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("shaft.stress_allowed", "τ_a")
    .named(tr!("Allowed shear stress"))
    .from(&SULARSO)
    .within(5.0, 200.0);

static GIVENS: Section = pages::givens(&[driver::INPUTS, bending::INPUTS, bending::LOAD_INPUTS]);
pub(crate) static SHAFT: Section =
    Section { id: "shaft", title: NAME, inputs: &[shaft::INPUTS, shaft::FACTOR_INPUTS, &[&ALLOWED]] };

pub static WIZARD: Wizard = Wizard {
    id: "shaft",
    name: NAME,
    summary: tr!("Diameter, in torsion alone or with loads"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&SHAFT])],
    defaults: &[],
    examples: EXAMPLES,
    verdict_name: Verdict::name,
    work,
};

static EXAMPLES: &[Example] = &[
    Example {
        id: "torsion",
        name: tr!("A shaft in torsion"),
        note: None,
        inputs: &[("power", "10 kW"), ("speed", "1450 rpm"), ("service_factor", "1.3"), ("shaft.cb", "2")],
    },
    Example {
        id: "loads",
        name: tr!("A gear, and an overhung pulley"),
        note: None,
        inputs: &[
            ("power", "7.5 kW"),
            ("speed", "300 rpm"),
            ("service_factor", "1.2"),
            ("shaft.span", "400 mm"),
            ("shaft.position_1", "150 mm"),
            ("shaft.force_1_vertical", "2400 N"),
            ("shaft.force_1_horizontal", "870 N"),
            ("shaft.position_2", "500 mm"),
            ("shaft.force_2_vertical", "1800 N"),
        ],
    },
];

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let torque = driver::design_torque(sheet);
    let bending = bending::read(sheet);

    let sheet = &mut *sheet.within(&SHAFT);
    let torque = sheet.step(&shaft::TORQUE, torque);
    let strength = shaft::tensile_strength(sheet);
    let [sf1, sf2, kt] = [&SF1, &SF2, &KT].map(|factor| sheet.input(factor));
    let allowed = sheet.pinnable(&ALLOWED, shaft::allowed_stress(strength, sf1, sf2));
    let equivalent = match bending.greatest_moment(sheet) {
        None => kt * sheet.input(&CB) * torque,
        Some(moment) => {
            sheet.assume(tr!(
                "The shaft has one diameter, and takes the whole torque at its worst section, where the keyway is."
            ));
            let km = sheet.input(&KM);
            sheet.step(&shaft::EQUIVALENT, shaft::equivalent_torque(km, moment, kt, torque))
        }
    };
    let shear_force = bending.greatest_shear_force(sheet);
    let check_shear = |sheet: &mut Worksheet, diameter: Expr| {
        if let Some(force) = shear_force {
            bending::check_shear(sheet, force, diameter, allowed);
        }
    };
    // A typed stress did not come from Sf2, so an Sf2 above the usual must not take the keyway past the steel's limit.
    let sf2 = lesser(sf2, greater(number(USUAL_SF2), strength / (sf1 * allowed) * (1.0 + 1e-9)));
    let diameter = Strength::against(sheet, equivalent, allowed, sf2).choose_diameter(sheet, &check_shear);
    check_shear(sheet, diameter);

    sheet.principal_part(NAME, message!("Ø {0}, of steel with {1}", diameter, strength));
    let keyway = key::row(diameter);
    if let Some([diameter, key_width, depth]) = values([diameter, keyway.read("b", &MM), keyway.read("t1", &MM)]) {
        let shaft = KeyedShaft { diameter, key_width, depth };
        let caption = tr!("The shaft and its keyway");
        sheet.figure("shaft.drawing", caption, move |locale| shaft.draw(locale));
    }
    sheet.note(
        NoteKind::NotCalculated,
        tr!("Twist, deflection and critical speed; axial loads and the shaft's own weight; shoulders, keys and \
             bearings."),
    );
}
