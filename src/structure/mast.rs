//! A telescoping mast of three nested square tubes, as a cantilever of its weakest section.

use crate::prelude::*;

pub const SECTIONS: usize = 3;
const LARGEST_SIDE: f64 = 0.2;
const WALLS_MM: [f64; 6] = [2., 3., 4., 5., 6., 8.];
/// What the rounded corners leave of a square tube's properties.
const CORNERS: f64 = 0.95;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Material {
    Steel,
    Aluminium,
}

impl Options for Material {
    const ALL: &[Material] = Material::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Material::Steel => Choice { id: "steel", label: tr!("Steel") },
            Material::Aluminium => Choice { id: "aluminium", label: tr!("Aluminium") },
        }
    }
}

pub static INPUTS: &[&Input] = &[
    &MATERIAL,
    &SIDE,
    &WALL,
    &OFFSET,
    &OVERLAP,
    &HAND_FORCE,
    &YIELD,
    &MODULUS,
    &STRESS_FACTOR,
    &BUCKLING_FACTOR,
    &DEFLECTION_SHARE,
];

static MATERIAL: Input = Nature::Size
    .one_of("mast.material", Material::choices)
    .named(tr!("Mast material"))
    .from(&OWN)
    .default("steel")
    .main()
    .brief();
pub(crate) static SIDE: Input = Nature::Size
    .length("mast.side", "B")
    .named(tr!("Side of the innermost tube"))
    .from(&OWN)
    .within(10.0, 600.0)
    .main();
pub(crate) static WALL: Input =
    Nature::Size.length("mast.wall", "t").named(tr!("Wall of the tubes")).from(&OWN).within(0.5, 30.0).main();
pub(crate) static OFFSET: Input = Nature::Layout
    .distance("mast.offset", "e")
    .named(tr!("Offset of the load from the mast"))
    .from(&OWN)
    .within(0.0, 5.0)
    .default("0.4 m")
    .main()
    .brief()
    .safer(Safer::Higher);
pub(crate) static OVERLAP: Input = Nature::Layout
    .number("mast.overlap", "o")
    .named(tr!("Overlap, as a share of a section"))
    .from(&OWN)
    .within(0.1, 0.6)
    .default("0.2")
    .safer(Safer::Higher)
    .brief();
pub(crate) static HAND_FORCE: Input = Nature::Requirement(Safer::Higher)
    .force("mast.hand_force", "F_h")
    .named(tr!("Hand force, 1.1 m above the floor"))
    .from(&EN280)
    .within(0.0, 5000.0)
    .default("200 N")
    .unverified();
static YIELD: Input = Nature::Requirement(Safer::Lower)
    .stress("mast.yield", "σ_y")
    .named(tr!("Yield stress"))
    .from(&OWN)
    .within(100.0, 700.0)
    // The parts list then names the metal by this figure.
    .near_its_own(0.1, 3.0);
static MODULUS: Input = Nature::Requirement(Safer::Lower)
    .stress("mast.modulus", "E")
    .named(tr!("Modulus of elasticity"))
    .from(&OWN)
    .within(50_000.0, 230_000.0);
static STRESS_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("mast.stress_factor", "n_y")
    .named(tr!("Safety factor on yield"))
    .from(&OWN)
    .within(1.3, 10.0)
    .default("1.5");
static BUCKLING_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("mast.buckling_factor_required", "n_kr")
    .named(tr!("Safety factor on buckling"))
    .from(&OWN)
    .within(1.5, 20.0)
    .default("3");
static DEFLECTION_SHARE: Input = Nature::Requirement(Safer::Lower)
    .number("mast.deflection_share", "k_f")
    .named(tr!("Deflection allowed, as a share of the lift"))
    .from(&OWN)
    .within(0.001, 0.03)
    .default("0.01");

pub(crate) static LENGTH: Term = Term::distance("mast.section_length", "L_s")
    .named(tr!("Length of each section"))
    .from(&MECHANICS)
    .remark(tr!("Two sections and the basket each rise by a section less the overlap."));
static DENSITY: Term = Term::density("mast.density", "ρ_m").named(tr!("Density")).from(&OWN);
static RAISED: Term =
    Term::distance("mast.raised_length", "L_m").named(tr!("Length of the raised mast")).from(&MECHANICS);
pub(crate) static MIDDLE: Term =
    Term::length("mast.side_middle", "B_2").named(tr!("Side of the middle tube")).from(&OWN);
