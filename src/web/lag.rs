//! While the user types, only what is in view follows each keystroke. The rest catches up in the next pause, or as it
//! comes into view. Laying out a whole page of formulas for every key is too slow on a cheap tablet.

use super::prelude::*;
use crate::calc::Sheet;
use js_sys::Array;
use std::sync::Arc;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{IntersectionObserver, IntersectionObserverEntry};

const PAUSE: Duration = Duration::from_millis(1200);
/// So few are caught up at a time that a key never waits long for its turn.
const AT_A_TIME: usize = 3;

#[derive(Clone, Copy, PartialEq)]
enum Sight {
    InView,
    OutOfView,
    /// Out of view, and its turn to catch up has come.
    Due,
}

#[derive(Default)]
pub struct Lag {
    /// Set from a keystroke until everything has caught up.
    timer: Option<TimeoutHandle>,
    behind: Vec<RwSignal<Sight>>,
}

impl App {
    pub fn note_keystroke(self) {
        self.catch_up_after(PAUSE);
    }

    pub fn catch_up_now(self) {
        self.stop_timer();
        self.release(usize::MAX);
    }

    fn stop_timer(self) {
        self.lag.write_value().timer.take().inspect(|timer| timer.clear());
    }

    fn catch_up_after(self, wait: Duration) {
        self.stop_timer();
        let catch_up = move || match self.lag.with_value(|lag| lag.behind.is_empty()) {
            true => self.stop_timer(),
            false => {
                self.release(AT_A_TIME);
                self.catch_up_after(Duration::ZERO);
            }
        };
        self.lag.write_value().timer = set_timeout_with_handle(catch_up, wait).ok();
    }

    fn release(self, most: usize) {
        let behind = &mut self.lag.write_value().behind;
        for sight in behind.drain(..most.min(behind.len())) {
            if sight.try_get_untracked() == Some(Sight::OutOfView) {
                sight.set(Sight::Due);
            }
        }
    }

    /// The sheet for a part of the page: the last one that it showed, for as long as it may wait.
    fn sheet_for(self, sight: RwSignal<Sight>, before: Option<&Arc<Sheet>>) -> Arc<Sheet> {
        let (latest, now) = (self.sheet.get(), sight.get());
        if now == Sight::Due {
            *sight.write_untracked() = Sight::OutOfView;
        }
        let mut lag = self.lag.write_value();
        match before.filter(|before| now == Sight::OutOfView && lag.timer.is_some() && !Arc::ptr_eq(before, &latest)) {
            Some(before) => {
                if !lag.behind.contains(&sight) {
                    lag.behind.push(sight);
                }
                before.clone()
            }
            None => latest,
        }
    }
}

/// `content` is given an app whose sheet may lag while this element is out of view.
pub fn lagging(app: App, class: &'static str, content: &dyn Fn(App) -> Vec<AnyView>) -> AnyView {
    let (sight, element) = (RwSignal::new(Sight::InView), NodeRef::<leptos::html::Div>::new());
    let sheet = super::app::sheet_memo(Box::new(move |before| app.sheet_for(sight, before)));
    // The effect keeps the observer's callback, and both go with the element.
    Effect::new(move |_| {
        let on_change = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let is_in_view = entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting();
            sight.try_set(if is_in_view { Sight::InView } else { Sight::OutOfView });
        });
        let observer = IntersectionObserver::new(on_change.as_ref().unchecked_ref()).ok()?;
        observer.observe(&*element.get()?);
        Some(Watch { observer, _on_change: on_change })
    });
    view! { <div class=class node_ref=element>{content(App { sheet, ..app })}</div> }.into_any()
}

struct Watch {
    observer: IntersectionObserver,
    _on_change: Closure<dyn Fn(Array)>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.take_records();
        self.observer.disconnect();
    }
}
