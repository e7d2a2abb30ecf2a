//! The band that the rest of a machine leaves for an entry. Outside it the entry is refused, with the band.

use super::counting::ROUNDING;
use super::expr::Expr;
use super::field::in_another_unit;
use super::input::Input;
use super::kind::Kind;
use super::locale::{Argument, Message, message, phrase};
use super::nature::{Nature, Safer};
use super::worksheet::Worksheet;
use crate::text::{Text, tr};
use std::ops::{Bound, RangeBounds};

// Over the figure for the chosen material or duty. Our own figures.
const BOLDEST_LIMIT: f64 = 1.5;
const BOLDEST_FACTOR: f64 = 0.5;

static TOO_BOLD: Text = tr!("No book allows this for the material or duty that is chosen. Choose yours too.");
static NO_SUCH_PART: Text = tr!("No real part of this size has that figure.");

impl Worksheet {
    /// It must come before the input is read. An end of the band that has no value is open.
    pub(crate) fn keep_within(&mut self, input: &'static Input, band: impl RangeBounds<Expr>, why: &'static Text) {
        let end = |bound: Bound<&Expr>| match bound {
            Bound::Included(end) | Bound::Excluded(end) => end.value(),
            Bound::Unbounded => None,
        };
        self.refuse_outside(input, end(band.start_bound()), end(band.end_bound()), why);
    }

    /// Holds an entry to a band around Katrol's `own` figure. A property declares its band. A requirement that follows
    /// from a material or a duty may be only so much bolder than that gives, unless it declares another.
    pub(super) fn keep_near(&mut self, input: &'static Input, own: Option<f64>) {
        let Some(own) = own.filter(|own| *own > 0.0) else { return };
        match (input.spread, input.nature) {
            (Some((least, most)), _) => self.refuse_outside(input, Some(least * own), Some(most * own), &NO_SUCH_PART),
            (None, Nature::Requirement(Safer::Lower)) => {
                self.refuse_outside(input, None, Some(BOLDEST_LIMIT * own), &TOO_BOLD)
            }
            (None, Nature::Requirement(Safer::Higher)) => {
                self.refuse_outside(input, Some(BOLDEST_FACTOR * own), None, &TOO_BOLD)
            }
            (None, _) => {}
        }
    }

    fn refuse_outside(&mut self, input: &'static Input, least: Option<f64>, most: Option<f64>, why: &'static Text) {
        let Some(field) = self.field_so_far(input) else { return };
        let (Some(entry), Some(Ok(typed))) = (&field.entry, field.given_number()) else { return };
        let (lowest, highest) = input.limits();
        let (least, most) = (least.unwrap_or(lowest).max(lowest), most.unwrap_or(highest).min(highest));
        let is_inside = |value: f64| (least - ROUNDING * least.abs()..=most + ROUNDING * most.abs()).contains(&value);
        if is_inside(typed) {
            return;
        }
        let kind = input.term.kind;
        let hint = (least <= most).then(|| match in_another_unit(entry, kind, &is_inside) {
            Some(meant) => phrase("{0} {1}", [band(least, most, kind).into(), meant.into()]),
            None => band(least, most, kind),
        });
        let field = self.change_field(input);
        field.refuse(why);
        field.hint = hint;
    }
}

fn band(least: f64, most: f64, kind: Kind) -> Message {
    let is_one = least == most;
    let [least, most] = [least, most].map(|end| Argument::Quantity(Some(end), kind));
    if is_one {
        message!("Its figure is {0}.", least)
    } else {
        message!("Enter a number from {0} to {1}.", least, most)
    }
}
