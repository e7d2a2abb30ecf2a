//! How the rope runs from the drum to the load: its falls, its losses and its bends.

use super::basis;
use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum SheaveBearings {
    Rolling,
    Plain,
}

impl Options for SheaveBearings {
    const ALL: &[SheaveBearings] = SheaveBearings::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            SheaveBearings::Rolling => Choice { id: "rolling", label: tr!("Rolling bearings") },
            SheaveBearings::Plain => Choice { id: "plain", label: tr!("Plain bushes") },
        }
    }
}

pub static INPUTS: &[&Input] = &[&RATIO, &GUIDES, &REVERSE, &BEARINGS, &EFFICIENCY, &BENDS, &BEND_RATIO];

pub(super) static BEND_INPUTS: &[&Input] = &[&GUIDES, &REVERSE, &BENDS, &BEND_RATIO];

pub static RATIO: Input = Nature::Size
    .count("reeving.ratio", "r")
    .named(tr!("Reeving ratio"))
    .from(&RUDENKO)
    .within(1.0, 12.0)
    .main()
    .spelled(Spelling::Also(respell))
    .help(tr!("The falls that carry the load, for each rope end that is driven."));
pub(crate) static DOUBLE_WRAP: Input = Nature::Layout
    .yes_or_no("traction.double_wrap")
    .named(tr!("Double wrap"))
    .from(&EN81)
    .default("false")
    .brief()
    .help(tr!("The ropes pass the traction sheave twice, by way of a second sheave."));
pub static GUIDES: Input = Nature::Layout
    .count("reeving.guide_sheaves", "n_g")
    .named(tr!("Guide sheaves"))
    .from(&OWN)
    .within(0.0, 12.0)
    .main()
    .brief()
    .help(tr!("Fixed sheaves that only lead the rope."));
pub(crate) static REVERSE: Input = Nature::Layout
    .count("reeving.reverse_bends", "n_r")
    .named(tr!("Sheaves that bend the rope in reverse"))
    .from(&RUDENKO)
    .within(0.0, 12.0)
    .default("0")
    .brief()
    .help(tr!("How many of the sheaves bend the rope the other way from the one before."));
static BEARINGS: Input = Nature::Size
    .one_of("sheave.bearings", SheaveBearings::choices)
    .named(tr!("Sheave bearings"))
    .from(&RUDENKO)
    .default("rolling");
pub static EFFICIENCY: Input = Nature::Derived
    .number("reeving.efficiency", "η")
    .named(tr!("Reeving efficiency"))
    .from(&RUDENKO)
    .within(0.1, 1.0)
    .safer(Safer::Lower);
pub(crate) static BENDS: Input = Nature::Derived
    .count("reeving.bends", "NB")
    .named(tr!("Number of bends"))
    .from(&RUDENKO)
    .within(1.0, 99.0)
    .safer(Safer::Higher)
    .remark(tr!("A drum counts 1, a turning sheave 2, a reverse sheave 4 and an equaliser 0."));
pub(crate) static BEND_RATIO: Input = Nature::Derived
    .number("reeving.bend_ratio", "(D/d)_min")
    .named(tr!("Least D/d for these bends"))
    .from(&RUDENKO)
    .within(5.0, 100.0)
    .safer(Safer::Higher);

static PASSES: Term = Term::count("reeving.guide_passes", "n_g2")
    .named(tr!("Passes over guide sheaves, with two over the second sheave"))
    .from(&EN81);
static TACKLE: Term =
    Term::number("reeving.tackle_efficiency", "η_t").named(tr!("Efficiency of the tackle")).from(&RUDENKO);
static SHEAVE_EFFICIENCY: Term =
    Term::number("reeving.sheave_efficiency", "η_s").named(tr!("Efficiency of one sheave")).from(&RIGGING);
static SHEAVE_FACTOR: Term = Term::number("reeving.sheave_factor", "ε_t")
    .named(tr!("Resistance of one sheave, from the table's last row"))
    .from(&RUDENKO)
    .unverified();
