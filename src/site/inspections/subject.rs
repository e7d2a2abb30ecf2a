//! The rope and the hook, and what one record's sheet says of each.

use super::record::FITTED;
use crate::calc::field::Field;
use crate::calc::{Finding, Message, Section, Sheet, Verdict, message};
use crate::machines::inspection::WIZARD;
use crate::machines::inspection::record::MACHINE_CHECK;
use crate::rules::hook_inspection;
use crate::text::Text;

/// What a record inspects. Each is discarded, and replaced, by itself.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Subject {
    Rope,
    Hook,
}

pub(super) const SUBJECTS: [Subject; 2] = [Subject::Rope, Subject::Hook];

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

    pub(super) fn discarded(self, day: Message, why: Text) -> Finding {
        Finding::Discarded(match self {
            Subject::Rope => message!("The inspection of {0} discarded this rope: {1}.", day, why),
            Subject::Hook => message!("The inspection of {0} discarded the hook: {1}.", day, why),
        })
    }
}

/// What one sheet says of one subject.
#[derive(Clone, Copy)]
pub(super) struct Condition {
    /// The name of the first check that fails.
    pub failure: Option<Text>,
    pub is_unread: bool,
    pub is_unfinished: bool,
}

impl Condition {
    pub(super) fn of(sheet: &Sheet, subject: Subject) -> Condition {
        let checks = || {
            sheet.checks.iter().filter(|check| Subject::of(check.section) == subject && !check.id.is(MACHINE_CHECK.id))
        };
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
