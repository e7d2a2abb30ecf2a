//! A finished calculation: everything that the screen, the paper and the API show.

use super::check::{Check, RuleSet, Verdict};
use super::define::{Id, Reference, Status, Term};
use super::expr::{Expr, Gap, Node, Op};
use super::field::Field;
use super::kind::Kind;
use super::locale::{Locale, Message};
use super::outline::{Page, Section, Wizard};
use super::tape;
use crate::drawing::Drawing;
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// An input, typed or left at its default.
    Given,
    Formula(Expr),
    /// The smallest standard size that passes.
    Chosen,
    /// Typed in place of the automatic value.
    Pinned {
        automatic: Option<f64>,
    },
}

#[derive(Clone, Debug)]
pub struct Step {
    pub id: Id,
    pub term: &'static Term,
    pub section: &'static Section,
    pub origin: Origin,
    /// As later formulas use it.
    pub result: Expr,
    pub value: Result<f64, Gap>,
    pub lower_bound: bool,
    /// This value is itself unverified, as opposed to resting on one that is.
    pub unverified: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NoteKind {
    /// Must be read with the verdict, so it stands on the first page.
    Warning,
    Assumption,
    /// Helps to read the steps around it.
    Remark,
    /// The machine needs it, and it is not sized here.
    RequiredPart,
    NotCalculated,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub kind: NoteKind,
    pub message: Message,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Value { value: Option<f64>, lower_bound: bool },
    Words(Message),
    Verdict(Verdict),
}

impl From<Expr> for Cell {
    fn from(expr: Expr) -> Cell {
        Cell::Value { value: expr.value(), lower_bound: expr.node().lower_bound }
    }
}

impl Cell {
    /// The value, where it is more than a bound.
    pub fn exact(&self) -> Option<f64> {
        match self {
            Cell::Value { value, lower_bound: false } => *value,
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct DataTable {
    pub id: &'static str,
    pub title: Text,
    pub columns: Vec<(Text, Kind)>,
    pub rows: Vec<Vec<Cell>>,
}

/// Drawn only when it is shown.
pub struct Figure {
    pub id: Id,
    pub caption: Text,
    pub draw: Box<dyn Fn(Locale) -> Drawing + Send + Sync>,
}

/// What a section holds, in the order of the working.
pub enum Item {
    Step(usize),
    Check(usize),
    Note(Note),
    Table(DataTable),
    Figure(Figure),
}

/// A line of the parts list.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub name: Message,
    pub description: Message,
    /// One of the few that the first page shows.
    pub principal: bool,
}

/// What is known from outside a calculation, and bears on its verdict.
#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    /// The thing calculated is out of service, for this reason.
    Discarded(Message),
    /// It may be out of service: what is known is incomplete.
    Unclear(Message),
}

/// The findings on the thing calculated, and on a part that is inspected with it but replaced by itself.
#[derive(Clone, Default)]
pub(crate) struct Findings {
    pub own: Option<Finding>,
    pub companion: Option<Finding>,
    /// On the machine that the thing serves.
    pub machine: Option<Finding>,
}

impl From<Option<Finding>> for Findings {
    fn from(own: Option<Finding>) -> Findings {
        Findings { own, ..Findings::default() }
    }
}

pub struct Sheet {
    pub wizard: &'static Wizard,
    pub fields: Vec<Field>,
    /// Entries whose id this wizard does not have.
    pub unknown_ids: Vec<String>,
    pub steps: Vec<Step>,
    pub checks: Vec<Check>,
    /// Checks that are shown for comparison, and are in no verdict.
    pub(crate) advisory: Vec<Check>,
    pub items: Vec<(&'static Section, Item)>,
    pub parts: Vec<Part>,
    pub rule_sets_off: Vec<&'static RuleSet>,
    pub finding: Option<Finding>,
    pub(super) companion_finding: Option<Finding>,
    pub(super) machine_finding: Option<Finding>,
    pub(super) marks: Marks,
    /// Empty until the calculation has ended.
    pub(super) tapes: Vec<tape::Closed<Node>>,
}

/// What a result means for safety, where its part has said so.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    /// A size or a count to build, which may be rounded up.
    Size,
    /// Anything else that the machine must have at least.
    Need,
    /// A life, or a load that the machine can bear.
    Capacity,
}

/// What to change when a check fails.
#[derive(Debug)]
pub(crate) struct Advice {
    pub text: Text,
    /// The ids of the inputs that it leads to.
    pub remedies: &'static [&'static str],
}

/// What the parts have said of their steps and checks.
#[derive(Default)]
pub(super) struct Marks {
    pub roles: Vec<(Id, Role)>,
    pub fits: Vec<Id>,
    pub names: Vec<(Id, Message)>,
    pub advice: Vec<(Id, &'static Advice)>,
    /// What its failure is called, where the wizard's word would mislead.
    pub failure: Option<Text>,
    /// The studies that were left for later.
    pub deferred: Vec<&'static Section>,
}

impl Sheet {
    pub fn node(&self, expr: Expr) -> &Node {
        self.tapes.iter().find_map(|tape| tape.get(expr.0)).unwrap_or(&Node::GONE)
    }

