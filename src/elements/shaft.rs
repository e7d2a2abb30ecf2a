//! A shaft in bending and torsion, by Sularso, with its key and its bearings.

use super::bearing::{self, Loads, Seat};
use super::shaft_forces::{self, Forces, Layout};
use super::{key, large_bearing, steel};
use crate::prelude::*;

/// Over the least radius in the table of keys. Our own figure.
const ROUNDEST_FILLET: f64 = 2.5;

pub static FACTOR_INPUTS: &[&Input] = &[&SF1, &SF2, &KM, &KT, &CB];

pub(crate) static SF1: Input = Nature::Requirement(Safer::Higher)
    .number("shaft.sf1", "Sf_1")
    .named(tr!("Safety factor on the material"))
    .from(&SULARSO)
    .within(4.0, 12.0)
    .default("6");
pub(crate) static SF2: Input = Nature::Requirement(Safer::Higher)
    .number("shaft.sf2", "Sf_2")
    .named(tr!("Safety factor for keyways and steps"))
    .from(&SULARSO)
    .within(1.3, 5.0)
    .default("2");
pub(crate) static KM: Input = Nature::Requirement(Safer::Higher)
    .number("shaft.km", "K_m")
    .named(tr!("Shock factor on bending"))
    .from(&SULARSO)
    .within(1.0, 3.0)
    .default("1.5");
pub(crate) static KT: Input = Nature::Requirement(Safer::Higher)
    .number("shaft.kt", "K_t")
    .named(tr!("Shock factor on torsion"))
    .from(&SULARSO)
    .within(1.0, 3.0)
    .default("1.5");
pub(crate) static CB: Input = Nature::Requirement(Safer::Higher)
    .number("shaft.cb", "C_b")
    .named(tr!("Allowance for bending in the first estimate"))
    .from(&SULARSO)
    .within(1.0, 2.3)
    .default("1.2");

pub static INPUTS: &[&Input] = &[&DIAMETER, &STEEL, &STRENGTH, &FILLET, &NOTCH];

pub(crate) static DIAMETER: Input =
    Nature::Size.length(".diameter", "d_s").named(tr!("Shaft diameter")).from(&SULARSO).within(6.5, 500.0).main();
pub(crate) static STEEL: Input =
    Nature::Size.one_of(".material", steel::choices).named(tr!("Shaft steel")).from(&SULARSO).default("S45C").main();
static STRENGTH: Input = Nature::Requirement(Safer::Lower)
    .stress(".tensile_strength", "σ_B")
    .named(tr!("Tensile strength"))
    .from(&SULARSO)
    .within(300.0, 1300.0)
    // The parts list then names the steel by this strength, and not by its grade.
    .near_its_own(0.1, 4.0);
static FILLET: Input = Nature::Property(&[".diameter"])
    .length(".fillet", "r_f")
    .named(tr!("Fillet radius of the keyway"))
    .from(&SULARSO)
    .within(0.01, 10.0)
    .safer(Safer::Lower)
    .help(tr!("More than 2.5 times the table's least is not counted: the key's corners would not clear it."));
static NOTCH: Input = Nature::Derived
    .number(".notch_factor", "α")
    .named(tr!("Stress concentration at the keyway"))
    .from(&SULARSO)
    .within(1.0, 8.0)
    .remark(tr!("Taken as 4 where the fillet is below 0.005 of the diameter."))
    .safer(Safer::Higher);

static SPEED: Term = Term::rotation(".speed", "n").named(tr!("Shaft speed")).from(&MECHANICS);
static POWER: Term =
    Term::power(".power", "P_s").named(tr!("Power that reaches it, of the motor's rated")).from(&MECHANICS);
pub(crate) static TORQUE: Term = Term::moment(".torque", "T").named(tr!("Design torque")).from(&SULARSO);
static ALLOWED: Term = Term::stress(".stress_allowed", "τ_a").named(tr!("Allowed shear stress")).from(&SULARSO);
static ESTIMATE: Term =
    Term::length(".diameter_estimate", "d_0").named(tr!("First estimate, from torsion alone")).from(&SULARSO);
