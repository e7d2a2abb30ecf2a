//! What must hold for every project.

use crate::calculator::{evaluate, read_number};
use crate::random::{any_project, sound_project};
use crate::support::*;
use katrol::calc::check::Relation;
use katrol::calc::field::entry_text;
use katrol::calc::sheet::Origin;
use katrol::calc::{Kind, Locale, Sheet, Verdict, unit};
use katrol::project::{Project, file, link, results};
use katrol::report::compose::{self, Form};
use katrol::report::html;
use katrol::text::{Language, number};
use proptest::prelude::*;
use proptest::sample::select;

const RESULTS: [&str; 3] = ["verdict", "values", "checks"];

fn printed(project: &Project, sheet: &Sheet, locale: Locale, width: f64) -> String {
    html::document(&compose::sheet(project, sheet, Form::Full, "2026-01-01", locale), width)
}

fn locales() -> impl Strategy<Value = Locale> {
    select(Locale::all().collect::<Vec<_>>())
}

/// A printed number with its unit.
fn in_si(side: &[roxmltree::Node], kind: Kind) -> f64 {
    let unit = side.iter().flat_map(|node| node.descendants()).find(|node| node.has_tag_name("mtext"));
    evaluate(side).unwrap() * si(&format!("1 {}", unit.and_then(|unit| unit.text()).unwrap_or_default()), kind)
}

/// Gives how many substitutions there were.
fn assert_substitutions_give_their_results(page: &str, sheet: &Sheet) -> usize {
    let page = format!("<page>{}</page>", page.replace("%\">", "%\"/>").replace("page-break\">", "page-break\"/>"));
    let page = roxmltree::Document::parse(&page).unwrap();
    let mut count = 0;
    for step in page.descendants().filter(|node| node.has_attribute("data-step")) {
        let tokens: Vec<_> =
            step.descendants().filter(|node| node.has_tag_name("math")).flat_map(|math| math.children()).collect();
        let sides: Vec<_> = tokens.split(|token| matches!(token.text(), Some("=" | "≥"))).collect();
        let (id, [_, formulas @ .., result]) = (step.attribute("data-step").unwrap(), &sides[..]) else { panic!() };
        let (digits, Some(substitution)) = (result[0].text().unwrap(), formulas.last()) else { continue };
        let Some(printed) = read_number(digits) else {
            assert!(!digits.contains(|c: char| c.is_ascii_digit()), "{id}: {digits} cannot be read");
            continue;
        };
        let step = sheet.step(id).unwrap();
        // A pin is converted to six digits, and a part's designation to four.
        let is_pinned = matches!(step.origin, Origin::Pinned { .. });
        if is_pinned || ["motor.power", "rope.grade"].contains(&id) {
            let [typed, converted] = [substitution, result].map(|side| in_si(side, step.term.kind));
            assert_near(converted, typed, if is_pinned { 1e-4 } else { 5e-4 }, id);
            continue;
        }
        let Some(keyed) = evaluate(substitution) else {
            assert_eq!(formulas.len(), 1, "{id} cannot be keyed in");
            continue;
        };
        let further_digits = if matches!(step.term.kind, Kind::Months | Kind::Years) { 2.0 } else { 3.0 };
        let last_place = 10_f64.powf(printed.abs().log10().floor() - further_digits).min(if digits.contains('×') {
            f64::MAX
        } else {
            1.0
        });
        // Large terms that cancel leave a calculator's own rounding behind.
        let noise = if printed == 0.0 { 1e-5 } else { 1e-9 };
        assert!(
            (keyed - printed).abs() <= 0.5001 * last_place + noise,
            "{id}: the numbers give {keyed}, and {printed} is printed"
        );
        count += 1;
    }
    count
}

#[test]
fn every_printed_substitution_of_the_examples_gives_its_result() {
    for (id, sheet) in example_sheets() {
        for (locale, width) in Locale::all().zip([html::PAPER_WIDTH, 16.0, 16.0, html::PAPER_WIDTH]) {
            let page = printed(&Project::new(sheet.wizard), &sheet, locale, width);
            assert!(assert_substitutions_give_their_results(&page, &sheet) > 30, "{id}");
        }
    }
}

#[test]
fn no_id_is_used_twice_on_a_sheet() {
    for (example, sheet) in example_sheets() {
        assert_no_id_is_used_twice(&sheet, example);
    }
}

