//! The sizes of one calculation, handed to the next so that both come to speak of the same machine.

use super::define::Id;
use rustc_hash::FxHashMap;

/// Every automatic size and distance, by its id. An option is given by its place.
pub(super) type Built = FxHashMap<Id, f64>;

/// A calculation keeps the earlier sizes for as long as they will do. Once one has had to grow, those after it no
/// longer suit it, and are chosen afresh.
#[derive(Default)]
pub(super) struct Held {
    earlier: Built,
    pub is_in_step: bool,
    pub built: Built,
}

impl Held {
    pub fn to(earlier: &Built) -> Held {
        Held { earlier: earlier.clone(), is_in_step: !earlier.is_empty(), built: Built::default() }
    }

    pub fn size(&self, id: Id) -> Option<f64> {
        self.is_in_step.then(|| self.earlier.get(&id).copied()).flatten()
    }

    /// The earlier size, where it takes the place of this calculation's own.
    pub fn in_place_of(&mut self, id: Id, own: Option<f64>) -> Option<f64> {
        let earlier = self.size(id)?;
        self.is_in_step = own.is_none_or(|own| own <= earlier);
        (self.is_in_step && own != Some(earlier)).then_some(earlier)
    }
}
