//! The sizes of a worm and its wheel, by Sularso, from their centre distance or from their module.

use super::teeth::Teeth;
use crate::prelude::*;

/// In normal modules.
const TWO_DEDENDA: f64 = 2.314;
#[expect(clippy::approx_constant, reason = "the textbook prints 6.28, and so does the sheet")]
const TWO_PI_AS_PRINTED: f64 = 6.28;

pub static CENTRES: Input =
    Nature::Size.length("worm.centres", "a").named(tr!("Centre distance")).from(&SULARSO).within(20.0, 2000.0).main();
pub static LEAD: Input =
    Nature::Size.angle("worm.lead_angle", "γ").named(tr!("Lead angle")).from(&SULARSO).within(1.0, 45.0);

/// For a calculation that starts from the module.
pub static MODULE_INPUTS: &[&Input] = &[&AXIAL_MODULE, &WORM];

pub(crate) static AXIAL_MODULE: Input =
    Nature::Size.length("worm.axial_module", "m_s").named(tr!("Axial module")).from(&SULARSO).within(0.3, 60.0);
pub(crate) static WORM: Input = Nature::Size
    .length("worm.diameter", "d_1")
    .named(tr!("Pitch diameter of the worm"))
    .from(&SULARSO)
    .within(3.0, 1000.0);

pub(crate) static WHEEL: Term =
    Term::length("worm.wheel_diameter", "d_2").named(tr!("Pitch diameter of the wheel")).from(&SULARSO);
static NORMAL_MODULE: Term =
    Term::length("worm.normal_module", "m_n").named(tr!("Normal module, and addendum")).from(&SULARSO);
static TRUE_CENTRES: Term = Term::length("worm.centres_true", "a′").named(tr!("True centre distance")).from(&SULARSO);
static CENTRES_ERROR: Term =
    Term::number("worm.centres_error", "Δa").named(tr!("Departure from the centre distance")).from(&SULARSO);
static PITCH: Term = Term::length("worm.pitch", "t_s").named(tr!("Axial pitch")).from(&SULARSO);
static DEDENDUM: Term = Term::length("worm.dedendum", "h_f").named(tr!("Dedendum")).from(&SULARSO);
static CLEARANCE: Term = Term::length("worm.clearance", "c_k").named(tr!("Clearance")).from(&SULARSO);
static TIP: Term = Term::length("worm.tip", "d_k1").named(tr!("Tip diameter of the worm")).from(&SULARSO);
static ROOT: Term = Term::length("worm.root", "d_r1").named(tr!("Root diameter of the worm")).from(&SULARSO);
static WHEEL_TIP: Term =
    Term::length("worm.wheel_tip", "d_t").named(tr!("Throat diameter of the wheel")).from(&SULARSO);
static WHEEL_ROOT: Term =
    Term::length("worm.wheel_root", "d_r2").named(tr!("Root diameter of the wheel")).from(&SULARSO);
static WIDTH: Term = Term::length("worm.wheel_width", "b").named(tr!("Wheel width")).from(&SULARSO);
static THROAT: Term = Term::length("worm.throat_radius", "r_t").named(tr!("Throat radius")).from(&SULARSO);
static OUTER: Term = Term::length("worm.wheel_outer", "d_k2").named(tr!("Outer diameter of the wheel")).from(&SULARSO);
static EFFECTIVE: Term = Term::length("worm.effective_width", "b_e").named(tr!("Effective width")).from(&SULARSO);

static CENTRES_CHECK: Rule = Rule::check("worm.centres")
    .named(tr!("Worm and wheel meet at their centre distance"))
    .of(&TEXTBOOK)
    .advice(tr!("Release the lead angle."))
    .leads_to(&["worm.lead_angle"]);

static NEEDS_THE_MODULE: Text = tr!("Enter the module too, or leave the worm's diameter automatic.");
static NO_WHEEL: Text = tr!("So thick a worm leaves no room for a wheel at these centres.");
static NO_ROOT: Text = tr!("With this module, that leaves the worm no root.");
static DISAGREES: Text = tr!("This disagrees with the module and the worm's diameter. Leave one of them automatic.");

#[derive(Clone, Copy)]
pub struct Geometry {
    pub worm: Expr,
    pub wheel: Expr,
    pub lead: Expr,
    /// The normal one.
    pub module: Expr,
    pub root: Expr,
    pub wheel_root: Expr,
    pub width: Expr,
    pub effective_width: Expr,
}

pub fn axial_module(centres: Expr, teeth: Expr) -> Expr {
    (2.0 * centres - mm(12.7)) / (teeth + TWO_PI_AS_PRINTED)
}

pub fn diameter_for_lead(starts: Expr, normal_module: Expr, lead: Expr) -> Expr {
    starts * normal_module / lead.sin()
}

