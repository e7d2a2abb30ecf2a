//! The job: what is lifted, how far, how fast and how often.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Duty {
    Light,
    Medium,
    Heavy,
}

impl Options for Duty {
    const ALL: &[Duty] = Duty::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Duty::Light => Choice { id: "light", label: tr!("Light") },
            Duty::Medium => Choice { id: "medium", label: tr!("Medium") },
            Duty::Heavy => Choice { id: "heavy", label: tr!("Heavy") },
        }
    }
}

impl Duty {
    /// km, the mean cube of load over rated load. Our own figures.
    pub(crate) fn load_factor(self) -> f64 {
        self.pick(0.25, 0.5, 1.0)
    }

    pub fn pick<T>(self, light: T, medium: T, heavy: T) -> T {
        match self {
            Duty::Light => light,
            Duty::Medium => medium,
            Duty::Heavy => heavy,
        }
    }
}

pub static LIFT_INPUTS: &[&Input] = &[&LOAD, &HEIGHT, &SPEED];

pub static LOAD: Input =
    Nature::Job.mass("load", "Q").named(tr!("Rated load")).from(&OWN).within(1.0, 500_000.0).default("5 t").main();
pub static HEIGHT: Input = Nature::Job
    .distance("lift.height", "H")
    .named(tr!("Lifting height"))
    .from(&OWN)
    .within(0.1, 1000.0)
    .default("20 m")
    .main();
pub static SPEED: Input = Nature::Job
    .hoist_speed("lift.speed", "v")
    .named(tr!("Lifting speed"))
    .from(&OWN)
    .within(0.05, 600.0)
    .default("12 m/min")
    .main();

pub static DUTY_INPUTS: &[&Input] = &[&DUTY, &FACTOR, &OWN_WEIGHT];

pub(crate) static DUTY: Input = Nature::Job
    .one_of("duty", Duty::choices)
    .named(tr!("Duty"))
    .from(&OWN)
    .default("medium")
    .main()
    .help(tr!("Light: 8 hours a day. Medium: 16 hours. Heavy: round the clock."));
static FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("load.factor", "ψ")
    .named(tr!("Overload allowance"))
    .from(&OWN)
    .within(1.0, 3.0)
    .default("1")
    .help(tr!("Multiplies the load and its carrier in the rope pull and the brake."));
static OWN_WEIGHT: Input = Nature::Requirement(Safer::Higher)
    .yes_or_no("rope.own_weight")
    .named(tr!("Count the rope's own weight"))
    .from(&OWN)
    .default("true")
    .help(tr!("The textbook leaves it out."));

#[derive(Clone, Copy)]
pub struct Hoist {
    pub load: Expr,
    /// The car, hook block or basket.
    pub carrier: Expr,
    pub factor: Expr,
    pub height: Expr,
    pub speed: Expr,
    pub duty: Duty,
    pub own_weight: bool,
}

impl Hoist {
    pub fn new(sheet: &mut Worksheet, load: Expr, carrier: Expr, height: Expr, speed: Expr) -> Hoist {
        let (factor, duty, own_weight) = (sheet.input(&FACTOR), sheet.option(&DUTY), sheet.switch(&OWN_WEIGHT));
        if !own_weight {
            sheet.assume(tr!("The rope's own weight is left out of the rope pull, the motor power and the torque \
                              that the brake holds."));
        }
        Hoist { load, carrier, factor, height, speed, duty, own_weight }
    }
}
