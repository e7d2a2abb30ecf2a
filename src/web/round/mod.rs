//! The inspector's round: every machine with its rope, those that need attention first.

mod adding;
mod machine;
mod summary;

use super::backup::{BackupAdvice, BackupButtons};
use super::browser::{clock, page};
use super::prelude::*;
use super::shell::{Footer, Header, Notices};
use super::state::shelf;
use crate::calc::date::Date;
use crate::site::round::Urgency;
use adding::Adding;

use machine::{Machine, MachineCard};

/// A longer list gets a search box.
const MOST_WITHOUT_SEARCH: usize = 6;

#[component]
pub fn Round() -> impl IntoView {
    let app = use_app();
    let title = app.say(tr!("Inspection round"));
    page::set_title(&[title]);
    // A tablet is often left on this screen overnight.
    page::listen_here("focus", move |_| app.shelf.notify());
    let machines = Memo::new(move |_| {
        app.shelf.track();
        let today = Date::parse(&clock::today());
        let mut all: Vec<Machine> =
            shelf::project_keys().into_iter().filter_map(|key| Machine::of(app, key, today?)).collect();
        all.sort_by_cached_key(|machine| (machine.urgency, machine.name.to_lowercase()));
        all
    });
    let search = RwSignal::new(String::new());
    let those = move |are_first: bool| {
        Memo::new(move |_| {
            let is_first = |machine: &Machine| machine.urgency <= Urgency::Unsettled;
            let is_listed = |machine: &&Machine| is_first(machine) == are_first && machine.answers_to(&search.read());
            machines.read().iter().filter(is_listed).cloned().collect::<Vec<_>>()
        })
    };
    let (first, later) = (those(true), those(false));
    let lead = move || match (machines.read().len(), first.read().len() + later.read().len()) {
        (0, _) => Some(app.say(tr!("No machine is here yet. Add one, or restore a backup."))),
        (_, 0) => Some(app.say(tr!("No machine matches."))),
        _ => None,
    };
    let is_long = move || machines.read().len() > MOST_WITHOUT_SEARCH;
    view! {
        <div class="screen">
            <Header />
            <main class="home round">
                <Notices />
                <h1>{title}</h1>
                <Show when=is_long>
                    <Labelled id="round-search" label=app.say(tr!("Find a machine"))>
                        <TextBox
                            id="round-search"
                            value=search.into()
                            on_type=Callback::new(move |text| search.set(text))
                        />
                    </Labelled>
                </Show>
                {move || lead().map(|lead| view! { <p class="lead">{lead}</p> })}
                <Group title=tr!("Due, or needing action") machines=first />
                <Group title=tr!("Later", context = "on the round") machines=later />
                <Adding />
                <section class="keeping"><BackupButtons /><BackupAdvice /></section>
            </main>
            <Footer />
        </div>
    }
}

#[component]
fn Group(title: Text, machines: Memo<Vec<Machine>>) -> impl IntoView {
    let app = use_app();
    let cards = move || machines.get().into_iter().map(|machine| view! { <MachineCard machine /> }).collect_view();
    view! {
        <Show when=move || !machines.read().is_empty()>
            <section>
                <h2 class="eyebrow">{move || format!("{} ({})", app.say(title), machines.read().len())}</h2>
                <ul class="stops">{cards}</ul>
            </section>
        </Show>
    }
}
