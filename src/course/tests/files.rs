//! Stored exercises and hand-ins, damaged ones, and the package.

use super::*;
use crate::project::hash;
use crate::random_tests::{check_accepted, damaged};
use crate::report::exercise::scorm_package;
use std::io::{Cursor, read_to_string};

const EXERCISE_LINK: &str = include_str!("../../../tests/formats/exercise-1/exercise-link.txt");
const HAND_IN: &str = include_str!("../../../tests/formats/exercise-1/hand-in.json");
const HAND_IN_LINK: &str = include_str!("../../../tests/formats/exercise-1/hand-in-link.txt");

#[test]
fn the_stored_exercise_opens_from_its_file_and_its_link() {
    let Some(Route::Student(packed)) = Route::parse(EXERCISE_LINK.trim()) else { panic!("not a student's link") };
    assert_eq!(Exercise::unpack(&packed), Ok(varied_crane()));
    assert_eq!(varied_crane().write(), CRANE);
    assert_eq!(Route::of_file(CRANE.as_bytes()), Some(Route::Student(varied_crane().pack())));
}

/// Its pull is in newtons, its stress is 180 / 5, and its area follows from both.
#[test]
fn the_stored_hand_in_keeps_its_mark() {
    for stored in [HAND_IN, HAND_IN_LINK] {
        let mut marks = Marks::new(varied_crane()).unwrap();
        marks.add_file("stored", stored.as_bytes());
        assert_eq!(marks.notices, []);
        let credits: Vec<bool> = marks.rows[0].marking.outcomes.iter().map(Outcome::has_credit).collect();
        assert_eq!((marks.rows[0].attempt.write().as_str(), &credits[..]), (HAND_IN, &[false, true, true, false][..]));
    }
}

#[test]
fn the_attempt_that_a_course_has_kept_is_resumed() {
    let kept = include_str!("../../../tests/formats/exercise-1/suspend-data.txt").trim();
    let get = |name: &str| if name == "cmi.suspend_data" { kept.into() } else { String::new() };
    assert_eq!(scorm::Visit::begin(&varied_crane(), get).attempt.write(), HAND_IN);
}

#[test]
fn an_exercise_with_an_id_shares_no_marks_with_one_of_the_same_numbers() {
    let file = include_str!("../../../tests/formats/exercise-2/exercise.json");
    let hand_in = include_str!("../../../tests/formats/exercise-2/hand-in.json");
    let exercise = Exercise::read(file.as_bytes()).unwrap();
    assert_eq!((exercise.write().as_str(), Exercise { id: String::new(), ..exercise.clone() }), (file, varied_crane()));
    let another = Exercise { id: "another".into(), ..exercise.clone() };
    for (exercise, own) in [(exercise.clone(), &[hand_in][..]), (varied_crane(), &[HAND_IN]), (another, &[])] {
        let mut marks = Marks::new(exercise).unwrap();
        marks.add_pasted(&[hand_in, HAND_IN].concat());
        assert_eq!(marks.rows.iter().map(|row| row.attempt.write()).collect::<Vec<_>>(), own);
    }

    let kept = include_str!("../../../tests/formats/exercise-2/suspend-data.txt").trim();
    let visit = scorm::Visit::begin(&exercise, |name| if name == "cmi.suspend_data" { kept } else { "" }.into());
    assert_eq!([visit.attempt.write(), visit.other_versions[0].write()], [hand_in, HAND_IN]);
    let collected = Ledger::read(include_str!("../../../tests/formats/exercise-2/collected.txt"));
    assert_eq!(collected.hand_ins[0].write(), hand_in);
    assert_eq!(collected.rejections[0].source.message().render(ENGLISH), "Student number 2105 (Pasted text, line 3)");
}

