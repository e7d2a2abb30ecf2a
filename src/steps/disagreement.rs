//! Why one rule set fails what another passes.

use super::checks::{check_name, failures};
use super::reading::is_chosen;
use crate::calc::Id;
use crate::calc::check::Check;
use crate::calc::locale::phrase;
use crate::calc::{Message, RuleSet, Sheet, Verdict, message};
use crate::prelude::{PHYSICS, TEXTBOOK};
use crate::rope::basis::{self, REQUIREMENTS};
use crate::rope::winding::sheave;
use crate::rope::{rope_drive, strength};
use crate::rules::{en81, indonesia_crane, indonesia_lift, iso_crane, person};
use crate::structure::well::governor;
use crate::text::{Text, tr};

/// Something that several rule sets judge, each by checks of its own.
struct Topic {
    name: Text,
    checks: &'static [Id],
}

static TOPICS: &[Topic] = &[
    Topic {
        name: tr!("the rope's strength"),
        checks: &[
            strength::STRESS_CHECK.id(),
            strength::PULL_CHECK.id(),
            iso_crane::ROPE_CHECK.id(),
            governor::FACTOR_CHECK.id_in(&en81::SECTION),
            indonesia_crane::FACTOR_CHECK.id(),
            governor::FACTOR_CHECK.id_in(&person::SECTION),
        ],
    },
    Topic {
        name: tr!("the size of drum and sheaves"),
        checks: &[
            rope_drive::DRUM_CHECK.id(),
            rope_drive::TRACTION_CHECK.id(),
            rope_drive::SHEAVE_CHECK.id(),
            iso_crane::DRUM_CHECK.id(),
            iso_crane::SHEAVE_CHECK.id(),
            governor::RATIO_CHECK.id_in(&en81::SECTION),
            indonesia_crane::RATIO_CHECK.id(),
        ],
    },
    Topic {
        name: tr!("the equaliser's size"),
        checks: &[sheave::EQUALISER_CHECK.id_in(&sheave::SECTION), sheave::EQUALISER_CHECK.id_in(&iso_crane::SECTION)],
    },
    Topic { name: tr!("the number of ropes"), checks: &[en81::COUNT_CHECK.id(), indonesia_lift::COUNT_CHECK.id()] },
    Topic {
        name: tr!("the rope's diameter"),
        checks: &[governor::SIZE_CHECK.id_in(&en81::SECTION), governor::SIZE_CHECK.id_in(&indonesia_crane::SECTION)],
    },
];

impl Topic {
    fn has(&self, check: &Check) -> bool {
        self.checks.iter().any(|id| check.id.is_like(*id))
    }

    fn is_judged_by(&self, sheet: &Sheet, set: &RuleSet) -> bool {
        sheet.checks.iter().any(|check| check.rule.set == set && self.has(check))
    }
}

pub(crate) fn disagreement(sheet: &Sheet) -> Option<Message> {
    let (sets, failures) = (sheet.rule_sets(), failures(sheet));
    // Nobody chooses the checks of mechanics, so passing them is no second opinion.
    // On standards the textbook has no say on the rope, and so none either.
    let has_a_say = |set: &RuleSet| *set != PHYSICS && *set != REQUIREMENTS && !judges_only_parts(sheet, set);
    // A part that would break is no matter of opinion.
    if failures.iter().any(|check| judges_only_parts(sheet, check.rule.set)) {
        return None;
    }
    let passing = sets.iter().filter(|(set, verdict)| *verdict == Verdict::Pass && has_a_say(set));
    let passing: Vec<&RuleSet> = passing.map(|(set, _)| *set).collect();
    let disputed = |check: &Check| {
        TOPICS.iter().find(|topic| topic.has(check) && passing.iter().any(|set| topic.is_judged_by(sheet, set)))
    };
    let topic = failures.iter().find_map(|check| disputed(check));
    // Each set's failure on the topic in dispute, or else its worst.
    let failed = joined(sets.iter().filter_map(|(set, _)| {
        let mut own = failures.iter().filter(|check| set.includes(check.rule.set));
        let check = own.clone().find(|check| topic.is_some_and(|topic| topic.has(check))).or(own.next())?;
        Some(phrase("{0} (“{1}”)", [name(sheet, set).into(), check_name(check).into()]))
    }))?;
    let failed = message!("It fails by {0}.", failed);
    Some(phrase("{0} {1}", [failed.into(), why_they_pass(sheet, &passing, topic)?.into()]))
}

fn why_they_pass(sheet: &Sheet, passing: &[&RuleSet], topic: Option<&Topic>) -> Option<Message> {
    let Some(topic) = topic else {
        return Some(message!(
            "It passes by {0}, where the checks made here do not cover this.",
            joined(passing.iter().map(|set| name(sheet, set)))?
        ));
    };
    let milder = passing.iter().filter(|set| topic.is_judged_by(sheet, set));
    Some(message!(
        "It passes by {0}, where the limit on {1} is less strict.",
        joined(milder.map(|set| name(sheet, set)))?,
        topic.name
    ))
}

/// On standards the textbook judges only the parts that no standard covers, so its name would claim too much.
pub(crate) fn rule_set_name(sheet: &Sheet, set: &RuleSet) -> Text {
    if judges_only_parts(sheet, set) { tr!("Strength of the parts") } else { set.name }
}

fn judges_only_parts(sheet: &Sheet, set: &RuleSet) -> bool {
    *set == TEXTBOOK && is_chosen(sheet, basis::BASIS.id(), "standards")
}

fn name(sheet: &Sheet, set: &RuleSet) -> Message {
    let is_the_textbook = *set == TEXTBOOK && !judges_only_parts(sheet, set);
    if is_the_textbook { message!("the textbook") } else { rule_set_name(sheet, set).into() }
}

fn joined(items: impl Iterator<Item = Message>) -> Option<Message> {
    items.reduce(|list, item| message!("{0} and {1}", list, item))
}
