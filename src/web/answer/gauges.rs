//! Checks at a glance: each as its value against its limit, with a bar for how much is used.

use crate::calc::check::{Check, Condition, Relation};
use crate::calc::{Expr, Gap, Kind, Locale, Sheet, Verdict};
use crate::guide;
use crate::report::working::{self, bounded};
use crate::text::Language;
use crate::web::prelude::*;

const MOST_SHOWN: usize = 3;

#[derive(Clone, PartialEq)]
pub struct Gauge {
    id: String,
    name: String,
    /// Value and limit, or why there are none.
    reading: String,
    verdict: Verdict,
    utilisation: Option<f64>,
    percent: Option<String>,
}

/// The value against its limit, or why there is none.
pub(super) fn reading(sheet: &Sheet, check: &Check, locale: Locale) -> String {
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
            utilisation: check.utilisation,
            percent: working::utilisation(check, locale),
        };
        checks.iter().filter(|check| !matches!(check.gap, Some(Gap::Input(_)))).map(gauge).collect()
    }
}

/// The first few of a ranked list, and the rest on request.
#[component]
pub fn Gauges(gauges: Memo<Vec<Gauge>>) -> impl IntoView {
    let app = use_app();
    let troubled = move || gauges.read().iter().filter(|gauge| gauge.verdict != Verdict::Pass).count();
    let shown = Memo::new(move |_| MOST_SHOWN.min(gauges.read().len()));
    let rows = |gauges: &[Gauge]| gauges.iter().cloned().map(|gauge| view! { <GaugeRow gauge /> }).collect_view();
    let hint = Signal::derive(move || {
        let rest = (gauges.read().len() - shown.get()).to_string();
        match troubled().saturating_sub(shown.get()) {
            0 => rest,
            hidden => app.fill(tr!("{0}, with {1} not met"), &[&rest, &hidden.to_string()]),
        }
    });
    let has_more = move || gauges.read().len() > shown.get();
    view! {
        <ul class="gauges">{move || rows(&gauges.get()[..shown.get()])}</ul>
        <Show when=has_more>
            <Fold class="inner" title=app.say(tr!("Other checks")) hint>
                <ul class="gauges">{move || rows(&gauges.get()[shown.get()..])}</ul>
            </Fold>
        </Show>
    }
}

#[component]
fn GaugeRow(gauge: Gauge) -> impl IntoView {
    let app = use_app();
    let Gauge { id, name, reading, verdict, utilisation, percent } = gauge;
    let word = app.say(app.sheet.get_untracked().name_of(verdict));
    let bar = utilisation.map(|share| {
        let width = format!("{}%", (100.0 * share.min(1.0)).round() as u32);
        view! { <span class="bar"><span style:width=width /></span> }
    });
    view! {
        <li class=verdict.code() data-gauge=id>
            <span class="gauge-name">{name}<small>{reading}</small></span>
            <span class="gauge-level">
                <span><Icon glyph=Glyph::of(verdict) /><span class="unseen">{word}</span>{percent}</span>
                {bar}
            </span>
        </li>
    }
}
