//! The forces on the floor of the pit, which the builder needs.

use crate::prelude::*;

/// EN 81-20 has the floor under a buffer bear this many times the static load.
const BUFFER_IMPACT: f64 = 4.0;

pub(crate) static CAR_RAIL: Term =
    Term::force("pit.car_rail_force", "F_1").named(tr!("Under each of the car's rails")).from(&EN81);
pub(crate) static CAR_BUFFERS: Term =
    Term::force("pit.car_buffer_force", "F_2").named(tr!("Under the car's buffers, together")).from(&EN81);
static COUNTERWEIGHT_RAIL: Term = Term::force("pit.counterweight_rail_force", "F_3")
    .named(tr!("Under each of the counterweight's rails"))
    .from(&EN81);
static COUNTERWEIGHT_BUFFERS: Term = Term::force("pit.counterweight_buffer_force", "F_4")
    .named(tr!("Under the counterweight's buffers, together"))
    .from(&EN81);

pub(crate) static SECTION: Section = Section { id: "pit", title: tr!("Forces on the pit floor"), inputs: &[] };

/// A car or a counterweight.
#[derive(Clone, Copy)]
pub(super) struct Standing {
    pub mass: Expr,
    pub under_each_rail: Expr,
}

pub(super) fn list(sheet: &mut Worksheet, car: Standing, counterweight: Option<Standing>) {
    let sheet = &mut *sheet.within(&SECTION);
    let of_car = (car, tr!("Pit floor under the car"), &CAR_RAIL, &CAR_BUFFERS);
    let of_counterweight = counterweight.map(|weight| {
        let name = tr!("Pit floor under the counterweight");
        (weight, name, &COUNTERWEIGHT_RAIL, &COUNTERWEIGHT_BUFFERS)
    });
    for (standing, name, rail, buffers) in [of_car].into_iter().chain(of_counterweight) {
        let rail = sheet.need(rail, standing.under_each_rail);
        let buffers = sheet.need(buffers, BUFFER_IMPACT * standing.mass.weight());
        let description = message!("To bear {0} under each rail, and {1} under the buffers", rail, buffers);
        sheet.part(name, description);
    }
}