pub(crate) static OUTER: Term = Term::length("mast.side_outer", "B_1").named(tr!("Side of the fixed tube")).from(&OWN);
static AREA: Term = Term::area("mast.area", "A_m")
    .named(tr!("Area of the weakest section"))
    .from(&MECHANICS)
    .remark(tr!("Less 5\u{a0}% for the corners."));
static SECOND_MOMENT: Term =
    Term::second_moment("mast.second_moment", "I").named(tr!("Second moment of area")).from(&MECHANICS);
static RISING: Term =
    Term::mass("mast.rising_mass", "m_n").named(tr!("Mass of the sections that rise")).from(&MECHANICS);
static MASS: Term = Term::mass("mast.mass", "m_m").named(tr!("Mass of the mast")).from(&MECHANICS);
static SLENDERNESS: Term =
    Term::number("mast.wall_slenderness", "λ_t").named(tr!("Flat width over wall, of the fixed tube")).from(&MECHANICS);
static AXIAL: Term = Term::force("mast.axial_force", "N")
    .named(tr!("Compression in a section"))
    .from(&MECHANICS)
    .remark(tr!("The falls that carry the basket and the part that hauls them all press on its top."));
static CRITICAL: Term = Term::force("mast.buckling_force", "N_cr").named(tr!("Euler's buckling load")).from(&MECHANICS);
static BUCKLING: Term =
    Term::number("mast.buckling_factor", "n_k").named(tr!("Buckling load over compression")).from(&MECHANICS);
static GROWTH: Term =
    Term::number("mast.amplification", "k_2").named(tr!("Growth of bending under the compression")).from(&MECHANICS);
static LOAD_MOMENT: Term =
    Term::moment("mast.load_moment", "M_e").named(tr!("Moment of the offset load")).from(&MECHANICS);
static HAND_MOMENT: Term =
    Term::moment("mast.hand_moment", "M_h").named(tr!("Moment of the hand force")).from(&MECHANICS);
static STRESS: Term = Term::stress("mast.stress", "σ_m")
    .named(tr!("Stress in the mast"))
    .from(&MECHANICS)
    .remark(tr!("At a corner of the tube, with the hand pushing along its diagonal."));
static ALLOWED: Term = Term::stress("mast.stress_allowed", "σ_ma").named(tr!("Allowed stress")).from(&OWN);
static DEFLECTION: Term = Term::length("mast.deflection", "f").named(tr!("Deflection of the tip")).from(&MECHANICS);

static STRESS_CHECK: Rule = Rule::check("mast.stress")
    .named(tr!("Mast stress"))
    .of(&TEXTBOOK)
    .advice(tr!("Use larger or thicker tubes."))
    .leads_to(&["mast.side", "mast.wall"]);
static BUCKLING_CHECK: Rule = Rule::check("mast.buckling")
    .named(tr!("Mast buckling"))
    .of(&TEXTBOOK)
    .advice(tr!("Use larger tubes."))
    .leads_to(&["mast.side", "mast.wall"]);
static DEFLECTION_CHECK: Rule = Rule::check("mast.deflection")
    .named(tr!("Mast deflection"))
    .of(&TEXTBOOK)
    .advice(tr!("Use larger tubes."))
    .leads_to(&["mast.side", "mast.wall"]);