/// Without care, about one in a hundred of these would hold one.
#[test]
fn no_link_holds_one_of_moodles_emoticons() {
    use crate::project::link;
    for draw in 0..1500 {
        let title: String = (0..60).map(|part| format!("{:x}", hash(&format!("{draw} {part}")))).collect();
        let text = format!(r#"{{"format":1,"wizard":"shaft","notes":"{title}"}}"#);
        let packed = link::pack_text(&text);
        for sentence in [format!("{packed}."), format!("({packed})")] {
            assert!(
                ["8-o", "xx-P", "8-.", "V-.", "8-)", "B-)"].iter().all(|face| !sentence.contains(face)),
                "{packed}"
            );
        }
        assert_eq!(link::unpack(&packed), Ok(crate::project::file::read(&text).unwrap()));
    }
}

#[test]
fn a_file_that_cannot_be_used_says_why() {
    let why = |text: &str| Exercise::read(text.as_bytes()).unwrap_err();
    assert_eq!(why(&CRANE[..200]), Unread::Damaged);
    assert_eq!(why(HAND_IN), Unread::OtherKind);
    assert_eq!(why(&CRANE.replace(r#""format": 1"#, r#""format": 3"#)), Unread::Newer);
    let padded = CRANE.to_string() + &" ".repeat(limits::LARGEST_EXERCISE_BYTES);
    assert_eq!(why(&padded), Unread::TooLarge);
    assert_eq!(Exercise::unpack(&crate::project::link::pack_text(&padded)), Err(Unread::TooLarge));
    let padded = HAND_IN.to_string() + &" ".repeat(limits::LARGEST_HAND_IN_BYTES);
    assert_eq!(Attempt::read(padded.as_bytes()), Err(Unread::TooLarge));
}

#[test]
fn more_than_the_builder_or_the_paper_allows_is_refused() {
    let ids = |count: usize| (0..count).map(|place| place.to_string());
    for (asked, free, ranges, is_read) in [(30, 8, 6, true), (31, 8, 6, false), (30, 9, 6, false), (30, 8, 7, false)] {
        let ranges = ids(ranges).map(|id| (id, Range::default())).collect();
        let exercise = Exercise { asked: ids(asked).collect(), free: ids(free).collect(), ranges, ..crane() };
        assert_eq!(Exercise::unpack(&exercise.pack()).is_ok(), is_read);
    }
    for (answers, length, is_read) in [(60, 32, true), (61, 32, false), (60, 33, false)] {
        let attempt = Attempt { answers: vec![(PULL.into(), "5".repeat(length)); answers], ..Attempt::default() };
        assert_eq!(Attempt::unpack(&attempt.pack()).is_ok(), is_read);
    }
}

#[test]
fn a_fuzzed_exercise_is_refused_or_works() {
    let read = |bytes: Vec<u8>| Exercise::read(&bytes).ok();
    check_accepted(damaged(&[CRANE]), read, |exercise| {
        assert_eq!(Exercise::unpack(&exercise.pack()).as_ref(), Ok(&exercise));
        if let Ok(task) = exercise.task("2101", &Entries::new()) {
            assert!(task.asked.iter().all(|place| task.sheet.steps[*place].value.is_ok()));
        }
    });
}

#[test]
fn a_fuzzed_hand_in_is_marked_or_named() {
    let empty = Marks::new(varied_crane()).unwrap();
    let archive = crate::course::tests::marks::archive(&[("a.json", HAND_IN.as_bytes())]);
    let mark = |bytes: Vec<u8>| {
        let mut marks = empty.clone();
        marks.add_file("damaged", &bytes);
        assert!(!marks.rows.is_empty() || !marks.notices.is_empty());
        marks.mean_score()
    };
    let samples = [HAND_IN.as_bytes(), HAND_IN_LINK.as_bytes(), &archive];
    check_accepted(damaged(&samples), mark, |score| assert!((0.0..=100.0).contains(&score)));
}

#[test]
fn the_package_has_its_manifest_at_the_root_and_its_exercise_in_the_page() {
    let exercise = Exercise { title: "Poros <&> \u{1}pasak".into(), ..crane() };
    assert_eq!(scorm_package(&exercise, "<html>Not found</html>"), None);
    let package = scorm_package(&exercise, r#"<html lang="id"><script id="wasm"></script></html>"#).unwrap();
    let mut package = zip::ZipArchive::new(Cursor::new(package)).unwrap();
    let text = read_to_string(package.by_name("imsmanifest.xml").unwrap()).unwrap();
    let manifest = roxmltree::Document::parse(&text).unwrap();
    let element = |name: &str| manifest.descendants().find(|node| node.tag_name().name() == name);
    assert!(element("title").unwrap().text().unwrap().starts_with("Poros <&> "));
    assert_eq!((element("schemaversion").unwrap().text(), element("masteryscore")), (Some("1.2"), None));
    let resource = element("resource").unwrap();
    assert_eq!(resource.attribute(("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype")), Some("sco"));
    let page = read_to_string(package.by_name(resource.attribute("href").unwrap()).unwrap()).unwrap();
    assert!(page.starts_with(&format!(r#"<html data-exercise="{}" lang="id">"#, exercise.pack())));
}

#[test]
fn a_glance_finds_the_language_and_the_tries() {
    let locale = Locale { language: crate::text::Language::Indonesian, ..ENGLISH };
    assert_eq!(glance::locale_of(&Exercise { locale, ..crane() }.pack()), Some(locale));
    assert_eq!(glance::tries_in(&attempt(&crane(), "Siti", "2101", &[(PULL, "5465"), (STRESS, "32")]).pack()), 2);
    assert_eq!((glance::locale_of("eNo"), glance::tries_in("eNo")), (None, 0));
}
