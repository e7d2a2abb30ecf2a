//! The app in the browser. It shows what the library works out, and holds no engineering.
//! Each module uses only those listed below it.
//!
//! | module | job |
//! |---|---|
//! | `root` | starts the app, and chooses its screen |
//! | `loading` | fetches the parts, and tells the loader and the user how that goes |
//! | `home`, `round`, `wizard` | the screens |
//! | `backup`, `reconcile` | all saved work: to one file and back, and where two tabs have written it at once |
//! | `exercise` | the screens for setting, solving and marking an exercise |
//! | `answer` | what a calculation says: headline, checks, fixes, values to confirm, the working |
//! | `form` | fields, from the declarations of their inputs |
//! | `shell` | what every screen has: settings, notices, footer |
//! | `ways` | the ways in for a machine that exists |
//! | `state` | the open project, and all that can be done with it |
//! | `api` | the functions behind `window.katrol` |
//! | `parts` | code that is fetched after the first answer |
//! | `controls` | buttons, menus and folds, which know nothing of the app |
//! | `browser` | the browser's services |

mod answer;
mod api;
mod backup;
mod browser;
mod controls;
mod exercise;
mod form;
mod home;
mod loading;
mod parts;
mod prelude;
mod reconcile;
mod root;
mod round;
mod shell;
mod state;
mod ways;
mod wizard;

pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::page::announce("katrol:crashed");
    }));
    if !browser::page::has_mathml() {
        crate::report::notation::do_without_mathml();
    }
    let place = browser::page::element("app").expect("index.html has a place for the app");
    wasm_bindgen_futures::spawn_local(async {
        browser::keeping::open(reconcile::reconcile).await;
        leptos::mount::mount_to(place, root::Root).forget();
    });
}
