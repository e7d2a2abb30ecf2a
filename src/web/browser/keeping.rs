//! Opening the device's storage, with the work that is waiting to come into it, and leaving without loss.

use super::database::Database;
use super::mirror::{self, Keeping, Reconcile};
use super::page;
use super::storage::{self, Store};
use crate::project::hash;
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Interval;
use gloo_timers::future::TimeoutFuture;
use std::collections::BTreeSet;
use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;

/// What earlier releases kept in `localStorage`, preferences apart. It is copied, and left as it is.
const OLD_WORK: [&str; 9] =
    ["project:", "embed:", "place:", "exercise:", "hand-ins:", "attempt:", "student:", "last", "backed-up"];
/// A hash of each old key with its text, one to a line, once it has been copied.
pub const COPIED: &str = "copied";
/// What a page had not written when it was left.
const UNWRITTEN: &str = "unwritten:";
/// Some versions of Safari never answer a request to open the database.
const PATIENCE_MS: u32 = 8000;
const RETRY_MS: u32 = 10_000;

/// It must end before anything is read from the device's store.
pub async fn open(reconcile: Reconcile) {
    if let Some(database) = opened().await
        && let Ok(texts) = database.read_all().await
    {
        mirror::fill(database, texts, reconcile);
    }
    let take_in = |key: &str, text: &str| match mirror::get(key) {
        Some(held) => reconcile(key, &held, text).iter().for_each(|(key, text)| mirror::set(key, Some(text))),
        None => mirror::set(key, Some(text)),
    };
    copy_old_work(&take_in);
    let left_over = Store::Local.keys_starting(UNWRITTEN);
    for text in left_over.iter().filter_map(|key| Store::Local.get(key)) {
        let rows: Vec<(String, String)> = serde_json::from_str(&text).unwrap_or_default();
        rows.iter().for_each(|(key, text)| take_in(key, text));
    }
    if Store::Device.is_available() {
        guard_leaving(left_over);
    }
}

async fn opened() -> Option<Database> {
    if storage::is_forbidden() {
        return None;
    }
    let (mut opening, mut patience) = (pin!(Database::open()), pin!(TimeoutFuture::new(PATIENCE_MS)));
    poll_fn(|context| match opening.as_mut().poll(context) {
        Poll::Ready(database) => Poll::Ready(database.ok()),
        Poll::Pending => patience.as_mut().poll(context).map(|()| None),
    })
    .await
}

/// Each text comes once, so what is deleted here stays deleted. One that an old release has changed since comes again.
fn copy_old_work(take_in: &dyn Fn(&str, &str)) {
    let mut copied = mirror::get(COPIED).unwrap_or_default();
    let known: BTreeSet<String> = copied.lines().map(String::from).collect();
    let is_work = |key: &String| OLD_WORK.iter().any(|start| key.starts_with(start));
    for key in Store::Local.keys_starting("").into_iter().filter(is_work) {
        let Some(text) = Store::Local.get(&key) else { continue };
        let name = format!("{:016x}", hash(&format!("{key} {text}")));
        if !known.contains(&name) {
            take_in(&key, &text);
            copied.extend([&name, "\n"]);
        }
    }
    if !copied.is_empty() {
        mirror::set(COPIED, Some(&copied));
    }
}

/// A write takes a moment, which a closing page does not have. `localStorage` takes it at once, for the next visit.
fn guard_leaving(mut to_clear: Vec<String>) {
    let own = format!("{UNWRITTEN}{}", page::visit_name());
    for event in ["pagehide", "visibilitychange"] {
        let own = own.clone();
        page::listen(event, move |_| {
            let rows = mirror::unwritten();
            if !rows.is_empty() {
                Store::Local.set(&own, &serde_json::to_string(&rows).unwrap_or_default());
            }
        });
    }
    let mut clear = move || {
        if mirror::keeping("") == Keeping::Written {
            to_clear.drain(..).chain([own.clone()]).for_each(|key| Store::Local.remove(&key));
        }
    };
    clear();
    page::listen(mirror::PROGRESS, move |_| clear());
    let ask = |event: &web_sys::Event| {
        if mirror::keeping("") == Keeping::Failed {
            event.prevent_default();
        }
    };
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo_utils::window(), "beforeunload", options, ask).forget();
    Interval::new(RETRY_MS, mirror::catch_up).forget();
}
