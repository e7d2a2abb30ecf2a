//! The rope of a crane that exists, from its data plate. Nothing is chosen: what is not entered is asked for.

use super::parts;
use super::ropes::{self, Crane, HOOK_BLOCK};
use crate::prelude::*;
use crate::rope::construction::class;
use crate::rope::hoist::{self, Hoist};
use crate::rope::life::feyrer::Setting;
use crate::rope::life::verdict;
use crate::rope::rope_drive::{self, RopeDrive, Variation};
use crate::rope::winding::{drum, fleet, sheave};
use crate::rope::{basis, plausible, reeving, strength, wire_rope};
use crate::rules::{hook_inspection, indonesia_crane, iso_crane};

/// Of the rated load, for a hook block that was not weighed. Few are heavier. Our own figure.
const HEAVY_BLOCK: f64 = 0.04;

pub(super) static INPUTS: &[&Input] = &[&TASK];

pub(crate) static TASK: Input =
    Nature::Method.one_of("task", tasks).named(tr!("Task")).from(&OWN).default("design").brief();

fn tasks() -> Vec<Choice> {
    vec![
        Choice { id: "design", label: tr!("Design a crane's hoist") },
        Choice { id: "rope", label: tr!("Check a crane's rope") },
    ]
}

pub(crate) static GREATEST_PULL: Term =
    Term::force("rope.pull_limit", "S_max").named(tr!("Greatest pull that the rope may have")).from(&MECHANICS);
pub(crate) static GREATEST_LOAD: Term = Term::mass("rope.greatest_load", "Q_a")
    .named(tr!("Greatest load that the rope allows"))
    .from(&MECHANICS)
    .remark(tr!("It is not a rating: only the rope is checked at this load, and the plate's load still holds."));

pub(super) static SECTION: Section = Section { id: "plate", title: GREATEST_LOAD.name, inputs: &[] };

static OF_THE_CRANE: Text = tr!("Enter this as it is on the crane.");
static GRADE_OR_FORCE: Text = tr!("Enter this, or the breaking force from the rope's certificate.");
static GROUP_OR_DUTY: Text = tr!("Enter the group from the plate, or else the duty.");
static NO_LOAD: Text = tr!("No load is allowed: something fails that a lighter load would not mend.");

pub(super) fn is_the_task(sheet: &mut Worksheet) -> bool {
    sheet.selection(&TASK) == Ok(1)
}

pub(super) fn check(sheet: &mut Worksheet) {
    sheet.use_defaults(&[("duty", None), ("drum.spare_turns", None)]);
    require_the_plate(sheet);
    let falls = sheet.pin(&reeving::RATIO);
    plausible::refuse_if_far_too_light(sheet, &hoist::LOAD, falls, indonesia_crane::LEAST_ROPE_FACTOR);
    let [load, height] = [&hoist::LOAD, &hoist::HEIGHT].map(|input| sheet.input(input));
    let block = sheet.pinnable(&HOOK_BLOCK, HEAVY_BLOCK * load);
    let slings = parts::slings(sheet, false);
    let carrier = parts::with_slings(sheet, block, slings);
    // The plate need not give a speed. One that was entered sets how long a work cycle takes.
    let speed =
        if sheet.is_changed(&hoist::SPEED) { sheet.input(&hoist::SPEED) } else { Expr::missing(Gap::Undefined) };
    let hoist = Hoist::new(sheet, load, carrier, height, speed);
    let crane = Crane::read(sheet, hoist);
    let sheet = &mut *sheet.within(&ropes::SECTION);
    let (ratio, guides) = (sheet.input(&reeving::RATIO), sheet.input(&reeving::GUIDES));
    if values([ratio, guides]) != Some([1.0, 0.0]) || sheet.is_changed(&reeving::REVERSE) {
        sheet.require(&rope_drive::SHEAVE, &OF_THE_CRANE);
    }
    let ropes = crane.reeve(sheet, ratio, wire_rope::THICKEST_MM);
    check_what_was_measured(sheet, &crane, &ropes);
    let sheet = &mut *sheet.within(&drum::SECTION);
    let setting = crane.setting(sheet.input(&drum::LAYERS).is_above(1.0));
    fleet::check_if_entered(sheet, &ropes);
    crane.judge(sheet, &ropes, setting);
    let sheet = &mut *sheet.within(&SECTION);
    hook_inspection::check_not_discarded(sheet);
    greatest_load(sheet, &crane, &ropes, setting);
    say_what_is_left_out(sheet, &ropes);
}

fn require_the_plate(sheet: &mut Worksheet) {
    let plate = [
        &hoist::LOAD,
        &hoist::HEIGHT,
        &reeving::RATIO,
        &class::CLASS,
        &wire_rope::DIAMETER,
        &rope_drive::DRUM,
        &drum::LAYERS,
    ];
    for input in plate {
        sheet.require(input, &OF_THE_CRANE);
    }
    // Rudenko checks the wire's stress, for which no breaking force can stand in.
    if !basis::on_standards(sheet) {
        sheet.require(&class::GRADE, &OF_THE_CRANE);
    } else if !sheet.is_entered(&wire_rope::BREAKING_FORCE) {
        sheet.require(&class::GRADE, &GRADE_OR_FORCE);
    }
    if iso_crane::is_switched_off(sheet) {
        sheet.require(&hoist::DUTY, &OF_THE_CRANE);
    } else if let Some(duty) = iso_crane::duty_of_entered_group(sheet) {
        sheet.option_or(&hoist::DUTY, duty);
    } else if !sheet.is_entered(&hoist::DUTY) {
        sheet.require(&iso_crane::GROUP, &GROUP_OR_DUTY);
    }
}

