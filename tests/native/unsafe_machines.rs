//! Machines that an engineer would not pass, entered in ways that might slip past the checks.

use crate::support::*;
use katrol::calc::{Sheet, Verdict};
use katrol::project::results;

/// From `id=entry` pairs, set apart by commas.
fn entered(wizard: &str, inputs: &str) -> Sheet {
    calculate(wizard, &inputs.split(", ").map(|pair| pair.split_once('=').unwrap()).collect::<Vec<_>>())
}

#[test]
fn these_fail() {
    #[rustfmt::skip]
    let machines = [
        ("lifter", "load=100, basket.mass=300, carrier.mass=60, rope.diameter=8", "carrier.mass"),
        ("crane-rope", "gearbox.efficiency=0.5, brake.torque=56", "brake.torque"),
        ("crane-rope", "reeving.efficiency=0.5, brake.torque=56", "brake.torque"),
        ("crane-rope", "drive.efficiency=0.45, brake.torque=56", "brake.torque"),
        ("lifter", "gearbox.efficiency=0.5, brake.torque=1.4", "brake.torque"),
        ("elevator", "brake.torque=120, drive.flywheel=0", "traction.braking_down"),
        ("elevator", "lift.acceleration=3", "traction.braking_down"),
        ("elevator", "lift.height=100, rope.own_weight=false, rope.compensation=0, carrier.mass=1200, brake.torque=41", "brake.torque"),
        ("elevator", "drive=drum, lift.speed=0.5, brake.torque=2000, brake.type=built-in, drive.flywheel=0", "en81.deceleration"),
        ("elevator", "drive=drum, lift.speed=0.5, drum_shaft.span=100, drum_shaft.diameter=120", "drum_shaft.span"),
        ("crane-rope", "sheave.pin_span=10", "sheave.pin_span"),
        ("crane-rope", "load=20000, reeving.ratio=4, rope.count=2, sheave.per_pin=4, sheave.pin_span=300, sheave.pin_diameter=80", "sheave.pin_bending"),
    ];
    for (wizard, inputs, check) in machines {
        assert_eq!(verdict_of(&entered(wizard, inputs), check), Verdict::Fail, "{inputs}");
    }
}

#[test]
fn these_are_refused_at_a_field() {
    for (wizard, inputs, field) in [
        ("elevator", "traction.wrap=330, traction.groove=u", "traction.wrap"),
        ("crane-rope", "life.cycles_per_day=1000, life.cycles_per_month=100", "life.cycles_per_month"),
        ("lifter", "gearbox.teeth=10/75; 10/83, gearbox.ratio=30", "gearbox.ratio"),
    ] {
        assert!(entered(wizard, inputs).bad_fields().any(|bad| bad.id.is(field)), "{inputs}");
    }
    assert_eq!(entered("lifter", "gearbox.teeth=10/75; 10/83, gearbox.ratio=62.3").bad_fields().count(), 0);
}

#[test]
fn these_carry_a_warning() {
    #[rustfmt::skip]
    let machines = [
        ("elevator", "brake.torque=120", "If the machine has none"),
        ("elevator", "rules.en81=false", "Switched off"),
        ("elevator", "lift.floors=40, lift.height=10", "not used by this design: Floors served (40)"),
        ("elevator", "rope.diameter=12, rope.breaking_force=95 kN", "much more favourable"),
        ("elevator", "rope.mass_per_length=0.02", "much more favourable"),
        ("elevator", "reeving.simple_bends=0", "less cautious"),
        ("crane-rope", "drive.efficiency=0.5, brake.efficiency=0.5", "less cautious"),
        ("crane-rope", "duty=heavy, iso.group=M1", "heavier M8"),
        ("crane-rope", "iso.km=0.01", "less cautious"),
        ("crane-rope", "reeving.ratio=1, rope.lay=lang", "unlays"),
        ("crane-rope", "lift.speed=40, drive.flywheel=5, motor.start_time=5", "runs on"),
        ("lifter", "mast.yield=1200", "less cautious"),
        ("lifter", "mast.offset=0", "less cautious"),
        ("lifter", "drum.flange_height=0", "less cautious"),
    ];
    for (wizard, inputs, words) in machines {
        let said = |sheet: &Sheet| results::warnings(sheet, ENGLISH).iter().any(|warning| warning.contains(words));
        assert!(said(&entered(wizard, inputs)) && !said(&calculate(wizard, &[])), "{inputs}");
    }
}
