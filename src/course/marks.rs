//! A class's hand-ins, marked against the lecturer's own exercise.

use super::attempt::{Attempt, Marking};
use super::collecting::{self, Found, Missing};
use super::definition::Exercise;
use super::identity::student_key;
use super::limits::MOST_HAND_INS;
use super::source::Source;
use crate::calc::sheet::Step;
use crate::calc::{Argument, Entries, Kind, Message, message};
use crate::review::Slip;
use crate::text::{Text, tr};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    pub attempt: Attempt,
    pub marking: Marking,
}

/// Something about a hand-in that the lecturer should know.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Notice {
    /// Who it is from, or else where it stood.
    pub source: Source,
    pub trouble: Trouble,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Trouble {
    Missing(Missing),
    TooMany,
    Foreign,
    Unsolvable(Message),
    /// The same attempt, perhaps taken further.
    Repeated,
    /// The same attempt, which also came under this name.
    Renamed(String),
    /// Another attempt by the same student, with its score.
    SecondAttempt(f64),
    /// Another student has given the same number.
    SharedNumber,
}

impl Trouble {
    pub fn message(&self) -> Message {
        match self {
            Trouble::Missing(missing) => missing.message(),
            Trouble::TooMany => message!("A table holds 2000 hand-ins. From here on they were not read."),
            Trouble::Foreign => {
                message!("It answers another exercise, or another version of this one. It was not marked.")
            }
            Trouble::Unsolvable(reason) => {
                message!("It cannot be marked with the student's own inputs. {0}", reason.clone())
            }
            Trouble::Repeated => message!("It was handed in more than once. The fullest copy counts."),
            Trouble::Renamed(name) => {
                message!("The same number and answers also came under the name {0}. They count once.", name.as_str())
            }
            Trouble::SecondAttempt(score) => message!(
                "It was handed in again with other answers, which would score {0}. The first one read counts.",
                Argument::Quantity(Some(*score), Kind::Number)
            ),
            Trouble::SharedNumber => message!("Another name has the same student number. Both are in the table."),
        }
    }
}

/// How many students made one slip at their first try of one result.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CommonSlip {
    /// The result's place among those that are asked for.
    pub question: usize,
    /// None where no rule explains the answer.
    pub slip: Option<Slip>,
    pub students: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Marks {
    pub exercise: Exercise,
    fingerprint: String,
    /// The results that are asked for, in order.
    pub questions: Vec<Step>,
    /// By student number.
    pub rows: Vec<Row>,
    pub notices: Vec<Notice>,
    /// Each for this exercise that was read, whether or not it counts.
    pub(super) hand_ins: Vec<Attempt>,
}

impl Marks {
    /// Or else why the exercise cannot be solved.
    pub fn new(exercise: Exercise) -> Result<Marks, Message> {
        let task = exercise.task("", &Entries::new())?;
        let questions = task.asked.iter().map(|place| task.sheet.steps[*place].clone()).collect();
        Ok(Marks {
            fingerprint: exercise.fingerprint(),
            exercise,
            questions,
            rows: Vec::new(),
            notices: Vec::new(),
            hand_ins: Vec::new(),
        })
    }

    /// A hand-in's own file, any text with links in it, or an archive of those.
    pub fn add_file(&mut self, name: &str, bytes: &[u8]) {
        self.add(collecting::in_file(name, bytes));
    }

    pub fn add_pasted(&mut self, text: &str) {
        self.add(collecting::in_pasted(text));
    }

    fn add(&mut self, found: Vec<Found>) {
        for (count, Found { source, attempt }) in found.into_iter().enumerate() {
            match attempt {
                _ if count >= MOST_HAND_INS => self.reject(Notice { source, trouble: Trouble::TooMany }),
                Ok(attempt) => {
                    // The student has sent it again, as the notice asked.
                    let is_mended = |notice: &Notice| {
                        attempt.exercise == self.fingerprint
                            && matches!(notice.trouble, Trouble::Missing(_))
                            && notice.source.has_the_number(&attempt.number)
                    };
                    self.notices =
                        std::mem::take(&mut self.notices).into_iter().filter(|notice| !is_mended(notice)).collect();
                    self.take(attempt);
                }
                Err(missing) => self.reject(Notice { source, trouble: Trouble::Missing(missing) }),
            }
        }
    }

    pub(super) fn reject(&mut self, notice: Notice) {
        if !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
    }

