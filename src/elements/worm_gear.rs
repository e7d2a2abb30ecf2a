//! A worm and its wheel, by Sularso.

use super::bearing;
use super::shaft::{self, Shaft, Turning};
use super::shaft_forces::{self, Carried, Layout, Thrust};
use super::teeth::{Teeth, require_surface_if_weaker, whole_teeth};
use super::worm_geometry::{self, CENTRES, Geometry, LEAD};
use crate::prelude::*;

/// With this many, one tooth more or less changes the speed by 3 %.
const FEWEST_TEETH: f64 = 34.0;
/// Our own figure.
const LEAST_FRICTION: f64 = 0.02;
const CENTRES_MM: [f64; 21] = [
    40., 50., 63., 80., 100., 125., 140., 160., 180., 200., 225., 250., 280., 315., 355., 400., 450., 500., 560., 630.,
    710.,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Pair {
    SteelBronze,
    HardenedIron,
    HardenedBronze,
    HardenedChilled,
    HardenedAntimony,
    HardenedResin,
    IronBronze,
}

impl Options for Pair {
    const ALL: &[Pair] = Pair::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Pair::SteelBronze => Choice { id: "steel-bronze", label: tr!("Steel HB 250 on phosphor bronze") },
            Pair::HardenedIron => Choice { id: "hardened-iron", label: tr!("Hardened steel on cast iron") },
            Pair::HardenedBronze => Choice { id: "hardened-bronze", label: tr!("Hardened steel on phosphor bronze") },
            Pair::HardenedChilled => {
                Choice { id: "hardened-chilled-bronze", label: tr!("Hardened steel on chilled phosphor bronze") }
            }
            Pair::HardenedAntimony => {
                Choice { id: "hardened-antimony-bronze", label: tr!("Hardened steel on antimony bronze") }
            }
            Pair::HardenedResin => Choice { id: "hardened-resin", label: tr!("Hardened steel on synthetic resin") },
            Pair::IronBronze => Choice { id: "iron-bronze", label: tr!("Cast iron on phosphor bronze") },
        }
    }
}

impl Pair {
    fn row(self) -> Lookup {
        let (worm, wheel) = match self {
            Pair::SteelBronze => ("steel HB250", "phosphor bronze"),
            Pair::HardenedIron => ("hardened steel", "cast iron"),
            Pair::HardenedBronze => ("hardened steel", "phosphor bronze"),
            Pair::HardenedChilled => ("hardened steel", "chilled phosphor bronze"),
            Pair::HardenedAntimony => ("hardened steel", "antimony bronze"),
            Pair::HardenedResin => ("hardened steel", "synthetic resin"),
            Pair::IronBronze => ("cast iron", "phosphor bronze"),
        };
        tables::WORM_WEAR.find(&|row| row.text("worm") == worm && row.text("wheel") == wheel)
    }
}

pub static INPUTS: &[&Input] =
    &[&STARTS, &TEETH, &CENTRES, &LEAD, &PRESSURE_ANGLE, &PAIR, &STRESS, &WEAR, &LEAD_FACTOR, &FRICTION];

pub(crate) static STARTS: Input =
    Nature::Size.count("worm.starts", "z_1").named(tr!("Starts of the worm")).from(&SULARSO).within(1.0, 8.0).main();
pub(crate) static TEETH: Input = Nature::Size
    .count("worm.teeth", "z_2")
    .named(tr!("Wheel teeth", context = "worm"))
    .from(&SULARSO)
    .within(5.0, 500.0)
    .main();
pub(crate) static PRESSURE_ANGLE: Input =
    Nature::Size.angle("worm.pressure_angle", "α").named(tr!("Pressure angle")).from(&SULARSO).within(14.5, 30.0);
pub(crate) static PAIR: Input = Nature::Size
    .one_of("worm.materials", Pair::choices)
    .named(tr!("Worm and wheel materials"))
    .from(&SULARSO)
    .default("hardened-chilled-bronze");
static STRESS: Input = Nature::Requirement(Safer::Lower)
    .stress("worm.stress_allowed", "σ_ba")
    .named(tr!("Allowed bending stress, reversing"))
    .from(&SULARSO)
    .within(10.0, 200.0);
static WEAR: Input = Nature::Requirement(Safer::Lower)
    .stress("worm.wear_factor", "K_c")
    .named(tr!("Wear factor"))
    .from(&SULARSO)
    .within(0.1, 1.5);
static LEAD_FACTOR: Input = Nature::Derived
    .number("worm.lead_factor", "K_γ")
    .named(tr!("Lead angle factor"))
    .from(&SULARSO)
    .within(0.5, 1.5)
    .safer(Safer::Lower)
    .unverified();
