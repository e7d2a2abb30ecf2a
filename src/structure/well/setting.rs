//! How a line of rail is made, held and run on, whatever its size.

use crate::prelude::*;

/// EN 81-50's modulus of elasticity for rail steel, in MPa.
const MODULUS: f64 = 210_000.0;
/// EN 81-20 lets the building's settlement be ignored up to this travel, in metres.
const TRAVEL_WITHOUT_SETTLEMENT: f64 = 40.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Elongation {
    Ductile,
    LessDuctile,
}

impl Options for Elongation {
    const ALL: &[Elongation] = Elongation::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Elongation::Ductile => Choice { id: "over-12", label: tr!("Over 12\u{a0}%") },
            Elongation::LessDuctile => Choice { id: "8-to-12", label: tr!("8 to 12\u{a0}%") },
        }
    }
}

impl Elongation {
    /// EN 81-20's safety factors on the tensile strength: under the safety gear, and in normal use.
    fn safety_factors(self) -> (f64, f64) {
        match self {
            Elongation::Ductile => (1.8, 2.25),
            Elongation::LessDuctile => (3.0, 3.75),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Shoes {
    Rollers,
    Sliding,
}

impl Options for Shoes {
    const ALL: &[Shoes] = Shoes::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Shoes::Rollers => Choice { id: "roller", label: tr!("Rollers") },
            Shoes::Sliding => Choice { id: "sliding", label: tr!("Sliding shoes") },
        }
    }
}

fn sizes() -> Vec<Choice> {
    tables::GUIDE_RAILS.choices()
}

pub(crate) static INPUTS: &[&Input] =
    &[&SIZE, &SPACING, &SHOE_DISTANCE, &STRENGTH, &ELONGATION, &SHOES, &SHOE_LENGTH, &SHOE_HALF_WIDTH, &CLIP_FORCE];

pub(crate) static SIZE: Input = Nature::Size.one_of(".size", sizes).named(tr!("Rail")).from(&OWN).main();
pub(crate) static SPACING: Input = Nature::Layout
    .distance(".spacing", "l")
    .named(tr!("Widest spacing of the brackets"))
    .from(&OWN)
    .within(0.3, 10.0)
    .default("2.5 m")
    .main();
pub(crate) static SHOE_DISTANCE: Input = Nature::Layout
    .distance(".shoe_distance", "h")
    .named(tr!("Distance between the upper and lower shoes"))
    .from(&OWN)
    .within(0.3, 15.0)
    .main()
    .safer(Safer::Lower);
static STRENGTH: Input = Nature::Requirement(Safer::Lower)
    .stress(".tensile_strength", "R_m")
    .named(tr!("Tensile strength of the rail"))
    .from(&OWN)
    .within(370.0, 520.0)
    .default("370 MPa");
static ELONGATION: Input = Nature::Requirement(Safer::Higher)
    .one_of(".elongation", Elongation::choices)
    .named(tr!("Elongation of the rail's steel"))
    .from(&OWN)
    .default("over-12");
static SHOES: Input =
    Nature::Size.one_of(".shoes", Shoes::choices).named(tr!("Guide shoes")).from(&OWN).default("roller").brief();
static SHOE_LENGTH: Input = Nature::Size
    .length(".shoe_length", "l_s")
    .named(tr!("Length of a shoe's lining"))
    .from(&OWN)
    .within(30.0, 400.0)
    .default("100 mm")
    .brief();
static SHOE_HALF_WIDTH: Input = Nature::Size
    .length(".shoe_half_width", "b")
    .named(tr!("Half the width of a shoe's lining"))
    .from(&OWN)
    .within(3.0, 50.0)
    .default("10 mm")
    .brief();
static CLIP_FORCE: Input = Nature::Requirement(Safer::Higher)
    .force(".clip_force", "F_r")
    .named(tr!("Force that pushes the rail through one bracket's clips"))
    .from(&OWN)
    .within(100.0, 20_000.0)
    .default("1000 N")
    .help(tr!("A tall building settles, and presses its rails down through their clips."));

static ELASTICITY: Term = Term::stress(".elastic_modulus", "E").named(tr!("Modulus of elasticity")).from(&EN81);
static GEAR_ALLOWED: Term =
    Term::stress(".gear_stress_allowed", "σ_a1").named(tr!("Allowed stress, safety gear")).from(&EN81);
static ALLOWED: Term = Term::stress(".stress_allowed", "σ_a").named(tr!("Allowed stress, normal use")).from(&EN81);
static CLIPS: Term =
    Term::force(".push_through", "F_p").named(tr!("Push through the clips of all the brackets")).from(&EN81);

/// How far the rails run.
#[derive(Clone, Copy)]
pub(crate) struct Line {
    pub length: Expr,
    pub travel: Expr,
}

/// What does not depend on the rail's size.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub length: Expr,
    pub spacing: Expr,
    pub strength: Expr,
    pub elasticity: Expr,
    pub allowed: Expr,
    /// Where a safety gear acts on the rail.
    pub gear_allowed: Option<Expr>,
    /// The length and half-width of a sliding shoe's lining.
    pub lining: Option<(Expr, Expr)>,
    pub clips: Option<Expr>,
}

impl Setting {
    pub fn read(sheet: &mut Worksheet, line: Line, has_gear: bool) -> Setting {
        let (spacing, strength) = (sheet.input(&SPACING), sheet.input(&STRENGTH));
        let (gear_factor, normal_factor) = sheet.option::<Elongation>(&ELONGATION).safety_factors();
        sheet.assume(tr!(
            "Unless entered otherwise, the rails are of 370 MPa steel with an elongation over 12\u{a0}%. \
            Their brackets are rigid."
        ));
        let gear_allowed = has_gear.then(|| sheet.step(&GEAR_ALLOWED, strength / gear_factor));
        let allowed = sheet.step(&ALLOWED, strength / normal_factor);
        let elasticity = sheet.step(&ELASTICITY, quantity(MODULUS, &MPA));
        let lining = match sheet.option(&SHOES) {
            Shoes::Rollers => None,
            Shoes::Sliding => Some((sheet.input(&SHOE_LENGTH), sheet.input(&SHOE_HALF_WIDTH))),
        };
        let settles = line.travel.value().is_none_or(|travel| travel > TRAVEL_WITHOUT_SETTLEMENT + 1e-9);
        let clips = settles.then(|| {
            let each = sheet.input(&CLIP_FORCE);
            sheet.step(&CLIPS, line.travel.then(|_| (line.length / spacing).ceil() * each))
        });
        Setting { length: line.length, spacing, strength, elasticity, allowed, gear_allowed, lining, clips }
    }
}
