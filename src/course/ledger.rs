//! What is kept of all that a lecturer has collected, from which the table and its notices are made again.

use super::attempt::Attempt;
use super::collecting::Missing;
use super::format::Unread;
use super::marks::{Marks, Notice, Trouble};
use super::route::Route;
use crate::project::hash;
use std::collections::{BTreeMap, BTreeSet};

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

const REMOVED: &str = "removed";

/// Its text has a line for each hand-in, rejection and removal. Each line stands alone, so two texts merge by joining.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Ledger {
    /// In the order that they were read, whether or not they count.
    pub hand_ins: Vec<Attempt>,
    pub rejections: Vec<Notice>,
    /// How often each item has been taken out or put back, by its hash. While that is odd, the item is out.
    pub turns: BTreeMap<u64, u32>,
}

fn name_of_hand_in(attempt: &Attempt) -> u64 {
    hash(&attempt.write())
}

fn line_of(notice: &Notice) -> Option<String> {
    let (word, _) = REJECTIONS.into_iter().find(|(_, trouble)| *trouble == notice.trouble)?;
    Some(format!("{word} {}", serde_json::to_string(&notice.source).ok()?))
}

fn name_of_rejection(notice: &Notice) -> u64 {
    hash(&line_of(notice).unwrap_or_default())
}

fn turn_in(words: &str) -> Option<(u64, u32)> {
    let (name, turns) = words.split_once(' ')?;
    Some((u64::from_str_radix(name, 16).ok()?, turns.parse().ok()?))
}

impl Ledger {
    pub fn read(text: &str) -> Ledger {
        let mut ledger = Ledger::default();
        for line in text.lines() {
            let (word, rest) = line.split_once(' ').unwrap_or_default();
            if line.starts_with('#') {
                if let Some(Route::HandIn { packed, .. }) = Route::parse(line) {
                    ledger.hand_ins.extend(Attempt::unpack(&packed));
                }
            } else if let Some((name, turns)) = turn_in(rest).filter(|_| word == REMOVED) {
                ledger.turns.entry(name).and_modify(|most| *most = turns.max(*most)).or_insert(turns);
            } else if let Some((_, trouble)) = REJECTIONS.into_iter().find(|(known, _)| *known == word)
                && let Ok(source) = serde_json::from_str(rest)
            {
                ledger.rejections.push(Notice { source, trouble });
            }
        }
        ledger.tidied()
    }

    pub fn write(&self) -> String {
        let links = self.hand_ins.iter().map(|attempt| Route::of_hand_in(attempt).hash());
        let removals = self.turns.iter().map(|(name, turns)| format!("{REMOVED} {name:016x} {turns}"));
        links.chain(self.rejections.iter().filter_map(line_of)).chain(removals).map(|line| line + "\n").collect()
    }

    fn names(&self) -> BTreeSet<u64> {
        self.hand_ins.iter().map(name_of_hand_in).chain(self.rejections.iter().map(name_of_rejection)).collect()
    }

    /// With each item once, unless it is out.
    fn tidied(mut self) -> Ledger {
        let mut closed: BTreeSet<u64> =
            self.turns.iter().filter(|(_, turns)| *turns % 2 == 1).map(|(name, _)| *name).collect();
        self.hand_ins.retain(|attempt| closed.insert(name_of_hand_in(attempt)));
        self.rejections.retain(|notice| closed.insert(name_of_rejection(notice)));
        self
    }

    fn joined(&self, other: &Ledger) -> Ledger {
        let mut both = self.clone();
        both.hand_ins.extend(other.hand_ins.iter().cloned());
        both.rejections.extend(other.rejections.iter().cloned());
        for (name, turns) in &other.turns {
            both.turns.entry(*name).and_modify(|most| *most = (*turns).max(*most)).or_insert(*turns);
        }
        both
    }

    fn turn(&mut self, names: impl IntoIterator<Item = u64>, is_out: bool) {
        for name in names {
            let turns = self.turns.get(&name).copied().unwrap_or_default();
            if (turns % 2 == 1) != is_out {
                self.turns.insert(name, turns.saturating_add(1));
            }
        }
    }

    /// With another copy of the same table. What either has taken out stays out.
    pub fn merged_with(&self, other: &Ledger) -> Ledger {
        self.joined(other).tidied()
    }

    /// With what the lecturer has just collected, which puts back any of it that was taken out.
    pub fn with(&self, collected: &Ledger) -> Ledger {
        let mut both = self.joined(collected);
        both.turn(collected.names(), false);
        both.tidied()
    }

    /// As it was before a removal, with whatever has been collected `since`.
    pub fn put_back(&self, since: &Ledger) -> Ledger {
        let mut both = self.joined(since);
        both.turn(self.names(), false);
        both.tidied()
    }

    /// Remembers what `change` takes out.
    pub fn without(&self, change: &dyn Fn(&mut Ledger)) -> Ledger {
        let mut rest = self.clone();
        change(&mut rest);
        rest.turns.clone_from(&self.turns);
        rest.turn(&self.names() - &rest.names(), true);
        rest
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
            turns: BTreeMap::new(),
        }
    }
}
