//! What follows the first page, in a summary and in the whole working.

use super::{checks, front, room, unverified};
use crate::calc::field::Field;
use crate::calc::{Locale, NoteKind, Page, Reference, Sheet, Source, Status};
use crate::guide::{self, Picture};
use crate::project::Project;
use crate::report::document::{Block, Column, Content, Row, Table, Tone};
use crate::report::entries::{self, GIVEN, Listed, PINNED};
use crate::report::math::Math;
use crate::report::piece::{Checks, Piece};
use crate::report::{summary, working};
use crate::text::{Text, tr};
use std::collections::BTreeMap;

const INPUTS: Text = tr!("Inputs");
const CHECKS: Text = tr!("Checks");
const PARTS: Text = tr!("Parts list");
const ASSUMPTIONS: Text = tr!("Assumptions");
const SOURCES: Text = tr!("Sources");
const HOW_TO_READ: Text =
    tr!("Each line of working gives its formula, the formula with numbers, and the result. Keying the numbers into \
     a calculator set to degrees gives that result. An underlined number only converts units, and a raised (1) \
     marks a value of stage or shaft 1. A table value shows how many published copies it was checked against.");

/// After the first page, less what is lost where a heading or a figure does not fit at the foot of a page.
const SUMMARY_PAGES: f64 = 4.55;
/// How many pairs of figures a summary has, and how many of each section's passing checks: from the most to the fewest.
const SUMMARY_SHARES: [(usize, usize); 7] = [(2, usize::MAX), (2, 4), (2, 2), (1, 2), (1, 1), (0, 1), (0, 0)];

pub fn summary(project: &Project, sheet: &Sheet, locale: Locale) -> Vec<Piece> {
    let opening = [
        notes(project, sheet, locale),
        chapter(INPUTS, vec![users_inputs(sheet, locale)], locale),
        chapter(PARTS, parts(sheet, locale), locale),
    ];
    let closing = [
        chapter(unverified::TITLE, unverified::all(sheet, locale), locale),
        chapter(ASSUMPTIONS, noted(sheet, NoteKind::Assumption, locale), locale),
        chapter(SOURCES, list(sources(sheet, locale).into_iter().map(|source| cite(source, locale)).collect()), locale),
    ];
    let (opening, closing, figures) = (opening.concat(), closing.concat(), main_figures(sheet, locale));
    let free = SUMMARY_PAGES - room::pages(&opening) - room::pages(&closing);
    let mut middle = Vec::new();
    for (pairs, passes) in SUMMARY_SHARES {
        let (table, untold) = checks::telling(sheet, passes, locale);
        let judged = (!table.groups.is_empty()).then(|| check_table(table, locale)).into_iter().chain(untold);
        middle = chapter(tr!("Main figures"), figures.iter().take(pairs).cloned().collect(), locale);
        middle.extend(chapter(CHECKS, judged.collect(), locale));
        if room::pages(&middle) <= free {
            break;
        }
    }
    [opening, middle, closing].concat()
}

pub fn whole(project: &Project, sheet: &Sheet, locale: Locale) -> Vec<Piece> {
    let how_to_read = Block::Paragraph(Tone::Aside, locale.text(HOW_TO_READ).into()).into();
    let cited =
        sources(sheet, locale).into_iter().map(|source| cite(source, locale) + &tables_of(sheet, source, locale));
    [
        notes(project, sheet, locale),
        chapter(INPUTS, vec![every_input(sheet, locale), how_to_read], locale),
        sheet.pages().flat_map(|page| chapter(page.title, worked(sheet, page, locale), locale)).collect(),
        chapter(CHECKS, vec![check_table(checks::by_section(sheet, |_| true, locale), locale)], locale),
        chapter(unverified::TITLE, unverified::all(sheet, locale), locale),
        chapter(ASSUMPTIONS, noted(sheet, NoteKind::Assumption, locale), locale),
        chapter(front::NOT_CALCULATED, noted(sheet, NoteKind::NotCalculated, locale), locale),
        chapter(SOURCES, list(cited.collect()), locale),
        chapter(PARTS, parts(sheet, locale), locale),
    ]
    .concat()
}

