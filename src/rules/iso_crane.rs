//! The ISO mechanism group of a crane, and what it asks of the rope.

use crate::prelude::*;
use crate::rope::basis;
use crate::rope::hoist::{self, Duty, Hoist};
use crate::rope::life::rudenko;
use crate::rope::life::spectrum::{LOAD_FACTOR, Spectrum};
use crate::rope::rope_drive::RopeDrive;

pub static SET: RuleSet = RuleSet { id: "iso", name: Text::same("ISO 4301-1, 4308-1"), source: &ISO_CRANES };

/// The lifter's group on standards, and the rope factor that goes with it. Both are our own choice.
const GROUP_OF_A_LIFTER: &str = "M5";
const LEAST_FACTOR_OF_A_LIFTER: f64 = 5.0;
// What turns counted cycles into running hours. Both are our own, and lenient, since they may overrule a maker's group.
const MONTHS_IN_SERVICE: f64 = 60.0;
/// Where the speed is not known.
const SHORTEST_CYCLE_SECONDS: f64 = 20.0;
/// FEM 9.511's names, which hoists' plates often give.
const FEM_GROUPS: [(&str, &str); 8] = [
    ("1dm", "M1"),
    ("1cm", "M2"),
    ("1bm", "M3"),
    ("1am", "M4"),
    ("2m", "M5"),
    ("3m", "M6"),
    ("4m", "M7"),
    ("5m", "M8"),
];

pub static INPUTS: &[&Input] = &[&SWITCH, &LOAD_FACTOR, &HOURS, &GROUP];

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("rules.iso")
    .named(tr!("Apply the ISO crane rules"))
    .from(&ISO_CRANES)
    .default("true")
    .main()
    .brief();
static HOURS: Input = Nature::Job
    .hours("iso.hours", "T_h")
    .named(tr!("Running hours in the mechanism's life"))
    .from(&OWN)
    .within(1.0, 1e6)
    .safer(Safer::Higher)
    .main();
pub(crate) static GROUP: Input = Nature::Job
    .one_of("iso.group", groups)
    .named(tr!("Mechanism group"))
    .from(&ISO_CRANES)
    .main()
    .spelled(Spelling::Also(from_fem));

static ZP: Term = Term::number("iso.zp", "Z_p").named(tr!("Least rope factor")).from(&ISO_CRANES);
static OWN_ZP: Term = Term::number("iso.zp", "Z_p").named(tr!("Least rope factor")).from(&OWN);
static H1: Term = Term::number("iso.h1", "h_1").named(tr!("Least pitch diameter over rope, drum")).from(&ISO_CRANES);
static H2: Term = Term::number("iso.h2", "h_2").named(tr!("Least pitch diameter over rope, sheaves")).from(&ISO_CRANES);
static H3: Term =
    Term::number("iso.h3", "h_3").named(tr!("Least pitch diameter over rope, equaliser")).from(&ISO_CRANES);

static COUNTED_HOURS: Term = Term::hours("iso.hours_by_cycles", "T_c")
    .named(tr!("Running hours that the work cycles take"))
    .from(&OWN)
    .remark(tr!("In five years, at half the height on average, or 20 s a cycle where the speed is not known."));

static GROUP_CHECK: Rule = Rule::check("iso.group")
    .named(tr!("The group is heavy enough for the work"))
    .of(&SET)
    .advice(tr!("Use the heavier group, or lessen the loads and running hours."))
    .leads_to(&["iso.group", "duty", "iso.km", "iso.hours", "life.cycles_per_day"]);
pub(crate) static ROPE_CHECK: Rule = Rule::check("iso.rope_factor")
    .named(tr!("Breaking force for the group"))
    .of(&SET)
    .advice(tr!("Use a thicker or stronger rope, or more falls."))
    .leads_to(&["rope.diameter", "rope.grade", "reeving.ratio"]);
pub(crate) static DRUM_CHECK: Rule = Rule::check("iso.drum_diameter")
    .named(tr!("Drum diameter for the group"))
    .of(&SET)
    .advice(tr!("Use a larger drum."))
    .leads_to(&["drum.diameter"]);
pub(crate) static SHEAVE_CHECK: Rule = Rule::check("iso.sheave_diameter")
    .named(tr!("Sheave diameter for the group"))
    .of(&SET)
    .advice(tr!("Use larger sheaves."))
    .leads_to(&["sheave.diameter"]);
static EQUALISER_CHECK: Rule = Rule::check("iso.equaliser_diameter")
    .named(tr!("Equaliser diameter for the group"))
    .of(&SET)
    .advice(tr!("Use a larger equaliser."))
    .leads_to(&["sheave.equaliser_diameter"]);