/// The turns, the flange and the equaliser are checked only where they were entered.
fn check_what_was_measured(sheet: &mut Worksheet, crane: &Crane, ropes: &RopeDrive) {
    let spare_turns = drum::counted_spare_turns(sheet);
    let flange = optional(sheet, &drum::FLANGE);
    if crane.indonesian {
        indonesia_crane::check_turns_and_flange(sheet, spare_turns, flange, ropes.rope.diameter);
    }
    let sheet = &mut *sheet.within(&sheave::SECTION);
    if ropes.reeving.twin && sheet.pin(&sheave::EQUALISER).is_some() {
        crane.equaliser(sheet, ropes);
    }
}

/// The load at which the first of the rope's checks reaches its limit.
fn greatest_load(sheet: &mut Worksheet, crane: &Crane, ropes: &RopeDrive, setting: Setting) {
    let factors = [
        crane.group.as_ref().map(|group| group.rope),
        crane.indonesian.then(|| number(indonesia_crane::LEAST_ROPE_FACTOR)),
        ropes.factors.required,
    ];
    let by_rules = factors.into_iter().flatten().reduce(Expr::max).map(|factor| ropes.rope.breaking_force / factor);
    let by_rudenko =
        (!crane.on_standards).then(|| strength::greatest_pull(&ropes.rope, &ropes.factors, ropes.smallest));
    let Some(pull) = [by_rules, by_rudenko].into_iter().flatten().reduce(Expr::min) else { return };
    let pull = sheet.capacity(&GREATEST_PULL, pull);
    let by_strength = RopeDrive { hoist: Hoist { own_weight: true, ..ropes.hoist }, ..*ropes }.load_for_pull(pull);
    let is_condemned = sheet.is_condemned() || matches!(sheet.companion_finding(), Some(Finding::Discarded(_)));
    let is_barred = is_condemned || crane.group.as_ref().is_some_and(|group| group.is_too_light);
    let load = match (sheet.bad_input(), by_strength.known()) {
        (Some(gap), _) | (_, Err(gap)) => Expr::missing(gap),
        (None, Ok(most)) if is_barred || most < 1.0 => Expr::missing(Gap::Unsound(&NO_LOAD)),
        (None, Ok(most)) => {
            let mut passes = |load: f64| passes_with(sheet, crane, ropes, setting, load);
            if passes(most * (1.0 - 1e-9)) {
                by_strength
            } else {
                Expr::of(greatest_below(most, &mut passes).ok_or(Gap::Unsound(&NO_LOAD)), Kind::Mass)
            }
        }
    };
    sheet.capacity(&GREATEST_LOAD, load);
}

fn passes_with(sheet: &mut Worksheet, crane: &Crane, ropes: &RopeDrive, setting: Setting, load: f64) -> bool {
    let RopeDrive { reeving, rope, winder, sheave, .. } = *ropes;
    let unchanged = Variation { reeving, class: rope.construction.class, diameter: rope.diameter, winder, sheave };
    let outcome = sheet.trial(&mut |sheet| {
        let loaded = RopeDrive { hoist: Hoist { load: quantity(load, &KG), ..ropes.hoist }, ..*ropes };
        let loaded = rope_drive::vary(sheet, &loaded, &unchanged, &|sheet, ropes| crane.check_rules(sheet, ropes));
        verdict::check(sheet, &loaded, setting);
        check_what_was_measured(sheet, crane, &loaded);
        fleet::check_if_entered(sheet, &loaded);
    });
    outcome.passes()
}

/// In whole kilograms, by bisection. It is the rope's life that comes to this.
fn greatest_below(most: f64, passes: &mut dyn FnMut(f64) -> bool) -> Option<f64> {
    let (mut passing, mut failing) = (Some(1.0).filter(|least| passes(*least))?, libm::ceil(most));
    while failing - passing > 1.0 {
        let middle = libm::floor((passing + failing) / 2.0);
        *(if passes(middle) { &mut passing } else { &mut failing }) = middle;
    }
    Some(passing)
}

fn say_what_is_left_out(sheet: &mut Worksheet, ropes: &RopeDrive) {
    let sheet = &mut *sheet.within(&ropes::SECTION);
    if !sheet.is_entered(&HOOK_BLOCK) {
        sheet
            .assume(tr!("The hook block's mass was not entered, so a heavy one is taken: 4\u{a0}% of the rated load."));
    }
    if ropes.reeving.guides.value() == Some(0.0) {
        sheet.assume(tr!("The rope passes no guide sheave. Each would add about 2\u{a0}% to its pull."));
    }
    if !sheet.is_entered(&class::GRADE) {
        sheet
            .assume(tr!("The rope's grade was not entered. The usual one is taken for its life; its strength is the \
                          certificate's."));
    }
    let sheet = &mut *sheet.within(&SECTION);
    sheet.note(
        NoteKind::Warning,
        tr!("Only the rope is checked, by calculation and as if it were new. Its condition needs an inspection."),
    );
    sheet.note(
        NoteKind::NotCalculated,
        tr!(
            "The drum's wall, the sheaves' pins, the hook, the rope's fastenings, the motor, the brake and the crane's \
             structure. Spare turns, flange and equaliser, unless they were entered."
        ),
    );
}
