//! An input, declared once. The form, the file, the API and the manual all follow from it.

use super::define::{Source, Term};
use super::kind::{Kind, Units};
use super::nature::Nature;
pub use super::nature::Safer;
use super::unit::Unit;
use crate::text::{Text, number, tr};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice {
    pub id: &'static str,
    pub label: Text,
}

#[derive(Clone, Copy, Debug)]
pub enum Domain {
    Number,
    List,
    /// Loads, each with how often it is lifted.
    Spectrum,
    Date,
    Options(fn() -> Vec<Choice>),
    Switch,
}

/// Gives an entry in the usual spelling, or None if it is not in this one.
pub(crate) type Respell = fn(&str) -> Option<String>;

/// How an input may be written, beyond its domain's usual way.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Spelling {
    Usual,
    /// Also as plates and catalogues have it, such as `4:1`.
    Also(Respell),
    /// As `Also`, but the entry says more than its value, and so is shown as it was written.
    Verbatim(Respell),
    /// A line of the user's own text.
    Words,
    /// As `Words`, but longer, and with line breaks.
    Paragraph,
}

#[derive(Debug)]
pub struct Input {
    pub term: Term,
    pub nature: Nature,
    pub domain: Domain,
    /// In the kind's bare unit.
    limits: (f64, f64),
    /// Of a property: the least and the most that a real part has, over Katrol's own figure for that part.
    pub(super) spread: Option<(f64, f64)>,
    /// Whether a cautious value for one check flatters another.
    pub(super) cuts_both_ways: bool,
    /// As a user would type it. An input without a default is automatic until pinned.
    pub default: Option<&'static str>,
    pub help: Option<Text>,
    /// Shown at once, not under "more".
    pub main: bool,
    /// A value that counts, and lies on the other side of the automatic one or the default, is named with the verdict.
    pub safer: Option<Safer>,
    /// It describes the job and not the design, so a redesign leaves it alone.
    pub brief: bool,
    /// Part of the brief, but a redesign may release it when nothing else will do.
    pub negotiable: bool,
    /// The ids whose entry says the same more directly, and so leaves this one nothing to do.
    pub gives_way_to: &'static [&'static str],
    pub(crate) spelling: Spelling,
    /// Its value is the name of something to buy, such as a 2.2 kW motor, whatever the reader's units.
    pub(crate) is_a_designation: bool,
}

impl PartialEq for Input {
    fn eq(&self, other: &Input) -> bool {
        std::ptr::eq(self, other)
    }
}

const SWITCH: [Choice; 2] = [Choice { id: "false", label: tr!("No") }, Choice { id: "true", label: tr!("Yes") }];

impl Input {
    pub(crate) const fn of(nature: Nature, term: Term, domain: Domain) -> Input {
        Input {
            term,
            nature,
            domain,
            limits: (0.0, 0.0),
            spread: None,
            cuts_both_ways: false,
            default: None,
            help: None,
            main: false,
            safer: if let Nature::Requirement(side) = nature { Some(side) } else { None },
            brief: matches!(nature, Nature::Job | Nature::Requirement(_)),
            negotiable: false,
            gives_way_to: &[],
            spelling: Spelling::Usual,
            is_a_designation: false,
        }
    }

    pub const fn within(self, least: f64, most: f64) -> Input {
        Input { limits: (least, most), ..self }
    }

    pub const fn default(self, default: &'static str) -> Input {
        Input { default: Some(default), ..self }
    }

    pub const fn help(self, help: Text) -> Input {
        Input { help: Some(help), ..self }
    }

    pub const fn main(self) -> Input {
        Input { main: true, ..self }
    }

    pub const fn safer(self, side: Safer) -> Input {
        Input { safer: Some(side), ..self }
    }

    pub const fn brief(self) -> Input {
        Input { brief: true, ..self }
    }

    pub const fn negotiable(self) -> Input {
        Input { brief: true, negotiable: true, ..self }
    }

    /// A reading that the next inspection does not start from.
    pub(crate) const fn of_one_visit(self) -> Input {
        Input { brief: false, ..self }
    }

