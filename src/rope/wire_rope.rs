//! A rope of one size, and the pull in it.

use super::basis;
use super::construction::catalogue::Listing;
use super::construction::class::{self, Construction};
use super::construction::make::FROM_THE_CERTIFICATE;
use super::hoist::Hoist;
use super::reeving::Reeving;
use crate::prelude::*;

// For the band of a certificate's breaking force. Our own figures.
const WEAKEST: f64 = 0.2;
const COMPACTED: f64 = 1.25;
const HIGHEST_USUAL_GRADE_MPA: f64 = 2160.0;

static NO_SUCH_ROPE: Text = tr!("No rope of this size, construction and grade has that figure.");

pub const DRUM_EFFICIENCY: f64 = 0.98;
const SIZES_MM: [f64; 30] = [
    4., 5., 6., 7., 8., 9., 10., 11., 12., 13., 14., 16., 18., 19., 20., 22., 24., 26., 28., 30., 32., 34., 36., 38.,
    40., 44., 48., 52., 56., 60.,
];
/// The textbook's tables reach no further size.
pub(crate) const THICKEST_BY_TEXTBOOK_MM: f64 = 38.0;
pub(crate) const THICKEST_MM: f64 = 60.0;

pub fn sizes() -> Vec<f64> {
    millimetres(&SIZES_MM)
}

/// The range is in millimetres.
pub(crate) fn sizes_within(range: std::ops::RangeInclusive<f64>) -> Vec<f64> {
    SIZES_MM.into_iter().filter(|size| range.contains(size)).map(|size| size / 1e3).collect()
}

pub static INPUTS: &[&Input] = &[&DIAMETER, &BREAKING_FORCE, &MASS, &WINDER_EFFICIENCY];

pub static DIAMETER: Input = Nature::Size
    .length("rope.diameter", "d")
    .named(tr!("Rope diameter", context = "input"))
    .from(&ROPE_STANDARD)
    .within(3.0, THICKEST_MM)
    .main();
pub static BREAKING_FORCE: Input = Nature::Property(&["rope.diameter"])
    .force("rope.breaking_force", "F")
    .named(tr!("Breaking force", context = "of the rope"))
    .from(&ROPE_STANDARD)
    .within(100.0, 5e6)
    .safer(Safer::Lower)
    .help(tr!("From the rope's certificate, if you have it."));
pub static MASS: Input = Nature::Property(&["rope.diameter"])
    .mass_per_length("rope.mass_per_length", "q")
    .named(tr!("Rope mass"))
    .from(&ROPE_STANDARD)
    .within(0.005, 30.0)
    .safer(Safer::Higher)
    .help(tr!("From the rope's certificate, if you have it."))
    .near_its_own(0.5, 1.6);

pub(crate) static WINDER_EFFICIENCY: Input = Nature::Derived
    .number("drum.efficiency", "η_w")
    .named(tr!("Efficiency of the drum or driving sheave"))
    .from(&RUDENKO)
    .within(0.8, 1.0)
    .default("0.98")
    .safer(Safer::Lower);

pub static COUNT_INPUTS: &[&Input] = &[&COUNT];

pub static COUNT: Input = Nature::Size
    .count("rope.count", "c")
    .named(tr!("Number of ropes"))
    .from(&OWN)
    .within(1.0, 16.0)
    .main()
    .help(tr!("Rope ends that leave the drum, or ropes on a traction sheave."));

pub(crate) static AREA: Term = Term::area("rope.area", "A")
    .named(tr!("Metal area"))
    .from(&ROPE_STANDARD)
    .remark(tr!("The wires alone, not the whole circle."));
pub(crate) static WIRE: Term = Term::length("rope.wire_diameter", "δ").named(tr!("Wire diameter")).from(&RUDENKO);
pub static PULL: Term = Term::force("rope.pull", "S").named(tr!("Rope pull")).from(&RUDENKO);
static TENSILE_STRESS: Term = Term::stress("rope.tensile_stress", "σ_t").named(tr!("Tensile stress")).from(&RUDENKO);

const TITLE: Text = tr!("Rope");
pub static SECTION: Section = Section { id: "rope", title: TITLE, inputs: &[class::INPUTS, INPUTS] };
/// The same section, for a machine whose ropes are counted with their size.
pub static COUNTED_SECTION: Section =
    Section { id: "rope", title: TITLE, inputs: &[class::INPUTS, COUNT_INPUTS, INPUTS] };

#[derive(Clone, Copy)]
pub struct Rope {
    pub construction: Construction,
    pub diameter: Expr,
    pub count: Expr,
    pub area: Expr,
    pub breaking_force: Expr,
    pub mass: Expr,
    pub wire: Expr,
    pub pull: Expr,
    pub stress: Expr,
}

