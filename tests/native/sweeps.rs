//! Load, height and speed alone give a passing design, for every duty, drive and gearing.
//! The ranges here are those of docs/limits.md.

use crate::support::*;
use katrol::calc::{NoteKind, Verdict};

const DUTIES: [&str; 3] = ["light", "medium", "heavy"];

struct Range<'a> {
    wizard: &'a str,
    /// In kilograms.
    loads: &'a [f64],
    /// In metres.
    heights: &'a [f64],
    speeds: &'a [f64],
    speed_unit: &'a str,
}

const CRANES: Range = Range {
    wizard: "crane-rope",
    loads: &[500., 1000., 2000., 3200., 5000., 8000., 12_500., 16_000., 20_000.],
    heights: &[6., 12., 30., 45., 80.],
    speeds: &[5., 12., 25., 40.],
    speed_unit: "m/min",
};
const LIFTS: Range = Range {
    wizard: "elevator",
    loads: &[320., 450., 630., 1000., 1600., 2500.],
    heights: &[6., 20., 50., 100.],
    speeds: &[0.25, 0.63, 1., 1.6, 2.5],
    speed_unit: "m/s",
};
const DRUM_LIFTS: Range = Range { speeds: &[0.25, 0.4, 0.63], ..LIFTS };
const LIFTERS: Range = Range {
    wizard: "lifter",
    loads: &[120., 200., 300., 500.],
    heights: &[2., 3., 5., 8.],
    speeds: &[2., 4.5, 9., 15.],
    speed_unit: "m/min",
};

impl Range<'_> {
    fn misses(&self, options: &[(&str, &str)]) -> Vec<String> {
        let mut failures = Vec::new();
        for load in self.loads {
            for height in self.heights {
                for speed in self.speeds {
                    let job = [format!("{load} kg"), format!("{height} m"), format!("{speed} {}", self.speed_unit)];
                    let inputs = [("load", &*job[0]), ("lift.height", &job[1]), ("lift.speed", &job[2])];
                    let sheet = calculate(self.wizard, &[&inputs, options].concat());
                    assert!(options.iter().all(|(id, _)| sheet.field(id).is_some()), "{options:?} went unused");
                    if sheet.verdict() != Verdict::Pass {
                        failures.push(format!("{options:?} {job:?}: {:?}", misses(&sheet)));
                    }
                }
            }
        }
        failures
    }

    fn passes_at_every_duty(&self, options: &[(&str, &str)]) {
        let at = |duty| self.misses(&[options, &[("duty", duty)]].concat());
        let failures = DUTIES.map(at).concat();
        assert!(failures.is_empty(), "{} do not pass:\n{}", failures.len(), failures.join("\n"));
    }
}

#[test]
fn cranes() {
    CRANES.passes_at_every_duty(&[]);
}

const STANDARDS: (&str, &str) = ("basis", "standards");

#[test]
fn cranes_on_standards() {
    CRANES.passes_at_every_duty(&[STANDARDS]);
    Range { loads: &[25e3, 32e3, 50e3, 63e3, 80e3, 100e3], ..CRANES }.passes_at_every_duty(&[STANDARDS]);
}

#[test]
fn passenger_lifts_on_standards() {
    LIFTS.passes_at_every_duty(&[STANDARDS]);
}

#[test]
fn freight_lifts_on_standards() {
    LIFTS.passes_at_every_duty(&[STANDARDS, ("task", "freight")]);
}

#[test]
fn drum_lifts_on_standards() {
    DRUM_LIFTS.passes_at_every_duty(&[STANDARDS, ("drive", "drum")]);
}

#[test]
fn lifters_on_standards() {
    LIFTERS.passes_at_every_duty(&[STANDARDS]);
}

#[test]
fn traction_lifts_with_spur_gears() {
    LIFTS.passes_at_every_duty(&[("gearbox.type", "spur")]);
}

#[test]
fn traction_lifts_with_a_worm() {
    LIFTS.passes_at_every_duty(&[("gearbox.type", "worm")]);
}

#[test]
fn traction_lifts_with_a_bought_gearbox() {
    LIFTS.passes_at_every_duty(&[("gearbox.type", "bought")]);
}

#[test]
fn traction_lifts_without_gears() {
    LIFTS.passes_at_every_duty(&[("gearbox.type", "none")]);
}

