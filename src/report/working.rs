//! A section's steps, checks, tables and figures as blocks. The screen and the paper both show these.

use super::document::{self, Block, Column, Content, Mark, Row, Table, Tone};
use super::math::Math;
use super::{entries, typeset};
use crate::calc::check::{Check, Relation};
use crate::calc::expr::Op;
use crate::calc::field::ENTRY_DIGITS;
use crate::calc::locale::NO_VALUE;
use crate::calc::sheet::{Item, Origin, Step};
use crate::calc::{Cell, DataTable, Expr, Gap, Kind, Locale, NoteKind, Section, Sheet, Status, Verdict};
use crate::text::{Text, number, tr};

pub use super::entries::{GIVEN, PINNED};

pub const UNVERIFIED: Text = tr!("unverified");
const UNVERIFIED_RULE: Text = tr!("unverified rule");

pub fn section(sheet: &Sheet, section: &Section, locale: Locale) -> Vec<Block> {
    sheet.items_in(section).filter_map(|each| item(sheet, each, locale)).collect()
}

/// None for a note that the sheet gathers in a list of its own.
pub fn item(sheet: &Sheet, item: &Item, locale: Locale) -> Option<Block> {
    Some(match item {
        Item::Step(place) => Block::Step(step(sheet, &sheet.steps[*place], locale)),
        Item::Check(place) => Block::Check(check(sheet, &sheet.checks[*place], locale)),
        Item::Note(note) if note.kind == NoteKind::Warning => {
            Block::Paragraph(Tone::Warning, note.message.render(locale))
        }
        Item::Note(note) if note.kind == NoteKind::Remark => Block::Paragraph(Tone::Aside, note.message.render(locale)),
        Item::Note(_) => return None,
        Item::Table(data) => Block::Table(table(sheet, data, locale)),
        Item::Figure(figure) => Block::Figure {
            id: figure.id.to_string(),
            caption: locale.text(figure.caption).into(),
            drawing: (figure.draw)(locale),
        },
    })
}

pub fn mark(sheet: &Sheet, verdict: Verdict, locale: Locale) -> Mark {
    Mark { verdict, word: locale.text(sheet.name_of(verdict)) }
}

pub fn explain(gap: Gap, locale: Locale) -> String {
    match gap {
        Gap::Input(input) => locale.fill(tr!("Waits for a valid “{0}”."), &[locale.text(input.term.name)]),
        Gap::Outside(reason) | Gap::Unsound(reason) => locale.text(*reason).into(),
        Gap::Undefined => locale.text(tr!("There is no result for these inputs.")).into(),
    }
}

fn related(relation: char, side: Math) -> Math {
    Math::row([Math::Operator(relation), side])
}

fn step(sheet: &Sheet, step: &Step, locale: Locale) -> document::Step {
    let (term, kind) = (step.term, step.term.kind);
    let mut sides = vec![Math::Symbol(term.symbol)];
    let digits = if matches!(step.origin, Origin::Pinned { .. }) { ENTRY_DIGITS } else { kind.digits() };
    let result = step.value.map(|value| typeset::quantity(value, locale.unit(kind), digits, locale));
    if let Origin::Formula(formula) = step.origin
        && sheet.is_worked(formula)
    {
        let symbols = typeset::symbols(sheet, step.section, formula, locale);
        let numbers = step.value.map(|value| typeset::substitution(sheet, step, formula, value, locale));
        if has_symbol(&symbols) {
            sides.push(related('=', symbols));
        }
        sides
            .extend(numbers.ok().filter(|numbers| Ok(numbers) != result.as_ref()).map(|numbers| related('=', numbers)));
    }
    sides.extend(as_typed(sheet, step, locale).map(|typed| related('=', typed)));
    sides.push(related(if step.lower_bound { '≥' } else { '=' }, result.unwrap_or(Math::Number(NO_VALUE.into()))));
    let bound = step.lower_bound.then_some(tr!("At least this: the table ends here."));
    let remark = bound.or(term.remark).map(|remark| locale.text(remark).into());
    document::Step {
        id: step.id.to_string(),
        name: locale.text(term.name).into(),
        source: source(sheet, step, locale),
        sides,
        note: step.value.err().map(|gap| explain(gap, locale)).or(remark),
    }
}

