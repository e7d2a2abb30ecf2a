//! The values and rules that a result rests on, and that were not checked against a published copy.

use crate::calc::{Locale, Sheet, message};
use crate::guide::{self, Doubt, DoubtfulRule, Doubts};
use crate::report::document::{Block, Column, Row, Table, Tone};
use crate::report::piece::Piece;
use crate::text::{Text, tr};

pub const TITLE: Text = tr!("Unverified values");

fn values(doubts: &[Doubt], caption: Option<Text>, locale: Locale) -> Piece {
    let row = |doubt: &Doubt| {
        Row::Cells([&doubt.name, &doubt.value, &doubt.source].map(|words| words.render(locale).into()).into())
    };
    let columns = vec![
        Column::words(locale.text(tr!("Quantity")), 45),
        Column::words(locale.text(tr!("Value")), 16),
        Column::words(locale.text(tr!("Confirm it in")), 39),
    ];
    let caption = caption.map(|caption| locale.text(caption).into());
    Block::Table(Table { caption, columns, rows: doubts.iter().map(row).collect() }).into()
}

/// A table's constants, which no field takes, are looked up together. So they share the place of the weightiest.
fn by_table(doubts: &[Doubt]) -> Vec<Vec<&Doubt>> {
    let is_constant = |doubt: &Doubt| doubt.table.is_some() && doubt.fields.is_empty();
    let mut groups: Vec<Vec<&Doubt>> = Vec::new();
    for doubt in doubts {
        let is_like = |other: &Doubt| is_constant(doubt) && is_constant(other) && other.source == doubt.source;
        match groups.iter_mut().find(|group| is_like(group[0])) {
            Some(group) => group.push(doubt),
            None => groups.push(vec![doubt]),
        }
    }
    groups
}

fn as_one(group: &[&Doubt]) -> Doubt {
    let first = group[0].clone();
    let Some(table) = first.table.filter(|_| group.len() > 1) else { return first };
    Doubt { name: table.into(), value: message!("{0} values", group.len().to_string().as_str()), ..first }
}

/// For the first page: `most` rows of values, and a count of the rest.
pub fn weightiest(doubts: &Doubts, most: usize, locale: Locale) -> Vec<Piece> {
    let mut groups = by_table(&doubts.values);
    groups.truncate(most);
    let shown: Vec<Doubt> = groups.iter().map(|group| as_one(group)).collect();
    let mut pieces = Vec::new();
    if !shown.is_empty() {
        let title = tr!("Unverified values that this result rests on");
        pieces.extend([Piece::Label(locale.text(title).into()), values(&shown, None, locale)]);
    }
    let rest = doubts.values.len() - groups.iter().map(Vec::len).sum::<usize>() + doubts.rules.len();
    let text = match shown.is_empty() {
        true => {
            tr!("This result rests on unverified values or rules ({0}). The summary and the whole working list them.")
        }
        false => tr!("The other unverified values and rules ({0}) are listed in the summary and the whole working."),
    };
    if rest > 0 {
        pieces.push(Block::Paragraph(Tone::Aside, locale.fill(text, &[&rest.to_string()])).into());
    }
    pieces
}

/// Every one, with the values in a table.
pub fn all(sheet: &Sheet, locale: Locale) -> Vec<Piece> {
    let doubts = guide::to_confirm(sheet);
    let caption = tr!("Values not checked against a published copy, the weightiest first");
    let table = (!doubts.values.is_empty()).then(|| values(&doubts.values, Some(caption), locale));
    table.into_iter().chain(rules(&doubts.rules, locale)).collect()
}

/// Every one, for a page that has no sequel.
pub fn in_brief(sheet: &Sheet, locale: Locale) -> Vec<Piece> {
    let doubts = guide::to_confirm(sheet);
    let mut pieces = Vec::new();
    if !doubts.values.is_empty() {
        pieces.extend([Piece::Label(locale.text(TITLE).into()), values(&doubts.values, None, locale)]);
    }
    pieces.extend(rules(&doubts.rules, locale));
    pieces
}

fn rules(rules: &[DoubtfulRule], locale: Locale) -> Option<Piece> {
    let named = |rule: &DoubtfulRule| format!("{} ({})", rule.name.render(locale), locale.text(rule.source));
    let names: Vec<String> = rules.iter().map(named).collect();
    let text = tr!("Limits and formulas not checked against a published copy: {0}.");
    (!names.is_empty()).then(|| Block::Paragraph(Tone::Aside, locale.fill(text, &[&names.join("; ")])).into())
}
