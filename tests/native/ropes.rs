//! The catalogue of ropes, and ropes that are in none.

use crate::support::*;
use katrol::calc::Verdict;

const RECORD: &str = "inspection.serves=crane, inspection.date=2026-12-01, rope.diameter=20, \
    inspection.reference_diameter=20, inspection.diameters=19.9, inspection.broken_6d=0, inspection.broken_30d=0";
const OTHER: &str = "rope.class=other, rope.core=iwrc, rope.outer_wires=156, rope.rotation_resistant=false";

#[test]
fn every_rope_can_be_designed_with_and_inspected() {
    let (_, input) = wizard("crane-rope").input("rope.class").unwrap();
    for class in input.choices().iter().map(|choice| choice.id).filter(|id| *id != "other") {
        let rope = format!("rope.class={class}");
        assert_passes(&on_standards("crane-rope", &rope));
        assert_passes(&entered("inspection", &format!("{RECORD}, {rope}")));
        assert!(entered("crane-rope", &rope).value("life.months").is_some(), "{class}");
    }
}

#[test]
fn a_steel_core_is_discarded_sooner_than_a_fibre_one() {
    // A loss of 8 % lies between their limits of 7.5 and 10.
    let verdict =
        |name| entered("inspection", &format!("{RECORD}, inspection.diameters=18.4, rope.class={name}")).verdict();
    assert_eq!(["6x37+FC", "6 X 37 IWRC", "6x37"].map(verdict), [Verdict::Pass, Verdict::Fail, Verdict::NotEvaluable]);
}

#[test]
fn a_dual_grade_is_calculated_between_its_two() {
    // 0.293 × 10² × 1500, 0.356 × 10² × 1570, and for a pair that is not tabled 0.293 × 10² × 1570.
    for (rope, force) in [
        ("rope.class=8x19S+NFC, rope.grade=1370/1770", "43950 N"),
        ("rope.class=8x19s-iwrc, rope.grade=1770/1370 MPa", "55892 N"),
        ("rope.class=8x19s-fc, rope.grade=1570/1770", "46001 N"),
    ] {
        let sheet = entered("elevator", &format!("rope.diameter=10, {rope}"));
        assert_step(&sheet, "rope.breaking_force", force, 1e-9);
    }
}

#[test]
fn another_rope_is_known_only_by_its_certificate() {
    let mut missing = refused(&on_standards("crane-rope", "rope.class=other"));
    missing.sort();
    let needed = ["breaking_force", "core", "diameter", "mass_per_length", "outer_wires", "rotation_resistant"];
    assert_eq!(missing, needed.map(|id| format!("rope.{id}")));
    let with_force = |force| {
        let certificate = format!("rope.diameter=12, rope.mass_per_length=0.65, rope.breaking_force={force}");
        on_standards("crane-rope", &format!("load=5 t, reeving.ratio=4, {OTHER}, {certificate}")).verdict()
    };
    assert_eq!(["110 kN", "60 kN"].map(with_force), [Verdict::Pass, Verdict::Fail]);
}

#[test]
fn another_rope_has_the_discard_limits_of_its_like() {
    let limits = |rope: &str| {
        let sheet = entered("inspection", &format!("{RECORD}, {rope}"));
        ["inspection.limit_6d", "inspection.limit_30d"].map(|id| sheet.value(id).unwrap())
    };
    assert_eq!(limits(&format!("{OTHER}, rope.outer_wires=222")), limits("rope.class=6x37-iwrc"));
    assert_eq!(
        limits(&format!("{OTHER}, rope.outer_wires=84, rope.rotation_resistant=true")),
        limits("rope.class=18x7")
    );
    assert_eq!(limits(&format!("{OTHER}, rope.outer_wires=152, rope.seale=true")), limits("rope.class=8x19s-iwrc"));
}

#[test]
fn a_rope_that_is_not_listed_is_discarded_no_later_than_by_its_own_wires() {
    let limits = |rope: &str| {
        let sheet = entered("inspection", &format!("{RECORD}, {rope}"));
        ["inspection.limit_6d", "inspection.limit_30d"].map(|id| value(&sheet, id))
    };
    // The load-bearing wires of the outer strands: fillers do not count.
    let single_layer = [
        ("6x19W", 114),
        ("6x21F", 96),
        ("6x25F", 114),
        ("6x26WS", 156),
        ("6x31WS", 186),
        ("6x41WS", 246),
        ("6x49SWS", 294),
        ("8x21F", 128),
        ("8x25F", 152),
        ("8x26WS", 208),
        ("8x41WS", 328),
    ];
    let cored = single_layer.iter().flat_map(|(name, wires)| {
        ["fc", "iwrc"].map(|core| (format!("{name}+{core}"), format!("rope.core={core}, rope.outer_wires={wires}")))
    });
    let spiral = [("17×7", 77), ("24×7", 84), ("36×7", 126)]
        .map(|(name, wires)| (name.into(), format!("rope.rotation_resistant=true, rope.outer_wires={wires}")));
    for (name, certificate) in cored.chain(spiral) {
        let (named, own) = (limits(&format!("rope.class={name}")), limits(&format!("{OTHER}, {certificate}")));
        assert!(named[0] <= own[0] && named[1] <= own[1], "{name}: {named:?}, its own are {own:?}");
    }
}

#[test]
fn a_rope_that_may_have_four_strands_is_allowed_no_more_broken_wires_in_layers() {
    let in_layers = |rope: &str| {
        let sheet = entered("inspection", &format!("{RECORD}, inspection.winding=multi-layer, {rope}"));
        ["inspection.limit_6d", "inspection.limit_30d"].map(|id| sheet.value(id).unwrap())
    };
    let resisting = |wires: u32| format!("{OTHER}, rope.rotation_resistant=true, rope.outer_wires={wires}");
    // ISO 4309 for up to 100 wires: 2 and 4 on one layer, 4 and 8 in layers. For up to 120 in layers, 5 and 10.
    assert_eq!(in_layers(&resisting(100)), [2.0, 4.0]);
    assert_eq!(in_layers("rope.class=18x7"), [4.0, 8.0]);
    assert_eq!(in_layers(&resisting(101)), [5.0, 10.0]);
}

#[test]
fn ropes_reach_60_mm() {
    let heavy = on_standards("crane-rope", "load=80 t, lift.speed=3, reeving.ratio=2");
    // 5.6 × 405 kN is 2268 kN, and a rope of 56 mm breaks at 2188.
    assert_step(&heavy, "rope.diameter", "60 mm", 1e-9);
    assert_step(&heavy, "drum.groove_radius", "31.8 mm", 1e-9);
    let by_textbook = entered("crane-rope", "load=20 t, reeving.ratio=2, rope.diameter=48");
    assert_eq!(verdict_of(&by_textbook, "life.months"), Verdict::NotEvaluable);
}
