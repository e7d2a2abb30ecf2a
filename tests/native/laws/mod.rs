//! A sheet passes only if the machine in its own parts list passes. Five laws hold that, for every input there is.
//!
//! The quick form types each input once on each basis. `KATROL_LAWS=long` types more values, on every machine that
//! uses the input. `KATROL_WIZARD` limits either form to one wizard.

mod entries;
mod five;
mod machines;
mod statics;

use crate::machine::Machine;
use crate::support::seeded;
use entries::{is_a_figure, other_entry, own_entry};
use five::Subject;
use katrol::calc::{Id, Input, Verdict};
use proptest::prelude::RngExt;
use proptest::test_runner::{TestRng, TestRunner};
use std::collections::BTreeSet;

fn is_long() -> bool {
    std::env::var("KATROL_LAWS").is_ok_and(|form| form == "long")
}

/// Types into these inputs of one machine, and gives the laws that break.
fn walk(machine: &Machine, inputs: &[(Id, &'static Input)], rng: &mut TestRng) -> Vec<String> {
    let subject = Subject::of(machine.clone());
    let overloaded = machines::overloaded(&subject).map(Subject::of);
    let mut faults = Vec::from_iter(subject.keeps_its_values_as_built());
    for (id, input) in inputs {
        let name = id.to_string();
        let field = subject.sheet.field(&name);
        if let Some(own) = field.filter(|field| field.entry.is_none()).and_then(own_entry) {
            faults.extend(subject.keeps_its_values_with(&name, &own));
        }
        if let Some(field) = field {
            faults.extend(subject.refuses_a_far_bolder(field).or_else(|| subject.is_not_eased_by(field)));
        }
        let may_flatter = field.is_some() && is_a_figure(machine, *id, input);
        let (first, tries) = (rng.random_range(0..2), if is_long() { 6 } else { 1 + usize::from(may_flatter) });
        for turn in first..first + tries {
            let Some(entry) = other_entry(input, field, turn % 2 == 0, rng) else { continue };
            let mut entries = vec![(name.clone(), entry)];
            faults.extend(subject.obeys_the_laws_with(&entries));
            if may_flatter {
                faults.extend(overloaded.iter().flat_map(|failing| failing.obeys_the_laws_with(&entries)));
                entries.extend(entries::from_the_same_section(&subject.sheet, *id, rng));
                faults.extend(subject.obeys_the_laws_with(&entries));
            }
        }
    }
    faults
}

#[test]
fn every_input_of_every_wizard_obeys_the_laws_on_both_bases() {
    let mut faults = Vec::new();
    for wizard in katrol::wizards().filter(|wizard| std::env::var("KATROL_WIZARD").map_or(true, |id| id == wizard.id)) {
        let mut rng = TestRunner::new(seeded(0)).new_rng();
        let mut used_somewhere = BTreeSet::new();
        for machines in machines::on_each_basis(wizard) {
            let mut typed = BTreeSet::new();
            for (place, machine) in machines.iter().enumerate() {
                let sheet = machine.sheet();
                let mut inputs = wizard.distinct_inputs();
                // What the first machine has no use for is typed there too, since that is how an entry gets dropped.
                inputs.retain(|(id, _)| match sheet.field(&id.to_string()) {
                    Some(_) => typed.insert(id.to_string()) || is_long(),
                    None => sheet.verdict() == Verdict::Pass && (place == 0 || is_long()),
                });
                let found = walk(machine, &inputs, &mut rng);
                // The long form takes long enough for its first faults to be wanted before its last.
                found.iter().for_each(|fault| eprintln!("{fault}"));
                faults.extend(found);
            }
            used_somewhere.extend(typed);
        }
        let ids = wizard.distinct_inputs().into_iter().map(|(id, _)| id.to_string());
        let missed: Vec<String> =
            ids.filter(|id| !used_somewhere.contains(id) && !machines::is_spare(wizard, id)).collect();
        if !missed.is_empty() {
            faults.push(format!("no {} in laws/machines.rs uses {missed:?}", wizard.id));
        }
    }
    faults.sort();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

/// Only the long form reaches these machines, on which an own value once moved an earlier size.
#[test]
fn an_own_value_moves_no_size_that_was_chosen_before_it() {
    let freight = "task = freight, load = 2000 kg, lift.floors = 4, lift.floor_height = 4.5 m, lift.speed = 0.5 m/s, \
                   parts.well = true, basis = standards";
    let on_a_drum = "drive = drum, drum.diameter = 560, lift.height = 60 m, lift.speed = 0.5 m/s, persons = 8";
    let layered = "load = 5 t, lift.height = 12 m, lift.speed = 10 m/min, drum.layers = 2, parts.hook = true";
    let tower = "load = 10 t, lift.height = 45 m, lift.speed = 17 m/min, reeving.ratio = 2, drum.diameter = 784 mm";
    for (wizard, job, ids) in [
        ("elevator", freight, &["car_buffer.coil_diameter", "car_buffer.coils", "traction.diameter"][..]),
        ("elevator", on_a_drum, &["shaft_3.diameter"]),
        ("crane-rope", layered, &["drum.diameter", "reeving.bends", "reeving.bend_ratio"]),
        ("crane-rope", tower, &["brake.width", "brake.shoe_length"]),
        (
            "lift-traffic",
            "traffic.building = hotel, traffic.floors = 12, lift.floor_height = 4 m",
            &["traffic.door_time"],
        ),
    ] {
        let subject = Subject::of(Machine::new(wizard).with(job));
        for id in ids {
            let own = subject.sheet.field(id).and_then(own_entry).unwrap_or_else(|| panic!("{id} has no value"));
            assert_eq!(subject.keeps_its_values_with(id, &own), None);
        }
    }
}
