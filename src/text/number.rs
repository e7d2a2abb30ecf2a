//! Numbers as they are printed. Thousands are set apart by a space, which neither language can misread.
//!
//! The printer is our own because `format!` rounds a half to the even digit (2.5 to 2), where people and their
//! calculators round it up. Digits are worked out in whole numbers, which is exact to the 15 that are ever needed.

use super::Language;

pub const GROUP_SEPARATOR: char = '\u{202f}';
pub const MINUS: char = '−';
pub const MOST_DIGITS: usize = 15;
pub(crate) const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// `value` times a power of ten. Powers up to 10²² are exact.
fn shifted(value: f64, exponent: i32) -> f64 {
    let step = exponent.clamp(-22, 22);
    let power = (0..step.abs()).fold(1.0, |power, _| power * 10.0);
    let value = if step < 0 { value / power } else { value * power };
    if step == exponent { value } else { shifted(value, exponent - step) }
}

/// Reads a finite number as a program writes it, such as `-1.5e3`, and so with no plus sign in front.
pub fn read(text: &str) -> Option<f64> {
    let has_sane_exponent = text.split_once(['e', 'E']).is_none_or(|(_, exponent)| exponent.parse::<i32>().is_ok());
    text.parse().ok().filter(|value: &f64| value.is_finite() && has_sane_exponent && !text.starts_with('+'))
}

/// The text with its raised digits and minus signs as plain ones.
pub(crate) fn lowered(text: &str) -> String {
    let lower = |c: char| match SUPERSCRIPT_DIGITS.iter().position(|digit| *digit == c) {
        Some(digit) => char::from(b'0' + digit as u8),
        None if c == '⁻' => '-',
        None => c,
    };
    text.chars().map(lower).collect()
}

/// A number's size as `digits` × 10^`exponent`.
struct Decimal {
    digits: u64,
    exponent: i32,
    /// Too large or small to write out.
    is_extreme: bool,
}

impl Decimal {
    /// Whole digits are never rounded away.
    fn of(value: f64, significant: usize) -> Decimal {
        let magnitude = if value.is_normal() { libm::floor(libm::log10(value.abs())) as i32 } else { 0 };
        let (is_extreme, last) = (!(-5..10).contains(&magnitude), magnitude + 1 - significant.min(MOST_DIGITS) as i32);
        let mut exponent = if is_extreme { last } else { last.min(0) };
        let mut digits = libm::round(shifted(value.abs(), -exponent)) as u64;
        while digits.is_multiple_of(10) && (exponent < 0 || is_extreme) && digits > 0 {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        Decimal { digits, exponent: if digits == 0 { 0 } else { exponent }, is_extreme }
    }

    /// The digits before and after the mark, and the power of ten that goes with them.
    fn parts(&self) -> (String, String, Option<i32>) {
        let mut whole = self.digits.to_string();
        let decimals = if self.is_extreme { whole.len() - 1 } else { -self.exponent as usize };
        while whole.len() <= decimals {
            whole.insert(0, '0');
        }
        let fraction = whole.split_off(whole.len() - decimals);
        (whole, fraction, self.is_extreme.then_some(self.exponent + decimals as i32))
    }
}

/// The number that a reader sees when `value` is printed.
pub fn rounded(value: f64, significant: usize) -> f64 {
    let decimal = Decimal::of(value, significant);
    if value.is_finite() { shifted(decimal.digits as f64, decimal.exponent).copysign(value) } else { value }
}

pub fn format(value: f64, significant: usize, language: Language) -> String {
    if !value.is_finite() {
        return "∞".into();
    }
    let (whole, fraction, power) = Decimal::of(value, significant).parts();
    let mut text = String::with_capacity(24);
    if value < 0.0 {
        text.push(MINUS);
    }
    for (position, digit) in whole.char_indices() {
        if whole.len() > 4 && position > 0 && (whole.len() - position) % 3 == 0 {
            text.push(GROUP_SEPARATOR);
        }
        text.push(digit);
    }
    if !fraction.is_empty() {
        text.push(decimal_mark(language));
        text.push_str(&fraction);
    }
    if let Some(power) = power {
        text.push_str("×10");
        text.extend(
            power.to_string().chars().map(|c| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPT_DIGITS[digit as usize])),
        );
    }
    text
}

/// Not grouped, as a spreadsheet reads it.
pub fn plain(value: f64, significant: usize, language: Language) -> String {
    let (whole, fraction, power) = Decimal::of(value, significant).parts();
    let mark = if fraction.is_empty() { String::new() } else { decimal_mark(language).into() };
    let power = power.map_or(String::new(), |power| format!("e{power}"));
    format!("{}{whole}{mark}{fraction}{power}", if value < 0.0 { "-" } else { "" })
}

/// As a field holds it: with a fourth decimal where three could be read as thousands.
pub fn editable(value: f64, significant: usize, language: Language) -> String {
    let (whole, fraction, power) = Decimal::of(value, significant).parts();
    let is_ambiguous = fraction.len() == 3 && whole.len() <= 3 && whole != "0" && power.is_none();
    plain(value, significant, language) + if is_ambiguous { "0" } else { "" }
}

pub fn decimal_mark(language: Language) -> char {
    match language {
        Language::English => '.',
        Language::Indonesian => ',',
    }
}
