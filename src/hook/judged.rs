//! Whether a hook's stresses decide, or only inform.

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Judged {
    ByStress,
    /// A standard hook, unaltered. Its steel is stronger than the mild steel of the textbook's limits.
    ByRating,
}

impl Judged {
    pub fn check(self, sheet: &mut Worksheet, rule: &'static Rule, condition: Condition) {
        if self == Judged::ByStress {
            sheet.check(rule, condition);
        }
    }
}

static NO_METAL: Text = tr!("These sizes leave no metal to carry the load.");

/// What is left of a part beside a hole or under a thread. A check that rests on nothing fails.
pub(super) fn remaining(metal: Expr) -> Expr {
    metal.where_positive(metal, Gap::Unsound(&NO_METAL))
}
