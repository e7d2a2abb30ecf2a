//! A lift's well: guide rails, safety gear, governors, clearances and the forces on the pit floor.

mod buckling;
pub(crate) mod car_rails;
pub(crate) mod clearances;
pub(crate) mod counterweight_rails;
pub(crate) mod governor;
pub(crate) mod load_case;
pub(crate) mod pit_floor;
pub(crate) mod rail;
mod rule_set;
pub(crate) mod safety_gear;
pub(crate) mod setting;

use crate::prelude::*;
use crate::rope::hoist::Hoist;
use crate::structure::buffer::Room;
use crate::structure::car::{Cabin, Car};
use car_rails::Guided;
use counterweight_rails::Weight;
use governor::Speeds;
use pit_floor::Standing;
use setting::Line;

pub(crate) static SWITCHES: &[&Input] = &[&SWITCH];

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("parts.well")
    .named(tr!("Calculate the rails, safety gear, governor and pit"))
    .from(&OWN)
    .default("false")
    .brief();

pub(crate) static INPUTS: &[&Input] = &[&CABLE];

static CABLE: Input = Nature::Job
    .mass("well.cable_mass", "m_k")
    .named(tr!("Travelling cable that hangs on the car"))
    .from(&OWN)
    .within(0.0, 5000.0)
    .default("0 kg")
    .help(tr!("With the car at the top. Leave it at 0 if it is in the mass of the car."));

static COMPENSATION: Term =
    Term::mass("well.compensation_mass", "m_z").named(tr!("Compensation that hangs on the car")).from(&MECHANICS);
static HANGING: Term = Term::mass("well.car_mass", "P").named(tr!("The car, with what hangs on it")).from(&EN81);
static LENGTH: Term = Term::distance("rail.length", "L_r").named(tr!("Length of a line of rail")).from(&MECHANICS);

pub(crate) static SECTION: Section = Section { id: "well", title: tr!("What the rails guide"), inputs: &[INPUTS] };

static OUTWEIGHS_THE_ROPES: Text =
    tr!("This is more than the hanging ropes weigh, so the ropes must be sized for it. \
                                        Add it to the mass of the car, and enter 0 here.");

pub(crate) fn is_on(sheet: &mut Worksheet) -> bool {
    sheet.switch(&SWITCH)
}

/// None where it has no mass of its own. The ropes are sized with the car at the bottom, where `ropes` hang in its
/// place.
pub(crate) fn cable(sheet: &mut Worksheet, ropes: Expr) -> Option<Expr> {
    let sheet = &mut *sheet.within(&SECTION);
    let typed = sheet.pin(&CABLE).filter(|typed| typed.is_above(0.0))?;
    if (typed - ropes).is_above(0.0) {
        sheet.refuse(&CABLE, &OUTWEIGHS_THE_ROPES);
    }
    Some(sheet.input(&CABLE))
}

/// The lift that runs in the well.
pub(crate) struct Lift<'a> {
    pub hoist: &'a Hoist,
    pub cabin: &'a Cabin,
    /// The greater of the speed asked and the speed reached.
    pub fastest: Expr,
    pub is_traction: bool,
    pub is_for_goods: bool,
    /// The mass of a compensation chain, all of which hangs on a car at the top.
    pub compensation: Option<Expr>,
    pub under_car: &'a Room,
    /// Its mass and its buffers.
    pub counterweight: Option<(Expr, &'a Room)>,
    /// The greatest tripping speed that another rule set allows.
    pub trip_limit: Option<Expr>,
}

pub(crate) struct Well {
    pub car: Car,
    pub trip_speed: Expr,
}

pub(crate) fn design(sheet: &mut Worksheet, lift: &Lift) -> Well {
    let (hoist, cabin) = (lift.hoist, lift.cabin);
    let frame = clearances::entered_frame(sheet, cabin.height);
    if let Some(frame) = frame.filter(|_| clearances::holds_the_shoes(sheet)) {
        car_rails::refuse_shoes_beyond(sheet, frame);
    }
    let shoe_distance = car_rails::shoe_distance(sheet, cabin.height, frame);
    let ends = clearances::Ends {
        under_car: lift.under_car,
        under_counterweight: lift.counterweight.map(|(_, buffer)| buffer),
        is_traction: lift.is_traction,
        speed: lift.fastest,
        travel: hoist.height,
        shoe_distance,
    };
    let (car, overtravels) = clearances::design(sheet, cabin, &ends);

    let sheet = &mut *sheet.within(&SECTION);
    let cable = sheet.input(&CABLE);
    let compensation = lift.compensation.map(|mass| sheet.step(&COMPENSATION, mass));
    let mass = sheet.step(&HANGING, (hoist.carrier + cable).plus(compensation));
    let [pit, headroom, _] = car.well;
    let line = Line { length: sheet.step(&LENGTH, pit + hoist.height + headroom), travel: hoist.height };

    let (load, depth, width, is_for_goods) = (hoist.load, cabin.depth, cabin.width, lift.is_for_goods);
    let guided = Guided { load, mass, depth, width, shoe_distance, is_for_goods };
    let gear = safety_gear::of_car(sheet, mass + load, lift.fastest, &|sheet, gear| {
        car_rails::design(sheet, &guided, line, gear);
    });
    let under_each_rail = car_rails::design(sheet, &guided, line, gear);
    rail::check_shoes(&mut sheet.within(&car_rails::SECTION), shoe_distance, pit + headroom - overtravels);
    let speeds = Speeds { rated: hoist.speed, fastest: lift.fastest };
    let trip_speed = governor::of_car(sheet, speeds, gear, lift.trip_limit, line.length);

    let counterweight = lift.counterweight.map(|(mass, _)| {
        let weight = Weight::of(sheet, mass, compensation);
        let gear = safety_gear::of_counterweight(sheet, weight.falling, lift.fastest, &|sheet, gear| {
            counterweight_rails::design(sheet, &weight, line, Some(gear));
        });
        let under_each_rail = counterweight_rails::design(sheet, &weight, line, gear);
        rail::check_shoes(
            &mut sheet.within(&counterweight_rails::SECTION),
            weight.shoe_distance,
            pit + headroom - overtravels,
        );
        if gear.is_some() {
            governor::of_counterweight(sheet, trip_speed, line.length);
        }
        Standing { mass, under_each_rail }
    });
    pit_floor::list(sheet, Standing { mass: mass + load, under_each_rail }, counterweight);
    Well { car, trip_speed }
}
