//! What a fix is called, in the values that it leads to.

use super::proposal::Change;
use crate::calc::field::{Field, Value};
use crate::calc::locale::{alone, listed, phrase};
use crate::calc::{Message, Sheet, Verdict, message};
use crate::drive::motor;
use crate::machines::guides::guide_of;
use crate::rope::construction::grade;
use crate::rope::winding::drum_wall;
use crate::rope::{rope_drive, wire_rope};
use crate::steps::checks::{check_name, failures, name_in_section};
use crate::steps::outline::Saying;
use crate::steps::reading::{bare, number, quantity};
use crate::structure::{car, tipping};
use crate::text::tr;

/// A longer list of changes would push the fix itself off a phone's screen.
const MOST_LISTED: usize = 6;

static SAYINGS: &[Saying] = &[
    Saying { ids: &[wire_rope::DIAMETER.id()], words: tr!("Use a rope of {0}") },
    Saying { ids: &[grade::GRADE.id()], words: tr!("Use wire of {0}") },
    Saying { ids: &[rope_drive::DRUM.id()], words: tr!("Use a drum of {0}") },
    Saying { ids: &[rope_drive::SHEAVE.id()], words: tr!("Use sheaves of {0}") },
    Saying { ids: &[rope_drive::TRACTION.id()], words: tr!("Use a traction sheave of {0}") },
    Saying { ids: &[rope_drive::DRUM.id(), rope_drive::SHEAVE.id()], words: tr!("Use a drum and sheaves of {0}") },
    Saying { ids: &[rope_drive::TRACTION.id(), rope_drive::SHEAVE.id()], words: tr!("Make every sheave {0}") },
    Saying { ids: &[drum_wall::WALL.id()], words: tr!("Use a drum wall of {0}") },
    Saying { ids: &[motor::POWER.id()], words: tr!("Use a motor of {0}") },
    Saying { ids: &[tipping::WIDTH.id()], words: tr!("Use a base {0} wide") },
    Saying { ids: &[car::PIT.id()], words: tr!("Make the pit {0} deep") },
    Saying { ids: &[car::HEADROOM.id()], words: tr!("Make the headroom {0}") },
];

pub(super) fn label(changes: &[Change], after: &Sheet) -> Message {
    let single = || match changes {
        [change] => setting(change, after),
        _ => None,
    };
    let count = bare(changes.len() as f64);
    let several = || message!("Change {0} of your entries", count);
    saying(changes, after).or_else(single).unwrap_or_else(several)
}

fn saying(changes: &[Change], after: &Sheet) -> Option<Message> {
    let id_of = |change: &Change| Some(after.wizard.input(&change.id)?.0);
    let first = id_of(changes.first()?)?;
    let fits = |saying: &&Saying| {
        saying.ids.len() == changes.len()
            && changes.iter().map(id_of).all(|id| {
                id.is_some_and(|id| {
                    saying.ids.iter().any(|own| own.is_like(id)) && number(after, id) == number(after, first)
                })
            })
    };
    let mut sayings = guide_of(after.wizard)?.sayings.iter().chain(SAYINGS);
    Some(Message { text: sayings.find(fits)?.words, arguments: vec![quantity(after, first)?] })
}

/// The input's name and its new value. None if the design has no more use for it.
fn setting(change: &Change, after: &Sheet) -> Option<Message> {
    let field = after.field(&change.id)?;
    let name = name_in_section(field.id, after.wizard.place_of(field.id)?.1, field.input.term.name);
    Some(phrase("{0} → {1}", [name.into(), value(field)?.into()]))
}

fn value(field: &Field) -> Option<Message> {
    let quantity = |value: &f64| alone(field.input.spoken(*value));
    match field.value()? {
        Value::Number(value) => Some(quantity(value)),
        Value::Choice(place) => Some(field.input.choices().get(*place)?.label.into()),
        Value::List(values) => listed(values.iter().map(quantity)),
        Value::Spectrum(_) | Value::Date(_) => None,
    }
}

pub(super) fn detail(changes: &[Change], after: &Sheet, changes_job: bool) -> Option<Message> {
    let warning = changes_job.then(|| message!("This changes the job that you gave."));
    let sentences = [warning, what_changes(changes, after), what_is_left(after)].into_iter().flatten();
    sentences.reduce(|first, second| phrase("{0} {1}", [first.into(), second.into()]))
}

fn what_changes(changes: &[Change], after: &Sheet) -> Option<Message> {
    if changes.len() > 1 && saying(changes, after).is_none() {
        // A change to the job, or to a choice such as the kind of drive, must not go unlisted among the sizes.
        let is_choice = |field: &Field| field.input.brief || field.default.is_some();
        let (choices, sizes): (Vec<&Change>, Vec<&Change>) =
            changes.iter().partition(|change| after.field(&change.id).is_some_and(is_choice));
        let settings = choices.into_iter().chain(sizes).filter_map(|change| setting(change, after));
        let settings: Vec<Message> = settings.take(MOST_LISTED).collect();
        let unlisted = changes.len() - settings.len();
        let list = settings.into_iter().reduce(|list, next| phrase("{0}; {1}", [list.into(), next.into()]))?;
        return Some(match unlisted {
            0 => phrase("{0}.", [list.into()]),
            _ => message!("{0}; and {1} more.", list, bare(unlisted as f64)),
        });
    }
    let is_automatic = |change: &Change| after.field(&change.id).is_some_and(|field| field.given.is_none());
    changes.iter().all(is_automatic).then(|| message!("Back to automatic."))
}

fn what_is_left(after: &Sheet) -> Option<Message> {
    (after.verdict() != Verdict::Pass).then(|| match failures(after).first() {
        Some(check) => message!("This mends only a part. “{0}” still fails.", check_name(check)),
        None => message!("After this nothing fails, but the result is not yet evaluable."),
    })
}
