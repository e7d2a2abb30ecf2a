//! Chooses the rope together with the drum and sheaves that it bends over.
//!
//! The rope is the thinnest that passes on diameters up to [`MOST_OVER_LEAST`] times the least that the rules allow.
//! Then come the fewest ropes, and then the smallest diameters. On standards the diameters grow before the rope does
//! only for a life that the user requires.

use super::basis;
use super::construction::class::{self, Construction};
use super::construction::grade;
use super::hoist::Hoist;
use super::life::rudenko::{self, Life, Service};
use super::reeving::{Reeving, Winder};
use super::strength::{self, Factors};
use super::wire_rope::{self, Rope, THICKEST_BY_TEXTBOOK_MM, THICKEST_MM};
use crate::prelude::*;

pub const MOST_OVER_LEAST: f64 = 1.5;
pub(super) const DIAMETER_STEP: f64 = 0.01;

pub static DRUM_INPUTS: &[&Input] = &[&DRUM];

pub static DRUM: Input = Nature::Size
    .length("drum.diameter", "D_d")
    .named(tr!("Drum diameter"))
    .from(&RUDENKO)
    .within(10.0, 6000.0)
    .main()
    .help(tr!("At the bottom of the groove."));

pub static TRACTION_INPUTS: &[&Input] = &[&TRACTION];

pub static TRACTION: Input = Nature::Size
    .length("traction.diameter", "D_t")
    .named(tr!("Traction sheave diameter"))
    .from(&RUDENKO)
    .within(50.0, 6000.0)
    .main()
    .help(tr!("At the rope's centre, as makers quote it."));

pub static SHEAVE_INPUTS: &[&Input] = &[&SHEAVE];

pub static SHEAVE: Input = Nature::Size
    .length("sheave.diameter", "D_s")
    .named(tr!("Sheave diameter"))
    .from(&RUDENKO)
    .within(10.0, 6000.0)
    .main()
    .help(tr!("At the bottom of the groove."));

pub(super) static LEAST: Term =
    Term::length("rope.bend_diameter_least", "D_min").named(tr!("Least diameter of drum and sheaves")).from(&RUDENKO);
static TRACTION_BOTTOM: Term =
    Term::length("traction.groove_diameter", "D_g").named(tr!("Traction sheave at the groove bottom")).from(&MECHANICS);
static SMALLEST: Term =
    Term::length("rope.bend_diameter", "D").named(tr!("Smallest diameter that the rope passes")).from(&RUDENKO);
pub(super) static RATIO: Term =
    Term::number("rope.diameter_ratio", "(D/d)").named(tr!("Diameter ratio")).from(&RUDENKO);

pub(crate) static DRUM_CHECK: Rule = Rule::check("drum.diameter")
    .named(tr!("Drum diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger drum."))
    .leads_to(&["drum.diameter"]);
pub(crate) static TRACTION_CHECK: Rule = Rule::check("traction.diameter")
    .named(tr!("Traction sheave diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger traction sheave."))
    .leads_to(&["traction.diameter"]);
pub(crate) static SHEAVE_CHECK: Rule = Rule::check("sheave.diameter")
    .named(tr!("Sheave diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use larger sheaves."))
    .leads_to(&["sheave.diameter"]);

const TITLE: Text = tr!("Diameters that the rope bends over");
pub static SECTION: Section =
    Section { id: "bending", title: TITLE, inputs: &[DRUM_INPUTS, TRACTION_INPUTS, SHEAVE_INPUTS, strength::INPUTS] };
/// The same section, for a machine that always has a drum.
pub static DRUM_SECTION: Section =
    Section { id: "bending", title: TITLE, inputs: &[DRUM_INPUTS, SHEAVE_INPUTS, strength::INPUTS] };

/// A rope on its drum and sheaves.
#[derive(Clone, Copy)]
pub struct RopeDrive {
    pub hoist: Hoist,
    pub reeving: Reeving,
    pub rope: Rope,
    pub factors: Factors,
    /// As it is quoted: a drum at the groove bottom, a traction sheave at the rope's centre.
    pub winder: Expr,
    pub sheave: Option<Expr>,
    pub least: Expr,
    pub smallest: Expr,
    pub ratio: Expr,
    pub life: Life,
}

