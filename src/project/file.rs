//! The project file. It is written in one way and read in every way that an editor may have left it.

use super::json::Json;
use super::{Project, TITLE_BLOCK};
use crate::calc::{Entries, Message, Sheet, message};
use crate::machines;
use crate::text::{self, Language, excerpt, number};
use std::collections::BTreeSet;

/// What [`write`] writes, and programs exchange: the inputs in force, wherever they came from.
pub const FORMAT: u32 = 1;
/// What the app keeps. It says too where each input came from, and is read as the same project.
pub(super) const NEWEST_FORMAT: u32 = 2;
/// What a record of the newest format holds beside its inputs.
const LABEL: [&str; 3] = ["id", "edit", "rival"];
/// Of a project's file, and of what its link unpacks to.
pub const LARGEST_BYTES: usize = 5 << 20;
/// A real project goes four deep: a list, in an inspection, in the list of them, in the project.
pub(crate) const DEEPEST: usize = 6;
/// Far more than any wizard has inputs or steps, or any rope has inspections.
pub(super) const MOST_ITEMS: usize = 2000;

#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    TooLarge,
    TooDeep,
    Damaged { line: usize },
    DamagedLink,
    NotAProject,
    Newer,
    UnknownWizard(String),
    UnknownKey(String),
    Repeated(String),
    WrongShape(String),
}

impl Refusal {
    pub fn message(&self) -> Message {
        match self {
            Refusal::TooLarge => message!("This is larger than any Katrol project (the limit is 5 MB)."),
            Refusal::TooDeep => message!("This is nested deeper than any Katrol project."),
            Refusal::Damaged { line } => message!(
                "The file is damaged, or is not a Katrol project. Reading stopped at line {0}.",
                line.to_string().as_str()
            ),
            Refusal::DamagedLink => {
                message!("The link is damaged or was cut short. Ask for it again, or for the project's file.")
            }
            Refusal::NotAProject => message!("This is not a Katrol project: it must have “format” and “wizard”."),
            Refusal::Newer => message!("This project is from a newer Katrol. Update the app to open it."),
            Refusal::UnknownWizard(id) => message!("There is no wizard “{0}”.", excerpt(id).as_str()),
            Refusal::UnknownKey(key) => {
                message!("A project has no part called “{0}”. Check its spelling.", excerpt(key).as_str())
            }
            Refusal::Repeated(key) => message!("“{0}” is given twice. Remove one.", excerpt(key).as_str()),
            Refusal::WrongShape(key) => {
                message!("“{0}” does not hold what a project keeps there.", excerpt(key).as_str())
            }
        }
    }
}

pub fn read_bytes(bytes: &[u8]) -> Result<Project, Refusal> {
    read(&decoded(bytes)?)
}

pub(super) fn decoded(bytes: &[u8]) -> Result<String, Refusal> {
    if bytes.len() > LARGEST_BYTES { Err(Refusal::TooLarge) } else { Ok(text::decode(bytes)) }
}

pub fn read(text: &str) -> Result<Project, Refusal> {
    from_json(&parse(text)?)
}

pub(super) fn parse(text: &str) -> Result<Json, Refusal> {
    if text.len() > LARGEST_BYTES {
        return Err(Refusal::TooLarge);
    }
    Json::parse(&mended(text, DEEPEST)?).map_err(|error| Refusal::Damaged { line: error.line() })
}

