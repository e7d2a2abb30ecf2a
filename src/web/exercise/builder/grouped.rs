//! A long list under the headings of its parts: the few that matter first, and the rest behind a fold.

use crate::calc::{Id, Section};
use crate::web::prelude::*;

/// Each with the section that it stands in.
pub type Items = Vec<(&'static Section, Id)>;

#[component]
pub fn Grouped(
    items: Memo<Items>,
    #[prop(into)] first: Signal<Vec<Id>>,
    more: Text,
    item: Callback<Id, AnyView>,
) -> impl IntoView {
    let part = move |is_first: bool| {
        Memo::new(move |_| -> Items {
            items.get().into_iter().filter(|(_, id)| first.read().contains(id) == is_first).collect()
        })
    };
    let (first, rest) = (part(true), part(false));
    view! {
        <Groups items=first item />
        <Show when=move || !rest.read().is_empty()>
            <Fold class="inner" title=use_app().say(more) hint=Signal::derive(move || rest.read().len().to_string())>
                <Groups items=rest item />
            </Fold>
        </Show>
    }
}

#[component]
fn Groups(items: Memo<Items>, item: Callback<Id, AnyView>) -> impl IntoView {
    let app = use_app();
    let sections = move || {
        let mut sections: Vec<&'static Section> = Vec::new();
        for (section, _) in items.get() {
            if !sections.contains(&section) {
                sections.push(section);
            }
        }
        sections
    };
    let group = move |section: &'static Section| {
        let ids = move || items.get().into_iter().filter(move |(other, _)| *other == section).map(|(_, id)| id);
        view! {
            <div class="part">
                <h3 class="eyebrow">{app.say(section.title)}</h3>
                <For each=ids key=|id| *id children=move |id| item.run(id) />
            </div>
        }
    };
    view! { <For each=sections key=|section| section.id children=group /> }
}