    pub(crate) fn findings(&self) -> Findings {
        Findings {
            own: self.finding.clone(),
            companion: self.companion_finding.clone(),
            machine: self.machine_finding.clone(),
        }
    }

    /// The sections of the studies that it lacks.
    pub(crate) fn deferred(&self) -> &[&'static Section] {
        &self.marks.deferred
    }

    /// The word for a verdict on this sheet.
    pub(crate) fn name_of(&self, verdict: Verdict) -> Text {
        self.marks.failure.filter(|_| verdict == Verdict::Fail).unwrap_or_else(|| (self.wizard.verdict_name)(verdict))
    }

    pub(crate) fn role(&self, step: &Step) -> Option<Role> {
        self.marks.roles.iter().find(|(id, _)| *id == step.id).map(|(_, role)| *role)
    }

    /// What this sheet calls a field or a check, where that says more than its declared name.
    pub(crate) fn own_name(&self, id: Id) -> Option<&Message> {
        self.marks.names.iter().find(|(other, _)| *other == id).map(|(_, name)| name)
    }

    /// Turns, links, coils and sizes, where a hand calculation may go on with the next whole one.
    pub fn may_be_rounded_up(&self, step: &Step) -> bool {
        step.origin == Origin::Chosen || self.role(step) == Some(Role::Size)
    }

    /// A check of mere geometry, which is worth showing only when it does not pass.
    pub fn is_fit(&self, check: &Check) -> bool {
        self.marks.fits.contains(&check.id)
    }

    fn advice_for_this_case(&self, check: &Check) -> Option<&'static Advice> {
        self.marks.advice.iter().find(|(id, _)| *id == check.id).map(|(_, advice)| *advice)
    }

    /// What would help a failed check. One that is not evaluable has none: its gap says why.
    pub fn advice(&self, check: &Check) -> Option<Text> {
        let advice = self.advice_for_this_case(check).map_or(check.rule.advice, |advice| advice.text);
        (check.verdict == Verdict::Fail).then_some(advice)
    }

    /// A pass needs every check to pass and every entry to be understood.
    pub fn verdict(&self) -> Verdict {
        let understood = self.unknown_ids.is_empty() && self.bad_fields().next().is_none();
        let worst = self.checks.iter().map(|check| check.verdict).max().unwrap_or(Verdict::NotEvaluable);
        worst.max(if understood { Verdict::Pass } else { Verdict::NotEvaluable })
    }

