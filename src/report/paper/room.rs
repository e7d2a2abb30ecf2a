//! How much of a page pieces will take. Only the browser or Word lays them out, so this estimates, on the tall side.
//!
//! Lengths are in points, and follow style/print.css. Word's styles are set no larger.

use crate::drawing::{self, Drawing};
use crate::report::document::{Banner, Block, Content, Row, Table, Tone};
use crate::report::piece::{Checks, FACTS_A_ROW, Fact, Piece};

/// A4 less its margins.
const PAGE_HEIGHT: f64 = 759.0;
const PAGE_WIDTH: f64 = 501.0;
const HALF_WIDTH: f64 = 243.0;
const TALLEST_FIGURE: f64 = 182.0;

/// A size of type, and the distance between its lines.
#[derive(Clone, Copy)]
struct Type(f64, f64);

const ALERT: Type = Type(10.8, 13.3);
const BODY: Type = Type(9.0, 11.6);
const SMALL: Type = Type(8.1, 10.4);
const DENSE: Type = Type(7.8, 9.4);

impl Type {
    fn set(self, text: &str, width: f64) -> f64 {
        // A letter is on average nearly half as wide as its type is tall, and a line seldom ends on the margin.
        let Type(size, leading) = self;
        let lines = |line: &str| libm::ceil(0.5 * size * line.chars().count() as f64 / width).max(1.0);
        leading * text.split('\n').map(lines).sum::<f64>()
    }
}

pub fn pages(pieces: &[Piece]) -> f64 {
    stacked(pieces, PAGE_WIDTH) / PAGE_HEIGHT
}

fn stacked(pieces: &[Piece], width: f64) -> f64 {
    pieces.iter().map(|piece| height(piece, width)).sum()
}

fn tallest(heights: impl Iterator<Item = f64>) -> f64 {
    heights.fold(0.0, f64::max)
}

fn height(piece: &Piece, width: f64) -> f64 {
    match piece {
        Piece::Block(each) => block(each, width),
        Piece::Label(_) => 20.0,
        Piece::Headline(answer) => 42.0 + answer.sentence.as_ref().map_or(0.0, |text| 2.0 + SMALL.set(text, width)),
        Piece::Facts(all) => 6.0 + all.chunks(FACTS_A_ROW).map(|row| facts(row, width)).sum::<f64>(),
        Piece::Checks(all) => checks(all, width),
        Piece::Beside { left, right } => stacked(left, HALF_WIDTH).max(stacked(right, HALF_WIDTH)),
        Piece::Numbered { piece, .. } => height(piece, width),
        Piece::Alert(text) => 12.0 + ALERT.set(text, width - 20.0),
        // No page that holds these is fitted.
        Piece::Contents(_) => 0.0,
    }
}

fn block(block: &Block, width: f64) -> f64 {
    match block {
        Block::Title(_, lines) => {
            let room = |place| if place == 0 { 0.36 * width } else { 0.14 * width };
            42.0 + tallest(lines.iter().enumerate().map(|(place, (_, value))| BODY.set(value, room(place))))
        }
        Block::Heading(..) => 31.0,
        Block::Paragraph(Tone::Plain, text) => 5.0 + BODY.set(text, width),
        Block::Paragraph(Tone::Aside, text) => 2.0 + SMALL.set(text, width),
        Block::Paragraph(Tone::Warning, text) => 4.5 + SMALL.set(text, width),
        Block::List(items) => items.iter().map(|item| SMALL.set(item, width - 12.0)).sum(),
        Block::Banner(Banner { mark, summary, sets }) => {
            // The verdict's word is set half as large again.
            let first_line = format!("{0}{0} {summary}", mark.word);
            30.0 + BODY.set(&first_line, width - 20.0) + SMALL.1 * sets.len() as f64
        }
        Block::Table(each) => table(each, width),
        Block::Figure { drawing, .. } => figure(drawing, width),
        Block::Signatures(_) => 56.0,
        Block::Checklist(_) | Block::Step(_) | Block::Check(_) | Block::PageBreak => 0.0,
    }
}

fn facts(row: &[Fact], width: f64) -> f64 {
    let width = width / FACTS_A_ROW as f64 - 6.0;
    3.0 + tallest(row.iter().map(|fact| Type(7.2, 8.9).set(&fact.name, width) + BODY.set(&fact.value, width)))
}

fn figure(drawing: &Drawing, width: f64) -> f64 {
    22.0 + (width * drawing.height / drawing::WIDTH).min(TALLEST_FIGURE)
}

fn table(table: &Table, width: f64) -> f64 {
    let letters = if table.caption.is_some() { DENSE } else { SMALL };
    let cell = |(content, column): (&Content, _)| match content {
        Content::Text(text) => letters.set(text, f64::from(table.share(column, width as u32)) - 7.0),
        Content::Math(_) | Content::Mark(_) => letters.1,
    };
    let row = |row: &Row| match row {
        Row::Group(_) => letters.1,
        Row::Cells(cells) => tallest(cells.iter().zip(&table.columns).map(cell)),
    };
    let headings = u8::from(table.has_header()) + u8::from(table.caption.is_some());
    6.0 + 13.0 * f64::from(headings) + table.rows.iter().map(|each| 2.0 + row(each)).sum::<f64>()
}

/// A remark has a row of its own, across the table.
fn checks(checks: &Checks, width: f64) -> f64 {
    let mut bare = checks.clone();
    let remarks = bare.groups.iter_mut().flat_map(|group| &mut group.lines).filter_map(|line| line.remark.take());
    let remarks: f64 = remarks.map(|remark| 2.0 + SMALL.set(&remark, width)).sum();
    remarks + table(&bare.table(), width)
}
