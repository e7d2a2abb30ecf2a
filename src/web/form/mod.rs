//! Fields. Every one follows from its input's declaration.

mod control;
mod field;
mod lift_log;
mod locks;
mod log_rows;
mod note;
mod quantity;
mod rope_picker;
mod title_block;
mod unit_choice;

pub use field::{FieldSpec, Fields, FormField};
pub use quantity::{QuantityBox, Taken};
pub use title_block::TitleBlock;
