//! The control that an input's domain calls for.

use super::quantity::{QuantityBox, Taken};
use super::rope_picker::RopePicker;
use crate::calc::field::{Field, Value};
use crate::calc::input::{Domain, Spelling};
use crate::calc::locale::{DIGITS, NO_VALUE};
use crate::calc::{Input, Locale, parse};
use crate::guide::RopeChoice;
use crate::guide::waiting::{is_waiting, text_of};
use crate::text::excerpt;
use crate::web::prelude::*;
use crate::web::state::set_entry;

/// The value of the option that stands for an entry which is none of the choices.
const UNKNOWN: &str = "?";

/// A field of the sheet on the screen, tied to the project.
#[derive(Clone, Copy)]
pub struct Bound {
    pub app: App,
    pub input: &'static Input,
    pub field: Memo<Field>,
    /// The input's id, and that of its control on the page.
    pub id: StoredValue<String>,
    pub element_id: StoredValue<String>,
}

impl Bound {
    /// The id of something that goes with the control, such as its note.
    pub fn part_id(self, part: &str) -> String {
        format!("{}-{part}", self.element_id.read_value())
    }

    pub fn is_locked(self) -> bool {
        self.app.is_held(&self.id.read_value())
    }

    /// A switch without a default can also be automatic, so it needs a menu.
    pub fn is_checkbox(self) -> bool {
        matches!(self.input.domain, Domain::Switch) && self.field.read_untracked().default.is_some()
    }

    /// None where it must be entered, or an exercise asks for it.
    pub fn automatic(self) -> Option<Value> {
        let field = self.field.get();
        field.automatic.filter(|_| !field.is_required && !self.app.exercise.read().hides_step(field.id))
    }

    pub fn pick(self, entry: Option<String>) {
        self.app.enter(&self.id.get_value(), entry);
    }

    /// An emptied field goes back to automatic. One that has a default waits until it is filled or reset.
    fn typed(self, text: Option<String>) {
        let (id, has_default) = (self.id.get_value(), self.field.read_untracked().default.is_some());
        let entry = text.filter(|text| !text.trim().is_empty()).or(has_default.then(String::new));
        self.app.edit_entries(Some(&id), |entries| set_entry(entries, &id, entry));
    }

    fn text(self) -> Option<String> {
        self.field.with(|field| text_of(field).map(String::from))
    }

    fn is_invalid(self) -> Signal<bool> {
        Signal::derive(move || self.field.with(|field| field.problem().is_some() && !is_waiting(field)))
    }
}

#[component]
pub fn Control(bound: Bound, label: &'static str) -> impl IntoView {
    match bound.input.domain {
        Domain::Number => view! { <NumberControl bound label /> }.into_any(),
        Domain::List if matches!(bound.input.spelling, Spelling::Words) => {
            view! { <TextControl bound kind="text" /> }.into_any()
        }
        Domain::List if matches!(bound.input.spelling, Spelling::Paragraph) => {
            view! { <TextControl bound kind="textarea" /> }.into_any()
        }
        Domain::List => view! { <ListControl bound /> }.into_any(),
        Domain::Spectrum => view! { <TextControl bound kind="textarea" /> }.into_any(),
        Domain::Date => view! { <TextControl bound kind="date" /> }.into_any(),
        Domain::Switch if bound.is_checkbox() => view! { <SwitchControl bound label /> }.into_any(),
        Domain::Options(_) if RopeChoice::is_chosen_by(bound.input) => view! { <RopeControl bound /> }.into_any(),
        Domain::Switch | Domain::Options(_) => view! { <OptionControl bound /> }.into_any(),
    }
}

#[component]
fn NumberControl(bound: Bound, label: &'static str) -> impl IntoView {
    let automatic =
        Memo::new(move |_| if let Some(Value::Number(value)) = bound.automatic() { Some(value) } else { None });
    let is_automatic = move || bound.field.read().given.is_none() && automatic.get().is_some();
    view! {
        <QuantityBox
            id=bound.element_id.get_value()
            name=label
            kind=bound.input.term.kind
            taken=Taken::AsTyped(bound.input)
            entry=Signal::derive(move || bound.text())
            on_type=Callback::new(move |text| bound.typed(text))
            on_pick=Callback::new(move |entry| bound.pick(entry))
            is_invalid=bound.is_invalid()
            automatic=automatic.into()
        >
            <Show when=is_automatic>
                <span class="pill">{bound.app.say(tr!("automatic"))}</span>
            </Show>
        </QuantityBox>
    }
}

