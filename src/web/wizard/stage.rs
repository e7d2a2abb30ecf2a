//! One step of the wizard: a question, its fields, and the answer.

use crate::calc::Sheet;
use crate::guide::Stage;
use crate::report::step_view::StepView;
use crate::web::answer::*;
use crate::web::form::{FieldSpec, Fields};
use crate::web::prelude::*;
use crate::web::state::Page;

/// So many fields stay in view beside a long working.
const MOST_KEPT_IN_VIEW: usize = 5;

#[component]
pub fn StagePage(stage: &'static Stage) -> impl IntoView {
    let app = use_app();
    let step = Memo::new(move |_| StepView::of(stage, &app.sheet.get(), app.locale()));
    let question = part(step, |step| step.question);
    let main = Memo::new(move |_| FieldSpec::list(&stage.main_fields(&app.sheet.get())));
    let sections = part(step, |step| step.sections.clone());
    let is_short = move || main.read().len() <= MOST_KEPT_IN_VIEW && !app.shows_more.get();
    let is_told = move || !app.hides_verdict();
    let is_answered = part(step, |step| step.is_answered);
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
                        <Show when=move || is_answered.get() fallback=Invitation><Answer stage step /></Show>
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

/// Tells of a change only where this part of the view has one.
fn part<T: PartialEq + Send + Sync + 'static>(step: Memo<StepView>, of: fn(&StepView) -> T) -> Memo<T> {
    Memo::new(move |_| of(&step.read()))
}

/// The first page answers for the whole machine.
fn is_first(app: App, stage: &'static Stage) -> bool {
    app.pages.read_untracked().first() == Some(&Page::Stage(stage))
}

#[component]
fn Answer(stage: &'static Stage, step: Memo<StepView>) -> impl IntoView {
    let is_first = is_first(use_app(), stage);
    let (is_blank, warnings) = (part(step, |step| step.is_blank), part(step, |step| step.warnings.clone()));
    view! {
        <Trouble stage=(!is_first).then_some(stage) />
        <div class="card answer" class:blank=is_blank>
            <HeadlineFigure words=part(step, |step| step.headline.clone()) />
            {(!is_first).then(|| view! { <KnockOn stage /> })}
            <Facts facts=part(step, |step| step.facts.clone()) />
            <PictureOf pick=move |sheet: &Sheet| stage.picture(sheet) />
            <Gauges gauges=part(step, |step| step.gauges.clone()) />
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
