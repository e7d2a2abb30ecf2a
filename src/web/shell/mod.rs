//! What every screen has.

mod copyable;
mod embedding;
mod frame;
mod notices;
mod settings;

pub use copyable::Copyable;
pub use embedding::{EmbedCode, LINK_OR_EMBED};
pub use frame::{Brand, Footer, Header, OfflineReady, ProjectPicker, open_project_file};
pub use notices::{Notices, SAVE_BACKUP};
pub use settings::{Settings, SettingsMenu, SettingsOpen, language_name, units_name};
