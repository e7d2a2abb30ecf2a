//! A card for each machine that can be designed.

use crate::calc::{Example, Wizard};
use crate::guide;
use crate::machines::MACHINES;
use crate::project::Project;
use crate::report::svg;
use crate::web::prelude::*;
use crate::web::ways::SITE_WAYS;

#[component]
pub fn Machines() -> impl IntoView {
    view! {
        <section>
            <h2 class="eyebrow">{use_app().say(tr!("Design a machine"))}</h2>
            <div class="tiles machines">{MACHINES.map(|wizard| view! { <Machine wizard /> })}</div>
        </section>
    }
}

#[component]
fn Machine(wizard: &'static Wizard) -> impl IntoView {
    let app = use_app();
    let start = move |example: &'static Example, class| {
        let on_press = move || app.start(Project::begun_from(wizard, example));
        view! { <Button class label=app.say(example.name) on_press /> }
    };
    let is_on_site = |example: &Example| SITE_WAYS.iter().any(|way| way.wizard == wizard && way.example == example.id);
    let designs = wizard.examples.iter().filter(|example| example.note.is_none() && !is_on_site(example));
    let published = move || wizard.examples.iter().filter(|example| example.note.is_some());
    view! {
        <article class="card machine">
            <div class="picture" aria-hidden="true" inner_html=svg::inline(&guide::card(wizard), "") />
            <div class="machine-words">
                <h3>{app.say(wizard.name)}</h3>
                <p class="aside">{app.say(wizard.summary)}</p>
            </div>
            <div class="machine-ways">{designs.map(|example| start(example, "primary")).collect_view()}</div>
            <Fold
                class="inner"
                title=app.say(tr!("Published examples"))
                hint=published().count().to_string().into()
            >
                {published().map(|example| start(example, "")).collect_view()}
            </Fold>
        </article>
    }
}
