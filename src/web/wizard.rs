//! A wizard's screen: the stepper, the present page and the verdict bar.

use super::prelude::*;
use super::{exercise, home, inspection, redesign, result, toolbar, working};
use crate::calc::{Page, Verdict};
use crate::project::address::{INSPECTION, RESULT};
use crate::project::results::{self, unknown_id};
use crate::report::document::{Block, Tone};
use crate::report::{escape, html, summary, working::mark};

/// A page with more steps than this opens on its checks alone.
const MOST_STEPS_OPEN: usize = 45;

type Pages = Memo<Vec<(&'static str, Text)>>;

pub fn wizard(app: App) -> AnyView {
    let pages: Pages = Memo::new(move |_| app.pages());
    let place =
        Memo::new(move |_| pages.read().iter().position(|(id, _)| *id == app.address.read().page).unwrap_or_default());
    let present = move || pages.read()[place.get()];
    Effect::new(move || {
        document().set_title(&format!(
            "{} · {} · Katrol",
            app.say(present().1),
            home::name_of(app, &app.project.read())
        ));
    });
    // The address may name no page, or one that this design or view does not have.
    Effect::new(move || {
        let is_inspecting = app.record.get().is_some();
        if is_inspecting != (present().0 == INSPECTION) {
            app.address.set(app.address_of(present().0));
        }
    });
    let page = keyed(
        move || vec![present().0.into()],
        move |id| match id {
            RESULT => result::page(app),
            INSPECTION => inspection::page(app),
            id => app
                .project
                .read()
                .wizard
                .pages
                .iter()
                .find(|page| page.id == id)
                .map_or(nothing(), |own| page(app, own, place.get() == 0)),
        },
    );
    let is_designing = move || app.record.get().is_none();
    let children = vec![
        toolbar::toolbar(app),
        when(move || pages.read().len() > 1, move || stepper(app, pages, place)),
        when(move || is_designing() && app.view().is_free(), move || redesign::panel(app, place)),
        when(move || is_designing() && app.is_checking(), move || live(move || exercise::summary(app))),
        live(move || unknown_ids(app)),
        page,
        verdict_bar(app, pages, place),
    ];
    group("div", "wizard", children)
}

pub fn heading(app: App, title: Text, introduction: Text) -> AnyView {
    group("div", "heading", vec![text("h1", "", app.say(title)), text("p", "lead", app.say(introduction))])
}

fn stepper(app: App, pages: Pages, place: Memo<usize>) -> AnyView {
    let step = move |id: &str| {
        let Some((id, title)) = pages.read().iter().copied().find(|(other, _)| *other == id) else { return nothing() };
        let label = move || {
            let sheet = app.sheet.get();
            let page = sheet.wizard.pages.iter().find(|page| page.id == id && !app.view().exercise && app.has_sheet());
            let verdict = page
                .and_then(|page| sheet.page_verdict(page))
                .map(|verdict| html::mark(mark(&sheet, verdict, app.locale())));
            format!("<span>{}</span> {}", app.say(title), verdict.unwrap_or_default())
        };
        let is_present = move || pages.read()[place.get()].0 == id;
        let follow = move |event: web_sys::MouseEvent| {
            event.prevent_default();
            app.go_to_page(id);
        };
        view! { <li><a href=app.address_of(id).hash() aria-current=move || is_present().then_some("step") on:click=follow inner_html=label></a></li> }.into_any()
    };
    // On a phone the stepper scrolls sideways.
    Effect::new(move || {
        place.track();
        super::browser::after_render(|| {
            let Ok(Some(present)) = document().query_selector(".stepper [aria-current]") else { return };
            let Ok(Some(list)) = present.closest("ol") else { return };
            let offset = present.get_bounding_client_rect().left() - list.get_bounding_client_rect().left();
            list.scroll_by_with_x_and_y(offset - f64::from(list.client_width() - present.client_width()) / 2.0, 0.0);
        });
    });
    let steps = keyed(move || pages.read().iter().map(|(id, _)| id.to_string()).collect(), step);
    view! { <nav class="stepper" aria-label=app.say(t!("Steps", "Langkah"))><ol>{steps}</ol></nav> }.into_any()
}

fn unknown_ids(app: App) -> AnyView {
    let notice = |id: &String| {
        let own = id.clone();
        let remove = button("", app.say(t!("Remove it", "Hapus isian ini")), move || app.enter(&own, None, false));
        group("div", "notice", vec![text("p", "", &unknown_id(id).render(app.locale())), remove])
    };
    app.sheet.get().unknown_ids.iter().map(notice).collect::<Vec<_>>().into_any()
}

fn page(app: App, page: &'static Page, is_first: bool) -> AnyView {
    let used = move || {
        page.sections.iter().filter(|section| app.sheet.get().uses(section)).map(|section| section.id.into()).collect()
    };
    let steps: usize = page.sections.iter().map(|section| working::step_count(&app.sheet.get(), section)).sum();
    let section = move |id: &str| {
        let Some(place) = page.sections.iter().position(|section| section.id == id) else { return nothing() };
        let section = page.sections[place];
        let is_last = place + 1 == page.sections.len();
        let extra = if is_first && is_last && !app.view().exercise { chosen_parts } else { |_| nothing() };
        working::section(
            app,
            section,
            section.title != page.title || page.sections.len() > 1,
            steps <= MOST_STEPS_OPEN || place == 0,
            extra,
        )
    };
    group("div", "page", vec![heading(app, page.title, page.introduction), keyed(used, section)])
}

/// The first page shows at once what its few inputs lead to.
fn chosen_parts(app: App) -> AnyView {
    let html = |app: App| {
        let (sheet, locale) = (app.sheet.get(), app.locale());
        let mut blocks = vec![summary::banner(&sheet, locale)];
        blocks.extend(
            results::warnings(&sheet, locale).into_iter().map(|warning| Block::Paragraph(Tone::Warning, warning)),
        );
        blocks.push(summary::parts(&sheet, true, locale));
        blocks.iter().map(|block| html::block(block, app.line_width.get())).collect()
    };
    super::lag::lagging(app, "so-far", &|app| vec![markup("", move || html(app))])
}

/// To the first bad field, or else the first check that does not pass.
fn go_to_trouble(app: App) {
    let sheet = app.sheet.get_untracked();
    let checks = || sheet.sections().flat_map(|section| sheet.checks_in(section));
    let worst = checks().find(|check| check.verdict == sheet.verdict());
    match (sheet.sections().flat_map(|section| sheet.fields_in(section)).find(|field| field.problem().is_some()), worst)
    {
        (Some(field), _) => app.go_to_field(&field.id.to_string()),
        (None, Some(check)) => app.go_to_working(check.section, format!("[data-check='{}']", check.id)),
        (None, None) => {}
    }
}

fn verdict_bar(app: App, pages: Pages, place: Memo<usize>) -> AnyView {
    let has_verdict = move || !app.hides_verdict() && app.has_sheet();
    let verdict = move || has_verdict().then(|| app.sheet.get().verdict());
    let words = move || match verdict() {
        Some(verdict) => {
            let (sheet, locale) = (app.sheet.get(), app.locale());
            format!(
                "{} <span class=\"tally\">{}</span>",
                html::mark(mark(&sheet, verdict, locale)),
                escape(&summary::tally(&sheet, locale))
            )
        }
        None if app.hides_verdict() => app.progress_words(),
        None => String::new(),
    };
    let show = when(
        move || verdict().is_some_and(|verdict| verdict != Verdict::Pass),
        move || button("quiet", app.say(t!("Show", "Lihat")), move || go_to_trouble(app)),
    );
    let turn = move |by: isize, class, label: Text| {
        // The result ends the wizard. An inspection is another day's work.
        let target =
            move || Some(pages.read().get(place.get().checked_add_signed(by)?)?.0).filter(|id| *id != INSPECTION);
        when(
            move || target().is_some(),
            move || button(class, app.say(label), move || _ = untrack(target).map(|id| app.go_to_page(id))),
        )
    };
    view! {
        <div class=move || format!("verdict-bar {}", verdict().map_or("", Verdict::code))>
            <div class="verdict" role="status" inner_html=words></div>
            {vec![show, turn(-1, "back", t!("Back", "Kembali")), turn(1, "primary", t!("Next", "Lanjut"))]}
        </div>
    }
    .into_any()
}