/// A pinned value or a designation, where it is known in another unit than the working goes on with.
fn as_typed(sheet: &Sheet, step: &Step, locale: Locale) -> Option<Math> {
    let field = sheet.fields.iter().find(|field| field.id == step.id)?;
    let (unit, value) = (entries::entered_unit(field, locale), step.value.ok()?);
    let is_pinned = field.is_pinned() && matches!(step.origin, Origin::Pinned { .. });
    let is_converted = (is_pinned || field.input.is_a_designation) && unit != locale.unit(step.term.kind);
    is_converted.then(|| typeset::quantity(value, unit, ENTRY_DIGITS, locale))
}

pub fn has_symbol(math: &Math) -> bool {
    match math {
        Math::Symbol(symbol) => !["π", "?"].contains(symbol),
        Math::Row(parts) => parts.iter().any(has_symbol),
        Math::Fraction(a, b) | Math::Power(a, b) => has_symbol(a) || has_symbol(b),
        Math::Root(inner, _) | Math::Fenced(_, inner, _) => has_symbol(inner),
        _ => false,
    }
}

/// Where the value came from, and how far it is verified.
pub(super) fn source(sheet: &Sheet, step: &Step, locale: Locale) -> String {
    let field = sheet.fields.iter().find(|field| field.id == step.id);
    let mut words: Vec<String> = match (step.origin, sheet.citation(step)) {
        (Origin::Pinned { .. }, _) if field.is_some_and(|field| field.input.brief) => {
            Vec::from_iter(field.map(|field| locale.text(entries::origin(sheet, field)).into()))
        }
        (Origin::Pinned { automatic: Some(value) }, _) => {
            let unit = field.and_then(|field| field.input.catalogue_unit(value));
            let automatic = locale.in_unit(value, unit.unwrap_or(locale.unit(step.term.kind)), step.term.kind.digits());
            vec![locale.text(PINNED).into(), locale.fill(tr!("automatic: {0}"), &[&automatic])]
        }
        (Origin::Pinned { .. }, _) => vec![locale.text(PINNED).into()],
        (Origin::Chosen, _) => vec![locale.text(tr!("chosen automatically")).into()],
        (_, Some((reference, status))) => {
            let table = locale.fill(tr!("{0}, table"), &[locale.text(reference.source.short)]);
            [table]
                .into_iter()
                .chain((status != Status::Unverified).then(|| locale.text(status.name()).into()))
                .collect()
        }
        _ => vec![locale.text(step.term.source.short).into()],
    };
    words.extend(step.unverified.then(|| locale.text(UNVERIFIED).into()));
    words.join(" · ")
}

/// The fewest digits at which the printed value and limit bear the verdict out.
pub fn check_digits(sheet: &Sheet, check: &Check, locale: Locale) -> usize {
    let shown = |expr| sheet.node(expr).value.map(|value| locale.shown(value, check.kind));
    let (Ok(value), Ok(limit), None) = (shown(check.condition.value), shown(check.condition.limit), check.gap) else {
        return check.kind.digits();
    };
    let bears_out = |digits: &usize| {
        let (value, limit) = (number::rounded(value, *digits), number::rounded(limit, *digits));
        let holds = match check.condition.relation {
            Relation::AtMost => value <= limit,
            Relation::AtLeast => value >= limit,
            Relation::Below => value < limit,
        };
        holds == (check.verdict == Verdict::Pass)
    };
    (check.kind.digits()..14).find(bears_out).unwrap_or(check.kind.digits())
}

pub fn relation_sign(relation: Relation) -> char {
    match relation {
        Relation::AtMost => '≤',
        Relation::AtLeast => '≥',
        Relation::Below => '<',
    }
}

/// In percent, with more digits where a whole 100 would belie the verdict.
pub fn utilisation(check: &Check, locale: Locale) -> Option<String> {
    let percent = 100.0 * check.utilisation?;
    let misleads = |shown: f64| match check.condition.relation {
        Relation::Below => shown == 100.0 && check.verdict == Verdict::Pass,
        _ => shown == 100.0 && check.verdict == Verdict::Fail,
    };
    let digits = (2..15).find(|digits| !misleads(number::rounded(percent, *digits))).unwrap_or(2);
    let shown = if percent < 10.0 { libm::round(percent) } else { percent };
    Some(format!("{}\u{a0}%", number::format(shown, digits, locale.language)))
}

