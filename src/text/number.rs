//! Numbers as they are printed. Thousands are set apart by a space, which neither language can misread.

use super::Language;

pub const GROUP_SEPARATOR: char = '\u{202f}';
pub const MINUS: char = '−';
pub const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The digits to print, with a decimal point and perhaps an exponent. Whole digits are never rounded away.
fn digits_of(value: f64, significant: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    let magnitude = libm::floor(libm::log10(value.abs())) as i32;
    if (-5..10).contains(&magnitude) {
        format!("{:.*}", (significant as i32 - 1 - magnitude).max(0) as usize, value)
    } else {
        format!("{:.*e}", significant - 1, value)
    }
}

/// The number that a reader sees when `value` is printed.
pub fn rounded(value: f64, significant: usize) -> f64 {
    digits_of(value, significant).parse().unwrap_or(value)
}

pub fn format(value: f64, significant: usize, language: Language) -> String {
    let digits = digits_of(value.abs(), significant);
    let (mantissa, exponent) = digits.split_once('e').unwrap_or((&digits, ""));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let mut text = String::new();
    if value < 0.0 {
        text.push(MINUS);
    }
    for (position, digit) in whole.char_indices() {
        if whole.len() > 4 && position > 0 && (whole.len() - position) % 3 == 0 {
            text.push(GROUP_SEPARATOR);
        }
        text.push(digit);
    }
    let fraction = fraction.trim_end_matches('0');
    if !fraction.is_empty() {
        text.push(decimal_mark(language));
        text.push_str(fraction);
    }
    if !exponent.is_empty() {
        text.push_str("×10");
        text.extend(exponent.chars().map(|c| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPT_DIGITS[digit as usize])));
    }
    text
}

/// As a field holds it: not grouped, and with a fourth decimal where three could be read as thousands.
pub fn editable(value: f64, significant: usize, language: Language) -> String {
    let mut text = rounded(value, significant).to_string();
    if let Some((whole, fraction)) = text.trim_start_matches('-').split_once('.')
        && fraction.len() == 3
        && whole.len() <= 3
        && whole != "0"
    {
        text.push('0');
    }
    text.replace('.', decimal_mark(language).encode_utf8(&mut [0; 4]))
}

pub fn decimal_mark(language: Language) -> char {
    match language {
        Language::English => '.',
        Language::Indonesian => ',',
    }
}
