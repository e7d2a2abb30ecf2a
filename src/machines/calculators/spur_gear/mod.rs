//! A pair of spur gears, from a power and a ratio or from their teeth.

pub(crate) mod steps;

use super::targets::{CENTRES, RATIO};
use super::{driver, pages};
use crate::elements::spur_gear::{self, GREATEST_RATIO, GearPair, PINION_TEETH};
use crate::elements::teeth::Teeth;
use crate::figures::gears::SpurPair;
use crate::prelude::*;

const NAME: Text = tr!("Spur gears");
const USUAL_RATIO: f64 = 3.0;
/// The table of form factors begins here.
const FEWEST_TEETH: f64 = 10.0;

static WHEEL_SPEED: Term = Term::rotation("gear.wheel_speed", "n_2").named(tr!("Wheel speed")).from(&MECHANICS);

static GIVENS: Section = pages::givens(&[driver::INPUTS, &[&RATIO.input, &CENTRES.input]]);
pub(crate) static GEARS: Section = Section { id: "gear", title: NAME, inputs: &[spur_gear::INPUTS] };

pub static WIZARD: Wizard = Wizard {
    id: "spur-gear",
    name: NAME,
    summary: tr!("Module, teeth and width from power and ratio"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&GEARS])],
    defaults: &[],
    examples: &[Example {
        id: "reduction",
        name: tr!("One stage of reduction"),
        note: None,
        inputs: &[("power", "11 kW"), ("speed", "1450 rpm"), ("service_factor", "1.2"), ("ratio", "4")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let turning = driver::turning(sheet);
    let (ratio, centres) = (RATIO.asked(sheet), CENTRES.asked(sheet));

    let sheet = &mut *sheet.within(&GEARS);
    spur_gear::require_contact_of_a_weaker_metal(sheet);
    let of_module = |sheet: &mut Worksheet, module: Expr| {
        let teeth = teeth(sheet, ratio, centres.map(|centres| 2.0 * centres / module));
        let (stage, _) = GearPair::new(sheet, &GEARS, teeth, turning.speed, turning.design_power).mesh(sheet, module);
        CENTRES
            .check(sheet, sheet.earlier(&spur_gear::CENTRES).unwrap_or(module * (teeth.driver + teeth.driven) / 2.0));
        (teeth, stage)
    };
    let module = spur_gear::choose_module(sheet, &|sheet, module| {
        of_module(sheet, module);
    });
    let (teeth, stage) = of_module(sheet, module);
    sheet.step(&WHEEL_SPEED, turning.speed * teeth.driver / teeth.driven);

    sheet.principal_part(NAME, stage.describe(teeth));
    if let Some([module, pinion_teeth, wheel_teeth]) = values([module, teeth.driver, teeth.driven]) {
        let pair = SpurPair { module, pinion_teeth, wheel_teeth };
        sheet.figure("gear.drawing", tr!("The gears' pitch circles, to scale"), move |locale| pair.draw(locale));
    }
    sheet.assume(tr!("The teeth are standard ones of 20°, with no profile shift."));
    sheet.note(
        NoteKind::NotCalculated,
        tr!("The shafts, keys and bearings, and whether each gear has room for its bore; lubrication and backlash."),
    );
}

/// The whole teeth nearest to what is asked. `together` is their sum, where the centre distance decides it.
fn teeth(sheet: &mut Worksheet, asked: Option<Expr>, together: Option<Expr>) -> Teeth {
    let ratio = asked.unwrap_or(number(USUAL_RATIO));
    let pinion = match (together, sheet.pin(&spur_gear::LARGE), asked) {
        (Some(together), Some(wheel), _) => together - wheel,
        (Some(together), None, _) => together / (1.0 + ratio),
        (None, Some(wheel), Some(ratio)) => wheel / ratio,
        (None, ..) => number(PINION_TEETH),
    };
    let whole = |teeth: Expr| teeth.known().map(|teeth| libm::round(teeth).max(FEWEST_TEETH));
    let wheel_for = |pinion: Expr| match (together, asked) {
        (Some(together), None) => whole(together - pinion),
        _ => whole(pinion * ratio),
    };
    let (teeth, reached) = spur_gear::count_teeth(sheet, whole(pinion), &wheel_for, GREATEST_RATIO);
    RATIO.check(sheet, reached);
    teeth
}
