//! Load, height and speed alone give a passing design, over each wizard's range.

use crate::support::*;
use katrol::calc::{NoteKind, Verdict};

fn sweep(wizard: &str, loads: &[f64], heights: &[f64], speeds: &[f64], speed_unit: &str, more: &[(&str, &str)]) {
    let mut failures = Vec::new();
    for load in loads {
        for height in heights {
            for speed in speeds {
                let job = [format!("{load} kg"), format!("{height} m"), format!("{speed} {speed_unit}")];
                let inputs = [&[("load", &*job[0]), ("lift.height", &job[1]), ("lift.speed", &job[2])], more].concat();
                let sheet = calculate(wizard, &inputs);
                if sheet.verdict() != Verdict::Pass {
                    failures.push(format!("{job:?}: {:?}", misses(&sheet)));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{} do not pass:\n{}", failures.len(), failures.join("\n"));
}

#[test]
fn cranes() {
    let loads = [500., 750., 1000., 2000., 3200., 5000., 6300., 8000., 10_000., 12_500., 16_000., 18_000., 20_000.];
    sweep("crane-rope", &loads, &[6., 12., 20., 30., 45., 60., 80.], &[5., 8., 12., 17., 25., 32., 40.], "m/min", &[]);
}

#[test]
fn lifts() {
    let loads = [320., 450., 630., 800., 1000., 1275., 1600., 2000., 2500.];
    for task in ["passenger", "freight"] {
        let speeds = [0.25, 0.4, 0.63, 1., 1.25, 1.6, 2., 2.5];
        sweep("elevator", &loads, &[6., 15., 30., 50., 75., 100.], &speeds, "m/s", &[("task", task)]);
    }
}

#[test]
fn lifts_with_each_kind_of_drive() {
    sweep("elevator", &[450., 1000.], &[10., 30.], &[0.5, 1.], "m/s", &[("gearbox.type", "worm")]);
    sweep("elevator", &[450., 1000., 2000.], &[10., 30.], &[0.5, 1., 2.], "m/s", &[("gearbox.type", "bought")]);
    sweep("elevator", &[450., 1000., 2000.], &[10., 60.], &[1., 2.5], "m/s", &[("gearbox.type", "none")]);
    sweep("elevator", &[320., 1000., 2000.], &[6., 20.], &[0.25, 0.6], "m/s", &[("drive", "drum")]);
    for groove in ["v-undercut", "undercut-u"] {
        sweep("elevator", &[630., 1600.], &[15., 40.], &[1.], "m/s", &[("traction.groove", groove)]);
    }
}

#[test]
fn lifters() {
    let loads = [100., 150., 200., 250., 300., 400., 500.];
    sweep("lifter", &loads, &[2., 3., 4., 5., 6.5, 8.], &[2., 3., 4.5, 6., 9., 12., 15.], "m/min", &[]);
    for gearbox in ["spur", "worm"] {
        sweep("lifter", &[150., 250.], &[3.], &[6., 10.], "m/min", &[("gearbox.type", gearbox)]);
    }
}

#[test]
fn beyond_the_tables_the_result_names_the_part_that_ran_out() {
    let sheet = calculate(
        "elevator",
        &[("task", "freight"), ("load", "12 t"), ("lift.height", "200 m"), ("lift.speed", "6 m/s")],
    );
    assert_ne!(sheet.verdict(), Verdict::Pass);
    let warnings: Vec<String> = sheet.notes(NoteKind::Warning).map(|warning| warning.render(ENGLISH)).collect();
    assert!(
        warnings.iter().any(|warning| warning.contains("otor") && warning.contains("no standard choice passes")),
        "{warnings:?}"
    );
}
