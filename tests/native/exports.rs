//! Word, Excel, CSV, SVG and HTML, and users' text in each.

use crate::support::*;
use katrol::calc::sheet::Origin;
use katrol::calc::{Locale, Units};
use katrol::project::{Project, TITLE_BLOCK};
use katrol::report::{Length, Paper, csv as our_csv, svg, workbook};
use katrol::text::Language;
use katrol::wizards::MACHINES;
use roxmltree::{Document as Xml, Node};
use std::collections::BTreeMap;
use std::io::Cursor;

const MARKUP: &str = "=1+1<img src=x onerror=\"alert(1)\">&amp;;=cmd,@x</w:t>\u{1}";

fn marked_up(machine: &str) -> Project {
    let mut project = Project::new(wizard(machine));
    project.about = TITLE_BLOCK.iter().map(|(key, _)| (key.to_string(), MARKUP.into())).collect();
    project
}

/// Fails where a file does not match its CRC.
fn try_unzip(zip: &[u8]) -> std::io::Result<BTreeMap<String, String>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(zip))?;
    let mut files = BTreeMap::new();
    for index in 0..archive.len() {
        let file = archive.by_index(index)?;
        files.insert(file.name()?.to_string(), std::io::read_to_string(file)?);
    }
    Ok(files)
}

fn unzip(zip: &[u8]) -> BTreeMap<String, String> {
    try_unzip(zip).unwrap()
}

#[test]
fn the_archive_holds_each_figure_under_a_checksum_that_is_read() {
    for (example, sheet) in example_sheets() {
        let mut zip = svg::archive(&sheet, ENGLISH);
        let files = unzip(&zip);
        assert!(files.len() > 1 && files.len() == sheet.figures().count(), "{example}");
        for figure in sheet.figures() {
            let alone = svg::file(&(figure.draw)(ENGLISH), ENGLISH.text(figure.caption));
            assert_eq!(files[&format!("{}.svg", figure.id)], alone);
        }
        // An entry of the directory has its CRC 16 bytes in.
        let entry = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
        zip[entry + 16] ^= 1;
        assert!(try_unzip(&zip).unwrap_err().to_string().contains("checksum"));
    }
}

fn elements<'a>(xml: &'a Xml, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    xml.descendants().filter(move |node| node.tag_name().name() == tag)
}

fn attribute<'a>(node: Node<'a, 'a>, name: &str) -> &'a str {
    node.attributes().find(|each| each.name() == name).map_or("", |each| each.value())
}

/// There must be some, or a misspelt name would pass every test of them.
#[track_caller]
fn attributes<'a>(xml: &'a Xml, tag: &'a str, name: &str) -> Vec<&'a str> {
    let values: Vec<&str> = elements(xml, tag).map(|node| attribute(node, name)).collect();
    assert!(!values.is_empty() && !values.contains(&""), "{tag} {name}");
    values
}

/// What Word shows of a paragraph, without its spaces.
fn shown(paragraph: Node) -> String {
    let texts = paragraph.descendants().filter(|node| node.tag_name().name() == "t");
    texts.filter_map(|node| node.text()).flat_map(str::split_whitespace).collect()
}

fn whole_in_word(project: &Project) -> BTreeMap<String, String> {
    unzip(&Paper::of(project, &project.sheet(), Length::Whole, "2026-01-01", ENGLISH).word())
}

#[test]
fn a_word_file_has_the_whole_sheet_in_words_own_structures() {
    for machine in MACHINES {
        let project = marked_up(machine.id);
        let (sheet, files) = (project.sheet(), whole_in_word(&project));
        let parts: BTreeMap<&str, _> =
            files.iter().map(|(name, xml)| (name.as_str(), Xml::parse(xml).unwrap())).collect();
        let typed = attributes(&parts["[Content_Types].xml"], "Override", "PartName");
        for target in attributes(&parts["word/_rels/document.xml.rels"], "Relationship", "Target") {
            assert!(files.contains_key(&format!("word/{target}")) && typed.contains(&&*format!("/word/{target}")));
        }
        let (body, styles) = (&parts["word/document.xml"], attributes(&parts["word/styles.xml"], "style", "styleId"));
        let used = [attributes(body, "pStyle", "val"), attributes(body, "tblStyle", "val")].concat();
        assert!(used.iter().all(|style| styles.contains(style)));
        let worked = sheet.steps.iter().filter(|step| step.origin != Origin::Given).count();
        let styled = |wanted: &str| used.iter().filter(|style| **style == wanted).count();
        assert_eq!((styled("Step"), styled("Check")), (worked, sheet.checks.len()));
        assert!(worked > 50 && elements(body, "oMathPara").count() >= worked && elements(body, "f").count() > 30);
        // The first page has a drawing of its own.
        assert_eq!(elements(body, "wgp").count(), sheet.figures().count() + 1);
        assert_eq!(attributes(&parts["word/footer.xml"], "fldSimple", "instr"), ["PAGE", "NUMPAGES"]);
        assert!(body.descendants().any(|node| node.text() == Some(MARKUP.trim_end_matches('\u{1}'))));
    }
}

