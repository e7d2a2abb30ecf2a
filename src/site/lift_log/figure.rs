//! A number in a cell, and the units that loggers give loads in.

use crate::calc::unit::{GRAVITY, KG, KN, N, POUND_KG, TONNE, Unit};
use crate::calc::{Kind, parse};

pub const HEAVIEST_KG: f64 = 500_000.0;

/// A multiple of one of the app's units: `×1000 kg`, or a pound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub times: f64,
    pub unit: &'static Unit,
}

impl Scale {
    pub fn of(unit: &'static Unit) -> Scale {
        Scale { times: 1.0, unit }
    }

    pub fn named(word: &str) -> Option<Scale> {
        let (times, unit) = match word.to_lowercase().as_str() {
            "lb" | "lbs" | "lbm" | "lbf" | "pound" | "pounds" => (POUND_KG, &KG),
            "kip" | "kips" | "klb" | "klbs" => (1000.0 * POUND_KG, &KG),
            "kuintal" | "kwintal" | "quintal" => (100.0, &KG),
            "kgf" | "kp" => (1.0, &KG),
            "tf" | "tonf" | "mt" | "te" => (1.0, &TONNE),
            // In any other case these are "and" in Indonesian, a millinewton and a milligram.
            _ if word == "daN" => (10.0, &N),
            _ if word == "MN" => (1000.0, &KN),
            _ if word == "Mg" => (1.0, &TONNE),
            _ => (1.0, parse::unit_of(word, Kind::Mass).or_else(|| parse::unit_of(word, Kind::Force))?),
        };
        Some(Scale { times, unit })
    }

    /// The ton that a word such as "short" makes of it.
    pub fn ton_called(word: &str) -> Option<Scale> {
        match word.to_lowercase().as_str() {
            "short" | "us" => Some(Scale { times: 2000.0 * POUND_KG, unit: &KG }),
            "long" | "uk" | "imperial" => Some(Scale { times: 2240.0 * POUND_KG, unit: &KG }),
            _ => None,
        }
    }

    pub fn kilograms(self) -> f64 {
        self.times * if self.unit.dimension == KG.dimension { self.unit.scale } else { self.unit.scale / GRAVITY }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub number: f64,
    /// The other reading of a number such as `1.500`.
    pub as_thousands: Option<f64>,
    /// The point or comma that `number` takes as its decimal mark.
    pub mark: Option<char>,
    pub scale: Option<Scale>,
}

impl Figure {
    pub fn parse(cell: &str) -> Option<Figure> {
        // An apostrophe makes a spreadsheet keep a number as text.
        let cell = cell.trim().trim_start_matches('\'');
        let digits = cell.trim_end_matches(|c: char| !c.is_numeric());
        let typed = parse::quantity(digits, Kind::Number).ok()?;
        let scale = match cell[digits.len()..].trim_matches(|c: char| c.is_whitespace() || c == '.' || c == ',') {
            "" => None,
            word => Some(Scale::named(word)?),
        };
        let mark = digits.chars().rfind(|c| matches!(c, '.' | ',')).filter(|mark| digits.matches(*mark).count() == 1);
        Some(Figure { number: typed.number, as_thousands: typed.thousands_reading, mark, scale })
    }
}
