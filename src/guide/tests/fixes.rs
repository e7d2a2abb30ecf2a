use super::{CRANE, Case, INSPECTION, INSTALLED_LIFT, LIFT, LIFTER, case, examples, words};
use crate::calc::field::Value;
use crate::calc::message;
use crate::calc::{Finding, Locale, Nature, Safer, Sheet, Verdict};
use crate::guide::{Fix, FixSearch, stages_named};
use crate::random_tests::seeded;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

fn fixes(case: &Case) -> Vec<Fix> {
    FixSearch::new(&case.sheet, &case.entries).flatten().collect()
}

fn labels(case: &Case) -> Vec<String> {
    fixes(case).iter().map(|fix| words(&fix.label)).collect()
}

fn assert_all_do_what_they_say(case: &Case) {
    let (before, offered) = (&case.sheet, fixes(case));
    assert!(offered.is_sorted_by_key(|fix| (fix.changes_job, !fix.passes)));
    for fix in offered {
        let mut entries = case.entries.clone();
        fix.apply(&mut entries);
        let after = before.wizard.calculate(&entries);
        assert_eq!(after.verdict() == Verdict::Pass, fix.passes, "{fix:?}");
        assert!(fix.passes || (!fix.mends.is_empty() && fix.detail.is_some()), "{fix:?}");
        for stage in fix.mends.iter().map(|id| stages_named(before.wizard, id)[0]) {
            assert_eq!(stage.verdict(before), Some(Verdict::Fail));
            assert!(matches!(stage.verdict(&after), None | Some(Verdict::Pass)), "{fix:?}");
        }
        assert_eq!(before.rule_sets_off, after.rule_sets_off);
        assert_nothing_is_weakened(before, &after, &fix);
    }
}

fn assert_nothing_is_weakened(before: &Sheet, after: &Sheet, fix: &Fix) {
    let job = ["load", "persons", "lift.speed", "lift.height"];
    for change in &fix.changes {
        let input = before.wizard.input(&change.id).unwrap().1;
        let is_negotiable = input.negotiable || input.nature == Nature::Layout;
        let may_change_job = fix.changes_job && (is_negotiable || job.contains(&change.id.as_str()));
        assert!(!input.brief || may_change_job, "{fix:?}");
        let [old, new] = [before, after].map(|sheet| sheet.field(&change.id).and_then(|field| field.value()));
        if let (Some(safer), Some(Value::Number(old)), Some(Value::Number(new))) = (input.safer, old, new) {
            assert!(if safer == Safer::Higher { new >= old } else { new <= old }, "{fix:?}");
        }
    }
}

#[test]
fn a_thin_rope_is_offered_the_automatic_one_first_and_less_load_last() {
    let thin = case(CRANE, "rope.diameter=12 mm, reeving.ratio=2");
    let automatic = case(CRANE, "reeving.ratio=2").sheet.value("rope.diameter").unwrap();
    let labels = labels(&thin);
    assert_eq!(labels[0], format!("Use a rope of {:.0} mm", automatic * 1e3));
    assert!(labels.last().unwrap().starts_with("Lift at most "), "{labels:?}");
}

#[test]
fn the_load_offered_is_the_greatest_round_one_that_passes() {
    let sizes = "rope.diameter=16 mm, reeving.ratio=2";
    let fix = fixes(&case(CRANE, sizes)).into_iter().find(|fix| fix.changes_job).unwrap();
    let tonnes: f64 = fix.changes[0].entry.as_ref().unwrap().trim_end_matches(" t").parse().unwrap();
    assert_eq!(case(CRANE, &format!("{sizes}, load={:.1} t", tonnes + 0.1)).sheet.verdict(), Verdict::Fail);
}

#[test]
fn sizes_that_fail_together_are_mended_together_and_others_are_kept() {
    let small = "drum.diameter=400 mm, sheave.diameter=400 mm, rope.diameter=19 mm, reeving.ratio=2, motor.power=22 kW";
    let fix = &fixes(&case(CRANE, small))[0];
    assert!(fix.passes && words(&fix.label).starts_with("Use a drum and sheaves of "), "{fix:?}");
}

#[test]
fn one_of_two_faults_can_be_mended_alone() {
    let offered = fixes(&case(LIFTER, "base.width=0.6 m, rope.diameter=4 mm"));
    let partial = offered.iter().find(|fix| fix.mends == ["mast"]).unwrap();
    assert!(offered[0].passes && !partial.passes);
    assert!(words(partial.detail.as_ref().unwrap()).contains("still fails"));
}

