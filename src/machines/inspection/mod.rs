//! One inspection of a rope, beside the machine. It needs no design.

mod hook_steps;
pub(crate) mod record;
pub(super) mod steps;

use crate::calc::date::DAYS_A_MONTH;
use crate::prelude::*;
use crate::rope::construction::catalogue::Listing;
use crate::rope::construction::class::Lay;
use crate::rope::construction::make::{self, Make};
use crate::rope::construction::naming;
use crate::rope::life::rudenko;
use crate::rules::discard::{self, FITTED_LATER};
use crate::rules::iso4309::{self, Readings, RopeInUse};
use crate::rules::{hook_inspection, iso4344};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Winding {
    OneLayer,
    Layered,
}

impl Options for Winding {
    const ALL: &[Winding] = Winding::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Winding::OneLayer => {
                Choice { id: "single-layer", label: tr!("Over steel sheaves, or one layer on a drum") }
            }
            Winding::Layered => Choice { id: "multi-layer", label: tr!("In several layers on a drum") },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(crate) enum Serves {
    Crane,
    Lift,
}

impl Options for Serves {
    const ALL: &[Serves] = Serves::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Serves::Crane => Choice { id: "crane", label: tr!("A crane or hoist") },
            Serves::Lift => Choice { id: "lift", label: tr!("A lift (elevator)") },
        }
    }
}

pub static ROPE_INPUTS: &[&Input] =
    &[&SERVES, &DATE, &CLASS, &NOMINAL, &WINDING, &LAY, &REFERENCE, &FITTED, &LIFE, &STATIC_FACTOR];

pub(crate) static SERVES: Input = Nature::Method
    .one_of("inspection.serves", Serves::choices)
    .named(tr!("What the rope serves"))
    .from(&ISO4309)
    .main()
    .brief()
    .help(tr!("A lift's rope is discarded sooner."));
pub(crate) static DATE: Input = Nature::Job
    .number("inspection.date", "")
    .named(tr!("Date of the inspection"))
    .from(&ISO4309)
    .date()
    .main()
    .of_one_visit();
static CLASS: Input = Nature::Job
    .one_of("rope.class", Listing::choices)
    .named(tr!("Rope construction"))
    .from(&ISO4309)
    .main()
    .spelled(Spelling::Also(naming::id_of));
pub(crate) static NOMINAL: Input =
    Nature::Job.length("rope.diameter", "d").named(tr!("Nominal diameter")).from(&ISO4309).within(3.0, 60.0).main();
pub(crate) static WINDING: Input = Nature::Method
    .one_of("inspection.winding", Winding::choices)
    .named(tr!("How this stretch of rope winds"))
    .from(&ISO4309)
    .default("single-layer")
    .main()
    .brief()
    .help(tr!("Layers allow more broken wires, but only on the stretch that winds in them."));
static LAY: Input =
    Nature::Job.one_of("rope.lay", Lay::choices).named(tr!("Lay")).from(&ISO4309).default("ordinary").main();
static REFERENCE: Input = Nature::Job
    .length("inspection.reference_diameter", "d_ref")
    .named(tr!("Diameter when new"))
    .from(&ISO4309)
    .within(3.0, 66.0)
    .main()
    .help(tr!("Measured soon after fitting. A new rope is often thicker than nominal."));
static FITTED: Input = Nature::Job
    .number("inspection.fitted", "")
    .named(tr!("Date that the rope was fitted"))
    .from(&ISO4309)
    .date()
    .main()
    .help(tr!("A later date marks a new rope."));
static LIFE: Input =
    Nature::Note.months("inspection.life", "N").named(tr!("Calculated life")).from(&OWN).within(0.01, 10_000.0).brief();
static STATIC_FACTOR: Input = Nature::Note
    .number("inspection.static_factor", "n_s")
    .named(tr!("Breaking force over pull, for Rudenko's count"))
    .from(&ISO4309)
    .within(0.1, 1000.0)
    .default("5")
    .brief();

static IN_SERVICE: Term = Term::months("inspection.months", "t").named(tr!("Time in service")).from(&MECHANICS);
static USED: Term = Term::number("inspection.life_used", "u")
    .named(tr!("Share of the calculated life used, in percent"))
    .from(&MECHANICS);
static RUDENKO_COUNT: Term = Term::count("inspection.rudenko_limit", "n_R")
    .named(tr!("Rudenko's broken wires in a lay length, for comparison only"))
    .from(&RUDENKO);

static EARLIER_CHECK: Rule = Rule::check("inspection.earlier")
    .named(tr!("No earlier inspection discarded this rope"))
    .of(&iso4309::SET)
    .advice(tr!("Replace the rope. If it has been replaced, enter the day that the new one was fitted."))
    .leads_to(&["inspection.fitted"]);

static STAYS_DISCARDED: Text = tr!("A rope that was discarded stays discarded.");

pub(crate) static ROPE: Section =
    Section { id: "rope", title: tr!("The rope", context = "inspected"), inputs: &[ROPE_INPUTS, make::INPUTS] };

