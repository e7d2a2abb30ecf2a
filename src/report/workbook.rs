//! A sheet's numbers as an Excel workbook. Unlike a CSV's, its cells hold numbers in every region.

use super::spreadsheet::{self, Cell, Tab};
use super::{entries, summary, working};
use crate::calc::check::Check;
use crate::calc::field::{Field, Value};
use crate::calc::sheet::{Origin, Step};
use crate::calc::{self, DataTable, Kind, Locale, NoteKind, Sheet};
use crate::project::{Project, TITLE_BLOCK};
use crate::text::{Text, tr};

/// The media type of an `.xlsx` file.
pub const WORKBOOK_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const SECTION: Text = tr!("Section");
const NAME: Text = tr!("Name");
const SYMBOL: Text = tr!("Symbol");
const VALUE: Text = tr!("Value");
const UNIT: Text = tr!("Unit");
const VERDICT: Text = tr!("Verdict", context = "of a check");
const REMARK: Text = tr!("Note");
const ID: Text = Text::same("Id");

/// An `.xlsx` file with a tab each for the verdict, the inputs, the results, the checks and the tables.
pub fn workbook(project: &Project, sheet: &Sheet, locale: Locale) -> Result<Vec<u8>, impl std::error::Error + use<>> {
    spreadsheet::write(&tabs(project, sheet, locale))
}

pub(crate) fn tabs(project: &Project, sheet: &Sheet, locale: Locale) -> Vec<Tab> {
    let source = Source { sheet, locale };
    vec![source.overview(project), source.inputs(), source.results(), source.checks(), source.tables()]
}

struct Source<'a> {
    sheet: &'a Sheet,
    locale: Locale,
}