    /// For a property such as an efficiency, whose low value enlarges the motor but shrinks the brake. On its safer
    /// side it never counts alone, since no line would name it there.
    pub(crate) const fn cutting_both_ways(self) -> Input {
        Input { cuts_both_ways: true, ..self }
    }

    /// The band of a property or a requirement, as shares of Katrol's own figure for the part.
    pub(crate) const fn near_its_own(self, least: f64, most: f64) -> Input {
        Input { spread: Some((least, most)), ..self }
    }

    pub(crate) const fn giving_way_to(self, ids: &'static [&'static str]) -> Input {
        Input { gives_way_to: ids, ..self }
    }

    /// Its true value changes with the sizes, so a redesign keeps it only while it is the more cautious.
    pub(crate) fn follows_sizes(&self) -> bool {
        match self.nature {
            Nature::Derived => self.safer.is_some(),
            Nature::Property(_) => self.spread.is_none() && self.term.kind == Kind::Number,
            _ => self.safer.is_some() && !self.brief,
        }
    }

    pub(crate) const fn spelled(self, spelling: Spelling) -> Input {
        Input { spelling, ..self }
    }

    pub(crate) const fn designation(self) -> Input {
        Input { is_a_designation: true, ..self }
    }

    /// Of a designation: SI, unless only an older catalogue's unit makes a round number of it, as of 180 kgf/mm².
    pub(crate) fn catalogue_unit(&self, value: f64) -> Option<&'static Unit> {
        let is_round = |unit: &Unit| (number::rounded(value / unit.scale, 3) * unit.scale / value - 1.0).abs() < 1e-9;
        let [si, older] = [Units::Si, Units::Technical].map(|units| self.term.kind.unit(units));
        self.is_a_designation.then(|| if is_round(older) && !is_round(si) { older } else { si })
    }

    /// Whether a phone's keypad of digits can type it. That has no minus sign, and no stroke for `4/2`.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it is for the app alone"))]
    pub(crate) fn takes_digits_only(&self) -> bool {
        self.limits.0 >= 0.0 && matches!(self.spelling, Spelling::Usual)
    }

    /// A line of text, such as a document's number. Its value is an empty list.
    pub(crate) const fn words(self) -> Input {
        Input { domain: Domain::List, spelling: Spelling::Words, ..self }
    }

    pub const fn list(self) -> Input {
        Input { domain: Domain::List, ..self }
    }

    pub const fn spectrum(self) -> Input {
        Input { domain: Domain::Spectrum, ..self }
    }

    pub const fn date(self) -> Input {
        Input { domain: Domain::Date, ..self }
    }

    pub const fn switch(self) -> Input {
        Input { domain: Domain::Switch, ..self }
    }

    pub const fn options(self, options: fn() -> Vec<Choice>) -> Input {
        Input { domain: Domain::Options(options), ..self }
    }

    pub const fn from(self, source: &'static Source) -> Input {
        Input { term: Term { source, ..self.term }, ..self }
    }

    pub const fn remark(self, remark: Text) -> Input {
        Input { term: Term { remark: Some(remark), ..self.term }, ..self }
    }

    pub const fn unverified(self) -> Input {
        Input { term: Term { unverified: true, ..self.term }, ..self }
    }

    pub fn limits(&self) -> (f64, f64) {
        let scale = self.term.kind.bare_unit().scale;
        (self.limits.0 * scale, self.limits.1 * scale)
    }

    pub fn choices(&self) -> Vec<Choice> {
        match self.domain {
            Domain::Options(options) => options(),
            Domain::Switch => SWITCH.to_vec(),
            _ => Vec::new(),
        }
    }
}

/// An enum that a user picks from.
pub trait Options: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn choice(self) -> Choice;

    fn choices() -> Vec<Choice> {
        Self::ALL.iter().map(|option| option.choice()).collect()
    }

    fn position(self) -> usize {
        Self::ALL.iter().position(|option| *option == self).unwrap_or_default()
    }
}
