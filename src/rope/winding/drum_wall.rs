//! A drum's wall, against crushing, buckling and bending.

use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;

/// Beyond this many diameters a drum is a beam as well as a tube.
pub(crate) const SHORT_DRUM: f64 = 3.0;
/// Our own figure. It is low because a rope, unlike a fluid, does not follow a wall that gives way.
const AGAINST_BUCKLING: f64 = 1.3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Material {
    CastIron,
    CastSteel,
    WeldedSteel,
}

impl Options for Material {
    const ALL: &[Material] = Material::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Material::CastIron => Choice { id: "cast-iron", label: tr!("Cast iron") },
            Material::CastSteel => Choice { id: "cast-steel", label: tr!("Cast steel") },
            Material::WeldedSteel => Choice { id: "welded-steel", label: tr!("Welded steel") },
        }
    }
}

impl Material {
    fn row(self) -> Lookup {
        tables::DRUM_MATERIALS.named(match self {
            Material::CastIron => "cast iron",
            Material::CastSteel => "cast steel",
            Material::WeldedSteel => "welded steel",
        })
    }

    /// Young's modulus. That of grey iron is unverified.
    fn elasticity(self) -> Expr {
        quantity(if self == Material::CastIron { 100e3 } else { 210e3 }, &MPA)
    }
}

pub(crate) static WALL: Input =
    Nature::Size.length("drum.wall", "ω").named(tr!("Wall thickness")).from(&RUDENKO).within(0.5, 300.0).main();
pub(crate) static MATERIAL: Input = Nature::Size
    .one_of("drum.material", Material::choices)
    .named(tr!("Drum material"))
    .from(&RUDENKO)
    .default("cast-iron");
pub(crate) static ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .pressure("drum.stress_allowed", "σ_ca")
    .named(tr!("Allowed wall stress"))
    .from(&RUDENKO)
    .within(20.0, 250.0);
pub(crate) static LAYER_FACTOR: Input = Nature::Derived
    .number("drum.layer_factor", "k_l")
    .named(tr!("Wall stress factor for the layers"))
    .from(&RUDENKO)
    .within(1.0, 4.0)
    .safer(Safer::Higher)
    .unverified();
pub(crate) static IRON_BENDING: Input = Nature::Requirement(Safer::Lower)
    .pressure("drum.bending_allowed", "σ_la")
    .named(tr!("Allowed bending stress of cast iron"))
    .from(&RUDENKO)
    .within(5.0, 50.0)
    .default("230 kgf/cm2")
    .unverified();

static USUAL_WALL: Term = Term::length("drum.wall_usual", "ω_0").named(tr!("Usual wall thickness")).from(&RUDENKO);
static BEARING_WIDTH: Term = Term::length("drum.bearing_width", "s_w")
    .named(tr!("Length of wall that carries one turn"))
    .from(&MECHANICS)
    .remark(tr!("A ring load spreads no further along a thin tube, however wide the pitch."))
    .unverified();
static STRESS: Term = Term::pressure("drum.stress", "σ_c").named(tr!("Compressive stress in the wall")).from(&RUDENKO);
static BUCKLING: Term = Term::pressure("drum.buckling_stress", "σ_cr")
    .named(tr!("Stress at which the wall buckles"))
    .from(&MECHANICS)
    .remark(tr!("A tube under outside pressure, held round at its ends and with no ribs between them."))
    .unverified();
static MOMENT: Term = Term::moment("drum.moment", "M_d").named(tr!("Bending moment on the tube")).from(&MECHANICS);
static TORQUE: Term = Term::moment("drum.torque", "T_d").named(tr!("Torque on the tube")).from(&MECHANICS);
static MODULUS: Term =
    Term::section_modulus("drum.section_modulus", "W_d").named(tr!("Section modulus")).from(&MECHANICS);
static BENDING: Term =
    Term::pressure("drum.bending_stress", "σ_ld").named(tr!("Stress from bending and torsion")).from(&MECHANICS);
static COMBINED: Term =
    Term::pressure("drum.combined_stress", "σ_d").named(tr!("Combined wall stress")).from(&MECHANICS);

