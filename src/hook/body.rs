//! The hook's body, as a curved beam of trapezoidal section whose load passes through the centre of curvature.

use super::judged::Judged;
use crate::prelude::*;
use std::f64::consts::LN_10;

/// A section's width over its depth. Our own figure.
const WIDEST: f64 = 1.5;

static TOO_FLAT: Text =
    tr!("A section so wide and shallow is not loaded evenly, as the curved beam's formula takes it.");

pub(super) static INPUTS: &[&Input] = &[&BED, &DEPTH, &INNER, &OUTER, &SEAT_DEPTH, &SEAT_WIDTH, &ALLOWED];

pub(crate) static BED: Input = Nature::Size
    .length("hook.bed_diameter", "C")
    .named(tr!("Diameter of the hook's bed"))
    .from(&HOOK_SERIES)
    .within(5.0, 2000.0)
    .help(tr!("The circle that fits inside the hook."));
pub(crate) static DEPTH: Input = Nature::Size
    .length("hook.depth", "h")
    .named(tr!("Depth of section I"))
    .from(&HOOK_SERIES)
    .within(2.0, 2000.0)
    .help(tr!("Section I is level with the centre of the bed, in the hook's back."));
pub(crate) static INNER: Input = Nature::Size
    .length("hook.width_inner", "b_i")
    .named(tr!("Inner width of section I"))
    .from(&HOOK_SERIES)
    .within(1.0, 2000.0);
pub(crate) static OUTER: Input = Nature::Size
    .length("hook.width_outer", "b_o")
    .named(tr!("Outer width of section I"))
    .from(&HOOK_SERIES)
    .within(0.0, 2000.0);
static SEAT_DEPTH: Input = Nature::Size
    .length("hook.seat_depth", "h_II")
    .named(tr!("Depth of section II"))
    .from(&OWN)
    .within(2.0, 2000.0)
    .help(tr!("Section II is under the load, where slings wear the hook."));
static SEAT_WIDTH: Input = Nature::Size
    .length("hook.seat_width", "b_iII")
    .named(tr!("Inner width of section II"))
    .from(&OWN)
    .within(1.0, 2000.0);
pub(crate) static ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("hook.stress_allowed", "σ_a")
    .named(tr!("Allowed stress in the hook's body"))
    .from(&RUDENKO)
    .within(40.0, 300.0)
    .default("147 MPa")
    .unverified()
    .help(tr!("The usual value is for forged mild steel."));

/// The lines of working of one section.
struct SectionTerms {
    area: Term,
    to_inner: Term,
    logarithm: Term,
    factor: Term,
}

const LOGARITHM: Text = tr!("Natural logarithm of outer over inner radius");

static BACK: SectionTerms = SectionTerms {
    area: Term::area("hook.area", "F").named(tr!("Area of section I")).from(&MECHANICS),
    to_inner: Term::length("hook.centroid_inner", "e_1")
        .named(tr!("From the centroid to the inner fibre"))
        .from(&MECHANICS),
    logarithm: Term::number("hook.logarithm", "λ").named(LOGARITHM).from(&MECHANICS),
    factor: Term::number("hook.shape_factor", "x")
        .named(tr!("Curved-beam factor of section I"))
        .from(&RUDENKO)
        .remark(tr!("A small difference of large numbers: keep every digit.")),
};
static SEAT: SectionTerms = SectionTerms {
    area: Term::area("hook.seat_area", "F_II").named(tr!("Area of section II")).from(&MECHANICS),
    to_inner: Term::length("hook.seat_centroid", "e_II")
        .named(tr!("From the centroid to the inner fibre, section II"))
        .from(&MECHANICS),
    logarithm: Term::number("hook.seat_logarithm", "λ_II")
        .named(tr!("Natural logarithm of the radii's ratio, section II"))
        .from(&MECHANICS),
    factor: Term::number("hook.seat_shape_factor", "x_II")
        .named(tr!("Curved-beam factor of section II"))
        .from(&RUDENKO),
};
static RADIUS: Term = Term::length("hook.radius_inner", "r_i").named(tr!("Inner radius")).from(&MECHANICS);
static SEAT_OUTER: Term =
    Term::length("hook.seat_width_outer", "b_oII").named(tr!("Outer width of section II")).from(&OWN);
