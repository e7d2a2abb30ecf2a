//! A sheet in few words: the verdict, what must be read with it, the parts, and each check on one line.

use super::document::{Banner, Block, Checklist, Column, Content, Row, Table, Tone};
use super::entries::entered_value;
use super::piece::{CheckGroup, CheckLine, Checks};
use super::working::{self, bounded, mark};
use crate::calc::check::Check;
use crate::calc::field::{Field, Problem};
use crate::calc::locale::NO_VALUE;
use crate::calc::{Locale, Message, Sheet, Verdict};
use crate::guide::rule_set_name;
use crate::project::results::{self, unknown_id};
use crate::text::{Text, tr};

pub fn tally(sheet: &Sheet, locale: Locale) -> String {
    let count = |verdict| sheet.checks.iter().filter(|check| check.verdict == verdict).count();
    let bad_entries = sheet.bad_fields().count() + sheet.unknown_ids.len();
    let counts = [
        (count(Verdict::Fail), tr!("{0} of {1} checks fails"), tr!("{0} of {1} checks fail")),
        (count(Verdict::NotEvaluable), tr!("{0} check is not evaluable"), tr!("{0} checks are not evaluable")),
        (bad_entries, tr!("{0} entry needs attention"), tr!("{0} entries need attention")),
    ];
    let all = sheet.checks.len().to_string();
    let said = counts.iter().filter(|(count, ..)| *count > 0);
    let said: Vec<String> = said
        .map(|(count, one, many)| locale.fill(if *count == 1 { *one } else { *many }, &[&count.to_string(), &all]))
        .collect();
    if !said.is_empty() {
        return said.join("; ");
    }
    // A pass must not be read without what qualifies it.
    let warnings = results::warnings(sheet, locale).len();
    let text = match warnings {
        0 => tr!("All {0} checks are met"),
        1 => tr!("All {0} checks are met, with 1 warning"),
        _ => tr!("All {0} checks are met, with {1} warnings"),
    };
    locale.fill(text, &[&all, &warnings.to_string()])
}

pub fn banner(sheet: &Sheet, locale: Locale) -> Block {
    let sets = sheet
        .rule_sets()
        .into_iter()
        .map(|(set, verdict)| (locale.text(rule_set_name(sheet, set)), mark(sheet, verdict, locale)));
    Block::Banner(Banner {
        mark: mark(sheet, sheet.verdict(), locale),
        summary: tally(sheet, locale),
        sets: sets.collect(),
    })
}

pub fn rendered<'a>(messages: impl Iterator<Item = &'a Message>, locale: Locale) -> Vec<String> {
    messages.map(|message| message.render(locale)).collect()
}

/// Every bad entry, and everything else that qualifies the verdict.
pub fn warning_texts(sheet: &Sheet, locale: Locale) -> Vec<String> {
    let mut warnings: Vec<String> = sheet.unknown_ids.iter().map(|id| unknown_id(id).render(locale)).collect();
    let problem = |field: &Field| match field.problem()? {
        // Its own message lists the ids of the choices, which only a program has a use for.
        Problem::NoSuchChoice if field.entry.as_deref().is_some_and(|entry| !entry.trim().is_empty()) => {
            Some(locale.fill(tr!("{0} is none of the choices."), &[&entered_value(field, locale)]))
        }
        Problem::NoSuchChoice => Some(locale.text(tr!("Nothing is chosen.")).into()),
        _ => field.message(locale),
    };
    let named = |field: &Field| Some(format!("{}: {}", locale.text(field.input.term.name), problem(field)?));
    warnings.extend(sheet.fields.iter().filter_map(named));
    warnings.extend(results::warnings(sheet, locale));
    warnings
}

pub(super) fn parts_table(sheet: &Sheet, principal_only: bool, locale: Locale) -> Table {
    let parts = sheet.parts.iter().filter(|part| part.principal || !principal_only);
    let rows =
        parts.map(|part| Row::Cells(vec![part.name.render(locale).into(), part.description.render(locale).into()]));
    let headings =
        [tr!("Part"), tr!("Specification")].map(|heading| if principal_only { "" } else { locale.text(heading) });
    Table {
        caption: None,
        columns: vec![Column::words(headings[0], 1), Column::words(headings[1], 3)],
        rows: rows.collect(),
    }
}

pub(super) fn check_line(sheet: &Sheet, check: &Check, locale: Locale) -> CheckLine {
    let digits = working::check_digits(sheet, check, locale);
    let [value, limit] = [check.condition.value, check.condition.limit].map(|side| {
        let node = sheet.node(side);
        bounded(node.value.ok(), node.lower_bound, |value| locale.quantity_with_digits(value, check.kind, digits))
    });
    CheckLine {
        name: sheet.own_name(check.id).map_or_else(|| working::check_name(check, locale), |name| name.render(locale)),
        value,
        limit: format!("{}\u{a0}{limit}", working::relation_sign(check.condition.relation)),
        utilisation: check.utilisation,
        percent: working::utilisation(check, locale).unwrap_or_default(),
        mark: mark(sheet, check.verdict, locale),
        remark: check.gap.map(|gap| working::explain(gap, locale)),
    }
}

