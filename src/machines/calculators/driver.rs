//! What drives a part: a power at a speed, or a torque.

use super::entries::{self, required};
use crate::elements::shaft::Turning;
use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Given {
    Power,
    Torque,
    /// At a rim. Only a key offers it.
    Force,
}

impl Options for Given {
    const ALL: &[Given] = Given::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Given::Power => Choice { id: "power", label: tr!("Power") },
            Given::Torque => Choice { id: "torque", label: tr!("Torque") },
            Given::Force => Choice { id: "force", label: tr!("Force") },
        }
    }
}

pub static INPUTS: &[&Input] = &[&GIVEN, &POWER, &TORQUE, &SPEED, &SERVICE_FACTOR];
pub static INPUTS_OR_A_FORCE: &[&Input] = &[&GIVEN_OR_A_FORCE, &POWER, &TORQUE, &SPEED, &SERVICE_FACTOR];

pub(crate) static GIVEN_OR_A_FORCE: Input =
    Nature::Method.one_of("given", Given::choices).named(tr!("Given as")).from(&MECHANICS).brief();
static GIVEN: Input = Nature::Method
    .one_of("given", || vec![Given::Power.choice(), Given::Torque.choice()])
    .named(tr!("Given as"))
    .from(&MECHANICS)
    .brief();
pub(crate) static POWER: Input = Nature::Job
    .power("power", "P")
    .named(tr!("Power"))
    .from(&SULARSO)
    .within(0.001, 10_000.0)
    .default("10 kW")
    .giving_way_to(&["given"])
    .main();
pub(crate) static TORQUE: Input = Nature::Job
    .torque("torque", "T_0")
    .named(tr!("Torque"))
    .from(&MECHANICS)
    .within(0.0, 1e7)
    .giving_way_to(&["given"])
    .main();
pub static SPEED: Input = Nature::Job
    .rotation("speed", "n_0")
    .named(tr!("Speed", context = "of rotation"))
    .from(&MECHANICS)
    .within(0.1, 30_000.0)
    .default("1450 rpm")
    .giving_way_to(&["given", "torque", "key.force"])
    .main();
pub static SERVICE_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("service_factor", "f_c")
    .named(tr!("Correction factor on power"))
    .from(&SULARSO)
    .within(0.8, 5.0)
    .default("1")
    .main();

static DESIGN_POWER: Term = Term::power("design_power", "P_d").named(tr!("Design power")).from(&SULARSO);

fn given(sheet: &mut Worksheet, force: Option<&'static Input>) -> Given {
    entries::way(sheet, if force.is_some() { &GIVEN_OR_A_FORCE } else { &GIVEN }, &|given| match given {
        Given::Power => vec![&POWER],
        Given::Torque => vec![&TORQUE],
        Given::Force => force.into_iter().collect(),
    })
}

/// The formula of the design torque, for the caller to name.
pub fn design_torque(sheet: &mut Worksheet) -> Expr {
    let given = given(sheet, None);
    torque(sheet, given)
}

/// As [`design_torque`]. None where the problem gives this force instead.
pub fn design_torque_unless(sheet: &mut Worksheet, force: &'static Input) -> Option<Expr> {
    let given = given(sheet, Some(force));
    (given != Given::Force).then(|| torque(sheet, given))
}

fn torque(sheet: &mut Worksheet, given: Given) -> Expr {
    if given == Given::Torque {
        return sheet.input(&SERVICE_FACTOR) * required(sheet, &TORQUE);
    }
    let turning = turning_as(sheet, given);
    torque_of(turning.design_power, turning.speed)
}

pub fn turning(sheet: &mut Worksheet) -> Turning {
    let given = given(sheet, None);
    turning_as(sheet, given)
}

fn turning_as(sheet: &mut Worksheet, given: Given) -> Turning {
    let speed = sheet.input(&SPEED);
    let power =
        if given == Given::Torque { 2.0 * pi() * speed * required(sheet, &TORQUE) } else { sheet.input(&POWER) };
    let factor = sheet.input(&SERVICE_FACTOR);
    Turning { speed, power, design_power: sheet.step(&DESIGN_POWER, factor * power) }
}
