//! One step of the wizard: a question, its fields, and the answer.

use crate::calc::Sheet;
use crate::guide::Stage;
use crate::web::answer::*;
use crate::web::form::{FieldSpec, Fields};
use crate::web::prelude::*;
use crate::web::state::Page;
use crate::web::state::waiting::fields_to_fill;

/// So many fields stay in view beside a long working.
const MOST_KEPT_IN_VIEW: usize = 5;

#[component]
pub fn StagePage(stage: &'static Stage) -> impl IntoView {
    let app = use_app();
    let question = Memo::new(move |_| app.say(stage.question(&app.sheet.get())));
    let main = Memo::new(move |_| FieldSpec::list(&stage.main_fields(&app.sheet.get())));
    let sections = Memo::new(move |_| stage.sections(&app.sheet.get()));
    let is_short = move || main.read().len() <= MOST_KEPT_IN_VIEW && !app.shows_more.get();
    let is_told = move || !app.hides_verdict();
    let is_answered = move || {
        let sheet = app.sheet.get();
        fields_to_fill(&sheet).is_none() || stage.headline(&sheet).is_some()
    };
    let is_answered = Memo::new(move |_| is_answered());
    view! {
        <div class="page">
            <div class="ask" class:short=is_short>
                <h1>{question}</h1>
                <Fields specs=main />
                <MoreFields stage class="card more" />
            </div>
            <div class="tell">
                <div class="reply">
                    <Show when=is_told>
                        <Show when=move || is_answered.get() fallback=Invitation><Answer stage /></Show>
                    </Show>
                </div>
                <div class="further joined">
                    <Show when=move || is_told() && is_answered.get()>
                        {is_first(app, stage).then(|| view! { <SideBySide /> })}
                        <Extras stage />
                        <ValuesToConfirm stage />
                    </Show>
                    <Working sections />
                </div>
            </div>
        </div>
    }
}

/// The first page answers for the whole machine.
fn is_first(app: App, stage: &'static Stage) -> bool {
    app.pages.read_untracked().first() == Some(&Page::Stage(stage))
}

#[component]
fn Answer(stage: &'static Stage) -> impl IntoView {
    let app = use_app();
    let is_first = is_first(app, stage);
    let gauges = Memo::new(move |_| {
        let sheet = app.sheet.get();
        Gauge::list(&sheet, &stage.ranked_checks(&sheet), app.locale())
    });
    let is_blank = Memo::new(move |_| gauges.read().is_empty() && stage.is_blank(&app.sheet.get()));
    let warnings =
        Memo::new(move |_| stage.warnings(&app.sheet.get()).into_iter().map(|warning| app.render(warning)).collect());
    view! {
        <Trouble stage=(!is_first).then_some(stage) />
        <div class="card answer" class:blank=is_blank>
            <HeadlineFigure pick=move |sheet| stage.headline(sheet) />
            {(!is_first).then(|| view! { <KnockOn stage /> })}
            <Facts pick=move |sheet| stage.facts(sheet) />
            <PictureOf pick=move |sheet: &Sheet| stage.picture(sheet) />
            <Gauges gauges />
        </div>
        <Warnings warnings />
        {is_first.then(|| view! { <PublishedNote /> })}
    }
}

/// Where a published design's printed working departs from ours.
#[component]
pub fn PublishedNote() -> impl IntoView {
    let app = use_app();
    let note = Memo::new(move |_| app.project.read().published_note(&app.design.get()));
    move || {
        let note = note.get().filter(|_| app.view().is_free())?;
        Some(view! { <p class="callout published">{app.say(note)}</p> })
    }
}

/// Of a stage's less usual fields.
#[derive(Clone, Copy, PartialEq)]
struct Tally {
    all: usize,
    entered: usize,
    has_problem: bool,
}

impl Tally {
    fn of(stage: &Stage, sheet: &Sheet) -> Tally {
        let form = stage.form(sheet);
        let fields = form.more.iter().flat_map(|group| &group.fields).map(|asked| asked.field);
        let entered = fields.filter(|field| field.is_pinned() || field.differs_from_default()).count();
        Tally { all: form.more_count(), entered, has_problem: form.more_has_problem() }
    }
}

/// The less usual fields. They open by themselves when one of them needs mending.
#[component]
pub fn MoreFields(stage: &'static Stage, class: &'static str) -> impl IntoView {
    let app = use_app();
    let tally = Memo::new(move |_| Tally::of(stage, &app.sheet.get()));
    let has_problem = Memo::new(move |_| tally.get().has_problem);
    Effect::new(move || {
        if has_problem.get() {
            app.shows_more.set(true);
        }
    });
    let hint = Signal::derive(move || match tally.get() {
        Tally { has_problem: true, .. } => app.say(tr!("one needs mending")).into(),
        Tally { entered: 0, all, .. } => all.to_string(),
        Tally { entered, all, .. } => app.fill(tr!("{0} of {1} set"), &[&entered.to_string(), &all.to_string()]),
    });
    let titles = move || stage.form(&app.sheet.get()).more.iter().map(|group| app.say(group.title)).collect::<Vec<_>>();
    view! {
        <Show when=move || tally.get().all != 0>
            <Fold class title=app.say(tr!("More inputs")) hint is_open=app.shows_more>
                <For each=titles key=|title| *title let:title><FieldGroup stage title /></For>
            </Fold>
        </Show>
    }
}

#[component]
fn FieldGroup(stage: &'static Stage, title: &'static str) -> impl IntoView {
    let app = use_app();
    let specs = Memo::new(move |_| {
        let sheet = app.sheet.get();
        let groups = stage.form(&sheet).more.into_iter().filter(|group| app.say(group.title) == title);
        groups.flat_map(|group| FieldSpec::list(&group.fields)).collect::<Vec<_>>()
    });
    view! {
        <h2 class="eyebrow">{title}</h2>
        <Fields specs is_detailed=true />
    }
}
