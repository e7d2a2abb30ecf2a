//! The part of an inspection's record that says which machine it is of, and what comes next.

use crate::calc::date::Date;
use crate::calc::field::Value;
use crate::guide::Stage;
use crate::machines::inspection::record::NEXT_DATE;
use crate::site::inspections;
use crate::web::browser::watch;
use crate::web::form::{FieldSpec, Fields};
use crate::web::prelude::*;

/// Shortcuts for typing a date. How long to wait is the inspector's to judge.
const MONTHS: [i32; 4] = [1, 3, 6, 12];

#[component]
pub fn FollowUp(stage: &'static Stage, index: usize) -> impl IntoView {
    let app = use_app();
    let specs = Memo::new(move |_| FieldSpec::list(&stage.main_fields(&app.sheet.get())));
    let is_open = RwSignal::new(!watch::is_phone().get_untracked());
    let has_problem =
        Memo::new(move |_| stage.main_fields(&app.sheet.get()).iter().any(|asked| asked.field.problem().is_some()));
    Effect::new(move || {
        if has_problem.get() {
            is_open.set(true);
        }
    });
    let next_date =
        Signal::derive(move || match app.sheet.get().field(NEXT_DATE.term.id).and_then(|field| field.value()) {
            Some(Value::Date(date)) if !is_open.get() => app.locale().date(*date),
            _ => String::new(),
        });
    let day = Memo::new(move |_| app.project.read().inspections.get(index).and_then(inspections::date));
    let shortcut = move |day: Date, months: i32| {
        let label = app.fill(tr!("+{0} mo"), &[&months.to_string()]);
        view! {
            <Button label on_press=move || app.enter(NEXT_DATE.term.id, Some(day.months_later(months).to_string())) />
        }
    };
    view! {
        <Fold class="card follow-up" title=app.say(stage.question(&app.sheet.get_untracked())) hint=next_date is_open>
            <Fields specs />
            <div class="row" role="group" aria-label=app.say(NEXT_DATE.term.name)>
                {move || day.get().map(|day| MONTHS.map(|months| shortcut(day, months)))}
            </div>
        </Fold>
    }
}
