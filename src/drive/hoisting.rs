//! What a drive has to move.

use super::braked::StoppingRules;
use super::gearing::Gearing;
use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;

/// The share of its rated load that a lift's brake must stop, by EN 81-20, and that any brake must hold.
const OVERLOAD: f64 = 1.25;

static ROPES: Term =
    Term::mass("rope.hanging_mass", "m_r").named(tr!("Hanging rope that is not balanced")).from(&MECHANICS);
pub(super) static UNBALANCED: Term =
    Term::mass("drive.unbalanced_mass", "m_u").named(tr!("Mass that the motor lifts")).from(&RUDENKO);
static HELD: Term = Term::mass("drive.held_mass", "m_h").named(tr!("Mass that the brake holds")).from(&RUDENKO);
static OVERLOADED: Term =
    Term::mass("drive.overload_mass", "m_125").named(tr!("Unbalanced mass with 125\u{a0}% of the load")).from(&EN81);
static MOVING: Term = Term::mass("drive.moving_mass", "m_Σ").named(tr!("Moving mass")).from(&MECHANICS);

/// The machine, as its drive sees it.
pub struct Hoisting<'a> {
    pub ropes: &'a RopeDrive,
    /// At the centre of the rope.
    pub winding_diameter: Expr,
    pub counterweight: Option<Expr>,
    pub compensation: Option<Expr>,
    /// A lift's brake must also slow an overloaded car.
    pub is_lift: bool,
    pub gearing: Gearing,
    pub has_chain: bool,
    /// Its gears and shafts are sized too.
    pub sizes_parts: bool,
    pub stopping_rules: StoppingRules<'a>,
}

impl<'a> Hoisting<'a> {
    /// A plain hoist with no counterweight, whose drive is bought whole.
    pub fn of(ropes: &'a RopeDrive, winding_diameter: Expr, gearing: Gearing) -> Hoisting<'a> {
        Hoisting {
            ropes,
            winding_diameter,
            gearing,
            counterweight: None,
            compensation: None,
            is_lift: false,
            has_chain: false,
            sizes_parts: false,
            stopping_rules: None,
        }
    }

    /// Where a lift's brake must be two sets: the mass that either holds alone, with every rope and no overload.
    pub(super) fn held_by_one_set(&self) -> Option<Expr> {
        let hoist = self.ropes.hoist;
        (self.is_lift && self.stopping_rules.is_some())
            .then(|| self.out_of_balance(hoist.load + hoist.carrier) + self.uncompensated_ropes())
    }

    /// What the brake must hold at the proof load.
    pub(super) fn at_proof_load(&self) -> Expr {
        let hoist = self.ropes.hoist;
        self.out_of_balance(OVERLOAD * hoist.load + hoist.carrier) + self.uncompensated_ropes()
    }

    /// The worse of this loaded `car` going up, and the empty one going down.
    fn out_of_balance(&self, car: Expr) -> Expr {
        self.counterweight.map_or(car, |weight| (car - weight).max(weight - self.ropes.hoist.carrier))
    }

    fn uncompensated_ropes(&self) -> Expr {
        let hanging = self.ropes.hanging_on_all_falls();
        self.compensation.map_or(hanging, |share| hanging * (1.0 - share))
    }
}

pub struct Masses {
    pub unbalanced: Expr,
    pub held: Expr,
    pub moving: Expr,
    /// The unbalanced and the moving mass of a lift with 125 % of its load.
    pub overloaded: Option<(Expr, Expr)>,
}

pub fn masses(sheet: &mut Worksheet, machine: &Hoisting) -> Masses {
    let RopeDrive { hoist, reeving, .. } = machine.ropes;
    // The textbook may leave the ropes out. The rule for an overloaded lift never does.
    let all_ropes = (hoist.own_weight || machine.is_lift).then(|| sheet.step(&ROPES, machine.uncompensated_ropes()));
    let ropes = all_ropes.filter(|_| hoist.own_weight);
    let unbalanced = sheet.step(&UNBALANCED, machine.out_of_balance(hoist.load + hoist.carrier).plus(ropes));
    let held = if hoist.factor.value() == Some(1.0) {
        unbalanced
    } else {
        sheet.step(&HELD, machine.out_of_balance((hoist.load + hoist.carrier) * hoist.factor).plus(ropes))
    };
    let moving_rope = machine.ropes.hanging_on_all_falls() * reeving.rope_inertia_factor().plus(machine.compensation);
    let masses = (hoist.load + hoist.carrier).plus(machine.counterweight);
    let moving = sheet.step(&MOVING, masses.plus(hoist.own_weight.then_some(moving_rope)));
    let overloaded = machine.is_lift.then(|| {
        let unbalanced =
            sheet.step(&OVERLOADED, machine.out_of_balance(OVERLOAD * hoist.load + hoist.carrier).plus(all_ropes));
        (unbalanced, moving.plus((!hoist.own_weight).then_some(moving_rope)) + (OVERLOAD - 1.0) * hoist.load)
    });
    Masses { unbalanced, held, moving, overloaded }
}