static ROLLING_GUIDE: Term =
    Term::number("reeving.guide_efficiency", "η_g").named(tr!("Efficiency of one guide sheave")).from(&RUDENKO);
static PLAIN_GUIDE: Term = Term::number("reeving.guide_efficiency", "η_g")
    .named(tr!("Efficiency of one guide sheave"))
    .from(&RUDENKO)
    .unverified();

pub(crate) static FLEET_ANGLE_LEFT_OUT: Text =
    tr!("The fleet angle between the drum and the first sheave. The rope's life only assumes one.");

#[derive(Clone, Copy, PartialEq)]
pub enum Winder {
    Drum,
    Traction,
}

#[derive(Clone, Copy)]
pub struct Reeving {
    pub winder: Winder,
    pub ratio: Expr,
    pub guides: Expr,
    pub reverse: Expr,
    /// One rope with both ends on the drum and an equaliser in its middle.
    pub twin: bool,
    pub bearings: SheaveBearings,
    pub efficiency: Expr,
    /// What the efficiency would be if it were not pinned.
    pub usual_efficiency: Expr,
    pub bend_ratio: Expr,
}

impl Reeving {
    /// Also true while that is unknown, so that no sheave is passed over.
    pub fn has_sheaves(&self) -> bool {
        values([self.ratio, self.guides, self.reverse]) != Some([1.0, 0.0, 0.0])
    }

    /// How many sheaves a rope passes, where it has any. On a traction drive the counterweight is reeved too.
    pub fn sheaves(&self) -> Expr {
        match self.winder {
            _ if !self.has_sheaves() => number(1.0),
            Winder::Drum => self.ratio - 1.0 + self.guides,
            Winder::Traction => 2.0 * (self.ratio - 1.0) + self.guides,
        }
    }

    /// ρ: the ropes' inertia at the winder is their mass times ρ times the load's acceleration. The falls move at
    /// different speeds, and up to 2:1 this is the ratio itself.
    pub(crate) fn rope_inertia_factor(&self) -> Expr {
        if self.ratio.is_above(2.0) { (self.ratio.squared() + 2.0) / 3.0 } else { self.ratio }
    }

    /// From the winder to the load, where each sheave has this efficiency. None where there is no sheave.
    pub(crate) fn efficiency_with(&self, sheave: Expr) -> Option<Expr> {
        let of_guides = (self.guides.value() != Some(0.0)).then(|| sheave.pow(self.guides));
        [of_tackle(sheave, self.ratio), of_guides].into_iter().flatten().reduce(|tackle, guides| tackle * guides)
    }

    pub fn draw(&self, sheet: &mut Worksheet) {
        if let Some([falls, guides, reverse]) =
            values([self.ratio, self.guides, self.reverse]).map(|counts| counts.map(|count| count as usize))
        {
            let tackle = figures::reeving::Tackle { falls, guides, reverse, twin: self.twin };
            let caption = tr!("The reeving, with its bends numbered");
            sheet.figure("reeving.drawing", caption, move |locale| tackle.draw(locale));
        }
    }
}

/// A tower crane's "2/4" is two falls or four, and so is no ratio.
fn respell(text: &str) -> Option<String> {
    parse::ratio(text).filter(|[first, second]| first >= second || *first == 1.0).and_then(|_| parse::reduction(text))
}

/// The rope ends on the drum, where the ratio was written as on a hoist's plate: 4/2 is four falls from two ends.
pub(crate) fn ends_as_written(sheet: &mut Worksheet) -> Option<f64> {
    let text = sheet.written(&RATIO)?;
    let [first, second] = parse::ratio(text)?;
    Some(first.min(second)).filter(|ends| *ends > 1.0 || text.contains('/'))
}

pub(crate) fn is_wrapped_twice(sheet: &mut Worksheet, winder: Winder) -> bool {
    winder == Winder::Traction && sheet.is_entered(&DOUBLE_WRAP) && sheet.switch(&DOUBLE_WRAP)
}