pub(crate) static TENSION: Term = Term::stress("hook.stress_inner", "σ_i")
    .named(tr!("Tension in the inner fibre of section I"))
    .from(&RUDENKO)
    .remark(tr!("This holds the direct stress already."));
static COMPRESSION: Term =
    Term::stress("hook.stress_outer", "σ_o").named(tr!("Compression in the outer fibre of section I")).from(&RUDENKO);
static SEAT_BENDING: Term = Term::stress("hook.seat_bending", "σ_II")
    .named(tr!("Tension in section II, with two slings at 45°"))
    .from(&RUDENKO);
static SEAT_SHEAR: Term = Term::stress("hook.seat_shear", "τ_II").named(tr!("Shear in section II")).from(&RUDENKO);
static SEAT_STRESS: Term =
    Term::stress("hook.seat_stress", "σ_vII").named(tr!("Combined stress in section II")).from(&MECHANICS).unverified();

const MORE_METAL: Text = tr!("Use a deeper or wider section, or a larger hook.");

pub(crate) static TENSION_CHECK: Rule = Rule::check("hook.stress_inner")
    .named(tr!("Hook, inner fibre"))
    .of(&TEXTBOOK)
    .advice(MORE_METAL)
    .leads_to(&["hook.depth", "hook.width_inner", "hook.width_outer", "hook.bed_diameter", "hook.number"]);
static COMPRESSION_CHECK: Rule = Rule::check("hook.stress_outer")
    .named(tr!("Hook, outer fibre"))
    .of(&TEXTBOOK)
    .advice(MORE_METAL)
    .leads_to(&["hook.depth", "hook.width_outer", "hook.width_inner", "hook.bed_diameter", "hook.number"]);
static SEAT_CHECK: Rule = Rule::check("hook.seat_stress")
    .named(tr!("Hook, under the load"))
    .of(&TEXTBOOK)
    .advice(MORE_METAL)
    .leads_to(&["hook.seat_depth", "hook.seat_width", "hook.depth", "hook.bed_diameter", "hook.number"]);

#[derive(Clone, Copy)]
pub(super) struct Trapezoid {
    pub depth: Expr,
    pub inner: Expr,
    pub outer: Expr,
}

struct Curved {
    area: Expr,
    to_inner: Expr,
    factor: Expr,
}

impl Trapezoid {
    fn bent_round(self, sheet: &mut Worksheet, radius: Expr, terms: &'static SectionTerms) -> Curved {
        let Trapezoid { depth, inner, outer } = self;
        let area = sheet.step(&terms.area, depth * (inner + outer) / 2.0);
        let to_inner = sheet.step(&terms.to_inner, depth * (inner + 2.0 * outer) / (3.0 * (inner + outer)));
        let logarithm = sheet.step(&terms.logarithm, LN_10 * ((radius + depth) / radius).log10());
        let integral = (outer + (inner - outer) * (radius + depth) / depth) * logarithm - (inner - outer);
        let factor = (radius + to_inner) / area * integral - 1.0;
        let factor = sheet.step(&terms.factor, factor.where_positive(factor, Gap::Undefined));
        Curved { area, to_inner, factor }
    }
}

