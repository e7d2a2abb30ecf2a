//! What would lengthen the rope's life most. Each change is calculated afresh, with all else held.

use super::feyrer::{self, Setting};
use super::verdict;
use crate::prelude::*;
use crate::rope::construction::catalogue::Listing;
use crate::rope::construction::class::{CLASS, Class};
use crate::rope::construction::make::Make;
use crate::rope::reeving::{self, Reeving};
use crate::rope::rope_drive::{self, RopeDrive, Variation};
use crate::rope::{basis, wire_rope};

/// One decade of the preferred numbers R20, which sheaves are made in.
const R20: [f64; 21] =
    [1., 1.12, 1.25, 1.4, 1.6, 1.8, 2., 2.24, 2.5, 2.8, 3.15, 3.55, 4., 4.5, 5., 5.6, 6.3, 7.1, 8., 9., 10.];
const OF_DIAMETERS: &[&str] = &["life.bends", "life.bends_plain"];
const OF_SIZE: &[&str] =
    &["rope.breaking_force", "rope.mass_per_length", "life.c1", "feyrer.drum_groove", "feyrer.sheave_groove"];
const OF_CLASS: &[&str] = &["rope.breaking_force", "rope.mass_per_length", "rope.area_factor", "rope.e2", "life.c"];
const OF_RATIO: &[&str] = &[
    "reeving.efficiency",
    "reeving.bends",
    "reeving.bend_ratio",
    "life.bends_per_cycle",
    "life.beta",
    "feyrer.bending_length",
];

pub static SECTION: Section = Section { id: "remedies", title: tr!("What would help most"), inputs: &[] };

struct Tried {
    change: Message,
    deciding: Cell,
    feyrer: [Cell; 2],
    verdict: Verdict,
}

impl Tried {
    fn rank(&self) -> [f64; 2] {
        [&self.deciding, &self.feyrer[1]]
            .map(|cell| if let Cell::Value { value: Some(value), .. } = cell { *value } else { 0.0 })
    }
}

fn next_preferred(diameter: f64) -> f64 {
    let decade = libm::pow(10.0, libm::floor(libm::log10(diameter * 1.001)));
    decade * R20.into_iter().find(|size| size * decade > diameter * 1.001).unwrap_or(10.0)
}

pub(crate) fn study(
    sheet: &mut Worksheet,
    drive: &RopeDrive,
    setting: Setting,
    rules: &dyn Fn(&mut Worksheet, &RopeDrive),
) {
    if sizes_of(drive).is_some() {
        sheet.study(&SECTION, |sheet| work(sheet, drive, setting, rules));
    }
}

fn sizes_of(drive: &RopeDrive) -> Option<[f64; 3]> {
    values([drive.smallest, drive.rope.diameter, drive.reeving.ratio])
}

