//! A lift's machine, buffers and well, once its ropes are chosen.

use super::standards;
use crate::drive::braked::Braked;
use crate::drive::gearing::{self, Gearing};
use crate::drive::hoisting::Hoisting;
use crate::drive::{bought, motor, power, train};
use crate::elements::shaft_forces::Carried;
use crate::prelude::*;
use crate::rope::hoist::Hoist;
use crate::rope::rope_drive::RopeDrive;
use crate::rope::winding::grip::{self, Grip};
use crate::rope::winding::traction_sheave::{self, Groove};
use crate::rope::winding::winder::{self, WinderLoad};
use crate::rope::winding::{drum, sheave};
use crate::rope::{basis, order};
use crate::rules::en81_traction::{self, Traction};
use crate::rules::{en81, indonesia_governor};
use crate::structure::{buffer, car, well};

/// In m/s, by EN 81-20. Unverified.
const FASTEST_FOR_A_CHAIN: f64 = 3.0;

static CABLE_EXCESS: Term = Term::mass("traction.cable_excess", "m_x")
    .named(tr!("Travelling cable that counts as load"))
    .from(&MECHANICS)
    .remark(tr!("By so much the loaded car is further out of balance at the top than at the bottom."));

/// What is settled with the ropes, for a design and an installed lift alike.
pub(super) struct Lift {
    pub ropes: RopeDrive,
    pub counterweight: Option<Expr>,
    pub groove: Option<Groove>,
    pub en81: bool,
    pub indonesian: bool,
}

/// What the well must know of the machine.
pub(super) struct Machine {
    /// The greater of the speed asked and the speed reached.
    pub speed: Expr,
    /// The share of the ropes' weight that a chain balances.
    compensation: Option<Expr>,
    pub under_car: buffer::Room,
    pub under_counterweight: Option<buffer::Room>,
}

/// `cable` is the travelling cable that hangs on the car at the top.
pub(super) fn design_machine(sheet: &mut Worksheet, lift: &Lift, cable: Option<Expr>) -> Machine {
    let (ropes, counterweight) = (&lift.ropes, lift.counterweight);
    let (winding_diameter, winder) = winder(sheet, lift);
    let sheet = &mut *sheet.within(&traction_sheave::SECTION);
    let wrap = lift.groove.map(|_| traction_sheave::wrap(sheet, &ropes.reeving));
    let grip = lift.groove.as_ref().zip(counterweight).zip(wrap);
    let grip = grip.map(|((groove, counterweight), wrap)| Grip { drive: ropes, groove, counterweight, wrap });
    let traction = grip.filter(|_| lift.en81).map(|Grip { groove, counterweight, .. }| Traction {
        drive: ropes,
        groove,
        counterweight,
        rope_mass: en81::named_rope_mass(sheet),
        compensation: number(0.0),
    });
    let gearing = sheet.within(&gearing::SECTION).option(&gearing::TYPE);
    let bare = Hoisting {
        counterweight,
        is_lift: true,
        sizes_parts: gearing == Gearing::Worm,
        ..Hoisting::of(ropes, winding_diameter, gearing)
    };
    let compensation = lift.groove.map(|_| compensate(sheet, &bare, grip.as_ref(), traction.as_ref()));
    let driven = &cable.zip(compensation).map_or(*ropes, |(cable, share)| with_cable(sheet, ropes, cable, share));
    if let Some((grip, compensation)) = grip.zip(compensation) {
        Grip { drive: driven, ..grip }.check(sheet, compensation);
    }
    let traction =
        traction.zip(compensation).map(|(traction, compensation)| Traction { drive: driven, compensation, ..traction });
    if let Some(traction) = traction {
        traction.check_at_rest(sheet);
        traction.limit_the_start(sheet);
    }
    let on_standards = basis::on_standards(sheet);
    let stopping = |sheet: &mut Worksheet, braked: &Braked| {
        en81::check_brake_sets(sheet, braked);
        let unbalanced = (ropes.hoist.load + ropes.hoist.carrier).minus(counterweight);
        match traction {
            Some(traction) if on_standards => {
                let hardest = en81::check_hardest_stop(sheet, braked, unbalanced);
                traction.check_braking_as_stated(sheet, &hardest);
            }
            Some(traction) => traction.check_braking(sheet, braked),
            None => en81::check_stop(sheet, braked, unbalanced),
        }
    };

    let is_bought_whole = on_standards && lift.groove.is_some() && standards::brings_its_shaft(sheet, gearing);
    let machine = Hoisting {
        counterweight,
        compensation,
        is_lift: true,
        sizes_parts: !is_bought_whole,
        stopping_rules: lift.en81.then_some(&stopping),
        ..Hoisting::of(driven, winding_diameter, gearing)
    };
    let drive = power::design(sheet, &machine);
    if let Some(traction) = traction {
        traction.check_start(sheet, drive.ratios.reached);
    }
    let speed = drive.ratios.fastest;
    if on_standards {
        bought::order(sheet, &machine, &drive, winder.carried.vertical);
    }
    let side_by_side = traction_sheave::for_each_pass(sheet, &ropes.reeving, ropes.rope.count);
    sheave::design(sheet, ropes, Some(side_by_side), speed);
    let room = if lift.groove.is_some() { ropes.winder } else { drum::bore(sheet, ropes) };
    train::design(sheet, &drive, &winder, room);

    let buffer_rules = |sheet: &mut Worksheet, buffer: &buffer::Buffer| {
        if lift.en81 {
            en81::check_buffer(sheet, buffer, speed);
        }
    };
    let under_car =
        buffer::design(sheet, &buffer::OF_CAR, ropes.hoist.carrier + ropes.hoist.load, speed, &buffer_rules);
    let under_counterweight =
        counterweight.map(|mass| buffer::design(sheet, &buffer::OF_COUNTERWEIGHT, mass, speed, &buffer_rules));
    Machine { speed, compensation, under_car, under_counterweight }
}

