//! Plain text, and a label for any control.

use leptos::html;
use leptos::prelude::*;

/// Without it a date's year goes on taking digits after the fourth.
const LAST_DAY: &str = "2999-12-31";

/// `kind` is an input's type, or `textarea`.
#[component]
pub fn TextBox(
    #[prop(into)] id: String,
    value: Signal<String>,
    on_type: Callback<String>,
    #[prop(default = "text")] kind: &'static str,
    #[prop(optional, into)] described_by: Option<String>,
    #[prop(optional)] is_invalid: Signal<bool>,
) -> impl IntoView {
    let value = Memo::new(move |_| value.get());
    let on_input = move |event| on_type.run(event_target_value(&event));
    let invalid = move || is_invalid.get().then_some("true");
    match kind {
        "textarea" => view! {
            <textarea id=id aria-describedby=described_by aria-invalid=invalid prop:value=value on:input=on_input />
        }
        .into_any(),
        "date" => {
            let node = NodeRef::<html::Input>::new();
            // A half-typed date reads as empty, and writing that back would clear its other parts too.
            Effect::new(move || {
                let value = value.get();
                if let Some(input) = node.get().filter(|input| input.value() != value) {
                    input.set_value(&value);
                }
            });
            view! {
                <input
                    type="date"
                    id=id
                    max=LAST_DAY
                    node_ref=node
                    aria-describedby=described_by
                    aria-invalid=invalid
                    on:input=on_input
                />
            }
            .into_any()
        }
        _ => view! {
            <input
                type=kind
                id=id
                aria-describedby=described_by
                aria-invalid=invalid
                prop:value=value
                on:input=on_input
            />
        }
        .into_any(),
    }
}

/// `id` is that of the control inside.
#[component]
pub fn Labelled(#[prop(into)] id: String, label: &'static str, children: Children) -> impl IntoView {
    view! {
        <div class="field">
            <div class="label"><label for=id>{label}</label></div>
            {children()}
        </div>
    }
}