#[test]
fn drum_lifts_with_spur_gears() {
    DRUM_LIFTS.passes_at_every_duty(&[("drive", "drum"), ("gearbox.type", "spur")]);
}

#[test]
fn drum_lifts_with_a_worm() {
    let options = [("drive", "drum"), ("gearbox.type", "worm")];
    Range { loads: &[320., 450., 630.], ..DRUM_LIFTS }.passes_at_every_duty(&options);
    Range { loads: &[1000.], speeds: &[0.4, 0.63], ..DRUM_LIFTS }.passes_at_every_duty(&options);
    Range { loads: &[1600.], speeds: &[0.63], ..DRUM_LIFTS }.passes_at_every_duty(&options);
}

#[test]
fn drum_lifts_with_a_bought_gearbox() {
    DRUM_LIFTS.passes_at_every_duty(&[("drive", "drum"), ("gearbox.type", "bought")]);
}

#[test]
fn drum_lifts_without_gears() {
    DRUM_LIFTS.passes_at_every_duty(&[("drive", "drum"), ("gearbox.type", "none")]);
}

#[test]
fn lifters_with_spur_gears() {
    LIFTERS.passes_at_every_duty(&[("gearbox.type", "spur")]);
}

#[test]
fn lifters_with_a_worm() {
    let options = [("gearbox.type", "worm")];
    Range { speeds: &[9., 15.], ..LIFTERS }.passes_at_every_duty(&options);
    for slow in [Range { speeds: &[3.], ..LIFTERS }, Range { loads: &[120., 200.], speeds: &[2.], ..LIFTERS }] {
        assert_eq!(slow.misses(&[options[0], ("duty", "light")]), [""; 0]);
        // Two years of rope at these duties take a drum of a metre or so, which one worm cannot turn slowly enough.
        for duty in ["medium", "heavy"] {
            let misses = slow.misses(&[options[0], ("duty", duty)]);
            assert!(misses.iter().all(|miss| miss.contains(": [\"lift.speed ")), "{misses:#?}");
            assert_eq!(slow.misses(&[("gearbox.type", "bought"), ("duty", duty)]), [""; 0]);
        }
    }
    let too_slow = entered("lifter", "gearbox.type=worm, duty=heavy, load=500, lift.height=8, lift.speed=3");
    assert!(warns(&too_slow, "Use spur gears or a bought gearbox"));
}

#[test]
fn where_no_worm_will_do_one_sentence_says_so() {
    for (wizard, job) in [
        ("elevator", "drive=drum, load=1000, lift.speed=0.25"),
        ("elevator", "drive=drum, load=2500, lift.speed=0.63"),
        ("lifter", "load=500, lift.height=8, lift.speed=2, duty=heavy"),
    ] {
        let sheet = entered(wizard, &format!("{job}, gearbox.type=worm"));
        assert!(sheet.verdict() == Verdict::Fail && warns(&sheet, "No standard worm gear"), "{job}");
    }
}

#[test]
fn lifters_with_a_bought_gearbox() {
    LIFTERS.passes_at_every_duty(&[("gearbox.type", "bought")]);
}

#[test]
fn lifters_with_the_chain_alone() {
    LIFTERS.passes_at_every_duty(&[("gearbox.type", "none")]);
}

#[test]
fn freight_lifts() {
    LIFTS.passes_at_every_duty(&[("task", "freight")]);
}

#[test]
fn lifts_with_their_well_on_both_bases() {
    for basis in ["textbook", "standards"] {
        let on = [("parts.well", "true"), ("basis", basis)];
        let with = |more| [&on[..], &[more]].concat();
        let failures = [
            LIFTS.misses(&on),
            LIFTS.misses(&with(("task", "freight"))),
            LIFTS.misses(&with(("well.occupied_below", "true"))),
            DRUM_LIFTS.misses(&with(("drive", "drum"))),
        ];
        assert_eq!(failures.concat(), Vec::<String>::new());
    }
}

#[test]
fn lifts_with_undercut_grooves() {
    for groove in ["v-undercut", "undercut-u"] {
        let range = Range { loads: &[630., 1600.], heights: &[15., 40.], speeds: &[1.], ..LIFTS };
        range.passes_at_every_duty(&[("traction.groove", groove)]);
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