    /// The rule sets in force, each with its own verdict. A part of a set stands alone only while the rest is off.
    pub fn rule_sets(&self) -> Vec<(&'static RuleSet, Verdict)> {
        let mut sets: Vec<(&'static RuleSet, Verdict)> = Vec::new();
        for check in self.sections().flat_map(|section| self.checks_in(section)) {
            let own = check.rule.set;
            match sets.iter_mut().find(|(set, _)| set.includes(own) || own.includes(set)) {
                Some((set, verdict)) => {
                    *verdict = check.verdict.max(*verdict);
                    *set = if own.includes(set) { own } else { *set };
                }
                None => sets.push((own, check.verdict)),
            }
        }
        sets
    }

    /// None for a page with nothing to judge.
    pub fn page_verdict(&self, page: &Page) -> Option<Verdict> {
        let checks = page.sections.iter().flat_map(|section| self.checks_in(section)).map(|check| check.verdict);
        let mut fields = page.sections.iter().flat_map(|section| self.fields_in(section));
        checks.chain(fields.find_map(Field::problem).map(|_| Verdict::NotEvaluable)).max()
    }

    pub fn bad_fields(&self) -> impl Iterator<Item = &Field> {
        self.fields.iter().filter(|field| field.problem().is_some())
    }

    pub fn field(&self, id: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.used && field.id.is(id))
    }

    pub fn step(&self, id: &str) -> Option<&Step> {
        self.steps.iter().find(|step| step.id.is(id))
    }

    pub fn value(&self, id: &str) -> Option<f64> {
        self.step(id)?.value.ok()
    }

    pub fn check(&self, id: &str) -> Option<&Check> {
        self.checks.iter().find(|check| check.id.is(id))
    }

    /// The sections that this design uses, in the wizard's order.
    pub fn sections(&self) -> impl Iterator<Item = &'static Section> {
        self.wizard.sections().filter(|section| self.uses(section))
    }

    pub fn pages(&self) -> impl Iterator<Item = &'static Page> {
        self.wizard.pages.iter().filter(|page| page.sections.iter().any(|section| self.uses(section)))
    }

    pub fn uses(&self, section: &Section) -> bool {
        self.items_in(section).next().is_some() || self.fields_in(section).next().is_some()
    }

    pub fn items_in(&self, section: &Section) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(move |(other, _)| *other == section).map(|(_, item)| item)
    }

    pub fn checks_in(&self, section: &Section) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(move |check| check.section == section)
    }

    pub fn fields_in(&self, section: &Section) -> impl Iterator<Item = &Field> {
        let find = |(id, input)| self.fields.iter().find(|field| field.used && field.input == input && field.id == id);
        section.inputs().filter_map(find)
    }

    pub fn notes(&self, kind: NoteKind) -> impl Iterator<Item = &Message> {
        self.items.iter().filter_map(move |(_, item)| match item {
            Item::Note(note) if note.kind == kind => Some(&note.message),
            _ => None,
        })
    }

    pub fn tables(&self) -> impl Iterator<Item = &DataTable> {
        self.items.iter().filter_map(|(_, item)| if let Item::Table(table) = item { Some(table) } else { None })
    }

    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.items.iter().filter_map(|(_, item)| if let Item::Figure(figure) = item { Some(figure) } else { None })
    }

    /// False for a formula that is only a number, or a number from a table.
    pub fn is_worked(&self, formula: Expr) -> bool {
        match self.node(formula).op {
            Op::Constant(_) => false,
            Op::Cited(inner, ..) => self.is_worked(inner),
            _ => true,
        }
    }

    /// The table that a step was read from, and how far that row is verified.
    pub fn citation(&self, step: &Step) -> Option<(&'static Reference, Status)> {
        let Origin::Formula(formula) = step.origin else { return None };
        match self.node(formula).op {
            Op::Cited(_, reference, status) => Some((reference, status)),
            _ => None,
        }
    }

    /// The fields that a check's advice leads to.
    pub fn remedies(&self, check: &Check) -> impl Iterator<Item = &Field> {
        let ids = self.advice_for_this_case(check).map_or(check.rule.remedies, |advice| advice.remedies);
        let ids = ids.iter().map(|id| Id::new(check.section.id, id));
        ids.filter_map(|id| self.field(&id.to_string()))
    }
}
