//! Two copies of one project, made into one. The later edit stands, and where neither knew of the other, both do.

use super::binding::{Binder, DATA, Label, has_the_data_of, is_same};
use super::edits::{Edit, Seen, name_from};
use crate::calc::{Entries, Verdict};
use crate::project::{Project, TITLE_BLOCK, hash};
use crate::site::inspections::History;

/// Where the other copy comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Source {
    /// It shows each key as it is typed, so a discard that it takes back was only half a number.
    AnotherTab,
    /// It never takes a discard away. One that was corrected or deleted there stays here, as a rival.
    Backup,
}

pub(crate) struct Merged {
    pub binder: Binder,
    /// The other version of the machine's data, with no records, where both had changed it.
    pub other_data: Option<Binder>,
    /// How many records are now there in two versions.
    pub rival_records: usize,
}

enum Standing {
    Ours,
    Theirs,
    /// Neither had seen the other's edit.
    Rivals,
}

fn standing([ours, theirs]: [&Edit; 2], [we, they]: [&Seen; 2]) -> Standing {
    match (we.has(theirs), they.has(ours)) {
        (true, false) => Standing::Ours,
        (false, true) => Standing::Theirs,
        (true, true) if theirs > ours => Standing::Theirs,
        (true, true) => Standing::Ours,
        (false, false) => Standing::Rivals,
    }
}

/// It follows from the content, so a merge that is made twice makes one copy.
pub(crate) fn id_of_copy(id: &str, text: &str) -> String {
    format!("{}+{:016x}", id.split('+').next().unwrap_or_default(), hash(text))
}

impl Binder {
    pub fn merged_with(&self, other: &Binder, source: Source) -> Merged {
        let mut binder = self.clone();
        binder.seen.add_all(&other.seen);
        let mut merged = Merged { binder, other_data: None, rival_records: 0 };
        merged.merge_data(self, other);
        for (key, _) in TITLE_BLOCK {
            merged.merge_line(key, self, other);
        }
        merged.merge_records(self, other, source);
        merged
    }

    fn edit_of(&self, part: &str) -> Edit {
        self.edits.get(part).cloned().unwrap_or_default()
    }

    fn records(&self) -> impl DoubleEndedIterator<Item = (&Entries, &Label)> {
        self.project.inspections.iter().zip(&self.labels)
    }

    fn record(&self, id: &str) -> Option<(&Entries, &Label)> {
        self.records().find(|(_, label)| label.id == id)
    }
}

impl Merged {
    fn merge_data(&mut self, ours: &Binder, theirs: &Binder) {
        let [our_edit, their_edit] = [ours, theirs].map(|binder| binder.edit_of(DATA));
        let takes_theirs = match standing([&our_edit, &their_edit], [&ours.seen, &theirs.seen]) {
            Standing::Ours => false,
            Standing::Theirs => true,
            Standing::Rivals => {
                let is_later = their_edit.at > our_edit.at;
                let [standing, other] =
                    if is_later { [theirs, ours] } else { [ours, theirs] }.map(Binder::without_records);
                self.other_data = Some(other).filter(|other| !has_the_data_of(&other.project, &standing.project));
                is_later
            }
        };
        if takes_theirs {
            let Project { about, inspections, .. } = ours.project.clone();
            self.binder.project = Project { about, inspections, ..theirs.project.clone() };
            (self.binder.origins, self.binder.defaults) = (theirs.origins.clone(), theirs.defaults.clone());
            self.binder.edits.insert(DATA.into(), their_edit);
        }
    }

