//! Controls that pick one of a few values.

use leptos::prelude::*;

/// One option of a [`Select`] or of [`Segments`].
#[derive(Clone, PartialEq)]
pub struct Choice<T> {
    pub value: T,
    pub label: String,
}

impl<T> Choice<T> {
    pub fn new(value: T, label: impl Into<String>) -> Choice<T> {
        Choice { value, label: label.into() }
    }
}

/// `name` is for a select that has no label beside it.
#[component]
pub fn Select(
    #[prop(into)] choices: Signal<Vec<Choice<String>>>,
    #[prop(into)] chosen: Signal<String>,
    on_choose: Callback<String>,
    #[prop(optional, into)] id: Option<String>,
    #[prop(optional, into)] name: Option<String>,
    #[prop(optional, into)] described_by: Option<String>,
) -> impl IntoView {
    let options = move || {
        let chosen = chosen.get();
        let option = |Choice { value, label }| {
            let is_chosen = value == chosen;
            view! { <option value=value prop:selected=is_chosen>{label}</option> }
        };
        choices.get().into_iter().map(option).collect_view()
    };
    view! {
        <select
            id=id
            aria-label=name
            aria-describedby=described_by
            on:change=move |event| on_choose.run(event_target_value(&event))
        >
            {options}
        </select>
    }
}

/// Radio buttons in a row, for a choice whose options are all worth seeing. `id` names the group.
#[component]
pub fn Segments<T: Copy + PartialEq + Send + Sync + 'static>(
    id: &'static str,
    legend: &'static str,
    choices: Vec<Choice<T>>,
    chosen: Signal<T>,
    on_choose: Callback<T>,
) -> impl IntoView {
    let segment = move |Choice { value, label }| {
        let is_chosen = Signal::derive(move || chosen.get() == value);
        view! { <Segment group=id label is_chosen on_choose=move || on_choose.run(value) /> }
    };
    view! {
        <fieldset class="segments" id=id>
            <legend>{legend}</legend>
            <div>{choices.into_iter().map(segment).collect_view()}</div>
        </fieldset>
    }
}

#[component]
fn Segment(
    group: &'static str,
    label: String,
    is_chosen: Signal<bool>,
    #[prop(into)] on_choose: Callback<()>,
) -> impl IntoView {
    view! {
        <label>
            <input type="radio" name=group prop:checked=is_chosen on:change=move |_| on_choose.run(()) />
            <span>{label}</span>
        </label>
    }
}

/// A switch is a checkbox that takes effect on the screen at once.
#[component]
pub fn Checkbox(
    #[prop(into)] label: Oco<'static, str>,
    is_on: Signal<bool>,
    on_change: Callback<bool>,
    #[prop(optional, into)] id: Option<String>,
    #[prop(optional)] is_switch: bool,
) -> impl IntoView {
    view! {
        <label class=if is_switch { "switch" } else { "checkbox" }>
            <input
                type="checkbox"
                id=id
                role=is_switch.then_some("switch")
                prop:checked=is_on
                on:change=move |event| on_change.run(event_target_checked(&event))
            />
            <span>{label}</span>
        </label>
    }
}