#[component]
fn TextControl(bound: Bound, kind: &'static str) -> impl IntoView {
    let value = Signal::derive(move || match bound.field.get().value() {
        Some(Value::Date(date)) => date.to_string(),
        _ => bound.text().unwrap_or_default(),
    });
    view! {
        <TextBox
            id=bound.element_id.get_value()
            kind
            value
            on_type=Callback::new(move |text| bound.typed(Some(text)))
            described_by=bound.part_id("note")
            is_invalid=bound.is_invalid()
        />
    }
}

#[component]
fn ListControl(bound: Bound) -> impl IntoView {
    let kind = bound.input.term.kind;
    // The last item's unit holds for the whole list: "4; 6; 8 t" must not be labelled kg.
    let unit = move || {
        let text = bound.text().unwrap_or_default();
        let own = parse::list_items(&text).last().and_then(|last| parse::quantity(last, kind).ok()?.unit);
        bound.app.say(own.unwrap_or(kind.bare_unit()).symbol)
    };
    view! {
        <div class="box" class:invalid=bound.is_invalid()>
            <TextControl bound kind="text" />
            <span class="box-unit">{unit}</span>
        </div>
    }
}

#[component]
fn SwitchControl(bound: Bound, label: &'static str) -> impl IntoView {
    view! {
        <Checkbox
            id=bound.element_id.get_value()
            label
            is_on=Signal::derive(move || bound.field.read().value() == Some(&Value::Choice(1)))
            on_change=Callback::new(move |is_on: bool| bound.pick(Some(is_on.to_string())))
        />
    }
}

#[component]
fn OptionControl(bound: Bound) -> impl IntoView {
    let locale = bound.app.locale();
    view! {
        <Select
            id=bound.element_id.get_value()
            described_by=bound.part_id("note")
            choices=Memo::new(move |_| choices(&bound.field.read(), locale))
            chosen=Memo::new(move |_| chosen(&bound.field.read()).to_string())
            on_choose=Callback::new(move |choice: String| bound.pick(Some(choice).filter(|choice| !choice.is_empty())))
        />
    }
}

#[component]
fn RopeControl(bound: Bound) -> impl IntoView {
    let chosen = Memo::new(move |_| match bound.field.read().value() {
        Some(Value::Choice(place)) => Some(RopeChoice::named(bound.input.choices()[*place].id)),
        _ => None,
    });
    let on_pick = Callback::new(move |rope: RopeChoice| bound.pick(Some(rope.id().into())));
    view! {
        <div class="rope-control">
            <OptionControl bound />
            <RopePicker id=format!("find-{}", bound.element_id.read_value()) chosen on_pick />
        </div>
    }
}

fn chosen(field: &Field) -> &'static str {
    match &field.given {
        Some(Ok(Value::Choice(place))) => field.input.choices()[*place].id,
        Some(_) if field.entry.is_some() && !is_waiting(field) => UNKNOWN,
        _ => "",
    }
}

/// The input's own choices, after one for no entry and one for an entry that was not accepted.
fn choices(field: &Field, locale: Locale) -> Vec<Choice<String>> {
    let own = field.input.choices();
    let unknown = field.entry.as_deref().filter(|_| chosen(field) == UNKNOWN).map(|entry| {
        let refused = own.iter().find(|choice| choice.id == entry);
        Choice::new(UNKNOWN.into(), refused.map_or(excerpt(entry), |choice| locale.text(choice.label).into()))
    });
    let unset = match (field.default, &field.automatic) {
        _ if chosen(field).is_empty() && field.problem().is_some() => Some(locale.text(tr!("Choose…")).into()),
        _ if field.is_required => None,
        (None, Some(automatic)) => {
            Some(locale.fill(tr!("Automatic: {0}"), &[&automatic.describe(field.input, locale, DIGITS)]))
        }
        (None, None) => Some(NO_VALUE.into()),
        (Some(_), _) => None,
    };
    let own = own.iter().map(|choice| Choice::new(choice.id.into(), locale.text(choice.label)));
    unknown.into_iter().chain(unset.map(|label| Choice::new(String::new(), label))).chain(own).collect()
}
