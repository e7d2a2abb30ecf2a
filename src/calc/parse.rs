//! Numbers as people type them. This one parser serves fields, files, links and the API.

use super::kind::Kind;
use super::unit::{self, Unit};
use crate::text::Language;
use crate::text::number::{self, MINUS, SUPERSCRIPT_DIGITS};

/// The sign of a diameter, and the letters that keyboards offer for it.
const DIAMETER_SIGNS: [char; 7] = ['⌀', 'Ø', 'ø', '∅', 'Φ', 'φ', 'ϕ'];
const TIMES_SIGNS: [char; 6] = ['×', 'x', 'X', '*', '·', '⋅'];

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

impl<'a> Typed<'a> {
    /// The digits without their power of ten.
    pub(crate) fn mantissa(&self) -> &'a str {
        match Power::of(self.digits) {
            Some(power) => power.mantissa,
            None => self.digits.split(['e', 'E']).next().unwrap_or_default(),
        }
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

pub fn quantity(text: &str, kind: Kind) -> Result<Typed<'_>, Unreadable> {
    let text = text.trim_matches(is_blank);
    if text.is_empty() {
        return Err(Unreadable::Empty);
    }
    let is_length = kind.dimension() == unit::INCH.dimension;
    let text = if is_length { without_diameter_sign(text) } else { text };
    let (read, length) = match (is_length.then(|| inch_fraction(text)).flatten(), Power::of(text)) {
        (Some((number, length)), _) => (Some((number, None)), length),
        (None, Some(power)) => (power.readings(), power.length),
        (None, None) => {
            let length = number_length(text);
            (readings(text[..length].trim_end_matches(is_blank)), length)
        }
    };
    let (digits, spelling) = text.split_at(length);
    let (digits, spelling) = (digits.trim_end_matches(is_blank), spelling.trim_start_matches(is_blank));
    let (number, thousands_reading) = read.ok_or(Unreadable::NotANumber)?;
    if spelling.is_empty() {
        return Ok(Typed { digits, number, thousands_reading, unit: None });
    }
    if !spelling.starts_with(|c: char| c.is_alphabetic() || "%°×\"/".contains(c)) && !is_reciprocal(spelling) {
        return Err(Unreadable::NotANumber);
    }
    Ok(Typed { digits, number, thousands_reading, unit: Some(unit_of(spelling, kind).ok_or(Unreadable::WrongUnit)?) })
}

pub fn unit_of(spelling: &str, kind: Kind) -> Option<&'static Unit> {
    let folded = unit::fold(spelling);
    let imperial = unit::IMPERIAL.iter().filter(|unit| unit.dimension == kind.dimension());
    kind.accepted_units().iter().copied().chain(imperial).find(|unit| unit.is_spelled(&folded))
}

fn without_diameter_sign(text: &str) -> &str {
    text.strip_prefix(DIAMETER_SIGNS).map_or(text, |size| size.trim_start_matches(is_blank))
}

/// Whether it begins as the unit `1/min` does.
fn is_reciprocal(text: &str) -> bool {
    let under = text.strip_prefix('1').and_then(|rest| rest.trim_start().strip_prefix('/'));
    under.is_some_and(|under| under.trim_start().starts_with(char::is_alphabetic))
}

/// A number with its power of ten written out: `8,75 x 10^4`, `8.75·10⁴`, or `10^4` alone.
struct Power<'a> {
    mantissa: &'a str,
    exponent: i32,
    /// In bytes, from the start of the text.
    length: usize,
}

impl<'a> Power<'a> {
    fn of(text: &'a str) -> Option<Power<'a>> {
        let raises = |(at, c): &(usize, char)| match c {
            '^' | '⁻' => true,
            '*' => text[at + 1..].starts_with('*'),
            _ => !c.is_ascii() && SUPERSCRIPT_DIGITS.contains(c),
        };
        let (before, after) = text.split_at(text.char_indices().find(raises)?.0);
        let before = before.trim_end_matches(is_blank).strip_suffix("10")?;
        let mantissa = match before.trim_end_matches(is_blank) {
            "" => "1",
            // Books that have a decimal comma multiply with a point.
            before if before.contains(',') && before.ends_with('.') => &before[..before.len() - 1],
            before => before.strip_suffix(TIMES_SIGNS)?,
        };
        let mantissa = mantissa.trim_end_matches(is_blank);
        let (exponent, rest) = exponent(after)?;
        let is_plain = number_length(mantissa) == mantissa.len() && !mantissa.contains(['e', 'E']);
        is_plain.then_some(Power { mantissa, exponent, length: text.len() - rest.len() })
    }

    fn readings(&self) -> Option<(f64, Option<f64>)> {
        let raised = |digits: &str| Some(readings(&format!("{digits}e{}", self.exponent))?.0);
        // One digit before the mark is the usual form, so `1.500 × 10³` has one reading. `21.000 × 10³` has two.
        let thousands = readings(self.mantissa)?.1.filter(|thousands| thousands.abs() >= 1e4);
        Some((raised(self.mantissa)?, thousands.and_then(|_| raised(&self.mantissa.replace(['.', ','], "")))))
    }
}

/// `^4`, `^(-3)`, `**4` or `⁻³` at the start of the text, and what follows it.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let Some(text) = text.strip_prefix('^').or_else(|| text.strip_prefix("**")) else {
        let rest = text.trim_start_matches('⁻').trim_start_matches(SUPERSCRIPT_DIGITS);
        return Some((number::lowered(&text[..text.len() - rest.len()]).parse().ok()?, rest));
    };
    let text = text.trim_start_matches(is_blank);
    let (written, rest) = match text.strip_prefix('(') {
        Some(inside) => inside.split_once(')')?,
        None => {
            let rest = text.trim_start_matches(['+', '-', MINUS]).trim_start_matches(|c: char| c.is_ascii_digit());
            text.split_at(text.len() - rest.len())
        }
    };
    Some((written.replace(MINUS, "-").parse().ok()?, rest))
}

