//! The table of marks, as it is kept and made again.

use super::marks::{budi, link, pasted, scores, siti};
use super::*;

fn reloaded(ledger: &Ledger) -> Marks {
    Ledger::read(&ledger.write()).marked(Marks::new(crane()).unwrap())
}

fn afresh() -> Attempt {
    attempt(&crane(), "=1+1", "0072", &[(PULL, "5465"), (STRESS, "32.73")])
}

#[test]
fn every_rejection_is_still_named_after_a_reload() {
    let foreign = attempt(&varied_crane(), "Dewi #/hand-in?h=x", "2107", &[]);
    let links = [&foreign, &siti(), &budi(), &afresh()].map(link).join("\n");
    let mut marks = pasted(&format!("#/hand-in?from=2105&h=eNo\n{links}"));
    marks.add_file("foto\n1.jpg", &[255, 216, 255]);
    let again = reloaded(&Ledger::of(&marks));
    assert_eq!((&again.rows, again.notices.len()), (&marks.rows, 4));
    assert!(marks.notices.iter().all(|notice| again.notices.contains(notice)));
}

#[test]
fn a_row_goes_with_all_its_copies_and_a_second_attempt_then_counts() {
    let early = attempt(&crane(), "Sitti", "2101", &[(PULL, "5465")]);
    let mut ledger = Ledger::of(&pasted(&[&early, &siti(), &budi(), &afresh()].map(link).join("\n")));
    ledger.remove(&siti());
    assert_eq!(scores(&reloaded(&ledger)), [("0072", 25.0)]);
    ledger.remove(&budi());
    assert_eq!(scores(&reloaded(&ledger)), [("0072", 50.0)]);
}

#[test]
fn a_removal_holds_in_a_merge_until_the_hand_in_is_collected_again() {
    let both = Ledger::of(&pasted(&[&budi(), &afresh()].map(link).join("\n")));
    let removed = Ledger::read(&both.without(&|ledger| ledger.remove(&budi())).write());
    for merged in
        [both.merged_with(&removed), removed.merged_with(&both), Ledger::read(&(both.write() + &removed.write()))]
    {
        assert_eq!(merged.hand_ins, [afresh()]);
    }
    assert_eq!(removed.with(&both).merged_with(&removed).hand_ins, [afresh(), budi()]);
    assert_eq!(both.put_back(&removed).merged_with(&removed).hand_ins, [budi(), afresh()]);
}

#[test]
fn a_damaged_link_is_no_longer_named_once_its_student_has_sent_a_whole_one() {
    let mut marks = pasted("#/hand-in?from=2101&h=eNo\n#/hand-in?from=2105&h=eNo");
    marks.add_pasted(&link(&siti()));
    assert_eq!((marks.rows.len(), marks.notices.len()), (1, 1));
}
