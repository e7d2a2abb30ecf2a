//! Starting the history of a new rope or hook.

use crate::calc::Finding;
use crate::rules::hook_inspection::SWITCH;
use crate::site::inspections::{self, History, Subject};
use crate::web::browser::focus;
use crate::web::prelude::*;

/// The buttons for what has been discarded, if `is_due`, or else the quiet ones for what has not.
#[component]
pub fn Fitting(is_due: bool) -> impl IntoView {
    let app = use_app();
    let subjects = Memo::new(move |_| {
        let (records, mechanism) = (app.project.read().records(), app.mechanism());
        let standing = History::of(&records).standing_of(mechanism);
        let [rope, hook] =
            [standing.own, standing.companion].map(|finding| matches!(finding, Some(Finding::Discarded(_))));
        let mut own = records.iter().filter(|record| inspections::mechanism(record) == mechanism);
        let has_a_hook = hook || own.any(|record| record.get(SWITCH.term.id).is_some_and(|on| on == "true"));
        let offered = [(Subject::Rope, rope == is_due), (Subject::Hook, has_a_hook && hook == is_due)];
        offered.into_iter().filter_map(|(subject, is_offered)| is_offered.then_some(subject)).collect::<Vec<_>>()
    });
    let button = move |subject| {
        let label = if subject == Subject::Rope { tr!("Fit a new rope") } else { tr!("Fit a new hook") };
        let fit = move || {
            app.add_inspection(untrack(|| app.mechanism()), Some(subject));
            app.shows_more.set(true);
            focus::move_to_id(&format!("input-{}", subject.first_readings()[0]));
        };
        view! { <Button class=if is_due { "primary" } else { "" } icon=Glyph::Add label=app.say(label) on_press=fit /> }
    };
    view! {
        <Show when=move || !subjects.read().is_empty()>
            <div class="row">{move || subjects.get().into_iter().map(button).collect_view()}</div>
        </Show>
    }
}
