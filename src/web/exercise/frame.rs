//! What the screens for exercises have in common.

use crate::course::Route;
use crate::web::browser::{files, page};
use crate::web::prelude::*;
use crate::web::shell::{Footer, Header, Notices};

pub const EXERCISES: Text = tr!("Exercises");
pub const MARKS: Text = tr!("Marks");
pub const NOT_FOR_EXAMS: Text =
    tr!("This is a study aid. It is not secure for exams: a student can find the answers in the app, or start again.");

/// `title` is the browser's. A lecturer's screen leads back to the list.
#[component]
pub fn Frame(
    #[prop(into)] title: String,
    #[prop(optional)] class: &'static str,
    #[prop(optional)] is_lecturers: bool,
    children: Children,
) -> impl IntoView {
    let app = use_app();
    page::set_title(&[&title]);
    let back = is_lecturers.then(|| view! { <a class="button quiet" href=Route::List.hash()>{app.say(EXERCISES)}</a> });
    view! {
        <div class="screen">
            {(!app.is_embed()).then(|| view! { <Header>{back}</Header> })}
            <main class=format!("exercise {class}")><Notices />{children()}</main>
            {(!app.is_embed()).then(|| view! { <Footer /> })}
        </div>
    }
}

pub fn save_json(name: &str, ending: &str, text: &str) {
    files::download(&files::named(name, ending), "application/json", text.as_bytes());
}
