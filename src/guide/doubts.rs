//! The unverified values that a result rests on, found by walking the formulas back from its checks.

use super::sensitivity::Nudged;
use crate::calc::check::Check;
use crate::calc::expr::Op;
use crate::calc::field::{CONFIRMED, Field, entry_text};
use crate::calc::locale::{alone, phrase};
use crate::calc::sheet::{Origin, Step};
use crate::calc::{Argument, Expr, Id, Message, Reference, Sheet, Status};
use crate::steps::checks::{check_name, is_shown, name_in_section};
use crate::text::{Language, Text};

/// The values start with the one in which the smallest error would change a verdict.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Doubts {
    pub values: Vec<Doubt>,
    pub rules: Vec<DoubtfulRule>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Doubt {
    pub name: Message,
    pub value: Message,
    /// The table and its book, or the source alone.
    pub source: Message,
    /// The title of the table that it was read from.
    pub table: Option<Text>,
    /// Of `check`.
    pub utilisation: Option<f64>,
    /// Of the checks that rest on it, the one that an error in it would turn first.
    pub check: Message,
    /// One for each like part. Empty where no input holds this value.
    pub fields: Vec<Confirmation>,
}

impl Doubt {
    /// Whether the user has since entered a value for it. `later` is a sheet of the same project.
    pub fn is_confirmed_in(&self, later: &Sheet) -> bool {
        self.fields.iter().filter_map(|field| later.field(&field.id.to_string())).any(Field::is_confirmed)
    }
}

/// The entry that confirms a value as it stands.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Confirmation {
    pub id: Id,
    pub entry: String,
    is_of_a_default: bool,
}

/// An unverified limit or formula, which no field can confirm.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DoubtfulRule {
    pub name: Message,
    pub source: Text,
    pub utilisation: Option<f64>,
}

pub(crate) fn to_confirm(sheet: &Sheet) -> Doubts {
    under(sheet, sheet.checks.iter().collect())
}

/// How many values and rules [`to_confirm`] lists. It is far quicker, since it does not rank them.
pub(crate) fn count_to_confirm(sheet: &Sheet) -> usize {
    count_under(sheet, sheet.checks.iter().collect())
}

pub(super) fn count_under(sheet: &Sheet, checks: Vec<&Check>) -> usize {
    let walk = Walk::back_from(sheet, &doubtful(sheet, checks));
    grouped(&walk.found).len() + walk.rules.len()
}

pub(super) fn under<'a>(sheet: &'a Sheet, checks: Vec<&'a Check>) -> Doubts {
    let checks = doubtful(sheet, checks);
    let mut walk = Walk::back_from(sheet, &checks);
    for found in &mut walk.found {
        found.weigh(sheet, &checks);
    }
    walk.found.sort_by(|first, second| first.error_to_limit.total_cmp(&second.error_to_limit));
    Doubts { values: grouped(&walk.found).iter().map(|group| doubt(sheet, group)).collect(), rules: walk.rules }
}

/// Those that rest on something unverified, the nearest to its limit first.
fn doubtful<'a>(sheet: &Sheet, mut checks: Vec<&'a Check>) -> Vec<&'a Check> {
    checks.retain(|check| check.unverified && check.gap.is_none() && is_shown(sheet, check));
    let margin = |check: &Check| check.utilisation.map_or(f64::MAX, |used| (1.0 - used).abs());
    checks.sort_by(|first, second| margin(first).total_cmp(&margin(second)));
    checks
}

/// A step whose own value is in doubt.
struct Found<'a> {
    step: &'a Step,
    table: Option<&'static Reference>,
    check: &'a Check,
    place: usize,
    error_to_limit: f64,
}

impl<'a> Found<'a> {
    /// Takes the check that is most sensitive to it, in place of the one that led to it.
    fn weigh(&mut self, sheet: &Sheet, checks: &[&'a Check]) {
        // Where no check feels a small error, one of its own part says more than one far down the load path.
        let is_own = |check: &&&Check| check.section == self.step.section && !check.rule.unverified;
        self.check = checks.iter().find(is_own).unwrap_or(&self.check);
        let nudged = Nudged::at(sheet, self.place);
        for check in checks {
            if let Some(error) = nudged.error_to_limit(check).filter(|error| *error < self.error_to_limit) {
                (self.check, self.error_to_limit) = (check, error);
            }
        }
    }
}

struct Walk<'a> {
    sheet: &'a Sheet,
    /// By the step's place on the sheet.
    seen: Vec<bool>,
    found: Vec<Found<'a>>,
    rules: Vec<DoubtfulRule>,
}

