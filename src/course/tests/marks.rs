//! A class's hand-ins, as they reach a lecturer.

use super::*;
use crate::course::collecting::Missing;
use crate::course::marks::Trouble;
use crate::project::hash;
use crate::report::exercise::marks_workbook;
use crate::review::Slip;
use std::io::{Cursor, Read, Write};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

pub(super) fn link(attempt: &Attempt) -> String {
    format!("https://example.org/katrol/{}", Route::of_hand_in(attempt).hash())
}

pub(super) fn siti() -> Attempt {
    attempt(&crane(), "Siti", "2101", &[(PULL, "5465"), (STRESS, "32.73")])
}

pub(super) fn budi() -> Attempt {
    attempt(&crane(), "=1+1", "0072", &[(PULL, "53589"), (PULL, "5465"), (STRESS, "32.7")])
}

pub(super) fn pasted(text: &str) -> Marks {
    let mut marks = Marks::new(crane()).unwrap();
    marks.add_pasted(text);
    marks
}

pub(super) fn scores(marks: &Marks) -> Vec<(&str, f64)> {
    marks.rows.iter().map(|row| (row.attempt.number.as_str(), row.marking.score())).collect()
}

fn troubles(marks: &Marks) -> Vec<(String, Trouble)> {
    marks.notices.iter().map(|notice| (notice.source.message().render(ENGLISH), notice.trouble.clone())).collect()
}

const BOTH: [(&str, f64); 2] = [("0072", 25.0), ("2101", 50.0)];
const DAMAGED: Trouble = Trouble::Missing(Missing::Unread(Unread::Damaged));