impl RopeDrive {
    /// The drum's first layer, or the traction sheave, at the rope's centre.
    pub fn winder_pitch(&self) -> Expr {
        if self.reeving.winder == Winder::Drum { self.winder + self.rope.diameter } else { self.winder }
    }

    pub(crate) fn whole_pull(&self) -> Expr {
        self.rope.whole_pull(&self.hoist)
    }

    /// One fall of each rope, over the whole height. It is counted whatever the textbook's steps leave out.
    pub(crate) fn hanging_mass(&self) -> Expr {
        self.rope.count * self.rope.mass * self.hoist.height
    }

    pub(crate) fn hanging_on_all_falls(&self) -> Expr {
        self.rope.count * self.reeving.ratio * self.rope.mass * self.hoist.height
    }

    /// The pull in one rope with this load on the hook.
    pub(crate) fn pull_under(&self, load: Expr) -> Expr {
        let Rope { count, mass, .. } = self.rope;
        wire_rope::pull_past(self.factors.loss_in_the_pull, load, count, mass, &self.hoist, &self.reeving)
    }

    /// The load on the hook that gives this pull.
    pub(crate) fn load_for_pull(&self, pull: Expr) -> Expr {
        strength::load_past(self.factors.loss_in_the_pull, pull, &self.hoist, &self.reeving, &self.rope)
    }

    /// From the winder's shaft to the load.
    pub(crate) fn efficiency(&self) -> Expr {
        self.reeving.efficiency * self.factors.winder_efficiency
    }

    pub fn sheave_pitch(&self) -> Option<Expr> {
        self.sheave.map(|sheave| sheave + self.rope.diameter)
    }

    pub fn smallest_pitch(&self) -> Expr {
        self.smallest + self.rope.diameter
    }
}

pub enum Count {
    Given(Expr),
    Among(Vec<f64>),
}

/// What the machine and its rule sets ask of the rope.
pub struct Demands<'a> {
    pub hoist: &'a Hoist,
    pub reeving: &'a Reeving,
    pub count: Count,
    /// The least pitch diameter over the rope's that the rule sets in force allow.
    pub least_pitch_ratio: f64,
    pub rules: &'a dyn Fn(&mut Worksheet, &RopeDrive),
}

/// What the choice must meet, though the sheet checks it later, once the drum or the speed is known.
pub(crate) type LaterChecks<'a> = &'a dyn Fn(&mut Worksheet, &RopeDrive);
/// The smallest drum that holds this rope, where that may be more than the rope itself needs.
pub(crate) type LeastDrum<'a> = Option<&'a dyn Fn(&mut Worksheet, &Rope) -> Option<f64>>;

/// What the choice may take.
pub(crate) struct Latitude<'a> {
    pub sizes: Vec<f64>,
    /// Thicker ropes, of which one is taken only if it passes.
    pub reserve: Vec<f64>,
    pub least_drum: LeastDrum<'a>,
    /// On standards: the drum's least pitch diameter over the rope's, where that is not the sheaves'.
    pub drum_pitch_ratio: Option<f64>,
}

impl Latitude<'_> {
    pub(crate) fn usual() -> Latitude<'static> {
        Latitude {
            sizes: wire_rope::sizes_within(0.0..=THICKEST_BY_TEXTBOOK_MM),
            reserve: wire_rope::sizes_within(THICKEST_BY_TEXTBOOK_MM + 1.0..=THICKEST_MM),
            least_drum: None,
            drum_pitch_ratio: None,
        }
    }
}

struct RopeSearch<'a> {
    demands: &'a Demands<'a>,
    on_standards: bool,
    drum_pitch_ratio: Option<f64>,
    /// Whether the diameters may grow to save a thicker rope, or more ropes.
    grows_first: bool,
    later: LaterChecks<'a>,
    construction: Construction,
    factors: Factors,
    service: Service,
    has_sheaves: bool,
}

