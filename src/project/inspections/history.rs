//! Each record in the light of the others. A discard stands until a new rope or hook is fitted.

use super::record::{FITTED, date, date_in, latest, order, words};
use crate::calc::date::Date;
use crate::calc::field::Field;
use crate::calc::sheet::{Item, Note};
use crate::calc::{Entries, Finding, Findings, Message, NoteKind, Section, Sheet, Verdict, message};
use crate::rules::hook_inspection;
use crate::text::Text;
use crate::wizards::inspection::{ROPE, WIZARD};
use crate::wizards::inspection_record::ROPE_NAME;
use std::cell::OnceCell;

/// What a record inspects. Each is discarded, and replaced, by itself.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Subject {
    Rope,
    Hook,
}

const SUBJECTS: [Subject; 2] = [Subject::Rope, Subject::Hook];

impl Subject {
    /// The input of the day that it was fitted.
    pub(crate) fn fitted(self) -> &'static str {
        match self {
            Subject::Rope => FITTED,
            Subject::Hook => hook_inspection::FITTED.term.id,
        }
    }

    /// The inputs that its wear is measured from.
    pub(crate) fn first_readings(self) -> &'static [&'static str] {
        match self {
            Subject::Rope => &["inspection.reference_diameter"],
            Subject::Hook => &["inspection.hook_opening_new", "inspection.hook_depth_new"],
        }
    }
    fn of(section: &Section) -> Subject {
        if *section == hook_inspection::SECTION { Subject::Hook } else { Subject::Rope }
    }

    fn discarded(self, day: Message, why: Text) -> Finding {
        Finding::Discarded(match self {
            Subject::Rope => message!("The inspection of {0} discarded this rope: {1}.", day, why),
            Subject::Hook => message!("The inspection of {0} discarded the hook: {1}.", day, why),
        })
    }
}

/// What one sheet says of one subject.
#[derive(Clone, Copy)]
struct Condition {
    /// The name of the first check that fails.
    failure: Option<Text>,
    is_unread: bool,
    is_unfinished: bool,
}

impl Condition {
    fn of(sheet: &Sheet, subject: Subject) -> Condition {
        let checks = || sheet.checks.iter().filter(|check| Subject::of(check.section) == subject);
        let is_own =
            |field: &&Field| WIZARD.place_of(field.id).is_some_and(|(_, section)| Subject::of(section) == subject);
        let bad_fields = || sheet.bad_fields().filter(is_own);
        let has_strangers = subject == Subject::Rope && !sheet.unknown_ids.is_empty();
        Condition {
            failure: checks().find(|check| check.verdict == Verdict::Fail).map(|check| check.rule.name),
            is_unread: has_strangers || bad_fields().any(|field| field.entry.is_some()),
            is_unfinished: bad_fields().next().is_some() || checks().any(|check| check.verdict != Verdict::Pass),
        }
    }
}

/// What is known of one record. Its arrays are in the order of [`SUBJECTS`].
struct Known {
    date: Option<Date>,
    fitted: [Option<Date>; 2],

    conditions: OnceCell<[Condition; 2]>,
}

/// Every record bears on every other, so each is read and calculated once, however many sheets are asked for.
pub(crate) struct History<'a> {
    records: &'a [Entries],
    known: Vec<Known>,
}

impl<'a> History<'a> {
    pub fn of(records: &'a [Entries]) -> History<'a> {
        let known = |record| Known {
            date: date(record),
            fitted: SUBJECTS.map(|subject| date_in(record, subject.fitted())),

            conditions: OnceCell::new(),
        };
        History { records, known: records.iter().map(known).collect() }
    }

    /// What is known of the rope and the hook that are on the machine now.
    pub fn standing(&self) -> Findings {
        let [own, companion] = SUBJECTS.map(|subject| {
            let is_current = |index: &usize| !self.places().any(|other| self.is_newer(subject, other, *index));
            self.finding(subject, self.places().filter(is_current), Some(latest(self.records)))
        });
        Findings { own, companion }
    }

    /// A blank one, where there is no such record.
    pub fn sheet(&self, index: usize) -> Sheet {
        if index >= self.records.len() {
            return WIZARD.calculate(&Entries::new());
        }
        let [own, companion] = SUBJECTS.map(|subject| self.finding(subject, self.before(subject, index), None));
        let mut sheet = WIZARD.calculate_with(&self.with_first_readings(index), Findings { own, companion });
        let out_of_date = SUBJECTS.map(|subject| {
            let is_kept = Condition::of(&sheet, subject).failure.is_none();
            match is_kept.then(|| self.finding(subject, self.after(subject, index), None))?? {
                Finding::Discarded(why) => Some(message!("This record is out of date. {0}", why)),
                Finding::Unclear(_) => None,
            }
        });
        for message in
            out_of_date.into_iter().flatten().chain(self.other_rope(index)).chain(self.doubtful_readings(index))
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
        self.places()
            .filter(move |other| self.order(*other) < self.order(index) && !self.is_newer(subject, index, *other))
    }

    /// The places of the subject's records that were made after this one.
    fn after(&self, subject: Subject, index: usize) -> impl Iterator<Item = usize> {
        self.places()
            .filter(move |other| self.order(*other) > self.order(index) && !self.is_newer(subject, *other, index))
    }

    fn places(&self) -> std::ops::Range<usize> {
        0..self.records.len()
    }

    fn order(&self, index: usize) -> (i32, usize) {
        order(self.known[index].date, index)
    }

    /// Whether `later` is of one that was fitted after `earlier` was made.
    fn is_newer(&self, subject: Subject, later: usize, earlier: usize) -> bool {
        let (later, earlier) = (&self.known[later], &self.known[earlier]);
        let fitted = later.fitted[subject as usize];
        // A fitting after its own record is a slip, and must not set a discard aside.
        let is_possible = |fitted: &Date| later.date.is_none_or(|day| *fitted <= day);
        fitted != earlier.fitted[subject as usize]
            && fitted.filter(is_possible).zip(earlier.date).is_some_and(|(fitted, then)| fitted >= then)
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

    /// The first readings of this record that are those of the rope or hook before it, if it is a new one's first.
    pub(crate) fn inherited_readings(&self, subject: Subject, index: usize) -> Vec<&'static str> {
        let replaced = self.places().filter(|other| self.is_newer(subject, index, *other));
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

    /// A project holds one rope's history at a time, so a record under another name may be in the wrong project.
    fn other_rope(&self, index: usize) -> Option<Message> {
        let previous = self.before(Subject::Rope, index).max_by_key(|other| self.order(*other))?;
        let (then, now) = (words(&self.records[previous], &ROPE_NAME)?, words(&self.records[index], &ROPE_NAME)?);
        (!then.eq_ignore_ascii_case(now)).then(|| {
            message!(
                "The inspection before this one was of the rope “{0}”, and its findings count here. For a new \
                 rope, enter the day that it was fitted. Add a machine's second rope to the round by itself.",
                then
            )
        })
    }
}
