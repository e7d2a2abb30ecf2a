//! Units, with the ways that people spell them.

use super::dimension::Dimension;
use crate::text::{Text, tr};
use std::f64::consts::PI;

pub const GRAVITY: f64 = 9.80665;
/// The international pound, inch and foot, which are exact by definition.
pub(crate) const POUND_KG: f64 = 0.453_592_37;
const INCH_M: f64 = 0.0254;
const FOOT_M: f64 = 0.3048;
const POUND_N: f64 = POUND_KG * GRAVITY;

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
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁴' => Some('4'),
        'º' => Some('°'),
        '^' | '.' | '·' | '⋅' | '*' | '-' | '−' | '–' | '⁻' => None,
        c if c.is_whitespace() => None,
        c => Some(c.to_ascii_lowercase()),
    };
    let folded: String = spelling.chars().filter_map(fold_one).collect();
    if folded.starts_with("per") { folded } else { folded.replace("per", "/") }
}

pub static ONE: Unit = Unit { symbol: Text::same(""), scale: 1.0, dimension: Dimension::NONE, spellings: "x × kali" };
pub static PERCENT: Unit =
    Unit { symbol: Text::same("%"), scale: 0.01, dimension: Dimension::NONE, spellings: "% persen percent" };
pub static MONTH: Unit =
    Unit { symbol: tr!("months"), scale: 1.0, dimension: Dimension::NONE, spellings: "months month mo bulan bln" };
pub static YEAR: Unit =
    Unit { symbol: tr!("years"), scale: 12.0, dimension: Dimension::NONE, spellings: "years year yr y tahun thn th" };
pub static DEGREE: Unit = Unit {
    symbol: Text::same("°"),
    scale: PI / 180.0,
    dimension: Dimension::NONE,
    spellings: "° deg degree degrees derajat der",
};
pub static RADIAN: Unit =
    Unit { symbol: Text::same("rad"), scale: 1.0, dimension: Dimension::NONE, spellings: "rad radian radians" };

const LENGTH: Dimension = Dimension::new(1, 0, 0);
pub static MM: Unit = Unit {
    symbol: Text::same("mm"),
    scale: 1e-3,
    dimension: LENGTH,
    spellings: "mm milimeter millimeter millimetre millimeters millimetres",
};
pub static CM: Unit =
    Unit { symbol: Text::same("cm"), scale: 1e-2, dimension: LENGTH, spellings: "cm sentimeter centimeter centimetre" };
pub static M: Unit =
    Unit { symbol: Text::same("m"), scale: 1.0, dimension: LENGTH, spellings: "m meter metre meters metres mtr" };
pub static INCH: Unit =
    Unit { symbol: tr!("in"), scale: INCH_M, dimension: LENGTH, spellings: "in inch inches inci \"" };

const AREA: Dimension = Dimension::new(2, 0, 0);
pub static MM2: Unit = Unit { symbol: Text::same("mm²"), scale: 1e-6, dimension: AREA, spellings: "mm2" };
pub static CM2: Unit = Unit { symbol: Text::same("cm²"), scale: 1e-4, dimension: AREA, spellings: "cm2" };
pub static M2: Unit = Unit { symbol: Text::same("m²"), scale: 1.0, dimension: AREA, spellings: "m2" };

const VOLUME: Dimension = Dimension::new(3, 0, 0);
pub static MM3: Unit = Unit { symbol: Text::same("mm³"), scale: 1e-9, dimension: VOLUME, spellings: "mm3" };
pub static CM3: Unit = Unit { symbol: Text::same("cm³"), scale: 1e-6, dimension: VOLUME, spellings: "cm3" };
pub static M3: Unit = Unit { symbol: Text::same("m³"), scale: 1.0, dimension: VOLUME, spellings: "m3" };

const SECOND_MOMENT: Dimension = Dimension::new(4, 0, 0);
pub static MM4: Unit = Unit { symbol: Text::same("mm⁴"), scale: 1e-12, dimension: SECOND_MOMENT, spellings: "mm4" };
pub static CM4: Unit = Unit { symbol: Text::same("cm⁴"), scale: 1e-8, dimension: SECOND_MOMENT, spellings: "cm4" };

const MASS: Dimension = Dimension::new(0, 1, 0);
pub static KG: Unit =
    Unit { symbol: Text::same("kg"), scale: 1.0, dimension: MASS, spellings: "kg kgs kilo kilogram kilograms kgf kp" };
pub static TONNE: Unit =
    Unit { symbol: tr!("t"), scale: 1e3, dimension: MASS, spellings: "t ton tons tonne tonnes tf tonf" };
/// Plates and catalogues also give a load by its weight.
pub(crate) static KN_OF_WEIGHT: Unit =
    Unit { symbol: Text::same("kN"), scale: 1e3 / GRAVITY, dimension: MASS, spellings: "kn kilonewton" };
pub(crate) static DAN_OF_WEIGHT: Unit =
    Unit { symbol: Text::same("daN"), scale: 10.0 / GRAVITY, dimension: MASS, spellings: "dan" };
