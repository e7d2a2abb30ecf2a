//! What mechanics demands of every design, whatever its verdict.

use crate::machine::Machine;
use crate::random::varied_machine;
use crate::support::*;
use katrol::calc::field::{Field, Value, entry_text};
use katrol::calc::sheet::Origin;
use katrol::calc::{Kind, Sheet, Verdict};
use katrol::text::Language;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use std::collections::BTreeSet;
use std::f64::consts::TAU;

const ROUNDING: f64 = 1e-9;

/// Tries a law on many machines. It gives what it was tried on, and each of `must_meet` has to be among that.
fn holds_for_varied_machines(quick: u32, must_meet: &[&str], law: impl Fn(&Machine, &Sheet) -> Vec<String>) {
    let mut runner = TestRunner::new(seeded(0));
    let mut met = BTreeSet::new();
    for _ in 0..cases(quick) {
        let machine = varied_machine().new_tree(&mut runner).unwrap().current();
        let sheet = machine.sheet();
        // Where the tables have no size for a part, what follows it has no values.
        if sheet.checks.iter().all(|check| check.gap.is_none()) && sheet.bad_fields().next().is_none() {
            met.extend(law(&machine, &sheet));
        }
    }
    let unmet: Vec<_> = must_meet.iter().filter(|name| !met.contains(**name)).collect();
    assert!(unmet.is_empty(), "{unmet:?} never came up, only {met:?}");
}

/// For a force or a mass that a design need not have. One that it has must have a value.
pub fn zero_if_absent(sheet: &Sheet, id: &str) -> f64 {
    sheet.step(id).map_or(0.0, |step| step.value.unwrap())
}

fn shafts(sheet: &Sheet) -> impl Iterator<Item = &'static str> {
    sheet.sections().map(|section| section.id).filter(|id| sheet.step(&format!("{id}.reaction_a")).is_some())
}

/// A force on a shaft, at its distance from bearing A. Loads are positive and reactions negative.
struct Force {
    at: f64,
    size: f64,
}

/// All that acts on a shaft in one plane.
struct FreeBody {
    forces: Vec<Force>,
    /// Of a worm gear's thrust, at the first load.
    couple: f64,
}

impl FreeBody {
    fn of(sheet: &Sheet, shaft: &str, plane: &str) -> FreeBody {
        let of_shaft = |name: &str| zero_if_absent(sheet, &format!("{shaft}.{name}"));
        let load = |n| Force { at: of_shaft(&format!("position_{n}")), size: of_shaft(&format!("force_{n}_{plane}")) };
        let reaction = |end, at| Force { at, size: -of_shaft(&format!("reaction_{end}_{plane}")) };
        FreeBody {
            forces: vec![load(1), load(2), load(3), load(4), reaction("a", 0.0), reaction("b", of_shaft("span"))],
            couple: if plane == "vertical" { thrust_couple(sheet, shaft) } else { 0.0 },
        }
    }

    /// From the far end, where the sheet works from A.
    fn bending_at(&self, place: f64) -> f64 {
        let beyond = self.forces.iter().filter(|force| force.at > place);
        let couple = if self.forces[0].at >= place { self.couple } else { 0.0 };
        beyond.map(|force| force.size * (force.at - place)).sum::<f64>() - couple
    }
}

/// Each member of a worm gear is pushed along its axis by the other's tangential force.
fn thrust_couple(sheet: &Sheet, shaft: &str) -> f64 {
    let tangential = |other: &str, diameter| 2.0 * value(sheet, &format!("{other}.torque")) / value(sheet, diameter);
    match (sheet.step("worm.diameter"), shaft) {
        (Some(_), "shaft_1") => tangential("shaft_2", "worm.wheel_diameter") * value(sheet, "worm.diameter") / 2.0,
        (Some(_), "shaft_2") => tangential("shaft_1", "worm.diameter") * value(sheet, "worm.wheel_diameter") / 2.0,
        _ => 0.0,
    }
}

