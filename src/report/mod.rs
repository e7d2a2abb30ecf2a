//! A sheet as a document. One model of blocks is composed from it, and each exporter renders that model.

pub mod comparison;
pub mod compose;
pub mod csv;
pub mod document;
pub mod html;
pub mod math;
mod mathml;
pub mod summary;
pub mod svg;
pub mod typeset;
pub mod word;
pub mod working;
mod zip;

/// Users' text stays text in HTML, SVG and Word's XML. XML cannot hold control characters at all.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\n' | '\t' => escaped.push(c),
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {}
            _ => escaped.push(c),
        }
    }
    escaped
}
