//! A step's formula in symbols and in numbers.
//!
//! The numbers are set as a pocket calculator would take them. Each part knows the unit that its number is in, and a
//! conversion factor is written wherever two parts disagree. Angles are in degrees.

use super::math::Math;
use crate::calc::expr::{Binary, Op, Unary};
use crate::calc::sheet::Step;
use crate::calc::unit::{DEGREE, GRAVITY, M_PER_S2, Unit};
use crate::calc::{Expr, Locale, Section, Sheet, Units, dimension::Dimension};
use crate::text::number::{self, MOST_DIGITS};

const CONSTANT_DIGITS: usize = 6;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Atom,
}

struct Part {
    math: Math,
    binding: Binding,
    /// What a calculator shows after the printed numbers are keyed in.
    keyed: f64,
    /// One of `keyed`, in SI.
    scale: f64,
}

impl Part {
    fn bound(self, least: Binding) -> Math {
        if self.binding >= least { self.math } else { self.math.bracketed() }
    }
}

struct Setter<'a> {
    sheet: &'a Sheet,
    section: &'a Section,
    locale: Locale,
    /// None sets symbols.
    digits: Option<usize>,
    /// Writes the units of an empirical formula into its symbols.
    names_units: bool,
}

fn is_same(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() < 1e-12
}

pub fn symbols(sheet: &Sheet, section: &Section, formula: Expr, locale: Locale) -> Math {
    Setter { sheet, section, locale, digits: None, names_units: false }.set(formula, None).math
}

/// As [`symbols`], for a reader who has no substitution to show which units the formula needs.
pub(super) fn symbols_with_units(sheet: &Sheet, section: &Section, formula: Expr, locale: Locale) -> Math {
    Setter { sheet, section, locale, digits: None, names_units: true }.set(formula, None).math
}

/// With as many digits as it takes to give the result as it is printed.
pub fn substitution(sheet: &Sheet, step: &Step, formula: Expr, value: f64, locale: Locale) -> Math {
    let (kind, section) = (step.term.kind, step.section);
    let printed = number::rounded(locale.shown(value, kind), kind.digits());
    let with = |digits| {
        Setter { sheet, section, locale, digits: Some(digits), names_units: false }
            .in_unit(formula, locale.unit(kind).scale)
    };
    // A result that falls half-way between two printed ones may go either way on a calculator.
    let gives_printed = |part: &Part| {
        [1.0 - 1e-13, 1.0 + 1e-13].iter().any(|blur| number::rounded(part.keyed * blur, kind.digits()) == printed)
    };
    (kind.digits()..MOST_DIGITS).map(with).find(gives_printed).unwrap_or_else(|| with(MOST_DIGITS)).math
}

pub fn quantity(value: f64, unit: &Unit, digits: usize, locale: Locale) -> Math {
    let number = Math::Number(number::format(value / unit.scale, digits, locale.language));
    match locale.text(unit.symbol) {
        "" => number,
        symbol => Math::Row(vec![number, Math::Unit(symbol)]),
    }
}

