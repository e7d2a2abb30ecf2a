//! Sorting and limiting, without the standard library's versions: each use of those adds kilobytes to the download.

/// For a short list. Equal items keep their order.
pub fn sort_by_value<T>(items: &mut [T], value: impl Fn(&T) -> f64) {
    for end in 1..items.len() {
        let place = items[..end].partition_point(|item| value(item) <= value(&items[end]));
        (place..end).rev().for_each(|at| items.swap(at, at + 1));
    }
}

/// As `f64::clamp`, which would bring float formatting in for its panic message.
pub fn held_within(value: f64, least: f64, most: f64) -> f64 {
    value.max(least).min(most)
}