pub(crate) static EQUIVALENT: Term =
    Term::moment(".equivalent_torque", "T_e").named(tr!("Equivalent torque")).from(&SULARSO);
pub(crate) static REQUIRED: Term =
    Term::length(".diameter_required", "d_min").named(tr!("Diameter needed")).from(&SULARSO);
pub(crate) static STRESS: Term = Term::stress(".stress", "τ").named(tr!("Shear stress")).from(&SULARSO);
static SHARPNESS: Term = Term::number(".notch_sharpness", "u").named(tr!("Sharpness of the keyway")).from(&SULARSO);
static NOTCH_STRESS: Term = Term::stress(".notch_stress", "τ_k").named(tr!("Stress at the keyway")).from(&SULARSO);
static NOTCH_ALLOWED: Term =
    Term::stress(".notch_allowed", "τ_ka").named(tr!("Stress allowed at the keyway")).from(&SULARSO);
static RADIAL: Term =
    Term::force(".radial_load", "F_rad").named(tr!("Radial load on the more loaded bearing")).from(&MECHANICS);
static SEAT: Term = Term::length(".seat_required", "d_b,min").named(tr!("Bearing seat needed")).from(&SULARSO);
static DIRECT_SHEAR: Term =
    Term::stress(".direct_shear", "τ_d").named(tr!("Direct shear at the bearing")).from(&MECHANICS);
pub(crate) static MASS: Term = Term::mass(".mass", "m_s").named(tr!("Shaft mass")).from(&MECHANICS);

static DIAMETER_CHECK: Rule = Rule::check(".diameter")
    .named(tr!("Shaft diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker shaft, a stronger steel or a shorter span."))
    .leads_to(&[".diameter", ".material", ".span"]);
