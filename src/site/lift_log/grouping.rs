//! Whether the mark in a number such as `1.500` sets thousands apart. All such numbers of one unit are read alike.

use super::choices::DecimalMark;
use super::figure::{Figure, HEAVIEST_KG};

/// What the numbers of one unit show. The pairs are for the point and the comma.
struct Evidence {
    unit_kg: f64,
    /// Of the numbers that can be read in two ways, as thousands.
    largest_doubtful: [f64; 2],
    largest_plain: f64,
    is_shown_decimal: [bool; 2],
}

impl Evidence {
    /// With nothing to go by, the mark sets thousands apart: the heavier reading is the safe one.
    fn is_decimal(&self, mark: DecimalMark) -> bool {
        let (largest, is_shown) = (self.largest_doubtful[mark as usize], self.is_shown_decimal[mark as usize]);
        if self.unit_kg > 10.0 {
            is_shown || largest * self.unit_kg > HEAVIEST_KG
        } else {
            // Nobody weighs a crane's load to the gram, so one wild or mistyped row makes no decimals of the rest.
            is_shown && self.largest_plain < largest / 10.0
        }
    }
}

/// A load that can be read in two ways.
struct Doubt {
    place: u32,
    mark: DecimalMark,
    unit_kg: f64,
    as_thousands: f64,
}

/// Holds the doubtful loads until the whole column has shown what they mean.
#[derive(Default)]
pub struct Grouping {
    /// In order of their units.
    evidence: Vec<Evidence>,
    doubts: Vec<Doubt>,
}

impl Grouping {
    /// Takes the load at this place in the column. A sum or a mean is no witness to how lifts are written.
    pub fn take(&mut self, place: usize, figure: Figure, unit_kg: f64, is_witness: bool) {
        let mark = DecimalMark::ALL.into_iter().find(|mark| figure.mark == Some(mark.letter()));
        let at = self.evidence.partition_point(|evidence| evidence.unit_kg < unit_kg);
        if self.evidence.get(at).is_none_or(|evidence| evidence.unit_kg != unit_kg) {
            let none =
                Evidence { unit_kg, largest_doubtful: [0.0; 2], largest_plain: 0.0, is_shown_decimal: [false; 2] };
            self.evidence.insert(at, none);
        }
        let evidence = &mut self.evidence[at];
        match (figure.as_thousands, mark) {
            (Some(as_thousands), Some(mark)) => {
                self.doubts.push(Doubt { place: place as u32, mark, unit_kg, as_thousands });
                let largest = &mut evidence.largest_doubtful[mark as usize];
                *largest = if is_witness { largest.max(as_thousands.abs()) } else { *largest };
            }
            _ if is_witness => {
                evidence.largest_plain = evidence.largest_plain.max(figure.number);
                if let Some(mark) = mark {
                    evidence.is_shown_decimal[mark as usize] = true;
                }
            }
            _ => {}
        }
    }

    /// Corrects the loads whose mark sets thousands apart, and gives the decimal mark that the one at `shown` has.
    pub fn settle(
        self,
        kilograms: &mut [f64],
        chosen: Option<DecimalMark>,
        shown: Option<usize>,
    ) -> Option<DecimalMark> {
        let mut decimal_mark = None;
        for doubt in &self.doubts {
            let evidence = &self.evidence[self.evidence.partition_point(|evidence| evidence.unit_kg < doubt.unit_kg)];
            let is_decimal = chosen.map_or_else(|| evidence.is_decimal(doubt.mark), |chosen| chosen == doubt.mark);
            if !is_decimal {
                kilograms[doubt.place as usize] = doubt.as_thousands * doubt.unit_kg;
            }
            if shown == Some(doubt.place as usize) {
                decimal_mark = DecimalMark::ALL.into_iter().find(|mark| (*mark == doubt.mark) == is_decimal);
            }
        }
        decimal_mark
    }
}