pub(crate) static N_OF_WEIGHT: Unit =
    Unit { symbol: Text::same("N"), scale: 1.0 / GRAVITY, dimension: MASS, spellings: "n newton" };

const MASS_PER_LENGTH: Dimension = Dimension::new(-1, 1, 0);
pub static KG_PER_M: Unit =
    Unit { symbol: Text::same("kg/m"), scale: 1.0, dimension: MASS_PER_LENGTH, spellings: "kg/m kg/meter" };
pub static KG_PER_100M: Unit =
    Unit { symbol: Text::same("kg/100 m"), scale: 0.01, dimension: MASS_PER_LENGTH, spellings: "kg/100m" };

const DENSITY: Dimension = Dimension::new(-3, 1, 0);
pub static KG_PER_M3: Unit = Unit { symbol: Text::same("kg/m³"), scale: 1.0, dimension: DENSITY, spellings: "kg/m3" };

const INERTIA: Dimension = Dimension::new(2, 1, 0);
pub static KG_M2: Unit = Unit { symbol: Text::same("kg·m²"), scale: 1.0, dimension: INERTIA, spellings: "kgm2" };

const TIME: Dimension = Dimension::new(0, 0, 1);
pub static SECOND: Unit =
    Unit { symbol: tr!("s"), scale: 1.0, dimension: TIME, spellings: "s sec second seconds det detik dtk dt" };
pub static MINUTE: Unit =
    Unit { symbol: tr!("min"), scale: 60.0, dimension: TIME, spellings: "min minute minutes menit mnt" };
pub static HOUR: Unit = Unit { symbol: tr!("h"), scale: 3600.0, dimension: TIME, spellings: "h hr hrs hour hours jam" };

const ROTATION: Dimension = Dimension::new(0, 0, -1);
pub static RPM: Unit = Unit {
    symbol: Text::same("rpm"),
    scale: 1.0 / 60.0,
    dimension: ROTATION,
    spellings: "rpm r/min 1/min /min min1 u/min rev/min 1/menit /menit menit1 put/menit put/min putaran/menit",
};
pub static RAD_PER_S: Unit =
    Unit { symbol: Text::same("rad/s"), scale: 0.5 / PI, dimension: ROTATION, spellings: "rad/s rad/det rad/detik" };

const SPEED: Dimension = Dimension::new(1, 0, -1);
pub static M_PER_S: Unit = Unit {
    symbol: Text::same("m/s"),
    scale: 1.0,
    dimension: SPEED,
    spellings: "m/s m/sec mps m/det m/detik m/dtk m/dt meter/detik",
};
pub static M_PER_MIN: Unit = Unit {
    symbol: tr!("m/min"),
    scale: 1.0 / 60.0,
    dimension: SPEED,
    spellings: "m/min mpm m/minute m/menit m/mnt m/men meter/menit",
};

const ACCELERATION: Dimension = Dimension::new(1, 0, -2);
pub static M_PER_S2: Unit = Unit {
    symbol: Text::same("m/s²"),
    scale: 1.0,
    dimension: ACCELERATION,
    spellings: "m/s2 m/sec2 m/det2 m/detik2 m/dtk2 m/dt2",
};

/// Jerk. No field takes it.
pub(crate) static M_PER_S3: Unit =
    Unit { symbol: Text::same("m/s³"), scale: 1.0, dimension: Dimension::new(1, 0, -3), spellings: "" };

const FORCE: Dimension = Dimension::new(1, 1, -2);
pub static N: Unit = Unit { symbol: Text::same("N"), scale: 1.0, dimension: FORCE, spellings: "n newton" };
pub static KN: Unit = Unit { symbol: Text::same("kN"), scale: 1e3, dimension: FORCE, spellings: "kn kilonewton" };
pub(crate) static DAN: Unit = Unit { symbol: Text::same("daN"), scale: 10.0, dimension: FORCE, spellings: "dan" };
pub static KGF: Unit = Unit { symbol: Text::same("kgf"), scale: GRAVITY, dimension: FORCE, spellings: "kgf kg kp" };
pub static TONNE_FORCE: Unit = Unit {
    symbol: Text::same("tf"),
    scale: 1e3 * GRAVITY,
    dimension: FORCE,
    spellings: "tf t ton tonf tons tonne tonnes",
};

const FORCE_PER_WIDTH: Dimension = Dimension::new(0, 1, -2);
pub static N_PER_MM: Unit =
    Unit { symbol: Text::same("N/mm"), scale: 1e3, dimension: FORCE_PER_WIDTH, spellings: "n/mm" };
pub static KGF_PER_MM: Unit =
    Unit { symbol: Text::same("kgf/mm"), scale: 1e3 * GRAVITY, dimension: FORCE_PER_WIDTH, spellings: "kgf/mm kg/mm" };

