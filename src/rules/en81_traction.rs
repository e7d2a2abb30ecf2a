//! EN 81-50: the ropes must grip while the car is loaded and braked, and slip when it is stalled.

use super::en81::SET;
use crate::drive::braked::{Braked, LEAST_DECELERATION};
use crate::drive::motor;
use crate::prelude::*;
use crate::rope::basis;
use crate::rope::rope_drive::RopeDrive;
use crate::rope::winding::grip::{self, FRICTION_AT_REST, WIDEST_UNDERCUT};
use crate::rope::winding::traction_sheave::{self, Groove};
use crate::structure::traffic::round_trip;

pub use crate::rope::winding::grip::groove_friction;

/// Compensation is chosen for a stop this hard, in m/s², so that a modest flywheel can do the rest.
const PLANNED_DECELERATION: f64 = 1.0;

pub static COMPENSATION_INPUTS: &[&Input] = &[&COMPENSATION];

pub static COMPENSATION: Input = Nature::Size
    .number("rope.compensation", "k")
    .named(tr!("Share of the ropes' weight that is compensated"))
    .from(&OWN)
    .within(0.0, 1.0)
    .main()
    .help(tr!("By a chain or rope under the car. Automatic: none, unless traction or an entered motor needs it."));

pub static INPUTS: &[&Input] = &[&DECELERATION, &STALL_DEVICE];

static DECELERATION: Input = Nature::Requirement(Safer::Higher)
    .acceleration("traction.deceleration", "a")
    .named(tr!("Deceleration that traction is checked at"))
    .from(&EN81)
    .within(LEAST_DECELERATION, 9.0)
    .default("0.5 m/s2")
    .help(tr!("Makers check an emergency stop at 0.5 m/s². Buffers of reduced stroke need more."));
static STALL_DEVICE: Input = Nature::Size
    .yes_or_no("traction.stall_device")
    .named(tr!("A safety device stops the machine when stalled"))
    .from(&EN81)
    .help(tr!("Automatic: only where the ropes would not slip."))
    .brief();

static LOADING_FRICTION: Term =
    Term::number("traction.loading_friction", "f_1").named(tr!("Groove friction, loading")).from(&EN81);
static LOADING_LIMIT: Term =
    Term::number("traction.loading_limit", "E_1").named(tr!("Ratio that the ropes can hold, loading")).from(&EN81);
static LOADING_RATIO: Term = Term::number("traction.loading_ratio", "k_T1")
    .named(tr!("Ratio of rope forces, 125\u{a0}% load at the bottom"))
    .from(&EN81);
static EMPTY_RATIO: Term =
    Term::number("traction.empty_ratio", "k_T0").named(tr!("Ratio of rope forces, empty car at the top")).from(&EN81);
static BRAKING_MU: Term = Term::number("traction.braking_mu", "μ_2")
    .named(tr!("Friction coefficient, braking"))
    .from(&EN81)
    .remark(tr!("The speed is in m/s."));
static BRAKING_FRICTION: Term =
    Term::number("traction.braking_friction", "f_2").named(tr!("Groove friction, braking")).from(&EN81);
static BRAKING_LIMIT: Term =
    Term::number("traction.braking_limit", "E_2").named(tr!("Ratio that the ropes can hold, braking")).from(&EN81);
static DOWN_UNBALANCED: Term = Term::mass("traction.down_unbalanced", "m_d")
    .named(tr!("Unbalanced mass, loaded car at the bottom"))
    .from(&MECHANICS);
static UP_UNBALANCED: Term =
    Term::mass("traction.up_unbalanced", "m_e").named(tr!("Unbalanced mass, empty car at the top")).from(&MECHANICS);
static DOWN_DECELERATION: Term = Term::acceleration("traction.down_deceleration", "a_1")
    .named(tr!("Deceleration, loaded car going down"))
    .from(&MECHANICS);
static UP_DECELERATION: Term = Term::acceleration("traction.up_deceleration", "a_2")
    .named(tr!("Deceleration, empty car going up"))
    .from(&MECHANICS);
static EMPTY_DOWN_UNBALANCED: Term = Term::mass("traction.empty_down_unbalanced", "m_ed")
    .named(tr!("Unbalanced mass, empty car at the bottom"))
    .from(&MECHANICS);
