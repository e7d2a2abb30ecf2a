//! A number with its unit beside it. What is stored always names the unit, so it keeps its meaning.

use super::prelude::*;
use crate::calc::locale::DIGITS;
use crate::calc::unit::Unit;
use crate::calc::{Input, Kind, field, parse};
use crate::text::{Language, number};
use std::sync::Arc;

pub struct QuantityBox {
    pub id: String,
    pub name: String,
    pub kind: Kind,
    /// Whose limits the number must be within.
    pub input: Option<&'static Input>,
    pub entry: Signal<Option<String>>,
    /// Shown faintly while the box is empty.
    pub automatic: Live<Option<f64>>,
    pub is_invalid: Signal<bool>,
    pub waits_for_enter: bool,
    /// Given None for an empty box.
    pub set: Handler<Option<String>>,
}

/// With this language's decimal mark, where that cannot change how it is read.
fn localised(typed: &parse::Typed, language: Language) -> String {
    match typed.thousands_reading.is_none() && typed.digits.matches(['.', ',']).count() == 1 {
        true => typed.digits.replace(['.', ','], &number::decimal_mark(language).to_string()),
        false => typed.digits.into(),
    }
}

pub fn quantity_box(app: App, control: QuantityBox) -> AnyView {
    let QuantityBox { id, name, kind, input, entry, automatic, is_invalid, waits_for_enter, set } = control;
    let (locale, has_unit) = (app.locale(), !app.locale().unit_symbol(kind).is_empty());
    let unit_of =
        move |entry: &str| parse::quantity(entry, kind).ok().map(|typed| typed.unit.unwrap_or(kind.bare_unit()));
    // The unit outlives the number, so that clearing 5 t and typing 8 gives 8 t.
    let last_unit = RwSignal::new(locale.unit(kind));
    let unit = move || entry.get().as_deref().and_then(unit_of).unwrap_or(last_unit.get());
    // What is in the box while it is being typed in, and the entry that it made.
    let typing = RwSignal::new(None::<(String, Option<String>)>);
    let shown = move || match (typing.get(), entry.get()) {
        (Some((text, made)), entry) if made == entry || waits_for_enter => text,
        (_, Some(entry)) => match parse::quantity(&entry, kind) {
            Ok(typed) if has_unit || typed.unit.is_none() => localised(&typed, locale.language),
            _ => entry,
        },
        (_, None) => String::new(),
    };
    let entry_of = move |text: &str, unit: &Unit| match parse::quantity(text, kind) {
        Err(parse::Unreadable::Empty) => None,
        Ok(typed) if has_unit && typed.unit.is_none() => {
            Some(format!("{} {}", typed.digits, unit.symbol.get(Language::English)))
        }
        _ => Some(text.to_string()),
    };
    let set = StoredValue::new(set);
    let take = move |text: String, is_final: bool| {
        // The box may have gone while its last key waited.
        if set.is_disposed() {
            return;
        }
        last_unit.set(untrack(unit));
        if is_final || !waits_for_enter {
            set.get_value()(entry_of(&text, last_unit.get_untracked()));
        }
        typing.set((!is_final).then(|| (text, entry.get_untracked())));
    };
    let on_key = move |event: web_sys::Event| {
        let text = event_target_value(&event);
        let is_complete =
            input.zip(entry_of(&text, untrack(unit))).is_none_or(|(input, entry)| field::read(&entry, input).is_ok());
        super::typing::take_soon(Box::new(move || take(text, false)), is_complete);
    };
    let choose_unit = move |place: String| {
        let Some(chosen) = place.parse().ok().and_then(|place: usize| kind.accepted_units().get(place).copied()) else {
            return;
        };
        let digits =
            entry.get_untracked().and_then(|entry| Some(parse::quantity(&entry, kind).ok()?.digits.to_string()));
        last_unit.set(chosen);
        if let Some(digits) = digits {
            set.get_value()(entry_of(&digits, chosen));
        }
    };
    let units = match kind.accepted_units() {
        _ if !has_unit => nothing(),
        [only] => text("span", "unit", locale.text(only.symbol)),
        units => select(Select {
            id: None,
            name: Some(locale.fill(t!("Unit of {0}", "Satuan {0}"), &[&name])),
            options: Box::new(move || {
                let options = units
                    .iter()
                    .enumerate()
                    .map(|(place, unit)| (place.to_string(), locale.text(unit.symbol).to_string()));
                (options.collect(), units.iter().position(|other| *other == unit()).unwrap_or_default().to_string())
            }),
            choose: Arc::new(choose_unit),
        }),
    };
    let placeholder = move || automatic().map(|value| number::format(value / unit().scale, DIGITS, locale.language));
    view! {
        <div class="quantity">
            <input type="text" inputmode="decimal" autocomplete="off" spellcheck="false"
                aria-describedby=format!("{id}-note") id=id aria-label=waits_for_enter.then_some(name)
                aria-invalid=move || is_invalid.get().then_some("true") placeholder=placeholder prop:value=shown
                on:input=on_key
                on:change=move |event| take(event_target_value(&event), true) />
            {units}
        </div>
    }
    .into_any()
}
