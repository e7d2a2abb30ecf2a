//! Machines that an engineer would not pass, entered in ways that might slip past the checks.

use crate::machine::Machine;
use crate::physics::as_built;
use crate::support::*;
use katrol::calc::{Sheet, Verdict};
use katrol::project::Project;

const INSTALLED_LIFT: &str = "task=ropes, load=630, carrier.mass=750, lift.height=18, lift.speed=1, reeving.ratio=2, \
    rope.diameter=8, rope.count=8, traction.diameter=400, sheave.diameter=400";

/// A sound machine, the entries that spoil it, and the check that must then fail.
#[rustfmt::skip]
const SPOILT: &[(&str, &str, &str, &str)] = &[
    // A low efficiency that is entered must not shrink the brake. At 0.5 it would need about 50 N·m.
    ("crane-rope", "gearbox.efficiency=0.5", "brake.torque=56", "brake.torque"),
    ("crane-rope", "reeving.efficiency=0.5", "brake.torque=56", "brake.torque"),
    ("crane-rope", "drive.efficiency=0.45", "brake.torque=56", "brake.torque"),
    ("lifter", "gearbox.efficiency=0.5", "brake.torque=1.4", "brake.torque"),
    ("lifter", "gearbox.type=worm, worm.friction=0.15", "brake.torque=1.2", "brake.torque"),
    ("elevator", "lift.height=100, rope.own_weight=false, carrier.mass=1200", "rope.compensation=0, brake.torque=41", "brake.torque"),
    // Stopping
    ("crane-rope", "load=16 t, lift.height=20, lift.speed=40", "brake.torque=1250, brake.type=double-block", "brake.distance"),
    ("lifter", "drive.flywheel=0.05, motor.start_time=20", "brake.torque=3.5", "brake.distance"),
    ("elevator", "load=1000, lift.height=10, lift.speed=0.5, drive=drum", "brake.torque=97.7", "en81.brake_one_set"),
    ("elevator", "brake.torque=120", "drive.flywheel=0", "traction.braking_down"),
    ("elevator", "lift.speed=1", "lift.acceleration=3", "traction.starting"),
    ("elevator", "drive=drum, lift.speed=0.5", "brake.torque=2000, brake.type=built-in, drive.flywheel=0", "en81.deceleration"),
    // Physics, with the rule sets switched off
    ("elevator", "load=1000, lift.height=30, rules.en81=false", "counterweight.mass=100", "traction.grip"),
    ("elevator", "load=1000, rules.en81=false", "carrier.mass=100, counterweight.balance=1", "traction.grip"),
    ("elevator", "rules.en81=false, traction.groove_angle=10", "counterweight.mass=250", "traction.grip"),
    ("elevator", "rules.en81=false", "car_buffer.stroke=20", "car_buffer.impact"),
    ("elevator", "rules.en81=false, lift.speed=2.5", "counterweight_buffer.stroke=200", "counterweight_buffer.deceleration"),
    ("crane-rope", "rules.indonesia=false", "drum.spare_turns=0", "drum.spare_turns"),
    ("lifter", "load=250", "drum.spare_turns=0", "drum.spare_turns"),
    // What cannot be built
    ("elevator", "load=1000, lift.height=30, lift.speed=2.5", "well.pit=0.3", "well.pit"),
    ("elevator", "lift.speed=1", "car_buffer.stroke=900", "well.pit"),
    ("elevator", "lift.speed=1", "well.headroom=2", "well.headroom"),
    ("elevator", "lift.speed=1", "counterweight.width=200, counterweight.depth=50", "counterweight.height"),
    ("elevator", "lift.speed=1", "traction_shaft.diameter=450", "traction_shaft.hub"),
    ("elevator", "load=1000, lift.height=20, lift.speed=0.5, drive=drum", "drum_shaft.position_1=1", "drum_shaft.clearance"),
    ("elevator", "drive=drum, lift.speed=0.5, rope.count=3", "drum_shaft.position_1=5000", "drum_shaft.clearance"),
    ("elevator", "shaft_2.span=400", "shaft_2.position_1=200, shaft_2.position_2=205", "shaft_2.clearance"),
    // The wheel's hub has 21 mm between its bearing and the pinion, and its key needs 31 mm.
    ("elevator", "gearbox.type=spur, shaft_2.span=400", "shaft_2.position_1=9, shaft_2.position_2=33, shaft_2.diameter=42", "shaft_2.key_span"),
    ("lifter", "drum_shaft.span=400", "drum_shaft.position_2=401", "drum_shaft.clearance"),
    ("elevator", "drive=drum, lift.speed=0.5", "drum_shaft.span=100, drum_shaft.diameter=120", "drum_shaft.span"),
    ("crane-rope", "load=5 t", "sheave.pin_span=10", "sheave.pin_span"),
    // The pressure is that on a bush of 120 mm. On the 85 mm that there is room for, it is over the limit.
    ("crane-rope", "load=5 t, reeving.ratio=2, sheave.bearings=plain, sheave.pin_diameter=80", "sheave.pin_span=85", "sheave.pin_span"),
    // Each of the two bearings is 29 mm wide.
    ("crane-rope", "load=5 t, sheave.pin_diameter=55, sheave.bearing=6311", "sheave.pin_span=56", "sheave.bearing_span"),
    ("crane-rope", "load=2 t", "brake.wheel_diameter=200, brake.width=1000", "brake.width"),
    ("crane-rope", "load=20 t, reeving.ratio=4, rope.count=2, sheave.pin_span=300", "sheave.per_pin=4, sheave.pin_diameter=80", "sheave.pin_bending"),
    // A figure that flatters
    ("lifter", "load=120, basket.mass=300", "carrier.mass=60, rope.diameter=8", "carrier.mass"),
    ("crane-rope", "load=5 t, lift.speed=12, motor.service_factor=0.8", "motor.power=11 kW", "motor.power"),
    ("elevator", "load=1100, gearbox.type=worm, drive.efficiency=0.95, motor.service_factor=1.21", "motor.power=7.5 kW", "motor.power"),
    ("crane-rope", "load=500, lift.height=1000, rope.own_weight=false", "reeving.ratio=2, rope.diameter=6", "indonesia.rope_factor"),
];