pub static SECTION: Section = Section { id: "iso", title: tr!("ISO mechanism group"), inputs: &[INPUTS] };

fn groups() -> Vec<Choice> {
    tables::ISO_ROPE_FACTORS.choices()
}

fn from_fem(text: &str) -> Option<String> {
    let folded: String = text.to_ascii_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
    let name = folded.trim_start_matches("fem").trim_start_matches("iso");
    let is_meant = |(fem, iso): &&(&str, &str)| name == *fem || name.eq_ignore_ascii_case(iso);
    FEM_GROUPS.iter().find(is_meant).map(|(_, iso)| iso.to_string())
}

static BELOW_THE_SPECTRUM: Text = tr!("The spectrum that was entered gives more. Put this back to automatic.");

pub struct Group {
    row: Lookup,
    pub(crate) rope: Expr,
    pub(crate) drum: Expr,
    pub sheave: Expr,
    /// The group that was entered is too light for the work, so its limits show nothing.
    pub(crate) is_too_light: bool,
}

pub(crate) fn is_switched_off(sheet: &mut Worksheet) -> bool {
    sheet.selection(&SWITCH) == Ok(0)
}

/// The duty that goes with the group on a plate. Our own pairing.
pub(crate) fn duty_of_entered_group(sheet: &mut Worksheet) -> Option<Duty> {
    let place = sheet.is_entered(&GROUP).then(|| sheet.selection(&GROUP))?;
    Some(match tables::ISO_ROPE_FACTORS.row(place).ok()?.text("group") {
        "M7" | "M8" => Duty::Heavy,
        "M5" | "M6" => Duty::Medium,
        _ => Duty::Light,
    })
}

/// The columns of running hours, each with its upper limit, the fewest first.
fn hour_columns() -> impl Iterator<Item = (&'static str, f64)> {
    let with_limit = |column: &&'static str| Some((*column, crate::text::number::read(column.strip_prefix('h')?)?));
    tables::ISO_GROUPS.columns().iter().filter_map(with_limit)
}

fn spectrum_class(km: Expr) -> Lookup {
    tables::ISO_GROUPS.first_at_or_above("km_up_to", &ONE, km.min(1.0))
}

/// An entered group stands for its own hours, unless the duty is heavy: light and medium are too rough to overrule it.
fn usual_hours(sheet: &mut Worksheet, duty: Duty) -> f64 {
    let of_duty = hours_of(duty);
    let is_duty_given = sheet.written(&hoist::DUTY).is_some();
    if !sheet.is_entered(&GROUP) || (is_duty_given && (duty == Duty::Heavy || !basis::on_standards(sheet))) {
        return of_duty;
    }
    let (group, class) =
        (tables::ISO_ROPE_FACTORS.row(sheet.selection(&GROUP)), spectrum_class(number(duty.load_factor())));
    let gives_it = |(column, _): &(&str, f64)| {
        group.is_ok_and(|group| class.is_ok_and(|class| class.text(column) == group.text("group")))
    };
    let of_group = hour_columns().find(gives_it).map_or(of_duty, |(_, hours)| hours);
    if is_duty_given { of_group.min(of_duty) } else { of_group }
}

fn hours_of(duty: Duty) -> f64 {
    duty.pick(3200.0, 6300.0, 12_500.0)
}

/// The row of the group that these loads and running hours give.
fn group_for(km: Expr, hours: Expr) -> Lookup {
    let (class, hours) = (spectrum_class(km)?, hours.known()? / HOUR.scale);
    let column = hour_columns().find(|(_, limit)| hours <= limit + 1e-6).map_or("more", |(column, _)| column);
    tables::ISO_ROPE_FACTORS.named(class.text(column))
}

fn load_factor(sheet: &mut Worksheet, hoist: &Hoist, spectrum: Option<&Spectrum>) -> Expr {
    let usual = spectrum.map_or(number(hoist.duty.load_factor()), |spectrum| spectrum.load_factor(hoist));
    if spectrum.is_some() && basis::on_standards(sheet) {
        sheet.keep_within(&LOAD_FACTOR, 0.99 * usual.min(1.0).., &BELOW_THE_SPECTRUM);
    }
    sheet.pinnable(&LOAD_FACTOR, usual)
}

/// On standards, where the user has counted the work cycles.
fn counted_hours(sheet: &mut Worksheet, hoist: &Hoist) -> Option<Expr> {
    let cycles = basis::on_standards(sheet).then(|| rudenko::entered_cycles_a_month(sheet, hoist)).flatten()?;
    let has_speed = hoist.speed.value().is_some();
    let each = if has_speed { hoist.height / hoist.speed } else { quantity(SHORTEST_CYCLE_SECONDS, &SECOND) };
    Some(sheet.step(&COUNTED_HOURS, MONTHS_IN_SERVICE * cycles * each))
}

