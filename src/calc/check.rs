//! Checks and their three verdicts.

use super::define::{Id, Source};
use super::expr::{self, Expr, Gap};
use super::kind::Kind;
use super::locale::{Message, message};
use super::section::Section;
use crate::text::{Text, tr};

/// Ordered from best to worst, so the verdict of many is their maximum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Pass,
    NotEvaluable,
    Fail,
}

impl Verdict {
    pub fn code(self) -> &'static str {
        match self {
            Verdict::Pass => "pass",
            Verdict::NotEvaluable => "not-evaluable",
            Verdict::Fail => "fail",
        }
    }

    pub fn name(self) -> Text {
        match self {
            Verdict::Pass => tr!("Pass"),
            Verdict::NotEvaluable => tr!("Not evaluable"),
            Verdict::Fail => tr!("Fail"),
        }
    }
}

#[derive(Debug, PartialEq)]
pub struct RuleSet {
    pub id: &'static str,
    pub name: Text,
    pub source: &'static Source,
}

impl RuleSet {
    /// Whether `other` is this set, or a part of it as `en81.well` is of `en81`.
    pub(crate) fn includes(&self, other: &RuleSet) -> bool {
        other.id.strip_prefix(self.id).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }
}

#[derive(Debug, PartialEq)]
pub struct Rule {
    pub id: &'static str,
    pub set: &'static RuleSet,
    pub name: Text,
    /// What to change when it fails.
    pub advice: Text,
    /// The ids of the inputs that the advice leads to.
    pub remedies: &'static [&'static str],
    pub unverified: bool,
}

impl Rule {
    pub const fn unverified(self) -> Rule {
        Rule { unverified: true, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    AtMost,
    AtLeast,
    /// Reaching the limit already fails.
    Below,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition {
    pub value: Expr,
    pub relation: Relation,
    pub limit: Expr,
}

impl Expr {
    pub fn at_most(self, limit: impl Into<Expr>) -> Condition {
        Condition { value: self, relation: Relation::AtMost, limit: limit.into() }
    }

    pub fn at_least(self, limit: impl Into<Expr>) -> Condition {
        Condition { value: self, relation: Relation::AtLeast, limit: limit.into() }
    }

    pub fn below(self, limit: impl Into<Expr>) -> Condition {
        Condition { value: self, relation: Relation::Below, limit: limit.into() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Judgement {
    pub verdict: Verdict,
    /// Demand over capacity. None where either is missing, or the capacity is nothing.
    pub utilisation: Option<f64>,
    pub gap: Option<Gap>,
}

/// A value equal to its limit, such as 25 × 28 mm against 700 mm, must not be judged by the rounding of binary numbers.
const TOLERANCE: f64 = 1e-12;

static ONLY_A_BOUND: Text = tr!("The table ends before the required value, so this method cannot show that it is \
                                 reached.");

impl Judgement {
    pub fn without_value(gap: Gap) -> Judgement {
        let verdict = if matches!(gap, Gap::Unsound(_)) { Verdict::Fail } else { Verdict::NotEvaluable };
        Judgement { verdict, utilisation: None, gap: Some(gap) }
    }
}

impl Condition {
    pub fn judge(self) -> Judgement {
        let (demand, capacity) = match self.relation {
            Relation::AtMost | Relation::Below => (self.value.node(), self.limit.node()),
            Relation::AtLeast => (self.limit.node(), self.value.node()),
        };
        let (needed, available) = match expr::both(demand.value, capacity.value) {
            Ok(values) => values,
            Err(gap) => return Judgement::without_value(gap),
        };
        debug_assert!(demand.dimension == capacity.dimension, "{:?} against {:?}", demand.op, capacity.op);
        let margin = TOLERANCE * available.abs();
        let holds = match self.relation {
            Relation::Below => needed < available - margin,
            Relation::AtMost | Relation::AtLeast => needed <= available + margin,
        };
        if (holds && demand.lower_bound) || (!holds && capacity.lower_bound) {
            return Judgement::without_value(Gap::Outside(&ONLY_A_BOUND));
        }
        let utilisation = Some(needed / available).filter(|ratio| available > 0.0 && ratio.is_finite());
        let utilisation = utilisation
            .map(|ratio| if holds { if ratio.is_nan() { 0.0 } else { ratio.clamp(0.0, 1.0) } } else { ratio.max(1.0) });
        Judgement { verdict: if holds { Verdict::Pass } else { Verdict::Fail }, utilisation, gap: None }
    }

    /// The kind that both sides are shown in.
    pub fn kind(self) -> Kind {
        let dimension = self.value.node().dimension;
        // Two formulas have no kind of their own, only a dimension.
        let usual = [Kind::Length, Kind::Force, Kind::Stress, Kind::Mass, Kind::Speed, Kind::Torque, Kind::Power];
        let named = [self.value.kind(), self.limit.kind()].into_iter().find(|kind| *kind != Kind::Number);
        named.or(usual.into_iter().find(|kind| kind.dimension() == dimension)).unwrap_or(Kind::Number)
    }
}

#[derive(Clone, Debug)]
pub struct Check {
    pub id: Id,
    pub rule: &'static Rule,
    pub section: &'static Section,
    pub condition: Condition,
    pub kind: Kind,
    pub verdict: Verdict,
    pub utilisation: Option<f64>,
    pub gap: Option<Gap>,
    /// The rule, or a value that it rests on, is unverified.
    pub unverified: bool,
}

impl Check {
    pub(crate) fn name(&self) -> Message {
        self.qualified(self.rule.name.into())
    }

    /// This name for it, with whose figures it was made on where those are not the printed ones.
    pub(crate) fn qualified(&self, name: Message) -> Message {
        if self.id.is_on_own_figures() { message!("{0}, with Katrol's own figures", name) } else { name }
    }
}
