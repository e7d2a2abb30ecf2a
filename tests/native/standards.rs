//! Machines judged by today's standards. The three sound ones have typical sizes, which are model-recalled.

use crate::support::*;
use katrol::calc::{NoteKind, Sheet, Verdict};
use katrol::project::{Project, file, results};

const HOIST: &str = "load=5 t, carrier.mass=50 kg, lift.height=9 m, lift.speed=5 m/min, reeving.ratio=4, \
    rope.class=6x36ws-iwrc, rope.grade=1960 MPa, rope.diameter=11 mm, drum.material=welded-steel, \
    drum.diameter=215 mm, sheave.diameter=225 mm, motor.power=5.5 kW, iso.group=M5";
const TOWER_CRANE: &str = "load=10 t, carrier.mass=400 kg, lift.height=50 m, lift.speed=22 m/min, reeving.ratio=4, \
    reeving.guide_sheaves=2, rope.class=34x7, rope.grade=1960 MPa, rope.diameter=16 mm, rope.breaking_force=185 kN, \
    drum.material=welded-steel, drum.diameter=500 mm, drum.layers=4, sheave.diameter=360 mm, motor.power=55 kW, \
    iso.group=M4";
const GEARLESS_LIFT: &str = "load=630 kg, carrier.mass=750 kg, counterweight.balance=0.45, lift.height=18 m, \
    lift.speed=1 m/s, reeving.ratio=2, rope.count=5, rope.diameter=8 mm, rope.class=8x19s-iwrc, rope.grade=1570 MPa, \
    traction.diameter=320 mm, traction.groove=undercut-u, traction.undercut=95, sheave.diameter=312 mm, \
    gearbox.type=none, motor.power=4.3 kW, brake.torque=750 N·m, drive.flywheel=0, rope.compensation=0";

/// Each with half as much load again.
const SOUND: [(&str, &str, &str); 3] =
    [("crane-rope", HOIST, "7.5 t"), ("crane-rope", TOWER_CRANE, "15 t"), ("elevator", GEARLESS_LIFT, "945 kg")];

fn changed(wizard: &str, machine: &str, changes: &str) -> Sheet {
    on_standards(wizard, &format!("{machine}, {changes}"))
}

fn hoist(changes: &str) -> Sheet {
    changed("crane-rope", HOIST, changes)
}

fn lift(changes: &str) -> Sheet {
    changed("elevator", GEARLESS_LIFT, changes)
}

#[test]
fn sound_machines_pass_and_fail_by_the_textbook_or_with_half_as_much_load_again() {
    for (wizard, machine, overload) in SOUND {
        assert_passes(&on_standards(wizard, machine));
        assert_eq!(entered(wizard, machine).verdict(), Verdict::Fail, "{machine}");
        let overloaded = changed(wizard, machine, &format!("load={overload}"));
        let check = if wizard == "elevator" { "en81.brake_one_set" } else { "indonesia.rope_factor" };
        assert_eq!(verdict_of(&overloaded, check), Verdict::Fail, "{machine}");
    }
}

#[test]
fn rudenkos_rope_checks_are_advice_and_in_no_verdict() {
    let project = Project::with_inputs(wizard("crane-rope"), typed(&format!("basis=standards, {HOIST}")));
    let answer = serde_json::to_value(results::of(&project, ENGLISH)).unwrap();
    for id in ["rope.stress", "rope.pull", "drum.diameter", "sheave.diameter", "life.months"] {
        assert!(answer["checks"][id].is_null() && answer["advice"][id].is_object(), "{id}");
    }
    assert_eq!([&answer["advice"]["rope.stress"]["verdict"], &answer["verdict"]], ["fail", "pass"]);
}

#[test]
fn what_no_standard_replaces_still_decides() {
    for (change, check) in [
        ("drum.wall=5", "drum.stress"),
        ("sheave.pin_diameter=10", "sheave.pin_bending"),
        ("motor.power=4 kW", "motor.power"),
        ("brake.torque=30", "brake.torque"),
    ] {
        assert_eq!(verdict_of(&hoist(change), check), Verdict::Fail, "{change}");
    }
    assert_eq!(verdict_of(&lift("brake.torque=500"), "en81.brake_one_set"), Verdict::Fail);
    assert_eq!(verdict_of(&lift("brake.torque=9000"), "en81.deceleration"), Verdict::Fail);
}

#[test]
fn the_rules_that_judge_the_rope_cannot_be_switched_off() {
    assert_eq!(refused(&hoist("rules.iso=false")), ["rules.iso"]);
    assert_eq!(refused(&lift("rules.en81=false")), ["rules.en81"]);
    assert_passes(&hoist("rules.indonesia=false"));
}