static FRICTION: Input = Nature::Derived
    .number("worm.friction", "μ")
    .named(tr!("Friction coefficient, running"))
    .from(&SULARSO)
    .within(0.005, 0.3)
    .default("0.05")
    .safer(Safer::Higher);

static FORM: Term = Term::number("worm.form_factor", "Y").named(tr!("Form factor")).from(&SULARSO);
static GREATEST_LEAD: Term =
    Term::angle("worm.lead_allowed", "γ_a").named(tr!("Greatest lead for this pressure angle")).from(&SULARSO);
static BENDING: Term = Term::force("worm.bending_load", "F_ab").named(tr!("Allowed bending load")).from(&SULARSO);
static SURFACE: Term = Term::force("worm.surface_load", "F_ac").named(tr!("Allowed surface load")).from(&SULARSO);
static ALLOWED: Term = Term::force("worm.load_allowed", "F_min").named(tr!("Allowed tooth load")).from(&SULARSO);
pub(crate) static WHEEL_SPEED: Term =
    Term::rotation("worm.wheel_speed", "n_2").named(tr!("Wheel speed")).from(&MECHANICS);
static TANGENTIAL: Term = Term::force("worm.tangential_force", "F_t2")
    .named(tr!("Tangential load on the wheel, and thrust on the worm"))
    .from(&SULARSO);
static STATIC: Term = Term::force("worm.static_force", "W_s").named(tr!("Static tooth load")).from(&SULARSO);
static WORM_FORCE: Term =
    Term::force("worm.worm_force", "F_t1").named(tr!("Tangential force on the worm")).from(&MECHANICS);
static SEPARATING: Term = Term::force("worm.radial_force", "F_r").named(tr!("Separating force")).from(&MECHANICS);
pub(crate) static EFFICIENCY: Term =
    Term::number("worm.efficiency", "η_w").named(tr!("Efficiency, running")).from(&SULARSO);
static AT_REST: Term = Term::number("worm.efficiency_at_rest", "η_0")
    .named(tr!("Efficiency from rest"))
    .from(&SULARSO)
    .remark(tr!("Even a self-locking worm never replaces the brake."));
static THRUST_RATING: Term =
    Term::force("worm.thrust_rating", "C_a").named(tr!("Rating that the worm's thrust bearing needs")).from(&NSK);
static WHEEL_MASS: Term = Term::mass("worm.wheel_mass", "m_2").named(tr!("Wheel mass", context = "worm")).from(&OWN);

