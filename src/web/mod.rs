//! The app in the browser. It shows what the library works out, and holds no engineering.

mod api;
mod app;
mod browser;
mod embed;
mod exercise;
mod exports;
mod field;
mod home;
mod inspection;
mod lag;
mod lift_log;
mod navigation;
mod quantity_box;
mod redesign;
mod result;
mod saving;
mod share;
mod shell;
mod storage;
mod toolbar;
mod typing;
mod widgets;
mod wizard;
mod working;

/// What every component needs.
mod prelude {
    pub use super::app::App;
    pub use super::widgets::*;
    pub use crate::text::{Text, t};
    pub use leptos::prelude::*;
}

pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::announce("katrol:crashed");
    }));
    leptos::mount::mount_to(browser::element("app").expect("index.html has a place for the app"), shell::shell)
        .forget();
}
