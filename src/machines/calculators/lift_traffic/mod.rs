//! The number, size and speed of a building's lifts.

pub(crate) mod steps;

use super::pages;
use crate::prelude::*;
use crate::structure::car::{FLOOR_HEIGHT, PERSONS, SPEED};
use crate::structure::traffic::{self, Floors, building};

const NAME: Text = tr!("Lift traffic");

pub(crate) static FLOORS: Input = Nature::Job
    .count("traffic.floors", "N")
    .named(tr!("Floors above the entrance"))
    .from(&OWN)
    .within(1.0, 199.0)
    .default("9")
    .main();
static ACCELERATION: Input = Nature::Requirement(Safer::Lower)
    .acceleration("lift.acceleration", "a_s")
    .named(tr!("Acceleration"))
    .from(&ISO8100)
    .within(0.1, 5.0);

static GIVENS: Section = pages::givens(&[&[&FLOORS, &FLOOR_HEIGHT, &PERSONS, &SPEED, &ACCELERATION]]);

pub static WIZARD: Wizard = Wizard {
    id: "lift-traffic",
    name: NAME,
    summary: tr!("How many lifts, how large and how fast"),
    pages: &[pages::givens_page(&[&GIVENS, &building::SECTION]), pages::part_page(NAME, &[&traffic::SECTION])],
    defaults: &[],
    examples: &[Example {
        id: "offices",
        name: tr!("Lifts for twelve floors of offices"),
        note: None,
        inputs: &[("traffic.building", "office"), ("traffic.floors", "12"), ("lift.floor_height", "4 m")],
    }],
    verdict_name,
    work,
};

/// Too few lifts are not unsafe, which is what a machine's verdict would say in Indonesian.
fn verdict_name(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Pass => tr!("Pass", context = "a service"),
        Verdict::NotEvaluable => verdict.name(),
        Verdict::Fail => tr!("Fail", context = "a service"),
    }
}

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let floors = Floors { count: sheet.input(&FLOORS), height: sheet.input(&FLOOR_HEIGHT) };
    traffic::design(sheet, floors, None, &|sheet, _, usual| sheet.pinnable(&ACCELERATION, usual));
    sheet.note(
        NoteKind::NotCalculated,
        tr!("Traffic at midday and between floors, basements, zones, destination control, and the lifts' machines."),
    );
}
