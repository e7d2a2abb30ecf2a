//! The laws themselves. Each gives what is wrong, if anything is.

use super::entries::{as_built, is_a_figure, written};
use super::statics;
use crate::machine::Machine;
use crate::support::{ENGLISH, misses, warns};
use katrol::calc::field::{Field, Value};
use katrol::calc::input::Domain;
use katrol::calc::{Nature, NoteKind, Safer, Sheet, Verdict};

/// A machine that the walk types into.
pub struct Subject {
    pub machine: Machine,
    pub sheet: Sheet,
}

/// Rudenko's count of work cycles only stands in for the user's. Once it is typed it is a fact, and on standards it
/// may then call for a heavier mechanism group.
const STAND_INS: [&str; 2] = ["life.cycles_per_day", "life.cycles_per_month"];

/// Whether the entry takes the place of a rougher stand-in, which a value may then follow. The verdict may not.
fn refines(machine: &Machine, id: &str) -> bool {
    let has = |id: &str| machine.inputs.contains_key(id);
    match id {
        // The traffic comes before the drive, and takes a table's acceleration until one is given.
        "lift.acceleration" | "motor.start_time" => has("parts.traffic"),
        // A group stands for its own running hours until a duty is stated.
        "duty" => has("iso.group"),
        _ => false,
    }
}

impl Subject {
    pub fn of(machine: Machine) -> Subject {
        Subject { sheet: machine.sheet(), machine }
    }

    fn with(&self, entries: &[(String, String)]) -> Subject {
        let mut machine = self.machine.clone();
        machine.inputs.extend(entries.iter().cloned());
        Subject::of(machine)
    }

    fn passes(&self) -> bool {
        self.sheet.verdict() == Verdict::Pass
    }

    /// Law 1: typing all the chosen sizes gives the same verdict and values.
    pub fn keeps_its_values_as_built(&self) -> Option<String> {
        let difference = difference(&self.sheet, &as_built(&self.machine, &self.sheet).sheet())?;
        Some(format!("law 1, as built: {difference} in {:?}", self.machine))
    }

    /// Law 1: so does typing any one field's own value.
    pub fn keeps_its_values_with(&self, id: &str, own: &str) -> Option<String> {
        let typed = self.with(&[(id.into(), own.into())]);
        let group = |sheet: &Sheet| sheet.value("iso.zp");
        let is_refined = refines(&self.machine, id) && typed.sheet.verdict() == self.sheet.verdict();
        if is_refined || (STAND_INS.contains(&id) && group(&typed.sheet) > group(&self.sheet)) {
            return None;
        }
        Some(format!("law 1, {id} = {own}: {} in {:?}", difference(&self.sheet, &typed.sheet)?, self.machine))
    }

    /// Law 2: a requirement that follows from a part or a duty gives no pass when it is far bolder than that.
    pub fn refuses_a_far_bolder(&self, field: &Field) -> Option<String> {
        // A typed strength names another metal in the parts list.
        let follows_a_part =
            field.given.is_none() && !["_strength", ".yield"].iter().any(|end| field.id.to_string().ends_with(end));
        let passes = follows_a_part && self.with(&[more_cautious(field, 0.4)?]).passes();
        passes.then(|| format!("law 2, {} passes when 2.5 times as bold in {:?}", field.id, self.machine))
    }

    /// Law 2: a requirement that is made more cautious eases no check of the machine as it is built.
    pub fn is_not_eased_by(&self, field: &Field) -> Option<String> {
        // The first is checked against its own least. A tube's wall need only be stocky enough to reach the second.
        let is_exempt = ["mast.hand_force", "mast.yield"].iter().any(|id| field.id.is(id));
        let entry = more_cautious(field, 1.3).filter(|_| !is_exempt)?;
        let built = Subject::of(as_built(&self.machine, &self.sheet));
        let cautious = built.with(&[entry]).sheet;
        let eased = cautious.checks.iter().find(|check| {
            let before = built.sheet.check(&check.id.to_string()).and_then(|check| check.utilisation);
            before.zip(check.utilisation).is_some_and(|(before, now)| now < 0.98 * before)
        })?;
        Some(format!("law 2, a more cautious {} eases {} in {:?}", field.id, eased.id, self.machine))
    }

    /// Laws 2 to 5. They speak of a pass, so any other verdict obeys them.
    pub fn obeys_the_laws_with(&self, entries: &[(String, String)]) -> Vec<String> {
        let typed = self.with(entries);
        if !typed.passes() {
            return Vec::new();
        }
        let is_typed = |field: &&Field| entries.iter().any(|(id, _)| field.id.is(id));
        let fields: Vec<&Field> = typed.sheet.fields.iter().filter(is_typed).collect();
        let laws = [
            (2, typed.bought_pass().or_else(|| fields.iter().find_map(|field| typed.unnamed_boldness(field)))),
            (3, self.dropped_entry(&typed, &fields)),
            (4, self.vanished_check(&typed, &fields)),
            (5, statics::broken_law(&typed.sheet)),
        ];
        let fault = |(law, fault): (u8, Option<String>)| {
            Some(format!("law {law}, {entries:?}: {} in {:?}", fault?, self.machine))
        };
        laws.into_iter().filter_map(fault).collect()
    }

