//! A wire rope under a given pull: its strength, and its life by both methods.

pub(crate) mod steps;

use super::pages;
use crate::prelude::*;
use crate::rope::given_pull::{self, Pull};
use crate::rope::hoist::{DUTY, HEIGHT};
use crate::rope::life::feyrer::{self, Setting};
use crate::rope::life::{comparison, rudenko, verdict};
use crate::rope::strength;

const NAME: Text = tr!("Wire rope");

pub(crate) static PULL: Input = Nature::Job
    .force("rope.pull", "S")
    .named(tr!("Pull in the rope"))
    .from(&RUDENKO)
    .within(10.0, 2e6)
    .default("20 kN")
    .help(tr!("In one fall, with the rope's own weight and the sheaves' losses."))
    .main();
pub(crate) static FALLS: Input = Nature::Job
    .count("reeving.ratio", "r")
    .named(tr!("Reeving ratio"))
    .from(&RUDENKO)
    .within(1.0, 12.0)
    .default("2")
    .help(tr!("It sets how often the rope is bent. It does not change the pull."))
    .main();

static GIVENS: Section = pages::givens(&[&[&PULL, &FALLS, &HEIGHT, &DUTY]]);

pub static WIZARD: Wizard = Wizard {
    id: "rope",
    name: NAME,
    summary: tr!("Strength and life under a given pull"),
    pages: &[
        pages::givens_page(&[&GIVENS]),
        pages::part_page(
            NAME,
            &[
                &given_pull::REEVING,
                &given_pull::ROPE,
                &given_pull::BENDING,
                &strength::SECTION,
                &rudenko::SECTION,
                &feyrer::SECTION,
                &feyrer::TO_DISCARD,
                &feyrer::TO_BREAK,
                &comparison::SECTION,
            ],
        ),
    ],
    defaults: &[("reeving.guide_sheaves", "0")],
    examples: &[Example {
        id: "hoist",
        name: tr!("A crane's hoist rope"),
        note: None,
        inputs: &[("rope.pull", "25 kN")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let [force, falls, height] = [&PULL, &FALLS, &HEIGHT].map(|input| sheet.input(input));
    let pull = Pull { force, falls, height, duty: sheet.option(&DUTY) };

    let drive = given_pull::choose(sheet, &pull, &|sheet, drive| verdict::check(sheet, drive, Setting::PLAIN));
    comparison::check_and_compare(sheet, &drive, Setting::PLAIN);

    sheet.note(
        NoteKind::NotCalculated,
        tr!(
            "Laws and standards, and so any rope that carries people; winding in layers; the rope's ends and condition."
        ),
    );
}