impl Curved {
    fn inner_stress(&self, force: Expr, radius: Expr) -> Expr {
        force * self.to_inner / (self.area * self.factor * radius)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Body {
    pub bed: Expr,
    pub back: Trapezoid,
    /// The section under the load, where it differs.
    pub seat: Option<Trapezoid>,
}

pub(super) struct Stresses {
    pub tension: Expr,
    pub compression: Expr,
    /// From the inner fibre to the centroid, where the stress is nothing.
    pub to_centroid: Expr,
}

fn width(sheet: &mut Worksheet, input: &'static Input, usual: Expr, depth: Expr) -> Expr {
    sheet.keep_within(input, ..=(WIDEST * depth).max(usual), &TOO_FLAT);
    sheet.pinnable(input, usual)
}

impl Body {
    /// In the proportions of the textbook's series.
    pub fn of_bed(sheet: &mut Worksheet, bed: Expr) -> Body {
        let depth = sheet.pinnable(&DEPTH, 0.93 * bed);
        let inner = width(sheet, &INNER, 0.72 * bed, depth);
        let back = Trapezoid { depth, inner, outer: width(sheet, &OUTER, 0.192 * bed, depth) };
        Body { bed, back, seat: seat(sheet, back, None) }
    }

    /// `sizes` is a row of DIN 15401.
    pub fn standard(sheet: &mut Worksheet, sizes: Lookup) -> Body {
        sheet.assume(tr!(
            "The rounded section of a DIN hook is taken as a trapezoid whose outer width is 0.4 of its inner one."
        ));
        let bed = sheet.pinnable(&BED, sizes.read("a1_mm", &MM));
        let depth = sheet.pinnable(&DEPTH, sizes.read("h1_mm", &MM));
        let inner = width(sheet, &INNER, sizes.read("b1_mm", &MM), depth);
        let back = Trapezoid { depth, inner, outer: width(sheet, &OUTER, 0.4 * inner, depth) };
        let listed = sizes.is_ok().then(|| [sizes.read("h2_mm", &MM), sizes.read("b2_mm", &MM)]);
        Body { bed, back, seat: seat(sheet, back, listed) }
    }

    pub fn check(&self, sheet: &mut Worksheet, load: Expr, judged: Judged) -> Stresses {
        let (allowed, depth) = (sheet.input(&ALLOWED), self.back.depth);
        let radius = sheet.step(&RADIUS, self.bed / 2.0);
        let back = self.back.bent_round(sheet, radius, &BACK);
        let tension = sheet.step(&TENSION, back.inner_stress(load, radius));
        judged.check(sheet, &TENSION_CHECK, tension.at_most(allowed));
        let compression = load * (depth - back.to_inner) / (back.area * back.factor * (radius + depth));
        let compression = sheet.step(&COMPRESSION, compression);
        judged.check(sheet, &COMPRESSION_CHECK, compression.at_most(allowed));
        let stresses = Stresses { tension, compression, to_centroid: back.to_inner };

        let seat = self.seat.map_or(back, |seat| seat.bent_round(sheet, radius, &SEAT));
        let bending = sheet.step(&SEAT_BENDING, seat.inner_stress(0.5 * load, radius));
        let shear = sheet.step(&SEAT_SHEAR, load / seat.area);
        let combined = sheet.step(&SEAT_STRESS, (bending.squared() + 3.0 * shear.squared()).sqrt());
        judged.check(sheet, &SEAT_CHECK, combined.at_most(allowed));
        stresses
    }
}

/// Whether no size of the body is left to a table.
pub(super) fn is_given_whole(sheet: &Worksheet) -> bool {
    [&BED, &DEPTH, &INNER].into_iter().all(|input| sheet.is_entered(input))
}

/// `listed` are a standard hook's depth and width there. Neither is taken above that of the back, which may be typed.
fn seat(sheet: &mut Worksheet, back: Trapezoid, listed: Option<[Expr; 2]>) -> Option<Trapezoid> {
    let is_typed = [&SEAT_DEPTH, &SEAT_WIDTH].map(|input| sheet.pin(input).is_some()).contains(&true);
    if listed.is_none() && !is_typed {
        sheet.suggest(&SEAT_DEPTH, back.depth);
        sheet.suggest(&SEAT_WIDTH, back.inner);
        return None;
    }
    let [depth, inner] = listed.unwrap_or([back.depth, back.inner]);
    let depth = sheet.pinnable(&SEAT_DEPTH, lesser(depth, back.depth));
    let inner = width(sheet, &SEAT_WIDTH, lesser(inner, back.inner), depth);
    Some(Trapezoid { depth, inner, outer: sheet.step(&SEAT_OUTER, back.outer * inner / back.inner) })
}
