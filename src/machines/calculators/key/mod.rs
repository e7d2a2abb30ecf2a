//! A parallel key on a given shaft.

pub(crate) mod steps;

use super::entries::required;
use super::{driver, pages};
use crate::elements::key::{self, LoadedKey};
use crate::elements::{shaft, steel};
use crate::figures::keyed_shaft::{Key, KeyedShaft};
use crate::prelude::*;

const NAME: Text = tr!("Key", context = "on a shaft");

pub(crate) static SHAFT: Input = Nature::Job
    .length("key.shaft_diameter", "d_s")
    .named(tr!("Shaft diameter"))
    .from(&SULARSO)
    .within(6.0, 500.0)
    .default("38 mm")
    .main();
pub(crate) static FORCE: Input = Nature::Job
    .force("key.force", "F_k")
    .named(tr!("Force on the key"))
    .from(&SULARSO)
    .within(1.0, 1e8)
    .giving_way_to(&["given"])
    .main();
pub(crate) static WIDTH: Input =
    Nature::Size.length("key.width", "b_k").named(tr!("Key width")).from(&SULARSO).within(1.0, 200.0);
pub(crate) static HEIGHT: Input =
    Nature::Size.length("key.height", "h_k").named(tr!("Key height")).from(&SULARSO).within(1.0, 200.0);
static DEPTH: Input = Nature::Size
    .length("key.depth", "t_2")
    .named(tr!("Keyway depth in the hub"))
    .from(&SULARSO)
    .within(0.5, 100.0)
    .help(tr!("Automatic: from the table, or half of any other height."));
static STRENGTH: Input = Nature::Requirement(Safer::Lower)
    .stress("key.tensile_strength", "σ_B")
    .named(tr!("Tensile strength"))
    .from(&SULARSO)
    .within(300.0, 1300.0);
static SF1: Input = Nature::Requirement(Safer::Higher)
    .number("key.sf1", "Sf_k1")
    .named(tr!("Safety factor on the material"))
    .from(&SULARSO)
    .within(4.0, 12.0);
static SF2: Input = Nature::Requirement(Safer::Higher)
    .number("key.sf2", "Sf_k2")
    .named(tr!("Safety factor for shocks"))
    .from(&SULARSO)
    .within(1.0, 5.0);
static SHEAR_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("key.shear_allowed", "τ_pa")
    .named(tr!("Allowed shear stress of the key"))
    .from(&SULARSO)
    .within(5.0, 200.0);

static DESIGN_FORCE: Term = Term::force("key.design_force", "F_d").named(tr!("Design force")).from(&SULARSO);
static FLANK: Term =
    Term::length("key.shaft_flank", "t_1").named(tr!("Height of the key's flank in the shaft")).from(&MECHANICS);
pub(crate) static FOR_SHEAR: Term =
    Term::length("key.length_shear", "l_1").named(tr!("Length needed against shear")).from(&SULARSO);
pub(crate) static FOR_PRESSURE: Term =
    Term::length("key.length_pressure", "l_2").named(tr!("Length needed against pressure")).from(&SULARSO);

static SECTION_CHECK: Rule = Rule::check("key.section")
    .named(tr!("The key's width and height are within half the shaft's diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use the table's key for this shaft."))
    .leads_to(&["key.width", "key.height"]);

static NOT_IN_THE_SHAFT: Text = tr!("This must be less than the key's height.");

static GIVENS: Section = pages::givens(&[&[&SHAFT], driver::INPUTS_OR_A_FORCE, &[&FORCE]]);
pub(crate) static KEY: Section = Section {
    id: "key",
    title: NAME,
    inputs: &[&[&WIDTH, &HEIGHT, &DEPTH], key::FACTOR_INPUTS, &[&STRENGTH, &SF1, &SF2, &SHEAR_ALLOWED], key::INPUTS],
};

