use super::restoring::Tally;
use super::*;
use crate::calc::{Entries, Locale, Verdict};
use crate::course::{Attempt, Exercise};
use crate::project::binder::{Binder, Editor, Origins};
use crate::project::{Project, file};
use crate::random_tests::{check_accepted, damaged};
use crate::text::Language;

const FILE: &str = include_str!("../../tests/formats/backup-1/backup.json");

fn backup() -> Backup {
    Backup::read(FILE.as_bytes()).unwrap()
}

fn restored(saved: &Work, here: &Work) -> Restoration {
    let backup = Backup { work: saved.clone(), ..Backup::default() };
    Restoration::of(&backup, here, &|project| format!("{} (copy)", project.about("title")))
}

/// The browser's work once it has stored what a restoration gave it.
fn after(mut here: Work, added: Work) -> Work {
    for (own, added) in [(&mut here.projects, added.projects), (&mut here.embedded, added.embedded)] {
        own.retain(|own| added.iter().all(|kept| kept.id != own.id));
        own.extend(added);
    }
    here.exercises.retain(|own| added.exercises.iter().all(|kept| kept.id != own.id));
    here.exercises.extend(added.exercises);
    here.ledgers.extend(added.ledgers);
    here.attempts.extend(added.attempts);
    here
}

fn project_of(kept: &KeptProject) -> Project {
    kept.binder().unwrap().project
}

fn crane() -> Project {
    project_of(&backup().work.projects[0])
}

fn holding(project: &Project) -> Work {
    Work {
        projects: vec![KeptProject::new("a1", &Binder::of(project.clone(), Origins::default()).write())],
        ..Work::default()
    }
}

fn inspected(day: &str, broken: &str) -> Project {
    let mut project = crane();
    let changes = [("inspection.date", day), ("inspection.broken_30d", broken)];
    let changes = changes.map(|(id, entry)| (id.to_string(), entry.to_string()));
    let record: Entries = project.inspections[0].clone().into_iter().chain(changes).collect();
    project.inspections.push(record);
    project
}