/// A size such as `1/2`, `1 1/8`, `1-1/8` or `1½` at the start of the text: its value, and its length in bytes.
fn inch_fraction(text: &str) -> Option<(f64, usize)> {
    const GLYPHS: [char; 7] = ['⅛', '¼', '⅜', '½', '⅝', '¾', '⅞'];
    let whole = |digits: &str| {
        let digits = digits.trim_end_matches([' ', '-']);
        if digits.is_empty() { Some(0) } else { whole_number(digits) }
    };
    if let Some((before, _)) = text.split_once(GLYPHS) {
        let eighths = GLYPHS.iter().position(|glyph| text[before.len()..].starts_with(*glyph))?;
        let value = f64::from(whole(before)?) + (eighths + 1) as f64 / 8.0;
        return Some((value, before.len() + GLYPHS[eighths].len_utf8()));
    }
    let (before, after) = text.split_once('/')?;
    let (units, over) = before.rsplit_once([' ', '-']).filter(|(units, _)| !units.is_empty()).unwrap_or(("", before));
    let under = after.split(|c: char| !c.is_ascii_digit()).next()?;
    let (numerator, denominator) = (whole_number(over)?, whole_number(under)?);
    // Only halves to sixty-fourths, so that "16/18" is not taken for a size.
    let is_of_an_inch = numerator < denominator && [2, 4, 8, 16, 32, 64].contains(&denominator);
    let value = f64::from(whole(units)?) + f64::from(numerator) / f64::from(denominator);
    is_of_an_inch.then_some((value, before.len() + 1 + under.len()))
}

fn whole_number(digits: &str) -> Option<u32> {
    digits.parse().ok().filter(|_| digits.bytes().all(|byte| byte.is_ascii_digit()))
}

/// The two numbers of `4:1`, `4/1` or `1:30`, in the order written.
pub(crate) fn ratio(text: &str) -> Option<[f64; 2]> {
    let side = |text| {
        let typed = quantity(text, Kind::Number).ok()?;
        (typed.unit.is_none() && typed.thousands_reading.is_none() && typed.number > 0.0).then_some(typed.number)
    };
    let (first, second) = text.split_once([':', '/'])?;
    Some([side(first)?, side(second)?])
}

/// A reduction as one number, whichever way round it was written.
pub(crate) fn reduction(text: &str) -> Option<String> {
    let [first, second] = ratio(text)?;
    Some(number::editable(first.max(second) / first.min(second), number::MOST_DIGITS, Language::English))
}

/// Where the number ends and its unit begins.
fn number_length(text: &str) -> usize {
    let sign = |text: &str| text.chars().next().filter(|c| ['+', '-', MINUS].contains(c)).map_or(0, char::len_utf8);
    let run = |text: &str, belongs: fn(char) -> bool| text.find(|c| !belongs(c)).unwrap_or(text.len());
    let mut end = sign(text);
    end += run(&text[end..], |c| c.is_ascii_digit() || c == '.' || c == ',' || is_blank(c));
    // In `1450 1/min` the last 1 belongs to the unit.
    let last_group = text[..end].trim_end_matches(is_blank).trim_end_matches(|c| !is_blank(c)).len();
    if last_group > 0 && is_reciprocal(&text[last_group..]) {
        return last_group;
    }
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
    let is_in_inches = text.split([';', '\n']).any(|item| {
        inch_fraction(without_diameter_sign(item.trim())).is_some()
            && quantity(item, Kind::Length).is_ok_and(|item| item.unit == Some(&unit::INCH))
    });
    let separates = |c: char| c == ';' || c == '\n' || (c == '/' && !is_in_inches);
    text.split(separates).flat_map(|part| part.split(", ")).filter(|item| !item.trim().is_empty()).collect()
}
