//! What is said of a whole sheet, alike for a design's result and for an inspection.

use super::gauges::Gauges;
use super::warnings::Warnings;
use crate::guide;
use crate::report::gauge::Gauge;
use crate::report::summary;
use crate::web::prelude::*;

/// The verdict's sign and its sentence, to go inside a heading.
#[component]
pub fn VerdictTitle() -> impl IntoView {
    let app = use_app();
    let verdict = Memo::new(move |_| app.sheet.get().verdict());
    view! {
        {move || view! { <Icon glyph=Glyph::of(verdict.get()) /> }}
        <span>{move || app.say(guide::overview(&app.sheet.get()).title)}</span>
    }
}

#[component]
pub fn AllGauges() -> impl IntoView {
    let app = use_app();
    let gauges = Memo::new(move |_| {
        let sheet = app.sheet.get();
        Gauge::list(&sheet, &guide::overview(&sheet).checks, app.locale())
    });
    view! { <Gauges gauges /> }
}

#[component]
pub fn AllWarnings() -> impl IntoView {
    let app = use_app();
    let warnings = Memo::new(move |_| summary::warning_texts(&app.sheet.get(), app.locale()));
    view! { <Warnings warnings /> }
}
