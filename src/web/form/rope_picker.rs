//! Finding a rope by its name as written, or by its picture.

use crate::guide::RopeChoice;
use crate::report::svg;
use crate::rope::construction::naming;
use crate::web::browser::focus;
use crate::web::prelude::*;
use leptos::ev;

const SEARCH: &str = "rope-search";

/// A button to stand beside the menu of ropes. It shows the one that is chosen.
#[component]
pub fn RopePicker(id: String, chosen: Memo<Option<RopeChoice>>, on_pick: Callback<RopeChoice>) -> impl IntoView {
    let app = use_app();
    let (is_open, opener_id) = (RwSignal::new(false), StoredValue::new(id.clone()));
    let title = app.say(tr!("Find the rope"));
    let face = move || match chosen.get() {
        Some(rope) => view! { <Section rope /> }.into_any(),
        None => app.say(tr!("Find", context = "a rope")).into_any(),
    };
    let pick = Callback::new(move |rope| {
        is_open.set(false);
        on_pick.run(rope);
    });
    view! {
        <button
            type="button"
            id=id
            aria-label=title
            title=title
            aria-haspopup="dialog"
            on:click=move |_| is_open.set(true)
        >
            <Icon glyph=Glyph::Search />
            {face}
        </button>
        <Show when=move || is_open.get()>
            <Dialog title close_label=app.say(tr!("Close")) opener_id=opener_id.get_value() is_open>
                {view_in!(pages, |chosen: Memo<Option<RopeChoice>>, pick: Callback<RopeChoice>| view! {
                    <Search chosen=chosen.get_untracked() pick />
                })}
            </Dialog>
        </Show>
    }
}

#[component]
fn Search(chosen: Option<RopeChoice>, pick: Callback<RopeChoice>) -> impl IntoView {
    let app = use_app();
    let text = RwSignal::new(String::new());
    let found = Memo::new(move |_| RopeChoice::search(&text.read()));
    let submit = move |event: ev::SubmitEvent| {
        event.prevent_default();
        if let Some(rope) = RopeChoice::meant_by(&text.get_untracked()) {
            pick.run(rope);
        }
    };
    let note = move || match (naming::stand_in_note(&text.read()), found.read().len()) {
        (Some(note), _) => app.render(&note),
        (_, 1) => {
            app.say(tr!("No listed rope has that name. Do not take a similar one: enter it by its certificate.")).into()
        }
        _ => {
            app.say(tr!("Such as 6x37+FC or 6 X 36 WS IWRC. Size, grade and Lang lay have fields of their own.")).into()
        }
    };
    focus::move_to_id(SEARCH);
    view! {
        <form class="rope-search" on:submit=submit>
            <Labelled id=SEARCH label=app.say(tr!("Its name, as on the drum or certificate"))>
                <input
                    type="search"
                    id=SEARCH
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    aria-describedby="rope-search-note"
                    bind:value=text
                />
                <p class="note" id="rope-search-note" role="status">{note}</p>
            </Labelled>
        </form>
        <ul class="ropes">
            <For each=move || found.get() key=|rope| rope.id() let:rope>
                <li>
                    <button
                        type="button"
                        aria-current=(Some(rope) == chosen).then_some("true")
                        on:click=move |_| pick.run(rope)
                    >
                        <Section rope />
                        <span><b>{app.say(rope.label())}</b>" "<small>{app.render(&rope.detail())}</small></span>
                    </button>
                </li>
            </For>
        </ul>
    }
}

#[component]
fn Section(rope: RopeChoice) -> impl IntoView {
    match rope.picture() {
        Some(drawing) => {
            view! { <span class="picture rope-section" aria-hidden="true" inner_html=svg::inline(&drawing, "") /> }
                .into_any()
        }
        None => view! { <span class="rope-section"><Icon glyph=Glyph::Plate /></span> }.into_any(),
    }
}
