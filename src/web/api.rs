//! The functions behind `window.katrol`. The loader wraps them so that they never throw.

use super::browser::clock;
use super::parts::{Later, in_part};
use crate::calc::{Locale, Units};
use crate::project::json::Json;
use crate::project::{file, results};
use crate::report::compose::VERSION;
use crate::report::{Length, Paper};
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

#[derive(Clone, Copy)]
pub struct Functions {
    results: fn(&str, Locale) -> Json,
    sheet: fn(&str, Locale) -> Option<String>,
}

/// The loader offers `window.katrol` only once these are there.
pub fn functions() -> Later<Functions> {
    in_part!(pages, Functions, Functions { results: results::of_text, sheet: whole_sheet })
}

fn whole_sheet(project: &str, locale: Locale) -> Option<String> {
    let project = file::read(project).ok()?;
    Some(Paper::of(&project, &project.sheet(), Length::Whole, &clock::today(), locale).html())
}

#[wasm_bindgen]
pub fn calculate(project: &str, language: &str, units: &str) -> JsValue {
    functions().now().map_or(JsValue::NULL, |functions| to_js(&(functions.results)(project, locale(language, units))))
}

#[wasm_bindgen]
pub fn sheet(project: &str, language: &str, units: &str) -> Option<String> {
    (functions().now()?.sheet)(project, locale(language, units))
}

#[wasm_bindgen]
pub fn version() -> String {
    VERSION.into()
}