impl Setter<'_> {
    fn number(&self, value: f64, unit: &Unit, digits: usize) -> Part {
        let (math, keyed) = (quantity(value, unit, digits, self.locale), number::rounded(value / unit.scale, digits));
        let is_bare = matches!(&math, Math::Number(text) if !text.contains('×')) || *unit == DEGREE;
        let binding = match keyed < 0.0 {
            true => Binding::Sum,
            false if is_bare => Binding::Atom,
            false => Binding::Product,
        };
        Part { math, binding, keyed, scale: unit.scale }
    }

    fn constant(&self, value: f64, unit: &Unit) -> Part {
        self.number(value, unit, self.digits.unwrap_or_default().max(CONSTANT_DIGITS))
    }

    fn symbol(symbol: &'static str, keyed: f64) -> Part {
        Part { math: Math::Symbol(symbol), binding: Binding::Atom, keyed, scale: 1.0 }
    }

    /// Like parts share their symbols, so one from another stage or shaft carries that part's number.
    fn name(&self, step: &Step, keyed: f64) -> Part {
        let symbol = Setter::symbol(step.term.symbol, keyed);
        let of_another =
            step.section.id.rsplit_once('_').filter(|_| step.id.is_scoped() && step.section != self.section);
        match of_another.filter(|(_, number)| number.len() == 1) {
            Some((_, number)) => {
                let math = Math::Power(symbol.math.into(), Math::Number(format!("({number})")).into());
                Part { math, binding: Binding::Product, ..symbol }
            }
            None => symbol,
        }
    }

    fn in_unit(&self, expr: Expr, scale: f64) -> Part {
        self.converted(self.set(expr, Some(scale)), scale)
    }

    fn converted(&self, part: Part, scale: f64) -> Part {
        let Some(digits) = self.digits.filter(|_| !is_same(part.scale, scale)) else { return Part { scale, ..part } };
        let (factor, digits) = (part.scale / scale, digits.max(CONSTANT_DIGITS));
        let shown = number::rounded(factor.max(1.0 / factor), digits);
        let zeros = libm::round(libm::log10(shown));
        let conversion = match zeros >= 5.0 && is_same(shown, libm::pow(10.0, zeros)) {
            true => Math::Power(Math::Conversion("10".into()).into(), Math::Number((zeros as u32).to_string()).into()),
            false => Math::Conversion(number::format(shown, digits, self.locale.language)),
        };
        let keyed = if factor > 1.0 { part.keyed * shown } else { part.keyed / shown };
        let math = match part.math {
            _ if factor > 1.0 => Math::row([part.bound(Binding::Product), Math::Operator('×'), conversion]),
            Math::Fraction(above, below) => {
                let adds = |part: &Math| matches!(part, Math::Operator('+' | '−'));
                let is_sum = matches!(&*below, Math::Row(parts) if parts.iter().any(adds));
                let below = if is_sum { below.bracketed() } else { *below };
                Math::Fraction(above, Math::row([below, Math::Operator('×'), conversion]).into())
            }
            math => Math::Fraction(math.into(), conversion.into()),
        };
        Part { math, binding: Binding::Product, keyed, scale }
    }

    /// `wanted` is the unit that would need no conversion afterwards.
    fn set(&self, expr: Expr, wanted: Option<f64>) -> Part {
        let node = self.sheet.node(expr);
        let value = node.value.unwrap_or(f64::NAN);
        match node.op {
            Op::Constant(_) if node.value.is_err() => Setter::symbol("?", value),
            Op::Constant(unit) => self.constant(value, unit),
            Op::Pi => Setter::symbol("π", value),
            Op::Named(term, step) => self.digits.map_or_else(
                || self.name(&self.sheet.steps[step], value),
                |digits| {
                    let fitting = term
                        .kind
                        .accepted_units()
                        .iter()
                        .copied()
                        .find(|unit| wanted.is_some_and(|scale| is_same(unit.scale, scale)));
                    self.number(value, fitting.unwrap_or(self.locale.unit(term.kind)), digits)
                },
            ),
            Op::Binary(operator, a, b) => self.binary(operator, a, b, wanted),
            Op::Unary(function, a) => self.unary(function, a, wanted),
            Op::Weight(mass) if self.locale.units == Units::Technical => {
                let mass = self.set(mass, wanted.map(|scale| scale / GRAVITY));
                Part { scale: mass.scale * GRAVITY, ..mass }
            }
            Op::Weight(mass) => {
                let g = if self.digits.is_some() {
                    self.constant(GRAVITY, &M_PER_S2)
                } else {
                    Setter::symbol("g", GRAVITY)
                };
                self.product(self.set(mass, None), g)
            }
            Op::NumberOf(a, unit) if self.names_units => {
                let part = self.set(a, None);
                let math = Math::Fraction(part.math.into(), Math::Unit(self.locale.text(unit.symbol)).into());
                Part { math, binding: Binding::Product, ..part }
            }
            Op::WithUnit(a, unit) if self.names_units => {
                let math = Math::Unit(self.locale.text(unit.symbol));
                self.product(self.set(a, None), Part { math, binding: Binding::Atom, keyed: 1.0, scale: unit.scale })
            }
            Op::NumberOf(a, unit) => Part { scale: 1.0, ..self.in_unit(a, unit.scale) },
            Op::WithUnit(a, unit) => Part { scale: unit.scale, ..self.in_unit(a, 1.0) },
            Op::Cited(a, ..) => self.set(a, wanted),
        }
    }

    fn product(&self, a: Part, b: Part) -> Part {
        let (keyed, scale) = (a.keyed * b.keyed, a.scale * b.scale);
        let times = Math::Operator(if self.digits.is_some() { '×' } else { '·' });
        Part {
            math: Math::row([a.bound(Binding::Product), times, b.bound(Binding::Product)]),
            binding: Binding::Product,
            keyed,
            scale,
        }
    }

    /// Two parts that are added or compared, in one unit.
    fn alike(&self, a: Expr, b: Expr, wanted: Option<f64>) -> (Part, Part) {
        let (first, second) = (self.set(a, wanted), self.set(b, wanted));
        if is_same(first.scale, second.scale) || self.digits.is_none() {
            return (first, second);
        }
        let is_named = |expr| matches!(self.sheet.node(expr).op, Op::Named(..));
        let scale = wanted.unwrap_or(match self.sheet.node(a).dimension {
            Dimension::NONE => 1.0,
            _ if is_named(a) && !is_named(b) => second.scale,
            _ => first.scale,
        });
        let settle =
            |expr, part: Part| if is_named(expr) { self.in_unit(expr, scale) } else { self.converted(part, scale) };
        (settle(a, first), settle(b, second))
    }

    fn binary(&self, operator: Binary, a: Expr, b: Expr, wanted: Option<f64>) -> Part {
        let (first, second) = match operator {
            Binary::Multiply => return self.product(self.set(a, None), self.set(b, None)),
            Binary::Divide => (self.set(a, None), self.set(b, None)),
            Binary::Power if self.sheet.node(a).dimension == Dimension::NONE => {
                (self.in_unit(a, 1.0), self.in_unit(b, 1.0))
            }
            Binary::Power => (self.set(a, None), self.in_unit(b, 1.0)),
            _ => self.alike(a, b, wanted),
        };
        let keyed = operator.apply(first.keyed, second.keyed);
        let scale = match operator {
            Binary::Divide => first.scale / second.scale,
            Binary::Power => libm::pow(first.scale, second.keyed),
            _ => first.scale,
        };
        let (math, binding) = match operator {
            Binary::Divide => (Math::Fraction(first.math.into(), second.math.into()), Binding::Product),
            Binary::Power => (Math::Power(first.bound(Binding::Atom).into(), second.math.into()), Binding::Product),
            Binary::Max | Binary::Min => {
                let both = Math::row([first.math, Math::Operator(';'), second.math]).bracketed();
                (
                    Math::row([Math::Function(if operator == Binary::Max { "max" } else { "min" }), both]),
                    Binding::Product,
                )
            }
            _ => {
                let sign = Math::Operator(if operator == Binary::Add { '+' } else { '−' });
                (Math::row([first.math, sign, second.bound(Binding::Product)]), Binding::Sum)
            }
        };
        Part { math, binding, keyed, scale }
    }

    fn unary(&self, function: Unary, a: Expr, wanted: Option<f64>) -> Part {
        let degree = if function == Unary::CubeRoot { 3 } else { 2 };
        let inner = match (function, wanted) {
            (Unary::SquareRoot | Unary::CubeRoot, Some(scale)) => {
                // A factor goes under the root only if it would be an odd number outside it.
                let (free, inside) = (self.set(a, None), libm::pow(scale, degree.into()));
                let outside = libm::log10(function.apply(free.scale) / scale);
                if (outside - libm::round(outside)).abs() < 1e-9 { free } else { self.converted(free, inside) }
            }
            (Unary::SquareRoot | Unary::CubeRoot | Unary::Abs, _) => self.set(a, wanted),
            (Unary::Sin | Unary::Cos | Unary::Tan, _) => self.in_unit(a, DEGREE.scale),
            _ => self.in_unit(a, 1.0),
        };
        let scale = match function {
            Unary::SquareRoot | Unary::CubeRoot | Unary::Abs => function.apply(inner.scale),
            Unary::Atan | Unary::Asin => DEGREE.scale,
            _ => 1.0,
        };
        let keyed = function.apply(inner.keyed * inner.scale) / scale;
        let named =
            |name, inner: Part| (Math::row([Math::Function(name), inner.bound(Binding::Atom)]), Binding::Product);
        let fenced = |open, inner: Part, close| (Math::Fenced(open, inner.math.into(), close), Binding::Atom);
        let (math, binding) = match function {
            Unary::SquareRoot | Unary::CubeRoot => (Math::Root(inner.math.into(), degree), Binding::Product),
            Unary::Abs => fenced('|', inner, '|'),
            Unary::Ceil => fenced('⌈', inner, '⌉'),
            Unary::Floor => fenced('⌊', inner, '⌋'),
            Unary::Exp => (Math::Power(Math::Symbol("e").into(), inner.math.into()), Binding::Product),
            Unary::Sin => named("sin", inner),
            Unary::Cos => named("cos", inner),
            Unary::Tan => named("tan", inner),
            Unary::Atan => named("arctan", inner),
            Unary::Asin => named("arcsin", inner),
            Unary::Log10 => named("log", inner),
        };
        Part { math, binding, keyed, scale }
    }
}
