//! How inputs, results and checks are declared. One without a name and a source does not compile, and neither
//! does an input without a nature.
//!
//! ```
//! use katrol::calc::{Input, Nature, Safer, Source};
//! use katrol::text::Text;
//!
//! static BOOK: Source = Source { short: Text::same("Rudenko"), full: Text::same("Materials Handling Equipment") };
//! static SAFETY_FACTOR: Input = Nature::Requirement(Safer::Higher)
//!     .number("rope.safety_factor", "K")
//!     .named(Text::same("Safety factor"))
//!     .from(&BOOK)
//!     .within(3.0, 30.0);
//!
//! assert_eq!(SAFETY_FACTOR.limits(), (3.0, 30.0));
//! ```

use super::check::{Rule, RuleSet};
use super::define::{Source, Term};
use super::input::{Choice, Domain, Input};
use super::kind::Kind;
use super::nature::Nature;
use crate::text::Text;
use std::marker::PhantomData;

/// A declaration of a `T` that still needs its name.
pub struct Unnamed<T> {
    id: &'static str,
    symbol: &'static str,
    kind: Kind,
    domain: Domain,
    nature: Nature,
    declares: PhantomData<T>,
}

/// A declaration of a `T` that still needs its source.
pub struct Unsourced<T> {
    head: Unnamed<T>,
    name: Text,
}

impl<T> Unnamed<T> {
    const fn new(id: &'static str, symbol: &'static str, kind: Kind, domain: Domain) -> Unnamed<T> {
        Unnamed { id, symbol, kind, domain, nature: Nature::Note, declares: PhantomData }
    }

    pub const fn named(self, name: Text) -> Unsourced<T> {
        Unsourced { head: self, name }
    }
}

impl Unsourced<Term> {
    pub const fn from(self, source: &'static Source) -> Term {
        Term::new(source, self.head.id, self.head.symbol, self.head.kind, self.name)
    }
}

impl Unsourced<Input> {
    pub const fn from(self, source: &'static Source) -> Input {
        let Unnamed { id, symbol, kind, domain, nature, .. } = self.head;
        Input::of(nature, Term::new(source, id, symbol, kind, self.name), domain)
    }
}

impl Unsourced<Rule> {
    pub const fn of(self, set: &'static RuleSet) -> Rule {
        Rule { id: self.head.id, set, name: self.name, advice: Text::same(""), remedies: &[], unverified: false }
    }
}

impl Nature {
    pub const fn one_of(self, id: &'static str, choices: fn() -> Vec<Choice>) -> Unnamed<Input> {
        Unnamed { nature: self, ..Unnamed::new(id, "", Kind::Number, Domain::Options(choices)) }
    }

    pub const fn yes_or_no(self, id: &'static str) -> Unnamed<Input> {
        Unnamed { nature: self, ..Unnamed::new(id, "", Kind::Number, Domain::Switch) }
    }
}

impl Rule {
    pub const fn check(id: &'static str) -> Unnamed<Rule> {
        Unnamed::new(id, "", Kind::Number, Domain::Number)
    }

    /// What to change when it fails.
    pub const fn advice(self, advice: Text) -> Rule {
        Rule { advice, ..self }
    }

    /// The ids of the inputs that the advice speaks of.
    pub const fn leads_to(self, remedies: &'static [&'static str]) -> Rule {
        Rule { remedies, ..self }
    }
}

/// Gives [`Nature`] and [`Term`] a constructor for each kind, such as `Term::force(id, symbol)`.
macro_rules! by_kind {
    ($($constructor:ident: $kind:ident,)+) => {
        impl Nature {
            $(pub const fn $constructor(self, id: &'static str, symbol: &'static str) -> Unnamed<Input> {
                Unnamed { nature: self, ..Unnamed::new(id, symbol, Kind::$kind, Domain::Number) }
            })+
        }

        impl Term {
            $(pub const fn $constructor(id: &'static str, symbol: &'static str) -> Unnamed<Term> {
                Unnamed::new(id, symbol, Kind::$kind, Domain::Number)
            })+
        }
    };
}

by_kind! {
    number: Number,
    count: Count,
    months: Months,
    years: Years,
    angle: Angle,
    length: Length,
    distance: Distance,
    area: Area,
    floor_area: FloorArea,
    volume: Volume,
    section_modulus: SectionModulus,
    second_moment: SecondMoment,
    mass: Mass,
    mass_per_length: MassPerLength,
    density: Density,
    inertia: Inertia,
    time: Time,
    hours: Hours,
    rotation: Rotation,
    speed: Speed,
    hoist_speed: HoistSpeed,
    acceleration: Acceleration,
    force: Force,
    force_per_width: ForcePerWidth,
    stress: Stress,
    pressure: Pressure,
    torque: Torque,
    moment: Moment,
    power: Power,
    friction_load: FrictionLoad,
}
