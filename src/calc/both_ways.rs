//! A sheet passes only if the machine in its own parts list passes.
//!
//! A typed efficiency or number of bends takes a formula's place, and the search would then find the smallest part
//! that the figure covers. So where a figure does not count alone, the wizard is worked both ways: with the user's
//! figures, which are printed, and with Katrol's own. Each way may enlarge a size, until both have the same machine.

use super::check::{Check, Condition, Verdict};
use super::counting;
use super::define::Id;
use super::expr::{self, Expr};
use super::field::Field;
use super::held::Built;
use super::locale::{Message, message};
use super::outline::Wizard;
use super::sheet::{Findings, Item, NoteKind, Sheet};
use super::worksheet::{Entries, Studies, Worksheet};
use crate::text::{Text, tr};

/// Each round settles at least one more size, and most machines need one round or two.
const MOST_ROUNDS: usize = 8;

static NO_AGREEMENT: Text =
    tr!("No automatic sizes were found that pass both with this figure and with Katrol's own. \
                                 Put it back to automatic, or enter the sizes.");

struct Worked {
    sheet: Sheet,
    built: Built,
}

impl Wizard {
    pub fn calculate(&'static self, entries: &Entries) -> Sheet {
        self.calculate_with(entries, Findings::default(), Studies::Worked)
    }

    /// For a caller that wants the verdict, the sizes or the values, and shows no study.
    pub(crate) fn design(&'static self, entries: &Entries) -> Sheet {
        self.calculate_with(entries, Findings::default(), Studies::Deferred)
    }

    /// With a finding from outside the calculation, which bears on its verdict.
    pub(crate) fn calculate_with(
        &'static self,
        entries: &Entries,
        findings: impl Into<Findings>,
        studies: Studies,
    ) -> Sheet {
        let findings = findings.into();
        let work = |set_aside: &[Id], earlier: &Built| {
            let mut sheet = Worksheet::new(self, entries, findings.clone(), earlier);
            sheet.set_aside(set_aside);
            sheet.studies = studies;
            (self.work)(&mut sheet);
            let (sheet, built) = sheet.finish();
            Worked { sheet, built }
        };
        let typed = work(&[], &Built::default());
        let mut sheet = if figures(&typed.sheet).any(|field| field.used) && typed.sheet.bad_fields().next().is_none() {
            both_ways(typed, &work)
        } else {
            typed.sheet
        };
        counting::name_bold_entries(&mut sheet);
        counting::refuse_dropped_entries(&mut sheet);
        sheet
    }
}

/// The entries that do not count alone.
fn figures(sheet: &Sheet) -> impl Iterator<Item = &Field> {
    sheet.fields.iter().filter(|field| field.is_changed() && !counting::counts_alone(sheet, field))
}

fn both_ways(mut typed: Worked, work: &dyn Fn(&[Id], &Built) -> Worked) -> Sheet {
    let ids: Vec<Id> = figures(&typed.sheet).map(|field| field.id).collect();
    let mut has_grown = false;
    for _ in 0..MOST_ROUNDS {
        let own = work(&ids, &typed.built);
        if own.built != typed.built {
            (typed, has_grown) = (work(&[], &own.built), true);
        }
        if own.built == typed.built {
            let has_failed = add_what_only_its_own_figures_find(&mut typed.sheet, &own.sheet);
            explain(&mut typed.sheet, &own.sheet, has_grown || has_failed);
            return typed.sheet;
        }
    }
    let figures = typed.sheet.fields.iter_mut().filter(|field| field.used && ids.contains(&field.id));
    figures.for_each(|field| field.refuse(&NO_AGREEMENT));
    typed.sheet
}

/// Says whether there was anything.
fn add_what_only_its_own_figures_find(sheet: &mut Sheet, own: &Sheet) -> bool {
    for bad in own.bad_fields() {
        sheet.fields.retain(|field| field.id != bad.id);
        sheet.fields.push(Field { used: true, ..bad.clone() });
    }
    let count = sheet.checks.len();
    for check in &own.checks {
        let printed = sheet.checks.iter().position(|other| other.id == check.id);
        if check.verdict <= printed.map_or(Verdict::Pass, |place| sheet.checks[place].verdict) {
            continue;
        }
        let beside = sheet.items.iter().position(|(_, item)| matches!(item, Item::Check(at) if Some(*at) == printed));
        let item = (check.section, Item::Check(sheet.checks.len()));
        sheet.items.insert(beside.map_or(sheet.items.len(), |place| place + 1), item);
        sheet.checks.push(without_its_working(own, check));
    }
    sheet.tapes.push(expr::close_tape());
    sheet.checks.len() > count
}

/// The steps behind it are not on the printed sheet, so it keeps only its two values.
fn without_its_working(own: &Sheet, check: &Check) -> Check {
    let [value, limit] = [check.condition.value, check.condition.limit].map(|side| {
        let node = own.node(side);
        let value = Expr::of(node.value, check.kind);
        if node.lower_bound { value.as_lower_bound() } else { value }
    });
    let condition = Condition { value, limit, ..check.condition };
    Check { id: check.id.on_own_figures(), condition, unverified: check.rule.unverified, ..*check }
}

fn explain(sheet: &mut Sheet, own: &Sheet, has_decided: bool) {
    let used: Vec<&Field> = figures(sheet).filter(|field| field.used).collect();
    let Some((first, list)) = used.first().map(|field| field.id).zip(counting::against_the_usual(own, &used)) else {
        return;
    };
    let (kind, note): (_, Message) = if has_decided {
        let note = message!(
            "The parts must pass with Katrol's own figures too, and here those ask for more than yours: {0}.",
            list
        );
        (NoteKind::Warning, note)
    } else {
        (
            NoteKind::Assumption,
            message!("The parts were checked with Katrol's own figures as well as with yours: {0}.", list),
        )
    };
    counting::note_at(sheet, first, kind, note);
}