pub static WIZARD: Wizard = Wizard {
    id: "key",
    name: NAME,
    summary: tr!("Section and length, in shear and pressure"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&KEY])],
    defaults: &[],
    examples: &[Example {
        id: "hub",
        name: tr!("A hub's key"),
        note: None,
        inputs: &[("key.shaft_diameter", "38 mm"), ("power", "15 kW"), ("speed", "960 rpm")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let shaft = sheet.input(&SHAFT);
    let torque = driver::design_torque_unless(sheet, &FORCE);

    let sheet = &mut *sheet.within(&KEY);
    let force = match torque.map(|torque| sheet.step(&shaft::TORQUE, torque)) {
        Some(torque) => sheet.step(&key::FORCE, key::force(torque, shaft)),
        None => design_force(sheet),
    };
    let [width, height, in_the_hub] = section(sheet, shaft);
    // A key that stands more than half in the hub is pressed harder in the shaft.
    let is_shallow = (2.0 * in_the_hub - height).is_above(1e-9);
    let depth = if is_shallow { sheet.step(&FLANK, height - in_the_hub) } else { height.then(|_| in_the_hub) };
    let (shear_allowed, pressure_allowed) = (shear_allowed(sheet), key::pressure_allowed(sheet, shaft));
    let loaded = LoadedKey { shaft, width, depth, force, shear_allowed, pressure_allowed };
    let [for_shear, for_pressure] = loaded.lengths_needed();
    let needed = [sheet.size(&FOR_SHEAR, for_shear), sheet.size(&FOR_PRESSURE, for_pressure)];
    let (count, length) = loaded.choose_length(sheet, needed);

    sheet.principal_part(NAME, message!("{0} × key {1} × {2} × {3}, in a hub as long", count, width, height, length));
    if let Some([diameter, key_width, height, depth, length]) =
        values([shaft, width, height, height - in_the_hub, length])
    {
        let key = Key { shaft: KeyedShaft { diameter, key_width, depth }, height, length };
        sheet.figure("key.drawing", tr!("The key in its shaft"), move |locale| key.draw(locale));
    }
    sheet.assume(tr!("The key bears along its whole length. Rounded ends come on top of it."));
    sheet.note(
        NoteKind::NotCalculated,
        tr!("The shaft that the keyway weakens, and the hub, which must be as long as the key."),
    );
}

fn design_force(sheet: &mut Worksheet) -> Expr {
    let (force, factor) = (required(sheet, &FORCE), sheet.input(&driver::SERVICE_FACTOR));
    if factor.value() == Some(1.0) { force } else { sheet.step(&DESIGN_FORCE, factor * force) }
}

/// The width, the height, and the depth in the hub.
fn section(sheet: &mut Worksheet, shaft: Expr) -> [Expr; 3] {
    let row = key::row(shaft);
    let (width, height) = (sheet.pinnable(&WIDTH, row.read("b", &MM)), sheet.pinnable(&HEIGHT, row.read("h", &MM)));
    sheet.check_fit(&SECTION_CHECK, width.max(height).at_most(shaft / 2.0));
    if sheet.pin(&DEPTH).is_some_and(|depth| (depth - height).is_above(-1e-9)) {
        sheet.refuse(&DEPTH, &NOT_IN_THE_SHAFT);
    }
    let is_other = (height - row.read("h", &MM)).abs().is_above(1e-9);
    [width, height, sheet.pinnable(&DEPTH, if is_other { height / 2.0 } else { row.read("t2", &MM) })]
}

fn shear_allowed(sheet: &mut Worksheet) -> Expr {
    let of_grade = steel::tensile_strength(sheet, &key::STEEL);
    let strength = sheet.pinnable(&STRENGTH, of_grade);
    let factors = sheet.pinnable(&SF1, number(key::SAFETY_FACTOR)) * sheet.pinnable(&SF2, number(key::SHOCK_FACTOR));
    sheet.pinnable(&SHEAR_ALLOWED, strength / factors)
}