#[test]
fn the_first_format_opens_whole() {
    let Backup { date, work, unread } = backup();
    assert_eq!((date.as_str(), unread, work.count()), ("2026-12-24", 0, 7));
    assert_eq!((crane().about("title"), crane().inputs["load"].as_str()), ("Gudang “A”", "5 t"));
    assert_eq!(project_of(&work.projects[1]).sheet().verdict(), Verdict::Fail);
    assert_eq!(work.projects[2].text, r#"{"format":2,"wizard":"escalator"}"#);
    assert_eq!(work.embedded[0].id, "00c0ffee00c0ffee");
    let exercise = Exercise::read(include_bytes!("../../tests/formats/exercise-1/exercise.json")).unwrap();
    assert_eq!(work.exercises, [KeptExercise::new(work.exercises[0].id.clone(), 1_797_840_000_123, true, exercise)]);
    let hand_in = Attempt::read(include_bytes!("../../tests/formats/exercise-1/hand-in.json")).unwrap();
    assert_eq!((work.hand_ins().next().unwrap(), work.attempts[0].number.as_str()), (&hand_in, "2102"));
    assert_eq!(Backup::read(Backup::write(&work, &date).as_bytes()), Ok(backup()));
}

#[test]
fn the_second_format_opens_whole() {
    let Backup { work, unread, .. } = Backup::read(include_bytes!("../../tests/formats/backup-2/backup.json")).unwrap();
    assert_eq!((unread, work.count()), (0, 3));
    assert_eq!(work.projects[0].binder(), Binder::read(include_str!("../../tests/formats/2/stored.json")).ok());
    let kept = &work.exercises[0];
    assert_eq!(
        (kept.id.as_str(), kept.seen.write().as_str()),
        ("9b41d07e6c2fa815", "3e8a1c55d902@0 7d2b90c4@1798160400000")
    );
    let ledger = &work.ledgers[&kept.exercise.fingerprint()];
    assert_eq!(
        (ledger.hand_ins.len(), ledger.rejections.len(), ledger.turns.get(&0x61c0_ffee_0ddb_a115)),
        (1, 1, Some(&1))
    );
    assert_eq!(Backup::read(Backup::write(&work, "").as_bytes()).unwrap().work, work);
}

#[test]
fn a_project_of_the_first_release_goes_through_unchanged() {
    let text = include_str!("../../tests/formats/1/project.json");
    let work = Work { projects: vec![KeptProject::new("a1", text)], ..Work::default() };
    let again = Backup::read(Backup::write(&work, "").as_bytes()).unwrap();
    assert_eq!(again.work.projects[0].binder(), Binder::read(text).ok());
}

#[test]
fn an_empty_browser_gets_everything_and_a_second_time_nothing() {
    let work = backup().work;
    let first = restored(&work, &Work::default());
    assert_eq!((first.work.count(), first.tally), (7, Tally { hand_ins: 1, ..Tally::default() }));
    assert!(work.projects.iter().all(|kept| first.work.projects.contains(kept)));
    let again = restored(&work, &work);
    assert_eq!((again.work.count(), again.tally.known), (0, 7));
}

#[test]
fn inspections_of_other_days_join_their_machine() {
    let (july, august) = (inspected("2026-07-01", "3"), inspected("2026-08-01", "4"));
    let Restoration { work, tally, .. } = restored(&holding(&august), &holding(&july));
    let mut both = july.clone();
    both.inspections.push(august.inspections[1].clone());
    assert_eq!((project_of(&work.projects[0]), tally.extended), (both, 1));
    assert_eq!(restored(&holding(&crane()), &holding(&july)).work.count(), 0);
}

#[test]
fn other_data_are_kept_beside_those_here_and_only_once() {
    let mut heavier = crane();
    heavier.enter("load", "8 t");
    let (backup, restoration) = (holding(&heavier), restored(&holding(&heavier), &holding(&crane())));
    assert_eq!(restoration.tally.copies, 1);
    let here = after(holding(&crane()), restoration.work);
    heavier.about.insert("title".into(), "Gudang “A” (copy)".into());
    heavier.inspections.clear();
    assert_eq!(here.projects.iter().map(project_of).collect::<Vec<_>>(), [crane(), heavier]);
    assert_eq!(restored(&backup, &here).work.count(), 0);
}

#[test]
fn a_deleted_machine_stays_deleted_unless_the_backup_knows_more_of_it() {
    let seen = holding(&crane()).projects[0].binder().unwrap().seen;
    let here = Work { deleted: [("a1".into(), seen)].into(), ..Work::default() };
    let counts = |project: &Project| {
        let Restoration { work, deleted, .. } = restored(&holding(project), &here);
        [work.count(), deleted.count()]
    };
    assert_eq!([counts(&crane()), counts(&inspected("2026-07-01", "30"))], [[0, 1], [1, 0]]);
}

fn reworded(kept: &KeptExercise, title: &str, editor: &str) -> KeptExercise {
    let exercise = Exercise { title: title.into(), ..kept.exercise.clone() };
    kept.clone().edited(exercise, &Editor { name: editor.into(), now: 1_800_000_000_000 })
}

fn shelf_of(kept: &KeptExercise) -> Work {
    Work { exercises: vec![kept.clone()], ..Work::default() }
}

fn titles_after(saved: &Work, here: Work) -> Vec<String> {
    let added = restored(saved, &here).work;
    let mut titles: Vec<_> = after(here, added).exercises.into_iter().map(|kept| kept.exercise.title).collect();
    titles.sort();
    titles
}

#[test]
fn an_exercises_later_wording_stands_and_rival_ones_are_both_kept() {
    let first = backup().work.exercises.remove(0);
    let (mended, rival) = (shelf_of(&reworded(&first, "Mended", "a")), shelf_of(&reworded(&first, "Rival", "b")));
    assert_eq!(titles_after(&mended, shelf_of(&first)), ["Mended"]);
    assert_eq!(titles_after(&shelf_of(&first), mended.clone()), ["Mended"]);
    let both = after(mended.clone(), restored(&rival, &mended).work);
    for (saved, here) in [(&rival, &mended), (&rival, &both), (&both, &rival), (&both, &mended)] {
        assert_eq!(titles_after(saved, here.clone()), ["Mended", "Rival"]);
    }
}

#[test]
fn a_handed_out_exercise_is_never_replaced_by_other_numbers() {
    let draft = KeptExercise { is_handed_out: false, ..backup().work.exercises.remove(0) };
    let mut heavier = reworded(&draft, "Heavier", "b");
    heavier.exercise.inputs.insert("load".into(), "8 t".into());
    let (standing, other) = heavier.merged_with(&draft.clone().handed_out());
    assert_eq!((standing.exercise, standing.is_handed_out), (draft.exercise, true));
    assert_eq!(other.map(|other| other.exercise), Some(heavier.exercise));
}

#[test]
fn a_deleted_exercise_and_a_removed_hand_in_stay_out() {
    let saved = backup().work;
    let (kept, (exercise, ledger)) = (&saved.exercises[0], saved.ledgers.first_key_value().unwrap());
    let cleared = [(exercise.clone(), ledger.without(&|ledger| ledger.hand_ins.clear()))].into();
    let here = Work { deleted: [(kept.id.clone(), kept.seen.clone())].into(), ledgers: cleared, ..Work::default() };
    let Restoration { work, deleted, .. } = restored(&saved, &here);
    assert_eq!((work.exercises.len(), work.hand_ins().count(), deleted.count()), (0, 0, 2));
    let from_there = Backup::read(Backup::write(&here, "").as_bytes()).unwrap().work;
    assert_eq!(after(saved.clone(), restored(&from_there, &saved).work).hand_ins().count(), 0);
}

#[test]
fn a_students_answers_are_only_ever_taken_further() {
    let whole = backup().work.hand_ins().next().unwrap().clone();
    let begun = Attempt { answers: whole.answers[..1].to_vec(), ..whole.clone() };
    let other = Attempt { answers: whole.answers[1..].to_vec(), ..whole.clone() };
    let of = |attempt: &Attempt| Work { attempts: vec![attempt.clone()], ..Work::default() };
    assert_eq!(restored(&of(&whole), &of(&begun)).work, of(&whole));
    assert_eq!(restored(&of(&begun), &of(&whole)).work.count(), 0);
    let Restoration { work, tally, .. } = restored(&of(&other), &of(&whole));
    assert_eq!((work.count(), tally.clashing), (0, 1));
}

#[test]
fn what_cannot_be_restored_is_refused_with_its_reason() {
    let read = |text: &str| Backup::read(text.as_bytes()).err();
    let with = |rest: &str| format!(r#"{{"format": 1, "kind": "backup", {rest}}}"#);
    assert_eq!(read(&file::write(&crane())), Some(Unopened::NotABackup));
    assert_eq!(read("a shopping list"), Some(Unopened::NotABackup));
    assert_eq!(read(&FILE.lines().take(9).collect::<Vec<_>>().join("\n")), Some(Unopened::Damaged { line: 9 }));
    assert_eq!(read(&FILE.replacen(r#""format": 1"#, r#""format": 3"#, 1)), Some(Unopened::Newer));
    for (rest, key) in [(r#""projets": []"#, "projets"), (r#""projects": [], "Projects": []"#, "projects")] {
        assert_eq!(read(&with(rest)), Some(Unopened::WrongPart(key.into())));
    }
    assert_eq!(
        read(&with(&format!(r#""projects": {}"#, "[".repeat(9999)))),
        Some(Unopened::WrongPart("backup".into()))
    );
    assert_eq!(read(&with(&format!(r#""attempts": [{}0]"#, "0,".repeat(20_000)))), Some(Unopened::TooLarge));
    assert_eq!(read(&with(&" ".repeat(LARGEST_BYTES))), Some(Unopened::TooLarge));
}

#[test]
fn a_damaged_item_is_counted_and_holds_back_no_other() {
    let backup = Backup::read(FILE.replacen(r#""asked""#, r#""askd""#, 1).as_bytes()).unwrap();
    let locale = Locale { language: Language::English, ..Locale::default() };
    let report = Restoration::of(&backup, &Work::default(), &|_| String::new()).report(locale).render(locale);
    for words in ["Projects restored: 4.", "cannot open them: 1.", "newer Katrol: 1."] {
        assert!(report.contains(words), "{report}");
    }
}

#[test]
fn a_fuzzed_backup_is_refused_or_restored_without_loss() {
    let here = backup().work;
    let read = |bytes: Vec<u8>| Backup::read(&bytes).ok();
    check_accepted(damaged(&[FILE]), read, |Backup { work, .. }| {
        assert_eq!(Backup::read(Backup::write(&work, "").as_bytes()).unwrap().work, work);
        let merged = after(here.clone(), restored(&work, &here).work);
        assert_eq!(restored(&here, &merged).work.count(), 0, "something that was here is gone");
        assert_eq!(restored(&work, &merged).work.count(), 0, "something was left out");
    });
}
