//! Exercises and hand-ins as files, and packed for a link.

use super::attempt::Attempt;
use super::definition::Exercise;
use super::limits::*;
use super::ranges::Range;
use crate::calc::{Entries, Locale, Message, Units, message};
use crate::machines;
use crate::project::file::Refusal;
use crate::project::link;
use crate::text::{self, Language};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const FORMAT: u32 = 1;
/// A release that passed over the id would give its hand-ins another fingerprint, so it must refuse the exercise.
const FORMAT_WITH_ID: u32 = 2;
const EXERCISE: &str = "exercise";
const HAND_IN: &str = "hand-in";

/// Why an exercise or a hand-in cannot be read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unread {
    TooLarge,
    Damaged,
    Newer,
    OtherKind,
}

impl Unread {
    pub fn message(self) -> Message {
        match self {
            Unread::TooLarge => {
                message!(
                    "It is too large. An exercise may have 256 kB, a hand-in 32 kB, a text 5 MB, and a zip 250 MB."
                )
            }
            Unread::Damaged => message!("It is damaged or was cut short. Ask for it again."),
            Unread::Newer => message!("It is from a newer Katrol. Update the app to open it."),
            Unread::OtherKind => message!("It is another kind of Katrol file or link."),
        }
    }
}

#[derive(Serialize, Deserialize)]
struct Heading {
    format: u32,
    /// A project has none.
    #[serde(default)]
    kind: String,
}

#[derive(Serialize, Deserialize)]
struct ExerciseFile {
    format: u32,
    kind: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    id: String,
    title: String,
    question: String,
    language: String,
    units: String,
    wizard: String,
    asked: Vec<String>,
    free: Vec<String>,
    ranges: BTreeMap<String, Range>,
    inputs: Entries,
}

#[derive(Serialize, Deserialize)]
struct HandInFile {
    format: u32,
    kind: String,
    exercise: String,
    name: String,
    number: String,
    inputs: Entries,
    answers: Vec<(String, String)>,
    /// Packed. Only a course holds any.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    other_versions: Vec<String>,
}

fn read<T: DeserializeOwned>(bytes: &[u8], kind: &str, largest: usize) -> Result<T, Unread> {
    if bytes.len() > largest {
        return Err(Unread::TooLarge);
    }
    let text = text::decode(bytes);
    let heading: Heading = serde_json::from_str(&text).map_err(|_| Unread::Damaged)?;
    if heading.kind != kind {
        return Err(Unread::OtherKind);
    }
    if heading.format > if kind == EXERCISE { FORMAT_WITH_ID } else { FORMAT } {
        return Err(Unread::Newer);
    }
    serde_json::from_str(&text).map_err(|_| Unread::Damaged)
}

fn unpacked(packed: &str, largest: usize) -> Result<Vec<u8>, Unread> {
    let unread = |refusal| if refusal == Refusal::TooLarge { Unread::TooLarge } else { Unread::Damaged };
    link::unpack_bytes(packed, largest).map_err(unread)
}

fn indented(file: &impl Serialize) -> String {
    serde_json::to_string_pretty(file).expect("every key is a string") + "\n"
}

fn packed(file: &impl Serialize) -> String {
    link::pack_text(&serde_json::to_string(file).expect("every key is a string"))
}

impl Exercise {
    fn file(&self) -> ExerciseFile {
        ExerciseFile {
            format: if self.id.is_empty() { FORMAT } else { FORMAT_WITH_ID },
            kind: EXERCISE.into(),
            id: self.id.clone(),
            title: clipped(&self.title, LONGEST_TITLE),
            question: clipped(&self.question, LONGEST_QUESTION),
            language: self.locale.language.code().into(),
            units: self.locale.units.code().into(),
            wizard: self.wizard.id.into(),
            asked: self.asked.clone(),
            free: self.free.clone(),
            ranges: self.ranges.clone(),
            inputs: self.inputs.clone(),
        }
    }

    pub fn write(&self) -> String {
        indented(&self.file())
    }

    pub fn pack(&self) -> String {
        packed(&self.file())
    }

    pub fn unpack(packed: &str) -> Result<Exercise, Unread> {
        Exercise::read(&unpacked(packed, LARGEST_EXERCISE_BYTES)?)
    }

    pub fn read(bytes: &[u8]) -> Result<Exercise, Unread> {
        let file: ExerciseFile = read(bytes, EXERCISE, LARGEST_EXERCISE_BYTES)?;
        if file.asked.len() > MOST_ASKED || file.free.len() > MOST_FREE || file.ranges.len() > MOST_RANGES {
            return Err(Unread::Damaged);
        }
        let language = Language::from_code(&file.language).unwrap_or_default();
        Ok(Exercise {
            id: clipped(&file.id, LONGEST_ID),
            title: clipped(&file.title, LONGEST_TITLE),
            question: clipped(&file.question, LONGEST_QUESTION),
            locale: Locale { language, units: Units::from_code(&file.units).unwrap_or_default() },
            wizard: machines::find(&file.wizard).ok_or(Unread::Newer)?,
            inputs: file.inputs,
            asked: file.asked,
            free: file.free,
            ranges: file.ranges,
        })
    }
}

impl Attempt {
    fn file(&self) -> HandInFile {
        HandInFile {
            format: FORMAT,
            kind: HAND_IN.into(),
            exercise: self.exercise.clone(),
            name: clipped(&self.name, LONGEST_NAME),
            number: clipped(&self.number, LONGEST_NUMBER),
            inputs: self.inputs.clone(),
            answers: self.answers.clone(),
            other_versions: Vec::new(),
        }
    }

    pub fn write(&self) -> String {
        indented(&self.file())
    }

    pub fn pack(&self) -> String {
        packed(&self.file())
    }

    /// With the student's work on other versions of the exercise, which [`Attempt::unpack`] passes over.
    pub(super) fn pack_beside(&self, others: &[Attempt]) -> String {
        packed(&HandInFile { other_versions: others.iter().map(Attempt::pack).collect(), ..self.file() })
    }

    /// Each that can be read of what [`Attempt::pack_beside`] wrote, in order.
    pub(super) fn unpack_versions(packed: &str) -> Vec<Attempt> {
        let file = unpacked(packed, LARGEST_HAND_IN_BYTES)
            .and_then(|bytes| read::<HandInFile>(&bytes, HAND_IN, LARGEST_HAND_IN_BYTES));
        let others = file.map(|file| file.other_versions).unwrap_or_default();
        let all = [packed].into_iter().chain(others.iter().map(String::as_str));
        all.filter_map(|each| Attempt::unpack(each).ok()).collect()
    }

    pub fn unpack(packed: &str) -> Result<Attempt, Unread> {
        Attempt::read(&unpacked(packed, LARGEST_HAND_IN_BYTES)?)
    }

    pub fn read(bytes: &[u8]) -> Result<Attempt, Unread> {
        let file: HandInFile = read(bytes, HAND_IN, LARGEST_HAND_IN_BYTES)?;
        let is_overfull = file.answers.len() > TRIES * MOST_ASKED
            || file.answers.iter().any(|(_, answer)| is_longer(answer, LONGEST_ANSWER))
            || file.inputs.len() > MOST_FREE
            || file.inputs.values().any(|entry| is_longer(entry, LONGEST_FREE_ENTRY));
        if is_overfull {
            return Err(Unread::Damaged);
        }
        Ok(Attempt {
            exercise: file.exercise,
            name: clipped(&file.name, LONGEST_NAME),
            number: clipped(&file.number, LONGEST_NUMBER),
            inputs: file.inputs,
            answers: file.answers,
        })
    }
}
