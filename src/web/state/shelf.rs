//! The projects that this browser keeps. Nothing here calculates one, so a project that crashes locks no one out.

use crate::backup::KeptExercise;
use crate::calc::{Locale, Options, Verdict};
use crate::machines::inspection::record::Mechanism;
use crate::project::Project;
use crate::project::address::Address;
use crate::project::binder::{Binder, Editor, Seen, Source, id_of_copy};
use crate::project::file::Refusal;
use crate::text::{Language, tr};
use crate::web::browser::storage::Store;
use crate::web::browser::{clock, page};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

pub const PROJECT: &str = "project:";
pub const EMBED: &str = "embed:";
pub const EXERCISE: &str = "exercise:";
/// Before an exercise's fingerprint: its table of marks.
pub const HAND_INS: &str = "hand-ins:";
const LAST: &str = "last";
/// Before the key of a project or an exercise: the edits that it had when it was deleted.
const DELETED: &str = "deleted:";
/// Before a project's key: what the round says of it.
pub const STOP: &str = "stop:";

/// A key that nothing is stored under. `kind` is how it begins, such as [`PROJECT`].
pub fn new_key(kind: &str) -> String {
    format!("{kind}{}{}", page::random_name(), page::random_name())
}

/// Where the open project is saved.
#[derive(Clone, Default)]
pub struct Slot {
    /// Empty for work that is not ours to keep.
    pub key: String,
    /// What we last read or wrote there, which is nothing until it is first changed. Any other text is another tab's.
    pub known: Option<String>,
}

impl Slot {
    pub fn empty(key: String) -> Slot {
        Slot { key, ..Slot::default() }
    }

    pub fn for_new_project() -> Slot {
        Slot::empty(new_key(PROJECT))
    }

    /// What names it in the address. An embed's work is named by the embed.
    pub fn id(&self) -> Option<&str> {
        self.key.strip_prefix(PROJECT)
    }
}

/// An embed's key, without the ending that tells its copies apart.
fn family_of(key: &str) -> &str {
    key.split('+').next().unwrap_or(key)
}

/// For texts of which each line stands alone: those of `first`, and then those of `second` that it lacks.
pub fn all_lines(first: &str, second: &str) -> String {
    let known: BTreeSet<&str> = first.lines().collect();
    let lines = first.lines().chain(second.lines().filter(|line| !known.contains(line)));
    lines.flat_map(|line| [line, "\n"]).collect()
}

pub fn editor() -> Editor {
    Editor { name: page::visit_name(), now: clock::now() }
}

/// What to store of two versions of a project: their merge, and beside it whatever could not go into that.
pub fn merged(key: &str, held: &str, ours: &str) -> Vec<(String, String)> {
    let (Ok(theirs), Ok(own)) = (Binder::read(held), Binder::read(ours)) else {
        return vec![(key.into(), held.into()), (id_of_copy(key, ours), ours.into())];
    };
    let merged = own.merged_with(&theirs, Source::AnotherTab);
    let locale = Locale {
        language: Language::from_code(&page::root_attribute("lang")).unwrap_or_default(),
        ..Locale::default()
    };
    let other = merged.other_data.map(|other| {
        (id_of_copy(key, &other.write()), other.titled(&|project| title_of_other_version(project, locale)).write())
    });
    [(key.into(), merged.binder.write())].into_iter().chain(other).collect()
}

/// Its title, or else the name that its inspection gives the machine, or else its kind and load.
pub fn full_name_of(project: &Project, locale: Locale) -> String {
    let kind = locale.text(project.kind());
    let title = Some(project.about("title")).filter(|title| !title.is_empty()).or(project.on_site().name());
    match (title, project.inputs.get("load").filter(|load| !load.trim().is_empty())) {
        (Some(title), _) => title.into(),
        (None, Some(load)) => format!("{kind}, {load}"),
        (None, None) => kind.into(),
    }
}

pub fn title_of_other_version(project: &Project, locale: Locale) -> String {
    locale.fill(tr!("{0} (other version of its data)"), &[&full_name_of(project, locale)])
}

/// What a project's card on the home page says of it.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Judged(Verdict),
    RopeDiscarded,
    Unfinished,
}

impl Standing {
    const ALL: [Standing; 5] = [
        Standing::Judged(Verdict::Pass),
        Standing::Judged(Verdict::NotEvaluable),
        Standing::Judged(Verdict::Fail),
        Standing::RopeDiscarded,
        Standing::Unfinished,
    ];

    fn code(self) -> &'static str {
        match self {
            Standing::Judged(verdict) => verdict.code(),
            Standing::RopeDiscarded => "discarded",
            Standing::Unfinished => "unfinished",
        }
    }
}

/// FNV-1a. Stored keys hold it, and the standard library's hash may change between versions.
pub fn fingerprint(lines: &[&str]) -> String {
    let bytes = lines.iter().flat_map(|line| line.bytes().chain([b'\n']));
    let hash =
        bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("{hash:016x}")
}

/// A standing holds for one text and one build of the app: a later build may judge the project otherwise.
fn card(text: &str, standing: Standing) -> String {
    format!("{} {}", fingerprint(&[&page::root_attribute("data-build"), text]), standing.code())
}

pub fn remember_standing(key: &str, text: &str, standing: Option<Standing>) {
    match standing {
        Some(standing) => _ = Store::Device.set(&format!("card:{key}"), &card(text, standing)),
        None => Store::Device.remove(&format!("card:{key}")),
    }
}

/// Where the user was in a project. It is kept apart from the project, so that looking is not changing.
#[derive(Clone, PartialEq)]
pub struct Place {
    /// Zero if it is not known.
    pub visited: u64,
    pub address: Address,
}

