//! The document, its events and its address.

use gloo_events::EventListener;
use gloo_utils::{document, document_element, window};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, HtmlElement};

pub fn element(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id)?.dyn_into().ok()
}

pub fn click(id: &str) {
    if let Some(element) = element(id) {
        element.click();
    }
}

/// The element that an event happened to, or the nearest around it, that matches the selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Chrome has it from version 109.
pub fn has_mathml() -> bool {
    window().get("MathMLElement").is_some()
}

pub fn root_attribute(name: &str) -> String {
    document_element().get_attribute(name).unwrap_or_default()
}

pub fn set_root_attribute(name: &str, value: &str) {
    _ = document_element().set_attribute(name, value);
}

/// Sets a CSS variable to a string. Every character is escaped, so that a user's text cannot end the string.
pub fn set_css_string(variable: &str, text: &str) {
    let escaped: String = text.chars().map(|c| format!("\\{:06x}", u32::from(c))).collect();
    _ = document_element().unchecked_into::<HtmlElement>().style().set_property(variable, &format!("\"{escaped}\""));
}

/// For as long as the page lives.
pub fn listen(event: &'static str, handler: impl FnMut(&Event) + 'static) {
    EventListener::new(&window(), event, handler).forget();
}

/// For as long as the component that calls it lives.
pub fn listen_here(event: &'static str, handler: impl FnMut(&Event) + 'static) {
    leptos::prelude::StoredValue::new_local(EventListener::new(&window(), event, handler));
}

/// Tells the loader, or another part of the app, which listens on `window`.
pub fn announce(event: &str) {
    if let Ok(event) = Event::new(event) {
        _ = window().dispatch_event(&event);
    }
}

/// The app's own address, up to the `#`.
pub fn base_address() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().into()
}

/// Its links then work only where that file is.
pub fn is_local_file() -> bool {
    base_address().starts_with("file:")
}

pub fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn go_to_hash(hash: &str) {
    _ = window().location().set_hash(hash);
}

/// Changes the address without adding to the browser's history.
pub fn replace_hash(hash: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(hash));
    }
}

/// The app's own name follows these, the narrowest first.
pub fn set_title(names: &[&str]) {
    document().set_title(&[names, &["Katrol"]].concat().join(" · "));
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// On `window`. The paper may have to be fetched first, which is seen to above this layer.
pub const PRINT: &str = "katrol:print";

pub fn print() {
    announce(PRINT);
}

pub fn open_print_dialog() {
    _ = window().print();
}

pub fn reload() {
    _ = window().location().reload();
}

/// Gives false where copying is forbidden.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && clipboard.write_text(text).await.is_ok()
}

pub fn random_name() -> String {
    format!("{:08x}", (js_sys::Math::random() * f64::from(u32::MAX)) as u32)
}

/// The same for as long as the page lives.
pub fn visit_name() -> String {
    thread_local! {
        static NAME: String = random_name() + &random_name()[..4];
    }
    NAME.with(String::clone)
}
