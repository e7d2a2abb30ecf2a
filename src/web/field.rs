//! The form of a section. Every field follows from its input's declaration.

use super::lift_log;
use super::prelude::*;
use super::quantity_box::{QuantityBox, quantity_box};
use crate::calc::field::{ENTRY_DIGITS, Field, Problem, Value, entry_text};
use crate::calc::input::Domain;
use crate::calc::locale::{DIGITS, NO_VALUE};
use crate::calc::{Input, Kind, Locale, Section, parse};
use crate::report::math::Math;
use crate::report::working::{PINNED, UNVERIFIED};
use crate::report::{escape, html};
use std::sync::Arc;

pub fn form(app: App, section: &'static Section) -> AnyView {
    let ids = move |main: bool| -> Vec<String> {
        app.sheet
            .get()
            .fields_in(section)
            .filter(|field| field.input.main == main)
            .map(|field| field.id.to_string())
            .collect()
    };
    let fields = move |main: bool| keyed(move || ids(main), move |id| field(app, id));
    let summary = move || {
        let sheet = app.sheet.get();
        let count = |wanted: fn(&Field) -> bool| {
            sheet.fields_in(section).filter(|field| !field.input.main && wanted(field)).count()
        };
        let more = app.say(t!("More", "Lainnya"));
        match (
            count(|field| field.problem().is_some()),
            count(|field| field.is_pinned() || field.differs_from_default()),
        ) {
            (0, 0) => words(more),
            (0, changed) => {
                words(&app.locale().fill(t!("{0} ({1} entered)", "{0} ({1} diisi)"), &[more, &changed.to_string()]))
            }
            (bad, _) => text(
                "span",
                "error",
                &app.locale().fill(t!("{0} ({1} to mend)", "{0} ({1} perlu diperbaiki)"), &[more, &bad.to_string()]),
            ),
        }
    };
    let more = when(move || !ids(false).is_empty(), move || disclosure("more", live(summary), vec![fields(false)]));
    group("div", "fields", vec![fields(true), more])
}

#[derive(Clone, Copy)]
struct Bound {
    app: App,
    id: StoredValue<String>,
    input: &'static Input,
    field: Memo<Field>,
}

impl Bound {
    fn element_id(self) -> String {
        format!("input-{}", self.id.read_value())
    }

    fn text(self) -> Option<String> {
        self.field.with(|field| field.entry.clone().or(field.default.map(String::from)))
    }

    /// An emptied field goes back to automatic. One that has a default is in error until it is filled or reset.
    fn typed(self, text: Option<String>) {
        let has_default = self.field.read_untracked().default.is_some();
        self.app.enter(
            &self.id.get_value(),
            text.filter(|text| !text.trim().is_empty()).or(has_default.then(String::new)),
            true,
        );
    }

    fn pick(self, entry: Option<String>) {
        self.app.enter(&self.id.get_value(), entry, false);
    }
}

fn field(app: App, id: &str) -> AnyView {
    let Some(first) = app.sheet.get_untracked().field(id).cloned() else { return nothing() };
    let (input, key, has_default) = (first.input, StoredValue::new(id.to_string()), first.default.is_some());
    let field = Memo::new(move |_| app.sheet.get().field(&key.read_value()).unwrap_or(&first).clone());
    let bound = Bound { app, id: key, input, field };
    let (name, is_locked) = (app.say(input.term.name), app.view().locked.iter().any(|locked| locked == id));
    let is_checkbox = matches!(input.domain, Domain::Switch) && has_default;
    let symbol =
        if input.term.symbol.is_empty() { String::new() } else { html::math(&Math::Symbol(input.term.symbol)) };
    let label = format!("<label for=\"{}\">{}</label> {symbol}", bound.element_id(), escape(name));
    view! {
        <fieldset class="field" role="none" disabled=is_locked class:pinned=move || field.read().is_pinned() && !input.brief>
            {if is_checkbox { nothing() } else { markup("label", move || label.clone()) }}
            {control(bound, is_checkbox)}
            <div class="note" id=format!("{}-note", bound.element_id())>{live(move || note(bound, is_locked))}</div>
            {if matches!(input.domain, Domain::Spectrum) { lift_log::importer(app, id.into()) } else { nothing() }}
        </fieldset>
    }
    .into_any()
}

fn control(bound: Bound, is_checkbox: bool) -> AnyView {
    let Bound { app, input, field, .. } = bound;
    let (id, name) = (bound.element_id(), app.say(input.term.name));
    let plain = |kind| {
        let value = move || match field.read().value() {
            Some(Value::Date(date)) => date.to_string(),
            _ => bound.text().unwrap_or_default(),
        };
        text_box(&id, kind, Box::new(value), Arc::new(move |text| bound.typed(Some(text))))
    };
    match input.domain {
        Domain::Number => {
            let automatic = move || match field.read().automatic {
                Some(Value::Number(value)) if !app.hides_step(&bound.id.read_value()) => Some(value),
                _ => None,
            };
            let control = QuantityBox {
                id,
                name: name.into(),
                kind: input.term.kind,
                input: Some(input),
                entry: Signal::derive(move || bound.text()),
                automatic: Box::new(automatic),
                is_invalid: Signal::derive(move || {
                    field.with(|field| field.entry.is_some() && field.problem().is_some())
                }),
                waits_for_enter: false,
                set: Arc::new(move |text| bound.typed(text)),
            };
            quantity_box(app, control)
        }
        Domain::List => match app.say(input.term.kind.bare_unit().symbol) {
            "" => plain("text"),
            unit => group("div", "quantity", vec![plain("text"), text("span", "unit", unit)]),
        },
        Domain::Spectrum => plain("textarea"),
        Domain::Date => plain("date"),
        Domain::Switch if is_checkbox => {
            let is_on = Box::new(move || field.read().value() == Some(&Value::Choice(1)));
            checkbox(Some(id), name, is_on, Arc::new(move |is_on: bool| bound.pick(Some(is_on.to_string()))))
        }
        Domain::Switch | Domain::Options(_) => select(Select {
            id: Some(id),
            name: None,
            options: Box::new(move || options(&field.read(), app.locale())),
            choose: Arc::new(move |choice: String| bound.pick(Some(choice).filter(|choice| !choice.is_empty()))),
        }),
    }
}

