//! A project's inspections. Each record stands by itself; a discard stands until a new rope is fitted.

use super::Project;
use crate::calc::date::{DAYS_A_MONTH, Date};
use crate::calc::field::{Value, entry_text};
use crate::calc::{Entries, Kind, Locale, Message, Sheet, Verdict};
use crate::drawing::Drawing;
use crate::drawing::chart::{Chart, Curve};
use crate::say;
use crate::text::{Language, t};
use crate::wizards::inspection::WIZARD;

const DATE: &str = "inspection.date";
const FITTED: &str = "inspection.fitted";

fn date_in(record: &Entries, id: &str) -> Option<Date> {
    Date::parse(record.get(id)?)
}

pub fn date(record: &Entries) -> Option<Date> {
    date_in(record, DATE)
}

/// Whether `later` is of a rope that was fitted after `earlier` was made.
fn is_of_a_newer_rope(later: &Entries, earlier: &Entries) -> bool {
    let fitted = date_in(later, FITTED);
    fitted != date_in(earlier, FITTED) && fitted.zip(date(earlier)).is_some_and(|(fitted, then)| fitted >= then)
}

fn finding(record: &Entries) -> Option<Message> {
    let sheet = WIZARD.calculate(record);
    let failed = sheet.checks.iter().find(|check| check.verdict == Verdict::Fail)?;
    let day = date(record).map_or("?".into(), |date| date.to_string());
    Some(say!(
        "The inspection of {0} discarded this rope: {1}.",
        "Inspeksi tanggal {0} mengafkir tali ini: {1}.",
        day.as_str(),
        failed.rule.name
    ))
}

/// Why the rope that is on the machine now must go, if it must.
pub fn standing_discard(records: &[Entries]) -> Option<Message> {
    let is_replaced = |record: &&Entries| records.iter().any(|other| is_of_a_newer_rope(other, record));
    records.iter().filter(|record| !is_replaced(record)).find_map(finding)
}

/// Earliest first. A record with no date yet comes last.
fn order(records: &[Entries], index: usize) -> (i32, usize) {
    (date(&records[index]).map_or(i32::MAX, Date::days), index)
}

pub fn latest(records: &[Entries]) -> usize {
    (0..records.len()).max_by_key(|index| order(records, *index)).unwrap_or_default()
}

/// The records of the same rope that were made before this one.
fn before(records: &[Entries], index: usize) -> impl Iterator<Item = &Entries> {
    let is_before = move |other: &usize| order(records, *other) < order(records, index);
    let earlier = (0..records.len()).filter(is_before).map(|other| &records[other]);
    earlier.filter(move |record| !is_of_a_newer_rope(&records[index], record))
}

pub fn sheet(records: &[Entries], index: usize) -> Sheet {
    match records.get(index) {
        Some(record) => WIZARD.calculate_inspected(record, before(records, index).find_map(finding)),
        None => WIZARD.calculate(&Entries::new()),
    }
}

/// A record with what is known of the rope, from the latest inspection or else from the design.
pub fn new_record(project: &Project, today: &str) -> Entries {
    let mut record = project.inspections.get(latest(&project.inspections)).cloned().unwrap_or_default();
    record.retain(|id, _| WIZARD.input(id).is_some_and(|(_, input)| input.brief));
    if project.inspections.is_empty() && project.has_design() {
        record = rope_of(&project.sheet());
    }
    record.insert(DATE.into(), today.into());
    record
}

fn rope_of(design: &Sheet) -> Entries {
    let mut record = Entries::new();
    for field in ["rope.class", "rope.lay"].into_iter().filter_map(|id| design.field(id)) {
        if let Some(Value::Choice(place)) = field.value() {
            record.insert(field.id.to_string(), field.input.choices()[*place].id.into());
        }
    }
    let static_factor = design.value("rope.breaking_force").zip(design.value("rope.pull")).map(|(f, s)| f / s);
    let life = design.step("life.months_spectrum").or(design.step("life.months")).and_then(|step| step.value.ok());
    for (id, value, kind) in [
        ("rope.diameter", design.value("rope.diameter"), Kind::Length),
        ("inspection.life", life, Kind::Months),
        ("inspection.static_factor", static_factor, Kind::Number),
    ] {
        if let Some(value) = value {
            let unit = kind.bare_unit();
            let shown = crate::text::number::rounded(value / unit.scale, 4);
            record.insert(id.into(), entry_text(shown, unit.symbol, Language::English));
        }
    }
    record
}

/// How near each limit this rope has come, up to this record. None before its second inspection.
pub fn trend(records: &[Entries], index: usize, locale: Locale) -> Option<Drawing> {
    let record = records.get(index)?;
    let mut history: Vec<(i32, Sheet)> = Vec::new();
    for earlier in before(records, index).chain([record]) {
        if let Some(day) = date(earlier).map(Date::days) {
            history.insert(history.partition_point(|(other, _)| *other <= day), (day, WIZARD.calculate(earlier)));
        }
    }
    let first = history.get(1).and(history.first())?.0;
    let (start, x_title) = match date_in(record, FITTED).map(Date::days).filter(|fitted| *fitted <= first) {
        Some(fitted) => (fitted, t!("Months since fitting", "Bulan sejak dipasang")),
        None => (first, t!("Months since the first inspection", "Bulan sejak inspeksi pertama")),
    };
    let curve = |id: &str| {
        let point = |(day, sheet): &(i32, Sheet)| {
            Some((f64::from(day - start) / DAYS_A_MONTH, 100.0 * sheet.check(id)?.utilisation?))
        };
        let name = locale.text(history[0].1.check(id)?.rule.name).trim_end_matches(" (%)").into();
        Some(Curve { name, points: history.iter().filter_map(point).collect(), marked: true })
    };
    let checks = ["inspection.diameter_loss", "inspection.broken_6d", "inspection.broken_30d"];
    let chart = Chart {
        x_title: locale.text(x_title).into(),
        y_title: locale.text(t!("Share of the limit (%)", "Porsi dari batas (%)")).into(),
        curves: checks.into_iter().filter_map(curve).collect(),
        limit: Some((locale.text(t!("Discard", "Afkir")).into(), 100.0)),
        design: None,
    };
    Some(chart.draw(locale.language))
}
