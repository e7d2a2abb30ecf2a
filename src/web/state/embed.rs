//! The app inside a course page, and the messages that pass between them.
//!
//! An embed never opens the user's saved projects. It keeps its work under a key of its own.

use super::app::App;
use super::opening::brought;
use super::shelf::{self, Slot};
use crate::machines::MACHINES;
use crate::project::address::Address;
use crate::project::file::{self, Refusal};
use crate::project::json::Json;
use crate::project::{Project, link, results};
use crate::web::api::to_js;
use crate::web::browser::page;
use crate::web::browser::watch::SizeWatch;
use crate::web::parts::{Later, in_part};
use js_sys::{JSON, Object, Reflect};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Window};

fn parent() -> Option<Window> {
    window().parent().ok()?.filter(|parent| !Object::is(parent, &window()))
}

fn post(message: Json) {
    if let Some(parent) = parent() {
        _ = parent.post_message(&to_js(&message), "*");
    }
}

fn post_results(app: App) {
    let project = app.project.get_untracked();
    let saved = file::to_json_with(&project, &app.design.get_untracked());
    let results = results::of(&project, app.locale());
    post(Json::object([("type", "katrol:results".into()), ("project", saved), ("results", results)]));
}

fn poster() -> Later<fn(App)> {
    in_part!(pages, fn(App), post_results)
}

fn post_height() {
    let height = gloo_utils::document_element().get_bounding_client_rect().height().ceil();
    post(Json::object([("type", "katrol:height".into()), ("height", Json::Number(height))]));
}

/// Its name and its project together, so that a changed exercise starts afresh.
fn key_of(address: &Address) -> String {
    let parts = [address.view.embed.as_deref(), address.wizard.map(|wizard| wizard.id), address.packed.as_deref()];
    format!("{}{}", shelf::EMBED, shelf::fingerprint(&parts.map(Option::unwrap_or_default)))
}

/// The project as the lecturer gave it.
fn original() -> Result<Project, Refusal> {
    let address = Address::parse(&page::hash());
    match address.packed {
        Some(packed) => link::unpack(&packed),
        None => Ok(Project::new(address.wizard.unwrap_or(MACHINES[0]))),
    }
}

pub fn start_again(app: App) {
    if let Ok(original) = original() {
        app.edit(|project| *project = original);
    }
}

/// Takes up the student's work, or else the lecturer's project. Gives the page to show.
fn open(app: App, address: &Address) -> Result<String, Refusal> {
    let key = key_of(address);
    if let Some(saved) = shelf::last_work_in(&key).filter(|saved| app.take_up_saved(saved)) {
        return Ok(saved.place.address.page);
    }
    app.take_up(brought(original()?), Slot::empty(key));
    Ok(address.page.clone())
}

/// Tells the course page that the app is ready, and from then on its height.
fn join_parent() {
    page::set_root_attribute("data-embed", "");
    StoredValue::new_local(SizeWatch::new(&gloo_utils::document_element(), post_height));
    post(Json::object([("type", "katrol:ready".into())]));
}

/// For a frame that has no project to report or replace, and so tells only its height.
pub fn start_without_project() {
    listen_to_parent(|kind, _| {
        if kind == "katrol:get" {
            post_height();
        }
    });
    join_parent();
}

pub(super) fn start(app: App, address: Address) {
    let opened = open(app, &address);
    let bare = Address { view: address.view, ..Address::default() };
    match opened {
        Ok(page) => app.show(Address { wizard: Some(app.project.get_untracked().wizard), page, ..bare }),
        // With a damaged link there is no exercise to show, and another machine in its place would mislead.
        Err(refusal) => {
            app.refuse(&refusal);
            app.show(bare);
        }
    }
    listen_to_parent(move |kind, message| match kind {
        "katrol:get" => {
            post_height();
            poster().then(move |post| post(app));
        }
        "katrol:load" => load(app, &member(message, "project")),
        _ => {}
    });
    join_parent();
    Effect::new(move || {
        app.project.track();
        if app.address.read_untracked().wizard.is_some()
            && let Some(post) = poster().get()
        {
            post(app);
        }
    });
}

fn member(message: &JsValue, name: &str) -> JsValue {
    Reflect::get(message, &name.into()).unwrap_or_default()
}

/// `receive` is given each message's type, and the message. No other window is heard.
fn listen_to_parent(receive: impl Fn(&str, &JsValue) + 'static) {
    page::listen("message", move |event| {
        let event: &MessageEvent = event.unchecked_ref();
        if event.source().zip(parent()).is_some_and(|(source, parent)| Object::is(&source, &parent)) {
            receive(&member(&event.data(), "type").as_string().unwrap_or_default(), &event.data());
        }
    });
}

/// The parent keeps such a project, so the embed does not save it.
fn load(app: App, project: &JsValue) {
    let text = project.as_string().or_else(|| JSON::stringify(project).ok()?.as_string());
    match text.map_or(Err(Refusal::NotAProject), |text| file::read(&text)) {
        Ok(project) => {
            app.address.write().wizard = Some(project.wizard);
            app.take_up(brought(project), Slot::default());
        }
        Err(refusal) => {
            let message = Json::from(app.render(&refusal.message()));
            post(Json::object([("type", "katrol:error".into()), ("message", message)]));
        }
    }
}
