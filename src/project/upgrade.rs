//! Defaults that an earlier release recorded in its files, and that have since been found wrong.

use super::Project;
use crate::machines::elevator;

pub(super) fn drop_wrong_defaults(project: &mut Project) {
    drop_wrong_wrap(project);
    // A crane's sheaves each had a pin of their own, and a lifter's rope no reverse bend.
    for (wizard, id, recorded) in [("crane-rope", "sheave.per_pin", "1"), ("lifter", "reeving.reverse_bends", "0")] {
        if project.wizard.id == wizard && project.inputs.get(id).is_some_and(|entry| entry == recorded) {
            project.inputs.remove(id);
        }
    }
}

/// The first release recorded a wrap of 180° for every lift, also beside a deflector, where it flatters the grip.
/// On an installed lift it would now pass for a measurement.
/// Its record is the bare default among the other defaults. A wrap that was typed in the app has its unit.
fn drop_wrong_wrap(project: &mut Project) {
    let entry = |id: &str| project.inputs.get(id).map(|entry| entry.trim());
    let is_of_first_release = entry("life.wire_steel").is_some() && entry("basis").is_none();
    let was_recorded = entry("traction.wrap") == Some("180") && is_of_first_release;
    let has_deflector =
        entry("reeving.guide_sheaves").map_or(entry("reeving.ratio") == Some("1"), |guides| guides != "0");
    if *project.wizard == elevator::WIZARD && was_recorded && (has_deflector || entry("task") == Some("ropes")) {
        project.inputs.remove("traction.wrap");
    }
}