const STRESS: Dimension = Dimension::new(-1, 1, -2);
pub static PA: Unit = Unit { symbol: Text::same("Pa"), scale: 1.0, dimension: STRESS, spellings: "pa n/m2" };
pub static MPA: Unit = Unit { symbol: Text::same("MPa"), scale: 1e6, dimension: STRESS, spellings: "mpa n/mm2" };
pub static GPA: Unit = Unit { symbol: Text::same("GPa"), scale: 1e9, dimension: STRESS, spellings: "gpa kn/mm2" };
pub(crate) static DAN_PER_MM2: Unit =
    Unit { symbol: Text::same("daN/mm²"), scale: 1e7, dimension: STRESS, spellings: "dan/mm2" };
pub static KGF_PER_MM2: Unit =
    Unit { symbol: Text::same("kgf/mm²"), scale: 1e6 * GRAVITY, dimension: STRESS, spellings: "kgf/mm2 kg/mm2" };
pub static KGF_PER_CM2: Unit =
    Unit { symbol: Text::same("kgf/cm²"), scale: 1e4 * GRAVITY, dimension: STRESS, spellings: "kgf/cm2 kg/cm2" };

const TORQUE: Dimension = Dimension::new(2, 1, -2);
pub static N_M: Unit = Unit { symbol: Text::same("N·m"), scale: 1.0, dimension: TORQUE, spellings: "nm" };
pub static N_MM: Unit = Unit { symbol: Text::same("N·mm"), scale: 1e-3, dimension: TORQUE, spellings: "nmm" };
pub static KN_M: Unit = Unit { symbol: Text::same("kN·m"), scale: 1e3, dimension: TORQUE, spellings: "knm" };
pub(crate) static DAN_M: Unit =
    Unit { symbol: Text::same("daN·m"), scale: 10.0, dimension: TORQUE, spellings: "danm" };
pub static KGF_M: Unit =
    Unit { symbol: Text::same("kgf·m"), scale: GRAVITY, dimension: TORQUE, spellings: "kgfm kgm" };
pub static KGF_CM: Unit =
    Unit { symbol: Text::same("kgf·cm"), scale: 1e-2 * GRAVITY, dimension: TORQUE, spellings: "kgfcm kgcm" };
pub static KGF_MM: Unit =
    Unit { symbol: Text::same("kgf·mm"), scale: 1e-3 * GRAVITY, dimension: TORQUE, spellings: "kgfmm kgmm" };

const POWER: Dimension = Dimension::new(2, 1, -3);
pub static W: Unit = Unit { symbol: Text::same("W"), scale: 1.0, dimension: POWER, spellings: "w watt" };
pub static KW: Unit = Unit { symbol: Text::same("kW"), scale: 1e3, dimension: POWER, spellings: "kw kilowatt" };
pub static PS: Unit =
    Unit { symbol: Text::same("PS"), scale: 75.0 * GRAVITY, dimension: POWER, spellings: "ps hp pk dk tk" };
/// The inch-pound horsepower of the ANSI chain ratings. It cannot be typed: "hp" means PS.
pub static IMPERIAL_HP: Unit = Unit { symbol: Text::same("hp"), scale: 745.699_872, dimension: POWER, spellings: "" };

const FRICTION_LOAD: Dimension = Dimension::new(0, 1, -3);
pub static MPA_M_PER_S: Unit =
    Unit { symbol: Text::same("MPa·m/s"), scale: 1e6, dimension: FRICTION_LOAD, spellings: "mpam/s" };
pub static KGF_PER_CM2_M_PER_S: Unit = Unit {
    symbol: Text::same("kgf/cm²·m/s"),
    scale: 1e4 * GRAVITY,
    dimension: FRICTION_LOAD,
    spellings: "kgf/cm2m/s kg/cm2m/s",
};

const fn imperial(symbol: &'static str, scale: f64, dimension: Dimension, spellings: &'static str) -> Unit {
    Unit { symbol: Text::same(symbol), scale, dimension, spellings }
}

/// Plates and catalogues from America have these. They are read and given back, but no menu offers them.
pub(super) static IMPERIAL: [Unit; 11] = [
    imperial("ft", FOOT_M, LENGTH, "ft foot feet kaki"),
    imperial("lb", POUND_KG, MASS, "lb lbs lbm lbf pound pounds"),
    imperial("lb/ft", POUND_KG / FOOT_M, MASS_PER_LENGTH, "lb/ft lbs/ft"),
    imperial("ft/min", FOOT_M / 60.0, SPEED, "ft/min fpm feet/min feet/minute ft/menit kaki/menit"),
    imperial("ft/s", FOOT_M, SPEED, "ft/s ft/sec fps"),
    imperial("lbf", POUND_N, FORCE, "lbf lb lbs pound pounds"),
    imperial("kip", 1e3 * POUND_N, FORCE, "kip kips"),
    imperial("psi", POUND_N / (INCH_M * INCH_M), STRESS, "psi lbf/in2 lb/in2"),
    imperial("ksi", 1e3 * POUND_N / (INCH_M * INCH_M), STRESS, "ksi kpsi"),
    imperial("lbf·ft", POUND_N * FOOT_M, TORQUE, "lbfft lbft ftlbf ftlb ftlbs"),
    imperial("lbf·in", POUND_N * INCH_M, TORQUE, "lbfin lbin inlbf inlb inlbs"),
];
