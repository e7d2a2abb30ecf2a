//! The functions behind `window.katrol`. The loader wraps them so that they never throw.

use crate::calc::{Locale, Units};
use crate::project::json::Json;
use crate::project::{file, results};
use crate::report::compose::{self, Form, VERSION};
use crate::report::html;
use crate::text::Language;
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn locale(language: &str, units: &str) -> Locale {
    Locale {
        language: Language::from_code(language).unwrap_or_default(),
        units: Units::from_code(units).unwrap_or_default(),
    }
}

pub fn to_js(json: &Json) -> JsValue {
    json.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

#[wasm_bindgen]
pub fn calculate(project: &str, language: &str, units: &str) -> JsValue {
    to_js(&results::of_text(project, locale(language, units)))
}

#[wasm_bindgen]
pub fn sheet(project: &str, language: &str, units: &str) -> Option<String> {
    let project = file::read(project).ok()?;
    let document =
        compose::of_project(&project, &project.sheet(), Form::Full, &super::browser::today(), locale(language, units));
    Some(html::document(&document, html::PAPER_WIDTH))
}

#[wasm_bindgen]
pub fn version() -> String {
    VERSION.into()
}
