//! What a record says beside its findings: of which rope it is, and what is to be done next.

use crate::calc::Sheet;
use crate::prelude::*;
use crate::rules::{discard, hook_inspection};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Action {
    Keep,
    Lubricate,
    Watch,
    Order,
    ReplaceRope,
    ReplaceHook,
    ReplaceBoth,
}

impl Options for Action {
    const ALL: &[Action] = Action::VARIANTS;

    fn choice(self) -> Choice {
        let (id, label) = match self {
            Action::Keep => ("keep", tr!("Keep in service")),
            Action::Lubricate => ("lubricate", tr!("Clean and lubricate")),
            Action::Watch => ("watch", tr!("Inspect more often")),
            Action::Order => ("order", tr!("Order a new rope")),
            Action::ReplaceRope => ("replace-rope", tr!("Stop; replace the rope")),
            Action::ReplaceHook => ("replace-hook", tr!("Stop; replace the hook")),
            Action::ReplaceBoth => ("replace-both", tr!("Stop; replace rope and hook")),
        };
        Choice { id, label }
    }
}

impl Action {
    /// Whether it discards the rope, and whether the hook.
    fn discards(self) -> [bool; 2] {
        [Action::ReplaceRope, Action::ReplaceHook].map(|own| self == own || self == Action::ReplaceBoth)
    }
}

/// What a rope drives. A machine has one rope in service on each, and a hoist has a hook of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray, serde::Serialize, serde::Deserialize)]
pub(crate) enum Mechanism {
    /// A design or a data plate is of this one.
    #[default]
    Main,
    Auxiliary,
    Boom,
    Trolley,
}

impl Options for Mechanism {
    const ALL: &[Mechanism] = Mechanism::VARIANTS;

    fn choice(self) -> Choice {
        let (id, label) = match self {
            Mechanism::Main => ("main", tr!("Main hoist")),
            Mechanism::Auxiliary => ("auxiliary", tr!("Auxiliary hoist")),
            Mechanism::Boom => ("boom", tr!("Boom hoist")),
            Mechanism::Trolley => ("trolley", tr!("Trolley drive")),
        };
        Choice { id, label }
    }
}

static INPUTS: &[&Input] = &[&MACHINE, &MECHANISM, &ROPE_NAME, &PLACE, &ACTION, &NEXT_DATE, &NOTES, &INSPECTOR];

pub(crate) static MACHINE: Input =
    Nature::Note.number("inspection.machine", "").named(tr!("Machine's name or number")).from(&OWN).words().brief();
pub(crate) static MECHANISM: Input =
    Nature::Note.one_of("inspection.mechanism", Mechanism::choices).named(tr!("Mechanism")).from(&OWN).brief();
pub(crate) static ROPE_NAME: Input =
    Nature::Note.number("inspection.rope_name", "").named(tr!("Rope's name or number")).from(&OWN).words().brief();
pub(crate) static PLACE: Input =
    Nature::Note.number("inspection.place", "").named(tr!("Place on the rope")).from(&OWN).words();
pub(crate) static ACTION: Input = Nature::Job
    .one_of("inspection.action", Action::choices)
    .named(tr!("Action to take"))
    .from(&OWN)
    .help(tr!(
        "You may discard a rope or hook that is within every limit. You cannot keep one that has reached a limit."
    ))
    .of_one_visit();
pub(crate) static NEXT_DATE: Input =
    Nature::Note.number("inspection.next_date", "").named(tr!("Next inspection")).from(&OWN).date();
pub(crate) static NOTES: Input =
    Nature::Note.number("inspection.notes", "").named(tr!("Notes")).from(&OWN).words().spelled(Spelling::Paragraph);
pub(crate) static INSPECTOR: Input =
    Nature::Note.number("inspection.inspector", "").named(tr!("Inspector")).from(&OWN).words().brief();

const JUDGEMENT: Text = tr!("The inspector's judgement");
static SET: RuleSet = RuleSet { id: "inspector", name: JUDGEMENT, source: &OWN };
static ROPE_CHECK: Rule = Rule::check("inspection.judgement")
    .named(JUDGEMENT)
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.action"]);
static HOOK_CHECK: Rule = Rule::check("inspection.hook_judgement")
    .named(JUDGEMENT)
    .of(&SET)
    .advice(tr!("Replace the hook."))
    .leads_to(&["inspection.action"]);

