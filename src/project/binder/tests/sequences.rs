//! Random sequences of work on one machine, against a plain model of what should be there.

use super::*;
use crate::random_tests::seeded;
use proptest::prelude::*;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug)]
enum Act {
    Inspect {
        discards: bool,
    },
    Correct,
    Delete,
    Undo,
    /// A tab's edits reach its device. Until then it is as if every write had failed.
    Write,
    Reload,
    Backup,
    Restore,
}

/// A copy of the machine, and by a plain model the notes that it has been told of and told to drop.
#[derive(Clone)]
struct Replica {
    binder: Binder,
    known: BTreeSet<String>,
    dropped: BTreeSet<String>,
}

impl Replica {
    fn merge(&mut self, other: &Replica, source: Source) {
        self.binder = Binder::read(&self.binder.merged_with(&other.binder, source).binder.write()).unwrap();
        self.known.extend(other.known.clone());
        self.dropped.extend(other.dropped.clone());
    }

    fn notes(&self) -> BTreeSet<String> {
        of_each(&self.binder, NOTES).into_iter().collect()
    }

    fn discards(&self) -> usize {
        of_each(&self.binder, KINK).iter().filter(|kink| *kink == "true").count()
    }

    /// What was dropped is gone, unless an undo brought it back or it is marked as another version.
    fn assert_whole(&self, undeleted: &BTreeSet<String>) {
        let due = &self.known - &self.dropped;
        assert!(due.is_subset(&self.notes()), "lost {:?}", &due - &self.notes());
        for (place, notes) in of_each(&self.binder, NOTES).iter().enumerate() {
            assert!(
                due.contains(notes) || undeleted.contains(notes) || self.binder.is_rival(place),
                "{notes} came back"
            );
        }
    }

    fn edit(&mut self, editor: (&str, u64), records: Vec<Entries>) {
        let before = self.notes();
        self.binder = edited(&self.binder, editor, |project| project.inspections = records);
        self.dropped.extend(before.difference(&self.notes()).cloned());
        self.known.extend(self.notes());
    }
}

fn acts() -> impl Strategy<Value = Vec<(usize, Act, usize)>> {
    use Act::*;
    let all = [Inspect { discards: false }, Inspect { discards: true }, Correct, Correct, Delete, Undo];
    let all = [&all[..], &[Write, Write, Write, Reload, Backup, Backup, Restore, Restore]].concat();
    prop::collection::vec((0..4_usize, prop::sample::select(all), 0..100_usize), 1..50)
}

/// Two tablets with two tabs each, whose clocks disagree. Each version of a record has notes of its own.
fn play(acts: Vec<(usize, Act, usize)>) {
    let first =
        Replica { binder: crane(&["inspection.notes=first"]), known: ["first".into()].into(), dropped: [].into() };
    let (mut tabs, mut devices, mut backups) = (vec![first.clone(); 4], vec![first.clone(); 2], vec![first]);
    let (mut names, mut undos) = (["a", "b", "c", "d"].map(String::from), vec![None; 4]);
    let mut undeleted = BTreeSet::new();
    for (step, (place, act, pick)) in acts.into_iter().enumerate() {
        let (tab, device) = (&mut tabs[place], &mut devices[place / 2]);
        let (mut records, notes) = (tab.binder.project.inspections.clone(), format!("step {step}"));
        let (before, chosen) = (records.clone(), pick % records.len().max(1));
        match act {
            Act::Inspect { discards } => records.push(entries(&format!("{SOUND}|{KINK}={discards}|{NOTES}={notes}"))),
            Act::Correct if !records.is_empty() => {
                records[chosen].extend(entries(&format!("{KINK}=false|{NOTES}={notes}")))
            }
            Act::Delete if !records.is_empty() => _ = records.remove(chosen),
            Act::Undo => records = undos[place].take().unwrap_or(records),
            Act::Correct | Act::Delete => {}
            Act::Write | Act::Reload => {
                device.merge(tab, Source::AnotherTab);
                (*tab, undos[place]) = (device.clone(), None);
                if matches!(act, Act::Reload) {
                    names[place] = format!("visit{step}");
                }
            }
            Act::Backup => backups.push(device.clone()),
            Act::Restore => {
                let had = device.discards();
                device.merge(&backups[pick % backups.len()], Source::Backup);
                assert!(had == 0 || device.discards() > 0, "a restore took the last discard away");
            }
        }
        if records != before {
            let notes = records.iter().map(|record| record[NOTES].clone());
            undeleted.extend(notes.filter(|notes| tab.dropped.contains(notes)));
            tab.edit((&names[place], (step + 1000 * (place % 3)) as u64), records);
            undos[place] = Some(before);
        }
        tabs.iter().chain(&devices).for_each(|replica| replica.assert_whole(&undeleted));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn no_sequence_of_edits_and_merges_loses_a_record_or_a_discard(acts in acts()) {
        play(acts);
    }
}
