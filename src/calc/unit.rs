//! Units, with the ways that people spell them.

use super::dimension::Dimension;
use crate::text::{Text, t};
use std::f64::consts::PI;

pub const GRAVITY: f64 = 9.80665;

#[derive(Debug, PartialEq)]
pub struct Unit {
    pub symbol: Text,
    /// One of this unit in metres, kilograms, seconds, radians and turns.
    pub scale: f64,
    pub dimension: Dimension,
    /// Set apart by spaces, each as `fold` leaves it.
    spellings: &'static str,
}

impl Unit {
    pub fn is_spelled(&self, folded: &str) -> bool {
        self.spellings.split(' ').any(|spelling| spelling == folded)
    }
}

/// Drops the differences that do not matter: case, spaces, multiplication signs and how powers are written.
pub fn fold(spelling: &str) -> String {
    let fold_one = |c: char| match c {
        '²' => Some('2'),
        '³' => Some('3'),
        '⁴' => Some('4'),
        'º' => Some('°'),
        '^' | '.' | '·' | '⋅' | '*' | '-' => None,
        c if c.is_whitespace() => None,
        c => Some(c.to_ascii_lowercase()),
    };
    let folded: String = spelling.chars().filter_map(fold_one).collect();
    if folded.starts_with("per") { folded } else { folded.replace("per", "/") }
}

macro_rules! units {
    ($([$length:expr, $mass:expr, $time:expr] $($name:ident = $scale:expr, $en:literal $(/ $id:literal)?, $spellings:literal;)+)+) => {
        $($(pub static $name: Unit = Unit {
            symbol: t!($en, units!(@indonesian $en $($id)?)),
            scale: $scale,
            dimension: Dimension::new($length, $mass, $time),
            spellings: $spellings,
        };)+)+
    };
    (@indonesian $en:literal) => { $en };
    (@indonesian $en:literal $id:literal) => { $id };
}

units! {
    [0, 0, 0]
    ONE = 1.0, "", "x × kali";
    PERCENT = 0.01, "%", "% persen percent";
    MONTH = 1.0, "months" / "bulan", "months month mo bulan bln";
    YEAR = 12.0, "years" / "tahun", "years year yr y tahun thn th";
    DEGREE = PI / 180.0, "°", "° deg degree degrees derajat der";
    RADIAN = 1.0, "rad", "rad radian radians";
    [1, 0, 0]
    MM = 1e-3, "mm", "mm milimeter millimeter millimetre millimeters millimetres";
    CM = 1e-2, "cm", "cm sentimeter centimeter centimetre";
    M = 1.0, "m", "m meter metre meters metres mtr";
    INCH = 0.0254, "in" / "inci", "in inch inches inci \"";
    [2, 0, 0]
    MM2 = 1e-6, "mm²", "mm2";
    CM2 = 1e-4, "cm²", "cm2";
    M2 = 1.0, "m²", "m2";
    [3, 0, 0]
    MM3 = 1e-9, "mm³", "mm3";
    CM3 = 1e-6, "cm³", "cm3";
    M3 = 1.0, "m³", "m3";
    [4, 0, 0]
    MM4 = 1e-12, "mm⁴", "mm4";
    CM4 = 1e-8, "cm⁴", "cm4";
    [0, 1, 0]
    KG = 1.0, "kg", "kg kgs kilo kilogram kilograms";
    TONNE = 1e3, "t" / "ton", "t ton tons tonne tonnes";
    [-1, 1, 0]
    KG_PER_M = 1.0, "kg/m", "kg/m kg/meter";
    KG_PER_100M = 0.01, "kg/100 m", "kg/100m";
    [-3, 1, 0]
    KG_PER_M3 = 1.0, "kg/m³", "kg/m3";
    [2, 1, 0]
    KG_M2 = 1.0, "kg·m²", "kgm2";
    [0, 0, 1]
    SECOND = 1.0, "s" / "detik", "s sec second seconds det detik dtk dt";
    MINUTE = 60.0, "min" / "menit", "min minute minutes menit mnt";
    HOUR = 3600.0, "h" / "jam", "h hr hrs hour hours jam";
    [0, 0, -1]
    RPM = 1.0 / 60.0, "rpm", "rpm r/min 1/min /min rev/min put/menit put/min putaran/menit";
    RAD_PER_S = 0.5 / PI, "rad/s", "rad/s rad/det rad/detik";
    [1, 0, -1]
    M_PER_S = 1.0, "m/s", "m/s m/sec mps m/det m/detik m/dtk m/dt meter/detik";
    M_PER_MIN = 1.0 / 60.0, "m/min" / "m/menit", "m/min mpm m/minute m/menit m/mnt m/men meter/menit";
    [1, 0, -2]
    M_PER_S2 = 1.0, "m/s²", "m/s2 m/sec2 m/det2 m/detik2 m/dtk2 m/dt2";
    [1, 1, -2]
    N = 1.0, "N", "n newton";
    KN = 1e3, "kN", "kn kilonewton";
    KGF = GRAVITY, "kgf", "kgf kg kp";
    TONNE_FORCE = 1e3 * GRAVITY, "tf", "tf t ton tonf tons tonne tonnes";
    [0, 1, -2]
    N_PER_MM = 1e3, "N/mm", "n/mm";
    KGF_PER_MM = 1e3 * GRAVITY, "kgf/mm", "kgf/mm kg/mm";
    [-1, 1, -2]
    PA = 1.0, "Pa", "pa n/m2";
    MPA = 1e6, "MPa", "mpa n/mm2";
    GPA = 1e9, "GPa", "gpa kn/mm2";
    KGF_PER_MM2 = 1e6 * GRAVITY, "kgf/mm²", "kgf/mm2 kg/mm2";
    KGF_PER_CM2 = 1e4 * GRAVITY, "kgf/cm²", "kgf/cm2 kg/cm2";
    [2, 1, -2]
    N_M = 1.0, "N·m", "nm";
    N_MM = 1e-3, "N·mm", "nmm";
    KN_M = 1e3, "kN·m", "knm";
    KGF_M = GRAVITY, "kgf·m", "kgfm kgm";
    KGF_CM = 1e-2 * GRAVITY, "kgf·cm", "kgfcm kgcm";
    KGF_MM = 1e-3 * GRAVITY, "kgf·mm", "kgfmm kgmm";
    [2, 1, -3]
    W = 1.0, "W", "w watt";
    KW = 1e3, "kW", "kw kilowatt";
    PS = 75.0 * GRAVITY, "PS", "ps hp pk dk tk";
    // The inch-pound horsepower of the ANSI chain ratings. It cannot be typed: "hp" means PS.
    IMPERIAL_HP = 745.699_872, "hp", "";
    [0, 1, -3]
    MPA_M_PER_S = 1e6, "MPa·m/s", "mpam/s";
    KGF_PER_CM2_M_PER_S = 1e4 * GRAVITY, "kgf/cm²·m/s", "kgf/cm2m/s kg/cm2m/s";
}
