//! The brake on the motor shaft: a double-block brake, or one that is bought with the motor.

use super::braked::{Braked, LEAST_DECELERATION, StoppingRules};
use super::gearing::Gearing;
use super::hoisting::{Hoisting, Masses};
use super::motor::{self, Motion, Motor};
use crate::elements::brake;
use crate::prelude::*;
use crate::rope::basis;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Style {
    DoubleBlock,
    BuiltIn,
}

impl Options for Style {
    const ALL: &[Style] = Style::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Style::DoubleBlock => Choice { id: "double-block", label: tr!("Double-block brake") },
            Style::BuiltIn => Choice { id: "built-in", label: tr!("Bought with the motor") },
        }
    }
}

pub static INPUTS: &[&Input] = &[
    &STYLE,
    &TORQUE,
    &brake::WHEEL,
    &brake::WIDTH,
    &brake::SHOE_LENGTH,
    &brake::LINING,
    &brake::FRICTION,
    &brake::PRESSURE_ALLOWED,
    &brake::HEAT_ALLOWED,
    &FACTOR,
    &EFFICIENCY,
    &brake::WHEEL_INERTIA,
    &FLYWHEEL,
];

pub(crate) static STYLE: Input = Nature::Size
    .one_of("brake.type", Style::choices)
    .named(tr!("Brake", context = "which kind"))
    .from(&RUDENKO)
    .help(tr!("Automatic by the textbook: a double-block brake, if one will do. On standards: a bought one."));
pub(crate) static TORQUE: Input =
    Nature::Size.torque("brake.torque", "M_br").named(tr!("Braking torque")).from(&RUDENKO).within(0.001, 1e6).main();
static FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("brake.factor", "β_r")
    .named(tr!("Braking factor"))
    .from(&RUDENKO)
    .within(1.25, 5.0)
    .unverified();
static EFFICIENCY: Input = Nature::Derived
    .number("brake.efficiency", "η_r")
    .named(tr!("Efficiency that the brake is sized on"))
    .from(&OWN)
    .within(0.2, 1.0)
    .safer(Safer::Higher);
pub static FLYWHEEL: Input = Nature::Size
    .inertia("drive.flywheel", "J_f")
    .named(tr!("Flywheel or coupling on the motor shaft"))
    .from(&OWN)
    .within(0.0, 100_000.0);

static LEVER: Term =
    Term::length("brake.lever", "ρ").named(tr!("Travel of the load for a radian of the motor")).from(&MECHANICS);
static LOWERING: Term =
    Term::torque("brake.load_torque", "M_l").named(tr!("Torque of the load, lowering")).from(&RUDENKO);
static HOLDING: Term = Term::torque("brake.holding_torque", "M_h").named(tr!("Torque needed to hold")).from(&RUDENKO);
static INERTIA: Term = Term::inertia("drive.inertia", "J").named(tr!("Inertia on the motor shaft")).from(&MECHANICS);
static SLOWING: Term = Term::torque("brake.slowing_torque", "M_125")
    .named(tr!("Torque to slow 125\u{a0}% of the load at 0.5 m/s²"))
    .from(&EN81);
static UNBALANCED: Term = Term::mass("brake.rated_unbalanced", "m_1")
    .named(tr!("Unbalanced mass, loaded car down or empty car up"))
    .from(&EN81);
static ONE_SET: Term = Term::torque("brake.one_set_torque", "M_1")
    .named(tr!("Torque that one brake set must give alone"))
    .from(&EN81)
    .remark(tr!("The 10\u{a0}% over the load, so that it slows and does not just hold, is our own figure."));
static LONGEST: Term = Term::length("brake.distance_allowed", "s_a")
    .named(tr!("Stopping distance allowed, 1/65 of a minute's travel"))
    .from(&RUDENKO)
    .unverified();
static STOPPING: Term =
    Term::torque("brake.stopping_torque", "M_s").named(tr!("Torque to stop within that distance")).from(&MECHANICS);
static REQUIRED: Term =
    Term::torque("brake.torque_required", "M_min").named(tr!("Braking torque needed")).from(&RUDENKO);
