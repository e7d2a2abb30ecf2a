//! The rope constructions that can be chosen. Their factors are in the table of rope classes.

use crate::figures::rope_section::Build;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Core {
    Fibre,
    Steel,
    RotationResistant,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Listing {
    pub id: &'static str,
    pub label: Text,
    /// Strands in each ring of the rope, from the outside in.
    rings: &'static [usize],
    /// Wires in each ring of a strand, without its centre and its fillers.
    strand: &'static [usize],
}

const fn listing(id: &'static str, label: Text, rings: &'static [usize], strand: &'static [usize]) -> Listing {
    Listing { id, label, rings, strand }
}

/// Any rope at all, given by its certificate.
pub(crate) const OTHER: Listing = listing("other", tr!("Another rope, by its certificate"), &[], &[]);

/// The first eleven are in the order of the released `Class`.
const LISTINGS: &[Listing] = &[
    listing("6x7-fc", tr!("6×7, fibre core"), &[6], &[6]),
    listing("6x19-fc", tr!("6×19, fibre core"), &[6], &[12, 6]),
    listing("6x37-fc", tr!("6×37, fibre core"), &[6], &[18, 12, 6]),
    listing("6x19s-fc", tr!("6×19 Seale, fibre core"), &[6], &[9, 9]),
    listing("6x19s-iwrc", tr!("6×19 Seale, steel core"), &[6], &[9, 9]),
    listing("6x36ws-fc", tr!("6×36 WS, fibre core"), &[6], &[14, 14, 7]),
    listing("6x36ws-iwrc", tr!("6×36 WS, steel core"), &[6], &[14, 14, 7]),
    listing("8x19s-fc", tr!("8×19 Seale, fibre core"), &[8], &[9, 9]),
    listing("8x19s-iwrc", tr!("8×19 Seale, steel core"), &[8], &[9, 9]),
    listing("18x7", tr!("18×7, rotation-resistant"), &[12, 6], &[6]),
    listing("34x7", tr!("34×7, rotation-resistant"), &[17, 11, 6], &[6]),
    listing("6x24-fc", tr!("6×24, fibre core"), &[6], &[15, 9]),
    listing("6x37-iwrc", tr!("6×37, steel core"), &[6], &[18, 12, 6]),
    listing("6x25f-iwrc", tr!("6×25 Filler, steel core"), &[6], &[12, 6]),
    listing("6x29f-fc", tr!("6×29 Filler, fibre core"), &[6], &[14, 7]),
    listing("6x29f-iwrc", tr!("6×29 Filler, steel core"), &[6], &[14, 7]),
    listing("8x19w-fc", tr!("8×19 Warrington, fibre core"), &[8], &[12, 6]),
    listing("8x19w-iwrc", tr!("8×19 Warrington, steel core"), &[8], &[12, 6]),
    listing("8x25f-iwrc", tr!("8×25 Filler, steel core"), &[8], &[12, 6]),
    listing("8x36ws-fc", tr!("8×36 WS, fibre core"), &[8], &[14, 14, 7]),
    listing("8x36ws-iwrc", tr!("8×36 WS, steel core"), &[8], &[14, 14, 7]),
    listing("18x7-fc", tr!("18×7, rotation-resistant, fibre core"), &[12, 6], &[6]),
    listing("35wx7", tr!("35(W)×7, rotation-resistant"), &[16, 12, 6], &[6]),
    listing("6xk36ws-iwrc", tr!("6×K36 WS, compacted, steel core"), &[6], &[14, 14, 7]),
    listing("8xk26ws-iwrc", tr!("8×K26 WS, compacted, steel core"), &[8], &[10, 10, 5]),
    listing("18xk7", tr!("18×K7, compacted, rotation-resistant"), &[12, 6], &[6]),
    listing("35wxk7", tr!("35(W)×K7, compacted, rotation-resistant"), &[16, 12, 6], &[6]),
    OTHER,
];

impl Options for Listing {
    const ALL: &[Listing] = LISTINGS;

    fn choice(self) -> Choice {
        Choice { id: self.id, label: self.label }
    }

    fn position(self) -> usize {
        LISTINGS.iter().position(|listing| listing.id == self.id).unwrap_or_default()
    }
}

impl Listing {
    pub fn named(id: &str) -> Listing {
        LISTINGS.iter().copied().find(|listing| listing.id == id).unwrap_or(OTHER)
    }

    /// Every one but [`OTHER`].
    pub fn tabled() -> impl Iterator<Item = Listing> {
        LISTINGS.iter().copied().filter(|listing| !listing.is_other())
    }

    pub fn is_other(self) -> bool {
        self.id == OTHER.id
    }

    pub fn row(self) -> Lookup {
        tables::ROPE_CLASSES.named(self.id)
    }

    pub fn core(self) -> Core {
        match self.row().map_or("", |row| row.text("core")) {
            "fc" => Core::Fibre,
            "iwrc" => Core::Steel,
            _ => Core::RotationResistant,
        }
    }

    /// Its row in another author's tables, and whether that row is borrowed from the nearest construction.
    pub fn row_name(self, column: &str) -> (&'static str, bool) {
        let name = self.row().map_or("", |row| row.text(column));
        (name.trim_start_matches('~'), name.starts_with('~'))
    }

    pub fn outer_strands(self) -> usize {
        self.rings.first().copied().unwrap_or_default()
    }

    /// Few, thick outer wires over as many thin ones.
    pub fn is_seale(self) -> bool {
        self.strand == [9, 9]
    }

    /// An outer wire over the rope's diameter, as circles that touch would have it.
    pub fn outer_wire_share(self) -> Option<f64> {
        let in_ring = |count: &usize| 1.0 / (1.0 + 1.0 / libm::sin(std::f64::consts::PI / *count as f64));
        Some(in_ring(self.rings.first()?) * in_ring(self.strand.first()?))
    }

    /// What its section is drawn from. [`OTHER`] has no strands to draw.
    pub fn build(self) -> Build {
        Build { name: self.label, rings: self.rings, strand: self.strand, steel_core: !self.id.ends_with("-fc") }
    }
}
