//! A gear motor or lift machine that is bought whole, given as what to order.

use super::braking;
use super::gearing::Gearing;
use super::hoisting::{self, Hoisting};
use super::power::Drive;
use crate::prelude::*;

static TORQUE: Term =
    Term::torque("machine.torque", "M_o").named(tr!("Running torque at the drum or driving sheave")).from(&MECHANICS);
static SHAFT_LOAD: Term =
    Term::force("machine.shaft_load", "F_o").named(tr!("Load on the machine's shaft")).from(&MECHANICS);

pub(crate) static SECTION: Section = Section { id: "machine", title: tr!("Machine to order"), inputs: &[] };

/// After the drive has been designed. Designed gears are no bought machine.
pub(crate) fn order(sheet: &mut Worksheet, machine: &Hoisting, drive: &Drive, shaft_load: Expr) {
    if !matches!(machine.gearing, Gearing::Bought | Gearing::None) {
        return;
    }
    let sheet = &mut *sheet.within(&SECTION);
    let (ropes, lifted) = (machine.ropes, sheet.recall(&hoisting::UNBALANCED));
    let torque = lifted.weight() * machine.winding_diameter / (2.0 * ropes.reeving.ratio * ropes.efficiency());
    let (torque, shaft_load) = (sheet.need(&TORQUE, torque), sheet.need(&SHAFT_LOAD, shaft_load));
    let at_least = |need: Expr| Argument::Quantity(need.value().map(three_digits_up), need.kind());
    let description = message!(
        "Output {0} at {1}, shaft load {2}; brake {3} on the motor's shaft",
        at_least(torque),
        to_digits(drive.ratios.winder_speed, 3),
        at_least(shaft_load),
        sheet.recall(&braking::TORQUE.term)
    );
    sheet.principal_part(SECTION.title, description);
}
