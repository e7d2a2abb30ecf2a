//! Each discard limit, just below and at its value, and what a discard overrides.

use crate::support::*;
use katrol::calc::{Entries, Locale, Verdict};
use katrol::project::{Project, inspections};

fn record(changes: &[(&str, &str)]) -> Entries {
    let sound = [
        ("inspection.date", "2026-06-01"),
        ("rope.class", "6x37-fc"),
        ("rope.diameter", "20"),
        ("inspection.diameters", "20; 19,9"),
        ("inspection.broken_6d", "0"),
        ("inspection.broken_30d", "0"),
    ];
    entries(&[&sound, changes].concat())
}

#[track_caller]
fn assert_limit(rope: &[(&str, &str)], id: &str, [below, at]: [&str; 2]) {
    let verdicts =
        [below, at].map(|value| wizard("inspection").calculate(&record(&[rope, &[(id, value)]].concat())).verdict());
    assert_eq!(verdicts, [Verdict::Pass, Verdict::Fail], "{rope:?} {id}");
}

#[test]
fn broken_wires() {
    for (class, lay, winding, limits) in LIMITS {
        for (id, limit) in ["inspection.broken_6d", "inspection.broken_30d"].into_iter().zip(limits) {
            let rope = [("rope.class", class), ("rope.lay", lay), ("inspection.winding", winding)];
            assert_limit(&rope, id, [&(limit - 1).to_string(), &limit.to_string()]);
        }
    }
    assert_limit(&[], "inspection.valley_breaks", ["1", "2"]);
}

/// ISO 4309's rows for each class's outer wires.
const LIMITS: [(&str, &str, &str, [u32; 2]); 9] = [
    ("6x7-fc", "ordinary", "single-layer", [2, 4]),
    ("6x19-fc", "ordinary", "single-layer", [5, 10]),
    ("6x19s-fc", "ordinary", "single-layer", [3, 6]),
    ("8x19s-fc", "ordinary", "single-layer", [5, 10]),
    ("6x36ws-iwrc", "ordinary", "single-layer", [9, 18]),
    ("6x37-fc", "ordinary", "single-layer", [10, 19]),
    ("6x37-fc", "lang", "single-layer", [5, 10]),
    ("6x37-fc", "ordinary", "multi-layer", [19, 38]),
    ("18x7", "ordinary", "single-layer", [2, 4]),
];

#[test]
fn loss_of_diameter() {
    for (class, measured) in
        [("6x37-fc", ["18.01", "18"]), ("6x36ws-iwrc", ["18.51", "18.5"]), ("18x7", ["19.01", "20; 19"])]
    {
        assert_limit(&[("rope.class", class)], "inspection.diameters", measured);
    }
    assert_limit(&[("inspection.reference_diameter", "20.6")], "inspection.diameters", ["18.61", "18.6"]);
}

#[test]
fn visible_damage() {
    for sign in [
        "broken_strand",
        "kink",
        "birdcage",
        "core_protrusion",
        "heat_damage",
        "pitting",
        "slack_wires",
        "internal_corrosion",
    ] {
        assert_limit(&[], &format!("inspection.{sign}"), ["false", "true"]);
    }
}

#[test]
fn what_was_not_measured_is_never_kept() {
    for id in record(&[]).keys() {
        let mut incomplete = record(&[]);
        incomplete.remove(id);
        assert_eq!(wizard("inspection").calculate(&incomplete).verdict(), Verdict::NotEvaluable, "{id}");
    }
}

#[test]
fn a_discard_overrides_every_calculated_life_until_a_new_rope_is_fitted() {
    for machine in katrol::wizards::MACHINES {
        let mut project = Project::new(machine);
        project.inspections = vec![record(&[("inspection.fitted", "2026-01-01"), ("inspection.kink", "true")])];
        assert_eq!(verdict_of(&project.sheet(), "life.months"), Verdict::Fail);

        project.inspections.push(record(&[("inspection.fitted", "2026-01-01"), ("inspection.date", "2026-07-01")]));
        assert_eq!(project.sheet().verdict(), Verdict::Fail);
        assert_eq!(inspections::sheet(&project.inspections, 1).verdict(), Verdict::Fail);

        project.inspections.push(record(&[("inspection.fitted", "2026-07-02"), ("inspection.date", "2026-08-01")]));
        assert_eq!(project.sheet().verdict(), Verdict::Pass);
        assert_eq!(inspections::sheet(&project.inspections, 2).verdict(), Verdict::Pass);
    }
}

#[test]
fn a_new_record_takes_the_rope_and_none_of_the_findings() {
    let mut project = Project::from_example(wizard("crane-rope"), &wizard("crane-rope").examples[1]);
    let first = inspections::new_record(&project, "2026-06-01");
    assert_eq!([&first["rope.diameter"], &first["inspection.life"]], ["28 mm", "9.8220 months"]);
    project.inspections.push(record(&[("inspection.kink", "true")]));
    assert_eq!(
        inspections::new_record(&project, "2026-07-01"),
        entries(&[("inspection.date", "2026-07-01"), ("rope.class", "6x37-fc"), ("rope.diameter", "20")])
    );
}

#[test]
fn the_life_used_and_the_trend() {
    let rope = [("inspection.fitted", "2025-06-01"), ("inspection.life", "24")];
    let records = [record(&rope), record(&[rope[0], rope[1], ("inspection.date", "2026-09-01")])];
    assert_step(&inspections::sheet(&records, 0), "inspection.life_used", "50", 1e-3);
    assert_eq!([0, 1].map(|index| inspections::trend(&records, index, Locale::default()).is_some()), [false, true]);
}

#[test]
fn a_record_that_may_hide_a_discard_stops_a_pass() {
    let mut unfinished = record(&[]);
    unfinished.remove("rope.class");
    let later = record(&[("inspection.date", "2026-07-01")]);
    for (unclear, is_settled_by_a_later_one) in [
        (record(&[("inspection.broken_6d", "50 wires")]), false),
        (record(&[("inspection.kinked", "true")]), false),
        (unfinished, true),
    ] {
        let mut project = Project { inspections: vec![unclear], ..Project::new(wizard("crane-rope")) };
        assert_eq!(project.sheet().verdict(), Verdict::NotEvaluable);
        project.inspections.push(later.clone());
        let verdicts = [project.sheet(), inspections::sheet(&project.inspections, 1)].map(|sheet| sheet.verdict());
        assert_eq!(verdicts, [if is_settled_by_a_later_one { Verdict::Pass } else { Verdict::NotEvaluable }; 2]);
    }
}

#[test]
fn the_diameter_when_new_is_remembered() {
    let later = record(&[("inspection.date", "2026-07-01"), ("inspection.diameters", "18.5")]);
    let sheet = inspections::sheet(&[record(&[("inspection.reference_diameter", "20.8")]), later], 1);
    // (20.8 − 18.5) / 20
    assert_step(&sheet, "inspection.diameter_loss", "11.5", 1e-9);
    assert_eq!(sheet.verdict(), Verdict::Fail);
}
