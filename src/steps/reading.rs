//! Reading a finished sheet by its declarations, and rounding what is read for a headline.

use super::outline::{Headline, Picture};
use crate::calc::check::Check;
use crate::calc::field::{Field, Value};
use crate::calc::locale::alone;
use crate::calc::sheet::Step;
use crate::calc::unit::{KG, TONNE, Unit};
use crate::calc::{Argument, Choice, Id, Kind, Message, Sheet};
use crate::figures::lettering::whole_millimetres;
use crate::text::Text;

/// Rounding noise must not move a round number on to the next one.
const NOISE: f64 = 1e-9;

pub(crate) fn step_of(sheet: &Sheet, id: Id) -> Option<&Step> {
    sheet.step(&id.text())
}

pub(crate) fn field_of(sheet: &Sheet, id: Id) -> Option<&Field> {
    sheet.field(&id.text())
}

pub(crate) fn check_of(sheet: &Sheet, id: Id) -> Option<&Check> {
    sheet.check(&id.text())
}

/// A result, or else the value in force in the field of that id.
pub(crate) fn number(sheet: &Sheet, id: Id) -> Option<f64> {
    match step_of(sheet, id) {
        Some(step) => step.value.ok(),
        None => match field_of(sheet, id)?.value()? {
            Value::Number(value) => Some(*value),
            _ => None,
        },
    }
}

/// As [`number`], to be printed in the reader's units.
pub(crate) fn quantity(sheet: &Sheet, id: Id) -> Option<Argument> {
    let value = number(sheet, id)?;
    match (step_of(sheet, id), field_of(sheet, id)) {
        (Some(step), field) if field.is_none_or(|field| !field.input.is_a_designation) => {
            Some(Argument::Quantity(Some(value), step.term.kind))
        }
        (_, field) => Some(field?.input.spoken(value)),
    }
}

/// As [`quantity`], with no words around it.
pub(crate) fn shown(sheet: &Sheet, id: Id) -> Option<Message> {
    quantity(sheet, id).map(alone)
}

/// A length to build, rounded up to a whole millimetre.
pub(crate) fn built_length(sheet: &Sheet, id: Id) -> Option<Argument> {
    Some(Argument::Quantity(Some(whole_millimetres(number(sheet, id)?)), Kind::Length))
}

pub(crate) fn chosen(sheet: &Sheet, id: Id) -> Option<Choice> {
    let field = field_of(sheet, id)?;
    let Value::Choice(place) = field.value()? else { return None };
    field.input.choices().get(*place).copied()
}

/// The words of the option in force.
pub(crate) fn chosen_label(sheet: &Sheet, id: Id) -> Option<Message> {
    Some(chosen(sheet, id)?.label.into())
}

pub(crate) fn is_entered(sheet: &Sheet, id: Id) -> bool {
    field_of(sheet, id).is_some_and(|field| field.entry.is_some())
}

pub(crate) fn is_chosen(sheet: &Sheet, id: Id, option: &str) -> bool {
    chosen(sheet, id).is_some_and(|choice| choice.id == option)
}

/// One of the sheet's own figures.
pub(crate) fn figure<'a>(sheet: &'a Sheet, id: &str) -> Option<Picture<'a>> {
    sheet.figures().find(|figure| figure.id.is(id)).map(Picture::of)
}

/// For a life or a capacity, which rounding must never make look greater.
pub(crate) fn rounded_down(value: f64, digits: i32) -> f64 {
    if value <= 0.0 {
        return value;
    }
    let step = libm::pow(10.0, libm::floor(libm::log10(value) + NOISE) + f64::from(1 - digits));
    libm::floor(value / step + NOISE) * step
}

/// Tonnes for what is spoken of in tonnes.
pub(crate) fn mass_unit(mass: f64) -> &'static Unit {
    if mass >= 2000.0 { &TONNE } else { &KG }
}

pub(crate) fn mass(sheet: &Sheet, id: Id) -> Option<Argument> {
    let mass = number(sheet, id)?;
    Some(Argument::InUnit(Some(libm::round(mass)), mass_unit(mass)))
}

pub(crate) fn bare(value: f64) -> Argument {
    Argument::Quantity(Some(value), Kind::Number)
}

impl Headline {
    pub(crate) fn words(label: Text, figure: impl Into<Message>) -> Headline {
        Headline { label, figure: figure.into(), unit: None, sentence: None, verdict: None }
    }

    pub(crate) fn measure(label: Text, value: f64, unit: &'static Unit) -> Headline {
        Headline { unit: Some(unit.symbol.into()), ..Headline::words(label, alone(bare(value / unit.scale))) }
    }

    pub(crate) fn saying(self, sentence: Option<Message>) -> Headline {
        Headline { sentence, ..self }
    }
}
