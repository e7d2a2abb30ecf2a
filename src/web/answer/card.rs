//! The pieces of an answer: a headline figure, a few facts and a picture.

use crate::calc::{Sheet, Verdict};
use crate::drawing::{LETTER_HEIGHT, Shape, WIDTH};
use crate::guide::{self, Fact, Headline, Picture};
use crate::report::svg;
use crate::web::prelude::*;
use crate::web::state::waiting::fields_to_fill;

/// A figure of more characters than this is a part's name, and is set smaller.
const LONGEST_FIGURE: usize = 9;

#[derive(Clone, PartialEq)]
struct HeadlineWords {
    label: &'static str,
    figure: String,
    unit: Option<String>,
    sentence: Option<String>,
    verdict: Option<Verdict>,
}

/// `pick` finds the headline in the sheet on the screen.
#[component]
pub fn HeadlineFigure(pick: impl Fn(&Sheet) -> Option<Headline> + Send + Sync + 'static) -> impl IntoView {
    let app = use_app();
    let words = Memo::new(move |_| {
        pick(&app.sheet.get()).map(|headline| HeadlineWords {
            label: app.say(headline.label),
            figure: app.render(&headline.figure),
            unit: headline.unit.map(|unit| app.render(&unit)),
            sentence: headline.sentence.map(|sentence| app.render(&sentence)),
            verdict: headline.verdict,
        })
    });
    move || {
        let HeadlineWords { label, figure, unit, sentence, verdict } = words.get()?;
        let verdict_name = |verdict| app.sheet.get_untracked().name_of(verdict);
        let is_long = figure.chars().count() > LONGEST_FIGURE;
        Some(view! {
            <div class="headline">
                <p class="headline-label">
                    <span>{label}</span>
                    {verdict.map(|verdict| view! { <VerdictMark verdict word=app.say(verdict_name(verdict)) /> })}
                </p>
                <p class="headline-figure" class:long=is_long><strong>{figure}</strong>" "{unit}</p>
                {sentence.map(|sentence| view! { <p class="aside">{sentence}</p> })}
            </div>
        })
    }
}

#[component]
pub fn Facts(
    pick: impl Fn(&Sheet) -> Vec<Fact> + Send + Sync + 'static,
    /// Any more are folded away.
    #[prop(default = 20.into())]
    most: Signal<usize>,
) -> impl IntoView {
    let app = use_app();
    let rows = Memo::new(move |_| {
        let words = |fact: &Fact| (app.render(&fact.label), app.render(&fact.value));
        pick(&app.sheet.get()).iter().map(words).collect::<Vec<_>>()
    });
    let row = |(label, value)| view! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    // A fold for one row would save nothing.
    let shown =
        Memo::new(move |_| Some(rows.read().len()).filter(|count| *count <= most.get() + 1).unwrap_or(most.get()));
    let rest = move || rows.read().len().saturating_sub(shown.get());
    view! {
        <dl class="facts">{move || rows.get().into_iter().take(shown.get()).map(row).collect_view()}</dl>
        <Show when=move || rest() != 0>
            <Fold
                class="inner"
                title=app.say(tr!("Other parts"))
                hint=Signal::derive(move || rest().to_string())
            >
                <dl class="facts">{move || rows.get().into_iter().skip(shown.get()).map(row).collect_view()}</dl>
            </Fold>
        </Show>
    }
}

#[component]
pub fn PictureOf(pick: impl Fn(&Sheet) -> Option<Picture<'_>> + Send + Sync + 'static) -> impl IntoView {
    let app = use_app();
    let drawn = Memo::new(move |_| {
        let sheet = app.sheet.get();
        pick(&sheet).map(|picture| (app.say(picture.caption), picture.draw(app.locale())))
    });
    // Most keys change only the lettering, so the lines, which may be hundreds, are kept apart from it.
    let layer = move |is_lettering: bool| {
        let shapes = Memo::new(move |_| {
            let drawn = drawn.read();
            let shapes = drawn.iter().flat_map(|(_, drawing)| &drawing.shapes);
            shapes.filter(|shape| matches!(shape, Shape::Label { .. }) == is_lettering).cloned().collect::<Vec<_>>()
        });
        view! { <g inner_html=move || svg::elements(&shapes.read()) /> }
    };
    let caption = move || drawn.read().as_ref().map(|(caption, _)| *caption);
    let frame = move || drawn.read().as_ref().map(|(_, drawing)| format!("0 0 {WIDTH} {}", drawing.height));
    view! {
        <Show when=move || drawn.read().is_some()>
            <div class="picture">
                <svg role="img" aria-label=caption viewBox=frame font-size=LETTER_HEIGHT>
                    {layer(false)}{layer(true)}
                </svg>
            </div>
        </Show>
    }
}

/// Stands in for the answer while the form is still being filled in.
#[component]
pub fn Invitation() -> impl IntoView {
    let app = use_app();
    let count = Memo::new(move |_| fields_to_fill(&app.sheet.get()).unwrap_or_default());
    let words = move || match count.get() {
        1 => app.say(tr!("One more entry, and the answer appears here.")).into(),
        count => app.fill(tr!("{0} entries to go, and the answer appears here."), &[&count.to_string()]),
    };
    let wizard = app.sheet.get_untracked().wizard;
    view! {
        <div class="card invitation">
            <div class="picture" aria-hidden="true" inner_html=svg::inline(&guide::card(wizard), "") />
            <p>{words}</p>
            <Button
                class="link"
                label=app.say(tr!("Go to the next empty field"))
                on_press=move || app.go_to_trouble()
            />
        </div>
    }
}