static TIME: Term = Term::time("brake.time", "t_r")
    .named(tr!("Stopping time, lowering"))
    .from(&RUDENKO)
    .remark(tr!("From the moment that the brake grips."));
static DISTANCE: Term = Term::length("brake.distance", "s_r").named(tr!("Stopping distance")).from(&MECHANICS);
static ROTOR_TORQUE: Term =
    Term::torque("brake.rotor_torque", "M_J").named(tr!("Inertia torque of the turning parts")).from(&RUDENKO);
static MASS_TORQUE: Term =
    Term::torque("brake.mass_torque", "M_m").named(tr!("Inertia torque of the load")).from(&RUDENKO);

static PROOF_MASS: Term =
    Term::mass("brake.proof_mass", "m_p").named(tr!("Unbalanced mass at the proof load")).from(&OWN).unverified();
static BEST: Term = Term::number("brake.best_efficiency", "η_max")
    .named(tr!("Efficiency with the least losses that there can be"))
    .from(&OWN)
    .remark(tr!("Losses help a brake, so those that are cautious for the rope would flatter it."));
static PROOF: Term =
    Term::torque("brake.proof_torque", "M_p").named(tr!("Torque to hold the proof load")).from(&MECHANICS);
static DECELERATION: Term = Term::acceleration("brake.deceleration", "a_r")
    .named(tr!("Deceleration, lowering the rated load"))
    .from(&MECHANICS);

static PROOF_CHECK: Rule = Rule::check("brake.proof_load")
    .named(tr!("The brake holds 125\u{a0}% of the rated load"))
    .of(&PHYSICS)
    .advice(tr!("Use a stronger brake."))
    .leads_to(&["brake.torque"]);
static DECELERATION_CHECK: Rule = Rule::check("brake.deceleration")
    .named(tr!("The brake does not snatch the load"))
    .of(&PHYSICS)
    .advice(tr!("Use a weaker brake or a flywheel."))
    .leads_to(&["brake.torque", "drive.flywheel"]);
