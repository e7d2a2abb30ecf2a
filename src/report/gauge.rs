//! A check at a glance, in words: its value against its limit, and how much of that is used.

use super::working::{self, bounded};
use crate::calc::check::{Check, Condition, Relation};
use crate::calc::{Expr, Gap, Kind, Locale, Sheet, Verdict};
use crate::guide;
use crate::text::{Language, tr};

#[derive(Clone, Debug, PartialEq)]
pub struct Gauge {
    pub id: String,
    pub name: String,
    /// Value and limit, or why there are none.
    pub reading: String,
    pub verdict: Verdict,
    pub word: &'static str,
    pub utilisation: Option<f64>,
    pub percent: Option<String>,
}

/// The value against its limit, or why there is none.
pub fn reading(sheet: &Sheet, check: &Check, locale: Locale) -> String {
    if let Some(gap) = check.gap {
        return working::explain(gap, locale);
    }
    let digits = working::check_digits(sheet, check, locale);
    let side = |side: Expr, write: fn(Locale, f64, Kind, usize) -> String| {
        let node = sheet.node(side);
        bounded(node.value.ok(), node.lower_bound, |value| write(locale, value, check.kind, digits))
    };
    let text = match check.condition.relation {
        Relation::AtMost => tr!("{0}, at most {1}"),
        Relation::AtLeast => tr!("{0}, at least {1}"),
        Relation::Below => tr!("{0}, must be below {1}"),
    };
    let Condition { value, limit, .. } = check.condition;
    locale.fill(text, &[&side(value, Locale::quantity_with_digits), &side(limit, Locale::number)])
}

impl Gauge {
    /// Checks that only wait for a field are left out: that field says so itself.
    pub fn list(sheet: &Sheet, checks: &[&Check], locale: Locale) -> Vec<Gauge> {
        // Two rule sets may ask the same thing in the same words.
        let name = |check: &Check| {
            let name = sheet.own_name(check.id).cloned().unwrap_or_else(|| guide::check_name(check)).render(locale);
            let english = |check: &Check| check.rule.name.get(Language::English);
            match checks
                .iter()
                .any(|other| english(other) == english(check) && other.rule.set.name != check.rule.set.name)
            {
                true => format!("{name} ({})", locale.text(check.rule.set.name)),
                false => name,
            }
        };
        let gauge = |check: &&Check| Gauge {
            id: check.id.to_string(),
            name: name(check),
            reading: reading(sheet, check, locale),
            verdict: check.verdict,
            word: locale.text(sheet.name_of(check.verdict)),
            utilisation: check.utilisation,
            percent: working::utilisation(check, locale),
        };
        checks.iter().filter(|check| !matches!(check.gap, Some(Gap::Input(_)))).map(gauge).collect()
    }
}
