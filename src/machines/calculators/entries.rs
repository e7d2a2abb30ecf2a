//! Reading what a problem gives: what it must give, and what it may give in one of several ways.

use crate::prelude::*;

static FROM_THE_PROBLEM: Text = tr!("Enter this from your problem.");
static TWO_WAYS: Text = tr!("More than one of these was entered. Choose the one to use.");

/// The way that was chosen, or else the one whose inputs were entered, or else the first.
pub fn way<T: Options>(
    sheet: &mut Worksheet,
    input: &'static Input,
    inputs_of: &dyn Fn(T) -> Vec<&'static Input>,
) -> T {
    let offered = T::ALL.iter().copied().take(input.choices().len());
    let entered: Vec<T> =
        offered.filter(|way| inputs_of(*way).into_iter().any(|input| sheet.is_changed(input))).collect();
    if entered.len() > 1 {
        sheet.require(input, &TWO_WAYS);
    }
    sheet.option_or(input, entered.first().copied().unwrap_or(T::ALL[0]))
}

/// An input that has no default, since none would describe the user's problem.
pub fn required(sheet: &mut Worksheet, input: &'static Input) -> Expr {
    sheet.require(input, &FROM_THE_PROBLEM);
    sheet.input(input)
}
