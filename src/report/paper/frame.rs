//! What every document has around its content.

use crate::calc::Locale;
use crate::project::{Project, TITLE_BLOCK};
use crate::report::document::Block;
use crate::text::tr;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn date<'a>(project: &'a Project, today: &'a str) -> &'a str {
    Some(project.about("date")).filter(|date| !date.is_empty()).unwrap_or(today)
}

pub fn title_block(project: &Project, title: &str, date: &str, locale: Locale) -> Block {
    let mut lines = Vec::new();
    for (key, label) in TITLE_BLOCK.into_iter().filter(|(key, _)| *key != "notes") {
        lines.push((locale.text(label), if key == "date" { locale.day(date) } else { project.about(key).into() }));
    }
    lines.push((locale.text(tr!("Program")), format!("Katrol {VERSION}")));
    Block::Title(title.into(), lines)
}

pub fn signatures(project: &Project, locale: Locale) -> Block {
    Block::Signatures(vec![
        (locale.text(tr!("Prepared by")), project.about("author").into()),
        (locale.text(tr!("Checked by")), project.about("checker").into()),
    ])
}
