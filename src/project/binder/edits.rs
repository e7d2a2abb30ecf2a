//! Which edits a copy of a project has seen. From that alone a merge tells a later edit from a rival one, and a
//! record that was deleted from one that is new. These are dotted version vectors.

use crate::project::hash;
use std::collections::BTreeMap;

/// One visit to the app, which may make edits.
#[derive(Clone, Debug)]
pub(crate) struct Editor {
    pub name: String,
    /// In milliseconds since 1970. A wrong clock changes only which of two rivals is called the later.
    pub now: u64,
}

/// The default is no edit at all, which every copy has seen. The later one is the greater.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Edit {
    pub at: u64,
    by: String,
}

/// The last edit that was seen of each editor.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Seen(BTreeMap<String, u64>);

pub(super) fn name_from(content: &str) -> String {
    format!("{:012x}", hash(content) >> 16)
}

impl Edit {
    /// One that follows from its content, so that every device gives it the same name.
    pub(super) fn of(content: &str, at: u64) -> Edit {
        Edit { at, by: name_from(content) }
    }

    pub(super) fn read(text: &str) -> Option<Edit> {
        let (by, at) = text.trim().split_once('@')?;
        Some(Edit { at: at.parse().ok()?, by: by.to_ascii_lowercase() })
    }

    pub(super) fn write(&self) -> String {
        format!("{}@{}", self.by, self.at)
    }
}

impl Seen {
    /// The one edit that follows from this content.
    pub fn of_content(content: &str) -> Seen {
        Seen(BTreeMap::from([(name_from(content), 0)]))
    }

    pub(super) fn has(&self, edit: &Edit) -> bool {
        *edit == Edit::default() || self.0.get(&edit.by).is_some_and(|last| *last >= edit.at)
    }

    pub fn has_all(&self, other: &Seen) -> bool {
        other.edits().all(|edit| self.has(&edit))
    }

    /// Gives the edit back.
    pub(super) fn add(&mut self, edit: Edit) -> Edit {
        let last = self.0.entry(edit.by.clone()).or_default();
        *last = edit.at.max(*last);
        edit
    }

    pub fn add_all(&mut self, other: &Seen) {
        other.edits().for_each(|edit| _ = self.add(edit));
    }

    pub fn next(&mut self, editor: &Editor) -> Edit {
        let at = self.0.get(&editor.name).map_or(editor.now, |last| editor.now.max(last.saturating_add(1)));
        self.add(Edit { at, by: editor.name.clone() })
    }

    fn edits(&self) -> impl Iterator<Item = Edit> {
        self.0.iter().map(|(by, at)| Edit { at: *at, by: by.clone() })
    }

    pub fn read(text: &str) -> Seen {
        let mut seen = Seen::default();
        text.split_whitespace().filter_map(Edit::read).for_each(|edit| _ = seen.add(edit));
        seen
    }

    pub fn write(&self) -> String {
        self.edits().map(|edit| edit.write()).collect::<Vec<_>>().join(" ")
    }
}
