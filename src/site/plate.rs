//! The rope that a project states for its machine, and whether an inspection found the same.

use crate::calc::check::Check;
use crate::calc::field::{self, Field, Value};
use crate::calc::input::Domain;
use crate::calc::locale::{alone, listed, phrase};
use crate::calc::sheet::{Item, Note};
use crate::calc::{Argument, Kind, Message, NoteKind, Options, Sheet, Verdict, Wizard, message};
use crate::rope::construction::class::Lay;
use crate::rope::construction::make;
use crate::text::number;

pub(crate) const TASK: &str = "task";
const DIAMETER: &str = "rope.diameter";
const CLASS: &str = "rope.class";
const LAY: &str = "rope.lay";

/// Whether this task checks a machine that exists, from its data plate.
pub(super) fn is_installed(wizard: &Wizard, task: Option<&String>) -> bool {
    let Some(((_, input), entry)) = wizard.input(TASK).zip(task) else { return false };
    let Ok(Value::Choice(place)) = field::read(entry, input) else { return false };
    matches!(input.choices()[place].id, "rope" | "ropes")
}

/// The fields that say which rope it is.
fn rope_fields(sheet: &Sheet) -> impl Iterator<Item = &Field> {
    let by_certificate = make::INPUTS.iter().map(|input| input.term.id);
    [DIAMETER, CLASS, LAY].into_iter().chain(by_certificate).filter_map(|id| sheet.field(id))
}

/// A saved project records its defaults, so a default counts only where the form left the field empty.
pub(super) fn is_stated(field: &Field) -> bool {
    let is_own = field.is_required || field.is_pinned() || field.differs_from_default();
    is_own && field.entry.is_some() && field.problem().is_none()
}

/// What the user said of the rope. With an automatic size, the rest describes a design and no real rope.
pub(super) fn stated_rope(design: &Sheet) -> impl Iterator<Item = &Field> {
    let is_real = design.field(DIAMETER).is_some_and(is_stated);
    rope_fields(design).filter(move |field| is_real && is_stated(field))
}

/// Such as "14 mm, 6×36 WS, steel core". It has all that a limit of discard depends on, so equal words are one rope.
pub(super) fn describe_rope(sheet: &Sheet) -> Option<Message> {
    let words = |field: &Field| {
        let name = field.input.term.name;
        Some(match field.value()? {
            Value::Number(count) if field.input.term.kind == Kind::Count => {
                phrase("{0}: {1}", [name.into(), count.to_string().as_str().into()]).into()
            }
            Value::Number(size) => Argument::Quantity(Some(number::rounded(*size, 4)), Kind::Length),
            Value::Choice(place) if field.id.is(LAY) && *place == Lay::Ordinary.position() => return None,
            Value::Choice(place) if matches!(field.input.domain, Domain::Switch) => {
                (*place == 1).then_some(name)?.into()
            }
            Value::Choice(place) => field.input.choices()[*place].label.into(),
            _ => return None,
        })
    };
    sheet.field(CLASS)?.value()?;
    let size = sheet.field(DIAMETER).and_then(words)?;
    let mut rest = rope_fields(sheet).filter(|field| !field.id.is(DIAMETER)).filter_map(words);
    listed([size, rest.next()?].into_iter().chain(rest).map(alone))
}

/// Why the calculation is not about the rope that was inspected, if it is not.
pub(super) fn difference(design: &Sheet, record: &Sheet) -> Option<Message> {
    let (calculated, found) = (describe_rope(design)?, describe_rope(record)?);
    let task = design.field(TASK).and_then(|task| task.entry.as_ref());
    (design.wizard != record.wizard && calculated != found).then(|| match is_installed(design.wizard, task) {
        true => message!(
            "The inspected rope ({0}) is not the data plate's ({1}). The check of the plate does \
            not hold for it: correct one of the two.",
            found,
            calculated
        ),
        false => message!(
            "The inspected rope ({0}) is not the design's ({1}). The calculation does not \
            hold for it.",
            found,
            calculated
        ),
    })
}

/// Why the machine fails whatever its inspections find, if it does.
pub(super) fn failure(design: &Sheet) -> Option<Message> {
    // A discard fails the design's life too, and the record says that for itself.
    let is_of_a_discard = |check: &&Check| {
        let is_judged_by_records = check.id.text().starts_with("inspection.") || check.id.text().starts_with("life.");
        check.gap.is_some() && is_judged_by_records
    };
    let failed = design.checks.iter().filter(|check| check.verdict == Verdict::Fail && !is_of_a_discard(check));
    let names = listed(failed.take(2).map(|check| check.rule.name.into()))?;
    Some(message!(
        "This machine fails by calculation, and must not be used whatever its rope's condition. Not met: {0}.",
        names
    ))
}

/// Puts a warning before all others.
pub(super) fn warn(sheet: &mut Sheet, message: Option<Message>) {
    let section = sheet.wizard.sections().find(|section| section.id == "rope");
    if let Some((section, message)) = section.zip(message) {
        sheet.items.insert(0, (section, Item::Note(Note { kind: NoteKind::Warning, message })));
    }
}