pub fn work(sheet: &mut Worksheet, winder: Winder, ratio: Expr, usual_guides: Expr, twin: bool) -> Reeving {
    let is_double = is_wrapped_twice(sheet, winder);
    let mut guides = sheet.pinnable(&GUIDES, usual_guides);
    if is_double {
        guides = sheet.step(&PASSES, guides + 2.0);
    }
    // Where a machine has no default for them, its rope snakes from one guide sheave to the next.
    let reverse = sheet.pinnable(&REVERSE, guides - 1.0);
    let bearings = sheet.option(&BEARINGS);
    let (column, guide, each) = match bearings {
        SheaveBearings::Rolling => ("rolling_bearings", &ROLLING_GUIDE, 0.98),
        SheaveBearings::Plain => ("plain_bearings", &PLAIN_GUIDE, 0.96),
    };
    let tackle = if basis::on_standards(sheet) {
        let sheave = sheet.step(&SHEAVE_EFFICIENCY, number(each));
        of_tackle(sheave, ratio).unwrap_or(number(1.0))
    } else {
        tackle_efficiency(sheet, ratio, column)
    };
    let automatic = if guides.value() == Some(0.0) {
        tackle
    } else {
        sheet.step(&TACKLE, tackle) * sheet.step(guide, number(each)).pow(guides)
    };
    let efficiency = sheet.pinnable(&EFFICIENCY, automatic);

    let at_winder = if winder == Winder::Drum {
        1.0
    } else if is_double {
        4.0
    } else {
        2.0
    };
    let bend_ratio = least_bend_ratio(sheet, at_winder, [ratio, guides, reverse]);
    Reeving { winder, ratio, guides, reverse, twin, bearings, efficiency, usual_efficiency: automatic, bend_ratio }
}

/// `at_winder` is the bends that the drum or driving sheave counts.
pub(super) fn least_bend_ratio(sheet: &mut Worksheet, at_winder: f64, [ratio, guides, reverse]: [Expr; 3]) -> Expr {
    let bends = sheet.pinnable(&BENDS, at_winder + 2.0 * (ratio - 1.0 + guides) + 2.0 * reverse);
    let least = tables::BEND_RATIO.first_at_or_above("bends", &ONE, bends.min(16.0)).read("d_min_over_d", &ONE);
    sheet.pinnable(&BEND_RATIO, least)
}

/// Each fall pulls less than the one before it, by a sheave's loss. None for a single fall.
fn of_tackle(sheave: Expr, ratio: Expr) -> Option<Expr> {
    (ratio.value() != Some(1.0)).then(|| (1.0 - sheave.pow(ratio)) / (ratio * (1.0 - sheave)))
}

/// Past the table, from the resistance of one sheave that gives its last row.
fn tackle_efficiency(sheet: &mut Worksheet, ratio: Expr, column: &str) -> Expr {
    let table = &tables::TACKLE_EFFICIENCY;
    let Some(last) = table.greatest("ratio").ok().filter(|last| ratio.is_above(last.number("ratio"))) else {
        return table.first_at_or_above("ratio", &ONE, ratio).read(column, &ONE);
    };
    let resistance = sheave_resistance(last.number("ratio"), last.number(column));
    let resistance = sheet.step(&SHEAVE_FACTOR, number(resistance));
    (1.0 - resistance.pow(-1.0 * ratio)) / (ratio * (1.0 - 1.0 / resistance))
}

/// The ε that gives a tackle of so many falls this efficiency, by bisection.
fn sheave_resistance(falls: f64, efficiency: f64) -> f64 {
    let (mut low, mut high) = (1.0, 2.0);
    while high - low > 1e-12 {
        let middle: f64 = (low + high) / 2.0;
        let reached = (1.0 - libm::pow(middle, -falls)) / (falls * (1.0 - 1.0 / middle));
        if reached > efficiency { low = middle } else { high = middle }
    }
    low
}