    /// Law 2: if it passes on figures that do not count alone, its parts list passes without them.
    fn bought_pass(&self) -> Option<String> {
        // Where Katrol has no figure of its own, as for a bearing that is known by its rating, the entry names the part.
        let has_its_own = |field: &Field| field.automatic.is_some() || field.default.is_some();
        let is_figure = |field: &&Field| {
            field.entry.is_some() && has_its_own(field) && is_a_figure(&self.machine, field.id, field.input)
        };
        let figures: Vec<String> =
            self.sheet.fields.iter().filter(is_figure).map(|field| field.id.to_string()).collect();
        if figures.is_empty() {
            return None;
        }
        let mut built = as_built(&self.machine, &self.sheet);
        built.inputs.retain(|id, _| !figures.contains(id));
        let sheet = built.sheet();
        (sheet.verdict() != Verdict::Pass).then(|| format!("its parts list has {:?}", misses(&sheet)))
    }

    /// A requirement does count alone, so a pass says when it is a bold one.
    fn unnamed_boldness(&self, field: &Field) -> Option<String> {
        let Nature::Requirement(side) = field.input.nature else { return None };
        let usual = Field::new(field.id, field.input, None, field.default);
        let [typed, usual] = [field.value(), usual.value().or(field.automatic.as_ref())].map(|value| match value? {
            Value::Number(number) => Some(*number),
            Value::Choice(place) => Some(*place as f64),
            _ => None,
        });
        let is_bolder = if side == Safer::Higher { typed? < usual? * 0.99 } else { typed? > usual? * 1.01 };
        let name = ENGLISH.text(field.input.term.name);
        (is_bolder && field.used && !warns(&self.sheet, name)).then(|| format!("{} is not named as bold", field.id))
    }

    /// Law 3: a typed load or part takes effect, or the sheet does not pass.
    fn dropped_entry(&self, typed: &Subject, fields: &[&Field]) -> Option<String> {
        let [field] = fields else { return None };
        let has_given_way = field.input.gives_way_to.iter().any(|id| typed.machine.inputs.contains_key(*id));
        let must_show = field.input.nature.must_take_effect() && !has_given_way;
        let is_new = field.is_pinned() || field.differs_from_default();
        let is_idle = |other: &Subject| substance(&other.sheet) == substance(&self.sheet);
        // Two options may rightly come to the same, as two steels of one strength do. One that is read is not dropped.
        let is_read =
            field.used && !field.input.choices().is_empty() && self.sheet.field(&field.id.to_string()).is_some();
        // What a swollen place was found to be says nothing of a rope that has none.
        let is_moot = field.id.is("inspection.swelling") && self.passes();
        let has_a_twin = is_read && field.input.choices().len() > 2;
        (must_show && is_new && is_idle(typed) && !has_a_twin && !is_moot).then(|| "nothing changes".into())
    }

    /// Law 4: no check vanishes, unless the entry chooses a method or another kind of part.
    fn vanished_check(&self, typed: &Subject, fields: &[&Field]) -> Option<String> {
        let chooses = |field: &&Field| matches!(field.input.domain, Domain::Options(_) | Domain::Switch);
        if fields.iter().any(chooses) {
            return None;
        }
        let gone = self.sheet.checks.iter().map(|check| check.id.to_string()).filter(|id| {
            typed.sheet.check(id).is_none() && !id.starts_with("own.") && statics::calls_for(&typed.sheet, id)
        });
        Some(gone.collect::<Vec<_>>()).filter(|gone| !gone.is_empty()).map(|gone| format!("{gone:?} are gone"))
    }
}

/// The entry that makes a requirement so many times as cautious.
fn more_cautious(field: &Field, times: f64) -> Option<(String, String)> {
    let (Nature::Requirement(side), Some(Value::Number(own))) = (field.input.nature, field.value()) else {
        return None;
    };
    let value = if side == Safer::Higher { own * times } else { own / times };
    (*own > 0.0).then(|| (field.id.to_string(), written(field.input, value)))
}

fn difference(before: &Sheet, after: &Sheet) -> Option<String> {
    if before.verdict() != after.verdict() {
        return Some(format!("{:?} becomes {:?}, with {:?}", before.verdict(), after.verdict(), misses(after)));
    }
    before.steps.iter().find_map(|step| {
        let (then, now) = (step.value.ok()?, after.step(&step.id.to_string())?.value.unwrap_or(f64::NAN));
        let is_same = (now - then).abs() <= 1e-6 * then.abs() + 1e-9;
        (!is_same).then(|| format!("{} goes from {then} to {now}", step.id))
    })
}

/// All that a sheet says of its machine. A warning that an entry went unused is no part of that.
fn substance(sheet: &Sheet) -> Vec<String> {
    let steps = sheet.steps.iter().map(|step| format!("{} {:?}", step.id, step.value.ok()));
    let checks = sheet.checks.iter().map(|check| format!("{} {:?}", check.id, check.utilisation));
    let notes = [NoteKind::Remark, NoteKind::RequiredPart, NoteKind::Assumption].map(|kind| sheet.notes(kind));
    let words = sheet.parts.iter().map(|part| &part.description).chain(notes.into_iter().flatten());
    steps.chain(checks).chain(words.map(|words| words.render(ENGLISH))).collect()
}