fn options(field: &Field, locale: Locale) -> (Vec<(String, String)>, String) {
    let choices = field.input.choices();
    let mut options: Vec<(String, String)> =
        choices.iter().map(|choice| (choice.id.into(), locale.text(choice.label).into())).collect();
    let is_needed = field.entry.is_none() && field.problem().is_some();
    if is_needed {
        options.insert(0, (String::new(), locale.text(t!("Choose…", "Pilih…")).into()));
    } else if let (None, Some(automatic)) = (field.default, &field.automatic) {
        let automatic = automatic.describe(field.input, locale, DIGITS);
        options.insert(0, (String::new(), locale.fill(t!("Automatic: {0}", "Otomatis: {0}"), &[&automatic])));
    } else if field.default.is_none() {
        options.insert(0, (String::new(), NO_VALUE.into()));
    }
    let chosen = match &field.given {
        Some(Ok(Value::Choice(place))) => choices[*place].id,
        Some(_) if !is_needed => {
            options.insert(0, ("?".into(), crate::text::excerpt(field.entry.as_deref().unwrap_or_default())));
            "?"
        }
        _ => "",
    };
    (options, chosen.into())
}

/// The value as it was understood, where the text alone does not show it.
fn echo(field: &Field, locale: Locale) -> Option<String> {
    let (text, value, kind) = (field.entry.as_deref().or(field.default)?, field.value()?, field.input.term.kind);
    let digits = match value {
        Value::Number(_) => {
            let typed = parse::quantity(text, kind).ok()?;
            let is_in_other_unit = typed.unit.unwrap_or(kind.bare_unit()) != locale.unit(kind);
            if typed.thousands_reading.is_some() { ENTRY_DIGITS } else { is_in_other_unit.then_some(DIGITS)? }
        }
        Value::List(_) => ENTRY_DIGITS,
        _ => return None,
    };
    Some(format!("= {}", value.describe(field.input, locale, digits)))
}

fn note(bound: Bound, is_locked: bool) -> AnyView {
    let (app, field, input) = (bound.app, bound.field.get(), bound.input);
    let (locale, mut parts) = (app.locale(), Vec::new());
    if let Some(problem) = field.problem() {
        // A field that has only not been filled yet is no mistake.
        let explanation = problem.explain(input, locale);
        parts.push(view! { <p class=if field.entry.is_some() { "error" } else { "needed" } role=field.entry.is_some().then_some("alert")>{explanation}</p> }.into_any());
        if let Problem::Ambiguous(readings, unit) = problem
            && matches!(input.domain, Domain::Number)
        {
            let readings = readings.map(|reading| entry_text(reading, unit.symbol, locale.language));
            parts.extend(readings.map(|entry| button("", &entry.clone(), move || bound.pick(Some(entry.clone())))));
        }
    }
    let is_hidden = app.hides_step(&bound.id.read_value());
    let automatic = field.automatic.as_ref().filter(|value| !is_hidden && !matches!(value, Value::Choice(_)));
    let automatic = automatic.map(|value| value.describe(input, locale, DIGITS));
    let standing = match (field.is_pinned(), &automatic) {
        _ if is_locked => Some(app.say(t!("locked", "dikunci")).into()),
        (true, Some(value)) if !input.brief => {
            Some(locale.fill(t!("{0}; automatic: {1}", "{0}; otomatis: {1}"), &[app.say(PINNED), value]))
        }
        (false, Some(value)) if matches!(input.domain, Domain::List) => {
            Some(locale.fill(t!("automatic: {0}", "otomatis: {0}"), &[value]))
        }
        (false, Some(_)) if field.given.is_none() => Some(app.say(t!("automatic", "otomatis")).into()),
        _ => None,
    };
    let is_unverified = input.term.unverified && !field.is_pinned() && !field.differs_from_default();
    let facts: Vec<String> = [echo(&field, locale), standing, is_unverified.then(|| app.say(UNVERIFIED).into())]
        .into_iter()
        .flatten()
        .collect();
    if !facts.is_empty() {
        parts.push(text("span", "", &facts.join(" · ")));
    }
    let can_release = field.is_pinned() && (field.automatic.is_some() || field.problem().is_some());
    let can_reset = field.differs_from_default() && (!input.main || field.problem().is_some());
    if (can_release || can_reset) && !is_locked {
        let label = if can_release { t!("Release", "Lepaskan") } else { t!("Reset", "Kembalikan") };
        parts.push(button("quiet release", app.say(label), move || {
            bound.pick(None);
            super::browser::reveal(format!("[id='{}']", bound.element_id()));
        }));
    }
    let horsepower = (input.term.kind == Kind::Power)
        .then_some(t!("HP and PK are read as PS, 735.5 W.", "HP dan PK dibaca sebagai PS, 735,5 W."));
    parts.extend(input.help.into_iter().chain(horsepower).map(|help| text("p", "help", app.say(help))));
    parts.into_any()
}