#[test]
fn a_life_or_factor_is_checked_only_where_the_user_asks_for_one() {
    assert!(["life.required", "rope.safety_factor"].iter().all(|id| hoist("duty=medium").check(id).is_none()));
    assert_eq!(verdict_of(&hoist("life.required=120"), "life.required"), Verdict::Fail);
    assert_eq!(verdict_of(&hoist("rope.safety_factor=7"), "rope.safety_factor"), Verdict::Fail);
    let designed = on_standards("crane-rope", "load=5 t, life.required=36, rope.safety_factor=8");
    assert_passes(&designed);
    assert!(designed.value("life.deciding").unwrap() >= 36.0 && designed.value("rope.static_factor").unwrap() >= 8.0);
}

#[test]
fn the_life_to_plan_on_is_at_the_usual_load_or_over_the_spectrum() {
    // Medium duty has km = 0.5, and 5 t × ∛0.5 = 3968.5 kg.
    let (usual, listed) = (hoist("duty=medium"), hoist("duty=medium, life.spectrum=3968.5 kg × 1"));
    assert_step(&usual, "life.usual_load", "3968.5 kg", 1e-5);
    assert_near(usual.value("life.deciding").unwrap(), listed.value("life.deciding").unwrap(), 1e-4, "life");
}

#[test]
fn a_group_that_is_too_light_fails_where_the_work_is_known() {
    for work in ["duty=heavy", "life.spectrum=5 t × 10", "iso.km=0.9", "iso.hours=25000"] {
        assert_eq!(verdict_of(&hoist(work), "iso.group"), Verdict::Fail, "{work}");
    }
    let roughly = hoist("duty=medium");
    assert!(roughly.verdict() == Verdict::Pass && warns(&roughly, "heavier M6"));
    assert_eq!(refused(&hoist("life.spectrum=5 t × 10, iso.km=0.1")), ["iso.km"]);
}

#[test]
fn counted_cycles_are_running_hours() {
    // 600 × 25 × 60 cycles of 1.8 min, which ask for M7 under the lightest loads.
    let busy = hoist("life.cycles_per_day=600");
    assert_step(&busy, "iso.hours_by_cycles", "27000 h", 1e-9);
    for sheet in [busy, hoist("life.cycles_per_month=20000")] {
        assert_eq!(verdict_of(&sheet, "iso.group"), Verdict::Fail);
    }
    assert_passes(&hoist("life.cycles_per_day=150, iso.km=0.125"));
    let designed =
        on_standards("crane-rope", "load=5 t, lift.height=9, lift.speed=5, life.cycles_per_day=600, iso.km=0.125");
    assert_passes(&designed);
    assert_step(&designed, "iso.zp", "7.1", 1e-9);
}

#[test]
fn a_crane_is_reeved_and_roped_as_makers_do() {
    for (job, falls, class) in [
        ("load=1 t", 2.0, "6x36ws-iwrc"),
        ("load=5 t", 4.0, "6x36ws-iwrc"),
        ("load=5 t, lift.height=50", 4.0, "35wx7"),
        ("load=1 t, reeving.ratio=1", 1.0, "35wx7"),
        ("load=100 t", 12.0, "6x36ws-iwrc"),
    ] {
        let (sheet, named) =
            (on_standards("crane-rope", job), changed("crane-rope", job, &format!("rope.class={class}")));
        assert_eq!(sheet.value("reeving.ratio"), Some(falls), "{job}");
        assert_eq!(sheet.value("rope.breaking_force"), named.value("rope.breaking_force"), "{job}");
        assert_eq!(sheet.notes(NoteKind::Warning).count(), 0, "{job}");
    }
    let hoist = on_standards("crane-rope", "load=5 t, lift.height=9, lift.speed=5");
    assert!(hoist.value("rope.diameter").unwrap() <= 0.012 && hoist.value("drum.diameter").unwrap() <= 0.25);
}

#[test]
fn these_carry_a_warning() {
    for (change, words) in [
        ("lift.height=40", "does not resist rotation"),
        ("rope.class=18x7", "at least 34"),
        ("drum.diameter=190", "18 rope diameters at the groove's bottom"),
        ("drum.flange_height=30", "a flange of 62.5"),
    ] {
        assert!(warns(&hoist(change), words) && !warns(&hoist("duty=medium"), words), "{change}");
    }
}

#[test]
fn a_lift_gets_no_flywheel_and_says_when_its_ropes_will_slip() {
    let sheet = on_standards("elevator", "persons=8, lift.floors=6, lift.speed=1");
    assert_eq!((sheet.verdict(), sheet.value("drive.flywheel")), (Verdict::Pass, Some(0.0)));
    let sheet = on_standards("elevator", GEARLESS_LIFT);
    assert!(warns(&sheet, "ropes will slip"));
    // The grip allows just the deceleration that it names.
    let allowed = sheet.value("traction.grip_deceleration").unwrap();
    let at = |share: f64| lift(&format!("traction.deceleration={:.4}", share * allowed)).verdict();
    assert_eq!([at(0.99), at(1.01)], [Verdict::Pass, Verdict::Fail]);
    assert_eq!(refused(&lift("traction.deceleration=0.3")), ["traction.deceleration"]);
}

