//! What the round says of one machine. It is kept beside the project, so that a long round opens with no calculation.

use crate::calc::Verdict;
use crate::calc::date::Date;
use crate::machines::inspection::record::Mechanism;
use crate::project::Project;
use crate::site::round::{Outcome, Stop};
use crate::text::excerpt;
use crate::web::browser::page;
use crate::web::browser::storage::Store;
use crate::web::prelude::*;
use crate::web::state::shelf::{self, STOP};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Summary {
    pub name: String,
    /// The project's, where that is not the name.
    pub title: Option<String>,
    pub ropes: Vec<RopeSummary>,
}

#[derive(Serialize, Deserialize)]
pub struct RopeSummary {
    /// Its name and its make.
    pub details: String,
    mechanism: Mechanism,
    outcome: Outcome,
    /// Of the last inspection and the next.
    dates: [Option<String>; 2],
    calculation: Option<String>,
    differs: bool,
}

impl Summary {
    /// None for a project that is not on the round.
    pub fn of_saved(app: App, key: &str) -> Option<Summary> {
        let (text, locale) = (Store::Device.get(key)?, app.locale());
        // It holds for one text, one build of the app and one way of writing.
        let stamp = shelf::fingerprint(&[
            &page::root_attribute("data-build"),
            locale.language.code(),
            locale.units.code(),
            &text,
        ]);
        let kept = Store::Device.get(&format!("{STOP}{key}")).unwrap_or_default();
        if let Some(summary) = kept.strip_prefix(&stamp).and_then(|summary| serde_json::from_str(summary).ok()) {
            return summary;
        }
        let summary = Summary::of(app, shelf::load(key)?.project()?);
        Store::Device.set(&format!("{STOP}{key}"), &(stamp + &serde_json::to_string(&summary).ok()?));
        summary
    }

    fn of(app: App, project: &Project) -> Option<Summary> {
        let ropes: Vec<_> = Stop::all(project.on_site()).iter().map(|stop| RopeSummary::of(app, stop)).collect();
        let name = project.on_site().name().map_or_else(|| app.name_of(project), excerpt);
        let title = Some(project.about("title")).filter(|title| !title.is_empty() && excerpt(title) != name);
        (!ropes.is_empty()).then(|| Summary { title: title.map(Into::into), name, ropes })
    }
}

impl RopeSummary {
    fn of(app: App, stop: &Stop) -> RopeSummary {
        let rope = stop.rope.as_ref().map(|rope| app.render(rope));
        let details: Vec<&str> = [stop.rope_name.as_deref(), rope.as_deref()].into_iter().flatten().collect();
        RopeSummary {
            details: details.join(" · "),
            mechanism: stop.mechanism,
            outcome: stop.outcome,
            dates: [stop.last_date, stop.next_date].map(|date| Some(date?.to_string())),
            calculation: stop.calculation.map(|verdict| verdict.code().into()),
            differs: stop.differs,
        }
    }

    /// Without the words for its rope, which are in the details.
    pub fn stop(&self) -> Stop {
        let [last_date, next_date] = self.dates.each_ref().map(|date| Date::parse(date.as_ref()?));
        let verdicts = [Verdict::Pass, Verdict::NotEvaluable, Verdict::Fail];
        let calculation = verdicts.into_iter().find(|verdict| self.calculation.as_deref() == Some(verdict.code()));
        Stop {
            mechanism: self.mechanism,
            rope_name: None,
            rope: None,
            outcome: self.outcome,
            last_date,
            next_date,
            calculation,
            differs: self.differs,
        }
    }
}
