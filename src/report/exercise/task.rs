//! What a student reads: the givens, the formulas and the solutions.

use crate::calc::expr::Op;
use crate::calc::field::{ENTRY_DIGITS, Field};
use crate::calc::sheet::{Item, Origin};
use crate::calc::unit::{self, Unit};
use crate::calc::{Expr, Locale, Section, Sheet, Status};
use crate::course::{Given, Task};
use crate::machines::calculators::is_calculator;
use crate::report::document::{self, Block};
use crate::report::math::Math;
use crate::report::{entries, typeset, working};
use crate::review::parts_of;
use crate::text::{number, tr};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct GivenLine {
    pub name: String,
    pub symbol: &'static str,
    pub value: String,
    pub is_unverified: bool,
}

/// The givens of one part of the machine.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct GivenGroup {
    /// None where it would only repeat the heading of them all.
    pub title: Option<&'static str>,
    pub lines: Vec<GivenLine>,
}

pub(crate) fn givens(task: &Task, locale: Locale) -> Vec<GivenGroup> {
    let lines: Vec<_> = task.workings.givens.iter().filter_map(|given| line(&task.sheet, *given, locale)).collect();
    let mut sections: Vec<&Section> = Vec::new();
    for section in task.sheet.wizard.sections().chain(lines.iter().map(|(section, _)| *section)) {
        if !sections.contains(&section) {
            sections.push(section);
        }
    }
    let is_titled = |section: &Section| {
        let is_the_problem = is_calculator(task.sheet.wizard) && section == sections[0];
        !is_the_problem && lines.iter().any(|(other, _)| *other != section)
    };
    let group = |section: &Section| GivenGroup {
        title: is_titled(section).then(|| locale.text(section.title)),
        lines: lines.iter().filter(|(other, _)| *other == section).map(|(_, line)| line.clone()).collect(),
    };
    sections.iter().copied().map(group).filter(|group| !group.lines.is_empty()).collect()
}

fn line(sheet: &Sheet, given: Given, locale: Locale) -> Option<(&'static Section, GivenLine)> {
    let of_field = |field: &Field, is_unverified| GivenLine {
        name: locale.text(field.input.term.name).into(),
        symbol: field.input.term.symbol,
        value: entries::entered_value(field, locale),
        is_unverified,
    };
    Some(match given {
        Given::Field(place) => {
            let field = &sheet.fields[place];
            (sheet.wizard.place_of(field.id)?.1, of_field(field, false))
        }
        Given::Step(place) => {
            let step = &sheet.steps[place];
            let is_entered = matches!(step.origin, Origin::Given | Origin::Pinned { .. });
            let line = match sheet.fields.iter().find(|field| is_entered && field.id == step.id) {
                Some(field) => of_field(field, step.unverified),
                None => GivenLine {
                    name: locale.text(step.term.name).into(),
                    symbol: step.term.symbol,
                    value: locale.quantity_with_digits(step.value.ok()?, step.term.kind, ENTRY_DIGITS),
                    is_unverified: step.unverified,
                },
            };
            (step.section, line)
        }
        Given::TableValue(place, value) => {
            let Op::Cited(inner, _, status) = sheet.node(value).op else { return None };
            let Op::Constant(unit) = sheet.node(inner).op else { return None };
            let digits = number::format(sheet.node(inner).value.ok()? / unit.scale, ENTRY_DIGITS, locale.language);
            let (step, name) = (&sheet.steps[place], tr!("Table value for “{0}”"));
            let line = GivenLine {
                name: locale.fill(name, &[locale.text(step.term.name)]),
                symbol: "",
                value: format!("{digits}\u{a0}{}", locale.text(unit.symbol)).trim_end().into(),
                is_unverified: status == Status::Unverified,
            };
            (step.section, line)
        }
    })
}

/// The formulas that lead to the result at this place, in symbols alone.
pub(crate) fn formulas(task: &Task, place: usize, locale: Locale) -> Vec<Block> {
    let formula = |place: usize| {
        let step = &task.sheet.steps[place];
        let Origin::Formula(formula) = step.origin else { return None };
        let symbols = typeset::symbols_with_units(&task.sheet, step.section, formula, locale);
        Some(Block::Step(document::Step {
            id: step.id.to_string(),
            name: locale.text(step.term.name).into(),
            source: working::source(&task.sheet, step, locale),
            sides: vec![Math::Symbol(step.term.symbol), Math::row([Math::Operator('='), symbols])],
            note: units_note(&task.sheet, formula, locale),
        }))
    };
    task.steps_to(place).into_iter().filter_map(formula).collect()
}

/// How to read the units in an empirical formula, with the size of each that the givens may not be in.
fn units_note(sheet: &Sheet, formula: Expr, locale: Locale) -> Option<String> {
    let unit_of = |part| match sheet.node(part).op {
        Op::NumberOf(_, unit) | Op::WithUnit(_, unit) => Some(unit),
        _ => None,
    };
    let units: Vec<&Unit> = parts_of(sheet, formula).into_iter().filter_map(unit_of).collect();
    let sizes: [(&Unit, &Unit); 4] = [
        (&unit::INCH, &unit::MM),
        (&unit::IMPERIAL_HP, &unit::KW),
        (&unit::IMPERIAL_HP, &unit::PS),
        (&unit::KGF_PER_MM2, &unit::MPA),
    ];
    let is_needed =
        |(unit, usual): &(&Unit, &Unit)| units.contains(unit) || units.contains(usual) && *usual == &unit::MPA;
    let size = |(unit, usual): (&Unit, &Unit)| {
        let digits = number::format(unit.scale / usual.scale, ENTRY_DIGITS, locale.language);
        format!(" 1\u{a0}{}\u{a0}=\u{a0}{digits}\u{a0}{}.", locale.text(unit.symbol), locale.text(usual.symbol))
    };
    let how = locale.text(tr!("This formula holds only in the units that it shows. Convert to them first."));
    (!units.is_empty()).then(|| how.to_string() + &sizes.into_iter().filter(is_needed).map(size).collect::<String>())
}

/// The same formulas, worked.
pub(crate) fn solution(task: &Task, place: usize, locale: Locale) -> Vec<Block> {
    task.steps_to(place).into_iter().filter_map(|step| working::item(&task.sheet, &Item::Step(step), locale)).collect()
}
