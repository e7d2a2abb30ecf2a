//! A worm and its wheel, from their centre distance or from their module.

pub(crate) mod steps;

use super::targets::RATIO;
use super::{driver, pages};
use crate::elements::shaft::{self, Turning};
use crate::elements::teeth::Teeth;
use crate::elements::worm_gear::{self, Worm};
use crate::elements::worm_geometry::{self, Geometry};
use crate::figures::gears::WormPair;
use crate::prelude::*;

const NAME: Text = tr!("Worm gear");
const USUAL_RATIO: f64 = 30.0;

static ROOT_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("worm.root_stress_allowed", "τ_a")
    .named(tr!("Allowed shear stress in the worm"))
    .from(&OWN)
    .within(5.0, 200.0)
    .default("48 MPa")
    .help(tr!("As for a shaft of S45C."));

static ROOT_MOMENT: Term = Term::moment("worm.moment", "M")
    .named(tr!("Greatest bending moment"))
    .from(&MECHANICS)
    .remark(tr!("The worm's bearings are taken to be as far apart as its wheel is across."));
static TORQUE: Term = Term::moment("worm.torque", "T").named(tr!("Design torque")).from(&SULARSO);
static ROOT_REQUIRED: Term =
    Term::length("worm.root_required", "d_min").named(tr!("Root diameter needed")).from(&SULARSO);
pub(crate) static HEAT: Term = Term::power("worm.heat", "P_L").named(tr!("Power lost as heat")).from(&MECHANICS);
static REACHED: Term = Term::number("worm.ratio", "i").named(tr!("Ratio of this stage")).from(&MECHANICS);
pub(crate) static OUTPUT: Term =
    Term::torque("worm.wheel_torque", "T_2").named(tr!("Torque that the wheel gives")).from(&MECHANICS);

static GIVENS: Section = pages::givens(&[driver::INPUTS, &[&RATIO.input]]);
static WORM: Section =
    Section { id: "worm", title: NAME, inputs: &[worm_gear::INPUTS, worm_geometry::MODULE_INPUTS, &[&ROOT_ALLOWED]] };

pub static WIZARD: Wizard = Wizard {
    id: "worm-gear",
    name: NAME,
    summary: tr!("Sizes, tooth load and efficiency"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&WORM])],
    defaults: &[("power", "0.5 kW")],
    examples: &[Example {
        id: "reduction",
        name: tr!("One stage of reduction"),
        note: None,
        inputs: &[("power", "2.2 kW"), ("speed", "1450 rpm"), ("service_factor", "1.2"), ("ratio", "20")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let turning = driver::turning(sheet);
    let ratio = RATIO.asked(sheet).unwrap_or(number(USUAL_RATIO));

    let sheet = &mut *sheet.within(&WORM);
    let teeth = worm_gear::teeth_for(sheet, ratio);
    worm_gear::require_wear_of_a_weaker_metal(sheet);
    let reached = sheet.step(&REACHED, teeth.ratio());
    RATIO.check(sheet, reached);
    let (geometry, centres) = if worm_geometry::starts_from_the_module(sheet) {
        worm_geometry::from_module(sheet, teeth)
    } else {
        let centres = worm_gear::choose_centres(sheet, &|sheet, centres| {
            let geometry = worm_geometry::from_centres(sheet, teeth, centres);
            check(sheet, teeth, geometry, &turning);
        });
        let geometry = worm_geometry::from_centres(sheet, teeth, centres);
        worm_geometry::offer_the_module(sheet);
        (geometry, centres)
    };
    let worm = check(sheet, teeth, geometry, &turning);
    sheet.step(&OUTPUT, torque_of(worm.efficiency * turning.power, worm.wheel_speed));

    sheet.step(&HEAT, (1.0 - worm.efficiency) * turning.power);
    let angle = sheet.recall(&worm_gear::PRESSURE_ANGLE.term);
    if (2.0 / angle.sin().squared() - teeth.driven).is_above(0.5) {
        let warning = tr!("With so few teeth the wheel is undercut. Use more, or a greater pressure angle.");
        sheet.note(NoteKind::Warning, warning);
    }

    sheet.principal_part(NAME, worm.describe(teeth, centres));
    if let Some([starts, teeth, worm, wheel]) = values([teeth.driver, teeth.driven, geometry.worm, geometry.wheel]) {
        let pair = WormPair { starts: starts as usize, teeth: teeth as usize, worm, wheel };
        sheet.figure("worm.drawing", tr!("The gears' pitch circles, to scale"), move |locale| pair.draw(locale));
    }
    sheet.assume(tr!("The wheel's teeth take the whole design power, with nothing taken off for friction."));
    sheet.note(
        NoteKind::NotCalculated,
        tr!("Cooling, which often limits a worm gear; the worm's deflection; the wheel's shaft, and the bearings."),
    );
}

/// The teeth, and the worm's root as a shaft.
fn check(sheet: &mut Worksheet, teeth: Teeth, geometry: Geometry, turning: &Turning) -> Worm {
    let worm = worm_gear::mesh(sheet, teeth, geometry, turning, None);
    let moment = sheet.step(&ROOT_MOMENT, worm.bending_moment(geometry.wheel));
    let torque = sheet.step(&TORQUE, torque_of(turning.design_power, turning.speed));
    let allowed = sheet.input(&ROOT_ALLOWED);
    let needed = sheet.size(&ROOT_REQUIRED, shaft::diameter_for((moment.squared() + torque.squared()).sqrt(), allowed));
    worm.check_root(sheet, needed);
    worm
}