    pub(super) fn take(&mut self, attempt: Attempt) {
        let source = Source::student(&attempt.name, &attempt.number);
        let trouble = self.enter(attempt.clone()).unwrap_or_else(Some);
        if !matches!(trouble, Some(Trouble::Foreign | Trouble::TooMany)) && !self.hand_ins.contains(&attempt) {
            self.hand_ins.push(attempt);
        }
        if let Some(trouble) = trouble {
            self.reject(Notice { source, trouble });
        }
    }

    /// An error keeps the attempt out of the table.
    fn enter(&mut self, attempt: Attempt) -> Result<Option<Trouble>, Trouble> {
        if attempt.exercise != self.fingerprint {
            return Err(Trouble::Foreign);
        }
        let task = self.exercise.task(&attempt.number, &attempt.inputs).map_err(Trouble::Unsolvable)?;
        let row = Row { marking: Marking::of(&task, &attempt), attempt };
        let key = student_key(&row.attempt.number);
        let start = self.rows.partition_point(|other| student_key(&other.attempt.number) < key);
        let end = self.rows.partition_point(|other| student_key(&other.attempt.number) <= key);
        let (is_full, is_known) = (self.rows.len() >= MOST_HAND_INS, self.hand_ins.contains(&row.attempt));
        let place_of = |is_it: fn(&Attempt, &Attempt) -> bool| {
            (start..end).find(|place| is_it(&self.rows[*place].attempt, &row.attempt))
        };
        let place = place_of(Attempt::is_by_same_student).or_else(|| place_of(Attempt::is_same_work));
        match place.map(|place| &mut self.rows[place]) {
            Some(earlier) if !earlier.attempt.is_by_same_student(&row.attempt) => {
                let renamed = Trouble::Renamed(earlier.attempt.name.clone());
                // Of two alike, the later one has the corrected name.
                if row.attempt.continues(&earlier.attempt) && !is_known {
                    *earlier = row;
                }
                Ok(Some(renamed))
            }
            Some(earlier) if earlier.attempt.continues(&row.attempt) => Err(Trouble::Repeated),
            Some(earlier) if row.attempt.continues(&earlier.attempt) => {
                *earlier = row;
                Ok(Some(Trouble::Repeated))
            }
            Some(_) => Err(Trouble::SecondAttempt(row.marking.score())),
            None if is_full => Err(Trouble::TooMany),
            None => {
                self.rows.insert(end, row);
                Ok((start < end).then_some(Trouble::SharedNumber))
            }
        }
    }

    pub fn mean_score(&self) -> Option<f64> {
        let total: f64 = self.rows.iter().map(|row| row.marking.score()).sum();
        (!self.rows.is_empty()).then(|| total / self.rows.len() as f64)
    }

    /// How many have credit for this result.
    pub fn credits_for(&self, question: &Step) -> usize {
        self.rows.iter().filter_map(|row| row.marking.of_result(question.id)).filter(|each| each.has_credit()).count()
    }

    /// The commonest first.
    pub fn slips(&self) -> Vec<CommonSlip> {
        let mut counts: BTreeMap<(usize, Option<Slip>), usize> = BTreeMap::new();
        for (question, step) in self.questions.iter().enumerate() {
            let first_tries = self.rows.iter().filter_map(|row| row.marking.of_result(step.id)?.tries.first());
            for wrong in first_tries.filter(|first| !first.is_right()) {
                *counts.entry((question, wrong.comparison.causes.first().map(|cause| cause.slip))).or_default() += 1;
            }
        }
        let common = |((question, slip), students)| CommonSlip { question, slip, students };
        let mut slips: Vec<CommonSlip> = counts.into_iter().map(common).collect();
        slips.sort_by_key(|each| (std::cmp::Reverse(each.students), each.slip.is_none()));
        slips
    }
}

/// A kind of slip, without the figures of any one student.
pub(crate) fn slip_name(slip: Option<Slip>) -> Text {
    let Some(slip) = slip else { return tr!("No known slip fits") };
    match slip {
        Slip::PowerUnit => tr!("PS and kW mixed up"),
        Slip::ForceUnit => tr!("kgf and N mixed up"),
        Slip::TimeUnit => tr!("Minutes and seconds mixed up"),
        Slip::SolidCircle => tr!("Rope taken as a solid circle"),
        Slip::OtherSpeed => tr!("Another shaft's speed used"),
        Slip::LengthUnit => tr!("mm, cm and m mixed up"),
        Slip::Radius => tr!("Radius and diameter mixed up"),
        Slip::PowerOfTen => tr!("Wrong power of ten"),
        Slip::OtherSymbol => tr!("One quantity taken for another"),
        Slip::FactorLeftOut => tr!("A factor or term left out"),
        Slip::Exponent => tr!("Wrong exponent"),
        Slip::SwappedDigits => tr!("Two digits swapped"),
    }
}
