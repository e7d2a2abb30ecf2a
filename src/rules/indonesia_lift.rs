//! The Indonesian rules for a lift's ropes.

use super::en81;
use crate::parts::prelude::*;
use crate::parts::rope_drive::RopeDrive;

pub static SET: RuleSet = RuleSet { id: "indonesia", name: Text::same("Permenaker 6/2017"), source: &PERMENAKER_LIFTS };

/// From this speed in m/min, this factor.
const FACTORS: [(f64, f64); 4] = [(60.0, 9.5), (105.0, 10.5), (210.0, 11.5), (300.0, 12.0)];

inputs! { INPUTS from PERMENAKER_LIFTS;
    SWITCH = ("rules.indonesia", "", Number, "Apply the Indonesian rules", "Terapkan peraturan Indonesia").switch().default("true").main().brief();
}

terms! { from PERMENAKER_LIFTS;
    FACTOR = ("indonesia.rope_factor", "n_t", Number, "Rope factor, at the rated load", "Faktor keamanan tali, pada kapasitas angkut");
    SLOW_FACTOR = ("indonesia.rope_factor_required", "n_min", Number, "Least factor at this speed", "Faktor minimum pada kecepatan ini");
    FAST_FACTOR = ("indonesia.rope_factor_required", "n_min", Number, "Least factor at this speed", "Faktor minimum pada kecepatan ini").unverified();
}

rules! { of SET;
    FACTOR_CHECK = ("indonesia.rope_factor", "Rope safety factor", "Faktor keamanan tali"),
        ("Use more or thicker ropes.", "Tambah jumlah tali atau perbesar tali."), ["rope.count", "rope.diameter"];
    SIZE_CHECK = ("indonesia.rope_diameter", "Rope diameter", "Diameter tali"),
        ("Use a thicker rope.", "Perbesar tali."), ["rope.diameter"];
    COUNT_CHECK = ("indonesia.rope_count", "Number of ropes", "Jumlah tali"),
        ("Use more ropes.", "Tambah jumlah tali."), ["rope.count"];
    RATIO_CHECK = ("indonesia.diameter_ratio", "Drum and sheaves over rope diameter", "Diameter tromol dan puli terhadap tali"),
        ("Use a larger drum and sheaves.", "Perbesar tromol dan puli."), ["traction.diameter", "drum.diameter", "sheave.diameter"];
}

pub static SECTION: Section =
    Section { id: "indonesia", title: t!("Indonesian rules", "Peraturan Indonesia"), inputs: &[INPUTS] };

pub fn in_force(sheet: &mut Worksheet) -> bool {
    sheet.in_force(&SET, &SWITCH)
}

pub fn check_ropes(sheet: &mut Worksheet, drive: &RopeDrive, has_counterweight: bool, speed: Expr) {
    sheet.section(&SECTION);
    let rope = drive.rope;
    let factor = sheet.step(&FACTOR, en81::rope_factor(drive, en81::rope_mass(drive)));
    let by_speed = FACTORS.iter().rev().find(|(from, _)| speed.is_above(from * M_PER_MIN.scale - 1e-9));
    let required = match by_speed {
        Some((_, factor)) => sheet.step(&FAST_FACTOR, number(*factor)),
        None => sheet.step(&SLOW_FACTOR, speed.then(|_| number(8.0))),
    };
    sheet.check(&FACTOR_CHECK, factor.at_least(required));
    sheet.check(&SIZE_CHECK, rope.diameter.at_least(mm(6.0)));
    sheet.check(&COUNT_CHECK, rope.count.at_least(if has_counterweight { 3.0 } else { 2.0 }));
    sheet.check(&RATIO_CHECK, (drive.smallest_pitch() / rope.diameter).at_least(en81::LEAST_RATIO));
}