static WALL_CHECK: Rule = Rule::check("mast.wall")
    .named(tr!("Local buckling of the tube wall"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker wall."))
    .leads_to(&["mast.wall"])
    .unverified();
static HOLLOW_CHECK: Rule = Rule::check("mast.hollow")
    .named(tr!("The tube is hollow"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thinner wall or a larger tube."))
    .leads_to(&["mast.wall", "mast.side"]);

pub static SECTION: Section = Section { id: "mast", title: tr!("Mast"), inputs: &[INPUTS] };

static BUCKLES: Text = tr!("The mast buckles.");

static NOT_THE_MODULUS: Text = tr!("The chosen material does not have this modulus. Choose the mast's material: its \
                                    weight goes with it.");

static NOT_OF_ALUMINIUM: Text = tr!("No aluminium that tubes are made of is so strong.");
/// Our own figure.
const STRONGEST_ALUMINIUM_MPA: f64 = 350.0;
static ALUMINIUM: Reference = Reference { title: tr!("Aluminium 6061-T6"), source: &OWN };

const STEEL_MODULUS_MPA: f64 = 210_000.0;
/// Alloys of one metal differ in modulus by less than this.
const MODULUS_SPREAD: f64 = 0.1;

#[derive(Clone, Copy)]
struct Metal {
    material: Material,
    density: Expr,
    modulus: Expr,
    yield_stress: Expr,
}

impl Metal {
    fn chosen(sheet: &mut Worksheet) -> Metal {
        let material = sheet.option(&MATERIAL);
        let [density, modulus, yield_stress] = match material {
            Material::Steel => [steel_density(), quantity(STEEL_MODULUS_MPA, &MPA), quantity(235.0, &MPA)],
            Material::Aluminium => [quantity(2700.0, &KG_PER_M3), quantity(70_000.0, &MPA), quantity(240.0, &MPA)]
                .map(|value| value.cited(&ALUMINIUM, Status::Unverified)),
        };
        sheet.keep_within(
            &MODULUS,
            (1.0 - MODULUS_SPREAD) * modulus..=(1.0 + MODULUS_SPREAD) * modulus,
            &NOT_THE_MODULUS,
        );
        if material == Material::Aluminium {
            sheet.keep_within(&YIELD, ..=quantity(STRONGEST_ALUMINIUM_MPA, &MPA), &NOT_OF_ALUMINIUM);
        }
        Metal {
            material,
            density: sheet.step(&DENSITY, density),
            modulus: sheet.pinnable(&MODULUS, modulus),
            yield_stress: sheet.pinnable(&YIELD, yield_stress),
        }
    }

    /// The greatest flat width over wall. The rule is for steel, and a wall buckles with the root of its modulus.
    fn slenderest_wall(&self) -> Expr {
        let by_strength = quantity(235.0, &MPA) / self.yield_stress;
        42.0 * match self.material {
            Material::Steel => by_strength.sqrt(),
            Material::Aluminium => (by_strength * self.modulus / quantity(STEEL_MODULUS_MPA, &MPA)).sqrt(),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Mast {
    metal: Metal,
    side: Expr,
    sides: [Expr; 2],
    area: Expr,
    second_moment: Expr,
    section_length: Expr,
    raised: Expr,
    height: Expr,
    pub rising_mass: Expr,
    pub mass: Expr,
}

/// What the mast does to its base.
pub struct Bending {
    pub offset: Expr,
    pub deflection: Expr,
    pub hand_moment: Expr,
}

/// The thinnest wall that will do, and then the smallest tube. `load_up` applies the loads, and so the checks.
pub fn design(sheet: &mut Worksheet, height: Expr, load_up: &dyn Fn(&mut Worksheet, &Mast)) -> Mast {
    let sheet = &mut *sheet.within(&SECTION);
    let (metal, overlap) = (Metal::chosen(sheet), sheet.input(&OVERLAP));
    let section_length = sheet.size(&LENGTH, height / (3.0 * (1.0 - overlap)));
    let raised = sheet.step(&RAISED, section_length * (3.0 - 2.0 * overlap));
    let build =
        |sheet: &mut Worksheet, side, wall| Mast::of(sheet, metal, side, wall, [section_length, raised, height]);
    let attempt = |sheet: &mut Worksheet, side, wall| {
        let mast = build(sheet, side, wall);
        sheet.unless_failed(|sheet| {
            load_up(sheet, &mast);
        });
    };
    let side_for = |sheet: &mut Worksheet, wall: Expr| {
        let sides = nesting_step(wall).known().map(|step| multiples(0.01, 0.04, LARGEST_SIDE - 2.0 * step));
        sheet.choose(&SIDE, sides, &|sheet, side| attempt(sheet, side, wall))
    };
    let wall = sheet.choose(&WALL, Ok(millimetres(&WALLS_MM)), &|sheet, wall| {
        let side = side_for(sheet, wall);
        attempt(sheet, side, wall);
    });
    let side = side_for(sheet, wall);
    let mast = build(sheet, side, wall);
    let description = message!(
        "Square tubes of {0}, {1} and {2}, wall {3}, each {4} long",
        mast.sides[1],
        mast.sides[0],
        side,
        wall,
        rounded_up(section_length, &CM)
    );
    let yielding =
        sheet.pin(&YIELD).map(|stress| message!("{0}, yield stress at least {1}", description.clone(), stress));
    let description = yielding.unwrap_or(description);
    sheet.principal_part(SECTION.title, description);
    mast
}

/// Each tube clears the next by at least 1 mm a side, and sides go by 10 mm.
fn nesting_step(wall: Expr) -> Expr {
    (2.0 * wall + mm(2.0)).round_up(&CM)
}

impl Mast {
    fn of(
        sheet: &mut Worksheet,
        metal: Metal,
        side: Expr,
        wall: Expr,
        [section_length, raised, height]: [Expr; 3],
    ) -> Mast {
        sheet.check_fit(&HOLLOW_CHECK, wall.below(side / 2.0));
        let middle = sheet.step(&MIDDLE, side + nesting_step(wall));
        let outer = sheet.step(&OUTER, 2.0 * middle - side);
        let slenderness = sheet.step(&SLENDERNESS, outer / wall - 3.0);
        sheet.check(&WALL_CHECK, slenderness.at_most(metal.slenderest_wall()));
        let (inside, per_wall) = (side - 2.0 * wall, 4.0 * number(CORNERS) * wall);
        let hollow = |value: Expr| value.where_positive(inside, Gap::Undefined);
        let area = sheet.step(&AREA, hollow(CORNERS * (side.squared() - inside.squared())));
        let second_moment = sheet.step(&SECOND_MOMENT, hollow(CORNERS * (side.pow(4.0) - inside.pow(4.0)) / 12.0));
        let rising_mass =
            sheet.step(&RISING, hollow(per_wall * (side + middle - 2.0 * wall) * section_length * metal.density));
        let mass = sheet.step(&MASS, rising_mass + per_wall * (outer - wall) * section_length * metal.density);
        Mast {
            metal,
            side,
            sides: [middle, outer],
            area,
            second_moment,
            section_length,
            raised,
            height,
            rising_mass,
            mass,
        }
    }

    /// With its sheaves and drum, to scale.
    pub(crate) fn draw(&self, sheet: &mut Worksheet, sheave: Expr, drum: Expr) {
        let sheet = &mut *sheet.within(&SECTION);
        let sizes = [self.section_length, sheet.input(&OVERLAP), self.height, sheave, drum];
        let Some([section_length, overlap, height, sheave, drum]) = values(sizes) else { return };
        let (mast, rigging) =
            (figures::mast::Mast { section_length, overlap, height }, figures::mast::Rigging { sheave, drum });
        let caption = tr!("The mast lowered and raised, with the rope's path");
        sheet.figure("mast.drawing", caption, move |locale| mast.draw_rigged(&rigging, locale));
    }

    /// `offset_weight` hangs at the offset, and `pull` is that of every rope that runs up the mast.
    /// The basket hangs on `ratio` falls of each.
    pub(crate) fn check_reeved(&self, sheet: &mut Worksheet, offset_weight: Expr, pull: Expr, ratio: Expr) -> Bending {
        let sheet = &mut *sheet.within(&SECTION);
        let [offset, hand, least_factor] = [&OFFSET, &HAND_FORCE, &BUCKLING_FACTOR].map(|input| sheet.input(input));
        let modulus = self.metal.modulus;
        let axial = sheet.step(&AXIAL, (ratio + 1.0) * pull);
        let critical =
            sheet.step(&CRITICAL, pi().squared() * modulus * self.second_moment / (2.0 * self.raised).squared());
        let factor = sheet.step(&BUCKLING, critical / axial);
        sheet.check(&BUCKLING_CHECK, factor.at_least(least_factor));
        let growth =
            sheet.step(&GROWTH, (factor / (factor - 1.0)).where_positive(factor - 1.0, Gap::Unsound(&BUCKLES)));
        let load_moment = sheet.step(&LOAD_MOMENT, offset_weight * offset);
        let hand_moment = sheet.step(&HAND_MOMENT, hand * (self.height + quantity(1.1, &M)));
        let at_a_corner = load_moment + number(2.0).sqrt() * hand_moment;
        let stress =
            sheet.step(&STRESS, axial / self.area + growth * at_a_corner * self.side / (2.0 * self.second_moment));
        let allowed = self.metal.yield_stress / sheet.input(&STRESS_FACTOR);
        let allowed = sheet.step(&ALLOWED, allowed);
        sheet.check(&STRESS_CHECK, stress.at_most(allowed));
        // The moment of the hand force falls along the mast, from its greatest at the foot.
        let bent = self.raised.squared() * (load_moment / 2.0 + hand_moment / 2.0 - hand * self.raised / 6.0)
            / (modulus * self.second_moment);
        let (deflection, share) = (sheet.step(&DEFLECTION, growth * bent), sheet.input(&DEFLECTION_SHARE));
        sheet.check(&DEFLECTION_CHECK, deflection.at_most(share * self.height));
        Bending { offset, deflection, hand_moment }
    }
}