/// The rope's life is among the `later` checks.
pub(crate) fn choose(sheet: &mut Worksheet, demands: &Demands, later: LaterChecks, latitude: Latitude) -> RopeDrive {
    wire_rope::require_certificate(sheet);
    let search =
        RopeSearch { drum_pitch_ratio: latitude.drum_pitch_ratio, ..RopeSearch::new(sheet, demands, later, None) };
    let sheet = &mut *sheet.within(&wire_rope::SECTION);
    let choose_rope = |sheet: &mut Worksheet| search.choose_rope(sheet, &latitude);
    let whole = |sheet: &mut Worksheet| {
        let (d, count) = choose_rope(sheet);
        search.choose_diameters(sheet, d, count, latitude.least_drum);
    };
    let (d, count) = sheet.unswayed_by(&[search.winder_input()], &whole, &choose_rope);
    let drive = search.choose_diameters(sheet, d, count, latitude.least_drum);
    let sheet = &mut *sheet.within(&SECTION);
    sheet.for_the_reader(|sheet| describe(sheet, &drive));
    drive
}

/// A change to a finished design, with everything else held as it is.
#[derive(Clone, Copy)]
pub struct Variation {
    pub reeving: Reeving,
    pub class: class::Class,
    pub diameter: Expr,
    pub winder: Expr,
    pub sheave: Option<Expr>,
}

/// Calculates a variation afresh, and leaves its life unchecked. It writes steps, so it belongs in a trial.
pub fn vary(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    change: &Variation,
    rules: &dyn Fn(&mut Worksheet, &RopeDrive),
) -> RopeDrive {
    let count = drive.rope.count;
    let demands = Demands {
        hoist: &drive.hoist,
        reeving: &change.reeving,
        count: Count::Given(count),
        least_pitch_ratio: 0.0,
        rules,
    };
    let search = RopeSearch::new(sheet, &demands, &|_, _| {}, Some(change.class));
    let (rope, least) = search.rope(sheet, change.diameter, count);
    search.check(sheet, &rope, least, change.winder, change.sheave)
}

