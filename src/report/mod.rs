//! A sheet as a document. A [`Paper`] is composed from it, and each exporter renders that one model.

pub mod comparison;
pub mod compose;
pub mod csv;
pub mod document;
pub(crate) mod entries;
mod escape;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports, reason = "it is for the app alone"))]
pub(crate) mod exercise;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it is for the app alone"))]
pub(crate) mod gauge;
pub mod html;
mod linear;
pub mod math;
mod mathml;
pub(crate) mod notation;
mod paper;
mod piece;
pub(crate) mod spreadsheet;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it is for the app alone"))]
pub(crate) mod step_view;
pub mod summary;
pub mod svg;
pub mod typeset;
pub mod word;
pub(crate) mod workbook;
pub mod working;
mod zip;

pub use escape::escape;
pub use paper::{Length, Paper};
pub use word::WORD_TYPE;
pub use workbook::{WORKBOOK_TYPE, workbook};