#[test]
fn a_cautious_factor_and_a_long_life_are_kept() {
    let demanding = case(CRANE, "rope.safety_factor=9, life.required=24, rope.diameter=19 mm, reeving.ratio=2");
    let changed: Vec<String> =
        fixes(&demanding).into_iter().flat_map(|fix| fix.changes).map(|change| change.id).collect();
    assert!(!changed.is_empty());
    assert!(!changed.iter().any(|id| id == "rope.safety_factor" || id == "life.required"), "{changed:?}");
}

#[test]
fn a_pit_or_headroom_that_is_too_small_is_offered_the_one_that_passes() {
    for (typed, label) in [
        ("parts.well=true, well.pit=0.6 m", "Make the pit "),
        ("parts.well=true, well.headroom=2.6 m", "Make the headroom "),
        ("parts.well=true, well.pit=0.6 m, well.headroom=2.6 m", "Change 2 of"),
        ("well.pit=0.15 m", "Make the pit "),
    ] {
        let cramped = case(LIFT, typed);
        let best = fixes(&cramped).into_iter().next().unwrap_or_else(|| panic!("no fix for {typed}"));
        assert!(best.passes && best.changes_job && words(&best.label).starts_with(label), "{typed}: {best:?}");
        assert_all_do_what_they_say(&cramped);
    }
}

#[test]
fn a_motor_is_offered_in_kilowatts_whatever_the_readers_units() {
    // 1 t at 10 m/min is 1.63 kW before any loss.
    let weak = case(CRANE, "load=1 t, motor.power=1.5 kW");
    let label = fixes(&weak)[0].label.render(Locale::default());
    assert!(["2,2", "3", "3,7"].iter().any(|size| label.ends_with(&format!(" {size}\u{a0}kW"))), "{label}");
}

#[test]
fn what_exists_is_never_rewritten() {
    for failing in [case(INSTALLED_LIFT, "rope.count=1"), case(INSPECTION, "inspection.kink=true")] {
        assert_eq!(failing.sheet.verdict(), Verdict::Fail);
        assert_eq!(fixes(&failing), []);
    }
}

#[test]
fn no_change_of_size_passes_a_discarded_rope() {
    let Case { entries, sheet } = case(CRANE, "motor.power=2 kW");
    let sheet = sheet.wizard.calculate_with(
        &entries,
        Some(Finding::Discarded(message!("Kinked"))),
        crate::calc::Studies::Worked,
    );
    let offered = fixes(&Case { entries, sheet });
    assert!(!offered.is_empty() && offered.iter().all(|fix| !fix.passes));
}

#[test]
fn every_published_design_that_fails_can_be_mended() {
    for example in examples().iter().filter(|example| example.sheet.verdict() == Verdict::Fail) {
        assert!(fixes(example).iter().any(|fix| fix.passes), "{:?}", example.entries);
        assert_all_do_what_they_say(example);
    }
}

/// A machine with a few entries that are too small, too demanding or unreadable.
#[test]
fn a_lifter_is_put_back_on_one_fall_and_never_given_more() {
    let ratio_of =
        |fix: &Fix| fix.changes.iter().find(|change| change.id == "reeving.ratio").map(|change| change.entry.clone());
    let best = &fixes(&case(LIFTER, "reeving.ratio=2"))[0];
    assert!(best.passes && matches!(ratio_of(best).unwrap().as_deref(), None | Some("1")), "{}", words(&best.label));
    let for_a_thin_rope = fixes(&case(LIFTER, "load=400 kg, rope.diameter=8 mm"));
    assert!(!for_a_thin_rope.is_empty() && for_a_thin_rope.iter().all(|fix| ratio_of(fix).is_none()));
}

fn troubled_project() -> impl Strategy<Value = (&'static str, String)> {
    let common = "rope.diameter=6 mm, rope.diameter=14 mm, sheave.diameter=200 mm, motor.power=0.4 kW, \
        rope.safety_factor=12, rope.safety_factor=3, life.required=36, life.beta=0.8, reeving.efficiency=0.7, \
        rope.grade=1200 MPa, reeving.ratio=1, brake.torque=2 N·m, rope.class=6x7-fc, life.c=bad";
    let machines = vec![
        (CRANE, "drum.diameter=300 mm, drum.wall=5 mm, load=20 t, rules.iso=false"),
        (LIFT, "rope.count=2, traction.diameter=250 mm, carrier.mass=150 kg, drive=drum, car_buffer.stroke=30 mm"),
        (LIFTER, "base.width=0.5 m, mast.side=60 mm, chain.size=40, lift.speed=60 m/min, carrier.mass=20 kg"),
    ];
    select(machines).prop_flat_map(move |(base, own)| {
        let troubles: Vec<&str> = common.split(',').chain(own.split(',')).collect();
        subsequence(troubles, 1..5).prop_map(move |troubles| (base, troubles.join(",")))
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_fix_does_what_it_says((base, troubles) in troubled_project()) {
        assert_all_do_what_they_say(&case(base, &troubles));
    }
}
