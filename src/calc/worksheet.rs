//! A calculation in progress. Parts read their inputs from it and write their steps and checks on it.

use super::check::{Check, Condition, Judgement, Rule, RuleSet, Verdict};
use super::define::{Id, Status, Term};
use super::expr::{self, Expr, Gap, Op};
use super::field::{CONFIRMED, Field};
use super::held::{Built, Held};
use super::input::Input;
use super::outcome::Outcome;
use super::outline::{Section, Wizard};
use super::sheet::{Advice, Finding, Findings, Item, Marks, Origin, Role, Sheet, Step};
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// What the user typed, by input id.
pub type Entries = BTreeMap<String, String>;

/// A study is costly and in no verdict, so it can wait until someone looks at it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Studies {
    Worked,
    Deferred,
}

pub struct Worksheet {
    pub(super) sheet: Sheet,
    pub(super) section: &'static Section,
    /// Set during a trial, which keeps nothing but how its checks came out.
    pub(super) trial: Option<Outcome>,
    /// Set once a choice that shapes the rest of the calculation could not be read.
    pub(super) halted: Option<Gap>,
    /// Those that replace the wizard's own, the latest last.
    pub(super) defaults: Vec<(&'static str, Option<&'static str>)>,
    /// Where each of the sheet's fields is. Trials ask for them thousands of times.
    places: FxHashMap<FieldKey, usize>,
    /// The fields that the running trials have changed, each with its place and as it was before.
    pub(super) undo: Vec<(usize, Field)>,
    pub(super) held: Held,
    /// An input whose automatic value a trial is after, and the last that it had.
    pub(super) watched: Option<(Id, Option<f64>)>,
    /// False while Katrol's own figures stand in for the user's.
    is_as_typed: bool,
    pub(super) is_for_the_reader: bool,
    pub(super) studies: Studies,
}

/// An input's address, and its id in the section that reads it.
type FieldKey = (usize, Id);

fn field_key(id: Id, input: &'static Input) -> FieldKey {
    (std::ptr::from_ref(input).addr(), id)
}