static TORQUE_CHECK: Rule = Rule::check("brake.torque")
    .named(tr!("Braking torque"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a stronger brake."))
    .leads_to(&["brake.torque"]);
static DISTANCE_CHECK: Rule = Rule::check("brake.distance")
    .named(tr!("Stopping distance"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a stronger brake, or less inertia on the motor shaft."))
    .leads_to(&["brake.torque", "brake.type", "drive.flywheel"])
    .unverified();

pub static SECTION: Section = Section { id: "brake", title: tr!("Brake"), inputs: &[INPUTS] };

static CANNOT_STOP: Text = tr!("The brake cannot stop the load.");

/// A hoist's load stops within a minute's travel over this.
const STOPS_IN_A_MINUTE: f64 = 65.0;
/// A hoist's hardest stop, in m/s², which adds half to the rope's pull. Our own figure.
const HARDEST_STOP: f64 = 5.0;
/// One set of a lift's brake must slow the load, and not only hold it. Our own figure.
const ONE_SET_MARGIN: f64 = 1.1;

/// Any of these, once entered, describes a block brake.
static OF_A_BLOCK_BRAKE: [&Input; 8] = [
    &brake::WHEEL,
    &brake::WIDTH,
    &brake::SHOE_LENGTH,
    &brake::LINING,
    &brake::FRICTION,
    &brake::PRESSURE_ALLOWED,
    &brake::HEAT_ALLOWED,
    &brake::WHEEL_INERTIA,
];

struct Stopping<'a> {
    motor: &'a Motor,
    masses: &'a Masses,
    motion: Motion,
    lever: Expr,
    lowering: Expr,
    holding: Expr,
    proof: Expr,
    one_set: Option<Expr>,
    /// The stopping distance allowed, where there is a rule for it.
    longest: Option<Expr>,
    delta: Expr,
    backwards: Expr,
}

/// The drive's efficiency when the load drives it.
pub(crate) struct Lowering {
    /// It makes a stop the hardest.
    pub least: Expr,
    /// It is the least help to the brake.
    pub best: Expr,
}

pub(crate) fn design(
    sheet: &mut Worksheet,
    machine: &Hoisting,
    motor: &Motor,
    masses: &Masses,
    motion: Motion,
    efficiencies: Lowering,
) -> Braked {
    let sheet = &mut *sheet.within(&SECTION);
    let (duty, rules) = (machine.ropes.hoist.duty, machine.stopping_rules);
    let motion = Motion { efficiency: sheet.pinnable(&EFFICIENCY, motion.efficiency), ..motion };
    let lever = sheet.step(&LEVER, motion.speed / (2.0 * pi() * motor.speed));
    let lowering = sheet.step(&LOWERING, masses.held.weight() * lever * motion.efficiency);
    let factor = sheet.pinnable(&FACTOR, number(duty.pick(1.5, 1.75, 2.0)));
    let holding = sheet.step(&HOLDING, factor * lowering);
    let (at_proof, best) = (sheet.step(&PROOF_MASS, machine.at_proof_load()), sheet.step(&BEST, efficiencies.best));
    let proof = sheet.need(&PROOF, at_proof.weight() * lever * best);
    let one_set = machine.held_by_one_set().map(|mass| {
        let mass = sheet.step(&UNBALANCED, mass);
        sheet.step(&ONE_SET, ONE_SET_MARGIN * mass.weight() * lever * motion.efficiency)
    });
    let longest =
        (!machine.is_lift).then(|| sheet.step(&LONGEST, motion.speed * quantity(60.0, &SECOND) / STOPS_IN_A_MINUTE));
    let delta = sheet.input(&motor::DELTA);
    let backwards = efficiencies.least;
    let stopping =
        Stopping { motor, masses, motion, lever, lowering, holding, proof, one_set, longest, delta, backwards };
    // Makers fit no flywheel: on standards a stop that is too hard fails, or lets the ropes slip. But a hoist with
    // no gears has too light a rotor to stop gently without one.
    let gently = |sheet: &mut Worksheet, braked: &Braked| check_hardest_stop(sheet, braked, masses);
    let of_a_hoist: StoppingRules = (!machine.is_lift && machine.gearing == Gearing::None).then_some(&gently);
    let flywheel = match rules.filter(|_| !basis::on_standards(sheet)).or(of_a_hoist) {
        None => sheet.pinnable(&FLYWHEEL, quantity(0.0, &KG_M2)),
        Some(rules) => {
            let like_the_load = (motion.mass * lever.squared()).known();
            let shares = [0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0];
            let sizes = like_the_load
                .map(|inertia| shares.map(|share| crate::text::number::rounded(share * inertia, 2)).to_vec());
            sheet.choose(&FLYWHEEL, sizes, &|sheet, flywheel| {
                let braked = sheet.aside(|sheet| stopping.brake(sheet, flywheel));
                rules(sheet, &braked);
            })
        }
    };
    let braked = stopping.brake(sheet, flywheel);
    sheet.for_its_checks(|sheet| {
        let distance = stopping.stop(sheet, &braked);
        if let Some(longest) = longest {
            sheet.check(&DISTANCE_CHECK, distance.at_most(longest));
            check_hardest_stop(sheet, &braked, masses);
        }
        list_flywheel(sheet, flywheel);
        if let Some(rules) = rules {
            rules(sheet, &braked);
        }
    });
    braked
}

fn check_hardest_stop(sheet: &mut Worksheet, braked: &Braked, masses: &Masses) {
    let deceleration = braked.at_its_hardest(sheet).deceleration(masses.unbalanced, masses.moving);
    let deceleration = sheet.step(&DECELERATION, deceleration.max(quantity(0.0, &M_PER_S2)));
    sheet.check(&DECELERATION_CHECK, deceleration.at_most(quantity(HARDEST_STOP, &M_PER_S2)));
}

fn list_flywheel(sheet: &mut Worksheet, flywheel: Expr) {
    if !flywheel.is_above(0.0) {
        return;
    }
    sheet.principal_part(tr!("Flywheel"), message!("{0}, on the motor shaft", flywheel));
    // An entered brake is one that exists, and its machine may have no flywheel.
    if sheet.is_entered(&TORQUE) && !sheet.is_entered(&FLYWHEEL) {
        let warning = message!(
            "This brake stops too hard without a flywheel, so one of {0} has been added. If the machine has none, \
             enter 0.",
            flywheel
        );
        sheet.note(NoteKind::Warning, warning);
    }
}

impl Stopping<'_> {
    fn brake(&self, sheet: &mut Worksheet, flywheel: Expr) -> Braked {
        let style = if sheet.pin(&STYLE).is_some() { Style::DoubleBlock } else { self.usual_style(sheet, flywheel) };
        if sheet.option_or(&STYLE, style) == Style::DoubleBlock {
            self.block_brake(sheet, flywheel)
        } else {
            self.built_in(sheet, flywheel)
        }
    }

    /// Makers buy a brake with the motor. The textbook designs one, unless only a bought one will do.
    fn usual_style(&self, sheet: &mut Worksheet, flywheel: Expr) -> Style {
        if OF_A_BLOCK_BRAKE.iter().any(|input| sheet.is_changed(input)) {
            return Style::DoubleBlock;
        }
        let is_bought = basis::on_standards(sheet)
            || (sheet.trial(&mut |sheet| _ = self.block_brake(sheet, flywheel)).verdict() == Verdict::Fail
                && sheet.trial(&mut |sheet| _ = self.built_in(sheet, flywheel)).passes());
        if is_bought { Style::BuiltIn } else { Style::DoubleBlock }
    }

    fn built_in(&self, sheet: &mut Worksheet, flywheel: Expr) -> Braked {
        let braked = self.torque(sheet, self.motor.inertia + flywheel);
        sheet.principal_part(SECTION.title, message!("Bought with the motor, {0}", braked.torque));
        braked
    }

    fn block_brake(&self, sheet: &mut Worksheet, flywheel: Expr) -> Braked {
        brake::design(sheet, self.motor.speed, &|sheet, wheel_inertia| {
            let braked = self.torque(sheet, self.motor.inertia + wheel_inertia + flywheel);
            (braked.torque, braked)
        })
    }

    fn torque(&self, sheet: &mut Worksheet, inertia: Expr) -> Braked {
        let Stopping { motion, lever, .. } = *self;
        let inertia = sheet.step(&INERTIA, inertia);
        let slowing = self.masses.overloaded.map(|(unbalanced, moving)| {
            let slowing = quantity(LEAST_DECELERATION, &M_PER_S2);
            let torque = unbalanced.weight() * lever * motion.efficiency
                + (moving * lever * motion.efficiency + self.delta * inertia / lever) * slowing;
            sheet.step(&SLOWING, torque)
        });
        let required = slowing.map_or(self.holding, |slowing| sheet.step(&REQUIRED, self.holding.max(slowing)));
        let stopping = self.longest.map(|longest| {
            let moving = self.delta * inertia / lever + motion.mass * lever * motion.efficiency;
            sheet.need(&STOPPING, self.lowering + moving * motion.speed.squared() / (2.0 * longest))
        });
        let least = [Some(self.proof), stopping, self.one_set.map(|one| 2.0 * one)]
            .into_iter()
            .flatten()
            .fold(required, Expr::max);
        // Rounded up, so that the printed torque can be ordered or typed in as it stands.
        let torque = sheet.next_size(&TORQUE, least.known().map(three_digits_up));
        sheet.check(&TORQUE_CHECK, torque.at_least(required));
        sheet.check(&PROOF_CHECK, torque.at_least(self.proof));
        Braked { torque, inertia, lever, motion, one_set: self.one_set, backwards: self.backwards }
    }

    /// Gives the stopping distance.
    fn stop(&self, sheet: &mut Worksheet, braked: &Braked) -> Expr {
        let Stopping { motion, lever, .. } = *self;
        let (turning, moving) = (self.delta * braked.inertia / lever, motion.mass * lever * motion.efficiency);
        let spare = braked.torque - self.lowering;
        let time = sheet
            .step(&TIME, ((turning + moving) * motion.speed / spare).where_positive(spare, Gap::Unsound(&CANNOT_STOP)));
        let distance = sheet.step(&DISTANCE, motion.speed * time / 2.0);
        sheet.step(&ROTOR_TORQUE, turning * motion.speed / time);
        sheet.step(&MASS_TORQUE, moving * motion.speed / time);
        distance
    }
}