pub fn check_name(check: &Check, locale: Locale) -> String {
    check.name().render(locale)
}

/// Why a check does not pass, and what to change.
pub(super) fn advice(sheet: &Sheet, check: &Check, locale: Locale) -> Option<String> {
    let change = sheet.advice(check).filter(|_| check.verdict != Verdict::Pass).map(|text| locale.text(text).into());
    let sentences: Vec<String> = check.gap.map(|gap| explain(gap, locale)).into_iter().chain(change).collect();
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

pub fn check(sheet: &Sheet, check: &Check, locale: Locale) -> document::Check {
    let digits = check_digits(sheet, check, locale);
    let side = |expr: Expr| {
        let node = sheet.node(expr);
        let value = node.value.map_or(Math::Number(NO_VALUE.into()), |value| {
            typeset::quantity(value, locale.unit(check.kind), digits, locale)
        });
        match typeset::symbols(sheet, check.section, expr, locale) {
            symbols if !matches!(node.op, Op::Constant(_)) && has_symbol(&symbols) => {
                Math::row([symbols, Math::Operator(if node.lower_bound { '≥' } else { '=' }), value])
            }
            _ => value,
        }
    };
    let condition = check.condition;
    let sign = match (relation_sign(condition.relation), check.verdict == Verdict::Fail && check.gap.is_none()) {
        ('≤', true) => '>',
        ('≥', true) => '<',
        ('<', true) => '≥',
        (sign, _) => sign,
    };
    let has_a_value = sheet.node(condition.value).value.is_ok();
    let remedies: Vec<_> = match check.gap {
        _ if check.verdict == Verdict::Pass => Vec::new(),
        Some(Gap::Input(input)) => sheet.bad_fields().filter(|field| field.input == input).take(1).collect(),
        _ => sheet.remedies(check).collect(),
    };
    document::Check {
        id: check.id.to_string(),
        name: check_name(check, locale),
        standing: check.rule.unverified.then(|| locale.text(UNVERIFIED_RULE)),
        mark: mark(sheet, check.verdict, locale),
        sides: if has_a_value { vec![side(condition.value), related(sign, side(condition.limit))] } else { Vec::new() },
        utilisation: check.utilisation.zip(utilisation(check, locale)),
        advice: advice(sheet, check, locale),
        remedies: remedies.iter().map(|field| (field.id.to_string(), locale.text(field.input.term.name))).collect(),
    }
}

pub fn bounded(value: Option<f64>, lower_bound: bool, show: impl FnOnce(f64) -> String) -> String {
    value.map_or(NO_VALUE.into(), |value| format!("{}{}", if lower_bound { "≥\u{a0}" } else { "" }, show(value)))
}

fn table(sheet: &Sheet, data: &DataTable, locale: Locale) -> Table {
    let column = |(place, (name, kind)): (usize, &(Text, Kind))| match data.rows.first().map(|row| &row[place]) {
        Some(Cell::Words(_)) => Column::words(locale.text(*name), 5),
        Some(Cell::Verdict(_)) => Column::words(locale.text(*name), 3),
        _ => Column::numbers(&locale.titled(*name, *kind), 3),
    };
    let content = |(cell, (_, kind)): (&Cell, &(Text, Kind))| match cell {
        Cell::Value { value, lower_bound } => {
            bounded(*value, *lower_bound, |value| locale.number(value, *kind, kind.digits())).into()
        }
        Cell::Words(message) => message.render(locale).into(),
        Cell::Verdict(verdict) => Content::Mark(mark(sheet, *verdict, locale)),
    };
    Table {
        caption: Some(locale.text(data.title).into()),
        columns: data.columns.iter().enumerate().map(column).collect(),
        rows: data.rows.iter().map(|row| Row::Cells(row.iter().zip(&data.columns).map(content).collect())).collect(),
    }
}
