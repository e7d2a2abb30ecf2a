//! Lift traffic in the morning peak, by ISO 8100-32: from a building to the number, size and speed of its lifts.

pub(crate) mod building;
pub(crate) mod duty;
pub(crate) mod round_trip;

use crate::prelude::*;
use crate::structure::car;
use building::Service;
use round_trip::{Accelerating, FILLED, PASSENGERS, Run, Trip};

const SPEEDS_M_PER_S: [f64; 9] = [1.0, 1.6, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0];
/// The persons of the usual cars, from 450 to 2000 kg.
const CARS: [f64; 7] = [6.0, 8.0, 10.0, 13.0, 17.0, 21.0, 26.0];
/// Beyond these, ISO 8100-32 calls for a simulation.
const MOST_FLOORS: f64 = 18.0;
const MOST_LIFTS: f64 = 8.0;

pub(crate) static SET: RuleSet = RuleSet { id: "traffic", name: tr!("ISO 8100-32, traffic"), source: &ISO8100 };

pub(crate) static INPUTS: &[&Input] = &[&LIFTS];

pub(crate) static LIFTS: Input = Nature::Size
    .count("traffic.lifts", "L")
    .named(tr!("Number of lifts", context = "in a building"))
    .from(&ISO8100)
    .within(1.0, 100.0)
    .main();

static TRAVEL_TIME: Term =
    Term::time("traffic.travel_time", "t_n").named(tr!("Time for the whole travel at the rated speed")).from(&ISO8100);
static LIFTS_NEEDED: Term = Term::number("traffic.lifts_required", "L_min")
    .named(tr!("Lifts needed, for the interval and for the capacity"))
    .from(&ISO8100);
pub(crate) static INTERVAL: Term = Term::time("traffic.interval", "I").named(tr!("Interval")).from(&ISO8100);
pub(crate) static CAPACITY: Term =
    Term::number("traffic.capacity", "C").named(tr!("Persons carried in five minutes")).from(&ISO8100);

static INTERVAL_CHECK: Rule = Rule::check("traffic.interval")
    .named(tr!("Interval between the lifts"))
    .of(&SET)
    .advice(tr!("Use more or faster lifts."))
    .leads_to(&["traffic.lifts", "lift.speed"]);
static CAPACITY_CHECK: Rule = Rule::check("traffic.capacity")
    .named(tr!("Persons carried in five minutes"))
    .of(&SET)
    .advice(tr!("Use more or larger lifts."))
    .leads_to(&["traffic.lifts", "persons"]);
static ROOM_CHECK: Rule = Rule::check("traffic.passengers")
    .named(tr!("The car holds the passengers of a trip"))
    .of(&SET)
    .advice(tr!("Use a larger car, or fewer passengers on a trip."))
    .leads_to(&["persons", "traffic.passengers"]);

pub(crate) static SECTION: Section =
    Section { id: "traffic", title: tr!("Traffic in the morning peak"), inputs: &[INPUTS, round_trip::INPUTS] };

/// The floors that the lifts serve, above the entrance.
#[derive(Clone, Copy)]
pub(crate) struct Floors {
    pub count: Expr,
    pub height: Expr,
}

/// What the traffic asks of each lift.
pub(crate) struct Duty {
    pub persons: Expr,
    pub speed: Expr,
}