static LOADED_UP_UNBALANCED: Term = Term::mass("traction.loaded_up_unbalanced", "m_lu")
    .named(tr!("Unbalanced mass, loaded car at the top"))
    .from(&MECHANICS);
static EMPTY_DOWN_DECELERATION: Term = Term::acceleration("traction.empty_down_deceleration", "a_3")
    .named(tr!("Deceleration, empty car going down"))
    .from(&MECHANICS);
static LOADED_UP_DECELERATION: Term = Term::acceleration("traction.loaded_up_deceleration", "a_4")
    .named(tr!("Deceleration, loaded car going up"))
    .from(&MECHANICS);
static EMPTY_DOWN_RATIO: Term = Term::number("traction.braking_empty_down_ratio", "k_T5")
    .named(tr!("Ratio of rope forces, braking the empty car going down"))
    .from(&EN81);
static LOADED_UP_RATIO: Term = Term::number("traction.braking_loaded_up_ratio", "k_T6")
    .named(tr!("Ratio of rope forces, braking the loaded car going up"))
    .from(&EN81);
static GRAVITY_TERM: Term =
    Term::acceleration("traction.gravity", "g").named(tr!("Acceleration of gravity")).from(&MECHANICS);
static DOWN_RATIO: Term = Term::number("traction.braking_down_ratio", "k_T2")
    .named(tr!("Ratio of rope forces, braking the loaded car going down"))
    .from(&EN81);
static UP_RATIO: Term = Term::number("traction.braking_up_ratio", "k_T3")
    .named(tr!("Ratio of rope forces, braking the empty car going up"))
    .from(&EN81);
static BY_GRIP: Term = Term::acceleration("traction.grip_deceleration", "a_g")
    .named(tr!("Deceleration that the grip allows, in the worst stop"))
    .from(&MECHANICS);
pub(crate) static BEST_WRAP: Term = Term::angle("traction.wrap_at_best", "α_max")
    .named(tr!("The most that the ropes could wrap"))
    .from(&MECHANICS)
    .remark(tr!("Unless it is entered, compensation is taken as full. A lift that slips even so cannot be sound."));
static STARTING_FRICTION: Term = Term::number("traction.starting_friction", "f_4")
    .named(tr!("Groove friction, starting"))
    .from(&EN81)
    .remark(tr!("A start loads the ropes as a stop in the other direction does."));
static STARTING_LIMIT: Term =
    Term::number("traction.starting_limit", "E_4").named(tr!("Ratio that the ropes can hold, starting")).from(&EN81);
static START: Term =
    Term::acceleration("traction.starting", "a_st").named(tr!("Acceleration at starting")).from(&MECHANICS);
static STALLED_FRICTION: Term =
    Term::number("traction.stalled_friction", "f_3").named(tr!("Groove friction, stalled")).from(&EN81);
static STALLED_LIMIT: Term =
    Term::number("traction.stalled_limit", "E_3").named(tr!("Ratio that the ropes can hold, stalled")).from(&EN81);
static STALLED_RATIO: Term = Term::number("traction.stalled_ratio", "k_T4")
    .named(tr!("Ratio of rope forces, counterweight on its buffers"))
    .from(&EN81);
static CAR_STALLED_RATIO: Term =
    Term::number("traction.stalled_ratio", "k_T4").named(tr!("Ratio of rope forces, car on its buffers")).from(&EN81);

static ANGLE_CHECK: Rule = Rule::check("traction.groove_angle")
    .named(tr!("Groove angle"))
    .of(&SET)
    .advice(tr!("Use a wider groove angle."))
    .leads_to(&["traction.groove_angle"]);
static UNDERCUT_CHECK: Rule = Rule::check("traction.undercut")
    .named(tr!("Undercut angle"))
    .of(&SET)
    .advice(tr!("Use a narrower undercut."))
    .leads_to(&["traction.undercut"]);
static LOADING_CHECK: Rule = Rule::check("traction.loading")
    .named(tr!("Traction while loading"))
    .of(&SET)
    .advice(tr!("Use a groove that grips better, more wrap, or compensation."))
    .leads_to(&["traction.groove", "traction.groove_angle", "traction.wrap", "rope.compensation"]);
