//! A roller chain between two given shafts.

pub(crate) mod steps;

use super::targets::{CENTRES, RATIO};
use super::{driver, pages};
use crate::elements::chain::{self, Chain, ChainDuty, PITCHES, USUAL_RATIO};
use crate::prelude::*;

const NAME: Text = tr!("Roller chain");

/// Our own figure.
const MOST_PITCHES_UNSUPPORTED: f64 = 80.0;

static SMALL_SHAFT: Input = Nature::Job
    .length("chain.shaft_small", "d_s1")
    .named(tr!("Shaft of the small sprocket"))
    .from(&MECHANICS)
    .within(3.0, 500.0);
static LARGE_SHAFT: Input = Nature::Job
    .length("chain.shaft_large", "d_s2")
    .named(tr!("Shaft of the large sprocket"))
    .from(&MECHANICS)
    .within(3.0, 500.0);

static DRIVEN_SPEED: Term =
    Term::rotation("chain.driven_speed", "n_2").named(tr!("Speed of the large sprocket")).from(&MECHANICS);

static SMALL_DRIVES: Text =
    tr!("This is fewer than the small sprocket has. To step up, enter the faster shaft's speed.");

static GIVENS: Section = pages::givens(&[driver::INPUTS, &[&RATIO.input, &CENTRES.input, &SMALL_SHAFT, &LARGE_SHAFT]]);

pub static WIZARD: Wizard = Wizard {
    id: "chain",
    name: NAME,
    summary: tr!("Number, sprockets, links and centres"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&chain::SECTION])],
    defaults: &[("power", "2.2 kW"), ("speed", "300 rpm")],
    examples: &[Example {
        id: "reduction",
        name: tr!("One stage of reduction"),
        note: None,
        inputs: &[("power", "3.7 kW"), ("speed", "480 rpm"), ("service_factor", "1.2"), ("ratio", "3")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let turning = driver::turning(sheet);
    let (ratio, centres) = (RATIO.asked(sheet), CENTRES.asked(sheet));
    let [small_shaft, large_shaft] = [&SMALL_SHAFT, &LARGE_SHAFT].map(|shaft| optional(sheet, shaft));

    let sheet = &mut *sheet.within(&chain::SECTION);
    let mut teeth = match ratio {
        Some(ratio) => chain::teeth_for(sheet, ratio),
        None => chain::teeth(sheet, number(USUAL_RATIO)),
    };
    // The ratings hold for the sprocket that has the fewest teeth and turns fastest.
    if (teeth.driver - teeth.driven).is_above(0.0) {
        teeth.driven = Expr::missing(sheet.refuse(&chain::LARGE, &SMALL_DRIVES));
    }
    RATIO.check(sheet, teeth.ratio());
    sheet.step(&DRIVEN_SPEED, turning.speed * teeth.driver / teeth.driven);
    let fits = |sheet: &mut Worksheet, chain: &Chain| {
        if let Some(shaft) = small_shaft {
            chain.check_small_hub(sheet, shaft);
        }
        if let Some(shaft) = large_shaft {
            chain.check_large_hub(sheet, shaft);
        }
    };
    let duty = ChainDuty { teeth, rotation: turning.speed, power: turning.design_power, fits: &fits, centres };
    let chain = chain::choose(sheet, &duty);
    fits(sheet, &chain);
    CENTRES.check(sheet, sheet.recall(&chain::CENTRES));
    if sheet.recall(&PITCHES.term).is_above(MOST_PITCHES_UNSUPPORTED) {
        let support = tr!("A guide or an idler under the chain: its span is over 80 pitches, and would sag.");
        sheet.note(NoteKind::RequiredPart, support);
    }
    sheet.note(
        NoteKind::NotCalculated,
        tr!("The shafts, keys and bearings; a hub whose shaft is not given; lubrication, wear and tensioning."),
    );
}
