//! A number with its unit beside it.

use super::unit_choice::{Meaning, UnitChoice, with_unit};
use crate::calc::field::{self, ENTRY_DIGITS};
use crate::calc::unit::Unit;
use crate::calc::{Input, Kind, Locale, parse};
use crate::text::{Language, number};
use crate::web::browser::{focus, keystrokes};
use crate::web::prelude::*;
use leptos::{ev, html};

/// When what is typed becomes the entry.
#[derive(Clone, Copy)]
pub enum Taken {
    /// With each key, and read against this input's limits.
    AsTyped(&'static Input),
    /// On Enter, or on leaving: half a number is not yet an answer.
    WhenDone,
}

impl Taken {
    /// Plates give a grade in MPa and a motor in kW, also where the working is in kgf and PS.
    fn plates_unit(self) -> Option<&'static Unit> {
        let Taken::AsTyped(input) = self else { return None };
        input.is_a_designation.then(|| input.term.kind.bare_unit())
    }
}

/// What is in the box while it is being typed in.
#[derive(Clone)]
struct Draft {
    text: String,
    /// The entry at that moment. Once something else changes the entry, the draft is out of date.
    entry: Option<String>,
}

#[derive(Clone, Copy)]
struct Quantity {
    locale: Locale,
    kind: Kind,
    taken: Taken,
    entry: Memo<Option<String>>,
    on_type: Callback<Option<String>>,
    on_pick: Callback<Option<String>>,
    draft: RwSignal<Option<Draft>>,
    /// The unit outlives the number, so that clearing 5 t and typing 8 gives 8 t.
    last_unit: RwSignal<&'static Unit>,
    unit_choice: RwSignal<Option<UnitChoice>>,
    /// A number without a unit is the last thing that the user did.
    is_bare_and_fresh: StoredValue<bool>,
}

/// With this language's decimal mark, where that cannot change how it is read.
fn localised(typed: &parse::Typed, language: Language) -> String {
    match typed.thousands_reading.is_none() && typed.digits.matches(['.', ',']).count() == 1 {
        true => typed.digits.replace(['.', ','], &number::decimal_mark(language).to_string()),
        false => typed.digits.into(),
    }
}

impl Quantity {
    fn has_unit(self) -> bool {
        !self.locale.unit_symbol(self.kind).is_empty()
    }

