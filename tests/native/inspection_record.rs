//! What a record says beside its findings, and where its rope comes from.

use crate::support::*;
use katrol::calc::{Entries, Verdict};
use katrol::project::{Project, file, inspections};
use katrol::report::Paper;

const PLATE: &str = "task=rope, basis=standards, load=5 t, lift.height=9 m, reeving.ratio=4, iso.group=M5, \
    rope.class=6x36ws-iwrc, rope.grade=1960, rope.diameter=14 mm, drum.diameter=300, drum.layers=1, \
    sheave.diameter=320";
const SOUND: &str = "inspection.date=2026-06-01, rope.class=6x36ws-iwrc, rope.diameter=14, inspection.diameters=14, \
    inspection.broken_6d=0, inspection.broken_30d=0";

fn changed(usual: &str, changes: &str) -> Entries {
    typed(usual).into_iter().chain(typed(changes)).collect()
}

fn crane(plate: &str, records: &[&str]) -> Project {
    let inspections = records.iter().map(|changes| changed(SOUND, changes)).collect();
    Project { inspections, ..Project::with_inputs(wizard("crane-rope"), changed(PLATE, plate)) }
}

fn printed(project: &Project) -> String {
    Paper::record(project, 0, ENGLISH).html().replace('\u{a0}', " ")
}

#[test]
fn the_paper_has_the_identity_the_action_and_the_lengths_and_keeps_text_as_text() {
    let record = "inspection.machine=Bay <b>2</b>, inspection.rope_name=Main 2417, inspection.place=6 m up, \
        inspection.notes=Dry\n<script>, inspection.action=lubricate, inspection.next_date=1/9/2026";
    let project = file::read(&file::write(&crane("", &[record]))).unwrap();
    assert_eq!(project.inspection_sheet(0).verdict(), Verdict::Pass);
    let paper = printed(&project);
    // 6 × 14 and 30 × 14
    let lengths = ["Broken wires in 84 mm (6 d)", "Broken wires in 420 mm (30 d)"];
    let own = ["Bay &lt;b&gt;2", "Main 2417", "6 m up", "Dry / &lt;script&gt;", "Clean and lubricate", "2026-09-01"];
    for words in lengths.into_iter().chain(own) {
        assert!(paper.contains(words), "{words}");
    }
}

#[test]
fn the_action_follows_the_findings_and_cannot_be_milder() {
    for (findings, action) in [
        ("", "Keep in service"),
        ("inspection.kink=true", "Stop; replace the rope"),
        ("inspection.hook_crack=true", "Stop; replace the hook"),
        ("inspection.kink=true, inspection.hook_crack=true", "Stop; replace rope and hook"),
    ] {
        assert!(printed(&crane("", &[findings])).contains(action), "{findings}");
    }
    assert!(!printed(&crane("", &["inspection.broken_6d=?"])).contains("Keep in service"));
    for action in ["keep", "order", "replace-hook"] {
        let sheet = crane("", &[&format!("inspection.kink=true, inspection.action={action}")]).inspection_sheet(0);
        assert!(sheet.verdict() == Verdict::Fail && misses(&sheet).contains(&"field inspection.action".into()));
    }
}

#[test]
fn the_inspector_may_discard_what_is_within_every_limit_and_it_stays_discarded() {
    for (action, check, renewal) in [
        ("replace-rope", "inspection.judgement", "inspection.fitted"),
        ("replace-hook", "inspection.hook_judgement", "inspection.hook_fitted"),
    ] {
        let (discard, later) = (format!("inspection.action={action}"), "inspection.date=2026-07-01");
        let project = crane("", &[&discard, later]);
        assert_eq!(verdict_of(&project.inspection_sheet(0), check), Verdict::Fail);
        assert_eq!([project.inspection_sheet(1).verdict(), project.sheet().verdict()], [Verdict::Fail; 2]);
        let renewed = crane("", &[&discard, &format!("{later}, {renewal}=2026-06-20")]);
        assert_eq!(renewed.sheet().verdict(), Verdict::Pass);
    }
}