pub(super) fn check_columns(locale: Locale) -> Vec<Column> {
    vec![
        Column::words(locale.text(tr!("Check")), 42),
        Column::numbers(locale.text(tr!("Value")), 15),
        Column::numbers(locale.text(tr!("Limit")), 16),
        Column::numbers(locale.text(tr!("Used")), 14),
        Column::words(locale.text(tr!("Verdict", context = "of a check")), 13),
    ]
}

/// The main inputs that describe the job.
pub(super) fn job_fields(sheet: &Sheet) -> Vec<&Field> {
    let fields = sheet.wizard.pages[0].sections.iter().flat_map(|section| sheet.fields_in(section));
    fields.filter(|field| field.input.main && field.value().is_some()).collect()
}

pub(super) const NO_CERTIFICATE: Text =
    tr!("This is not a certificate. It covers only the checks that were made, and a competent person must review it.");

pub fn small_print(_: &Sheet, locale: Locale) -> Block {
    Block::Paragraph(Tone::Aside, locale.text(NO_CERTIFICATE).into())
}

/// What a redesign changed: the verdict, the principal parts, and each choice that went back to its default.
pub fn before_and_after(sheets: &[Sheet; 2], locale: Locale) -> Block {
    let row = |name: String, [before, after]: [Content; 2]| Row::Cells(vec![name.into(), before, after]);
    let verdict = sheets.each_ref().map(|sheet| Content::Mark(mark(sheet, sheet.verdict(), locale)));
    let mut rows = vec![
        row(locale.text(tr!("Verdict", context = "of a check")).into(), verdict),
        row(String::new(), sheets.each_ref().map(|sheet| tally(sheet, locale).into())),
    ];
    let mut names = Vec::new();
    for part in sheets.iter().rev().flat_map(|sheet| &sheet.parts).filter(|part| part.principal) {
        if !names.contains(&&part.name) {
            names.push(&part.name);
            let described = |sheet: &Sheet| {
                sheet.parts.iter().find(|other| other.name == part.name).map(|part| part.description.render(locale))
            };
            rows.push(row(
                part.name.render(locale),
                sheets.each_ref().map(|sheet| described(sheet).unwrap_or(NO_VALUE.into()).into()),
            ));
        }
    }
    for before in
        sheets[0].fields.iter().filter(|field| field.entry.is_some() && (field.default.is_some() || field.input.brief))
    {
        if let Some(after) = sheets[1].field(&before.id.to_string()).filter(|after| after.value() != before.value()) {
            let name = locale.text(before.input.term.name).into();
            rows.push(row(name, [before, after].map(|field| entered_value(field, locale).into())));
        }
    }
    let headings = [(tr!("What"), 2), (tr!("Before"), 3), (tr!("After"), 3)];
    let columns = headings.map(|(heading, width)| Column::words(locale.text(heading), width)).into();
    Block::Table(Table { caption: Some(locale.text(tr!("The redesign")).into()), columns, rows })
}

// Released API

pub fn warnings(sheet: &Sheet, locale: Locale) -> Vec<Block> {
    warning_texts(sheet, locale).into_iter().map(|warning| Block::Paragraph(Tone::Warning, warning)).collect()
}

pub fn parts(sheet: &Sheet, principal_only: bool, locale: Locale) -> Block {
    Block::Table(parts_table(sheet, principal_only, locale))
}

pub fn checklist(sheet: &Sheet, locale: Locale) -> Checklist {
    /// More rows than these do not fit a page with their values and limits. A warning takes about three.
    const MOST_ROWS: usize = 44;
    let line = |check| CheckLine { remark: None, ..check_line(sheet, check, locale) };
    let groups = sheet.sections().map(|section| CheckGroup {
        title: Some(locale.text(section.title).into()),
        lines: sheet.checks_in(section).map(line).collect(),
    });
    let groups = groups.filter(|group| !group.lines.is_empty()).collect();
    let table = Checks { caption: None, columns: check_columns(locale), groups }.table();
    Checklist { is_dense: table.rows.len() + 3 * warning_texts(sheet, locale).len() > MOST_ROWS, table }
}

/// The job in one line.
pub fn brief(sheet: &Sheet, locale: Locale) -> String {
    let fact = |field: &Field| format!("{}: {}", locale.text(field.input.term.name), entered_value(field, locale));
    job_fields(sheet).into_iter().map(fact).collect::<Vec<_>>().join(" · ")
}
