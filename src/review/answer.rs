//! A figure from a hand calculation, and how closely it can be expected to match.

use crate::calc::Kind;
use crate::calc::expr::Unary;
use crate::calc::parse::{self, Unreadable};
use crate::calc::sheet::Step;
use crate::calc::unit::{IMPERIAL_HP, Unit};

/// For rounded figures along the way, and for g = 9.81.
const WORKING_TOLERANCE: f64 = 0.003;
/// However few digits are given, rounding excuses no more than this.
const MOST_ROUNDING: f64 = 0.02;
/// A size may go up by this much to reach a round number.
const MOST_ROUNDING_UP: f64 = 0.05;

pub struct Answer {
    pub value: f64,
    pub unit: &'static Unit,
    /// Its digits without mark or sign, as a whole number of `last_place`.
    digits: Vec<u8>,
    last_place: f64,
    /// How far the true value may lie from it through rounding.
    rounding: f64,
}

impl Answer {
    pub fn read(text: &str, step: &Step) -> Result<Answer, Unreadable> {
        let kind = step.term.kind;
        let typed = parse::quantity(text, kind)?;
        let unit = typed.unit.unwrap_or(kind.bare_unit());
        // "hp" is read as PS, but a chain's formula gives the inch-pound one.
        let is_nearer = |other: &Unit| {
            let miss = |unit: &Unit| step.value.map_or(0.0, |ours| (typed.number * unit.scale - ours).abs());
            miss(other) < miss(unit)
        };
        let is_hp = kind == Kind::Power && text.trim_end().to_ascii_lowercase().ends_with("hp");
        let unit = if is_hp && is_nearer(&IMPERIAL_HP) { &IMPERIAL_HP } else { unit };
        // Of the two readings of 5.465, the one nearer the truth is the one that was meant.
        let distance = |number: f64| step.value.map_or(0.0, |ours| libm::log((number * unit.scale / ours).abs()).abs());
        let number =
            typed.thousands_reading.filter(|other| distance(*other) < distance(typed.number)).unwrap_or(typed.number);
        let digits: Vec<u8> = typed.mantissa().bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0').collect();
        let (value, whole) = (number * unit.scale, whole_number(&digits));
        if !value.is_finite() || !whole.is_finite() {
            return Err(Unreadable::NotANumber);
        }
        let last_place = if whole > 0.0 { value.abs() / whole } else { 0.0 };
        let significant = digits.iter().skip_while(|digit| **digit == 0).count();
        // The zeros of 67 000 only hold the place, but two digits are always taken as meant.
        let zeros = digits.iter().rev().take_while(|digit| **digit == 0).count();
        let placeholders = if last_place > 0.99 * unit.scale { zeros.min(significant.saturating_sub(2)) } else { 0 };
        let is_exact = kind == Kind::Count && number.abs() < 1000.0;
        let rounding = if is_exact { 0.0 } else { 0.5 * last_place * libm::pow(10.0, placeholders as f64) };
        // From three digits on, many cut a number short instead of rounding it.
        let rounding = if significant >= 3 && !is_exact { rounding.max(last_place) } else { rounding };
        Ok(Answer { value, unit, digits, last_place, rounding })
    }

    /// How far `value` is from the answer, relative to it, if it is near enough to be what the user found.
    pub fn miss(&self, value: f64) -> Option<f64> {
        self.miss_within(value, WORKING_TOLERANCE)
    }

    /// As [`Answer::miss`], for a value with a slip in it. A wrong figure has had no check, so it is rougher.
    pub fn miss_roughly(&self, value: f64) -> Option<f64> {
        self.miss_within(value, 2.0 * WORKING_TOLERANCE)
    }

    fn miss_within(&self, value: f64, tolerance: f64) -> Option<f64> {
        let distance = Some((value - self.value).abs()).filter(|distance| distance.is_finite())?;
        let allowed = self.rounding.clamp(tolerance * value.abs(), MOST_ROUNDING * value.abs()) * (1.0 + 1e-9);
        (distance <= allowed).then(|| distance / value.abs().max(f64::MIN_POSITIVE))
    }

    /// Whether the answer is a rounding of something within `drift` of `value`.
    pub fn is_within(&self, drift: f64, value: f64) -> bool {
        (value - self.value).abs() <= drift + self.rounding.min(MOST_ROUNDING * value.abs())
    }

    /// Whether `value` rounds to the answer, however far that moves it.
    pub fn is_rounding_of(&self, value: f64) -> bool {
        (value - self.value).abs() <= self.rounding * (1.0 + 1e-9)
    }

    /// Whether the answer is the next whole number above `value` or, for a size, a round one close above it.
    pub fn is_rounded_up_from(&self, value: f64, kind: Kind) -> bool {
        let [answer, value] = [self.value, value].map(|value| value / kind.bare_unit().scale);
        let is_next = |step: f64| (Unary::Ceil.apply(value / step) * step - answer).abs() < 1e-9 * answer;
        let is_round = || {
            let mut steps = (-2..=2).flat_map(|power| [1.0, 5.0].map(|step| step * libm::pow(10.0, power.into())));
            answer <= (1.0 + MOST_ROUNDING_UP) * value && steps.any(is_next)
        };
        match kind {
            Kind::Number | Kind::Count => is_next(1.0),
            Kind::Length => is_next(1.0) || is_round(),
            _ => is_round(),
        }
    }

    /// Whether the answer is a whole number that falls short of `value` by dropping its last part.
    pub fn is_rounded_down_from(&self, value: f64) -> bool {
        let is_whole = self.last_place > 0.99 * self.unit.scale;
        let dropped = value - self.value;
        is_whole && dropped > WORKING_TOLERANCE * value && dropped < self.last_place.max(self.rounding)
    }

    /// As [`Answer::miss`], for the answer with two neighbouring digits changed back.
    pub fn miss_unswapped(&self, value: f64) -> Option<f64> {
        let unswapped = |at: usize| {
            let mut digits = self.digits.clone();
            digits.swap(at - 1, at);
            let distance = (whole_number(&digits) * self.last_place - value.abs()).abs();
            let allowed = self.last_place.min(MOST_ROUNDING * value.abs()).max(1e-3 * value.abs());
            (distance <= allowed && value * self.value > 0.0).then(|| distance / value.abs())
        };
        (1..self.digits.len().min(8))
            .filter(|at| self.digits[at - 1] != self.digits[*at])
            .filter_map(unswapped)
            .reduce(f64::min)
    }
}

fn whole_number(digits: &[u8]) -> f64 {
    digits.iter().fold(0.0, |whole, digit| 10.0 * whole + f64::from(*digit))
}