/// With the figures that were typed, or with Katrol's own.
fn fails(sheet: &Sheet, check: &str) -> bool {
    [check, &format!("own.{check}")]
        .iter()
        .any(|id| sheet.check(id).is_some_and(|check| check.verdict == Verdict::Fail))
}

#[test]
fn these_fail() {
    let mut faults = Vec::new();
    for (wizard, sound, spoiling, check) in SPOILT {
        let [before, after] =
            [sound.to_string(), format!("{sound}, {spoiling}")].map(|inputs| entered(wizard, &inputs));
        if before.verdict() != Verdict::Pass {
            faults.push(format!("{sound} is not sound: {:?}", misses(&before)));
        }
        if !fails(&after, check) {
            faults.push(format!("{spoiling} does not fail {check}: {:?}", misses(&after)));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// The textbook chooses the other sizes, so that each is the same machine on both bases.
#[test]
fn these_fail_the_same_check_on_standards() {
    let mut faults = Vec::new();
    for (id, sound, spoiling, check) in SPOILT {
        let spoilt = Machine { wizard: wizard(id), inputs: typed(&format!("{sound}, {spoiling}")) };
        let built = as_built(&spoilt, &spoilt.sheet()).with("rules.en81 =");
        let sheet = Project::with_inputs(built.wizard, built.inputs).enter("basis", "standards").sheet();
        // There a brake that is harder than the grip is allowed, while the slipping ropes still slow the car enough.
        if *spoiling == "drive.flywheel=0" {
            assert!(warns(&sheet, "ropes will slip") && sheet.value("traction.grip_deceleration").unwrap() >= 0.5);
        } else if !fails(&sheet, check) {
            faults.push(format!("{sound}, {spoiling} does not fail {check}: {:?}", misses(&sheet)));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn these_are_refused_at_a_field() {
    #[rustfmt::skip]
    let entries = [
        // What goes with it, the field, an entry that is impossible and one that is not.
        ("elevator", "traction.groove=u", "traction.wrap", "200", "180"),
        ("crane-rope", "life.cycles_per_day=100", "life.cycles_per_month", "100", "2500"),
        ("lifter", "gearbox.teeth=10/75; 10/83", "gearbox.ratio", "30", "62.3"),
        ("crane-rope", "lift.speed=12, lift.acceleration=0.1", "motor.start_time", "0.5", "2"),
        ("elevator", "load=1000, counterweight.balance=0.5", "counterweight.mass", "1200", "1500"),
        ("elevator", "load=1000, drive=drum, counterweight.balance=0", "counterweight.mass", "1200", "800"),
        ("lifter", "load=130, lift.height=6", "mast.modulus", "70000", "200000"),
        ("lifter", "mast.material=aluminium", "mast.modulus", "210000", "69000"),
        // The class of this rope breaks at 29.44 kN, its wires together at 35.07 kN, and it weighs 0.2176 kg/m.
        ("elevator", INSTALLED_LIFT, "rope.breaking_force", "35.2 kN", "35 kN"),
        ("elevator", INSTALLED_LIFT, "rope.mass_per_length", "0.35", "0.34"),
        ("elevator", INSTALLED_LIFT, "rope.mass_per_length", "0.02", "0.21"),
    ];
    for (wizard, others, field, impossible, possible) in entries {
        let at = |basis, entry| refused(&entered(wizard, &format!("basis={basis}, {others}, {field}={entry}")));
        assert_eq!(BASES.map(|basis| at(basis, impossible)), [[field]; 2], "{others}");
        assert!(at("textbook", possible).is_empty(), "{others}");
    }
}

#[test]
fn a_breaking_force_in_the_wrong_unit_is_put_right() {
    for (entry, meant) in [("29400 kgf", "29\u{202f}400\u{a0}N"), ("29.4 t", "29.4\u{a0}kN")] {
        let sheet = entered("elevator", &format!("{INSTALLED_LIFT}, rope.breaking_force={entry}"));
        let message = sheet.field("rope.breaking_force").unwrap().message(ENGLISH).unwrap_or_default();
        assert!(message.ends_with(&format!("Did you mean {meant}?")), "{entry}: {message}");
        assert_eq!(sheet.verdict(), Verdict::NotEvaluable);
    }
}

#[test]
fn these_carry_a_warning() {
    #[rustfmt::skip]
    let machines = [
        ("elevator", "brake.torque=120", "If the machine has none"),
        ("elevator", "rules.en81=false", "Switched off"),
        ("elevator", "lift.floors=40, lift.height=10", "not used by this design: Floors served (40)"),
        ("elevator", "rope.diameter=12, rope.breaking_force=75 kN", "bolder than usual"),
        ("elevator", "rope.diameter=12, rope.mass_per_length=0.3", "bolder than usual"),
        ("elevator", "reeving.simple_bends=0", "worst stretch of rope 0 in place of 2"),
        ("elevator", "reeving.ratio=1, traction.wrap=180", "180° in place of 160°"),
        ("elevator", "rope.class=18x7", "is not a lift rope"),
        ("elevator", "rope.class=34x7", "is not a lift rope"),
        ("elevator", "rope.class=6x7-fc", "is not a lift rope"),
        ("crane-rope", "drive.efficiency=0.5, brake.efficiency=0.5", "sized on 0.5 in place of 0.8"),
        ("crane-rope", "duty=heavy, iso.group=M1", "heavier M8"),
        ("crane-rope", "iso.km=0.01", "spectrum factor 0.01 in place of 0.5"),
        ("crane-rope", "reeving.ratio=1, rope.lay=lang", "unlays"),
        ("lifter", "mast.yield=600", "Yield stress 600"),
        ("lifter", "mast.offset=0", "from the mast 0"),
        ("lifter", "drum.flange_height=0", "top layer 0"),
    ];
    for (wizard, inputs, words) in machines {
        assert!(warns(&entered(wizard, inputs), words) && !warns(&calculate(wizard, &[]), words), "{inputs}");
    }
    assert_eq!(
        ["1", "2"].map(|ropes| warns(&calculate("lifter", &[("rope.count", ropes)]), "two independent ropes")),
        [true, false]
    );
}

#[test]
fn the_check_of_an_installed_lift_opens_empty_and_assumes_nothing() {
    let missing = |changes: &str| {
        let mut inputs = example_entries("elevator", "ropes");
        inputs.extend(typed(changes));
        let sheet = wizard("elevator").calculate(&inputs);
        (sheet.verdict(), refused(&sheet))
    };
    let (verdict, fields) = missing("");
    assert!(verdict == Verdict::NotEvaluable && fields.len() >= 11, "{fields:?}");
    assert_eq!(missing(INSTALLED_LIFT).1, ["rope.class", "rope.grade", "traction.groove"]);
    let plate = format!("{INSTALLED_LIFT}, rope.class=8x19s-iwrc, rope.grade=1570, traction.groove=undercut-u");
    assert_eq!(missing(&plate).1, ["traction.undercut"]);
    assert_eq!(missing(&format!("{plate}, traction.undercut=90")), (Verdict::Pass, vec![]));
}

#[test]
fn an_assumed_groove_is_named_by_the_angles_that_decide() {
    let sheet = entered("elevator", &format!("{INSTALLED_LIFT}, traction.groove=undercut-u"));
    assert!(warns(&sheet, "U with undercut, 30°, undercut 100°"));
}
