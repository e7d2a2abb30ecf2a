//! The saved projects, the latest first.

use crate::calc::Verdict;
use crate::web::browser::{clock, files, focus};
use crate::web::prelude::*;
use crate::web::state::shelf::{self, Saved, Standing};
use leptos::ev;

const MOST_RECENT: usize = 3;
const DAY_MS: u64 = 24 * 60 * 60 * 1000;

#[component]
pub fn Recent() -> impl IntoView {
    let app = use_app();
    let keys = Memo::new(move |_| {
        app.shelf.track();
        shelf::project_keys()
    });
    let shows_all = RwSignal::new(false);
    let shown = move || keys.get().into_iter().take(if shows_all.get() { usize::MAX } else { MOST_RECENT });
    let has_more = move || keys.read().len() > MOST_RECENT;
    let toggle_label = move || match shows_all.get() {
        true => app.say(tr!("Only the latest")).into(),
        false => app.fill(tr!("All projects ({0})"), &[&keys.read().len().to_string()]),
    };
    view! {
        <Show when=move || !keys.read().is_empty()>
            <section>
                <div class="section-heading">
                    <h2 class="eyebrow">{app.say(tr!("Continue"))}</h2>
                    <Show when=has_more>
                        <button type="button" class="link" on:click=move |_| shows_all.update(|all| *all = !*all)>
                            {toggle_label}
                        </button>
                    </Show>
                </div>
                <ul class="tiles projects">
                    <For each=shown key=String::clone let:key>
                        {shelf::load(&key).map(|first| view! { <ProjectTile first /> })}
                    </For>
                </ul>
            </section>
        </Show>
    }
}

#[component]
fn ProjectTile(first: Saved) -> impl IntoView {
    let app = use_app();
    let menu_id = format!("menu-{}", first.key);
    let opener_id = StoredValue::new(menu_id.clone());
    let saved = Memo::new(move |_| {
        app.shelf.track();
        shelf::load(&first.key).unwrap_or_else(|| first.clone())
    });
    let is_renaming = RwSignal::new(false);
    let name = move || app.name_of_saved(&saved.read());
    let is_readable = move || saved.read().binder.is_ok();
    let download = move || files::download("katrol.json", "application/json", saved.get_untracked().text.as_bytes());
    let open = move |_| if is_readable() { app.resume(&saved.get_untracked()) } else { download() };
    let delete = move || {
        app.delete(&saved.get_untracked());
        focus::move_to(".notice:last-child button");
    };
    view! {
        <li class="card tile">
            <div>
                <button type="button" class="tile-name" on:click=open>{name}</button>
                <p class="aside">{move || view! { <Facts saved=saved.get() /> }}</p>
            </div>
            <Menu id=menu_id name=app.say(tr!("Options")) face=|| view! { <Icon glyph=Glyph::More /> }>
                <Show when=is_readable>
                    <Button label=app.say(tr!("Rename")) on_press=move || is_renaming.set(true) />
                    <Button
                        label=app.say(tr!("Duplicate"))
                        on_press=move || app.duplicate(&saved.get_untracked())
                    />
                </Show>
                <Button label=app.say(tr!("Download")) on_press=download />
                <Button label=app.say(tr!("Delete")) on_press=delete />
            </Menu>
            <Show when=move || is_renaming.get()>
                <Renaming saved opener_id=opener_id.get_value() is_open=is_renaming />
            </Show>
        </li>
    }
}

fn when(app: App, visited: u64) -> Option<String> {
    let day = (visited > 0).then(|| clock::day_of(visited))?;
    Some(match day {
        _ if day == clock::today() => app.say(tr!("today")).into(),
        _ if day == clock::day_of(clock::now().saturating_sub(DAY_MS)) => app.say(tr!("yesterday")).into(),
        _ => app.locale().day(&day),
    })
}

/// How the project stood when it was last open, and when that was.
#[component]
fn Facts(saved: Saved) -> impl IntoView {
    let app = use_app();
    let project = match &saved.binder {
        Ok(binder) => &binder.project,
        Err(refusal) => return app.render(&refusal.message()).into_any(),
    };
    let mark = |verdict, word| view! { <VerdictMark verdict word=app.say(word) /> }.into_any();
    let standing = match saved.standing {
        Some(Standing::Judged(verdict)) => mark(verdict, (project.wizard.verdict_name)(verdict)),
        Some(Standing::RopeDiscarded) => mark(Verdict::Fail, tr!("Discard the rope")),
        Some(Standing::Unfinished) => app.say(tr!("Not finished")).into_any(),
        None => app.say(project.kind()).into_any(),
    };
    view! { {standing} {when(app, saved.place.visited).map(|day| format!(" · {day}"))} }.into_any()
}

#[component]
fn Renaming(saved: Memo<Saved>, opener_id: String, is_open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let title = RwSignal::new(
        saved.get_untracked().project().map(|project| project.about("title").to_string()).unwrap_or_default(),
    );
    let rename = move |event: ev::SubmitEvent| {
        event.prevent_default();
        app.rename(&saved.get_untracked(), &title.get_untracked());
        is_open.set(false);
    };
    focus::move_to_id("project-name");
    view! {
        <Dialog title=app.say(tr!("Rename")) close_label=app.say(tr!("Close")) opener_id is_open>
            <form class="stack" on:submit=rename>
                <Labelled id="project-name" label=app.say(tr!("Name"))>
                    <input type="text" id="project-name" bind:value=title />
                </Labelled>
                <button class="primary">{app.say(tr!("Done"))}</button>
            </form>
        </Dialog>
    }
}
