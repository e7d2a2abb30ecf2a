//! Wrong verdicts that were once given, each with the right one. `laws` holds their kinds for every input.

use crate::machine::Machine;
use crate::physics::as_built;
use crate::support::*;
use katrol::calc::{NoteKind, Sheet, Verdict};
use katrol::project::{Project, file};

#[track_caller]
fn assert_fails(sheet: &Sheet, check: &str) {
    assert_eq!((sheet.verdict(), verdict_of(sheet, check)), (Verdict::Fail, Verdict::Fail), "{:?}", misses(sheet));
}

#[test]
fn a_flattering_figure_gets_a_design_whose_parts_pass_without_it() {
    for (id, job, figures) in [
        ("elevator", "load=1000, lift.height=30, lift.speed=1", "brake.inertia=1"),
        ("lifter", "load=250, gearbox.type=worm", "gearbox.efficiency=0.95"),
        ("crane-rope", "load=5 t", "rope.area_factor=0.7"),
        ("crane-rope", "load=5 t", "drive.efficiency=0.45, brake.efficiency=0.45"),
    ] {
        let machine = Machine { wizard: wizard(id), inputs: typed(&format!("{job}, {figures}")) };
        let sheet = machine.sheet();
        assert_passes(&sheet);
        assert!(warns(&sheet, "must pass with Katrol's own figures too"), "{figures}");
        let mut parts = as_built(&machine, &sheet);
        parts.inputs.retain(|id, _| !typed(figures).contains_key(id));
        assert_passes(&parts.sheet());
    }
}

#[test]
fn no_typed_loss_lets_a_weak_brake_pass() {
    let lifter = "brake.torque=0.5, gearbox.efficiency_backwards=0, brake.efficiency=0.2";
    assert_fails(&on_standards("lifter", lifter), "brake.proof_load");
    let freight = "task=freight, load=2000, lift.height=13.5, lift.speed=0.5, brake.torque=58, gearbox.stages=8";
    assert_fails(&on_standards("elevator", freight), "gearbox.stages");
    let named = "load=5 t, brake.torque=80, gearbox.model=X, gearbox.efficiency=0.66";
    assert_fails(&on_standards("crane-rope", named), "own.brake.torque");
}

#[test]
fn what_no_real_part_or_book_has_is_refused_with_its_band() {
    let bearing = "bearing.number=6207, bearing.radial_load=3125 N, bearing.axial_load=1000 N";
    for (id, others, field, entry) in [
        ("elevator", "load=1000", "rope.grade", "2160"),
        ("elevator", "load=1000", "rope.grade", "2500"),
        ("elevator", "load=1000", "carrier.mass", "1.2"),
        ("elevator", "load=1000", "car_buffer.shear_modulus", "92000"),
        ("elevator", "parts.well=true", "governor.groove_angle", "30"),
        ("elevator", "parts.well=true", "well.car_run_by", "0"),
        ("elevator", "parts.well=true", "well.counterweight_run_by", "0"),
        ("elevator", "parts.well=true", "well.roof", "0"),
        ("elevator", "parts.well=true", "well.below_floor", "0"),
        ("elevator", "load=1000", "shaft.sf1", "1"),
        ("elevator", "basis=standards, rope.diameter=8, rope.grade=2500", "rope.breaking_force", "85 kN"),
        ("crane-rope", "load=5 t", "brake.factor", "1"),
        ("crane-rope", "rope.diameter=12, rope.class=6x37-fc, rope.grade=1770", "rope.breaking_force", "110 kN"),
        ("shaft", "shaft.material=S25C", "shaft.stress_allowed", "200 MPa"),
        ("spur-gear", "gear.material_small=FC15", "gear.stress_allowed_small", "600 MPa"),
        ("crane-rope", "load=5 t", "sheave.bearing_rating", "20000 kN"),
        ("hook", "hook.bearing=51213", "hook.bearing_outside", "160"),
        ("hook", "hook.depth=30", "hook.width_inner", "400"),
        ("hook", "hook.thread=M42", "hook.neck_diameter", "60"),
        ("hook", "load=50 t, hook.thread=other", "hook.thread_pitch", "1.5"),
        ("lifter", "base.mass=10000", "base.width", "0.1"),
        ("bearing", bearing, "bearing.static_rating", "4000 N"),
    ] {
        let sheet = entered(id, &format!("{others}, {field}={entry}"));
        assert_eq!(refused(&sheet), [field], "{entry}");
        let message = sheet.field(field).unwrap().message(ENGLISH).unwrap();
        assert!(message.contains("Enter a number from") || message.contains("Its figure is"), "{message}");
    }
    let life = |more: &str| value(&entered("bearing", &format!("{bearing}, {more}")), "bearing.life");
    assert!(life("bearing.static_rating=8000 N") <= life(""));
}

