//! The crane's hook, rope ends, fleet angle and drum shaft.

use crate::support::*;
use katrol::calc::{NoteKind, Sheet, Verdict};
use proptest::prelude::*;

const STANDARDS: &str = "basis=standards";

fn crane(inputs: &str) -> Sheet {
    let mut entries = typed("parts.hook=true, load=5 t, lift.height=12 m, lift.speed=10 m/min");
    entries.extend(typed(inputs));
    let sheet = wizard("crane-rope").calculate(&entries);
    assert!(sheet.unknown_ids.is_empty(), "{:?}", sheet.unknown_ids);
    sheet
}

fn section(load: f64, [bed, depth, inner, outer]: [f64; 4]) -> Sheet {
    entered(
        "hook",
        &format!(
            "load={load} kg, hook.bed_diameter={bed} mm, hook.depth={depth} mm, hook.width_inner={inner} mm, \
         hook.width_outer={outer} mm"
        ),
    )
}

/// The stress in the inner and outer fibre, in MPa, of a section cut into thin strips that stay in one plane.
/// A strip at the radius r is strained by a/r + b. Together they carry the force, with no moment about the centre.
fn by_strips(force: f64, [bed, depth, inner, outer]: [f64; 4]) -> [f64; 2] {
    const STRIPS: u32 = 20_000;
    let integral = |power: i32| -> f64 {
        let shares = (0..STRIPS).map(|strip| (f64::from(strip) + 0.5) / f64::from(STRIPS));
        let strip = |share: f64| (inner + (outer - inner) * share) * (bed / 2.0 + share * depth).powi(power);
        shares.map(strip).sum::<f64>() * depth / f64::from(STRIPS)
    };
    let [over_radius, area, times_radius] = [-1, 0, 1].map(integral);
    let a = force / (over_radius - area * area / times_radius);
    let b = -a * area / times_radius;
    [bed / 2.0, bed / 2.0 + depth].map(|radius| a / radius + b)
}

#[test]
fn bhandaris_trapezoidal_hook() {
    assert_step(&section(9670.0, [100.0, 120.0, 90.0, 30.0]), "hook.stress_inner", "108.6 MPa", 1e-3);
}

#[test]
fn a_published_rectangular_hook() {
    let sheet = section(11_000.0, [100.0, 160.0, 72.0, 72.0]);
    assert_step(&sheet, "hook.stress_inner", "920.8 kgf/cm2", 1e-3);
    assert_step(&sheet, "hook.stress_outer", "219.2 kgf/cm2", 1e-3);
}

