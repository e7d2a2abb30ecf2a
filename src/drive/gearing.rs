//! The kind of gearing between the motor and the winder.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Gearing {
    Spur,
    Worm,
    Bought,
    None,
}

impl Options for Gearing {
    const ALL: &[Gearing] = Gearing::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Gearing::Spur => Choice { id: "spur", label: tr!("Spur gears") },
            Gearing::Worm => Choice { id: "worm", label: tr!("Worm gear") },
            Gearing::Bought => Choice { id: "bought", label: tr!("A bought gearbox") },
            Gearing::None => Choice { id: "none", label: tr!("Gearless") },
        }
    }
}

pub static INPUTS: &[&Input] = &[&TYPE];

pub static TYPE: Input =
    Nature::Size.one_of("gearbox.type", Gearing::choices).named(tr!("Gearing")).from(&SULARSO).default("spur").main();

/// The choice of gearing stands before the motor, whose power depends on it.
pub static SECTION: Section = Section { id: "gearing", title: tr!("Gearing"), inputs: &[INPUTS] };
