//! A list whose rows keep their elements while their words change.

use leptos::prelude::*;
use std::ops::Range;

/// Shows the items of `list` at these places. Each row is built once, and told only of a change to its own item.
pub fn rows<T: Clone + PartialEq + Send + Sync + 'static, V: IntoView + 'static>(
    list: Memo<Vec<T>>,
    places: impl Fn() -> Range<usize> + Send + 'static,
    row: fn(Memo<T>) -> V,
) -> impl IntoView {
    let at = move |place: usize| {
        let first = list.read_untracked().get(place)?.clone();
        // A row hears of a shorter list before it is taken away.
        Some(row(Memo::new(move |before| list.read().get(place).or(before).unwrap_or(&first).clone())))
    };
    view! { <For each=places key=|place| *place children=at /> }
}
