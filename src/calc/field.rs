//! What a user entered for an input, and what was made of it.

use super::date::Date;
use super::define::Id;
use super::expr::{Expr, Gap};
use super::input::{Domain, Input, Spelling};
use super::kind::{Kind, Units};
use super::locale::{Argument, Locale, Message};
use super::parse::{self, Typed, Unreadable};
use super::unit::Unit;
use crate::calc::message;
use crate::text::{Language, Text, number, tr};

pub const LONGEST_LIST: usize = 24;
pub(crate) const LONGEST_WORDS: usize = 200;
const LONGEST_PARAGRAPH: usize = 600;
/// An entry under this and an input's id says, with `true`, that the user has confirmed that input's default.
pub(crate) const CONFIRMED: &str = "confirmed.";
/// Enough digits to show what a user typed without rounding it.
pub const ENTRY_DIGITS: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    /// The place among the input's choices.
    Choice(usize),
    List(Vec<f64>),
    /// Each load with its count.
    Spectrum(Vec<(f64, f64)>),
    Date(Date),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Problem {
    Unreadable(Unreadable),
    OutOfRange,
    NotWhole,
    /// Both readings, as numbers of the unit, are within the limits.
    Ambiguous([f64; 2], &'static Unit),
    NoSuchChoice,
    ListTooLong,
    /// It can be read, but a part cannot use it, for this reason.
    Refused(&'static Text),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub id: Id,
    pub input: &'static Input,
    /// What the user gave, if anything.
    pub entry: Option<String>,
    pub default: Option<&'static str>,
    /// The entry or the default, read. None while the input is automatic.
    pub given: Option<Result<Value, Problem>>,
    pub automatic: Option<Value>,
    /// The calculation used it, so the form shows it.
    pub used: bool,
    /// It describes something that exists, so no default or automatic value stands in for it.
    pub(crate) is_required: bool,
    /// Whether the user typed the entry, where the project knows that.
    pub(crate) is_typed: Option<bool>,
    /// The user has looked its default up, and found the same.
    pub(super) is_looked_up: bool,
    pub(super) expr: Option<Expr>,
    /// Follows the reason for a refusal, such as what was probably meant.
    pub(super) hint: Option<Message>,
}

impl Field {
    pub fn new(id: Id, input: &'static Input, entry: Option<&str>, default: Option<&'static str>) -> Field {
        let given = entry.or(default).map(|text| read(text, input));
        let (least, most) = input.limits();
        let is_too_small =
            |entry: &&str| parse::quantity(entry, input.term.kind).is_ok_and(|typed| typed.number < least);
        let hint = entry.filter(|_| given == Some(Err(Problem::OutOfRange))).filter(is_too_small);
        let hint =
            hint.and_then(|entry| in_another_unit(entry, input.term.kind, &|value| (least..=most).contains(&value)));
        let entry = entry.map(Into::into);
        Field {
            id,
            input,
            entry,
            default,
            given,
            automatic: None,
            used: false,
            is_required: false,
            is_typed: None,
            is_looked_up: false,
            expr: None,
            hint,
        }
    }

    pub fn is_pinned(&self) -> bool {
        self.default.is_none() && self.entry.is_some()
    }

    /// Whether the value is the user's own word, and not a default that a saved project has recorded.
    pub(crate) fn is_confirmed(&self) -> bool {
        self.is_looked_up || self.entry.as_deref().is_some_and(|entry| Some(entry) != self.default)
    }

    /// Whether the entry is more than a default that a saved project has recorded.
    pub(crate) fn is_changed(&self) -> bool {
        self.is_pinned() || self.differs_from_default()
    }

    /// The value that an entry replaces.
    pub(crate) fn usual(&self) -> Option<Value> {
        self.default.map_or_else(|| self.automatic.clone(), |default| read(default, self.input).ok())
    }

    pub(super) fn refuse(&mut self, reason: &'static Text) {
        self.given = Some(Err(Problem::Refused(reason)));
    }

    pub fn differs_from_default(&self) -> bool {
        self.entry.is_some() && self.default.is_some_and(|default| Some(read(default, self.input)) != self.given)
    }

    pub fn problem(&self) -> Option<Problem> {
        self.given.as_ref()?.as_ref().err().copied()
    }

    /// What is wrong with the entry, and what to do about it.
    pub fn message(&self, locale: Locale) -> Option<String> {
        let reason = self.problem()?.explain(self.input, locale);
        Some(match &self.hint {
            Some(hint) => format!("{reason} {}", hint.render(locale)),
            None => reason,
        })
    }

    /// The entry in force, where it must be shown as it was written.
    pub(crate) fn verbatim(&self) -> Option<&str> {
        let text = self.entry.as_deref().or(self.default).filter(|_| self.problem().is_none())?;
        match self.input.spelling {
            Spelling::Words | Spelling::Paragraph => Some(text.trim()),
            Spelling::Verbatim(respell) => respell(text).map(|_| text.trim()),
            Spelling::Usual | Spelling::Also(_) => None,
        }
    }

    /// The value in force.
    pub fn value(&self) -> Option<&Value> {
        self.given.as_ref().map_or(self.automatic.as_ref(), |given| given.as_ref().ok())
    }

    /// The given number, or the place of the given choice. None while automatic.
    pub(super) fn given_number(&self) -> Option<Result<f64, Gap>> {
        Some(match self.given.as_ref()? {
            Ok(Value::Number(value)) => Ok(*value),
            Ok(Value::Choice(place)) => Ok(*place as f64),
            Ok(Value::Date(date)) => Ok(f64::from(date.days())),
            Ok(Value::List(_) | Value::Spectrum(_)) | Err(_) => Err(Gap::Input(self.input)),
        })
    }
}

impl Value {
    pub fn describe(&self, input: &Input, locale: Locale, digits: usize) -> String {
        let unit = |value: f64| input.catalogue_unit(value).unwrap_or(locale.unit(input.term.kind));
        let quantity = |value: &f64| locale.in_unit(*value, unit(*value), digits);
        match self {
            Value::Number(value) => quantity(value),
            Value::Choice(place) => locale.text(input.choices()[*place].label).into(),
            Value::List(values) => values.iter().map(quantity).collect::<Vec<_>>().join("; "),
            Value::Spectrum(rows) => {
                let row = |(load, count): &(f64, f64)| {
                    format!("{} × {}", quantity(load), locale.number(*count, Kind::Number, digits))
                };
                rows.iter().map(row).collect::<Vec<_>>().join("; ")
            }
            Value::Date(date) => locale.date(*date),
        }
    }
}

impl Input {
    /// One of its values, for a sentence.
    pub(crate) fn spoken(&self, value: f64) -> Argument {
        let in_any_unit = Argument::Quantity(Some(value), self.term.kind);
        self.catalogue_unit(value).map_or(in_any_unit, |unit| Argument::InUnit(Some(value), unit))
    }
}

pub fn read(text: &str, input: &Input) -> Result<Value, Problem> {
    match input.spelling {
        Spelling::Usual => read_usual(text, input),
        Spelling::Also(respell) | Spelling::Verbatim(respell) => {
            read_usual(respell(text).as_deref().unwrap_or(text), input)
        }
        Spelling::Words if text.trim().is_empty() || text.chars().count() > LONGEST_WORDS => {
            Err(Problem::Refused(&NOT_A_LINE))
        }
        Spelling::Paragraph if text.chars().count() > LONGEST_PARAGRAPH => Err(Problem::Refused(&TOO_LONG)),
        Spelling::Words | Spelling::Paragraph => Ok(Value::List(Vec::new())),
    }
}

fn read_usual(text: &str, input: &Input) -> Result<Value, Problem> {
    let kind = input.term.kind;
    let typed = |text| parse::quantity(text, kind).map_err(Problem::Unreadable);
    match input.domain {
        Domain::Number => within_limits(typed(text)?, kind.bare_unit(), input).map(Value::Number),
        Domain::List => {
            let items = parse::list_items(text);
            if items.len() > LONGEST_LIST {
                return Err(Problem::ListTooLong);
            }
            // "4; 6; 8 t" is all in tonnes.
            let unit = typed(items.last().unwrap_or(&""))?.unit.unwrap_or(kind.bare_unit());
            let values = items.into_iter().map(|item| within_limits(typed(item)?, unit, input));
            values.collect::<Result<_, _>>().map(Value::List)
        }
        Domain::Spectrum => spectrum(text, input).map(Value::Spectrum),
        Domain::Date => Date::parse(text).map(Value::Date).ok_or(Problem::Refused(&NOT_A_DATE)),
        Domain::Options(_) | Domain::Switch => choice(text, input).map(Value::Choice).ok_or(Problem::NoSuchChoice),
    }
}

static NOT_A_LINE: Text = tr!("Enter from 1 to 200 characters.");
static TOO_LONG: Text = tr!("Enter at most 600 characters.");
static NOT_A_DATE: Text = tr!("Enter a date, such as 2026-12-31 or 31/12/2026.");
static NOT_A_SPECTRUM: Text = tr!("Write each load with its unit and how often it is lifted, such as: 10 t × 20; 6 t \
                                   × 80");

/// Every load must have a unit: tonnes read as kilograms would make a hard duty look light.
fn spectrum(text: &str, input: &Input) -> Result<Vec<(f64, f64)>, Problem> {
    let malformed = Problem::Refused(&NOT_A_SPECTRUM);
    let row = |row: &str| {
        let (load, count) = row.trim().split_once(['×', 'x', 'X', '*', ':', '\t']).unwrap_or((row, "1"));
        let load = parse::quantity(load, input.term.kind).ok().filter(|load| load.unit.is_some()).ok_or(malformed)?;
        let count = parse::quantity(count, Kind::Number)
            .ok()
            .filter(|count| (0.0..=1e12).contains(&count.number))
            .ok_or(malformed)?;
        let in_percent = count.unit.is_some_and(|unit| unit.scale < 1.0);
        // A count is whole, so "1.500" is fifteen hundred lifts.
        let count = count.thousands_reading.filter(|_| !in_percent).unwrap_or(count.number);
        Ok((within_limits(load, input.term.kind.bare_unit(), input)?, count))
    };
    let rows = text.split([';', '\n']).filter(|row| !row.trim().is_empty());
    let mut rows: Vec<(f64, f64)> = rows.take(LONGEST_LIST + 1).map(row).collect::<Result<_, _>>()?;
    if rows.len() > LONGEST_LIST {
        return Err(Problem::ListTooLong);
    }
    rows.retain(|(_, count)| *count > 0.0);
    if rows.is_empty() { Err(malformed) } else { Ok(rows) }
}

fn within_limits(typed: Typed, bare_unit: &'static Unit, input: &Input) -> Result<f64, Problem> {
    let unit = typed.unit.unwrap_or(bare_unit);
    let (least, most) = input.limits();
    let accept = |number: f64| {
        let value = number * unit.scale;
        // The margin lets a limit be typed in any unit.
        if value < least - least.abs() * 1e-9 || value > most + most.abs() * 1e-9 {
            Err(Problem::OutOfRange)
        } else if input.term.kind == Kind::Count && value != libm::floor(value) {
            Err(Problem::NotWhole)
        } else {
            Ok(value)
        }
    };
    match (accept(typed.number), typed.thousands_reading.map(|other| (other, accept(other)))) {
        (Ok(_), Some((other, Ok(_)))) => Err(Problem::Ambiguous([typed.number, other], unit)),
        (Err(_), Some((_, Ok(value)))) => Ok(value),
        (reading, _) => reading,
    }
}

fn choice(text: &str, input: &Input) -> Option<usize> {
    let fold = |text: &str| -> String {
        let letters = text.chars().filter(|c| !c.is_whitespace() && !matches!(c, '-' | '_'));
        letters.map(|c| if c == '×' { 'x' } else { c.to_ascii_lowercase() }).collect()
    };
    let choices = input.choices();
    choices.iter().position(|choice| choice.id == text).or_else(|| {
        let wanted = fold(text);
        let by_name = choices.iter().position(|choice| {
            fold(choice.id) == wanted
                || Language::ALL.iter().any(|language| fold(choice.label.get(*language)) == wanted)
        });
        let is_switch = matches!(input.domain, Domain::Switch);
        by_name.or(["0", "1"].iter().position(|digit| is_switch && *digit == wanted))
    })
}

/// The limits as they are printed: rounded inwards, so that a printed limit can itself be typed.
pub fn printed_limits(input: &Input, locale: Locale) -> [String; 2] {
    let (least, most) = input.limits();
    let kind = input.term.kind;
    let locale = if input.is_a_designation { Locale { units: Units::Si, ..locale } } else { locale };
    [(least, 1.0), (most, -1.0)].map(|(limit, inwards): (f64, f64)| {
        let shown = locale.shown(limit, kind);
        let is_outside = (number::rounded(shown, 4) - shown) * inwards < -1e-9 * shown.abs();
        locale.quantity(if is_outside { limit * (1.0 + inwards * 1e-3) } else { limit }, kind)
    })
}

impl Problem {
    /// What is wrong, and what is allowed.
    pub fn explain(self, input: &Input, locale: Locale) -> String {
        let [least, most] = printed_limits(input, locale);
        let (least, most) = (least.as_str(), most.as_str());
        let allowed = match (input.domain, input.term.kind) {
            (Domain::List, _) => message!("Enter values from {0} to {1}, with semicolons between them.", least, most),
            (_, Kind::Count) => {
                message!("Enter a whole number from {0} to {1}.", least, most)
            }
            _ => message!("Enter a number from {0} to {1}.", least, most),
        };
        let listed = |names: Vec<&str>| Argument::Plain(names.join(", "));
        let message: Message = match self {
            Problem::Unreadable(Unreadable::Empty) => message!("This is empty. {0}", allowed),
            Problem::Unreadable(Unreadable::NotANumber) => {
                message!("This is not a number. {0}", allowed)
            }
            Problem::Unreadable(Unreadable::WrongUnit) if locale.unit_symbol(input.term.kind).is_empty() => {
                message!("This takes no unit. {0}", allowed)
            }
            Problem::Unreadable(Unreadable::WrongUnit) => message!(
                "That unit does not fit here. Use one of: {0}.",
                listed(input.term.kind.accepted_units().iter().map(|unit| locale.text(unit.symbol)).collect())
            ),
            Problem::OutOfRange => message!("This is out of range. {0}", allowed),
            Problem::NotWhole => allowed,
            Problem::Refused(reason) => (*reason).into(),
            Problem::Ambiguous(readings, unit) => {
                let [small, large] = readings.map(|reading| entry_text(reading, unit.symbol, locale.language));
                message!("This can be read in two ways. Write {0} or {1}.", small.as_str(), large.as_str())
            }
            Problem::NoSuchChoice => {
                message!("Choose one of: {0}.", listed(input.choices().iter().map(|choice| choice.id).collect()))
            }
            Problem::ListTooLong => message!(
                "The list may hold {0} values at most.",
                Argument::Quantity(Some(LONGEST_LIST as f64), Kind::Count)
            ),
        };
        message.render(locale)
    }
}

/// The commonest slip is the right digits with the wrong unit.
pub(super) fn in_another_unit(entry: &str, kind: Kind, is_inside: &dyn Fn(f64) -> bool) -> Option<Message> {
    let number = parse::quantity(entry, kind).ok()?.number;
    let mut units = kind.accepted_units().iter().filter(|_| matches!(kind, Kind::Mass | Kind::Force));
    let unit = units.find(|unit| is_inside(number * unit.scale))?;
    Some(message!("Did you mean {0}?", Argument::InUnit(Some(number * unit.scale), unit)))
}

/// A number and its unit, written so that it has one reading only.
pub fn entry_text(value: f64, unit: Text, language: Language) -> String {
    format!("{} {}", number::editable(value, ENTRY_DIGITS, language), unit.get(language)).trim_end().into()
}