/// Measures the nesting. It also mends what a hand edit can mean in one way only: a decimal comma in a member's
/// value, a comma after the last member, capitals in `true` and `false`, and odd spaces.
pub(crate) fn mended(text: &str, deepest: usize) -> Result<String, Refusal> {
    let (mut mended, mut open) = (String::with_capacity(text.len()), Vec::new());
    let (mut in_string, mut escaped) = (false, false);
    for (at, mut c) in text.char_indices() {
        match c {
            _ if in_string => (in_string, escaped) = (escaped || c != '"', !escaped && c == '\\'),
            '"' => in_string = true,
            '{' | '[' if open.len() == deepest => return Err(Refusal::TooDeep),
            '{' | '[' => open.push(c),
            '}' | ']' => {
                open.pop();
            }
            ',' if open.last() == Some(&'{') && text[at + 1..].starts_with(|c: char| c.is_ascii_digit()) => c = '.',
            ',' if text[at + 1..].trim_ascii_start().starts_with(['}', ']']) => c = ' ',
            '\u{a0}' | '\u{feff}' => c = ' ',
            _ => c.make_ascii_lowercase(),
        }
        mended.push(c);
    }
    Ok(mended)
}

pub(crate) fn folded(key: &str) -> String {
    key.trim().to_ascii_lowercase()
}

pub(crate) fn member<'a>(json: &'a Json, name: &str) -> Option<&'a Json> {
    let Json::Object(members) = json else { return None };
    members.iter().find(|(key, _)| folded(key) == name).map(|(_, value)| value)
}

pub(crate) fn word(json: &Json, name: &str) -> Option<String> {
    member(json, name).map(|value| folded(&entry(value)))
}

pub(crate) fn members<'a>(json: &'a Json, name: &str) -> Result<Vec<(String, &'a Json)>, Refusal> {
    let members = match json {
        Json::Object(members) if members.len() > MOST_ITEMS => return Err(Refusal::TooLarge),
        Json::Object(members) => members.as_slice(),
        Json::Null => &[],
        _ => return Err(Refusal::WrongShape(name.into())),
    };
    let (mut found, mut seen) = (Vec::new(), BTreeSet::new());
    for (key, value) in members {
        let key = folded(key);
        if !seen.insert(key.clone()) {
            return Err(Refusal::Repeated(key));
        }
        found.push((key, value));
    }
    Ok(found)
}

/// As a user would have typed it. A null is an empty field, not an absent one: JavaScript writes NaN as null.
pub(crate) fn entry(json: &Json) -> String {
    match json {
        Json::Text(text) => text.to_string(),
        Json::Number(value) => number::editable(*value, number::MOST_DIGITS, Language::English),
        Json::Null => String::new(),
        Json::List(items) => items.iter().map(entry).collect::<Vec<_>>().join("; "),
        Json::Bool(_) | Json::Object(_) => json.compact(),
    }
}

pub(crate) fn entries(json: &Json, name: &str) -> Result<Entries, Refusal> {
    let mut entries = Entries::new();
    for (id, value) in members(json, name)? {
        entries.insert(id, entry(value));
    }
    Ok(entries)
}

pub fn from_json(json: &Json) -> Result<Project, Refusal> {
    let Json::Object(_) = json else { return Err(Refusal::NotAProject) };
    let members = members(json, "")?;
    let text_of = |name: &str| members.iter().find(|(key, _)| key == name).map(|(_, value)| folded(&entry(value)));
    let is_newest = match text_of("format").and_then(|format| number::read(&format.replace(',', "."))) {
        Some(format) if format > f64::from(NEWEST_FORMAT) => return Err(Refusal::Newer),
        Some(format) if [FORMAT, NEWEST_FORMAT].map(f64::from).contains(&format) => format > f64::from(FORMAT),
        _ => return Err(Refusal::NotAProject),
    };
    let id = text_of("wizard").ok_or(Refusal::NotAProject)?;
    let wizard = machines::find(&id).ok_or(Refusal::UnknownWizard(id))?;
    let mut project = Project::with_inputs(wizard, Entries::new());
    for (key, value) in &members {
        match (key.as_str(), value) {
            ("format" | "wizard", _) | ("inspections", Json::Null) => {}
            ("start" | "cleared" | "defaults" | "edits" | "seen", _) if is_newest => {}
            ("inputs", _) => project.inputs = entries(value, key)?,
            ("mine", _) => project.mine = entries(value, key)?,
            ("example", _) => project.example = wizard.examples.iter().find(|known| known.id == folded(&entry(value))),
            ("inspections", Json::List(records))
                if !records.is_empty() && machines::calculators::is_calculator(wizard) =>
            {
                return Err(Refusal::UnknownKey(key.clone()));
            }
            ("inspections", Json::List(records)) if records.len() > MOST_ITEMS => return Err(Refusal::TooLarge),
            ("inspections", Json::List(records)) => {
                project.inspections = records.iter().map(|record| entries(record, key)).collect::<Result<_, _>>()?;
            }
            ("inspections", _) => return Err(Refusal::WrongShape(key.clone())),
            _ if TITLE_BLOCK.iter().any(|(line, _)| line == key) => {
                project.about.insert(key.clone(), entry(value));
            }
            _ => return Err(Refusal::UnknownKey(key.clone())),
        }
    }
    if is_newest {
        project.inputs = untyped_inputs(&members)?.into_iter().chain(project.inputs).collect();
        project.inspections.iter_mut().for_each(|record| record.retain(|id, _| !LABEL.contains(&id.as_str())));
    } else {
        super::upgrade::drop_wrong_defaults(&mut project);
    }
    if !project.has_design() && !project.inputs.is_empty() {
        project.inspections.push(std::mem::take(&mut project.inputs));
    }
    Ok(project)
}

