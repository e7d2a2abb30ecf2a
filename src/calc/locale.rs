//! How a result is shown. Nothing here reaches the calculation, so language and units cannot change a value.

use super::expr::Expr;
use super::kind::Kind;
pub use super::kind::Units;
use super::unit::{DEGREE, Unit};
use crate::text::{Language, Text, number};

/// Significant digits of a printed result.
pub const DIGITS: usize = 4;
pub const NO_VALUE: &str = "–";

impl Kind {
    /// Significant digits of a printed result. No life is known to four, and "3,724 months" reads as thousands.
    pub(crate) fn digits(self) -> usize {
        if matches!(self, Kind::Months | Kind::Years) { 3 } else { DIGITS }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Locale {
    pub language: Language,
    pub units: Units,
}

impl Locale {
    pub fn all() -> impl Iterator<Item = Locale> {
        Language::ALL.into_iter().flat_map(|language| Units::ALL.map(|units| Locale { language, units }))
    }

    pub fn text(self, text: Text) -> &'static str {
        text.get(self.language)
    }

    pub fn fill(self, text: Text, arguments: &[&str]) -> String {
        text.fill(self.language, arguments)
    }

    pub fn unit(self, kind: Kind) -> &'static Unit {
        kind.unit(self.units)
    }

    pub fn unit_symbol(self, kind: Kind) -> &'static str {
        self.text(self.unit(kind).symbol)
    }

    /// The value as a number of this locale's unit.
    pub fn shown(self, value: f64, kind: Kind) -> f64 {
        value / self.unit(kind).scale
    }

    pub fn number(self, value: f64, kind: Kind, digits: usize) -> String {
        number::format(self.shown(value, kind), digits, self.language)
    }

    pub fn quantity(self, value: f64, kind: Kind) -> String {
        self.quantity_with_digits(value, kind, kind.digits())
    }

    pub fn quantity_with_digits(self, value: f64, kind: Kind, digits: usize) -> String {
        self.in_unit(value, self.unit(kind), digits)
    }

    pub(crate) fn in_unit(self, value: f64, unit: &Unit, digits: usize) -> String {
        let mut text = number::format(value / unit.scale, digits, self.language);
        let symbol = self.text(unit.symbol);
        if !symbol.is_empty() && *unit != DEGREE {
            text.push('\u{a0}');
        }
        text + symbol
    }

    /// A column or axis title: the name, then the unit in brackets.
    pub fn titled(self, name: Text, kind: Kind) -> String {
        match self.unit_symbol(kind) {
            "" => self.text(name).into(),
            symbol => format!("{} ({symbol})", self.text(name)),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Quantity(Option<f64>, Kind),
    /// In this unit, whatever the locale's.
    InUnit(Option<f64>, &'static Unit),
    Text(Text),
    Plain(String),
    Message(Message),
}

impl From<Expr> for Argument {
    fn from(expr: Expr) -> Argument {
        Argument::Quantity(expr.value(), expr.kind())
    }
}

impl From<Text> for Argument {
    fn from(text: Text) -> Argument {
        Argument::Text(text)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Argument {
        Argument::Plain(text.into())
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Argument {
        Argument::Message(message)
    }
}

/// A sentence whose language and units are settled only when it is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub text: Text,
    pub arguments: Vec<Argument>,
}

impl From<Text> for Message {
    fn from(text: Text) -> Message {
        Message { text, arguments: Vec::new() }
    }
}

impl Message {
    pub fn render(&self, locale: Locale) -> String {
        let render = |argument: &Argument| match argument {
            Argument::Quantity(Some(value), kind) => locale.quantity(*value, *kind),
            Argument::InUnit(Some(value), unit) => {
                format!(
                    "{}\u{a0}{}",
                    number::format(value / unit.scale, DIGITS, locale.language),
                    locale.text(unit.symbol)
                )
            }
            Argument::Quantity(None, _) | Argument::InUnit(None, _) => NO_VALUE.into(),
            Argument::Text(text) => locale.text(*text).into(),
            Argument::Plain(text) => text.clone(),
            Argument::Message(message) => message.render(locale),
        };
        let arguments: Vec<String> = self.arguments.iter().map(render).collect();
        locale.fill(self.text, &arguments.iter().map(String::as_str).collect::<Vec<_>>())
    }
}

/// Words that are the same in every language, around their arguments.
pub(crate) fn phrase<const N: usize>(pattern: &'static str, arguments: [Argument; N]) -> Message {
    Message { text: Text::same(pattern), arguments: arguments.into() }
}

/// One argument as a whole message.
pub(crate) fn alone(argument: impl Into<Argument>) -> Message {
    phrase("{0}", [argument.into()])
}

/// The items with commas between them. None if there are none.
pub(crate) fn listed(items: impl IntoIterator<Item = Message>) -> Option<Message> {
    items.into_iter().reduce(|list, item| phrase("{0}, {1}", [list.into(), item.into()]))
}

/// A [`Message`] from its English, as for `tr!`, and the arguments for `{0}`, `{1}` and so on.
macro_rules! message {
    ($english:literal, context = $context:literal $(, $argument:expr)* $(,)?) => {
        $crate::calc::Message {
            text: $crate::text::tr!($english, context = $context),
            arguments: vec![$($crate::calc::Argument::from($argument)),*],
        }
    };
    ($english:literal $(, $argument:expr)* $(,)?) => {
        $crate::calc::Message {
            text: $crate::text::tr!($english),
            arguments: vec![$($crate::calc::Argument::from($argument)),*],
        }
    };
}
pub(crate) use message;
