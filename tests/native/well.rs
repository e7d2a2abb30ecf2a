//! A lift's rails, safety gear, governor, headroom and pit.

use crate::machine::Machine;
use crate::support::*;
use katrol::calc::{NoteKind, Sheet, Verdict};
use proptest::prelude::*;

const LIFT: &str = "load=1000 kg, carrier.mass=1250 kg, car.depth=1.4 m, car.width=1.6 m, lift.height=20 m";

fn lift(more: &str) -> Sheet {
    entered("elevator", &format!("{LIFT}, parts.well=true, {more}"))
}

fn left_out(sheet: &Sheet) -> String {
    sheet.notes(NoteKind::NotCalculated).map(|note| note.render(ENGLISH)).collect()
}

/// Mellor's example (2014), with a captive roller gear.
const MELLOR: &str = "load=1000 kg, carrier.mass=1250 kg, car.depth=1.4 m, car.width=1.6 m, \
    safety_gear.type=captive-roller, rail.size=T127-1, rail.shoe_distance=2.8 m, rail.spacing=4 m";

#[test]
fn the_calculator_gives_mellors_forces_and_deflections() {
    let sheet = entered("guide-rail", MELLOR);
    // He prints 2.8 and 5.0 mm, and an ω of 4.85 from a misprinted radius.
    for (id, expected) in [
        ("rail.gear_fx", "920 N"),
        ("rail.gear_fy", "2102 N"),
        ("rail.deflection_x", "2.73 mm"),
        ("rail.deflection_y", "4.97 mm"),
        ("rail.omega", "4.10"),
    ] {
        assert_step(&sheet, id, expected, 0.002);
    }
    assert_passes(&sheet);
    let wider = entered("guide-rail", &MELLOR.replace("spacing=4 m", "spacing=4.02 m"));
    assert_eq!(misses(&wider).len(), 1);
    assert_eq!(verdict_of(&wider, "rail.deflection_y"), Verdict::Fail);
}

#[test]
fn the_calculator_judges_a_rail_as_the_lift_does() {
    let rail = "safety_gear.type=progressive, rail.shoe_distance=3 m, rail.floor_x=-0.2 m, rail.hitch_y=0.1 m";
    let whole = lift(&format!("{rail}, well.pit=2 m, well.headroom=4 m, rope.compensation=0"));
    let alone = entered("guide-rail", &format!("{LIFT}, {rail}"));
    assert_eq!(chosen(&alone, "rail.size"), chosen(&whole, "rail.size"));
    assert_eq!(alone.checks.len(), 12);
    for check in &alone.checks {
        let id = check.id.to_string();
        assert_near(check.utilisation.unwrap(), whole.check(&id).unwrap().utilisation.unwrap(), 1e-9, &id);
    }
}

#[test]
fn a_rail_shorter_than_the_travel_is_refused() {
    let sheet = entered("guide-rail", "lift.height=60 m, rail.length=6 m");
    assert!(sheet.bad_fields().any(|field| field.id.is("rail.length")) && sheet.verdict() != Verdict::Pass);
}

#[test]
fn the_load_is_tried_on_all_four_sides() {
    // With the floor 0.2 m behind the rails, the load is 0.025 m off them on one side and 0.375 m on the other.
    let sheet = lift("rail.floor_x=-0.2 m, rail.car_x=0 m, rail.shoe_distance=3 m");
    assert_step(&sheet, "rail.gear_fx", &format!("{:.4} N", 2.0 * G * 1000.0 * 0.375 / 6.0), 1e-6);
    assert_step(&sheet, "rail.gear_load_x", "-0.375 m", 1e-9);
}

#[test]
fn a_car_that_its_load_balances_is_worse_empty() {
    // 1000 kg at 0.5 m balances 1250 kg at −0.4 m. Laden, the moment is 175 kg·m at most; empty, it is 500.
    let sheet = lift("rail.floor_x=0.5 m, rail.car_x=-0.4 m, rail.shoe_distance=3 m, rail.size=T70");
    assert_step(&sheet, "rail.gear_fx_empty", &format!("{:.4} N", 2.0 * G * 500.0 / 6.0), 1e-6);
    assert_step(&sheet, "rail.running_fx_empty", &format!("{:.4} N", 1.2 * G * 500.0 / 6.0), 1e-6);
    assert_eq!(sheet.check("rail.deflection_x").unwrap().verdict, Verdict::Fail);
}

#[test]
fn the_pit_floor_bears_the_gear_and_four_times_the_load() {
    let sheet =
        lift("rail.size=T89, counterweight_rail.size=T50, well.pit=2 m, well.headroom=4 m, rope.compensation=0");
    for (id, kilograms) in [
        ("pit.car_rail_force", 12.38 * 26.0 + 2.0 * 2250.0 / 2.0),
        ("pit.counterweight_rail_force", 3.73 * 26.0),
        ("pit.car_buffer_force", 4.0 * 2250.0),
        ("pit.counterweight_buffer_force", 4.0 * 1750.0),
    ] {
        assert_near(sheet.value(id).unwrap(), G * kilograms, 1e-9, id);
    }
}

