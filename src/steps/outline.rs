//! What a wizard's guide declares. Inputs, results and checks are named by their declarations.

use crate::calc::sheet::Figure;
use crate::calc::{Id, Locale, Message, Section, Sheet, Verdict, Wizard};
use crate::drawing::Drawing;
use crate::text::Text;

/// Something read from a finished sheet. None where this design has no such thing, or its value is missing.
pub(crate) type Reader<T> = fn(&Sheet) -> Option<T>;
pub(crate) type Painter = for<'a> fn(&'a Sheet) -> Option<Picture<'a>>;

pub(crate) struct Guide {
    pub wizard: &'static Wizard,
    pub stages: &'static [&'static Stage],
    /// The picture on the home page.
    pub card: fn() -> Drawing,
    /// The picture of the whole machine.
    pub picture: Painter,
    /// The verdict, as a sentence about this machine.
    pub title: fn(&Sheet) -> Text,
    pub headline: Reader<Headline>,
    pub parts: &'static [&'static Row],

    /// Whether the entries are facts about something that exists, which no fix may rewrite.
    pub describes_what_exists: fn(&Sheet) -> bool,
    /// The parts of the job that may be lessened, as the last of the fixes.
    pub concessions: &'static [Concession],
    /// What this machine's trade calls a fix, where that differs between machines.
    pub sayings: &'static [Saying],
}

/// One step of a wizard, as the user sees it.
pub struct Stage {
    pub id: &'static str,
    pub title: Text,
    pub(crate) question: Text,
    /// Asked instead of `question` about a machine that exists.
    pub(crate) question_on_site: Option<Text>,
    /// False for a project whose task has other stages.
    pub(crate) is_for: fn(&Sheet) -> bool,
    pub(crate) holds: Holds,
    /// Checks from another stage's sections that judge this one's part.
    pub(crate) judged_by: &'static [Id],
    /// The few fields that matter, in order. They may belong to another stage's sections.
    pub(crate) asks: &'static [Ask],
    pub(crate) short_answer: Reader<Message>,
    pub(crate) headline: Reader<Headline>,
    pub(crate) facts: &'static [&'static Row],
    pub(crate) picture: Painter,
    pub(crate) folds: &'static [Fold],
    /// For a stage whose part a project may have switched off.
    pub(crate) offer: Option<Offer>,
}

impl PartialEq for Stage {
    fn eq(&self, other: &Stage) -> bool {
        self.id == other.id
    }
}

impl std::fmt::Debug for Stage {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.id)
    }
}

/// The working and the inputs that belong to a stage.
pub(crate) enum Holds {
    Pages(&'static [&'static str]),
    Sections(&'static [&'static Section]),
}

/// A field that a stage shows at once, where the design uses it.
pub(crate) struct Ask {
    pub id: Id,
    /// Plainer than the input's own name.
    pub label: Option<Text>,
    pub hint: Option<Text>,
    /// Must not depend on a field of the same stage, which would move while it is typed in.
    pub when: fn(&Sheet) -> bool,
}

pub(crate) const fn ask(id: Id) -> Ask {
    Ask { id, label: None, hint: None, when: |_| true }
}

impl Ask {
    pub const fn label(self, label: Text) -> Ask {
        Ask { label: Some(label), ..self }
    }

    pub const fn hint(self, hint: Text) -> Ask {
        Ask { hint: Some(hint), ..self }
    }

    pub const fn when(self, when: fn(&Sheet) -> bool) -> Ask {
        Ask { when, ..self }
    }
}

/// Tables and figures that a stage keeps folded under its answer.
pub(crate) struct Fold {
    pub id: &'static str,
    pub title: Text,
    pub sections: &'static [&'static Section],
}

/// A part that can be added to a project by turning one switch on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Offer {
    pub switch: Id,
    pub label: Text,
}

pub(crate) struct Concession {
    pub id: Id,
    /// Takes the lesser value as `{0}`.
    pub label: Text,
}

/// A fix that sets all these inputs to one value, which the words take as `{0}`.
pub(crate) struct Saying {
    pub ids: &'static [Id],
    pub words: Text,
}

/// How to read one [`Fact`].
pub(crate) struct Row {
    pub label: Text,
    pub value: Reader<Message>,
}

/// A short row of an answer, such as "Rope" and "19 mm, 6×37".
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fact {
    pub label: Message,
    pub value: Message,
}

pub(crate) fn facts(sheet: &Sheet, rows: &[&Row]) -> Vec<Fact> {
    rows.iter().filter_map(|row| Some(Fact { label: row.label.into(), value: (row.value)(sheet)? })).collect()
}

/// The one figure or chosen part that answers a question.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Headline {
    pub label: Text,
    pub figure: Message,
    pub unit: Option<Message>,
    pub sentence: Option<Message>,
    /// Of the check that judges this very figure, where there is one.
    pub verdict: Option<Verdict>,
}

/// A drawing that is made only when it is shown.
pub(crate) struct Picture<'a> {
    pub id: String,
    pub caption: Text,
    paint: Box<dyn Fn(Locale) -> Drawing + 'a>,
}

impl<'a> Picture<'a> {
    pub(crate) fn new(id: &str, caption: Text, paint: impl Fn(Locale) -> Drawing + 'a) -> Picture<'a> {
        Picture { id: id.into(), caption, paint: Box::new(paint) }
    }

    pub(crate) fn of(figure: &'a Figure) -> Picture<'a> {
        Picture::new(&figure.id.to_string(), figure.caption, |locale| (figure.draw)(locale))
    }

    pub fn draw(&self, locale: Locale) -> Drawing {
        (self.paint)(locale)
    }
}

impl Stage {
    /// What a declaration leaves out.
    pub(crate) const PLAIN: Stage = Stage {
        id: "",
        title: Text::same(""),
        question: Text::same(""),
        question_on_site: None,
        is_for: |_| true,
        holds: Holds::Pages(&[]),
        judged_by: &[],
        asks: &[],
        short_answer: |_| None,
        headline: |_| None,
        facts: &[],
        picture: |_| None,
        folds: &[],
        offer: None,
    };
}
