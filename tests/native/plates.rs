//! Installed machines, from what their data plates say and as those spell it.

use crate::support::*;
use katrol::calc::{Sheet, Verdict};
use katrol::project::{Project, redesign};

fn crane(changes: &str) -> Sheet {
    on_standards("crane-rope", &format!("task=rope, {CRANE_PLATE}, {changes}"))
}

fn without(left_out: &[&str], changes: &str) -> Sheet {
    let mut inputs = typed(&format!("task=rope, basis=standards, {CRANE_PLATE}"));
    inputs.retain(|id, _| !left_out.contains(&id.as_str()));
    inputs.extend(typed(changes));
    wizard("crane-rope").calculate(&inputs)
}

#[test]
fn slings_that_were_entered_hang_on_an_installed_rope() {
    let [slung, in_the_block] = ["carrier.mass=100, hook.slings=3 t", "carrier.mass=3100"].map(crane);
    assert_near(value(&slung, "rope.pull"), value(&in_the_block, "rope.pull"), 1e-9, "pull");
    assert_eq!(verdict_of(&slung, "iso.rope_factor"), Verdict::Fail);
}

/// 36 m of rope and two spare turns are 55.3 turns of 13 mm, so the rope runs 359.4 mm to each side.
#[test]
fn a_distance_that_was_entered_gives_an_installed_ropes_fleet_angle() {
    for (distance, verdict) in [(5.2, Verdict::Pass), (5.1, Verdict::Fail)] {
        let sheet = crane(&format!("parts.hook=true, fleet.distance={distance}"));
        assert_near(value(&sheet, "fleet.angle"), (0.3594_f64 / distance).atan(), 1e-3, "angle");
        assert_eq!(verdict_of(&sheet, "fleet.angle"), verdict);
    }
    assert_passes(&crane("parts.hook=true, fleet.distance=20"));
    assert_eq!(crane("parts.hook=true, fleet.distance=2").value("rope.greatest_load"), None);
}

#[test]
fn a_cranes_check_opens_empty_and_needs_every_fact() {
    let empty = example("crane-rope", "rope", &[]);
    assert!(empty.verdict() == Verdict::NotEvaluable && empty.value("rope.greatest_load").is_none());
    assert_passes(&crane(""));
    for id in typed(CRANE_PLATE).keys().filter(|id| *id != "carrier.mass") {
        let sheet = without(&[id], "");
        assert_eq!(refused(&sheet), [id.as_str()]);
        assert!(sheet.verdict() == Verdict::NotEvaluable && sheet.value("rope.greatest_load").is_none(), "{id}");
    }
    assert_passes(&without(&["rope.grade"], "rope.breaking_force=84 kN"));
    assert_passes(&without(&["iso.group"], "duty=light"));
}

#[test]
fn a_cranes_check_designs_nothing() {
    let sheet = crane("load=8 t");
    assert!(sheet.verdict() == Verdict::Fail && !redesign::is_possible(&sheet));
    for id in ["motor.power", "drum.wall", "sheave.pin_diameter", "brake.torque", "drum.spare_turns"] {
        assert!(sheet.value(id).is_none(), "{id}");
    }
    assert_eq!(verdict_of(&crane("drum.spare_turns=1"), "indonesia.spare_turns"), Verdict::Fail);
}

#[test]
fn the_greatest_load_is_where_the_verdict_turns() {
    // 0.356 × 11² × 1960 N over 5, less 9 m of rope at 0.495 kg/m, on 4 falls at 0.9704, less the block.
    assert_step(&crane(""), "rope.greatest_load", "6616 kg", 1e-3);
    let by_textbook = "basis=textbook, drum.diameter=500, sheave.diameter=500";
    for changes in ["duty=medium", "rules.indonesia=false", "rope.safety_factor=8", "life.required=12", by_textbook] {
        let greatest = crane(changes).value("rope.greatest_load").unwrap();
        let at = |share: f64| crane(&format!("{changes}, load={:.0}", share * greatest)).verdict();
        assert_eq!([at(0.998), at(1.002)], [Verdict::Pass, Verdict::Fail], "{changes}");
    }
}

#[test]
fn no_load_is_allowed_where_a_lighter_one_would_not_mend_it() {
    for changes in ["sheave.diameter=150", "duty=heavy", "drum.spare_turns=1"] {
        let sheet = crane(changes);
        assert!(sheet.verdict() == Verdict::Fail && sheet.value("rope.greatest_load").is_none(), "{changes}");
    }
    let record = "inspection.date=2026-12-01, rope.class=6x36ws-iwrc, rope.diameter=11, inspection.kink=true";
    let mut project =
        Project::with_inputs(wizard("crane-rope"), typed(&format!("task=rope, basis=standards, {CRANE_PLATE}")));
    project.inspections.push(typed(record));
    assert!(project.sheet().verdict() == Verdict::Fail && project.sheet().value("rope.greatest_load").is_none());
}

#[test]
fn an_installed_lift_gains_traction_with_its_counterweight_and_wrap() {
    for basis in BASES {
        let lift = |changes: &str| entered("elevator", &format!("task=ropes, basis={basis}, {LIFT_PLATE}, {changes}"));
        assert!(lift("").check("traction.grip").is_none() && warns(&lift(""), "Traction, the machine"));
        assert_eq!(verdict_of(&lift("counterweight.mass=1700"), "traction.grip"), Verdict::Pass);
        assert_eq!(refused(&lift("traction.wrap=180")), ["counterweight.mass"]);
        let whole = lift("counterweight.mass=1700, traction.wrap=180");
        assert_passes(&whole);
        // (2200 + 250) / 2 + 61.2 kg of rope, against 1700 / 2.
        assert_step(&whole, "traction.loading_ratio", "1.5132", 1e-4);
        assert_eq!(verdict_of(&lift("counterweight.mass=900, traction.wrap=180"), "traction.loading"), Verdict::Fail);
        let stopped_hard = lift("counterweight.mass=1700, traction.wrap=180, traction.deceleration=3");
        assert_eq!(verdict_of(&stopped_hard, "traction.braking_down"), Verdict::Fail);
        let tall = lift("counterweight.mass=1700, traction.wrap=180, lift.height=90");
        assert_eq!(refused(&tall), ["traction.stall_device"]);
    }
}