static NOTCH_CHECK: Rule = Rule::check(".notch")
    .named(tr!("Stress at the keyway"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker shaft or a stronger steel."))
    .leads_to(&[".diameter", ".material"]);
static BORE_CHECK: Rule = Rule::check(".bearing_bore")
    .named(tr!("The bearing's seat fits the shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a bearing with a smaller bore, or a thicker shaft."))
    .leads_to(&[".bearing", ".diameter"]);
static SEAT_CHECK: Rule = Rule::check(".seat")
    .named(tr!("Strength of the bearing's seat"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a bearing with a larger bore."))
    .leads_to(&[".bearing", ".diameter"]);

static KEY_SPAN_CHECK: Rule = Rule::check(".key_span")
    .named(tr!("The key fits between the bearings"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer span, or two shorter keys."))
    .leads_to(&[".span", ".key_length", ".key_count", ".position_1", ".position_2"]);

pub const fn section(id: &'static str, title: Text) -> Section {
    static LISTS: &[&[&Input]] = &[INPUTS, shaft_forces::INPUTS, key::INPUTS, bearing::INPUTS];
    Section { id, title, inputs: LISTS }
}

pub static SHAFT_1: Section = section("shaft_1", tr!("Gearbox shaft 1"));
pub static SHAFT_2: Section = section("shaft_2", tr!("Gearbox shaft 2"));
pub static SHAFT_3: Section = section("shaft_3", tr!("Gearbox shaft 3"));
pub static SHAFT_4: Section = section("shaft_4", tr!("Gearbox shaft 4"));
pub static SHAFT_5: Section = section("shaft_5", tr!("Gearbox shaft 5"));
pub static GEARBOX_SHAFTS: [&Section; 5] = [&SHAFT_1, &SHAFT_2, &SHAFT_3, &SHAFT_4, &SHAFT_5];
pub static FACTORS: Section = Section {
    id: "shafts",
    title: tr!("Factors for every shaft"),
    inputs: &[FACTOR_INPUTS, key::FACTOR_INPUTS, bearing::LIFE_INPUTS],
};

#[derive(Clone, Copy)]
pub struct Turning {
    pub speed: Expr,
    /// What is left here of the motor's rated power.
    pub power: Expr,
    pub design_power: Expr,
}

#[derive(Clone, Copy)]
pub struct Shaft {
    pub title: Text,
    pub speed: Expr,
    pub power: Expr,
    pub torque: Expr,
    pub diameter: Expr,
    /// How deep the key cuts into a hub.
    pub hub_keyway: Expr,
}

pub fn allowed_stress(strength: Expr, sf1: Expr, sf2: Expr) -> Expr {
    strength / (sf1 * sf2)
}

pub fn equivalent_torque(km: Expr, moment: Expr, kt: Expr, torque: Expr) -> Expr {
    ((km * moment).squared() + (kt * torque).squared()).sqrt()
}

pub fn diameter_for(torque: Expr, allowed: Expr) -> Expr {
    (5.1 * torque / allowed).cbrt()
}

pub fn notch_allowance(allowed: Expr, sf2: Expr) -> Expr {
    allowed * sf2
}

/// What any diameter is checked against.
pub(crate) struct Strength {
    equivalent: Expr,
    required: Expr,
    notch_allowed: Expr,
}

struct LoadedShaft {
    torque: Expr,

    seat_required: Expr,
    bearing_loads: Loads,
}

pub fn design(sheet: &mut Worksheet, section: &'static Section, turning: &Turning, layout: &Layout) -> Shaft {
    let sheet = &mut *sheet.within(section);
    let [sf1, sf2, km, kt, cb] = [&SF1, &SF2, &KM, &KT, &CB].map(|factor| sheet.input(factor));
    let (speed, power) = (sheet.step(&SPEED, turning.speed), sheet.step(&POWER, turning.power));
    let torque = sheet.step(&TORQUE, torque_of(turning.design_power, speed));
    let tensile = tensile_strength(sheet);
    let allowed = sheet.step(&ALLOWED, allowed_stress(tensile, sf1, sf2));
    let estimate = sheet.size(&ESTIMATE, diameter_for(kt * cb * torque, allowed));
    // A shaft that was made thick needs more room, where even its shortest key would not fit.
    let is_cramped = |diameter: &Expr| {
        let key = Expr::of(key::standard_length(*diameter, mm(0.0)), Kind::Length);
        (key - layout.first.width - 2.0 * estimate).is_above(0.0)
    };
    let room_for = |sheet: &mut Worksheet| sheet.pin(&DIAMETER).filter(is_cramped);
    let thick = room_for(sheet)
        .and_then(|_| sheet.unswayed_by(&[&DIAMETER], &|sheet| _ = design(sheet, section, turning, layout), &room_for));
    let room = thick.map_or(estimate, |diameter| (diameter - layout.first.width) / 2.0);
    let forces = shaft_forces::solve(sheet, layout, room);
    let equivalent = sheet.step(&EQUIVALENT, equivalent_torque(km, forces.moment, kt, torque));
    let at_seat = forces.overhang_moment.map_or(kt * torque, |moment| equivalent_torque(km, moment, kt, torque));
    let strength = Strength::against(sheet, equivalent, allowed, sf2);
    let loaded = LoadedShaft {
        torque,

        seat_required: sheet.size(&SEAT, diameter_for(at_seat, allowed)),
        bearing_loads: bearing_loads(sheet, layout, &forces, speed),
    };
    let diameter = strength.choose_diameter(sheet, &|sheet, diameter| {
        loaded.fit(sheet, diameter);
    });
    sheet.for_its_checks(|sheet| {
        let (key, bore, bearing) = loaded.fit(sheet, diameter);
        sheet.check_fit(&KEY_SPAN_CHECK, shaft_forces::room_for_keys(layout, &forces, key.length));
        sheet.step(&DIRECT_SHEAR, 4.0 * loaded.bearing_loads.radial / (pi() * bore.squared()));
        let overall =
            forces.places.iter().copied().find(|place| (*place - forces.span).is_above(0.0)).unwrap_or(forces.span);
        let mass = sheet.step(&MASS, disc_mass(diameter, overall + 2.0 * diameter));
        let steel = steel::describe(sheet, &STEEL, tensile);
        let description = message!(
            "Ø {0}, {1}, span {2}, {3}; {4}; two bearings {5}",
            diameter,
            steel,
            forces.span,
            to_digits(mass, 2),
            key.describe(),
            bearing
        );
        sheet.part(section.title, description);
    });
    Shaft { title: section.title, speed, power, torque, diameter, hub_keyway: key::row(diameter).read("t2", &MM) }
}

pub(crate) fn tensile_strength(sheet: &mut Worksheet) -> Expr {
    let of_grade = steel::tensile_strength(sheet, &STEEL);
    sheet.pinnable(&STRENGTH, of_grade)
}

fn bearing_loads(sheet: &mut Worksheet, layout: &Layout, forces: &Forces, speed: Expr) -> Loads {
    let [a, b] = forces.reactions;
    // With the rope at one end of the drum, that bearing takes the other's half of the pull as well.
    let at_an_end = layout.travelling.map(|pull| pull / 2.0);
    Loads {
        radial: sheet.step(&RADIAL, a.max(b).plus(at_an_end)),
        axial: layout.thrust.filter(|thrust| thrust.on_bearings).map(|thrust| thrust.force),
        other: Some(a.min(b).plus(at_an_end)),
        speed,
    }
}

impl Strength {
    pub fn against(sheet: &mut Worksheet, equivalent: Expr, allowed: Expr, sf2: Expr) -> Strength {
        Strength {
            equivalent,
            required: sheet.size(&REQUIRED, diameter_for(equivalent, allowed)),
            notch_allowed: sheet.step(&NOTCH_ALLOWED, notch_allowance(allowed, sf2)),
        }
    }

    /// Chooses and checks it. `fits` holds what else an automatic diameter must pass, and runs in trials only.
    pub fn choose_diameter(&self, sheet: &mut Worksheet, fits: &dyn Fn(&mut Worksheet, Expr)) -> Expr {
        // Past the table, steps of 20 mm go on as far as there are keys.
        let sizes = [tables::SHAFT_DIAMETERS.sizes("d_mm", &MM), multiples(0.02, 0.4, 0.5)].concat();
        let sizes = from_least(sizes, self.required);
        let diameter = sheet.choose(&DIAMETER, sizes, &|sheet, diameter| {
            self.check(sheet, diameter);
            sheet.unless_failed(|sheet| fits(sheet, diameter));
        });
        self.check(sheet, diameter);
        diameter
    }

    fn check(&self, sheet: &mut Worksheet, diameter: Expr) {
        sheet.check(&DIAMETER_CHECK, diameter.at_least(self.required));
        let stress = sheet.step(&STRESS, 5.1 * self.equivalent / diameter.pow(3.0));
        let least = key::row(diameter).read("r_min", &MM);
        let fillet = lesser(sheet.pinnable(&FILLET, least), ROUNDEST_FILLET * least);
        // The fit holds for fillets from 0.005 to 0.07 of the diameter.
        let sharpness = sheet.step(&SHARPNESS, 0.1 * diameter / fillet);
        let factor = sharpness.then(|value| {
            let u = if value < 0.1 / 0.07 { number(0.1) / 0.07 } else { sharpness };
            if value > 20.0 + 1e-9 { number(4.0) } else { 1.953 + 0.1434 * u - 0.0021 * u.squared() }
        });
        let factor = sheet.pinnable(&NOTCH, factor);
        let at_notch = sheet.step(&NOTCH_STRESS, factor * stress);
        sheet.check(&NOTCH_CHECK, at_notch.at_most(self.notch_allowed));
    }
}

impl LoadedShaft {
    /// Gives the key, the bearings' bore and their name.
    fn fit(&self, sheet: &mut Worksheet, diameter: Expr) -> (key::Key, Expr, Argument) {
        let key = key::design(sheet, diameter, self.torque);
        if large_bearing::is_needed(sheet, self.seat_required, &self.bearing_loads) {
            return (key, diameter, large_bearing::order(sheet, diameter, &self.bearing_loads).into());
        }
        let bearing = bearing::design(sheet, Seat::TurnedDown(diameter), &self.bearing_loads, &|sheet, bearing| {
            sheet.check_fit(&BORE_CHECK, bearing.bore.at_most(diameter));
            sheet.check(&SEAT_CHECK, bearing.bore.at_least(self.seat_required));
        });
        (key, bearing.bore, Text::same(bearing.designation()).into())
    }
}
