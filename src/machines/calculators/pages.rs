//! The two pages that a calculator has.

use crate::prelude::*;

const GIVENS: Text = tr!("Givens");

/// Its main inputs are printed as the job, on the sheet's first page.
pub const fn givens(inputs: &'static [&'static [&'static Input]]) -> Section {
    Section { id: "givens", title: GIVENS, inputs }
}

pub const fn givens_page(sections: &'static [&'static Section]) -> Page {
    Page { id: "givens", title: GIVENS, sections, ..Page::PLAIN }
}

pub const fn part_page(title: Text, sections: &'static [&'static Section]) -> Page {
    Page { id: "part", title, sections, ..Page::PLAIN }
}