pub(super) fn design_well(
    sheet: &mut Worksheet,
    lift: &Lift,
    cabin: &car::Cabin,
    machine: &Machine,
    is_for_goods: bool,
) -> car::Car {
    let RopeDrive { hoist, rope, reeving, .. } = &lift.ropes;
    // A share that cannot be read must still reach the car's mass.
    let chain = machine.compensation.filter(|share| share.value() != Some(0.0));
    let in_the_well = well::Lift {
        hoist,
        cabin,
        fastest: machine.speed,
        is_traction: lift.groove.is_some(),
        is_for_goods,
        compensation: chain.map(|share| share * rope.count * reeving.ratio * rope.mass * hoist.height),
        under_car: &machine.under_car,
        counterweight: lift.counterweight.zip(machine.under_counterweight.as_ref()),
        trip_limit: lift.indonesian.then(|| indonesia_governor::greatest_trip(hoist.speed)),
    };
    let well = well::design(sheet, &in_the_well);
    if lift.indonesian {
        indonesia_governor::check(sheet, well.trip_speed, hoist.speed);
    }
    well.car
}

/// Gives the winding diameter, and the drum or traction sheave as a load on its shaft.
fn winder(sheet: &mut Worksheet, lift: &Lift) -> (Expr, WinderLoad) {
    let ropes = &lift.ropes;
    let other_pull = lift.counterweight.map(|mass| mass.weight() / ropes.reeving.ratio);
    let Some(groove) = &lift.groove else {
        let usual_extra_rope = order::usual_extra_of_a_lift(ropes);
        let drum = drum::design(sheet, ropes, &drum::Use { may_be_layered: false, other_pull, usual_extra_rope });
        return (drum.winding_diameter, drum.on_its_shaft(ropes, other_pull));
    };
    let (width, mass) = traction_sheave::design(sheet, ropes, groove);
    // The ropes' weight is in the pull. A compensation chain may add as much again on the other side.
    let pulls = (ropes.rope.count * ropes.rope.pull).plus(other_pull);
    let [pulls, hanging] =
        [pulls, ropes.hanging_mass()].map(|once| traction_sheave::for_each_pass(sheet, &ropes.reeving, once));
    let vertical = pulls + (mass + hanging).weight();
    let carried = Carried { name: tr!("traction sheave"), width, vertical, horizontal: quantity(0.0, &N) };
    (ropes.winder, WinderLoad { section: &winder::TRACTION_SHAFT, carried, travelling: None })
}