impl RopeSearch<'_> {
    fn new<'a>(
        sheet: &mut Worksheet,
        demands: &'a Demands,
        later: LaterChecks<'a>,
        class: Option<class::Class>,
    ) -> RopeSearch<'a> {
        let sheet = &mut *sheet.within(&wire_rope::SECTION);
        let construction = class::work(sheet, class);
        let sheet = &mut *sheet.within(&SECTION);
        let factors = strength::factors(sheet, demands.hoist, &construction);
        // A sheave whose size was entered is checked, even if the reeving as entered has none.
        let has_sheaves = demands.reeving.has_sheaves() || sheet.is_entered(&SHEAVE);
        let sheet = &mut *sheet.within(&rudenko::SECTION);
        let service = rudenko::service(sheet, demands.hoist, demands.reeving, &construction);
        let on_standards = basis::on_standards(sheet);
        let grows_first = !on_standards || sheet.is_entered(&rudenko::REQUIRED);
        RopeSearch {
            demands,
            on_standards,
            drum_pitch_ratio: None,
            grows_first,
            later,
            construction,
            factors,
            service,
            has_sheaves,
        }
    }

    /// Gives the diameter and the number of ropes.
    fn choose_rope(&self, sheet: &mut Worksheet, latitude: &Latitude) -> (Expr, Expr) {
        let try_size = |sheet: &mut Worksheet, d: Expr| {
            let count = match &self.demands.count {
                Count::Given(count) => *count,
                Count::Among(counts) => {
                    sheet.pin(&wire_rope::COUNT).unwrap_or_else(|| number(counts[counts.len() - 1]))
                }
            };
            self.try_on_largest(sheet, d, count);
        };
        let mut sizes = latitude.sizes.clone();
        if !sheet.is_entered(&wire_rope::DIAMETER) {
            let passes = |d: &&f64| sheet.trial(&mut |sheet| try_size(sheet, quantity(**d, &M))).passes();
            sizes.extend(latitude.reserve.iter().find(passes));
        }
        let d = sheet.choose(&wire_rope::DIAMETER, Ok(sizes), &try_size);
        let count = match &self.demands.count {
            Count::Given(count) => *count,
            Count::Among(counts) => sheet.choose_rising(&wire_rope::COUNT, Ok(counts.clone()), &|sheet, count| {
                self.try_on_largest(sheet, d, count)
            }),
        };
        (d, count)
    }

    /// Chooses what the rope runs on, and checks the whole.
    fn choose_diameters(&self, sheet: &mut Worksheet, d: Expr, count: Expr, least_drum: LeastDrum) -> RopeDrive {
        let (rope, least) = self.rope(sheet, d, count);
        let holding = least_drum.and_then(|least_drum| least_drum(sheet, &rope));
        let sizes = self.winder_sizes(&rope, least).map(|sizes| match holding {
            Some(holding) => multiples(DIAMETER_STEP, holding.max(sizes[0]), sizes[sizes.len() - 1]),
            None => sizes,
        });
        let sheet = &mut *sheet.within(&SECTION);
        let choose_winder = |sheet: &mut Worksheet| {
            sheet.choose_rising(self.winder_input(), sizes.clone(), &|sheet, winder| {
                self.try_with_like_sheaves(sheet, &rope, least, winder)
            })
        };
        let choose_sheave = |sheet: &mut Worksheet, winder: Expr| {
            let sizes = self.sheave_sizes(&rope, least);
            sheet
                .choose_rising(&SHEAVE, sizes, &|sheet, sheave| self.attempt(sheet, &rope, least, winder, Some(sheave)))
        };
        let whole = |sheet: &mut Worksheet| {
            let winder = choose_winder(sheet);
            choose_sheave(sheet, winder);
        };
        let winder = sheet.unswayed_by(&[&SHEAVE], &whole, &choose_winder);
        let sheave = self.has_sheaves.then(|| choose_sheave(sheet, winder));
        self.check(sheet, &rope, least, winder, sheave)
    }

    fn is_drum(&self) -> bool {
        self.demands.reeving.winder == Winder::Drum
    }

    fn winder_input(&self) -> &'static Input {
        if self.is_drum() { &DRUM } else { &TRACTION }
    }

    fn rope(&self, sheet: &mut Worksheet, d: Expr, count: Expr) -> (Rope, Expr) {
        let sheet = &mut *sheet.within(&wire_rope::SECTION);
        let rope = wire_rope::work(sheet, self.demands.hoist, self.demands.reeving, self.construction, d, count);
        let sheet = &mut *sheet.within(&SECTION);
        let least = least_diameter(self.factors.e1, self.factors.e2, self.demands.reeving.bend_ratio, d);
        (rope, sheet.size(&LEAST, least))
    }

    /// `ropes_added` turns a groove-bottom diameter into the one that is quoted.
    fn diameters(&self, rope: &Rope, least: Expr, pitch_ratio: f64, ropes_added: f64) -> Sizes {
        let by_textbook = if self.on_standards { Ok(0.0) } else { least.known() };
        let (least, d) = expr::both(by_textbook, rope.diameter.known())?;
        let least = least.max((pitch_ratio - 1.0) * d);
        Ok(multiples(DIAMETER_STEP, least + ropes_added * d, MOST_OVER_LEAST * least + ropes_added * d))
    }

    fn winder_sizes(&self, rope: &Rope, least: Expr) -> Sizes {
        let pitch_ratio = self.drum_pitch_ratio.unwrap_or(self.demands.least_pitch_ratio);
        self.diameters(rope, least, pitch_ratio, if self.is_drum() { 0.0 } else { 1.0 })
    }

    fn sheave_sizes(&self, rope: &Rope, least: Expr) -> Sizes {
        self.diameters(rope, least, self.demands.least_pitch_ratio, 0.0)
    }

    fn try_on_largest(&self, sheet: &mut Worksheet, d: Expr, count: Expr) {
        let (rope, least) = self.rope(sheet, d, count);
        let largest =
            self.winder_sizes(&rope, least).map(|sizes| sizes[if self.grows_first { sizes.len() - 1 } else { 0 }]);
        let winder = sheet.pinnable(self.winder_input(), Expr::of(largest, Kind::Length));
        self.try_with_like_sheaves(sheet, &rope, least, winder);
    }

    /// Sheaves that are still automatic are tried at the winder's size, as far as their own range goes.
    fn try_with_like_sheaves(&self, sheet: &mut Worksheet, rope: &Rope, least: Expr, winder: Expr) {
        let sheave = self.has_sheaves.then(|| {
            let like = self.sheave_sizes(rope, least).and_then(|sizes| {
                let largest = sizes[sizes.len() - 1];
                Ok(if sheet.is_entered(self.winder_input()) {
                    largest
                } else {
                    winder.known()?.clamp(sizes[0], largest)
                })
            });
            sheet.pinnable(&SHEAVE, Expr::of(like, Kind::Length))
        });
        self.attempt(sheet, rope, least, winder, sheave);
    }

    fn attempt(&self, sheet: &mut Worksheet, rope: &Rope, least: Expr, winder: Expr, sheave: Option<Expr>) {
        let drive = self.check(sheet, rope, least, winder, sheave);
        (self.later)(sheet, &drive);
    }

    fn check(&self, sheet: &mut Worksheet, rope: &Rope, least: Expr, winder: Expr, sheave: Option<Expr>) -> RopeDrive {
        let Demands { hoist, reeving, rules, .. } = *self.demands;
        let sheet = &mut *sheet.within(&SECTION);
        let bottom = if self.is_drum() { winder } else { sheet.step(&TRACTION_BOTTOM, winder - rope.diameter) };
        basis::check_by_textbook(
            sheet,
            if self.is_drum() { &DRUM_CHECK } else { &TRACTION_CHECK },
            bottom.at_least(least),
        );
        if let Some(sheave) = sheave {
            basis::check_by_textbook(sheet, &SHEAVE_CHECK, sheave.at_least(least));
        }
        let smallest = sheet.step(&SMALLEST, sheave.map_or(bottom, |sheave| bottom.min(sheave)));
        let ratio = sheet.step(&RATIO, smallest / rope.diameter);
        let sheet = &mut *sheet.within(&strength::SECTION);
        strength::check(sheet, hoist, rope, &self.factors, smallest, ratio);
        let sheet = &mut *sheet.within(&rudenko::SECTION);
        let life = rudenko::calculate(sheet, &self.service, rope, ratio);
        let (hoist, reeving, rope, factors) = (*hoist, *reeving, *rope, self.factors);
        let drive = RopeDrive { hoist, reeving, rope, factors, winder, sheave, least, smallest, ratio, life };
        rules(sheet, &drive);
        drive
    }
}

