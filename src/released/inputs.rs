//! Inputs that are declared without a nature. They count as they are typed.
//!
//! The library denies deprecated calls, so it cannot declare one of its own this way.

use crate::calc::declare::Unnamed;
use crate::calc::input::Domain;
use crate::calc::{Choice, Input, Kind, Nature, Source, Term};
use crate::text::Text;

#[doc(hidden)]
impl Input {
    /// The released macros call this, so other programs hear nothing of it.
    #[cfg_attr(test, deprecated = "begin with the input's `Nature`")]
    pub const fn new(source: &'static Source, id: &'static str, symbol: &'static str, kind: Kind, name: Text) -> Input {
        Input::of(Nature::Note, Term::new(source, id, symbol, kind, name), Domain::Number)
    }

    #[deprecated = "begin with the input's `Nature`"]
    pub const fn one_of(id: &'static str, choices: fn() -> Vec<Choice>) -> Unnamed<Input> {
        Nature::Note.one_of(id, choices)
    }

    #[deprecated = "begin with the input's `Nature`"]
    pub const fn yes_or_no(id: &'static str) -> Unnamed<Input> {
        Nature::Note.yes_or_no(id)
    }

    #[deprecated = "begin with `Nature::Requirement`"]
    pub const fn requirement(self) -> Input {
        self.brief()
    }
}

macro_rules! by_kind {
    ($($constructor:ident)+) => {
        #[doc(hidden)]
        impl Input {
            $(#[deprecated = "begin with the input's `Nature`"]
            pub const fn $constructor(id: &'static str, symbol: &'static str) -> Unnamed<Input> {
                Nature::Note.$constructor(id, symbol)
            })+
        }
    };
}

by_kind! {
    number count months years angle length distance area floor_area volume section_modulus second_moment mass
    mass_per_length density inertia time hours rotation speed hoist_speed acceleration force force_per_width
    stress pressure torque moment power friction_load
}
