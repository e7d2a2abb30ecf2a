//! Numbered headings and captions, and the fields that list them.
//!
//! Only the word processor knows where its pages end, so the page numbers are fields that come empty. LibreOffice
//! fills them as it opens the file, and the settings ask Word to do the same.

use super::markup::{FIELD_END, field_start, paragraph, run, text};
use crate::report::piece::{Entry, Listing, Series};

fn bookmark_name(entry: &Entry) -> String {
    // Word hides a bookmark whose name begins with an underscore.
    format!("_{}", entry.anchor())
}

/// The paragraph of a heading, or of a caption. `id` must differ from one to the next.
pub fn numbered(entry: &Entry, id: usize, properties: &str) -> String {
    let marked = |runs: &str| {
        let name = bookmark_name(entry);
        format!("<w:bookmarkStart w:id=\"{id}\" w:name=\"{name}\"/>{runs}<w:bookmarkEnd w:id=\"{id}\"/>")
    };
    let Some(word) = entry.word else {
        let level = usize::from(entry.series == Series::Section);
        let numbering = format!("<w:numPr><w:ilvl w:val=\"{level}\"/><w:numId w:val=\"2\"/></w:numPr>");
        return paragraph(&format!("Heading{}", level + 1), &numbering, &marked(&run("", &entry.title)));
    };
    let runs = [
        run("", &format!("{word}\u{a0}")),
        field_start(&format!("SEQ {word} \\* ARABIC")),
        run("", &entry.number),
        FIELD_END.into(),
        run("", &format!("\u{2002}{}", entry.title)),
    ];
    paragraph("Caption", properties, &marked(&runs.concat()))
}

pub fn listing(Listing { title, entries }: &Listing) -> String {
    let instruction = match entries.first().and_then(|entry| entry.word) {
        Some(word) => format!("TOC \\h \\z \\c \"{word}\""),
        None => "TOC \\o \"1-2\" \\h \\z".into(),
    };
    let line = |(place, entry): (usize, &Entry)| {
        let (style, words) = match entry.series {
            Series::Chapter => ("TOC1", format!("{}\t{}", entry.number, entry.title)),
            Series::Section => ("TOC2", format!("{}\t{}", entry.number, entry.title)),
            Series::Figure | Series::Table => ("TableofFigures", entry.text()),
        };
        let name = bookmark_name(entry);
        let runs = run("", &(words + "\t")) + &field_start(&format!("PAGEREF {name} \\h")) + FIELD_END;
        let link = format!("<w:hyperlink w:anchor=\"{name}\">{runs}</w:hyperlink>");
        let start = if place == 0 { field_start(&instruction) } else { String::new() };
        let end = if place + 1 == entries.len() { FIELD_END } else { "" };
        paragraph(style, "", &format!("{start}{link}{end}"))
    };
    text("TOCHeading", title) + &entries.iter().enumerate().map(line).collect::<String>()
}
