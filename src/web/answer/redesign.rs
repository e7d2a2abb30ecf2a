//! What a redesign changed.

use crate::calc::locale::NO_VALUE;
use crate::calc::{Entries, Locale, Sheet};
use crate::project::{Project, redesign};
use crate::report::summary;
use crate::web::prelude::*;

/// A longer list of changes starts folded.
const MOST_UNFOLDED: usize = 6;

struct Row {
    name: String,
    before: String,
    after: String,
}

/// The principal parts that differ.
fn changed_parts(before: &Sheet, after: &Sheet, locale: Locale) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for part in after.parts.iter().chain(&before.parts).filter(|part| part.principal) {
        let described = |sheet: &Sheet| {
            let same = sheet.parts.iter().find(|other| other.name == part.name);
            same.map_or(NO_VALUE.into(), |part| part.description.render(locale))
        };
        let row = Row { name: part.name.render(locale), before: described(before), after: described(after) };
        if row.before != row.after && rows.iter().all(|other| other.name != row.name) {
            rows.push(row);
        }
    }
    rows
}

/// `before` holds the inputs that the open project had. Both sides are judged with its inspections.
#[component]
pub fn RedesignReport(before: Entries) -> impl IntoView {
    let (app, locale) = (use_app(), use_app().locale());
    let project = app.project.get_untracked();
    let changes = redesign::changes(project.wizard, &before, &project.inputs, locale);
    let (old, new) = (Project { inputs: before, ..project }.sheet(), app.design.get_untracked());
    let verdict = |sheet: &Sheet| {
        let verdict = sheet.verdict();
        view! {
            <td>
                <VerdictMark verdict word=app.say(sheet.name_of(verdict)) />
                <small>{summary::tally(sheet, locale)}</small>
            </td>
        }
    };
    let headings = move || {
        let headings = [tr!("What"), tr!("Before"), tr!("After")];
        view! { <thead><tr>{headings.map(|heading| view! { <th>{app.say(heading)}</th> })}</tr></thead> }
    };
    let row = |name, before, after| view! { <tr><th scope="row">{name}</th><td>{before}</td><td>{after}</td></tr> };
    let parts = StoredValue::new(changed_parts(&old, &new, locale));
    let rows = move |rows: &[Row]| {
        rows.iter().map(|each| row(each.name.clone(), each.before.clone(), each.after.clone())).collect_view()
    };
    let entries: Vec<Row> = changes
        .into_iter()
        .map(|change| Row { name: change.name, before: change.before, after: change.after })
        .collect();
    let entries_title = app.say(tr!("Every entry that changed"));
    let is_short = entries.len() <= MOST_UNFOLDED;
    let (entry_count, entries) = (entries.len().to_string(), StoredValue::new(entries));
    view! {
        <table class="redesigned">
            {headings()}
            <tbody>
                <tr>
                    <th scope="row">{app.say(tr!("Verdict", context = "of a check"))}</th>
                    {verdict(&old)}
                    {verdict(&new)}
                </tr>
            </tbody>
        </table>
        <Fold class="inner" title=entries_title hint=entry_count.into() is_open=RwSignal::new(is_short)>
            <table class="redesigned">{headings()}<tbody>{rows(&entries.read_value())}</tbody></table>
        </Fold>
        <Fold class="inner" title=app.say(tr!("Parts, before and after"))>
            <table class="redesigned">{headings()}<tbody>{rows(&parts.read_value())}</tbody></table>
        </Fold>
    }
}
