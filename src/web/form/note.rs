//! What is said under a field: its problem, how it was understood, and the way back to automatic.

use super::control::Bound;
use crate::calc::field::{ENTRY_DIGITS, Field, Problem, Value, entry_text};
use crate::calc::input::Domain;
use crate::calc::locale::DIGITS;
use crate::calc::{Kind, Locale, parse};
use crate::guide::waiting::{is_waiting, text_of};
use crate::web::browser::focus;
use crate::web::prelude::*;

/// A number as it was understood, where its text alone does not show that.
pub fn echo(field: &Field, locale: Locale) -> Option<String> {
    let (text, kind) = (text_of(field)?, field.input.term.kind);
    let Value::Number(value) = field.value()? else { return None };
    let typed = parse::quantity(text, kind).ok()?;
    let is_in_other_unit = typed.unit.unwrap_or(kind.bare_unit()) != locale.unit(kind);
    let digits = if typed.thousands_reading.is_some() { ENTRY_DIGITS } else { is_in_other_unit.then_some(DIGITS)? };
    Some(format!("= {}", locale.quantity_with_digits(*value, kind, digits)))
}

/// What the box itself does not show.
fn facts(bound: Bound) -> Vec<String> {
    let (app, field) = (bound.app, bound.field.get());
    let mut facts = Vec::new();
    if let (Some(list @ Value::List(_)), Some(_), None) = (field.value(), &field.given, field.verbatim()) {
        facts.push(format!("= {}", list.describe(field.input, app.locale(), ENTRY_DIGITS)));
    }
    let automatic = bound.automatic().filter(|value| match value {
        Value::Choice(_) => false,
        Value::List(_) => true,
        _ => field.is_pinned() && !field.input.brief,
    });
    if let Some(value) = automatic.filter(|_| !bound.is_locked()) {
        facts.push(app.fill(
            tr!("Automatic: {0}"),
            &[&value.describe(field.input, app.locale(), field.input.term.kind.digits())],
        ));
    }
    let is_horsepower = |entry: &str| ["hp", "pk"].iter().any(|name| entry.to_lowercase().contains(name));
    if field.input.term.kind == Kind::Power && field.entry.as_deref().is_some_and(is_horsepower) {
        facts.push(app.say(tr!("HP and PK are read as PS, 735.5 W.")).into());
    }
    facts
}

/// The label of the button that takes the entry away, where there is something to go back to.
fn way_back(field: &Field) -> Option<Text> {
    let is_bad = field.problem().is_some();
    let is_the_job = field.input.brief && field.input.main;
    if field.is_required {
        None
    } else if field.is_pinned() && field.automatic.is_some() {
        (!is_the_job || is_bad).then_some(tr!("Back to automatic"))
    } else if field.is_pinned() && is_bad && !is_waiting(field) {
        Some(tr!("Clear"))
    } else {
        (field.differs_from_default() && (!field.input.main || is_bad)).then_some(tr!("Reset"))
    }
}

#[component]
pub fn Note(bound: Bound) -> impl IntoView {
    let facts = Memo::new(move |_| facts(bound).join(" · "));
    let way_back = Memo::new(move |_| way_back(&bound.field.read()).filter(|_| !bound.is_locked()));
    let go_back = move || {
        bound.pick(None);
        focus::move_to_id(&bound.element_id.read_value());
    };
    let button = move |label| view! { <Button class="link" label=bound.app.say(label) on_press=go_back /> };
    view! {
        <ProblemNote bound />
        {move || Some(facts.get()).filter(|facts| !facts.is_empty()).map(|facts| view! { <span>{facts}</span> })}
        {move || way_back.get().map(button)}
    }
}

#[component]
fn ProblemNote(bound: Bound) -> impl IntoView {
    let (app, locale) = (bound.app, bound.app.locale());
    // What several empty fields would all say, that they are needed, the page says once.
    let is_said_of_others = move |field: &Field| {
        let says_the_same = |other: &Field| other.id != field.id && other.problem() == field.problem();
        field.entry.is_none() && app.sheet.get().bad_fields().any(says_the_same)
    };
    let message = move || {
        let field = bound.field.get();
        let message = field.message(locale)?;
        match is_waiting(&field) {
            // Its menu says so.
            true if field.problem() == Some(Problem::NoSuchChoice) => None,
            true => (!is_said_of_others(&field)).then(|| view! { <p>{message}</p> }.into_any()),
            false => Some(view! { <p class="error" role="alert">{message}</p> }.into_any()),
        }
    };
    let readings = move || match (bound.field.read().problem(), bound.input.domain) {
        (Some(Problem::Ambiguous(readings, unit)), Domain::Number) => {
            readings.map(|reading| entry_text(reading, unit.symbol, locale.language)).to_vec()
        }
        _ => Vec::new(),
    };
    let take = move |entry: &str| {
        bound.pick(Some(entry.into()));
        focus::move_to_id(&bound.element_id.read_value());
    };
    view! {
        {message}
        <For each=readings key=String::clone let:entry>
            <Button label=entry.clone() on_press=move || take(&entry) />
        </For>
    }
}