/// Nothing, if it has no content.
fn chapter(title: Text, mut content: Vec<Piece>, locale: Locale) -> Vec<Piece> {
    if !content.is_empty() {
        content.insert(0, Block::Heading(2, locale.text(title).into()).into());
    }
    content
}

fn list(items: Vec<String>) -> Vec<Piece> {
    if items.is_empty() { Vec::new() } else { vec![Block::List(items).into()] }
}

fn noted(sheet: &Sheet, kind: NoteKind, locale: Locale) -> Vec<Piece> {
    list(summary::rendered(sheet.notes(kind), locale))
}

/// The user's, and where a published design departs from ours.
fn notes(project: &Project, sheet: &Sheet, locale: Locale) -> Vec<Piece> {
    let of_example = project.published_note(sheet).map(|note| locale.text(note));
    let notes = [project.about("notes")].into_iter().chain(of_example).filter(|note| !note.is_empty());
    let notes = notes.map(|note| Block::Paragraph(Tone::Plain, note.into()).into());
    chapter(tr!("Notes"), notes.collect(), locale)
}

fn worked(sheet: &Sheet, page: &Page, locale: Locale) -> Vec<Piece> {
    let sections = page.sections.iter().map(|section| (section, working::section(sheet, section, locale)));
    let sections: Vec<_> = sections.filter(|(_, blocks)| !blocks.is_empty()).collect();
    let (is_alone, mut blocks) = (sections.len() == 1, Vec::new());
    for (section, working) in sections {
        if !is_alone || section.title != page.title {
            blocks.push(Block::Heading(3, locale.text(section.title).into()));
        }
        blocks.extend(working.into_iter().map(|mut block| {
            // Like parts have like figures, which the list of figures must tell apart.
            if let Block::Figure { caption, .. } = &mut block
                && sheet.figures().filter(|figure| locale.text(figure.caption) == caption).count() > 1
            {
                *caption = format!("{}: {caption}", locale.text(section.title));
            }
            block
        }));
    }
    blocks.into_iter().map(Piece::from).collect()
}

fn check_table(checks: Checks, locale: Locale) -> Piece {
    let caption = locale.text(tr!("Each value against its limit"));
    Piece::Checks(Checks { caption: Some(caption.into()), ..checks })
}

fn parts(sheet: &Sheet, locale: Locale) -> Vec<Piece> {
    let caption = locale.text(tr!("The parts and their sizes"));
    let table = Table { caption: Some(caption.into()), ..summary::parts_table(sheet, false, locale) };
    if table.rows.is_empty() { Vec::new() } else { vec![Block::Table(table).into()] }
}

/// The pictures with which the wizard's steps answer, but for the one on the first page.
fn main_figures(sheet: &Sheet, locale: Locale) -> Vec<Piece> {
    let first = guide::overview(sheet).picture.map(|picture| picture.id);
    let mut pictures: Vec<Picture> = Vec::new();
    for picture in guide::stages(sheet).into_iter().filter_map(|stage| stage.picture(sheet)) {
        if first.as_ref() != Some(&picture.id) && pictures.iter().all(|other| other.id != picture.id) {
            pictures.push(picture);
        }
    }
    let figures = |pictures: &[Picture]| pictures.iter().map(|picture| front::figure(picture, locale)).collect();
    pictures.chunks(2).map(|pair| Piece::Beside { left: figures(&pair[..1]), right: figures(&pair[1..]) }).collect()
}

fn every_input(sheet: &Sheet, locale: Locale) -> Piece {
    let mut rows = Vec::new();
    for group in entries::listed(sheet).chunk_by(|a, b| a.section == b.section) {
        rows.push(Row::Group(locale.text(group[0].section).into()));
        rows.extend(group.iter().map(|listed| Row::Cells(input_cells(sheet, listed.field, locale))));
    }
    let caption = Some(locale.text(tr!("Every input, and where its value came from")).into());
    Block::Table(Table { caption, columns: input_columns([40, 9, 29, 22], locale), rows }).into()
}