#[test]
fn the_calculator_gives_the_cranes_hook_and_passes_at_any_load() {
    for basis in ["basis=textbook", "basis=standards, iso.group=M6"] {
        let (alone, on_a_crane) = (entered("hook", &format!("load=5 t, {basis}")), crane(basis));
        for id in ["hook.stress_inner", "hook.shank_stress", "hook.crosspiece_stress"] {
            assert_eq!(alone.value(id).unwrap(), on_a_crane.value(id).unwrap(), "{id}");
        }
        for step in 0..=60 {
            let load = (200_000_f64.powf(f64::from(step) / 60.0)).round();
            let sheet = entered("hook", &format!("load={load} kg, {basis}"));
            assert_eq!(sheet.verdict(), Verdict::Pass, "{load} kg, {basis}: {:?}", misses(&sheet));
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_formula_agrees_with_a_numerical_curved_beam(
        bed in 20..300_u16, depth in 20..300_u16, inner in 10..200_u16, outer in 0..200_u16,
    ) {
        let sizes = [bed, depth, inner.min(depth * 3 / 2), outer.min(depth * 3 / 2)].map(f64::from);
        let (sheet, [inner, outer]) = (section(2000.0, sizes), by_strips(2000.0 * G, sizes));
        assert_near(sheet.value("hook.stress_inner").unwrap(), inner * 1e6, 1e-5, "inner");
        assert_near(sheet.value("hook.stress_outer").unwrap(), -outer * 1e6, 1e-5, "outer");
    }
}

#[test]
fn the_textbook_hook_is_the_first_row_whose_body_passes() {
    for load in [300.0, 1000.0, 5000.0, 5600.0, 12_500.0, 20_000.0] {
        let passes = |bed: &f64| by_strips(load * G, [*bed, 0.93 * bed, 0.72 * bed, 0.192 * bed])[0] <= 147.0;
        let first = [27.0, 38.0, 53.0, 68.0, 85.0, 107.0, 119.0, 134.0, 151.0, 169.0].into_iter().find(passes);
        assert_step(&crane(&format!("load={load} kg")), "hook.bed_diameter", &first.unwrap().to_string(), 1e-9);
    }
    // 37 √40 is 234.01.
    assert_step(&crane("load=40 t"), "hook.bed_diameter", "235 mm", 1e-9);
}

#[test]
fn the_thread_is_trapezoidal_above_five_tonnes_and_the_shank_grows_to_it() {
    // 49 MPa needs a root of 35.7 mm at 5 t and 36.1 mm at 5.1 t.
    for (load, thread, shank) in [("5 t", "M42", "45 mm"), ("5.1 t", "Tr48x8", "48 mm")] {
        let sheet = crane(&format!("load={load}"));
        assert_eq!(chosen(&sheet, "hook.thread"), thread);
        assert_step(&sheet, "hook.shank_diameter", shank, 1e-9);
    }
}

#[test]
fn past_the_tables_the_thread_and_bearing_are_given_to_order() {
    let sheet = crane("load=80 t");
    assert_eq!([chosen(&sheet, "hook.thread"), chosen(&sheet, "hook.bearing")], ["other", "order"]);
    // A root of 142.8 mm, and 18 mm more for the thread.
    assert_step(&sheet, "hook.thread_diameter", "170 mm", 1e-9);
    assert_step(&sheet, "hook.bearing_rating", "942 kN", 1e-9);
    assert!(!misses(&sheet).iter().any(|miss| miss.starts_with("hook.")), "{:?}", misses(&sheet));
}

#[test]
fn the_hook_carries_the_slings_and_the_allowance_and_the_rope_does_too() {
    let pins = "load.factor=1.25, carrier.mass=200 kg, reeving.ratio=4, rope.diameter=16 mm";
    let (slung, heavier) = (crane(&format!("{pins}, hook.slings=400 kg")), crane(&format!("{pins}, load=5400 kg")));
    assert_step(&slung, "hook.load", "6750 kgf", 1e-9);
    assert_near(slung.value("rope.pull").unwrap(), heavier.value("rope.pull").unwrap(), 1e-12, "pull");
}

#[test]
fn a_din_hook_follows_its_class_and_group() {
    for (inputs, number) in [
        ("iso.group=M5", "4"),
        ("iso.group=M4", "2.5"),
        ("iso.group=M8", "6"),
        ("iso.group=M5, hook.class=V", "1.6"),
        ("iso.group=M1, load=4 t", "1.6"),
        ("iso.group=M3, load=800 kg", "04"),
        ("iso.group=M4, load=5001 kg", "4"),
    ] {
        assert_eq!(chosen(&crane(&format!("{STANDARDS}, {inputs}")), "hook.number"), number, "{inputs}");
    }
}

#[test]
fn a_hook_number_is_text() {
    let verdict =
        |number| verdict_of(&crane(&format!("{STANDARDS}, iso.group=M5, hook.number={number}")), "hook.capacity");
    assert_eq!([verdict("4"), verdict("04")], [Verdict::Pass, Verdict::Fail]);
}

#[test]
fn a_class_that_is_not_rated_in_the_group_does_not_pass() {
    let sheet = crane(&format!("{STANDARDS}, iso.group=M8, hook.class=V"));
    assert_eq!(verdict_of(&sheet, "hook.capacity"), Verdict::NotEvaluable);
}

#[test]
fn the_table_decides_for_a_din_hook_until_a_size_or_limit_is_typed() {
    let rated = format!("{STANDARDS}, iso.group=M4, hook.number=2.5");
    let sheet = crane(&rated);
    assert!(sheet.value("hook.stress_inner").unwrap() > 147e6);
    assert!(sheet.check("hook.stress_inner").is_none() && verdict_of(&sheet, "hook.capacity") == Verdict::Pass);
    for typed in
        ["hook.depth=66 mm", "hook.neck_diameter=29 mm", "hook.nut_height=40 mm", "hook.stress_allowed=120 MPa"]
    {
        assert_eq!(verdict_of(&crane(&format!("{rated}, {typed}")), "hook.stress_inner"), Verdict::Fail, "{typed}");
    }
}

#[test]
fn no_typed_size_lets_a_weak_or_impossible_hook_pass() {
    for basis in ["basis=textbook", STANDARDS] {
        assert_passes(&crane(basis));
        for typed in [
            "hook.bed_diameter=85, hook.depth=40, hook.width_inner=40, hook.width_outer=20",
            "hook.seat_depth=12, hook.seat_width=12",
            "hook.thread=M12",
            "hook.thread_diameter=17",
            "hook.thread_diameter=10",
            "hook.neck_diameter=20",
            "hook.shank_diameter=20",
            "hook.nut_height=5",
            "hook.bearing=51204",
            "hook.bearing_rating=50 kN",
            "hook.crosspiece_span=20",
            "hook.crosspiece_width=30",
            "hook.crosspiece_hole=500",
            "hook.crosspiece_hole=5",
            "hook.crosspiece_height=12",
            "hook.trunnion_diameter=15",
            "hook.trunnion_diameter=15, hook.trunnion_arm=0.5, hook.plate_thickness=60",
            "hook.trunnion_diameter=40, hook.plate_width=30",
            "clamp.bolts=2, clamp.bolt=M10, clamp.bolt_class=4.6",
            "fleet.distance=0.5 m",
            "drum_shaft.diameter=30",
        ] {
            assert_eq!(crane(&format!("{basis}, {typed}")).verdict(), Verdict::Fail, "{basis}, {typed}");
        }
    }
}

#[test]
fn a_hook_without_listed_sizes_cannot_be_altered_into_a_pass() {
    let small = format!("{STANDARDS}, load=500 kg, iso.group=M5, hook.number=04");
    assert_eq!(verdict_of(&crane(&small), "hook.capacity"), Verdict::Pass);
    assert_ne!(crane(&format!("{small}, hook.depth=3")).verdict(), Verdict::Pass);
}

#[test]
fn a_project_without_the_switch_is_as_before_and_the_switch_changes_only_the_block() {
    let job = "load=5 t, lift.height=12 m, lift.speed=10 m/min";
    let (off, on) = (entered("crane-rope", job), crane(job));
    assert!(off.step("hook.load").is_none() && off.step("drum_shaft.diameter").is_none());
    // The sheaves' pin spans the block, whose plates stand wider apart once the hook's crosspiece is between them.
    for step in off.steps.iter().filter(|step| step.section.id != "sheave") {
        assert_eq!(on.value(&step.id.to_string()), off.value(&step.id.to_string()), "{}", step.id);
    }
    let leaves_out_the_hook = |sheet: &Sheet| {
        sheet.notes(NoteKind::NotCalculated).any(|note| note.render(ENGLISH).contains("The hook, the rope's end"))
    };
    assert!(leaves_out_the_hook(&off) && !leaves_out_the_hook(&on));
}

#[test]
fn the_life_is_calculated_at_the_fleet_angle_that_the_distance_gives() {
    for sizes in ["drum.layers=1", "drum.layers=3, lift.height=60 m", "rope.count=2"] {
        let automatic = crane(sizes);
        let angle = automatic.value("fleet.angle").unwrap().to_degrees();
        assert!((1.49..=1.5).contains(&angle), "{sizes}: {angle}");

        let distance = automatic.value("fleet.distance").unwrap() / 2.0;
        let near = crane(&format!("{sizes}, fleet.distance={distance:.2} m"));
        let angle = near.value("fleet.angle").unwrap().to_degrees();
        let ratio = near.value("feyrer.sheave_ratio").unwrap();
        let factor = 1.0 - (0.00863 + 0.00243 * ratio) * angle - 0.00103 * angle * angle;
        assert_near(near.value("feyrer.sheave_fleet_factor").unwrap(), factor, 1e-9, sizes);
        assert!(warns(&near, "Above 2°") && !warns(&automatic, "Above 2°"), "{sizes}");
    }
}

#[test]
fn an_automatic_distance_beyond_the_lifting_height_is_warned_of() {
    let long_drum = "reeving.ratio=6, rope.diameter=12 mm, drum.diameter=300 mm, drum.layers=1";
    assert!(warns(&crane(long_drum), "drum is so long"));
    assert!(!warns(&crane(&format!("{long_drum}, fleet.distance=20 m")), "drum is so long"));
    assert!(!warns(&crane(""), "drum is so long"));
}

#[test]
fn a_hanging_block_sinks_as_the_rope_moves_along_the_drum() {
    let hoist = |more: &str| {
        let sizes = "reeving.ratio=4, rope.diameter=11 mm, drum.diameter=210 mm, drum.pitch=13 mm, drum.layers=1";
        crane(&format!("basis=standards, {sizes}, fleet.hanging_block=true, {more}"))
    };
    // 48 m of rope is 72.8 turns. With two to spare they cover 972 mm, which the rope has crossed 12 m further down.
    for (distance, degrees, verdict) in [(2.2, 3.915, Verdict::Pass), (1.6, 4.088, Verdict::Fail)] {
        let sheet = hoist(&format!("fleet.distance={distance} m"));
        assert_near(sheet.value("fleet.angle").unwrap().to_degrees(), degrees, 0.005, "fleet angle");
        assert_eq!(sheet.verdict(), verdict);
    }
    assert_eq!(hoist("fleet.distance=2.2 m, fleet.hanging_block=false").verdict(), Verdict::Fail);
    for not_hanging in ["drum.layers=2", "reeving.guide_sheaves=1", "fleet.offset=100 mm"] {
        assert_eq!(refused(&hoist(not_hanging)), ["fleet.hanging_block"], "{not_hanging}");
    }
}

#[test]
fn a_twin_reeving_has_no_fixed_end_and_a_single_fall_no_fleet_angle() {
    assert!(crane("rope.count=2").check("rope_end.strength").is_none());
    let single = crane("load=1 t, reeving.ratio=1");
    assert!(single.check("fleet.angle").is_none() && single.check("rope_end.strength").is_some());
}

#[test]
fn clips_come_with_their_number_turn_back_and_torque() {
    let sheet = crane("rope.diameter=19 mm, rope_end.type=clips");
    for (id, expected) in [("clips", "4"), ("turn_back", "458 mm"), ("clip_torque", "176 N.m")] {
        assert_step(&sheet, &format!("rope_end.{id}"), expected, 1e-9);
    }
    assert!(warns(&sheet, "people"));
}

#[test]
fn a_termination_that_the_table_lacks_for_this_rope_does_not_pass() {
    for typed in ["rope_end.type=swaged-socket", "rope_end.type=ferrule, rope.diameter=26 mm"] {
        assert_eq!(verdict_of(&crane(typed), "rope_end.strength"), Verdict::NotEvaluable, "{typed}");
    }
}

#[test]
fn a_drum_bearing_carries_the_whole_pull_when_the_rope_is_at_its_end() {
    let sheet = crane("");
    let [pull, drum] = ["rope.pull", "drum.mass"].map(|id| sheet.value(id).unwrap());
    assert_near(sheet.value("drum_shaft.radial_load").unwrap(), pull + drum * G / 2.0, 1e-9, "bearing");
}

#[test]
fn a_drum_shaft_too_thick_for_the_bearing_table_gets_the_rating_to_order() {
    let job = "load=20 t, reeving.ratio=2, duty=light";
    let sheet = crane(job);
    let [load, speed, rating] =
        ["radial_load", "speed", "bearing_rating_required"].map(|id| sheet.value(&format!("drum_shaft.{id}")).unwrap());
    // ISO 281: a roller bearing lasts (C/P)^(10/3) million turns. The textbook's 33.3 rounds 100/3.
    assert_near((rating / load).powf(10.0 / 3.0) * 1e6 / speed / 3600.0, 6300.0, 2e-3, "life");
    assert_eq!(verdict_of(&crane(&format!("{job}, drum_shaft.bearing=22240")), "drum_shaft.seat"), Verdict::Fail);
}

const ORDINARY_KG: [u32; 9] = [500, 1000, 2000, 3200, 5000, 8000, 12_500, 16_000, 20_000];

fn passes_over_the_range(basis: &str, loads: &[u32]) {
    let mut failures = Vec::new();
    for duty in ["light", "medium", "heavy"] {
        for load in loads {
            for (height, speed) in [(6, 5), (6, 40), (12, 12), (30, 25), (45, 12), (80, 5), (80, 40)] {
                let job =
                    format!("{basis}, duty={duty}, load={load} kg, lift.height={height} m, lift.speed={speed} m/min");
                let sheet = crane(&job);
                if sheet.verdict() != Verdict::Pass {
                    failures.push(format!("{job}: {:?}", misses(&sheet)));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{} do not pass:\n{}", failures.len(), failures.join("\n"));
}

#[test]
fn every_ordinary_crane_gets_its_parts_by_the_textbook() {
    passes_over_the_range("basis=textbook", &ORDINARY_KG);
}

#[test]
fn every_ordinary_crane_gets_its_parts_by_the_standards() {
    passes_over_the_range(STANDARDS, &ORDINARY_KG);
}

#[test]
fn a_heavy_crane_gets_its_parts_by_the_standards() {
    passes_over_the_range(STANDARDS, &[25_000, 32_000, 50_000, 63_000, 80_000, 100_000]);
}