static LEAD_CHECK: Rule = Rule::check("worm.lead_angle")
    .named(tr!("Worm lead angle"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a greater pressure angle or fewer starts."))
    .leads_to(&["worm.pressure_angle", "worm.starts"]);
static LOAD_CHECK: Rule = Rule::check("worm.tangential_force")
    .named(tr!("Worm wheel tooth load"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a greater centre distance or better materials."))
    .leads_to(&["worm.centres", "worm.axial_module", "worm.materials"]);
static STATIC_CHECK: Rule = Rule::check("worm.static_force")
    .named(tr!("Worm wheel static tooth load"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a greater centre distance or better materials."))
    .leads_to(&["worm.centres", "worm.materials"]);
static ROOT_CHECK: Rule = Rule::check("worm.root")
    .named(tr!("The worm's root is no thinner than its shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a greater centre distance or a stronger shaft steel."))
    .leads_to(&["worm.centres", "worm.diameter", "shaft_1.material"]);
static WHEEL_CHECK: Rule = Rule::check("worm.wheel_root")
    .named(tr!("The worm wheel fits on its shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a greater centre distance."))
    .leads_to(&["worm.centres"]);

pub static SECTION: Section = Section { id: "worm", title: tr!("Worm gear"), inputs: &[INPUTS] };

pub fn teeth(sheet: &mut Worksheet, ratio: Expr) -> Teeth {
    count_teeth(sheet, (FEWEST_TEETH / ratio).ceil().min(4.0).known(), ratio)
}

/// For a pair that has the whole ratio to give: the starts suit a wheel that was entered.
pub(crate) fn teeth_for(sheet: &mut Worksheet, ratio: Expr) -> Teeth {
    let Some(wheel) = sheet.pin(&TEETH) else { return teeth(sheet, ratio) };
    count_teeth(sheet, (wheel / ratio).known().map(|starts| libm::round(starts).clamp(1.0, 8.0)), ratio)
}

fn count_teeth(sheet: &mut Worksheet, starts: Result<f64, Gap>, ratio: Expr) -> Teeth {
    let sheet = &mut *sheet.within(&SECTION);
    let driver = sheet.next_size(&STARTS, starts);
    let driven = sheet.next_size(&TEETH, (driver * ratio).known().map(|teeth| whole_teeth(teeth).clamp(10.0, 120.0)));
    Teeth { driver, driven }
}

pub fn bending_load(allowed: Expr, width: Expr, normal_module: Expr, form: Expr) -> Expr {
    allowed * width * normal_module * form
}

pub fn surface_load(wear: Expr, wheel: Expr, width: Expr, lead_factor: Expr) -> Expr {
    wear * wheel * width * lead_factor
}

pub fn efficiency(pressure_angle: Expr, lead: Expr, friction: Expr) -> Expr {
    (pressure_angle.cos() - friction * lead.tan()) / (pressure_angle.cos() + friction / lead.tan())
}

#[derive(Clone, Copy)]
pub struct Worm {
    pub efficiency: Expr,
    /// Run in and well oiled, when it is the least help to a brake.
    pub(crate) best_efficiency: Expr,
    pub wheel_speed: Expr,
    /// Absent from a trial that had failed before it.
    pub worm_shaft: Option<Shaft>,
    geometry: Geometry,
    /// The tangential force on the wheel, that on the worm, and the force that parts them.
    forces: [Expr; 3],
    wheel_mass: Expr,
}

/// `turning` is the worm's. `standing_power` is what the load alone asks of the wheel, at its running speed.
pub fn design(sheet: &mut Worksheet, teeth: Teeth, turning: &Turning, standing_power: Expr) -> Worm {
    let sheet = &mut *sheet.within(&SECTION);
    let centres = choose_centres(sheet, &|sheet, centres| {
        check(sheet, teeth, centres, turning, standing_power);
    });
    let worm = check(sheet, teeth, centres, turning, standing_power);
    sheet.for_the_reader(|sheet| {
        sheet.part(SECTION.title, worm.describe(teeth, centres));
        let [thrust, ..] = worm.forces;
        let rating = bearing::rating_needed(sheet, thrust, bearing::speed_factor(turning.speed, false), false);
        let rating = sheet.need(&THRUST_RATING, rating);
        let bearing = message!(
            "A roller thrust bearing for the worm, acting both ways, with a dynamic rating of at least {0}.",
            rating
        );
        sheet.note(NoteKind::RequiredPart, bearing);
    });
    worm
}

pub(crate) fn choose_centres(sheet: &mut Worksheet, checks: &dyn Fn(&mut Worksheet, Expr)) -> Expr {
    sheet.choose(&CENTRES, Ok(millimetres(&CENTRES_MM)), checks)
}

fn check(sheet: &mut Worksheet, teeth: Teeth, centres: Expr, turning: &Turning, standing_power: Expr) -> Worm {
    let geometry = worm_geometry::from_centres(sheet, teeth, centres);
    let mut worm = mesh(sheet, teeth, geometry, turning, Some(standing_power));
    let [tangential, on_worm, separating] = worm.forces;
    sheet.unless_failed(|sheet| {
        let thread =
            Carried { name: tr!("worm"), width: 0.7 * geometry.wheel, vertical: separating, horizontal: on_worm };
        let layout = Layout {
            thrust: Some(Thrust { force: tangential, diameter: geometry.worm, on_bearings: false }),
            ..Layout::of(thread)
        };

        let shaft = sheet.aside(|sheet| shaft::design(sheet, shaft::GEARBOX_SHAFTS[0], turning, &layout));
        sheet.check_fit(&ROOT_CHECK, geometry.root.at_least(shaft.diameter));
        worm.worm_shaft = Some(shaft);
    });
    worm
}

/// What the pair's wheel allows.
fn bending_stress(pair: Lookup) -> Expr {
    let metal =
        pair.map(|pair| pair.text("wheel")).map(|wheel| if wheel.contains("phosphor") { "gear bronze" } else { wheel });
    metal.and_then(|metal| tables::WORM_BENDING.named(metal)).read("reversing_kgf_mm2", &KGF_PER_MM2)
}

pub(crate) fn require_wear_of_a_weaker_metal(sheet: &mut Worksheet) {
    let usual = bending_stress(sheet.selection(&PAIR).and_then(|place| Pair::ALL[place].row()));
    require_surface_if_weaker(sheet, [&PAIR, &STRESS, &WEAR], usual);
}

/// Checks the teeth, and gives their forces and the efficiency.
pub(crate) fn mesh(
    sheet: &mut Worksheet,
    teeth: Teeth,
    geometry: Geometry,
    turning: &Turning,
    standing_power: Option<Expr>,
) -> Worm {
    let Geometry { lead, wheel, effective_width, .. } = geometry;
    let table = &tables::WORM_FORM;
    let angle = sheet.pinnable(
        &PRESSURE_ANGLE,
        table.first_at_or_above("max_lead_deg", &DEGREE, lead).read("pressure_angle_deg", &DEGREE),
    );
    let by_angle = |column| table.interpolate(("pressure_angle_deg", &DEGREE), column, angle);
    let (form, greatest_lead) =
        (sheet.step(&FORM, by_angle(("y", &ONE))), sheet.step(&GREATEST_LEAD, by_angle(("max_lead_deg", &DEGREE))));
    sheet.check_fit(&LEAD_CHECK, lead.at_most(greatest_lead));

    let pair = sheet.selection(&PAIR).and_then(|place| Pair::ALL[place].row());
    let stress = sheet.pinnable(&STRESS, bending_stress(pair));
    let wear = sheet.pinnable(&WEAR, pair.read("kc_kgf_mm2", &KGF_PER_MM2));
    let by_lead = |lead: f64| {
        number(if lead < 10.0 - 1e-9 {
            1.0
        } else if lead <= 25.0 {
            1.25
        } else {
            1.5
        })
    };
    let lead_factor = sheet.pinnable(&LEAD_FACTOR, lead.number_of(&DEGREE).then(by_lead));
    let bending = sheet.step(&BENDING, bending_load(stress, effective_width, geometry.module, form));
    let surface = sheet.step(&SURFACE, surface_load(wear, wheel, effective_width, lead_factor));
    let allowed = sheet.step(&ALLOWED, bending.min(surface));

    let wheel_speed = sheet.step(&WHEEL_SPEED, turning.speed * teeth.driver / teeth.driven);
    let tangential = sheet.step(&TANGENTIAL, turning.design_power / (pi() * wheel * wheel_speed));
    sheet.check(&LOAD_CHECK, tangential.at_most(allowed));

    if let Some(power) = standing_power {
        let standing = sheet.step(&STATIC, power / (pi() * wheel * wheel_speed));
        sheet.check(&STATIC_CHECK, standing.at_most(allowed));
    }
    let friction = sheet.input(&FRICTION);
    let running = sheet.step(&EFFICIENCY, efficiency(angle, lead, friction));
    let best_efficiency = efficiency(angle, lead, lesser(number(LEAST_FRICTION), friction));
    sheet.step(&AT_REST, efficiency(angle, lead, number(0.15)));
    let on_worm = sheet.step(&WORM_FORCE, turning.design_power / (pi() * geometry.worm * turning.speed));
    let separating = sheet.step(&SEPARATING, tangential * angle.tan() / lead.cos());
    let wheel_mass = sheet.step(&WHEEL_MASS, wheel_mass(wheel, geometry.width));
    Worm {
        efficiency: running,
        best_efficiency,
        wheel_speed,
        worm_shaft: None,
        geometry,
        forces: [tangential, on_worm, separating],
        wheel_mass,
    }
}

impl Worm {
    pub(crate) fn describe(&self, teeth: Teeth, centres: Expr) -> Message {
        message!("{0}/{1} teeth, centres {2}, lead {3}", teeth.driver, teeth.driven, centres, self.geometry.lead)
    }

    /// The greatest moment in the worm, in the middle of this span.
    pub(crate) fn bending_moment(&self, span: Expr) -> Expr {
        let [thrust, on_worm, separating] = self.forces;
        shaft_forces::resultant(separating * span + thrust * self.geometry.worm, Some(on_worm * span)) / 4.0
    }

    pub(crate) fn check_root(&self, sheet: &mut Worksheet, needed: Expr) {
        sheet.check(&ROOT_CHECK, self.geometry.root.at_least(needed));
    }

    pub fn wheel_shaft(&self, sheet: &mut Worksheet, turning: &Turning) -> Shaft {
        let [tangential, on_worm, separating] = self.forces;
        let name = tr!("worm wheel");
        let wheel = Carried {
            name,
            width: self.geometry.width,
            vertical: separating + self.wheel_mass.weight(),
            horizontal: tangential,
        };
        let layout = Layout {
            thrust: Some(Thrust { force: on_worm, diameter: self.geometry.wheel, on_bearings: true }),
            ..Layout::of(wheel)
        };
        let shaft = shaft::design(sheet, shaft::GEARBOX_SHAFTS[1], turning, &layout);
        let sheet = &mut *sheet.within(&SECTION);
        sheet.check_fit(&WHEEL_CHECK, (shaft.diameter + 2.0 * shaft.hub_keyway).below(self.geometry.wheel_root));
        shaft
    }
}
