//! A line of T rail between its brackets, by EN 81-50: forces in, the lightest rail that bears them out.

use super::buckling;
use super::load_case::{Loading, Push};
use super::rule_set::SET;
use super::setting::{Line, SIZE, Setting};
use crate::prelude::*;

/// EN 81-20's limits in millimetres, for a rail that a safety gear acts on and for any other.
const DEFLECTION_WITH_GEAR: f64 = 5.0;
const DEFLECTION_WITHOUT_GEAR: f64 = 10.0;

static AREA: Term = Term::area(".area", "A").named(tr!("Area of the rail's section")).from(&EN81);
static MASS_PER_METRE: Term =
    Term::mass_per_length(".mass_per_metre", "m_r").named(tr!("Mass of the rail per metre")).from(&EN81);
static MODULUS_X: Term =
    Term::section_modulus(".section_modulus_x", "W_x").named(tr!("Section modulus about x")).from(&EN81);
static MODULUS_Y: Term =
    Term::section_modulus(".section_modulus_y", "W_y").named(tr!("Section modulus about y")).from(&EN81);
static INERTIA_X: Term =
    Term::second_moment(".second_moment_x", "I_x").named(tr!("Second moment of area about x")).from(&EN81);
static INERTIA_Y: Term =
    Term::second_moment(".second_moment_y", "I_y").named(tr!("Second moment of area about y")).from(&EN81);
static RADIUS: Term = Term::length(".gyration_radius", "i").named(tr!("Smaller radius of gyration")).from(&EN81);
static NECK: Term = Term::length(".neck", "c").named(tr!("Thickness of the rail's neck")).from(&EN81);
static HEIGHT: Term = Term::length(".height", "h_1").named(tr!("Height of the rail")).from(&EN81);
static FOOT: Term = Term::length(".foot", "f").named(tr!("Thickness of the rail's foot")).from(&EN81);
static LINE_MASS: Term = Term::mass(".mass", "M_g").named(tr!("Mass of one line of rail")).from(&MECHANICS);
static VERTICAL: Term = Term::force(".vertical_force", "F_v").named(tr!("Vertical force, normal use")).from(&EN81);
pub(crate) static GEAR_VERTICAL: Term =
    Term::force(".gear_fv", "F_v1").named(tr!("Vertical force, safety gear")).from(&EN81);
static SLENDERNESS: Term = Term::number(".slenderness", "λ").named(tr!("Slenderness")).from(&EN81);
static DEFLECTION_X: Term =
    Term::length(".deflection_x", "δ_x").named(tr!("Greatest deflection across the rails")).from(&EN81);
static DEFLECTION_Y: Term =
    Term::length(".deflection_y", "δ_y").named(tr!("Greatest deflection from rail to rail")).from(&EN81);

