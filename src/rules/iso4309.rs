//! When a rope must be discarded. Reaching a limit is enough.

use super::{discard, hook_inspection};
use crate::prelude::*;
use crate::rope::construction::class::{Class, Core, Lay};
use crate::rope::construction::make::Make;

/// In one lay length, by ISO 4309.
const VALLEY_BREAKS_TO_DISCARD: f64 = 2.0;

pub static SET: RuleSet = RuleSet { id: "iso4309", name: Text::same("ISO 4309"), source: &ISO4309 };

pub static MEASURED_INPUTS: &[&Input] = &[&MEASURED, &IN_6D, &IN_30D, &VALLEY];

pub(crate) static MEASURED: Input = Nature::Job
    .length("inspection.diameters", "")
    .named(tr!("Measured diameters"))
    .from(&ISO4309)
    .within(1.0, 60.0)
    .list()
    .main()
    .help(tr!("One for each place, with semicolons between. The smallest counts."))
    .of_one_visit();
pub(crate) static IN_6D: Input = Nature::Job
    .count("inspection.broken_6d", "n_6")
    .named(tr!("Most broken wires in 6 d"))
    .from(&ISO4309)
    .within(0.0, 999.0)
    .main()
    .of_one_visit();
pub(crate) static IN_30D: Input = Nature::Job
    .count("inspection.broken_30d", "n_30")
    .named(tr!("Most broken wires in 30 d"))
    .from(&ISO4309)
    .within(0.0, 999.0)
    .main()
    .of_one_visit();
pub(crate) static VALLEY: Input = Nature::Job
    .count("inspection.valley_breaks", "n_v")
    .named(tr!("Valley breaks in one lay length"))
    .from(&ISO4309)
    .within(0.0, 999.0)
    .default("0")
    .main()
    .of_one_visit();

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Swelling {
    Unexamined,
    Harmless,
    Damage,
}

impl Options for Swelling {
    const ALL: &[Swelling] = Swelling::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Swelling::Unexamined => Choice { id: "unexamined", label: tr!("Not examined yet") },
            Swelling::Harmless => Choice { id: "harmless", label: tr!("Examined: no damage inside") },
            Swelling::Damage => Choice { id: "damage", label: tr!("Examined: damage inside") },
        }
    }
}

pub static SWELLING_INPUTS: &[&Input] = &[&EXAMINED];

pub(crate) static EXAMINED: Input = Nature::Job
    .one_of("inspection.swelling", Swelling::choices)
    .named(tr!("The swollen place"))
    .from(&ISO4309)
    .default("unexamined")
    .main()
    .of_one_visit();

pub static DAMAGE_INPUTS: &[&Input] = &[&STRAND, &KINK, &BIRDCAGE, &PROTRUSION, &HEAT, &PITTING, &SLACK, &CORROSION];

pub(crate) static STRAND: Input = Nature::Job
    .yes_or_no("inspection.broken_strand")
    .named(tr!("Broken strand"))
    .from(&ISO4309)
    .default("false")
    .main()
    .of_one_visit();
pub(crate) static KINK: Input =
    Nature::Job.yes_or_no("inspection.kink").named(tr!("Kink")).from(&ISO4309).default("false").main().of_one_visit();
pub(crate) static BIRDCAGE: Input = Nature::Job
    .yes_or_no("inspection.birdcage")
    .named(tr!("Birdcage"))
    .from(&ISO4309)
    .default("false")
    .main()
    .of_one_visit();
pub(crate) static PROTRUSION: Input = Nature::Job
    .yes_or_no("inspection.core_protrusion")
    .named(tr!("Core protrusion"))
    .from(&ISO4309)
    .default("false")
    .main()
    .of_one_visit();
pub(crate) static HEAT: Input = Nature::Job
    .yes_or_no("inspection.heat_damage")
    .named(tr!("Heat or arc damage"))
    .from(&ISO4309)
    .default("false")
    .main()
    .of_one_visit();
pub(crate) static PITTING: Input = Nature::Job
    .yes_or_no("inspection.pitting")
    .named(tr!("Heavy pitting"))
    .from(&ISO4309)
    .default("false")
    .main()
    .of_one_visit();
pub(crate) static SLACK: Input = Nature::Job
    .yes_or_no("inspection.slack_wires")
    .named(tr!("Slack wires"))
    .from(&ISO4309)
    .default("false")
    .main()
    .of_one_visit();