#[test]
fn words_contents_link_to_every_heading_and_caption_under_the_number_that_word_gives_it() {
    for machine in MACHINES {
        let project = Project::new(machine);
        let files = whole_in_word(&project);
        let body = Xml::parse(&files["word/document.xml"]).unwrap();
        let (mut chapter, mut section, mut counted) = (0, 0, BTreeMap::<&str, usize>::new());
        let mut targets = BTreeMap::new();
        for bookmark in elements(&body, "bookmarkStart") {
            let paragraph = bookmark.parent().unwrap();
            let child = |tag| paragraph.descendants().find(|node| node.tag_name().name() == tag).unwrap();
            let number = match attribute(child("pStyle"), "val") {
                "Heading1" => {
                    (chapter, section) = (chapter + 1, 0);
                    chapter.to_string()
                }
                "Heading2" => {
                    section += 1;
                    format!("{chapter}.{section}")
                }
                style => {
                    let field: Vec<&str> = child("instrText").text().unwrap().split_whitespace().collect();
                    let count = *counted.entry(field[1]).and_modify(|count| *count += 1).or_insert(1);
                    assert_eq!((style, field[0]), ("Caption", "SEQ"));
                    assert!(shown(paragraph).starts_with(&format!("{}{count}", field[1])));
                    String::new()
                }
            };
            assert_eq!(targets.insert(attribute(bookmark, "name"), number + &shown(paragraph)), None);
        }
        let links = elements(&body, "hyperlink").map(|link| (attribute(link, "anchor"), shown(link)));
        assert_eq!(links.collect::<BTreeMap<_, _>>(), targets);
        assert_eq!(counted["Figure"], project.sheet().figures().count());
        assert!(chapter > 8 && counted["Table"] > project.sheet().tables().count());
        let fields = elements(&body, "instrText").filter_map(|node| node.text());
        assert_eq!(fields.filter(|field| field.starts_with(" TOC ")).count(), 3);
    }
}

#[test]
fn word_is_asked_to_count_the_pages_of_the_contents_and_is_given_no_guess() {
    let project = Project::new(MACHINES[0]);
    let files = whole_in_word(&project);
    let body = Xml::parse(&files["word/document.xml"]).unwrap();
    for link in elements(&body, "hyperlink") {
        let field = link.descendants().find(|node| node.tag_name().name() == "instrText").unwrap();
        assert_eq!(field.text().unwrap(), format!(" PAGEREF {} \\h ", attribute(link, "anchor")));
        assert!(field.parent().unwrap().next_siblings().all(|run| shown(run).is_empty()));
    }
    assert_eq!(attributes(&Xml::parse(&files["word/settings.xml"]).unwrap(), "updateFields", "val"), ["true"]);
    let summary = unzip(&Paper::of(&project, &project.sheet(), Length::Summary, "", ENGLISH).word());
    assert!(!summary["word/settings.xml"].contains("updateFields"));
}

#[derive(Debug, PartialEq)]
enum Cell {
    Number(f64),
    Text(String),
}

/// The filled cells of each row of each tab. None may be a formula.
fn workbook_rows(project: &Project, locale: Locale) -> Vec<Vec<Cell>> {
    let files = unzip(&workbook(project, &project.sheet(), locale).unwrap());
    let strings = Xml::parse(&files["xl/sharedStrings.xml"]).unwrap();
    let strings: Vec<&str> = elements(&strings, "t").map(|node| node.text().unwrap_or_default()).collect();
    let cell = |cell: Node| {
        let value = cell.first_element_child()?.text()?;
        Some(match cell.attribute("t") {
            None => Cell::Number(value.parse().unwrap()),
            Some("s") => Cell::Text(strings[value.parse::<usize>().unwrap()].into()),
            other => panic!("a cell of type {other:?}"),
        })
    };
    let mut rows = Vec::new();
    for (_, tab) in files.iter().filter(|(name, _)| name.starts_with("xl/worksheets/sheet")) {
        let tab = Xml::parse(tab).unwrap();
        assert_eq!(elements(&tab, "f").count(), 0);
        rows.extend(elements(&tab, "row").map(|row| row.children().filter_map(cell).collect()));
    }
    rows
}