static STRESS_CHECK: Rule = Rule::check("drum.stress")
    .named(tr!("Drum wall stress"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker wall or a stronger material."))
    .leads_to(&["drum.wall", "drum.material"]);
static BUCKLING_CHECK: Rule = Rule::check("drum.buckling")
    .named(tr!("Buckling of a thin drum"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker wall.", context = "drum"))
    .leads_to(&["drum.wall"])
    .unverified();
static BORE_CHECK: Rule = Rule::check("drum.wall")
    .named(tr!("The wall leaves a bore"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger drum or a thinner wall."))
    .leads_to(&["drum.diameter", "drum.wall"]);
static COMBINED_CHECK: Rule = Rule::check("drum.combined_stress")
    .named(tr!("Long drum, combined stress"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker wall or a larger, shorter drum."))
    .leads_to(&["drum.wall", "drum.diameter", "drum.layers"]);
static IRON_CHECK: Rule = Rule::check("drum.bending_stress")
    .named(tr!("Long drum, bending"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a steel drum or a thicker wall."))
    .leads_to(&["drum.material", "drum.wall"]);

/// A drum with its rope on it.
pub(crate) struct Wound<'a> {
    pub drive: &'a RopeDrive,
    /// The pull of a balancing weight's ropes.
    pub other_pull: Option<Expr>,
    pub pitch: Expr,
    pub length: Expr,
    pub winding_diameter: Expr,
    /// None for a single one.
    pub layers: Option<Expr>,
}

pub fn wall_stress(pull: Expr, wall: Expr, pitch: Expr) -> Expr {
    pull / (wall * pitch)
}

/// Gives the wall's thickness, and the name of its material.
pub(crate) fn design(sheet: &mut Worksheet, wound: &Wound) -> (Expr, Text) {
    let diameter = wound.drive.winder;
    let layer_factor = wound.layers.map(|layers| {
        sheet.pinnable(&LAYER_FACTOR, layers.then(|layers| number([1.4, 1.8, 2.0][(layers as usize).clamp(2, 4) - 2])))
    });
    let material: Material = sheet.option(&MATERIAL);
    let allowed = sheet.pinnable(&ALLOWED, material.row().read("allowable_kgf_cm2", &KGF_PER_CM2));
    let usual = sheet.size(&USUAL_WALL, 0.02 * diameter + mm(10.0));
    let tube = Tube { wound, layer_factor, material, allowed, usual };
    let walls = values([usual, diameter]).map(|[usual, diameter]| multiples(1e-3, usual, 0.4 * diameter));
    let wall = sheet
        .choose_rising(&WALL, usual.known().map(|_| walls.unwrap_or_default()), &|sheet, wall| tube.check(sheet, wall));
    tube.check(sheet, wall);
    (wall, material.choice().label)
}

struct Tube<'a> {
    wound: &'a Wound<'a>,
    layer_factor: Option<Expr>,
    material: Material,
    allowed: Expr,
    usual: Expr,
}

impl Tube<'_> {
    fn check(&self, sheet: &mut Worksheet, wall: Expr) {
        let (rope, diameter) = (self.wound.drive.rope, self.wound.drive.winder);
        sheet.check_fit(&BORE_CHECK, wall.below(diameter / 2.0));
        let pull = self.layer_factor.map_or(rope.pull, |factor| factor * rope.pull);
        let spread = 1.1 * (diameter * wall).sqrt();
        let width = if (self.wound.pitch - spread).is_above(0.0) {
            sheet.step(&BEARING_WIDTH, spread)
        } else {
            self.wound.pitch
        };
        let stress = sheet.step(&STRESS, wall_stress(pull, wall, width));
        sheet.check(&STRESS_CHECK, stress.at_most(self.allowed));
        self.check_buckling(sheet, wall, stress);
        if !(self.wound.length / diameter).is_above(SHORT_DRUM) {
            return;
        }
        let moment =
            sheet.step(&MOMENT, (rope.count * rope.pull).plus(self.wound.other_pull) * self.wound.length / 4.0);
        let torque = sheet.step(&TORQUE, rope.count * rope.pull * self.wound.winding_diameter / 2.0);
        let modulus = pi() * (diameter.pow(4.0) - (diameter - 2.0 * wall).pow(4.0)) / (32.0 * diameter);
        let modulus = sheet.step(&MODULUS, modulus.where_positive(modulus, Gap::Undefined));
        let bending = sheet.step(&BENDING, (moment.squared() + 0.75 * torque.squared()).sqrt() / modulus);
        let combined = sheet.step(&COMBINED, stress + bending);
        sheet.check(&COMBINED_CHECK, combined.at_most(self.allowed));
        if self.material == Material::CastIron {
            let allowed = sheet.input(&IRON_BENDING);
            sheet.check(&IRON_CHECK, bending.at_most(allowed));
        }
    }

    /// The greater of a short tube's strength and an endless one's, which no length takes away.
    fn check_buckling(&self, sheet: &mut Worksheet, wall: Expr, stress: Expr) {
        if !(self.usual - wall).is_above(1e-9) {
            sheet.assume(tr!("The drum's wall has at least the usual thickness, so its buckling is not calculated."));
            return;
        }
        let (diameter, thinness) = (self.wound.drive.winder, wall / self.wound.drive.winder);
        let strain = greater(1.3 * thinness.pow(1.5) * diameter / self.wound.length, 1.1 * thinness.squared());
        let critical = sheet.step(&BUCKLING, self.material.elasticity() * strain);
        sheet.check(&BUCKLING_CHECK, stress.at_most(critical / AGAINST_BUCKLING));
    }
}
