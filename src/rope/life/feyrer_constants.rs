//! Which of Feyrer's constants serve a rope.

use crate::prelude::*;
use crate::rope::basis;
use crate::rope::construction::class::{Core, Lay};
use crate::rope::construction::make::Make;

/// The rope's own row or the nearest, and whether it is borrowed.
pub(super) fn row_name(make: &Make) -> (&'static str, bool) {
    match (make.row_name("feyrer_row"), make.core) {
        (("", _), Core::Fibre) => ("standard-6x19", true),
        (("", _), Core::Steel) => ("warrington-seale-iwrc", true),
        (("", _), Core::RotationResistant) if make.tabled.outer_strands() > 12 => ("spiral-34x7", true),
        (("", _), Core::RotationResistant) => ("spiral-18x7", true),
        (own, _) => own,
    }
}

fn construction(row: &str) -> Text {
    match row {
        "seale-fc" | "seale-iwrc" => Text::same("8×19 Seale"),
        "warrington-seale-fc" | "warrington-seale-iwrc" => Text::same("8×36 WS"),
        "spiral-18x7" => Text::same("18×7"),
        "spiral-34x7" => Text::same("34×7"),
        _ => Text::same("6×19"),
    }
}

/// To discard, then to break. By the textbook a rope that is unlike every row has none. On standards it borrows.
pub(super) fn rows(sheet: &mut Worksheet, make: &Make, lay: Lay) -> [Option<tables::Row>; 2] {
    let (name, is_borrowed) = row_name(make);
    let in_lay = |lay: Lay| {
        ["discard", "break"].map(|end| {
            let is_wanted = |row: tables::Row| {
                row.text("end_of_life") == end && row.text("row") == name && row.text("lay") == lay.choice().id
            };
            tables::FEYRER_CONSTANTS.find(&is_wanted).ok()
        })
    };
    let may_borrow = basis::on_standards(sheet);
    let mut rows = if may_borrow || !make.row_name("feyrer_row").0.is_empty() { in_lay(lay) } else { [None, None] };
    if may_borrow && rows[1].is_none() {
        sheet.assume(tr!("Feyrer has no constants for this rope in Lang lay, so those of ordinary lay are used."));
        rows = in_lay(Lay::Ordinary);
    }
    match rows {
        [None, None] => sheet
            .note(NoteKind::Remark, tr!("Feyrer has no constants for this construction and lay, so no life is given.")),
        [None, _] => sheet.note(
            NoteKind::Remark,
            tr!("Feyrer has no discard constants for this construction. Only the life to break is given, and a rope \
                 must go long before that."),
        ),
        _ => {}
    }
    if is_borrowed && rows[1].is_some() {
        let borrowed =
            message!("Feyrer's constants are borrowed from the nearest construction, {0}.", construction(name));
        sheet.note(NoteKind::Assumption, borrowed);
    }
    rows
}
