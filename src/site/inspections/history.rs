//! Each record in the light of the others of its mechanism. A discard stands until a new rope or hook is fitted.

use super::record::{date, date_in, latest_of, mechanism, mechanisms, order, words};
use super::subject::{Condition, SUBJECTS, Subject};
use crate::calc::Studies;
use crate::calc::date::Date;
use crate::calc::locale::phrase;
use crate::calc::sheet::{Item, Note};
use crate::calc::{Entries, Finding, Findings, Message, NoteKind, Options, Sheet, message};
use crate::machines::inspection::record::{Mechanism, ROPE_NAME};
use crate::machines::inspection::{ROPE, WIZARD};
use crate::rules::hook_inspection;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::cell::OnceCell;

/// What is known of one record. Its arrays are in the order of [`SUBJECTS`].
struct Known {
    date: Option<Date>,
    mechanism: Mechanism,
    fitted: [Option<Date>; 2],
    /// The first record that names the same fitting.
    first_of_its_own: [usize; 2],

    conditions: OnceCell<[Condition; 2]>,
}

/// Every record bears on every other, so each is read and calculated once, however many sheets are asked for.
pub(crate) struct History<'a> {
    records: &'a [Entries],
    known: Vec<Known>,
}

impl<'a> History<'a> {
    pub fn of(records: &'a [Entries]) -> History<'a> {
        let (mut known, mut firsts) = (Vec::new(), FxHashMap::default());
        for (index, record) in records.iter().enumerate() {
            let (mechanism, fitted) = (mechanism(record), SUBJECTS.map(|subject| date_in(record, subject.fitted())));
            let first_of_its_own =
                [0, 1].map(|at| *firsts.entry((mechanism as usize, at, fitted[at].map(Date::days))).or_insert(index));
            known.push(Known { date: date(record), mechanism, fitted, first_of_its_own, conditions: OnceCell::new() });
        }
        History { records, known }
    }

    /// What is known of the ropes and hooks that are on the machine now. A discard comes before a doubt.
    pub fn standing(&self) -> Findings {
        let all = mechanisms(self.records);
        let [own, companion] = SUBJECTS.map(|subject| {
            let named = |one: &Mechanism| Some(of_mechanism(self.current(subject, *one)?, *one, all.len() > 1));
            all.iter().filter_map(named).min_by_key(|finding| !matches!(finding, Finding::Discarded(_)))
        });
        Findings { own, companion, machine: None }
    }

    /// As [`History::standing`], of one mechanism.
    pub fn standing_of(&self, mechanism: Mechanism) -> Findings {
        let [own, companion] = SUBJECTS.map(|subject| self.current(subject, mechanism));
        Findings { own, companion, machine: None }
    }

    fn current(&self, subject: Subject, mechanism: Mechanism) -> Option<Finding> {
        let latest = latest_of(self.records, mechanism)?;
        let is_current = |index: &usize| self.is_current(subject, *index);
        self.finding(subject, self.beside(latest).filter(is_current), Some(latest))
            .or_else(|| self.disputed_reading(subject, latest))
    }

    /// The latest record of the mechanism that stands worst, which speaks for a machine that has no calculation.
    pub fn most_telling(&self) -> usize {
        let rank = |index: &usize| {
            let Findings { own, companion, .. } = self.standing_of(self.known[*index].mechanism);
            let is_discarded = own.iter().chain(&companion).any(|finding| matches!(finding, Finding::Discarded(_)));
            (is_discarded, own.or(companion).is_some(), self.order(*index))
        };
        let latest: Vec<usize> = Mechanism::ALL.iter().filter_map(|one| latest_of(self.records, *one)).collect();
        if let [only] = latest[..] { only } else { latest.into_iter().max_by_key(rank).unwrap_or_default() }
    }

    /// A blank one, where there is no such record.
    pub fn sheet(&self, index: usize) -> Sheet {
        self.sheet_on(index, None)
    }

    /// `machine` is what its calculation has found.
    pub fn sheet_on(&self, index: usize, machine: Option<Finding>) -> Sheet {
        if index >= self.records.len() {
            return WIZARD.calculate(&Entries::new());
        }
        let [own, companion] = SUBJECTS.map(|subject| {
            self.finding(subject, self.before(subject, index), None).or_else(|| self.disputed_reading(subject, index))
        });
        let mut sheet = WIZARD.calculate_with(
            &self.with_first_readings(index),
            Findings { own, companion, machine },
            Studies::Worked,
        );
        let out_of_date = SUBJECTS.map(|subject| {
            let is_kept = Condition::of(&sheet, subject).failure.is_none();
            match is_kept.then(|| self.finding(subject, self.after(subject, index), None))?? {
                Finding::Discarded(why) => Some(message!("This record is out of date. {0}", why)),
                Finding::Unclear(_) => None,
            }
        });
        for message in out_of_date
            .into_iter()
            .flatten()
            .chain(self.other_rope(index))
            .chain(self.doubtful_readings(index))
            .chain(self.discards_elsewhere(index))
        {
            sheet.items.insert(0, (&ROPE, Item::Note(Note { kind: NoteKind::Warning, message })));
        }
        sheet
    }

    /// Without what the other records found.
    pub(crate) fn sheet_alone(&self, index: usize) -> Sheet {
        WIZARD.calculate(&self.with_first_readings(index))
    }

    /// The places of the subject's records that were made before this one.
    pub(super) fn before(&self, subject: Subject, index: usize) -> impl Iterator<Item = usize> {
        self.beside(index)
            .filter(move |other| self.order(*other) < self.order(index) && !self.is_newer(subject, index, *other))
    }

    /// The places of the subject's records that were made after this one.
    fn after(&self, subject: Subject, index: usize) -> impl Iterator<Item = usize> {
        self.beside(index)
            .filter(move |other| self.order(*other) > self.order(index) && !self.is_newer(subject, *other, index))
    }

    /// The places of the records of this one's mechanism.
    fn beside(&self, index: usize) -> impl Iterator<Item = usize> {
        (0..self.records.len()).filter(move |other| self.known[*other].mechanism == self.known[index].mechanism)
    }

    fn order(&self, index: usize) -> (i32, usize) {
        order(self.known[index].date, index)
    }

    /// Whether `later` is of one that was fitted after `earlier` was made. On one day, the records' order tells.
    fn is_newer(&self, subject: Subject, later: usize, earlier: usize) -> bool {
        let (new, old) = (&self.known[later], &self.known[earlier]);
        let (fitted, first) = (new.fitted[subject as usize], new.first_of_its_own[subject as usize]);
        // A fitting after its own record is a slip, and must not set a discard aside.
        let is_possible = |fitted: &Date| new.date.is_none_or(|day| *fitted <= day);
        fitted != old.fitted[subject as usize]
            && fitted.filter(is_possible).zip(old.date).is_some_and(|(fitted, then)| (fitted, first) > (then, earlier))
    }

    /// Whether this record is of the one that is on the machine now.
    pub fn is_current(&self, subject: Subject, index: usize) -> bool {
        !self.beside(index).any(|other| self.is_newer(subject, other, index))
    }

    /// Whether a rope or a hook was fitted on this record's own day.
    pub fn is_of_a_fitting(&self, index: usize) -> bool {
        let Known { date, fitted, .. } = self.known[index];
        date.is_some() && fitted.contains(&date)
    }

    fn condition(&self, subject: Subject, index: usize) -> Condition {
        let conditions = self.known[index].conditions.get_or_init(|| {
            let sheet = self.sheet_alone(index);
            SUBJECTS.map(|subject| Condition::of(&sheet, subject))
        });
        conditions[subject as usize]
    }

    /// What the records at these places say of it. One that is only unfinished counts if it is `latest`.
    fn finding(&self, subject: Subject, places: impl Iterator<Item = usize>, latest: Option<usize>) -> Option<Finding> {
        let day = |index: usize| self.known[index].date.map_or(Text::same("?").into(), Message::from);
        let mut unclear = None;
        for index in places {
            let condition = self.condition(subject, index);
            if let Some(why) = condition.failure {
                return Some(subject.discarded(day(index), why));
            }
            if condition.is_unread || (latest == Some(index) && condition.is_unfinished) {
                unclear = Some(index);
            }
        }
        Some(Finding::Unclear(message!(
            "The inspection of {0} is incomplete or has a bad entry. Finish it or delete it.",
            day(unclear?)
        )))
    }

    /// The record, with the first readings that only an earlier one gives. Else wear would look smaller.
    fn with_first_readings(&self, index: usize) -> Entries {
        let mut record = self.records[index].clone();
        for subject in SUBJECTS {
            // A record that leaves the hook alone has no use for its readings.
            let is_inspected = subject == Subject::Rope || record.keys().any(|id| hook_inspection::is_a_reading(id));
            for id in
                subject.first_readings().iter().filter(|id| is_inspected && !self.records[index].contains_key(**id))
            {
                let earlier = self.before(subject, index).filter(|other| self.records[*other].contains_key(*id));
                let newest = earlier.max_by_key(|other| self.order(*other));
                record.extend(newest.map(|other| (id.to_string(), self.records[other][*id].clone())));
            }
        }
        record
    }

    /// A size when new that an earlier record gives otherwise, where that one would discard it.
    fn disputed_reading(&self, subject: Subject, index: usize) -> Option<Finding> {
        let mut record = self.with_first_readings(index);
        let mut is_disputed = false;
        for id in subject.first_readings() {
            let first = self.before(subject, index).filter(|other| self.records[*other].contains_key(*id));
            if let Some((first, own)) = first.min_by_key(|other| self.order(*other)).zip(record.get_mut(*id)) {
                is_disputed |= *own != self.records[first][*id];
                own.clone_from(&self.records[first][*id]);
            }
        }
        let is_kept = || self.condition(subject, index).failure.is_none();
        (is_disputed && is_kept() && Condition::of(&WIZARD.calculate(&record), subject).failure.is_some()).then(|| {
            Finding::Unclear(message!(
                "Its first record gives another size when new, and by that one it must be discarded. Correct the \
                 wrong one."
            ))
        })
    }

    /// The later records that are of the same one as this, and so follow a correction to it.
    pub fn followers(&self, subject: Subject, index: usize) -> Vec<usize> {
        let fitted = |place: usize| self.records[place].get(subject.fitted());
        let follows = |other: &usize| self.order(*other) > self.order(index) && fitted(*other) == fitted(index);
        self.beside(index).filter(follows).collect()
    }

    /// The first readings of this record that are those of the rope or hook before it, if it is a new one's first.
    pub(crate) fn inherited_readings(&self, subject: Subject, index: usize) -> Vec<&'static str> {
        let replaced = self.beside(index).filter(|other| self.is_newer(subject, index, *other));
        let last =
            replaced.max_by_key(|other| self.order(*other)).filter(|_| self.before(subject, index).next().is_none());
        let is_inherited = |id: &&str| {
            let reading = self.records[index].get(*id);
            reading.is_some() && last.is_some_and(|last| self.records[last].get(*id) == reading)
        };
        subject.first_readings().iter().copied().filter(is_inherited).collect()
    }