    fn input(self) -> Option<&'static Input> {
        if let Taken::AsTyped(input) = self.taken { Some(input) } else { None }
    }

    /// The last choice of unit, for as long as the entry is what it made.
    fn standing_choice(self) -> Option<UnitChoice> {
        self.unit_choice.get().filter(|choice| Some(choice.entry()) == self.entry.get())
    }

    fn unit(self) -> &'static Unit {
        let of_entry = || {
            let entry = self.entry.get()?;
            match parse::quantity(&entry, self.kind) {
                Ok(typed) => Some(typed.unit.unwrap_or(self.kind.bare_unit())),
                // A spelling of its own, such as the two grades 1370/1770, is in the input's own unit.
                Err(_) => field::read(&entry, self.input()?).ok().map(|_| self.kind.bare_unit()),
            }
        };
        self.standing_choice().map(|choice| choice.to).or_else(of_entry).unwrap_or_else(|| self.last_unit.get())
    }

    /// Its kind's own units, and any other that was typed, such as lb.
    fn units_offered(self) -> Vec<&'static Unit> {
        let typed = self.entry.get().and_then(|entry| parse::quantity(&entry, self.kind).ok()?.unit);
        let mut units = self.kind.accepted_units().to_vec();
        for unit in typed.into_iter().chain([self.unit()]) {
            if !units.contains(&unit) {
                units.push(unit);
            }
        }
        units
    }

    fn text(self) -> String {
        let entry = self.entry.get();
        if let Some(draft) = self.draft.get().filter(|draft| draft.entry == entry) {
            return draft.text;
        }
        if let Some(UnitChoice { meaning: Meaning::Converts, converted: Some(number), .. }) = self.standing_choice() {
            return number::editable(number, ENTRY_DIGITS, self.locale.language);
        }
        let entry = entry.unwrap_or_default();
        match parse::quantity(&entry, self.kind) {
            Ok(typed) if self.has_unit() || typed.unit.is_none() => localised(&typed, self.locale.language),
            _ => entry,
        }
    }

    /// None for an empty box.
    fn entry_of(self, text: &str) -> Option<String> {
        match parse::quantity(text, self.kind) {
            Err(parse::Unreadable::Empty) => None,
            Ok(typed) if self.has_unit() && typed.unit.is_none() => {
                Some(with_unit(typed.digits, untrack(|| self.unit())))
            }
            _ => Some(text.into()),
        }
    }

    fn key_pressed(self, text: String) {
        self.is_bare_and_fresh.set_value(parse::quantity(&text, self.kind).is_ok_and(|typed| typed.unit.is_none()));
        let entry = self.entry_of(&text).unwrap_or_default();
        match self.input().is_none_or(|input| field::read(&entry, input).is_ok()) {
            true => keystrokes::take_now(move || self.take(text)),
            false => keystrokes::take_after_pause(move || self.take(text)),
        }
    }

    fn take(self, text: String) {
        // The box may have gone while its last key waited.
        if self.draft.is_disposed() {
            return;
        }
        if let Taken::AsTyped(_) = self.taken {
            self.store(&text);
        }
        self.draft.set(Some(Draft { text, entry: self.entry.get_untracked() }));
    }

    fn store(self, text: &str) {
        let entry = self.entry_of(text);
        self.last_unit.set(untrack(|| self.unit()));
        self.unit_choice.set(None);
        self.on_type.run(entry);
    }

    /// The text that was being typed, if it is still in the box.
    fn end_draft(self) -> Option<String> {
        keystrokes::settle();
        let draft = self.draft.try_write()?.take()?;
        (draft.entry == self.entry.get_untracked()).then_some(draft.text)
    }

    fn finish(self) {
        if let (Some(text), Taken::WhenDone) = (self.end_draft(), self.taken) {
            self.store(&text);
        }
    }

    fn choose_unit(self, unit: &'static Unit, meaning: Meaning) {
        let entry = match self.end_draft() {
            Some(text) => self.entry_of(&text),
            None => self.entry.get_untracked(),
        };
        self.last_unit.set(unit);
        if let Some(choice) = entry.and_then(|entry| UnitChoice::of(&entry, self.kind, self.input(), unit, meaning)) {
            self.apply(choice);
        }
    }

    fn apply(self, choice: UnitChoice) {
        self.on_pick.run(Some(choice.entry()));
        self.unit_choice.set(Some(choice));
    }
}

/// `on_type` and `on_pick` are given None for an empty box. `children` stand inside the box, before the unit.
#[component]
pub fn QuantityBox(
    id: String,
    /// For screen readers, which hear it with the unit's menu.
    name: &'static str,
    kind: Kind,
    taken: Taken,
    entry: Signal<Option<String>>,
    on_type: Callback<Option<String>>,
    on_pick: Callback<Option<String>>,
    is_invalid: Signal<bool>,
    /// Shown while the box is empty.
    #[prop(optional)]
    automatic: Signal<Option<f64>>,
    /// For a result, which has no limits to say that it may be below zero.
    #[prop(optional)]
    is_signed: bool,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let locale = use_app().locale();
    let quantity = Quantity {
        locale,
        kind,
        taken,
        entry: Memo::new(move |_| entry.get()),
        on_type,
        on_pick,
        draft: RwSignal::new(None),
        last_unit: RwSignal::new(taken.plates_unit().unwrap_or(locale.unit(kind))),
        unit_choice: RwSignal::new(None),
        is_bare_and_fresh: StoredValue::new(false),
    };
    let frame = NodeRef::<html::Div>::new();
    let on_leave = move |event: ev::FocusEvent| {
        if frame.try_get_untracked().flatten().is_some_and(|frame| !focus::stays_within(&event, &frame)) {
            quantity.is_bare_and_fresh.set_value(false);
            quantity.finish();
        }
    };
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            quantity.finish();
        }
    };
    let placeholder = move || {
        automatic.get().map(|value| number::format(value / quantity.unit().scale, kind.digits(), locale.language))
    };
    let has_keypad = !is_signed && quantity.input().is_none_or(Input::takes_digits_only);
    view! {
        <div class="box" class:invalid=is_invalid node_ref=frame on:focusout=on_leave>
            <input
                type="text"
                inputmode=if has_keypad { "decimal" } else { "text" }
                autocomplete="off"
                spellcheck="false"
                id=id.clone()
                aria-describedby=format!("{id}-echo {id}-unit {id}-note")
                aria-invalid=move || is_invalid.get().then_some("true")
                placeholder=placeholder
                prop:value=move || quantity.text()
                on:input=move |event| quantity.key_pressed(event_target_value(&event))
                on:keydown=on_key
            />
            {children.map(|children| children())}
            <UnitMenu quantity name />
        </div>
        <UnitNote quantity id />
    }
}

