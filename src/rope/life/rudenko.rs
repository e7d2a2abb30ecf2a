//! Rope life by Rudenko, in both of its published forms.

use crate::prelude::*;
use crate::rope::basis;
use crate::rope::construction::class::Construction;
use crate::rope::hoist::Hoist;
use crate::rope::reeving::{self, Reeving};
use crate::rope::wire_rope::Rope;

/// Bends to breaking over bends allowed.
pub const PHI: f64 = 2.5;
/// The ratio of the last row of the table of suspensions.
const MOST_TABLED_FALLS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Form {
    Shorter,
    Plain,
}

impl Options for Form {
    const ALL: &[Form] = Form::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Form::Shorter => Choice { id: "shorter", label: tr!("With D/d − 8 (the shorter life)") },
            Form::Plain => Choice { id: "plain", label: tr!("Plain form (the longer life)") },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Steel {
    Carbon,
    HighCarbon,
    Chromium,
    Stainless,
}

impl Steel {
    fn row(self) -> Lookup {
        tables::FACTOR_C2.named(match self {
            Steel::Carbon => "carbon steel about 0.55% C",
            Steel::HighCarbon => "carbon steel about 0.70% C",
            Steel::Chromium => "pearlitic chromium steel about 0.40% C and 1.1% Cr",
            Steel::Stainless => "stainless about 17% Cr and 9% Ni",
        })
    }
}

impl Options for Steel {
    const ALL: &[Steel] = Steel::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Steel::Carbon => Choice { id: "carbon", label: tr!("Carbon steel, about 0.55\u{a0}% C") },
            Steel::HighCarbon => Choice { id: "high-carbon", label: tr!("Carbon steel, about 0.70\u{a0}% C") },
            Steel::Chromium => Choice { id: "chromium", label: tr!("Pearlitic chromium steel") },
            Steel::Stainless => Choice { id: "stainless", label: tr!("Stainless steel") },
        }
    }
}

pub static INPUTS: &[&Input] =
    &[&REQUIRED, &CYCLES_A_DAY, &DAYS, &CYCLES, &BENDS, &BETA, &FORM, &STEEL, &C, &C1, &C2, &Z, &Z_PLAIN];

pub static REQUIRED: Input = Nature::Job
    .months("life.required", "N_r")
    .named(tr!("Life required"))
    .from(&RUDENKO)
    .within(0.1, 600.0)
    .default("12")
    .main();
pub(crate) static CYCLES_A_DAY: Input = Nature::Job
    .number("life.cycles_per_day", "a_d")
    .named(tr!("Work cycles a day"))
    .from(&RUDENKO)
    .within(0.01, 10_000.0)
    .main();
pub(crate) static DAYS: Input =
    Nature::Job.number("life.days_per_month", "h").named(tr!("Working days a month")).from(&RUDENKO).within(1.0, 31.0);
pub static CYCLES: Input = Nature::Job
    .number("life.cycles_per_month", "a")
    .named(tr!("Work cycles a month"))
    .from(&RUDENKO)
    .within(0.01, 310_000.0);
static BENDS: Input = Nature::Derived
    .number("life.bends_per_cycle", "z_2")
    .named(tr!("Repeated bends in a work cycle"))
    .from(&RUDENKO)
    .within(1.0, 100.0)
    .safer(Safer::Higher);
static BETA: Input = Nature::Derived
    .number("life.beta", "β")
    .named(tr!("Factor for part loads and part lifts"))
    .from(&RUDENKO)
    .within(0.05, 1.0)
    .safer(Safer::Higher);
static FORM: Input = Nature::Requirement(Safer::Lower)
    .one_of("life.form", Form::choices)
    .named(tr!("Form that is checked"))
    .from(&RUDENKO)
    .default("shorter")
    .help(tr!("Published copies disagree on the 8. Both forms are always shown."));
static STEEL: Input =
    Nature::Job.one_of("life.wire_steel", Steel::choices).named(tr!("Wire steel")).from(&RUDENKO).default("carbon");
static C: Input = Nature::Derived
    .number("life.c", "C")
    .named(tr!("Factor for construction and grade"))
    .from(&RUDENKO)
    .within(0.3, 2.0)
    .safer(Safer::Higher);
static C1: Input = Nature::Derived
    .number("life.c1", "C_1")
    .named(tr!("Factor for the rope's diameter"))
    .from(&RUDENKO)
    .within(0.5, 2.0)
    .safer(Safer::Higher);
static C2: Input = Nature::Derived
    .number("life.c2", "C_2")
    .named(tr!("Factor for the wire steel"))
    .from(&RUDENKO)
    .within(0.3, 2.0)
    .safer(Safer::Higher);

