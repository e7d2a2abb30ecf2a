//! Fetching the parts, and telling the loader and the user how that goes.

use super::api;
use super::browser::page;
use super::parts::{self, FETCH_PARTS, GapLocale, NOT_LOADED};
use super::prelude::*;
use super::state::{Notice, Offer, exports};
use leptos::task::spawn_local;

pub fn follow(app: App) {
    provide_context(GapLocale(app.preferences.locale));
    page::listen(FETCH_PARTS, |_| {
        parts::ask_again();
        spawn_local(fetch_the_rest());
    });
    // Effects first run once the screen is built, and so has counted its gaps.
    Effect::new(|| {
        if parts::is_settled() {
            page::announce("katrol:screen-whole");
        }
    });
    Effect::new(move || match parts::has_untold_failure() {
        true => app.notices.add(NOT_LOADED, Some(Offer::Retry)),
        false => app.notices.dismiss(&Notice { message: NOT_LOADED.into(), offer: Some(Offer::Retry) }),
    });
}

async fn fetch_the_rest() {
    // Neither the browser's printing nor a caller of the API can wait.
    if exports::printer().fetch().await.is_some() && api::functions().fetch().await.is_some() {
        page::announce("katrol:api-whole");
    }
    parts::fetch_all().await;
    page::announce("katrol:parts-fetched");
}