/// The group that the loads and the running hours give, and the counted cycles too.
fn group_due(sheet: &mut Worksheet, hoist: &Hoist, km: Expr) -> Lookup {
    let hours = usual_hours(sheet, hoist.duty);
    let hours = sheet.pinnable(&HOURS, quantity(hours, &HOUR));
    group_for(km, counted_hours(sheet, hoist).map_or(hours, |counted| counted.max(hours)))
}

/// None when the rule set is switched off.
pub fn group(sheet: &mut Worksheet, hoist: &Hoist, spectrum: Option<&Spectrum>) -> Option<Group> {
    let sheet = &mut *sheet.within(&SECTION);
    basis::keep_in_force(sheet, &SWITCH);
    if !sheet.in_force(&SET, &SWITCH) {
        return None;
    }
    let km = load_factor(sheet, hoist, spectrum);
    let due = group_due(sheet, hoist, km);
    let automatic =
        due.and_then(|due| groups().iter().position(|group| group.id == due.text("group")).ok_or(Gap::Undefined));
    let row = tables::ISO_ROPE_FACTORS.row(sheet.selection_or(&GROUP, automatic));

    if let Ok(row) = row {
        sheet.note(NoteKind::Remark, message!("Mechanism group {0}.", row.text("group")));
        let is_by_duty = sheet.written(&hoist::DUTY).is_some() && !sheet.is_entered(&HOURS);
        let by_duty = is_by_duty.then(|| group_for(km, quantity(hours_of(hoist.duty), &HOUR)));
        if let Some(due) = [due].into_iter().chain(by_duty).flatten().find(|due| due.number("zp") > row.number("zp")) {
            let warning = message!(
                "Group {0} was entered, but the loads and running hours give the heavier {1}.",
                row.text("group"),
                due.text("group")
            );
            sheet.note(NoteKind::Warning, warning);
        }
    }
    let group = Group::of(sheet, row, &ZP, row.read("zp", &ONE));
    if !(sheet.is_entered(&GROUP) && basis::on_standards(sheet)) {
        return Some(group);
    }
    let heavy_enough = group.rope.at_least(due.read("zp", &ONE));
    sheet.check(&GROUP_CHECK, heavy_enough);
    Some(Group { is_too_light: heavy_enough.judge().verdict == Verdict::Fail, ..group })
}

/// The section without its inputs, for a machine whose group is fixed.
pub(crate) static FIXED_SECTION: Section = Section { inputs: &[], ..SECTION };

/// What a lifter's rope must meet on standards.
pub(crate) fn group_of_a_lifter(sheet: &mut Worksheet) -> Group {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.assume(tr!("The lifter takes the diameters of ISO group M5 and a rope factor of 5. That is Katrol's own \
                      choice: EN 280's method for rope drives has not been read."));
    Group::of(sheet, tables::ISO_ROPE_FACTORS.named(GROUP_OF_A_LIFTER), &OWN_ZP, number(LEAST_FACTOR_OF_A_LIFTER))
}

impl Group {
    fn of(sheet: &mut Worksheet, row: Lookup, factor_term: &'static Term, factor: Expr) -> Group {
        let rope = sheet.step(factor_term, factor);
        let [drum, sheave] =
            [(&H1, "h1_drum"), (&H2, "h2_sheave")].map(|(term, column)| sheet.step(term, row.read(column, &ONE)));
        Group { row, rope, drum, sheave, is_too_light: false }
    }

    /// From "M1" to "M8".
    pub(crate) fn name(&self) -> Result<&'static str, Gap> {
        self.row.map(|row| row.text("group"))
    }

    pub fn check(&self, sheet: &mut Worksheet, drive: &RopeDrive) {
        let sheet = &mut *sheet.within(&SECTION);
        let d = drive.rope.diameter;
        sheet.check(&ROPE_CHECK, drive.rope.breaking_force.at_least(self.rope * drive.whole_pull()));
        sheet.check(&DRUM_CHECK, drive.winder_pitch().at_least(self.drum * d));
        if let Some(pitch) = drive.sheave_pitch() {
            sheet.check(&SHEAVE_CHECK, pitch.at_least(self.sheave * d));
        }
    }

    pub fn check_equaliser(&self, sheet: &mut Worksheet, equaliser: Expr, d: Expr) {
        let sheet = &mut *sheet.within(&SECTION);
        let least = sheet.step(&H3, self.row.read("h3_equaliser", &ONE));
        sheet.check(&EQUALISER_CHECK, (equaliser + d).at_least(least * d));
    }
}
