//! The pieces of an answer: a headline figure, a few facts and a picture.

use crate::calc::Sheet;
use crate::drawing::{LETTER_HEIGHT, Shape, WIDTH};
use crate::guide::waiting::fields_to_fill;
use crate::guide::{self, Picture};
use crate::report::step_view::{FactWords, HeadlineWords};
use crate::report::svg;
use crate::web::prelude::*;

/// A figure of more characters than this is a part's name, and is set smaller.
const LONGEST_FIGURE: usize = 9;

#[component]
pub fn HeadlineFigure(words: Memo<Option<HeadlineWords>>) -> impl IntoView {
    let part = move |of: fn(&HeadlineWords) -> Option<String>| move || of(words.read().as_ref()?);
    let verdict = Memo::new(move |_| words.read().as_ref()?.verdict);
    let is_long = move || words.read().as_ref().is_some_and(|words| words.figure.chars().count() > LONGEST_FIGURE);
    let sentence = part(|words| words.sentence.clone());
    view! {
        <Show when=move || words.read().is_some()>
            <div class="headline">
                <p class="headline-label">
                    <span>{part(|words| Some(words.label.into()))}</span>
                    {move || verdict.get().map(|(verdict, word)| view! { <VerdictMark verdict word /> })}
                </p>
                <p class="headline-figure" class:long=is_long>
                    <strong>{part(|words| Some(words.figure.clone()))}</strong>" "{part(|words| words.unit.clone())}
                </p>
                <Show when=move || sentence().is_some()><p class="aside">{sentence}</p></Show>
            </div>
        </Show>
    }
}

fn fact(words: Memo<FactWords>) -> impl IntoView {
    view! { <div><dt>{move || words.read().label.clone()}</dt><dd>{move || words.read().value.clone()}</dd></div> }
}

#[component]
pub fn Facts(
    facts: Memo<Vec<FactWords>>,
    /// Any more are folded away.
    #[prop(default = 20.into())]
    most: Signal<usize>,
) -> impl IntoView {
    let app = use_app();
    // A fold for one row would save nothing.
    let shown =
        Memo::new(move |_| Some(facts.read().len()).filter(|count| *count <= most.get() + 1).unwrap_or(most.get()));
    let rest = move || facts.read().len().saturating_sub(shown.get());
    view! {
        <dl class="facts">{rows(facts, move || 0..shown.get(), fact)}</dl>
        <Show when=move || rest() != 0>
            <Fold
                class="inner"
                title=app.say(tr!("Other parts"))
                hint=Signal::derive(move || rest().to_string())
            >
                <dl class="facts">{rows(facts, move || shown.get()..facts.read().len(), fact)}</dl>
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
