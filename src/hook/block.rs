//! What the hook hangs from: a crosspiece under its bearing, whose two trunnions turn in the side plates.

use super::judged::remaining;
use super::shank::Shank;
use super::thrust_bearing::{self, ThrustBearing};
use crate::prelude::*;
use crate::rope::winding::sheave_pin::{Pin, SidePlates};

static INPUTS: &[&Input] = &[&TRUNNION, &ARM, &THICKNESS, &PLATE_WIDTH, &SPAN, &WIDTH, &HEIGHT, &HOLE];
static LIMIT_INPUTS: &[&Input] = &[&BENDING_ALLOWED, &PRESSURE_ALLOWED, &PLATE_ALLOWED];

static TRUNNION: Input = Nature::Size
    .length("hook.trunnion_diameter", "d_p")
    .named(tr!("Diameter of a trunnion"))
    .from(&OWN)
    .within(2.0, 1500.0);
static ARM: Input = Nature::Layout
    .length("hook.trunnion_arm", "c")
    .named(tr!("From a trunnion's shoulder to the middle of its plate"))
    .from(&OWN)
    .within(0.5, 1000.0);
static THICKNESS: Input = Nature::Size
    .length("hook.plate_thickness", "s")
    .named(tr!("Thickness of a side plate"))
    .from(&OWN)
    .within(1.0, 1000.0);
static PLATE_WIDTH: Input =
    Nature::Size.length("hook.plate_width", "B").named(tr!("Width of a side plate")).from(&OWN).within(5.0, 4000.0);
static SPAN: Input = Nature::Layout
    .length("hook.crosspiece_span", "l")
    .named(tr!("Span between the side plates' middles"))
    .from(&OWN)
    .within(10.0, 5000.0)
    .help(tr!("The block's sheaves stand between the same plates."));
pub(crate) static WIDTH: Input = Nature::Size
    .length("hook.crosspiece_width", "b")
    .named(tr!("Width of the crosspiece"))
    .from(&OWN)
    .within(5.0, 4000.0);
pub(crate) static HEIGHT: Input = Nature::Size
    .length("hook.crosspiece_height", "h_c")
    .named(tr!("Height of the crosspiece"))
    .from(&OWN)
    .within(2.0, 2000.0);
static HOLE: Input = Nature::Size
    .length("hook.crosspiece_hole", "d_h")
    .named(tr!("Hole in the crosspiece"))
    .from(&OWN)
    .within(2.0, 1500.0);
static BENDING_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("hook.block_bending_allowed", "σ_ba")
    .named(tr!("Allowed bending stress in crosspiece and trunnions"))
    .from(&RUDENKO)
    .within(20.0, 200.0)
    .default("100 MPa");
static PRESSURE_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("hook.trunnion_pressure_allowed", "p_pa")
    .named(tr!("Allowed pressure on a trunnion"))
    .from(&RUDENKO)
    .within(10.0, 120.0)
    .default("60 MPa");
static PLATE_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("hook.plate_stress_allowed", "σ_pa")
    .named(tr!("Allowed tension in a side plate"))
    .from(&RUDENKO)
    .within(20.0, 160.0)
    .default("69 MPa")
    .unverified();

static TRUNNION_STRESS: Term =
    Term::stress("hook.trunnion_stress", "σ_bp").named(tr!("Bending stress in a trunnion")).from(&RUDENKO);
static PRESSURE: Term =
    Term::stress("hook.trunnion_pressure", "p_p").named(tr!("Pressure of a trunnion on its plate")).from(&RUDENKO);
static PLATE_STRESS: Term =
    Term::stress("hook.plate_stress", "σ_p").named(tr!("Tension in a side plate, beside its hole")).from(&RUDENKO);
static PIN_PRESSURE: Term =
    Term::stress("hook.pin_pressure", "p_s").named(tr!("Pressure of the sheaves' pin on its plate")).from(&RUDENKO);
static PIN_PLATE_STRESS: Term = Term::stress("hook.pin_plate_stress", "σ_ps")
    .named(tr!("Tension in a side plate, beside the sheaves' pin"))
    .from(&RUDENKO);