/// `persons` is the size of the car, where its rated load has settled that.
pub(crate) fn design(sheet: &mut Worksheet, floors: Floors, persons: Option<Expr>, accelerating: Accelerating) -> Duty {
    let service = building::service(sheet, floors.count);
    let sheet = &mut *sheet.within(&SECTION);
    let speed = speed(sheet, floors, service);
    let run = Run::of(sheet, floors.count, floors.height, speed, accelerating);
    let persons = persons.unwrap_or_else(|| {
        let smallest = |sheet: &mut Worksheet| smallest_car(sheet, &run, service);
        let whole = |sheet: &mut Worksheet| {
            let persons = Expr::of(smallest(sheet), Kind::Count);
            run.trip(sheet, persons);
        };
        let smallest = sheet.unswayed_by(round_trip::OF_THE_DOOR, &whole, &smallest);
        sheet.next_size(&car::PERSONS, smallest)
    });
    let trip = run.trip(sheet, persons);
    sheet.check_fit(&ROOM_CHECK, trip.passengers.at_most(persons));
    let needed = sheet.size(&LIFTS_NEEDED, lifts_needed(&trip, service));
    let lifts = sheet.pinnable(&LIFTS, needed.ceil());
    let interval = sheet.step(&INTERVAL, trip.time / lifts);
    sheet.check(&INTERVAL_CHECK, interval.at_most(service.interval));
    let capacity = sheet.capacity(&CAPACITY, five_minutes() * trip.passengers * lifts / trip.time);
    sheet.check(&CAPACITY_CHECK, capacity.at_least(service.capacity));
    if floors.count.is_above(MOST_FLOORS) || lifts.is_above(MOST_LIFTS) {
        sheet.note(
            NoteKind::Warning,
            tr!("Beyond 18 floors or 8 lifts these formulas give only a first estimate. \
            The traffic calls for a simulation, and perhaps for zones."),
        );
    }
    sheet.assume(tr!(
        "In the morning peak everyone enters at one floor, the floors above are equally peopled, and the \
            lifts work as one group."
    ));
    sheet.principal_part(
        tr!("Lifts", context = "a group of them"),
        message!("{0} × {1} persons, at {2}", lifts, persons, speed),
    );
    if let Some(shares) = values(trip.shares) {
        let caption = tr!("Where the time of a round trip goes");
        sheet.figure("traffic.drawing", caption, move |locale| figures::traffic::round_trip(shares, locale));
    }
    Duty { persons, speed }
}

fn five_minutes() -> Expr {
    quantity(300.0, &SECOND)
}

/// The least usual speed that covers the travel in the time that this kind of building allows.
fn speed(sheet: &mut Worksheet, floors: Floors, service: Service) -> Expr {
    let travel = floors.count * floors.height;
    let usual = from_least(SPEEDS_M_PER_S.to_vec(), travel / service.travel_time).map(|speeds| speeds[0]);
    sheet.use_defaults(&[("lift.speed", None)]);
    let speed = sheet.next_size(&car::SPEED, usual);
    let time = sheet.step(&TRAVEL_TIME, travel / speed);
    if (time - service.travel_time).is_above(1e-9) {
        let slow = message!(
            "The whole travel takes {0}. In this kind of building, more than {1} is felt to be slow.",
            time,
            Argument::Quantity(service.travel_time.value(), Kind::Time)
        );
        sheet.note(NoteKind::Warning, slow);
    }
    speed
}

fn lifts_needed(trip: &Trip, service: Service) -> Expr {
    (trip.time / service.interval).max(service.capacity * trip.time / (five_minutes() * trip.passengers))
}

/// The smallest car with which the fewest lifts will do, or as many as were entered.
fn smallest_car(sheet: &mut Worksheet, run: &Run, service: Service) -> Result<f64, Gap> {
    if let Some(passengers) = sheet.pin(&PASSENGERS) {
        return from_least(CARS.to_vec(), passengers / FILLED).map(|cars| cars[0]);
    }
    let mut options = Vec::new();
    for persons in CARS {
        let mut lifts = Err(Gap::Undefined);
        sheet.trial(&mut |sheet| lifts = lifts_needed(&run.trip(sheet, number(persons)), service).ceil().known());
        options.push((persons, lifts?));
    }
    let fewest = options.iter().map(|(_, lifts)| *lifts).fold(f64::MAX, f64::min);
    let available = sheet.pin(&LIFTS).map_or(Ok(fewest), Expr::known)?.max(fewest);
    options.into_iter().find(|(_, lifts)| *lifts <= available).map(|(persons, _)| persons).ok_or(Gap::Undefined)
}
