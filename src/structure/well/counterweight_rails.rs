//! What a counterweight puts on its two rails.

use super::car_rails::{COUNT, IMPACT, RUNNING_IMPACT};
use super::load_case::{self, Case, Loading, Push};
use super::rail;
use super::safety_gear::Gear;
use super::setting::{self, Line};
use crate::prelude::*;
use crate::structure::counterweight;

/// How far EN 81-20 sets the mass off centre, as shares of the counterweight's depth and width.
const OFF_CENTRE_IN_DEPTH: f64 = 0.1;
const OFF_CENTRE_IN_WIDTH: f64 = 0.05;

static OFFSET_X: Term =
    Term::length("counterweight_rail.offset_x", "x_W").named(tr!("Offset of the mass, across the rails")).from(&EN81);
static OFFSET_Y: Term =
    Term::length("counterweight_rail.offset_y", "y_W").named(tr!("Offset of the mass, from rail to rail")).from(&EN81);

pub(crate) static SECTION: Section =
    Section { id: "counterweight_rail", title: tr!("Counterweight rails"), inputs: &[setting::INPUTS] };

/// The counterweight as its rails know it.
#[derive(Clone, Copy)]
pub(super) struct Weight {
    mass: Expr,
    /// With the compensation, all of which hangs on a counterweight at the top.
    pub falling: Expr,
    /// Across the rails.
    depth: Expr,
    /// From rail to rail.
    width: Expr,
    pub shoe_distance: Expr,
}

impl Weight {
    pub fn of(sheet: &mut Worksheet, mass: Expr, compensation: Option<Expr>) -> Weight {
        let sheet = &mut *sheet.within(&SECTION);
        let (width, depth) = counterweight::plate(sheet);
        let shoe_distance = sheet.pinnable(&setting::SHOE_DISTANCE, quantity(2.5, &M));
        Weight { mass, falling: mass.plus(compensation), depth, width, shoe_distance }
    }
}

/// Gives the force under each rail.
pub(super) fn design(sheet: &mut Worksheet, weight: &Weight, line: Line, gear: Option<Gear>) -> Expr {
    let sheet = &mut *sheet.within(&SECTION);
    let (count, shoes) = (sheet.step(&COUNT, number(2.0)), weight.shoe_distance);
    let x = sheet.step(&OFFSET_X, OFF_CENTRE_IN_DEPTH * weight.depth);
    let y = sheet.step(&OFFSET_Y, OFF_CENTRE_IN_WIDTH * weight.width);
    let push = |sheet: &mut Worksheet, case: &Case, impact: Expr| Push {
        x: sheet.step(case.force_x, impact * weight.mass.weight() * x / (count * shoes)),
        y: sheet.step(case.force_y, impact * weight.mass.weight() * y / (count / 2.0 * shoes)),
    };
    let mut loadings = Vec::new();
    if let Some(gear) = gear {
        let impact = sheet.step(&IMPACT, number(gear.impact_factor()));
        let braking = impact * weight.falling.weight() / count;
        loadings.push(Loading::fixed(&load_case::GEAR, push(sheet, &load_case::GEAR, impact), Some(braking)));
    }
    loadings.push(Loading::fixed(&load_case::RUNNING, push(sheet, &load_case::RUNNING, number(RUNNING_IMPACT)), None));
    rail::design(sheet, line, &loadings).force_on_floor()
}
