//! Printing the result, and taking it into Word or Excel.

use crate::report::Length;
use crate::web::answer::line_width;
use crate::web::browser::page;
use crate::web::form::TitleBlock;
use crate::web::prelude::*;
use crate::web::state::{Printout, exports};
use gloo_timers::callback::Timeout;

/// A sheet is long, so its preview waits for a pause in the typing of its title.
const PAUSE_MS: u32 = 400;

/// A browser does not tell a page where its paper ends, and a guess could be wrong.
const PAGE_NUMBERS: Text = tr!("For page numbers in the contents, take it into Word and let it update the fields. \
                                In a PDF from the browser, each line is a link.");

/// `children` are further buttons.
#[component]
pub fn PrintButtons(#[prop(optional)] children: Option<Children>) -> impl IntoView {
    let app = use_app();
    view! {
        <div class="print-buttons">
            <Button class="primary" icon=Glyph::Print label=app.say(tr!("Print or PDF")) on_press=page::print />
            <Button label="Word" on_press=move || exports::save_word(app) />
            {children.map(|children| children())}
        </div>
    }
}

#[component]
pub fn Printing() -> impl IntoView {
    let app = use_app();
    let mut choices: Vec<_> =
        Length::ALL.map(|length| Choice::new(Printout::Sheet(length), app.say(length.name()))).into();
    if !app.project.read_untracked().mine.is_empty() {
        choices.push(Choice::new(Printout::Comparison, app.say(tr!("My working, checked"))));
    } else if app.printout.get_untracked() == Printout::Comparison {
        app.printout.set(Printout::Sheet(Length::Summary));
    }
    view! {
        <div class="card stack printing">
            <Segments
                id="printout"
                legend=app.say(tr!("What to print"))
                choices
                chosen=app.printout.into()
                on_choose=Callback::new(move |printout| app.printout.set(printout))
            />
            <Show when=move || app.printout.get() == Printout::Sheet(Length::Whole)>
                <p class="aside">{app.say(PAGE_NUMBERS)}</p>
            </Show>
            <PrintButtons><Button label="Excel" on_press=move || exports::save_workbook(app) /></PrintButtons>
            <div>
                <Fold class="inner" title=app.say(tr!("Title block"))><TitleBlock /></Fold>
                <MoreFiles />
            </div>
        </div>
    }
}

#[component]
fn MoreFiles() -> impl IntoView {
    let app = use_app();
    let file = move |label, save: fn(App)| view! { <Button label=app.say(label) on_press=move || save(app) /> };
    view! {
        <Fold class="inner" title=app.say(tr!("More files"))>
            <div class="row">
                {file(tr!("Figures (SVG)"), exports::save_figures)}
                {file(Text::same("CSV"), exports::save_csv)}
                {file(tr!("Project file"), exports::save_project)}
            </div>
        </Fold>
    }
}

/// The paper as it will print.
#[component]
pub fn Preview() -> impl IntoView {
    let (app, node) = (use_app(), NodeRef::new());
    let width = line_width(node);
    let pause = Trigger::new();
    // The effect keeps its timer, so its next run cancels it.
    Effect::new(move |before: Option<Option<Timeout>>| {
        app.project.track();
        before.map(|_| Timeout::new(PAUSE_MS, move || pause.notify()))
    });
    let pieces = Memo::new(move |_| {
        pause.track();
        app.printout.track();
        app.design.get();
        width.get().map(|width| untrack(|| exports::paper(app)).preview(width)).unwrap_or_default()
    });
    let piece = |html| view! { <div class="run" inner_html=html /> };
    view! {
        <article class="sheet">
            <div node_ref=node>{move || pieces.get().into_iter().map(piece).collect_view()}</div>
        </article>
    }
}
