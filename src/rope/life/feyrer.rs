//! Mean rope life by Feyrer, for the worst stretch of rope.

use super::spectrum::{LOAD_FACTOR, Spectrum};
use super::{feyrer_constants, rudenko};
use crate::prelude::*;
use crate::rope::basis;
use crate::rope::construction::class::Core;
use crate::rope::construction::make::Make;
use crate::rope::reeving::{self, Winder};
use crate::rope::rope_drive::RopeDrive;
use crate::rope::winding::{fleet, grooves};

const THINNEST_MM: f64 = 6.0;

pub static INPUTS: &[&Input] =
    &[&LUBRICATED, &FLEET_ANGLE, &LENGTH, &DRUM_GROOVE, &SHEAVE_GROOVE, &WINDER_FLEET, &SHEAVE_FLEET];

static LUBRICATED: Input = Nature::Job
    .yes_or_no("feyrer.lubricated")
    .named(tr!("The rope is kept lubricated"))
    .from(&FEYRER)
    .default("true")
    .main();
pub(crate) static FLEET_ANGLE: Input = Nature::Layout
    .angle("feyrer.fleet_angle", "θ")
    .named(tr!("Fleet angle"))
    .from(&FEYRER)
    .within(0.0, 4.0)
    .default("1.5")
    .main()
    .brief();
static LENGTH: Input = Nature::Derived
    .distance("feyrer.bending_length", "l")
    .named(tr!("Bending length"))
    .from(&FEYRER)
    .within(0.01, 20_000.0)
    .help(tr!("The rope that runs over the sheave in one lift."));
static DRUM_GROOVE: Input = Nature::Derived
    .number("feyrer.drum_groove", "(r/d)_d")
    .named(tr!("Drum groove radius over rope diameter"))
    .from(&FEYRER)
    .within(0.53, 1.0);
static SHEAVE_GROOVE: Input = Nature::Derived
    .number("feyrer.sheave_groove", "(r/d)_s")
    .named(tr!("Sheave groove radius over rope diameter"))
    .from(&FEYRER)
    .within(0.53, 1.0);
static WINDER_FLEET: Input = Nature::Derived
    .number("feyrer.winder_fleet_factor", "f_4w")
    .named(tr!("Fleet angle factor, drum or driving sheave"))
    .from(&FEYRER)
    .within(0.01, 1.0)
    .safer(Safer::Lower)
    .unverified();
static SHEAVE_FLEET: Input = Nature::Derived
    .number("feyrer.sheave_fleet_factor", "f_4s")
    .named(tr!("Fleet angle factor, sheaves"))
    .from(&FEYRER)
    .within(0.01, 1.0)
    .safer(Safer::Lower)
    .unverified();

static TENSION: Term = Term::stress("feyrer.specific_pull", "(S/d²)").named(tr!("Specific pull")).from(&FEYRER);
static SIZE: Term =
    Term::number("feyrer.size_factor", "f_d").named(tr!("Factor for the rope's diameter")).from(&FEYRER);
static LENGTH_FACTOR: Term =
    Term::number("feyrer.length_factor", "f_L").named(tr!("Factor for the bending length")).from(&FEYRER);
static CORE: Term =
    Term::number("feyrer.core_factor", "f_C").named(tr!("Factor for the core and strands")).from(&FEYRER);
static DRY: Term = Term::number("feyrer.dry_factor", "f_1").named(tr!("Factor for a dry rope")).from(&FEYRER);
static WINDER_RATIO: Term = Term::number("feyrer.winder_ratio", "(D/d)_w")
    .named(tr!("Pitch diameter over rope, drum or driving sheave"))
    .from(&FEYRER);
static SHEAVE_RATIO: Term =
    Term::number("feyrer.sheave_ratio", "(D/d)_s").named(tr!("Pitch diameter over rope, sheaves")).from(&FEYRER);
static WINDER_GROOVE_FACTOR: Term = Term::number("feyrer.winder_groove_factor", "f_3w")
    .named(tr!("Groove factor, drum or driving sheave"))
    .from(&FEYRER);
static SHEAVE_GROOVE_FACTOR: Term =
    Term::number("feyrer.sheave_groove_factor", "f_3s").named(tr!("Groove factor, sheaves")).from(&FEYRER);
