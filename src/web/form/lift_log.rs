//! Reading a pasted or saved lift log into the load spectrum.

use super::control::Bound;
use super::log_rows::LogRows;
use crate::calc::locale::DIGITS;
use crate::calc::{Kind, Locale};
use crate::report::svg;
use crate::site::lift_log::{
    self, Choices, Counts, DecimalMark, LARGEST_BYTES, Log, Overrides, Problem, Reading, Rows, UNITS,
};
use crate::text::{excerpt, number};
use crate::web::browser::{files, page};
use crate::web::prelude::*;
use leptos::task::spawn_local;

const PICKER: &str = "lift-log-file";
/// Workbooks are offered too, so that whoever picks one is told what to do with it.
const FILE_TYPES: &str = ".csv,.tsv,.txt,.xlsx,.xls,.ods,text/csv";
const MOST_COLUMNS: usize = 40;
const MOST_RUNS_NAMED: usize = 100;

#[component]
pub fn LiftLog(bound: Bound) -> impl IntoView {
    let (app, is_open) = (bound.app, RwSignal::new(false));
    let title = app.say(tr!("Read a lift log"));
    let on_accept = Callback::new(move |entry| {
        bound.pick(Some(entry));
        is_open.set(false);
    });
    view! {
        <Button icon=Glyph::Folder label=title on_press=move || is_open.set(true) />
        <Show when=move || is_open.get()>
            <Dialog title close_label=app.say(tr!("Close")) opener_id=bound.element_id.get_value() is_open>
                {view_in!(files, |on_accept: Callback<String>| view! { <Importer on_accept /> })}
            </Dialog>
        </Show>
    }
}

#[component]
fn Importer(on_accept: Callback<String>) -> impl IntoView {
    let app = use_app();
    // A file's text is never put in the box: a long log would make the page crawl.
    let (pasted, file_name) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    let source = RwSignal::new(Ok::<String, Problem>(String::new()));
    let (choices, overrides) = (RwSignal::new(Choices::default()), RwSignal::new(Overrides::default()));
    let reading = Memo::new(move |_| match &*source.read() {
        Ok(text) if text.trim().is_empty() => None,
        Ok(text) => Some(lift_log::examine(text, choices.get(), &overrides.read())),
        Err(problem) => Some(Reading::refused(*problem)),
    });
    // The dialog may have closed while a file was being read.
    let take = move |shown: String, name: String, text| {
        pasted.try_set(shown);
        file_name.try_set(name);
        choices.try_set(Choices::default());
        overrides.try_set(Overrides::default());
        source.try_set(text);
    };
    let open = move |file: gloo_file::File| {
        spawn_local(async move {
            let text = lift_log::text_of(&files::read(&file, LARGEST_BYTES).await);
            take(String::new(), excerpt(&file.name()), text);
        });
    };
    let paste = tr!("Or paste from a spreadsheet: a load a row, or load and count");
    let on_paste = Callback::new(move |text: String| take(text.clone(), String::new(), Ok(text)));
    let outcome = move || reading.read().as_ref().map(|reading| outcome(app, reading));
    let entry = Memo::new(move |_| Some(reading.read().as_ref()?.outcome.as_ref().ok()?.entry(app.locale().language)));
    let accept = move || {
        if let Some(entry) = entry.get_untracked() {
            on_accept.run(entry);
        }
    };
    view! {
        <div class="importer stack">
            <div class="row">
                <FilePicker id=PICKER accept=FILE_TYPES on_pick=open />
                <Button
                    icon=Glyph::Folder
                    label=app.say(tr!("Open a CSV file"))
                    on_press=|| page::click(PICKER)
                />
                <span class="aside">{file_name}</span>
            </div>
            <Labelled id="lift-log" label=app.say(paste)>
                <TextBox id="lift-log" kind="textarea" value=pasted.into() on_type=on_paste />
            </Labelled>
            <Menus reading choices />
            <div class="stack" role="status">{outcome}</div>
            <LogRows source reading overrides />
            <Show when=move || entry.read().is_some()>
                <Button class="primary" label=app.say(tr!("Use this spectrum")) on_press=accept />
            </Show>
        </div>
    }
}

/// One thing that the user can settle about a log.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Setting {
    Rows,
    LoadColumn,
    Unit,
    Counts,
    DecimalMark,
}

impl Setting {
    const ALL: [Setting; 5] =
        [Setting::Rows, Setting::LoadColumn, Setting::Unit, Setting::Counts, Setting::DecimalMark];

