//! The browser's services. Any of them may be missing or forbidden, and none may stop the app.

pub mod clock;
mod database;
pub mod files;
pub mod focus;
pub mod keeping;
pub mod keystrokes;
pub mod mirror;
pub mod own_page;
pub mod page;
pub mod storage;
pub mod theme;
pub mod watch;
