//! Mending a design that fails, while keeping the job that it has to do.

use crate::calc::field::Field;
use crate::calc::{Entries, Sheet, Verdict, Wizard};

fn without(entries: &Entries, ids: &[String]) -> Entries {
    let mut kept = entries.clone();
    kept.retain(|id, _| !ids.contains(id));
    kept
}

/// Releases every pinned size. If that is not enough, as few other choices as can be go back to their defaults.
pub fn redesign(wizard: &'static Wizard, entries: &Entries) -> Entries {
    let fields = wizard.calculate(entries).fields;
    let ids = |wanted: fn(&Field) -> bool| -> Vec<String> {
        fields.iter().filter(|field| wanted(field)).map(|field| field.id.to_string()).collect()
    };
    let passes = |entries: &Entries| wizard.calculate(entries).verdict() == Verdict::Pass;
    let released = without(entries, &ids(|field| !field.input.brief && field.is_pinned()));
    let mut dropped = ids(|field| !field.input.brief && field.differs_from_default());
    dropped.extend(ids(|field| field.input.negotiable && field.is_pinned()));
    if passes(&released) || !passes(&without(&released, &dropped)) {
        return released;
    }
    for index in (0..dropped.len()).rev() {
        let id = dropped.remove(index);
        if !passes(&without(&released, &dropped)) {
            dropped.insert(index, id);
        }
    }
    without(&released, &dropped)
}

/// Whether there is a design to redo: some size is pinned, and none has to be typed.
pub fn is_possible(sheet: &Sheet) -> bool {
    let is_open = |field: &Field| !field.input.brief && (field.is_pinned() || field.differs_from_default());
    let mut released = Entries::new();
    released.extend(
        sheet
            .fields
            .iter()
            .filter(|field| !is_open(field))
            .filter_map(|field| Some((field.id.to_string(), field.entry.clone()?))),
    );
    sheet.fields.iter().any(is_open) && sheet.wizard.calculate(&released).bad_fields().next().is_none()
}
