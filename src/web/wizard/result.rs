//! The last page: the verdict, the machine, its parts, what is left out, and the ways to take it away.

use super::offers::Offers;
use super::paper::{Preview, PrintButtons, Printing};
use super::stage::PublishedNote;
use crate::calc::{NoteKind, Sheet, Verdict};
use crate::guide;
use crate::guide::waiting::fields_to_fill;
use crate::report::step_view::FactWords;
use crate::web::answer::*;
use crate::web::browser::watch;
use crate::web::form::TitleBlock;
use crate::web::prelude::*;

const MOST_PARTS_ON_A_PHONE: usize = 5;
/// The ways to mend it need the room.
const MOST_FAILING_PARTS_ON_A_PHONE: usize = 2;
const MOST_PARTS: usize = 12;

#[component]
pub fn ResultPage() -> impl IntoView {
    let app = use_app();
    let is_filled = Memo::new(move |_| fields_to_fill(&app.sheet.get()).is_none());
    view! {
        <Show when=move || !app.hides_verdict() fallback=UnfinishedExercise>
            <Show when=move || is_filled.get() fallback=UnfilledForm><WholeResult /></Show>
        </Show>
    }
}

#[component]
fn UnfinishedExercise() -> impl IntoView {
    let app = use_app();
    let lead = tr!("The result shows once every formula has your answer. You can print your working so far.");
    view! {
        <div class="stack narrow-page">
            <h1>{app.say(tr!("Result"))}</h1>
            <p class="lead">{app.say(lead)}</p>
            <ReviewSummary />
            <div class="card stack"><TitleBlock /><PrintButtons /></div>
        </div>
    }
}

#[component]
fn UnfilledForm() -> impl IntoView {
    view! {
        <div class="stack narrow-page">
            <h1>{use_app().say(tr!("Result"))}</h1>
            <Invitation />
        </div>
    }
}

#[component]
fn WholeResult() -> impl IntoView {
    let app = use_app();
    let fails = move || app.sheet.get().verdict() == Verdict::Fail;
    let is_published = Memo::new(move |_| app.project.read().published_note(&app.design.get()).is_some());
    let is_phone = watch::is_phone();
    let most_parts = Signal::derive(move || match (is_phone.get(), fails()) {
        (true, true) => MOST_FAILING_PARTS_ON_A_PHONE,
        (true, false) => MOST_PARTS_ON_A_PHONE,
        (false, _) => MOST_PARTS,
    });
    let checks_title =
        move || app.say(if fails() { tr!("The worst checks first") } else { tr!("Nearest their limits") });
    let facts = Memo::new(move |_| FactWords::list(&guide::overview(&app.sheet.get()).parts, app.locale()));
    view! {
        <div class="result">
            <div class="card answer overview">
                <VerdictHeading />
                <Trouble stage=None />
                <PictureOf pick=|sheet: &Sheet| guide::overview(sheet).picture />
                <Facts facts most=most_parts />
                <NotCalculated />
            </div>
            <div class="stack">
                <AllWarnings />
                <Printing />
                <Show when=move || app.is_checking.get() || app.view().exercise><ReviewSummary /></Show>
                <div class="joined">
                    <div class="card answer">
                        <h2 class="eyebrow">{checks_title}</h2>
                        <AllGauges />
                    </div>
                    <Show when=move || !is_published.get()><SideBySide /></Show>
                    <ValuesToConfirm />
                    <Show when=move || is_published.get() && app.view().is_free()>
                        <Fold title=app.say(tr!("About this published design"))>
                            <PublishedNote />
                        </Fold>
                    </Show>
                </div>
            </div>
            <Fold class="card preview" title=app.say(tr!("Preview of the sheet"))><Preview /></Fold>
        </div>
    }
}

/// The verdict in a sentence, with that of each rule set, and why they differ if they do.
#[component]
fn VerdictHeading() -> impl IntoView {
    let app = use_app();
    let set = move |name: Text, verdict: Verdict| {
        view! {
            <li class=verdict.code()>
                <Icon glyph=Glyph::of(verdict) />
                {app.say(name)}
                <span class="unseen">": "{app.say(verdict.name())}</span>
            </li>
        }
    };
    let sets = move || {
        let sheet = app.sheet.get();
        let named = |(rules, verdict)| set(guide::rule_set_name(&sheet, rules), verdict);
        sheet.rule_sets().into_iter().map(named).collect_view()
    };
    let disagreement = move || {
        let why = guide::overview(&app.sheet.get()).disagreement?;
        Some(view! { <p class="aside disagreement">{app.render(&why)}</p> })
    };
    view! {
        <div class=move || format!("verdict-heading {}", app.sheet.get().verdict().code())>
            <h1><VerdictTitle /></h1>
            <ul class="rule-sets">{sets}</ul>
            {disagreement}
        </div>
    }
}

#[component]
fn NotCalculated() -> impl IntoView {
    let app = use_app();
    let left_out = Memo::new(move |_| {
        app.sheet.get().notes(NoteKind::NotCalculated).map(|note| app.render(note)).collect::<Vec<_>>().join(" ")
    });
    view! {
        <p class="aside not-calculated"><strong>{app.say(tr!("Not calculated"))}</strong>" "{left_out}</p>
        <Offers />
    }
}
