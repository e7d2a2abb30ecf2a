//! Where the formulas and tables come from.

use crate::calc::Source;
use crate::text::{Text, tr};

pub static RUDENKO: Source =
    Source { short: Text::same("Rudenko"), full: tr!("N. Rudenko, Materials Handling Equipment.") };
pub static SULARSO: Source = Source {
    short: Text::same("Sularso"),
    full: Text::same("Sularso, K. Suga, Dasar Perencanaan dan Pemilihan Elemen Mesin; JIS B 0901, JIS B 1301."),
};
pub static ROPE_STANDARD: Source = Source {
    short: Text::same("EN 12385-4"),
    full: tr!("EN 12385-4, EN 12385-5 and ISO 2408, factors of stranded ropes, as in Feyrer's Wire Ropes and makers' \
               sheets."),
};
pub(crate) static ROPE_GUIDES: Source = Source {
    short: tr!("Makers' guides"),
    full: tr!("Makers' guides to the grooves and diameters that a rope runs on."),
};
pub static FEYRER: Source = Source { short: Text::same("Feyrer"), full: tr!("K. Feyrer, Wire Ropes, 2nd edition.") };
pub static EN81: Source =
    Source { short: Text::same("EN 81"), full: tr!("EN 81-20 and EN 81-50, safety rules for lifts.") };
pub(crate) static RAIL_MAKER: Source =
    Source { short: Text::same("ISO 7465"), full: tr!("ISO 7465 guide rails, from a maker's catalogue.") };
pub(crate) static ISO8100: Source = Source {
    short: Text::same("ISO 8100-32"),
    full: tr!("ISO 8100-32, planning of passenger lifts, as one program quotes it."),
};
pub static ISO_CRANES: Source = Source {
    short: Text::same("ISO 4308-1"),
    full: tr!("ISO 4301-1, ISO 4308-1 and FEM 1.001. ISO 4308-1 has since been replaced by ISO 16625."),
};
pub static ISO4309: Source =
    Source { short: Text::same("ISO 4309"), full: tr!("ISO 4309:2010, as quoted in rope makers' guides.") };
pub(crate) static ISO4344: Source = Source {
    short: Text::same("ISO 4344"),
    full: tr!("ISO 4344, steel wire ropes for lifts, as a rope maker quotes it."),
};
pub static PERMENAKER_LIFTS: Source = Source {
    short: Text::same("Permenaker 6/2017"),
    full: tr!("Permenaker 6/2017 on lifts and escalators, as quoted in an inspection checklist."),
};
pub static PERMENAKER_CRANES: Source = Source {
    short: Text::same("Permenaker 8/2020"),
    full: tr!("Permenaker 8/2020 on lifting and conveying equipment, articles 31 to 33."),
};
pub static EN280: Source = Source {
    short: Text::same("EN 280"),
    full: tr!("EN 280 and the Machinery Directive. These limits have not been checked against any copy."),
};
pub static NSK: Source = Source { short: Text::same("NSK"), full: tr!("NSK rolling bearing catalogue E1102.") };
pub static CHAIN_MAKERS: Source = Source {
    short: Text::same("ANSI"),
    full: tr!("ANSI roller chain sizes and ratings; Renold and Donghua catalogues."),
};
pub static MOTOR_MAKER: Source =
    Source { short: tr!("IEC catalogue"), full: tr!("One maker's catalogue of IEC motors, 50 Hz.") };
pub static DIN15431: Source = Source { short: Text::same("DIN 15431"), full: tr!("DIN 15431, brake wheels.") };
pub(crate) static HOOK_SERIES: Source = Source {
    short: Text::same("PSG"),
    full: tr!("The hook series of the PSG Design Data book, as one published copy quotes it."),
};
pub(crate) static DIN15400: Source = Source {
    short: Text::same("DIN 15400"),
    full: tr!("DIN 15400 and DIN 15401, lifting hooks. The capacities are as one published copy quotes them."),
};
pub(crate) static ISO_THREADS: Source =
    Source { short: Text::same("ISO"), full: tr!("ISO metric and trapezoidal threads.") };
pub(crate) static THRUST_MAKERS: Source = Source {
    short: tr!("Bearing catalogues"),
    full: tr!("Two catalogues of thrust ball bearings, which differ by up to 29\u{a0}%. The lower rating is taken."),
};
pub(crate) static RIGGING: Source = Source {
    short: tr!("Rigging practice"),
    full: tr!("FEM 1.001 for what a rope's fastening must hold, and makers' and riggers' manuals, as published \
         copies quote them."),
};
pub(crate) static LIFT_MACHINE_MAKER: Source = Source {
    short: Text::same("TK Elevator"),
    full: tr!("One maker's data for a geared lift machine, TK Elevator's TW45C, as one published copy gives them."),
};
pub static MECHANICS: Source = Source { short: tr!("Mechanics"), full: tr!("Elementary mechanics and geometry.") };
pub static OWN: Source = Source {
    short: tr!("Katrol", context = "as the source of a value"),
    full: tr!("Katrol's own starting value or estimate. It is not taken from a book or a standard."),
};
