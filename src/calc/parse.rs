//! Numbers as people type them. This one parser serves fields, files, links and the API.

use super::kind::Kind;
use super::unit::{self, Unit};
use crate::text::number::{self, MINUS};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unreadable {
    Empty,
    NotANumber,
    WrongUnit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Typed<'a> {
    /// The number as it was written, without its unit.
    pub digits: &'a str,
    pub number: f64,
    /// The other reading of a number such as `1.500`: its mark taken as a thousands separator.
    pub thousands_reading: Option<f64>,
    pub unit: Option<&'static Unit>,
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

pub fn quantity(text: &str, kind: Kind) -> Result<Typed<'_>, Unreadable> {
    let text = text.trim_matches(is_blank);
    if text.is_empty() {
        return Err(Unreadable::Empty);
    }
    let (digits, spelling) = text.split_at(number_length(text));
    let (digits, spelling) = (digits.trim_end_matches(is_blank), spelling.trim_start_matches(is_blank));
    let (number, thousands_reading) = readings(digits).ok_or(Unreadable::NotANumber)?;
    if spelling.is_empty() {
        return Ok(Typed { digits, number, thousands_reading, unit: None });
    }
    if !spelling.starts_with(|c: char| c.is_alphabetic() || "%°×\"/".contains(c)) {
        return Err(Unreadable::NotANumber);
    }
    Ok(Typed { digits, number, thousands_reading, unit: Some(unit_of(spelling, kind).ok_or(Unreadable::WrongUnit)?) })
}

pub fn unit_of(spelling: &str, kind: Kind) -> Option<&'static Unit> {
    let folded = unit::fold(spelling);
    kind.accepted_units().iter().copied().find(|unit| unit.is_spelled(&folded))
}

/// Where the number ends and its unit begins.
fn number_length(text: &str) -> usize {
    let sign = |text: &str| text.chars().next().filter(|c| ['+', '-', MINUS].contains(c)).map_or(0, char::len_utf8);
    let run = |text: &str, belongs: fn(char) -> bool| text.find(|c| !belongs(c)).unwrap_or(text.len());
    let mut end = sign(text);
    end += run(&text[end..], |c| c.is_ascii_digit() || c == '.' || c == ',' || is_blank(c));
    if let Some(exponent) = text[end..].strip_prefix(['e', 'E']) {
        let digits = run(&exponent[sign(exponent)..], |c| c.is_ascii_digit());
        if digits > 0 {
            end += 1 + sign(exponent) + digits;
        }
    }
    end
}

fn readings(digits: &str) -> Option<(f64, Option<f64>)> {
    let plain: String = digits
        .chars()
        .map(|c| {
            if is_blank(c) {
                ' '
            } else if c == MINUS {
                '-'
            } else {
                c
            }
        })
        .collect();
    let (mantissa, exponent) = plain.split_once(['e', 'E']).unwrap_or((&plain, "0"));
    let sign = if mantissa.starts_with('-') { "-" } else { "" };
    let mantissa = mantissa.trim_start_matches(['+', '-']).trim();
    // The last mark is the decimal one, unless it is repeated: then it separates thousands.
    let (whole, fraction) = match mantissa.rfind(['.', ',']) {
        Some(at) if !mantissa[..at].contains(&mantissa[at..=at]) => (&mantissa[..at], &mantissa[at + 1..]),
        _ => (mantissa, ""),
    };
    let read = |whole: &str, fraction: &str| number::read(&[sign, whole, ".", fraction, "e", exponent].concat());
    let number = read(&ungrouped(whole)?, fraction)?;
    let could_be_thousands = fraction.len() == 3 && is_leading_group(whole) && !plain.contains(['e', 'E']);
    Some((number, if could_be_thousands { read(&format!("{whole}{fraction}"), "") } else { None }))
}

fn is_leading_group(group: &str) -> bool {
    (1..=3).contains(&group.len()) && !group.starts_with('0') && group.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits of a whole number, if it is grouped in threes by one kind of separator or not at all.
fn ungrouped(whole: &str) -> Option<String> {
    let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else { return Some(whole.into()) };
    let mut groups = whole.split(separator);
    let in_threes = is_leading_group(groups.next()?)
        && groups.all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
    in_threes.then(|| whole.chars().filter(char::is_ascii_digit).collect())
}

/// The items of a list. A comma separates only when a space follows it, since `1,5` is one number.
pub fn list_items(text: &str) -> Vec<&str> {
    text.split([';', '/', '\n']).flat_map(|part| part.split(", ")).filter(|item| !item.trim().is_empty()).collect()
}