    fn doubtful_readings(&self, index: usize) -> Option<Message> {
        SUBJECTS.iter().any(|subject| !self.inherited_readings(*subject, index).is_empty()).then(|| {
            message!(
                "A size when new is the same as that of the rope or hook that was replaced. Make sure that it was \
                      measured on the new one."
            )
        })
    }

    /// A sound rope says nothing of the machine's others.
    fn discards_elsewhere(&self, index: usize) -> impl Iterator<Item = Message> {
        let others = mechanisms(self.records).into_iter().filter(move |other| *other != self.known[index].mechanism);
        others.flat_map(|other| SUBJECTS.map(|subject| (subject, other))).filter_map(|(subject, other)| {
            let name = other.choice().label;
            matches!(self.current(subject, other)?, Finding::Discarded(_)).then(|| match subject {
                Subject::Rope => message!("{0}: its rope is discarded, so it must not be used.", name),
                Subject::Hook => message!("{0}: its hook is discarded, so it must not be used.", name),
            })
        })
    }

    /// A mechanism has one rope at a time, so a record under another name may be of the wrong one.
    fn other_rope(&self, index: usize) -> Option<Message> {
        let previous = self.before(Subject::Rope, index).max_by_key(|other| self.order(*other))?;
        let (then, now) = (words(&self.records[previous], &ROPE_NAME)?, words(&self.records[index], &ROPE_NAME)?);
        (!then.eq_ignore_ascii_case(now)).then(|| {
            message!(
                "The inspection before this one was of the rope “{0}”, and its findings count here. For a new \
                 rope, enter the day that it was fitted. For another rope of this machine, use “Add a rope”.",
                then
            )
        })
    }
}

fn of_mechanism(finding: Finding, mechanism: Mechanism, needs_its_name: bool) -> Finding {
    let named = |why: Message| phrase("{0}: {1}", [mechanism.choice().label.into(), why.into()]);
    match finding {
        Finding::Discarded(why) if needs_its_name => Finding::Discarded(named(why)),
        Finding::Unclear(why) if needs_its_name => Finding::Unclear(named(why)),
        as_it_is => as_it_is,
    }
}
