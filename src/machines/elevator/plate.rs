//! The ropes and the traction of a lift that exists. Nothing is chosen: what is not entered is asked for.

use crate::prelude::*;
use crate::rope::construction::{class, grade};
use crate::rope::reeving::{self, Winder};
use crate::rope::rope_drive::{self, RopeDrive};
use crate::rope::winding::grip::Grip;
use crate::rope::winding::traction_sheave::{self, Groove};
use crate::rope::{plausible, wire_rope};
use crate::rules::en81;
use crate::rules::en81_traction::{self, Traction};
use crate::structure::{car, counterweight};

pub(super) static ASSUME: Input = Nature::Method
    .yes_or_no("plate.assume")
    .named(tr!("Assume the usual rope and groove where they are not entered"))
    .from(&OWN)
    .default("true")
    .brief()
    .help(tr!("They decide the result, so the sheet then asks you to confirm them."));

pub(super) static OF_THE_LIFT: Text = tr!("Enter this as it is on the installed lift.");

/// An automatic size would pass, and say nothing of the lift that is there.
pub(super) fn require(sheet: &mut Worksheet, winder: Winder) {
    let diameter = if winder == Winder::Drum { &rope_drive::DRUM } else { &rope_drive::TRACTION };
    let load = if sheet.is_entered(&car::PERSONS) { &car::PERSONS } else { &car::LOAD };
    let mut needed = vec![
        load,
        &car::HEIGHT,
        &car::SPEED,
        &car::MASS,
        &reeving::RATIO,
        &wire_rope::DIAMETER,
        &wire_rope::COUNT,
        diameter,
    ];
    if !sheet.switch(&ASSUME) {
        needed.extend([&class::CLASS, &class::GRADE]);
        if winder == Winder::Traction {
            needed.extend(traction_sheave::describing_inputs(sheet));
        }
    }
    for input in needed {
        sheet.require(input, &OF_THE_LIFT);
    }
    let falls = sheet.pin(&reeving::RATIO).zip(sheet.pin(&wire_rope::COUNT)).map(|(ratio, ropes)| ratio * ropes);
    for mass in [&car::LOAD, &car::MASS] {
        plausible::refuse_if_far_too_light(sheet, mass, falls, en81::LEAST_FACTOR);
    }
}

/// Once the counterweight and the wrap are given. Says whether they were. A counterweight alone must at least be
/// one that some wrap could hold.
pub(super) fn check_traction(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    groove: &Groove,
    counterweight: Option<Expr>,
    by_en81: bool,
) -> bool {
    let sheet = &mut *sheet.within(&traction_sheave::SECTION);
    let has_wrap = sheet.pin(&traction_sheave::WRAP).is_some();
    if has_wrap && !counterweight::is_entered(sheet) {
        counterweight::require(sheet, &OF_THE_LIFT);
    }
    let Some(counterweight) = counterweight.filter(|_| counterweight::is_entered(sheet)) else { return false };
    if !has_wrap {
        let at_best = traction_sheave::for_each_pass(sheet, &drive.reeving, degrees(180.0));
        let wrap = sheet.step(&en81_traction::BEST_WRAP, at_best);
        let compensation =
            optional(&mut sheet.within(&en81_traction::COMPENSATION_SECTION), &en81_traction::COMPENSATION);
        let compensation = compensation.unwrap_or(number(1.0));
        Grip { drive, groove, counterweight, wrap }.check(sheet, compensation);
        if by_en81 {
            let rope_mass = en81::named_rope_mass(sheet);
            Traction { drive, groove, counterweight, rope_mass, compensation }.check_at_best(sheet);
        }
        return false;
    }
    let wrap = traction_sheave::wrap(sheet, &drive.reeving);
    let sheet = &mut *sheet.within(&en81_traction::COMPENSATION_SECTION);
    let compensation = sheet.pinnable(&en81_traction::COMPENSATION, number(0.0));
    if !sheet.is_entered(&en81_traction::COMPENSATION) {
        sheet.assume(tr!("No compensation chain or rope was entered, so none is counted."));
    }
    Grip { drive, groove, counterweight, wrap }.check(sheet, compensation);
    if by_en81 {
        let rope_mass = en81::named_rope_mass(sheet);
        Traction { drive, groove, counterweight, rope_mass, compensation }.check_installed(sheet);
    }
    true
}

/// Says what was assumed, and what was not checked.
pub(super) fn qualify(sheet: &mut Worksheet, drive: &RopeDrive, groove: Option<&Groove>, has_traction: bool) {
    let construction = drive.rope.construction;
    if sheet.switch(&ASSUME) {
        let rope =
            message!("{0}, {1}", construction.make(sheet).listing.label, grade::describe(sheet, construction.grade));
        let groove = groove.map(|groove| message!("{0}; groove: {1}", rope.clone(), groove.describe()));
        let deciding = message!("These decide the result, so confirm them on the lift: {0}.", groove.unwrap_or(rope));
        sheet.note(NoteKind::Warning, deciding);
    }
    let unchecked = if has_traction {
        tr!(
            "Only the ropes and their traction are checked, by calculation. The machine, the brake and the buffers are \
             not, and the ropes' condition needs an inspection."
        )
    } else if sheet.earlier(&en81_traction::BEST_WRAP).is_some() {
        tr!(
            "Only the ropes are checked, by calculation. Traction is tried only at the best wrap that a lift can have, \
             so enter the real one. The machine, the brake and the buffers are not checked, and the ropes' condition \
             needs an inspection."
        )
    } else {
        tr!("Only the ropes are checked, by calculation. Traction, the machine, the brake and the buffers are not, \
             and the ropes' condition needs an inspection.")
    };
    sheet.note(NoteKind::Warning, unchecked);
    if groove.is_some() && !has_traction {
        let sheet = &mut *sheet.within(&traction_sheave::SECTION);
        sheet.note(NoteKind::Remark, tr!("Enter the counterweight and the wrap to check traction too."));
    }
}
