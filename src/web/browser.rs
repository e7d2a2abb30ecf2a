//! Small services of the browser. Any of them may be missing or forbidden, and none may stop the app.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use js_sys::{Array, Date, Uint8Array};
use leptos::prelude::set_timeout;
use std::time::Duration;
use wasm_bindgen::JsCast;
use web_sys::{Blob, BlobPropertyBag, Event, File, HtmlElement, HtmlInputElement, HtmlTemplateElement, Node, Url};

pub fn element(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id)?.dyn_into().ok()
}

pub fn set_on_root(attribute: &str, value: &str) {
    _ = gloo::utils::document_element().set_attribute(attribute, value);
}

/// For as long as the page lives.
pub fn listen(event: &'static str, handler: impl FnMut(&Event) + 'static) {
    EventListener::new(&window(), event, handler).forget();
}

pub fn announce(event: &str) {
    _ = Event::new(event).map(|event| window().dispatch_event(&event));
}

/// Once the page shows what has just been changed.
pub fn after_render(work: impl FnOnce() + 'static) {
    set_timeout(Box::new(work) as Box<dyn FnOnce()>, Duration::ZERO);
}

/// Opens whatever hides the element, and moves there.
pub fn reveal(selector: String) {
    after_render(move || {
        let Some(target) = document().query_selector(&selector).ok().flatten() else { return };
        if let Ok(Some(details)) = target.closest("details > div").map(|content| content?.parent_element()) {
            _ = details.set_attribute("open", "");
        }
        if !target.matches("input, select, textarea, button, a, summary").unwrap_or(true) {
            _ = target.set_attribute("tabindex", "-1");
        }
        _ = target.unchecked_ref::<HtmlElement>().focus();
    });
}

/// Makes the element hold this HTML, keeping each node that is the same, and with it its layout and focus.
pub fn patch(element: &Node, html: &str) {
    let Ok(template) = document().create_element("template") else { return };
    template.set_inner_html(html);
    patch_children(element, &template.unchecked_into::<HtmlTemplateElement>().content());
}

fn patch_children(shown: &Node, wanted: &Node) {
    let (mut old, mut new) = (shown.first_child(), wanted.first_child());
    while old.is_some() || new.is_some() {
        let next = [&old, &new].map(|node| node.as_ref().and_then(Node::next_sibling));
        let has_same_tag = |old: &Node, new: &Node| {
            old.clone_node().is_ok_and(|tag| tag.is_equal_node(new.clone_node().ok().as_ref()))
        };
        match (&old, &new) {
            (Some(old), new) if old.is_equal_node(new.as_ref()) => {}
            (Some(old), Some(new)) if [old, new].iter().all(|node| node.node_type() == Node::TEXT_NODE) => {
                old.set_node_value(new.node_value().as_deref());
            }
            (Some(old), Some(new)) if has_same_tag(old, new) => patch_children(old, new),
            (Some(old), Some(new)) => _ = shown.replace_child(new, old),
            (Some(old), None) => _ = shown.remove_child(old),
            (None, new) => _ = new.as_ref().map(|new| shown.append_child(new)),
        }
        [old, new] = next;
    }
}

pub fn day_of(date: &Date) -> String {
    format!("{}-{:02}-{:02}", date.get_full_year(), date.get_month() + 1, date.get_date())
}

pub fn today() -> String {
    day_of(&Date::new_0())
}

pub fn random_name() -> String {
    format!("{:08x}", (js_sys::Math::random() * f64::from(u32::MAX)) as u32)
}

/// The app's own address, up to the `#`.
pub fn base_address() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().into()
}

pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options);
    let (Ok(url), Ok(link)) =
        (blob.and_then(|blob| Url::create_object_url_with_blob(&blob)), document().create_element("a"))
    else {
        return;
    };
    _ = link.set_attribute("href", &url).and(link.set_attribute("download", name));
    link.unchecked_ref::<HtmlElement>().click();
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
}

/// The file that was picked. The picker is emptied, so that the same file can be picked again.
pub fn picked_file(event: &Event) -> Option<File> {
    let picker: HtmlInputElement = event.target()?.dyn_into().ok()?;
    let file = picker.files()?.get(0);
    picker.set_value("");
    file
}

pub fn read_file(file: File, then: impl FnOnce(Vec<u8>) + 'static) {
    leptos::task::spawn_local(async move {
        then(file.array_buffer().await.map_or(Vec::new(), |buffer| Uint8Array::new(&buffer).to_vec()));
    });
}

/// Selects a text box and copies it. Where copying is forbidden, the selection is left for the user to copy.
pub fn copy_from(id: &str, then: impl FnOnce(bool) + 'static) {
    let Some(source) = element(id).and_then(|source| source.dyn_into::<web_sys::HtmlTextAreaElement>().ok()) else {
        return;
    };
    source.select();
    let clipboard = window().navigator().clipboard();
    leptos::task::spawn_local(async move {
        then(!clipboard.is_undefined() && clipboard.write_text(&source.value()).await.is_ok());
    });
}

pub fn width() -> f64 {
    window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(360.0)
}
