//! The screen for inspecting a rope beside the machine.

use super::fitting::Fitting;
use super::follow_up::FollowUp;
use super::paper::PrintButtons;
use super::ropes::{AddingARope, RopePicker};
use super::stage::MoreFields;
use crate::calc::Sheet;
use crate::calc::date::Date;
use crate::guide::waiting::fields_to_fill;
use crate::guide::{self, Stage};
use crate::machines::inspection::{SERVES, record};
use crate::report::step_view::HeadlineWords;
use crate::report::{compose, html};
use crate::site::inspections;
use crate::text::excerpt;
use crate::web::answer::*;
use crate::web::browser::{clock, focus};
use crate::web::form::{FieldSpec, Fields, TitleBlock};
use crate::web::prelude::*;

#[component]
pub fn InspectionPage() -> impl IntoView {
    let app = use_app();
    let record = Memo::new(move |_| app.record.get().filter(|_| app.has_sheet()));
    let name = Memo::new(move |_| app.project.read().on_site().name().map(excerpt));
    let add = move || app.add_inspection(untrack(|| app.mechanism()), None);
    view! {
        <div class="stack inspection">
            <div class="page-heading">
                {move || name.get().map(|name| view! { <p class="eyebrow machine-name">{name}</p> })}
                <h1>{app.say(tr!("Can this rope stay?"))}</h1>
                <p class="lead">{app.say(tr!("The first limit that is reached discards the rope, whatever its calculated life."))}</p>
            </div>
            <RopePicker />
            <div class="row records">
                <Show when=move || record.get().is_some()><RecordPicker /></Show>
                <Button icon=Glyph::Add label=app.say(tr!("New inspection")) on_press=add />
            </div>
            <For each=move || record.get() key=|index| *index let:index><Record index /></For>
        </div>
    }
}

#[component]
fn RecordPicker() -> impl IntoView {
    let app = use_app();
    let choices = Memo::new(move |_| {
        let records = app.project.read().records();
        let history = inspections::History::of(&records);
        let failure = app.project.read().on_site().failure(&app.design.get());
        let choice = |index: usize| {
            let day = inspections::date(&records[index]).map_or("?".into(), |date| app.locale().date(date));
            let sheet = history.sheet_on(index, failure.clone());
            let word = match fields_to_fill(&sheet) {
                Some(_) => tr!("Not finished"),
                None => sheet.name_of(sheet.verdict()),
            };
            let rival = app.binder.read().is_rival(index).then(|| app.say(tr!("other version")));
            let words: Vec<&str> = [&day, app.say(word)].into_iter().chain(rival).collect();
            Choice::new(index.to_string(), words.join(" · "))
        };
        let shown = app.mechanism();
        let mut own: Vec<usize> =
            (0..records.len()).filter(|index| inspections::mechanism(&records[*index]) == shown).collect();
        own.sort_by_key(|index| inspections::date(&records[*index]).map_or(i32::MAX, Date::days));
        own.into_iter().map(choice).collect::<Vec<_>>()
    });
    view! {
        <Select
            name=app.say(tr!("Inspections of this project"))
            choices
            chosen=Signal::derive(move || app.record.get().unwrap_or_default().to_string())
            on_choose=Callback::new(move |index: String| app.picked_record.set(index.parse().ok()))
        />
    }
}

