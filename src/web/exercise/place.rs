//! Which screen for exercises the browser is at, if any.

use crate::course::scorm::PAGE_MARK;
use crate::course::{Exercise, Route, glance};
use crate::project::Project;
use crate::project::address::{Address, View};
use crate::web::browser::{focus, page};
use crate::web::prelude::*;
use crate::web::state::embed;

/// It changes each time that the browser comes to such a screen, or leaves one.
#[derive(Clone, Copy)]
pub struct Place(Memo<Option<u32>>);

pub fn is_packaged() -> bool {
    !page::root_attribute(PAGE_MARK).is_empty()
}

fn is_embed() -> bool {
    is_packaged() || Address::parse(&page::hash()).view.embed.is_some()
}

impl Place {
    /// An embed and a package show only the student's page: a lecturer's own screens stay out of other sites.
    pub fn route() -> Option<Route> {
        match is_packaged() {
            true => Some(Route::Student(page::root_attribute(PAGE_MARK))),
            false => Route::parse(&page::hash()).filter(|route| matches!(route, Route::Student(_)) || !is_embed()),
        }
    }

    /// Starts following the address, for exercises and for the rest of the app.
    pub fn follow(app: App) -> Place {
        let visit = RwSignal::new(0);
        if Place::route().is_some() && is_embed() {
            let view = View { embed: Some(String::new()), ..View::default() };
            app.address.set(Address { view, ..Address::default() });
            page::listen("hashchange", |_| page::reload());
            embed::start_without_project();
        } else {
            app.follow_address();
            page::listen("hashchange", move |_| {
                adopt_locale(app);
                *visit.write() += 1;
                if Place::route().is_some() {
                    page::scroll_to_top();
                    focus::move_to("h1");
                }
            });
        }
        adopt_locale(app);
        Place(Memo::new(move |_| Some(visit.get()).filter(|_| Place::route().is_some())))
    }

    pub fn visit(self) -> Option<u32> {
        self.0.get()
    }
}

fn adopt_locale(app: App) {
    if let Some(Route::Student(packed) | Route::Builder(packed)) = Place::route()
        && let Some(locale) = glance::locale_of(&packed)
    {
        let (language, units) = (Some(locale.language), Some(locale.units));
        app.preferences.adopt(&Address { language, units, ..Address::default() });
    }
}

pub fn go(route: &Route) {
    page::go_to_hash(&route.hash());
}

pub fn go_to_list() {
    go(&Route::List);
}

/// Opens the builder on this project's numbers.
pub fn build(app: App, project: &Project) {
    build_copy(Exercise::from_project(project, app.locale()));
}

/// Opens the builder on an exercise like this one, with attempts and marks of its own.
pub fn build_copy(exercise: Exercise) {
    go(&Route::Builder(Exercise { id: page::random_name(), ..exercise }.pack()));
}

pub fn link_to(route: &Route) -> String {
    page::base_address() + &route.hash()
}