    /// Two rival lines stand side by side, the later first.
    fn merge_line(&mut self, key: &str, ours: &Binder, theirs: &Binder) {
        let [our, their] = [ours, theirs].map(|binder| (binder.edit_of(key), binder.project.about.get(key).cloned()));
        let (edit, line) = match standing([&our.0, &their.0], [&ours.seen, &theirs.seen]) {
            Standing::Ours => return,
            Standing::Theirs => their,
            Standing::Rivals => {
                let (later, earlier) = if their > our { (their, our) } else { (our, their) };
                match later.1.as_ref().zip(earlier.1.as_ref()).filter(|(later, earlier)| later != earlier) {
                    Some((first, second)) => {
                        let both = format!("{first} / {second}");
                        (self.binder.seen.add(Edit::of(&format!("{key} {both}"), later.0.at)), Some(both))
                    }
                    None => (later.0, later.1.or(earlier.1)),
                }
            }
        };
        self.binder.edits.insert(key.into(), edit);
        match line {
            Some(line) => self.binder.project.about.insert(key.into(), line),
            None => self.binder.project.about.remove(key),
        };
    }

    fn merge_records(&mut self, ours: &Binder, theirs: &Binder, source: Source) {
        let [our_records, their_records] = [ours, theirs].map(|binder| binder.project.records());
        let histories = [History::of(&our_records), History::of(&their_records)];
        let discards = |side: usize, place: usize| histories[side].sheet_alone(place).verdict() == Verdict::Fail;
        let (mut kept, mut rivals) = (Vec::new(), Vec::new());
        for (place, our) in ours.records().enumerate() {
            let their_place = theirs.labels.iter().position(|label| label.id == our.1.id);
            let would_lose_a_discard = || {
                source == Source::Backup && discards(0, place) && !their_place.is_some_and(|place| discards(1, place))
            };
            let Some(their) = theirs.record(&our.1.id) else {
                if !theirs.seen.has(&our.1.edit) {
                    kept.push(our);
                } else if would_lose_a_discard() {
                    rivals.push(our);
                }
                continue;
            };
            match standing([&our.1.edit, &their.1.edit], [&ours.seen, &theirs.seen]) {
                Standing::Ours => kept.push(our),
                Standing::Theirs => {
                    kept.push(their);
                    rivals.extend(would_lose_a_discard().then_some(our));
                }
                Standing::Rivals => {
                    let (later, earlier) = if their.1.edit > our.1.edit { (their, our) } else { (our, their) };
                    kept.push(later);
                    rivals.extend((!is_same(later.0, earlier.0)).then_some(earlier));
                }
            }
        }
        let is_new = |label: &Label| ours.record(&label.id).is_none() && !ours.seen.has(&label.edit);
        // On one day the order of the records tells which rope was meant. A fitting that knew nothing of our records
        // goes before them, so that it sets none of their discards aside.
        let has_a_fitting =
            (0..theirs.labels.len()).any(|at| is_new(&theirs.labels[at]) && histories[1].is_of_a_fitting(at));
        let first_unseen = kept.iter().position(|(_, label)| theirs.record(&label.id).is_none());
        let mut next = first_unseen.filter(|_| has_a_fitting).unwrap_or(kept.len());
        for their in theirs.records().rev() {
            match kept.iter().position(|(_, label)| label.id == their.1.id) {
                Some(place) => next = next.min(place),
                None if is_new(their.1) => kept.insert(next, their),
                None => {}
            }
        }
        (self.binder.project.inspections, self.binder.labels) =
            kept.into_iter().map(|(record, label)| (record.clone(), label.clone())).unzip();
        rivals.into_iter().for_each(|(record, label)| self.add_rival(record, label));
    }

    /// With an edit of its own, or a copy that has seen the first one would take it for deleted.
    fn add_rival(&mut self, record: &Entries, label: &Label) {
        let content = format!("{} {}", label.id, label.edit.write());
        if self.binder.record(&name_from(&content)).is_none() {
            let edit = self.binder.seen.add(Edit::of(&content, label.edit.at));
            self.binder.labels.push(Label { id: name_from(&content), edit, is_rival: true });
            self.binder.project.inspections.push(record.clone());
            self.rival_records += 1;
        }
    }
}
