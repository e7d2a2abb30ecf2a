//! What a calculation says. The sheet is turned into words, and a view changes only where those words do.

mod bases;
mod card;
mod doubts;
mod extras;
mod fixes;
mod gauges;
mod knock_on;
mod own_result;
mod redesign;
mod warnings;
mod whole;
mod working;

pub use bases::SideBySide;
pub use card::{Facts, HeadlineFigure, Invitation, PictureOf};
pub use doubts::ValuesToConfirm;
pub use extras::Extras;
pub use fixes::{Fixes, Trouble};
pub use gauges::Gauges;
pub use knock_on::KnockOn;
pub use own_result::ReviewSummary;
pub use warnings::Warnings;
pub use whole::{AllGauges, AllWarnings, VerdictTitle};
pub use working::{Working, line_width};
