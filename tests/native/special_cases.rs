//! Designs at which the usual formula or default no longer holds.

use crate::support::*;
use katrol::calc::{Gap, NoteKind, Verdict};
use katrol::project::file;

#[test]
fn every_fall_presses_on_the_mast() {
    let job = "load=250, lift.height=5, lift.speed=6, reeving.ratio=4, life.required=6";
    let sheet = entered("lifter", &format!("{job}, mast.side=110, mast.wall=4"));
    assert_near(
        value(&sheet, "mast.axial_force"),
        5.0 * value(&sheet, "rope.pull"),
        1e-9,
        "four falls and the hauling part",
    );
    assert_step(&sheet, "mast.axial_force", "5358 N", 1e-3);
    assert!(value(&sheet, "mast.axial_force") > (250.0 + value(&sheet, "carrier.mass")) * G);
}

#[test]
fn an_aluminium_mast_is_light_enough_to_tip() {
    let job = "load=130, lift.height=6, lift.speed=6, mast.side=160, mast.wall=8";
    let [steel, aluminium] =
        ["steel", "aluminium"].map(|metal| entered("lifter", &format!("{job}, mast.material={metal}")));
    assert_near(value(&aluminium, "mast.mass") / value(&steel, "mast.mass"), 2700.0 / 7800.0, 1e-9, "mass");
    assert_step(&aluminium, "mast.modulus", "70 GPa", 1e-9);
    let on_the_steel_base = format!("{job}, mast.material=aluminium, base.width={:.2}", value(&steel, "base.width"));
    assert_eq!(verdict_of(&entered("lifter", &on_the_steel_base), "tipping"), Verdict::Fail);
    assert_passes(&entered("lifter", "load=130, lift.height=3, mast.material=aluminium"));
}

/// The falls of a 4:1 tackle move at 4, 2, 2 and 0 times the car's speed, and those of a 3:1 at 3, 1 and 1.
#[test]
fn the_ropes_inertia_follows_the_speed_of_each_fall() {
    for (ratio, squares) in [(1.0, 1.0), (2.0, 4.0), (3.0, 11.0), (4.0, 24.0)] {
        let sheet =
            entered("elevator", &format!("load=1000, lift.height=60, rope.compensation=0, reeving.ratio={ratio}"));
        let (ropes, a) = (value(&sheet, "en81.rope_mass"), value(&sheet, "traction.down_deceleration"));
        assert_near(value(&sheet, "drive.moving_mass"), 3500.0 + ropes * squares, 1e-9, "moving mass");
        let taut = 2000.0 / ratio * (G + a) + ropes * (G + squares / ratio * a);
        assert_near(value(&sheet, "traction.braking_down_ratio"), taut / (1500.0 / ratio * (G - a)), 1e-9, "forces");
    }
}

#[test]
fn a_brake_may_be_too_hard_only_for_the_empty_car_going_down() {
    let job = "load=1300, lift.height=7, lift.speed=0.9, gearbox.type=none";
    assert_passes(&entered("elevator", job));
    let built = format!("{job}, brake.torque=1200, drive.flywheel=0");
    let sheet = entered("elevator", &built);
    assert_eq!(["down", "up"].map(|way| verdict_of(&sheet, &format!("traction.braking_{way}"))), [Verdict::Pass; 2]);
    // Without losses, 11 707 N of brake and 6195 N of counterweight slow 3287 kg by 5.4 m/s². Losses help the brake.
    let lossless = entered("elevator", &format!("{built}, drive.efficiency=1"));
    assert_step(&lossless, "traction.braking_empty_down_ratio", "2.36", 0.01);
    assert!(value(&sheet, "traction.braking_empty_down_ratio") > value(&lossless, "traction.braking_empty_down_ratio"));
    assert_step(&sheet, "traction.braking_limit", "2.18", 0.01);
    assert_eq!(verdict_of(&sheet, "traction.braking_empty_down"), Verdict::Fail);
}

#[test]
fn a_deflector_takes_from_the_wrap() {
    let job = "load=1000, lift.height=45, lift.speed=1.6";
    for (roping, wrap) in [("reeving.ratio=1", "160"), ("reeving.ratio=2", "180"), ("reeving.guide_sheaves=1", "160")] {
        assert_step(&entered("elevator", &format!("{job}, {roping}")), "traction.wrap", wrap, 1e-9);
    }
}