static Z: Input = Nature::Derived
    .number("life.bends", "z")
    .named(tr!("Bends to breaking"))
    .from(&RUDENKO)
    .within(1000.0, 1e7)
    .safer(Safer::Lower);
static Z_PLAIN: Input = Nature::Derived
    .number("life.bends_plain", "z′")
    .named(tr!("Bends to breaking, plain form"))
    .from(&RUDENKO)
    .within(1000.0, 1e7)
    .safer(Safer::Lower);

static TEXTBOOK_LIFE: Term =
    Term::months("life.textbook", "N_R").named(tr!("Life asked of a textbook design, for comparison")).from(&OWN);
static PHI_TERM: Term = Term::number("life.phi", "φ").named(tr!("Bends to breaking over bends allowed")).from(&RUDENKO);
static M: Term =
    Term::number("life.m", "m").named(tr!("Factor m")).from(&RUDENKO).remark(tr!("The stress is in kgf/mm²."));
static Z1: Term = Term::number("life.bends_allowed", "z_1").named(tr!("Bends allowed")).from(&RUDENKO);
static WORK: Term = Term::number("life.cycles", "Z").named(tr!("Life in work cycles")).from(&RUDENKO);
static MONTHS: Term = Term::months("life.months", "N").named(tr!("Rope life")).from(&RUDENKO);
static M_PLAIN: Term = Term::number("life.m_plain", "m′")
    .named(tr!("Factor m, plain form"))
    .from(&RUDENKO)
    .remark(tr!("Many theses print this form, without the 8. It gives the longer life."));
static Z1_PLAIN: Term =
    Term::number("life.bends_allowed_plain", "z′_1").named(tr!("Bends allowed, plain form")).from(&RUDENKO);
static WORK_PLAIN: Term =
    Term::number("life.cycles_plain", "Z′").named(tr!("Life in work cycles, plain form")).from(&RUDENKO);
static MONTHS_PLAIN: Term = Term::months("life.months_plain", "N′").named(tr!("Rope life, plain form")).from(&RUDENKO);

