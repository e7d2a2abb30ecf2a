//! The frame around every screen: header, notices and footer.

use super::app::{Notice, Offer};
use super::prelude::*;
use super::{browser, exports, home, storage, wizard};
use crate::calc::{Locale, Units};
use crate::report::compose::VERSION;
use crate::report::html::PAPER_WIDTH;
use crate::text::Language;
use wasm_bindgen::JsCast;

pub fn shell() -> AnyView {
    super::typing::settle_before_other_events();
    let app = App::new();
    app.follow_address();
    follow_window(app);
    let is_offline_ready = RwSignal::new(false);
    browser::listen("katrol:offline-ready", move |_| is_offline_ready.set(true));
    let locale = move || vec![format!("{} {}", app.locale.get().language.code(), app.locale.get().units.code())];
    keyed(locale, move |_| {
        browser::set_on_root("lang", app.locale().language.code());
        let is_embed = app.view().embed.is_some();
        let screen = move || {
            let address = app.address.read();
            vec![address.wizard.map_or(String::new(), |_| {
                crate::project::address::Address { page: String::new(), ..address.clone() }.hash()
            })]
        };
        let screen = keyed(screen, move |key| match key {
            "" if is_embed => nothing(),
            "" => home::home(app),
            _ => wizard::wizard(app),
        });
        view! {
            {if is_embed { nothing() } else { header(app) }}
            <main on:click=move |event| follow_remedy(app, &event)>
                <div class="notices" role="status">{live(move || notices(app))}</div>
                {screen}
            </main>
            {if is_embed { nothing() } else { footer(app, is_offline_ready) }}
        }
        .into_any()
    })
}

fn follow_window(app: App) {
    let measure = move || {
        // As in the style sheet: from 900 px the fields take a column, and a formula's em is 16 px.
        let width = browser::width().min(1240.0);
        let ems = ((width - if width >= 900.0 { 470.0 } else { 70.0 }) / 16.0).floor();
        let ems = crate::calc::held_within(ems, 14.0, PAPER_WIDTH);
        if ems != app.line_width.get_untracked() {
            app.line_width.set(ems);
        }
    };
    measure();
    browser::listen("resize", move |_| measure());
    browser::listen("beforeprint", move |_| exports::prepare_print(app));
    browser::listen("afterprint", |_| _ = browser::element("print").map(|paper| paper.set_inner_html("")));
    browser::listen("katrol:update-ready", move |_| {
        app.notify(
            t!(
                "A new version of Katrol is ready. Your work is kept.",
                "Versi baru Katrol sudah siap. Pekerjaan Anda tetap tersimpan.",
            ),
            Some(Offer::Update),
        );
    });
    browser::listen("keydown", move |event| {
        let Some(key) = event.dyn_ref::<web_sys::KeyboardEvent>().filter(|key| key.ctrl_key() || key.meta_key()) else {
            return;
        };
        // A text box has its own undo.
        let is_typing = document()
            .active_element()
            .is_some_and(|focus| focus.matches("input[type=text], textarea").unwrap_or(false));
        match key.key().as_str() {
            "z" if !is_typing => app.undo(),
            "y" | "Z" if !is_typing => app.redo(),
            _ => {}
        }
    });
    set_theme(&storage::get("theme").unwrap_or_default());
    if let Some(query) = prefers_dark() {
        let follow =
            |_: &_| set_theme(&gloo::utils::document_element().get_attribute("data-chosen-theme").unwrap_or_default());
        gloo::events::EventListener::new(&query, "change", follow).forget();
    }
}

fn prefers_dark() -> Option<web_sys::MediaQueryList> {
    window().match_media("(prefers-color-scheme: dark)").ok()?
}

/// Anything but `light` and `dark` follows the system.
fn set_theme(chosen: &str) {
    let is_dark = chosen == "dark" || (chosen != "light" && prefers_dark().is_some_and(|query| query.matches()));
    browser::set_on_root("data-chosen-theme", chosen);
    browser::set_on_root("data-theme", if is_dark { "dark" } else { "light" });
}