/// The shafts whose loads and reactions leave a force or a moment over.
pub fn unbalanced_shafts(sheet: &Sheet) -> Vec<&'static str> {
    let is_unbalanced = |shaft: &&str| {
        let bodies = ["vertical", "horizontal"].map(|plane| FreeBody::of(sheet, shaft, plane));
        let size: f64 = bodies.iter().flat_map(|body| &body.forces).map(|force| force.size.abs()).sum();
        bodies.iter().any(|body| {
            let left_over: f64 = body.forces.iter().map(|force| force.size).sum();
            left_over.abs().max(body.bending_at(0.0).abs()) > ROUNDING * size
        })
    };
    shafts(sheet).filter(is_unbalanced).collect()
}

#[test]
fn forces_and_moments_balance_on_every_shaft() {
    let kinds = ["shaft_1", "shaft_2", "shaft_3", "sprocket_shaft", "drum_shaft", "traction_shaft", "thrust"];
    holds_for_varied_machines(150, &kinds, |machine, sheet| {
        assert_eq!(unbalanced_shafts(sheet), [""; 0], "{machine:?}");
        let mut met = Vec::new();
        for shaft in shafts(sheet) {
            let [down, across] = ["vertical", "horizontal"].map(|plane| FreeBody::of(sheet, shaft, plane));
            let size: f64 = down.forces.iter().map(|force| force.size.abs()).sum();
            assert!(size > 0.0, "{shaft} has no loads: {machine:?}");
            let places = down.forces.iter().flat_map(|force| [force.at, force.at + 1e-12]);
            let greatest = places.map(|at| down.bending_at(at).hypot(across.bending_at(at))).fold(0.0, f64::max);
            assert_near(value(sheet, &format!("{shaft}.moment")), greatest, 1e-6, &format!("{shaft} of {machine:?}"));
            met.push(shaft.into());
            met.extend((down.couple > 0.0).then(|| "thrust".into()));
        }
        met
    });
}

#[test]
fn power_never_grows_along_the_drive_train() {
    holds_for_varied_machines(60, &["elevator", "lifter"], |machine, sheet| {
        let Some(table) = sheet.tables().find(|table| table.id == "drive.shafts") else { return Vec::new() };
        let column = table.columns.iter().position(|(_, kind)| *kind == Kind::Power).unwrap();
        let powers: Vec<f64> = table.rows.iter().map(|row| row[column].exact().unwrap()).collect();
        assert!(powers.len() > 1 && powers.is_sorted_by(|before, after| after <= before), "{powers:?}: {machine:?}");
        vec![machine.wizard.id.into()]
    });
}

/// The steps that say what a member carries, each with the least that statics allows.
fn least_loads(sheet: &Sheet) -> Vec<(&'static str, f64)> {
    let of = |id| value(sheet, id);
    let (lifted, counterweight) = (of("load") + of("carrier.mass"), zero_if_absent(sheet, "counterweight.mass"));
    let (ratio, ends) = (of("reeving.ratio"), of("rope.count"));
    let all_ends = (lifted / ratio + ends * of("rope.mass_per_length") * of("lift.height")) * G;
    let on_one_sheave = if sheet.wizard.id == "elevator" { all_ends } else { all_ends / ends };
    let on_a_pin = 2.0 * on_one_sheave * zero_if_absent(sheet, "sheave.per_pin");
    let on_the_winder = all_ends + counterweight / ratio * G;
    let unbalanced = (lifted - counterweight).max(counterweight - of("carrier.mass")) * G;
    let lever = of("lift.speed_actual") / (TAU * of("motor.speed"));
    vec![
        ("rope.pull", all_ends / ends),
        ("sheave.load", 2.0 * on_one_sheave),
        // The kindest case: the load spread evenly over the whole span.
        ("sheave.pin_moment", on_a_pin * zero_if_absent(sheet, "sheave.pin_span") / 8.0),
        ("drum_shaft.force_1_vertical", on_the_winder),
        ("traction_shaft.force_1_vertical", on_the_winder),
        // The load hangs from the top sheave, and the rope that hauls it pulls down beside it.
        ("mast.axial_force", lifted * G * (1.0 + 1.0 / ratio)),
        ("car_buffer.mass", lifted),
        ("counterweight_buffer.mass", counterweight),
        ("motor.power_required", unbalanced * of("lift.speed")),
        ("brake.load_torque", unbalanced * lever * of("drive.efficiency")),
    ]
}

