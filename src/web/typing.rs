//! When typed text is taken up: just after its key has been drawn, or after a pause if it may be half a number.

use leptos::prelude::{request_animation_frame, set_timeout};
use std::cell::{Cell, RefCell};
use std::time::Duration;

/// For a frame that is out of sight, and so is never drawn.
const LONGEST_DRAWING: Duration = Duration::from_millis(60);
/// The 1 of 12 mm is out of range, and should not flash an error.
const PAUSE: Duration = Duration::from_millis(700);

thread_local! {
    static PENDING: RefCell<Option<Box<dyn FnOnce()>>> = const { RefCell::new(None) };
    static KEYS: Cell<u32> = const { Cell::new(0) };
}

/// A later key takes the place of this one.
pub fn take_soon(work: Box<dyn FnOnce()>, is_complete: bool) {
    PENDING.set(Some(work));
    let key = KEYS.get().wrapping_add(1);
    KEYS.set(key);
    let settle_if_last = move || _ = (KEYS.get() == key).then(settle);
    set_timeout(settle_if_last, if is_complete { LONGEST_DRAWING } else { PAUSE });
    if is_complete {
        request_animation_frame(move || super::browser::after_render(settle_if_last));
    }
}

fn settle() {
    _ = PENDING.take().map(|work| work());
}

/// Whatever leaves the box or reads the project must find the last key in it.
pub fn settle_before_other_events() {
    for event in
        ["change", "focusout", "pointerdown", "pagehide", "visibilitychange", "beforeprint", "hashchange", "message"]
    {
        let options = gloo::events::EventListenerOptions::run_in_capture_phase();
        gloo::events::EventListener::new_with_options(&gloo::utils::window(), event, options, |_| settle()).forget();
    }
}
