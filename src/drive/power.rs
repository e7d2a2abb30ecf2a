//! Follows the load path from the rope to the motor: power, motor, ratio and brake.

use super::braking::{self, Lowering};
use super::gearbox::{self, Mesh, Ratios};
use super::gearing::Gearing;
use super::hoisting::{self, Hoisting, Masses};
use super::loading::{self, Loading};
use super::losses::{self, Efficiency};
use super::motor::{self, Motion, Motor, Poles, Supply};

use crate::elements::chain;
use crate::elements::worm_gear::{self, Worm};
use crate::prelude::*;

// A named gearbox's efficiency, over Katrol's least and over its best for such a gearbox. Both are our own figures.
const POOREST_GEARBOX: f64 = 0.7;
const FINEST_GEARBOX: f64 = 1.15;

pub static INPUTS: &[&Input] = &[&GEAR_EFFICIENCY, &GEARS_BACKWARDS, &EFFICIENCY];

static GEAR_EFFICIENCY: Input = Nature::Property(&["gearbox.model"])
    .number("gearbox.efficiency", "η_G")
    .named(tr!("Gearbox efficiency"))
    .from(&RUDENKO)
    .within(0.2, 1.0)
    .safer(Safer::Lower)
    .cutting_both_ways();
static GEARS_BACKWARDS: Input = Nature::Derived
    .number("gearbox.efficiency_backwards", "η_Gb")
    .named(tr!("Gearbox efficiency when the load drives"))
    .from(&MECHANICS)
    .within(0.0, 1.0)
    .help(tr!("From the maker's catalogue. Automatic: 2 − 1/η."));
static EFFICIENCY: Input = Nature::Derived
    .number("drive.efficiency", "η_d")
    .named(tr!("Overall efficiency"))
    .from(&RUDENKO)
    .within(0.1, 1.0)
    .safer(Safer::Lower)
    .help(tr!("From the motor to the load, reeving included."));

static POWER: Term = Term::power("motor.power_required", "P").named(tr!("Power needed")).from(&RUDENKO);
static SPEED_REQUIRED: Term = Term::rotation("drum.speed_required", "n_r")
    .named(tr!("Speed needed of the drum or driving sheave"))
    .from(&MECHANICS);

static NO_SUCH_GEARBOX: Text = tr!("No gearbox of this kind and ratio has that efficiency.");
static BETTER_BACKWARDS: Text = tr!("A reducing gear is no more efficient backwards than forwards.");

pub static SECTION: Section = Section { id: "power", title: tr!("Power needed"), inputs: &[INPUTS] };

pub struct Drive {
    pub motor: Motor,
    pub ratios: Ratios,
    pub gear_efficiency: Option<Expr>,
    pub loading: Option<Loading>,
    pub worm: Option<Worm>,
}

pub fn power(unbalanced: Expr, speed: Expr, efficiency: Expr) -> Expr {
    unbalanced.weight() * speed / efficiency
}

pub fn winder_speed(speed: Expr, ratio: Expr, diameter: Expr) -> Expr {
    speed * ratio / (pi() * diameter)
}

pub fn design(sheet: &mut Worksheet, machine: &Hoisting) -> Drive {
    let sheet = &mut *sheet.within(&SECTION);
    let (hoist, masses) = (machine.ropes.hoist, hoisting::masses(sheet, machine));
    let speed =
        sheet.step(&SPEED_REQUIRED, winder_speed(hoist.speed, machine.ropes.reeving.ratio, machine.winding_diameter));
    let sheet = &mut *sheet.within(&motor::SECTION);

    let supply = supply(sheet, machine, &masses, speed);
    let motor = choose_motor(sheet, machine, &masses, &supply, speed);
    run(sheet, machine, &masses, motor, speed)
}

fn supply(sheet: &mut Worksheet, machine: &Hoisting, masses: &Masses, winder_speed: Expr) -> Supply {
    let is_open = !motor::is_speed_entered(sheet);
    match machine.gearing {
        Gearing::None if !machine.has_chain => Supply::ToOrder(winder_speed),
        Gearing::None if is_open => Supply::ToOrder(winder_speed * chain::planned_ratio(sheet)),
        Gearing::Worm if is_open && machine.sizes_parts => {
            let poles = poles_for_a_worm(sheet, machine, masses, winder_speed);
            Supply::catalogue_or(sheet, poles)
        }
        _ => Supply::catalogue(sheet),
    }
}

/// A worm is a single stage, so a slow drum needs a slow motor: this is the fastest that a worm can serve.
fn poles_for_a_worm(sheet: &mut Worksheet, machine: &Hoisting, masses: &Masses, winder_speed: Expr) -> Poles {
    let mut verdict = Verdict::Pass;
    for poles in [Poles::Four, Poles::Six, Poles::Eight] {
        let outcome = sheet.trial(&mut |sheet| {
            let supply = Supply::catalogue_or(sheet, poles);
            let motor = choose_motor(sheet, machine, masses, &supply, winder_speed);
            transmit(sheet, machine, masses, &motor, winder_speed);
        });
        if outcome.passes() {
            return poles;
        }
        verdict = outcome.verdict();
    }
    if verdict == Verdict::Fail && !worm_gear::INPUTS.iter().any(|input| sheet.is_changed(input)) {
        sheet.note(
            NoteKind::Warning,
            tr!("No standard worm gear gives so low a speed with this torque, even with a slow motor. Use spur gears \
                 or a bought gearbox."),
        );
    }
    Poles::Four
}