/// A motor that was entered cannot grow, so it may need more compensation than the grip's `least`.
fn compensation_for_the_motor(sheet: &mut Worksheet, machine: &Hoisting, least: f64) -> f64 {
    let runs = |share: &f64| {
        let mut run = |sheet: &mut Worksheet| {
            _ = power::design(sheet, &Hoisting { compensation: Some(number(*share)), ..*machine })
        };
        sheet.trial(&mut run).passes()
    };
    grip::COMPENSATIONS.into_iter().filter(|share| *share >= least).find(runs).unwrap_or(least)
}

fn compensate(sheet: &mut Worksheet, machine: &Hoisting, grip: Option<&Grip>, traction: Option<&Traction>) -> Expr {
    let needed = match (traction, grip) {
        (Some(traction), _) => traction.compensation_needed(sheet),
        (None, Some(grip)) => Ok(grip::least_compensation(sheet, &|sheet, share| grip.check(sheet, share))),
        (None, None) => Ok(0.0),
    };
    let (ropes, has_motor) = (machine.ropes, sheet.is_entered(&motor::POWER));
    let needed = needed.map(|least| if has_motor { compensation_for_the_motor(sheet, machine, least) } else { least });
    let sheet = &mut *sheet.within(&en81_traction::COMPENSATION_SECTION);
    let share = sheet.next_size(&en81_traction::COMPENSATION, needed);
    if share.is_above(0.0) {
        let per_metre = Argument::Quantity(
            (share * ropes.rope.count * ropes.reeving.ratio * ropes.rope.mass).value(),
            Kind::MassPerLength,
        );
        let chain = message!("A compensation chain or rope of {0}, from car to counterweight.", per_metre);
        sheet.note(NoteKind::RequiredPart, chain);
        if ropes.hoist.speed.is_above(FASTEST_FOR_A_CHAIN) {
            sheet.note(NoteKind::RequiredPart, tr!("At this speed the compensation is of tensioned ropes, not a chain. Above 3.5 m/s its tension sheave needs an anti-rebound device."));
        }
    }
    share
}

/// The machine is checked with the loaded car at the bottom. Once the ropes are compensated, the cable makes the top
/// the worse end, and the difference counts as load.
fn with_cable(sheet: &mut Worksheet, ropes: &RopeDrive, cable: Expr, compensation: Expr) -> RopeDrive {
    let excess = cable - 2.0 * (1.0 - compensation) * ropes.hanging_on_all_falls();
    if !excess.is_above(0.0) {
        return *ropes;
    }
    let load = ropes.hoist.load + sheet.step(&CABLE_EXCESS, excess);
    RopeDrive { hoist: Hoist { load, ..ropes.hoist }, ..*ropes }
}

pub(super) fn draw(sheet: &mut Worksheet, lift: &Lift, car: &car::Car) {
    let sheet = &mut *sheet.within(&car::SECTION);
    let (ropes, [pit, headroom, machine_room]) = (&lift.ropes, car.well);
    let sizes =
        [ropes.hoist.height, pit, headroom, machine_room, ropes.reeving.ratio, ropes.hoist.load, ropes.hoist.carrier];
    let Some([travel, pit, headroom, machine_room, ratio, load, car]) = values(sizes) else { return };
    let (counterweight, is_traction) = (lift.counterweight.and_then(Expr::value), lift.groove.is_some());
    let drawing = figures::lift::Lift {
        travel,
        pit,
        headroom,
        machine_room,
        ratio: ratio as usize,
        load,
        car,
        counterweight,
        is_traction,
    };
    sheet.figure("lift.drawing", tr!("The lift in its shaft, not to scale"), move |locale| drawing.draw(locale));
}
