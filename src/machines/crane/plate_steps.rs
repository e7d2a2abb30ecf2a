//! The rope of a crane that exists: one form, and whether the rope is adequate, for what load and for how long.

use super::plate;
use crate::calc::locale::{alone, phrase};
use crate::calc::{Argument, Gap, Message, Sheet, Verdict, message};
use crate::rope::construction::class;
use crate::rope::winding::drum;
use crate::rope::{hoist, reeving, rope_drive, strength, wire_rope};
use crate::rules::iso_crane;
use crate::steps::outline::{Headline, Holds, Row, Stage, ask};
use crate::steps::reading::{bare, is_chosen, is_entered, mass, mass_unit, number, rounded_down, step_of};
use crate::steps::shared::{self, Titles};
use crate::text::number::rounded;
use crate::text::{Text, tr};

pub(super) static TITLES: Titles =
    Titles { pass: tr!("This rope is adequate"), fail: tr!("This rope is not adequate") };

const GREATEST: Text = tr!("Greatest load for this rope");

pub(super) static GREATEST_LOAD: Row = Row { label: GREATEST, value: |sheet| greatest_load(sheet).map(alone) };
pub(super) static FACTOR: Row = Row { label: tr!("Safety factor"), value: safety_factor };

pub(super) static FALLS: Row = Row { label: tr!("Reeving"), value: falls };

pub(super) static PLATE: Stage = Stage {
    id: "plate",
    title: tr!("Data plate"),
    question: tr!("What does the crane's plate say?"),
    is_for: is_installed,
    holds: Holds::Pages(&[
        super::DUTY_PAGE.id,
        super::REEVING_PAGE.id,
        super::ROPE_PAGE.id,
        super::DRUM_PAGE.id,
        super::RULES_PAGE.id,
    ]),
    asks: &[
        ask(hoist::LOAD.id()),
        ask(reeving::RATIO.id())
            .label(tr!("Falls"))
            .hint(tr!("4 or 4/1; with two rope ends, 4/2."))
            .when(|sheet| !has_ends_entered(sheet)),
        ask(reeving::RATIO.id()).label(tr!("Falls for each rope end")).when(has_ends_entered),
        ask(hoist::HEIGHT.id()),
        ask(iso_crane::GROUP.id()).hint(tr!("FEM 1Bm = M3, 1Am = M4, 2m = M5, 3m = M6.")),
        ask(hoist::DUTY.id())
            .hint(tr!("Only if the plate gives no group."))
            .when(|sheet| is_entered(sheet, hoist::DUTY.id()) || !is_entered(sheet, iso_crane::GROUP.id())),
        ask(wire_rope::DIAMETER.id()),
        ask(class::CLASS.id()),
        shared::ROPE_CORE,
        shared::OUTER_WIRES,
        shared::RESISTS_ROTATION,
        shared::SEALE,
        shared::CERTIFIED_MASS,
        ask(wire_rope::BREAKING_FORCE.id()).hint(tr!("From the rope's certificate, if you have it.")),
        shared::ROPE_GRADE,
        ask(rope_drive::DRUM.id()).hint(tr!("At the bottom of the groove.")),
        ask(drum::LAYERS.id()),
        ask(rope_drive::SHEAVE.id()).hint(tr!("The smallest, at the bottom of the groove.")),
    ],
    short_answer: |sheet| Some(phrase("{0} · {1}", [mass(sheet, hoist::LOAD.id())?, shared::rope(sheet)?.into()])),
    headline,
    facts: &[&FACTOR, &shared::LIFE, &FALLS],

    ..Stage::PLAIN
};

pub(super) fn is_installed(sheet: &Sheet) -> bool {
    is_chosen(sheet, plate::TASK.id(), "rope")
}

pub(super) fn is_a_design(sheet: &Sheet) -> bool {
    !is_installed(sheet)
}

/// The ratio is then no longer the number of falls, and must not be asked for by that name.
fn has_ends_entered(sheet: &Sheet) -> bool {
    is_entered(sheet, wire_rope::COUNT.id()) && number(sheet, wire_rope::COUNT.id()) != Some(1.0)
}

fn greatest_load(sheet: &Sheet) -> Option<Argument> {
    let load = rounded_down(number(sheet, plate::GREATEST_LOAD.id())?, 3);
    Some(Argument::InUnit(Some(load), mass_unit(load)))
}

/// Breaking force over pull, and the most that a rule or the user asks.
fn safety_factor(sheet: &Sheet) -> Option<Message> {
    let factor = number(sheet, strength::STATIC_FACTOR.id()).filter(|_| is_installed(sheet))?;
    let least = number(sheet, wire_rope::BREAKING_FORCE.id())? / number(sheet, plate::GREATEST_PULL.id())?;
    Some(message!("{0}, at least {1}", bare(rounded_down(factor, 3)), bare(rounded(least, 3))))
}

pub(super) fn headline(sheet: &Sheet) -> Option<Headline> {
    let verdict = Some(sheet.verdict());
    let Some(load) = greatest_load(sheet) else {
        let Err(Gap::Unsound(why)) = step_of(sheet, plate::GREATEST_LOAD.id())?.value else { return None };
        return Some(Headline {
            verdict,
            ..Headline::words(GREATEST, tr!("None", context = "no load")).saying(Some((*why).into()))
        });
    };
    let rated = mass(sheet, hoist::LOAD.id())?;
    let sentence = match sheet.verdict() {
        Verdict::Pass => {
            message!("The rope is adequate for the rated {0}. Never lift more than the plate allows.", rated)
        }
        Verdict::Fail => message!("The rope is not adequate as this crane is rated and used, at {0}.", rated),
        Verdict::NotEvaluable => return None,
    };
    Some(Headline { verdict, ..Headline::words(GREATEST, alone(load)).saying(Some(sentence)) })
}

pub(super) fn falls(sheet: &Sheet) -> Option<Message> {
    let falls = number(sheet, reeving::RATIO.id())? * number(sheet, wire_rope::COUNT.id())?;
    Some(if falls > 1.0 { message!("{0} falls", bare(falls)) } else { message!("1 fall") })
}
