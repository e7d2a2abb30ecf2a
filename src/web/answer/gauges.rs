//! Checks at a glance, each with a bar for how much of its limit is used.

use crate::calc::Verdict;
use crate::report::gauge::Gauge;
use crate::web::prelude::*;

const MOST_SHOWN: usize = 3;

/// The first few of a ranked list, and the rest on request.
#[component]
pub fn Gauges(gauges: Memo<Vec<Gauge>>) -> impl IntoView {
    let app = use_app();
    let troubled = move || gauges.read().iter().filter(|gauge| gauge.verdict != Verdict::Pass).count();
    let shown = Memo::new(move |_| MOST_SHOWN.min(gauges.read().len()));

    let hint = Signal::derive(move || {
        let rest = (gauges.read().len() - shown.get()).to_string();
        match troubled().saturating_sub(shown.get()) {
            0 => rest,
            hidden => app.fill(tr!("{0}, with {1} not met"), &[&rest, &hidden.to_string()]),
        }
    });
    let has_more = move || gauges.read().len() > shown.get();
    view! {
        <ul class="gauges">{rows(gauges, move || 0..shown.get(), row)}</ul>
        <Show when=has_more>
            <Fold class="inner" title=app.say(tr!("Other checks")) hint>
                <ul class="gauges">{rows(gauges, move || shown.get()..gauges.read().len(), row)}</ul>
            </Fold>
        </Show>
    }
}

fn row(gauge: Memo<Gauge>) -> impl IntoView {
    let verdict = Memo::new(move |_| (gauge.read().verdict, gauge.read().word));
    let has_a_bar = move || gauge.read().utilisation.is_some();
    let width = move || format!("{}%", (100.0 * gauge.read().utilisation.unwrap_or(0.0).min(1.0)).round() as u32);
    view! {
        <li class=move || verdict.get().0.code() data-gauge=move || gauge.read().id.clone()>
            <span class="gauge-name">
                {move || gauge.read().name.clone()}<small>{move || gauge.read().reading.clone()}</small>
            </span>
            <span class="gauge-level">
                <span>
                    {move || view! { <Icon glyph=Glyph::of(verdict.get().0) /> }}
                    <span class="unseen">{move || verdict.get().1}</span>
                    {move || gauge.read().percent.clone()}
                </span>
                <Show when=has_a_bar><span class="bar"><span style:width=width /></span></Show>
            </span>
        </li>
    }
}
