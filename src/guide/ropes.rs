//! The ropes to choose from, each with what tells it from its neighbours.

use crate::calc::{Input, Message, message};
use crate::drawing::Drawing;
use crate::figures::rope_section;
use crate::rope::construction::catalogue::Listing;
use crate::rope::construction::make::Make;
use crate::rope::construction::{class, naming};
use crate::text::Text;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct RopeChoice(Listing);

impl RopeChoice {
    pub fn is_chosen_by(input: &Input) -> bool {
        input.term.id == class::CLASS.term.id
    }

    pub fn named(id: &str) -> RopeChoice {
        RopeChoice(Listing::named(id))
    }

    /// Those that a name may mean, and last the rope by its certificate.
    pub fn search(text: &str) -> Vec<RopeChoice> {
        naming::search(text).into_iter().map(RopeChoice).collect()
    }

    /// None unless the name leaves nothing open.
    pub fn meant_by(text: &str) -> Option<RopeChoice> {
        naming::identify(text).map(RopeChoice)
    }

    pub fn id(self) -> &'static str {
        self.0.id
    }

    pub fn label(self) -> Text {
        self.0.label
    }

    /// What can be counted on a cut end.
    pub fn detail(self) -> Message {
        if self.0.is_other() {
            return message!("For a rope that is not listed");
        }
        let [strands, wires] = [self.0.outer_strands().to_string(), Make::from(self.0).outer_wires.to_string()];
        message!("{0} outer strands, {1} load-bearing wires in them", strands.as_str(), wires.as_str())
    }

    pub fn picture(self) -> Option<Drawing> {
        (!self.0.is_other()).then(|| rope_section::thumbnail(self.0.build()))
    }
}
