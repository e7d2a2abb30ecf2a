//! A document as a Word file, with native equations, tables and drawings.

mod body;
mod contents;
mod markup;
mod omml;
mod shapes;
mod table;

use super::document::Document;
use super::escape::escape;
use super::piece::Piece;
use super::zip;

/// The media type of a `.docx` file.
pub const WORD_TYPE: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const PARTS: [&str; 4] = ["styles", "numbering", "settings", "footer"];

fn part(root: &str, content: &str) -> String {
    let office = "http://schemas.microsoft.com/office/word/2010";
    format!(
        "{DECLARATION}<w:{root} xmlns:w=\"{SCHEMAS}/wordprocessingml/2006/main\" \
         xmlns:m=\"{SCHEMAS}/officeDocument/2006/math\" \
         xmlns:r=\"{SCHEMAS}/officeDocument/2006/relationships\" xmlns:a=\"{SCHEMAS}/drawingml/2006/main\" \
         xmlns:wp=\"{SCHEMAS}/drawingml/2006/wordprocessingDrawing\" xmlns:mc=\"{SCHEMAS}/markup-compatibility/2006\" \
         xmlns:wpg=\"{office}/wordprocessingGroup\" xmlns:wps=\"{office}/wordprocessingShape\">{content}</w:{root}>"
    )
}

/// Each by its id, kind and target.
fn relationships(links: &[[&str; 3]]) -> String {
    let link = |[id, kind, target]: &[&str; 3]| {
        format!(
            "<Relationship Id=\"{id}\" Type=\"{SCHEMAS}/officeDocument/2006/relationships/{kind}\" \
             Target=\"{target}.xml\"/>"
        )
    };
    format!(
        "{DECLARATION}<Relationships xmlns=\"{SCHEMAS}/package/2006/relationships\">{}</Relationships>",
        links.iter().map(link).collect::<String>()
    )
}

fn content_types() -> String {
    let office = "application/vnd.openxmlformats";
    let typed = |name: &str| {
        let kind = if name == "document" { "document.main" } else { name };
        format!(
            "<Override PartName=\"/word/{name}.xml\" \
             ContentType=\"{office}-officedocument.wordprocessingml.{kind}+xml\"/>"
        )
    };
    format!(
        "{DECLARATION}<Types xmlns=\"{SCHEMAS}/package/2006/content-types\">\
         <Default Extension=\"rels\" ContentType=\"{office}-package.relationships+xml\"/>\
         <Default Extension=\"xml\" ContentType=\"application/xml\"/>{}</Types>",
        PARTS.into_iter().chain(["document"]).map(typed).collect::<String>()
    )
}

fn footer(text: &str) -> String {
    let field = |name: &str| format!("<w:fldSimple w:instr=\"{name}\"><w:r><w:t>1</w:t></w:r></w:fldSimple>");
    format!(
        "<w:p><w:pPr><w:pStyle w:val=\"Footer\"/></w:pPr><w:r><w:t xml:space=\"preserve\">{}</w:t><w:tab/></w:r>{}\
         <w:r><w:t xml:space=\"preserve\"> / </w:t></w:r>{}</w:p>",
        escape(text),
        field("PAGE"),
        field("NUMPAGES")
    )
}

const SETTINGS: &str = "<w:compat><w:compatSetting w:name=\"compatibilityMode\" \
    w:uri=\"http://schemas.microsoft.com/office/word\" \
    w:val=\"15\"/></w:compat><m:mathPr><m:mathFont m:val=\"Cambria Math\"/></m:mathPr>";
/// Word then offers to fill in the page numbers of the contents as it opens the file.
const UPDATE_FIELDS: &str = "<w:updateFields w:val=\"true\"/>";
const PAGE: &str = "<w:sectPr><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\"11906\" \
    w:h=\"16838\"/>\
    <w:pgMar w:top=\"737\" w:right=\"850\" w:bottom=\"907\" w:left=\"1021\" w:header=\"454\" w:footer=\"454\" \
    w:gutter=\"0\"/></w:sectPr>";

pub(super) fn package(pieces: &[Piece], footer_text: &str, language: &str) -> Vec<u8> {
    let has_contents = pieces.iter().any(|piece| matches!(piece, Piece::Contents(_)));
    let settings = [if has_contents { UPDATE_FIELDS } else { "" }, SETTINGS].concat();
    zip::write(&[
        ("[Content_Types].xml", content_types()),
        ("_rels/.rels", relationships(&[["document", "officeDocument", "word/document"]])),
        ("word/_rels/document.xml.rels", relationships(&PARTS.map(|name| [name; 3]))),
        ("word/document.xml", part("document", &format!("<w:body>{}{PAGE}</w:body>", body::write(pieces)))),
        ("word/styles.xml", part("styles", &include_str!("styles.xml").replace("LANGUAGE", language))),
        ("word/numbering.xml", part("numbering", include_str!("numbering.xml"))),
        ("word/settings.xml", part("settings", &settings)),
        ("word/footer.xml", part("ftr", &footer(footer_text))),
    ])
}

// Released API

pub fn write(document: &Document) -> Vec<u8> {
    let pieces: Vec<Piece> = document.blocks.iter().cloned().map(Piece::from).collect();
    package(&pieces, &document.footer, document.language)
}
