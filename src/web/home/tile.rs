//! The small ways in, each a tile with a line of words.

use crate::project::Project;
use crate::web::prelude::*;
use crate::web::ways::{SITE_WAYS, SiteWay};

/// A row of tiles under a heading.
#[component]
pub fn TileRow(id: &'static str, title: Text, children: Children) -> impl IntoView {
    view! {
        <section>
            <h2 class="eyebrow" id=id>{use_app().say(title)}</h2>
            <ul class="tiles">{children()}</ul>
        </section>
    }
}

#[component]
pub fn Tile(icon: Glyph, name: Text, summary: Text, #[prop(into)] on_press: Callback<()>) -> impl IntoView {
    let app = use_app();
    view! {
        <li class="card tile">
            <span class="tile-icon"><Icon glyph=icon /></span>
            <div>
                <Button class="tile-name" label=app.say(name) on_press />
                <p class="aside">{app.say(summary)}</p>
            </div>
            <Icon glyph=Glyph::Next />
        </li>
    }
}

#[component]
pub fn SiteTiles() -> impl IntoView {
    let app = use_app();
    let tile = move |way: &'static SiteWay| {
        let example = way.wizard.examples.iter().find(|example| example.id == way.example)?;
        let on_press = move || app.start(Project::from_example(way.wizard, example));
        Some(view! { <Tile icon=way.icon name=example.name summary=way.summary on_press /> })
    };
    SITE_WAYS.iter().map(tile).collect_view()
}
