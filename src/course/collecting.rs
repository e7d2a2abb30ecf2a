//! Finding hand-ins in whatever a lecturer has: a chat, a form's answers, files, or a course's archive of them.

use super::attempt::Attempt;
use super::format::Unread;
use super::limits::{LARGEST_ARCHIVE_BYTES, LARGEST_BATCH_BYTES, LARGEST_HAND_IN_BYTES, MOST_HAND_INS};
use super::route::Route;
use super::source::Source;
use crate::calc::Message;
use crate::text::{self, excerpt, tr};
use serde::de::IgnoredAny;
use std::borrow::Cow;
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// How the names begin of the parts in which Excel, Word and LibreOffice keep a file's text.
const OFFICE_TEXTS: [&str; 4] = ["xl/sharedStrings.xml", "xl/worksheets/sheet", "word/document.xml", "content.xml"];
/// A mail service that wraps a link in one of its own writes these in place of its punctuation.
const ESCAPES: [(&str, &str); 5] = [("%23", "#"), ("%2F", "/"), ("%3F", "?"), ("%3D", "="), ("%26", "&")];
/// They are not unpacked.
const PICTURES: [&str; 7] = [".jpg", ".jpeg", ".png", ".heic", ".webp", ".mp4", ".mov"];
const ZIP: &[u8] = b"PK\x03\x04";
/// A course's archive may hold a student's own archive or document, and that no further one.
const DEEPEST: usize = 2;
/// One more than a table holds, so that the first one left out can be named.
const MOST_FOUND: usize = MOST_HAND_INS + 1;

/// Why there is no hand-in where one was expected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Missing {
    Unread(Unread),
    NoHandIn,
}

impl Missing {
    pub fn message(self) -> Message {
        match self {
            Missing::Unread(unread) => unread.message(),
            Missing::NoHandIn => tr!("It holds no hand-in.").into(),
        }
    }
}

pub(super) struct Found {
    /// Where it stood.
    pub source: Source,
    pub attempt: Result<Attempt, Missing>,
}

fn unread(source: Source, why: Unread) -> Found {
    Found { source, attempt: Err(Missing::Unread(why)) }
}

pub(super) fn in_pasted(text: &str) -> Vec<Found> {
    let source = Source::default();
    match text.len() > LARGEST_BATCH_BYTES {
        true => vec![unread(source, Unread::TooLarge)],
        false => or_none(in_text(&source, text), source),
    }
}

pub(super) fn in_file(name: &str, bytes: &[u8]) -> Vec<Found> {
    let (source, mut room) = (Source::file(name), LARGEST_ARCHIVE_BYTES);
    or_none(in_bytes(&source, bytes, DEEPEST, &mut room), source)
}

/// `room` is how much may still be unpacked, and `depth` how many archives within each other.
fn in_bytes(source: &Source, bytes: &[u8], depth: usize, room: &mut usize) -> Vec<Found> {
    let is_archive = bytes.starts_with(ZIP) && depth > 0;
    match is_archive {
        true if bytes.len() <= LARGEST_ARCHIVE_BYTES => in_archive(source, bytes, depth - 1, room),
        false if bytes.len() <= LARGEST_BATCH_BYTES => {
            let text = text::decode(bytes);
            let mut found = in_text(source, &text);
            // A scan holds the start of a link by chance, many times over.
            if text.contains('\0') {
                found.retain(|each| each.attempt.is_ok() || each.source.number.is_some());
            }
            found
        }
        _ => vec![unread(source.clone(), Unread::TooLarge)],
    }
}

fn in_archive(source: &Source, bytes: &[u8], depth: usize, room: &mut usize) -> Vec<Found> {
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else {
        return vec![unread(source.clone(), Unread::Damaged)];
    };
    let is_office_text = |name: &str| OFFICE_TEXTS.iter().any(|start| name.starts_with(start));
    let is_document = archive.file_names().flatten().any(|name| is_office_text(&name));
    // Files with no hand-in come last, so that photographs cannot crowd a hand-in out.
    let (mut found, mut others) = (Vec::new(), Vec::new());
    for index in 0..archive.len() {
        let Ok(member) = archive.by_index(index) else {
            found.push(unread(source.clone(), Unread::Damaged));
            continue;
        };
        let name = text::decode(member.name_raw()).to_string();
        if member.is_dir() || name.starts_with("__MACOSX/") || (is_document && !is_office_text(&name)) {
            continue;
        }
        let place = if is_document { source.clone() } else { Source::file(&name) };
        let is_picture = PICTURES.iter().any(|ending| name.to_ascii_lowercase().ends_with(ending));
        let within = if is_picture { Vec::new() } else { in_member(&place, member.size(), member, depth, room) };
        if within.is_empty() && !is_document && others.len() < MOST_FOUND {
            others.push(Found { source: place, attempt: Err(Missing::NoHandIn) });
        }
        found.extend(within);
        if found.len() >= MOST_FOUND {
            break;
        }
    }
    found.truncate(MOST_FOUND);
    others.truncate(MOST_HAND_INS.saturating_sub(found.len()));
    found.into_iter().chain(others).collect()
}