#[test]
fn a_saved_lift_loses_the_wrap_that_was_only_recorded_and_keeps_one_that_was_typed() {
    let wrap_of = |recorded: &str| {
        let inputs = format!(r#"{{"reeving.ratio": "1", "life.wire_steel": "carbon", "traction.wrap": "{recorded}"}}"#);
        let project = file::read(&format!(r#"{{"format": 1, "wizard": "elevator", "inputs": {inputs}}}"#)).unwrap();
        value(&project.sheet(), "traction.wrap").to_degrees().round()
    };
    assert_eq!([wrap_of("180"), wrap_of("180 °")], [160.0, 180.0]);
}

#[test]
fn a_hoist_stops_within_a_sixty_fifth_of_a_minutes_travel() {
    let job = "load=16 t, lift.height=20, lift.speed=40";
    let sheet = entered("crane-rope", job);
    assert_passes(&sheet);
    assert!(value(&sheet, "brake.distance") <= 40.0 / 65.0);
    assert!(sheet.value("brake.wheel_diameter").is_none(), "no block brake can do it");
    assert_eq!(entered("crane-rope", &format!("{job}, brake.type=double-block")).verdict(), Verdict::Fail);
    assert_eq!(entered("crane-rope", &format!("{job}, brake.wheel_diameter=400")).verdict(), Verdict::Fail);
    assert!(entered("crane-rope", "load=5 t").value("brake.wheel_diameter").is_some());
}

#[test]
fn a_lifts_brake_is_sized_for_one_set_alone() {
    let sheet = entered("elevator", "load=1000, lift.height=10, lift.speed=0.5, drive=drum");
    assert_near(value(&sheet, "brake.torque"), 2.0 * 1.1 * 55.8, 0.01, "twice the load's torque, and a tenth");
}

#[test]
fn no_size_is_chosen_on_the_rating_of_another() {
    // 5.6 × 13.9 kN is needed. At 0.356 d² × 1960 MPa, 10 mm breaks at 69.8 kN and 11 mm at 84.4 kN.
    let rope = on_standards("crane-rope", "rope.breaking_force=80 kN");
    assert_step(&rope, "rope.diameter", "11 mm", 1e-9);
    // 4.64 kN is over the 4.31 kN of No. 50.
    let pull = "power=0.7 kW, speed=30, chain.pull_allowed=5.5 kN";
    let chain = entered("chain", pull);
    assert_eq!(chosen(&chain, "chain.size"), "60");

    assert_passes(&entered("chain", &format!("{pull}, chain.size=50")));
    // 27 kN for 50 000 h at 10.3 rpm needs 85 kN of a ball bearing, and 6311 has 71.5 kN. Rollers need 76 kN.
    let sheave =
        entered("crane-rope", "sheave.pin_diameter=55, sheave.bearing_rating=90 kN, bearing.life_required=50000");
    assert_eq!(chosen(&sheave, "sheave.bearing"), "22211");
    // 1.2 × 20 t is 235 kN, and the first bearing that goes over the shank has 216 kN.
    let hook = on_standards("hook", "load=20 t, hook.bearing_rating=280 kN");
    assert_ne!(chosen(&hook, "hook.bearing"), chosen(&on_standards("hook", "load=16 t"), "hook.bearing"));
    assert_eq!(chosen(&hook, "hook.bearing"), chosen(&on_standards("hook", "load=20 t"), "hook.bearing"));
}

#[test]
fn no_size_is_chosen_on_the_mass_or_inertia_of_another() {
    // At 0.455 kg/m, 10 mm is pulled with 13.03 kN. It breaks at 70.56 kN, which is less than 5.6 times that.
    let job = "load=4650, lift.height=300, reeving.ratio=2, rope.count=2, rope.mass_per_length=0.3";
    assert_step(&on_standards("crane-rope", job), "rope.diameter", "11 mm", 1e-9);
    // The catalogue's 15 kW has 0.0918 kg·m² and the wheel 0.043. This start takes 2.64 times its rated torque.
    for light in ["motor.inertia=0.03", "brake.inertia=0.02"] {
        let job = format!("load=5 t, lift.speed=10, motor.start_time=0.14, {light}");
        assert!(value(&entered("crane-rope", &job), "motor.power") > 15e3, "{light}");
        assert_passes(&entered("crane-rope", &format!("{job}, motor.power=15 kW, brake.wheel_diameter=200")));
    }
}

#[test]
fn a_motor_with_a_heavier_rotor_is_not_the_catalogues() {
    let sheet = entered("elevator", "motor.inertia=0.9");
    let parts: Vec<String> = sheet.parts.iter().map(|part| part.description.render(ENGLISH)).collect();
    assert!(parts.iter().any(|part| part.contains("rotor inertia 0.9") && !part.contains("frame")), "{parts:?}");
}

/// The catalogue's 22 kW has 0.158 kg·m² with four poles, and 0.547 kg·m² with eight.
#[test]
fn a_slow_motor_has_the_rotor_for_its_torque_whatever_its_poles() {
    let sheet = entered("crane-rope", "motor.power=22 kW, motor.poles=4, motor.speed=700, motor.start_time=0.09");
    assert_near(value(&sheet, "motor.inertia"), 0.547, 0.02, "inertia");
    assert_eq!(verdict_of(&sheet, "motor.start"), Verdict::Fail);
}

#[test]
fn a_chain_that_steps_up_is_rated_at_its_smaller_sprocket() {
    let job = "load=200, lift.height=4, lift.speed=15, reeving.ratio=4, life.required=1, motor.power=1.5 kW";
    let chain = "gearbox.ratio=47.1, chain.teeth_small=60, chain.teeth_large=30, chain.size=60, chain.strands=1";
    let sheet = entered("lifter", &format!("{job}, {chain}, motor.service_factor=1.4"));
    // 30 teeth of 3/4 inch at 60 rpm, against 2.1 kW.
    let horsepower = 0.004 * 30_f64.powf(1.08) * 60_f64.powf(0.9) * 0.75_f64.powf(3.0 - 0.07 * 0.75);
    assert_near(value(&sheet, "chain.rating"), 745.7 * horsepower, 1e-3, "rating");
    assert_eq!(verdict_of(&sheet, "chain.rating"), Verdict::Fail);
}

/// 2.6 E (ω/D)^2.5 D/L collapses it at 0.508 MPa, which is 33.9 MPa in the wall. The rope puts 122 MPa there.
#[test]
fn a_long_thin_drum_buckles_before_it_crushes() {
    let job = "load=1 t, lift.height=80, reeving.ratio=4, drum.material=welded-steel, drum.diameter=400, drum.layers=1";
    let sheet = entered("crane-rope", &format!("{job}, drum.wall=3"));
    assert_step(&sheet, "drum.buckling_stress", "33.9 MPa", 1e-3);
    assert_eq!(["drum.stress", "drum.buckling"].map(|id| verdict_of(&sheet, id)), [Verdict::Pass, Verdict::Fail]);
    assert_passes(&entered("crane-rope", &format!("{job}, drum.wall=8")));
}

#[test]
fn the_factors_for_little_thrust_do_not_serve_for_much() {
    let job = "bearing.radial_load=1000 N, bearing.rating=20 kN, bearing.static_rating=11 kN";
    let with = |axial| entered("bearing", &format!("{job}, bearing.x=1, bearing.y=0, bearing.axial_load={axial} N"));
    assert_passes(&with(150));
    assert_eq!(refused(&with(5000)), ["bearing.y"]);
}

#[test]
fn a_crosspiece_rests_on_the_bearing_that_is_named() {
    let hook = |outside| entered("hook", &format!("load=20 t, hook.bearing_outside={outside}"));
    assert_eq!(chosen(&hook(135), "hook.bearing"), "51218");
    assert_eq!(refused(&hook(400)), ["hook.bearing_outside"]);
}

/// The drum is 804.5 mm long and weighs 565 N, so its inner hub is 852.2 mm from bearing A. The rope pulls 12 919 N.
#[test]
fn a_drum_beside_one_bearing_bends_its_shaft_most_with_the_rope_at_its_inner_end() {
    let job = "parts.hook=true, drum_shaft.span=4000, drum_shaft.diameter=130";
    for place in [450, 3550] {
        let sheet = on_standards("crane-rope", &format!("{job}, drum_shaft.position_1={place}"));
        let moment = (12_919.0 * 0.8522 + 565.0 * 0.45) * (4.0 - 0.8522) / 4.0;
        assert_near(value(&sheet, "drum_shaft.moment_inner_end"), moment, 1e-3, "moment");
        assert_eq!(verdict_of(&sheet, "drum_shaft.notch"), Verdict::Fail);
    }
}

/// Under one ring load S, a tube's hoop stress is S β / 2ω, with β⁴ = 3 (1 − ν²) / (R ω)².
#[test]
fn a_wide_pitch_does_not_relieve_a_thin_drum() {
    let sheet = on_standards("crane-rope", "lift.height=6, drum.diameter=500, drum.pitch=60, drum.wall=1.5");
    let beta = (3.0 * (1.0 - 0.3 * 0.3_f64)).sqrt().sqrt() / (0.25 * 0.0015_f64).sqrt();
    assert_near(value(&sheet, "drum.stress"), value(&sheet, "rope.pull") * beta / (2.0 * 0.0015), 1e-3, "stress");
    assert_eq!(verdict_of(&sheet, "drum.stress"), Verdict::Fail);
}

#[test]
fn past_the_tables_a_tackle_goes_on_as_it_ended() {
    let sheet = entered("crane-rope", "load=20 t, reeving.ratio=7");
    assert_passes(&sheet);
    // ε = 1.0583 gives the last row, 0.873 at six falls.
    assert_step(&sheet, "reeving.efficiency", "0.8503", 2e-4);
    assert_step(&sheet, "life.bends_per_cycle", "13", 1e-9);
    assert_step(&sheet, "life.beta", "0.2", 1e-9);
}

#[test]
fn a_dumbwaiter_is_told_what_it_is_and_not_to_use_a_smaller_car() {
    let sheet = entered("elevator", "task=freight, load=12, lift.height=4, lift.speed=0.4");
    let area = sheet.check("en81.car_area").unwrap();
    assert!(matches!(area.gap, Some(Gap::Outside(_))) && sheet.advice(area).is_none());
    assert!(warns(&sheet, "service lift (dumbwaiter)"));
}

#[test]
fn advice_offers_only_what_helps() {
    let advice = |wizard, inputs, check| {
        let sheet = entered(wizard, inputs);
        let check = sheet.check(check).unwrap();
        let fields: Vec<String> = sheet.remedies(check).map(|field| field.id.to_string()).collect();
        (ENGLISH.text(sheet.advice(check).unwrap()), fields.join(" "))
    };
    let (words, fields) = advice("elevator", "rope.diameter=6, rope.count=3", "en81.rope_factor");
    assert!(!words.contains("sheaves") && !fields.contains("traction.diameter"), "{words}");
    let (words, _) = advice("elevator", "rope.diameter=10, rope.count=3, traction.diameter=300", "en81.rope_factor");
    assert!(words.contains("sheaves"), "{words}");
    let (_, fields) = advice("crane-rope", "rope.diameter=20, drum.diameter=100", "rope.stress");
    assert!(!fields.contains("rope.diameter") && fields.contains("drum.diameter"), "{fields}");
    let (_, fields) = advice("elevator", "lift.acceleration=3", "traction.starting");
    assert!(!fields.contains("drive.flywheel"), "{fields}");
}

#[test]
fn a_borrowed_construction_is_named_in_words() {
    let sheet = calculate("elevator", &[]);
    assert!(sheet.notes(NoteKind::Assumption).any(|note| note.render(ENGLISH).contains("nearest, 6×19 Seale,")));
}

#[test]
fn a_finished_sheets_formulas_can_be_read_while_others_come_and_go() {
    let crane = entered("crane-rope", "load=3 t");
    let load = crane.step("load").unwrap().result;
    drop(calculate("lifter", &[]));
    assert_eq!(load.value(), Some(3000.0));
    assert_eq!(std::thread::spawn(move || (2.0 * load).value()).join().unwrap(), Some(6000.0));
    assert!(crane.steps.iter().all(|step| step.result.known() == step.value));
    drop(crane);
    assert_eq!(load.value(), None);
}

#[test]
fn a_lifters_rope_cannot_skip_the_sheaves_of_its_mast() {
    for sheaves in [0, 4] {
        let sheet = entered("lifter", &format!("reeving.guide_sheaves={sheaves}"));
        assert_eq!(refused(&sheet), ["reeving.guide_sheaves"]);
        assert_ne!(sheet.verdict(), Verdict::Pass);
    }
    assert_passes(&entered("lifter", "reeving.guide_sheaves=5"));
}

#[test]
fn a_wide_undercut_v_grips_no_better_than_its_flanks() {
    let groove = |angle: u32| {
        let groove = format!("traction.groove=v-undercut, traction.undercut=105, traction.groove_angle={angle}");
        on_standards("elevator", &format!("load=630, {groove}"))
    };
    // Worn, 0.4 (1 − sin 52.5°)/(π − 1.8326 − sin 105°). New, 0.1/sin 35°.
    assert_step(&groove(40), "traction.loading_friction", "0.2409", 1e-3);
    assert_step(&groove(70), "traction.loading_friction", "0.1743", 1e-3);
    assert_passes(&groove(40));
    assert_eq!(verdict_of(&groove(70), "traction.braking_up"), Verdict::Fail);
}

#[test]
fn a_counterweight_that_is_lighter_than_the_car_must_not_be_dragged_up() {
    let lift = "task=ropes, load=320, carrier.mass=1000, lift.height=60, lift.speed=1, reeving.ratio=2, \
        rope.diameter=10, rope.count=4, traction.diameter=560, sheave.diameter=560, traction.wrap=170, \
        traction.stall_device=false";
    // 4 × 0.34 × 60 = 81.6 kg of rope holds 5.67 times as much: more than half of 850 kg, and less than half of 1000.
    for (mass, dragged, verdict) in [(850, 425.0, Verdict::Fail), (1160, 500.0, Verdict::Pass)] {
        let sheet = on_standards("elevator", &format!("{lift}, counterweight.mass={mass}"));
        assert_near(value(&sheet, "traction.stalled_ratio"), dragged / 81.6, 1e-9, "forces");
        assert_eq!(verdict_of(&sheet, "traction.stalled"), verdict);
    }
}

#[test]
fn an_installed_u_groove_is_asked_for_its_angle_once_traction_is_checked() {
    let lift = "task=ropes, plate.assume=false, load=630, carrier.mass=750, lift.height=18, lift.speed=1, \
        reeving.ratio=2, rope.class=8x19s-iwrc, rope.grade=1570 MPa, rope.diameter=8, rope.count=5, \
        traction.diameter=320, sheave.diameter=312, traction.groove=undercut-u, traction.undercut=95";
    assert_passes(&on_standards("elevator", lift));
    let with = |more: &str| on_standards("elevator", &format!("{lift}, counterweight.balance=0.45, {more}"));
    assert_eq!(refused(&with("traction.wrap=175")), ["traction.groove_angle"]);
    // The empty car going up needs 1.599. At 30° the groove holds 1.652, and at 45° only 1.591.
    assert_passes(&with("traction.wrap=175, traction.groove_angle=30"));
    assert_eq!(verdict_of(&with("traction.wrap=175, traction.groove_angle=45"), "traction.braking_up"), Verdict::Fail);
}

#[test]
fn the_machine_carries_the_travelling_cable_where_the_ropes_do_not_outweigh_it() {
    let lift = |more: &str| on_standards("elevator", &format!("parts.well=true, load=630, lift.height=100, {more}"));
    // At the top, 630 + 630 + 80 kg hang against 945 kg, and the chain against the ropes.
    let compensated = "rope.compensation=1, well.cable_mass=80";
    assert_step(&lift(compensated), "brake.rated_unbalanced", "395 kg", 1e-9);
    assert_passes(&lift(compensated));
    let braked = |more: &str| verdict_of(&lift(&format!("{more}, brake.torque=540")), "en81.brake_one_set");
    assert_eq!([braked("rope.compensation=1"), braked(compensated)], [Verdict::Pass, Verdict::Fail]);
    let half = lift("rope.compensation=0.5, well.cable_mass=80");
    assert_near(value(&half, "brake.rated_unbalanced"), 315.0 + value(&half, "en81.rope_mass"), 1e-9, "at the bottom");
    assert_eq!(refused(&lift("well.cable_mass=600")), ["well.cable_mass"]);
}

#[test]
fn the_shoes_are_no_further_apart_than_the_car_that_was_entered_is_tall() {
    let lift = |more: &str| on_standards("elevator", &format!("parts.well=true, load=630, {more}"));
    let low = lift("well.below_floor=0.2 m, well.roof=0.1 m, well.shoes=0.1 m");
    assert_step(&low, "rail.shoe_distance", "2.7 m", 1e-9);
    assert_step(&lift("well.shoes=1 m"), "rail.shoe_distance", "3.2 m", 1e-9);
}

#[test]
fn a_governors_rope_is_not_chosen_on_the_breaking_force_of_another() {
    let lift =
        |more: &str| entered("elevator", &format!("parts.well=true, load=630, governor.tension_weight=80, {more}"));
    // Tripped, the rope carries 2.6 kN. One of 6 mm breaks at 0.293 × 36 × 1570 = 16.6 kN, which is not 8 times that.
    assert_step(&lift("governor.breaking_force=29.4 kN"), "governor.rope_diameter", "8 mm", 1e-9);
    assert_passes(&lift("governor.breaking_force=25 kN, governor.rope_diameter=6 mm"));
}

#[test]
fn a_typed_shoe_distance_cannot_contradict_the_typed_height_of_the_shoes() {
    let car = "parts.well=true, load=630, well.below_floor=0.2 m, well.roof=0.1 m";
    let lift = |more: &str| entered("elevator", &format!("{car}, {more}"));
    // 0.2 + 2.3 + 0.1 + 0.1 m.
    assert_passes(&lift("well.shoes=0.1 m, rail.shoe_distance=2.7 m"));
    assert_eq!(refused(&lift("well.shoes=0.1 m, rail.shoe_distance=2.75 m")), ["rail.shoe_distance"]);
    assert_passes(&lift("rail.shoe_distance=4 m"));
}

#[test]
fn the_worst_stretch_of_a_lifts_rope_passes_at_least_one_of_its_sheaves() {
    let lift = "task=ropes, load=630, carrier.mass=815, lift.height=18, lift.speed=1, reeving.ratio=2, \
        rope.diameter=10, rope.count=3, traction.diameter=400, sheave.diameter=390, reeving.simple_bends=0";
    // The ropes have a factor of 18.99. At D/d = 40, 10 equivalent sheaves need 18.68, and 11 need 19.34.
    let sheet = entered("elevator", lift);
    assert_step(&sheet, "en81.sf", "19.34", 1e-3);
    assert_eq!(verdict_of(&sheet, "en81.rope_factor"), Verdict::Fail);
}

#[test]
fn a_drum_whose_fleet_angle_is_not_checked_says_so() {
    let says_so = |machine, inputs| {
        let sheet = entered(machine, inputs);
        sheet.notes(katrol::calc::NoteKind::NotCalculated).any(|note| note.render(ENGLISH).contains("fleet angle"))
    };
    assert!(says_so("elevator", "drive=drum, lift.speed=0.5") && says_so("lifter", "load=250"));
    assert!(!says_so("elevator", "drive=traction"));
}

#[test]
fn a_hand_that_pushes_along_the_masts_diagonal_stresses_its_corner() {
    let sheet = entered("lifter", "load=130, lift.height=4, mast.deflection_share=0.05, mast.side=70, mast.wall=3");
    // 4.3 kN on 764 mm², and 1.38 × (667 + 721 + 721) N·m on 16 360 mm³. Steel is allowed 157 MPa.
    assert_step(&sheet, "mast.stress", "183.5 MPa", 5e-3);
    assert_eq!(verdict_of(&sheet, "mast.stress"), Verdict::Fail);
}
