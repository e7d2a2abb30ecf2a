//! How this user likes things shown. None of it can change a value.

use crate::calc::{Locale, Units};
use crate::project::address::Address;
use crate::text::Language;
use crate::web::browser::storage::Store;
use crate::web::browser::theme::Theme;
use leptos::prelude::*;

const LANGUAGE: &str = "language";
const UNITS: &str = "units";
const THEME: &str = "theme";
const WORKING: &str = "working";
/// The name that was last typed on this device, which signs its next record.
pub(super) const INSPECTOR: &str = "inspector";

#[derive(Clone, Copy)]
pub struct Preferences {
    language: RwSignal<Language>,
    /// None until the user or a link chooses them.
    units: RwSignal<Option<Units>>,
    pub locale: Memo<Locale>,
    pub theme: RwSignal<Theme>,
    pub shows_working: RwSignal<bool>,
}

/// The Indonesian textbooks work in kgf and PS.
fn usual_units(language: Language) -> Units {
    match language {
        Language::Indonesian => Units::Technical,
        Language::English => Units::Si,
    }
}

impl Preferences {
    pub fn load() -> Preferences {
        let stored = |key| Store::Local.get(key);
        let tag = stored(LANGUAGE).or(window().navigator().language());
        let language = RwSignal::new(tag.and_then(|tag| Language::from_code(&tag)).unwrap_or_default());
        let units = RwSignal::new(stored(UNITS).and_then(|code| Units::from_code(&code)));
        let locale = Memo::new(move |_| {
            let language = language.get();
            Locale { language, units: units.get().unwrap_or(usual_units(language)) }
        });
        Preferences {
            language,
            units,
            locale,
            theme: RwSignal::new(stored(THEME).and_then(|code| Theme::from_code(&code)).unwrap_or_default()),
            shows_working: RwSignal::new(stored(WORKING).is_some_and(|stored| stored == "true")),
        }
    }

    /// A link's language and units hold for this visit, and are not remembered.
    pub fn adopt(self, address: &Address) {
        if let Some(language) = address.language {
            self.language.set(language);
        }
        if address.units.is_some() {
            self.units.set(address.units);
        }
    }

    pub fn choose_language(self, language: Language) {
        Store::Local.set(LANGUAGE, language.code());
        self.language.set(language);
    }

    pub fn choose_units(self, units: Units) {
        Store::Local.set(UNITS, units.code());
        self.units.set(Some(units));
    }

    pub fn choose_theme(self, theme: Theme) {
        Store::Local.set(THEME, theme.code());
        self.theme.set(theme);
    }

    pub fn choose_working(self, is_shown: bool) {
        Store::Local.set(WORKING, &is_shown.to_string());
        self.shows_working.set(is_shown);
    }
}
