//! A crane's rope under the rules in force: what its design and the check of an installed one share.

use crate::prelude::*;
use crate::rope::construction::catalogue::Listing;
use crate::rope::construction::class;
use crate::rope::construction::make::Make;
use crate::rope::hoist::Hoist;
use crate::rope::life::feyrer::Setting;
use crate::rope::life::spectrum::{self, Spectrum};
use crate::rope::life::{comparison, load_study, verdict};
use crate::rope::reeving::{self, Winder};
use crate::rope::rope_drive::{self, Count, Demands, Latitude, RopeDrive};
use crate::rope::winding::{drum, sheave};
use crate::rope::wire_rope::{self, Rope, THICKEST_BY_TEXTBOOK_MM, THICKEST_MM};
use crate::rope::{basis, spin};
use crate::rules::indonesia_crane;
use crate::rules::iso_crane::{self, Group};

// How makers reeve, as far as we know it. All are our own figures.
const MOST_ON_TWO_FALLS_KG: f64 = 2000.0;
const USUAL_FALLS: f64 = 4.0;
const MOST_FALLS: f64 = 12.0;
const THINNEST_MM: f64 = 6.0;
/// More than the usual falls are for a rope about this thick, in millimetres.
const OF_MANY_FALLS: std::ops::RangeInclusive<f64> = 16.0..=20.0;
/// Rudenko's table of suspensions ends here.
const MOST_FALLS_BY_TEXTBOOK: f64 = 5.0;

pub(super) static HOOK_BLOCK: Input =
    Nature::Job.mass("carrier.mass", "G").named(tr!("Mass of the hook block")).from(&OWN).within(0.0, 100_000.0);

pub(super) static SECTION: Section =
    Section { id: "reeving", title: tr!("Reeving"), inputs: &[reeving::INPUTS, wire_rope::COUNT_INPUTS] };

static NOT_AS_REEVED: Text =
    tr!("The reeving as written has another number of rope ends: 4/1 has one, and 4/2 has two.");

/// Ratios to try, with the thickest rope for them in millimetres.
type Plan = (Vec<f64>, f64);

pub(super) struct Crane {
    pub hoist: Hoist,
    pub spectrum: Option<Spectrum>,
    pub group: Option<Group>,
    pub indonesian: bool,
    pub on_standards: bool,
    /// The rope ends on the drum.
    count: Expr,
}

fn rope_ends(sheet: &mut Worksheet) -> Expr {
    let Some(ends) = reeving::ends_as_written(sheet) else { return sheet.input(&wire_rope::COUNT) };
    sheet.use_defaults(&[("rope.count", None)]);
    sheet.refuse_unless_near(&wire_rope::COUNT, number(ends), &NOT_AS_REEVED);
    sheet.pinnable(&wire_rope::COUNT, number(ends))
}

impl Crane {
    pub fn read(sheet: &mut Worksheet, hoist: Hoist) -> Crane {
        let spectrum = spectrum::read(sheet);
        let group = iso_crane::group(sheet, &hoist, spectrum.as_ref());
        let (indonesian, on_standards) = (indonesia_crane::in_force(sheet), basis::on_standards(sheet));
        let sheet = &mut *sheet.within(&SECTION);
        Crane { hoist, spectrum, group, indonesian, on_standards, count: rope_ends(sheet) }
    }

    pub fn check_rules(&self, sheet: &mut Worksheet, ropes: &RopeDrive) {
        if let Some(group) = &self.group {
            group.check(sheet, ropes);
        }
        if self.indonesian {
            indonesia_crane::check_rope(sheet, ropes);
        }
    }

    /// Sizes or checks the equaliser of a twin reeving.
    pub fn equaliser(&self, sheet: &mut Worksheet, ropes: &RopeDrive) {
        sheave::equaliser(sheet, ropes, &|sheet, equaliser| {
            if let Some(group) = &self.group {
                group.check_equaliser(sheet, equaliser, ropes.rope.diameter);
            }
        });
    }

