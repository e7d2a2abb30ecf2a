//! What a lecturer can ask for, free or vary, and what is asked for at first.

use crate::calc::expr::Op;
use crate::calc::field::Field;
use crate::calc::input::Domain;
use crate::calc::sheet::Origin;
use crate::calc::{Expr, Section, Sheet};
use crate::review::{is_exercise, parts_of};
use std::collections::BTreeSet;

const FEWEST_MAIN: usize = 4;
const MOST_MAIN: usize = 6;

/// The results that are worked out, as opposed to given, looked up or carried over from another part.
pub(crate) fn askable(sheet: &Sheet) -> impl Iterator<Item = usize> {
    (0..sheet.steps.len()).filter(|place| is_askable(sheet, *place))
}

pub(super) fn is_askable(sheet: &Sheet, place: usize) -> bool {
    let step = &sheet.steps[place];
    let is_first_of_its_id = || sheet.steps[..place].iter().all(|earlier| earlier.id != step.id);
    is_exercise(sheet, step) && !step.lower_bound && original(sheet, place) == place && is_first_of_its_id()
}

/// Whether this sheet leaves the result out, fixes it or only repeats it. One with no value may yet get one.
pub(super) fn needs_no_working(sheet: &Sheet, id: &str) -> bool {
    let place = sheet.steps.iter().position(|step| step.id.is(id));
    place.is_none_or(|place| sheet.steps[place].value.is_ok() && !is_askable(sheet, place))
}

/// The step whose result this one only repeats, or else itself.
fn original(sheet: &Sheet, place: usize) -> usize {
    match sheet.steps[place].origin {
        Origin::Formula(formula) => match sheet.node(formula).op {
            Op::Named(_, earlier) if earlier < place => original(sheet, earlier),
            _ => place,
        },
        _ => place,
    }
}

/// The inputs that can be freed, in the order of the form.
pub(crate) fn changeable(sheet: &Sheet) -> Vec<(&'static Section, &Field)> {
    let mut fields: Vec<(&Section, &Field)> = Vec::new();
    for section in sheet.sections() {
        for field in sheet.fields_in(section) {
            if fields.iter().all(|(_, other)| other.id != field.id) {
                fields.push((section, field));
            }
        }
    }
    fields
}

pub(crate) fn may_vary(field: &Field) -> bool {
    matches!(field.input.domain, Domain::Number)
}

/// What the checks judge and what must be built, one from each page in turn, then what leads up to those.
pub(super) fn main_results(sheet: &Sheet) -> Vec<String> {
    let is_calculated = |place: &usize| sheet.citation(&sheet.steps[*place]).is_none();
    let candidates: Vec<usize> = askable(sheet).filter(is_calculated).collect();
    let named_in = |formula: Expr| {
        parts_of(sheet, formula).into_iter().filter_map(|part| match sheet.node(part).op {
            Op::Named(_, place) => Some(original(sheet, place)),
            _ => None,
        })
    };
    let checks = sheet.checks.iter().filter(|check| !sheet.is_fit(check));
    let judged: BTreeSet<usize> =
        checks.flat_map(|check| [check.condition.value, check.condition.limit]).flat_map(named_in).collect();
    let is_key = |place: &usize| judged.contains(place) || sheet.role(&sheet.steps[*place]).is_some();
    let keys: Vec<usize> = candidates.iter().copied().filter(is_key).collect();

    let page = |place: usize| sheet.wizard.page_of(sheet.steps[place].section).map(|page| page.id);
    let turn = |place: &usize| keys.iter().filter(|other| *other < place && page(**other) == page(*place)).count();
    let mut main = keys.clone();
    main.sort_by_key(turn);
    main.truncate(MOST_MAIN);

    let leading_up: Vec<usize> = (main.iter())
        .filter_map(
            |place| if let Origin::Formula(formula) = sheet.steps[*place].origin { Some(formula) } else { None },
        )
        .flat_map(named_in)
        .collect();
    for (places, enough) in [(leading_up, MOST_MAIN), (candidates.iter().rev().copied().collect(), FEWEST_MAIN)] {
        for place in places {
            if main.len() < enough && candidates.contains(&place) && !main.contains(&place) {
                main.push(place);
            }
        }
    }
    main.sort_unstable();
    main.into_iter().map(|place| sheet.steps[place].id.to_string()).collect()
}
