//! Which checks are worth showing, and in what order.

use crate::calc::check::Check;
use crate::calc::expr::Op;
use crate::calc::field::{Field, Value};
use crate::calc::locale::phrase;
use crate::calc::{Id, Message, Section, Sheet, Verdict};
use crate::drive::motor;
use crate::rope::wire_rope;
use crate::text::{Language, Text};
use std::cmp::Reverse;

/// A size in fine steps, chosen as small as will pass, uses more of its limit than this.
const WITHIN_A_STEP: f64 = 0.9;
const NEAR_ITS_LIMIT: f64 = 0.98;
const ON_ITS_LIMIT: f64 = 0.9995;

/// These come in few sizes, and their margins are what a reader looks for first.
const MAIN_SIZES: [Id; 3] = [wire_rope::DIAMETER.id(), wire_rope::COUNT.id(), motor::POWER.id()];

/// A name that says which of several like parts is meant.
pub(crate) fn name_in_section(id: Id, section: &Section, name: Text) -> Message {
    let english = |text: Text| text.get(Language::English).to_lowercase();
    if id.is_scoped() && !english(name).contains(&english(section.title)) {
        phrase("{0}: {1}", [section.title.into(), name.into()])
    } else {
        name.into()
    }
}

pub(crate) fn check_name(check: &Check) -> Message {
    check.qualified(name_in_section(check.id, check.section, check.rule.name))
}

/// Mere geometry is of interest only when it does not fit.
pub(crate) fn is_shown(sheet: &Sheet, check: &Check) -> bool {
    check.verdict != Verdict::Pass || !sheet.is_fit(check)
}

/// Failures, then what is not evaluable, then the nearest to its limit.
pub(crate) fn ranked<'a>(sheet: &Sheet, checks: impl IntoIterator<Item = &'a Check>) -> Vec<&'a Check> {
    let mut checks: Vec<&Check> = checks.into_iter().filter(|check| is_shown(sheet, check)).collect();
    let used = |check: &Check| check.utilisation.filter(|_| !is_set_to_its_limit(sheet, check)).unwrap_or(0.0);
    checks.sort_by_cached_key(|check| Reverse((check.verdict, (used(check) * 1e9) as u64)));
    checks
}

/// A value that was made just to meet its limit, as a brake is set or a plate is cut, tells nothing by being near it.
pub(crate) fn is_set_to_its_limit(sheet: &Sheet, check: &Check) -> bool {
    if check.verdict != Verdict::Pass || check.utilisation <= Some(WITHIN_A_STEP) {
        return false;
    }
    if sheet.remedies(check).next().is_some_and(is_cut_to_size) {
        return true;
    }
    if check.utilisation <= Some(NEAR_ITS_LIMIT) {
        return false;
    }
    let is_users_size = |field: &Field| field.is_pinned() && !field.input.brief;
    if check.utilisation > Some(ON_ITS_LIMIT) && !sheet.remedies(check).any(is_users_size) {
        return true;
    }
    let Op::Named(term, _) = sheet.node(check.condition.value).op else { return false };
    sheet.fields.iter().any(|field| std::ptr::eq(&field.input.term, term) && field.given.is_none())
}

/// A dimension that Katrol chose, and could as easily have made a little larger.
fn is_cut_to_size(field: &Field) -> bool {
    let is_chosen = field.given.is_none() && matches!(field.automatic, Some(Value::Number(size)) if size > 0.0);
    is_chosen && field.input.nature.is_built() && !MAIN_SIZES.iter().any(|id| field.id.is_like(*id))
}

pub(crate) fn failures(sheet: &Sheet) -> Vec<&Check> {
    ranked(sheet, sheet.checks.iter().filter(|check| check.verdict == Verdict::Fail))
}
