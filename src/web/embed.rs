//! The app inside a course page, and the messages that pass between them.
//!
//! An embed never opens the user's saved projects. It keeps its work under a key of its own.

use super::api::to_js;
use super::prelude::*;
use super::saving::Slot;
use super::{browser, storage};
use crate::project::address::Address;
use crate::project::file::{self, Refusal};
use crate::project::json::Json;
use crate::project::{Project, link, results};
use crate::wizards::MACHINES;
use js_sys::{JSON, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, ResizeObserver, Window};

fn parent() -> Option<Window> {
    window().parent().ok()?.filter(|parent| !Object::is(parent, &window()))
}

fn post(message: Json) {
    _ = parent().map(|parent| parent.post_message(&to_js(&message), "*"));
}

fn post_results(app: App) {
    let project = app.project.read();
    let results = results::of(&project, app.locale.get());
    post(Json::object([("type", "katrol:results".into()), ("project", file::to_json(&project)), ("results", results)]));
}

fn post_height() {
    let height = gloo::utils::document_element().get_bounding_client_rect().height().ceil();
    post(Json::object([("type", "katrol:height".into()), ("height", Json::Number(height))]));
}

/// Its name and its project together, so that a changed exercise starts afresh. The hash is FNV-1a.
fn key_of(address: &Address) -> String {
    let parts = [address.view.embed.as_deref(), address.wizard.map(|wizard| wizard.id), address.packed.as_deref()];
    let bytes = parts.into_iter().flat_map(|part| part.unwrap_or_default().bytes().chain([b'\n']));
    format!(
        "{}{:016x}",
        storage::EMBED,
        bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    )
}

/// The project as the lecturer gave it.
pub fn original() -> Result<Project, Refusal> {
    let address = Address::parse(&window().location().hash().unwrap_or_default());
    address.packed.as_deref().map_or_else(|| Ok(Project::new(address.wizard.unwrap_or(MACHINES[0]))), link::unpack)
}

pub fn start(app: App, address: Address) {
    browser::set_on_root("data-embed", "");
    let key = key_of(&address);
    let saved = storage::load(&key).filter(|saved| app.take_up_saved(saved));
    let opened = if saved.is_some() {
        Ok(())
    } else {
        original().map(|project| app.take_up(project, Slot { key, known: None }))
    };
    let page = saved.map_or(address.page, |saved| Address::parse(&saved.hash).page);
    // With a damaged link there is no exercise to show, and another machine in its place would mislead.
    let wizard = opened.inspect_err(|refusal| app.refuse(refusal)).ok().map(|_| app.project.read_untracked().wizard);
    app.address.set(Address { wizard, page, view: address.view, ..Address::default() });

    browser::listen("message", move |event| receive(app, event.unchecked_ref()));
    let on_resize = Closure::<dyn Fn()>::new(post_height).into_js_value();
    _ = ResizeObserver::new(on_resize.unchecked_ref())
        .map(|observer| observer.observe(&gloo::utils::document_element()));
    post(Json::object([("type", "katrol:ready".into())]));
    Effect::new(move || {
        app.project.track();
        if app.address.read_untracked().wizard.is_some() {
            post_results(app);
        }
    });
}

fn receive(app: App, event: &MessageEvent) {
    if !event.source().zip(parent()).is_some_and(|(source, parent)| Object::is(&source, &parent)) {
        return;
    }
    let member = |name: &str| Reflect::get(&event.data(), &name.into()).unwrap_or_default();
    match member("type").as_string().as_deref() {
        Some("katrol:get") => {
            post_height();
            untrack(|| post_results(app));
        }
        Some("katrol:load") => {
            let project = member("project");
            let text = project.as_string().or_else(|| JSON::stringify(&project).ok()?.as_string());
            match text.map_or(Err(Refusal::NotAProject), |text| file::read(&text)) {
                Ok(project) => {
                    app.address.write().wizard = Some(project.wizard);
                    app.take_up(project, Slot { key: String::new(), known: None });
                }
                Err(refusal) => {
                    let message = Json::from(refusal.message().render(app.locale()));
                    post(Json::object([("type", "katrol:error".into()), ("message", message)]));
                }
            }
        }
        _ => {}
    }
}