    fn id(self) -> &'static str {
        match self {
            Setting::Rows => "log-rows",
            Setting::LoadColumn => "log-load",
            Setting::Unit => "log-unit",
            Setting::Counts => "log-counts",
            Setting::DecimalMark => "log-mark",
        }
    }

    fn label(self) -> Text {
        match self {
            Setting::Rows => tr!("Kind of file"),
            Setting::LoadColumn => tr!("Column of loads"),
            Setting::Unit => tr!("Unit of the loads"),
            Setting::Counts => tr!("Number of lifts"),
            Setting::DecimalMark => tr!("Decimal mark"),
        }
    }

    /// Whether it has a value to show, or the log cannot be read without it.
    fn is_offered(self, reading: &Reading) -> bool {
        let (used, problem) = (reading.used, reading.outcome.as_ref().err());
        match self {
            Setting::Rows => used.rows.is_some() || matches!(problem, Some(Problem::NeedsRows)),
            Setting::LoadColumn => reading.columns.len() > 1,
            Setting::Unit => used.unit.is_some() || matches!(problem, Some(Problem::NeedsUnit)),
            Setting::Counts => used.counts.is_some() && reading.columns.len() > 1,
            Setting::DecimalMark => used.decimal_mark.is_some(),
        }
    }

    /// Each option, as `base` would be with it chosen.
    fn options(self, base: Choices, columns: &[String], locale: Locale) -> Vec<Choice<Choices>> {
        let columns = columns.iter().take(MOST_COLUMNS).enumerate();
        let columns = columns.map(|(place, name)| (place, format!("{}: {}", place + 1, excerpt(name))));
        let said = |choices, label: Text| Choice::new(choices, locale.text(label));
        match self {
            Setting::Rows => Rows::ALL.map(|rows| said(Choices { rows: Some(rows), ..base }, rows.label())).into(),
            Setting::Unit => UNITS.map(|unit| said(Choices { unit: Some(unit), ..base }, unit.symbol)).into(),
            Setting::DecimalMark => {
                DecimalMark::ALL.map(|mark| said(Choices { decimal_mark: Some(mark), ..base }, mark.label())).into()
            }
            Setting::LoadColumn => {
                columns.map(|(place, name)| Choice::new(Choices { load_column: Some(place), ..base }, name)).collect()
            }
            Setting::Counts => {
                let with = |counts| Choices { counts: Some(counts), ..base };
                let one_each = said(with(Counts::OneEach), tr!("One lift a row"));
                let columns = columns.map(|(place, name)| Choice::new(with(Counts::Column(place)), name));
                std::iter::once(one_each).chain(columns).collect()
            }
        }
    }
}

#[component]
fn Menus(reading: Memo<Option<Reading>>, choices: RwSignal<Choices>) -> impl IntoView {
    let offered = move || {
        let is_offered = |setting: &Setting| reading.read().as_ref().is_some_and(|reading| setting.is_offered(reading));
        Setting::ALL.into_iter().filter(is_offered).collect::<Vec<_>>()
    };
    view! {
        <div class="fields">
            <For each=offered key=|setting| *setting let:setting>
                <SettingMenu setting reading choices />
            </For>
        </div>
    }
}

#[component]
fn SettingMenu(setting: Setting, reading: Memo<Option<Reading>>, choices: RwSignal<Choices>) -> impl IntoView {
    let app = use_app();
    let used = move || reading.read().as_ref().map(|reading| reading.used).unwrap_or_default();
    let options = move |base| {
        reading.read().as_ref().map(|reading| setting.options(base, &reading.columns, app.locale())).unwrap_or_default()
    };
    let chosen = Memo::new(move |_| {
        let place = options(used()).iter().position(|option| option.value == used());
        place.map(|place| place.to_string()).unwrap_or_default()
    });
    let listed = Signal::derive(move || {
        let none = chosen.get().is_empty().then(|| Choice::new(String::new(), app.say(tr!("Choose…"))));
        let own = options(used()).into_iter().enumerate();
        none.into_iter().chain(own.map(|(place, option)| Choice::new(place.to_string(), option.label))).collect()
    });
    let on_choose = Callback::new(move |place: String| {
        let options = untrack(|| options(choices.get()));
        if let Some(option) = place.parse().ok().and_then(|place: usize| options.get(place)) {
            choices.set(option.value);
        }
    });
    view! {
        <Labelled id=setting.id() label=app.say(setting.label())>
            <Select id=setting.id() choices=listed chosen on_choose />
        </Labelled>
    }
}

/// No component, since a reading is too large to copy.
fn outcome(app: App, reading: &Reading) -> impl IntoView + use<> {
    let caption = app.say(tr!("The load over time, with each lift marked"));
    let trace = reading.trace.as_ref().map(|trace| {
        view! { <div class="picture" inner_html=svg::inline(&trace.drawing(app.locale()), caption) /> }
    });
    let outcome = match &reading.outcome {
        Ok(log) => understood(app, log).into_any(),
        Err(problem) => view! { <p class="callout caution">{app.render(&problem.message())}</p> }.into_any(),
    };
    view! { {trace} {outcome} }
}

fn understood(app: App, log: &Log) -> impl IntoView + use<> {
    let locale = app.locale();
    let count = move |count: f64| number::format(count, 6, locale.language);
    let rows_read = app.fill(tr!("Rows read: {0}."), &[&count(log.rows_read as f64)]);
    let reading: Vec<String> =
        std::iter::once(rows_read).chain(log.reading.iter().map(|said| app.render(said))).collect();
    let row = |(load, lifts): &(f64, f64)| {
        view! { <tr><td>{locale.number(*load, Kind::Mass, DIGITS)}</td><td class="number">{count(*lifts)}</td></tr> }
    };
    let skipped = (!log.skipped.is_empty()).then(|| {
        let text = tr!("Left out ({0}), at lines: {1}");
        view! {
            <div class="callout caution skipped" tabindex="0">
                <p>{app.fill(text, &[&log.skipped.len().to_string(), &log.first_skipped_lines(MOST_RUNS_NAMED)])}</p>
                <ul>{log.quoted.iter().map(|line| view! { <li>{line.clone()}</li> }).collect_view()}</ul>
            </div>
        }
    });
    view! {
        <p>{reading.join(" ")}</p>
        <table>
            <thead>
                <tr>
                    <th>{locale.titled(tr!("Load"), Kind::Mass)}</th>
                    <th class="number">{app.say(tr!("Lifts"))}</th>
                </tr>
            </thead>
            <tbody>{log.classes.iter().map(row).collect_view()}</tbody>
        </table>
        {skipped}
    }
}