#[test]
fn the_next_date_is_after_the_inspection() {
    let verdict = |day| crane("", &[&format!("inspection.next_date={day}")]).inspection_sheet(0).verdict();
    assert_eq!(["2026-06-01", "2026-06-02"].map(verdict), [Verdict::NotEvaluable, Verdict::Pass]);
}

#[test]
fn a_new_record_takes_only_the_rope_that_was_stated() {
    let rope = |project: &Project| {
        // Saving records each default, which must not then pass for an entry.
        let records = [project.clone(), file::read(&file::write(project)).unwrap()];
        let [fresh, reopened] = records.map(|project| inspections::new_record(&project, "2026-06-01"));
        assert_eq!(fresh, reopened);
        ["rope.diameter", "rope.class", "inspection.life"].map(|id| fresh.contains_key(id))
    };
    assert_eq!(rope(&crane("", &[])), [true; 3]);
    assert_eq!(rope(&crane("rope.class=6x37-fc", &[])), [true; 3]);
    let design = |entries| Project::with_inputs(wizard("crane-rope"), typed(entries));
    assert_eq!(rope(&design("rope.class=18x7")), [false; 3]);
    assert_eq!(rope(&design("rope.diameter=22")), [true, false, false]);
    assert_eq!(rope(&design("rope.diameter=22, rope.class=18x7")), [true, true, false]);
    assert!(katrol::wizards::MACHINES.iter().all(|machine| rope(&Project::new(machine)) == [false; 3]));
}

#[test]
fn the_next_record_keeps_the_identity_and_nothing_that_was_decided() {
    let first = "inspection.machine=Bay 2, inspection.rope_name=Main, inspection.place=6 m up, inspection.notes=Dry, \
        inspection.action=watch, inspection.next_date=2026-09-01";
    let expected = "inspection.date=2026-09-01, inspection.machine=Bay 2, inspection.rope_name=Main, \
        rope.class=6x36ws-iwrc, rope.diameter=14";
    let mut next = inspections::new_record(&crane("", &[first]), "2026-09-01");
    // These are worked out from the plate as it is today.
    assert!(["inspection.life", "inspection.static_factor"].iter().all(|id| next.remove(*id).is_some()));
    assert_eq!(next, typed(expected));
}

#[test]
fn a_rope_that_is_not_the_plates_is_warned_of_on_both_sheets() {
    let other = "rope.class=other, rope.core=iwrc, rope.rotation_resistant=false, rope.outer_wires=216";
    let certified = format!("{other}, rope.breaking_force=140 kN, rope.mass_per_length=0.8");
    for (plate, record, differs) in [
        ("", "", false),
        ("rope.diameter=1.4 cm, rope.class=6 X 36 WS IWRC", "", false),
        ("rope.diameter=13", "", true),
        ("rope.class=6x37-fc", "", true),
        ("rope.lay=lang", "", true),
        (&certified, other, false),
        (&certified, &format!("{other}, rope.outer_wires=222"), true),
    ] {
        let project = crane(plate, &[record]);
        for sheet in [project.inspection_sheet(0), project.sheet()] {
            assert_eq!((warns(&sheet, "not the data plate's"), sheet.verdict()), (differs, Verdict::Pass), "{plate}");
        }
    }
}

#[test]
fn a_record_under_another_ropes_name_is_warned_of_unless_that_rope_is_new() {
    for (second, is_warned) in [("MAIN", false), ("Aux", true), ("Aux, inspection.fitted=2026-06-20", false)] {
        let second = format!("inspection.date=2026-07-01, inspection.rope_name={second}");
        let sheet = crane("", &["inspection.rope_name=Main", &second]).inspection_sheet(1);
        assert_eq!(warns(&sheet, "of the rope “Main”"), is_warned, "{second}");
    }
}

#[test]
fn a_lifts_record_is_printed_with_a_lifts_limits() {
    let worn = changed(SOUND, "inspection.reference_diameter=14, inspection.diameters=13.1");
    let lift = Project { inspections: vec![worn], ..Project::new(wizard("elevator")) };
    assert!(printed(&lift).contains("Stop; replace the rope"));
}

