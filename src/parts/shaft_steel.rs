//! Steels for shafts, axles and keys.

use super::prelude::*;
use std::sync::OnceLock;

/// Named by grade. A grade that is listed twice takes "-QT" when it is quenched and tempered.
pub fn choices() -> Vec<Choice> {
    static CHOICES: OnceLock<Vec<Choice>> = OnceLock::new();
    let name_all = || {
        let mut choices: Vec<Choice> = Vec::new();
        for row in tables::SHAFT_MATERIALS.rows() {
            let grade = row.text("grade").split(' ').next().unwrap_or_default();
            let id = if choices.iter().any(|choice| choice.id == grade) { format!("{grade}-QT").leak() } else { grade };
            choices.push(Choice { id, label: Text::same(id) });
        }
        choices
    };
    CHOICES.get_or_init(name_all).clone()
}

pub fn tensile_strength(sheet: &mut Worksheet, grade: &'static Input) -> Expr {
    tables::SHAFT_MATERIALS.row(sheet.selection(grade)).read("tensile_kgf_mm2", &KGF_PER_MM2)
}

pub fn name(sheet: &mut Worksheet, grade: &'static Input) -> &'static str {
    sheet.selection(grade).map_or(locale::NO_VALUE, |place| choices()[place].id)
}
