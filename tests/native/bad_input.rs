//! Numbers as people type them, and what happens when they are wrong.

use crate::support::*;
use katrol::calc::field::{self, printed_limits};
use katrol::calc::input::Domain;
use katrol::calc::{Locale, NoteKind, Sheet, Verdict};
use katrol::wizards;

#[test]
fn numbers_and_units_are_read_in_both_languages() {
    for (id, typed, meant) in [
        ("load", "1,5 ton", "1500"),
        ("load", "1.250,5", "1250.5"),
        ("load", "1,250.5 KG", "1250.5"),
        ("load", "1 250", "1250"),
        ("load", "2e3", "2000"),
        ("load", "2e3 kg", "2000"),
        ("load", "1.500 t", "1500"),
        ("lift.speed", "0,25 m/det", "15"),
        ("lift.speed", "15 m/menit", "15"),
        ("rope.grade", "180 kg/mm²", "1765.197"),
        ("rope.breaking_force", "15400 kg", "151022.41"),
        ("motor.power", "40 HP", "29.41995"),
        ("life.cycles_per_month", "3.400,0", "3400"),
    ] {
        assert_step(&calculate("crane-rope", &[(id, typed)]), id, meant, 1e-9);
    }
}

#[test]
fn each_message_says_what_is_allowed() {
    let mut messages = String::new();
    for (id, typed) in [
        ("load", ""),
        ("load", "-5"),
        ("load", "five"),
        ("load", "5 m"),
        ("load", "1.500"),
        ("load", "9999 t"),
        ("rope.count", "1,5"),
        ("reeving.efficiency", "0.9 kg"),
        ("rope.lay", "left"),
        ("life.loads", "4; x"),
        ("life.spectrum", "4 × 10"),
    ] {
        let sheet = calculate("crane-rope", &[(id, typed)]);
        let field = sheet.field(id).unwrap();
        assert_eq!((sheet.verdict(), field.entry.as_deref()), (Verdict::NotEvaluable, Some(typed)), "{id} = {typed}");
        for locale in [ENGLISH, Locale::default()] {
            messages += &format!("{id} = {typed:?}: {}\n", field.problem().unwrap().explain(field.input, locale));
        }
    }
    insta::assert_snapshot!(messages);
}

#[test]
fn a_bad_field_stops_only_what_depends_on_it() {
    let sheet = example("crane-rope", "tower-10t", &[("drum.wall", "thick")]);
    assert_eq!(verdict_of(&sheet, "drum.stress"), Verdict::NotEvaluable);
    assert_eq!(verdict_of(&sheet, "rope.stress"), Verdict::Pass);
    assert!(sheet.step("drum.stress").unwrap().value.is_err());
    assert_step(&sheet, "rope.pull", "5464.6 kgf", 1e-4);
}

#[test]
fn no_bad_field_or_unknown_id_leaves_a_pass() {
    for wizard in wizards::MACHINES {
        assert_eq!(calculate(wizard.id, &[]).verdict(), Verdict::Pass);
        let ids = wizard.distinct_inputs().into_iter().map(|(id, _)| id.to_string());
        // Any words are a gearbox's name.
        for id in ids.filter(|id| id != "gearbox.model").chain(["laod".into()]) {
            assert_ne!(calculate(wizard.id, &[(&id, "?")]).verdict(), Verdict::Pass, "{id}");
        }
    }
}

#[test]
fn every_default_and_every_printed_limit_can_be_typed() {
    for wizard in wizards::all() {
        assert!(wizard.defaults.iter().all(|(id, _)| wizard.input(id).is_some()));
        for (id, input) in wizard.inputs() {
            let limits = Locale::all().flat_map(|locale| printed_limits(input, locale));
            let limits = limits.filter(|_| matches!(input.domain, Domain::Number));
            for text in limits.chain(wizard.default_of(id, input).map(String::from)) {
                let read = field::read(&text, input);
                assert!(read.is_ok() || matches!(read, Err(field::Problem::Ambiguous(..))), "{id}: {text}: {read:?}");
            }
        }
    }
}

#[test]
fn an_undersized_part_fails() {
    for (wizard, id, size, check) in [
        ("crane-rope", "rope.diameter", "8 mm", "rope.pull"),
        ("crane-rope", "sheave.diameter", "100 mm", "sheave.diameter"),
        ("crane-rope", "drum.wall", "2 mm", "drum.stress"),
        ("crane-rope", "motor.power", "2 kW", "motor.power"),
        ("crane-rope", "brake.torque", "5 N.m", "brake.torque"),
        ("elevator", "rope.count", "1", "en81.rope_count"),
        ("elevator", "traction.wrap", "60", "traction.loading"),
        ("elevator", "traction_shaft.diameter", "20 mm", "traction_shaft.diameter"),
        ("elevator", "traction_shaft.bearing", "6002", "traction_shaft.bearing_life"),
        ("elevator", "car_buffer.stroke", "10 mm", "car_buffer.stroke"),
        ("lifter", "chain.size", "25", "chain.pull"),
        ("lifter", "base.width", "0.5 m", "tipping"),
    ] {
        let sheet = calculate(wizard, &[(id, size)]);
        assert_eq!(sheet.check(check).map(|check| check.verdict), Some(Verdict::Fail), "{id}: {:?}", misses(&sheet));
        assert_eq!(sheet.verdict(), Verdict::Fail);
    }
}

#[test]
fn a_car_too_large_for_its_load_fails() {
    let sheet = calculate("elevator", &[("load", "630 kg"), ("car.width", "1.4 m"), ("car.depth", "1.2 m")]);
    assert_eq!(verdict_of(&sheet, "en81.car_area"), Verdict::Fail, "EN 81-20 allows 1.66 m²");
}

#[test]
fn a_bold_entry_is_warned_of() {
    // The class gives this rope 0.295 × 20² × 1770 = 209 kN, and a solid bar would give 556 kN.
    let rope = ("rope.diameter", "20 mm");
    for (id, entry) in [("rope.safety_factor", "4"), ("rope.breaking_force", "240 kN")] {
        let name = ENGLISH.text(wizard("crane-rope").input(id).unwrap().1.term.name).to_lowercase();
        let is_named = |sheet: Sheet| {
            sheet.notes(NoteKind::Warning).any(|note| note.render(ENGLISH).to_lowercase().contains(&name))
        };
        assert!(is_named(calculate("crane-rope", &[rope, (id, entry)])), "{id}");
        assert!(!is_named(calculate("crane-rope", &[rope])), "{id}");
    }
}

#[test]
fn the_ropes_of_an_installed_lift_are_never_chosen_for_it() {
    assert_eq!(calculate("elevator", &[("task", "ropes")]).verdict(), Verdict::NotEvaluable);
    let sheet = example("elevator", "ropes", &[]);
    let has_page = |sheet: &Sheet, id: &str| sheet.pages().any(|page| page.id == id);
    for id in ["gears", "shafts", "motor"] {
        assert!(!has_page(&sheet, id) && has_page(&calculate("elevator", &[]), id), "{id}");
    }
}
