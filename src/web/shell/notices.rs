//! Notices, at the top of the screen until they are closed.

use crate::web::browser::page;
use crate::web::parts::{FETCH_PARTS, TRY_AGAIN};
use crate::web::prelude::*;
use crate::web::state::{Notice, Offer, exports};

/// On `window`. A backup gathers the work of every screen, so it is made above the shell.
pub const SAVE_BACKUP: &str = "katrol:save-backup";

#[component]
pub fn Notices() -> impl IntoView {
    let app = use_app();
    let notices = move || app.notices.all().into_iter().map(|notice| view! { <OneNotice notice /> }).collect_view();
    view! { <div class="notices" role="status">{notices}</div> }
}

fn label(offer: &Offer) -> Text {
    match offer {
        Offer::Update => tr!("Update now"),
        Offer::Retry => TRY_AGAIN,
        Offer::SaveFile => tr!("Save file"),
        Offer::SaveBackup => tr!("Save a backup"),
        Offer::Undo | Offer::Restore(_) => tr!("Restore"),
    }
}

fn accept(app: App, notice: &Notice) {
    match &notice.offer {
        Some(Offer::Update) => {
            app.keep_across_reload();
            page::announce("katrol:update");
        }
        Some(Offer::Retry) => page::announce(FETCH_PARTS),
        Some(Offer::SaveFile) => exports::save_project(app),
        Some(Offer::SaveBackup) => page::announce(SAVE_BACKUP),
        Some(Offer::Undo) => app.undo(),
        Some(Offer::Restore(deleted)) => {
            app.restore(deleted);
            app.notices.dismiss(notice);
        }
        None => {}
    }
}

#[component]
fn OneNotice(notice: Notice) -> impl IntoView {
    let app = use_app();
    let offer = notice.offer.as_ref().map(|offer| {
        let notice = notice.clone();
        view! { <Button label=app.say(label(offer)) on_press=move || accept(app, &notice) /> }
    });
    view! {
        <div class="callout caution notice">
            <p>{app.render(&notice.message)}</p>
            {offer}
            <IconButton
                icon=Glyph::Close
                label=app.say(tr!("Close"))
                on_press=move || app.notices.dismiss(&notice)
            />
        </div>
    }
}
