//! A key's character is drawn first, and the calculation follows in the next frame.

use gloo::timers::callback::Timeout;
use leptos::prelude::request_animation_frame;
use std::cell::RefCell;

/// For a frame that is out of sight, and so is never drawn.
const LONGEST_WAIT_MS: u32 = 60;

thread_local! {
    static PENDING: RefCell<Option<Box<dyn FnOnce()>>> = const { RefCell::new(None) };
}

/// Runs `work` once the screen has been drawn. A later key in the same box takes its place.
pub fn after_echo(work: Box<dyn FnOnce()>) {
    PENDING.set(Some(work));
    request_animation_frame(|| super::browser::after_render(settle));
    Timeout::new(LONGEST_WAIT_MS, settle).forget();
}

pub fn settle() {
    _ = PENDING.take().map(|work| work());
}

/// Whatever leaves the box or reads the project must find the last key in it.
pub fn settle_before_other_events() {
    for event in ["change", "focusout", "pointerdown", "pagehide", "beforeprint", "hashchange", "message"] {
        let options = gloo::events::EventListenerOptions::run_in_capture_phase();
        gloo::events::EventListener::new_with_options(&gloo::utils::window(), event, options, |_| settle()).forget();
    }
}