fn header(app: App) -> AnyView {
    let locale = app.locale();
    let options = |options: &[(&str, &str)], chosen: String| -> Live<_> {
        let options: Vec<(String, String)> =
            options.iter().map(|(value, label)| (value.to_string(), label.to_string())).collect();
        Box::new(move || (options.clone(), chosen.clone()))
    };
    let setting = |id: &str, name: Text, options, choose: Handler<String>| {
        select(Select { id: Some(id.into()), name: Some(app.say(name).into()), options, choose })
    };
    let languages = options(&[("id", "Indonesia"), ("en", "English")], locale.language.code().into());
    let units = options(&[("technical", "kgf, PS"), ("si", "SI")], locale.units.code().into());
    let themes = [("auto", t!("Auto", "Otomatis")), ("light", t!("Light", "Terang")), ("dark", t!("Dark", "Gelap"))];
    let themes = options(
        &themes.map(|(code, name)| (code, app.say(name))),
        gloo::utils::document_element().get_attribute("data-chosen-theme").unwrap_or_default(),
    );
    let set_language = move |code: String| {
        app.set_locale(Locale { language: Language::from_code(&code).unwrap_or_default(), ..locale }, "language")
    };
    let set_units = move |code: String| {
        app.set_locale(Locale { units: Units::from_code(&code).unwrap_or_default(), ..locale }, "units")
    };
    let choose_theme = |theme: String| {
        storage::set("theme", &theme);
        set_theme(&theme);
    };
    let settings = vec![
        setting("language", t!("Language", "Bahasa"), languages, std::sync::Arc::new(set_language)),
        setting("units", t!("Units", "Satuan"), units, std::sync::Arc::new(set_units)),
        setting("theme", t!("Theme", "Tema"), themes, std::sync::Arc::new(choose_theme)),
    ];
    let brand = markup("brand", move || {
        let title = app.say(t!("Home and saved projects", "Beranda dan proyek tersimpan"));
        format!("<a href=\"#/\" title=\"{title}\">{}<span>Katrol</span></a>", include_str!("../../public/icon.svg"))
    });
    group("header", "top", vec![brand, group("div", "settings", settings)])
}

fn notices(app: App) -> AnyView {
    let notice = |notice: Notice| {
        let message = text("p", "", &notice.message.render(app.locale()));
        let offer = notice.offer.clone();
        let dismiss = move || app.notices.write().retain(|other| *other != notice);
        let offer = match offer {
            Some(Offer::Update) => button("primary", app.say(t!("Update now", "Perbarui sekarang")), move || {
                app.keep_across_reload();
                browser::announce("katrol:update");
            }),
            Some(Offer::SaveFile) => button("", app.say(exports::SAVE_FILE), move || exports::save_file(app)),
            Some(Offer::Restore(key, text)) => {
                let dismiss = dismiss.clone();
                button("", app.say(t!("Restore", "Pulihkan")), move || {
                    if storage::set(&key, &text) {
                        dismiss();
                    }
                })
            }
            None => nothing(),
        };
        group("div", "notice", vec![message, offer, button("quiet", app.say(t!("Close", "Tutup")), dismiss)])
    };
    app.notices.get().into_iter().map(notice).collect::<Vec<_>>().into_any()
}

fn footer(app: App, is_offline_ready: RwSignal<bool>) -> AnyView {
    let ready =
        move || text("span", "offline-ready", app.say(t!("✓ Ready to work offline", "✓ Siap dipakai tanpa internet")));
    let caution = t!("A calculation is not a certificate.", "Hasil hitungan bukan sertifikat.");
    group(
        "footer",
        "",
        vec![
            text("span", "", &format!("Katrol {VERSION} · {}", app.say(caution))),
            when(move || is_offline_ready.get(), ready),
        ],
    )
}
