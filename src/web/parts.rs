//! Code that is fetched after the first answer. The build moves all that only a part's entries reach into a file
//! of its own, so code joins a part by being called through one of the three macros here.
//!
//! | part | holds |
//! |---|---|
//! | `pages` | what a project shows beyond its steps' answers, the paper, the round, and `window.katrol` |
//! | `home` | the home page |
//! | `course` | exercises |
//! | `files` | exports, backups and lift logs |

use super::browser::page;
use super::controls::Button;
use crate::calc::Locale;
use crate::text::{Text, tr};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::pin::Pin;
use std::sync::{LazyLock, OnceLock};
use wasm_split_helpers::SplitLoaderError;

/// On `window`. The loader says it once the first screen is drawn, and anyone may say it to try again.
pub const FETCH_PARTS: &str = "katrol:fetch-parts";
pub const NOT_LOADED: Text =
    tr!("Part of Katrol has not arrived. Check the connection, then try again. Your work is kept.");
pub const TRY_AGAIN: Text = tr!("Try again");

/// A value, nearly always a function, that is there once its part is: `in_part!(files, fn(App), save_word)`.
macro_rules! in_part {
    ($part:ident, $type:ty, $value:expr) => {{
        // Only a part that is fetched in the background may be named.
        let _ = $crate::web::parts::$part;
        $crate::web::parts::entry!($part, $type, $value)
    }};
}

/// A view that is built once its part is there. The closure is given the variables that its arguments name.
macro_rules! view_in {
    ($part:ident, || $view:expr) => {
        $crate::web::parts::view_in!($part, | | $view)
    };
    ($part:ident, |$($name:ident: $type:ty),*| $view:expr) => {{
        let make = $crate::web::parts::in_part!($part, fn($($type),*) -> AnyView, |$($name),*| $view.into_any());
        $crate::web::parts::awaited(Box::new(move || {
            make.get().map(|make| untrack(|| make($(Clone::clone(&$name)),*)))
        }))
    }};
}

/// An action that is done once its part is there. If that fails to come, the user is told and nothing is done.
macro_rules! run_in {
    ($part:ident, |$($name:ident: $type:ty),*| $action:expr) => {
        $crate::web::parts::in_part!($part, fn($($type),*), |$($name),*| $action).then(move |act| act($($name),*))
    };
}

/// The splitter moves `fill`, and with it the only mention of the value.
macro_rules! entry {
    ($part:ident, $type:ty, $value:expr) => {{
        static VALUE: std::sync::OnceLock<$type> = std::sync::OnceLock::new();
        #[wasm_split_helpers::wasm_split($part, fallible)]
        fn fill() -> Result<(), wasm_split_helpers::SplitLoaderError> {
            _ = VALUE.set($value);
            Ok(())
        }
        $crate::web::parts::Later::new(&VALUE, || Box::pin(fill()))
    }};
}

pub(super) use {entry, in_part, run_in, view_in};

pub fn pages() -> Later<()> {
    entry!(pages, (), ())
}

pub fn home() -> Later<()> {
    entry!(home, (), ())
}

pub fn course() -> Later<()> {
    entry!(course, (), ())
}

pub fn files() -> Later<()> {
    entry!(files, (), ())
}

/// One at a time, so that on a slow link the part that is needed soonest comes soonest.
pub async fn fetch_all() {
    for part in [pages(), home(), course(), files()] {
        part.fetch().await;
    }
}

#[derive(Default)]
struct Progress {
    /// Changes when something has arrived, or is to be asked for again.
    news: ArcTrigger,
    has_failed: ArcRwSignal<bool>,
    /// Something that the user asked for was not done.
    has_dropped_action: ArcRwSignal<bool>,
    /// How many views on the screen wait for a part.
    gaps: ArcRwSignal<usize>,
}

static PROGRESS: LazyLock<Progress> = LazyLock::new(Progress::default);

/// Forgets any failure, and has all that waits for a part ask again.
pub fn ask_again() {
    PROGRESS.has_failed.set(false);
    PROGRESS.has_dropped_action.set(false);
    PROGRESS.news.notify();
}

/// Whether a part has failed to come, and no view says so in its own place.
pub fn has_untold_failure() -> bool {
    PROGRESS.has_dropped_action.get() || (PROGRESS.has_failed.get() && PROGRESS.gaps.get() == 0)
}

/// Whether the screen shows all that it can.
pub fn is_settled() -> bool {
    PROGRESS.has_failed.get() || PROGRESS.gaps.get() == 0
}

type Fill = fn() -> Pin<Box<dyn Future<Output = Result<(), SplitLoaderError>>>>;

async fn arrive(fill: Fill) {
    match fill().await {
        Ok(()) => PROGRESS.news.notify(),
        Err(_) => PROGRESS.has_failed.set(true),
    }
}

#[derive(Clone, Copy)]
pub struct Later<T: 'static> {
    value: &'static OnceLock<T>,
    fill: Fill,
}

impl<T: Copy> Later<T> {
    pub fn new(value: &'static OnceLock<T>, fill: Fill) -> Later<T> {
        Later { value, fill }
    }

    /// For a caller that cannot wait. It is there only after a `get` or a `fetch` of this same value has ended.
    pub fn now(self) -> Option<T> {
        self.value.get().copied()
    }

    /// Asks for it if it is not there. The memo, effect or view that calls this runs again when it comes.
    pub fn get(self) -> Option<T> {
        if self.now().is_none() {
            PROGRESS.news.track();
            spawn_local(arrive(self.fill));
        }
        self.now()
    }

    /// None if its part fails to come.
    pub async fn fetch(self) -> Option<T> {
        if self.now().is_none() {
            arrive(self.fill).await;
        }
        self.now()
    }

    /// At once if it is there, and never if its part fails to come.
    pub fn then(self, act: impl FnOnce(T) + 'static) {
        if let Some(value) = self.now() {
            return act(value);
        }
        if PROGRESS.has_failed.get_untracked() {
            page::announce(FETCH_PARTS);
        }
        spawn_local(async move {
            match self.fetch().await {
                Some(value) => act(value),
                None => PROGRESS.has_dropped_action.set(true),
            }
        });
    }
}

/// The language of what stands in for a view. The root offers it as a context.
#[derive(Clone, Copy)]
pub struct GapLocale(pub Memo<Locale>);

/// `view` gives None for as long as its part is not there.
pub fn awaited(view: Box<dyn Fn() -> Option<AnyView> + Send>) -> AnyView {
    (move || view().unwrap_or_else(|| view! { <Gap /> }.into_any())).into_any()
}

/// Stands in for a view whose part has not come.
#[component]
fn Gap() -> impl IntoView {
    let locale = expect_context::<GapLocale>().0.get_untracked();
    *PROGRESS.gaps.write() += 1;
    on_cleanup(|| *PROGRESS.gaps.write() -= 1);
    let waiting = move || view! { <p class="aside" aria-busy="true">{locale.text(tr!("Loading Katrol…"))}</p> };
    view! {
        <div class="gap" role="status">
            <Show when=|| PROGRESS.has_failed.get() fallback=waiting>
                <div class="callout caution notice">
                    <p>{locale.text(NOT_LOADED)}</p>
                    <Button label=locale.text(TRY_AGAIN) on_press=|| page::announce(FETCH_PARTS) />
                </div>
            </Show>
        </div>
    }
}
