//! Steels for shafts, axles and keys.

use crate::prelude::*;
use crate::tables::Row;
use std::sync::OnceLock;

/// Named by grade. A grade that is listed twice takes "-QT" when it is quenched and tempered.
fn steels() -> &'static [(&'static str, Row)] {
    static STEELS: OnceLock<Vec<(&str, Row)>> = OnceLock::new();
    let grade = |row: Row| row.text("grade").split(' ').next().unwrap_or_default();
    let name = |row: Row| {
        let is_listed_twice = tables::SHAFT_MATERIALS.rows().filter(|other| grade(*other) == grade(row)).count() > 1;
        let is_marked = is_listed_twice && row.text("condition") == "quenched and tempered";
        if is_marked { &*format!("{}-QT", grade(row)).leak() } else { grade(row) }
    };
    STEELS.get_or_init(|| {
        let listed: Vec<_> = tables::SHAFT_MATERIALS.rows().map(|row| (name(row), row)).collect();
        // A cold-finished bar that the table lacks has its normalised steel's strength, which drawing only raises.
        let normalised = listed.iter().filter(|(_, row)| row.text("condition") == "normalised");
        let drawn = normalised.map(|(grade, row)| (&*format!("{grade}-D").leak(), *row));
        listed.iter().copied().chain(drawn.filter(|(id, _)| listed.iter().all(|(other, _)| other != id))).collect()
    })
}

pub fn choices() -> Vec<Choice> {
    steels().iter().map(|(id, _)| Choice { id, label: Text::same(id) }).collect()
}

pub fn tensile_strength(sheet: &mut Worksheet, grade: &'static Input) -> Expr {
    sheet.selection(grade).map(|place| steels()[place].1).read("tensile_kgf_mm2", &KGF_PER_MM2)
}

pub fn name(sheet: &mut Worksheet, grade: &'static Input) -> &'static str {
    sheet.selection(grade).map_or(locale::NO_VALUE, |place| steels()[place].0)
}

/// For the parts list. A `strength` that is not the grade's is another steel's, and the grade would misname it.
pub(crate) fn describe(sheet: &mut Worksheet, grade: &'static Input, strength: Expr) -> Message {
    if (strength / tensile_strength(sheet, grade)).is_above(1.001) {
        message!("steel of {0}", strength)
    } else {
        Text::same(name(sheet, grade)).into()
    }
}