pub(crate) static CORROSION: Input = Nature::Job
    .yes_or_no("inspection.internal_corrosion")
    .named(tr!("Signs of corrosion inside"))
    .from(&ISO4309)
    .default("false")
    .main()
    .of_one_visit();

pub(crate) static SMALLEST: Term =
    Term::length("inspection.smallest_diameter", "d_m").named(tr!("Smallest measured diameter")).from(&ISO4309);
pub(crate) static LOSS: Term =
    Term::number("inspection.diameter_loss", "Δd").named(tr!("Loss of diameter, in percent")).from(&ISO4309);
static LOSS_LIMIT: Term =
    Term::number("inspection.diameter_loss_limit", "Δd_a").named(tr!("Loss that discards, in percent")).from(&ISO4309);
static GROWTH: Term =
    Term::number("inspection.swelling_share", "Δd_s").named(tr!("Swelling, in percent")).from(&ISO4309);
pub(crate) static LENGTH_6D: Term =
    Term::length("inspection.length_6d", "l_6").named(tr!("Length of 6 d")).from(&ISO4309);
pub(crate) static LENGTH_30D: Term =
    Term::length("inspection.length_30d", "l_30").named(tr!("Length of 30 d")).from(&ISO4309);
pub(crate) static LIMIT_6D: Term =
    Term::count("inspection.limit_6d", "n_6a").named(tr!("Broken wires in 6 d that discard")).from(&ISO4309);
pub(crate) static LIMIT_30D: Term =
    Term::count("inspection.limit_30d", "n_30a").named(tr!("Broken wires in 30 d that discard")).from(&ISO4309);
pub(crate) static DAMAGE: Term =
    Term::count("inspection.damage", "n_d").named(tr!("Kinds of damage seen")).from(&ISO4309);
pub(crate) static CORRODED: Term =
    Term::count("inspection.corrosion", "n_k").named(tr!("Signs of corrosion or slackness seen")).from(&ISO4309);

