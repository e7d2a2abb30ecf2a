//! A project on the other basis, and on both side by side.

use super::overview::overview;
use crate::calc::Studies;
use crate::calc::field::{Field, Value};
use crate::calc::{Choice, Entries, Message, Options, Sheet, Verdict, Wizard};
use crate::rope::basis::{BASIS, Basis};
use crate::steps::checks;
use crate::steps::reading::chosen;
use crate::text::{Text, tr};

/// Once the first is entered, the others describe that very part, and so go with it to the other basis.
const OF_ONE_PART: [(&str, &[&str]); 2] =
    [("rope.diameter", &["rope.class", "rope.grade"]), ("drum.wall", &["drum.material"])];

pub(crate) fn is_the_basis(id: &str) -> bool {
    id == BASIS.term.id
}

pub(crate) fn has_two_bases(sheet: &Sheet) -> bool {
    chosen(sheet, BASIS.id()).is_some()
}

/// The entries with this basis, less those that a saved project only recorded as the former one's defaults.
pub(crate) fn with_basis(wizard: &'static Wizard, entries: &Entries, basis: Option<&str>) -> Entries {
    let mut changed = entries.clone();
    match basis {
        Some(basis) => changed.insert(BASIS.term.id.into(), basis.into()),
        None => changed.remove(BASIS.term.id),
    };
    let (before, after) = (wizard.design(entries), wizard.design(&changed));
    let has_another_default =
        |field: &&Field| after.fields.iter().any(|other| other.id == field.id && other.default != field.default);
    for field in before.fields.iter().filter(has_another_default) {
        let id = field.id.to_string();
        if OF_ONE_PART.iter().any(|(size, others)| entries.contains_key(*size) && others.contains(&id.as_str())) {
            changed.extend(in_force(field).map(|entry| (id, entry)));
        } else if field.entry.as_deref() == field.default {
            changed.remove(&id);
        }
    }
    changed
}

/// As it would be typed.
fn in_force(field: &Field) -> Option<String> {
    match (field.entry.as_deref().or(field.default), field.value()?) {
        (Some(text), _) => Some(text.into()),
        (None, Value::Choice(place)) => Some(field.input.choices()[*place].id.into()),
        (None, _) => None,
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct Side {
    pub basis: Choice,
    pub is_in_force: bool,
    /// What the project's inputs become if this side is taken.
    pub entries: Entries,
    pub verdict: Verdict,
    /// The words of the button that takes this side.
    pub taking: Text,
    /// The names of the checks that fail, the worst first.
    pub failures: Vec<Message>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct BothBases {
    /// The textbook, then today's standards.
    pub sides: [Side; 2],
    /// Each main part, as either side has it.
    pub rows: Vec<(Message, [Option<Message>; 2])>,
}

/// `sheet` is that of `entries`. None for a wizard that has no basis.
pub(crate) fn both_bases(sheet: &Sheet, entries: &Entries) -> Option<BothBases> {
    let in_force = chosen(sheet, BASIS.id())?;
    let mut rows: Vec<(Message, [Option<Message>; 2])> = Vec::new();
    let sides = [Basis::Textbook, Basis::Standards].map(|basis| {
        let is_in_force = basis.choice() == in_force;
        let entries =
            if is_in_force { entries.clone() } else { with_basis(sheet.wizard, entries, Some(basis.choice().id)) };
        let sheet = sheet.wizard.calculate_with(&entries, sheet.finding.clone(), Studies::Deferred);
        for part in overview(&sheet).parts {
            let place = rows.iter().position(|(label, _)| *label == part.label).unwrap_or_else(|| {
                rows.push((part.label.clone(), [None, None]));
                rows.len() - 1
            });
            rows[place].1[basis.position()] = Some(part.value);
        }
        let failures = checks::failures(&sheet).into_iter().map(checks::check_name).collect();
        let taking = match basis {
            Basis::Textbook => tr!("Judge by the textbook"),
            Basis::Standards => tr!("Judge by today's standards"),
        };
        Side { basis: basis.choice(), is_in_force, entries, verdict: sheet.verdict(), taking, failures }
    });
    Some(BothBases { sides, rows })
}
