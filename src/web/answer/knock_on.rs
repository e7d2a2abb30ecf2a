//! What the entries on one page have changed on the others.

use crate::guide::Stage;
use crate::web::prelude::*;
use crate::web::state::Page;

/// A thinner rope may pass only because it got more falls, and the user must not miss that.
#[component]
pub fn KnockOn(stage: &'static Stage) -> impl IntoView {
    let app = use_app();
    let answers = move || {
        let design = app.design.get();
        let answer = |page: &Page| match page {
            Page::Stage(other) if *other != stage => Some((other.title, app.render(&other.short_answer(&design)?))),
            _ => None,
        };
        app.pages.read().iter().filter_map(answer).collect::<Vec<_>>()
    };
    let on_arrival = StoredValue::new(untrack(answers));
    let changes = Memo::new(move |_| {
        let on_arrival = on_arrival.read_value();
        let change = |(title, now): (Text, String)| {
            let (_, before) = on_arrival.iter().find(|(other, before)| *other == title && *before != now)?;
            Some((app.say(title), format!("{before} → {now}")))
        };
        answers().into_iter().filter_map(change).collect::<Vec<_>>()
    });
    let row = |(title, change)| view! { <li>{title}": "<strong>{change}</strong></li> };
    view! {
        <Show when=move || !changes.read().is_empty()>
            <div class="knock-on">
                <p>{app.say(tr!("Changed with it"))}</p>
                <ul>{move || changes.get().into_iter().map(row).collect_view()}</ul>
            </div>
        </Show>
    }
}
