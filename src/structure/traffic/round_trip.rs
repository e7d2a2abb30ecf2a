//! One lift's round trip in the morning peak: it fills at the entrance, and empties on its way up.

use crate::prelude::*;

/// The share of its rated persons that a car takes on a trip.
pub(super) const FILLED: f64 = 0.8;
/// The smallest car, in persons, that is wide enough for a door of 1100 mm.
const WIDE_CAR: f64 = 10.0;
/// The standard's round trip stands while it is short by no more than this share. Our own figure.
const TOLERATED: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Door {
    Side900,
    Side1100,
    Centre1100,
    Centre1200,
}

impl Options for Door {
    const ALL: &[Door] = Door::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Door::Side900 => Choice { id: "side-900", label: tr!("Side opening, 900 mm") },
            Door::Side1100 => Choice { id: "side-1100", label: tr!("Side opening, 1100 mm") },
            Door::Centre1100 => Choice { id: "centre-1100", label: tr!("Centre opening, 1100 mm") },
            Door::Centre1200 => Choice { id: "centre-1200", label: tr!("Centre opening, 1200 mm") },
        }
    }
}

pub(crate) static INPUTS: &[&Input] = &[&PASSENGERS, &DOOR, &DOOR_TIME, &START_DELAY, &CLOSING_DELAY, &TRANSFER, &JERK];

pub(super) static PASSENGERS: Input =
    Nature::Job.number("traffic.passengers", "p").named(tr!("Passengers on a trip")).from(&ISO8100).within(1.0, 200.0);
/// Their automatic values follow from the car's size.
pub(super) static OF_THE_DOOR: &[&Input] = &[&DOOR, &DOOR_TIME, &TRANSFER];

static DOOR: Input = Nature::Size.one_of("traffic.door", Door::choices).named(tr!("Door")).from(&ISO8100).brief();
static DOOR_TIME: Input = Nature::Requirement(Safer::Higher)
    .time("traffic.door_time", "t_d")
    .named(tr!("Time for the doors to open and close"))
    .from(&ISO8100)
    .within(1.0, 30.0);
static START_DELAY: Input = Nature::Requirement(Safer::Higher)
    .time("traffic.start_delay", "t_a")
    .named(tr!("Delay before the car starts"))
    .from(&ISO8100)
    .within(0.0, 10.0)
    .default("0.6 s");
static CLOSING_DELAY: Input = Nature::Requirement(Safer::Higher)
    .time("traffic.closing_delay", "t_c")
    .named(tr!("Delay before the doors close"))
    .from(&ISO8100)
    .within(0.0, 20.0)
    .default("2 s");
static TRANSFER: Input = Nature::Requirement(Safer::Higher)
    .time("traffic.transfer_time", "t_p")
    .named(tr!("Time for one person to enter or leave"))
    .from(&ISO8100)
    .within(0.3, 10.0);
static JERK: Input = Nature::Requirement(Safer::Lower)
    .number("lift.jerk", "j")
    .named(tr!("Jerk, in m/s³"))
    .from(&ISO8100)
    .within(0.1, 10.0);

pub(crate) static ACCELERATION: Term =
    Term::acceleration("traffic.acceleration", "a").named(tr!("Acceleration that is reached")).from(&MECHANICS);
static FLIGHT: Term = Term::time("traffic.flight_time", "t_f").named(tr!("Flight over one floor")).from(&MECHANICS);
static PASSING: Term =
    Term::time("traffic.floor_time", "t_v").named(tr!("Time to pass a floor at the rated speed")).from(&ISO8100);
static STOPPING: Term = Term::time("traffic.stop_time", "t_s").named(tr!("Time that a stop costs")).from(&ISO8100);
static STOPS: Term = Term::number("traffic.stops", "S").named(tr!("Probable number of stops")).from(&ISO8100);
static UNREACHED: Term = Term::number("traffic.floors_unreached", "Σ")
    .named(tr!("Floors that are probably not reached"))
    .from(&ISO8100)
    .remark(tr!("The sum of (i/N)^p, for i from 1 to N − 1."));
static HIGHEST: Term = Term::number("traffic.highest_floor", "H_r").named(tr!("Probable highest floor")).from(&ISO8100);
static LOST: Term = Term::time("traffic.time_lost", "t_x")
    .named(tr!("Time lost short of the rated speed"))
    .from(&MECHANICS)
    .remark(tr!("The car needs several floors to reach its speed. This sums what each probable flight loses by that."));
pub(crate) static ROUND_TRIP: Term = Term::time("traffic.round_trip", "T").named(tr!("Round trip")).from(&ISO8100);

/// Gives a lift's acceleration from its speed and from what is usual at that speed.
pub(crate) type Accelerating<'a> = &'a dyn Fn(&mut Worksheet, Expr, Expr) -> Expr;

/// What does not depend on the size of the car.
#[derive(Clone, Copy)]
pub(super) struct Run {
    floors: Expr,
    flight: Expr,
    passing: Expr,
    /// The floor height, speed, acceleration and jerk.
    motion: [Expr; 4],
}

