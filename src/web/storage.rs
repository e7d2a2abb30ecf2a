//! What Katrol keeps in the browser. Every key has our prefix, since a course site shares its storage with us.

use super::browser;
use crate::project::Project;
use crate::project::file::{self, Refusal};
use gloo::utils::window;
use web_sys::Storage;

const PREFIX: &str = "katrol:";
pub const PROJECT: &str = "project:";
pub const EMBED: &str = "embed:";

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

fn of_tab() -> Option<Storage> {
    window().session_storage().ok()?
}

pub fn is_available() -> bool {
    local().is_some()
}

pub fn get(key: &str) -> Option<String> {
    local()?.get_item(&format!("{PREFIX}{key}")).ok()?
}

/// False if storage is blocked or full.
pub fn set(key: &str, value: &str) -> bool {
    local().is_some_and(|storage| storage.set_item(&format!("{PREFIX}{key}"), value).is_ok())
}

pub fn remove(key: &str) {
    for key in [key, &format!("place:{key}")] {
        _ = local().map(|storage| storage.remove_item(&format!("{PREFIX}{key}")));
    }
}

pub fn new_key() -> String {
    format!("{PROJECT}{}{}", browser::random_name(), browser::random_name())
}

/// Where the user was in a project. It is kept apart from the project, so that looking is not changing.
pub fn remember_place(key: &str, hash: &str) {
    set(&format!("place:{key}"), &format!("{} {hash}", js_sys::Date::now() as u64));
    if key.starts_with(PROJECT) {
        set("last", key);
        _ = of_tab().map(|storage| storage.set_item(&format!("{PREFIX}last"), key));
    }
}

/// The project that this tab had open, or else the one that was last open in any.
pub fn last_key() -> Option<String> {
    of_tab().and_then(|storage| storage.get_item(&format!("{PREFIX}last")).ok()?).or_else(|| get("last"))
}

#[derive(Clone, PartialEq)]
pub struct Saved {
    pub key: String,
    pub text: String,
    pub project: Result<Project, Refusal>,
    /// In milliseconds since 1970.
    pub visited: u64,
    pub hash: String,
}

pub fn load(key: &str) -> Option<Saved> {
    let (text, place) = (get(key)?, get(&format!("place:{key}")).unwrap_or_default());
    let (visited, hash) = place.split_once(' ').unwrap_or_default();
    Some(Saved {
        key: key.into(),
        project: file::read(&text),
        text,
        visited: visited.parse().unwrap_or_default(),
        hash: hash.into(),
    })
}

/// The latest first.
pub fn projects() -> Vec<Saved> {
    let Some(storage) = local() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or_default()).filter_map(|index| storage.key(index).ok()?);
    let mut projects: Vec<Saved> = Vec::new();
    for saved in keys.filter_map(|key| load(key.strip_prefix(PREFIX).filter(|key| key.starts_with(PROJECT))?)) {
        projects.insert(projects.partition_point(|other| other.visited > saved.visited), saved);
    }
    projects
}