static SLENDERNESS_CHECK: Rule = Rule::check(".slenderness")
    .named(tr!("Slenderness"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static DEFLECTION_X_CHECK: Rule = Rule::check(".deflection_x")
    .named(tr!("Deflection across the rails"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static DEFLECTION_Y_CHECK: Rule = Rule::check(".deflection_y")
    .named(tr!("Deflection from rail to rail"))
    .of(&SET)
    .advice(tr!("Use a heavier rail or closer brackets."))
    .leads_to(&[".size", ".spacing"]);
static ROOM_CHECK: Rule = Rule::check(".shoe_distance")
    .named(tr!("The shoes stay on the rails at both ends"))
    .of(&SET)
    .advice(tr!("Set the shoes closer together, or use more headroom."))
    .leads_to(&[".shoe_distance", "well.headroom"]);
static SHOE_CHECK: Rule = Rule::check(".shoe_fit")
    .named(tr!("The shoe's lining fits on the rail's blade"))
    .of(&SET)
    .advice(tr!("Use a taller rail or a narrower lining."))
    .leads_to(&[".size", ".shoe_half_width"]);

/// One size of rail in its setting.
pub(super) struct Rail {
    setting: Setting,
    area: Expr,
    modulus_x: Expr,
    modulus_y: Expr,
    inertia_x: Expr,
    inertia_y: Expr,
    neck: Expr,
    /// The rail's height and the thickness of its foot, which only a sliding shoe needs.
    blade: Option<(Expr, Expr)>,
    omega: Expr,
    vertical: Expr,
    gear_vertical: Option<Expr>,
}

/// Chooses and checks the rail of the current section.
pub(super) fn design(sheet: &mut Worksheet, line: Line, loadings: &[Loading]) -> Rail {
    let braking = loadings.iter().find_map(|loading| loading.braking);
    let setting = Setting::read(sheet, line, braking.is_some());
    let check = |sheet: &mut Worksheet, row: Lookup| {
        let rail = Rail::of(sheet, row, setting, braking);
        rail.check(sheet, loadings);
        rail
    };
    let place = sheet.choose_option(&SIZE, Ok(lightest_first()), &|sheet, place| {
        check(sheet, tables::GUIDE_RAILS.row(Ok(place)));
    });
    let row = tables::GUIDE_RAILS.row(place);
    if let Ok(row) = row {
        sheet.note(NoteKind::Remark, message!("Rail {0}.", row.text("rail")));
        let description = message!(
            "2 lines of {0}, each {1} long, on brackets at most {2} apart",
            row.text("rail"),
            line.length,
            setting.spacing
        );
        sheet.principal_part(sheet.section_title(), description);
    }
    check(sheet, row)
}

/// `ends` is the length of rail beyond the travel and the overtravel at both ends.
pub(super) fn check_shoes(sheet: &mut Worksheet, shoe_distance: Expr, ends: Expr) {
    sheet.check_fit(&ROOM_CHECK, shoe_distance.at_most(ends));
}

/// Of two rails that weigh the same, the stiffer comes first.
fn lightest_first() -> Vec<usize> {
    let rows = tables::GUIDE_RAILS.rows().enumerate();
    let mut rails: Vec<_> = rows.map(|(place, row)| (row.number("mass_kg_m"), row.number("Ix_mm4"), place)).collect();
    rails.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.total_cmp(&a.1)));
    rails.into_iter().map(|(.., place)| place).collect()
}

impl Rail {
    fn of(sheet: &mut Worksheet, row: Lookup, setting: Setting, braking: Option<Expr>) -> Rail {
        let area = sheet.step(&AREA, row.read("area_mm2", &MM2));
        let modulus_x = sheet.step(&MODULUS_X, row.read("Wx_mm3", &MM3));
        let modulus_y = sheet.step(&MODULUS_Y, row.read("Wy_mm3", &MM3));
        let inertia_x = sheet.step(&INERTIA_X, row.read("Ix_mm4", &MM4));
        let inertia_y = sheet.step(&INERTIA_Y, row.read("Iy_mm4", &MM4));
        let neck = sheet.step(&NECK, row.read("c_mm", &MM));
        let blade = setting.lining.map(|(_, half_width)| {
            let height = sheet.step(&HEIGHT, row.read("h1_mm", &MM));
            let foot = sheet.step(&FOOT, row.read("f_mm", &MM));
            sheet.check_fit(&SHOE_CHECK, (2.0 * half_width).at_most(height - foot));
            (height, foot)
        });
        let weaker_axis = if (inertia_y - inertia_x).is_above(0.0) { "rx_mm" } else { "ry_mm" };
        let radius = sheet.step(&RADIUS, row.read(weaker_axis, &MM));
        let slenderness = sheet.step(&SLENDERNESS, setting.spacing / radius);
        sheet.check(&SLENDERNESS_CHECK, slenderness.at_most(buckling::GREATEST_SLENDERNESS));
        let omega = buckling::factor(sheet, setting.strength, slenderness);
        let per_metre = sheet.step(&MASS_PER_METRE, row.read("mass_kg_m", &KG_PER_M));
        let mass = sheet.step(&LINE_MASS, per_metre * setting.length);
        let vertical = sheet.step(&VERTICAL, mass.weight().plus(setting.clips));
        let gear_vertical = braking.map(|braking| sheet.step(&GEAR_VERTICAL, braking + vertical));
        Rail { setting, area, modulus_x, modulus_y, inertia_x, inertia_y, neck, blade, omega, vertical, gear_vertical }
    }

    fn check(&self, sheet: &mut Worksheet, loadings: &[Loading]) {
        for loading in loadings {
            let (case, (vertical, allowed)) = (loading.case, self.vertical_and_allowed(loading));
            let bending = worst_of(loading, |push| self.bending(push));
            let bending = sheet.step(case.bending, bending);
            for ((term, rule), stress) in [
                (case.combined, self.combined(bending, vertical)),
                (case.buckling, self.buckling(bending, vertical)),
                (case.flange, self.flange(worst_of(loading, |push| push.x))),
            ] {
                let stress = sheet.step(term, stress);
                sheet.check(rule, stress.at_most(allowed));
            }
        }
        let across = loadings.iter().map(|loading| worst_of(loading, |push| push.x)).reduce(greater);
        let between = loadings.iter().map(|loading| worst_of(loading, |push| push.y)).reduce(greater);
        let (Some(x), Some(y)) = (across, between) else { return };
        let [across, between] = self.deflections(Push { x, y });
        let across = sheet.step(&DEFLECTION_X, across);
        sheet.check(&DEFLECTION_X_CHECK, across.at_most(self.deflection_allowed()));
        let between = sheet.step(&DEFLECTION_Y, between);
        sheet.check(&DEFLECTION_Y_CHECK, between.at_most(self.deflection_allowed()));
    }

    fn vertical_and_allowed(&self, loading: &Loading) -> (Expr, Expr) {
        let under_gear = self.gear_vertical.zip(self.setting.gear_allowed).filter(|_| loading.braking.is_some());
        under_gear.unwrap_or((self.vertical, self.setting.allowed))
    }

    pub fn bending(&self, push: Push) -> Expr {
        let spacing = self.setting.spacing;
        3.0 * push.x * spacing / (16.0 * self.modulus_y) + 3.0 * push.y * spacing / (16.0 * self.modulus_x)
    }

    fn combined(&self, bending: Expr, vertical: Expr) -> Expr {
        bending + vertical / self.area
    }

    fn buckling(&self, bending: Expr, vertical: Expr) -> Expr {
        self.omega * vertical / self.area + 0.9 * bending
    }

    fn flange(&self, force: Expr) -> Expr {
        let Some(((length, half_width), (height, foot))) = self.setting.lining.zip(self.blade) else {
            return 1.85 * force / self.neck.squared();
        };
        let arm = height - half_width - foot;
        (6.0 * force * arm / (self.neck.squared() * (length + 2.0 * (height - foot))))
            .where_positive(arm, Gap::Undefined)
    }

    fn deflections(&self, push: Push) -> [Expr; 2] {
        let Setting { spacing, elasticity, .. } = self.setting;
        [(push.x, self.inertia_y), (push.y, self.inertia_x)]
            .map(|(force, inertia)| 0.7 * force * spacing.pow(3.0) / (48.0 * elasticity * inertia))
    }

    fn deflection_allowed(&self) -> Expr {
        mm(if self.gear_vertical.is_some() { DEFLECTION_WITH_GEAR } else { DEFLECTION_WITHOUT_GEAR })
    }

    /// The greatest share of any limit that this push takes, in the case of `loading`.
    pub fn utilisation(&self, loading: &Loading, push: Push) -> Expr {
        let ((vertical, allowed), bending) = (self.vertical_and_allowed(loading), self.bending(push));
        let stress = self.combined(bending, vertical).max(self.buckling(bending, vertical)).max(self.flange(push.x));
        let [across, between] = self.deflections(push);
        (stress / allowed).max(across.max(between) / self.deflection_allowed())
    }

    /// What the rail's foot puts on the floor of the pit.
    pub fn force_on_floor(&self) -> Expr {
        self.gear_vertical.unwrap_or(self.vertical)
    }
}

fn worst_of(loading: &Loading, effect: impl Fn(Push) -> Expr) -> Expr {
    [loading.along_y].into_iter().chain(loading.empty).map(&effect).fold(effect(loading.along_x), greater)
}
