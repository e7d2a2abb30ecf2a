//! What the walk types.

use crate::machine::Machine;
use katrol::calc::field::{Field, Value};
use katrol::calc::input::Domain;
use katrol::calc::sheet::Origin;
use katrol::calc::{Id, Input, Kind, Nature, Sheet};
use katrol::text::Language;
use proptest::prelude::RngExt;
use proptest::test_runner::TestRng;

/// With every digit, so that rounding is no part of the test.
pub fn written(input: &Input, value: f64) -> String {
    let unit = input.term.kind.bare_unit();
    match input.term.kind {
        Kind::Count => format!("{value:.0}"),
        _ => format!("{:.13e} {}", value / unit.scale, unit.symbol.get(Language::English)),
    }
}

/// The value that the field shows.
pub fn own_entry(field: &Field) -> Option<String> {
    match field.value()? {
        Value::Number(_) if field.default.is_some_and(|default| default.contains('/')) => field.default.map(Into::into),
        Value::Number(value) => Some(written(field.input, *value)),
        Value::Choice(place) => Some(field.input.choices()[*place].id.into()),
        _ => None,
    }
}

/// A value within the input's limits that is not the field's own, and is above it or below it.
pub fn other_entry(input: &'static Input, field: Option<&Field>, is_above: bool, rng: &mut TestRng) -> Option<String> {
    let unused = Field::new(Id::new("", ""), input, None, input.default);
    let own = field.unwrap_or(&unused).value();
    match input.domain {
        Domain::Options(_) | Domain::Switch => {
            let mut choices = input.choices();
            if let Some(Value::Choice(place)) = own {
                choices.remove(*place);
            }
            Some(choices[rng.random_range(0..choices.len())].id.into())
        }
        Domain::Number => {
            let (least, most) = input.limits();
            let middle = (least.max(most * 1e-3) * most).sqrt();
            let own = if let Some(Value::Number(own)) = own { Some(*own) } else { None };
            let factor = 1.05 + 2.0 * rng.random::<f64>().powi(3);
            let around = own.filter(|own| *own != 0.0).unwrap_or(middle);
            let value = if is_above { around * factor } else { around / factor };
            let whole = if is_above { value.ceil() } else { value.floor() };
            let value = if input.term.kind == Kind::Count { whole } else { value }.clamp(least, most);
            own.is_none_or(|own| (value - own).abs() > 0.02 * own.abs()).then(|| written(input, value))
        }
        Domain::List | Domain::Spectrum | Domain::Date => None,
    }
}

/// Whether a typed value does not count alone on this machine.
pub fn is_a_figure(machine: &Machine, id: Id, input: &Input) -> bool {
    let section = id.to_string().rsplit_once('.').map_or(String::new(), |(section, _)| section.into());
    let is_named = |owner: &&str| {
        machine.inputs.contains_key(&if owner.starts_with('.') {
            format!("{section}{owner}")
        } else {
            owner.to_string()
        })
    };
    match input.nature {
        Nature::Derived => true,
        Nature::Property(owners) => !owners.iter().any(is_named),
        _ => false,
    }
}

/// An entry for another field of this input's section.
pub fn from_the_same_section(sheet: &Sheet, id: Id, rng: &mut TestRng) -> Option<(String, String)> {
    let (_, section) = sheet.wizard.place_of(id)?;
    let others: Vec<&Field> = sheet.fields_in(section).filter(|field| field.id != id).collect();
    let other = others.get(rng.random_range(0..others.len().max(1)))?;
    Some((other.id.to_string(), other_entry(other.input, Some(other), rng.random(), rng)?))
}

/// The same machine with every size and distance typed as its sheet has it.
pub fn as_built(machine: &Machine, sheet: &Sheet) -> Machine {
    let is_chosen = |field: &Field| sheet.step(&field.id.to_string()).is_some_and(|step| step.origin == Origin::Chosen);
    let is_built =
        |field: &Field| field.input.nature.is_built() || (field.input.nature == Nature::Job && is_chosen(field));
    let open = sheet.fields.iter().filter(|field| field.used && field.given.is_none() && is_built(field));
    let mut built = machine.clone();
    built.inputs.extend(open.filter_map(|field| Some((field.id.to_string(), own_entry(field)?))));
    built
}