#[test]
fn the_gear_follows_the_speed_and_a_room_under_the_pit_asks_for_a_second() {
    assert_eq!(chosen(&lift("lift.speed=0.5 m/s"), "safety_gear.type"), "instantaneous");
    assert_eq!(chosen(&lift("lift.speed=0.7 m/s"), "safety_gear.type"), "progressive");
    assert!(lift("lift.speed=1 m/s").step("counterweight_governor.trip_speed").is_none());
    let over_a_room = lift("lift.speed=1.6 m/s, well.occupied_below=true");
    assert_passes(&over_a_room);
    assert_eq!(chosen(&over_a_room, "counterweight_gear.type"), "progressive");
    assert!(over_a_room.value("counterweight_governor.trip_speed") > over_a_room.value("governor.trip_speed"));
}

#[test]
fn each_safety_gear_stops_the_compensation_too() {
    let sheet = lift(
        "well.occupied_below=true, counterweight_gear.type=progressive, counterweight_rail.size=T89, well.pit=2 m, \
         well.headroom=4 m, rope.compensation=1, reeving.ratio=2, rope.count=5, rope.diameter=10 mm",
    );
    let chain = 2.0 * 5.0 * sheet.value("rope.mass_per_length").unwrap() * 20.0;
    assert_near(sheet.value("safety_gear.mass").unwrap(), 2250.0 + chain, 1e-9, "car");
    assert_near(sheet.value("counterweight_gear.mass").unwrap(), 1750.0 + chain, 1e-9, "counterweight");
    let under_a_rail = G * (12.38 * 26.0 + 2.0 * (1750.0 + chain) / 2.0);
    assert_near(sheet.value("pit.counterweight_rail_force").unwrap(), under_a_rail, 1e-9, "rail");
}

#[test]
fn a_weak_rail_fails_en_81_and_still_fails_with_the_other_rules_off() {
    let sets = |more: &str| -> Vec<_> {
        let sheet = lift(&format!("rail.size=T50, {more}"));
        let of_en81 = sheet.rule_sets().into_iter().filter(|(set, _)| set.id.starts_with("en81"));
        of_en81.map(|(set, verdict)| (set.id, verdict)).collect()
    };
    assert_eq!(sets("rules.en81=true"), [("en81", Verdict::Fail)]);
    assert_eq!(sets("rules.en81=false"), [("en81.well", Verdict::Fail)]);
}

#[test]
fn entries_that_would_hide_a_load_are_refused() {
    for (more, id) in [
        ("rail.sill_x=0 m", "rail.sill_x"),
        ("task=freight, rail.loading=passengers", "rail.loading"),
        ("governor.rope_diameter=6 mm, governor.breaking_force=200 kN", "governor.breaking_force"),
        ("rail.tensile_strength=700 MPa", "rail.tensile_strength"),
    ] {
        let sheet = lift(more);
        assert!(sheet.bad_fields().any(|field| field.id.is(id)) && sheet.verdict() != Verdict::Pass, "{more}");
    }
}

#[test]
fn a_project_that_does_not_ask_has_no_well_and_says_so() {
    let old = entered("elevator", LIFT);
    assert!(old.steps.iter().all(|step| !step.id.to_string().contains("rail")));
    assert_step(&old, "well.pit", "1.5 m", 1e-9);
    assert!(left_out(&old).contains("safety gear"));
    let (traction, drum) = (left_out(&lift("drive=traction")), left_out(&lift("drive=drum, lift.speed=0.5 m/s")));
    assert!(!traction.contains("safety gear") && !traction.contains("clearances"), "{traction}");
    assert!(!drum.contains("safety gear") && !drum.contains("clearances"), "{drum}");
}

fn off_centre() -> impl Strategy<Value = Machine> {
    (prop::array::uniform6(-30..=30_i32), 10..=35_u32).prop_map(|(offsets, spacing)| {
        let names = ["floor_x", "floor_y", "car_x", "car_y", "hitch_x", "hitch_y"];
        let machine = Machine::named("well").with(&format!("rail.size =, rail.spacing = {spacing}00 mm"));
        names.iter().zip(offsets).fold(machine, |machine, (name, cm)| machine.with(&format!("rail.{name} = {cm} cm")))
    })
}

fn rail_passes(sheet: &Sheet) -> bool {
    sheet.checks.iter().filter(|check| check.section.id == "rail").all(|check| check.verdict == Verdict::Pass)
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn no_lighter_rail_passes(machine in off_centre()) {
        let sheet = machine.sheet();
        prop_assert!(rail_passes(&sheet));
        for rail in sheet.field("rail.size").unwrap().input.choices() {
            let other = machine.clone().with(&format!("rail.size = {}", rail.id)).sheet();
            let is_lighter = other.value("rail.mass") < sheet.value("rail.mass");
            prop_assert!(!(is_lighter && rail_passes(&other)), "{}", rail.id);
        }
    }

    #[test]
    fn a_car_and_its_mirror_image_load_their_rails_alike(machine in off_centre()) {
        let mut mirrored = machine.clone();
        for (_, entry) in mirrored.inputs.iter_mut().filter(|(id, _)| id.ends_with("_y")) {
            *entry = entry.strip_prefix('-').map_or(format!("-{entry}"), String::from);
        }
        let (sheet, mirrored) = (machine.sheet(), mirrored.sheet());
        for check in sheet.checks.iter().filter(|check| check.section.id == "rail") {
            let id = check.id.to_string();
            assert_near(mirrored.check(&id).unwrap().utilisation.unwrap(), check.utilisation.unwrap(), 1e-9, &id);
        }
    }
}
