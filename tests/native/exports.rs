//! Word, CSV, SVG and HTML, and users' text in each.

use crate::support::*;
use katrol::calc::Locale;
use katrol::project::{Project, TITLE_BLOCK};
use katrol::report::compose::{self, Form};
use katrol::report::document::{Block, Document};
use katrol::report::{csv as our_csv, html, svg, word};
use katrol::text::Language;
use katrol::wizards::MACHINES;
use std::collections::BTreeMap;

const MARKUP: &str = "=1+1<img src=x onerror=\"alert(1)\">&amp;;=cmd,@x</w:t>\u{1}";

fn marked_up(machine: &str) -> Project {
    let mut project = Project::new(wizard(machine));
    project.about = TITLE_BLOCK.iter().map(|(key, _)| (key.to_string(), MARKUP.into())).collect();
    project
}

fn document(project: &Project) -> Document {
    compose::sheet(project, &project.sheet(), Form::Full, "2026-01-01", ENGLISH)
}

/// Reads a zip by its directory, as Word does.
fn unzip(zip: &[u8]) -> BTreeMap<String, String> {
    let number = |at: usize, width: usize| {
        zip[at..at + width].iter().rev().fold(0, |value, byte| value << 8 | usize::from(*byte))
    };
    let end = zip.len() - 22;
    assert_eq!(&zip[end..end + 4], b"PK\x05\x06");
    let mut entry = number(end + 16, 4);
    let file = |_| {
        let (name_length, local) = (number(entry + 28, 2), number(entry + 42, 4));
        assert_eq!((&zip[entry..entry + 4], &zip[local..local + 4]), (&b"PK\x01\x02"[..], &b"PK\x03\x04"[..]));
        let content =
            miniz_oxide::inflate::decompress_to_vec(&zip[local + 30 + name_length..][..number(entry + 20, 4)]).unwrap();
        assert_eq!(content.len(), number(entry + 24, 4));
        let name = String::from_utf8(zip[entry + 46..][..name_length].to_vec()).unwrap();
        entry += 46 + name_length;
        (name, String::from_utf8(content).unwrap())
    };
    (0..number(end + 10, 2)).map(file).collect()
}

#[test]
fn a_word_file_has_the_whole_sheet_in_words_own_structures() {
    for machine in MACHINES {
        let document = document(&marked_up(machine.id));
        let files = unzip(&word::write(&document));
        let parts: BTreeMap<&str, _> =
            files.iter().map(|(name, xml)| (name.as_str(), roxmltree::Document::parse(xml).unwrap())).collect();
        let values = |part: &str, tag: &str, attribute: &str| -> Vec<String> {
            let nodes = parts[part].descendants().filter(|node| node.tag_name().name() == tag);
            nodes
                .map(|node| {
                    node.attributes().find(|each| each.name() == attribute).map_or("", |each| each.value()).into()
                })
                .collect()
        };
        for target in values("word/_rels/document.xml.rels", "Relationship", "Target") {
            assert!(files.contains_key(&format!("word/{target}")));
            assert!(values("[Content_Types].xml", "Override", "PartName").contains(&format!("/word/{target}")));
        }
        let (body, styles) = ("word/document.xml", values("word/styles.xml", "style", "styleId"));
        let used = values(body, "pStyle", "val");
        assert!(used.iter().all(|style| styles.contains(style)));
        let blocks = |wanted: fn(&Block) -> bool| document.blocks.iter().filter(|block| wanted(block)).count();
        assert_eq!(
            used.iter().filter(|style| style.starts_with("Heading")).count(),
            blocks(|block| matches!(block, Block::Heading(..)))
        );
        assert!(values(body, "oMathPara", "").len() >= blocks(|block| matches!(block, Block::Step(_))));
        assert!(values(body, "f", "").len() > 30 && values(body, "tbl", "").len() > 4);
        assert_eq!(values(body, "wgp", "").len(), blocks(|block| matches!(block, Block::Figure { .. })));
        assert_eq!(values("word/footer.xml", "fldSimple", "instr"), ["PAGE", "NUMPAGES"]);
        assert!(parts[body].descendants().any(|node| node.text() == Some(MARKUP.trim_end_matches('\u{1}'))));
    }
}

#[test]
fn csv_follows_the_language_and_never_holds_a_formula() {
    let mut project = marked_up("crane-rope");
    project.inputs = wizard("crane-rope").examples[1].entries();
    for (language, delimiter, pull) in [(Language::English, b',', "5464.59"), (Language::Indonesian, b';', "5464,59")] {
        let text = our_csv::write(&project, &project.sheet(), Locale { language, ..Locale::default() });
        let rows = |delimiter| -> Vec<csv::StringRecord> {
            let text = text.strip_prefix('\u{feff}').unwrap().as_bytes();
            csv::ReaderBuilder::new()
                .delimiter(delimiter)
                .flexible(true)
                .has_headers(false)
                .from_reader(text)
                .records()
                .map(Result::unwrap)
                .collect()
        };
        let row = rows(delimiter).into_iter().find(|row| &row[0] == "rope.pull").unwrap();
        assert!(row[2].starts_with(pull) && &row[3] == "kgf", "{row:?}");
        assert_eq!(
            rows(delimiter).iter().filter(|row| ["4000", "6000", "8000", "10000"].contains(&&row[0])).count(),
            4
        );
        for cell in
            [b',', b';'].into_iter().flat_map(rows).flat_map(|row| row.iter().map(String::from).collect::<Vec<_>>())
        {
            assert!(!cell.trim_start().starts_with(['=', '+', '@']), "{cell}");
        }
    }
}

#[test]
fn users_text_stays_text_in_html() {
    let mut project = marked_up("crane-rope");
    project.inputs.extend(entries(&[(MARKUP, "1"), ("load", MARKUP)]));
    project.mine.insert(MARKUP.into(), MARKUP.into());
    for form in [Form::Full, Form::Comparison] {
        let page = html::document(&compose::sheet(&project, &project.sheet(), form, "", ENGLISH), html::PAPER_WIDTH);
        assert!(!page.contains("<img") && page.contains("&lt;img src=x onerror=&quot;alert(1)&quot;&gt;&amp;amp;"));
    }
}

#[test]
fn every_figure_is_well_formed_and_inside_its_frame() {
    use katrol::drawing::{Shape, WIDTH};
    let mut outside = Vec::new();
    for (example, sheet) in example_sheets() {
        for (figure, locale) in sheet.figures().flat_map(|figure| Locale::all().map(move |locale| (figure, locale))) {
            let drawing = (figure.draw)(locale);
            roxmltree::Document::parse(&svg::file(&drawing, locale.text(figure.caption))).unwrap();
            let mut points = drawing.shapes.iter().flat_map(|shape| match shape {
                Shape::Path { points, .. } => points.clone(),
                Shape::Circle { centre: (x, y), radius, .. } => {
                    vec![(x - radius, y - radius), (x + radius, y + radius)]
                }
                Shape::Label { at, .. } => vec![*at],
            });
            if !points.all(|(x, y)| (0.0..=WIDTH).contains(&x) && (0.0..=drawing.height).contains(&y)) {
                outside.push(format!("{example}: {}", figure.id));
            }
        }
    }
    assert!(outside.is_empty(), "{outside:?}");
}