/// `size` is what the archive claims for it.
fn in_member(place: &Source, size: u64, mut member: impl Read, depth: usize, room: &mut usize) -> Vec<Found> {
    let mut content = Vec::new();
    _ = member.by_ref().take(ZIP.len() as u64).read_to_end(&mut content);
    let is_archive = content == ZIP && depth > 0;
    let largest = (if is_archive { *room } else { LARGEST_BATCH_BYTES.min(*room) }) as u64;
    if size > largest {
        return vec![unread(place.clone(), Unread::TooLarge)];
    }
    let is_whole = member.take(largest).read_to_end(&mut content).is_ok();
    *room = room.saturating_sub(content.len());
    if is_whole { in_bytes(place, &content, depth, room) } else { vec![unread(place.clone(), Unread::Damaged)] }
}

fn or_none(found: Vec<Found>, source: Source) -> Vec<Found> {
    if found.is_empty() { vec![Found { source, attempt: Err(Missing::NoHandIn) }] } else { found }
}

/// Links anywhere, and the contents of hand-in files where one begins a line.
fn in_text(source: &Source, text: &str) -> Vec<Found> {
    let (mut found, mut rest, mut line) = (Vec::new(), text, 1);
    while !rest.is_empty() && found.len() < MOST_FOUND {
        let read;
        if let Some(end) = end_of_file_at_start(rest) {
            (read, rest) = rest.split_at(end);
            let attempt = Attempt::read(read.trim().as_bytes()).map_err(Missing::Unread);
            let is_alone = found.is_empty() && read.trim() == text.trim();
            found.push(Found { source: if is_alone { source.clone() } else { source.at_line(line) }, attempt });
        } else {
            (read, rest) = rest.split_at(rest.find('\n').map_or(rest.len(), |end| end + 1));
            let links = links_in(&unescaped(read)).take(MOST_FOUND - found.len()).collect::<Vec<_>>();
            found.extend(links.into_iter().map(|link| from_link(source.at_line(line), link)));
        }
        line += read.matches('\n').count();
    }
    found
}

fn from_link(place: Source, link: Option<Route>) -> Found {
    let Some(Route::HandIn { from, packed }) = link else { return unread(place, Unread::OtherKind) };
    let source = Source { number: (!from.is_empty()).then(|| excerpt(&from)), ..place };
    Found { source, attempt: Attempt::unpack(&packed).map_err(Missing::Unread) }
}

/// None unless the text begins with a JSON object. A damaged one ends where the next hand-in begins.
fn end_of_file_at_start(text: &str) -> Option<usize> {
    let members = text.trim_start_matches([' ', '\t']).strip_prefix('{')?;
    if !members.trim_start().starts_with('"') {
        return None;
    }
    let within_limit = &text.as_bytes()[..text.len().min(LARGEST_HAND_IN_BYTES)];
    let mut values = serde_json::Deserializer::from_slice(within_limit).into_iter::<IgnoredAny>();
    if let Some(Ok(_)) = values.next() {
        return Some(values.byte_offset());
    }
    let is_next = |(at, mark): &(usize, &str)| match *mark {
        "\n" => text[at + 1..].starts_with('{'),
        _ => text[at + 1..].starts_with('/'),
    };
    Some(text.match_indices(['\n', '#']).find(is_next).map_or(text.len(), |(at, _)| at))
}

fn unescaped(line: &str) -> Cow<'_, str> {
    match line.contains("%23") {
        true => ESCAPES.iter().fold(line.to_string(), |line, (escape, mark)| line.replace(escape, mark)).into(),
        false => line.into(),
    }
}

/// Every link into the app, even where several have run together. None stands for one to a project.
fn links_in(line: &str) -> impl Iterator<Item = Option<Route>> {
    let links = line.split("#/").skip(1).map(|rest| {
        let link = rest.split(char::is_whitespace).next().unwrap_or_default();
        let link = link.split_once("://").map_or(link, |(before, _)| {
            ["https", "http", "file"].iter().find_map(|scheme| before.strip_suffix(scheme)).unwrap_or(before)
        });
        Route::parse(link)
    });
    // A web page writes a link twice: where it leads, and as its words.
    let mut last = None;
    links.filter(move |link| last.replace(link.clone()).as_ref() != Some(link))
}