static MOMENT: Term =
    Term::moment("hook.crosspiece_moment", "M_c").named(tr!("Bending moment in the crosspiece")).from(&RUDENKO);
static STRESS: Term =
    Term::stress("hook.crosspiece_stress", "σ_c").named(tr!("Bending stress in the crosspiece")).from(&RUDENKO);

static TRUNNION_CHECK: Rule = Rule::check("hook.trunnion_stress")
    .named(tr!("Trunnion in bending"))
    .of(&TEXTBOOK)
    .advice(tr!("Use thicker trunnions, or bring the plates nearer to their shoulders."))
    .leads_to(&["hook.trunnion_diameter", "hook.trunnion_arm", "hook.plate_thickness"]);
static PRESSURE_CHECK: Rule = Rule::check("hook.trunnion_pressure")
    .named(tr!("Pressure on a trunnion"))
    .of(&TEXTBOOK)
    .advice(tr!("Use thicker trunnions or side plates."))
    .leads_to(&["hook.trunnion_diameter", "hook.plate_thickness"]);
static PLATE_CHECK: Rule = Rule::check("hook.plate_stress")
    .named(tr!("Side plate in tension"))
    .of(&TEXTBOOK)
    .advice(tr!("Use wider or thicker side plates."))
    .leads_to(&["hook.plate_width", "hook.plate_thickness"]);