/// What the way in began with and the user has not cleared, and the defaults that were recorded.
fn untyped_inputs(members: &[(String, &Json)]) -> Result<Entries, Refusal> {
    let part = |name: &str| members.iter().find(|(key, _)| key == name).map_or(&Json::Null, |(_, value)| value);
    let mut inputs = entries(part("start"), "start")?;
    for id in entry(part("cleared")).split(';') {
        inputs.remove(&folded(id));
    }
    inputs.extend(entries(part("defaults"), "defaults")?);
    Ok(inputs)
}

pub(crate) fn object(entries: &Entries) -> Json {
    Json::Object(entries.iter().map(|(id, entry)| (id.clone().into(), entry.clone().into())).collect())
}

/// With every default that the calculation read, so that a later change of default cannot alter a saved project.
pub(crate) fn with_defaults(entries: &Entries, sheet: &Sheet) -> Entries {
    let mut entries = entries.clone();
    for field in &sheet.fields {
        if let (None, Some(default), None) = (&field.entry, field.default, field.problem()) {
            entries.insert(field.id.to_string(), default.into());
        }
    }
    entries
}

pub fn to_json(project: &Project) -> Json {
    to_json_with(project, &project.sheet())
}

/// For a caller that has the project's sheet already.
pub fn to_json_with(project: &Project, sheet: &Sheet) -> Json {
    let record = |record: &Entries| object(&with_defaults(record, &machines::inspection::WIZARD.calculate(record)));
    assembled(project, object(&with_defaults(&project.inputs, sheet)), record)
}

/// For a project that was saved before, and so has its defaults. Nothing is calculated.
pub(super) fn as_entered(project: &Project) -> Json {
    assembled(project, object(&project.inputs), object)
}

fn assembled(project: &Project, inputs: Json, record: impl Fn(&Entries) -> Json) -> Json {
    let mut members = vec![("format", Json::Number(FORMAT.into())), ("wizard", project.wizard.id.into())];
    members.extend(TITLE_BLOCK.iter().filter_map(|(key, _)| Some((*key, project.about.get(*key)?.clone().into()))));
    members.extend(project.example.map(|example| ("example", example.id.into())));
    if project.has_design() {
        members.push(("inputs", inputs));
    }
    if !project.mine.is_empty() {
        members.push(("mine", object(&project.mine)));
    }
    if !project.inspections.is_empty() {
        members.push(("inspections", Json::List(project.inspections.iter().map(record).collect())));
    }
    Json::Object(members.into_iter().map(|(key, value)| (key.into(), value)).collect())
}

pub fn write(project: &Project) -> String {
    to_json(project).indented()
}