#[test]
fn no_member_carries_less_than_hangs_on_it() {
    let members: Vec<&str> = least_loads(&Machine::named("lift").sheet()).iter().map(|(id, _)| *id).collect();
    holds_for_varied_machines(150, &members, |machine, sheet| {
        let present = least_loads(sheet).into_iter().filter(|(id, _)| sheet.step(id).is_some());
        let carries = |(id, least): (&str, f64)| {
            let carried = value(sheet, id);
            assert!(carried >= least * (1.0 - ROUNDING), "{id} is {carried}, below {least}: {machine:?}");
            id.into()
        };
        present.map(carries).collect()
    });
}

/// The entry that pins a field at its automatic value, if that is something the machine is built with.
fn pin_of(sheet: &Sheet, field: &Field) -> Option<String> {
    let (id, kind) = (field.id.to_string(), field.input.term.kind);
    let is_chosen = sheet.step(&id).is_some_and(|step| step.origin == Origin::Chosen);
    let is_built = is_chosen || kind == Kind::Length || ["carrier.mass", "counterweight.mass"].contains(&id.as_str());
    match field.automatic.as_ref().filter(|_| field.used && field.given.is_none())? {
        Value::Choice(place) if id != "motor.poles" => Some(field.input.choices()[*place].id.into()),
        Value::Number(size)
            if is_built || ["motor.speed", "motor.inertia", "lift.acceleration"].contains(&id.as_str()) =>
        {
            Some(entry_text(size / kind.bare_unit().scale, kind.bare_unit().symbol, Language::English))
        }
        _ => None,
    }
}

/// The same machine with every size pinned.
pub fn as_built(machine: &Machine, sheet: &Sheet) -> Machine {
    let mut built = machine.clone().with("counterweight.balance =");
    built.inputs.extend(sheet.fields.iter().filter_map(|field| Some((field.id.to_string(), pin_of(sheet, field)?))));
    built
}

/// These are not checks of strength: a heavier rated load rightly eases them.
const EASED_BY_LOAD: [&str; 12] = [
    "person.load",
    "hook.block_mass",
    "persons",
    "brake.deceleration",
    "counterweight.mass",
    "en81.car_area",
    "en81.deceleration",
    ".not_too_stiff",
    ".deceleration",
    "traction.braking_down",
    "traction.braking_up",
    "traction.braking_loaded_up",
];

#[test]
fn more_load_never_helps_a_check_of_strength() {
    let strained =
        ["rope.stress", "drum.stress", "mast.stress", ".diameter", ".bearing_life", "brake.torque", "motor.power"];
    holds_for_varied_machines(120, &strained, |machine, sheet| {
        // A standard hook whose sizes are pinned becomes a made one, which has further sizes to pin.
        let built = as_built(machine, sheet);
        let built = as_built(&built, &built.sheet());
        let before = built.sheet();
        assert_eq!(before.bad_fields().next(), None, "{built:?}");
        let mut met = Vec::new();
        for times in [1.02, 1.3, 2.0] {
            let after = built.clone().with(&format!("load = {:.1} kg", times * value(sheet, "load"))).sheet();
            for light in before.checks.iter().filter(|check| !EASED_BY_LOAD.contains(&check.rule.id)) {
                let what = format!("{} at {times} times the load of {built:?}", light.id);
                let heavy = after.check(&light.id.to_string()).unwrap_or_else(|| panic!("{what} is gone"));
                assert!(heavy.verdict != Verdict::Pass || light.verdict == Verdict::Pass, "{what} passes");
                if let Some((then, now)) = light.utilisation.zip(heavy.utilisation) {
                    assert!(now >= then * (1.0 - ROUNDING), "{then} falls to {now}: {what}");
                    met.extend((now > then).then(|| light.rule.id.into()));
                }
            }
        }
        met
    });
}