impl Worksheet {
    pub(super) fn new<'a>(
        wizard: &'static Wizard,
        entries: &'a Entries,
        findings: Findings,
        earlier: &Built,
    ) -> Worksheet {
        expr::rewind_tape(0);
        let (mut fields, mut unknown_ids) = (Vec::new(), Vec::new());
        let input_of = |key: &'a str| key.strip_prefix(CONFIRMED).unwrap_or(key);
        let mut declared: FxHashMap<&str, _> = entries.keys().map(|key| (input_of(key), None)).collect();
        for (id, input) in wizard.inputs() {
            if let Some(first @ None) = declared.get_mut(&*id.text()) {
                *first = Some((id, input));
            }
        }
        let mut looked_up = Vec::new();
        for (key, entry) in entries {
            match declared[input_of(key)] {
                Some((id, _)) if key.starts_with(CONFIRMED) => looked_up.extend((entry.trim() == "true").then_some(id)),
                Some((id, input)) => fields.push(Field::new(id, input, Some(entry), wizard.default_of(id, input))),
                None => unknown_ids.push(key.clone()),
            }
        }
        fields.iter_mut().for_each(|field| field.is_looked_up = looked_up.contains(&field.id));
        let places =
            fields.iter().enumerate().map(|(place, field)| (field_key(field.id, field.input), place)).collect();
        // A bad entry shows even where this design does not need it, so that it can be mended.
        fields.iter_mut().for_each(|field| field.used = field.problem().is_some());
        let sheet = Sheet {
            wizard,
            fields,
            unknown_ids,
            steps: Vec::new(),
            checks: Vec::new(),
            advisory: Vec::new(),
            items: Vec::new(),
            parts: Vec::new(),
            rule_sets_off: Vec::new(),
            finding: findings.own,
            companion_finding: findings.companion,
            machine_finding: findings.machine,
            marks: Marks::default(),
            tapes: Vec::new(),
        };
        Worksheet {
            sheet,
            section: wizard.pages[0].sections[0],
            trial: None,
            halted: None,
            defaults: Vec::new(),
            places,
            undo: Vec::new(),
            held: Held::to(earlier),
            watched: None,
            is_as_typed: true,
            is_for_the_reader: false,
            studies: Studies::Worked,
        }
    }

    /// Puts Katrol's own figures in the place of these entries. They stay entered, so the same parts are calculated.
    pub(super) fn set_aside(&mut self, figures: &[Id]) {
        for field in self.sheet.fields.iter_mut().filter(|field| figures.contains(&field.id)) {
            field.given = Field::new(field.id, field.input, None, field.default).given;
            self.is_as_typed = false;
        }
    }

    pub(super) fn finish(mut self) -> (Sheet, Built) {
        // A place on the tape moves with every edit, and must not make a field look changed.
        self.sheet.fields.iter_mut().for_each(|field| field.expr = None);
        (Sheet { tapes: vec![expr::close_tape()], ..self.sheet }, self.held.built)
    }

    /// What follows goes under this heading, until another is set. The library's own parts use `within`.
    #[cfg_attr(test, deprecated = "use `within`")]
    pub fn section(&mut self, section: &'static Section) {
        self.section = section;
    }

    pub fn section_title(&self) -> Text {
        self.section.title
    }

    /// False during a trial. It is public for released programs: no part of the library asks.
    pub fn is_recording(&self) -> bool {
        self.trial.is_none()
    }

    /// Whether anyone will read what is written now.
    pub(super) fn is_printed(&self) -> bool {
        self.is_recording() && self.is_as_typed
    }

    /// A field to read, or to mark outside a trial. It is put on the form.
    pub(super) fn field(&mut self, input: &'static Input) -> &mut Field {
        let place = self.place_of(input);
        &mut self.sheet.fields[place]
    }

    /// A field to change. A trial undoes the change when it ends.
    pub(super) fn change_field(&mut self, input: &'static Input) -> &mut Field {
        let place = self.place_of(input);
        if !self.is_recording() {
            self.undo.push((place, self.sheet.fields[place].clone()));
        }
        &mut self.sheet.fields[place]
    }

    fn place_of(&mut self, input: &'static Input) -> usize {
        let (id, recording) = (Id::new(self.section.id, input.term.id), self.is_recording());
        let (wizard, fields) = (self.sheet.wizard, &mut self.sheet.fields);
        let place = *self.places.entry(field_key(id, input)).or_insert_with(|| {
            debug_assert!(wizard.inputs().any(|declared| declared == (id, input)), "{id} is on no page");
            let replaced = self.defaults.iter().rfind(|(other, _)| id.is(other));
            let default = replaced.map_or_else(|| wizard.default_of(id, input), |(_, default)| *default);
            fields.push(Field::new(id, input, None, default));
            fields.len() - 1
        });
        fields[place].used |= recording;
        place
    }

    /// As [`Worksheet::field`], without putting it on the form. None if it has neither an entry nor been read.
    pub(super) fn field_so_far(&self, input: &'static Input) -> Option<&Field> {
        let key = field_key(Id::new(self.section.id, input.term.id), input);
        self.places.get(&key).map(|place| &self.sheet.fields[*place])
    }

    pub(super) fn record(&mut self, term: &'static Term, origin: Origin, value: Expr, unverified: bool) -> Expr {
        let value = self.halted.map_or(value, Expr::missing);
        let place = self.sheet.steps.len();
        let result = value.named(term, place, unverified);
        if self.is_recording() {
            let node = value.node();
            self.sheet.steps.push(Step {
                id: Id::new(self.section.id, term.id),
                term,
                section: self.section,
                origin,
                result,
                value: node.value,
                lower_bound: node.lower_bound,
                unverified: unverified || matches!(node.op, Op::Cited(_, _, Status::Unverified)),
            });
            if origin != Origin::Given {
                self.add(Item::Step(place));
            }
        }
        result
    }

    pub fn step(&mut self, term: &'static Term, formula: Expr) -> Expr {
        self.record(term, Origin::Formula(formula), formula, term.unverified)
    }

    /// A step that gives a size or a count to build, which may be rounded up.
    pub(crate) fn size(&mut self, term: &'static Term, formula: Expr) -> Expr {
        self.step_as(Role::Size, term, formula)
    }

    /// A step that gives something else that the machine must have at least.
    pub(crate) fn need(&mut self, term: &'static Term, formula: Expr) -> Expr {
        self.step_as(Role::Need, term, formula)
    }

    /// A step that gives a life, or a load that the machine can bear.
    pub(crate) fn capacity(&mut self, term: &'static Term, formula: Expr) -> Expr {
        self.step_as(Role::Capacity, term, formula)
    }

    fn step_as(&mut self, role: Role, term: &'static Term, formula: Expr) -> Expr {
        if self.is_recording() {
            self.sheet.marks.roles.push((Id::new(self.section.id, term.id), role));
        }
        self.step(term, formula)
    }

    /// The result of an earlier step.
    pub fn recall(&self, term: &'static Term) -> Expr {
        self.earlier(term).unwrap_or_else(|| Expr::missing(Gap::Undefined))
    }

    /// The result of an earlier step, if it has been taken.
    pub(crate) fn earlier(&self, term: &'static Term) -> Option<Expr> {
        self.sheet.steps.iter().rfind(|step| std::ptr::eq(step.term, term)).map(|step| step.result)
    }

    /// It bears on the verdict and not on the choice of parts.
    pub fn finding(&self) -> Option<Finding> {
        self.sheet.finding.clone().filter(|_| self.is_recording())
    }

    /// As [`Worksheet::finding`], on the part that is inspected with the thing calculated.
    pub(crate) fn companion_finding(&self) -> Option<Finding> {
        self.sheet.companion_finding.clone().filter(|_| self.is_recording())
    }

    /// As [`Worksheet::finding`], on the machine that the thing calculated serves.
    pub(crate) fn machine_finding(&self) -> Option<Finding> {
        self.sheet.machine_finding.clone().filter(|_| self.is_recording())
    }

    pub(crate) fn name_the_failure(&mut self, word: Text) {
        self.sheet.marks.failure = Some(word);
    }

    /// Whether the finding alone fails the calculation.
    pub(crate) fn is_condemned(&self) -> bool {
        matches!(self.finding(), Some(Finding::Discarded(_)))
    }

    /// The verdict of the checks so far.
    pub fn verdict(&self) -> Verdict {
        self.sheet.verdict()
    }

    /// The sections in which a check has failed so far.
    pub(crate) fn failed_sections(&self) -> impl Iterator<Item = &'static Section> {
        self.sheet.checks.iter().filter(|check| check.verdict == Verdict::Fail).map(|check| check.section)
    }

    /// Whether a rule set applies. The sheet names those that were switched off.
    pub fn in_force(&mut self, set: &'static RuleSet, switch: &'static Input) -> bool {
        let off = self.selection(switch) == Ok(0);
        if off && self.is_recording() && !self.sheet.rule_sets_off.contains(&set) {
            self.sheet.rule_sets_off.push(set);
        }
        !off
    }

    pub fn check(&mut self, rule: &'static Rule, condition: Condition) {
        let judgement = self.judge(condition);
        if let Some(outcome) = &mut self.trial {
            return outcome.include(rule, judgement);
        }
        debug_assert!(!self.is_for_the_reader, "{} decides, and so is not only for the reader", rule.id);
        self.add(Item::Check(self.sheet.checks.len()));
        self.sheet.checks.push(self.judged(rule, condition, judgement));
    }

    /// A check that is shown for comparison, and is in no verdict and no choice.
    pub(crate) fn check_for_comparison(&mut self, rule: &'static Rule, condition: Condition) {
        if self.is_recording() {
            self.sheet.advisory.push(self.judged(rule, condition, self.judge(condition)));
        }
    }

    /// The checks made for comparison so far.
    pub(crate) fn advisory(&self) -> &[Check] {
        &self.sheet.advisory
    }

    fn judge(&self, condition: Condition) -> Judgement {
        self.halted.map_or_else(|| condition.judge(), Judgement::without_value)
    }

    fn judged(&self, rule: &'static Rule, condition: Condition, judgement: Judgement) -> Check {
        Check {
            id: Id::new(self.section.id, rule.id),
            rule,
            section: self.section,
            condition,
            kind: condition.kind(),
            verdict: judgement.verdict,
            utilisation: judgement.utilisation,
            gap: judgement.gap,
            unverified: rule.unverified || condition.value.node().unverified || condition.limit.node().unverified,
        }
    }

    /// A check of mere geometry: one thing fits in or on another.
    pub(crate) fn check_fit(&mut self, rule: &'static Rule, condition: Condition) {
        if self.is_recording() {
            self.sheet.marks.fits.push(Id::new(self.section.id, rule.id));
        }
        self.check(rule, condition);
    }

    /// Replaces a check's usual advice, where part of that would not help this design.
    pub(crate) fn advise(&mut self, rule: &'static Rule, advice: &'static Advice) {
        if self.is_recording() {
            self.sheet.marks.advice.push((Id::new(self.section.id, rule.id), advice));
        }
    }

    pub(super) fn add(&mut self, item: Item) {
        if self.is_recording() {
            self.sheet.items.push((self.section, item));
        }
    }
}
