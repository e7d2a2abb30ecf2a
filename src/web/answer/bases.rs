//! The machine by the textbook and by today's standards, side by side.

use crate::calc::Message;
use crate::calc::locale::NO_VALUE;
use crate::guide::{self, BothBases, Side};
use crate::web::prelude::*;

const MOST_FAILURES: usize = 3;

/// A lecturer's view keeps to the basis that it was given.
#[component]
pub fn SideBySide() -> impl IntoView {
    let app = use_app();
    let is_offered = Memo::new(move |_| app.view().is_free() && guide::has_two_bases(&app.design.get()));
    view! {
        <Show when=move || is_offered.get()>
            <Fold title=app.say(tr!("Textbook and standards, side by side"))>
                {view_in!(pages, || view! { <BothSides /> })}
            </Fold>
        </Show>
    }
}

#[component]
fn BothSides() -> impl IntoView {
    let app = use_app();
    let both = Memo::new(move |_| guide::both_bases(&app.design.get(), &app.project.read().inputs));
    let part = move |(label, values): &(Message, [Option<Message>; 2])| {
        let cell = |value: &Option<Message>| {
            view! { <td>{value.as_ref().map_or(NO_VALUE.into(), |value| app.render(value))}</td> }
        };
        view! { <tr><th scope="row">{app.render(label)}</th>{values.each_ref().map(cell)}</tr> }
    };
    let table = move |BothBases { sides, rows }: BothBases| {
        let heading = |side: &Side| {
            let in_force = side.is_in_force.then(|| app.say(tr!("in force")));
            view! { <th scope="col">{app.say(side.basis.label)}<small>{in_force}</small></th> }
        };
        view! {
            <table class="redesigned bases">
                <thead><tr><td></td>{sides.each_ref().map(heading)}</tr></thead>
                <tbody>
                    <tr>
                        <th scope="row">{app.say(tr!("Verdict", context = "of a check"))}</th>
                        {sides.clone().map(|side| view! { <VerdictCell side /> })}
                    </tr>
                    {rows.iter().map(part).collect_view()}
                </tbody>
            </table>
        }
    };
    let other = move || both.get()?.sides.into_iter().find(|side| !side.is_in_force);
    let take_other = move |_| {
        if let Some(Side { entries, .. }) = other() {
            app.edit(|project| project.inputs = entries);
        }
    };
    let label = move || other().map(|side| app.say(side.taking));
    let why =
        tr!("What you entered is the same on both sides. The lives are by different methods: Rudenko's and Feyrer's.");
    view! {
        {move || both.get().map(table)}
        <p class="aside">{app.say(why)}</p>
        <button type="button" on:click=take_other>{label}</button>
    }
}

#[component]
fn VerdictCell(side: Side) -> impl IntoView {
    let app = use_app();
    let failure = |name| view! { <small>{app.fill(tr!("Not met: {0}"), &[&app.render(name)])}</small> };
    view! {
        <td>
            <VerdictMark verdict=side.verdict word=app.say(side.verdict.name()) />
            {side.failures.iter().take(MOST_FAILURES).map(failure).collect_view()}
        </td>
    }
}
