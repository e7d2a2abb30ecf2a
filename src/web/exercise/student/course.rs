//! The SCORM 1.2 course that a package runs in.

use crate::course::scorm::{self, Values};
use js_sys::{Array, Function, Reflect};
use leptos::prelude::*;
use std::iter::successors;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Window;

/// The top window is its own parent.
const MOST_PARENTS: usize = 10;

/// The course's `API` object, in a session that has begun.
#[derive(Clone, Copy)]
pub struct Course(StoredValue<JsValue, LocalStorage>);

/// A window of another origin refuses to be asked, and is passed over.
fn api_at_or_above(start: Window) -> Option<JsValue> {
    let windows = successors(Some(start), |window| window.parent().ok()?).take(MOST_PARENTS);
    windows.filter_map(|window| Reflect::get(&window, &"API".into()).ok()).find(JsValue::is_object)
}

fn call(api: &JsValue, name: &str, arguments: &[&str]) -> Option<String> {
    let function: Function = Reflect::get(api, &name.into()).ok()?.unchecked_into();
    let result =
        Reflect::apply(&function, api, &arguments.iter().copied().map(JsValue::from).collect::<Array>()).ok()?;
    // The standard asks for strings, but some courses give booleans and numbers.
    let other = || result.as_bool().map(|is_true| is_true.to_string()).or(result.as_f64().map(|n| n.to_string()));
    result.as_string().or_else(other)
}

fn succeeds(api: &JsValue, name: &str, arguments: &[&str]) -> bool {
    call(api, name, arguments).is_some_and(|result| result == "true")
}

impl Course {
    /// Begins the session. None outside a course.
    pub fn find() -> Option<Course> {
        let top = window().top().ok().flatten().unwrap_or_else(window);
        let openers = [window(), top].into_iter().filter_map(|window| window.opener().ok());
        let openers = openers.filter(JsValue::is_object).map(JsCast::unchecked_into);
        let api = [window()].into_iter().chain(openers).find_map(api_at_or_above)?;
        succeeds(&api, "LMSInitialize", &[""]).then(|| Course(StoredValue::new_local(api)))
    }

    pub fn get(self, name: &str) -> String {
        call(&self.0.read_value(), "LMSGetValue", &[name]).unwrap_or_default()
    }

    /// False if the course did not take all of it, or cannot have: Moodle says "true" with no connection.
    pub fn commit(self, values: &Values) -> bool {
        let api = self.0.read_value();
        let refused = values.iter().filter(|(name, value)| !succeeds(&api, "LMSSetValue", &[name, value])).count();
        succeeds(&api, "LMSCommit", &[""]) && refused == 0 && window().navigator().on_line()
    }

    /// As [`Course::commit`], also for values that the course believes it has sent.
    pub fn commit_again(self, values: &Values) -> bool {
        self.commit(&scorm::altered(values));
        self.commit(values)
    }

    pub fn finish(self) {
        call(&self.0.read_value(), "LMSFinish", &[""]);
    }
}