static B0: Term = Term::number(".b0", "b_0").named(tr!("Constant b0")).from(&FEYRER);
static B1: Term = Term::number(".b1", "b_1").named(tr!("Constant b1")).from(&FEYRER);
static B2: Term = Term::number(".b2", "b_2").named(tr!("Constant b2")).from(&FEYRER);
static B3: Term = Term::number(".b3", "b_3").named(tr!("Constant b3")).from(&FEYRER);
static WINDER_LOG: Term = Term::number(".winder_log", "x_w")
    .named(tr!("Logarithm of the bends, drum or driving sheave"))
    .from(&FEYRER)
    .remark(tr!("Stresses are in MPa."));
static SHEAVE_LOG: Term =
    Term::number(".sheave_log", "x_s").named(tr!("Logarithm of the bends, sheaves")).from(&FEYRER);
static N_DISCARD: Term = Term::number("feyrer.n_discard", "N_A")
    .named(tr!("Bends to discard on the smallest diameter, uncorrected"))
    .from(&FEYRER);
static N_BREAK: Term = Term::number("feyrer.n_break", "N_B")
    .named(tr!("Bends to break on the smallest diameter, uncorrected"))
    .from(&FEYRER);
static ON_WINDER: Term =
    Term::number(".winder_bends", "N_w").named(tr!("Bends on the drum or driving sheave")).from(&FEYRER);
static ON_SHEAVE: Term = Term::number(".sheave_bends", "N_s").named(tr!("Bends on a sheave")).from(&FEYRER);
static IN_REVERSE: Term = Term::number(".reverse_bends", "N_r").named(tr!("Reverse bends")).from(&FEYRER).unverified();
static CYCLES: Term = Term::number(".cycles", "Z").named(tr!("Mean life in work cycles, up and down")).from(&FEYRER);
static MONTHS: Term = Term::months(".months", "N_F").named(tr!("Mean life")).from(&FEYRER);
static TRIPS: Term = Term::number(".trips", "Z_t").named(tr!("Mean life in trips")).from(&FEYRER);
static YEARS: Term = Term::years(".years", "N_y").named(tr!("Mean life in years")).from(&FEYRER);
static OVER_SPECTRUM: Term = Term::months(".months_spectrum", "N_Fs")
    .named(tr!("Mean life over the spectrum"))
    .from(&FEYRER)
    .remark(tr!("By Palmgren and Miner, from the life at each load."));

pub(crate) static USUAL_LOAD: Term = Term::mass("life.usual_load", "Q_m")
    .named(tr!("Usual load"))
    .from(&OWN)
    .remark(tr!("The cube root of the duty's load spectrum factor km, times the rated load."));
static USUAL_PULL: Term =
    Term::force("life.usual_pull", "S_m").named(tr!("Rope pull at the usual load")).from(&MECHANICS);
static USUAL_TENSION: Term = Term::stress(".specific_pull", "(S/d²)_m").named(tr!("Specific pull")).from(&FEYRER);

pub(crate) static AT_USUAL_LOAD: Section =
    Section { id: "feyrer_usual", title: tr!("Feyrer: life at the usual load"), inputs: &[] };
pub static SECTION: Section = Section { id: "feyrer", title: tr!("Rope life by Feyrer"), inputs: &[INPUTS] };
pub static TO_DISCARD: Section = Section { id: "feyrer_discard", title: tr!("Feyrer: life to discard"), inputs: &[] };
pub static TO_BREAK: Section = Section { id: "feyrer_break", title: tr!("Feyrer: life to break"), inputs: &[] };

static TOO_SMALL: Text = tr!("Feyrer's formula holds for ropes from 6 mm, bent over at least 10 diameters.");

/// What the formula needs to know beyond the rope drive.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    /// The factor of a traction sheave's groove.
    pub traction_groove: Option<Expr>,
    pub is_layered: bool,
    pub is_lift: bool,
    pub spectrum: Option<&'a Spectrum>,
}

impl Setting<'_> {
    /// One layer on a drum, with no spectrum.
    pub(crate) const PLAIN: Setting<'static> =
        Setting { traction_groove: None, is_layered: false, is_lift: false, spectrum: None };
}

#[derive(Clone, Copy)]
pub struct MeanLife {
    pub cycles: Expr,
    pub months: Expr,
    pub over_spectrum: Option<Expr>,
}

/// To discard, then to break. None where the rope has no constants.
pub type Lives = [Option<MeanLife>; 2];

pub fn size_factor(d: Expr) -> Expr {
    0.52 / ((d / mm(16.0)).pow(0.3) - 0.48)
}

