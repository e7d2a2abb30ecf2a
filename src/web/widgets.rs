//! The few controls that every screen is made of. Each takes its closures boxed, so that it is compiled once:
//! a generic view is compiled again for every use, and the download grows with it.

use super::app::App;
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::JsCast;

pub type Handler<T = ()> = Arc<dyn Fn(T) + Send + Sync>;
pub type Live<T> = Box<dyn Fn() -> T + Send + Sync>;

pub fn button(class: &'static str, label: &str, action: impl Fn() + Send + Sync + 'static) -> AnyView {
    #[inline(never)]
    fn boxed(class: &'static str, label: String, action: Live<()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| action()>{label}</button> }.into_any()
    }
    boxed(class, label.into(), Box::new(action))
}

/// An element that only holds others.
pub fn group(tag: &'static str, class: &'static str, children: Vec<AnyView>) -> AnyView {
    leptos::html::custom(tag).attr("class", (!class.is_empty()).then_some(class)).child(children).into_any()
}

pub fn words(text: &str) -> AnyView {
    text.to_string().into_any()
}

pub fn text(tag: &'static str, class: &'static str, content: &str) -> AnyView {
    group(tag, class, vec![words(content)])
}

pub fn nothing() -> AnyView {
    ().into_any()
}

/// Follows the signals that it reads. For what holds no state of its own.
pub fn live(view: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    #[inline(never)]
    fn boxed(view: Live<AnyView>) -> AnyView {
        view.into_any()
    }
    boxed(Box::new(view))
}

/// One view for each key. A view is built once and lives while its key does, so a field keeps its focus.
pub fn keyed(
    keys: impl Fn() -> Vec<String> + Send + Sync + 'static,
    view: impl Fn(&str) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    type Build = Arc<dyn Fn(&str) -> AnyView + Send + Sync>;
    #[inline(never)]
    fn boxed(keys: Live<Vec<String>>, view: Build) -> AnyView {
        let keys = Memo::new(move |_| keys());
        view! { <For each=move || keys.get() key=String::clone children=move |key: String| untrack(|| view(&key)) /> }
            .into_any()
    }
    boxed(Box::new(keys), Arc::new(view))
}

pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    view: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    #[inline(never)]
    fn boxed(condition: Live<bool>, view: Live<AnyView>) -> AnyView {
        keyed(move || if condition() { vec![String::new()] } else { Vec::new() }, move |_| view())
    }
    boxed(Box::new(condition), Box::new(view))
}

/// HTML from the report module, which escapes every text of the user's.
pub fn markup(class: &'static str, html: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    #[inline(never)]
    fn boxed(class: &'static str, html: Live<String>) -> AnyView {
        let element = NodeRef::<leptos::html::Div>::new();
        Effect::new(move |before: Option<Option<String>>| {
            let (element, html) = (element.get()?, html());
            match before.flatten() {
                None => element.set_inner_html(&html),
                Some(before) if before != html => super::browser::patch(&element, &html),
                Some(_) => {}
            }
            Some(html)
        });
        view! { <div class=class node_ref=element></div> }.into_any()
    }
    boxed(class, Box::new(html))
}

pub fn disclosure(class: &'static str, summary: AnyView, children: Vec<AnyView>) -> AnyView {
    group("details", class, vec![group("summary", "", vec![summary]), group("div", "", children)])
}

pub fn checkbox(id: Option<String>, label: &str, is_on: Live<bool>, set: Handler<bool>) -> AnyView {
    view! {
        <label class="checkbox">
            <input type="checkbox" id=id prop:checked=is_on on:change=move |event| set(event_target_checked(&event)) />
            <span>{label.to_string()}</span>
        </label>
    }
    .into_any()
}

pub struct Select {
    pub id: Option<String>,
    /// For a select that has no label beside it.
    pub name: Option<String>,
    /// Each option's value and label, and the value that is chosen.
    pub options: Live<(Vec<(String, String)>, String)>,
    pub choose: Handler<String>,
}

pub fn select(select: Select) -> AnyView {
    let Select { id, name, options, choose } = select;
    let html = move || {
        let (options, chosen) = options();
        let option = |(value, label): &(String, String)| {
            let [value, label, selected] =
                [value.as_str(), label, if *value == chosen { " selected" } else { "" }].map(crate::report::escape);
            format!("<option value=\"{value}\"{selected}>{label}</option>")
        };
        options.iter().map(option).collect::<String>()
    };
    view! { <select id=id aria-label=name inner_html=html on:change=move |event| choose(event_target_value(&event))></select> }.into_any()
}

pub fn labelled(id: &str, label: &str, control: AnyView) -> AnyView {
    view! { <div class="field"><label for=id.to_string()>{label.to_string()}</label>{control}</div> }.into_any()
}

/// `kind` is an input's type, or `textarea`.
pub fn text_box(id: &str, kind: &'static str, value: Live<String>, set: Handler<String>) -> AnyView {
    let tag = if kind == "textarea" { kind } else { "input" };
    let element = leptos::html::custom(tag).attr("id", id.to_string()).attr("type", (tag == "input").then_some(kind));
    element
        .prop("value", value)
        .on(leptos::ev::input, move |event| {
            let (set, text) = (set.clone(), event_target_value(&event));
            super::typing::take_soon(Box::new(move || set(text)), true);
        })
        .into_any()
}

pub fn file_button(label: &str, accept: &'static str, open: Handler<web_sys::File>) -> AnyView {
    let pick = move |event| _ = super::browser::picked_file(&event).map(&*open);
    view! { <label class="button"><input type="file" class="unseen" accept=accept on:change=pick />{label.to_string()}</label> }.into_any()
}

/// The buttons inside report HTML name the field that they lead to.
pub fn follow_remedy(app: App, event: &web_sys::MouseEvent) {
    let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    if let Some(id) = target.and_then(|target| target.get_attribute("data-field")) {
        app.go_to_field(&id);
    }
}
