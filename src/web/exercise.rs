//! Checking the user's own working, and exercises that hide each result until it has been answered.

use super::app::set_entry;
use super::prelude::*;
use super::quantity_box::{QuantityBox, quantity_box};
use crate::calc::Section;
use crate::calc::sheet::Step;
use crate::report::{comparison, escape, html};
use crate::review::is_exercise;
use std::sync::Arc;

impl App {
    pub fn is_checking(self) -> bool {
        self.checking.get() || self.view().exercise
    }

    /// How many of the steps that `wanted` picks an exercise has had answered, and how many it asks.
    fn progress(self, wanted: &dyn Fn(&Step) -> bool) -> (usize, usize) {
        let view = self.view();
        if !view.exercise || self.record.get().is_some() {
            return (0, 0);
        }
        let (sheet, review) = (self.latest.get(), self.review.read());
        let is_shown = |step: &Step| sheet.wizard.page_of(step.section).is_some_and(|page| view.shows(page.id));
        let asked = sheet
            .steps
            .iter()
            .enumerate()
            .filter(|(_, step)| wanted(step) && is_exercise(&sheet, step) && is_shown(step));
        asked.fold((0, 0), |(answered, all), (place, _)| {
            (answered + usize::from(review.of_step(place).is_some()), all + 1)
        })
    }

    fn is_unanswered(self, wanted: &dyn Fn(&Step) -> bool) -> bool {
        let (answered, all) = self.progress(wanted);
        answered < all
    }

    pub fn hides_step(self, id: &str) -> bool {
        self.is_unanswered(&|step| step.id.is(id))
    }

    /// A section's checks, tables and figures would give its results away.
    pub fn hides_outcome(self, section: &Section) -> bool {
        self.is_unanswered(&|step| step.section == section)
    }

    pub fn hides_verdict(self) -> bool {
        self.is_unanswered(&|_| true)
    }

    pub fn progress_words(self) -> String {
        let (answered, all) = self.progress(&|_| true);
        self.locale().fill(
            t!("{0} of {1} steps answered", "{0} dari {1} langkah dijawab"),
            &[&answered.to_string(), &all.to_string()],
        )
    }
}

/// The field for the user's own result of a step, and what we make of it.
pub fn answer(app: App, id: &str) -> AnyView {
    let Some(term) = app.latest.get_untracked().step(id).map(|step| step.term) else { return nothing() };
    let (key, locale) = (StoredValue::new(id.to_string()), app.locale());
    let set = move |entry: Option<String>| {
        app.edit(None, &|project| set_entry(&mut project.mine, &key.read_value(), entry.clone()))
    };
    let outcome = move || {
        let (sheet, review, id) = (app.latest.get(), app.review.read(), key.get_value());
        if let Some((_, problem)) = review.unread.iter().find(|(other, _)| *other == id) {
            return format!("<p class=\"error\">{}</p>", escape(&problem.render(locale)));
        }
        review.comparisons.iter().find(|each| sheet.steps[each.step].id.is(&id)).map_or(String::new(), |each| {
            format!(
                "{} {}",
                html::mark(comparison::mark(each.agreement, locale)),
                escape(&comparison::explanation(each, locale))
            )
        })
    };
    let (box_id, label) = (format!("mine-{id}"), app.say(t!("Your result", "Hasil Anda")));
    let control = QuantityBox {
        id: box_id.clone(),
        name: format!("{label}: {}", app.say(term.name)),
        kind: term.kind,
        input: None,
        entry: Signal::derive(move || app.project.read().mine.get(&*key.read_value()).cloned()),
        automatic: Box::new(|| None),
        is_invalid: Signal::derive(move || app.review.read().unread.iter().any(|(id, _)| *id == *key.read_value())),
        // Half a number is not yet an answer.
        waits_for_enter: true,
        set: Arc::new(set),
    };
    let outcome = view! { <div id=format!("{box_id}-note") aria-live="polite">{markup("", outcome)}</div> }.into_any();
    group("div", "answer", vec![labelled(&box_id, label, quantity_box(app, control)), outcome])
}

/// How the user's working has come out so far, leading to its first slip.
pub fn summary(app: App) -> AnyView {
    let (sheet, review, locale) = (app.latest.get(), app.review.get(), app.locale());
    let hint = t!(
        "Type your own result under any step, then press Enter.",
        "Ketik hasil Anda di bawah langkah mana pun, lalu tekan Enter.",
    );
    let tally = if review.comparisons.is_empty() { app.say(hint).into() } else { comparison::tally(&review, locale) };
    let first =
        review.first_slip().zip(comparison::first_slip(&sheet, &review, locale)).map_or(nothing(), |(slip, words)| {
            let (section, id) = (sheet.steps[slip.step].section, sheet.steps[slip.step].id);
            button("link", &words, move || app.go_to_working(section, format!("[id='mine-{id}']")))
        });
    group("div", "notice review", vec![text("p", "", &tally), first])
}