pub fn length_factor(length: Expr, d: Expr) -> Expr {
    1.49 / (2.49 - ((length / d - 2.5) / 57.5).pow(-0.14))
}

/// `factors` are those for size, length and core.
pub fn log_bends(
    [b0, b1, b2, b3]: [Expr; 4],
    ratio: Expr,
    tension: Expr,
    grade: Expr,
    [size, length, core]: [Expr; 3],
) -> Expr {
    let load = tension.number_of(&MPA).log10() - 0.4 * (grade.number_of(&MPA) / 1770.0).log10();
    b0 + (b1 + b3 * ratio.log10()) * load + b2 * ratio.log10() + (size * length * core).log10()
}

/// A drum or a kind of sheave, with what shortens the life on it.
#[derive(Clone, Copy)]
struct Wheel {
    ratio: Expr,
    groove: Expr,
    fleet: Option<Expr>,
}

struct Model<'a> {
    drive: &'a RopeDrive,
    setting: Setting<'a>,
    factors: [Expr; 3],
    dry: Option<Expr>,
    winder: Wheel,
    sheave: Option<Wheel>,
    is_wrapped_twice: bool,
}

pub fn work(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting) -> Lives {
    let sheet = &mut *sheet.within(&SECTION);
    let (construction, d) = (drive.rope.construction, drive.rope.diameter);
    let make = construction.make(sheet);
    let rows = feyrer_constants::rows(sheet, &make, construction.lay);
    if rows.iter().all(Option::is_none) {
        return [None, None];
    }
    sheet.assume(tr!("Feyrer's lives are means: half of all ropes go sooner. One stretch of rope is taken to pass \
                      every sheave, loaded both up and down."));
    rudenko::recall_discard(sheet);
    let tension = sheet.step(&TENSION, drive.rope.pull / d.squared());
    let model = Model::new(sheet, drive, &make, setting);
    let [discard, breaking] = rows;
    let mut lives = [
        discard.map(|row| model.life(sheet, &TO_DISCARD, row, tension)),
        breaking.map(|row| model.life(sheet, &TO_BREAK, row, tension)),
    ];
    // The usual load stands in for a spectrum, in the life that the working life is taken from.
    if setting.spectrum.is_none()
        && basis::on_standards(sheet)
        && let Some((life, row)) = lives.iter_mut().flatten().next().zip(discard.or(breaking))
    {
        life.over_spectrum = Some(model.at_usual_load(sheet, row));
    }
    lives
}