pub static WIZARD: Wizard = Wizard {
    id: "inspection",
    name: tr!("Rope inspection"),
    summary: tr!("Can this rope stay? Enter what you measure and see beside the machine, and print a record to sign."),
    pages: &[Page {
        id: "inspection",
        title: tr!("Inspection"),
        sections: &[
            &ROPE,
            &iso4309::MEASURED_SECTION,
            &iso4344::SECTION,
            &iso4309::DAMAGE_SECTION,
            &hook_inspection::SECTION,
            &record::SECTION,
        ],
        ..Page::PLAIN
    }],
    defaults: &[],
    examples: &[Example { id: "new", name: tr!("Inspect a rope"), note: None, inputs: &[] }],
    verdict_name,
    work,
};

fn verdict_name(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Pass => tr!("Keep"),
        Verdict::NotEvaluable => verdict.name(),
        Verdict::Fail => tr!("Discard"),
    }
}

static NEEDED: Text = tr!("This is needed for the record.");
static NOT_NEW: Text = tr!("A new rope is from 1\u{a0}% under to 10\u{a0}% over its nominal diameter.");

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&ROPE);
    sheet.require(&DATE, &NEEDED);
    sheet.require(&NOMINAL, &NEEDED);
    // The limits differ several times over between constructions, so none is assumed.
    sheet.require(&CLASS, &NEEDED);
    let make = Make::read(sheet, &CLASS);
    Make::note_a_stand_in(sheet, &CLASS);
    let (lay, nominal) = (sheet.option(&LAY), sheet.input(&NOMINAL));
    let when_new = sheet.pin(&REFERENCE).and_then(|reference| (reference / nominal).value());
    if when_new.is_some_and(|ratio| !(0.99 - 1e-9..=1.1 + 1e-9).contains(&ratio)) {
        sheet.refuse(&REFERENCE, &NOT_NEW);
    }
    let reference = sheet.pinnable(&REFERENCE, nominal);
    let is_layered = sheet.option::<Winding>(&WINDING) == Winding::Layered;
    if let Ok(make) = make {
        compare_with_rudenko(sheet, make.listing, lay);
    }
    let rope = RopeInUse { make, lay, is_layered, nominal, reference };
    let readings = iso4309::inspect(sheet, &rope, when_new.is_some());
    check_for_its_machine(sheet, &rope, &readings);
    discard::check_finding(sheet, &EARLIER_CHECK, sheet.finding(), [&STAYS_DISCARDED, &rudenko::UNCLEAR]);
    life_used(sheet);
    let has_a_hook = hook_inspection::has_readings(sheet) || sheet.companion_finding().is_some();
    if has_a_hook || sheet.selection(&SERVES) != Ok(Serves::Lift.position()) {
        let today = sheet.pin(&DATE);
        hook_inspection::inspect(sheet, today);
    }
    sheet.note(
        NoteKind::NotCalculated,
        tr!("End fastenings, grooves, waviness, local thinning, and the joint effect of several faults that are each \
             within their limit."),
    );
    let today = sheet.pin(&DATE);
    record::work(sheet, today);
}

static WHICH_MACHINE: Text = tr!("Choose one: on a lift, these readings may discard the rope.");

/// A record that does not say is of a crane's rope, unless it is a rope that lifts use and the answer matters.
fn check_for_its_machine(sheet: &mut Worksheet, rope: &RopeInUse, readings: &Readings) {
    let sheet = &mut *sheet.within(&ROPE);
    if rope.make.is_ok_and(|make| make.may_be_of_a_lift()) && iso4344::may_discard(rope.nominal, readings) {
        sheet.require(&SERVES, &WHICH_MACHINE);
    }
    if !sheet.is_entered(&SERVES) {
        sheet.assume(tr!("The limits are those of a crane's rope."));
    }
    if sheet.selection(&SERVES) == Ok(Serves::Lift.position()) {
        iso4344::check(sheet, rope.nominal, readings);
    }
}

fn compare_with_rudenko(sheet: &mut Worksheet, listing: Listing, lay: Lay) {
    let name = listing.row_name("rudenko_row").0;
    if let Some(family) = ["6x19", "6x37"].into_iter().find(|family| name.starts_with(family)) {
        let row = tables::BROKEN_WIRES.last_reached("static_factor_from", &ONE, sheet.input(&STATIC_FACTOR));
        sheet.step(&RUDENKO_COUNT, row.read(&format!("{family}_{}", lay.choice().id), &ONE));
    }
}

fn life_used(sheet: &mut Worksheet) {
    let (today, fitted, life) = (sheet.pin(&DATE), sheet.pin(&FITTED), sheet.pin(&LIFE));
    let Some(days) = today.zip(fitted).and_then(|(today, fitted)| (today - fitted).value()) else { return };
    if days < 0.0 {
        sheet.refuse(&FITTED, &FITTED_LATER);
        return;
    }
    let months = sheet.step(&IN_SERVICE, number(days) / DAYS_A_MONTH);
    // A discarded rope has no life left, whatever was calculated.
    if life.is_some() && sheet.verdict() != Verdict::Fail {
        let life = sheet.input(&LIFE);
        if sheet.step(&USED, 100.0 * months / life).is_above(100.0) {
            sheet.note(
                NoteKind::Warning,
                tr!("The rope is past its calculated life. Plan its renewal and inspect it more often."),
            );
        }
    }
}
