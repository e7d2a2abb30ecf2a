//! A failing design, and the calculated ways to mend it.

use super::redesign::RedesignReport;
use crate::calc::check::Check;
use crate::calc::{Entries, Sheet, Verdict};
use crate::guide::{self, Fix, FixSearch, Stage};
use crate::project::{Project, redesign};
use crate::report::gauge;
use crate::web::browser::{focus, keystrokes};
use crate::web::prelude::*;
use crate::web::state::Page;
use gloo_timers::future::TimeoutFuture;
use leptos::task::spawn_local_scoped_with_cancellation;
use std::sync::Arc;

/// The search starts only once the typing has paused for this long.
const PAUSE_MS: u32 = 350;
const MOST_ADVICE: usize = 5;

/// What the user last did about a failure. It is shown for as long as the inputs stay as it left them.
#[derive(Clone, PartialEq)]
struct Mending {
    /// None for a redesign.
    fix: Option<Fix>,
    before: Project,
    after: Entries,
}

/// The search for fixes. It outlives a page, so that turning the page does not start it again.
#[derive(Clone, Copy)]
pub struct Fixes {
    found: RwSignal<Vec<Fix>>,
    is_searching: RwSignal<bool>,
    can_redesign: RwSignal<bool>,
    mending: RwSignal<Option<Mending>>,
}

/// Lets the browser draw, and waits for as long as a key does.
async fn give_way() {
    TimeoutFuture::new(0).await;
    while keystrokes::is_pending() {
        TimeoutFuture::new(PAUSE_MS).await;
    }
}

impl Fixes {
    /// Searches afresh for each design that fails, and offers itself to the components inside this one.
    pub fn provide(app: App) {
        let fixes = Fixes {
            found: RwSignal::default(),
            is_searching: RwSignal::default(),
            can_redesign: RwSignal::default(),
            mending: RwSignal::default(),
        };
        provide_context(fixes);
        Effect::new(move || {
            let design = app.design.get();
            let fails = design.verdict() == Verdict::Fail && app.project.read_untracked().has_design();
            fixes.found.set(Vec::new());
            fixes.can_redesign.set(false);
            fixes.is_searching.set(fails);
            let search = in_part!(pages, fn(Fixes, App, Arc<Sheet>), |fixes, app, design| {
                // The next run of this effect cancels it.
                spawn_local_scoped_with_cancellation(async move { fixes.search(app, &design).await });
            });
            if fails && let Some(search) = search.get() {
                search(fixes, app, design);
            }
        });
    }

    /// One calculation at a time.
    async fn search(self, app: App, design: &Sheet) {
        TimeoutFuture::new(PAUSE_MS).await;
        give_way().await;
        let search = FixSearch::new(design, &app.project.read_untracked().inputs);
        for outcome in search {
            if let Some(fix) = outcome.filter(|fix| is_allowed(app, fix)) {
                self.found.write().push(fix);
            }
            give_way().await;
        }
        self.can_redesign.set(app.view().is_free() && redesign::is_possible(design));
        self.is_searching.set(false);
    }

    fn mend(self, app: App, fix: Option<Fix>) {
        let before = app.project.get_untracked();
        app.edit(|project| match &fix {
            Some(fix) => fix.apply(&mut project.inputs),
            None => (project.inputs, project.example) = (redesign::redesign(before.wizard, &before.inputs), None),
        });
        self.mending.set(Some(Mending { fix, before, after: app.project.read_untracked().inputs.clone() }));
        focus::move_to(".mended");
    }
}

/// A fix may change only what the user could change: nothing that a lecturer has locked or left out.
fn is_allowed(app: App, fix: &Fix) -> bool {
    let design = app.design.get_untracked();
    let is_shown = |id: &str| {
        let stage = design.wizard.input(id).and_then(|(id, _)| guide::stage_of_field(&design, id));
        stage.is_none_or(|stage| app.pages.read_untracked().contains(&Page::Stage(stage)))
    };
    fix.changes.iter().all(|change| !app.is_held(&change.id) && is_shown(&change.id))
}

fn failing<'a>(sheet: &'a Sheet, stage: Option<&Stage>) -> Vec<&'a Check> {
    if sheet.verdict() != Verdict::Fail {
        return Vec::new();
    }
    let checks = stage.map_or_else(|| guide::overview(sheet).checks, |stage| stage.ranked_checks(sheet));
    checks.into_iter().filter(|check| check.verdict == Verdict::Fail).collect()
}

