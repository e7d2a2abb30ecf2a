use super::{CRANE, LIFT, case, words};
use crate::calc::{Sheet, Verdict};
use crate::guide::{overview, stage_of_check};

const WHOLE: &str = "basis=standards, parts.hook=true";

fn leaders(sheet: &Sheet) -> Vec<String> {
    overview(sheet).checks.iter().take(5).map(|check| check.id.to_string()).collect()
}

#[test]
fn a_size_that_was_cut_to_its_limit_does_not_lead_until_it_is_the_users() {
    let automatic = case(CRANE, WHOLE).sheet;
    for (check, size) in [("iso.drum_diameter", "drum.diameter"), ("hook.trunnion_stress", "hook.trunnion_diameter")] {
        assert!(automatic.check(check).unwrap().utilisation > Some(0.95), "{check}");
        assert!(!leaders(&automatic).contains(&check.into()), "{check}");
        let pinned = case(CRANE, &format!("{WHOLE}, {size}={:.0} mm", automatic.value(size).unwrap() * 1e3)).sheet;
        assert!(leaders(&pinned).contains(&check.into()), "{check}: {:?}", leaders(&pinned));
    }
}

#[test]
fn the_ropes_own_margin_keeps_its_place() {
    let sheet = case(LIFT, "basis=standards").sheet;
    let ranked = overview(&sheet).checks;
    let place = ranked.iter().position(|check| check.id.is("en81.rope_factor")).unwrap();
    assert!(ranked[..place].iter().all(|check| check.utilisation >= ranked[place].utilisation));
}

#[test]
fn a_failure_is_shown_on_the_step_of_its_part() {
    let sheet = case(CRANE, "basis=standards, reeving.ratio=2, rope.diameter=10 mm, motor.power=4 kW").sheet;
    for (id, stage) in [("iso.rope_factor", "rope"), ("motor.power", "motor")] {
        let check = sheet.check(id).unwrap();
        assert_eq!((check.verdict, stage_of_check(&sheet, check).unwrap().id), (Verdict::Fail, stage));
    }
}

#[test]
fn a_hook_block_that_is_calculated_is_not_said_to_be_left_out() {
    let sheet = case(CRANE, WHOLE).sheet;
    assert!(sheet.check("hook.plate_stress").is_some() && sheet.check("hook.crosspiece_stress").is_some());
    let left_out = words(sheet.notes(crate::calc::NoteKind::NotCalculated).next().unwrap());
    assert!(left_out.starts_with("The hook block's guards and bolts,"), "{left_out}");
}
