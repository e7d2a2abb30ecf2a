//! The rows of a lift log, each to leave out or put back.

use crate::site::lift_log::{Fate, ListedRow, Overrides, Problem, Reading};
use crate::web::prelude::*;

/// A log may have millions, so the user says where to look.
const ROWS_SHOWN: usize = 50;
const FIRST_LINE: &str = "log-first-line";

#[component]
pub fn LogRows(
    source: RwSignal<Result<String, Problem>>,
    reading: Memo<Option<Reading>>,
    overrides: RwSignal<Overrides>,
) -> impl IntoView {
    let title = use_app().say(tr!("Leave out or put back rows"));
    let count = Memo::new(move |_| reading.read().as_ref().map_or(0, |reading| reading.ledger.row_count()));
    view! {
        <Show when=move || count.get() != 0>
            <Fold title>
                <Listing source reading overrides is_long=Signal::derive(move || count.get() > ROWS_SHOWN) />
            </Fold>
        </Show>
    }
}

#[component]
fn Listing(
    source: RwSignal<Result<String, Problem>>,
    reading: Memo<Option<Reading>>,
    overrides: RwSignal<Overrides>,
    is_long: Signal<bool>,
) -> impl IntoView {
    let app = use_app();
    let typed = RwSignal::new(String::new());
    let rows = Memo::new(move |_| {
        let first_line = if is_long.get() { typed.read().trim().parse().unwrap_or(0) } else { 0 };
        match (&*reading.read(), &*source.read()) {
            (Some(reading), Ok(text)) => reading.ledger.listing(text, first_line, ROWS_SHOWN),
            _ => Vec::new(),
        }
    });
    let row = move |ListedRow { line, text, fate }| {
        if fate == Fate::Unread {
            return view! { <p class="aside">{app.fill(tr!("{0} (cannot be read)"), &[&text])}</p> }.into_any();
        }
        let is_on = Signal::derive(move || rows.read().iter().any(|row| row.line == line && row.fate == Fate::Counted));
        let on_change = Callback::new(move |is_counted| overrides.write().set(line, is_counted));
        view! { <Checkbox label=text is_on on_change /> }.into_any()
    };
    // A tick does not change the key, so the box keeps the focus.
    let key = |row: &ListedRow| (row.text.clone(), row.fate == Fate::Unread);
    let on_type = Callback::new(move |line| typed.set(line));
    view! {
        <Show when=move || is_long.get()>
            <Labelled id=FIRST_LINE label=app.say(tr!("Show 50 rows from line"))>
                <TextBox id=FIRST_LINE kind="number" value=typed.into() on_type />
            </Labelled>
        </Show>
        <div class="log-rows" role="group" tabindex="0" aria-label=app.say(tr!("Rows that are counted"))>
            <For each=move || rows.get() key children=row />
        </div>
    }
}