/// What fails in this stage, or without one in the whole design, and what can be done about it.
#[component]
pub fn Trouble(stage: Option<&'static Stage>) -> impl IntoView {
    let (app, fixes) = (use_app(), expect_context::<Fixes>());
    let heading = Memo::new(move |_| {
        let sheet = app.design.get();
        let failing = failing(&sheet, stage);
        let name = app.render(&guide::check_name(failing.first()?));
        Some(match failing.len() {
            1 => app.fill(tr!("Not met: {0}"), &[&name]),
            count => app.fill(tr!("Not met: {0}, and {1} more"), &[&name, &(count - 1).to_string()]),
        })
    });
    let reading = Memo::new(move |_| {
        let sheet = app.design.get();
        failing(&sheet, stage).first().map(|check| gauge::reading(&sheet, check, app.locale()))
    });
    let ways = move || view_in!(pages, |stage: Option<&'static Stage>| view! { <Ways stage /> });
    view! {
        <Show when=move || fixes.mending.read().is_some()>{view_in!(pages, || view! { <Mended /> })}</Show>
        <Show when=move || heading.read().is_some()>
            <div class="callout fail trouble" aria-busy=move || fixes.is_searching.get().to_string()>
                <h2><Icon glyph=Glyph::Fail /><span>{heading}<small>{reading}</small></span></h2>
                {ways()}
            </div>
        </Show>
    }
}

#[component]
fn Ways(stage: Option<&'static Stage>) -> impl IntoView {
    let (app, fixes) = (use_app(), expect_context::<Fixes>());
    let offered = Memo::new(move |_| {
        let mends_this = |fix: &&Fix| stage.is_none_or(|stage| fix.mends.contains(&stage.id));
        fixes.found.read().iter().filter(mends_this).cloned().collect::<Vec<_>>()
    });
    let best = move || match offered.get().into_iter().next() {
        Some(fix) => view! { <FixButton fix class="primary" /> }.into_any(),
        None if fixes.is_searching.get() => {
            view! { <p class="aside">{app.say(tr!("Working out a fix…"))}</p> }.into_any()
        }
        None => view! { <Advice stage /> }.into_any(),
    };
    let others = move || offered.get().into_iter().skip(1).map(|fix| view! { <FixButton fix /> }).collect_view();
    let mends_all = move || offered.read().first().is_some_and(|fix| fix.passes);
    view! {
        <div class="best-fix">{best}</div>
        <Show when=move || !mends_all()><RedesignButton /></Show>
        <Show when=move || !offered.read().is_empty()>
            <Fold class="inner" title=app.say(tr!("Other ways"))>
                {others}
                <Show when=mends_all><RedesignButton /></Show>
                <Advice stage />
            </Fold>
        </Show>
    }
}

#[component]
fn FixButton(fix: Fix, #[prop(optional)] class: &'static str) -> impl IntoView {
    let (app, fixes) = (use_app(), expect_context::<Fixes>());
    let passes = fix.passes.then_some(tr!("Calculated: every check then passes."));
    let standing = passes.map(|text| app.say(text).to_string());
    let detail: Vec<String> = fix.detail.iter().map(|detail| app.render(detail)).chain(standing).collect();
    view! {
        <div class="fix">
            <Button class label=app.render(&fix.label) on_press=move || fixes.mend(app, Some(fix.clone())) />
            <p class="aside">{detail.join(" ")}</p>
        </div>
    }
}

#[component]
fn RedesignButton() -> impl IntoView {
    let (app, fixes) = (use_app(), expect_context::<Fixes>());
    let label = tr!("Redesign with automatic sizes");
    let detail = tr!("Keeps the job and every requirement, and chooses all sizes afresh.");
    view! {
        <Show when=move || fixes.can_redesign.get()>
            <div class="fix">
                <Button label=app.say(label) on_press=move || fixes.mend(app, None) />
                <p class="aside">{app.say(detail)}</p>
            </div>
        </Show>
    }
}

/// Each failing check's own advice, leading to the fields that it names.
#[component]
fn Advice(stage: Option<&'static Stage>) -> impl IntoView {
    let app = use_app();
    let link = move |id: String, name: Text| {
        view! { <Button class="link" label=app.say(name) on_press=move || app.go_to_field(&id) /> }
    };
    let items = move || {
        let sheet = app.design.get();
        let mut said: Vec<Text> = Vec::new();
        let mut items = Vec::new();
        for check in failing(&sheet, stage) {
            let Some(advice) = sheet.advice(check).filter(|advice| !said.contains(advice)) else { continue };
            said.push(advice);
            let links = sheet.remedies(check).map(|field| link(field.id.to_string(), field.input.term.name));
            items.push(
                view! { <li data-advice=check.id.to_string()><p>{app.say(advice)}</p>{links.collect_view()}</li> },
            );
        }
        items.truncate(MOST_ADVICE);
        items
    };
    view! { <ul class="advice-list">{items}</ul> }
}

/// Says what a fix or a redesign did, and takes it back in one tap.
#[component]
fn Mended() -> impl IntoView {
    let (app, fixes) = (use_app(), expect_context::<Fixes>());
    let mending = Memo::new(move |_| fixes.mending.get().filter(|mending| mending.after == app.project.read().inputs));
    let close = move || {
        fixes.mending.set(None);
        focus::move_to("h1");
    };
    let undo = move || {
        // The title block may have been edited since, so this is not simply the last step of the history.
        if let Some(Mending { before, .. }) = mending.get_untracked() {
            app.edit(|project| (project.inputs, project.example) = (before.inputs, before.example));
        }
        close();
    };
    let shown = move |Mending { fix, before, .. }| {
        let words = match &fix {
            Some(fix) => app.fill(tr!("Done: {0}"), &[&app.render(&fix.label)]),
            None => app.say(tr!("Redesigned")).into(),
        };
        view! {
            <div class="callout mended">
                <div class="mended-heading">
                    <p>{words}</p>
                    <Button class="quiet" icon=Glyph::Undo label=app.say(tr!("Undo this")) on_press=undo />
                    <IconButton icon=Glyph::Close label=app.say(tr!("Close")) on_press=close />
                </div>
                {fix.is_none().then(|| view! { <RedesignReport before=before.inputs /> })}
            </div>
        }
    };
    move || mending.get().map(shown)
}
