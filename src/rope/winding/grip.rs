//! Whether the ropes of a traction lift hold on its sheave at all. No rule set can switch this off.

use super::traction_sheave::{self, Groove, GrooveForm};
use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;

/// Between rope and groove at rest, as EN 81-50 takes it.
pub(crate) const FRICTION_AT_REST: f64 = 0.1;
/// EN 81-50's formulas are not given for sharper grooves than these, in degrees.
const NARROWEST_V: f64 = 35.0;
const NARROWEST_U: f64 = 25.0;
pub(crate) const WIDEST_UNDERCUT: f64 = 105.0;

/// The shares of the ropes' weight that are tried.
pub(crate) const COMPENSATIONS: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];

static ROPES: Term = Term::mass("traction.rope_mass", "R").named(tr!("Mass of the hanging ropes")).from(&MECHANICS);
static FRICTION: Term = Term::number("traction.grip_friction", "f_0").named(tr!("Groove friction at rest")).from(&EN81);
static LIMIT: Term =
    Term::number("traction.grip_limit", "E_0").named(tr!("Ratio that the ropes can hold at rest")).from(&MECHANICS);
static LOADED: Term = Term::number("traction.grip_loaded", "k_L")
    .named(tr!("Ratio of rope forces, loaded car at the bottom"))
    .from(&MECHANICS);
static EMPTY: Term = Term::number("traction.grip_empty", "k_E")
    .named(tr!("Ratio of rope forces, empty car at the top"))
    .from(&MECHANICS);

static GRIP_CHECK: Rule = Rule::check("traction.grip")
    .named(tr!("The ropes hold the car at rest, loaded and empty"))
    .of(&PHYSICS)
    .advice(tr!("Balance 0.4 to 0.5 of the load, or use a groove that grips better, more wrap, or compensation."))
    .leads_to(&[
        "counterweight.mass",
        "counterweight.balance",
        "traction.groove",
        "traction.wrap",
        "rope.compensation",
    ]);

/// For a groove of this form.
pub(crate) fn narrowest_angle(groove: &Groove) -> Expr {
    degrees(if groove.is_v() { NARROWEST_V } else { NARROWEST_U })
}

/// The friction factor f of a groove. An undercut V wedges like a plain V until it has worn, and when it is stalled.
pub fn groove_friction(groove: &Groove, mu: Expr, is_stalled: bool) -> Expr {
    let (angle, radians) = (groove.angle, |angle: Expr| angle.number_of(&RADIAN));
    let wedged = || mu / (angle / 2.0).sin();
    match (groove.form, groove.undercut) {
        (GrooveForm::UndercutV, Some(undercut)) if !is_stalled => {
            let worn = 4.0 * mu * (1.0 - (undercut / 2.0).sin()) / (pi() - radians(undercut) - undercut.sin());
            lesser(worn, wedged())
        }
        (GrooveForm::HardenedV | GrooveForm::UndercutV, _) => wedged(),
        (_, None) => 4.0 * mu * (angle / 2.0).cos() / (pi() - radians(angle) + angle.sin()),
        (_, Some(undercut)) => {
            let seat = (angle / 2.0).cos() - (undercut / 2.0).sin();
            let friction = 4.0 * mu * seat / (pi() - radians(undercut) - radians(angle) - undercut.sin() + angle.sin());
            friction.where_positive(seat, Gap::Undefined)
        }
    }
}

/// The ropes over their sheave, with what hangs on each side.
#[derive(Clone, Copy)]
pub(crate) struct Grip<'a> {
    pub drive: &'a RopeDrive,
    pub groove: &'a Groove,
    pub counterweight: Expr,
    pub wrap: Expr,
}

impl Grip<'_> {
    /// `compensation` is the share of the ropes' weight that hangs under the higher side.
    pub(crate) fn check(&self, sheet: &mut Worksheet, compensation: Expr) {
        let sheet = &mut *sheet.within(&traction_sheave::SECTION);
        let RopeDrive { hoist, reeving, .. } = self.drive;
        let ropes = sheet.step(&ROPES, self.drive.hanging_mass());
        let friction = sheet.step(&FRICTION, groove_friction(&self.credited_groove(), number(FRICTION_AT_REST), false));
        let limit = sheet.step(&LIMIT, (friction * self.wrap.number_of(&RADIAN)).exp());
        let ratio =
            |low: Expr, high: Expr| (low / reeving.ratio + ropes) / (high / reeving.ratio + compensation * ropes);
        let loaded = sheet.step(&LOADED, ratio(hoist.carrier + hoist.load, self.counterweight));
        let empty = sheet.step(&EMPTY, ratio(self.counterweight, hoist.carrier));
        sheet.check(&GRIP_CHECK, loaded.max(empty).at_most(limit));
    }

    /// A groove that is sharper than the formulas reach gets no credit for it.
    fn credited_groove(&self) -> Groove {
        let Groove { form, angle, undercut } = *self.groove;
        let undercut = undercut.map(|undercut| lesser(undercut, degrees(WIDEST_UNDERCUT)));
        Groove { form, angle: greater(angle, narrowest_angle(self.groove)), undercut }
    }
}

/// The least share of compensation with which `checks` pass, or else all of it.
pub(crate) fn least_compensation(sheet: &mut Worksheet, checks: &dyn Fn(&mut Worksheet, Expr)) -> f64 {
    let passes = |share: &f64| sheet.trial(&mut |sheet| checks(sheet, number(*share))).passes();
    COMPENSATIONS.into_iter().find(passes).unwrap_or(1.0)
}
