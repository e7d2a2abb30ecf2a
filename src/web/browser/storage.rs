//! Texts that the browser keeps.
//!
//! gloo-storage does not serve here: it throws where storage is blocked, and wraps each value in JSON.

use super::mirror::{self, Keeping};
use crate::course::scorm::PAGE_MARK;

/// A course site shares its `localStorage` with us.
const PREFIX: &str = "katrol:";

#[derive(Clone, Copy, PartialEq)]
pub enum Store {
    /// The user's work, in IndexedDB. It is shared by all tabs, and kept when they close.
    Device,
    /// `localStorage`, which can be read and written at once, but which a course site may clear.
    Local,
    /// This tab's own. It survives a reload.
    Tab,
}

/// A course keeps a package's work. The browser must not, since students share computers.
pub(super) fn is_forbidden() -> bool {
    gloo_utils::document_element().has_attribute(PAGE_MARK)
}

impl Store {
    fn open(self) -> Option<web_sys::Storage> {
        match self {
            _ if is_forbidden() => None,
            Store::Device => None,
            Store::Local => gloo_utils::window().local_storage().ok()?,
            Store::Tab => gloo_utils::window().session_storage().ok()?,
        }
    }

    pub fn is_available(self) -> bool {
        if self == Store::Device { mirror::keeping("") != Keeping::Never } else { self.open().is_some() }
    }

    /// WebKit lets a frame from another site store things, and forgets them when the browser closes.
    pub fn is_lasting(self) -> bool {
        let window = gloo_utils::window();
        let vendor = js_sys::Reflect::get(&window.navigator(), &"vendor".into()).ok().and_then(|name| name.as_string());
        let is_foreign_frame = window.top().ok().flatten().is_some_and(|top| top.location().href().is_err());
        self.is_available() && !(is_foreign_frame && vendor.is_some_and(|name| name.starts_with("Apple")))
    }

    pub fn get(self, key: &str) -> Option<String> {
        if self == Store::Device { mirror::get(key) } else { self.open()?.get_item(&format!("{PREFIX}{key}")).ok()? }
    }

    /// False if storage is known to be blocked or full. The device's text can be read back even then, until the page
    /// is left.
    pub fn set(self, key: &str, value: &str) -> bool {
        if self == Store::Device {
            mirror::set(key, Some(value));
            return !matches!(mirror::keeping(key), Keeping::Never | Keeping::Failed);
        }
        self.open().is_some_and(|storage| storage.set_item(&format!("{PREFIX}{key}"), value).is_ok())
    }

    pub fn remove(self, key: &str) {
        if self == Store::Device {
            mirror::set(key, None);
        } else if let Some(storage) = self.open() {
            _ = storage.remove_item(&format!("{PREFIX}{key}"));
        }
    }

    pub fn keys_starting(self, start: &str) -> Vec<String> {
        if self == Store::Device {
            return mirror::keys_starting(start);
        }
        let Some(storage) = self.open() else { return Vec::new() };
        // As one text: with hundreds of projects, a call into the browser for each key would be felt.
        let all = String::from(js_sys::Object::keys(&storage).join("\0"));
        let own = all.split('\0').filter_map(|key| key.strip_prefix(PREFIX));
        own.filter(|key| key.starts_with(start)).map(String::from).collect()
    }
}
