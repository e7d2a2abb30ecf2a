//! A sheet's numbers for a spreadsheet.
//!
//! Excel takes its delimiter and decimal mark from the computer's region, so the file follows the language: commas and
//! points in English, semicolons and commas in Indonesian. A byte-order mark tells it that the file is UTF-8.

use super::entries::{entered_value, origin};
use super::working::{mark, relation_sign};
use crate::calc::field::Value;
use crate::calc::sheet::Origin;
use crate::calc::{Cell, DataTable, Kind, Locale, NoteKind, Sheet};
use crate::project::{Project, TITLE_BLOCK};
use crate::text::{Language, Text, number, tr};

const DIGITS: usize = 8;

struct Writer {
    out: String,
    locale: Locale,
}

/// Quoted, and made harmless if a spreadsheet would run it as a formula.
fn text(text: &str) -> String {
    let start = text.trim_start_matches(|c: char| c.is_whitespace() || c.is_control());
    let guard = if start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) { "'" } else { "" };
    // Opened with the other region's delimiter, a cell would begin after a comma or semicolon inside this one.
    let mut guarded = String::from(guard);
    for c in text.chars() {
        if "=+-@".contains(c) && guarded.trim_end_matches([' ', '"']).ends_with([',', ';', '\t', '\n', '\r']) {
            guarded.push('\'');
        }
        guarded.push(c);
    }
    format!("\"{}\"", guarded.replace('"', "\"\""))
}

impl Writer {
    fn row(&mut self, cells: &[String]) {
        let delimiter = if self.locale.language == Language::English { "," } else { ";" };
        self.out.extend([&cells.join(delimiter), "\r\n"]);
    }

    fn words(&self, words: Text) -> String {
        text(self.locale.text(words))
    }

    fn number(&self, value: Option<f64>, kind: Kind) -> String {
        value.map_or(String::new(), |value| number::plain(self.locale.shown(value, kind), DIGITS, self.locale.language))
    }

    fn unit(&self, kind: Kind) -> String {
        text(self.locale.unit_symbol(kind))
    }

    fn begin(&mut self, title: Text, headings: &[Text]) {
        self.row(&[]);
        self.row(&[self.words(title)]);
        self.row(&headings.iter().map(|heading| self.words(*heading)).collect::<Vec<_>>());
    }

    fn table(&mut self, sheet: &Sheet, table: &DataTable) {
        self.row(&[]);
        self.row(&[self.words(table.title)]);
        self.row(&table.columns.iter().map(|(name, kind)| text(&self.locale.titled(*name, *kind))).collect::<Vec<_>>());
        for row in &table.rows {
            let cell = |(cell, (_, kind)): (&Cell, &(Text, Kind))| match cell {
                Cell::Value { value, lower_bound: false } => self.number(*value, *kind),
                Cell::Value { value, lower_bound: true } => text(&format!("≥ {}", self.number(*value, *kind))),
                Cell::Words(message) => text(&message.render(self.locale)),
                Cell::Verdict(verdict) => text(mark(sheet, *verdict, self.locale).word),
            };
            self.row(&row.iter().zip(&table.columns).map(cell).collect::<Vec<_>>());
        }
    }
}

pub fn write(project: &Project, sheet: &Sheet, locale: Locale) -> String {
    let mut csv = Writer { out: "\u{feff}".into(), locale };
    csv.row(&[text("Katrol"), csv.words(project.kind())]);
    for (key, label) in TITLE_BLOCK {
        csv.row(&[csv.words(label), text(project.about(key))]);
    }
    let verdict = tr!("Verdict", context = "of a check");
    csv.row(&[
        csv.words(verdict),
        text(mark(sheet, sheet.verdict(), locale).word),
        text(&super::summary::tally(sheet, locale)),
    ]);
    for warning in super::summary::warning_texts(sheet, locale) {
        csv.row(&[csv.words(tr!("Warning")), text(&warning)]);
    }
    for note in sheet.notes(NoteKind::NotCalculated) {
        csv.row(&[csv.words(tr!("Not calculated")), text(&note.render(locale))]);
    }
    let [id, name, value, unit] = [Text::same("Id"), tr!("Name"), tr!("Value"), tr!("Unit")];
    let section = tr!("Section");

    csv.begin(tr!("Inputs"), &[id, name, value, unit, tr!("From")]);
    for field in sheet.fields.iter().filter(|field| field.used && field.given.is_some()) {
        let term = &field.input.term;
        let [value, unit] = match field.value() {
            Some(Value::Number(value)) => [csv.number(Some(*value), term.kind), csv.unit(term.kind)],
            _ => [text(&entered_value(field, locale)), String::new()],
        };
        csv.row(&[text(&field.id.to_string()), csv.words(term.name), value, unit, csv.words(origin(sheet, field))]);
    }
    csv.begin(tr!("Results"), &[id, name, value, unit, section, tr!("Note")]);
    for step in sheet.steps.iter().filter(|step| step.origin != Origin::Given) {
        let (term, id) = (step.term, text(&step.id.to_string()));
        let notes = [(step.lower_bound, tr!("at least")), (step.unverified, super::working::UNVERIFIED)];
        let notes: Vec<&str> =
            notes.iter().filter(|(applies, _)| *applies).map(|(_, note)| locale.text(*note)).collect();
        csv.row(&[
            id,
            csv.words(term.name),
            csv.number(step.value.ok(), term.kind),
            csv.unit(term.kind),
            csv.words(step.section.title),
            text(&notes.join(" · ")),
        ]);
    }
    let headings = [id, name, value, unit, section, tr!("Must be"), tr!("Limit"), tr!("Utilisation"), verdict];
    csv.begin(tr!("Checks"), &headings);
    for check in &sheet.checks {
        let [value, limit] = [check.condition.value, check.condition.limit]
            .map(|side| csv.number(sheet.node(side).value.ok(), check.kind));
        csv.row(&[
            text(&check.id.to_string()),
            text(&check.name().render(locale)),
            value,
            csv.unit(check.kind),
            csv.words(check.section.title),
            text(&relation_sign(check.condition.relation).to_string()),
            limit,
            csv.number(check.utilisation, Kind::Number),
            text(mark(sheet, check.verdict, locale).word),
        ]);
    }
    sheet.tables().for_each(|table| csv.table(sheet, table));
    csv.out
}
