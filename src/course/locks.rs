//! What a lecturer's lock holds: its own input, and whatever would set that input aside.

use crate::calc::field::Field;
use crate::calc::input::Domain;
use crate::calc::{Entries, Nature, Sheet};

/// `sheet` is what `inputs` give, and `locked` the ids that the lecturer has locked.
pub(crate) fn is_held(sheet: &Sheet, inputs: &Entries, locked: &[String], id: &str) -> bool {
    let Some(field) = sheet.field(id) else { return false };
    let in_use: Vec<&Field> = locked.iter().filter_map(|id| sheet.field(id)).filter(|field| field.used).collect();
    if in_use.is_empty() {
        return false;
    }
    match field.input.domain {
        Domain::Options(_) | Domain::Switch if field.input.nature == Nature::Method => {
            field.input.choices().into_iter().any(|choice| {
                let mut other = inputs.clone();
                other.insert(id.into(), choice.id.into());
                let other = sheet.wizard.design(&other);
                in_use.iter().any(|locked| is_set_aside(locked, &other))
            })
        }
        // One that is entered or required already stands beside the locked one, and not in its place.
        _ if field.is_changed() || field.is_required => false,
        _ => in_use.iter().any(|locked| locked.input.gives_way_to.iter().any(|way| locked.id.sibling(way).is(id))),
    }
}

/// An entry that a passing sheet has no use for is refused.
fn is_set_aside(locked: &Field, other: &Sheet) -> bool {
    let there = other.field(&locked.id.to_string());
    there.is_none_or(|there| !there.used || (there.problem().is_some() && locked.problem().is_none()))
}
