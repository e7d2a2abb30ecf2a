//! Where a hand-in stood, or whose it is.

use super::identity::student_key;
use crate::calc::locale::alone;
use crate::calc::{Message, message};
use crate::text::{excerpt, tr};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Source {
    /// A file's or a student's. None is pasted text.
    pub(super) name: Option<String>,
    pub(super) line: Option<usize>,
    /// The student number that a link has in the clear.
    pub(super) number: Option<String>,
}

impl Source {
    pub(super) fn file(name: &str) -> Source {
        Source { name: Some(excerpt(name)), ..Source::default() }
    }

    pub(super) fn student(name: &str, number: &str) -> Source {
        Source { name: Some(format!("{name} ({number})")), ..Source::default() }
    }

    pub(super) fn has_the_number(&self, number: &str) -> bool {
        self.number.as_ref().is_some_and(|own| student_key(own) == student_key(number))
    }

    pub(super) fn at_line(&self, line: usize) -> Source {
        Source { line: Some(line), ..self.clone() }
    }

    pub fn message(&self) -> Message {
        let mut place = self.name.as_deref().map_or_else(|| tr!("Pasted text").into(), alone);
        if let Some(line) = self.line {
            place = message!("{0}, line {1}", place, line.to_string().as_str());
        }
        match &self.number {
            Some(number) => message!("Student number {0} ({1})", number.as_str(), place),
            None => place,
        }
    }
}
