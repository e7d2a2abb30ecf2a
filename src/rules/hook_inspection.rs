//! When a hook must be discarded, against its own first readings. Reaching a limit is enough.

use super::discard::{self, FITTED_LATER};
use crate::prelude::*;

/// Of the depth under the load, by DIN 15405.
const WEAR_PERCENT: f64 = 5.0;
const ASME_OPENING_PERCENT: f64 = 5.0;
const ASME_OPENING_MM: f64 = 6.0;
const DIN_OPENING_PERCENT: f64 = 10.0;
/// How far a reading may be on the wrong side of the first one, as a calliper is placed a little differently.
const SCATTER: f64 = 0.02;

static SOURCE: Source = Source {
    short: Text::same("DIN 15405, ASME B30.10"),
    full: tr!("DIN 15405 and ASME B30.10, on hooks in service, as one published copy quotes them."),
};
static SET: RuleSet = RuleSet { id: "hook-inspection", name: Text::same("DIN 15405, ASME B30.10"), source: &SOURCE };

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum OpeningRule {
    Asme,
    Din,
}

impl Options for OpeningRule {
    const ALL: &[OpeningRule] = OpeningRule::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            OpeningRule::Asme => Choice { id: "asme", label: tr!("ASME: 5\u{a0}% or 6 mm") },
            OpeningRule::Din => Choice { id: "din", label: Text::same("DIN: 10 %") },
        }
    }
}

/// It stands with the rope's measurements, so that a record of the rope alone has no section for the hook.
pub(super) static SWITCH_INPUTS: &[&Input] = &[&SWITCH];
static INPUTS: &[&Input] = &[&FITTED, &RULE, &OPENING_NEW, &DEPTH_NEW];
static READINGS: &[&Input] = &[&OPENING, &DEPTH];
static SIGNS: &[&Input] = &[&CRACK, &TWIST, &LATCH];

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("inspection.hook")
    .named(tr!("Inspect the hook too"))
    .from(&SOURCE)
    .default("false")
    .brief();
pub(crate) static FITTED: Input = Nature::Job
    .number("inspection.hook_fitted", "")
    .named(tr!("Date that the hook was fitted"))
    .from(&SOURCE)
    .date()
    .help(tr!("A later date marks a new hook."));
static RULE: Input = Nature::Method
    .one_of("inspection.hook_rule", OpeningRule::choices)
    .named(tr!("Limit on the hook's opening"))
    .from(&SOURCE)
    .default("asme")
    .brief();
pub(crate) static OPENING_NEW: Input = Nature::Job
    .length("inspection.hook_opening_new", "y_0")
    .named(tr!("Hook's opening when new"))
    .from(&SOURCE)
    .within(5.0, 2000.0)
    .help(tr!("Across the throat, or between the punch marks if the hook has them."));
pub(crate) static OPENING: Input = Nature::Job
    .length("inspection.hook_opening", "y")
    .named(tr!("Hook's opening now"))
    .from(&SOURCE)
    .within(5.0, 2000.0)
    .of_one_visit();
pub(crate) static DEPTH_NEW: Input = Nature::Job
    .length("inspection.hook_depth_new", "h_0")
    .named(tr!("Hook's depth under the load when new"))
    .from(&SOURCE)
    .within(2.0, 2000.0);
pub(crate) static DEPTH: Input = Nature::Job
    .length("inspection.hook_depth", "h")
    .named(tr!("Hook's depth under the load now"))
    .from(&SOURCE)
    .within(1.0, 2000.0)
    .of_one_visit();
pub(crate) static CRACK: Input = Nature::Job
    .yes_or_no("inspection.hook_crack")
    .named(tr!("A crack in the hook"))
    .from(&SOURCE)
    .default("false")
    .of_one_visit();
pub(crate) static TWIST: Input = Nature::Job
    .yes_or_no("inspection.hook_twist")
    .named(tr!("A visible twist of the hook"))
    .from(&SOURCE)
    .default("false")
    .of_one_visit();
pub(crate) static LATCH: Input = Nature::Job
    .yes_or_no("inspection.hook_latch")
    .named(tr!("A latch that does not close"))
    .from(&SOURCE)
    .default("false")
    .of_one_visit();

pub(crate) static GROWTH: Term =
    Term::length("inspection.hook_growth", "Δy").named(tr!("Growth of the hook's opening")).from(&MECHANICS);
pub(crate) static GROWTH_LIMIT: Term =
    Term::length("inspection.hook_growth_limit", "Δy_a").named(tr!("Growth that discards the hook")).from(&SOURCE);
pub(crate) static WEAR: Term =
    Term::number("inspection.hook_wear", "w").named(tr!("Wear of the hook (%)")).from(&MECHANICS);
static DAMAGE: Term = Term::count("inspection.hook_damage", "n_h").named(tr!("Faults seen on the hook")).from(&SOURCE);

const REPLACE: Text = tr!("Replace the hook. Never bend it back or weld it.");

static GROWTH_CHECK: Rule = Rule::check("inspection.hook_opening")
    .named(tr!("Growth of the hook's opening"))
    .of(&SET)
    .advice(REPLACE)
    .leads_to(&["inspection.hook_opening"]);
