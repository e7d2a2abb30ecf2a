//! A drive with its brake, as the rules for stopping see it.

use super::motor::Motion;
use crate::prelude::*;

static BACKWARDS: Term =
    Term::number("drive.efficiency_backwards", "η_b").named(tr!("Efficiency when the load drives")).from(&MECHANICS);

/// The least that a lift's brake must slow the car by, in m/s².
pub const LEAST_DECELERATION: f64 = 0.5;

/// A drive with its brake.
#[derive(Clone, Copy)]
pub struct Braked {
    pub torque: Expr,
    pub inertia: Expr,
    pub lever: Expr,
    pub motion: Motion,
    /// What either of two sets must give alone, where there must be two.
    pub(crate) one_set: Option<Expr>,
    /// The least efficiency when the load drives.
    pub(super) backwards: Expr,
}

impl Braked {
    /// The same, for a rule against too hard a stop: with the losses as they are when the load drives.
    pub fn at_its_hardest(&self, sheet: &mut Worksheet) -> Braked {
        let efficiency = sheet.step(&BACKWARDS, self.backwards.max(0.0));
        Braked { motion: Motion { efficiency, ..self.motion }, ..*self }
    }

    /// How hard the brake slows `mass` while `unbalanced` drives it on. The transmission's inertia is left out,
    /// which can only make this greater.
    pub fn deceleration(&self, unbalanced: Expr, mass: Expr) -> Expr {
        let efficiency = self.motion.efficiency;
        (self.torque / self.lever - unbalanced.weight() * efficiency)
            / (mass * efficiency + self.inertia / self.lever.squared())
    }
}

/// Checks that only a gentler stop can meet, so that a flywheel is chosen for them.
pub type StoppingRules<'a> = Option<&'a dyn Fn(&mut Worksheet, &Braked)>;
