//! A parallel key, by Sularso.

use super::steel;
use crate::prelude::*;

/// Sularso's Sfk1.
pub(crate) const SAFETY_FACTOR: f64 = 6.0;
/// Sularso's Sfk2, for light shocks.
pub(crate) const SHOCK_FACTOR: f64 = 2.0;
const LENGTHS_MM: [f64; 34] = [
    6., 8., 10., 12., 14., 16., 18., 20., 22., 25., 28., 32., 36., 40., 45., 50., 56., 63., 70., 80., 90., 100., 110.,
    125., 140., 160., 180., 200., 220., 250., 280., 320., 360., 400.,
];
const LONGEST_OVER_SHAFT: f64 = 1.5;
/// Two keys never share a load evenly.
const TWO_KEYS: f64 = 1.5;

pub static FACTOR_INPUTS: &[&Input] = &[&STEEL];

pub(crate) static STEEL: Input =
    Nature::Size.one_of("key.material", steel::choices).named(tr!("Key steel")).from(&SULARSO).default("S45C");

pub static INPUTS: &[&Input] = &[&COUNT, &LENGTH, &PRESSURE_ALLOWED];

pub(crate) static COUNT: Input = Nature::Size
    .count(".key_count", "n_k")
    .named(tr!("Keys in a hub"))
    .from(&OWN)
    .within(1.0, 2.0)
    .remark(tr!("Two keys count as 1.5."));
pub(crate) static LENGTH: Input =
    Nature::Size.length(".key_length", "l_k").named(tr!("Key length")).from(&SULARSO).within(2.0, 1000.0);
static PRESSURE_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress(".key_pressure_allowed", "p_a")
    .named(tr!("Allowed pressure on the key"))
    .from(&SULARSO)
    .within(10.0, 200.0)
    .unverified();

static WIDTH: Term = Term::length(".key_width", "b_k").named(tr!("Key width")).from(&SULARSO);
static DEPTH: Term = Term::length(".key_depth", "t_2").named(tr!("Keyway depth in the hub")).from(&SULARSO);
pub(crate) static FORCE: Term = Term::force(".key_force", "F_k").named(tr!("Force on the key")).from(&SULARSO);
static SHEAR_ALLOWED: Term =
    Term::stress(".key_shear_allowed", "τ_pa").named(tr!("Allowed shear stress of the key")).from(&SULARSO);
static REQUIRED: Term =
    Term::length(".key_length_required", "l_min").named(tr!("Length needed of a single key")).from(&SULARSO);
static SHEAR: Term = Term::stress(".key_shear", "τ_p").named(tr!("Shear stress in the key")).from(&SULARSO);
static PRESSURE: Term = Term::stress(".key_pressure", "p").named(tr!("Pressure on the key")).from(&SULARSO);