#[test]
fn a_typed_load_or_part_is_judged_or_there_is_no_pass() {
    let slung = on_standards("crane-rope", "load=5 t, reeving.ratio=4, rope.diameter=11, hook.slings=3 t");
    // 84.43 kN, over 8075 kg on 4 falls at 0.9704 and 12 m of rope.
    assert_step(&slung, "rope.static_factor", "4.127", 3e-3);
    assert_fails(&slung, "iso.rope_factor");
    let springs = "car_buffer.wire_diameter=20, car_buffer.coil_diameter=150, car_buffer.coils=8";
    assert_fails(&on_standards("elevator", &format!("load=1000, lift.speed=1.6, {springs}")), "car_buffer.speed");
    assert_fails(&on_standards("crane-rope", &format!("task=rope, {CRANE_PLATE}, fleet.distance=1")), "fleet.angle");
    assert_eq!(refused(&entered("crane-rope", "load=20 t, hook.number=1")), ["hook.number"]);
    assert!(warns(&on_standards("crane-rope", "rope.e1=40"), "not used by this design"));
}

#[test]
fn an_installed_lift_fails_where_no_wrap_could_hold_it() {
    let lift = |more: &str| entered("elevator", &format!("task=ropes, {LIFT_PLATE}, {more}"));
    let undercut = "traction.groove=undercut-u, traction.groove_angle=30, traction.undercut=95";
    assert_fails(&lift(&format!("{undercut}, counterweight.mass=1000")), "traction.grip");
    let plain = "basis=standards, traction.groove=u, traction.groove_angle=30, counterweight.mass=1700";
    assert_fails(&lift(plain), "traction.braking_down");
}

#[test]
fn typing_a_fields_own_value_changes_nothing() {
    for (id, job, own) in [
        ("crane-rope", "load=5 t, parts.hook=true", "hook.thread_diameter=42"),
        ("bearing", "speed=900", "bearing.rating=20600 N"),
        ("bearing", "speed=900", "bearing.static_rating=11200 N"),
    ] {
        let [automatic, pinned] = [job.into(), format!("{job}, {own}")].map(|inputs: String| entered(id, &inputs));
        assert_passes(&pinned);
        for step in &automatic.steps {
            assert_eq!(pinned.value(&step.id.to_string()), step.value.ok(), "{own}: {}", step.id);
        }
    }
}

#[test]
fn a_start_is_judged_alike_whether_it_is_typed_or_automatic() {
    for basis in BASES {
        let lift = |more: &str| entered("elevator", &format!("basis={basis}, {more}"));
        assert_eq!(verdict_of(&lift(""), "traction.starting"), Verdict::Pass);
        let brisk = lift("lift.acceleration=3");
        assert_fails(&brisk, "traction.starting");
        assert_eq!(verdict_of(&brisk, "traction.braking_down"), Verdict::Pass);
    }
}

#[test]
fn a_tackles_losses_neither_shrink_the_brake_nor_condemn_a_makers_hoist() {
    let heavy = on_standards("crane-rope", "load=63 t, lift.height=12, lift.speed=2, duty=light");
    assert!(value(&heavy, "brake.torque") >= value(&heavy, "brake.proof_torque"));
    assert_fails(
        &on_standards("crane-rope", "load=63 t, lift.height=12, lift.speed=2, duty=light, brake.torque=137"),
        "brake.proof_load",
    );
    let plate = "load=32 t, carrier.mass=500, lift.height=12, reeving.ratio=8, iso.group=M4, rope.diameter=18, \
                 drum.diameter=400, sheave.diameter=400";
    let hoist = on_standards("crane-rope", &format!("task=rope, {CRANE_PLATE}, {plate}"));
    assert_passes(&hoist);
    // (1 − 0.98⁸) / (8 × 0.02). 226.1 kN, over 32.5 t on 8 falls at that and 12 m of rope.
    assert_step(&hoist, "reeving.efficiency", "0.9327", 1e-4);
    assert_step(&hoist, "rope.static_factor", "5.27", 2e-3);
}

#[test]
fn a_lifts_bought_gearbox_is_a_worm() {
    let freight = on_standards("elevator", "task=freight, load=1000, lift.height=12, lift.speed=15 m/min");
    assert_passes(&freight);
    assert_step(&freight, "gearbox.efficiency", "0.69", 0.01);
    assert_step(&freight, "motor.power", "2.2 kW", 1e-9);
}

#[test]
fn a_hook_blocks_sheaves_fit_between_its_plates_on_a_pin_that_holds_them() {
    let job = "load=50 t, lift.height=12, lift.speed=3, parts.hook=true";
    let block = on_standards("crane-rope", job);
    assert_passes(&block);
    assert_step(&block, "sheave.per_pin", "6", 1e-9);
    assert!(value(&block, "hook.crosspiece_span") > 6.0 * value(&block, "sheave.rim_width"));
    assert_fails(&on_standards("crane-rope", &format!("{job}, hook.crosspiece_span=300")), "hook.block_span");
    assert_fails(&on_standards("crane-rope", &format!("{job}, sheave.pin_diameter=60")), "sheave.pin_bending");
    // Six bushes need a block of several tonnes, where 750 kg was allowed for.
    assert_fails(&on_standards("crane-rope", &format!("{job}, sheave.bearings=plain")), "hook.block_mass");
}

