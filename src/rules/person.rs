//! The rules for a lifter that carries a person. None has been checked against a published copy.

use crate::prelude::*;
use crate::rope::rope_drive::RopeDrive;
use crate::structure::mast;

// After EN 280, unverified.
const THINNEST_ROPE_MM: f64 = 8.0;
const LEAST_ROPE_FACTOR: f64 = 10.0;
const FEWEST_WIRES: f64 = 114.0;
const FASTEST_M_PER_S: f64 = 0.4;
const INDEPENDENT_ROPES: f64 = 2.0;
const LEAST_HAND_FORCE_N: f64 = 200.0;
const LEAST_LOAD_KG: f64 = 120.0;

pub static SET: RuleSet = RuleSet { id: "person", name: tr!("Carrying a person (unverified)"), source: &EN280 };

pub static INPUTS: &[&Input] = &[&SWITCH, &ARRESTER];

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("rules.person")
    .named(tr!("It carries a person"))
    .from(&EN280)
    .default("true")
    .main()
    .brief();
pub(crate) static ARRESTER: Input = Nature::Method
    .yes_or_no("person.fall_arrester")
    .named(tr!("A fall arrester is fitted"))
    .from(&EN280)
    .default("true")
    .main()
    .brief();

static SIZE_CHECK: Rule = Rule::check("person.rope_diameter")
    .named(tr!("Rope diameter"))
    .of(&SET)
    .advice(tr!("Use a thicker rope."))
    .leads_to(&["rope.diameter"])
    .unverified();
static WIRES_CHECK: Rule = Rule::check("person.rope_wires")
    .named(tr!("Wires in the rope", context = "check"))
    .of(&SET)
    .advice(tr!("Use a 6×19 or finer rope."))
    .leads_to(&["rope.class"])
    .unverified();
static FACTOR_CHECK: Rule = Rule::check("person.rope_factor")
    .named(tr!("Static factor of the rope"))
    .of(&SET)
    .advice(tr!("Use a thicker or stronger rope."))
    .leads_to(&["rope.diameter", "rope.grade"])
    .unverified();
static SPEED_CHECK: Rule = Rule::check("person.speed")
    .named(tr!("Speed with a person"))
    .of(&SET)
    .advice(tr!("Lift more slowly."))
    .leads_to(&["lift.speed"])
    .unverified();
static HAND_CHECK: Rule = Rule::check("person.hand_force")
    .named(tr!("The mast and base are checked for a person's push"))
    .of(&SET)
    .advice(tr!("Enter a greater hand force."))
    .leads_to(&["mast.hand_force"])
    .unverified();
static LOAD_CHECK: Rule = Rule::check("person.load")
    .named(tr!("The rated load covers a person with tools"))
    .of(&SET)
    .advice(tr!("Raise the rated load."))
    .leads_to(&["load"])
    .unverified();
static SECOND_ROPE_CHECK: Rule = Rule::check("person.second_rope")
    .named(tr!("A second rope, without a fall arrester"))
    .of(&SET)
    .advice(tr!("Fit a fall arrester or a second rope."))
    .leads_to(&["person.fall_arrester", "rope.count"])
    .unverified();

pub static SECTION: Section = Section { id: "person", title: tr!("Carrying a person"), inputs: &[INPUTS] };

pub fn in_force(sheet: &mut Worksheet) -> bool {
    sheet.in_force(&SET, &SWITCH)
}

pub fn check_rope(sheet: &mut Worksheet, drive: &RopeDrive) {
    let sheet = &mut *sheet.within(&SECTION);
    let rope = drive.rope;
    sheet.check(&SIZE_CHECK, rope.diameter.at_least(mm(THINNEST_ROPE_MM)));
    sheet.check(&FACTOR_CHECK, (rope.breaking_force / drive.whole_pull()).at_least(LEAST_ROPE_FACTOR));
}

/// What no size of rope can mend.
pub fn check_machine(sheet: &mut Worksheet, drive: &RopeDrive, speed: Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.check(&WIRES_CHECK, drive.rope.construction.wires.at_least(FEWEST_WIRES));
    sheet.check(&SPEED_CHECK, speed.at_most(quantity(FASTEST_M_PER_S, &M_PER_S)));
    sheet.check_fit(&LOAD_CHECK, drive.hoist.load.at_least(quantity(LEAST_LOAD_KG, &KG)));
    let hand = sheet.recall(&mast::HAND_FORCE.term);
    sheet.check_fit(&HAND_CHECK, hand.at_least(quantity(LEAST_HAND_FORCE_N, &N)));
    if !hand.is_above(2.0 * LEAST_HAND_FORCE_N - 1e-9) {
        sheet.note(
            NoteKind::RequiredPart,
            tr!("A plate that allows one person only. For more, enter a hand force of 400 N."),
        );
    }
    if sheet.switch(&ARRESTER) {
        sheet.note(
            NoteKind::RequiredPart,
            tr!("A fall arrester that holds the basket if the rope or the chain breaks."),
        );
        if drive.rope.count.value() == Some(1.0) {
            sheet.note(
                NoteKind::Warning,
                tr!("A person hangs on one rope, with a fall arrester. The Machinery Directive's general rule is two \
                     independent ropes."),
            );
        }
    } else {
        sheet.check(&SECOND_ROPE_CHECK, drive.rope.count.at_least(INDEPENDENT_ROPES));
        // The brake is on the motor, so two ropes do not guard against a broken chain.
        sheet.note(NoteKind::RequiredPart, tr!("A device that holds the drum if the chain breaks."));
    }
    sheet.note(
        NoteKind::RequiredPart,
        tr!("Upper and lower limit switches, a holding brake that grips when the power fails, and a grooved drum \
             with one layer of rope."),
    );
}