    pub fn setting(&self, is_layered: bool) -> Setting<'_> {
        Setting { is_layered, spectrum: self.spectrum.as_ref(), ..Setting::PLAIN }
    }

    fn foresee_life(&self, sheet: &mut Worksheet, ropes: &RopeDrive) {
        let is_layered = drum::will_be_layered(sheet, ropes);
        verdict::check(sheet, ropes, self.setting(is_layered));
    }

    /// Chooses the falls, the rope and its diameters.
    pub fn design_ropes(&self, sheet: &mut Worksheet) -> RopeDrive {
        if self.on_standards {
            let falls = sheet.pin(&reeving::RATIO).and_then(|ratio| (ratio * self.count).value());
            let usual = if spin::is_a_risk(falls, self.hoist.height) { "35wx7" } else { "6x36ws-iwrc" };
            sheet.option_or(&class::CLASS, Listing::named(usual));
        }
        let choose = |sheet: &mut Worksheet| self.choose_ratio(sheet);
        let whole = |sheet: &mut Worksheet| {
            let ratio = choose(sheet);
            self.reeve(sheet, ratio, THICKEST_MM);
        };
        let ratio = sheet.unswayed_by(&[&reeving::BENDS, &reeving::BEND_RATIO, &rope_drive::DRUM], &whole, &choose);
        self.reeve(sheet, ratio, THICKEST_MM)
    }

    fn choose_ratio(&self, sheet: &mut Worksheet) -> Expr {
        let plans = if self.on_standards { self.plans_of_a_maker(sheet) } else { plans_by_textbook(sheet) };
        let attempt = |sheet: &mut Worksheet, ratio: Expr, thickest: f64| {
            let ropes = self.reeve(sheet, ratio, thickest);
            self.foresee_life(sheet, &ropes);
        };

        // Beside an entry, the ratio that would be automatic is still shown.
        let is_entered = sheet.is_entered(&reeving::RATIO);
        let passing = plans.iter().find_map(|(ratios, thickest)| {
            ratios.iter().find(|ratio| {
                let mut with_it = |sheet: &mut Worksheet| {
                    let ratio =
                        if is_entered { number(**ratio) } else { sheet.next_size(&reeving::RATIO, Ok(**ratio)) };
                    attempt(sheet, ratio, *thickest);
                };
                sheet.trial(&mut with_it).passes()
            })
        });
        let sheet = &mut *sheet.within(&SECTION);
        match passing {
            Some(ratio) => sheet.next_size(&reeving::RATIO, Ok(*ratio)),
            None => sheet
                .choose(&reeving::RATIO, Ok(plans[0].0.clone()), &|sheet, ratio| attempt(sheet, ratio, THICKEST_MM)),
        }
    }

    /// Two falls for a light load and four for most. Then more, and only then a thick rope.
    fn plans_of_a_maker(&self, sheet: &mut Worksheet) -> Vec<Plan> {
        let is_thin = sheet.pin(&wire_rope::DIAMETER).is_some_and(|d| (mm(*OF_MANY_FALLS.start()) - d).is_above(1e-9));
        let fewest = if self.hoist.load.is_above(MOST_ON_TWO_FALLS_KG) { USUAL_FALLS } else { 2.0 };
        let falls = multiples(2.0, fewest, if is_thin { USUAL_FALLS } else { MOST_FALLS });
        let ends = self.count.value().unwrap_or(1.0);
        let mut ratios: Vec<f64> = falls.into_iter().map(|falls| libm::ceil(falls / ends)).collect();
        ratios.dedup();
        let most_first = ratios.iter().rev().copied().collect();
        vec![(ratios, *OF_MANY_FALLS.end()), (most_first, THICKEST_MM)]
    }

    /// The least pitch diameters over the rope's, of the drum and of the sheaves.
    fn least_ratios(&self, sheet: &mut Worksheet) -> [f64; 2] {
        let mut least = if self.indonesian { indonesia_crane::LEAST_RATIO } else { 0.0 };
        // An automatic design draws no warning that it could avoid.
        if let (true, Ok(make)) = (self.on_standards, Make::read(sheet, &class::CLASS)) {
            let stricter = self.indonesian.then(|| indonesia_crane::stricter_ratio(&make) + 1.0);
            least = [stricter, spin::least_ratio(&make)].into_iter().flatten().fold(least, f64::max);
        }
        let of_group = self.group.as_ref().and_then(|group| values([group.drum, group.sheave]));
        of_group.unwrap_or_default().map(|ratio| ratio.max(least))
    }

    /// `thickest` is in millimetres.
    pub fn reeve(&self, sheet: &mut Worksheet, ratio: Expr, thickest: f64) -> RopeDrive {
        let (hoist, count) = (&self.hoist, self.count);
        let sheet = &mut *sheet.within(&SECTION);
        let reeving = reeving::work(sheet, Winder::Drum, ratio, number(0.0), count.is_above(1.0));
        reeving.draw(sheet);
        let sheet = &mut *sheet.within(&wire_rope::SECTION);
        let [of_drum, least_pitch_ratio] = self.least_ratios(sheet);
        let rules = |sheet: &mut Worksheet, ropes: &RopeDrive| self.check_rules(sheet, ropes);
        let demands =
            Demands { hoist, reeving: &reeving, count: Count::Given(count), least_pitch_ratio, rules: &rules };
        let in_one_layer =
            |sheet: &mut Worksheet, rope: &Rope| drum::least_for_one_layer(sheet, rope, hoist.height, ratio);
        let mut latitude = Latitude::usual();
        if self.on_standards {
            let sizes = wire_rope::sizes_within(THINNEST_MM..=thickest);
            latitude = Latitude { sizes, reserve: Vec::new(), least_drum: None, drum_pitch_ratio: Some(of_drum) };
        } else {
            latitude.reserve.retain(|size| *size <= thickest * MM.scale);
            latitude.least_drum = Some(&in_one_layer);
        }
        rope_drive::choose(sheet, &demands, &|sheet, ropes| self.foresee_life(sheet, ropes), latitude)
    }

    /// The life of the rope as it has been settled, and what is to be said of it.
    pub fn judge(&self, sheet: &mut Worksheet, ropes: &RopeDrive, setting: Setting) {
        spin::warn(sheet, ropes);
        if self.indonesian {
            indonesia_crane::warn_of_stricter_reading(sheet, ropes);
        }
        load_study::study(sheet, ropes, setting);
        comparison::check_and_compare(sheet, ropes, setting);
        basis::compare_with_textbook(sheet);
    }
}

/// Past his tables only where nothing within them passes, and never to rescue a rope that was entered.
fn plans_by_textbook(sheet: &Worksheet) -> Vec<Plan> {
    let mut plans = vec![(multiples(1.0, 2.0, MOST_FALLS_BY_TEXTBOOK), THICKEST_BY_TEXTBOOK_MM)];
    if !sheet.is_entered(&wire_rope::DIAMETER) {
        plans.push((multiples(1.0, MOST_FALLS_BY_TEXTBOOK + 1.0, MOST_FALLS), THICKEST_BY_TEXTBOOK_MM));
        plans.push((multiples(1.0, 2.0, MOST_FALLS), THICKEST_MM));
    }
    plans
}
