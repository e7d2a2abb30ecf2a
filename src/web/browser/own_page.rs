//! The app's own single file, as text.

use super::page;
use gloo_utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, RequestCache, RequestInit, Response};

/// None if it cannot be fetched.
pub async fn single_file() -> Option<String> {
    if page::element("wasm").is_some() {
        return as_it_was_loaded();
    }
    let afresh = RequestInit::new();
    afresh.set_cache(RequestCache::NoCache);
    let response: Response = window().fetch_with_str_and_init("katrol.html", &afresh).await.ok()?.dyn_into().ok()?;
    response.text().ok()?.await.ok()?.as_string()
}

/// The server may have been given another release since this one was opened.
pub fn is_this_release(single_file: &str) -> bool {
    single_file.contains(&page::root_attribute("data-build"))
}

/// The single file may not fetch itself, but all of it is in the document.
fn as_it_was_loaded() -> Option<String> {
    let copy: Element = document_element().clone_node_with_deep(true).ok()?.unchecked_into();
    for filled in ["#app", "#print"] {
        copy.query_selector(filled).ok()??.set_inner_html("");
    }
    Some(format!("<!doctype html>\n<html>{}</html>", copy.inner_html()))
}
