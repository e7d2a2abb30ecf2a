//! A rope whose pull is given, on a drum and sheaves of one diameter, by the textbook.

use super::construction::class::{self, Construction};
use super::hoist::{Duty, Hoist};
use super::life::rudenko::{self, Service};
use super::reeving::{self, Reeving, SheaveBearings, Winder};
use super::rope_drive::{self, DIAMETER_STEP, LEAST, LaterChecks, MOST_OVER_LEAST, RATIO, RopeDrive, SHEAVE_CHECK};
use super::strength::{self, Factors};
use super::wire_rope::{self, BREAKING_FORCE, DIAMETER, MASS, Rope};
use crate::prelude::*;

pub(crate) static BEND: Input = Nature::Size
    .length("sheave.diameter", "D")
    .named(tr!("Drum and sheave diameter"))
    .from(&RUDENKO)
    .within(10.0, 6000.0)
    .main()
    .help(tr!("The smallest, at the bottom of the groove."));

pub static REEVING: Section = Section { id: "reeving", title: tr!("Reeving"), inputs: &[reeving::BEND_INPUTS] };
pub static ROPE: Section =
    Section { inputs: &[class::INPUTS, &[&DIAMETER, &BREAKING_FORCE, &MASS]], ..wire_rope::SECTION };
pub static BENDING: Section = Section { inputs: &[&[&BEND], strength::INPUTS], ..rope_drive::SECTION };

/// With the pull given, more falls would only bend the rope more often.
static FOR_THE_PULL: Advice = Advice {
    text: tr!("Use a thicker or stronger rope, and a diameter to suit it."),
    remedies: &["rope.diameter", "sheave.diameter", "rope.grade"],
};

pub struct Pull {
    /// With the rope's own weight and every loss.
    pub force: Expr,
    pub falls: Expr,
    pub height: Expr,
    pub duty: Duty,
}

struct Search {
    pull: Expr,
    hoist: Hoist,
    reeving: Reeving,
    construction: Construction,
    factors: Factors,
    service: Service,
}

/// The thinnest rope, and then the smallest diameter, that pass. The rope's life is among the `later` checks.
pub fn choose(sheet: &mut Worksheet, pull: &Pull, later: LaterChecks) -> RopeDrive {
    let search = Search::new(sheet, pull);
    let attempt = |sheet: &mut Worksheet, rope: &Rope, least: Expr, bend: Expr| {
        let drive = search.check(sheet, rope, least, bend);
        later(sheet, &drive);
    };
    let sheet = &mut *sheet.within(&ROPE);
    let d = sheet.choose(&DIAMETER, Ok(wire_rope::sizes()), &|sheet, d| {
        let (rope, least) = search.rope(sheet, d);
        let largest = sheet.next_size(&BEND, diameters(least).map(|sizes| sizes[sizes.len() - 1]));
        attempt(sheet, &rope, least, largest);
    });
    let (rope, least) = search.rope(sheet, d);
    let sheet = &mut *sheet.within(&BENDING);
    let bend = sheet.choose_rising(&BEND, diameters(least), &|sheet, bend| attempt(sheet, &rope, least, bend));
    let drive = search.check(sheet, &rope, least, bend);
    rope_drive::describe(sheet, &drive);
    drive
}

fn diameters(least: Expr) -> Sizes {
    least.known().map(|least| multiples(DIAMETER_STEP, least, MOST_OVER_LEAST * least))
}

/// The pull holds the losses already, so only the bends are counted.
fn reeve(sheet: &mut Worksheet, ratio: Expr) -> Reeving {
    let sheet = &mut *sheet.within(&REEVING);
    let (guides, reverse) = (sheet.input(&reeving::GUIDES), sheet.input(&reeving::REVERSE));
    let reeving = Reeving {
        winder: Winder::Drum,
        ratio,
        guides,
        reverse,
        twin: false,
        bearings: SheaveBearings::Rolling,
        efficiency: number(1.0),
        usual_efficiency: number(1.0),
        bend_ratio: reeving::least_bend_ratio(sheet, 1.0, [ratio, guides, reverse]),
    };
    reeving.draw(sheet);
    reeving
}

impl Search {
    fn new(sheet: &mut Worksheet, &Pull { force, falls, height, duty }: &Pull) -> Search {
        let unknown = Expr::missing(Gap::Undefined);
        let hoist =
            Hoist { load: unknown, carrier: unknown, factor: unknown, height, speed: unknown, duty, own_weight: true };
        let reeving = reeve(sheet, falls);
        wire_rope::require_certificate(sheet);
        let sheet = &mut *sheet.within(&ROPE);
        let construction = class::work(sheet, None);
        let sheet = &mut *sheet.within(&BENDING);
        let factors = strength::factors_past(sheet, &hoist, &construction, Some(number(1.0)));
        let sheet = &mut *sheet.within(&rudenko::SECTION);
        let service = rudenko::service(sheet, &hoist, &reeving, &construction);
        Search { pull: force, hoist, reeving, construction, factors, service }
    }

    /// Gives the least diameter for it too.
    fn rope(&self, sheet: &mut Worksheet, d: Expr) -> (Rope, Expr) {
        let sheet = &mut *sheet.within(&ROPE);
        let rope = wire_rope::pulled(sheet, self.construction, d, number(1.0), &|_, _| self.pull);
        let sheet = &mut *sheet.within(&BENDING);
        let least = rope_drive::least_diameter(self.factors.e1, self.factors.e2, self.reeving.bend_ratio, d);
        (rope, sheet.size(&LEAST, least))
    }

    fn check(&self, sheet: &mut Worksheet, rope: &Rope, least: Expr, bend: Expr) -> RopeDrive {
        let Search { hoist, reeving, factors, .. } = *self;
        let sheet = &mut *sheet.within(&BENDING);
        sheet.check(&SHEAVE_CHECK, bend.at_least(least));
        let ratio = sheet.step(&RATIO, bend / rope.diameter);
        let sheet = &mut *sheet.within(&strength::SECTION);
        strength::check(sheet, &hoist, rope, &factors, bend, ratio);
        for rule in [&strength::STRESS_CHECK, &strength::PULL_CHECK] {
            sheet.advise(rule, &FOR_THE_PULL);
        }
        let sheet = &mut *sheet.within(&rudenko::SECTION);
        let life = rudenko::calculate(sheet, &self.service, rope, ratio);
        let sheave = reeving.has_sheaves().then_some(bend);
        RopeDrive { hoist, reeving, rope: *rope, factors, winder: bend, sheave, least, smallest: bend, ratio, life }
    }
}
