//! The motor: its catalogue data, and whether it can run and start the load.

use crate::prelude::*;
use crate::rope::basis;
use crate::tables::Row;

/// Past the catalogue a motor is ordered in these powers, in kW: the preferred numbers R20.
const LARGE_POWERS: [f64; 27] = [
    125., 140., 160., 180., 200., 224., 250., 280., 315., 355., 400., 450., 500., 560., 630., 710., 800., 900., 1000.,
    1120., 1250., 1400., 1600., 1800., 2000., 2240., 2500.,
];
/// Like motors at one speed: the power goes with a length cubed, and the inertia with its fifth power.
const INERTIA_EXPONENT: f64 = 5.0 / 3.0;
/// A listed speed so many times the one entered is more than slip explains. Our own figure.
const ANOTHER_MOTOR: f64 = 1.25;
/// A lift whose grip allows no more, in m/s², fails rather than start more slowly still. Our own figure.
const SLOWEST_START: f64 = 0.3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Poles {
    Four,
    Six,
    Eight,
}

impl Options for Poles {
    const ALL: &[Poles] = Poles::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Poles::Four => Choice { id: "4", label: tr!("4 poles, 1500 rpm") },
            Poles::Six => Choice { id: "6", label: tr!("6 poles, 1000 rpm") },
            Poles::Eight => Choice { id: "8", label: tr!("8 poles, 750 rpm") },
        }
    }
}

pub static INPUTS: &[&Input] = &[&POWER, &POLES, &SPEED, &INERTIA];

pub static POWER: Input = Nature::Size
    .power("motor.power", "P_m")
    .named(tr!("Rated motor power"))
    .from(&MOTOR_MAKER)
    .within(0.001, 5000.0)
    .designation()
    .main();
static POLES: Input = Nature::Size.one_of("motor.poles", Poles::choices).named(tr!("Poles")).from(&MOTOR_MAKER);
pub(crate) static SPEED: Input = Nature::Size
    .rotation("motor.speed", "n_m")
    .named(tr!("Motor speed"))
    .from(&MOTOR_MAKER)
    .within(0.1, 10_000.0)
    .main();
static INERTIA: Input = Nature::Property(&["motor.power"])
    .inertia("motor.inertia", "J_m")
    .named(tr!("Rotor inertia"))
    .from(&MOTOR_MAKER)
    .within(0.0, 10_000.0)
    .help(tr!("A quarter of the catalogue's GD²."))
    .near_its_own(0.15, 6.0);

pub static START_INPUTS: &[&Input] = &[&SERVICE_FACTOR, &ACCELERATION, &START_TIME, &DELTA, &OVERLOAD_LIMIT];

pub static SERVICE_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("motor.service_factor", "f_c")
    .named(tr!("Correction factor on power"))
    .from(&SULARSO)
    .within(0.8, 3.0)
    .default("1.2");
static ACCELERATION: Input =
    Nature::Job.acceleration("lift.acceleration", "a_s").named(tr!("Acceleration")).from(&OWN).within(0.001, 5.0);
pub(crate) static START_TIME: Input =
    Nature::Job.time("motor.start_time", "t_s").named(tr!("Starting time")).from(&RUDENKO).within(0.01, 60.0);
pub static DELTA: Input = Nature::Requirement(Safer::Higher)
    .number("drive.inertia_factor", "δ_J")
    .named(tr!("Allowance for the transmission's inertia"))
    .from(&RUDENKO)
    .within(1.0, 3.0)
    .default("1.25");
static OVERLOAD_LIMIT: Input = Nature::Requirement(Safer::Lower)
    .number("motor.overload_allowed", "k_a")
    .named(tr!("Starting torque allowed, over the rated"))
    .from(&RUDENKO)
    .within(1.0, 3.5)
    .default("2.5");

pub(crate) static GRIPPING: Term = Term::acceleration("traction.start_allowed", "a_sg")
    .named(tr!("Acceleration that the grip allows at starting"))
    .from(&MECHANICS);
