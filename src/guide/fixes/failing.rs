//! The project that fails, and what counts as mending it.

use super::proposal::{Change, Fix, apply};
use super::wording;
use crate::calc::Studies;
use crate::calc::field::{Field, Value};
use crate::calc::{Entries, Findings, Id, Nature, Safer, Sheet, Verdict, Wizard};
use crate::guide::stages::stages;
use crate::steps::checks::failures;
use crate::steps::outline::Stage;

pub(super) struct Failing {
    wizard: &'static Wizard,
    entries: Entries,
    findings: Findings,
    pub fields: Vec<Field>,
    /// The checks that do not pass, each with its verdict.
    unmet: Vec<(Id, Verdict)>,
    failed_stages: Vec<&'static Stage>,
}

/// One way of looking for a fix, a calculation at a time.
pub(super) trait Tactic: Send + Sync {
    /// The changes to calculate next. None once it has finished.
    fn proposal(&self) -> Option<Vec<Change>>;

    /// Takes in how its proposal came out.
    fn learn(&mut self, failing: &Failing, after: &Sheet);

    fn found(&self) -> Option<Fix>;
}

/// The inputs that the failed checks lead to, the worst failure's first. The job's own are left out.
pub(super) fn remedies(sheet: &Sheet) -> Vec<&Field> {
    let mut fields: Vec<&Field> = Vec::new();
    for field in failures(sheet).into_iter().flat_map(|check| sheet.remedies(check)) {
        if !field.input.brief && fields.iter().all(|other| other.id != field.id) {
            fields.push(field);
        }
    }
    fields
}

/// Whether taking the entry away would change the design, and neither the job nor its caution.
pub(super) fn may_be_released(field: &Field) -> bool {
    !field.input.brief && is_open(field)
}

/// As [`may_be_released`], with those facts of the job that a designer may have to change, such as a car's mass,
/// and any room of the site for which Katrol has a figure of its own, such as the pit.
pub(super) fn may_be_negotiated(field: &Field) -> bool {
    let is_room = field.input.nature == Nature::Layout && field.is_pinned() && field.automatic.is_some();
    (!field.input.brief || field.input.negotiable || is_room) && is_open(field)
}

fn is_open(field: &Field) -> bool {
    let usual = Field::new(field.id, field.input, None, field.default);
    field.problem().is_none()
        && (field.is_pinned() || field.differs_from_default())
        && !is_less_cautious(field, usual.value().or(field.automatic.as_ref()))
}

fn is_less_cautious(field: &Field, new: Option<&Value>) -> bool {
    // To take a mass or a demand as less than was entered is no safer than to lower a factor.
    let is_demand = field.input.negotiable || field.input.follows_sizes();
    let safer = field.input.safer.or(is_demand.then_some(Safer::Higher));
    match (safer, field.value(), new) {
        (None, ..) => false,
        (Some(Safer::Higher), Some(Value::Number(old)), Some(Value::Number(new))) => new < old,
        (Some(Safer::Lower), Some(Value::Number(old)), Some(Value::Number(new))) => new > old,
        (Some(_), ..) => true,
    }
}

impl Failing {
    pub fn new(sheet: &Sheet, entries: &Entries) -> Failing {
        let unmet = sheet.checks.iter().filter(|check| check.verdict != Verdict::Pass);
        let mut failed_stages = stages(sheet);
        failed_stages.retain(|stage| stage.verdict(sheet) == Some(Verdict::Fail));
        Failing {
            wizard: sheet.wizard,
            entries: entries.clone(),
            findings: sheet.findings(),
            fields: sheet.fields.clone(),
            unmet: unmet.map(|check| (check.id, check.verdict)).collect(),
            failed_stages,
        }
    }

    pub fn calculate(&self, changes: &[Change]) -> Sheet {
        let mut entries = self.entries.clone();
        apply(changes, &mut entries);
        self.wizard.calculate_with(&entries, self.findings.clone(), Studies::Deferred)
    }

    /// The changes as a fix, if the project passes after them, or some stage does and nothing is worse.
    pub fn judge(&self, changes: Vec<Change>, after: &Sheet) -> Option<Fix> {
        let passes = after.verdict() == Verdict::Pass;
        let is_mended = |stage: &&&Stage| stage.verdict(after).is_none_or(|verdict| verdict == Verdict::Pass);
        let mends: Vec<&str> = self.failed_stages.iter().filter(is_mended).map(|stage| stage.id).collect();
        let is_sound = self.made_less_cautious(&changes, after).is_empty();
        if !is_sound || !(passes || (!mends.is_empty() && self.is_a_step_forward(&changes, after))) {
            return None;
        }
        let changes_job = self.changed(&changes).any(|field| field.input.brief);
        let (label, detail) = (wording::label(&changes, after), wording::detail(&changes, after, changes_job));
        Some(Fix { label, detail, changes, passes, changes_job, mends })
    }

    fn changed(&self, changes: &[Change]) -> impl Iterator<Item = &Field> {
        self.fields.iter().filter(|field| changes.iter().any(|change| field.id.is(&change.id)))
    }

    /// An automatic factor follows the sizes, so this is known only after the calculation.
    pub fn made_less_cautious(&self, changes: &[Change], after: &Sheet) -> Vec<Id> {
        let is_weaker = |before: &&Field| {
            after.field(&before.id.to_string()).is_some_and(|after| is_less_cautious(before, after.value()))
        };
        self.changed(changes).filter(is_weaker).map(|field| field.id).collect()
    }

    /// Less is unmet, nothing new is, and what still fails asks for no more of the same change.
    fn is_a_step_forward(&self, changes: &[Change], after: &Sheet) -> bool {
        let was_bad = |id: Id| self.fields.iter().any(|field| field.id == id && field.problem().is_some());
        let is_changed = |field: &&Field| changes.iter().any(|change| field.id.is(&change.id));
        let unmet: Vec<_> = after.checks.iter().filter(|check| check.verdict != Verdict::Pass).collect();
        unmet.len() < self.unmet.len()
            && unmet.iter().all(|check| self.unmet.contains(&(check.id, check.verdict)))
            && after.bad_fields().all(|field| was_bad(field.id))
            && !remedies(after).iter().any(is_changed)
    }
}
