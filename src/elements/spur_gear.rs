//! A stage of 20° spur gears, by Sularso.

use super::shaft::{self, Shaft};
use super::teeth::{Teeth, require_surface_if_weaker, whole_teeth};
use crate::prelude::*;

pub const EFFICIENCY: f64 = 0.97;
/// Of one stage.
pub(crate) const GREATEST_RATIO: f64 = 7.0;
pub(crate) const PINION_TEETH: f64 = 20.0;
// Face width over module.
const USUAL_PROPORTION: f64 = 10.0;
const GREATEST_PROPORTION: f64 = 16.0;
const MODULES_MM: [f64; 15] = [1., 1.25, 1.5, 2., 2.5, 3., 4., 5., 6., 8., 10., 12., 16., 20., 25.];

pub static INPUTS: &[&Input] =
    &[&SMALL, &LARGE, &MODULE, &WIDTH, &PINION_METAL, &WHEEL_METAL, &PINION_STRESS, &WHEEL_STRESS, &CONTACT];

pub(crate) static SMALL: Input =
    Nature::Size.count(".teeth_small", "z_1").named(tr!("Pinion teeth")).from(&SULARSO).within(10.0, 300.0).main();
pub(crate) static LARGE: Input =
    Nature::Size.count(".teeth_large", "z_2").named(tr!("Wheel teeth")).from(&SULARSO).within(10.0, 1000.0).main();
pub(crate) static MODULE: Input =
    Nature::Size.length(".module", "m").named(tr!("Module")).from(&SULARSO).within(0.3, 50.0).main();
pub(crate) static WIDTH: Input =
    Nature::Size.length(".width", "b").named(tr!("Face width")).from(&SULARSO).within(1.0, 1000.0).main();
pub(crate) static PINION_METAL: Input =
    Nature::Size.one_of(".material_small", metals).named(tr!("Pinion material")).from(&SULARSO).default("S15CK");
pub(crate) static WHEEL_METAL: Input =
    Nature::Size.one_of(".material_large", metals).named(tr!("Wheel material")).from(&SULARSO).default("S15CK");
static PINION_STRESS: Input = Nature::Requirement(Safer::Lower)
    .stress(".stress_allowed_small", "σ_a1")
    .named(tr!("Allowed bending stress, pinion"))
    .from(&SULARSO)
    .within(20.0, 600.0);
static WHEEL_STRESS: Input = Nature::Requirement(Safer::Lower)
    .stress(".stress_allowed_large", "σ_a2")
    .named(tr!("Allowed bending stress, wheel"))
    .from(&SULARSO)
    .within(20.0, 600.0);
static CONTACT: Input = Nature::Requirement(Safer::Lower)
    .stress(".contact_factor", "k_H")
    .named(tr!("Contact stress factor"))
    .from(&SULARSO)
    .within(0.05, 6.0);

static WANTED: Term = Term::number(".ratio_required", "i_t").named(tr!("Ratio needed of this stage")).from(&MECHANICS);
static RATIO: Term = Term::number(".ratio", "i").named(tr!("Ratio of this stage")).from(&MECHANICS);
static SPEED: Term = Term::rotation(".speed", "n_1").named(tr!("Pinion speed")).from(&MECHANICS);
static PINION_FORM: Term = Term::number(".form_factor_small", "Y_1").named(tr!("Form factor, pinion")).from(&SULARSO);
static WHEEL_FORM: Term = Term::number(".form_factor_large", "Y_2").named(tr!("Form factor, wheel")).from(&SULARSO);
static PINION_PITCH: Term = Term::length(".diameter_small", "d_1").named(tr!("Pitch diameter, pinion")).from(&SULARSO);
static WHEEL_PITCH: Term = Term::length(".diameter_large", "d_2").named(tr!("Pitch diameter, wheel")).from(&SULARSO);
static PINION_TIP: Term = Term::length(".tip_small", "d_k1").named(tr!("Tip diameter, pinion")).from(&SULARSO);
static WHEEL_TIP: Term = Term::length(".tip_large", "d_k2").named(tr!("Tip diameter, wheel")).from(&SULARSO);
static PINION_ROOT: Term = Term::length(".root_small", "d_f1").named(tr!("Root diameter, pinion")).from(&SULARSO);
static WHEEL_ROOT: Term = Term::length(".root_large", "d_f2").named(tr!("Root diameter, wheel")).from(&SULARSO);
pub(crate) static CENTRES: Term = Term::length(".centres", "a").named(tr!("Centre distance")).from(&SULARSO);
pub(crate) static PITCH_SPEED: Term = Term::speed(".pitch_speed", "v").named(tr!("Pitch line speed")).from(&SULARSO);
pub(crate) static TANGENTIAL: Term =
    Term::force(".tangential_force", "F_t").named(tr!("Tangential force")).from(&SULARSO);