static LOSS_CHECK: Rule = Rule::check("inspection.diameter_loss")
    .named(tr!("Loss of diameter (%)"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.diameters"]);
static SWELLING_CHECK: Rule = Rule::check("inspection.swelling")
    .named(tr!("Swelling (%)"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.swelling", "inspection.diameters"])
    .unverified();
static INSIDE_CHECK: Rule = Rule::check("inspection.inside")
    .named(tr!("No damage inside"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.swelling"]);
static CHECK_6D: Rule = Rule::check("inspection.broken_6d")
    .named(tr!("Broken wires in 6 d"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.broken_6d"]);
static CHECK_30D: Rule = Rule::check("inspection.broken_30d")
    .named(tr!("Broken wires in 30 d"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.broken_30d"]);
static VALLEY_CHECK: Rule = Rule::check("inspection.valley_breaks")
    .named(tr!("Valley breaks"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.valley_breaks"])
    .unverified();
static DAMAGE_CHECK: Rule = Rule::check("inspection.damage")
    .named(tr!("Deformation or heat damage"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.broken_strand"]);
static CORROSION_CHECK: Rule = Rule::check("inspection.corrosion")
    .named(tr!("Corrosion or slack wires"))
    .of(&SET)
    .advice(tr!("Replace the rope."))
    .leads_to(&["inspection.pitting"])
    .unverified();

pub static MEASURED_SECTION: Section = Section {
    id: "measured",
    title: tr!("Measurements"),
    inputs: &[MEASURED_INPUTS, SWELLING_INPUTS, hook_inspection::SWITCH_INPUTS],
};
pub static DAMAGE_SECTION: Section = Section { id: "damage", title: tr!("Visible damage"), inputs: &[DAMAGE_INPUTS] };

static MEASURE: Text = tr!("Measure the rope and enter its diameter.");
static COUNT: Text = tr!("Count the broken wires. Enter 0 if there are none.");
static TOO_THICK: Text =
    tr!("A diameter is over 10\u{a0}% above the nominal one. Check the figure and the rope's size; a \
                              swollen rope needs an expert's look.");

static SIX_IN_THIRTY: Text = tr!("A length of 30 d holds the worst 6 d, so it cannot have fewer broken wires.");
static MAY_HAVE_BEEN_THICKER: Text =
    tr!("A new rope may be 5\u{a0}% over its nominal diameter, and this one would then \
                                          be worn out. Enter its diameter when new, or measure a stretch that never \
                                          passes a sheave.");
static DAMAGED_INSIDE: Text = tr!("An examination found damage inside the rope.");
static SWOLLEN: Text = tr!("The rope is swollen, which may be corrosion or a broken core. Have its inside examined \
                            before it is used.");

/// How far a new rope may be over its nominal diameter, in percent. Unverified.
const NEW_OVERSIZE: f64 = 5.0;

pub struct InspectedRope {
    pub class: Result<Class, Gap>,
    pub lay: Lay,
    pub is_layered: bool,
    pub nominal: Expr,
    pub reference: Expr,
}

/// As [`InspectedRope`], for any rope.
pub(crate) struct RopeInUse {
    pub make: Result<Make, Gap>,
    pub lay: Lay,
    pub is_layered: bool,
    pub nominal: Expr,
    pub reference: Expr,
}

const MOST_WIRES_OF_FOUR_STRANDS: f64 = 100.0;

/// The broken wires that discard, in 6 d and in 30 d.
fn wire_limits(rope: &RopeInUse, make: Make) -> [Expr; 2] {
    let is_spiral = make.core == Core::RotationResistant;
    let table = if is_spiral { &tables::DISCARD_ROTATION_RESISTANT } else { &tables::DISCARD_SINGLE_LAYER };
    // A rope of more wires than the table reaches takes its last row.
    let row = table.first_at_or_above("wires_up_to", &ONE, number(make.outer_wires)).or(table.greatest("wires_up_to"));
    // A Seale rope has few, thick outer wires, so it takes a stricter row.
    let row = if make.is_seale { row.map(|row| two_rows_stricter(table, row)) } else { row };
    let ordinary = if is_spiral { "single" } else { "ordinary" };
    // A certificate does not tell a rope of four strands from one of many, and four are allowed no more in layers.
    let may_have_four_strands = is_spiral && make.listing.is_other() && make.outer_wires <= MOST_WIRES_OF_FOUR_STRANDS;
    ["6d", "30d"].map(|length| {
        let cell = |prefix: &str| format!("{prefix}_{length}");
        match (row, rope.is_layered) {
            (Ok(row), true) if may_have_four_strands => {
                number(row.number(&cell(ordinary))).cited(&table.reference, Status::Unverified)
            }
            // These columns rest on one copy, so they never allow more than twice the ordinary count.
            (Ok(row), true) => number(row.number(&cell("multilayer")).min(2.0 * row.number(&cell(ordinary))))
                .cited(&table.reference, Status::OneSource),
            _ => row.read(&cell(if rope.lay == Lay::Lang && !is_spiral { "lang" } else { ordinary }), &ONE),
        }
    })
}

fn two_rows_stricter(table: &'static tables::Table, row: tables::Row) -> tables::Row {
    let rows = table.rows_by("wires_up_to");
    let place = rows.partition_point(|other| other.number("wires_up_to") < row.number("wires_up_to"));
    rows[place.saturating_sub(2)]
}

#[doc(hidden)]
pub use crate::released::check_iso4309 as check;

/// What was found, for the rules of the machine that the rope serves.
pub(crate) struct Readings {
    pub smallest: Expr,
    pub broken_in_6d: Expr,
}

/// `is_reference_known` is false where the nominal diameter stands in for the one when new.
pub(crate) fn inspect(sheet: &mut Worksheet, rope: &RopeInUse, is_reference_known: bool) -> Readings {
    let sheet = &mut *sheet.within(&MEASURED_SECTION);
    let smallest = check_diameters(sheet, rope, is_reference_known);
    let broken_in_6d = check_wires(sheet, rope);
    check_damage(sheet);
    Readings { smallest, broken_in_6d }
}

/// Gives the smallest.
fn check_diameters(sheet: &mut Worksheet, rope: &RopeInUse, is_reference_known: bool) -> Expr {
    sheet.require(&MEASURED, &MEASURE);
    let measured = sheet.list(&MEASURED, None);
    if measured.iter().flatten().any(|diameter| (quantity(*diameter, &M) / rope.nominal).is_above(1.1 + 1e-9)) {
        sheet.refuse(&MEASURED, &TOO_THICK);
    }
    let extreme = |pick: fn(f64, f64) -> f64| {
        let diameter = measured.clone().and_then(|all| all.into_iter().reduce(pick).ok_or(Gap::Input(&MEASURED)));
        Expr::of(diameter, Kind::Length)
    };
    let smallest = sheet.step(&SMALLEST, extreme(f64::min));
    let loss = sheet.step(&LOSS, 100.0 * (rope.reference - smallest) / rope.nominal);
    let limit = rope.make.map(|make| match make.core {
        Core::Fibre => 10.0,
        Core::Steel => 7.5,
        Core::RotationResistant => 5.0,
    });
    let limit = sheet.step(&LOSS_LIMIT, Expr::of(limit, Kind::Number));
    let verdict_at = |loss: Expr| loss.below(limit).judge().verdict;
    if !is_reference_known && verdict_at(loss) == Verdict::Pass && verdict_at(loss + NEW_OVERSIZE) == Verdict::Fail {
        sheet.check(&LOSS_CHECK, Expr::missing(Gap::Outside(&MAY_HAVE_BEEN_THICKER)).below(limit));
        sheet.note(NoteKind::Warning, MAY_HAVE_BEEN_THICKER);
    } else {
        sheet.check(&LOSS_CHECK, loss.below(limit));
    }
    check_swelling(sheet, rope, extreme(f64::max));
    smallest
}

/// Swelling discards nothing by itself, but the rope is not kept until its inside has been examined.
fn check_swelling(sheet: &mut Worksheet, rope: &RopeInUse, largest: Expr) {
    let growth = sheet.step(&GROWTH, (100.0 * (largest - rope.reference) / rope.nominal).max(0.0));
    let limit = rope.make.map(|make| if make.core == Core::Fibre { 10.0 } else { 5.0 });
    let within = growth.below(Expr::of(limit, Kind::Number));
    if within.judge().verdict != Verdict::Fail {
        // Damage that was found inside counts, however little the rope has swollen.
        if sheet.is_changed(&EXAMINED) && sheet.option::<Swelling>(&EXAMINED) == Swelling::Damage {
            sheet.check(&INSIDE_CHECK, Expr::missing(Gap::Unsound(&DAMAGED_INSIDE)).at_most(0.0));
        }
        return sheet.check(&SWELLING_CHECK, within);
    }
    match sheet.option(&EXAMINED) {
        Swelling::Damage => sheet.check(&SWELLING_CHECK, within),
        Swelling::Unexamined => {
            sheet.check(&SWELLING_CHECK, Expr::missing(Gap::Outside(&SWOLLEN)).below(within.limit));
            sheet.note(NoteKind::Warning, SWOLLEN);
        }
        Swelling::Harmless => sheet.note(
            NoteKind::Warning,
            tr!("The rope is swollen. It is kept only because an examination found no damage inside."),
        ),
    }
}

/// Gives the broken wires in 6 d.
fn check_wires(sheet: &mut Worksheet, rope: &RopeInUse) -> Expr {
    if sheet.pin(&IN_6D).zip(sheet.pin(&IN_30D)).is_some_and(|(in_6, in_30)| (in_6 - in_30).is_above(0.0)) {
        sheet.refuse(&IN_30D, &SIX_IN_THIRTY);
    }
    let [within_6, within_30] = rope.make.map_or_else(|gap| [Expr::missing(gap); 2], |make| wire_limits(rope, make));
    for (input, length, diameters, term, limit, rule) in [
        (&IN_6D, &LENGTH_6D, 6.0, &LIMIT_6D, within_6, &CHECK_6D),
        (&IN_30D, &LENGTH_30D, 30.0, &LIMIT_30D, within_30, &CHECK_30D),
    ] {
        sheet.require(input, &COUNT);
        let length = sheet.step(length, diameters * rope.nominal);
        if length.value().is_some() {
            let multiple = diameters.to_string();
            sheet.rename(input.term.id, message!("Broken wires in {0} ({1}\u{a0}d)", length, multiple.as_str()));
        }
        let (broken, limit) = (sheet.input(input), sheet.step(term, limit));
        sheet.check(rule, broken.below(limit));
    }
    let valley = sheet.input(&VALLEY);
    sheet.check(&VALLEY_CHECK, valley.below(VALLEY_BREAKS_TO_DISCARD));
    sheet.input(&IN_6D)
}

fn check_damage(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&DAMAGE_SECTION);
    discard::check_signs(sheet, &[&STRAND, &KINK, &BIRDCAGE, &PROTRUSION, &HEAT], &DAMAGE, &DAMAGE_CHECK);
    discard::check_signs(sheet, &[&PITTING, &SLACK, &CORROSION], &CORRODED, &CORROSION_CHECK);
}