/// Those that may be switched off.
fn rule_switches(machine: &Machine) -> Vec<String> {
    let all = ["rules.iso", "rules.en81", "rules.indonesia", "rules.person"];
    let allowed = if machine.inputs.get("basis").is_some_and(|basis| basis == "standards") { &all[2..] } else { &all };
    let ids = machine.wizard.distinct_inputs().into_iter().map(|(id, _)| id.to_string());
    ids.filter(|id| allowed.contains(&id.as_str())).collect()
}

fn without(machine: &Machine, switches: &[String]) -> Machine {
    switches.iter().fold(machine.clone(), |machine, switch| machine.with(&format!("{switch} = false")))
}

#[test]
fn switching_a_rule_set_off_leaves_every_other_check_as_it_was() {
    let met = ["rules.iso", "rules.indonesia", "rules.en81", "rules.person"];
    holds_for_varied_machines(60, &met, |machine, sheet| {
        let built = as_built(machine, sheet);
        let (before, switches) = (built.sheet(), rule_switches(machine));
        for off in switches.chunks(1).chain([&switches[..]]) {
            let after = without(&built, off).sheet();
            assert_eq!(after.rule_sets_off.len(), off.len(), "{off:?}: {built:?}");
            assert!(after.rule_sets_off.iter().all(|set| set.id != "textbook"));
            for check in before.checks.iter().filter(|check| !after.rule_sets_off.contains(&check.rule.set)) {
                let kept = after.check(&check.id.to_string()).map(|kept| kept.verdict);
                assert_eq!(kept, Some(check.verdict), "{} without {off:?}: {built:?}", check.id);
            }
        }
        switches
    });
}

#[test]
fn a_machine_that_would_slip_break_or_topple_fails_under_no_rules_at_all() {
    for (wizard, job, fault) in [
        ("elevator", "", "counterweight.mass = 100 kg"),
        ("elevator", "", "counterweight.mass = 0 kg"),
        ("elevator", "", "traction.groove = u, traction.wrap = 60"),
        ("elevator", "load = 1000 kg", "carrier.mass = 100 kg, counterweight.mass = 1050 kg"),
        ("elevator", "", "rope.count = 2, rope.diameter = 4 mm"),
        ("elevator", "", "brake.torque = 5 N.m"),
        ("elevator", "lift.speed = 1 m/s", "car_buffer.stroke = 5 mm"),
        ("elevator", "lift.speed = 2.5 m/s", "car_buffer.stroke = 20 mm"),
        ("elevator", "lift.speed = 2.5 m/s", "counterweight_buffer.stroke = 20 mm"),
        ("elevator", "lift.speed = 2.5 m/s", "well.pit = 0.2 m"),
        ("elevator", "", "car_buffer.wire_diameter = 4 mm, car_buffer.coil_diameter = 100 mm, car_buffer.coils = 50"),
        ("elevator", "drive = drum, lift.speed = 0.5 m/s", "brake.torque = 5 N.m"),
        ("crane-rope", "", "rope.diameter = 6 mm"),
        ("crane-rope", "", "brake.torque = 5 N.m"),
        ("lifter", "", "base.width = 0.5 m"),
        ("lifter", "", "mast.side = 30 mm"),
    ] {
        for basis in BASES {
            let sound = Machine::new(wizard).with(job).with(&format!("basis = {basis}"));
            let sound = without(&sound, &rule_switches(&sound));
            assert_eq!(misses(&sound.sheet()), Vec::<String>::new(), "{sound:?}");
            assert_eq!(sound.with(fault).sheet().verdict(), Verdict::Fail, "{fault} on {basis}");
        }
    }
}