pub fn from_centres(sheet: &mut Worksheet, teeth: Teeth, centres: Expr) -> Geometry {
    if sheet.is_entered(&WORM) {
        return around_the_worm(sheet, teeth, centres);
    }
    let axial = sheet.step(&AXIAL_MODULE.term, axial_module(centres, teeth.driven));
    let wheel = sheet.step(&WHEEL, teeth.driven * axial);
    let is_pinned = sheet.is_entered(&LEAD);
    let room = if is_pinned { 2.0 * centres - wheel } else { sheet.step(&WORM.term, 2.0 * centres - wheel) };
    let lead = sheet.pinnable(&LEAD, (teeth.driver * axial / room).atan());
    let module = sheet.step(&NORMAL_MODULE, axial * lead.cos());
    let worm = if is_pinned { sheet.step(&WORM.term, diameter_for_lead(teeth.driver, module, lead)) } else { room };
    if is_pinned {
        let true_centres = sheet.step(&TRUE_CENTRES, (worm + wheel) / 2.0);
        let error = sheet.step(&CENTRES_ERROR, (true_centres / centres - 1.0).abs());
        sheet.check_fit(&CENTRES_CHECK, error.at_most(0.02));
    }
    cut_teeth(sheet, [worm, wheel], [axial, module], lead)
}

/// The wheel has what the centres leave beside a worm whose diameter was entered.
fn around_the_worm(sheet: &mut Worksheet, teeth: Teeth, centres: Expr) -> Geometry {
    let worm = sheet.input(&WORM);
    let axial = (2.0 * centres - worm) / teeth.driven;
    let axial = sheet.step(&AXIAL_MODULE.term, axial.where_positive(axial, Gap::Unsound(&NO_WHEEL)));
    let wheel = sheet.step(&WHEEL, teeth.driven * axial);
    let lead = sheet.pinnable(&LEAD, (teeth.driver * axial / worm).atan());
    let module = sheet.step(&NORMAL_MODULE, axial * lead.cos());
    cut_teeth(sheet, [worm, wheel], [axial, module], lead)
}

pub fn starts_from_the_module(sheet: &Worksheet) -> bool {
    sheet.is_entered(&AXIAL_MODULE) || (sheet.is_entered(&WORM) && sheet.is_entered(&LEAD))
}

/// Shows the module and the worm's diameter that followed from the centres, where they could be typed instead.
pub fn offer_the_module(sheet: &mut Worksheet) {
    for input in MODULE_INPUTS {
        sheet.suggest(input, sheet.recall(&input.term));
    }
}

/// The worm's diameter is typed, or else follows from the centres, from the lead, or from Sularso's proportion.
/// Gives the centre distance too.
pub fn from_module(sheet: &mut Worksheet, teeth: Teeth) -> (Geometry, Expr) {
    sheet.require(&AXIAL_MODULE, &NEEDS_THE_MODULE);
    let axial = sheet.input(&AXIAL_MODULE);
    let wheel = sheet.step(&WHEEL, teeth.driven * axial);
    let deciding = [&WORM, &CENTRES, &LEAD].into_iter().find(|input| sheet.is_entered(input));
    let automatic = match deciding {
        Some(input) if *input == CENTRES => 2.0 * sheet.input(&CENTRES) - wheel,
        Some(input) if *input == LEAD => teeth.driver * axial / sheet.input(&LEAD).tan(),
        _ => TWO_PI_AS_PRINTED * axial + mm(12.7),
    };
    let mut worm = sheet.pinnable(&WORM, automatic);
    if let Some(input) = deciding.filter(|_| (TWO_DEDENDA * axial - worm).is_above(0.0)) {
        worm = Expr::missing(sheet.refuse(input, &NO_ROOT));
    }
    let mut follow = |input: &'static Input, formula: Expr| {
        if deciding == Some(input) {
            return sheet.input(input);
        }
        sheet.refuse_unless_near(input, formula, &DISAGREES);
        sheet.pinnable(input, formula)
    };
    let (centres, lead) = (follow(&CENTRES, (worm + wheel) / 2.0), follow(&LEAD, (teeth.driver * axial / worm).atan()));
    let module = sheet.step(&NORMAL_MODULE, axial * lead.cos());
    (cut_teeth(sheet, [worm, wheel], [axial, module], lead), centres)
}

fn cut_teeth(sheet: &mut Worksheet, [worm, wheel]: [Expr; 2], [axial, module]: [Expr; 2], lead: Expr) -> Geometry {
    let tip = sheet.step(&TIP, worm + 2.0 * module);
    let root = sheet.step(&ROOT, worm - TWO_DEDENDA * module);
    let wheel_root = sheet.step(&WHEEL_ROOT, wheel - TWO_DEDENDA * module);
    sheet.for_the_reader(|sheet| {
        sheet.step(&PITCH, pi() * axial);
        sheet.step(&DEDENDUM, 1.157 * module);
        sheet.step(&CLEARANCE, 0.157 * module);
        let (wheel_tip, throat) =
            (sheet.step(&WHEEL_TIP, wheel + 2.0 * module), sheet.step(&THROAT, worm / 2.0 - module));
        sheet.step(&OUTER, wheel_tip + 2.0 * throat * (1.0 - degrees(45.0).cos()));
    });
    let width = sheet.size(&WIDTH, 2.38 * pi() * axial + mm(6.35));
    // The chord on a thick worm, or on one of a small module, is more than the wheel has.
    let effective_width = sheet.step(&EFFECTIVE, lesser(tip * degrees(45.0).sin(), width));
    Geometry { worm, wheel, lead, module, root, wheel_root, width, effective_width }
}
