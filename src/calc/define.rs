//! The named quantities of a sheet, and where each comes from.

use super::kind::Kind;
use crate::text::{Text, tr};
use std::borrow::Cow;
use std::fmt;

const OWN: &str = "own.";

/// A public id. A part that occurs more than once, such as a shaft, declares ids that begin with a dot,
/// and they take the id of the section that they are calculated in: `.diameter` becomes `shaft_1.diameter`.
/// A part in a section of its own name does not repeat it: `.key_length` becomes `key.length`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id {
    scope: &'static str,
    name: &'static str,
    /// Of a check that was made with Katrol's own figures in place of the user's. Its id begins with `own.`.
    is_on_own_figures: bool,
}

/// As `strip_prefix`, which cannot be used in a constant.
const fn after(text: &'static str, start: &str) -> Option<&'static str> {
    let mut at = 0;
    while at < start.len() {
        if at == text.len() || text.as_bytes()[at] != start.as_bytes()[at] {
            return None;
        }
        at += 1;
    }
    Some(text.split_at(at).1)
}

impl Id {
    pub const fn new(section: &'static str, name: &'static str) -> Id {
        let Some(name) = after(name, ".") else { return Id { scope: "", name, is_on_own_figures: false } };
        let short = match after(name, section) {
            Some(rest) => after(rest, "_"),
            None => None,
        };
        let name = if let Some(short) = short { short } else { name };
        Id { scope: section, name, is_on_own_figures: false }
    }

    /// Of a declaration that is the same in every section.
    pub(super) const fn whole(name: &'static str) -> Id {
        assert!(after(name, ".").is_none(), "this id needs its section");
        Id::new("", name)
    }

    /// Whether they are spelled alike, however each was declared.
    pub(crate) fn is_like(self, other: Id) -> bool {
        self == other || (self.is_scoped() != other.is_scoped() && self.is(&other.text()))
    }

    /// Another id of the same part.
    pub(crate) fn sibling(self, name: &'static str) -> Id {
        Id::new(self.scope, name)
    }

    pub(super) fn on_own_figures(self) -> Id {
        Id { is_on_own_figures: true, ..self }
    }

    pub(crate) fn is_on_own_figures(self) -> bool {
        self.is_on_own_figures
    }

    pub fn is(self, id: &str) -> bool {
        let Some(id) = (if self.is_on_own_figures { id.strip_prefix(OWN) } else { Some(id) }) else { return false };
        if !self.is_scoped() {
            return id == self.name;
        }
        id.strip_prefix(self.scope).and_then(|rest| rest.strip_prefix('.')) == Some(self.name)
    }

    /// As `to_string`, without a copy where the id is declared whole.
    pub(crate) fn text(self) -> Cow<'static, str> {
        if self.is_scoped() || self.is_on_own_figures { self.pieces().concat().into() } else { self.name.into() }
    }

    fn pieces(self) -> [&'static str; 4] {
        [if self.is_on_own_figures { OWN } else { "" }, self.scope, if self.is_scoped() { "." } else { "" }, self.name]
    }

    pub fn is_scoped(self) -> bool {
        !self.scope.is_empty()
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.pieces().into_iter().try_for_each(|piece| formatter.write_str(piece))
    }
}

#[derive(Debug, PartialEq)]
pub struct Source {
    pub short: Text,
    pub full: Text,
}

/// A table in a source.
#[derive(Debug, PartialEq)]
pub struct Reference {
    pub title: Text,
    pub source: &'static Source,
}

/// How far a value has been checked, weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Unverified,
    OneSource,
    TwoSources,
}

impl Status {
    pub fn name(self) -> Text {
        match self {
            Status::Unverified => tr!("unverified"),
            Status::OneSource => tr!("one source"),
            Status::TwoSources => tr!("two sources"),
        }
    }
}

#[derive(Debug, PartialEq)]
pub struct Term {
    pub id: &'static str,
    /// What follows an underscore is the subscript.
    pub symbol: &'static str,
    pub kind: Kind,
    pub name: Text,
    pub source: &'static Source,
    pub remark: Option<Text>,
    /// The formula or constant has not been checked against any published copy.
    pub unverified: bool,
}

impl Term {
    pub const fn new(source: &'static Source, id: &'static str, symbol: &'static str, kind: Kind, name: Text) -> Term {
        Term { id, symbol, kind, name, source, remark: None, unverified: false }
    }

    pub const fn from(self, source: &'static Source) -> Term {
        Term { source, ..self }
    }

    pub const fn remark(self, remark: Text) -> Term {
        Term { remark: Some(remark), ..self }
    }

    pub const fn unverified(self) -> Term {
        Term { unverified: true, ..self }
    }
}
