//! The database as this tab sees it. Reads are answered from memory at once, and writes follow to the database, where
//! each is reconciled with what another tab may have written. What could not be written stays here, in view.

use super::database::{Database, Row};
use super::page;
use gloo_events::EventListener;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{BroadcastChannel, MessageEvent};

/// On `window`, when a text has changed by another tab's doing.
pub const CHANGED: &str = "katrol:stored";
/// On `window`, when a write has begun, ended or failed.
pub const PROGRESS: &str = "katrol:writing";

/// Makes one of two texts for a key: the one that is held, and ours. It gives what to store, under that key and any other.
pub type Reconcile = fn(key: &str, held: &str, ours: &str) -> Vec<(String, String)>;

#[derive(Clone, Copy, PartialEq)]
pub enum Keeping {
    /// This page has no storage, as in a sandbox.
    Never,
    Written,
    Writing,
    Failed,
}

#[derive(Default)]
struct Mirror {
    texts: BTreeMap<String, String>,
    /// For each key that waits to be written, what the database held when we last knew.
    unwritten: BTreeMap<String, Option<String>>,
    /// Keys that another tab has written.
    stale: BTreeSet<String>,
    /// None where there is no database.
    reconcile: Option<Reconcile>,
    /// None after a failure, since a browser may have closed it.
    database: Option<Rc<Database>>,
    other_tabs: Option<BroadcastChannel>,
    is_busy: bool,
    has_failed: bool,
}

thread_local! {
    static MIRROR: RefCell<Mirror> = RefCell::default();
}

impl Mirror {
    /// Gives whether that changed anything.
    fn put(&mut self, key: String, text: Option<String>) -> bool {
        let is_new = self.texts.get(&key) != text.as_ref();
        match text {
            Some(text) => self.texts.insert(key, text),
            None => self.texts.remove(&key),
        };
        is_new
    }
}

pub fn fill(database: Database, texts: Vec<(String, String)>, reconcile: Reconcile) {
    let other_tabs = BroadcastChannel::new("katrol").ok();
    if let Some(channel) = &other_tabs {
        let hear = |event: &web_sys::Event| {
            let keys = event.unchecked_ref::<MessageEvent>().data().as_string().unwrap_or_default();
            MIRROR.with_borrow_mut(|mirror| mirror.stale.extend(keys.lines().map(String::from)));
            catch_up();
        };
        EventListener::new(channel, "message", hear).forget();
    }
    let (texts, database) = (texts.into_iter().collect(), Some(Rc::new(database)));
    MIRROR.set(Mirror { texts, reconcile: Some(reconcile), database, other_tabs, ..Mirror::default() });
}

pub fn get(key: &str) -> Option<String> {
    MIRROR.with_borrow(|mirror| mirror.texts.get(key).cloned())
}

pub fn keys_starting(start: &str) -> Vec<String> {
    MIRROR.with_borrow(|mirror| {
        let from = mirror.texts.range(start.to_string()..).map(|(key, _)| key);
        from.take_while(|key| key.starts_with(start)).cloned().collect()
    })
}

pub fn set(key: &str, text: Option<&str>) {
    MIRROR.with_borrow_mut(|mirror| {
        let before = mirror.texts.get(key).cloned();
        if mirror.put(key.into(), text.map(String::from)) {
            mirror.unwritten.entry(key.into()).or_insert(before);
        }
    });
    catch_up();
}

/// Of the keys that begin so.
pub fn keeping(start: &str) -> Keeping {
    MIRROR.with_borrow(|mirror| match mirror.unwritten.keys().any(|key| key.starts_with(start)) {
        _ if mirror.reconcile.is_none() => Keeping::Never,
        false => Keeping::Written,
        true if mirror.has_failed => Keeping::Failed,
        true => Keeping::Writing,
    })
}

/// The texts that the database does not have yet.
pub fn unwritten() -> Vec<(String, String)> {
    MIRROR.with_borrow(|mirror| {
        mirror.unwritten.keys().filter_map(|key| Some((key.clone(), mirror.texts.get(key)?.clone()))).collect()
    })
}

/// Starts the one task that reads and writes, so that a read never overtakes a write.
pub fn catch_up() {
    let has_work = |mirror: &Mirror| !mirror.unwritten.is_empty() || !mirror.stale.is_empty();
    let must_start = MIRROR.with_borrow_mut(|mirror| {
        mirror.reconcile.is_some() && has_work(mirror) && !std::mem::replace(&mut mirror.is_busy, true)
    });
    if !must_start {
        return;
    }
    spawn_local(async move {
        page::announce(PROGRESS);
        let mut is_sound = true;
        while is_sound && MIRROR.with_borrow(has_work) {
            is_sound = exchange().await.is_some();
        }
        MIRROR.with_borrow_mut(|mirror| {
            (mirror.is_busy, mirror.has_failed) = (false, !is_sound);
            mirror.database.take_if(|_| !is_sound);
        });
        page::announce(PROGRESS);
    });
}

async fn exchange() -> Option<()> {
    let database = match MIRROR.with_borrow(|mirror| mirror.database.clone()) {
        Some(database) => database,
        None => Rc::new(Database::open().await.ok()?),
    };
    MIRROR.with_borrow_mut(|mirror| mirror.database = Some(database.clone()));
    read_stale(&database).await?;
    write(&database).await
}

async fn read_stale(database: &Database) -> Option<()> {
    let stale = MIRROR.with_borrow_mut(|mirror| std::mem::take(&mut mirror.stale));
    if !stale.is_empty() {
        take_up(database.read(stale.into_iter().collect()).await.ok()?);
    }
    Some(())
}

/// A key that waits to be written is left alone: its write will meet the other text.
fn take_up(rows: Vec<Row>) {
    let has_changed = MIRROR.with_borrow_mut(|mirror| {
        rows.into_iter()
            .fold(false, |any, (key, text)| (!mirror.unwritten.contains_key(&key) && mirror.put(key, text)) || any)
    });
    if has_changed {
        page::announce(CHANGED);
    }
}

async fn write(database: &Database) -> Option<()> {
    let (batch, reconcile) = MIRROR.with_borrow(|mirror| {
        let row =
            |(key, known): (&String, &Option<String>)| (key.clone(), (known.clone(), mirror.texts.get(key).cloned()));
        (mirror.unwritten.iter().map(row).collect::<BTreeMap<_, _>>(), mirror.reconcile)
    });
    if batch.is_empty() {
        return Some(());
    }
    let reconcile = reconcile?;
    let change = |(key, held): Row| match (&batch[&key], held) {
        ((known, ours), Some(held)) if known.as_ref() != Some(&held) => match ours {
            Some(ours) => reconcile(&key, &held, ours).into_iter().map(|(key, text)| (key, Some(text))).collect(),
            // What we deleted has been changed since, and the change is worth more.
            None => vec![(key, Some(held))],
        },
        ((_, ours), _) => vec![(key, ours.clone())],
    };
    let written = database.change(batch.keys().cloned().collect(), change).await?;
    // The loader then asks the browser to keep it.
    page::announce("katrol:saved");
    MIRROR.with_borrow_mut(|mirror| {
        for (key, (_, ours)) in batch {
            match mirror.texts.get(&key) == ours.as_ref() {
                true => mirror.unwritten.remove(&key),
                false => mirror.unwritten.insert(key, ours),
            };
        }
        let keys: Vec<&str> = written.iter().map(|(key, _)| key.as_str()).collect();
        mirror.other_tabs.iter().for_each(|channel| _ = channel.post_message(&keys.join("\n").into()));
    });
    take_up(written);
    Some(())
}
