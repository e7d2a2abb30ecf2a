//! Which life is held against the one required.
//!
//! It is Rudenko's wherever he can answer. His table ends, and he knows nothing of layers: there Feyrer's decides.
//! On standards it is always Feyrer's: see `planning`.

use super::feyrer::{self, Lives, MeanLife, Setting};
use super::planning;
use super::rudenko::{self, LIFE_CHECK};
use crate::prelude::*;
use crate::rope::basis;
use crate::rope::rope_drive::RopeDrive;

static WORKING: Term = Term::months("life.working", "N_k")
    .named(tr!("Working life by Feyrer"))
    .from(&OWN)
    .remark(tr!("His mean life to discard or, without constants for that, his mean life to break over φ."));
pub(crate) static BY_RUDENKO: Term =
    Term::months("life.deciding", "N_d").named(tr!("Life that decides: Rudenko's")).from(&OWN);
static BY_WORKING_LIFE: Term =
    Term::months("life.deciding", "N_d").named(tr!("Life that decides: Feyrer's working life")).from(&OWN);
static BY_BREAKING: Term =
    Term::months("life.deciding", "N_d").named(tr!("Life that decides: Feyrer's mean life to break")).from(&OWN);

static NO_CONSTANTS: Text = tr!("Rudenko's life does not hold for a rope that winds in layers, and Feyrer has no \
                                 constants for this construction and lay.");

static FEWER_LAYERS: Advice = Advice {
    text: tr!("Wind in one layer, use a larger drum, or plan to renew the rope sooner."),
    remedies: &["drum.layers", "drum.diameter", "life.required"],
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Method {
    Rudenko,
    /// Feyrer's life to discard, or his life to break over φ.
    WorkingLife,
    MeanLifeToBreak,
    /// The working life at the usual loads, on standards.
    Planning,
}

impl Method {
    const ALL: [Method; 4] = [Method::Rudenko, Method::WorkingLife, Method::MeanLifeToBreak, Method::Planning];

    fn term(self) -> &'static Term {
        match self {
            Method::Rudenko => &BY_RUDENKO,
            Method::WorkingLife => &BY_WORKING_LIFE,
            Method::MeanLifeToBreak => &BY_BREAKING,
            Method::Planning => &planning::LIFE,
        }
    }

    /// The method of the step `life.deciding`.
    pub(crate) fn of(sheet: &Sheet) -> Option<Method> {
        let is_used = |method: &Method| sheet.steps.iter().any(|step| std::ptr::eq(step.term, method.term()));
        Method::ALL.into_iter().find(is_used)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Deciding {
    pub method: Method,
    pub months: Expr,
}

fn rudenko_verdict(drive: &RopeDrive) -> Verdict {
    drive.life.months.at_least(drive.life.service.required).judge().verdict
}

/// More is required than his table reaches.
fn is_past_rudenko(drive: &RopeDrive) -> bool {
    drive.life.months.node().lower_bound && rudenko_verdict(drive) == Verdict::NotEvaluable
}

/// Checks the life, and works out Feyrer's only if it is needed for that.
pub(crate) fn check(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting) {
    if basis::on_standards(sheet) {
        sheet.unless_failed(|sheet| {
            let lives = feyrer::work(sheet, drive, setting);
            check_with(sheet, drive, setting, &lives)
        });
        return;
    }
    let is_needed = setting.is_layered || is_past_rudenko(drive);
    let lives = if is_needed { feyrer::work(sheet, drive, setting) } else { [None, None] };
    check_with(sheet, drive, setting, &lives);
}

/// As [`check`], where Feyrer's lives are known already.
pub(crate) fn check_with(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting, lives: &Lives) -> Deciding {
    if basis::on_standards(sheet) {
        let working = working(drive, lives, as_used).unwrap_or(Expr::missing(Gap::Undefined));
        return Deciding { method: Method::Planning, months: planning::check(sheet, drive, setting, lives, working) };
    }
    let sheet = &mut *sheet.within(&rudenko::SECTION);
    let rudenko = Deciding { method: Method::Rudenko, months: drive.life.months };
    let deciding = if setting.is_layered {
        sheet.advise(&LIFE_CHECK, &FEWER_LAYERS);
        in_layers(sheet, drive, setting, lives).unwrap_or_else(|gap| match rudenko_verdict(drive) {
            Verdict::Fail => rudenko,
            _ => Deciding { method: Method::WorkingLife, months: Expr::missing(gap) },
        })
    } else if let Some(months) = is_past_rudenko(drive).then(|| working_life(sheet, drive, lives)).flatten() {
        sheet.note(
            NoteKind::Remark,
            tr!("Rudenko's table ends before the life required, so Feyrer's working life decides."),
        );
        Deciding { method: Method::WorkingLife, months }
    } else {
        rudenko
    };
    let months = sheet.capacity(deciding.method.term(), deciding.months);
    rudenko::check(sheet, months, drive.life.service.required);
    Deciding { months, ..deciding }
}

fn as_used(life: MeanLife) -> Expr {
    life.over_spectrum.unwrap_or(life.months)
}

/// Feyrer's working life, from the `months` of each mean life.
pub(super) fn working(drive: &RopeDrive, [to_discard, to_break]: &Lives, months: fn(MeanLife) -> Expr) -> Option<Expr> {
    to_discard.map(months).or(to_break.map(|life| months(life) / drive.life.service.phi))
}

fn working_life(sheet: &mut Worksheet, drive: &RopeDrive, lives: &Lives) -> Option<Expr> {
    Some(sheet.capacity(&WORKING, working(drive, lives, as_used)?))
}

/// The shortest of Rudenko's life, the working life with his credit for part loads, and the life to break.
fn in_layers(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting, lives: &Lives) -> Result<Deciding, Gap> {
    let [_, Some(to_break)] = *lives else { return Err(Gap::Outside(&NO_CONSTANTS)) };
    let working = working_life(sheet, drive, lives).ok_or(Gap::Outside(&NO_CONSTANTS))?;
    // A spectrum already holds the part loads.
    let credited = if setting.spectrum.is_some() { working } else { working / drive.life.service.beta };
    let (rudenko, breaking) = (drive.life.months, as_used(to_break));
    let feyrer = credited.min(breaking);
    feyrer.known()?;
    sheet.note(
        NoteKind::Remark,
        tr!("The rope winds in layers, of which Rudenko knows nothing. So the shortest of his life and Feyrer's \
             decides."),
    );
    let months = if is_past_rudenko(drive) { feyrer } else { rudenko.min(feyrer) };
    let method = match months.value() {
        value if value == credited.value() => Method::WorkingLife,
        value if value == breaking.value() => Method::MeanLifeToBreak,
        _ => Method::Rudenko,
    };
    Ok(Deciding { method, months })
}
