//! What a backup adds to the work that is here. Nothing here is replaced by less than it was.

use super::exercises::KeptExercise;
use super::format::Backup;
use super::work::{KeptProject, Work};
use crate::calc::{Locale, Message, message};
use crate::course::{Attempt, Ledger, student_key};
use crate::project::Project;
use crate::project::binder::{Seen, Source, id_of_copy};
use crate::text::{Text, tr};
use std::collections::{BTreeMap, BTreeSet};

type Ledgers = BTreeMap<String, Ledger>;

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Restoration {
    /// What to store.
    pub work: Work,
    pub tally: Tally,
    /// What stays out because it was deleted, here or where the backup was made.
    pub deleted: Work,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Tally {
    pub known: usize,
    /// Projects and exercises that are here, and take up changes.
    pub extended: usize,
    /// Records that are now here in two versions.
    pub rivals: usize,
    /// Projects and exercises that are here in another version, and are added beside it.
    pub copies: usize,
    /// Attempts of a student who has answered otherwise here. A browser keeps only one.
    pub clashing: usize,
    /// Hand-ins that are new here.
    pub hand_ins: usize,
    pub unread: usize,
}

impl Restoration {
    /// `title_of_copy` tells a project from its other version.
    pub fn of(backup: &Backup, here: &Work, title_of_copy: &dyn Fn(&Project) -> String) -> Restoration {
        let (mut tally, saved) = (Tally { unread: backup.unread, ..Tally::default() }, &backup.work);
        let is_gone = |id: &String, seen: &Seen| here.deleted.get(id).is_some_and(|known| known.has_all(seen));
        let is_deleted = |kept: &KeptProject| {
            let is_absent = here.deleted.contains_key(&kept.id) && here.projects.iter().all(|own| own.id != kept.id);
            is_absent && kept.binder().is_some_and(|binder| is_gone(&kept.id, &binder.seen))
        };
        let is_dropped =
            |kept: &KeptExercise| here.exercises.iter().all(|own| own.id != kept.id) && is_gone(&kept.id, &kept.seen);
        let mut deleted = Work::default();
        let (projects, exercises): (Vec<_>, Vec<_>);
        (deleted.projects, projects) = saved.projects.iter().cloned().partition(is_deleted);
        (deleted.exercises, exercises) = saved.exercises.iter().cloned().partition(is_dropped);
        let work = Work {
            projects: tally.projects(&projects, &here.projects, title_of_copy, true),
            embedded: tally.projects(&saved.embedded, &here.embedded, title_of_copy, false),
            deleted: BTreeMap::new(),
            exercises: tally.exercises(&exercises, &here.exercises),
            ledgers: tally.ledgers(&saved.ledgers, &here.ledgers, &mut deleted.ledgers),
            attempts: tally.attempts(&saved.attempts, &here.attempts),
        };
        Restoration { work, tally, deleted }
    }

    pub fn report(&self, locale: Locale) -> Message {
        let Restoration { work, tally, deleted } = self;
        let counted = |(count, text): (usize, Text)| (count > 0).then(|| locale.fill(text, &[&count.to_string()]));
        let unreadable = work.projects.iter().filter(|kept| kept.binder().is_none()).count();
        let sentences = [
            (work.projects.len() + work.embedded.len(), tr!("Projects restored: {0}.")),
            (work.exercises.len(), tr!("Exercises restored: {0}.")),
            (tally.hand_ins + work.attempts.len(), tr!("Hand-ins and students' answers restored: {0}.")),
            (tally.extended, tr!("Were here, and take up the backup's changes: {0}.")),
            (tally.rivals, tr!("Inspections that are kept in two versions, for you to compare: {0}.")),
            (tally.copies, tr!("Are here in another version, so both are kept: {0}.")),
            (unreadable, tr!("Kept, but this Katrol cannot open them: {0}.")),
            (tally.known, tr!("Already here: {0}.")),
            (tally.clashing, tr!("Left out, since that student has other answers here: {0}.")),
            (tally.unread, tr!("Left out, as damaged or from a newer Katrol: {0}.")),
            (deleted.projects.len() + deleted.exercises.len(), tr!("Left out, since they were deleted here: {0}.")),
            (
                deleted.hand_ins().count(),
                tr!("Hand-ins that stay out of the marks, since they were removed here or there: {0}."),
            ),
        ];
        let said: Vec<String> = sentences.into_iter().filter_map(counted).collect();
        match said.is_empty() {
            true => message!("This backup is empty."),
            false => message!("{0} No later work was overwritten.", said.join(" ").as_str()),
        }
    }
}

fn by_id(projects: &[KeptProject]) -> BTreeMap<String, KeptProject> {
    projects.iter().map(|kept| (kept.id.clone(), kept.clone())).collect()
}

impl Tally {
    /// An embed's id ties it to one course page, so only a project `is_known_by_content` under another id.
    fn projects(
        &mut self,
        saved: &[KeptProject],
        here: &[KeptProject],
        title_of_copy: &dyn Fn(&Project) -> String,
        is_known_by_content: bool,
    ) -> Vec<KeptProject> {
        let texts: BTreeSet<&str> =
            here.iter().filter(|_| is_known_by_content).map(|kept| kept.text.as_str()).collect();
        let (mut held, mut added) = (by_id(here), BTreeMap::new());
        for kept in saved {
            let mut to_store = match held.get(&kept.id) {
                Some(own) => self.beside(own, kept, title_of_copy),
                None if texts.contains(kept.text.as_str()) => Vec::new(),
                None => vec![kept.clone()],
            };
            to_store.retain(|new| new.id == kept.id || !held.contains_key(&new.id));
            self.known += usize::from(to_store.is_empty());
            self.copies += to_store.iter().filter(|new| new.id != kept.id).count();
            held.extend(by_id(&to_store));
            added.extend(by_id(&to_store));
        }
        added.into_values().collect()
    }

    /// What to store of another version of a project that is here.
    fn beside(
        &mut self,
        own: &KeptProject,
        kept: &KeptProject,
        title_of_copy: &dyn Fn(&Project) -> String,
    ) -> Vec<KeptProject> {
        let copy = |text: String| KeptProject { id: id_of_copy(&own.id, &text), text };
        let Some((ours, theirs)) = own.binder().zip(kept.binder()) else {
            return Vec::from_iter((own != kept).then(|| copy(kept.text.clone())));
        };
        let merged = ours.merged_with(&theirs, Source::Backup);
        self.extended += usize::from(merged.binder.project != ours.project);
        self.rivals += merged.rival_records;
        let whole = (merged.binder != ours).then(|| KeptProject { id: own.id.clone(), text: merged.binder.write() });
        let other = merged
            .other_data
            .map(|other| KeptProject { text: other.titled(title_of_copy).write(), ..copy(other.write()) });
        whole.into_iter().chain(other).collect()
    }

    fn exercises(&mut self, saved: &[KeptExercise], here: &[KeptExercise]) -> Vec<KeptExercise> {
        let mut held = here.to_vec();
        for kept in saved {
            let is_the_same = |own: &KeptExercise| !kept.is_other_version() && own.stands_for(&kept.exercise);
            let place = held.iter().position(|own| own.id == kept.id).or_else(|| held.iter().position(is_the_same));
            let Some(place) = place else {
                held.push(kept.clone());
                continue;
            };
            let (merged, other) = held[place].merged_with(kept);
            let other = other.filter(|other| held.iter().all(|own| own.id != other.id));
            self.known += usize::from(merged == held[place] && other.is_none());
            self.extended += usize::from(merged.exercise != held[place].exercise);
            self.copies += usize::from(other.is_some());
            held[place] = merged;
            held.extend(other);
        }
        held.retain(|kept| !here.contains(kept));
        held
    }

    /// Gives the tables that change. `removed` gets the hand-ins that either side holds and the other has taken out.
    fn ledgers(&mut self, saved: &Ledgers, here: &Ledgers, removed: &mut Ledgers) -> Ledgers {
        let (mut changed, empty) = (Ledgers::new(), Ledger::default());
        for (exercise, theirs) in saved {
            let ours = here.get(exercise).unwrap_or(&empty);
            let merged = ours.merged_with(theirs);
            let is_new = |hand_in: &&Attempt| !ours.hand_ins.contains(hand_in);
            self.hand_ins += merged.hand_ins.iter().filter(is_new).count();
            self.known += theirs.hand_ins.iter().filter(|hand_in| !is_new(hand_in)).count();
            let all = ours.hand_ins.iter().chain(&theirs.hand_ins);
            let hand_ins: Vec<Attempt> = all.filter(|hand_in| !merged.hand_ins.contains(hand_in)).cloned().collect();
            removed
                .extend((!hand_ins.is_empty()).then(|| (exercise.clone(), Ledger { hand_ins, ..Ledger::default() })));
            changed.extend((merged != *ours).then(|| (exercise.clone(), merged)));
        }
        changed
    }

    fn attempts(&mut self, saved: &[Attempt], here: &[Attempt]) -> Vec<Attempt> {
        let owner = |attempt: &Attempt| (attempt.exercise.clone(), student_key(&attempt.number));
        let mut held: BTreeMap<_, &Attempt> = here.iter().map(|attempt| (owner(attempt), attempt)).collect();
        let mut added = Vec::new();
        for attempt in saved {
            match held.get(&owner(attempt)) {
                Some(own) if own.continues(attempt) => self.known += 1,
                Some(own) if !attempt.continues(own) => self.clashing += 1,
                _ => {
                    held.insert(owner(attempt), attempt);
                    added.push(attempt.clone());
                }
            }
        }
        added
    }
}