pub fn work(sheet: &mut Worksheet, drive: &RopeDrive, setting: Setting, rules: &dyn Fn(&mut Worksheet, &RopeDrive)) {
    let Some([smallest, d, ratio]) = sizes_of(drive) else { return };
    let (class, make) = (drive.rope.construction.class, drive.rope.construction.make(sheet));
    let now = Variation {
        reeving: drive.reeving,
        class,
        diameter: drive.rope.diameter,
        winder: drive.winder,
        sheave: drive.sheave,
    };
    let attempt =
        |sheet: &mut Worksheet, change: Message, released: &[&[&str]], vary: &dyn Fn(&mut Worksheet) -> Variation| {
            let none = Cell::Value { value: None, lower_bound: false };
            let mut tried = Tried {
                change,
                deciding: none.clone(),
                feyrer: [none.clone(), none.clone()],
                verdict: Verdict::NotEvaluable,
            };
            sheet.releasing(&released.concat(), &mut |sheet| {
                let outcome = sheet.trial(&mut |sheet| {
                    let variation = vary(sheet);
                    let varied = rope_drive::vary(sheet, drive, &variation, rules);
                    let lives = feyrer::work(sheet, &varied, setting);
                    tried.deciding = verdict::check_with(sheet, &varied, setting, &lives).months.into();
                    tried.feyrer = lives.map(|life| life.map_or(none.clone(), |life| life.months.into()));
                });
                tried.verdict = outcome.verdict();
            });
            tried
        };
    let length = |size: f64| Argument::Quantity(Some(size), Kind::Length);
    let larger = next_preferred(smallest);
    let at_least = |diameter: Expr| diameter.max(quantity(larger, &M));
    let mut changes =
        vec![attempt(sheet, message!("Drum and sheaves of at least {0}", length(larger)), &[OF_DIAMETERS], &|_| {
            Variation { winder: at_least(now.winder), sheave: now.sheave.map(at_least), ..now }
        })];
    if let Some(thicker) = wire_rope::sizes().into_iter().find(|size| *size > d * 1.001 && !make.listing.is_other()) {
        changes.push(attempt(sheet, message!("A rope of {0}", length(thicker)), &[OF_SIZE, OF_DIAMETERS], &|_| {
            Variation { diameter: quantity(thicker, &M), ..now }
        }));
    }
    // A rope that must not spin cannot give way to one that does.
    let is_like = |other: &Make| other.listing != make.listing && other.resists_rotation() == make.resists_rotation();
    // Rudenko's factors would only be borrowed for the further ropes, so he cannot rank them.
    let offered = if basis::on_standards(sheet) { Listing::ALL.len() } else { Class::ALL.len() };
    let mut others = Vec::new();
    for other in Listing::tabled().take(offered).map(Make::from).filter(is_like) {
        others.push(attempt(sheet, other.listing.label.into(), &[OF_CLASS, OF_DIAMETERS], &|sheet| {
            sheet.suppose(&CLASS, other.listing.position());
            Variation { class: Class::standing_for(&other), ..now }
        }));
    }
    let by_life = |a: &Tried, b: &Tried| a.rank().partial_cmp(&b.rank()).unwrap_or(std::cmp::Ordering::Equal);
    changes.extend(others.into_iter().max_by(|a, b| b.verdict.cmp(&a.verdict).then(by_life(a, b))));
    let more = Argument::Quantity(Some(ratio + 1.0), Kind::Count);
    changes.push(attempt(sheet, message!("One more fall, {0}:1", more), &[OF_RATIO, OF_DIAMETERS], &|sheet| {
        let Reeving { winder, guides, twin, .. } = drive.reeving;
        Variation {
            reeving: reeving::work(sheet, winder, number(ratio + 1.0), guides, twin),
            sheave: now.sheave.or(Some(now.winder)),
            ..now
        }
    }));
    // Feyrer's life settles a tie in the one that decides.
    for method in [1, 0] {
        changes.sort_by(|a, b| b.rank()[method].total_cmp(&a.rank()[method]));
    }
    changes.insert(0, attempt(sheet, tr!("As it is").into(), &[], &|_| now));
    tabulate(sheet, &changes);
}

fn tabulate(sheet: &mut Worksheet, changes: &[Tried]) {
    let before = changes[0].deciding.exact();
    let row = |tried: &Tried| {
        let gain = match (&tried.deciding, before) {
            (Cell::Value { value: Some(after), lower_bound }, Some(before)) => {
                Cell::Value { value: Some(after - before), lower_bound: *lower_bound }
            }
            _ => Cell::Value { value: None, lower_bound: false },
        };
        let [discard, breaking] = tried.feyrer.clone();
        vec![
            Cell::Words(tried.change.clone()),
            tried.deciding.clone(),
            gain,
            discard,
            breaking,
            Cell::Verdict(tried.verdict),
        ]
    };
    let sheet = &mut *sheet.within(&SECTION);
    super::rudenko::recall_discard(sheet);
    let title = if basis::on_standards(sheet) {
        tr!("Life after one change, best first. Feyrer's two are at the rated load")
    } else {
        tr!("Life at the rated load after one change, best first")
    };
    sheet.table(DataTable {
        id: "life.remedies",
        title,
        columns: vec![
            (tr!("Change"), Kind::Number),
            (tr!("Life that decides"), Kind::Months),
            (tr!("Gain"), Kind::Months),
            (tr!("Feyrer, discard"), Kind::Months),
            (tr!("Feyrer, break"), Kind::Months),
            (tr!("Checks of a new rope"), Kind::Number),
        ],
        rows: changes.iter().map(row).collect(),
    });
    sheet.note(
        NoteKind::Remark,
        tr!("Entered values that depend on a change go back to automatic for its row. Only the rope is checked: the \
             drum, motor and brake may have to change too."),
    );
}
