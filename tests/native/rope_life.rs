//! Rope life over loads, diameters and spectra.

use crate::support::*;
use katrol::calc::{Gap, NoteKind, Sheet, Verdict};
use proptest::prelude::*;

fn crane(changes: &[(&str, &str)]) -> Sheet {
    example("crane-rope", "tower-10t", changes)
}

/// Below the table there is no life at all.
fn life(sheet: &Sheet, id: &str) -> f64 {
    match sheet.step(id).unwrap().value {
        Err(Gap::Unsound(_)) => 0.0,
        value => value.unwrap(),
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn life_never_rises_with_load_or_falls_with_diameter(load in 2000..20_000_u32, more in 1..5000_u32, diameter in 400..1500_u32, larger in 1..300_u32) {
        let at = |load: u32, diameter: u32| {
            let diameter = diameter.to_string();
            crane(&[("load", &load.to_string()), ("drum.diameter", &diameter), ("sheave.diameter", &diameter), ("rope.class", "6x36ws-iwrc")])
        };
        let (base, heavier, gentler) = (at(load, diameter), at(load + more, diameter), at(load, diameter + larger));
        for id in ["life.months", "life.months_plain", "feyrer.n_discard", "feyrer.n_break"] {
            prop_assert!(life(&heavier, id) <= life(&base, id) && life(&base, id) <= life(&gentler, id), "{id}");
        }
    }
}

#[test]
fn a_spectrum_of_one_load_gives_the_single_load_life() {
    let sheet = crane(&[("life.spectrum", "10 t × 500"), ("rope.class", "6x36ws-iwrc")]);
    let pairs: Vec<(String, f64)> = sheet
        .steps
        .iter()
        .filter_map(|step| {
            let id = step.id.to_string();
            id.contains("months_spectrum").then(|| (id.replace("_spectrum", ""), step.value.unwrap()))
        })
        .collect();
    assert_eq!(pairs.len(), 4, "Rudenko's two forms, and Feyrer's two ends of life");
    for (single, over_spectrum) in pairs {
        assert_near(over_spectrum, sheet.value(&single).unwrap(), 1e-9, &single);
    }
}

#[test]
fn mixed_loads_add_their_damage() {
    let alone = |load| life(&crane(&[("load", load)]), "life.months");
    let mixed = crane(&[("life.spectrum", "10 t × 25; 6 t × 75")]);
    assert_near(
        life(&mixed, "life.months_spectrum"),
        1.0 / (0.25 / alone("10 t") + 0.75 / alone("6 t")),
        1e-9,
        "Miner",
    );
    assert_eq!(verdict_of(&mixed, "spectrum.heaviest"), Verdict::Pass);
    assert_eq!(verdict_of(&crane(&[("life.spectrum", "11 t × 1; 6 t × 75")]), "spectrum.heaviest"), Verdict::Fail);
}

#[test]
fn the_reverse_questions_answer_the_forward_one() {
    let sheet = crane(&[]);
    let (load, diameter) = (sheet.value("life.greatest_load").unwrap(), sheet.value("life.least_diameter").unwrap());
    assert_near(life(&crane(&[("load", &format!("{load:.4} kg"))]), "life.months"), 12.0, 1e-5, "at the greatest load");
    let diameter = format!("{diameter:.6} m");
    assert_near(
        life(&crane(&[("drum.diameter", &diameter), ("sheave.diameter", &diameter)]), "life.months"),
        12.0,
        1e-5,
        "on the smallest sheave",
    );
}

#[test]
fn a_life_beyond_the_table_is_a_bound_and_never_a_pass_for_more() {
    let sheet = crane(&[("load", "500 kg"), ("life.required", "1000")]);
    assert!(sheet.step("life.months").unwrap().lower_bound);
    assert_eq!(verdict_of(&sheet, "life.months"), Verdict::NotEvaluable);
}

#[test]
fn a_class_without_constants_has_no_feyrer_life() {
    let sheet = crane(&[("rope.class", "6x7-fc")]);
    assert_eq!(sheet.value("feyrer.n_break"), None);
    assert!(sheet.notes(NoteKind::Remark).any(|note| note.render(ENGLISH).contains("constants")));
}

#[test]
fn automatic_design_obeys_a_rule_set_and_names_one_that_is_off() {
    let heavy = [("iso.hours", "50000 h")];
    let [with, without] =
        [calculate("crane-rope", &heavy), calculate("crane-rope", &[heavy[0], ("rules.iso", "false")])];
    assert_eq!(with.verdict(), Verdict::Pass, "{:?}", misses(&with));
    assert!(with.value("rope.diameter") > without.value("rope.diameter"));
    assert_eq!(without.rule_sets_off.len(), 1);
    assert_eq!(without.rule_sets().len() + 1, with.rule_sets().len());
}
