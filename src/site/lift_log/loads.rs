//! The column of loads, in kilograms. Each row under the header is either read or named as unread.

use super::choices::{Choices, DecimalMark, Problem};
use super::figure::{Figure, HEAVIEST_KG, Scale};
use super::grouping::Grouping;
use super::heading::{self, words};
use super::heading_unit::HeadingUnit;
use super::layout::Layout;
use super::ledger::{Fate, Ledger, Overrides};
use super::rows::Row;
use super::totals::{Adder, Look, Looker};
use crate::calc::unit::Unit;
use crate::calc::{Argument, Kind, Message, message};
use crate::text::excerpt;

pub struct Loads {
    /// One for each row that the ledger counts. Below zero where a sensor's zero is off.
    pub kilograms: Vec<f64>,
    pub ledger: Ledger,
    /// `None` where every row gives its own.
    pub unit: Option<&'static Unit>,
    /// `None` where no number can be read in two ways.
    pub decimal_mark: Option<DecimalMark>,
    pub notes: Vec<Message>,
}

/// Every row that has a figure, until the whole column has shown what each means.
struct Column {
    kilograms: Vec<f64>,
    looks: Vec<Look>,
    ledger: Ledger,
    grouping: Grouping,
    /// The place and the cell of the first number such as `1.500`.
    first_doubt: Option<(usize, String)>,
}

pub fn read(layout: &Layout, column: usize, choices: Choices, overrides: &Overrides) -> Result<Loads, Problem> {
    let scale = scale_of(layout.heading(column), choices.unit);
    let Column { mut kilograms, looks, mut ledger, grouping, first_doubt } =
        Reader::new(layout, column, choices.unit).column(overrides)?;
    let shown = first_doubt.as_ref().map(|(place, _)| *place);
    let decimal_mark = grouping.settle(&mut kilograms, choices.decimal_mark, shown);
    let mut notes = vec![source_note(&layout.title(column), scale)];
    notes.extend(first_doubt.map(|(place, cell)| {
        message!("“{0}” is read as {1}.", cell.as_str(), Argument::Quantity(Some(kilograms[place]), Kind::Mass))
    }));

    let (mut adder, mut looks, mut doubted_line) = (Adder::default(), looks.into_iter(), None);
    ledger.sift(&mut kilograms, |line, load| {
        let look = looks.next().unwrap_or(Look::Lift);
        let is_lift = adder.is_lift(look, load);
        if load.abs() > HEAVIEST_KG {
            return Fate::Unread;
        } else if is_lift && look == Look::MaybeSum && overrides.of(line).is_none() {
            doubted_line.get_or_insert(line);
        }
        if overrides.of(line).unwrap_or(is_lift) { Fate::Counted } else { Fate::LeftOut }
    });
    notes.extend(doubted_line.map(|line| {
        let line = line.to_string();
        message!(
            "Line {0} has a word such as “total”, but is not the sum of the rows above, so it is counted.",
            line.as_str()
        )
    }));
    Ok(Loads { kilograms, ledger, unit: scale.map(|scale| scale.unit), decimal_mark, notes })
}

fn scale_of(heading: &str, chosen: Option<&'static Unit>) -> Option<Scale> {
    match HeadingUnit::of(heading) {
        HeadingUnit::Named(scale) if chosen.is_none_or(|unit| unit == scale.unit) => Some(scale),
        HeadingUnit::Unnamed { times } => chosen.map(|unit| Scale { times, unit }),
        _ => chosen.map(Scale::of),
    }
}

fn source_note(title: &str, scale: Option<Scale>) -> Message {
    match scale {
        None => message!("Loads are from column {0}.", title),
        Some(Scale { times: 1.0, unit }) => message!("Loads are from column {0}, in {1}.", title, unit.symbol),
        Some(Scale { times, unit }) => message!(
            "Loads are from column {0}, where 1 means {1}.",
            title,
            Argument::InUnit(Some(times * unit.scale), unit)
        ),
    }
}

struct Reader<'a> {
    layout: &'a Layout<'a>,
    column: usize,
    chosen_unit: Option<&'static Unit>,
    unit_column: Option<usize>,
    has_decimal_points: bool,
}