pub(crate) static LIFE_CHECK: Rule = Rule::check("life.months")
    .named(tr!("Rope life"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger drum and sheaves or a thicker rope, or plan to renew the rope sooner."))
    .leads_to(&["drum.diameter", "traction.diameter", "sheave.diameter", "rope.diameter", "life.required"]);

pub static SECTION: Section = Section { id: "life", title: tr!("Rope life by Rudenko"), inputs: &[INPUTS] };

static BELOW_THE_TABLE: Text = tr!("m is below Rudenko's table: the rope lasts fewer than 30 000 bends.");

static FIT_A_NEW_ROPE: Advice =
    Advice { text: tr!("Fit a new rope, and record the day in an inspection."), remedies: &[] };

static NOT_THE_DAYS: Text = tr!("This disagrees with the cycles a day. Release one of the two.");

pub static UNCLEAR: Text = tr!("An inspection of this rope is incomplete, and may yet discard it.");

pub static DISCARDED: Text = tr!("An inspection has discarded this rope. Fit a new one.");

/// What the life depends on, apart from the rope's size and its sheaves.
#[derive(Clone, Copy)]
pub struct Service {
    pub required: Expr,
    pub cycles_a_month: Expr,
    pub bends_a_cycle: Expr,
    pub beta: Expr,
    pub phi: Expr,
    pub form: Form,
    c: Expr,
    c2: Expr,
}

#[derive(Clone, Copy)]
pub struct Life {
    pub service: Service,
    /// C, C1 and C2.
    pub factors: [Expr; 3],
    /// In the form that is checked.
    pub months: Expr,
}

pub fn service(sheet: &mut Worksheet, hoist: &Hoist, reeving: &Reeving, construction: &Construction) -> Service {
    let cycles_a_month = cycles_a_month(sheet, hoist);
    let (mut bends, beta) = suspension(sheet, reeving);
    if values([reeving.guides, reeving.reverse]) != Some([0.0, 0.0]) {
        bends = bends + 2.0 * (reeving.guides + reeving.reverse);
        sheet.assume(tr!("Each guide sheave adds 2 to z2, and a reverse bend 2 more, as if one stretch of rope \
                          passed them all."));
    }
    if reeving::is_wrapped_twice(sheet, reeving.winder) {
        bends = bends + 2.0;
    }
    let required = if basis::on_standards(sheet) && sheet.pin(&REQUIRED).is_none() {
        sheet.step(&TEXTBOOK_LIFE, sheet.declared_default(&REQUIRED))
    } else {
        sheet.input(&REQUIRED)
    };
    let by_construction = construction_row(construction, construction.make(sheet).row_name("rudenko_row").0);
    let steel = sheet.selection(&STEEL).and_then(|place| Steel::ALL[place].row());
    Service {
        required,
        cycles_a_month,
        bends_a_cycle: sheet.pinnable(&BENDS, bends),
        beta: sheet.pinnable(&BETA, beta),
        phi: sheet.step(&PHI_TERM, number(PHI)),
        form: sheet.option(&FORM),
        c: sheet.pinnable(&C, by_construction.read("c", &ONE)),
        c2: sheet.pinnable(&C2, steel.read("c2", &ONE)),
    }
}

/// The wire's steel where it is not the usual one, so that the parts list can ask for it.
pub(crate) fn unusual_steel(sheet: &mut Worksheet) -> Option<Text> {
    sheet.selection(&STEEL).ok().filter(|place| *place > 0).map(|place| Steel::ALL[place].choice().label)
}

fn cycles_a_month(sheet: &mut Worksheet, hoist: &Hoist) -> Expr {
    let row = tables::DUTY.named(hoist.duty.choice().id);
    let (days, a_month) = (row.read("days_per_month", &ONE), row.read("cycles_per_month", &ONE));
    let automatic = match (sheet.pin(&CYCLES_A_DAY), sheet.pin(&DAYS)) {
        (None, None) => {
            sheet.suggest(&CYCLES_A_DAY, a_month / days);
            sheet.suggest(&DAYS, days);
            a_month
        }
        _ => sheet.pinnable(&CYCLES_A_DAY, a_month / days) * sheet.pinnable(&DAYS, days),
    };
    if sheet.is_entered(&CYCLES_A_DAY) {
        sheet.refuse_unless_near(&CYCLES, automatic, &NOT_THE_DAYS);
    }
    sheet.pinnable(&CYCLES, automatic)
}

/// None unless the user has counted the cycles. It writes no step.
pub(crate) fn entered_cycles_a_month(sheet: &mut Worksheet, hoist: &Hoist) -> Option<Expr> {
    let usual_days = tables::DUTY.named(hoist.duty.choice().id).read("days_per_month", &ONE);
    let days = sheet.pin(&DAYS).unwrap_or(usual_days);
    sheet.pin(&CYCLES).or(sheet.pin(&CYCLES_A_DAY).map(|a_day| a_day * days))
}

/// Gives z2 and β.
fn suspension(sheet: &mut Worksheet, reeving: &Reeving) -> (Expr, Expr) {
    let ratio = match reeving.ratio.known() {
        Ok(ratio) => ratio as usize,
        Err(gap) => return (Expr::missing(gap), Expr::missing(gap)),
    };
    if ratio >= 3 && !reeving.twin {
        sheet.assume(tr!("Rudenko gives z2 and β for twin reevings only. This single-ended one borrows the twin row \
                          of the same ratio."));
    }
    let twin_row = |ratio: usize| tables::SUSPENSION.named(&format!("multiple 2x{ratio}"));
    let row = match ratio {
        1 => tables::SUSPENSION.named("load directly on the rope"),
        2 if !reeving.twin => tables::SUSPENSION.named("one movable pulley"),
        _ => twin_row(ratio.min(MOST_TABLED_FALLS)),
    };
    let (bends, beta) = (row.read("bends_per_cycle", &ONE), row.read("beta", &ONE));
    if ratio <= MOST_TABLED_FALLS {
        return (bends, beta);
    }
    sheet.assume(tr!("Past Rudenko's last row, z2 goes on rising by its last step, and β stays."));
    let last_step = bends - twin_row(MOST_TABLED_FALLS - 1).read("bends_per_cycle", &ONE);
    (bends + last_step * (reeving.ratio - MOST_TABLED_FALLS as f64), beta)
}

/// The grade column at or below the rope's, or else the lowest.
fn construction_row(construction: &Construction, name: &str) -> Lookup {
    let grade = construction.grade.known()? / KGF_PER_MM2.scale + 1e-6;
    let rows = tables::FACTOR_C.rows_named("row", name);
    let rows = rows.into_iter().filter(|row| row.text("lay") == construction.lay.choice().id);
    let by_grade = |a: &tables::Row, b: &tables::Row| a.number("grade_kgf_mm2").total_cmp(&b.number("grade_kgf_mm2"));
    let at_or_below = rows.clone().filter(|row| row.number("grade_kgf_mm2") <= grade).max_by(by_grade);
    at_or_below.or_else(|| rows.min_by(by_grade)).ok_or(tables::FACTOR_C.beyond())
}

impl Form {
    /// What this form takes off D/d.
    pub(super) fn deduction(self) -> Option<Expr> {
        (self == Form::Shorter).then(|| number(8.0))
    }
}

pub fn factor_m(form: Form, ratio: Expr, stress: Expr, [c, c1, c2]: [Expr; 3]) -> Expr {
    ratio.minus(form.deduction()) / (stress.number_of(&KGF_PER_MM2) * c * c1 * c2)
}

/// Above the table this is only a lower bound. Below it there is no life to speak of.
pub fn bends_for(m: Expr) -> Expr {
    let table = &tables::FACTOR_M;
    let (first, last) = (table.least("m"), table.greatest("m"));
    m.then(|value| match (first, last) {
        (Ok(row), _) if value < row.number("m") * (1.0 - 1e-9) => Expr::missing(Gap::Unsound(&BELOW_THE_TABLE)),
        (_, Ok(row)) if value > row.number("m") => last.read("bends", &ONE).as_lower_bound(),
        _ => table.interpolate(("m", &ONE), ("bends", &ONE), m),
    })
}

pub fn months_for(bends: Expr, cycles_a_month: Expr, bends_a_cycle: Expr, beta: Expr, phi: Expr) -> Expr {
    bends / (cycles_a_month * bends_a_cycle * beta * phi)
}

pub fn bends_needed(months: Expr, cycles_a_month: Expr, bends_a_cycle: Expr, beta: Expr) -> Expr {
    cycles_a_month * bends_a_cycle * months * beta
}

impl Service {
    fn months(&self, bends: Expr) -> Expr {
        months_for(bends, self.cycles_a_month, self.bends_a_cycle, self.beta, self.phi)
    }
}

impl Life {
    /// The life of the same rope at another D/d or stress.
    pub fn months_at(&self, form: Form, ratio: Expr, stress: Expr) -> Expr {
        self.service.months(bends_for(factor_m(form, ratio, stress, self.factors)))
    }
}

/// Says, beside any other calculated life, that an inspection has overridden it.
pub fn recall_discard(sheet: &mut Worksheet) {
    if sheet.is_condemned() {
        let title = sheet.section_title();
        sheet.note(NoteKind::Remark, message!("{0}: these figures are for a new rope. {1}", title, DISCARDED));
    }
}

pub(crate) fn calculate(sheet: &mut Worksheet, service: &Service, rope: &Rope, ratio: Expr) -> Life {
    let by_size = tables::FACTOR_C1.first_at_or_above("d_up_to_mm", &MM, rope.diameter).read("c1", &ONE);
    let factors = [service.c, sheet.pinnable(&C1, by_size), service.c2];
    let mut checked = Expr::missing(Gap::Undefined);
    for (form, z, [m, allowed, cycles, months]) in [
        (Form::Shorter, &Z, [&M, &Z1, &WORK, &MONTHS]),
        (Form::Plain, &Z_PLAIN, [&M_PLAIN, &Z1_PLAIN, &WORK_PLAIN, &MONTHS_PLAIN]),
    ] {
        let life = |sheet: &mut Worksheet| {
            let m = sheet.step(m, factor_m(form, ratio, rope.stress, factors));
            let z = sheet.pinnable(z, bends_for(m));
            sheet.for_the_reader(|sheet| {
                let allowed = sheet.step(allowed, z / service.phi);
                sheet.capacity(cycles, allowed / (service.bends_a_cycle * service.beta));
            });
            sheet.capacity(months, service.months(z))
        };
        if form == service.form {
            checked = life(sheet);
        } else {
            sheet.for_the_reader(|sheet| _ = life(sheet));
        }
    }
    Life { service: *service, factors, months: checked }
}

/// A calculated life against the one required, unless an inspection overrides it.
pub(crate) fn check(sheet: &mut Worksheet, checked: Expr, required: Expr) {
    check_unless_discarded(sheet, &LIFE_CHECK, checked, required);
}

pub(super) fn check_unless_discarded(sheet: &mut Worksheet, rule: &'static Rule, checked: Expr, required: Expr) {
    let (judged, warning) = match sheet.finding() {
        None => (checked, None),
        Some(Finding::Discarded(why)) => {
            let warning = message!("{0} No calculated life applies to it.", why);
            sheet.advise(rule, &FIT_A_NEW_ROPE);
            (Expr::missing(Gap::Unsound(&DISCARDED)), Some(warning))
        }
        // A life that is too short fails, whatever the record would say.
        Some(Finding::Unclear(why)) if checked.at_least(required).judge().verdict == Verdict::Fail => {
            (checked, Some(why))
        }
        Some(Finding::Unclear(why)) => (Expr::missing(Gap::Outside(&UNCLEAR)), Some(why)),
    };
    sheet.check(rule, judged.at_least(required));
    if let Some(warning) = warning {
        sheet.note(NoteKind::Warning, warning);
    }
}
