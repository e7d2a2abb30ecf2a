//! When a lift's rope must be discarded, beyond the limits of every rope.

use super::iso4309::Readings;
use crate::prelude::*;

/// Below the nominal diameter, in percent.
const MOST_LOSS: f64 = 6.0;
/// Side by side in one strand.
const MOST_ADJACENT_BREAKS: f64 = 5.0;

pub(crate) static SET: RuleSet = RuleSet { id: "iso4344", name: Text::same("ISO 4344"), source: &ISO4344 };

pub static INPUTS: &[&Input] = &[&ADJACENT];

pub(crate) static ADJACENT: Input = Nature::Job
    .count("inspection.adjacent_breaks", "n_a")
    .named(tr!("Most broken wires side by side in one strand"))
    .from(&ISO4344)
    .within(0.0, 999.0)
    .main()
    .help(tr!("Automatic: all those counted in 6 d."))
    .of_one_visit();

static LOSS: Term = Term::number("inspection.lift_diameter_loss", "Δd_n")
    .named(tr!("Loss below the nominal diameter, in percent"))
    .from(&ISO4344);

static LOSS_CHECK: Rule = Rule::check("inspection.lift_diameter_loss")
    .named(tr!("Loss below the nominal diameter (%)"))
    .of(&SET)
    .advice(tr!("Replace the ropes."))
    .leads_to(&["inspection.diameters"]);
static ADJACENT_CHECK: Rule = Rule::check("inspection.adjacent_breaks")
    .named(tr!("Broken wires side by side"))
    .of(&SET)
    .advice(tr!("Replace the ropes."))
    .leads_to(&["inspection.adjacent_breaks"]);

pub(crate) static SECTION: Section =
    Section { id: "lift_rope", title: tr!("Limits of a lift's rope"), inputs: &[INPUTS] };

static COUNT_THEM: Text = tr!("With so many broken wires, count those that lie side by side in one strand.");
static MORE_THAN_IN_6D: Text = tr!("Wires that are side by side lie within 6 d, so they cannot be more than were \
                                    counted there.");

fn loss(nominal: Expr, smallest: Expr) -> Expr {
    (100.0 * (nominal - smallest) / nominal).max(0.0)
}

fn verdict(value: Expr, limit: f64) -> Verdict {
    value.below(limit).judge().verdict
}

/// Whether these readings could discard the rope if it were a lift's.
pub(crate) fn may_discard(nominal: Expr, readings: &Readings) -> bool {
    verdict(loss(nominal, readings.smallest), MOST_LOSS) == Verdict::Fail
        || verdict(readings.broken_in_6d, MOST_ADJACENT_BREAKS) == Verdict::Fail
}

pub(crate) fn check(sheet: &mut Worksheet, nominal: Expr, readings: &Readings) {
    let sheet = &mut *sheet.within(&SECTION);
    let loss = sheet.step(&LOSS, loss(nominal, readings.smallest));
    sheet.check(&LOSS_CHECK, loss.below(MOST_LOSS));
    if verdict(readings.broken_in_6d, MOST_ADJACENT_BREAKS) == Verdict::Fail {
        sheet.require(&ADJACENT, &COUNT_THEM);
    }
    let adjacent = sheet.pinnable(&ADJACENT, readings.broken_in_6d);
    sheet.check(&ADJACENT_CHECK, adjacent.below(MOST_ADJACENT_BREAKS));
    // After the check, so that a count which discards the rope still does.
    if (adjacent - readings.broken_in_6d).is_above(0.0) {
        sheet.refuse(&ADJACENT, &MORE_THAN_IN_6D);
    }
}