static EMPTY_CHECK: Rule = Rule::check("traction.empty")
    .named(tr!("Traction with the empty car at rest"))
    .of(&SET)
    .advice(tr!("Use a groove that grips better, compensation, or a heavier car."))
    .leads_to(&["traction.groove", "rope.compensation", "carrier.mass"]);
static DOWN_CHECK: Rule = Rule::check("traction.braking_down")
    .named(tr!("Traction, braking the loaded car going down"))
    .of(&SET)
    .advice(tr!("Use a flywheel, a groove that grips better, more wrap, or compensation."))
    .leads_to(&["drive.flywheel", "brake.torque", "traction.groove", "traction.wrap", "rope.compensation"]);
static UP_CHECK: Rule = Rule::check("traction.braking_up")
    .named(tr!("Traction, braking the empty car going up"))
    .of(&SET)
    .advice(tr!("Use a flywheel, a groove that grips better, compensation, or a heavier car."))
    .leads_to(&["drive.flywheel", "brake.torque", "traction.groove", "rope.compensation", "carrier.mass"]);
static EMPTY_DOWN_CHECK: Rule = Rule::check("traction.braking_empty_down")
    .named(tr!("Traction, braking the empty car going down"))
    .of(&SET)
    .advice(tr!("Use a flywheel, a weaker brake or a groove that grips better."))
    .leads_to(&["drive.flywheel", "brake.torque", "traction.groove"]);
static LOADED_UP_CHECK: Rule = Rule::check("traction.braking_loaded_up")
    .named(tr!("Traction, braking the loaded car going up"))
    .of(&SET)
    .advice(tr!("Use a flywheel, a weaker brake or a groove that grips better."))
    .leads_to(&["drive.flywheel", "brake.torque", "traction.groove"]);
static STARTING_CHECK: Rule = Rule::check("traction.starting")
    .named(tr!("Traction while starting"))
    .of(&SET)
    .advice(tr!("Start more gently, or use a groove that grips better, more wrap or compensation."))
    .leads_to(&["lift.acceleration", "motor.start_time", "traction.groove", "traction.wrap", "rope.compensation"]);
static STALLED_CHECK: Rule = Rule::check("traction.stalled")
    .named(tr!("The ropes slip when stalled"))
    .of(&SET)
    .advice(tr!("Fit a safety device that stops the machine, or use a groove that grips less."))
    .leads_to(&["traction.stall_device", "traction.groove_angle"]);

pub static COMPENSATION_SECTION: Section =
    Section { id: "compensation", title: tr!("Rope compensation"), inputs: &[COMPENSATION_INPUTS] };
pub static SECTION: Section = Section { id: "en81_traction", title: tr!("EN 81-50 traction"), inputs: &[INPUTS] };

static DOES_IT_HAVE_ONE: Text = tr!("These ropes would not slip when stalled. Say whether the lift has this device.");
static SLACK: Text = tr!("The stop is so hard that the ropes go slack.");

static GRIP_BETTER: Advice = Advice {
    text: tr!("Use a groove that grips better, more wrap, compensation or a heavier car. A gentler brake would not \
               help."),
    remedies: &["traction.groove", "traction.wrap", "rope.compensation", "carrier.mass"],
};

/// An emergency stop, at the end of the travel where the ropes hang on the side that goes down.
struct Stop {
    is_loaded: bool,
    is_going_down: bool,
    unbalanced: &'static Term,
    deceleration: &'static Term,
    ratio: &'static Term,
    rule: &'static Rule,
}

static STOPS: [Stop; 4] = [
    Stop {
        is_loaded: true,
        is_going_down: true,
        unbalanced: &DOWN_UNBALANCED,
        deceleration: &DOWN_DECELERATION,
        ratio: &DOWN_RATIO,
        rule: &DOWN_CHECK,
    },
    Stop {
        is_loaded: false,
        is_going_down: false,
        unbalanced: &UP_UNBALANCED,
        deceleration: &UP_DECELERATION,
        ratio: &UP_RATIO,
        rule: &UP_CHECK,
    },
    Stop {
        is_loaded: false,
        is_going_down: true,
        unbalanced: &EMPTY_DOWN_UNBALANCED,
        deceleration: &EMPTY_DOWN_DECELERATION,
        ratio: &EMPTY_DOWN_RATIO,
        rule: &EMPTY_DOWN_CHECK,
    },
    Stop {
        is_loaded: true,
        is_going_down: false,
        unbalanced: &LOADED_UP_UNBALANCED,
        deceleration: &LOADED_UP_DECELERATION,
        ratio: &LOADED_UP_RATIO,
        rule: &LOADED_UP_CHECK,
    },
];