#[component]
fn Record(index: usize) -> impl IntoView {
    let app = use_app();
    let sections = Memo::new(move |_| app.sheet.get().sections().collect::<Vec<_>>());
    let is_filled = Memo::new(move |_| fields_to_fill(&app.sheet.get()).is_none());
    let follow_up = guide::stage_of_section(&app.sheet.get_untracked(), &record::SECTION);
    let stages = move || guide::stages(&app.sheet.get()).into_iter().filter(move |stage| Some(*stage) != follow_up);
    let to_round = app.view().is_free().then(|| {
        view! {
            <Button icon=Glyph::Calendar label=app.say(tr!("Inspection round")) on_press=move || app.go_to_round() />
        }
    });
    let remove_label = app.say(tr!("Delete this inspection"));
    let remove = move || {
        app.delete_inspection(index);
        focus::move_to(".notice:last-child button");
    };
    view! {
        <div class="page">
            <div class="ask">
                <Cautions index />
                <For each=stages key=|stage| stage.id let:stage><StageCard stage /></For>
            </div>
            <div class="tell">
                <div class="reply">
                    <Show when=move || is_filled.get() fallback=Awaited><Finding index /></Show>
                    <Fitting is_due=true />
                </div>
                <div class="further">
                    {follow_up.map(|stage| view! { <FollowUp stage index /> })}
                    <div class="card stack">
                        <h2 class="eyebrow">{app.say(tr!("Record to sign"))}</h2>
                        <PrintButtons />
                        <Fold class="inner" title=app.say(tr!("Title block"))>
                            <TitleBlock without=&["author", "date", "notes"] />
                        </Fold>
                    </div>
                    <Working sections />
                    <div class="row"><Fitting is_due=false /><AddingARope /></div>
                    <div class="row leaving">{to_round}<Button class="quiet" label=remove_label on_press=remove /></div>
                </div>
            </div>
        </div>
    }
}

/// What only the app can know of a record.
#[component]
fn Cautions(index: usize) -> impl IntoView {
    let app = use_app();
    let cautions = Memo::new(move |_| {
        let day = app.project.read().inspections.get(index).and_then(inspections::date);
        let is_ahead = day.zip(Date::parse(&clock::today())).is_some_and(|(day, today)| day > today);
        let rival = tr!("This inspection was changed in two places, and this is the other version. Both count until \
                         you delete the wrong one.");
        let ahead = tr!("This inspection is dated in the future. Check its date.");
        [app.binder.read().is_rival(index).then_some(rival), is_ahead.then_some(ahead)]
    });
    move || {
        cautions
            .get()
            .into_iter()
            .flatten()
            .map(|text| view! { <p class="callout caution">{app.say(text)}</p> })
            .collect_view()
    }
}

/// An inspection's stages stand on one page, since they are filled in together beside the rope.
#[component]
fn StageCard(stage: &'static Stage) -> impl IntoView {
    let app = use_app();
    // In a project with a design, the rope serves that machine.
    let has_design = app.project.read_untracked().has_design();
    let main = Memo::new(move |_| {
        let sheet = app.sheet.get();
        let mut main = stage.form(&sheet).main;
        main.retain(|asked| !has_design || *asked.field.input != SERVES);
        FieldSpec::list(&main)
    });
    view! {
        <section class="card stack">
            <h2>{app.say(stage.question(&app.sheet.get_untracked()))}</h2>
            <Fields specs=main />
            <MoreFields stage class="inner" />
        </section>
    }
}

/// Keep or discard, how near each limit the rope is, and how it has come there.
#[component]
fn Finding(index: usize) -> impl IntoView {
    let app = use_app();
    let trend = Memo::new(move |_| {
        let chart = compose::trend(&app.project.read(), index, app.locale());
        chart.map(|chart| html::block(&chart, html::PAPER_WIDTH)).unwrap_or_default()
    });
    view! {
        <div class="card answer overview">
            <div class=move || format!("verdict-heading {}", app.sheet.get().verdict().code())>
                <h2><VerdictTitle /></h2>
            </div>
            <AllGauges />
            <div class="trend" inner_html=trend />
        </div>
        <AllWarnings />
    }
}

/// What to look for: the answer of the first stage, which knows the rope before anything is measured.
#[component]
fn Awaited() -> impl IntoView {
    let app = use_app();
    let limits = move |sheet: &Sheet| {
        Some(HeadlineWords::of(&guide::stages(sheet).first()?.headline(sheet)?, sheet, app.locale()))
    };
    let words = Memo::new(move |_| limits(&app.sheet.get()));
    view! {
        <div class="card answer" class:blank=move || words.read().is_none()>
            <HeadlineFigure words />
        </div>
        <Invitation />
    }
}
