//! An inspector's round: how each machine's rope stands, and which comes first.

use super::Machine;
use super::inspections::{self, History, Subject};
use super::plate;
use crate::calc::date::Date;
use crate::calc::{Entries, Finding, Findings, Message, Verdict};
use crate::machines::inspection::record::{Mechanism, NEXT_DATE, ROPE_NAME};
use crate::text::{Text, tr};

/// What all the inspections of a machine come to.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Outcome {
    NotInspected,
    Unfinished,
    Kept,
    Discarded { rope: bool, hook: bool },
}

/// In the order of the round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Urgency {
    /// It must not be used.
    Stopped,
    Due(Date),
    /// Nothing shows that it may be used.
    Unsettled,
    Later(Date),
    Undated,
}

/// One rope of one machine.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stop {
    pub mechanism: Mechanism,
    pub rope_name: Option<String>,
    pub rope: Option<Message>,
    pub outcome: Outcome,
    pub last_date: Option<Date>,
    pub next_date: Option<Date>,
    /// Of the data plate or the design alone. None where there is neither.
    pub calculation: Option<Verdict>,
    /// The rope that was inspected is not the one that was calculated.
    pub differs: bool,
}

impl Outcome {
    pub fn verdict(self) -> Verdict {
        match self {
            Outcome::NotInspected | Outcome::Unfinished => Verdict::NotEvaluable,
            Outcome::Kept => Verdict::Pass,
            Outcome::Discarded { .. } => Verdict::Fail,
        }
    }

    pub fn name(self) -> Text {
        match self {
            Outcome::NotInspected => tr!("Not inspected yet"),
            Outcome::Unfinished => tr!("Not finished"),
            Outcome::Kept => tr!("Keep"),
            Outcome::Discarded { hook: false, .. } => tr!("Discard the rope"),
            Outcome::Discarded { rope: false, .. } => tr!("Discard the hook"),
            Outcome::Discarded { .. } => tr!("Discard this rope and the hook"),
        }
    }

    fn of(findings: &Findings, latest: Option<Verdict>) -> Outcome {
        let [rope, hook] = [&findings.own, &findings.companion].map(|each| matches!(each, Some(Finding::Discarded(_))));
        if latest.is_none() {
            Outcome::NotInspected
        } else if rope || hook {
            Outcome::Discarded { rope, hook }
        } else if latest == Some(Verdict::Pass) && findings.own.is_none() && findings.companion.is_none() {
            Outcome::Kept
        } else {
            Outcome::Unfinished
        }
    }
}

impl Stop {
    /// One for each of its ropes, the main hoist's first. None for a design that nobody has inspected.
    pub fn all(machine: Machine) -> Vec<Stop> {
        let is_installed = plate::is_installed(machine.wizard, machine.inputs.get(plate::TASK));
        if machine.inspections.is_empty() && machine.has_design() && !is_installed {
            return Vec::new();
        }
        let records = machine.records();
        let history = History::of(&records);
        let design = machine.has_design().then(|| machine.wizard.design(machine.inputs));
        let stop = |mechanism: Mechanism| {
            let latest = inspections::latest_of(&records, mechanism);
            let (record, found) = (latest.map(|at| &records[at]), latest.map(|at| history.sheet(at)));
            let own_design = design.as_ref().filter(|_| mechanism == Mechanism::Main);
            let stated = own_design.filter(|design| plate::stated_rope(design).next().is_some());
            Stop {
                mechanism,
                rope_name: record.and_then(|record| inspections::words(record, &ROPE_NAME)).map(String::from),
                rope: found.as_ref().and_then(plate::describe_rope).or_else(|| plate::describe_rope(stated?)),
                outcome: Outcome::of(&history.standing_of(mechanism), found.as_ref().map(|found| found.verdict())),
                last_date: record.and_then(inspections::date),
                next_date: next_date(&records, &history, mechanism),
                calculation: design.as_ref().map(|design| design.verdict()),
                differs: own_design
                    .zip(found)
                    .is_some_and(|(design, found)| plate::difference(design, &found).is_some()),
            }
        };
        inspections::mechanisms(&records).into_iter().map(stop).collect()
    }

    pub fn urgency(&self, today: Date) -> Urgency {
        let is_settled = self.outcome == Outcome::Kept && !self.differs;
        match self.next_date {
            _ if self.outcome.verdict() == Verdict::Fail || self.calculation == Some(Verdict::Fail) => Urgency::Stopped,
            Some(next) if next <= today => Urgency::Due(next),
            _ if !is_settled => Urgency::Unsettled,
            Some(next) => Urgency::Later(next),
            None => Urgency::Undated,
        }
    }
}

