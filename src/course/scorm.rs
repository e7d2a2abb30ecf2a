//! What a SCORM 1.2 course is told of an attempt, and what is taken from it.

use super::attempt::{Attempt, Marking};
use super::definition::Exercise;
use super::limits::{LONGEST_NAME, LONGEST_NUMBER, clipped};

/// The attribute of `<html>` in which a package's page holds its exercise.
pub(crate) const PAGE_MARK: &str = "data-exercise";
/// One less than a course keeps, which leaves room for [`altered`].
const LONGEST_SUSPEND_DATA: usize = 4095;

const STATUS: &str = "cmi.core.lesson_status";
const DATA: &str = "cmi.suspend_data";
const EXIT: &str = "cmi.core.exit";

pub(crate) type Values = Vec<(&'static str, String)>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    ForCredit,
    /// It has other numbers than the student's, since it shows solutions.
    Preview,
    /// The student's own work, in a visit that the course does not grade.
    Review,
}

/// What the course holds when the package is opened.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Visit {
    pub mode: Mode,
    pub attempt: Attempt,
    /// The work on packages that this one has replaced, the latest first.
    pub other_versions: Vec<Attempt>,
    is_first: bool,
}

impl Visit {
    /// `get` is `LMSGetValue`.
    pub fn begin(exercise: &Exercise, get: impl Fn(&str) -> String) -> Visit {
        let mode = match (get("cmi.core.lesson_mode").as_str(), get("cmi.core.credit").as_str()) {
            ("browse", _) => Mode::Preview,
            ("review", _) | (_, "no-credit") => Mode::Review,
            _ => Mode::ForCredit,
        };
        let is_first = matches!(get(STATUS).as_str(), "" | "not attempted");
        let blank = Attempt { exercise: exercise.fingerprint(), ..Attempt::default() };
        if mode == Mode::Preview {
            return Visit { mode, attempt: blank, other_versions: Vec::new(), is_first };
        }
        let (own, mut other_versions): (Vec<_>, Vec<_>) =
            Attempt::unpack_versions(&get(DATA)).into_iter().partition(|kept| kept.exercise == blank.exercise);
        other_versions.retain(Attempt::has_begun);
        let attempt = own.into_iter().next().unwrap_or_else(|| Attempt {
            name: clipped(&get("cmi.core.student_name"), LONGEST_NAME),
            number: clipped(&get("cmi.core.student_id"), LONGEST_NUMBER),
            ..blank
        });
        Visit { mode, attempt, other_versions, is_first }
    }

    /// The values to set at the start and after each change. None if the course could not keep the attempt whole.
    pub fn record(&self, attempt: &Attempt, marking: &Marking) -> Option<Values> {
        let mut values = vec![(EXIT, "suspend".to_string())];
        if self.mode != Mode::ForCredit {
            // Moodle completes an activity that is left with no status.
            values.extend(self.is_first.then(|| (STATUS, "browsed".into())));
            return Some(values);
        }
        let with_latest = |count: usize| attempt.pack_beside(&self.other_versions[..count]);
        let mut packings = (0..=self.other_versions.len()).rev().map(with_latest);
        values.push((DATA, packings.find(|data| data.len() <= LONGEST_SUSPEND_DATA)?));
        // A student who has only looked has no new mark yet, which is not a mark of zero.
        if attempt.has_begun() {
            values.push((STATUS, if marking.is_complete() { "completed" } else { "incomplete" }.into()));
            let scores =
                [("cmi.core.score.min", 0.0), ("cmi.core.score.max", 100.0), ("cmi.core.score.raw", marking.score())];
            values.extend(scores.map(|(name, score)| (name, format!("{score:.1}"))));
        } else if self.other_versions.is_empty() {
            values.push((STATUS, "incomplete".into()));
        }
        Some(values)
    }
}

/// Each value, changed as little as it can be.
///
/// Moodle sends only what differs from its last commit, even one that never arrived. After a commit of these, it
/// sends every true value again. It compares scores as numbers, so another spelling would not do.
pub(crate) fn altered(values: &Values) -> Values {
    let other = |name: &str, value: &str| match (name, value.parse::<f64>()) {
        (DATA, _) => format!("{value}."),
        (STATUS, _) => if value == "incomplete" { "browsed" } else { "incomplete" }.into(),
        (_, Ok(score)) => format!("{:.2}", (score - 0.01).abs()),
        _ => String::new(),
    };
    values.iter().map(|(name, value)| (*name, other(name, value))).collect()
}