#[test]
fn entries_are_taken_as_plates_spell_them() {
    for (id, entry, meant) in [
        ("load", "49.03325 kN", "5 t"),
        ("load", "5000 kgf", "5 t"),
        ("load", "4903.325 daN", "5 t"),
        ("reeving.ratio", "4:1", "4"),
        ("reeving.ratio", "4/1", "4"),
        ("gearbox.ratio", "1:30", "30"),
        ("gearbox.ratio", "41:2", "20.5"),
        ("rope.diameter", "1/2 in", "12.7 mm"),
        ("rope.diameter", "1 1/8\"", "28.575 mm"),
        ("rope.breaking_force", "8440 daN", "84.4 kN"),
    ] {
        assert_step(&calculate("crane-rope", &[("rope.diameter", "12"), (id, entry)]), id, meant, 1e-9);
    }
    let twin = crane("reeving.ratio=4/2");
    assert_eq!([twin.value("reeving.ratio"), twin.value("rope.count")], [Some(2.0); 2]);
    assert_step(&crane("iso.group=FEM 1Am"), "iso.zp", "4", 1e-9);
    for (id, entry) in [("reeving.ratio", "2/4"), ("rope.diameter", "16/18"), ("reeving.ratio", "4:0")] {
        assert_eq!(refused(&crane(&format!("{id}={entry}"))), [id]);
    }
    assert_eq!(refused(&crane("reeving.ratio=4/2, rope.count=1")), ["rope.count"]);
}

#[test]
fn a_constant_that_sources_differ_on_can_be_typed() {
    let pinned =
        "load=5 t, reeving.ratio=2, rope.own_weight=false, rope.diameter=19, drum.diameter=720, sheave.diameter=720";
    let with = |changes: &str| entered("crane-rope", &format!("{pinned}, {changes}"));
    let ratio = |id: &str, changes: &str| with(changes).value(id).unwrap() / with("").value(id).unwrap();
    assert_near(ratio("rope.pull", "drum.efficiency=1"), 0.98, 1e-9, "pull");
    let tabled = with("").value("life.bends").unwrap();
    assert_near(ratio("life.months", "life.bends=100000"), 1e5 / tabled, 1e-9, "life");
    assert_eq!(verdict_of(&with("life.bends=5000000, life.required=60"), "own.life.months"), Verdict::Fail);
    // A gearbox that is said to lock itself never replaces the brake.
    assert!(ratio("brake.load_torque", "gearbox.efficiency_backwards=0.05") > 0.9);
    assert_eq!(
        refused(&with("gearbox.efficiency=0.7, gearbox.efficiency_backwards=0.9")),
        ["gearbox.efficiency_backwards"]
    );
    let worm = "gearbox.type=bought, gearbox.efficiency=0.7, gearbox.efficiency_backwards";
    let stop =
        |backwards| entered("elevator", &format!("{worm}={backwards}")).value("drive.efficiency_backwards").unwrap();
    assert_near(stop("0.3") / stop("0.6"), 0.5, 1e-9, "backwards");
}

#[test]
fn a_thicker_ropes_breaking_force_does_not_pass_an_overload() {
    // The class gives 84.4 kN, and its wires together 109.
    assert_eq!(refused(&crane("load=8 t, rope.breaking_force=128 kN")), ["rope.breaking_force"]);
    assert!(refused(&crane("rope.breaking_force=108 kN")).is_empty());
}

#[test]
fn a_slip_of_unit_is_refused_and_not_passed() {
    let lift = |changes| entered("elevator", &format!("task=ropes, {LIFT_PLATE}, {changes}"));
    for (sheet, id, words) in [
        (crane("load=5"), "load", "Did you mean 5\u{a0}t?"),
        (crane("load=49"), "load", "Check its unit"),
        (crane("rope.breaking_force=844 N"), "rope.breaking_force", "No rope of this size"),
        (lift("load=1"), "load", "Did you mean 1\u{a0}t?"),
        (lift("carrier.mass=1.2"), "carrier.mass", "Did you mean 1.2\u{a0}t?"),
    ] {
        assert_eq!((sheet.verdict(), refused(&sheet)), (Verdict::NotEvaluable, vec![id.into()]));
        assert!(sheet.field(id).unwrap().message(ENGLISH).unwrap().contains(words), "{id}");
    }
    assert_passes(&crane("load=250"));
}

#[test]
fn a_grade_that_no_catalogue_has_needs_a_certificate() {
    assert_eq!(refused(&crane("rope.grade=2500 MPa")), ["rope.grade"]);
    assert_passes(&crane("rope.grade=2160 MPa"));
    assert_passes(&crane("rope.grade=2500 MPa, rope.breaking_force=105 kN"));
}

#[test]
fn counted_cycles_overrule_a_group_even_without_a_speed() {
    // 600 × 25 × 60 cycles of 20 s are 5000 h, which ask for M4 under the lightest loads.
    let verdict = |group| crane(&format!("iso.group={group}, iso.km=0.125, life.cycles_per_day=600")).verdict();
    assert_eq!(["M3", "M4"].map(verdict), [Verdict::Fail, Verdict::Pass]);
}