static WEAR_CHECK: Rule = Rule::check("inspection.hook_wear")
    .named(tr!("Wear of the hook (%)"))
    .of(&SET)
    .advice(REPLACE)
    .leads_to(&["inspection.hook_depth"]);
static DAMAGE_CHECK: Rule = Rule::check("inspection.hook_damage")
    .named(tr!("Crack, twist or faulty latch of the hook"))
    .of(&SET)
    .advice(REPLACE)
    .leads_to(&["inspection.hook_crack", "inspection.hook_twist", "inspection.hook_latch"]);
static EARLIER_CHECK: Rule = Rule::check("inspection.hook_earlier")
    .named(tr!("No inspection has discarded this hook"))
    .of(&SET)
    .advice(tr!(
        "Replace the hook. If it has been replaced, record an inspection with the day that the new one was fitted."
    ))
    .leads_to(&["inspection.hook_fitted"]);

pub(crate) static SECTION: Section =
    Section { id: "hook_inspection", title: tr!("The hook"), inputs: &[INPUTS, READINGS, SIGNS] };

static FIRST_READING: Text = tr!("Enter the hook's first reading, or the maker's figure.");
static MEASURE: Text = tr!("Measure the hook and enter this.");
static CANNOT_CLOSE: Text =
    tr!("This is less than when new. Check both figures: a hook that is bent inwards needs an expert's look.");
static CANNOT_GROW: Text =
    tr!("This is more than when new. Check both figures: a hook must not be built up by welding.");
static STAYS_DISCARDED: Text = tr!("A hook that was discarded stays discarded.");
static UNCLEAR: Text = tr!("An inspection of the hook is incomplete.");

pub(crate) fn is_a_reading(id: &str) -> bool {
    READINGS.iter().any(|input| input.term.id == id)
}

/// Whether a reading or a fault of the hook is on the record. It counts whatever the switch says.
pub(crate) fn has_readings(sheet: &Worksheet) -> bool {
    READINGS.iter().chain(SIGNS).any(|input| sheet.is_changed(input))
}

/// `today` is the date of the record.
pub(crate) fn inspect(sheet: &mut Worksheet, today: Option<Expr>) {
    let sheet = &mut *sheet.within(&SECTION);
    let is_inspected = sheet.switch(&SWITCH) || has_readings(sheet);
    if (is_inspected || sheet.is_entered(&FITTED) || sheet.companion_finding().is_some())
        && sheet.pin(&FITTED).zip(today).is_some_and(|(fitted, today)| (fitted - today).is_above(0.0))
    {
        sheet.refuse(&FITTED, &FITTED_LATER);
    }
    if is_inspected {
        check_opening(sheet);
        check_wear(sheet);
        discard::check_signs(sheet, SIGNS, &DAMAGE, &DAMAGE_CHECK);
        sheet.note(NoteKind::NotCalculated, tr!("The hook's thread and nut, and cracks that the eye cannot see."));
    }
    check_not_discarded(sheet);
}

/// Gives a reading when new and now. `sign` is that of the change which service brings.
fn readings(sheet: &mut Worksheet, [new, now]: [&'static Input; 2], sign: f64, otherwise: &'static Text) -> [Expr; 2] {
    sheet.require(new, &FIRST_READING);
    sheet.require(now, &MEASURE);
    if sheet.pin(new).zip(sheet.pin(now)).is_some_and(|(new, now)| (sign * (new - now) / new).is_above(SCATTER)) {
        sheet.refuse(now, otherwise);
    }
    [sheet.input(new), sheet.input(now)]
}

fn check_opening(sheet: &mut Worksheet) {
    let [new, now] = readings(sheet, [&OPENING_NEW, &OPENING], 1.0, &CANNOT_CLOSE);
    let growth = sheet.step(&GROWTH, (now - new).max(mm(0.0)));
    let limit = sheet.selection(&RULE).map_or_else(Expr::missing, |place| match OpeningRule::ALL[place] {
        OpeningRule::Asme => (ASME_OPENING_PERCENT / 100.0 * new).min(mm(ASME_OPENING_MM)),
        OpeningRule::Din => DIN_OPENING_PERCENT / 100.0 * new,
    });
    let limit = sheet.step(&GROWTH_LIMIT, limit);
    sheet.check(&GROWTH_CHECK, growth.below(limit));
}

fn check_wear(sheet: &mut Worksheet) {
    let [new, now] = readings(sheet, [&DEPTH_NEW, &DEPTH], -1.0, &CANNOT_GROW);
    let wear = sheet.step(&WEAR, (100.0 * (new - now) / new).max(0.0));
    sheet.check(&WEAR_CHECK, wear.below(WEAR_PERCENT));
}

/// Carries what other records say of the hook into this sheet's verdict.
pub(crate) fn check_not_discarded(sheet: &mut Worksheet) {
    discard::check_finding(sheet, &EARLIER_CHECK, sheet.companion_finding(), [&STAYS_DISCARDED, &UNCLEAR]);
}
