//! A turning sheave: its groove and its resistance. Its pin has a file of its own.

use super::grooves;
use super::sheave_pin::{self as pin, Carrying, Mounting, Pin, SidePlates};
use crate::elements::bearing;
use crate::prelude::*;
use crate::rope::basis;
use crate::rope::reeving::SheaveBearings;
use crate::rope::rope_drive::{self, DIAMETER_STEP, RopeDrive};

pub use super::sheave_pin::pin_for_pressure;

pub static INPUTS: &[&Input] = &[
    &pin::PIN,
    &pin::STEEL,
    &pin::STRENGTH,
    &pin::PER_PIN,
    &pin::SPAN,
    &pin::BUSH_RATIO,
    &pin::BUSH_ALLOWED,
    &EQUALISER,
];

pub(crate) static EQUALISER: Input = Nature::Size
    .length(".equaliser_diameter", "D_e")
    .named(tr!("Equaliser diameter"))
    .from(&RUDENKO)
    .within(10.0, 6000.0);

static RIM: Term = Term::length(".rim_width", "a").named(tr!("Rim width for one groove")).from(&RUDENKO);
static OPENING: Term = Term::length(".groove_width", "b").named(tr!("Groove opening")).from(&RUDENKO);
static DEPTH: Term = Term::length(".groove_depth", "h").named(tr!("Groove depth")).from(&RUDENKO);
static RADIUS: Term = Term::length(".groove_radius", "r_a").named(tr!("Groove radius")).from(&RUDENKO);
static WIDTH: Term = Term::length(".width", "B").named(tr!("Sheave width")).from(&OWN);
static LOAD: Term = Term::force(".load", "Q_s")
    .named(tr!("Load on the pin"))
    .from(&RUDENKO)
    .remark(tr!("Both parts of the rope, taken as parallel."));
static SPEED: Term = Term::rotation(".speed", "n_s").named(tr!("Speed of the fastest sheave")).from(&MECHANICS);
static STIFFNESS: Term =
    Term::number(".stiffness", "k").named(tr!("Resistance from the rope's stiffness")).from(&RUDENKO).unverified();
static FRICTION: Term =
    Term::number(".friction", "μ").named(tr!("Friction coefficient of the bearing")).from(&RUDENKO).unverified();
static FRICTION_FORCE: Term =
    Term::force(".friction_force", "W_f").named(tr!("Bearing friction, at the rope")).from(&RUDENKO);
static RESISTANCE: Term = Term::number(".resistance", "ε").named(tr!("Resistance factor of one sheave")).from(&RUDENKO);
static LIFTING: Term = Term::force(".pull_lifting", "Z")
    .named(tr!("Pull past the sheave, lifting"))
    .from(&RUDENKO)
    .remark(tr!("For comparison: the reeving efficiency already holds this loss."));
static LOWERING: Term = Term::force(".pull_lowering", "Z′").named(tr!("Pull past the sheave, lowering")).from(&RUDENKO);
static LEAST_EQUALISER: Term =
    Term::length(".equaliser_least", "D_e,min").named(tr!("Least equaliser diameter")).from(&RUDENKO);

pub(crate) static EQUALISER_CHECK: Rule = Rule::check(".equaliser_diameter")
    .named(tr!("Equaliser diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger equaliser."))
    .leads_to(&[".equaliser_diameter"]);

pub static SECTION: Section = Section {
    id: "sheave",
    title: tr!("Sheaves"),
    inputs: &[rope_drive::SHEAVE_INPUTS, INPUTS, bearing::INPUTS, bearing::LIFE_INPUTS],
};

/// `ropes` is the number that share one sheave, where that is more than one.
pub fn design(sheet: &mut Worksheet, drive: &RopeDrive, ropes: Option<Expr>, lift_speed: Expr) {
    mount(sheet, drive, ropes, lift_speed, Mounting::Alone);
}