static TORQUE: Term = Term::torque("motor.torque", "M_r").named(tr!("Rated torque")).from(&MECHANICS);
static RUNNING: Term =
    Term::power("motor.power_running", "P_v").named(tr!("Power at the greater speed")).from(&MECHANICS);
static CORRECTED: Term =
    Term::power("motor.power_corrected", "P_c").named(tr!("Power that the motor must have")).from(&SULARSO);
static STATIC: Term = Term::torque("motor.static_torque", "M_st").named(tr!("Static torque")).from(&RUDENKO);
static DYNAMIC: Term =
    Term::torque("motor.dynamic_torque", "M_dyn").named(tr!("Dynamic starting torque")).from(&RUDENKO);
static STARTING: Term = Term::torque("motor.starting_torque", "M_s").named(tr!("Starting torque")).from(&RUDENKO);
static OVERLOAD: Term =
    Term::number("motor.overload", "k_s").named(tr!("Starting torque over the rated")).from(&RUDENKO);

static POWER_CHECK: Rule = Rule::check("motor.power")
    .named(tr!("Motor power"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger motor or lift more slowly."))
    .leads_to(&["motor.power", "lift.speed"]);
static START_CHECK: Rule = Rule::check("motor.start")
    .named(tr!("Motor overload at starting"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger motor or a longer start."))
    .leads_to(&["motor.power", "motor.start_time"]);

pub static SECTION: Section = Section { id: "motor", title: Text::same("Motor"), inputs: &[INPUTS] };
pub static START: Section = Section { id: "start", title: tr!("Motor checks"), inputs: &[START_INPUTS] };

#[derive(Clone, Copy)]
pub struct Motor {
    pub power: Expr,
    pub speed: Expr,
    pub inertia: Expr,
    pub torque: Expr,
    frame: Option<&'static str>,
}

pub enum Supply {
    Catalogue(Vec<Row>),
    /// A gearless machine is made to order, for the speed of its sheave.
    ToOrder(Expr),
}

/// Whether the user has said how fast the motor turns.
pub(crate) fn is_speed_entered(sheet: &Worksheet) -> bool {
    sheet.is_entered(&SPEED) || sheet.is_entered(&POLES)
}

/// Whether what was entered can only be a motor that needs gears.
pub(crate) fn is_fast(sheet: &mut Worksheet) -> bool {
    const FASTEST_GEARLESS_RPM: f64 = 600.0;
    let speed = entered(sheet, &SPEED);
    sheet.is_entered(&POLES) || speed.is_some_and(|speed| speed.is_above(FASTEST_GEARLESS_RPM * RPM.scale))
}

impl Supply {
    pub fn catalogue(sheet: &mut Worksheet) -> Supply {
        Supply::catalogue_or(sheet, Poles::Four)
    }

    /// `usual` serves where neither the poles nor the speed were entered.
    pub(crate) fn catalogue_or(sheet: &mut Worksheet, usual: Poles) -> Supply {
        let automatic = match sheet.pin(&SPEED).and_then(Expr::value).map(|speed| speed / RPM.scale) {
            Some(rpm) if rpm <= 850.0 => Poles::Eight,
            Some(rpm) if rpm <= 1200.0 => Poles::Six,
            Some(_) => Poles::Four,
            None => usual,
        };
        let poles = sheet.option_or(&POLES, automatic);
        let mut motors = tables::MOTORS.rows_named("poles", poles.choice().id);
        motors.sort_by(|a, b| a.number("kw").total_cmp(&b.number("kw")));
        Supply::Catalogue(motors)
    }

    /// The powers that might do, where no motor below `least` can.
    pub fn powers(&self, least: Expr) -> Sizes {
        match self {
            Supply::Catalogue(rows) => from_least(rows.iter().map(|row| row.number("kw") * KW.scale).collect(), least),
            Supply::ToOrder(_) => {
                let least = least.known()?.max(100.0);
                Ok((0..40)
                    .map(|step| crate::text::number::rounded(least * libm::pow(1.08, f64::from(step)), 2))
                    .collect())
            }
        }
    }

    /// As [`Supply::powers`]. On standards a motor past the catalogue is made to order.
    pub(super) fn powers_on_offer(&self, sheet: &mut Worksheet, least: Expr) -> Sizes {
        let rows = match (self, basis::on_standards(sheet)) {
            (Supply::Catalogue(rows), true) => rows,
            (Supply::ToOrder(_), true) => return Ok(self.powers(least)?.into_iter().map(as_rated).collect()),
            (_, false) => return self.powers(least),
        };
        let listed = rows.iter().map(|row| row.number("kw"));
        let largest = listed.clone().fold(0.0, f64::max);
        let powers = listed.chain(LARGE_POWERS.into_iter().filter(|power| *power > largest));
        from_least(powers.map(|power| power * KW.scale).collect(), least)
    }

    pub fn motor(&self, sheet: &mut Worksheet, power: Expr) -> Motor {
        let sheet = &mut *sheet.within(&SECTION);
        let (speed, usual, frame) = match self {
            Supply::Catalogue(rows) if is_past(rows, power) && basis::on_standards(sheet) => {
                sheet.assume(tr!(
                    "This motor is past the catalogue, so it is the power to order. Until they are entered, \
                                  its speed and inertia are scaled from the largest listed."
                ));
                let largest = rows.last().copied().ok_or(tables::MOTORS.beyond());
                let scale = (power / largest.read("kw", &KW)).pow(INERTIA_EXPONENT);
                let (speed, slower) = speed_of(sheet, largest);
                (speed, slower.map_or(scale, |slower| slower * scale) * largest.read("inertia_kg_m2", &KG_M2), None)
            }
            Supply::Catalogue(rows) => {
                let kw = |row: &&Row| row.number("kw") * KW.scale;
                let row = power.known().and_then(|power| {
                    rows.iter().find(|row| kw(row) >= power * (1.0 - 1e-9)).ok_or(tables::MOTORS.beyond())
                });
                let listed = row.ok().filter(|row| power.is_above(kw(row) * 0.999)).map(|row| row.text("frame"));
                if row.is_ok() && listed.is_none() {
                    sheet.assume(tr!("This power is not in the catalogue. Where speed and inertia are not entered, \
                                      they are those of the next larger motor."));
                }
                let row = row.copied();
                let ((speed, slower), inertia) = (speed_of(sheet, row), row.read("inertia_kg_m2", &KG_M2));
                slower.map_or((speed, inertia, listed), |slower| (speed, slower * inertia, None))
            }
            Supply::ToOrder(speed) => {
                if !sheet.is_entered(&INERTIA) {
                    let warning = tr!("The rotor inertia of a gearless machine is not known until it is ordered. \
                                       Enter it then: it adds to what the brake must stop.");
                    sheet.note(NoteKind::Warning, warning);
                }
                (sheet.pinnable(&SPEED, *speed), quantity(0.0, &KG_M2), None)
            }
        };
        let inertia = sheet.pinnable(&INERTIA, usual);

        // The catalogue's frame is of the catalogue's rotor.
        let frame = frame.filter(|_| !(inertia / usual - 1.0).abs().is_above(0.01));
        Motor { power, speed, inertia, torque: sheet.step(&TORQUE, torque_of(power, speed)), frame }
    }
}

/// The speed, and the factor on the row's inertia where a much lower one was entered: the torque sizes a rotor.
fn speed_of(sheet: &mut Worksheet, row: Lookup) -> (Expr, Option<Expr>) {
    let listed = row.read("rpm", &RPM);
    let speed = sheet.pinnable(&SPEED, listed);
    let slower = (listed / speed).is_above(ANOTHER_MOTOR).then(|| {
        sheet.assume(tr!("So slow a motor is larger than the one listed. Until it is entered, its inertia is scaled."));
        (listed / speed).pow(INERTIA_EXPONENT)
    });
    (speed, slower)
}

/// Makers rate a machine in tenths of a kilowatt, and a large one in whole kilowatts.
fn as_rated(watts: f64) -> f64 {
    next_multiple(if watts < 20e3 { 100.0 } else { 1000.0 }, watts)
}

fn is_past(catalogue: &[Row], power: Expr) -> bool {
    catalogue.iter().all(|row| power.is_above(row.number("kw") * KW.scale * (1.0 + 1e-9)))
}

impl Motor {
    pub fn describe(&self, sheet: &mut Worksheet) {
        let [kilowatts, horsepower] = [&KW, &PS].map(|unit| Argument::InUnit(self.power.value(), unit));
        let description = message!("{0} ({1}) at {2}, {3}", kilowatts, horsepower, self.speed, self.torque);
        let description = match self.frame {
            Some(frame) => message!("{0}, frame {1}", description, frame),
            None if sheet.is_entered(&INERTIA) => {
                message!("{0}, rotor inertia {1}", description, self.inertia)
            }
            None => description,
        };
        sheet.principal_part(SECTION.title, description);
    }

    /// Gives the power that is drawn.
    pub fn check_power(&self, sheet: &mut Worksheet, running: Expr) -> Expr {
        let sheet = &mut *sheet.within(&START);
        let running = sheet.step(&RUNNING, running);
        let factor = sheet.input(&SERVICE_FACTOR);
        let corrected = sheet.step(&CORRECTED, at_least_one(factor) * running);
        sheet.check(&POWER_CHECK, self.power.at_least(corrected));
        running
    }

    pub fn check_start(&self, sheet: &mut Worksheet, running: Expr, motion: &Motion, inertia: Expr) {
        let sheet = &mut *sheet.within(&START);
        let gentle = gentle_acceleration(motion.speed);
        let gripping = sheet.earlier(&GRIPPING).filter(|most| most.is_above(SLOWEST_START));
        let acceleration = sheet.pinnable(&ACCELERATION, gripping.map_or(gentle, |most| lesser(gentle, most)));
        if sheet.is_entered(&ACCELERATION) {
            // The margin is that between the speed asked and the speed reached.
            let time = motion.speed / acceleration;
            sheet.keep_within(&START_TIME, 0.9 * time..=1.1 * time, &NOT_THE_ACCELERATION);
        }
        let time = sheet.pinnable(&START_TIME, motion.speed / acceleration);
        let steady = sheet.step(&STATIC, torque_of(running, self.speed));
        let delta = sheet.input(&DELTA);
        let dynamic = sheet.step(&DYNAMIC, dynamic_torque(delta * inertia, self.speed, motion, time));
        let starting = sheet.step(&STARTING, steady + dynamic);
        let (overload, limit) = (sheet.step(&OVERLOAD, starting / self.torque), sheet.input(&OVERLOAD_LIMIT));
        sheet.check(&START_CHECK, overload.at_most(limit));
    }
}

/// Sularso's factors below 1 are for a power that is only a peak. A hoist draws its own for the whole lift.
pub(crate) fn at_least_one(service_factor: Expr) -> Expr {
    if (1.0 - service_factor).is_above(0.0) { service_factor.max(1.0) } else { service_factor }
}

static NOT_THE_ACCELERATION: Text = tr!("This disagrees with the acceleration. Put one of the two back to automatic.");

/// What a motor is chosen for, unless the start is entered.
pub(crate) fn gentle_acceleration(speed: Expr) -> Expr {
    (speed / quantity(1.5, &SECOND)).min(quantity(0.8, &M_PER_S2))
}

/// The starting acceleration, where it was entered as such or as a time.
pub fn entered_acceleration(sheet: &mut Worksheet, speed: Expr) -> Option<Expr> {
    sheet.pin(&START_TIME).map(|time| speed / time).or(sheet.pin(&ACCELERATION))
}

/// Everything that moves in a straight line, as the motor feels it.
#[derive(Clone, Copy)]
pub struct Motion {
    pub mass: Expr,
    pub speed: Expr,
    pub efficiency: Expr,
}

pub fn dynamic_torque(inertia: Expr, speed: Expr, motion: &Motion, time: Expr) -> Expr {
    2.0 * pi() * speed * inertia / time
        + motion.mass * motion.speed.squared() / (2.0 * pi() * speed * time * motion.efficiency)
}