fn choose_motor(
    sheet: &mut Worksheet,
    machine: &Hoisting,
    masses: &Masses,
    supply: &Supply,
    winder_speed: Expr,
) -> Motor {
    let best_efficiency = sheet.pin(&EFFICIENCY).unwrap_or(machine.ropes.efficiency());
    let least =
        sheet.input(&motor::SERVICE_FACTOR) * power(masses.unbalanced, machine.ropes.hoist.speed, best_efficiency);
    let powers = supply.powers_on_offer(sheet, least);
    let rated = sheet.choose(&motor::POWER, powers, &|sheet, rated| {
        let motor = supply.motor(sheet, rated);
        run(sheet, machine, masses, motor, winder_speed);
    });
    supply.motor(sheet, rated)
}

/// What lies between the motor and the winder, as far as the motor's size depends on it.
struct Transmission {
    ratios: Ratios,
    loading: Option<Loading>,
    worm: Option<Worm>,
    of_gears: Option<Efficiency>,
}

fn transmit(
    sheet: &mut Worksheet,
    machine: &Hoisting,
    masses: &Masses,
    motor: &Motor,
    winder_speed: Expr,
) -> Transmission {
    let (ratios, of_gears) = gearbox::work(sheet, machine, motor.speed, winder_speed);
    let loading = machine.sizes_parts.then(|| {
        let efficiency = machine.ropes.efficiency();
        loading::work(sheet, motor, power(masses.held, ratios.fastest, efficiency))
    });
    let worm = match (&ratios.mesh, loading) {
        (Mesh::Worm(teeth), Some(loading)) => Some(loading.worm(sheet, *teeth, motor)),
        _ => None,
    };
    let of_worm = worm.map(|worm| Efficiency { driving: worm.efficiency, best: worm.best_efficiency });
    Transmission { ratios, loading, worm, of_gears: of_worm.or(of_gears) }
}

/// Whether a gearbox's efficiency was entered.
pub(crate) fn is_of_gears(sheet: &Worksheet) -> bool {
    sheet.is_entered(&GEAR_EFFICIENCY) || sheet.is_entered(&GEARS_BACKWARDS)
}

fn gear_efficiency(sheet: &mut Worksheet, own: Efficiency) -> Expr {
    if sheet.is_entered(&gearbox::MODEL) {
        let most = (FINEST_GEARBOX * own.best).min(losses::BEST_EFFICIENCY);
        sheet.keep_within(&GEAR_EFFICIENCY, POOREST_GEARBOX * own.driving..=most, &NO_SUCH_GEARBOX);
    }
    sheet.pinnable(&GEAR_EFFICIENCY, own.driving)
}

/// The whole drive's efficiency when the load drives it, for a rule against too hard a stop.
fn backwards(sheet: &mut Worksheet, whole: Expr, of_gears: Option<Expr>) -> Expr {
    let by_rule = |forwards: Expr| 2.0 - 1.0 / forwards;
    let typed_over_own = of_gears.and_then(|forwards| {
        let own = by_rule(forwards).max(0.0);
        sheet.suggest(&GEARS_BACKWARDS, own);
        sheet.keep_within(&GEARS_BACKWARDS, ..=forwards + losses::BETTER_BACKWARDS, &BETTER_BACKWARDS);
        optional(sheet, &GEARS_BACKWARDS).filter(|_| own.is_above(0.0)).map(|typed| typed / own)
    });
    typed_over_own.map_or(by_rule(whole), |share| by_rule(whole) * share)
}

/// With the least losses that there can be, and none at the drum. `of_gears` is as the sheet has it.
fn best_efficiency(machine: &Hoisting, own: Option<Efficiency>, of_gears: Option<Expr>) -> Expr {
    let (reeving, best) = (machine.ropes.reeving, number(losses::BEST_EFFICIENCY));
    let of_gears = own.zip(of_gears).map(|(own, of_gears)| greater(own.best, of_gears));
    let stages = [reeving.efficiency_with(best), of_gears, machine.has_chain.then_some(best)];
    stages.into_iter().flatten().reduce(|product, stage| product * stage).unwrap_or(number(1.0))
}

/// Only the motor's own checks decide its size, so the other parts are worked aside.
fn run(sheet: &mut Worksheet, machine: &Hoisting, masses: &Masses, motor: Motor, winder_speed: Expr) -> Drive {
    let speed = machine.ropes.hoist.speed;
    sheet.for_the_reader(|sheet| motor.describe(sheet));
    let Transmission { ratios, loading, worm, of_gears } =
        sheet.aside(|sheet| transmit(sheet, machine, masses, &motor, winder_speed));
    let sheet = &mut *sheet.within(&SECTION);
    let gear_efficiency = of_gears.map(|own| gear_efficiency(sheet, own));
    let stages = [gear_efficiency, machine.has_chain.then(|| number(chain::EFFICIENCY))];
    let overall = stages.into_iter().flatten().fold(machine.ropes.efficiency(), |product, stage| product * stage);
    let efficiency = sheet.pinnable(&EFFICIENCY, overall);
    let needed = sheet.need(&POWER, power(masses.unbalanced, speed, efficiency));
    let running = motor.check_power(sheet, needed * ratios.fastest / speed);
    sheet.unless_failed(|sheet| {
        // The brake and the start see the true ratio, so they take the speed that is reached.
        let motion = Motion { mass: masses.moving, speed: ratios.reached, efficiency };
        let lowering = Lowering {
            least: backwards(sheet, efficiency, gear_efficiency),
            best: best_efficiency(machine, of_gears, gear_efficiency),
        };
        let braked = sheet.aside(|sheet| braking::design(sheet, machine, &motor, masses, motion, lowering));
        motor.check_start(sheet, running, &motion, braked.inertia);
    });
    Drive { motor, ratios, gear_efficiency, loading, worm }
}
