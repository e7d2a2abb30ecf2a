//! What a student must be told, found by following the formulas back from the results that are asked for.

use crate::calc::expr::Op;
use crate::calc::field::Field;
use crate::calc::input::Domain;
use crate::calc::sheet::Origin;
use crate::calc::{Expr, Section, Sheet};
use crate::machines::calculators::is_calculator;
use crate::review::parts_of;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Given {
    /// By its place in the steps: an input, a chosen size, a table's value, or a result of another part.
    Step(usize),
    /// By its place in the fields: a choice or a list that the formulas do not name.
    Field(usize),
    /// A table's value that stands in the formula of the step at this place without a name of its own.
    TableValue(usize, Expr),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Workings {
    pub givens: Vec<Given>,
    /// The places of the steps that the student works out, asked for or on the way, in order.
    pub steps: Vec<usize>,
}

fn parts_of_step(sheet: &Sheet, place: usize) -> Vec<Expr> {
    match sheet.steps[place].origin {
        Origin::Formula(formula) if sheet.is_worked(formula) => parts_of(sheet, formula),
        _ => Vec::new(),
    }
}

fn steps_named_by(sheet: &Sheet, place: usize) -> impl Iterator<Item = usize> {
    parts_of_step(sheet, place).into_iter().filter_map(move |part| match sheet.node(part).op {
        Op::Named(_, earlier) if earlier < place => Some(earlier),
        _ => None,
    })
}

/// These steps and all that they name, following only the formulas of the steps that are `worked_out`.
pub(super) fn needed_for(sheet: &Sheet, places: &[usize], worked_out: impl Fn(usize) -> bool) -> BTreeSet<usize> {
    let (mut needed, mut waiting) = (BTreeSet::new(), places.to_vec());
    while let Some(place) = waiting.pop() {
        if needed.insert(place) && worked_out(place) {
            waiting.extend(steps_named_by(sheet, place));
        }
    }
    needed
}

/// For each step up to the last one asked for, whether it is for the student to work out if it is needed.
fn students_part(sheet: &Sheet, asked: &[usize]) -> Vec<bool> {
    let count = asked.iter().max().map_or(0, |last| last + 1);
    let (mut is_students, mut follows_asked) = (vec![false; count], vec![false; count]);
    for (place, step) in sheet.steps.iter().enumerate().take(count) {
        let is_asked = asked.contains(&place);
        let is_calculated = !parts_of_step(sheet, place).is_empty() && sheet.citation(step).is_none();
        // Given as a number, what follows from an asked result would give that result away.
        follows_asked[place] =
            is_asked || (is_calculated && steps_named_by(sheet, place).any(|earlier| follows_asked[earlier]));
        let is_in_asked_part =
            is_calculator(sheet.wizard) || asked.iter().any(|other| sheet.steps[*other].section == step.section);
        let is_carried_in = matches!(step.origin, Origin::Formula(formula) if matches!(
            sheet.node(formula).op, Op::Named(_, earlier) if is_students.get(earlier) != Some(&true)
        ));
        is_students[place] = follows_asked[place] || (is_calculated && is_in_asked_part && !is_carried_in);
    }
    is_students
}

impl Workings {
    /// `stated` are the ids of inputs to list whether or not a formula needs them.
    pub(super) fn of(sheet: &Sheet, asked: &[usize], stated: &[&str]) -> Workings {
        let is_students = students_part(sheet, asked);
        let needed = needed_for(sheet, asked, |place| is_students[place]);
        let (steps, given): (Vec<usize>, Vec<usize>) = needed.into_iter().partition(|place| is_students[*place]);

        let sections: Vec<&Section> = steps.iter().map(|place| sheet.steps[*place].section).collect();
        let is_listed = |field: &Field| given.iter().chain(&steps).any(|place| sheet.steps[*place].id == field.id);
        let is_wanted = |field: &Field| {
            let is_near = || sections.iter().any(|section| section.inputs().any(|(id, _)| id == field.id));
            stated.iter().any(|id| field.id.is(id)) || (sets_the_scene(sheet, field) && is_near())
        };
        let fields = sheet.fields.iter().enumerate();
        let fields = fields.filter(|(_, field)| field.used && field.value().is_some() && !is_listed(field));
        let mut givens: Vec<Given> =
            fields.filter(|(_, field)| is_wanted(field)).map(|(place, _)| Given::Field(place)).collect();
        givens.extend(given.iter().copied().map(Given::Step));
        for place in &steps {
            let values = parts_of_step(sheet, *place).into_iter().filter(|part| is_table_value(sheet, *part));
            for value in values.map(|value| Given::TableValue(*place, value)) {
                if !givens.contains(&value) {
                    givens.push(value);
                }
            }
        }
        Workings { givens, steps }
    }

    /// The givens that the sheet works out, and that the student takes as they stand.
    pub(super) fn given_steps(&self) -> impl Iterator<Item = usize> {
        self.givens.iter().filter_map(|given| if let Given::Step(place) = given { Some(*place) } else { None })
    }
}

fn is_table_value(sheet: &Sheet, part: Expr) -> bool {
    matches!(sheet.node(part).op, Op::Cited(inner, ..) if matches!(sheet.node(inner).op, Op::Constant(_)))
}

/// A choice that says which formula or table row applies, or an entry that reaches the formulas without a name.
fn sets_the_scene(sheet: &Sheet, field: &Field) -> bool {
    match field.input.domain {
        Domain::Options(_) => field.input.main || field.is_pinned() || field.differs_from_default(),
        Domain::Switch => field.differs_from_default(),
        Domain::List | Domain::Spectrum | Domain::Date => field.given.is_some(),
        Domain::Number => field.given.is_some() && sheet.steps.iter().all(|step| step.id != field.id),
    }
}
