//! Katrol designs and checks rope hoists. Each module uses only those listed below it.
//!
//! | module | job |
//! |---|---|
//! | [`wizards`] | the machines: their pages, and the order of their parts |
//! | [`rules`] | standards and regulations |
//! | [`parts`] | machine elements, one file each |
//! | [`figures`] | pictures from numbers |
//! | [`tables`] | design tables, with source and status |
//! | [`calc`] | quantities, formulas, inputs, checks and the sheet |
//! | [`drawing`], [`text`] | shapes; Indonesian and English |

pub mod calc;
pub mod drawing;
pub mod figures;
pub mod parts;
pub mod rules;
pub mod tables;
pub mod text;
pub mod wizards;