static RADIAL: Term = Term::force(".radial_force", "F_r").named(tr!("Radial force")).from(&SULARSO);
static DYNAMIC: Term = Term::number(".dynamic_factor", "f_v").named(tr!("Dynamic factor")).from(&SULARSO);
static PINION_LOAD: Term = Term::force_per_width(".bending_load_small", "F′_b1")
    .named(tr!("Allowed bending load per width, pinion"))
    .from(&SULARSO);
static WHEEL_LOAD: Term = Term::force_per_width(".bending_load_large", "F′_b2")
    .named(tr!("Allowed bending load per width, wheel"))
    .from(&SULARSO);
static SURFACE_LOAD: Term =
    Term::force_per_width(".surface_load", "F′_H").named(tr!("Allowed surface load per width")).from(&SULARSO);
static WIDTH_REQUIRED: Term = Term::length(".width_required", "b_r").named(tr!("Face width needed")).from(&SULARSO);
static PROPORTION: Term = Term::number(".width_ratio", "(b/m)").named(tr!("Width over module")).from(&SULARSO);
static PINION_MASS: Term = Term::mass(".mass_small", "m_1").named(tr!("Pinion mass")).from(&OWN);
static WHEEL_MASS: Term = Term::mass(".mass_large", "m_2").named(tr!("Wheel mass")).from(&OWN);
static PINION_RIM: Term =
    Term::length(".rim_small", "S_k1").named(tr!("Metal between the pinion's root and its keyway")).from(&SULARSO);
static WHEEL_RIM: Term =
    Term::length(".rim_large", "S_k2").named(tr!("Metal between the wheel's root and its keyway")).from(&SULARSO);

static RATIO_CHECK: Rule = Rule::check(".ratio")
    .named(tr!("Stage ratio"))
    .of(&TEXTBOOK)
    .advice(tr!("Use more stages."))
    .leads_to(&["gearbox.stages", ".teeth_large"]);
