//! Every check, just on each side of its limit. The values come from `tests/checks`, which does not use the library.

use crate::machine::Machine;
use crate::source::{self, SourceFile};
use crate::support::*;
use katrol::calc::check::{Check, Relation};
use katrol::calc::{Rule, Verdict};
use katrol::project::inspections;
use std::collections::BTreeMap;
use std::sync::LazyLock;

static PAIRS: LazyLock<String> = LazyLock::new(|| all_files_in("tests/checks/pairs"));

/// The table gives six digits.
const DIGITS: f64 = 1e-5;
/// How far a case may be from its limit, unless it is a count one away from it.
const CLOSE: f64 = 0.03;
/// No rope class lies between 42 wires and the limit of 114, and no group between M1 and M2.
const ONE_STANDARD_SIZE_AWAY: [&str; 2] = ["person.rope_wires", "iso.group"];
/// These never show a pass on a sheet, and each has a test of its own.
const WITHOUT_A_PAIR: [&str; 8] = [
    "inspection.machine_passes",
    "inspection.inside",
    "inspection.judgement",
    "inspection.hook_judgement",
    "inspection.hook_earlier",
    "drum.length",
    "counterweight.present",
    "inspection.earlier",
];

struct Case {
    line: &'static str,
    machine: Machine,
    check: &'static str,
    value: f64,
    relation: Relation,
    limit: f64,
    verdict: &'static str,
}

impl Case {
    fn read(line: &'static str) -> Case {
        let cells: Vec<&str> = line.trim_matches('|').split('|').map(str::trim).collect();
        let [machine, check, changes, value, relation, limit, unit, verdict] = cells[..] else { panic!("{line}") };
        let in_si = |digits: &str| digits.parse::<f64>().unwrap() * scale_of(unit);
        let relation = match relation {
            "≤" => Relation::AtMost,
            "≥" => Relation::AtLeast,
            "<" => Relation::Below,
            _ => panic!("{line}"),
        };
        let machine = Machine::named(machine).with(changes);
        Case { line, machine, check, value: in_si(value), relation, limit: in_si(limit), verdict }
    }

    fn is_close(&self) -> bool {
        let distance = (self.value - self.limit).abs();
        let is_next_count = self.limit.fract() == 0.0 && distance == 1.0;
        distance <= CLOSE * self.limit || is_next_count || ONE_STANDARD_SIZE_AWAY.contains(&self.check)
    }

    /// The rule that this case proves, or how the sheet departs from it.
    fn prove(&self) -> Result<&'static Rule, String> {
        let sheet = self.machine.sheet();
        if let Some(id) = sheet.bad_fields().map(|field| field.id.to_string()).chain(sheet.unknown_ids.clone()).next() {
            return Err(format!("{id} is refused"));
        }
        let Check { condition, verdict, rule, .. } = sheet.check(self.check).ok_or("the sheet has no such check")?;
        let (value, limit) = (sheet.node(condition.value).value, sheet.node(condition.limit).value);
        let is_near = |found: f64, expected: f64| (found - expected).abs() <= DIGITS * expected.abs();
        let agrees = value.is_ok_and(|value| is_near(value, self.value))
            && limit.is_ok_and(|limit| is_near(limit, self.limit))
            && condition.relation == self.relation
            && verdict.code() == self.verdict;
        if !agrees {
            return Err(format!(
                "the sheet has {:?} {:?} {:?} in SI: {verdict:?}",
                value.ok(),
                condition.relation,
                limit.ok()
            ));
        }
        Ok(rule)
    }
}

fn scale_of(unit: &str) -> f64 {
    match unit {
        "" | "m" | "m2" | "kg" | "N" | "N.m" | "s" | "m/s" | "m/s2" | "months" => 1.0,
        "mm" => 1e-3,
        "t" | "kN" | "kW" => 1e3,
        "m/min" | "rpm" => 1.0 / 60.0,
        "MPa" | "MPa.m/s" => 1e6,
        "h" => 3600.0,
        "deg" => 1_f64.to_radians(),
        _ => panic!("no unit {unit}"),
    }
}