impl<'a> Reader<'a> {
    fn new(layout: &'a Layout<'a>, column: usize, chosen_unit: Option<&'static Unit>) -> Reader<'a> {
        let has_decimal_points = layout.head.iter().any(|row| row.cell(column).contains('.'));
        Reader { layout, column, chosen_unit, unit_column: layout.unit_column(column), has_decimal_points }
    }

    fn column(&self, overrides: &Overrides) -> Result<Column, Problem> {
        let mut ledger = Ledger::new(self.layout);
        // A list that grows by doubling would need its memory three times over.
        let most = ledger.end().min(self.layout.text.len() / 2 + 1);
        let (mut kilograms, mut looks) = (Vec::with_capacity(most), Vec::with_capacity(most));
        let (mut grouping, mut first_doubt) = (Grouping::default(), None);
        let mut looker = Looker::new(self.layout, self.column);
        let mut scale = scale_of(self.layout.heading(self.column), self.chosen_unit);
        let mut columns_have_moved = false;
        for row in self.layout.rows() {
            if row.line <= self.layout.header_line {
                // Titles are not rows of the table, but what looks like one of its rows is named.
                let is_like_data = row.cells.len() >= self.layout.width() && row.has_number_in(self.column);
                if is_like_data && row.line < self.layout.header_line {
                    ledger.set(row.line, Fate::Unread);
                }
                continue;
            }
            ledger.set(row.line, Fate::Unread);
            let Some(figure) = self.figure(&row).filter(|_| !columns_have_moved) else {
                if self.is_another_header(&row) {
                    columns_have_moved = !self.keeps_the_columns(&row);
                    scale = self.scale_under(&row).or(scale);
                }
                continue;
            };
            let look = looker.look_at(&row);
            let unit_kg = match figure.scale.or(scale) {
                Some(scale) => scale.kilograms(),
                // Where each lift has its own unit, their sum may have none.
                None if !look.may_be_lift() || (look == Look::MaybeSum && !kilograms.is_empty()) => continue,
                None => return Err(Problem::NeedsUnit),
            };
            // To leave a lift out does not change how the others are read.
            let is_witness = look.may_be_lift() || overrides.of(row.line) == Some(true);
            if is_witness && figure.as_thousands.is_some() && first_doubt.is_none() {
                first_doubt = Some((kilograms.len(), excerpt(row.cell(self.column))));
            }
            grouping.take(kilograms.len(), figure, unit_kg, is_witness);
            kilograms.push(figure.number * unit_kg);
            looks.push(look);
            ledger.set(row.line, Fate::Counted);
            if look.may_be_lift() {
                looker.remember(row);
            }
        }
        match kilograms.is_empty() {
            true if self.layout.head.iter().any(|row| self.may_be_split(row)) => Err(Problem::SplitNumbers),
            true => Err(Problem::NoLoads),
            false => Ok(Column { kilograms, looks, ledger, grouping, first_doubt }),
        }
    }

    fn figure(&self, row: &Row) -> Option<Figure> {
        let figure = Figure::parse(row.cell(self.column)).filter(|_| !self.may_be_split(row))?;
        match self.unit_column.map_or("", |column| row.cell(column)) {
            "" => Some(figure),
            unit => Some(Figure { scale: figure.scale.or(Some(Scale::named(unit)?)), ..figure }),
        }
    }

    /// Logs that were joined end to end repeat their header, and not always the same one.
    fn is_another_header(&self, row: &Row) -> bool {
        let is_load_heading = |cell: &str| {
            let is_repeated = !cell.is_empty() && cell == self.layout.heading(self.column);
            is_repeated
                || ((heading::names_load(cell) || heading::names_force(cell))
                    && HeadingUnit::of(cell).scale().is_some())
        };
        row.cells.len() >= self.layout.headings.len()
            && !row.has_a_number()
            && row.cells.iter().any(|cell| is_load_heading(cell))
    }

    fn keeps_the_columns(&self, header: &Row) -> bool {
        let is_kept = |(column, name): (usize, &String)| {
            let first_word = |cell| words(cell).next().map(str::to_lowercase);
            first_word(name) == first_word(header.cell(column))
        };
        self.layout.headings.iter().enumerate().all(is_kept)
    }

    /// `None` if the header names no other unit than the first one does.
    fn scale_under(&self, header: &Row) -> Option<Scale> {
        match header.cell(self.column) {
            same if same == self.layout.heading(self.column) => scale_of(same, self.chosen_unit),
            other => HeadingUnit::of(other).scale(),
        }
    }

    /// Whether a comma inside a cell may have been taken for a delimiter, and so have cut or moved the load.
    fn may_be_split(&self, row: &Row) -> bool {
        let headed = if self.layout.headings.is_empty() { self.layout.usual_width } else { self.layout.headings.len() };
        if self.layout.delimiter != Some(',') || row.cells.len() <= headed {
            return false;
        }
        let (load, next) = (row.cell(self.column), row.cell(self.column + 1));
        let are_digits = [load, next].iter().all(|cell| cell.starts_with(|c: char| c.is_ascii_digit()))
            && load.bytes().all(|byte| byte.is_ascii_digit());
        let could_be_one = (load.len() <= 3 && next.len() == 3) || (load.len() <= 2 && !self.has_decimal_points);
        let rest_fits = (self.column + 1..headed)
            .all(|column| !heading::names_count(self.layout.heading(column)) || row.has_number_in(column + 1));
        let extra = row.cells.len().saturating_sub(self.layout.width());
        let may_have_moved = self.column > 0 && extra > 0 && row.has_number_in(self.column + extra);
        (are_digits && row.has_number_in(self.column + 1) && could_be_one && rest_fits) || may_have_moved
    }
}
