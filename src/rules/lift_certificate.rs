//! A rope under 8 mm, or on less than 40 diameters, meets EN 81 only on a traction lift and by a
//! certificate of its own.

use crate::prelude::*;
use crate::rope::wire_rope;

pub(crate) static INPUTS: &[&Input] = &[&NUMBER, &LEAST_RATIO];

static NUMBER: Input = Nature::Job
    .number("certificate.number", "")
    .named(tr!("Number of the certificate for a thin rope"))
    .from(&EN81)
    .words()
    .help(tr!("Only for a rope under 8 mm, or a D/d under 40. Enter its breaking force from the certificate too."));
static LEAST_RATIO: Input = Nature::Job
    .number("certificate.diameter_ratio", "(D/d)_c")
    .named(tr!("Least D/d that the certificate allows"))
    .from(&EN81)
    .within(15.0, 100.0);

static AS_CERTIFIED: Text = tr!("A certificate for a thin rope states this. Enter it from there.");
static NOT_A_NUMBER: Text = tr!("Enter the number as the certificate prints it, with its digits.");

fn is_claimed(sheet: &Worksheet) -> bool {
    INPUTS.iter().any(|input| sheet.is_entered(input))
}

/// Puts the certificate on a traction lift's form, before its rope is chosen. A part of one is not enough.
pub(crate) fn ask(sheet: &mut Worksheet) {
    let number = sheet.written(&NUMBER).map(|number| number.trim().to_string());
    sheet.pin(&LEAST_RATIO);
    if !is_claimed(sheet) {
        return;
    }
    for input in [&NUMBER, &LEAST_RATIO, &wire_rope::DIAMETER, &wire_rope::BREAKING_FORCE] {
        sheet.require(input, &AS_CERTIFIED);
    }
    let Some(number) = number else { return };
    if !number.contains(|c: char| c.is_ascii_digit()) {
        sheet.refuse(&NUMBER, &NOT_A_NUMBER);
        return;
    }
    let [d, force] = [&wire_rope::DIAMETER, &wire_rope::BREAKING_FORCE]
        .map(|input| Argument::Quantity(sheet.pin(input).and_then(Expr::value), input.term.kind));
    let warning = message!(
        "These ropes are judged by certificate {0}: {1}, breaking force {2}, D/d at least {3}. Confirm that it covers \
         this rope and this groove, and keep to its own rules for discard.",
        number.as_str(),
        d,
        force,
        sheet.input(&LEAST_RATIO)
    );
    sheet.note(NoteKind::Warning, warning);
}

/// None without a certificate, and no value while its number is missing.
pub(crate) fn least_ratio(sheet: &mut Worksheet) -> Option<Expr> {
    is_claimed(sheet).then(|| match sheet.written(&NUMBER) {
        Some(_) => sheet.input(&LEAST_RATIO),
        None => Expr::missing(Gap::Input(&NUMBER)),
    })
}