#[component]
fn UnitMenu(quantity: Quantity, name: &'static str) -> impl IntoView {
    let locale = quantity.locale;
    if !quantity.has_unit() {
        return ().into_any();
    }
    if let [only] = quantity.kind.accepted_units() {
        return view! { <span class="box-unit">{locale.text(only.symbol)}</span> }.into_any();
    }
    let code = |unit: &Unit| unit.symbol.get(Language::English).to_string();
    let units = Memo::new(move |_| quantity.units_offered());
    let choices = Signal::derive(move || {
        units.get().iter().map(|unit| Choice::new(code(unit), locale.text(unit.symbol))).collect()
    });
    // An arrow key chooses each unit that it passes, and all of those are one choice.
    let is_stepping = StoredValue::new(false);
    let on_choose = Callback::new(move |chosen: String| {
        let meaning = if quantity.is_bare_and_fresh.get_value() { Meaning::Names } else { Meaning::Converts };
        if !is_stepping.get_value() {
            quantity.is_bare_and_fresh.set_value(false);
        }
        if let Some(unit) = units.get_untracked().into_iter().find(|unit| code(unit) == chosen) {
            quantity.choose_unit(unit, meaning);
        }
    });
    view! {
        <span
            class="box-units"
            on:keydown=move |event| is_stepping.set_value(event.key().starts_with("Arrow"))
            on:keyup=move |_| is_stepping.set_value(false)
        >
            <Select
                name=locale.fill(tr!("Unit of {0}"), &[name])
                choices
                chosen=Signal::derive(move || code(quantity.unit()))
                on_choose
            />
        </span>
    }
    .into_any()
}

/// Says what a choice of unit did, and offers the other meaning.
#[component]
fn UnitNote(quantity: Quantity, id: String) -> impl IntoView {
    let locale = quantity.locale;
    let box_id = StoredValue::new(id.clone());
    let note = move |choice: UnitChoice| {
        let digits = parse::quantity(&choice.digits, quantity.kind).map(|typed| localised(&typed, locale.language));
        let digits = digits.unwrap_or(choice.digits.clone());
        let [before, named] =
            [choice.from, choice.to].map(|unit| format!("{digits}\u{a0}{}", locale.text(unit.symbol)));
        let (done, offer) = match choice.meaning {
            Meaning::Names => (tr!("Taken as {1}."), tr!("Convert {0} instead")),
            Meaning::Converts => (tr!("Converted from {0}."), tr!("I meant {1}")),
        };
        let [done, offer] = [done, offer].map(|text| locale.fill(text, &[&before, &named]));
        let button = choice.other().map(|other| {
            let take_other = move || {
                quantity.apply(other.clone());
                focus::move_to_id(&box_id.read_value());
            };
            view! { <Button class="link" label=offer on_press=take_other /> }
        });
        view! { <span>{done}</span> {button} }
    };
    view! {
        <div class="note" id=format!("{id}-unit") aria-live="polite">
            {move || quantity.standing_choice().filter(|choice| choice.from != choice.to).map(note)}
        </div>
    }
}
