//! Rope life on standards. None of them sets a life, so it is a figure to plan on, unless the user requires one.

use super::feyrer::{self, Lives, Setting};
use super::rudenko::{self, LIFE_CHECK, REQUIRED};
use crate::prelude::*;
use crate::rope::basis::REQUIREMENTS;
use crate::rope::rope_drive::RopeDrive;

/// A rope that breaks sooner cannot be kept safe by inspections. Our own figure.
const FEWEST_CYCLES_TO_BREAK: f64 = 1000.0;

pub(super) static LIFE: Term = Term::months("life.deciding", "N_d")
    .named(tr!("Life to plan on"))
    .from(&OWN)
    .remark(tr!("Feyrer's mean life to discard or, without constants for that, his mean life to break over φ."));

pub(crate) static BREAKING_CHECK: Rule = Rule::check("life.cycles_to_break")
    .named(tr!("The rope lasts until it can be inspected"))
    .of(&PHYSICS)
    .advice(tr!("Use a thicker rope, larger drum and sheaves or fewer layers, and keep the rope lubricated."))
    .leads_to(&["rope.diameter", "drum.diameter", "traction.diameter", "sheave.diameter", "drum.layers"]);
pub(crate) static REQUIRED_CHECK: Rule = Rule::check("life.required")
    .named(tr!("The life that you require"))
    .of(&REQUIREMENTS)
    .advice(tr!("Use a larger drum and sheaves or a thicker rope, or plan to renew the rope sooner."))
    .leads_to(&["drum.diameter", "traction.diameter", "sheave.diameter", "rope.diameter", "life.required"]);

pub(crate) static SECTION: Section = Section { id: "planning", title: LIFE.name, inputs: &[] };

/// Gives the life to plan on, which is Feyrer's `working` life.
pub(super) fn check(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting, lives: &Lives, working: Expr) -> Expr {
    let sheet = &mut *sheet.within(&rudenko::SECTION);
    sheet.check_for_comparison(&LIFE_CHECK, drive.life.months.at_least(drive.life.service.required));
    let sheet = &mut *sheet.within(&SECTION);
    let months = sheet.capacity(&LIFE, working);
    let to_break = lives[1].map_or(Expr::missing(Gap::Undefined), |life| life.cycles);
    rudenko::check_unless_discarded(sheet, &BREAKING_CHECK, to_break, number(FEWEST_CYCLES_TO_BREAK));
    if sheet.is_entered(&REQUIRED) {
        rudenko::check_unless_discarded(sheet, &REQUIRED_CHECK, months, drive.life.service.required);
    }
    if months.value().is_some() {
        sheet.for_the_reader(|sheet| say_what_it_is_for(sheet, drive, setting));
    }
    months
}

fn say_what_it_is_for(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting) {
    let loads: Message = match setting.spectrum {
        Some(_) => tr!("the loads of the spectrum").into(),
        None => locale::alone(to_digits(sheet.recall(&feyrer::USUAL_LOAD), 3)),
    };
    let assumed = message!(
        "The life to plan on is for {0}, lifted through {1}, {2} times a month. It is only as good as \
             those figures.",
        loads,
        drive.hoist.height,
        drive.life.service.cycles_a_month
    );
    sheet.note(NoteKind::Assumption, assumed);
}
