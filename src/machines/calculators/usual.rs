//! What the calculators' guides have in common.

use super::driver;
use super::targets;
use crate::calc::Wizard;
use crate::drawing::Drawing;
use crate::steps::outline::{Ask, Concession, Guide, Holds, Row, Stage, ask};
use crate::steps::shared::Titles;
use crate::text::{Text, tr};

/// A calculator's one stage, without its question and answer.
pub(super) const GIVENS: Stage =
    Stage { id: "givens", title: tr!("Calculation"), holds: Holds::Pages(&["givens", "part"]), ..Stage::PLAIN };

pub(super) const GIVEN: Ask = ask(driver::GIVEN_OR_A_FORCE.id());
pub(super) const POWER: Ask = ask(driver::POWER.id());
pub(super) const TORQUE: Ask = ask(driver::TORQUE.id());
pub(super) const SPEED: Ask = ask(driver::SPEED.id());
pub(super) const SERVICE_FACTOR: Ask = ask(driver::SERVICE_FACTOR.id());

pub(super) const RATIO: Ask = ask(targets::RATIO.input.id()).label(tr!("Ratio", context = "of speeds"));
pub(super) const IF_GIVEN: Text = tr!("Only if the problem gives it.");

pub(super) const LESS_POWER: Concession = Concession { id: driver::POWER.id(), label: tr!("Transmit at most {0}") };

const TITLES: Titles = Titles { pass: tr!("This part passes"), fail: tr!("This part fails") };

/// What a calculator's guide leaves out.
pub(super) const fn calculator(wizard: &'static Wizard) -> Guide {
    Guide {
        wizard,
        stages: &[],
        card: || Drawing::new(0.0),
        picture: |_| None,
        title: |sheet| TITLES.of(sheet),
        headline: |_| None,
        parts: &[],
        describes_what_exists: |_| false,
        concessions: &[],
        sayings: &[],
    }
}

/// The result page has no headline, so it names the part before the stage's facts.
pub(super) const fn specified<const ROWS: usize>(facts: &'static [&'static Row]) -> [&'static Row; ROWS] {
    const PART: Row =
        Row { label: tr!("Specification"), value: |sheet| Some(sheet.parts.first()?.description.clone()) };
    let mut rows = [&PART; ROWS];
    rows.split_at_mut(1).1.copy_from_slice(facts);
    rows
}
