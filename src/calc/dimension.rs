//! Powers of length, mass and time.

/// Exponents are kept in sixths, so that square and cube roots are exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dimension([i8; 3]);

impl Dimension {
    pub const NONE: Dimension = Dimension([0; 3]);

    pub const fn new(length: i8, mass: i8, time: i8) -> Dimension {
        Dimension([6 * length, 6 * mass, 6 * time])
    }

    pub fn length_power(self) -> f64 {
        f64::from(self.0[0]) / 6.0
    }

    pub fn times(self, other: Dimension) -> Dimension {
        let ([a, b, c], [x, y, z]) = (self.0, other.0);
        Dimension([a + x, b + y, c + z])
    }

    pub fn over(self, other: Dimension) -> Dimension {
        let ([a, b, c], [x, y, z]) = (self.0, other.0);
        Dimension([a - x, b - y, c - z])
    }

    pub fn power(self, exponent: f64) -> Dimension {
        Dimension(self.0.map(|sixths| libm::round(f64::from(sixths) * exponent) as i8))
    }
}