#[test]
fn a_double_wrap_grips_better_and_wears_the_ropes_twice() {
    let plain = "traction.groove=u, reeving.guide_sheaves=0";
    let (once, twice) = (lift(plain), lift(&format!("{plain}, traction.double_wrap=true, traction.wrap=340")));
    assert_eq!([&once, &twice].map(|sheet| verdict_of(sheet, "traction.loading")), [Verdict::Fail, Verdict::Pass]);
    // A plain groove counts 1, and so does each pulley of the sheave's own size: 1 + 2, and 2 + 2 + 2.
    assert_step(&once, "en81.equivalent_sheaves", "3", 1e-9);
    assert_step(&twice, "en81.equivalent_sheaves", "6", 1e-9);
    let ratio = |id| twice.value(id).unwrap() / once.value(id).unwrap();
    assert!((2.0..2.2).contains(&ratio("machine.shaft_load")) && ratio("traction.stalled_limit") > 1.0);
    assert!(ratio("life.deciding") < 0.5);
}

#[test]
fn a_thin_lift_rope_passes_only_on_a_whole_certificate() {
    let thin = "rope.diameter=6.5, rope.count=10, rope.grade=1770, rope.breaking_force=31.5 kN, traction.diameter=240, \
        sheave.diameter=240, brake.torque=560";
    let certified = format!("{thin}, certificate.number=CA 067, certificate.diameter_ratio=30");
    let by_en81 = |inputs: &str| lift(&format!("{inputs}, rules.indonesia=false"));
    assert_eq!(verdict_of(&by_en81(thin), "en81.rope_diameter"), Verdict::Fail);
    assert_passes(&by_en81(&certified));
    assert!(warns(&by_en81(&certified), "certificate CA 067"));
    assert_eq!(refused(&by_en81(&format!("{thin}, certificate.diameter_ratio=30"))), ["certificate.number"]);
    assert_eq!(refused(&by_en81(&format!("{certified}, certificate.number=yes"))), ["certificate.number"]);
    for (change, check) in [
        ("certificate.diameter_ratio=38", "en81.diameter_ratio"),
        ("rope.count=4", "en81.rope_factor"),
        ("drive=drum, drum.diameter=400", "en81.rope_diameter"),
    ] {
        assert_eq!(verdict_of(&by_en81(&format!("{certified}, {change}")), check), Verdict::Fail, "{change}");
    }
    assert_eq!(verdict_of(&lift(&certified), "indonesia.diameter_ratio"), Verdict::Fail);
}

#[test]
fn a_lifters_sheaves_fit_its_mast() {
    let sheet = on_standards("lifter", "load=150");
    assert_passes(&sheet);
    // Group M5 asks for 20 d at the rope's centre, so 152 mm at the bottom for 8 mm.
    assert_step(&sheet, "rope.diameter", "8 mm", 1e-9);
    assert_step(&sheet, "sheave.diameter", "160 mm", 1e-9);
    let goods = on_standards("lifter", "load=250, rules.person=false, rope.diameter=4");
    assert_eq!(verdict_of(&goods, "iso.rope_factor"), Verdict::Fail);
}

#[test]
fn changing_the_basis_of_a_saved_project_releases_only_the_others_defaults() {
    for id in ["crane-rope", "elevator", "lifter"] {
        let mut saved = file::read(&file::write(&Project::new(wizard(id)))).unwrap();
        for basis in ["standards", "textbook"] {
            saved = file::read(&file::write(saved.enter("basis", basis))).unwrap();
            let fresh = example(id, wizard(id).examples[0].id, &[("basis", basis)]);
            for size in ["rope.breaking_force", "rope.diameter", "sheave.diameter", "motor.power", "life.deciding"] {
                assert_eq!(saved.sheet().value(size), fresh.value(size), "{id} on {basis}: {size}");
            }
        }
    }
    // A rope whose size was entered does not become a stronger one.
    let mut project = Project::with_inputs(wizard("crane-rope"), typed("rope.diameter=12, life.required=30"));
    let before = project.sheet().value("rope.breaking_force");
    let after = project.enter("basis", "standards").sheet();
    assert_eq!((after.value("rope.breaking_force"), after.value("life.required")), (before, Some(30.0)));
}

#[test]
fn a_catalogue_machine_on_a_tall_lift_gets_the_compensation_that_its_motor_needs() {
    let tall = |compensation: &str| {
        let mut inputs = typed(&format!("{GEARLESS_LIFT}, basis=standards, lift.height=30 m, motor.power=4 kW"));
        inputs.remove("rope.compensation");
        inputs.extend(typed(compensation));
        wizard("elevator").calculate(&inputs)
    };
    assert_passes(&tall("basis=standards"));
    assert!(misses(&tall("rope.compensation=0")).iter().any(|miss| miss.starts_with("motor.")));
}
