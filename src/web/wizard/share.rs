//! A link that holds the project, and the code that embeds it in a course page.

use crate::calc::Units;
use crate::guide::Stage;
use crate::project::address::{Address, View};
use crate::text::Language;
use crate::web::browser::page;
use crate::web::browser::storage::Store;
use crate::web::prelude::*;
use crate::web::shell::{Copyable, EmbedCode, LINK_OR_EMBED, language_name, units_name};
use crate::web::state::Page;
use crate::web::state::exports::link_to;

pub const OWN_LINK: Text = tr!("Link to my work");
const CLOSE: Text = tr!("Close");

/// The present address, naming the present language and units.
fn address_in_locale(app: App) -> Address {
    Address { language: Some(app.locale().language), units: Some(app.locale().units), ..app.address.get() }
}

/// From an embed to the same work in the full app.
pub fn full_app_link(app: App) -> String {
    link_to(app, Address { view: View { embed: None, ..app.view() }, ..address_in_locale(app) })
}

#[component]
pub fn OwnLink(opener_id: &'static str, is_open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let label = match Store::Device.is_lasting() {
        true => tr!("Link. It holds the whole project."),
        false => tr!("This page cannot save your work. Keep this link."),
    };
    view! {
        <Dialog title=app.say(OWN_LINK) close_label=app.say(CLOSE) opener_id is_open>
            <Copyable id="own-link" label content=Signal::derive(move || full_app_link(app)) />
        </Dialog>
    }
}

#[component]
pub fn Sharing(opener_id: &'static str, is_open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let setup = RwSignal::new(Address { page: String::new(), ..untrack(|| address_in_locale(app)) });
    let embed_name = page::random_name();
    let embed_link = Signal::derive(move || {
        let address = setup.get();
        let view = View { embed: Some(embed_name.clone()), ..address.view.clone() };
        link_to(app, Address { view, ..address })
    });
    let local =
        tr!("Katrol is running from a file, so these work only where that file is. Send the project's file, or put \
         Katrol on a website.");
    view! {
        <Dialog title=app.say(LINK_OR_EMBED) close_label=app.say(CLOSE) opener_id is_open>
            {page::is_local_file().then(|| view! { <p class="callout caution">{app.say(local)}</p> })}
            <Copyable
                id="link"
                label=tr!("Link. It holds the whole project.")
                content=Signal::derive(move || link_to(app, setup.get()))
            />
            <EmbedCode link=embed_link title=Signal::derive(move || app.name_of(&app.project.read())) />
            <ReaderSetup setup />
        </Dialog>
    }
}

#[component]
fn ReaderSetup(setup: RwSignal<Address>) -> impl IntoView {
    let app = use_app();
    let exercise = tr!("Exercise: hide each result until the student has answered");
    let caution = tr!("Locks and hidden results are a study aid. They are not secure enough for an exam.");
    let has_design = app.project.read_untracked().has_design();
    view! {
        <h3 class="eyebrow">{app.say(tr!("What the reader gets"))}</h3>
        <div class="fields">
            <Segments
                id="share-language"
                legend=app.say(tr!("Language"))
                choices=Language::ALL.map(|language| Choice::new(Some(language), language_name(language))).into()
                chosen=Signal::derive(move || setup.read().language)
                on_choose=Callback::new(move |language| setup.write().language = language)
            />
            <Segments
                id="share-units"
                legend=app.say(tr!("Units"))
                choices=Units::ALL.map(|units| Choice::new(Some(units), units_name(units))).into()
                chosen=Signal::derive(move || setup.read().units)
                on_choose=Callback::new(move |units| setup.write().units = units)
            />
        </div>
        <Checkbox
            label=app.say(exercise)
            is_on=Signal::derive(move || setup.read().view.exercise)
            on_change=Callback::new(move |is_on| setup.write().view.exercise = is_on)
        />
        <Show when=move || has_design>
            <Fold title=app.say(tr!("Steps to show"))><PageChoices setup /></Fold>
        </Show>
        <Fold title=app.say(tr!("Inputs to lock"))>
            <p class="aside">{app.say(tr!("Whatever would set a locked input aside is locked with it."))}</p>
            {move || app.pages.get().into_iter().map(|page| view! { <Locks page setup /> }).collect_view()}
        </Fold>
        <p class="aside">{app.say(caution)}</p>
    }
}

#[component]
fn PageChoices(setup: RwSignal<Address>) -> impl IntoView {
    let app = use_app();
    let shown = Memo::new(move |_| Page::shown(&app.design.get(), &setup.read().view));
    let choice = move |page: Page| {
        let set = move |is_on: bool| {
            let (all, shown) = (Page::all(&app.design.get_untracked()), shown.get_untracked());
            let wanted = all.iter().filter(|other| if **other == page { is_on } else { shown.contains(other) });
            let steps: Vec<String> = wanted.map(|page| page.id().into()).collect();
            setup.write().view.steps = if steps.len() == all.len() { Vec::new() } else { steps };
        };
        let is_on = Signal::derive(move || shown.read().contains(&page));
        view! { <Checkbox label=app.say(page.title()) is_on on_change=Callback::new(set) /> }
    };
    view! { <div class="ticks">{app.pages.get_untracked().into_iter().map(choice).collect_view()}</div> }
}

/// The id and label of each field on a page.
fn fields_of(app: App, page: Page) -> Vec<(String, Text)> {
    let sheet = app.design.get_untracked();
    let of_stage = |stage: &Stage| {
        let form = stage.form(&sheet);
        let all = form.main.iter().chain(form.more.iter().flat_map(|group| &group.fields));
        all.map(|asked| (asked.field.id.to_string(), asked.label)).collect()
    };
    match page {
        Page::Stage(stage) => of_stage(stage),
        Page::Inspection if !app.project.read_untracked().has_design() => {
            sheet.fields.iter().map(|field| (field.id.to_string(), field.input.term.name)).collect()
        }
        Page::Inspection | Page::Result => Vec::new(),
    }
}

#[component]
fn Locks(page: Page, setup: RwSignal<Address>) -> impl IntoView {
    let app = use_app();
    let lock = move |(id, label): (String, Text)| {
        let id = StoredValue::new(id);
        let set = move |is_on: bool| {
            let locked = &mut setup.write().view.locked;
            locked.retain(|other| *other != *id.read_value());
            locked.extend(is_on.then(|| id.get_value()));
        };
        let is_on = Signal::derive(move || setup.read().view.locked.contains(&id.read_value()));
        view! { <Checkbox label=app.say(label) is_on on_change=Callback::new(set) /> }
    };
    let fields = fields_of(app, page);
    (!fields.is_empty()).then(|| {
        view! {
            <h4 class="eyebrow">{app.say(page.title())}</h4>
            <div class="ticks">{fields.into_iter().map(lock).collect_view()}</div>
        }
    })
}