/// The time of the last visit, and its address as text.
fn read_place(stored: &str) -> (u64, &str) {
    let (visited, hash) = stored.split_once(' ').unwrap_or_default();
    (visited.parse().unwrap_or_default(), hash)
}

fn place_of(key: &str) -> Place {
    let stored = Store::Device.get(&format!("place:{key}")).unwrap_or_default();
    let (visited, hash) = read_place(&stored);
    let mut address = Address::parse(hash);
    // Only its own address opens an embed. A project that is resumed opens in the full app.
    address.view.embed = None;
    Place { visited, address }
}

fn set_place(key: &str, address: &Address) {
    Store::Device.set(&format!("place:{key}"), &format!("{} {}", clock::now(), address.hash()));
}

pub fn remember_place(key: &str, address: &Address) {
    set_place(key, address);
    if key.starts_with(PROJECT) {
        Store::Device.set(LAST, key);
        Store::Tab.set(LAST, key);
    } else {
        Store::Tab.set(&format!("{LAST}:{}", family_of(key)), key);
    }
}

#[derive(Clone, PartialEq)]
pub struct Saved {
    pub key: String,
    pub text: String,
    pub binder: Result<Binder, Refusal>,
    pub place: Place,
    /// None until this build has had the project open.
    pub standing: Option<Standing>,
}

impl Saved {
    pub fn project(&self) -> Option<&Project> {
        Some(&self.binder.as_ref().ok()?.project)
    }

    /// Stores a binder that differs only in what leaves its standing as it was.
    pub fn store_alike(&self, key: &str, binder: &Binder, standing: Option<Standing>) {
        let text = binder.write();
        Store::Device.set(key, &text);
        remember_standing(key, &text, standing);
        if key != self.key {
            set_place(key, &self.place.address);
        }
    }
}

pub fn load(key: &str) -> Option<Saved> {
    let text = Store::Device.get(key)?;
    let kept = Store::Device.get(&format!("card:{key}")).unwrap_or_default();
    let standing = Standing::ALL.into_iter().find(|standing| card(&text, *standing) == kept);
    Some(Saved { key: key.into(), binder: Binder::read(&text), place: place_of(key), standing, text })
}

pub fn restore(key: &str, text: &str) {
    Store::Device.set(key, text);
    Store::Device.remove(&format!("{DELETED}{key}"));
    if key.starts_with(PROJECT) && place_of(key).visited == 0 {
        set_place(key, &Address::default());
    }
}

pub fn remove(key: &str) {
    let text = Store::Device.get(key).unwrap_or_default();
    let seen = match key.strip_prefix(EXERCISE) {
        Some(id) => KeptExercise::read(id, &text).map(|kept| kept.seen),
        None => Binder::read(&text).ok().filter(|_| key.starts_with(PROJECT)).map(|binder| binder.seen),
    };
    if let Some(seen) = seen {
        Store::Device.set(&format!("{DELETED}{key}"), &seen.write());
    }
    for prefix in ["", "place:", "card:", STOP] {
        Store::Device.remove(&format!("{prefix}{key}"));
    }
}

/// The edits that each deleted project or exercise had, by its id.
pub fn deleted() -> BTreeMap<String, Seen> {
    let row = |key: String| Some((key.rsplit_once(':')?.1.into(), Seen::read(&Store::Device.get(&key)?)));
    Store::Device.keys_starting(DELETED).into_iter().filter_map(row).collect()
}

/// So that a reload of this tab comes back to the same one of the machine's ropes.
pub fn remember_rope(key: &str, mechanism: Mechanism) {
    Store::Tab.set(&format!("rope:{key}"), mechanism.choice().id);
}

/// None for the main hoist's, which is where a machine opens anyway.
pub fn last_rope(key: &str) -> Option<Mechanism> {
    let id = Store::Tab.get(&format!("rope:{key}"))?;
    Mechanism::ALL.iter().copied().find(|one| *one != Mechanism::Main && one.choice().id == id)
}

/// A project that has been started and not changed is in no list, but a reload of its tab finds it.
pub fn keep_draft(key: &str, binder: &Binder) {
    Store::Tab.set(key, &binder.write());
}

pub fn draft(key: &str) -> Option<Binder> {
    Binder::read(&Store::Tab.get(key)?).ok()
}

pub fn drop_draft(key: &str) {
    Store::Tab.remove(key);
}

fn latest_first(start: &str) -> Vec<String> {
    let keys = Store::Device.keys_starting(start);
    let places = keys.iter().map(|key| Store::Device.get(&format!("place:{key}")));
    let mut visits: Vec<_> = places.map(|place| read_place(&place.unwrap_or_default()).0).zip(&keys).collect();
    visits.sort_by_key(|(visited, _)| Reverse(*visited));
    visits.into_iter().map(|(_, key)| key.clone()).collect()
}

/// The keys of the user's own projects, the latest first.
pub fn project_keys() -> Vec<String> {
    latest_first(PROJECT)
}

pub fn projects() -> impl Iterator<Item = Saved> {
    project_keys().into_iter().filter_map(|key| load(&key))
}

/// The project that this tab had open, or else the one that was last open in any.
pub fn last_project() -> Option<Saved> {
    load(&Store::Tab.get(LAST).or_else(|| Store::Device.get(LAST))?)
}

/// This tab's work in an embed, or else the latest of any tab.
pub fn last_work_in(embed_key: &str) -> Option<Saved> {
    let own = Store::Tab.get(&format!("{LAST}:{embed_key}"));
    own.into_iter().chain(latest_first(embed_key)).find_map(|key| load(&key))
}
