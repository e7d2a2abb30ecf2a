//! The drum or traction sheave, as its shaft carries it.

use crate::elements::shaft;
use crate::elements::shaft_forces::Carried;
use crate::prelude::*;

pub static DRUM_SHAFT: Section = shaft::section("drum_shaft", tr!("Drum shaft"));
pub static TRACTION_SHAFT: Section = shaft::section("traction_shaft", tr!("Traction sheave shaft"));

pub struct WinderLoad {
    pub section: &'static Section,
    pub carried: Carried,
    /// The pull that moves along the drum as the rope winds.
    pub travelling: Option<Expr>,
}