static CALCULATED: RuleSet = RuleSet { id: "machine", name: tr!("The machine's calculation"), source: &OWN };
pub(crate) static MACHINE_CHECK: Rule = Rule::check("inspection.machine_passes")
    .named(tr!("The machine's calculation"))
    .of(&CALCULATED)
    .advice(tr!("Stop the machine. Correct its data, or mend what fails."))
    .leads_to(&["inspection.action"]);

pub(crate) static SECTION: Section = Section { id: "record", title: tr!("Identity and action"), inputs: &[INPUTS] };

static BY_JUDGEMENT: Text = tr!("The inspector has discarded it.");
static TOO_MILD: Text = tr!("What this record discards must be replaced. Choose that action.");
static MACHINE_FAILS: Text = tr!("It must not be used, whatever its rope's condition.");
static NOT_IN_SERVICE: Text = tr!("This machine fails by calculation, so it cannot be kept in service.");
static NOT_LATER: Text = tr!("This must be after the inspection.");

/// It comes after every check, since the action follows from them. `today` is the date of the record.
pub(super) fn work(sheet: &mut Worksheet, today: Option<Expr>) {
    let sheet = &mut *sheet.within(&SECTION);
    for words in [&MACHINE, &ROPE_NAME, &PLACE, &NOTES, &INSPECTOR] {
        _ = sheet.list(words, None);
    }
    if sheet.is_entered(&MECHANISM) {
        _ = sheet.selection(&MECHANISM);
    }
    let days_to_next = sheet.pin(&NEXT_DATE).zip(today).and_then(|(next, today)| (next - today).value());
    if days_to_next.is_some_and(|days| days <= 0.0) {
        sheet.refuse(&NEXT_DATE, &NOT_LATER);
    }
    settle_action(sheet);
    if let Some(finding) = sheet.machine_finding() {
        if sheet.verdict() != Verdict::Fail {
            sheet.name_the_failure(tr!("Stop", context = "a machine"));
        }
        discard::check_finding(sheet, &MACHINE_CHECK, Some(finding), [&MACHINE_FAILS; 2]);
    }
}

/// Whether the machine must stop, though nothing is discarded.
pub(crate) fn stops_the_machine_alone(sheet: &Sheet) -> bool {
    let mut failed = sheet.checks.iter().filter(|check| check.verdict == Verdict::Fail);
    failed.next().is_some_and(|first| first.id.is(MACHINE_CHECK.id))
}

fn settle_action(sheet: &mut Worksheet) {
    let is_hook = |section: &Section| *section == hook_inspection::SECTION;
    let fails = [false, true].map(|of_hook| sheet.failed_sections().any(|section| is_hook(section) == of_hook));
    let least = Action::ALL.iter().position(|action| action.discards() == fails);
    let is_barred =
        |place: usize, sheet: &Worksheet| Action::ALL[place] == Action::Keep && sheet.machine_finding().is_some();
    let automatic = least.filter(|place| sheet.verdict() != Verdict::NotEvaluable && !is_barred(*place, sheet));
    let Ok(place) = sheet.selection_or(&ACTION, automatic.ok_or(Gap::Undefined)) else { return };
    if is_barred(place, sheet) {
        sheet.refuse(&ACTION, &NOT_IN_SERVICE);
    }
    let action = Action::ALL[place];
    let subjects = [(&ROPE_CHECK, &SECTION), (&HOOK_CHECK, &hook_inspection::SECTION)];
    for (((rule, section), is_discarded), has_failed) in subjects.into_iter().zip(action.discards()).zip(fails) {
        if has_failed && !is_discarded {
            sheet.refuse(&ACTION, &TOO_MILD);
        } else if is_discarded && !has_failed {
            let sheet = &mut *sheet.within(section);
            sheet.check(rule, Expr::missing(Gap::Unsound(&BY_JUDGEMENT)).at_most(0.0));
        }
    }
}