pub(super) struct Trip {
    pub passengers: Expr,
    pub time: Expr,
    /// Travelling, stopping, and passengers entering and leaving.
    pub shares: [Expr; 3],
}

impl Run {
    pub fn of(sheet: &mut Worksheet, floors: Expr, height: Expr, speed: Expr, accelerating: Accelerating) -> Run {
        let usual = tables::LIFT_MOTION.last_reached("from_speed_m_s", &M_PER_S, speed);
        let asked = accelerating(sheet, speed, usual.read("acceleration_m_s2", &M_PER_S2));
        let jerk = sheet.pinnable(&JERK, usual.read("jerk_m_s3", &ONE)).with_unit(&M_PER_S3);
        let acceleration = sheet.step(&ACCELERATION, asked.min((speed * jerk).sqrt()));
        let flight = sheet.step(&FLIGHT, flight_time(height, speed, acceleration, jerk));
        let passing = sheet.step(&PASSING, height / speed);
        Run { floors, flight, passing, motion: [height, speed, acceleration, jerk] }
    }

    /// The standard has every floor after a flight's first passed at the rated speed. This is what that leaves out.
    fn time_lost(&self, passengers: Expr) -> Option<f64> {
        let [floors, passengers, flight, passing] = values([self.floors, passengers, self.flight, self.passing])?;
        let [height, speed, acceleration, jerk] = self.motion;
        let none_for = |some: f64| libm::pow((1.0 - some / floors).max(0.0), passengers);
        let lost_over = |length: f64| {
            let from_the_entrance = none_for(length - 1.0) - none_for(length);
            let between_stops = (floors - length) * (from_the_entrance - none_for(length) + none_for(length + 1.0));
            let back_down = none_for(floors - length) - none_for(floors - length + 1.0);
            let time = flight_time(length * height, speed, acceleration, jerk).value()?;
            Some((from_the_entrance + between_stops + back_down) * (time - flight - (length - 1.0) * passing))
        };
        (2..=floors as u32).map(|length| lost_over(f64::from(length))).sum()
    }

    pub fn trip(&self, sheet: &mut Worksheet, persons: Expr) -> Trip {
        let passengers = sheet.pinnable(&PASSENGERS, FILLED * persons);
        let passengers_at_least_one = if passengers.is_above(1.0) { passengers } else { passengers.max(1.0) };
        let door = sheet.option_or(&DOOR, Door::ALL[usual_door(persons)]);
        let door = tables::DOOR_TIMES.named(door.choice().id);
        let doors = sheet.pinnable(&DOOR_TIME, door.read("open_and_close_s", &SECOND));
        let transfer = sheet.pinnable(&TRANSFER, door.read("transfer_s", &SECOND));
        let (start, closing) = (sheet.input(&START_DELAY), sheet.input(&CLOSING_DELAY));
        let stopping = sheet.step(&STOPPING, self.flight + start + doors + closing - self.passing);
        let stops = sheet.step(&STOPS, self.floors * (1.0 - (1.0 - 1.0 / self.floors).pow(passengers_at_least_one)));
        let unreached = sheet.step(&UNREACHED, floors_unreached(self.floors, passengers_at_least_one));
        let highest = sheet.step(&HIGHEST, self.floors - unreached);
        let mut shares = [2.0 * highest * self.passing, (stops + 1.0) * stopping, 2.0 * passengers * transfer];
        let lost = self.time_lost(passengers_at_least_one).map(|lost| quantity(lost, &SECOND));
        if let Some(lost) = lost.filter(|lost| (*lost / (shares[0] + shares[1] + shares[2])).is_above(TOLERATED)) {
            shares[0] = shares[0] + sheet.step(&LOST, lost);
        }
        Trip { passengers, time: sheet.step(&ROUND_TRIP, shares[0] + shares[1] + shares[2]), shares }
    }
}

/// Its place among the options.
fn usual_door(persons: Expr) -> usize {
    if persons.is_above(WIDE_CAR - 0.5) { Door::Centre1100 } else { Door::Side900 }.position()
}

/// From rest to rest. A short flight does not reach the speed, and a shorter one not even the acceleration.
fn flight_time(distance: Expr, speed: Expr, acceleration: Expr, jerk: Expr) -> Expr {
    let (d, v, a, j) = (distance, speed, acceleration, jerk);
    (v.squared() / a + v * a / j - d).then(|short_of_speed| {
        if short_of_speed <= 0.0 {
            d / v + v / a + a / j
        } else if (2.0 * a.pow(3.0) / j.squared() - d).is_above(0.0) {
            (32.0 * d / j).cbrt()
        } else {
            a / j * (1.0 + (1.0 + 4.0 * d * j.squared() / a.pow(3.0)).sqrt())
        }
    })
}

fn floors_unreached(floors: Expr, passengers: Expr) -> Expr {
    floors.then(|floors| {
        passengers.then(|passengers| {
            let terms = (1..floors as u32).map(|floor| libm::pow(f64::from(floor) / floors, passengers));
            number(terms.fold(0.0, |sum, term| sum + term))
        })
    })
}