pub fn braking_mu(rope_speed: Expr) -> Expr {
    0.1 / (1.0 + rope_speed.number_of(&M_PER_S) / 10.0)
}

/// No less than was stated either.
fn deceleration_of_at_least(sheet: &mut Worksheet, least: Expr) -> Expr {
    if sheet.is_changed(&DECELERATION) { least.max(sheet.input(&DECELERATION)) } else { least }
}

#[derive(Clone, Copy)]
pub struct Traction<'a> {
    pub drive: &'a RopeDrive,
    pub groove: &'a Groove,
    pub counterweight: Expr,
    pub rope_mass: Expr,
    pub compensation: Expr,
}

impl Traction<'_> {
    /// The least compensation that lets the ropes grip, or else all of it.
    pub fn compensation_needed(&self, sheet: &mut Worksheet) -> Result<f64, Gap> {
        self.rope_mass.known()?;
        let planned = if basis::on_standards(sheet) { LEAST_DECELERATION } else { PLANNED_DECELERATION };
        let planned = deceleration_of_at_least(sheet, quantity(planned, &M_PER_S2));
        // A start loads the ropes as a stop in the other direction does.
        let starts =
            [motor::entered_acceleration(sheet, self.drive.hoist.speed), sheet.earlier(&round_trip::ACCELERATION)];
        let planned = starts.into_iter().flatten().fold(planned, Expr::max);
        Ok(grip::least_compensation(sheet, &|sheet, compensation| {
            let traction = Traction { compensation, ..*self };
            traction.check_loading(sheet);
            traction.check_stops(sheet, self.drive.hoist.speed, &|_, _| planned);
        }))
    }

    fn limit(&self, sheet: &mut Worksheet, [friction, limit]: [&'static Term; 2], mu: Expr, is_stalled: bool) -> Expr {
        let friction = sheet.step(friction, groove_friction(self.groove, mu, is_stalled));
        let wrap = sheet.earlier(&BEST_WRAP).unwrap_or_else(|| traction_sheave::wrap(sheet, &self.drive.reeving));
        sheet.step(limit, (friction * wrap.number_of(&RADIAN)).exp())
    }

    /// A mass on the side whose ropes are short, with the compensation that hangs under it.
    fn high_side(&self, mass: Expr) -> Expr {
        mass / self.drive.reeving.ratio + self.compensation * self.rope_mass
    }

    fn check_loading(&self, sheet: &mut Worksheet) {
        let (hoist, ratio) = (self.drive.hoist, self.drive.reeving.ratio);
        let limit = self.limit(sheet, [&LOADING_FRICTION, &LOADING_LIMIT], number(FRICTION_AT_REST), false);
        let loaded = sheet.step(
            &LOADING_RATIO,
            ((hoist.carrier + 1.25 * hoist.load) / ratio + self.rope_mass) / self.high_side(self.counterweight),
        );
        sheet.check(&LOADING_CHECK, loaded.at_most(limit));
        let empty =
            sheet.step(&EMPTY_RATIO, (self.counterweight / ratio + self.rope_mass) / self.high_side(hoist.carrier));
        sheet.check(&EMPTY_CHECK, empty.at_most(limit));
    }

    pub fn check_at_rest(&self, sheet: &mut Worksheet) {
        let sheet = &mut *sheet.within(&SECTION);
        self.check_standing(sheet, false);
    }

    /// Of a lift that exists, and so has only the parts that were entered.
    pub(crate) fn check_installed(&self, sheet: &mut Worksheet) {
        let sheet = &mut *sheet.within(&SECTION);
        self.check_standing(sheet, true);
        let stated = sheet.input(&DECELERATION);
        self.check_stated_stops(sheet, self.drive.hoist.speed, stated);
    }

    fn check_standing(&self, sheet: &mut Worksheet, is_installed: bool) {
        sheet.check(&ANGLE_CHECK, self.groove.angle.at_least(grip::narrowest_angle(self.groove)));
        if let Some(undercut) = self.groove.undercut {
            sheet.check(&UNDERCUT_CHECK, undercut.at_most(degrees(WIDEST_UNDERCUT)));
        }
        self.check_loading(sheet);
        let limit = self.limit(sheet, [&STALLED_FRICTION, &STALLED_LIMIT], number(0.2), true);
        // The lighter side is the easier to drag up.
        let car = self.drive.hoist.carrier;
        let (term, dragged) = if (car - self.counterweight).is_above(0.0) {
            (&CAR_STALLED_RATIO, self.counterweight)
        } else {
            (&STALLED_RATIO, car)
        };
        let ratio = sheet.step(term, self.high_side(dragged) / self.rope_mass);
        let grips = ratio.at_least(limit).judge().verdict == Verdict::Fail;
        if grips && is_installed {
            sheet.require(&STALL_DEVICE, &DOES_IT_HAVE_ONE);
        }
        let device = sheet.selection_or(&STALL_DEVICE, Ok(usize::from(grips)));
        if let Err(gap) = device {
            sheet.check(&STALLED_CHECK, Expr::missing(gap).at_least(limit));
        } else if device == Ok(1) {
            sheet.note(
                NoteKind::RequiredPart,
                tr!("An electric safety device that stops the machine when the car or counterweight is stalled. It \
                     stands in for the ropes slipping."),
            );
        } else {
            sheet.check(&STALLED_CHECK, ratio.at_least(limit));
        }
    }

    /// Works out how briskly the ropes let the car start. The motor's automatic start keeps within that.
    pub(crate) fn limit_the_start(&self, sheet: &mut Worksheet) {
        let sheet = &mut *sheet.within(&SECTION);
        let mu = braking_mu(self.drive.reeving.ratio * self.drive.hoist.speed);
        let (limit, g) =
            (self.limit(sheet, [&STARTING_FRICTION, &STARTING_LIMIT], mu, false), quantity(GRAVITY, &M_PER_S2));
        let least = STOPS.iter().map(|stop| self.by_grip(stop, limit, g)).reduce(lesser).unwrap_or(g);
        sheet.capacity(&motor::GRIPPING, least);
    }

    /// After the motor has been designed for the speed that is `reached`. The traffic may count on a brisker start.
    pub(crate) fn check_start(&self, sheet: &mut Worksheet, reached: Expr) {
        let sheet = &mut *sheet.within(&SECTION);
        let of_motor = reached / sheet.recall(&motor::START_TIME.term);
        let start =
            sheet.earlier(&round_trip::ACCELERATION).map_or(of_motor, |in_traffic| greater(of_motor, in_traffic));
        let start = sheet.step(&START, start);
        sheet.check(&STARTING_CHECK, start.at_most(sheet.recall(&motor::GRIPPING)));
    }

    /// Emergency braking, at the deceleration that the chosen brake gives.
    pub fn check_braking(&self, sheet: &mut Worksheet, braked: &Braked) {
        let sheet = &mut *sheet.within(&SECTION);
        let braked = braked.at_its_hardest(sheet);
        let least = deceleration_of_at_least(sheet, quantity(LEAST_DECELERATION, &M_PER_S2));
        self.check_stops(sheet, self.drive.hoist.speed.max(braked.motion.speed), &|sheet, stop| {
            let unbalanced = sheet.step(stop.unbalanced, self.unbalanced(stop));
            let by_brake = self.by_brake(&braked, stop, unbalanced);
            if (least - by_brake).is_above(0.0) {
                sheet.advise(stop.rule, &GRIP_BETTER);
            }
            sheet.step(stop.deceleration, by_brake.max(least))
        });
    }

    /// Emergency braking as makers check it, at a stated deceleration. `braked` is the brake at its hardest.
    pub(crate) fn check_braking_as_stated(&self, sheet: &mut Worksheet, braked: &Braked) {
        let sheet = &mut *sheet.within(&SECTION);
        let stated = sheet.input(&DECELERATION);

        self.check_stated_stops(sheet, self.drive.hoist.speed.max(braked.motion.speed), stated);
        let (limit, g) = (sheet.recall(&BRAKING_LIMIT), sheet.recall(&GRAVITY_TERM));
        let slipping = STOPS.iter().filter_map(|stop| {
            let (by_grip, by_brake) =
                (self.by_grip(stop, limit, g), self.by_brake(braked, stop, self.unbalanced(stop)));
            (by_brake - by_grip).is_above(0.0).then_some((by_grip.value()?, by_grip))
        });
        if let Some((_, by_grip)) = slipping.min_by(|(a, _), (b, _)| a.total_cmp(b)).filter(|(least, _)| *least > 0.0) {
            let by_grip = sheet.capacity(&BY_GRIP, by_grip);
            let warning = message!(
                "The brake is harder than the grip, so the ropes will slip in an emergency stop. The car then still \
                 slows at {0}.",
                to_digits(by_grip, 3)
            );
            sheet.note(NoteKind::Warning, warning);
        }
    }

    fn check_stated_stops(&self, sheet: &mut Worksheet, speed: Expr, stated: Expr) {
        self.check_stops(sheet, speed, &|sheet, stop| {
            sheet.advise(stop.rule, &GRIP_BETTER);
            stated
        });
    }

    fn unbalanced(&self, stop: &Stop) -> Expr {
        let (low, high) = self.sides(stop);
        low - high + self.drive.reeving.ratio * self.rope_mass * (1.0 - self.compensation)
    }

    fn by_brake(&self, braked: &Braked, stop: &Stop, unbalanced: Expr) -> Expr {
        braked.deceleration(unbalanced, braked.motion.mass.minus((!stop.is_loaded).then_some(self.drive.hoist.load)))
    }

    /// The deceleration at which the ratio of rope forces reaches `limit`.
    fn by_grip(&self, stop: &Stop, limit: Expr, g: Expr) -> Expr {
        let ((low, high), reeving) = (self.sides(stop), self.drive.reeving);
        let (held, low) = (limit * self.high_side(high), low / reeving.ratio);
        g * (held - low - self.rope_mass) / (held + low + reeving.rope_inertia_factor() * self.rope_mass)
    }

    /// The mass that goes down, and the one that goes up.
    fn sides(&self, stop: &Stop) -> (Expr, Expr) {
        let car = self.drive.hoist.carrier.plus(stop.is_loaded.then_some(self.drive.hoist.load));
        if stop.is_going_down { (car, self.counterweight) } else { (self.counterweight, car) }
    }

    /// Of an installed lift whose wrap is not known, once [`BEST_WRAP`] is on the sheet.
    pub(crate) fn check_at_best(&self, sheet: &mut Worksheet) {
        let sheet = &mut *sheet.within(&SECTION);
        self.check_loading(sheet);
        let stated = sheet.input(&DECELERATION);
        self.check_stated_stops(sheet, self.drive.hoist.speed, stated);
    }

    fn check_stops(&self, sheet: &mut Worksheet, speed: Expr, deceleration: &dyn Fn(&mut Worksheet, &Stop) -> Expr) {
        sheet.assume(tr!("The traction checks leave out the inertia of the sheaves and the friction of the guides."));
        let reeving = self.drive.reeving;
        let mu = sheet.step(&BRAKING_MU, braking_mu(reeving.ratio * speed));
        let limit = self.limit(sheet, [&BRAKING_FRICTION, &BRAKING_LIMIT], mu, false);
        let g = sheet.step(&GRAVITY_TERM, quantity(GRAVITY, &M_PER_S2));
        for stop in &STOPS {
            let ((low, high), a) = (self.sides(stop), deceleration(sheet, stop));
            let taut = low * (g + a) / reeving.ratio + self.rope_mass * (g + reeving.rope_inertia_factor() * a);
            let forces = (taut / (self.high_side(high) * (g - a))).where_positive(g - a, Gap::Unsound(&SLACK));
            let forces = sheet.step(stop.ratio, forces);
            sheet.check(stop.rule, forces.at_most(limit));
        }
    }
}
