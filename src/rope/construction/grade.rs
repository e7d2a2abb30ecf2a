//! The grade that a rope is calculated at. A lift's rope often has two, such as 1370/1770: soft outside, hard inside.

use super::catalogue::Core;
use crate::prelude::*;

pub static GRADE: Input = Nature::Size
    .stress("rope.grade", "σ_b")
    .named(tr!("Tensile grade of the wire"))
    .from(&ROPE_STANDARD)
    .within(1000.0, 2500.0)
    .default("1770 MPa")
    .main()
    .designation()
    .spelled(Spelling::Verbatim(|text| two_grades(text).map(|[lower, _]| lower.to_string())))
    .help(tr!("One grade, or two such as 1370/1770."));

static OF_TWO: Term =
    Term::stress("rope.grade", "σ_b").named(tr!("Grade that stands for the rope's two")).from(&ROPE_STANDARD);

/// In MPa, the lower first.
fn two_grades(text: &str) -> Option<[u32; 2]> {
    let grade = |text| {
        let typed = parse::quantity(text, Kind::Stress).ok().filter(|typed| typed.unit.is_none_or(|unit| *unit == MPA));
        typed?.digits.parse::<u32>().ok().filter(|grade| (1000..=2500).contains(grade))
    };
    let (first, second) = text.split_once('/')?;
    let (first, second) = (grade(first)?, grade(second)?);
    Some([first.min(second), first.max(second)])
}

pub(crate) fn read(sheet: &mut Worksheet, core: Core) -> Expr {
    let Some([lower, higher]) = sheet.written(&GRADE).and_then(two_grades) else { return sheet.input(&GRADE) };
    let grades = format!("{lower}/{higher}");
    let core = match core {
        Core::Fibre => "fc",
        Core::Steel => "iwrc",
        Core::RotationResistant => "",
    };
    let row = tables::DUAL_GRADES.find(&|row| row.text("grade") == grades && row.text("core") == core);
    if row.is_err() {
        sheet.assume(tr!("No value is tabled for these two grades with this core, so the lower is taken."));
        return sheet.step(&OF_TWO, quantity(lower.into(), &MPA));
    }
    sheet.step(&OF_TWO, row.read("use_mpa", &MPA))
}

/// As the rope is ordered: its two grades, or else the one that it is calculated at.
pub(crate) fn describe(sheet: &mut Worksheet, grade: Expr) -> Argument {
    match sheet.written(&GRADE).and_then(two_grades) {
        Some([lower, higher]) => Argument::Plain(format!("{lower}/{higher}\u{a0}MPa")),
        None => grade.value().map_or(grade.into(), |value| GRADE.spoken(value)),
    }
}