impl Rope {
    /// The pull with the rope's own weight, which today's rules count even where the textbook's steps do not.
    pub(crate) fn whole_pull(&self, hoist: &Hoist) -> Expr {
        self.pull.plus((!hoist.own_weight).then(|| (self.mass * hoist.height).weight()))
    }

    /// The pull in one rope with this load on the hook, and the usual loss at the drum.
    pub fn pull_under(&self, load: Expr, hoist: &Hoist, reeving: &Reeving) -> Expr {
        pull(load, self.count, self.mass, hoist, reeving)
    }
}

/// With the usual loss at the drum.
pub fn pull(load: Expr, count: Expr, mass: Expr, hoist: &Hoist, reeving: &Reeving) -> Expr {
    pull_past(Some(number(DRUM_EFFICIENCY)), load, count, mass, hoist, reeving)
}

/// Rudenko counts the loss at the drum in the rope's pull. On standards it costs power alone, and this is None.
pub(super) fn loss_in_the_pull(sheet: &mut Worksheet, winder: Expr) -> Option<Expr> {
    (!basis::on_standards(sheet)).then_some(winder)
}

/// `winder` is the efficiency of the drum or driving sheave, where it counts in the pull.
pub(crate) fn pull_past(
    winder: Option<Expr>,
    load: Expr,
    count: Expr,
    mass: Expr,
    hoist: &Hoist,
    reeving: &Reeving,
) -> Expr {
    let lifted = (load + hoist.carrier).weight() * hoist.factor;
    let own = hoist.own_weight.then(|| (mass * hoist.height).weight());
    let falls = count * reeving.ratio * reeving.efficiency;
    (lifted / winder.map_or(falls, |winder| falls * winder)).plus(own)
}

pub fn work(
    sheet: &mut Worksheet,
    hoist: &Hoist,
    reeving: &Reeving,
    construction: Construction,
    d: Expr,
    count: Expr,
) -> Rope {
    pulled(sheet, construction, d, count, &|sheet, mass| {
        let winder = sheet.input(&WINDER_EFFICIENCY);
        let winder = loss_in_the_pull(sheet, winder);
        sheet.step(&PULL, pull_past(winder, hoist.load, count, mass, hoist, reeving))
    })
}

/// `pull_of` gives the pull in it, from its mass per length.
pub(super) fn pulled(
    sheet: &mut Worksheet,
    construction: Construction,
    d: Expr,
    count: Expr,
    pull_of: &dyn Fn(&mut Worksheet, Expr) -> Expr,
) -> Rope {
    let area = sheet.step(&AREA, construction.area_factor * d.squared());
    let class_force = construction.force_factor * d.squared() * construction.grade;
    let usual_grade = construction.grade.min(quantity(HIGHEST_USUAL_GRADE_MPA, &MPA));
    // No rope is stronger than its wires together. A compacted one that is not listed has more metal than its class.
    let metal = if construction.make(sheet).listing.is_other() { COMPACTED * area } else { area };
    let strongest = greater(metal * usual_grade, class_force);
    sheet.keep_within(&BREAKING_FORCE, WEAKEST * class_force..=strongest, &NO_SUCH_ROPE);
    let breaking_force = sheet.pinnable(&BREAKING_FORCE, class_force);
    let class_mass = (construction.mass_factor * d.number_of(&MM).squared() / 100.0).with_unit(&KG_PER_M);
    let mass = sheet.pinnable(&MASS, class_mass);
    let wire = sheet.step(&WIRE, d / (1.5 * construction.wires.sqrt()));
    let pull = pull_of(sheet, mass);
    let stress = sheet.step(&TENSILE_STRESS, pull / area);
    Rope { construction, diameter: d, count, area, breaking_force, mass, wire, pull, stress }
}

/// No catalogue lists a stronger wire.
const HIGHEST_GRADE_MPA: f64 = 2160.0;

static ABOVE_EVERY_CATALOGUE: Text =
    tr!("No standard rope for this machine has so high a grade. Enter its diameter and certified breaking force too.");

/// A grade above the `highest` that catalogues have, in MPa, needs a certificate.
pub(crate) fn keep_grade_listed(sheet: &mut Worksheet, highest: f64) {
    if !(sheet.is_entered(&DIAMETER) && sheet.is_entered(&BREAKING_FORCE)) {
        sheet.keep_within(&class::GRADE, ..=quantity(highest, &MPA), &ABOVE_EVERY_CATALOGUE);
    }
}

/// A rope that is in no catalogue has only its certificate to go by. This must come before its size is chosen.
pub(crate) fn require_certificate(sheet: &mut Worksheet) {
    keep_grade_listed(sheet, HIGHEST_GRADE_MPA);
    if sheet.selection(&class::CLASS).is_ok_and(|place| Listing::ALL[place].is_other()) {
        for input in [&DIAMETER, &BREAKING_FORCE, &MASS] {
            sheet.require(input, &FROM_THE_CERTIFICATE);
        }
    }
}
