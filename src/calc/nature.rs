//! What an input is, which decides how far a typed value counts.

/// The direction in which a value errs on the safe side. Of options, the later is the higher.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Safer {
    Higher,
    Lower,
}

/// Every declaration of an input begins with one of these.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Nature {
    /// What the machine must do, or what was measured on it. It is the user's truth.
    Job,
    /// It chooses what is calculated, and by which rules.
    Method,
    /// A factor or a limit. It counts within the band that books and materials have, and a bold one is named.
    Requirement(Safer),
    /// A size, a count or a kind of part. It counts within the range in which the checks are complete.
    Size,
    /// Where the parts stand. Their fit is checked whether it was typed or not.
    Layout,
    /// A rating, mass, inertia or efficiency. It counts alone only once one of these ids names the part that has it.
    Property(&'static [&'static str]),
    /// It follows from the parts, and never counts alone: they must pass on Katrol's own figure too.
    Derived,
    /// It is for the reader, and in no verdict.
    Note,
}

impl Nature {
    /// Whether it says what the machine is or does, so that there is no pass while a calculation leaves it out.
    pub fn must_take_effect(self) -> bool {
        matches!(self, Nature::Job | Nature::Size | Nature::Layout | Nature::Property(_))
    }

    /// Whether the machine is built to it.
    pub fn is_built(self) -> bool {
        matches!(self, Nature::Size | Nature::Layout)
    }
}
