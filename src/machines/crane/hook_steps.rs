//! The crane's step for its hook, rope ends and drum shaft, and how a hook is put in a few words.

use crate::calc::{Message, Sheet, message};
use crate::hook::{self, block, body, din, thrust_bearing};
use crate::rope::ends;
use crate::rope::winding::{fleet, winder};
use crate::steps::outline::{Fold, Headline, Holds, Offer, Picture, Row, Stage, ask};
use crate::steps::reading::{check_of, chosen, chosen_label, field_of, figure, mass, quantity, shown};
use crate::steps::shared;
use crate::text::tr;

pub(super) static HOOK: Row = Row { label: tr!("Hook"), value: hook };
pub(crate) static BEARING: Row =
    Row { label: tr!("Thrust bearing"), value: |sheet| chosen_label(sheet, thrust_bearing::BEARING.id()) };
static CLAMP: Row = Row { label: tr!("Rope clamp"), value: clamp };
static FLEET_ANGLE: Row = Row { label: tr!("Fleet angle"), value: |sheet| shown(sheet, fleet::ANGLE.id()) };

pub(super) static STAGE: Stage = Stage {
    id: "hook",
    title: tr!("Hook and drum shaft"),
    question: tr!("Which hook, and how is the rope held?"),
    holds: Holds::Pages(&[super::parts::PAGE.id]),
    asks: &[
        ask(din::NUMBER.id()),
        ask(din::CLASS.id()),
        ask(body::BED.id()).when(|sheet| !is_din(sheet)),
        ask(ends::TERMINATION.id()),
        ask(fleet::DISTANCE.id()).hint(tr!("With the hook at the top.")),
        shared::DRUM_SHAFT_DIAMETER.when(|sheet| !is_din(sheet)),
    ],
    short_answer: hook,
    headline,
    facts: &[&BEARING, &CLAMP, &FLEET_ANGLE, &shared::DRUM_SHAFT],
    picture,
    folds: &[BLOCK, Fold { id: "shaft", title: tr!("Loads on the drum's shaft"), sections: &[&winder::DRUM_SHAFT] }],
    offer: Some(Offer { switch: hook::SWITCH.id(), label: tr!("Add the hook, rope ends and drum shaft") }),
    ..Stage::PLAIN
};

pub(crate) const BLOCK: Fold =
    Fold { id: "block", title: tr!("Crosspiece and side plates"), sections: &[&block::SECTION] };

pub(crate) fn is_din(sheet: &Sheet) -> bool {
    field_of(sheet, din::NUMBER.id()).is_some()
}

/// A standard hook to buy, as opposed to one that is made to its sizes.
fn is_bought(sheet: &Sheet) -> bool {
    is_din(sheet) && check_of(sheet, body::TENSION_CHECK.id()).is_none()
}

pub(crate) fn hook(sheet: &Sheet) -> Option<Message> {
    if !is_bought(sheet) {
        return Some(message!("Bed {0}", shared::diameter(sheet, body::BED.id())?));
    }
    Some(message!("No. {0}, class {1}", chosen(sheet, din::NUMBER.id())?.label, chosen(sheet, din::CLASS.id())?.label))
}

pub(crate) fn headline(sheet: &Sheet) -> Option<Headline> {
    let sentence = || {
        Some(if is_bought(sheet) {
            message!("DIN 15400 rates it for {0} in this mechanism group.", mass(sheet, din::CAPACITY.id())?)
        } else {
            let [stress, allowed] = [body::TENSION.id(), body::ALLOWED.id()].map(|id| quantity(sheet, id));
            message!("Its inner fibre carries {0}, where {1} is allowed.", stress?, allowed?)
        })
    };
    Some(Headline::words(HOOK.label, hook(sheet)?).saying(sentence()))
}

fn clamp(sheet: &Sheet) -> Option<Message> {
    Some(message!("{0} bolts {1}", quantity(sheet, ends::BOLTS.id())?, chosen(sheet, ends::BOLT.id())?.label))
}

/// A hook whose sizes are not listed cannot be drawn, so its block is.
pub(crate) fn picture(sheet: &Sheet) -> Option<Picture<'_>> {
    figure(sheet, "hook.drawing").or_else(|| figure(sheet, "hook.block_drawing"))
}
