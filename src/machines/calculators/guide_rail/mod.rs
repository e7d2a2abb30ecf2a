//! The two rails of a lift's car, for a given car and safety gear.

pub(crate) mod steps;

use super::pages;
use crate::prelude::*;
use crate::structure::well::car_rails::{self, Guided};
use crate::structure::well::safety_gear;
use crate::structure::well::setting::{Line, SHOE_DISTANCE};

const NAME: Text = tr!("Guide rail");
/// About what a pit and a headroom add to the travel, in metres.
const ENDS: f64 = 6.0;

pub(crate) static LOAD: Input = Nature::Job
    .mass("load", "Q")
    .named(tr!("Rated load", context = "lift"))
    .from(&EN81)
    .within(1.0, 100_000.0)
    .default("630 kg")
    .main();
pub(crate) static MASS: Input = Nature::Job
    .mass("carrier.mass", "P")
    .named(tr!("Mass of the empty car"))
    .from(&OWN)
    .within(20.0, 100_000.0)
    .default("800 kg")
    .main()
    .help(tr!("With the travelling cable and any compensation that hang on it."));
pub(crate) static DEPTH: Input = Nature::Job
    .distance("car.depth", "D_x")
    .named(tr!("Car depth, across the rails"))
    .from(&OWN)
    .within(0.2, 20.0)
    .default("1.4 m")
    .main();
pub(crate) static WIDTH: Input = Nature::Job
    .distance("car.width", "D_y")
    .named(tr!("Car width, from rail to rail"))
    .from(&OWN)
    .within(0.2, 20.0)
    .default("1.1 m")
    .main();
static TRAVEL: Input =
    Nature::Job.distance("lift.height", "H").named(tr!("Travel")).from(&OWN).within(0.5, 1000.0).default("20 m").main();
static LENGTH: Input = Nature::Layout
    .distance("rail.length", "L_r")
    .named(tr!("Length of a line of rail"))
    .from(&OWN)
    .within(1.0, 1100.0)
    .brief();

static GIVENS: Section = pages::givens(&[&[&LOAD, &MASS, &DEPTH, &WIDTH, &TRAVEL, &LENGTH]]);
pub(crate) static GEAR: Section =
    Section { id: "safety_gear", title: tr!("Safety gear"), inputs: &[&[&safety_gear::TYPE]] };

static TOO_SHORT: Text = tr!("A rail is at least as long as the travel and the distance between the shoes.");

pub static WIZARD: Wizard = Wizard {
    id: "guide-rail",
    name: NAME,
    summary: tr!("A lift's car rails, in three load cases"),
    pages: &[pages::givens_page(&[&GIVENS, &GEAR]), pages::part_page(NAME, &[&car_rails::SECTION])],
    defaults: &[("safety_gear.type", "progressive"), ("rail.shoe_distance", "3.2 m")],
    examples: &[Example {
        id: "passenger",
        name: tr!("Rails for a lift of 1000 kg"),
        note: None,
        inputs: &[("load", "1000 kg"), ("carrier.mass", "1250 kg"), ("car.depth", "1.4 m"), ("car.width", "1.6 m")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&car_rails::SECTION);
    let shoe_distance = sheet.input(&SHOE_DISTANCE);
    let sheet = &mut *sheet.within(&GIVENS);
    let [load, mass, depth, width, travel] = [&LOAD, &MASS, &DEPTH, &WIDTH, &TRAVEL].map(|input| sheet.input(input));
    if sheet.pin(&LENGTH).is_some_and(|typed| (travel + shoe_distance - typed).is_above(1e-9)) {
        sheet.refuse(&LENGTH, &TOO_SHORT);
    }
    let length = sheet.pinnable(&LENGTH, travel + shoe_distance.max(quantity(ENDS, &M)));
    let sheet = &mut *sheet.within(&GEAR);
    let gear = sheet.option(&safety_gear::TYPE);
    let car = Guided { load, mass, depth, width, shoe_distance, is_for_goods: false };
    car_rails::design(sheet, &car, Line { length, travel }, gear);
    sheet.note(
        NoteKind::NotCalculated,
        tr!("Whether this gear suits the speed, the counterweight's rails, brackets and joints, wind and earthquake."),
    );
}
