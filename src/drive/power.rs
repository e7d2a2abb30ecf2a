//! Follows the load path from the rope to the motor: power, motor, ratio and brake.

use super::braking::{self, Backwards, Losses};
use super::gearbox::{self, Mesh, Ratios};
use super::gearing::Gearing;
use super::hoisting::{self, Hoisting, Masses};
use super::loading::{self, Loading};
use super::motor::{self, Motion, Motor, Poles, Supply};

use crate::elements::chain;
use crate::elements::worm_gear::{self, Worm};
use crate::prelude::*;
use crate::rope::reeving::{self, Reeving};
use crate::rope::rope_drive::RopeDrive;
use crate::rope::wire_rope::DRUM_EFFICIENCY;

/// However much a gearbox is said to lose when the load drives it, the brake is sized on no less.
const LEAST_CREDITED_BACKWARDS: f64 = 0.5;

pub static INPUTS: &[&Input] = &[&GEAR_EFFICIENCY, &GEARS_BACKWARDS, &EFFICIENCY];

static GEAR_EFFICIENCY: Input = Nature::Property(&["gearbox.ratio", "gearbox.teeth"])
    .number("gearbox.efficiency", "η_G")
    .named(tr!("Gearbox efficiency"))
    .from(&RUDENKO)
    .within(0.05, 1.0)
    .safer(Safer::Lower);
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
    .within(0.05, 1.0)
    .safer(Safer::Lower)
    .help(tr!("From the motor to the load, reeving included."));

static POWER: Term = Term::power("motor.power_required", "P").named(tr!("Power needed")).from(&RUDENKO);
static SPEED_REQUIRED: Term = Term::rotation("drum.speed_required", "n_r")
    .named(tr!("Speed needed of the drum or driving sheave"))
    .from(&MECHANICS);

static WORM_CHECK: Rule = Rule::check("drive.efficiency")
    .named(tr!("The whole drive is no more efficient than its worm"))
    .of(&PHYSICS)
    .advice(tr!("Put the overall efficiency back to automatic, or enter the gearbox's own."))
    .leads_to(&["drive.efficiency", "gearbox.efficiency"]);

static OVER_THE_STAGES: Text = tr!("The whole drive cannot be more efficient than the stages that you entered: the \
                                    gearbox and the reeving.");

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
    refuse_more_than_the_stages(sheet, &machine.ropes.reeving);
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
}

fn transmit(
    sheet: &mut Worksheet,
    machine: &Hoisting,
    masses: &Masses,
    motor: &Motor,
    winder_speed: Expr,
) -> Transmission {
    let ratios = gearbox::ratios(sheet, machine, motor.speed, winder_speed);
    let loading = machine.sizes_parts.then(|| {
        let efficiency = machine.ropes.efficiency();
        loading::work(sheet, motor, power(masses.held, ratios.fastest, efficiency))
    });
    let worm = match (&ratios.mesh, loading) {
        (Mesh::Worm(teeth), Some(loading)) => Some(loading.worm(sheet, *teeth, motor)),
        _ => None,
    };
    Transmission { ratios, loading, worm }
}

fn refuse_more_than_the_stages(sheet: &mut Worksheet, reeving: &Reeving) {
    let of_gears = entered(sheet, &GEAR_EFFICIENCY);
    let of_reeving = sheet.is_entered(&reeving::EFFICIENCY).then_some(reeving.efficiency);
    let stages = [of_gears, of_reeving].into_iter().flatten().reduce(|product, stage| product * stage);
    // The margin is for an overall figure that was rounded.
    if sheet.pin(&EFFICIENCY).zip(stages).is_some_and(|(whole, stages)| (whole / stages).is_above(1.01)) {
        sheet.refuse(&EFFICIENCY, &OVER_THE_STAGES);
    }
}

/// Whether a gearbox's efficiency was entered.
pub(crate) fn is_of_gears(sheet: &Worksheet) -> bool {
    sheet.is_entered(&GEAR_EFFICIENCY) || sheet.is_entered(&GEARS_BACKWARDS)
}

/// None while it is automatic.
fn gears_backwards(sheet: &mut Worksheet, forwards: Expr) -> Option<Expr> {
    if !sheet.is_recording() {
        return sheet.pin(&GEARS_BACKWARDS);
    }
    sheet.suggest(&GEARS_BACKWARDS, (2.0 - 1.0 / forwards).max(0.0));
    if (sheet.pin(&GEARS_BACKWARDS)? - forwards).is_above(0.01) {
        sheet.refuse(&GEARS_BACKWARDS, &BETTER_BACKWARDS);
    }
    Some(sheet.input(&GEARS_BACKWARDS))
}

/// Only the motor's own checks decide its size, so the other parts are worked aside.
fn run(sheet: &mut Worksheet, machine: &Hoisting, masses: &Masses, motor: Motor, winder_speed: Expr) -> Drive {
    let RopeDrive { hoist, reeving, .. } = machine.ropes;
    sheet.for_the_reader(|sheet| {
        motor.describe(sheet);
    });
    let Transmission { ratios, loading, worm } =
        sheet.aside(|sheet| transmit(sheet, machine, masses, &motor, winder_speed));
    let sheet = &mut *sheet.within(&SECTION);
    let of_gears = worm.map(|worm| worm.efficiency).or(ratios.stage_efficiency);
    let gear_efficiency = of_gears.map(|automatic| sheet.pinnable(&GEAR_EFFICIENCY, automatic));
    let overall = |of_ropes: Expr, of_gears: Option<Expr>| {
        let stages = [of_gears, machine.has_chain.then(|| number(chain::EFFICIENCY))];
        stages.into_iter().flatten().fold(of_ropes, |product, stage| product * stage)
    };
    let efficiency = sheet.pinnable(&EFFICIENCY, overall(machine.ropes.efficiency(), gear_efficiency));
    if let Some(worm) = worm.filter(|_| sheet.is_entered(&EFFICIENCY) && !sheet.is_entered(&GEAR_EFFICIENCY)) {
        sheet.aside(|sheet| sheet.check(&WORM_CHECK, efficiency.at_most(worm.efficiency)));
    }
    let needed = sheet.need(&POWER, power(masses.unbalanced, hoist.speed, efficiency));
    let running = motor.check_power(sheet, needed * ratios.fastest / hoist.speed);
    sheet.unless_failed(|sheet| {
        // The brake and the start see the true ratio, so they take the speed that is reached.
        let motion = Motion { mass: masses.moving, speed: ratios.reached, efficiency };
        let usual_of_ropes = reeving.usual_efficiency * DRUM_EFFICIENCY;
        let usual_of_gears = worm.map(|worm| worm.best_efficiency).or(ratios.stage_efficiency);
        let backwards = gear_efficiency.zip(usual_of_gears).and_then(|(forwards, usual)| {
            let typed = gears_backwards(sheet, forwards)?;
            // A self-locking worm never replaces the brake.
            let credited = typed.max(2.0 - 1.0 / usual).max(LEAST_CREDITED_BACKWARDS);
            let entered = typed * (2.0 - forwards / efficiency).min(1.0);
            Some(Backwards { entered, for_the_brake: overall(usual_of_ropes, Some(credited)) })
        });
        let losses = Losses { usual: overall(usual_of_ropes, usual_of_gears), backwards };
        let braked = sheet.aside(|sheet| braking::design_with(sheet, machine, &motor, masses, motion, losses));
        motor.check_start(sheet, running, &motion, braked.inertia);
    });
    Drive { motor, ratios, gear_efficiency, loading, worm }
}
