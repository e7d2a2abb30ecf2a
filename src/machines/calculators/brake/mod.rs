//! A double-block brake for a given torque.

pub(crate) mod steps;

use super::{driver, pages};
use crate::elements::brake::{self, FRICTION, HEAT_ALLOWED, LINING, PRESSURE_ALLOWED, SHOE_LENGTH, WHEEL, WIDTH};
use crate::figures::brake::Brake;
use crate::prelude::*;

const NAME: Text = tr!("Brake");

/// Our own figure.
const FASTEST_RIM_M_PER_S: f64 = 40.0;

pub(crate) static TORQUE: Input = Nature::Job
    .torque("brake.torque", "M_br")
    .named(tr!("Braking torque"))
    .from(&RUDENKO)
    .within(0.001, 1e6)
    .default("100 N·m")
    .main();

static GIVENS: Section = pages::givens(&[&[&TORQUE, &driver::SPEED]]);
static BRAKE: Section = Section {
    id: "brake",
    title: NAME,
    inputs: &[&[&WHEEL, &WIDTH, &SHOE_LENGTH, &LINING, &FRICTION, &PRESSURE_ALLOWED, &HEAT_ALLOWED]],
};

pub static WIZARD: Wizard = Wizard {
    id: "brake",
    name: NAME,
    summary: tr!("Wheel and shoes of a double-block brake"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&BRAKE])],
    defaults: &[],
    examples: &[Example {
        id: "hoist",
        name: tr!("A hoist motor's brake"),
        note: None,
        inputs: &[("brake.torque", "110 N·m"), ("speed", "965 rpm")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let (torque, speed) = (sheet.input(&TORQUE), sheet.input(&driver::SPEED));
    let sheet = &mut *sheet.within(&BRAKE);
    let (wheel, force) = brake::design_for_torque(sheet, speed, torque);
    if (pi() * wheel * speed).is_above(FASTEST_RIM_M_PER_S) {
        let wheel = tr!("A balanced wheel that its maker rates for this speed: the rim runs at over 40 m/s.");
        sheet.note(NoteKind::RequiredPart, wheel);
    }
    let sizes = values([wheel, sheet.recall(&SHOE_LENGTH.term), sheet.recall(&WIDTH.term), force]);
    if let Some([wheel, shoe_length, width, shoe_force]) = sizes {
        let brake = Brake { wheel, shoe_length, width, shoe_force };
        let caption = tr!("The brake wheel and its shoes");
        sheet.figure("brake.drawing", caption, move |locale| brake.draw(locale));
    }
    sheet.note(
        NoteKind::NotCalculated,
        tr!(
            "Whether this torque holds and stops the load; the wheel's strength; the levers, spring and release; wear."
        ),
    );
}
