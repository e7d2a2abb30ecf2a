//! A published design's note, and the action that mends a failing design.

use super::prelude::*;
use crate::calc::Verdict;
use crate::project::address::RESULT;
use crate::project::redesign;
use crate::report::{html, summary};

/// It shows on the first page and with the result.
pub fn panel(app: App, place: Memo<usize>) -> AnyView {
    let is_here = move || place.get() == 0 || app.address.read().page == RESULT;
    let change = Memo::new(move |_| app.redesigned.get().filter(|[_, after]| *after == app.project.read().inputs));
    let can_mend = move || app.sheet.get().verdict() == Verdict::Fail && redesign::is_possible(&app.sheet.get());
    let note = move || app.project.read().example.and_then(|example| example.note);
    let offer = move || {
        let mend = move || {
            let (wizard, before) = app.project.with_untracked(|project| (project.wizard, project.inputs.clone()));
            let after = redesign::redesign(wizard, &before);
            app.edit(None, &|project| (project.inputs, project.example) = (after.clone(), None));
            app.redesigned.set(Some([before, after]));
            super::browser::reveal(".redesigned".into());
        };
        let usual =
            t!("Sizes that you pinned may be what fails.", "Ukuran yang Anda tetapkan mungkin menjadi penyebabnya.");
        let label = t!("Release the pins and redesign", "Lepaskan ukuran dan rancang ulang");
        let action = if can_mend() { button("primary", app.say(label), mend) } else { nothing() };
        group("div", "notice", vec![text("p", "", app.say(note().unwrap_or(usual))), action])
    };
    let outcome = move || {
        let table = move || {
            let wizard = app.project.read_untracked().wizard;
            change.get().map_or(String::new(), |inputs| {
                html::block(
                    &summary::before_and_after(&inputs.map(|inputs| wizard.calculate(&inputs)), app.locale()),
                    html::PAPER_WIDTH,
                )
            })
        };
        let actions = vec![
            button("", app.say(t!("Undo the redesign", "Urungkan rancang ulang")), move || app.undo()),
            button("quiet", app.say(t!("Close", "Tutup")), move || app.redesigned.set(None)),
        ];
        group("div", "redesigned card", vec![markup("", table), group("div", "row", actions)])
    };
    vec![
        when(
            move || is_here() && (note().is_some() || (can_mend() && app.address.read().page == RESULT)),
            move || live(offer),
        ),
        when(move || is_here() && change.read().is_some(), outcome),
    ]
    .into_any()
}