const AUXILIARY: &str = "inspection.mechanism=auxiliary, rope.diameter=8, inspection.diameters=8";

#[test]
fn each_rope_of_a_machine_has_a_history_of_its_own() {
    let first = "inspection.date=2026-01-05, inspection.reference_diameter=14.5";
    let kinked = format!("{AUXILIARY}, inspection.date=2026-03-01, inspection.kink=true");
    let project = crane("", &[first, &kinked, "", AUXILIARY]);
    let [main, auxiliary] = [2, 3].map(|index| project.inspection_sheet(index));
    assert_eq!([main.verdict(), auxiliary.verdict()], [Verdict::Pass, Verdict::Fail]);
    let when_new = [&main, &auxiliary].map(|sheet| sheet.value("inspection.reference_diameter"));
    assert_eq!(when_new, [Some(0.0145), Some(0.008)]);
    assert!(warns(&main, "Auxiliary hoist: its rope is discarded"));
    assert!(!warns(&auxiliary, "not the data plate's"));
    assert_eq!(project.sheet().verdict(), Verdict::Fail);
}

#[test]
fn a_new_rope_on_one_hoist_lifts_no_discard_on_another() {
    let kinked = format!("{AUXILIARY}, inspection.date=2026-03-01, inspection.kink=true");
    let fitted = "inspection.fitted=2026-04-01";
    let without_a_plate =
        |project: Project| Project { wizard: wizard("inspection"), inputs: Entries::new(), ..project };
    for (renewed, verdict) in [(fitted.into(), Verdict::Fail), (format!("{AUXILIARY}, {fitted}"), Verdict::Pass)] {
        let project = crane("", &["inspection.date=2026-03-01", &kinked, &renewed]);
        assert_eq!(project.sheet().verdict(), verdict, "{renewed}");
        assert_eq!(without_a_plate(project).sheet().verdict(), verdict, "{renewed}");
    }
}

#[test]
fn the_next_record_of_the_main_rope_takes_nothing_from_another() {
    let project = crane("", &["inspection.date=2026-01-05", AUXILIARY]);
    let next = inspections::new_record(&project, "2026-07-01");
    assert_eq!((next["rope.diameter"].as_str(), next.get("inspection.mechanism")), ("14", None));
}

#[test]
fn a_sound_rope_on_a_machine_that_fails_is_never_kept_in_service() {
    let project = crane("load=20 t", &[""]);
    let sheet = project.inspection_sheet(0);
    assert_eq!((sheet.verdict(), verdict_of(&sheet, "inspection.machine_passes")), (Verdict::Fail, Verdict::Fail));
    let paper = printed(&project);
    assert!(paper.contains(">Stop") && !paper.contains("Keep in service") && !paper.contains(">Discard<"), "{paper}");
    assert_eq!(inspections::standing(&project.records()), None);
    let kept = crane("load=20 t", &["inspection.action=keep"]).inspection_sheet(0);
    assert!(kept.field("inspection.action").is_some_and(|action| action.problem().is_some()));
}

#[test]
fn a_size_when_new_that_its_first_record_disputes_keeps_no_worn_rope() {
    let first = "inspection.date=2026-01-05, inspection.reference_diameter=14.7";
    // 13.5 mm is 8.6 % of the nominal under 14.7, and 4.1 % under 14.07. The limit is 7.5 %.
    let later = |measured: &str| format!("inspection.reference_diameter=14.07, inspection.diameters={measured}");
    let verdict = |measured| crane("", &[first, &later(measured)]).inspection_sheet(1).verdict();
    assert_eq!([verdict("13.5"), verdict("14")], [Verdict::NotEvaluable, Verdict::Pass]);
    let of_the_machine = |measured| crane("", &[first, &later(measured)]).sheet().verdict();
    assert_eq!([of_the_machine("13.5"), of_the_machine("14")], [Verdict::NotEvaluable, Verdict::Pass]);
}
