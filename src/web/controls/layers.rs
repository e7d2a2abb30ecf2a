//! What opens on request. Nothing inside is built or calculated while it is closed.

use super::buttons::IconButton;
use super::icon::{Glyph, Icon};
use crate::web::browser::{focus, page};
use gloo_timers::callback::Timeout;
use leptos::prelude::*;
use leptos::{ev, html};
use wasm_bindgen::JsCast;

/// `hint` stands at the end of the heading, such as a count of what is inside.
#[component]
pub fn Fold(
    title: &'static str,
    children: ChildrenFn,
    #[prop(default = "card")] class: &'static str,
    #[prop(optional)] hint: Signal<String>,
    #[prop(optional)] is_open: RwSignal<bool>,
) -> impl IntoView {
    view! {
        <div class=format!("fold {class}")>
            <button
                type="button"
                class="fold-heading"
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
            >
                <span>{title}</span>
                <small>{hint}</small>
                <Icon glyph=Glyph::Down />
            </button>
            <Show when=move || is_open.get()>
                <div class="fold-body">{children()}</div>
            </Show>
        </div>
    }
}

/// A panel under a button. It closes on Escape, on a press elsewhere, and when a button or link in it is used.
/// `name` is the button's name where its `face` has no words.
#[component]
pub fn Menu(
    #[prop(into)] id: String,
    #[prop(into)] face: ViewFn,
    children: ChildrenFn,
    #[prop(optional, into)] name: Option<String>,
    #[prop(optional)] is_open: RwSignal<bool>,
) -> impl IntoView {
    let (menu, opener) = (NodeRef::<html::Div>::new(), NodeRef::<html::Button>::new());
    let focus_opener = move || {
        if let Some(opener) = opener.get_untracked() {
            _ = opener.focus();
        }
    };
    let close_if_elsewhere = move |event: &web_sys::Event| {
        let target = event.target();
        let is_inside = |menu: web_sys::HtmlDivElement| menu.contains(target.as_ref().and_then(JsCast::dyn_ref));
        if is_open.get_untracked() && !menu.get_untracked().is_some_and(is_inside) {
            is_open.set(false);
        }
    };
    let pressed = window_event_listener(ev::pointerdown, move |event| close_if_elsewhere(&event));
    let focused = window_event_listener(ev::focusin, move |event| close_if_elsewhere(&event));
    on_cleanup(move || [pressed, focused].into_iter().for_each(WindowListenerHandle::remove));
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Escape" {
            focus_opener();
            is_open.set(false);
        }
    };
    // This runs before the item's own action, which may move the focus on, and must still be there to be run.
    let on_use = move |event: ev::MouseEvent| {
        if page::closest(&event, "button, a").is_some() {
            focus_opener();
            Timeout::new(0, move || _ = is_open.try_set(false)).forget();
        }
    };
    view! {
        <div class="menu" node_ref=menu on:keydown=on_key>
            <button
                type="button"
                id=id
                class="quiet"
                node_ref=opener
                aria-label=name
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
            >
                {face.run()}
            </button>
            <Show when=move || is_open.get()>
                <div class="menu-panel" on:click:capture=on_use>{children()}</div>
            </Show>
        </div>
    }
}

/// It is modal for as long as it is on the page. On closing, the focus goes to the element `opener_id`.
#[component]
pub fn Dialog(
    title: &'static str,
    close_label: &'static str,
    #[prop(into)] opener_id: String,
    is_open: RwSignal<bool>,
    children: Children,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let opener = opener_id.clone();
    Effect::new(move || {
        if let Some(dialog) = dialog.get() {
            place_in_frame(&dialog, &opener);
            _ = dialog.show_modal();
        }
    });
    on_cleanup(move || focus::move_to_id(&opener_id));
    view! {
        <dialog node_ref=dialog aria-label=title on:close=move |_: ev::Event| _ = is_open.try_set(false)>
            <div class="dialog-heading">
                <h2>{title}</h2>
                <IconButton icon=Glyph::Close label=close_label on_press=move || is_open.set(false) />
            </div>
            <div class="dialog-body">{children()}</div>
        </dialog>
    }
}

/// The middle of a frame that is as tall as its content may be far out of sight. The button just pressed is not.
fn place_in_frame(dialog: &web_sys::HtmlElement, opener_id: &str) {
    let is_framed = gloo_utils::document_element().has_attribute("data-embed");
    let height = window().inner_height().ok().and_then(|height| height.as_f64());
    let (Some(opener), Some(height)) = (page::element(opener_id).filter(|_| is_framed), height) else { return };
    let button = opener.get_bounding_client_rect();
    let share = (100.0 * (button.top() + button.height() / 2.0) / height).clamp(1.0, 99.0);
    // The same share of the dialog stands above that point, which keeps all of it within the frame.
    let rules = [("inset-block", format!("{share}% auto")), ("transform", format!("translateY(-{share}%)"))];
    for (name, value) in rules {
        _ = web_sys::HtmlElement::style(dialog).set_property(name, &value);
    }
}