impl<'a> Walk<'a> {
    fn back_from(sheet: &'a Sheet, checks: &[&'a Check]) -> Walk<'a> {
        let mut walk = Walk { sheet, seen: vec![false; sheet.steps.len()], found: Vec::new(), rules: Vec::new() };
        for check in checks {
            walk.check(check);
        }
        walk
    }

    fn check(&mut self, check: &'a Check) {
        if check.rule.unverified {
            self.doubt_rule(check.rule.name, check.rule.set.source.short, check);
        }
        for side in [check.condition.value, check.condition.limit] {
            // A limit read straight from a table has no step, and so no field.
            if let Some(table) = self.formula(side, None, check) {
                self.doubt_rule(table.title, table.source.short, check);
            }
        }
    }

    fn doubt_rule(&mut self, name: Text, source: Text, check: &Check) {
        if !self.rules.iter().any(|rule| rule.name.text == name && rule.source == source) {
            self.rules.push(DoubtfulRule { name: name.into(), source, utilisation: check.utilisation });
        }
    }

    /// Visits the steps that a formula names, and gives the unverified table that it reads itself, if any.
    fn formula(&mut self, formula: Expr, within: Option<usize>, check: &'a Check) -> Option<&'static Reference> {
        let node = *self.sheet.node(formula);
        if !node.unverified {
            return None;
        }
        match node.op {
            Op::Named(_, place) => self.step(place, check),
            Op::Constant(_) | Op::Pi => self.summed_terms(within?, check),
            Op::Binary(_, left, right) => {
                let tables = [left, right].map(|operand| self.formula(operand, within, check));
                return tables.into_iter().flatten().next();
            }
            Op::Cited(inner, table, status) => {
                let deeper = self.formula(inner, within, check);
                return if status == Status::Unverified { Some(table) } else { deeper };
            }
            Op::Unary(_, inner) | Op::Weight(inner) | Op::NumberOf(inner, _) | Op::WithUnit(inner, _) => {
                return self.formula(inner, within, check);
            }
        }
        None
    }

    /// A sum that a table shows has no formula to follow, so it is taken to rest on its section's earlier steps.
    fn summed_terms(&mut self, sum: usize, check: &'a Check) {
        let steps = &self.sheet.steps;
        for place in (0..sum).filter(|place| steps[*place].section == steps[sum].section) {
            self.step(place, check);
        }
    }

    fn step(&mut self, place: usize, check: &'a Check) {
        let sheet = self.sheet;
        let Some(step) = sheet.steps.get(place).filter(|_| !self.seen[place]) else { return };
        self.seen[place] = true;
        let formula = if let Origin::Formula(formula) = step.origin { Some(formula) } else { None };
        let table = formula.and_then(|formula| self.formula(formula, Some(place), check));
        let field = field_of(sheet, step);
        if (table.is_none() && !step.unverified) || field.is_some_and(Field::is_confirmed) {
            return;
        }
        let is_rule = check.condition.limit == step.result || formula.is_some_and(|formula| sheet.is_worked(formula));
        if is_rule && field.is_none() && table.is_none() {
            self.doubt_rule(step.term.name, step.term.source.short, check);
        } else {
            self.found.push(Found { step, table, check, place, error_to_limit: f64::MAX });
        }
    }
}

/// The field in which this very step can be typed.
fn field_of<'a>(sheet: &'a Sheet, step: &Step) -> Option<&'a Field> {
    sheet.fields.iter().find(|field| field.used && field.id == step.id && std::ptr::eq(&field.input.term, step.term))
}

/// The same value in like parts, such as every shaft's key, is one doubt.
fn grouped<'a, 'b>(found: &'a [Found<'b>]) -> Vec<Vec<&'a Found<'b>>> {
    let mut groups: Vec<Vec<&Found>> = Vec::new();
    for one in found {
        let is_like =
            |other: &Found| std::ptr::eq(other.step.term, one.step.term) && other.step.value == one.step.value;
        match groups.iter_mut().find(|group| is_like(group[0])) {
            Some(group) if group.iter().any(|other| other.step.id == one.step.id) => {}
            Some(group) => group.push(one),
            None => groups.push(vec![one]),
        }
    }
    groups
}

fn doubt(sheet: &Sheet, group: &[&Found]) -> Doubt {
    let Found { step, table, check, .. } = *group[0];
    let term = step.term;
    Doubt {
        name: if group.len() > 1 { term.name.into() } else { name_in_section(step.id, step.section, term.name) },
        value: alone(Argument::Quantity(step.value.ok(), term.kind)),
        source: match table {
            Some(table) => phrase("{0}: {1}", [table.source.short.into(), table.title.into()]),
            None => term.source.short.into(),
        },
        table: table.map(|table| table.title),
        utilisation: check.utilisation,
        check: check_name(check),
        fields: group.iter().filter_map(|found| confirmation(sheet, found.step)).collect(),
    }
}

fn confirmation(sheet: &Sheet, step: &Step) -> Option<Confirmation> {
    let (field, value, unit) = (field_of(sheet, step)?, step.value.ok()?, step.term.kind.bare_unit());
    let entry =
        field.default.map_or_else(|| entry_text(value / unit.scale, unit.symbol, Language::English), Into::into);
    Some(Confirmation { id: field.id, entry, is_of_a_default: field.default.is_some() })
}

impl Confirmation {
    /// An automatic value is confirmed by pinning it. A default needs a mark, since a saved project records it anyway.
    pub fn entries(&self) -> impl Iterator<Item = (String, String)> {
        let mark = self.is_of_a_default.then(|| (format!("{CONFIRMED}{}", self.id), "true".into()));
        [(self.id.to_string(), self.entry.clone())].into_iter().chain(mark)
    }
}