#[test]
fn a_drum_lift_needs_its_pit_or_says_that_it_is_not_calculated() {
    let job = "drive=drum, persons=6, lift.height=9, lift.speed=0.4";
    let shallow = on_standards("elevator", &format!("{job}, parts.well=true, well.pit=0.35"));
    assert_fails(&shallow, "well.pit");
    assert_near(shallow.check("well.pit").unwrap().utilisation.unwrap(), 1.7 / 0.35, 1e-6, "pit");
    let bare = on_standards("elevator", job);
    assert!(bare.notes(NoteKind::NotCalculated).any(|note| note.render(ENGLISH).contains("pit and headroom")));
}

#[test]
fn a_lifter_counts_its_reverse_bends_and_a_whole_person() {
    assert_step(&calculate("lifter", &[]), "reeving.reverse_bends", "5", 1e-9);
    assert_fails(&entered("lifter", "load=40"), "person.load");
    assert!(warns(&on_standards("lifter", "rope.class=18x7"), "breaks from the inside"));
}

#[test]
fn what_cannot_be_built_or_stops_too_hard_fails() {
    assert_fails(&on_standards("crane-rope", "load=5 t, brake.torque=800"), "brake.deceleration");
    assert_fails(&on_standards("crane-rope", "load=5 t, parts.hook=true, drum.wall=60"), "drum_shaft.hub");
    assert_fails(&on_standards("crane-rope", "load=5 t, drum.pitch=30"), "drum.bedding");
    let plate = format!("task=rope, {CRANE_PLATE}, iso.group=M3, life.cycles_per_day=300");
    assert_fails(&on_standards("crane-rope", &plate), "iso.group");
}

#[test]
fn a_shaft_gains_nothing_from_a_greater_safety_factor_or_a_load_on_its_bearing() {
    let diameter = |inputs: &str| value(&entered("shaft", inputs), "shaft.diameter");
    let typed_stress = "torque=1000, shaft.stress_allowed=47";
    assert_eq!(diameter(&format!("{typed_stress}, shaft.sf2=2.5")), diameter(typed_stress));
    // 16 × 500 kN / (3 π d²) is within 47.4 MPa from 134 mm.
    assert_eq!(diameter("shaft.span=500, shaft.position_1=500, shaft.force_1_vertical=500000 N, power=1"), 0.14);
}

#[test]
fn damage_inside_discards_a_rope_that_has_not_swollen() {
    let record = "inspection.date=2026-06-01, rope.class=6x37-fc, rope.diameter=20, inspection.diameters=20, \
                  inspection.broken_6d=0, inspection.broken_30d=0";
    assert_passes(&entered("inspection", record));
    assert_fails(&entered("inspection", &format!("{record}, inspection.swelling=damage")), "inspection.inside");
}

#[test]
fn sound_machines_get_their_pass() {
    let crowded = entered("elevator", &format!("task=ropes, {LIFT_PLATE}, persons=15"));
    assert_passes(&crowded);
    assert!(warns(&crowded, "persons"));
    assert_passes(&on_standards("elevator", "motor.speed=119.366207319"));
    assert_passes(&on_standards("elevator", "task=freight, load=5000, lift.speed=0.5"));
    let diameter = |more: &str| value(&entered("shaft", &format!("power=10 kW, {more}")), "shaft.diameter");
    assert_eq!(diameter("shaft.fillet=2"), diameter(""));
}

#[test]
fn a_saved_default_that_flattered_is_worked_out_afresh() {
    for (id, inputs, field, now) in [
        ("crane-rope", "reeving.ratio=8, sheave.per_pin=1", "sheave.per_pin", 4.0),
        ("lifter", "reeving.reverse_bends=0", "reeving.reverse_bends", 5.0),
    ] {
        let saved = file::write(&Project::with_inputs(wizard(id), typed(inputs)));
        assert_eq!(file::read(&saved).unwrap().sheet().value(field), Some(now));
    }
}

#[test]
fn a_grade_above_every_catalogue_needs_the_rope_that_has_it() {
    let crane = Machine::new("crane-rope").with("load = 5 t, rope.grade = 2500, rope.breaking_force = 224 kN");
    assert!(crane.sheet().field("rope.grade").is_some_and(|grade| grade.problem().is_some()));
    let named = crane.with("rope.diameter = 16").sheet();
    assert!(named.field("rope.grade").is_some_and(|grade| grade.problem().is_none()));
}
