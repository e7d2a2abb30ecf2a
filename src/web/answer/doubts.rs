//! The unverified values that a result rests on, each with a field to confirm or correct it.

use crate::calc::Sheet;
use crate::calc::field::Field;
use crate::guide::{self, Confirmation, Doubt, DoubtfulRule, Stage};
use crate::web::browser::focus;
use crate::web::form::{FieldSpec, FormField};
use crate::web::prelude::*;

const MOST_SHOWN: usize = 5;

#[derive(Clone, PartialEq)]
struct Row {
    /// The same from one sheet to the next.
    key: String,
    doubt: Doubt,
    /// The user has entered it, so it is in doubt no more.
    is_entered: bool,
}

impl Row {
    fn of(app: App, doubt: Doubt) -> Row {
        let key = match doubt.fields.first() {
            Some(field) => field.id.to_string(),
            None => format!("{} {}", app.render(&doubt.name), app.render(&doubt.source)),
        };
        Row { key, doubt, is_entered: false }
    }

    /// Those of the fields that the user may change.
    fn confirmations(&self, app: App) -> impl Iterator<Item = &Confirmation> {
        self.doubt.fields.iter().filter(move |field| !app.is_locked(&field.id.to_string()))
    }
}

/// The rows keep their places, and one that has been entered stays: its field must not go while it is typed in.
fn steadied(before: &[Row], mut rows: Vec<Row>, sheet: &Sheet) -> Vec<Row> {
    let mut kept = Vec::new();
    for old in before {
        match rows.iter().position(|row| row.key == old.key) {
            Some(place) => kept.push(rows.remove(place)),
            None if old.doubt.is_confirmed_in(sheet) => kept.push(Row { is_entered: true, ..old.clone() }),
            None => {}
        }
    }
    kept.extend(rows);
    kept
}

/// Without a stage, those of the whole result.
#[component]
pub fn ValuesToConfirm(#[prop(optional)] stage: Option<&'static Stage>) -> impl IntoView {
    let app = use_app();
    let doubts = move |sheet: &Sheet| stage.map_or_else(|| guide::to_confirm(sheet), |stage| stage.to_confirm(sheet));
    let count = Memo::new(move |_| {
        let sheet = app.sheet.get();
        stage.map_or_else(|| guide::count_to_confirm(&sheet), |stage| stage.count_to_confirm(&sheet))
    });
    let is_open = RwSignal::new(false);
    let rows = Memo::new(move |before: Option<&Vec<Row>>| {
        let sheet = app.sheet.get();
        let rows = doubts(&sheet).values.into_iter().map(|doubt| Row::of(app, doubt)).collect();
        steadied(before.map(Vec::as_slice).unwrap_or_default(), rows, &sheet)
    });
    let rules = Memo::new(move |_| {
        let words = |rule: &DoubtfulRule| (app.render(&rule.name), app.say(rule.source));
        doubts(&app.sheet.get()).rules.iter().map(words).collect::<Vec<_>>()
    });
    let lists = move || {
        view_in!(pages, |rows: Memo<Vec<Row>>, rules: Memo<Vec<(String, &'static str)>>| view! {
            <Values rows />
            <Rules rules />
        })
    };
    let introduction =
        tr!("These have not been checked against a published copy. Look each up, then confirm it or type yours.");
    view! {
        <Show when=move || is_open.get() || count.get() != 0>
            <Fold
                title=app.say(tr!("Values to confirm in your book"))
                hint=Signal::derive(move || count.get().to_string())
                is_open
            >
                <p class="aside">{app.say(introduction)}</p>
                {lists()}
            </Fold>
        </Show>
    }
}

#[component]
fn Values(rows: Memo<Vec<Row>>) -> impl IntoView {
    let app = use_app();
    let list = move |skipped: usize, most: usize| {
        let listed = move || rows.get().into_iter().skip(skipped).take(most);
        view! {
            <ul class="doubts">
                <For each=listed key=|row| row.key.clone() let:first><Value first rows /></For>
            </ul>
        }
    };
    let rest = Memo::new(move |_| rows.read().len().saturating_sub(MOST_SHOWN));
    view! {
        {list(0, MOST_SHOWN)}
        <Show when=move || rest.get() != 0>
            <Fold
                class="inner"
                title=app.say(tr!("Values that matter less"))
                hint=Signal::derive(move || rest.get().to_string())
            >
                {list(MOST_SHOWN, usize::MAX)}
            </Fold>
        </Show>
    }
}

#[component]
fn Value(first: Row, rows: Memo<Vec<Row>>) -> impl IntoView {
    let app = use_app();
    let sheet = app.sheet.get_untracked();
    let ids: Vec<String> = first.confirmations(app).map(|field| field.id.to_string()).collect();
    let label = |field: &Field| match sheet.wizard.place_of(field.id) {
        Some((_, section)) if ids.len() > 1 => section.title,
        _ => tr!("Value in your book"),
    };
    let fields = ids.iter().filter_map(|id| sheet.field(id)).map(|field| {
        view! { <FormField spec=FieldSpec::labelled(field, label(field)) id_prefix="confirm" /> }
    });
    let fields = fields.collect_view();
    let first_id = StoredValue::new(ids.first().cloned());
    let row = Memo::new(move |_| rows.read().iter().find(|row| row.key == first.key).unwrap_or(&first).clone());
    let confirm = move || {
        let row = row.get_untracked();
        app.edit_entries(None, |entries| entries.extend(row.confirmations(app).flat_map(Confirmation::entries)));
        focus::move_to_id(&format!("confirm-{}", first_id.get_value().unwrap_or_default()));
    };
    let value = move || match row.get() {
        Row { is_entered: true, .. } => app.say(tr!("entered by you")).into(),
        Row { doubt, .. } => app.render(&doubt.value),
    };
    view! {
        <li>
            <p class="doubt-name">
                <span>
                    {move || app.render(&row.read().doubt.name)}
                    <small>{move || app.render(&row.read().doubt.source)}</small>
                </span>
                <strong>{value}</strong>
            </p>
            {fields}
            <Show when=move || first_id.read_value().is_some() && !row.read().is_entered>
                <Button icon=Glyph::Pass label=app.say(tr!("Confirm")) on_press=confirm />
            </Show>
        </li>
    }
}

/// Limits and formulas, each by its name and source. They have no field.
#[component]
fn Rules(rules: Memo<Vec<(String, &'static str)>>) -> impl IntoView {
    let app = use_app();
    let rule = |(name, source)| view! { <li><p class="doubt-name"><span>{name}<small>{source}</small></span></p></li> };
    view! {
        <Show when=move || !rules.read().is_empty()>
            <Fold
                class="inner"
                title=app.say(tr!("Unverified rules and formulas"))
                hint=Signal::derive(move || rules.read().len().to_string())
            >
                <ul class="doubts">{move || rules.get().into_iter().map(rule).collect_view()}</ul>
            </Fold>
        </Show>
    }
}
