//! The few controls that every screen is made of. They know nothing of the app.

mod buttons;
mod choices;
mod icon;
mod layers;
mod rows;
mod text_box;

pub use buttons::{Button, FilePicker, IconButton};
pub use choices::{Checkbox, Choice, Segments, Select};
pub use icon::{Glyph, Icon, VerdictMark};
pub use layers::{Dialog, Fold, Menu};
pub use rows::rows;
pub use text_box::{Labelled, TextBox};