impl Source<'_> {
    fn words(&self, words: Text) -> Cell {
        self.locale.text(words).into()
    }

    fn result(&self, value: Option<f64>, is_lower_bound: bool, kind: Kind) -> Cell {
        match value.map(|value| self.locale.shown(value, kind)) {
            Some(value) if is_lower_bound => Cell::AtLeast(value),
            Some(value) => Cell::Result(value),
            None => Cell::Empty,
        }
    }

    fn overview(&self, project: &Project) -> Tab {
        let Source { sheet, locale } = *self;
        let mut rows = vec![vec![Cell::Title(format!("Katrol: {}", locale.text(project.kind())))]];
        let mut add = |label: Text, text: &str| {
            rows.extend(spreadsheet::parts(text).into_iter().map(|part| vec![self.words(label), part.into()]));
        };
        for (key, label) in TITLE_BLOCK {
            add(label, &if key == "date" { locale.day(project.about(key)) } else { project.about(key).into() });
        }
        let verdict = working::mark(sheet, sheet.verdict(), locale).word;
        add(VERDICT, &format!("{verdict}. {}", summary::tally(sheet, locale)));
        for warning in summary::warning_texts(sheet, locale) {
            add(tr!("Warning"), &warning);
        }
        for note in sheet.notes(NoteKind::NotCalculated) {
            add(tr!("Not calculated"), &note.render(locale));
        }
        add(REMARK, locale.text(summary::NO_CERTIFICATE));
        if !sheet.parts.is_empty() {
            rows.extend([Vec::new(), vec![Cell::Title(locale.text(tr!("Parts list")).into())]]);
        }
        let parts = sheet.parts.iter().map(|part| [&part.name, &part.description]);
        rows.extend(parts.map(|part| part.map(|words| words.render(locale).into()).into()));
        Tab { name: locale.text(tr!("Summary")).into(), widths: vec![32, 100], rows, is_list: false }
    }

    fn inputs(&self) -> Tab {
        let columns = [
            (SECTION, 26),
            (NAME, 46),
            (SYMBOL, 9),
            (VALUE, 24),
            (UNIT, 11),
            (tr!("Lifts", context = "a count"), 11),
            (tr!("From"), 15),
            (ID, 28),
        ];
        let rows = entries::listed(self.sheet).into_iter().flat_map(|each| self.input_rows(each.section, each.field));
        Tab::list_in(self.locale, tr!("Inputs"), &columns, rows)
    }

    /// A list or a spectrum has a row for each of its numbers.
    fn input_rows(&self, section: Text, field: &Field) -> Vec<Vec<Cell>> {
        let (term, unit) = (&field.input.term, entries::entered_unit(field, self.locale));
        let row = |value: Cell, unit: Cell, lifts: Cell| {
            let (origin, id) = (self.words(entries::origin(self.sheet, field)), field.id.to_string().into());
            vec![self.words(section), self.words(term.name), term.symbol.into(), value, unit, lifts, origin, id]
        };
        let number = |value: &f64, lifts| row(Cell::Entry(value / unit.scale), self.words(unit.symbol), lifts);
        match field.value().filter(|_| field.verbatim().is_none()) {
            Some(Value::Number(value)) => vec![number(value, Cell::Empty)],
            Some(Value::List(values)) => values.iter().map(|value| number(value, Cell::Empty)).collect(),
            Some(Value::Spectrum(rows)) => rows.iter().map(|(load, lifts)| number(load, Cell::Entry(*lifts))).collect(),
            _ => vec![row(entries::entered_value(field, self.locale).into(), Cell::Empty, Cell::Empty)],
        }
    }

    fn results(&self) -> Tab {
        let columns = [(SECTION, 26), (NAME, 50), (SYMBOL, 9), (VALUE, 14), (UNIT, 11), (REMARK, 40), (ID, 28)];
        let row = |step: &Step| {
            let source = working::source(self.sheet, step, self.locale);
            vec![
                self.words(step.section.title),
                self.words(step.term.name),
                step.term.symbol.into(),
                self.result(step.value.ok(), step.lower_bound, step.term.kind),
                self.locale.unit_symbol(step.term.kind).into(),
                step.value.err().map_or(source, |gap| working::explain(gap, self.locale)).into(),
                step.id.to_string().into(),
            ]
        };
        let sections = self.sheet.sections();
        let steps = sections.flat_map(|section| self.sheet.steps.iter().filter(move |step| step.section == section));
        Tab::list_in(self.locale, tr!("Results"), &columns, steps.filter(|step| step.origin != Origin::Given).map(row))
    }

    fn checks(&self) -> Tab {
        let columns = [
            (SECTION, 26),
            (NAME, 50),
            (VALUE, 12),
            (tr!("Must be"), 9),
            (tr!("Limit"), 12),
            (UNIT, 11),
            (tr!("Used"), 10),
            (VERDICT, 14),
            (REMARK, 40),
            (ID, 28),
        ];
        let checks = self.sheet.sections().flat_map(|section| self.sheet.checks_in(section));
        Tab::list_in(self.locale, tr!("Checks"), &columns, checks.map(|check| self.check_row(check)))
    }

    fn check_row(&self, check: &Check) -> Vec<Cell> {
        let Source { sheet, locale } = *self;
        let [value, limit] = [check.condition.value, check.condition.limit].map(|side| {
            let node = sheet.node(side);
            self.result(node.value.ok(), node.lower_bound, check.kind)
        });
        vec![
            self.words(check.section.title),
            working::check_name(check, locale).into(),
            value,
            working::relation_sign(check.condition.relation).into(),
            limit,
            locale.unit_symbol(check.kind).into(),
            check.utilisation.map_or(Cell::Empty, Cell::Percent),
            working::mark(sheet, check.verdict, locale).word.into(),
            working::advice(sheet, check, locale).map_or(Cell::Empty, Cell::Text),
            check.id.to_string().into(),
        ]
    }

    fn tables(&self) -> Tab {
        let columns = self.sheet.tables().map(|table| table.columns.len()).max().unwrap_or_default();
        let rows = self.sheet.tables().flat_map(|table| self.table_rows(table)).collect();
        Tab {
            name: self.locale.text(tr!("Tables", context = "a tab")).into(),
            widths: vec![22; columns],
            rows,
            is_list: false,
        }
    }

    /// A column has one unit, which stands in a cell of its own under the heading.
    fn table_rows(&self, table: &DataTable) -> Vec<Vec<Cell>> {
        let Source { sheet, locale } = *self;
        let cell = |(cell, (_, kind)): (&calc::Cell, &(Text, Kind))| match cell {
            calc::Cell::Value { value, lower_bound } => self.result(*value, *lower_bound, *kind),
            calc::Cell::Words(message) => message.render(locale).into(),
            calc::Cell::Verdict(verdict) => working::mark(sheet, *verdict, locale).word.into(),
        };
        let mut rows = vec![
            vec![Cell::Title(locale.text(table.title).into())],
            table.columns.iter().map(|(name, _)| Cell::Heading(locale.text(*name).into())).collect(),
            table.columns.iter().map(|(_, kind)| Cell::Heading(locale.unit_symbol(*kind).into())).collect(),
        ];
        rows.extend(table.rows.iter().map(|row| row.iter().zip(&table.columns).map(cell).collect()));
        rows.push(Vec::new());
        rows
    }
}
