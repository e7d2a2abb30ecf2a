//! What is kept of all that a lecturer has collected, from which the table and its notices are made again.

use super::attempt::Attempt;
use super::collecting::Missing;
use super::format::Unread;
use super::marks::{Marks, Notice, Trouble};
use super::route::Route;

/// The troubles that leave no hand-in of this exercise to keep, by the word that is stored.
const REJECTIONS: [(&str, Trouble); 7] = [
    ("too-large", Trouble::Missing(Missing::Unread(Unread::TooLarge))),
    ("damaged", Trouble::Missing(Missing::Unread(Unread::Damaged))),
    ("newer", Trouble::Missing(Missing::Unread(Unread::Newer))),
    ("other-kind", Trouble::Missing(Missing::Unread(Unread::OtherKind))),
    ("none", Trouble::Missing(Missing::NoHandIn)),
    ("too-many", Trouble::TooMany),
    ("foreign", Trouble::Foreign),
];

/// Its text has a line for each hand-in and each rejection, and each line stands alone.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Ledger {
    /// In the order that they were read, whether or not they count.
    pub hand_ins: Vec<Attempt>,
    pub rejections: Vec<Notice>,
}

impl Ledger {
    pub fn read(text: &str) -> Ledger {
        let mut ledger = Ledger::default();
        for line in text.lines() {
            if line.starts_with('#') {
                if let Some(Route::HandIn { packed, .. }) = Route::parse(line) {
                    ledger.hand_ins.extend(Attempt::unpack(&packed));
                }
            } else if let Some((word, source)) = line.split_once(' ')
                && let Some((_, trouble)) = REJECTIONS.into_iter().find(|(known, _)| *known == word)
                && let Ok(source) = serde_json::from_str(source)
            {
                ledger.rejections.push(Notice { source, trouble });
            }
        }
        ledger
    }

    pub fn write(&self) -> String {
        let rejection = |notice: &Notice| {
            let (word, _) = REJECTIONS.into_iter().find(|(_, trouble)| *trouble == notice.trouble)?;
            Some(format!("{word} {}", serde_json::to_string(&notice.source).ok()?))
        };
        let links = self.hand_ins.iter().map(|attempt| Route::of_hand_in(attempt).hash());
        links.chain(self.rejections.iter().filter_map(rejection)).map(|line| line + "\n").collect()
    }

    /// Takes out every copy of this work. Another attempt by the same student then counts.
    pub fn remove(&mut self, counted: &Attempt) {
        let is_copy = |other: &Attempt| {
            other.is_same_work(counted) || (other.is_by_same_student(counted) && counted.continues(other))
        };
        self.hand_ins.retain(|other| !is_copy(other));
    }

    /// `marks` is an empty table.
    pub fn marked(self, mut marks: Marks) -> Marks {
        for notice in self.rejections {
            marks.reject(notice);
        }
        for attempt in self.hand_ins {
            if !marks.hand_ins.contains(&attempt) {
                marks.take(attempt);
            }
        }
        marks
    }

    pub fn of(marks: &Marks) -> Ledger {
        let is_rejection = |notice: &&Notice| REJECTIONS.iter().any(|(_, trouble)| *trouble == notice.trouble);
        Ledger {
            hand_ins: marks.hand_ins.clone(),
            rejections: marks.notices.iter().filter(is_rejection).cloned().collect(),
        }
    }
}