fn table() -> Vec<Case> {
    let is_heading = |line: &str| line.starts_with("| machine") || line.starts_with("| ---");
    PAIRS.lines().filter(|line| line.starts_with('|') && !is_heading(line)).map(Case::read).collect()
}

/// The id of each rule in the file, as often as it is declared.
fn declared_in(file: &SourceFile) -> Vec<String> {
    let product = file.text.split("\nmod tests {").next().unwrap();
    let after_openings = ["Rule::check(", "Rule::new("].into_iter().flat_map(|opening| product.split(opening).skip(1));
    let id = |rest: &str| Some(rest.trim_start().strip_prefix('"')?.split('"').next()?.to_string());
    after_openings
        .map(|rest| id(rest).unwrap_or_else(|| panic!("a rule in {} has no literal id", file.name())))
        .collect()
}

#[test]
fn each_case_has_its_value_limit_and_verdict() {
    let fault = |case: Case| case.prove().err().map(|fault| format!("{}\n    {fault}", case.line));
    let faults: Vec<String> = table().into_iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn each_case_is_close_to_its_limit() {
    let far: Vec<&str> = table().iter().filter(|case| !case.is_close()).map(|case| case.line).collect();
    assert!(far.is_empty(), "{far:#?}");
}

#[test]
fn every_check_has_a_case_that_passes_and_one_that_fails() {
    // Two rules may share an id, so they are told apart by their address.
    let mut verdicts: BTreeMap<(&str, *const Rule), Vec<&str>> = BTreeMap::new();
    for case in table() {
        if let Ok(rule) = case.prove() {
            verdicts.entry((rule.id, rule)).or_default().push(case.verdict);
        }
    }
    let paired = verdicts.iter().filter(|(_, seen)| seen.contains(&"pass") && seen.contains(&"fail"));
    let mut unproved: Vec<String> = source::files().iter().flat_map(declared_in).collect();
    for id in paired.map(|((id, _), _)| *id).chain(WITHOUT_A_PAIR) {
        let place = unproved.iter().position(|declared| declared == id);
        unproved.remove(place.unwrap_or_else(|| panic!("the declaration of {id} was not found")));
    }
    assert!(unproved.is_empty(), "add cases to tests/checks/subjects for {unproved:?}");
}

#[test]
fn a_drum_longer_than_three_diameters_gets_a_second_layer() {
    // (2 H / (π 0.56 m) + 7) × 23 mm is 3 × 0.56 m at H = 58.09 m.
    for (height, layers) in [("58 m", 1.0), ("58.2 m", 2.0)] {
        let crane = Machine::named("crane").with(&format!("drum.layers =, lift.height = {height}"));
        assert_eq!(crane.sheet().value("drum.layers"), Some(layers), "{height}");
    }
}

#[test]
fn only_a_traction_lift_fails_for_want_of_a_counterweight() {
    let verdict = |machine: Machine| machine.sheet().check("counterweight.present").map(|check| check.verdict);
    assert_eq!(verdict(Machine::named("lift").with("counterweight.mass = 0 kg")), Some(Verdict::Fail));
    assert_eq!(verdict(Machine::named("lift")), None);
    assert_eq!(verdict(Machine::named("drum-lift")), None);
}

#[test]
fn only_an_earlier_discard_fails_a_sound_record() {
    let later = Machine::named("inspection").with("inspection.date = 2026-07-01");
    for (breaks, verdict) in [(1, Verdict::Pass), (2, Verdict::Fail)] {
        let earlier = Machine::named("inspection").with(&format!("inspection.valley_breaks = {breaks}"));
        let sheet = inspections::sheet(&[earlier.inputs, later.inputs.clone()], 1);
        assert_eq!(sheet.verdict(), verdict, "{:?}", misses(&sheet));
        assert_eq!(sheet.check("inspection.earlier").is_some(), verdict == Verdict::Fail);
    }
}