/// The earliest that was set on the last day with a finished record that sets one. Beginning an inspection does not
/// put it off, and nor does a record that names no date, unless it is the very visit that was due.
fn next_date(records: &[Entries], history: &History, mechanism: Mechanism) -> Option<Date> {
    let (day, next) = (
        |at: usize| inspections::date(&records[at]),
        |at: usize| inspections::date_in(&records[at], NEXT_DATE.term.id),
    );
    let is_finished = |at: &usize| history.sheet(*at).verdict() != Verdict::NotEvaluable;
    let mut own: Vec<usize> =
        (0..records.len()).filter(|at| inspections::mechanism(&records[*at]) == mechanism).collect();
    own.sort_by_key(|at| std::cmp::Reverse(day(*at)));
    let last_day = day(own.iter().copied().filter(|at| next(*at).is_some()).find(is_finished)?);
    // A rope that was replaced that day has no say beside the new one.
    let rank = |at: usize| Some((!history.is_current(Subject::Rope, at), next(at)?));
    let (_, due) = own.iter().copied().filter(|at| day(*at) == last_day).filter_map(rank).min()?;
    let is_met = own.iter().take_while(|at| day(**at) >= Some(due)).any(is_finished);
    (!is_met).then_some(due)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machines;
    use crate::project::Project;

    const PLATE: &str = "task=rope|basis=standards|load=5 t|lift.height=9 m|reeving.ratio=4|iso.group=M5|\
        rope.class=6x36ws-iwrc|rope.grade=1960|rope.diameter=11|drum.diameter=215|drum.layers=1|sheave.diameter=225";
    const SOUND: &str = "inspection.date=2026-06-01|rope.class=6x36ws-iwrc|rope.diameter=11|inspection.diameters=11|\
        inspection.broken_6d=0|inspection.broken_30d=0";

    fn entries(usual: &str, changes: &str) -> Entries {
        let pairs = usual.split('|').chain(changes.split('|')).filter_map(|pair| pair.split_once('='));
        pairs.map(|(id, entry)| (id.into(), entry.into())).collect()
    }

    fn crane(plate: &str, records: &[&str]) -> Stop {
        let mut project = Project::with_inputs(machines::find("crane-rope").unwrap(), entries(PLATE, plate));
        project.inspections = records.iter().map(|changes| entries(SOUND, changes)).collect();
        Stop::all(project.on_site()).remove(0)
    }

    fn day(text: &str) -> Date {
        Date::parse(text).unwrap()
    }

    #[test]
    fn what_must_stop_comes_first_and_then_what_is_due() {
        let until = |next: &str| crane("", &[&format!("inspection.next_date={next}")]);
        let round = [
            (crane("", &["inspection.kink=true|inspection.next_date=2027-06-01"]), Urgency::Stopped),
            (crane("load=9 t", &["inspection.next_date=2027-06-01"]), Urgency::Stopped),
            (until("2026-07-01"), Urgency::Due(day("2026-07-01"))),
            (until("1/9/2026"), Urgency::Due(day("2026-09-01"))),
            (crane("", &[]), Urgency::Unsettled),
            (crane("rope.diameter=10|load=2 t", &["inspection.next_date=2027-06-01"]), Urgency::Unsettled),
            (until("2026-09-02"), Urgency::Later(day("2026-09-02"))),
            (crane("", &[""]), Urgency::Undated),
        ];
        for (stop, urgency) in &round {
            assert_eq!(stop.urgency(day("2026-09-01")), *urgency, "{stop:?}");
        }
        assert!(round.is_sorted_by_key(|(_, urgency)| *urgency));
    }

    #[test]
    fn a_later_sound_record_hides_no_discard() {
        let later = "inspection.date=2026-07-01";
        assert_eq!(crane("", &["inspection.kink=true", later]).outcome, Outcome::Discarded { rope: true, hook: false });
        let hook = crane("", &["inspection.hook_crack=true", later]).outcome;
        assert_eq!(hook, Outcome::Discarded { rope: false, hook: true });
        let renewed = format!("{later}|inspection.fitted=2026-06-15");
        assert_eq!(crane("", &["inspection.kink=true", &renewed]).outcome, Outcome::Kept);
    }

    #[test]
    fn each_rope_of_a_machine_has_its_own_result_and_date() {
        let mut project = Project::with_inputs(machines::find("crane-rope").unwrap(), entries(PLATE, ""));
        let auxiliary = "inspection.mechanism=auxiliary|rope.diameter=8|inspection.diameters=8|inspection.kink=true|\
            inspection.next_date=2026-07-01";
        project.inspections = vec![entries(SOUND, auxiliary), entries(SOUND, "inspection.next_date=2026-12-01")];
        let said = |stop: Stop| (stop.mechanism, stop.outcome, stop.next_date, stop.differs);
        let discarded = Outcome::Discarded { rope: true, hook: false };
        assert_eq!(
            Stop::all(project.on_site()).into_iter().map(said).collect::<Vec<_>>(),
            [
                (Mechanism::Main, Outcome::Kept, Some(day("2026-12-01")), false),
                (Mechanism::Auxiliary, discarded, Some(day("2026-07-01")), false)
            ]
        );
    }

    #[test]
    fn only_a_finished_inspection_moves_the_next_date() {
        let first = "inspection.next_date=2026-07-01";
        let second = "inspection.date=2026-08-01|inspection.next_date=2026-11-01";
        let begun = crane("", &[first, &format!("{second}|inspection.diameters=")]);
        assert_eq!((begun.outcome, begun.next_date), (Outcome::Unfinished, Some(day("2026-07-01"))));
        assert_eq!(crane("", &[second, first]).next_date, Some(day("2026-11-01")));
        assert_eq!(crane("", &[first, "inspection.date=2026-06-15"]).next_date, Some(day("2026-07-01")));
        assert_eq!(crane("", &[first, "inspection.date=2026-07-01"]).next_date, None);
        let renewed = "inspection.fitted=2026-06-01|inspection.next_date=2026-12-01";
        assert_eq!(crane("", &[&format!("{first}|inspection.kink=true"), renewed]).next_date, Some(day("2026-12-01")));
        let other_place = "inspection.date=2026-08-01|inspection.next_date=2026-09-01";
        assert_eq!(crane("", &[other_place, second]).next_date, Some(day("2026-09-01")));
    }

    #[test]
    fn a_design_that_nobody_inspected_is_not_on_the_round() {
        assert!(machines::MACHINES.iter().all(|machine| Stop::all(Project::new(machine).on_site()).is_empty()));
    }

    #[test]
    fn months_later_is_never_in_the_month_after() {
        let later = [1, 3, 6, 12].map(|months| day("2027-08-31").months_later(months).to_string());
        assert_eq!(later, ["2027-09-30", "2027-11-30", "2028-02-29", "2028-08-31"]);
    }
}
