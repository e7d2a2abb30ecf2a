//! The machines that the walk starts from: enough of them that every input is in use on one.

use super::entries::as_built;
use super::five::Subject;
use crate::machine::Machine;
use crate::support::{BASES, filled_in};
use katrol::calc::{Verdict, Wizard};
use std::collections::BTreeSet;

const RECORD: &str = "inspection.date = 2026-12-01, rope.class = 6x37-fc, rope.diameter = 20, \
    inspection.reference_diameter = 20.4, inspection.diameters = 19.8, inspection.broken_6d = 1, \
    inspection.broken_30d = 2";
const OTHER_ROPE: &str = "rope.class = other, rope.core = iwrc, rope.outer_wires = 216, \
    rope.rotation_resistant = false, rope.diameter = 16";
const CERTIFICATE: &str = "rope.breaking_force = 170 kN, rope.mass_per_length = 1.05";

/// What no single option brings out, as changes to the wizard's first example.
fn further(wizard: &Wizard) -> Vec<String> {
    let certified = format!("{OTHER_ROPE}, {CERTIFICATE}");
    let changes: &[&str] = match wizard.id {
        "crane-rope" => &["rope.count = 2", "drum.layers = 2", &certified],
        "elevator" => &[
            "gearbox.type = spur, gearbox.stages = 4, lift.speed = 0.25 m/s, sheave.bearings = plain",
            "drive = drum, lift.speed = 0.5 m/s, lift.height = 60 m, drum.diameter = 560, feyrer.fleet_angle = 1",
            "well.occupied_below = true, lift.floors = 14, counterweight_rail.shoes = sliding",
            "parts.traffic = true, traffic.building = residential",
            "parts.traffic = true, traffic.building = hotel",
            &certified,
        ],
        "lifter" => &[
            "gearbox.type = spur, gearbox.stages = 4, lift.speed = 2 m/min, rope.count = 2",
            "drum.diameter = 240, lift.height = 8 m, rope.count = 4, basis = standards",
            &certified,
        ],
        "inspection" => &[
            "inspection.hook = true, inspection.hook_opening_new = 50, inspection.hook_opening = 51, \
             inspection.hook_depth_new = 60, inspection.hook_depth = 59, inspection.fitted = 2026-06-01",
            "inspection.diameters = 19.8; 21.9, rope.class = 6x37-iwrc, inspection.swelling = harmless",
            "inspection.mechanism = auxiliary",
            OTHER_ROPE,
        ],
        "rope" => &[&certified],
        "shaft" => &[
            "shaft.moment_vertical = 200",
            "shaft.span = 400, shaft.loads = 4, shaft.position_1 = 50, shaft.position_2 = 150, shaft.position_3 = 250, \
             shaft.position_4 = 350, shaft.force_1_vertical = 500, shaft.force_2_vertical = 500, \
             shaft.force_3_vertical = 500, shaft.force_4_vertical = 500",
        ],
        "guide-rail" => &["lift.height = 60 m"],
        _ => &[],
    };
    changes.iter().map(|changes| changes.to_string()).collect()
}

/// Inputs that a shared list brings to a part which never has them, such as the second load of a shaft with one.
pub fn is_spare(wizard: &Wizard, id: &str) -> bool {
    id.ends_with(".position_2")
        || (wizard.id != "crane-rope" && ["drum.layer_factor", "sheave.equaliser_diameter"].contains(&id))
}

fn used_ids(machine: &Machine) -> impl Iterator<Item = String> {
    machine.sheet().fields.into_iter().filter(|field| field.used).map(|field| field.id.to_string())
}

/// Its examples, and then its first example under each option that brings out another input.
fn on_one_basis(wizard: &'static Wizard, basis: &str) -> Vec<Machine> {
    let start = if wizard.id == "inspection" { RECORD } else { basis };
    let examples = wizard.examples.iter().map(|example| Machine { wizard, inputs: filled_in(example) }.with(start));
    let mut machines: Vec<Machine> = examples.collect();
    let first = machines[0].clone();
    machines.extend(further(wizard).iter().map(|changes| first.clone().with(changes).with(basis)));
    let mut met: BTreeSet<String> = machines.iter().flat_map(used_ids).collect();
    for field in first.sheet().fields.iter().filter(|field| field.used && !field.id.is("basis")) {
        // A long list is of materials or catalogue numbers, which bring out no input.
        for choice in Some(field.input.choices()).filter(|choices| choices.len() < 8).into_iter().flatten() {
            let machine = first.clone().with(&format!("{} = {}", field.id, choice.id));
            if used_ids(&machine).filter(|id| met.insert(id.clone())).count() > 0 {
                machines.push(machine);
            }
        }
    }
    machines
}

pub fn on_each_basis(wizard: &'static Wizard) -> Vec<Vec<Machine>> {
    match wizard.input("basis") {
        Some(_) => BASES.map(|basis| on_one_basis(wizard, &format!("basis = {basis}"))).into(),
        None => vec![on_one_basis(wizard, "")],
    }
}

/// The machine as built, with the least overload that fails it, for a flattering figure to mend.
pub fn overloaded(subject: &Subject) -> Option<Machine> {
    let (load, built) = (subject.sheet.value("load")?, as_built(&subject.machine, &subject.sheet));
    let heavier = [1.05, 1.15, 1.4].map(|times| built.clone().with(&format!("load = {:.1} kg", times * load)));
    heavier.into_iter().find(|machine| machine.sheet().verdict() == Verdict::Fail)
}
