//! A traction sheave and the form of its grooves.

use super::grooves::SIDE_BY_SIDE;
use crate::prelude::*;
use crate::rope::life::feyrer;
use crate::rope::order;
use crate::rope::reeving::{self, Reeving};
use crate::rope::rope_drive::{self, RopeDrive};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum GrooveForm {
    HardenedV,
    UndercutV,
    UndercutU,
    U,
}

impl Options for GrooveForm {
    const ALL: &[GrooveForm] = GrooveForm::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            GrooveForm::HardenedV => Choice { id: "v-hardened", label: tr!("V, hardened") },
            GrooveForm::UndercutV => Choice { id: "v-undercut", label: tr!("V with undercut, not hardened") },
            GrooveForm::UndercutU => Choice { id: "undercut-u", label: tr!("U with undercut") },
            GrooveForm::U => Choice { id: "u", label: tr!("Plain U") },
        }
    }
}

pub static INPUTS: &[&Input] = &[&FORM, &ANGLE, &UNDERCUT, &WRAP, &reeving::DOUBLE_WRAP];

pub(crate) static FORM: Input = Nature::Size
    .one_of("traction.groove", GrooveForm::choices)
    .named(tr!("Groove form"))
    .from(&EN81)
    .default("v-hardened")
    .main();
pub(crate) static ANGLE: Input =
    Nature::Size.angle("traction.groove_angle", "γ").named(tr!("Groove angle")).from(&EN81).within(10.0, 90.0).main();
pub(crate) static UNDERCUT: Input = Nature::Size
    .angle("traction.undercut", "β_u")
    .named(tr!("Undercut angle"))
    .from(&EN81)
    .within(10.0, 120.0)
    .default("100")
    .main();
pub static WRAP: Input = Nature::Layout
    .angle("traction.wrap", "α")
    .named(tr!("Wrap of the ropes"))
    .from(&EN81)
    .within(30.0, 360.0)
    .main()
    .safer(Safer::Lower)
    .help(tr!("Automatic: 180°, or 160° beside a deflector. For a double wrap it is the sum of both passes, and \
               automatically 320°."));

/// One pass cannot go further round, in degrees.
const MOST_IN_ONE_PASS: f64 = 270.0;
static TOO_FAR_ROUND: Text = tr!(
    "Ropes that hang straight down wrap 180°, and a guide sheave brings that to 270° at most. If they pass twice, \
         choose double wrap."
);

static WIDTH: Term = Term::length("traction.width", "B_t").named(tr!("Width of the traction sheave")).from(&OWN);
static MASS: Term = Term::mass("traction.mass", "m_tr")
    .named(tr!("Mass of the traction sheave"))
    .from(&OWN)
    .remark(tr!("60\u{a0}% of the solid disc."));

pub static SECTION: Section = Section {
    id: "traction",
    title: tr!("Traction sheave"),
    inputs: &[rope_drive::TRACTION_INPUTS, INPUTS, order::INPUTS],
};

#[derive(Clone, Copy)]
pub struct Groove {
    pub form: GrooveForm,
    pub angle: Expr,
    pub undercut: Option<Expr>,
}

pub fn groove(sheet: &mut Worksheet) -> Groove {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.switch(&reeving::DOUBLE_WRAP);
    let form = sheet.option(&FORM);
    let undercut = matches!(form, GrooveForm::UndercutV | GrooveForm::UndercutU).then(|| sheet.input(&UNDERCUT));
    let is_v = matches!(form, GrooveForm::HardenedV | GrooveForm::UndercutV);
    Groove { form, angle: sheet.pinnable(&ANGLE, degrees(if is_v { 40.0 } else { 30.0 })), undercut }
}

/// A deflector leads the ropes away before they have gone half round. The 160° is our own figure.
pub(crate) fn wrap(sheet: &mut Worksheet, reeving: &Reeving) -> Expr {
    if let Some(settled) = sheet.earlier(&WRAP.term) {
        return settled;
    }
    let passes = if reeving::is_wrapped_twice(sheet, reeving.winder) { 2.0 } else { 1.0 };
    let most = reeving.guides.then(|guides| degrees(if guides > 0.0 { passes * MOST_IN_ONE_PASS } else { 180.0 }));
    sheet.keep_within(&WRAP, ..=most, &TOO_FAR_ROUND);
    sheet.pinnable(&WRAP, reeving.guides.then(|guides| degrees(if guides > 0.0 { passes * 160.0 } else { 180.0 })))
}

/// So much for one pass, or twice that for a double wrap.
pub(crate) fn for_each_pass(sheet: &mut Worksheet, reeving: &Reeving, once: Expr) -> Expr {
    if reeving::is_wrapped_twice(sheet, reeving.winder) { 2.0 * once } else { once }
}

/// The inputs that describe a groove of the form that was entered. The angle of a U bears only on its traction.
pub(crate) fn describing_inputs(sheet: &mut Worksheet) -> Vec<&'static Input> {
    let has_wrap = sheet.is_entered(&WRAP);
    match sheet.is_entered(&FORM).then(|| sheet.option(&FORM)) {
        Some(GrooveForm::HardenedV) => vec![&FORM, &ANGLE],
        Some(GrooveForm::UndercutV) => vec![&FORM, &ANGLE, &UNDERCUT],
        Some(GrooveForm::UndercutU) if has_wrap => vec![&FORM, &ANGLE, &UNDERCUT],
        Some(GrooveForm::U) if has_wrap => vec![&FORM, &ANGLE],
        Some(GrooveForm::UndercutU) => vec![&FORM, &UNDERCUT],
        Some(GrooveForm::U) | None => vec![&FORM],
    }
}

impl Groove {
    /// Its form, with the angles that decide its grip and its wear.
    pub(crate) fn describe(&self) -> Message {
        let form = self.form.choice().label;
        match self.undercut {
            Some(undercut) => message!("{0}, {1}, undercut {2}", form, self.angle, undercut),
            None => message!("{0}, {1}", form, self.angle),
        }
    }

    pub fn is_v(&self) -> bool {
        matches!(self.form, GrooveForm::HardenedV | GrooveForm::UndercutV)
    }

    /// A groove gentler than the table's gentlest is given that row's factor.
    pub fn feyrer_factor(&self) -> Expr {
        let v = self.is_v().then(|| feyrer::groove_factor("V", &DEGREE, lesser(self.angle, degrees(45.0))));
        let undercut = self.undercut.map(|angle| feyrer::groove_factor("undercut", &DEGREE, at_least_75(angle)));
        [v, undercut].into_iter().flatten().reduce(Expr::min).unwrap_or(number(1.0))
    }
}

/// The tables begin at an undercut of 75°.
pub fn at_least_75(undercut: Expr) -> Expr {
    greater(undercut, degrees(75.0))
}

/// Gives the sheave's width and mass.
pub fn design(sheet: &mut Worksheet, drive: &RopeDrive, groove: &Groove) -> (Expr, Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    let grooves = for_each_pass(sheet, &drive.reeving, drive.rope.count);
    let width = sheet.step(&WIDTH, SIDE_BY_SIDE * (grooves + 2.0) * drive.rope.diameter);
    let mass = sheet.step(&MASS, wheel_mass(drive.winder, width));
    let description = message!("Ø {0} × {1}, grooves: {2}", drive.winder, rounded_up(width, &MM), groove.describe());
    sheet.principal_part(SECTION.title, description);
    order::work(sheet, drive, None, order::usual_extra_of_a_lift(drive));
    (width, mass)
}
