//! The unit in a heading, with its multiplier: `Beban (x1000 kg)`, `Load [10³ kg]`, `Berat (ribu kg)`.

use super::figure::{Figure, Scale};
use crate::calc::unit::TONNE;
use crate::text::number::SUPERSCRIPT_DIGITS;

/// A longer cell is no heading, and the work of reading one grows with the square of its length.
const LONGEST_HEADING_BYTES: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HeadingUnit {
    /// At most a multiplier is given.
    Unnamed {
        times: f64,
    },
    Named(Scale),
    /// It can be read in more than one way, or is not a load's.
    Unclear,
}

impl HeadingUnit {
    pub fn of(heading: &str) -> HeadingUnit {
        if heading.len() > LONGEST_HEADING_BYTES {
            return HeadingUnit::Unclear;
        }
        let heading = powers_written_out(heading);
        let tokens = tokens(&heading);
        let mut units: Vec<(usize, Scale)> =
            (0..tokens.len()).filter_map(|at| Some((at, unit(&tokens, at)?))).collect();
        if units.iter().any(|(at, _)| is_bracketed(&tokens, *at)) {
            units.retain(|(at, _)| is_bracketed(&tokens, *at));
        }
        let times: Option<f64> = (0..tokens.len()).map(|at| multiplier(&tokens, at)).product();
        match (times, units.first()) {
            (Some(times), None) => HeadingUnit::Unnamed { times },
            (Some(times), Some((at, scale)))
                if units.iter().all(|(_, other)| other == scale) && !is_compound(&tokens[at + 1..]) =>
            {
                HeadingUnit::Named(Scale { times: times * scale.times, unit: scale.unit })
            }
            _ => HeadingUnit::Unclear,
        }
    }

    pub fn scale(self) -> Option<Scale> {
        match self {
            HeadingUnit::Named(scale) => Some(scale),
            _ => None,
        }
    }
}

/// `10³`, `10^3` and `1e3` as `1000`.
fn powers_written_out(heading: &str) -> String {
    let mut heading = heading.replace('⁻', "^-").replace("^-¹", "^-1").replace("^-²", "^-2").replace("^-³", "^-3");
    for (digit, raised) in SUPERSCRIPT_DIGITS.iter().enumerate() {
        heading = heading.replace(*raised, &format!("^{digit}"));
    }
    for power in -3..=6 {
        let number = libm::pow(10.0, f64::from(power)).to_string();
        for spelling in ["10^", "10**", "1e", "1E", "1e+", "1E+", "1E+0"] {
            heading = heading.replace(&format!("{spelling}{power}"), &number);
        }
    }
    heading
}

/// Words, numbers and signs. An `x` that is joined to a unit, as in `kgx10`, is a sign.
fn tokens(heading: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut rest = heading.trim_start();
    while let Some(first) = rest.chars().next() {
        let run = |belongs: fn(char) -> bool| &rest[..rest.find(|c| !belongs(c)).unwrap_or(rest.len())];
        let token = if first.is_alphabetic() {
            let word = run(char::is_alphabetic);
            word.strip_suffix(['x', 'X']).filter(|unit| Scale::named(unit).is_some()).unwrap_or(word)
        } else if first.is_ascii_digit() {
            run(|c| c.is_ascii_digit() || c.is_whitespace() || c == '.' || c == ',').trim_end_matches([' ', '.', ','])
        } else {
            &rest[..first.len_utf8()]
        };
        tokens.push(token);
        rest = rest[token.len()..].trim_start_matches(|c: char| c.is_whitespace() || c == '_');
    }
    tokens
}

fn unit(tokens: &[&str], at: usize) -> Option<Scale> {
    let scale = Scale::named(tokens.get(at).filter(|token| token.starts_with(char::is_alphabetic))?)?;
    let other_ton = tokens.iter().find_map(|word| Scale::ton_called(word)).filter(|_| *scale.unit == TONNE);
    Some(other_ton.unwrap_or(scale))
}

fn is_bracketed(tokens: &[&str], at: usize) -> bool {
    let last_bracket = tokens[..at].iter().rfind(|token| matches!(**token, "(" | "[" | ")" | "]"));
    last_bracket.is_some_and(|bracket| matches!(*bracket, "(" | "["))
}

/// Whether what follows a unit makes it a moment, a pressure or a rate.
fn is_compound(after: &[&str]) -> bool {
    let other = after.iter().find(|token| !matches!(**token, "/" | "·" | "." | "-" | "*" | "per"));
    other.is_some_and(|word| ["m", "cm", "mm", "ft", "h", "hr", "hour", "jam", "day", "hari"].contains(word))
}

/// What the token multiplies the column by. That is 1 for most, and `None` where we cannot tell.
fn multiplier(tokens: &[&str], at: usize) -> Option<f64> {
    let number = match tokens[at].to_lowercase().as_str() {
        "000" | "thousand" | "thousands" | "ribu" | "ribuan" => return Some(1000.0),
        // A prefix that has come apart from its unit, as in "k N".
        "k" if unit(tokens, at + 1).is_some() => return Some(1000.0),
        "m" | "da" if tokens.get(at + 1) == Some(&"N") => return None,
        "hundred" | "hundreds" | "ratus" | "ratusan" => return Some(100.0),
        "tens" | "puluh" | "puluhan" => return Some(10.0),
        "tenth" | "tenths" | "persepuluh" | "sepersepuluh" => return Some(0.1),
        token => match Figure::parse(token) {
            Some(figure) => figure.as_thousands.unwrap_or(figure.number),
            None => return Some(1.0),
        },
    };
    let before = at.checked_sub(1).map_or("", |before| tokens[before]);
    let after = tokens.get(at + 1).copied().unwrap_or_default();
    if [before, after].iter().any(|sign| matches!(*sign, "x" | "X" | "×" | "*" | "kali")) {
        return (number > 0.0).then_some(number);
    }
    let is_power_of_ten = number > 0.0 && (libm::log10(number) - libm::log10(number).round()).abs() < 1e-9;
    let opens_unit = matches!(before, "(" | "[" | "/" | "," | "in" | "dalam" | "per");
    let is_fraction = before == "/" && at >= 2 && Figure::parse(tokens[at - 2]).is_some();
    match unit(tokens, at + 1) {
        // The number of a hoist or a channel, as in "load_2_kg".
        Some(_) if !opens_unit && number < 10.0 && number.fract() == 0.0 => Some(1.0),
        // "Load (10 t)" is more likely the crane's rating.
        Some(scale) if number > 1.0 && *scale.unit == TONNE => None,
        Some(_) if is_power_of_ten && opens_unit && !is_fraction => Some(number),
        Some(_) => None,
        // "kg/10" may be tenths of a kilogram, or kilograms divided by ten.
        None if is_power_of_ten && number != 1.0 && (is_bracketed(tokens, at) || matches!(before, "/" | "÷" | ":")) => {
            None
        }
        None => Some(1.0),
    }
}
