//! Exercises: a lecturer's list, builder and marks, and a student's page.

pub mod backup;
mod builder;
mod entry;
mod frame;
mod list;
mod marks;
mod marks_table;
mod place;
mod receipt;
mod shelf;
mod student;

pub use place::{Place, build, go_to_list};

use super::prelude::*;
use crate::course::{Attempt, Exercise, Route, Unread};
use frame::Frame;

#[component]
pub fn ExerciseScreen(route: Route) -> impl IntoView {
    let screen = match route {
        Route::List => Ok(view! { <list::List /> }.into_any()),
        Route::Student(packed) => {
            Exercise::unpack(&packed).map(|exercise| view! { <student::StudentScreen exercise /> }.into_any())
        }
        Route::Builder(packed) => {
            Exercise::unpack(&packed).map(|opened| view! { <builder::Builder opened /> }.into_any())
        }
        Route::Marks(packed) => {
            Exercise::unpack(&packed).map(|exercise| view! { <marks::MarksScreen exercise /> }.into_any())
        }
        Route::HandIn { packed, .. } => {
            Attempt::unpack(&packed).map(|attempt| view! { <receipt::Receipt attempt /> }.into_any())
        }
    };
    screen.unwrap_or_else(|why| view! { <NotOpened why /> }.into_any())
}

#[component]
fn NotOpened(why: Unread) -> impl IntoView {
    let app = use_app();
    let title = app.say(tr!("This link cannot be opened"));
    view! {
        <Frame title class="narrow">
            <h1>{title}</h1>
            <p class="callout caution">{app.render(&why.message())}</p>
        </Frame>
    }
}
