//! The loads that a crane really lifts, and Rudenko's life over them.

use super::rudenko::{self, Form};
use crate::prelude::*;
use crate::rope::basis;
use crate::rope::hoist::Hoist;
use crate::rope::rope_drive::RopeDrive;

pub static INPUTS: &[&Input] = &[&SPECTRUM];

pub(crate) static SPECTRUM: Input = Nature::Job
    .mass("life.spectrum", "")
    .named(tr!("Load spectrum"))
    .from(&OWN)
    .within(0.0, 500_000.0)
    .spectrum()
    .main()
    .help(tr!("Each load and how often it is lifted, such as: 5 t × 20; 3 t × 80. Without one, every lift is at the \
               rated load."));

pub(crate) static LOAD_FACTOR: Input = Nature::Job
    .number("iso.km", "k_m")
    .named(tr!("Load spectrum factor"))
    .from(&ISO_CRANES)
    .within(0.001, 1.0)
    .main()
    .safer(Safer::Higher)
    .remark(tr!("The mean cube of load over rated load. Without a spectrum it is our own figure for the duty."));

static HEAVIEST: Term =
    Term::mass("spectrum.heaviest", "Q_max").named(tr!("Heaviest load of the spectrum")).from(&MECHANICS);
static MONTHS: Term = Term::months("life.months_spectrum", "N_s")
    .named(tr!("Rope life over the spectrum"))
    .from(&RUDENKO)
    .remark(tr!("By Palmgren and Miner: 1 over the sum of share over life, from the table."));
static MONTHS_PLAIN: Term = Term::months("life.months_spectrum_plain", "N′_s")
    .named(tr!("Rope life over the spectrum, plain form"))
    .from(&RUDENKO);

static OVERLOAD_CHECK: Rule = Rule::check("spectrum.heaviest")
    .named(tr!("No lift exceeds the rated load"))
    .of(&TEXTBOOK)
    .advice(tr!("Design for the heaviest load, or stop the overloads."))
    .leads_to(&["load", "life.spectrum"]);

pub static SECTION: Section = Section { id: "spectrum", title: tr!("Load spectrum"), inputs: &[INPUTS] };

/// Loads in rising order, each with its share of the lifts.
pub struct Spectrum(Result<Vec<(f64, f64)>, Gap>);

/// None if no spectrum was entered.
pub fn read(sheet: &mut Worksheet) -> Option<Spectrum> {
    let sheet = &mut *sheet.within(&SECTION);
    let rows = sheet.spectrum(&SPECTRUM).map(|mut rows| {
        let lifts: f64 = rows.iter().map(|(_, count)| count).sum();
        rows.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        rows.into_iter().map(|(load, count)| (load, count / lifts)).collect::<Vec<_>>()
    });
    (!rows.as_ref().is_ok_and(Vec::is_empty)).then_some(Spectrum(rows))
}

impl Spectrum {
    pub fn rows(&self) -> impl Iterator<Item = (Expr, f64)> {
        self.0.iter().flatten().map(|(load, share)| (quantity(*load, &KG), *share))
    }

    /// The mean over every lift.
    pub fn mean(&self, of: &dyn Fn(Expr) -> Expr) -> Expr {
        let total = sum(self.rows().map(|(load, share)| share * of(load)));
        total.unwrap_or_else(|| Expr::missing(self.0.clone().err().unwrap_or(Gap::Undefined)))
    }

    /// Palmgren and Miner's life, from the life at each load.
    pub fn life(&self, at: &dyn Fn(Expr) -> Expr) -> Expr {
        1.0 / self.mean(&|load| 1.0 / at(load))
    }

    pub fn load_factor(&self, hoist: &Hoist) -> Expr {
        self.mean(&|load| (load / hoist.load).pow(3.0)).summarised(Kind::Number)
    }

    /// Gives Rudenko's life in both forms.
    pub fn rudenko(&self, sheet: &mut Worksheet, drive: &RopeDrive) -> [Expr; 2] {
        let sheet = &mut *sheet.within(&SECTION);
        rudenko::recall_discard(sheet);
        let heaviest = self.0.as_ref().map(|rows| rows[rows.len() - 1].0).map_err(|gap| *gap);
        let heaviest = sheet.step(&HEAVIEST, Expr::of(heaviest, Kind::Mass));
        sheet.check(&OVERLOAD_CHECK, heaviest.at_most(drive.hoist.load));
        let pull = |load| drive.pull_under(load);
        let life = |form, load| drive.life.months_at(form, drive.ratio, pull(load) / drive.rope.area);
        let [months, plain] = [Form::Shorter, Form::Plain].map(|form| self.life(&|load| life(form, load)));
        let row = |(load, share): (Expr, f64)| {
            let life = life(Form::Shorter, load);
            let used = Cell::Value { value: (100.0 * share * months / life).value(), lower_bound: false };
            vec![load.into(), number(100.0 * share).into(), pull(load).into(), life.into(), used]
        };
        sheet.table(DataTable {
            id: "life.spectrum",
            title: tr!("Which loads use up the rope, by Rudenko"),
            columns: vec![
                (tr!("Load"), Kind::Mass),
                (tr!("Share of lifts (%)"), Kind::Number),
                (tr!("Rope pull"), Kind::Force),
                (tr!("Life"), Kind::Months),
                (tr!("Share of the wear (%)"), Kind::Number),
            ],
            rows: self.rows().map(row).collect(),
        });
        if !basis::on_standards(sheet) {
            sheet.assume(tr!(
                "β already allows for light loads, so Rudenko's life over a spectrum counts them twice. The \
                         verdict takes his life at the rated load."
            ));
        }
        [
            sheet.capacity(&MONTHS, months.summarised(Kind::Months)),
            sheet.capacity(&MONTHS_PLAIN, plain.summarised(Kind::Months)),
        ]
    }
}
