//! The ways in to a single part.

use super::shortcuts::ONE_PART;
use crate::calc::Wizard;
use crate::guide;
use crate::machines::calculators::CALCULATORS;
use crate::project::Project;
use crate::report::svg;
use crate::web::prelude::*;

#[component]
pub fn Calculators() -> impl IntoView {
    let app = use_app();
    let tile = move |wizard: &'static Wizard| {
        let start = move || app.start(Project::new(wizard));
        view! {
            <li class="card tile">
                <div class="picture" aria-hidden="true" inner_html=svg::inline(&guide::card(wizard), "") />
                <div>
                    <Button class="tile-name" label=app.say(wizard.name) on_press=start />
                    <p class="aside">{app.say(wizard.summary)}</p>
                </div>
            </li>
        }
    };
    view! {
        <section>
            <h2 class="eyebrow" id=ONE_PART>{app.say(tr!("One part at a time"))}</h2>
            <ul class="tiles calculators">{CALCULATORS.iter().copied().map(tile).collect_view()}</ul>
        </section>
    }
}
