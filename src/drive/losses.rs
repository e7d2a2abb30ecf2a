//! What a gearbox loses: the most, which sizes the motor, and the least, which is all that a brake may count on.

use crate::elements::spur_gear;
use crate::prelude::*;

/// Of a sheave, a chain or a spur or helical stage, at its best. Our own figure.
pub(super) const BEST_EFFICIENCY: f64 = 0.99;
/// The table of a lift's worm holds from this speed, and below it the worm is so much less efficient.
const TABLED_FROM_RPM: f64 = 1250.0;
const LOST_WHEN_SLOWER: f64 = 0.02;
// Past the table. Both are our own figures.
const LOSS_BY_RATIO: f64 = 0.0095;
pub(super) const BETTER_BACKWARDS: f64 = 0.02;

static WORM_BACKWARDS: Term = Term::number("gearbox.worm_backwards", "η_Gmax")
    .named(tr!("Greatest efficiency of the worm when the load drives"))
    .from(&OWN);

#[derive(Clone, Copy)]
pub(super) struct Efficiency {
    pub driving: Expr,
    /// The greatest that it can be when the load drives.
    pub best: Expr,
}

impl Efficiency {
    /// Of spur or helical stages.
    pub fn of_stages(stages: Expr) -> Efficiency {
        Efficiency { driving: number(spur_gear::EFFICIENCY).pow(stages), best: number(BEST_EFFICIENCY).pow(stages) }
    }

    /// Of the worm in a lift's machine, which turns at `speed`.
    pub fn of_a_bought_worm(sheet: &mut Worksheet, ratio: Expr, speed: Expr) -> Efficiency {
        let table = &tables::LIFT_WORM;
        let [first, last] = [table.least("ratio"), table.greatest("ratio")];
        let [driving, best] = if (ratio - last.read("ratio", &ONE)).is_above(0.0) {
            let driving = 1.0 / (1.0 + LOSS_BY_RATIO * ratio);
            [driving, driving + BETTER_BACKWARDS]
        } else if (first.read("ratio", &ONE) - ratio).is_above(0.0) {
            [first.read("driving", &ONE), number(BEST_EFFICIENCY)]
        } else {
            ["driving", "driven_back"].map(|column| table.interpolate(("ratio", &ONE), (column, &ONE), ratio))
        };
        let is_slow = (quantity(TABLED_FROM_RPM, &RPM) - speed).is_above(0.0);
        Efficiency {
            driving: driving.minus(is_slow.then(|| number(LOST_WHEN_SLOWER))),
            best: sheet.step(&WORM_BACKWARDS, best),
        }
    }
}