/// Half a crane's falls have their sheave in the hook block. Gives the pin that those share, if there are any.
pub(crate) fn design_for_a_block(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    lift_speed: Expr,
    plates: Option<&SidePlates>,
) -> Option<Pin> {
    let sheaves = (drive.reeving.ratio * drive.rope.count / 2.0).floor();
    let is_in_block = drive.reeving.ratio.value() != Some(1.0);
    let mounting = if is_in_block { Mounting::InBlock { sheaves, plates } } else { Mounting::Alone };
    mount(sheet, drive, None, lift_speed, mounting).filter(|_| is_in_block)
}

fn mount(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    ropes: Option<Expr>,
    lift_speed: Expr,
    mounting: Mounting,
) -> Option<Pin> {
    let sheave = drive.sheave?;
    let (d, pull, bearings) = (drive.rope.diameter, drive.rope.pull, drive.reeving.bearings);
    let sheet = &mut *sheet.within(&SECTION);
    let ([rim, opening], depth, radius) =
        (grooves::sheave_widths(d), grooves::sheave_depth(sheet, d), grooves::sheave_radius(sheet, d));
    let [rim, ..] = [(&RIM, rim), (&OPENING, opening), (&DEPTH, depth), (&RADIUS, radius)]
        .map(|(term, size)| sheet.step(term, size));
    let width = ropes.map_or(rim, |ropes| sheet.step(&WIDTH, rim + grooves::SIDE_BY_SIDE * (ropes - 1.0) * d));
    let load = sheet.step(&LOAD, ropes.map_or(2.0 * pull, |ropes| 2.0 * ropes * pull));
    let speed = sheet.step(&SPEED, drive.reeving.ratio * lift_speed / (pi() * (sheave + d)));
    let pin = pin::design(sheet, Carrying { bearings, sheave, width, load, speed }, mounting);
    let description =
        message!("Ø {0}, {1} on a pin of Ø {2}, {3}", sheave, pin.sheaves, pin.diameter, pin.specification.clone());
    sheet.principal_part(SECTION.title, description);
    resistance(sheet, drive, sheave, pin.diameter);
    Some(pin)
}

fn resistance(sheet: &mut Worksheet, drive: &RopeDrive, sheave: Expr, pin: Expr) {
    let (pull, over_ten) = (drive.rope.pull, sheave.number_of(&CM) - 10.0);
    let stiffness = over_ten.then(|over| {
        if over > 0.0 { (0.1 * drive.rope.diameter.number_of(&CM) / over_ten).min(0.02) } else { number(0.02) }
    });
    let stiffness = sheet.step(&STIFFNESS, stiffness);
    let friction =
        sheet.step(&FRICTION, number(if drive.reeving.bearings == SheaveBearings::Plain { 0.1 } else { 0.01 }));
    sheet.step(&FRICTION_FORCE, 2.0 * pull * friction * pin / sheave);
    let factor = sheet.step(&RESISTANCE, 1.0 + stiffness + 2.0 * friction * pin / sheave);
    sheet.step(&LIFTING, factor * pull);
    sheet.step(&LOWERING, pull / factor);
}

/// The sheave that does not turn, in the middle of a twin reeving. `rules` holds what the rule sets ask of it.
pub fn equaliser(sheet: &mut Worksheet, drive: &RopeDrive, rules: &dyn Fn(&mut Worksheet, Expr)) {
    let sheet = &mut *sheet.within(&SECTION);
    let least = sheet.size(&LEAST_EQUALISER, 0.6 * drive.least);
    let check = |sheet: &mut Worksheet, diameter: Expr| {
        let sheet = &mut *sheet.within(&SECTION);
        basis::check_by_textbook(sheet, &EQUALISER_CHECK, diameter.at_least(least));
        rules(sheet, diameter);
    };
    // No mechanism group allows less than ten rope diameters.
    let smallest = if basis::on_standards(sheet) { 10.0 * drive.rope.diameter } else { least };
    let sizes = smallest.known().map(|smallest| multiples(DIAMETER_STEP, smallest, 3.0 * smallest));
    let diameter = sheet.choose_rising(&EQUALISER, sizes, &check);
    check(sheet, diameter);
    sheet.part(tr!("Equaliser"), message!("Ø {0}", diameter));
}
