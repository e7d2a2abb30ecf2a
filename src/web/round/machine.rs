//! One machine on the round.

use super::summary::Summary;
use crate::calc::date::Date;
use crate::calc::{Options, Verdict};
use crate::machines::inspection::record::Mechanism;
use crate::project::address::{Address, INSPECTION};
use crate::site::inspections;
use crate::site::round::{Outcome, Stop, Urgency};
use crate::web::prelude::*;
use crate::web::state::shelf;

#[derive(Clone, PartialEq)]
pub struct Machine {
    pub name: String,
    /// That of its most urgent rope.
    pub urgency: Urgency,
    title: Option<String>,
    key: String,
    /// Each with its name and make.
    ropes: Vec<(Stop, String)>,
    today: Date,
}

impl Machine {
    pub fn of(app: App, key: String, today: Date) -> Option<Machine> {
        let Summary { name, title, ropes } = Summary::of_saved(app, &key)?;
        let ropes: Vec<(Stop, String)> = ropes.into_iter().map(|rope| (rope.stop(), rope.details)).collect();
        let urgency = ropes.iter().map(|(stop, _)| stop.urgency(today)).min()?;
        Some(Machine { name, urgency, title, key, ropes, today })
    }

    pub fn answers_to(&self, search: &str) -> bool {
        let details = self.ropes.iter().map(|(_, details)| details).chain(&self.title).chain([&self.name]);
        let own = details.map(|words| words.to_lowercase()).collect::<Vec<_>>().join(" ");
        search.to_lowercase().split_whitespace().all(|word| own.contains(word))
    }

    /// At the latest record of this rope. False if another tab has just deleted the machine.
    fn open(&self, app: App, page: &str, mechanism: Mechanism) -> bool {
        let Some(mut saved) = shelf::load(&self.key) else { return false };
        saved.place.address = Address { page: page.into(), ..Address::default() };
        app.resume(&saved);
        app.picked_record.set(inspections::latest_of(&app.project.read_untracked().inspections, mechanism));
        true
    }

    /// A record that was begun today is gone on with.
    fn inspect(&self, app: App, mechanism: Mechanism) {
        if !self.open(app, INSPECTION, mechanism) {
            return;
        }
        let is_begun = |stop: &Stop| {
            stop.mechanism == mechanism && stop.outcome == Outcome::Unfinished && stop.last_date == Some(self.today)
        };
        if !Stop::all(app.project.read_untracked().on_site()).iter().any(is_begun) {
            app.add_inspection(mechanism, None);
        }
    }
}

fn when_next(app: App, stop: &Stop, today: Date) -> String {
    let Some(next) = stop.next_date else { return app.say(tr!("No date set")).into() };
    let days = next.days() - today.days();
    let text = match days {
        ..-1 => tr!("{0}, {1} days overdue"),
        -1 => tr!("{0}, yesterday"),
        0 => tr!("{0}, today"),
        1 => tr!("{0}, tomorrow"),
        _ => tr!("{0}, in {1} days"),
    };
    app.fill(text, &[&app.locale().date(next), &days.abs().to_string()])
}

/// What the main rope's last result must not be read without.
fn cautions(stop: &Stop) -> impl Iterator<Item = (Verdict, Text)> + use<> {
    let calculation = match stop.calculation {
        Some(Verdict::Fail) => Some((Verdict::Fail, tr!("Fails by calculation"))),
        Some(Verdict::NotEvaluable) => Some((Verdict::NotEvaluable, tr!("Its calculation has no verdict yet"))),
        _ => None,
    };
    let differs = (Verdict::NotEvaluable, tr!("Not the rope that was calculated"));
    calculation.into_iter().chain(stop.differs.then_some(differs))
}

#[component]
pub fn MachineCard(machine: Machine) -> impl IntoView {
    let app = use_app();
    let ropes = machine.ropes.len();
    let machine = StoredValue::new(machine);
    view! { <li class="card stop">{(0..ropes).map(|place| rope_row(app, machine, place)).collect_view()}</li> }
}

/// The first row names the machine too.
fn rope_row(app: App, machine: StoredValue<Machine>, place: usize) -> impl IntoView {
    let held = machine.read_value();
    let ((stop, details), is_first) = (&held.ropes[place], place == 0);
    let Stop { mechanism, outcome, last_date, next_date, calculation, .. } = *stop;
    let caution = |(verdict, text)| view! { <p><VerdictMark verdict word=app.say(text) /></p> };
    let details =
        [held.title.as_deref().filter(|_| is_first), Some(details.as_str()).filter(|words| !words.is_empty())];
    let details = details.into_iter().flatten().collect::<Vec<_>>().join(" · ");
    let link = move |label, page: &'static str| {
        let open = move || _ = machine.get_value().open(app, page, mechanism);
        view! { <Button class="quiet" label=app.say(label) on_press=open /> }
    };
    let (verdict, word) = match (outcome, calculation) {
        (Outcome::Kept, Some(Verdict::Fail)) => (Verdict::Fail, tr!("Stop", context = "a machine")),
        _ => (outcome.verdict(), outcome.name()),
    };
    let is_due = next_date.is_some_and(|next| next <= held.today);
    let class = if stop.urgency(held.today) <= Urgency::Unsettled { "primary" } else { "" };
    view! {
        <div class:further-rope=!is_first>
            {is_first.then(|| view! { <h3>{held.name.clone()}</h3> })}
            {(held.ropes.len() > 1).then(|| view! { <h4>{app.say(mechanism.choice().label)}</h4> })}
            <p class="aside">{details}</p>
            {is_first.then(|| cautions(stop).map(caution).collect_view())}
        </div>
        <dl>
            <dt>{app.say(tr!("Last", context = "inspection"))}</dt>
            <dd>
                <VerdictMark verdict word=app.say(word) />
                " "
                <span class="day">{last_date.map(|date| app.locale().date(date))}</span>
            </dd>
            <dt>{app.say(tr!("Next", context = "inspection"))}</dt>
            <dd class:due=is_due>{when_next(app, stop, held.today)}</dd>
        </dl>
        <div class="row">
            <Button
                class
                label=app.say(tr!("Inspect", context = "a machine"))
                on_press=move || machine.get_value().inspect(app, mechanism)
            />
            {(outcome != Outcome::NotInspected).then(|| link(tr!("Records", context = "of inspections"), INSPECTION))}
            {calculation.filter(|_| is_first).map(|_| link(tr!("Machine's data"), ""))}
        </div>
    }
}
