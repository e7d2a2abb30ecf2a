//! No result depends on the order of a table's rows.

use crate::calc::{Entries, Wizard};
use crate::machines;
use std::cell::Cell;
use std::ops::Range;

thread_local! {
    static IS_REVERSED: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn in_test_order(indexes: Range<usize>) -> impl DoubleEndedIterator<Item = usize> + Clone {
    let (count, is_reversed) = (indexes.end, IS_REVERSED.get());
    indexes.map(move |index| if is_reversed { count - 1 - index } else { index })
}

fn results(wizard: &'static Wizard, entries: &Entries, is_reversed: bool) -> Vec<String> {
    IS_REVERSED.set(is_reversed);
    let sheet = wizard.calculate(entries);
    let steps = sheet.steps.iter().map(|step| format!("{} = {:?}", step.id, step.value));
    steps.chain(sheet.checks.iter().map(|check| format!("{}: {:?}", check.id, check.verdict))).collect()
}

#[test]
fn every_example_gives_the_same_results_with_every_table_reversed() {
    let variations = [("gearbox.type", "spur"), ("gearbox.type", "worm"), ("drive", "drum"), ("duty", "heavy")];
    for wizard in machines::all() {
        let examples = wizard.examples.iter().map(|example| example.entries());
        let varied = variations.iter().filter(|(id, _)| wizard.input(id).is_some());
        for entries in examples.chain(varied.map(|(id, entry)| Entries::from([(id.to_string(), entry.to_string())]))) {
            let (forwards, backwards) = (results(wizard, &entries, false), results(wizard, &entries, true));
            let difference = forwards.iter().zip(&backwards).find(|(one, other)| one != other);
            assert_eq!((difference, forwards.len()), (None, backwards.len()), "{}: {entries:?}", wizard.id);
        }
    }
}