pub fn least_diameter(e1: Expr, e2: Expr, bend_ratio: Expr, d: Expr) -> Expr {
    (e1 * e2).max(bend_ratio) * d
}

pub(super) fn describe(sheet: &mut Worksheet, drive: &RopeDrive) {
    let Rope { construction, diameter, count, breaking_force, .. } = drive.rope;
    let sheet = &mut *sheet.within(&wire_rope::SECTION);
    let listing = construction.make(sheet).listing;
    if construction.wires.value().is_none() {
        return;
    }
    if let Some(d) = diameter.value().filter(|_| !listing.is_other()) {
        let build = listing.build();
        sheet.figure("rope.section", tr!("Section of the rope"), move |locale| {
            figures::rope_section::draw(build, d, locale)
        });
    }
    let description = message!(
        "{0} × {1}, {2}, {3}, breaking force {4}, reeved {5}:1",
        count,
        diameter,
        listing.label,
        grade::describe(sheet, construction.grade),
        breaking_force,
        drive.reeving.ratio
    );
    let of_steel = rudenko::unusual_steel(sheet)
        .map(|steel| locale::phrase("{0}; {1}", [description.clone().into(), steel.into()]));
    sheet.principal_part(wire_rope::SECTION.title, of_steel.unwrap_or(description));
}
