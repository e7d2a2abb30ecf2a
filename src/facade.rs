//! What the crate offers to other programs, beside the types at its root.

use crate::calc::{Locale, Wizard};
use crate::project::file::{self, Refusal};
use crate::project::{Project, results};

/// Every machine, check and calculator.
///
/// ```
/// assert!(katrol::wizards().any(|wizard| wizard.id == "elevator"));
/// ```
pub fn wizards() -> impl Iterator<Item = &'static Wizard> {
    crate::machines::all()
}

/// The wizard of this id.
///
/// ```
/// assert!(katrol::wizard("lifter").is_some());
/// assert!(katrol::wizard("escalator").is_none());
/// ```
pub fn wizard(id: &str) -> Option<&'static Wizard> {
    crate::machines::find(id)
}

/// Reads a project file of any released format.
///
/// ```
/// let project = katrol::open(br#"{"format": 1, "wizard": "lifter", "inputs": {"load": "150 kg"}}"#).unwrap();
/// assert_eq!(project.inputs["load"], "150 kg");
/// assert!(katrol::open(b"a shopping list").is_err());
/// ```
pub fn open(bytes: &[u8]) -> Result<Project, Refusal> {
    file::read_bytes(bytes)
}

/// The text of a project's file. It also records the defaults in use, so that a later release cannot alter them.
///
/// ```
/// let mut lift = katrol::Project::new(katrol::wizard("elevator").unwrap());
/// lift.enter("load", "1000 kg");
/// assert_eq!(katrol::open(katrol::save(&lift).as_bytes()).unwrap().inputs["load"], "1000 kg");
/// ```
pub fn save(project: &Project) -> String {
    file::write(project)
}

/// The verdict, values and checks, as `window.katrol.calculate` gives them. `docs/api.md` describes the shape.
///
/// ```
/// use katrol::{Language, Locale, Project, Units};
///
/// let mut crane = Project::new(katrol::wizard("crane-rope").unwrap());
/// crane.enter("rope.diameter", "6 mm");
/// let answer = katrol::answer(&crane, Locale { language: Language::English, units: Units::Si });
/// assert_eq!(answer["verdict"], "fail");
/// ```
pub fn answer(project: &Project, locale: Locale) -> serde_json::Value {
    serde_json::to_value(results::of(project, locale)).unwrap_or_default()
}