static SPEED_CHECK: Rule = Rule::check(".pitch_speed")
    .named(tr!("Pitch line speed"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a smaller pinion or a slower motor."))
    .leads_to(&[".teeth_small", "motor.poles"])
    .unverified();
static WIDTH_CHECK: Rule = Rule::check(".width")
    .named(tr!("Tooth strength, bending and surface"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger module, a wider face or a harder material."))
    .leads_to(&[".module", ".width", ".material_small", ".material_large"]);
static PROPORTION_CHECK: Rule = Rule::check(".width_ratio")
    .named(tr!("Face width over module"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger module."))
    .leads_to(&[".module", ".width"]);
static PINION_FIT: Rule = Rule::check(".rim_small")
    .named(tr!("The pinion fits on its shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger module or more teeth."))
    .leads_to(&[".module", ".teeth_small"])
    .unverified();
static WHEEL_FIT: Rule = Rule::check(".rim_large")
    .named(tr!("The wheel fits on its shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger module or more teeth."))
    .leads_to(&[".module", ".teeth_large"])
    .unverified();

const fn stage(id: &'static str, title: Text) -> Section {
    static LISTS: &[&[&Input]] = &[INPUTS];
    Section { id, title, inputs: LISTS }
}

pub static STAGE_1: Section = stage("gear_1", tr!("Gear stage 1"));
pub static STAGE_2: Section = stage("gear_2", tr!("Gear stage 2"));
pub static STAGE_3: Section = stage("gear_3", tr!("Gear stage 3"));
pub static STAGE_4: Section = stage("gear_4", tr!("Gear stage 4"));
pub static SECTIONS: [&Section; 4] = [&STAGE_1, &STAGE_2, &STAGE_3, &STAGE_4];

/// The irons and steels, whose grades are in capitals. Bronze and resin have no contact factor against every partner.
fn ferrous() -> impl Iterator<Item = tables::Row> {
    tables::GEAR_MATERIALS.rows().filter(|row| row.text("material").starts_with(char::is_uppercase))
}

fn metals() -> Vec<Choice> {
    let grade = |row: tables::Row| row.text("material").split(' ').next().unwrap_or_default();
    ferrous().map(grade).map(|id| Choice { id, label: Text::same(id) }).collect()
}

/// Shares out the ratio. Each stage makes up for the rounding of those before it.
pub fn teeth(sheet: &mut Worksheet, ratio: Expr, stages: Expr, greatest: f64) -> Vec<Teeth> {
    let (stages, mut left) = (stages.value().unwrap_or(0.0) as usize, ratio);
    let stage = |(index, section): (usize, &&'static Section)| {
        let sheet = &mut *sheet.within(section);
        let wanted = match stages - index {
            1 => left,
            2 => left.sqrt(),
            3 => left.cbrt(),
            _ => left.pow(0.25),
        };
        let wanted = sheet.step(&WANTED, wanted);
        let wheel_for = |pinion: Expr| {
            expr::both(pinion.known(), wanted.known())
                .map(|(teeth, wanted)| whole_teeth(teeth * wanted.clamp(1.0, greatest.max(1.0))))
        };
        let (teeth, ratio) = count_teeth(sheet, Ok(PINION_TEETH), &wheel_for, greatest);
        left = left / ratio;
        teeth
    };
    SECTIONS.iter().take(stages).enumerate().map(stage).collect()
}

/// One pair's teeth, and their ratio.
pub(crate) fn count_teeth(
    sheet: &mut Worksheet,
    pinion: Result<f64, Gap>,
    wheel_for: &dyn Fn(Expr) -> Result<f64, Gap>,
    greatest: f64,
) -> (Teeth, Expr) {
    let driver = sheet.next_size(&SMALL, pinion);
    let teeth = Teeth { driver, driven: sheet.next_size(&LARGE, wheel_for(driver)) };
    let ratio = sheet.step(&RATIO, teeth.ratio());
    sheet.check_fit(&RATIO_CHECK, ratio.at_most(greatest));
    if driver.min(teeth.driven).value().is_some_and(|fewest| fewest < 17.0) {
        let warning = message!("{0}: with fewer than 17 teeth the gear is undercut.", sheet.section_title());
        sheet.note(NoteKind::Warning, warning);
    }
    (teeth, ratio)
}

#[derive(Clone, Copy)]
pub struct Stage {
    section: &'static Section,
    module: Expr,
    wheel_root: Expr,
    pub width: Expr,
    pub tangential: Expr,
    pub radial: Expr,
    pub pinion_mass: Expr,
    pub wheel_mass: Expr,
}

pub fn bending_load(allowed: Expr, module: Expr, form: Expr, dynamic: Expr) -> Expr {
    allowed * module * form * dynamic
}

pub fn surface_load(contact: Expr, pinion: Expr, teeth: Teeth, dynamic: Expr) -> Expr {
    dynamic * contact * pinion * 2.0 * teeth.driven / (teeth.driver + teeth.driven)
}

/// The best pair in the table that both gears are at least as hard as.
fn contact_row(pinion: Lookup, wheel: Lookup) -> Lookup {
    let describe = |row: tables::Row| {
        (if row.text("material").starts_with("FC") { "cast iron" } else { "steel" }, row.number("hardness_hb"))
    };
    let (pinion, wheel) = (describe(pinion?), describe(wheel?));
    // A blank hardness is NaN, and any gear of that metal meets it.
    let meets = |row: tables::Row, metal: &str, hardness: &str, gear: (&str, f64)| {
        row.text(metal) == gear.0 && row.number(hardness).partial_cmp(&gear.1) != Some(std::cmp::Ordering::Greater)
    };
    let pair = |row, first, second| meets(row, "pinion", "pinion_hb", first) && meets(row, "wheel", "wheel_hb", second);
    let fitting = tables::GEAR_CONTACT.rows().filter(|row| pair(*row, pinion, wheel) || pair(*row, wheel, pinion));
    fitting.max_by(|a, b| a.number("kh_mpa").total_cmp(&b.number("kh_mpa"))).ok_or(tables::GEAR_CONTACT.beyond())
}

fn metal(sheet: &mut Worksheet, input: &'static Input) -> Lookup {
    ferrous().nth(sheet.selection(input)?).ok_or(Gap::Undefined)
}

pub(crate) fn require_contact_of_a_weaker_metal(sheet: &mut Worksheet) {
    for (named, stress) in [(&PINION_METAL, &PINION_STRESS), (&WHEEL_METAL, &WHEEL_STRESS)] {
        let usual = metal(sheet, named).read("allowable_bending_kgf_mm2", &KGF_PER_MM2);
        require_surface_if_weaker(sheet, [named, stress, &CONTACT], usual);
    }
}

pub(crate) struct GearPair {
    section: &'static Section,
    teeth: Teeth,
    speed: Expr,
    power: Expr,
    /// The allowed stress and the form factor, of the pinion and then of the wheel.
    strengths: [(Expr, Expr); 2],
    contact: Expr,
}

/// `pinion_shaft` designs the shaft that the pinion sits on, which the module must leave room for.
pub fn design(
    sheet: &mut Worksheet,
    section: &'static Section,
    teeth: Teeth,
    speed: Expr,
    power: Expr,
    pinion_shaft: &dyn Fn(&mut Worksheet, &Stage) -> Shaft,
) -> (Stage, Shaft) {
    let sheet = &mut *sheet.within(section);
    let pair = GearPair::new(sheet, section, teeth, speed, power);
    let mount = |sheet: &mut Worksheet, stage: &Stage, pinion_root: Expr| {
        let shaft = sheet.aside(|sheet| pinion_shaft(sheet, stage));
        stage.check_rim(sheet, &PINION_RIM, &PINION_FIT, pinion_root, &shaft);
        shaft
    };
    let choose = |sheet: &mut Worksheet| {
        choose_module(&mut sheet.within(section), &|sheet, module| {
            let (stage, pinion_root) = pair.mesh(sheet, module);
            sheet.unless_failed(|sheet| mount(sheet, &stage, pinion_root));
        })
    };
    let whole = |sheet: &mut Worksheet| {
        let module = choose(sheet);
        let (stage, _) = pair.mesh(&mut sheet.within(section), module);
        pinion_shaft(sheet, &stage);
    };
    let module = match SECTIONS.iter().zip(shaft::GEARBOX_SHAFTS).find(|(gears, _)| **gears == section) {
        Some((_, of_shaft)) => sheet.within(of_shaft).unswayed_by(&[&shaft::DIAMETER], &whole, &choose),
        None => choose(sheet),
    };
    let (stage, pinion_root) = pair.mesh(sheet, module);
    sheet.part(section.title, stage.describe(teeth));
    (stage, mount(sheet, &stage, pinion_root))
}

pub(crate) fn choose_module(sheet: &mut Worksheet, checks: &dyn Fn(&mut Worksheet, Expr)) -> Expr {
    sheet.choose(&MODULE, Ok(millimetres(&MODULES_MM)), checks)
}

impl GearPair {
    /// `speed` is the pinion's.
    pub fn new(sheet: &mut Worksheet, section: &'static Section, teeth: Teeth, speed: Expr, power: Expr) -> GearPair {
        let speed = sheet.step(&SPEED, speed);
        let metals = [&PINION_METAL, &WHEEL_METAL].map(|input| metal(sheet, input));
        let gears = [
            (&PINION_STRESS, &PINION_FORM, metals[0], teeth.driver),
            (&WHEEL_STRESS, &WHEEL_FORM, metals[1], teeth.driven),
        ];
        let strengths = gears.map(|(stress, form, metal, teeth)| {
            let teeth = lesser(teeth, number(300.0));
            let allowed = sheet.pinnable(stress, metal.read("allowable_bending_kgf_mm2", &KGF_PER_MM2));
            (allowed, sheet.step(form, tables::LEWIS.interpolate(("teeth", &ONE), ("y", &ONE), teeth)))
        });
        let contact = sheet.pinnable(&CONTACT, contact_row(metals[0], metals[1]).read("kh_mpa", &MPA));
        GearPair { section, teeth, speed, power, strengths, contact }
    }

    /// Gives the pinion's root diameter too.
    pub fn mesh(&self, sheet: &mut Worksheet, module: Expr) -> (Stage, Expr) {
        let Teeth { driver, driven } = self.teeth;
        let (pinion, wheel) = (sheet.step(&PINION_PITCH, module * driver), sheet.step(&WHEEL_PITCH, module * driven));
        sheet.for_the_reader(|sheet| {
            sheet.step(&CENTRES, (pinion + wheel) / 2.0);
            sheet.step(&PINION_TIP, (driver + 2.0) * module);
            sheet.step(&WHEEL_TIP, (driven + 2.0) * module);
        });
        let pinion_root = sheet.step(&PINION_ROOT, (driver - 2.5) * module);
        let wheel_root = sheet.step(&WHEEL_ROOT, (driven - 2.5) * module);
        let speed = sheet.step(&PITCH_SPEED, pi() * pinion * self.speed);
        sheet.check(&SPEED_CHECK, speed.at_most(quantity(20.0, &M_PER_S)));
        let tangential = sheet.step(&TANGENTIAL, self.power / speed);
        let radial = sheet.step(&RADIAL, tangential * degrees(20.0).tan());
        let constant = if speed.is_above(10.0) { 6.0 } else { 3.0 };
        let dynamic = sheet.step(&DYNAMIC, constant / (constant + speed.number_of(&M_PER_S)));
        let [on_pinion, on_wheel] = self.strengths.map(|(allowed, form)| bending_load(allowed, module, form, dynamic));
        let (on_pinion, on_wheel) = (sheet.step(&PINION_LOAD, on_pinion), sheet.step(&WHEEL_LOAD, on_wheel));
        let surface = sheet.step(&SURFACE_LOAD, surface_load(self.contact, pinion, self.teeth, dynamic));
        let required = sheet.size(&WIDTH_REQUIRED, tangential / on_pinion.min(on_wheel).min(surface));
        let width = sheet.pinnable(&WIDTH, required.max(6.0 * module).round_up(&MM));
        sheet.check(&WIDTH_CHECK, width.at_least(required));
        let proportion = sheet.step(&PROPORTION, width / module);
        if !sheet.is_entered(&WIDTH) {
            sheet.prefer(proportion.at_most(USUAL_PROPORTION));
        }
        sheet.check_fit(&PROPORTION_CHECK, proportion.at_most(GREATEST_PROPORTION));
        let pinion_mass = sheet.step(&PINION_MASS, wheel_mass(pinion, width));
        let wheel_mass = sheet.step(&WHEEL_MASS, wheel_mass(wheel, width));
        (
            Stage { section: self.section, module, wheel_root, width, tangential, radial, pinion_mass, wheel_mass },
            pinion_root,
        )
    }
}

impl Stage {
    pub(crate) fn describe(&self, teeth: Teeth) -> Message {
        message!("{0}/{1} teeth, module {2}, {3} wide", teeth.driver, teeth.driven, self.module, self.width)
    }

    fn check_rim(&self, sheet: &mut Worksheet, term: &'static Term, rule: &'static Rule, root: Expr, shaft: &Shaft) {
        let sheet = &mut *sheet.within(self.section);
        let rim = sheet.step(term, (root - shaft.diameter) / 2.0 - shaft.hub_keyway);
        sheet.check_fit(rule, rim.at_least(2.2 * self.module));
    }

    pub fn check_wheel_on(&self, sheet: &mut Worksheet, shaft: &Shaft) {
        self.check_rim(sheet, &WHEEL_RIM, &WHEEL_FIT, self.wheel_root, shaft);
    }
}
