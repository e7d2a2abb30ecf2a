//! A rope's wear over its inspections, as a chart.

use super::history::History;
use super::record::{FITTED, date, date_in};
use super::subject::Subject;
use crate::calc::date::{DAYS_A_MONTH, Date};
use crate::calc::{Entries, Locale, Sheet};
use crate::drawing::Drawing;
use crate::drawing::chart::{Chart, Curve};
use crate::text::tr;

/// The checks behind each curve. A lift's rope has two limits of diameter, and the nearer one counts.
const TRENDS: [&[&str]; 3] = [
    &["inspection.diameter_loss", "inspection.lift_diameter_loss"],
    &["inspection.broken_6d"],
    &["inspection.broken_30d"],
];

/// How near each limit this rope has come, up to this record. None before its second inspection.
pub fn trend(records: &[Entries], index: usize, locale: Locale) -> Option<Drawing> {
    let record = records.get(index)?;
    let history = History::of(records);
    let dated = |place: usize| Some((date(&records[place])?.days(), history.sheet_alone(place)));
    let mut history: Vec<(i32, Sheet)> =
        history.before(Subject::Rope, index).chain([index]).filter_map(dated).collect();
    history.sort_by_key(|(day, _)| *day);
    let first = history.get(1).and(history.first())?.0;
    let (start, x_title) = match date_in(record, FITTED).map(Date::days).filter(|fitted| *fitted <= first) {
        Some(fitted) => (fitted, tr!("Months since fitting")),
        None => (first, tr!("Months since the first inspection")),
    };
    let curve = |ids: &[&str]| {
        let point = |(day, sheet): &(i32, Sheet)| {
            let nearest = ids.iter().filter_map(|id| sheet.check(id)?.utilisation).reduce(f64::max)?;
            Some((f64::from(day - start) / DAYS_A_MONTH, 100.0 * nearest))
        };
        let name = locale.text(history[0].1.check(ids[0])?.rule.name).trim_end_matches(" (%)").into();
        Some(Curve { name, points: history.iter().filter_map(point).collect(), marked: true })
    };
    let chart = Chart {
        x_title: locale.text(x_title).into(),
        y_title: locale.text(tr!("Share of the limit (%)")).into(),
        curves: TRENDS.into_iter().filter_map(curve).collect(),
        limit: Some((locale.text(tr!("Discard")).into(), 100.0)),
        design: None,
    };
    Some(chart.draw(locale.language))
}