/// A section has few of these, so its name stands beside them and takes no row.
fn users_inputs(sheet: &Sheet, locale: Locale) -> Piece {
    let mut fields = entries::listed(sheet);
    fields.retain(|Listed { field, .. }| {
        field.input.main || field.problem().is_some() || [GIVEN, PINNED].contains(&entries::origin(sheet, field))
    });
    let mut rows = Vec::new();
    for group in fields.chunk_by(|a, b| a.section == b.section) {
        for (place, listed) in group.iter().enumerate() {
            let section = if place == 0 { locale.text(listed.section) } else { "" };
            rows.push(Row::Cells([vec![section.into()], input_cells(sheet, listed.field, locale)].concat()));
        }
    }
    let columns = [vec![Column::words(locale.text(tr!("Section")), 24)], input_columns([32, 8, 23, 13], locale)];
    let caption = Some(locale.text(tr!("The main inputs, and all that were changed")).into());
    Block::Table(Table { caption, columns: columns.concat(), rows }).into()
}

fn input_columns(widths: [u32; 4], locale: Locale) -> Vec<Column> {
    let headings = [tr!("Input"), tr!("Symbol"), tr!("Value"), tr!("From")];
    headings.into_iter().zip(widths).map(|(heading, width)| Column::words(locale.text(heading), width)).collect()
}

fn input_cells(sheet: &Sheet, field: &Field, locale: Locale) -> Vec<Content> {
    let term = &field.input.term;
    let mut origin = locale.text(entries::origin(sheet, field)).to_string();
    if sheet.steps.iter().any(|step| step.id == field.id && step.unverified) {
        origin = format!("{origin} · {}", locale.text(working::UNVERIFIED));
    }
    vec![
        locale.text(term.name).into(),
        if term.symbol.is_empty() { "".into() } else { Content::Math(Math::Symbol(term.symbol)) },
        entries::entered_value(field, locale).into(),
        origin.into(),
    ]
}

fn each_once<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut found = Vec::new();
    for item in items {
        if !found.contains(&item) {
            found.push(item);
        }
    }
    found
}

/// In the order of the alphabet.
fn sources(sheet: &Sheet, locale: Locale) -> Vec<&'static Source> {
    let of_steps = sheet.steps.iter().map(|step| step.term.source);
    let of_tables = sheet.steps.iter().filter_map(|step| sheet.citation(step)).map(|(table, _)| table.source);
    let all = each_once(of_steps.chain(of_tables).chain(sheet.checks.iter().map(|check| check.rule.set.source)));
    all.into_iter().map(|source| (cite(source, locale), source)).collect::<BTreeMap<_, _>>().into_values().collect()
}

fn cite(source: &Source, locale: Locale) -> String {
    let (short, full) = (locale.text(source.short), locale.text(source.full));
    if full.starts_with(short) { full.into() } else { format!("{short}: {full}") }
}

/// The source's tables that were read, each with the weakest status of those readings.
fn tables_of(sheet: &Sheet, source: &Source, locale: Locale) -> String {
    let cited =
        || sheet.steps.iter().filter_map(|step| sheet.citation(step)).filter(|(table, _)| table.source == source);
    let describe = |table: &Reference| {
        let weakest = cited().filter(|(other, _)| *other == table).map(|(_, status)| status).min();
        format!("{} ({})", locale.text(table.title), locale.text(weakest.unwrap_or(Status::Unverified).name()))
    };
    let tables: Vec<String> = each_once(cited().map(|(table, _)| table)).into_iter().map(describe).collect();
    if tables.is_empty() { String::new() } else { locale.fill(tr!(" Tables: {0}."), &[&tables.join("; ")]) }
}