#[test]
fn hand_ins_are_found_however_they_are_pasted() {
    let (a, b) = (link(&siti()), link(&budi()));
    let in_page = |link: &str| format!(r#"<a href="{0}">{0}</a>"#, link.replace('&', "&amp;"));
    for text in [
        format!("[08.15] Siti: Pak, ini tugas saya {a}.\r\n[08.20] Budi: ({b})"),
        format!("Nama,Tautan,Kelas\nSiti,\"{a}\",A\nBudi,{b},B"),
        format!("{a}{b}"),
        in_page(&a) + &in_page(&b),
        siti().write() + &budi().write(),
        siti().write() + &b,
        format!("{b}\nSelamat pagi, Pak.\n{}Terima kasih", siti().write()),
        format!("https://example.org/?url={}&id=7\n{b}", a.replace('#', "%23").replace('/', "%2F").replace('&', "%26")),
    ] {
        let marks = pasted(&text);
        assert_eq!((scores(&marks), troubles(&marks)), (BOTH.into(), vec![]), "{text}");
    }
}

#[test]
fn a_damaged_repeated_or_foreign_one_is_named_and_loses_no_other() {
    let cut = link(&attempt(&crane(), "Ani", "2105", &[(PULL, "5465")]));
    let foreign = link(&attempt(&varied_crane(), "Dewi", "2107", &[]));
    let marks = pasted(&[&cut[..cut.len() - 9], &link(&siti()), &foreign, &link(&siti()), &link(&budi())].join("\n"));
    assert_eq!(scores(&marks), BOTH);
    let named = [
        ("Student number 2105 (Pasted text, line 1)".into(), DAMAGED),
        ("Dewi (2107)".into(), Trouble::Foreign),
        ("Siti (2101)".into(), Trouble::Repeated),
    ];
    assert_eq!(troubles(&marks), named);
    let marks = pasted(&format!("{}\n{}", &siti().write()[..60], budi().write()));
    assert_eq!((scores(&marks), marks.notices.len()), (BOTH[..1].into(), 1));
}

#[test]
fn the_fullest_copy_counts_and_a_fresh_start_does_not() {
    let early = attempt(&crane(), "siti", "21-01", &[(PULL, "5465")]);
    for order in [[&early, &siti()], [&siti(), &early]] {
        assert_eq!(scores(&pasted(&order.map(link).join("\n"))), [("2101", 50.0)]);
    }
    let afresh = attempt(&crane(), "=1+1", "0072", &[(PULL, "5465"), (STRESS, "32.73")]);
    let marks = pasted(&[&budi(), &afresh].map(link).join("\n"));
    assert_eq!((scores(&marks), &marks.notices[0].trouble), (BOTH[..1].into(), &Trouble::SecondAttempt(50.0)));
    let marks = pasted(&[&siti(), &attempt(&crane(), "Ani", "2101", &[(PULL, "5464")])].map(link).join("\n"));
    assert_eq!((marks.rows.len(), &marks.notices[0].trouble), (2, &Trouble::SharedNumber));
}

#[test]
fn a_copied_result_that_rests_on_other_numbers_earns_nothing() {
    // (8000 + 400) / (2 × 0.971 × 0.98)
    let own = attempt(&varied_crane(), "Siti", "2101", &[(PULL, "4414")]);
    let mut marks = Marks::new(varied_crane()).unwrap();
    marks.add_pasted(&[&own, &Attempt { number: "2102".into(), ..own.clone() }].map(link).join("\n"));
    assert_eq!(scores(&marks), [("2101", 25.0), ("2102", 0.0)]);
}

pub(super) fn archive(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_courses_archive_and_a_forms_spreadsheet_are_read() {
    use crate::report::spreadsheet::{self, Tab};
    let (file, text, large) = (siti().write(), link(&budi()), vec![b' '; limits::LARGEST_BATCH_BYTES + 1]);
    let files = [("Ani/scan.txt", &large[..]), ("Siti/a.json", file.as_bytes()), ("Budi/text.html", text.as_bytes())];
    let mut marks = Marks::new(crane()).unwrap();
    marks.add_file("all.zip", &archive(&files));
    assert_eq!(scores(&marks), BOTH);
    assert_eq!(troubles(&marks), [("Ani/scan.txt".into(), Trouble::Missing(Missing::Unread(Unread::TooLarge)))]);

    let form = Tab::list("Form", &[("Link", 9)], [siti(), budi()].map(|each| vec![link(&each).into()]));
    let mut marks = Marks::new(crane()).unwrap();
    marks.add_file("form.xlsx", &spreadsheet::write(&[form]).unwrap());
    assert_eq!((scores(&marks), troubles(&marks)), (BOTH.into(), vec![]));

    // Some forms write the text in the cells themselves.
    let cells = [siti(), budi()].map(|each| format!("<c><is><t>{}</t></is></c>", link(&each).replace('&', "&amp;")));
    let mut marks = Marks::new(crane()).unwrap();
    let parts = [("xl/workbook.xml", "<workbook/>"), ("xl/worksheets/sheet1.xml", &cells.concat())];
    marks.add_file("form.xlsx", &archive(&parts.map(|(name, text)| (name, text.as_bytes()))));
    assert_eq!((scores(&marks), troubles(&marks)), (BOTH.into(), vec![]));
}

#[test]
fn a_courses_archive_is_read_whatever_else_the_students_have_sent() {
    let noise: Vec<u8> = (0..500_000_u32).flat_map(|draw| hash(&draw.to_string()).to_le_bytes()).collect();
    let document = archive(&[("word/document.xml", link(&budi()).as_bytes())]);
    let (file, mut zip) = (siti().write(), ZipWriter::new(Cursor::new(Vec::new())));
    let photographs = (0..2100).map(|count| (format!("Ani/{count}.JPG"), &noise[..8]));
    let rest = [("a.pdf", &noise[..]), ("b.pdf", &noise), ("Siti/a.json", file.as_bytes()), ("Budi/a.docx", &document)];
    for (name, content) in photographs.chain(rest.map(|(name, content)| (name.into(), content))) {
        zip.start_file(name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored)).unwrap();
        zip.write_all(content).unwrap();
    }
    let (bytes, mut marks) = (zip.finish().unwrap().into_inner(), Marks::new(crane()).unwrap());
    assert!(bytes.len() > 8_000_000);
    marks.add_file("all.zip", &bytes);
    assert_eq!(scores(&marks), BOTH);
    assert!(marks.notices.iter().all(|notice| notice.trouble == Trouble::Missing(Missing::NoHandIn)));
}

#[test]
fn a_student_who_corrects_their_name_counts_once() {
    let early = attempt(&crane(), "Sitti", "2101", &[(PULL, "5465")]);
    let misspelt = Attempt { name: "Sitti".into(), ..siti() };
    for order in [[&early, &siti()], [&siti(), &early], [&misspelt, &siti()]] {
        let marks = pasted(&order.map(link).join("\n"));
        assert_eq!((scores(&marks), marks.rows[0].attempt.name.as_str()), (vec![("2101", 50.0)], "Siti"));
        assert!(matches!(marks.notices[0].trouble, Trouble::Renamed(_)));
    }
}

#[test]
fn a_batch_beyond_the_limits_says_so() {
    let marks = pasted(&" ".repeat(limits::LARGEST_BATCH_BYTES + 1));
    assert_eq!(marks.notices[0].trouble, Trouble::Missing(Missing::Unread(Unread::TooLarge)));
    let mut marks = Marks::new(crane()).unwrap();
    marks.add_file("large.txt", &vec![b' '; limits::LARGEST_BATCH_BYTES + 1]);
    assert_eq!(marks.notices[0].trouble, Trouble::Missing(Missing::Unread(Unread::TooLarge)));
    let marks = pasted(&"#/hand-in?h=x\n".repeat(3000));
    assert_eq!((marks.notices.len(), &marks.notices[2000].trouble), (2001, &Trouble::TooMany));
}

#[test]
fn the_commonest_slip_comes_first() {
    let tries = ["53589", "546.5", "53590", "5465"];
    let links = (0..)
        .zip(tries)
        .map(|(number, typed): (u8, _)| link(&attempt(&crane(), "A", &number.to_string(), &[(PULL, typed)])));
    let slips = pasted(&links.collect::<Vec<_>>().join("\n")).slips();
    let counts: Vec<_> = slips.iter().map(|each| (each.question, each.slip, each.students)).collect();
    assert_eq!(counts, [(0, Some(Slip::ForceUnit), 2), (0, Some(Slip::PowerOfTen), 1)]);
}

#[test]
fn in_the_spreadsheet_a_name_and_a_student_number_stay_text() {
    let bytes = marks_workbook(&pasted(&link(&budi())), ENGLISH).unwrap();
    let part = |name: &str| {
        let mut text = String::new();
        ZipArchive::new(Cursor::new(&bytes)).unwrap().by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    let (strings, scores) = (part("xl/sharedStrings.xml"), part("xl/worksheets/sheet1.xml"));
    assert!(strings.contains("<t>=1+1</t>") && strings.contains("<t>0072</t>"));
    assert!(scores.contains("<v>25</v>") && !scores.contains("<f>"));
}
