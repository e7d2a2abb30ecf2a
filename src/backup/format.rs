//! The backup file. It holds each project, exercise and hand-in as its own file would.

use super::exercises::KeptExercise;
use super::work::{KeptProject, Work};
use crate::calc::{Message, message};
use crate::course::{Attempt, Exercise, Ledger};
use crate::project::file::{self, Refusal, member, word};
use crate::project::hash;
use crate::project::json::Json;
use crate::text::{self, excerpt, number};

/// Format 1 holds projects of format 1, gives an exercise no id, and has no `tables`.
const FORMAT: f64 = 2.0;
const KIND: &str = "backup";
/// Of a backup's file. A thousand machines with 24 records each take about a quarter of it.
pub(crate) const LARGEST_BYTES: usize = 128 << 20;
/// Of each kind.
const MOST_ITEMS: usize = 20_000;
/// A project stands in an item of a list of the backup.
const DEEPEST: usize = file::DEEPEST + 3;
const LONGEST_ID: usize = 100;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Backup {
    /// The day that it was saved.
    pub date: String,
    pub work: Work,
    /// How many items of the file could not be read. They do not hold back the rest.
    pub unread: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Unopened {
    /// It may well be another kind of Katrol file.
    NotABackup,
    TooLarge,
    Damaged {
        line: usize,
    },
    Newer,
    /// It is JSON, but this part is not as a backup has it.
    WrongPart(String),
}

impl Unopened {
    pub fn message(&self) -> Message {
        match self {
            Unopened::NotABackup => message!("This is not a Katrol backup."),
            Unopened::TooLarge => {
                message!("This backup is too large. The limit is 128 MB, and 20 000 items of each kind.")
            }
            Unopened::Damaged { line } => message!(
                "This backup is damaged or was cut short. Reading stopped at line {0}.",
                line.to_string().as_str()
            ),
            Unopened::Newer => message!("This backup is from a newer Katrol. Update the app to restore it."),
            Unopened::WrongPart(key) => {
                message!("The part “{0}” of this backup is unknown, repeated or damaged.", excerpt(key).as_str())
            }
        }
    }
}

impl From<Refusal> for Unopened {
    fn from(refusal: Refusal) -> Unopened {
        match refusal {
            Refusal::Repeated(key) | Refusal::WrongShape(key) => Unopened::WrongPart(key),
            _ => Unopened::TooLarge,
        }
    }
}

impl Backup {
    pub fn write(work: &Work, date: &str) -> String {
        fn list<T>(items: &[T], write: impl Fn(&T) -> Json) -> Json {
            Json::List(items.iter().map(write).collect())
        }
        let attempt = |attempt: &Attempt| own_file(&attempt.write());
        let backup = Json::object([
            ("format", Json::Number(FORMAT)),
            ("kind", KIND.into()),
            ("date", date.to_string().into()),
            ("projects", list(&work.projects, write_project)),
            ("embedded", list(&work.embedded, write_project)),
            ("exercises", list(&work.exercises, write_exercise)),
            ("hand_ins", Json::List(work.hand_ins().map(attempt).collect())),
            ("tables", Json::List(work.ledgers.iter().filter_map(write_table).collect())),
            ("attempts", list(&work.attempts, attempt)),
        ]);
        backup.indented()
    }

    pub fn read(bytes: &[u8]) -> Result<Backup, Unopened> {
        let json = parse(bytes).map_err(|why| if begins_as_backup(bytes) { why } else { Unopened::NotABackup })?;
        if word(&json, "kind").as_deref() != Some(KIND) {
            return Err(Unopened::NotABackup);
        }
        match word(&json, "format").and_then(|format| number::read(&format.replace(',', "."))) {
            Some(format) if format == 1.0 || format == FORMAT => {}
            Some(format) if format > FORMAT => return Err(Unopened::Newer),
            _ => return Err(Unopened::WrongPart("format".into())),
        }
        let (mut work, mut unread, mut hand_ins) = (Work::default(), 0, Vec::new());
        for (key, value) in file::members(&json, KIND)? {
            match key.as_str() {
                "format" | "kind" | "date" => {}
                "projects" => work.projects = items(&key, value, read_project, &mut unread)?,
                "embedded" => work.embedded = items(&key, value, read_project, &mut unread)?,
                "exercises" => work.exercises = items(&key, value, read_exercise, &mut unread)?,
                "hand_ins" => hand_ins = items(&key, value, read_attempt, &mut unread)?,
                "tables" => work.ledgers = items(&key, value, read_table, &mut unread)?.into_iter().collect(),
                "attempts" => work.attempts = items(&key, value, read_attempt, &mut unread)?,
                _ => return Err(Unopened::WrongPart(key)),
            }
        }
        for hand_in in hand_ins {
            work.ledgers.entry(hand_in.exercise.clone()).or_default().hand_ins.push(hand_in);
        }
        Ok(Backup { date: excerpt(&word(&json, "date").unwrap_or_default()), work, unread })
    }
}

fn parse(bytes: &[u8]) -> Result<Json, Unopened> {
    if bytes.len() > LARGEST_BYTES {
        return Err(Unopened::TooLarge);
    }
    let mended = file::mended(&text::decode(bytes), DEEPEST).map_err(|_| Unopened::WrongPart(KIND.into()))?;
    Json::parse(&mended).map_err(|error| Unopened::Damaged { line: error.line() })
}

/// For a file that cannot be parsed, so that it is refused as what it was meant to be.
fn begins_as_backup(bytes: &[u8]) -> bool {
    text::decode(&bytes[..bytes.len().min(200)]).contains(&format!("\"{KIND}\""))
}

fn items<T>(key: &str, list: &Json, read: fn(&Json) -> Option<T>, unread: &mut usize) -> Result<Vec<T>, Unopened> {
    let all = match list {
        Json::List(all) if all.len() > MOST_ITEMS => return Err(Unopened::TooLarge),
        Json::List(all) => all.as_slice(),
        Json::Null => &[],
        _ => return Err(Unopened::WrongPart(key.into())),
    };
    let items: Vec<T> = all.iter().filter_map(read).collect();
    *unread += all.len() - items.len();
    Ok(items)
}

fn own_file(text: &str) -> Json {
    Json::parse(text).expect("we wrote it")
}

fn write_project(kept: &KeptProject) -> Json {
    let content = match kept.binder() {
        Some(_) => ("project", own_file(&kept.text)),
        None => ("text", kept.text.clone().into()),
    };
    Json::object([("id", kept.id.clone().into()), content])
}

fn read_project(item: &Json) -> Option<KeptProject> {
    let text = member(item, "project").map(Json::compact).or_else(|| Some(member(item, "text")?.as_str()?.into()))?;
    Some(KeptProject::new(&id_in(item, &text), &text))
}

/// It becomes part of a key in storage, and of an element's id.
fn is_plain(id: &str) -> bool {
    (1..=LONGEST_ID).contains(&id.len()) && id.chars().all(|c| c.is_ascii_alphanumeric() || "+-".contains(c))
}

fn id_in(item: &Json, content: &str) -> String {
    word(item, "id").filter(|id| is_plain(id)).unwrap_or_else(|| format!("{:016x}", hash(content)))
}

fn write_exercise(kept: &KeptExercise) -> Json {
    Json::object([
        ("id", kept.id.clone().into()),
        // As text, since a number is written with fewer digits.
        ("changed", kept.changed.to_string().into()),
        ("handed_out", Json::Bool(kept.is_handed_out)),
        ("seen", kept.seen.write().into()),
        ("exercise", own_file(&kept.exercise.write())),
    ])
}

fn read_exercise(item: &Json) -> Option<KeptExercise> {
    let exercise = Exercise::read(member(item, "exercise")?.compact().as_bytes()).ok()?;
    let changed = word(item, "changed").and_then(|changed| changed.parse().ok()).unwrap_or_default();
    // In doubt it is, which keeps a later change from altering its marks.
    let is_handed_out = word(item, "handed_out").as_deref() != Some("false");
    let kept = KeptExercise::new(id_in(item, &exercise.write()), changed, is_handed_out, exercise);
    Some(kept.having_seen(&word(item, "seen").unwrap_or_default()))
}

/// What a table of marks holds beside its hand-ins: the rejections, and what was removed. None if there is nothing.
fn write_table((exercise, ledger): (&String, &Ledger)) -> Option<Json> {
    let text = Ledger { hand_ins: Vec::new(), ..ledger.clone() }.write();
    let lines = Json::List(text.lines().map(|line| line.to_string().into()).collect());
    (!text.is_empty()).then(|| Json::object([("exercise", exercise.clone().into()), ("lines", lines)]))
}

fn read_table(item: &Json) -> Option<(String, Ledger)> {
    let Json::List(lines) = member(item, "lines")? else { return None };
    let text = lines.iter().filter_map(Json::as_str).collect::<Vec<_>>().join("\n");
    let ledger = Ledger { hand_ins: Vec::new(), ..Ledger::read(&text) };
    Some((word(item, "exercise").filter(|id| is_plain(id))?, ledger)).filter(|(_, ledger)| *ledger != Ledger::default())
}

fn read_attempt(item: &Json) -> Option<Attempt> {
    Attempt::read(item.compact().as_bytes()).ok()
}