static PIN_PRESSURE_CHECK: Rule = Rule::check("hook.pin_pressure")
    .named(tr!("Pressure on the sheaves' pin"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker pin or thicker side plates."))
    .leads_to(&["sheave.pin_diameter", "hook.plate_thickness"]);
static PIN_PLATE_CHECK: Rule = Rule::check("hook.pin_plate_stress")
    .named(tr!("Side plate in tension, at the sheaves' pin"))
    .of(&TEXTBOOK)
    .advice(tr!("Use wider or thicker side plates."))
    .leads_to(&["hook.plate_width", "hook.plate_thickness"]);
static SHEAVES_CHECK: Rule = Rule::check("hook.block_span")
    .named(tr!("The crosspiece spans the same plates as the sheaves' pin"))
    .of(&PHYSICS)
    .advice(tr!("Set the side plates further apart."))
    .leads_to(&["hook.crosspiece_span", "sheave.pin_span"]);
static STRESS_CHECK: Rule = Rule::check("hook.crosspiece_stress")
    .named(tr!("Crosspiece in bending"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a higher or wider crosspiece, or a shorter span."))
    .leads_to(&["hook.crosspiece_height", "hook.crosspiece_width", "hook.crosspiece_span"]);
static ARM_CHECK: Rule = Rule::check("hook.trunnion_arm")
    .named(tr!("The plate clears the trunnion's shoulder"))
    .of(&PHYSICS)
    .advice(tr!("The distance is at least half the plate's thickness."))
    .leads_to(&["hook.trunnion_arm", "hook.plate_thickness"]);
static SPAN_CHECK: Rule = Rule::check("hook.crosspiece_span")
    .named(tr!("The bearing fits between the shoulders"))
    .of(&PHYSICS)
    .advice(tr!("Set the side plates further apart."))
    .leads_to(&["hook.crosspiece_span"]);
static WIDTH_CHECK: Rule = Rule::check("hook.crosspiece_width")
    .named(tr!("The bearing fits on the crosspiece"))
    .of(&PHYSICS)
    .advice(tr!("Use a wider crosspiece."))
    .leads_to(&["hook.crosspiece_width"]);
static HOLE_CHECK: Rule = Rule::check("hook.crosspiece_hole")
    .named(tr!("The shank goes through the crosspiece"))
    .of(&PHYSICS)
    .advice(tr!("Use a larger hole."))
    .leads_to(&["hook.crosspiece_hole"]);
static SEAT_CHECK: Rule = Rule::check("hook.bearing_seat")
    .named(tr!("The crosspiece reaches under the bearing's balls"))
    .of(&PHYSICS)
    .advice(tr!("Use a smaller hole or a larger bearing."))
    .leads_to(&["hook.crosspiece_hole", "hook.bearing", "hook.bearing_outside"]);
static TURNED_CHECK: Rule = Rule::check("hook.crosspiece_height")
    .named(tr!("The trunnions can be turned from the crosspiece"))
    .of(&PHYSICS)
    .advice(tr!("Use a higher and wider crosspiece, or thinner trunnions."))
    .leads_to(&["hook.crosspiece_height", "hook.crosspiece_width", "hook.trunnion_diameter"]);

pub(crate) static SECTION: Section = Section {
    id: "hook_block",
    title: tr!("Thrust bearing, crosspiece and side plates"),
    inputs: &[thrust_bearing::INPUTS, INPUTS, LIMIT_INPUTS],
};

/// Designs the sheaves between these plates, and gives their pin. A hook by itself has none.
pub(crate) type Sheaves<'a> = &'a dyn Fn(&mut Worksheet, &SidePlates) -> Option<Pin>;

#[derive(Clone, Copy)]
struct Plates {
    thickness: Expr,
    /// From the trunnion's shoulder to the plate's middle.
    arm: Expr,
}

/// Gives the volume of the crosspiece and the pin.
pub(super) fn design(sheet: &mut Worksheet, load: Expr, of_hook: &Shank, sheaves: Sheaves) -> Expr {
    let sheet = &mut *sheet.within(&SECTION);
    let (shank, nut) = (of_hook.diameter, of_hook.nut);
    let bearing = thrust_bearing::design(sheet, load, of_hook);
    let for_pressure = (load / sheet.input(&PRESSURE_ALLOWED)).sqrt().known();
    let sizes = for_pressure.map(|usual| multiples(1e-3, (0.5 * usual).max(2e-3), 3.0 * usual + 0.03));
    let trunnion = sheet.choose(&TRUNNION, sizes, &|sheet, trunnion| {
        check_trunnion(sheet, load, trunnion).check_width(sheet, load, trunnion, None);
    });
    let plates = check_trunnion(sheet, load, trunnion);
    let width = sheet.pinnable(&WIDTH, bearing.outside + mm(20.0));
    sheet.check_fit(&WIDTH_CHECK, width.at_least(bearing.outside));
    let (usual_span, entered_span) = (width + 2.0 * plates.arm, sheet.pin(&SPAN));
    let check_hole = |sheet: &mut Worksheet, pin: Expr| plates.check_pressure_of(sheet, load, pin);
    let pin =
        sheaves(sheet, &SidePlates { thickness: plates.thickness, usual_span, entered_span, check_hole: &check_hole });
    let plate_width = plates.check_width(sheet, load, trunnion, pin.as_ref().map(|pin| pin.diameter));
    let span = sheet.pinnable(&SPAN, pin.as_ref().map_or(usual_span, |pin| pin.span));
    sheet.check_fit(&SPAN_CHECK, span.at_least(bearing.outside + 2.0 * plates.arm));
    if let Some(pin) = &pin {
        sheet.check_fit(&SHEAVES_CHECK, span.at_least(pin.span));
    }
    let height = crosspiece(sheet, load, shank, &bearing, [trunnion, span, width]);
    sheet.assume(tr!("Each side plate reaches at least half its width beyond the centre of its hole."));

    sheet.part(tr!("Hook's thrust bearing"), bearing.description.clone());
    sheet.part(
        tr!("Crosspiece"),
        message!("{0} wide, {1} high, span {2}, trunnions Ø {3}", width, height, span, trunnion),
    );
    sheet.part(tr!("Side plates"), message!("two, {0} × {1}", plate_width, plates.thickness));
    let sizes = [
        shank,
        nut.unwrap_or(shank),
        bearing.outside,
        span,
        height,
        trunnion,
        plates.thickness,
        plate_width,
        plates.arm,
    ];
    if let Some([shank, nut, bearing, span, height, trunnion, plate, plate_width, arm]) = values(sizes) {
        let block = figures::hook_block::Block { shank, nut, bearing, span, height, trunnion, plate, plate_width, arm };
        let caption = tr!("Nut, thrust bearing, crosspiece and side plates, to scale");
        sheet.figure("hook.block_drawing", caption, move |locale| block.draw(locale));
    }
    (width * height * span).plus(pin.map(|pin| pi() * pin.diameter.squared() / 4.0 * pin.span))
}

fn check_trunnion(sheet: &mut Worksheet, load: Expr, trunnion: Expr) -> Plates {
    let [bending_allowed, pressure_allowed] = [&BENDING_ALLOWED, &PRESSURE_ALLOWED].map(|limit| sheet.input(limit));
    let thickness = sheet.pinnable(&THICKNESS, trunnion / 2.0);
    let arm = sheet.pinnable(&ARM, thickness / 2.0 + mm(5.0));
    sheet.check_fit(&ARM_CHECK, arm.at_least(thickness / 2.0));
    let bending = sheet.step(&TRUNNION_STRESS, 32.0 * (load / 2.0) * arm / (pi() * trunnion.pow(3.0)));
    sheet.check(&TRUNNION_CHECK, bending.at_most(bending_allowed));
    let pressure = sheet.step(&PRESSURE, load / (2.0 * trunnion * thickness));
    sheet.check(&PRESSURE_CHECK, pressure.at_most(pressure_allowed));
    Plates { thickness, arm }
}

impl Plates {
    fn check_pressure_of(self, sheet: &mut Worksheet, load: Expr, pin: Expr) {
        let sheet = &mut *sheet.within(&SECTION);
        let allowed = sheet.input(&PRESSURE_ALLOWED);
        let pressure = sheet.step(&PIN_PRESSURE, load / (2.0 * pin * self.thickness));
        sheet.check(&PIN_PRESSURE_CHECK, pressure.at_most(allowed));
    }

    /// Beside the trunnion's hole, and that of the sheaves' `pin`. Gives the width.
    fn check_width(self, sheet: &mut Worksheet, load: Expr, trunnion: Expr, pin: Option<Expr>) -> Expr {
        let allowed = sheet.input(&PLATE_ALLOWED);
        let beside_pin = |pin: Expr| (pin + pin.max(load / (2.0 * self.thickness * allowed))).round_up(&MM);
        let width = sheet.pinnable(&PLATE_WIDTH, pin.map(beside_pin).into_iter().fold(2.5 * trunnion, greater));
        let at_pin = pin.map(|pin| (pin, &PIN_PLATE_STRESS, &PIN_PLATE_CHECK));
        for (hole, term, rule) in [(trunnion, &PLATE_STRESS, &PLATE_CHECK)].into_iter().chain(at_pin) {
            let tension = sheet.step(term, load / (2.0 * remaining(width - hole) * self.thickness));
            sheet.check(rule, tension.at_most(allowed));
        }
        width
    }
}

/// Gives its height.
fn crosspiece(
    sheet: &mut Worksheet,
    load: Expr,
    shank: Expr,
    bearing: &ThrustBearing,
    [trunnion, span, width]: [Expr; 3],
) -> Expr {
    let hole = sheet.pinnable(&HOLE, shank + mm(4.0));
    sheet.check_fit(&HOLE_CHECK, hole.at_least(shank));
    sheet.check_fit(&SEAT_CHECK, hole.at_most((bearing.bore + bearing.outside) / 2.0));
    let moment = sheet.step(&MOMENT, load / 4.0 * remaining(span - bearing.outside / 2.0));
    let (beside_hole, allowed) = (remaining(width - hole), sheet.input(&BENDING_ALLOWED));
    let least = (6.0 * moment / (beside_hole * allowed)).sqrt().max(trunnion);
    let height = sheet.next_size(&HEIGHT, least.round_up(&MM).known());
    sheet.check_fit(&TURNED_CHECK, height.min(width).at_least(trunnion));
    let stress = sheet.step(&STRESS, 6.0 * moment / (beside_hole * height.squared()));
    sheet.check(&STRESS_CHECK, stress.at_most(allowed));
    height
}