impl Model<'_> {
    fn new<'a>(sheet: &mut Worksheet, drive: &'a RopeDrive, make: &Make, setting: Setting<'a>) -> Model<'a> {
        let d = drive.rope.diameter;
        let length = sheet.pinnable(&LENGTH, drive.hoist.height * drive.reeving.ratio);
        let within_range =
            |factor: Expr, margin: Expr| factor.where_positive(margin + mm(1e-6), Gap::Outside(&TOO_SMALL));
        let (row, _) = feyrer_constants::row_name(make);
        let has_six_parallel_strands = make.tabled.outer_strands() == 6 && row.contains("seale");
        // A thinner rope lasts longer, so on standards it gets a life and no credit.
        let is_too_thin = (mm(THINNEST_MM) - d).is_above(1e-9) && basis::on_standards(sheet);
        if is_too_thin {
            sheet.assume(tr!("Feyrer's formula begins at 6 mm. This thinner rope takes the factor of that size."));
        }
        let size = if is_too_thin { mm(THINNEST_MM) } else { d };
        let core = if !has_six_parallel_strands {
            1.0
        } else if make.core == Core::Fibre {
            0.94
        } else {
            0.81
        };
        let factors = [
            sheet.step(&SIZE, within_range(size_factor(size), size - mm(THINNEST_MM))),
            sheet.step(&LENGTH_FACTOR, within_range(length_factor(length, d), length - 10.0 * d)),
            sheet.step(&CORE, number(core)),
        ];
        let dry = (!sheet.switch(&LUBRICATED)).then(|| sheet.step(&DRY, number(0.2)));
        let angle = Some(fleet::angle_for_life(sheet, drive, &FLEET_ANGLE))
            .filter(|angle| angle.value() != Some(0.0))
            .map(|angle| angle.number_of(&DEGREE));
        let round = |sheet: &mut Worksheet, input, radius: Expr| {
            groove_factor("round steel", &ONE, sheet.pinnable(input, radius / d))
        };
        let wheel = |sheet: &mut Worksheet,
                     [ratio, groove]: [&'static Term; 2],
                     fleet: &'static Input,
                     pitch: Expr,
                     factor: Expr| {
            let ratio = sheet.step(ratio, pitch / d);
            let by_angle = |angle: Expr| 1.0 - (0.00863 + 0.00243 * ratio) * angle - 0.00103 * angle.squared();
            let fleet =
                angle.map(by_angle).map(|factor| sheet.pinnable(fleet, factor.where_positive(factor, Gap::Undefined)));
            Wheel { ratio, groove: sheet.step(groove, factor), fleet }
        };
        let factor = setting.traction_groove.unwrap_or_else(|| {
            let radius = grooves::drum_radius(sheet, d);
            round(sheet, &DRUM_GROOVE, radius)
        });
        let winder = wheel(sheet, [&WINDER_RATIO, &WINDER_GROOVE_FACTOR], &WINDER_FLEET, drive.winder_pitch(), factor);
        let sheave = drive.sheave_pitch().map(|pitch| {
            let radius = grooves::sheave_radius(sheet, d);
            let factor = round(sheet, &SHEAVE_GROOVE, radius);
            wheel(sheet, [&SHEAVE_RATIO, &SHEAVE_GROOVE_FACTOR], &SHEAVE_FLEET, pitch, factor)
        });
        let is_wrapped_twice = reeving::is_wrapped_twice(sheet, drive.reeving.winder);
        Model { drive, setting, factors, dry, winder, sheave, is_wrapped_twice }
    }

    /// The damage of one work cycle, by where it is done. `step` names each result, or passes it through.
    fn damage(
        &self,
        constants: [Expr; 4],
        to_break: bool,
        tension: Expr,
        step: &mut dyn FnMut(&'static Term, Expr) -> Expr,
    ) -> Vec<(Text, Expr)> {
        let reeving = self.drive.reeving;
        let log =
            |wheel: Wheel| log_bends(constants, wheel.ratio, tension, self.drive.rope.construction.grade, self.factors);
        let winder_log = step(&WINDER_LOG, log(self.winder));
        let sheave = self.sheave.map(|wheel| (wheel, step(&SHEAVE_LOG, log(wheel))));
        let smaller = sheave.filter(|(wheel, _)| (self.winder.ratio - wheel.ratio).is_above(0.0));
        step(
            if to_break { &N_BREAK } else { &N_DISCARD },
            number(10.0).pow(smaller.map_or(winder_log, |(_, log)| log)),
        );
        let corrected = |wheel: Wheel, log: Expr, layers: Option<Expr>| {
            [self.dry, wheel.fleet, layers]
                .into_iter()
                .flatten()
                .fold(number(10.0).pow(log) * wheel.groove, |bends, factor| bends * factor)
        };
        let layers = self.setting.is_layered.then(|| (0.005 + 0.00085 * tension.number_of(&MPA)).min(1.0));
        let on_winder = step(&ON_WINDER, corrected(self.winder, winder_log, layers));
        // Winding on and off a drum is one cycle of bending. A sheave is passed on the way up and
        // again on the way down.
        let mut damage = vec![match reeving.winder {
            Winder::Drum => (tr!("Drum"), 1.0 / on_winder),
            Winder::Traction => (tr!("Traction sheave"), if self.is_wrapped_twice { 4.0 } else { 2.0 } / on_winder),
        }];
        if let Some((wheel, log)) = sheave {
            let on_sheave = step(&ON_SHEAVE, corrected(wheel, log, None));
            let reverse = Some(reeving.reverse).filter(|count| count.value() != Some(0.0));
            let sheaves = reeving.sheaves();
            let simple = reverse.map_or(sheaves, |reverse| (sheaves - reverse).max(0.0));
            damage.push((tr!("Sheaves"), 2.0 * simple / on_sheave));
            if let Some(reverse) = reverse {
                let [factor, of_bends, of_ratio] = if to_break { [9.026, 0.618, 0.424] } else { [3.635, 0.671, 0.499] };
                let bends =
                    step(&IN_REVERSE, (factor * on_sheave.pow(of_bends) * wheel.ratio.pow(of_ratio)).min(on_sheave));
                damage.push((tr!("Reverse sheaves"), 2.0 * reverse / bends));
            }
        }
        damage
    }

    /// The life in months, if every lift is of the load that does as much harm as the usual mix.
    fn at_usual_load(&self, sheet: &mut Worksheet, row: tables::Row) -> Expr {
        let sheet = &mut *sheet.within(&AT_USUAL_LOAD);
        let drive = self.drive;
        let km = entered(sheet, &LOAD_FACTOR).unwrap_or(number(drive.hoist.duty.load_factor()));
        let load = sheet.step(&USUAL_LOAD, km.cbrt() * drive.hoist.load);
        let pull = sheet.step(&USUAL_PULL, drive.pull_under(load));
        let tension = sheet.step(&USUAL_TENSION, pull / drive.rope.diameter.squared());
        let constants = ["b0", "b1", "b2", "b3"].map(|column| row.read(column, &ONE));
        // The uncorrected bends are given once, at the rated load.
        let mut step =
            |term: &'static Term, value| if term.id.starts_with('.') { sheet.step(term, value) } else { value };
        let damage = self.damage(constants, row.text("end_of_life") == "break", tension, &mut step);
        let cycles = sheet.capacity(&CYCLES, cycles_of(&damage));
        sheet.capacity(&MONTHS, cycles / drive.life.service.cycles_a_month)
    }

    fn life(&self, sheet: &mut Worksheet, section: &'static Section, row: tables::Row, tension: Expr) -> MeanLife {
        let sheet = &mut *sheet.within(section);
        let (drive, to_break) = (self.drive, *section == TO_BREAK);
        let constants = [(&B0, "b0"), (&B1, "b1"), (&B2, "b2"), (&B3, "b3")]
            .map(|(term, column)| sheet.step(term, row.read(column, &ONE)));

        let damage = self.damage(constants, to_break, tension, &mut |term, value| {
            if [&N_BREAK, &N_DISCARD].contains(&term) { sheet.capacity(term, value) } else { sheet.step(term, value) }
        });
        let cycles = sheet.capacity(&CYCLES, cycles_of(&damage));
        let a_month = drive.life.service.cycles_a_month;
        let months = sheet.capacity(&MONTHS, cycles / a_month);
        if self.setting.is_lift {
            sheet.capacity(&TRIPS, 2.0 * cycles);
            sheet.capacity(&YEARS, (months.number_of(&MONTH) / 12.0).with_unit(&YEAR));
        }
        let share = |(place, part): &(Text, Expr)| vec![Cell::Words((*place).into()), (100.0 * *part * cycles).into()];
        let used = (tr!("Share of the wear (%)"), Kind::Number);
        sheet.table(DataTable {
            id: if to_break { "feyrer_break.wheels" } else { "feyrer_discard.wheels" },
            title: tr!("Where the rope is used up, at the rated load"),
            columns: vec![(tr!("Place"), Kind::Number), used],
            rows: damage.iter().map(share).collect(),
        });
        let over_spectrum = self.setting.spectrum.map(|spectrum| {
            let months_at = |load: Expr| {
                let tension = drive.pull_under(load) / drive.rope.diameter.squared();
                cycles_of(&self.damage(constants, to_break, tension, &mut |_, value| value)) / a_month
            };
            let whole = spectrum.life(&months_at);
            let row = |(load, share): (Expr, f64)| {
                let months = months_at(load);
                vec![load.into(), months.into(), (100.0 * share * whole / months).into()]
            };
            sheet.for_the_reader(|sheet| {
                sheet.table(DataTable {
                    id: if to_break { "feyrer_break.loads" } else { "feyrer_discard.loads" },
                    title: tr!("Which loads use up the rope, by Feyrer"),
                    columns: vec![(tr!("Load"), Kind::Mass), (MONTHS.name, Kind::Months), used],
                    rows: spectrum.rows().map(row).collect(),
                })
            });
            sheet.capacity(&OVER_SPECTRUM, whole.summarised(Kind::Months))
        });
        MeanLife { cycles, months, over_spectrum }
    }
}

fn cycles_of(damage: &[(Text, Expr)]) -> Expr {
    1.0 / sum(damage.iter().map(|(_, part)| *part)).unwrap_or(Expr::missing(Gap::Undefined))
}

/// `groove` is "round steel", "undercut" or "V".
pub fn groove_factor(groove: &str, unit: &'static Unit, value: Expr) -> Expr {
    let rows = tables::FEYRER_GROOVES.rows_named("groove", groove);
    tables::FEYRER_GROOVES.interpolate_among(&mut rows.into_iter(), ("value", unit), ("factor", &ONE), value)
}
