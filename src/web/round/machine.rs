//! One machine on the round.

use crate::calc::Verdict;
use crate::calc::date::Date;
use crate::project::address::{Address, INSPECTION};
use crate::project::round::{Outcome, Stop, Urgency};

use super::summary::Summary;
use crate::web::prelude::*;
use crate::web::state::shelf;

#[derive(Clone, PartialEq)]
pub struct Machine {
    pub name: String,
    pub urgency: Urgency,
    /// The project's title where that is not the name, and the rope.
    details: String,
    key: String,
    stop: Stop,
    today: Date,
}

impl Machine {
    pub fn of(app: App, key: String, today: Date) -> Option<Machine> {
        let summary = Summary::of_saved(app, &key)?;
        let stop = summary.stop();
        Some(Machine { name: summary.name, urgency: stop.urgency(today), details: summary.details, key, stop, today })
    }

    pub fn answers_to(&self, search: &str) -> bool {
        let own = format!("{} {}", self.name, self.details).to_lowercase();
        search.to_lowercase().split_whitespace().all(|word| own.contains(word))
    }

    /// False if another tab has just deleted it.
    fn open(&self, app: App, page: &str) -> bool {
        let Some(mut saved) = shelf::load(&self.key) else { return false };
        saved.place.address = Address { page: page.into(), ..Address::default() };
        app.resume(&saved);
        true
    }

    /// A record that was begun today is gone on with.
    fn inspect(&self, app: App) {
        if !self.open(app, INSPECTION) {
            return;
        }
        let open = Stop::of(&app.project.read_untracked());
        if !open.is_some_and(|stop| stop.outcome == Outcome::Unfinished && stop.last_date == Some(self.today)) {
            app.add_inspection(None);
        }
    }

    fn when_next(&self, app: App) -> String {
        let Some(next) = self.stop.next_date else { return app.say(tr!("No date set")).into() };
        let days = next.days() - self.today.days();
        let text = match days {
            ..-1 => tr!("{0}, {1} days overdue"),
            -1 => tr!("{0}, yesterday"),
            0 => tr!("{0}, today"),
            1 => tr!("{0}, tomorrow"),
            _ => tr!("{0}, in {1} days"),
        };
        app.fill(text, &[&app.locale().date(next), &days.abs().to_string()])
    }

    /// What the last result must not be read without.
    fn cautions(&self) -> impl Iterator<Item = (Verdict, Text)> + use<> {
        let calculation = match self.stop.calculation {
            Some(Verdict::Fail) => Some((Verdict::Fail, tr!("Fails by calculation"))),
            Some(Verdict::NotEvaluable) => Some((Verdict::NotEvaluable, tr!("Its calculation has no verdict yet"))),
            _ => None,
        };
        let differs = (Verdict::NotEvaluable, tr!("Not the rope that was calculated"));
        calculation.into_iter().chain(self.stop.differs.then_some(differs))
    }
}

#[component]
pub fn MachineCard(machine: Machine) -> impl IntoView {
    let app = use_app();
    let Stop { outcome, last_date, next_date, calculation, .. } = machine.stop;
    let is_due = next_date.is_some_and(|next| next <= machine.today);
    let caution = |(verdict, text)| view! { <p><VerdictMark verdict word=app.say(text) /></p> };
    let cautions = machine.cautions().map(caution).collect_view();
    let (name, details, when_next) = (machine.name.clone(), machine.details.clone(), machine.when_next(app));
    let class = if machine.urgency <= Urgency::Unsettled { "primary" } else { "" };
    let machine = StoredValue::new(machine);
    let link = move |label, page: &'static str| {
        view! { <Button class="quiet" label=app.say(label) on_press=move || _ = machine.get_value().open(app, page) /> }
    };
    view! {
        <li class="card stop">
            <div>
                <h3>{name}</h3>
                <p class="aside">{details}</p>
                {cautions}
            </div>
            <dl>
                <dt>{app.say(tr!("Last", context = "inspection"))}</dt>
                <dd>
                    <VerdictMark verdict=outcome.verdict() word=app.say(outcome.name()) />
                    " "
                    <span class="day">{last_date.map(|date| app.locale().date(date))}</span>
                </dd>
                <dt>{app.say(tr!("Next", context = "inspection"))}</dt>
                <dd class:due=is_due>{when_next}</dd>
            </dl>
            <div class="row">
                <Button
                    class
                    label=app.say(tr!("Inspect", context = "a machine"))
                    on_press=move || machine.get_value().inspect(app)
                />
                {(outcome != Outcome::NotInspected)
                    .then(|| link(tr!("Records", context = "of inspections"), INSPECTION))}
                {calculation.map(|_| link(tr!("Machine's data"), ""))}
            </div>
        </li>
    }
}
