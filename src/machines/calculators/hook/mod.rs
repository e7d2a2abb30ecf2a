//! A crane hook with its block, for a given load.

pub(crate) mod steps;

use super::pages;
use crate::hook::{self, Series};
use crate::prelude::*;
use crate::rope::basis::{Basis, JUDGED_BY};

const NAME: Text = tr!("Hook");

pub(crate) static LOAD: Input = Nature::Job
    .mass("load", "Q")
    .named(tr!("Load"))
    .from(&OWN)
    .within(1.0, 500_000.0)
    .default("5 t")
    .main()
    .help(tr!("With any slings, beam or grab, and any allowance for overload."));
pub(crate) static BASIS: Input = JUDGED_BY
    .help(tr!("The textbook sizes a hook of mild steel by its stresses. Today's standards choose one of DIN \
        15400 by its number."));
pub(crate) static GROUP: Input = Nature::Job
    .one_of("iso.group", || tables::ISO_ROPE_FACTORS.choices())
    .named(tr!("Mechanism group"))
    .from(&ISO_CRANES)
    .default("M5")
    .main()
    .help(tr!("M3 is FEM 1Bm, M4 1Am, M5 2m, M6 3m, M7 4m and M8 5m."));

static GIVENS: Section = pages::givens(&[&[&LOAD, &BASIS, &GROUP]]);

pub static WIZARD: Wizard = Wizard {
    id: "hook",
    name: NAME,
    summary: tr!("Body, shank, nut, thrust bearing and crosspiece"),
    pages: &[
        pages::givens_page(&[&GIVENS]),
        pages::part_page(NAME, &[&hook::SECTION, &hook::shank::SECTION, &hook::block::SECTION]),
    ],
    defaults: &[],
    examples: &[Example { id: "five-tonnes", name: tr!("A hook for 5 t"), note: None, inputs: &[("load", "5 t")] }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let load = sheet.input(&LOAD);
    let series = match sheet.option(&BASIS) {
        Basis::Textbook => Series::Textbook,
        Basis::Standards => {
            Series::Din { group: tables::ISO_ROPE_FACTORS.row(sheet.selection(&GROUP)).map(|row| row.text("group")) }
        }
    };
    hook::design(sheet, load, series, &|_, _| None);
    sheet.note(
        NoteKind::NotCalculated,
        tr!("Fatigue, shock and side loads, a load on the hook's tip, and the block around its sheaves."),
    );
}