#[test]
fn a_workbook_holds_numbers_with_their_units_beside_them_in_either_language() {
    let mut project = Project::with_inputs(wizard("crane-rope"), wizard("crane-rope").examples[1].entries());
    project.inputs.extend(entries(&[("life.spectrum", "10 t × 20; 6,5 t × 80")]));
    // Half of the load and the hook block, through the tackle's efficiency.
    let pull = 10_400.0 / 2.0 / (0.971 * 0.98);
    for locale in Locale::all() {
        let rows = workbook_rows(&project, locale);
        let after_number = |id: &str| -> Vec<&[Cell]> {
            let rows = rows.iter().filter(|row| row.last() == Some(&Cell::Text(id.into())));
            rows.map(|row| &row[row.iter().position(|cell| matches!(cell, Cell::Number(_))).unwrap()..]).collect()
        };
        let (scale, unit) = if locale.units == Units::Si { (G, "N") } else { (1.0, "kgf") };
        let [Cell::Number(found), Cell::Text(found_unit), ..] = after_number("rope.pull")[0] else { panic!() };
        assert_near(*found, pull * scale, 1e-9, "pull");
        assert_eq!(found_unit, unit);
        let tonnes = || Cell::Text(if locale.language == Language::English { "t" } else { "ton" }.into());
        assert_eq!(after_number("load")[0][..2], [Cell::Number(10.0), tonnes()]);
        assert_eq!(after_number("life.spectrum")[1][..3], [Cell::Number(6.5), tonnes(), Cell::Number(80.0)]);
    }
}

#[test]
fn users_text_stays_text_in_a_workbook_however_long() {
    let mut project = marked_up("crane-rope");
    project.about.extend(entries(&[("author", "007"), ("notes", &"𝑥".repeat(40_000))]));
    let rows = workbook_rows(&project, ENGLISH);
    let beside = |label: &str| -> String {
        let rows = rows.iter().filter(|row| row.first() == Some(&Cell::Text(label.into())));
        rows.map(|row| if let Cell::Text(text) = &row[1] { text.as_str() } else { panic!("{row:?}") }).collect()
    };
    assert_eq!(beside("Project"), MARKUP.replace('\u{1}', "_x0001_"));
    assert_eq!(beside("Author"), "007");
    assert_eq!(beside("Notes"), "𝑥".repeat(40_000));
}

#[test]
fn csv_follows_the_language_and_never_holds_a_formula() {
    let mut project = marked_up("crane-rope");
    project.inputs = wizard("crane-rope").examples[1].entries();
    project.about.extend(entries(&[("author", "-2+3"), ("checker", "\u{2}\t=1"), ("notes", "a\r-1;\t+1")]));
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
            assert!(
                !cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.replace(',', ".").parse::<f64>().is_ok(),
                "{cell}"
            );
        }
    }
}

#[test]
fn csv_says_what_is_not_calculated() {
    let (project, locale) = (marked_up("elevator"), Locale { language: Language::English, ..Locale::default() });
    let sheet = project.sheet();
    let left_out = sheet.notes(katrol::calc::NoteKind::NotCalculated).next().unwrap().render(locale);
    assert!(our_csv::write(&project, &sheet, locale).contains(&format!("\"Not calculated\",\"{left_out}\"")));
}

#[test]
fn users_text_stays_text_in_html() {
    let mut project = marked_up("crane-rope");
    project.inputs.extend(entries(&[(MARKUP, "1"), ("load", MARKUP)]));
    project.mine.insert(MARKUP.into(), MARKUP.into());
    project.inspections.push(entries(&[(MARKUP, "1"), ("rope.diameter", MARKUP)]));
    let sheet = project.sheet();
    let others = [Paper::comparison(&project, &sheet, "", ENGLISH), Paper::record(&project, 0, ENGLISH)];
    for paper in Length::ALL.map(|length| Paper::of(&project, &sheet, length, "", ENGLISH)).iter().chain(&others) {
        for page in [paper.html(), paper.preview(20.0).concat()] {
            let escaped = page.matches("&lt;img src=x onerror=&quot;alert(1)&quot;&gt;&amp;amp;").count();
            assert!(escaped >= 5 && escaped == page.matches("onerror").count() && !page.contains("<img"));
        }
    }
}

#[test]
fn every_figure_is_well_formed_and_inside_its_frame() {
    use katrol::drawing::{Shape, WIDTH};
    let mut outside = Vec::new();
    for (example, sheet) in example_sheets() {
        assert!(sheet.figures().count() > 1, "{example}");
        for (figure, locale) in sheet.figures().flat_map(|figure| Locale::all().map(move |locale| (figure, locale))) {
            let drawing = (figure.draw)(locale);
            assert!(!drawing.shapes.is_empty(), "{example}: {}", figure.id);
            Xml::parse(&svg::file(&drawing, locale.text(figure.caption))).unwrap();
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