#[test]
fn every_step_has_a_symbol_and_a_page_and_every_check_leads_to_a_field() {
    let mut faults = Vec::new();
    for (example, sheet) in example_sheets() {
        let steps = sheet
            .steps
            .iter()
            .filter(|step| step.term.symbol.is_empty() || sheet.wizard.page_of(step.section).is_none());
        faults.extend(steps.map(|step| format!("{example}: step {}", step.id)));
        let checks = sheet
            .checks
            .iter()
            .filter(|check| sheet.remedies(check).next().is_none() || sheet.wizard.page_of(check.section).is_none());
        faults.extend(checks.map(|check| format!("{example}: check {}", check.id)));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_input_gives_finite_values_and_no_false_pass((wizard, inputs) in any_project()) {
        let sheet = wizard.calculate(&inputs);
        prop_assert!(sheet.steps.iter().all(|step| step.value.is_err() || step.value.is_ok_and(f64::is_finite)));
        prop_assert!(sheet.checks.iter().all(|check| check.utilisation.is_none_or(f64::is_finite)));
        prop_assert!(sheet.checks.iter().all(|check| wizard.page_of(check.section).is_some()), "a check is on no page");
        for check in sheet.checks.iter().filter(|check| check.gap.is_none()) {
            let found = sheet.node(check.condition.value).dimension;
            prop_assert_eq!(check.kind.dimension(), found, "{} has the wrong unit", check.id);
        }
        if sheet.verdict() == Verdict::Pass {
            prop_assert!(misses(&sheet).is_empty() && sheet.checks.len() > 5);
            for check in &sheet.checks {
                let sides = [check.condition.value, check.condition.limit].map(|side| sheet.node(side).value);
                let are_sound = sides.iter().all(|side| side.is_ok_and(|value| value >= 0.0));
                prop_assert!(are_sound, "{} passes on {sides:?}", check.id);
                let [value, limit] = sides.map(Result::unwrap);
                let is_a_least = check.condition.relation == Relation::AtLeast;
                let (small, large) = if is_a_least { (limit, value) } else { (value, limit) };
                prop_assert!(small <= large * (1.0 + 1e-6), "{} passes beyond its limit: {sides:?}", check.id);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_sheet_prints_only_numbers_and_its_substitutions_hold(
        (wizard, inputs) in any_project(),
        locale in locales(),
    ) {
        let project = Project::with_inputs(wizard, inputs);
        let sheet = project.sheet();
        let page = printed(&project, &sheet, locale, html::PAPER_WIDTH).replace("“NaN”", "");
        // What our printer and Rust's make of a value that is no number, an unfilled gap, and a saturated cast.
        let [no_number, infinite] = [f64::NAN, f64::INFINITY].map(|value| number::format(value, 4, locale.language));
        for word in [&no_number, &infinite, "NaN", ">inf", " inf ", "{0}", "{1}", "2147483"] {
            let line = page.split("<div").find(|line| line.contains(word));
            prop_assert!(line.is_none(), "{word} in {line:?}");
        }
        assert_substitutions_give_their_results(&page, &sheet);
    }

    #[test]
    fn units_and_language_change_no_result((wizard, inputs) in any_project(), locale in locales()) {
        let project = Project::with_inputs(wizard, inputs);
        let [here, there] = [locale, ENGLISH].map(|locale| results::of(&project, locale));
        for part in RESULTS {
            prop_assert_eq!(here.get(part).unwrap(), there.get(part).unwrap());
        }
    }

    #[test]
    fn a_project_gives_the_same_answer_from_its_file_and_its_link((wizard, inputs) in any_project()) {
        let project = Project::with_inputs(wizard, inputs);
        let saved = file::read(&file::write(&project)).unwrap();
        let linked = link::unpack(&link::pack(&project)).unwrap();
        prop_assert_eq!(&saved, &linked);
        let [before, after] = [&project, &saved].map(|project| results::of(project, ENGLISH));
        for part in RESULTS {
            prop_assert_eq!(before.get(part).unwrap(), after.get(part).unwrap());
        }
    }

    #[test]
    fn any_job_in_range_passes((wizard, inputs) in sound_project()) {
        prop_assert_eq!(misses(&wizard.calculate(&inputs)), Vec::<String>::new());
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The next smaller size is pinned, and everything else is left to do its best around it.
    #[test]
    fn the_next_smaller_size_does_not_pass((wizard, inputs) in sound_project()) {
        let sheet = wizard.calculate(&inputs);
        let shafts = katrol::tables::SHAFT_DIAMETERS.sizes("d_mm", &unit::MM);
        let mut tried = 0;
        for step in sheet.steps.iter().filter(|step| step.origin == Origin::Chosen) {
            let (id, size) = (step.id.to_string(), step.value.unwrap());
            let sizes = match id.as_str() {
                "rope.diameter" if wizard.id != "elevator" => katrol::parts::rope::sizes(),
                "motor.power" => katrol::tables::MOTORS.sizes("kw", &unit::KW),
                "drum_shaft.diameter" | "traction_shaft.diameter" | "shaft_2.diameter" => shafts.clone(),
                _ => continue,
            };
            let Some(smaller) = sizes.into_iter().rfind(|other| *other < size * 0.999) else { continue };
            let unit = step.term.kind.bare_unit();
            let mut pinned = inputs.clone();
            pinned.insert(id.clone(), entry_text(smaller / unit.scale, unit.symbol, Language::English));
            for held in ["reeving.ratio", "rope.compensation"] {
pinned.extend(sheet.value(held).map(|value| (held.into(), value.to_string())));
}
            if id == "rope.diameter" {
                // Rope and drum are chosen together: the drum may be up to 1.5 times its least.
                let limit = 1.5 * sheet.value("rope.bend_diameter_least").unwrap() * smaller / size;
                let winder = wizard.calculate(&pinned).value("drum.diameter").unwrap();
                if winder > limit + 0.01 {
                    continue;
                }
            }
            prop_assert_eq!(wizard.calculate(&pinned).verdict(), Verdict::Fail, "{} of {}", id, smaller);
            tried += 1;
        }
        prop_assert!(tried > 0);
    }
}
