//! What follows the `#` in the app's address: `#/wizard/page?parameters`.

use crate::calc::{Units, Wizard};
use crate::machines;
use crate::text::Language;

/// The pages that every machine has after its own.
pub const RESULT: &str = "result";
pub const INSPECTION: &str = "inspection";
/// The list of machines. Like the home page, it has no wizard.
pub(crate) const ROUND: &str = "round";

/// How a lecturer has set the app up. It stays in the address from page to page.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct View {
    /// The embed's name, which keeps its saved work apart from another's.
    pub embed: Option<String>,
    /// The pages to show. Empty shows them all.
    pub steps: Vec<String>,
    pub locked: Vec<String>,
    pub exercise: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    /// None is the home page.
    pub wizard: Option<&'static Wizard>,
    pub page: String,
    /// A project, as [`super::link::pack`] writes it.
    pub packed: Option<String>,
    pub language: Option<Language>,
    pub units: Option<Units>,
    pub view: View,
}

/// The id of the saved project that an address names. It means something only in the browser that keeps it, so an
/// [`Address`], which may go into a link, does not hold it.
#[cfg(target_arch = "wasm32")]
pub(crate) fn project_in(hash: &str) -> Option<&str> {
    hash.split(['?', '&']).skip(1).find_map(|parameter| parameter.strip_prefix("project="))
}

impl View {
    pub fn shows(&self, page: &str) -> bool {
        self.steps.is_empty() || self.steps.iter().any(|step| step == page)
    }

    /// Whether the project is the user's to replace or rework as a whole.
    pub fn is_free(&self) -> bool {
        *self == View::default()
    }
}

impl Address {
    pub fn parse(hash: &str) -> Address {
        let hash = hash.trim_start_matches(['#', '/']);
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        let (wizard, page) = path.split_once('/').unwrap_or((path, ""));
        let page = if wizard == ROUND { ROUND } else { page };
        let mut address =
            Address { wizard: machines::find(wizard), page: page.trim_matches('/').into(), ..Address::default() };
        // Course editors turn & into &amp; and a comma into %2C.
        for parameter in query.split('&').map(|parameter| parameter.trim_start_matches("amp;")) {
            let (name, value) = parameter.split_once('=').unwrap_or((parameter, "1"));
            let list =
                || value.replace("%2C", ",").replace("%2c", ",").split_terminator(',').map(String::from).collect();
            match name {
                "p" => address.packed = Some(value.into()),
                "lang" => address.language = Language::from_code(value),
                "units" => address.units = Units::from_code(value),
                "embed" => address.view.embed = Some(value.into()),
                "steps" => address.view.steps = list(),
                "lock" => address.view.locked = list(),
                "exercise" => address.view.exercise = value != "0",
                _ => {}
            }
        }
        address
    }

    pub(crate) fn is_round(&self) -> bool {
        self.wizard.is_none() && self.page == ROUND
    }

    pub fn hash(&self) -> String {
        let list = |items: &[String]| (!items.is_empty()).then(|| items.join(","));
        let parameters = [
            ("lang", self.language.map(|language| language.code().into())),
            ("units", self.units.map(|units| units.code().into())),
            ("embed", self.view.embed.clone()),
            ("steps", list(&self.view.steps)),
            ("lock", list(&self.view.locked)),
            ("exercise", self.view.exercise.then(|| "1".into())),
            ("p", self.packed.clone()),
        ];
        let mut hash =
            format!("#/{}", self.wizard.map_or(if self.is_round() { ROUND } else { "" }, |wizard| wizard.id));
        if self.wizard.is_some() && !self.page.is_empty() {
            hash.extend(["/", &self.page]);
        }
        for (name, value) in parameters {
            if let Some(value) = value {
                hash.extend([if hash.contains('?') { "&" } else { "?" }, name, "=", &value]);
            }
        }
        hash
    }
}