static SHEAR_CHECK: Rule = Rule::check(".key_shear")
    .named(tr!("Key in shear"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer key, two keys or a thicker shaft."))
    .leads_to(&[".key_length", ".key_count", ".diameter"]);
static PRESSURE_CHECK: Rule = Rule::check(".key_pressure")
    .named(tr!("Pressure on the key"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer key, two keys or a thicker shaft."))
    .leads_to(&[".key_length", ".key_count", ".diameter"]);
static LENGTH_CHECK: Rule = Rule::check(".key_length")
    .named(tr!("Key within 1.5 diameters long"))
    .of(&TEXTBOOK)
    .advice(tr!("Use two keys or a thicker shaft."))
    .leads_to(&[".key_count", ".diameter", ".key_length"]);

pub struct Key {
    row: Lookup,
    count: Expr,
    pub(super) length: Expr,
}

impl Key {
    pub fn describe(&self) -> Message {
        let size = |column| Argument::Quantity(self.row.ok().map(|row| row.number(column)), Kind::Number);
        message!("{0} × key {1} × {2} × {3}, in a hub as long", self.count, size("b"), size("h"), self.length)
    }
}

pub fn row(shaft: Expr) -> Lookup {
    tables::KEYS.first_at_or_above("shaft_up_to_mm", &MM, shaft)
}

/// The next standard length. A key is at least three quarters of its shaft long.
pub(super) fn standard_length(shaft: Expr, least: Expr) -> Result<f64, Gap> {
    let least = least.max(0.75 * shaft).known()?;
    let mut lengths = LENGTHS_MM.iter().map(|length| length / 1e3);
    Ok(lengths.find(|length| *length >= least - 1e-12).unwrap_or(next_multiple(0.01, least)))
}

pub fn force(torque: Expr, shaft: Expr) -> Expr {
    2.0 * torque / shaft
}

/// The shear stress in a key of this length, or the length for this stress.
pub fn across_width(force: Expr, width: Expr, length_or_stress: Expr) -> Expr {
    force / (width * length_or_stress)
}

pub fn design(sheet: &mut Worksheet, shaft: Expr, torque: Expr) -> Key {
    sheet.assume(tr!("Each hub is at least as long as its key, and so may be wider than the gear's teeth."));
    let row = row(shaft);
    let (width, depth) = (sheet.step(&WIDTH, row.read("b", &MM)), sheet.step(&DEPTH, row.read("t2", &MM)));
    let force = sheet.step(&FORCE, force(torque, shaft));
    let strength = steel::tensile_strength(sheet, &STEEL);
    let shear_allowed = sheet.step(&SHEAR_ALLOWED, strength / (number(SAFETY_FACTOR) * SHOCK_FACTOR));
    let key = LoadedKey { shaft, width, depth, force, shear_allowed, pressure_allowed: pressure_allowed(sheet, shaft) };
    let (count, length) = key.choose_length(sheet, key.lengths_needed());
    Key { row, count, length }
}

pub(crate) fn pressure_allowed(sheet: &mut Worksheet, shaft: Expr) -> Expr {
    sheet.pinnable(&PRESSURE_ALLOWED, quantity(if shaft.is_above(0.05) { 10.0 } else { 8.0 }, &KGF_PER_MM2))
}

/// A key of known section, before its length is chosen.
pub(crate) struct LoadedKey {
    pub shaft: Expr,
    pub width: Expr,
    /// Of the flank that is pressed.
    pub depth: Expr,
    pub force: Expr,
    pub shear_allowed: Expr,
    pub pressure_allowed: Expr,
}

impl LoadedKey {
    /// Against shear, and against pressure.
    pub fn lengths_needed(&self) -> [Expr; 2] {
        [across_width(self.force, self.width, self.shear_allowed), self.force / (self.depth * self.pressure_allowed)]
    }

    /// Gives the number of keys and their length, and checks them.
    pub fn choose_length(&self, sheet: &mut Worksheet, [for_shear, for_pressure]: [Expr; 2]) -> (Expr, Expr) {
        let LoadedKey { shaft, width, depth, force, shear_allowed, pressure_allowed } = *self;
        let required = sheet.size(&REQUIRED, for_shear.max(for_pressure));
        let standard = |least: Expr| standard_length(shaft, least);
        let one_fits = standard(required).map(|length| !(mm(length * 1e3) / shaft).is_above(LONGEST_OVER_SHAFT));
        let count = sheet.next_size(&COUNT, one_fits.map(|fits| if fits { 1.0 } else { 2.0 }));
        let shared = |whole: Expr| count.then(|count| if count > 1.0 { whole / TWO_KEYS } else { whole });
        let length = sheet.next_size(&LENGTH, standard(shared(required)));
        sheet.check_fit(&LENGTH_CHECK, length.at_most(LONGEST_OVER_SHAFT * shaft));
        let shear = sheet.step(&SHEAR, across_width(shared(force), width, length));
        sheet.check(&SHEAR_CHECK, shear.at_most(shear_allowed));
        let pressure = sheet.step(&PRESSURE, shared(force) / (depth * length));
        sheet.check(&PRESSURE_CHECK, pressure.at_most(pressure_allowed));
        (count, length)
    }
}
