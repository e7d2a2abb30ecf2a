//! A telescoping mast lowered and raised. Its sections are drawn side by side, so that the rope's path shows.

use crate::calc::{Kind, Locale};
use crate::drawing::{Anchor, Drawing, Fill, Pen, arc};
use crate::text::t;

const FLOOR: f64 = 356.0;
const RAISED_HEIGHT: f64 = 296.0;
const SHEAVE: f64 = 8.0;

pub struct Mast {
    pub section_length: f64,
    pub overlap: f64,
    pub height: f64,
}

impl Mast {
    pub fn draw(&self, locale: Locale) -> Drawing {
        let mut drawing = Drawing::new(FLOOR + 30.0);
        let length = RAISED_HEIGHT / (3.0 - 2.0 * self.overlap);
        drawing.ground((8.0, FLOOR), 472.0, 7.0);
        let low = self.draw_at(&mut drawing, 66.0, length, 0.0);
        let high = self.draw_at(&mut drawing, 276.0, length, length * (1.0 - self.overlap));
        let [height, section] = [self.height, self.section_length].map(|size| locale.quantity(size, Kind::Distance));
        drawing.dimension_up((424.0, low), (424.0, high), 446.0, &height);
        drawing.dimension_up((66.0, low), (66.0, low - length), 26.0, &section);
        drawing.label((120.0, FLOOR + 20.0), Anchor::Middle, locale.text(t!("lowered", "turun")));
        drawing.label((330.0, FLOOR + 20.0), Anchor::Middle, locale.text(t!("raised", "terjulur")));
        drawing
    }

    /// Each section stands `rise` above the one before. Gives the level of the basket's floor.
    fn draw_at(&self, drawing: &mut Drawing, left: f64, length: f64, rise: f64) -> f64 {
        let base = FLOOR - 22.0;
        drawing.rectangle((left - 44.0, base + 10.0), (left + 130.0, FLOOR - 3.0), Pen::Outline, Fill::Mid);
        let drum = (left - 28.0, base - 6.0);
        drawing.circle(drum, 13.0, Pen::Outline, Fill::Mid);
        let mut rope = vec![(drum.0, drum.1 + 13.0)];
        for section in 0..3 {
            let (x, foot) = (left + 4.0 * SHEAVE * f64::from(section), base - rise * f64::from(section));
            drawing.rectangle((x + 2.0, foot - length), (x + 2.0 * SHEAVE - 2.0, foot), Pen::Outline, Fill::Light);
            let (low, high) = ((x - SHEAVE + 2.0, foot - 4.0), (x + SHEAVE + 2.0, foot - length + 4.0));
            drawing.wheel(low, SHEAVE);
            drawing.wheel(high, SHEAVE);
            rope.extend(arc(low, SHEAVE, if section == 0 { 90.0 } else { 180.0 }, 0.0));
            rope.extend(arc(high, SHEAVE, 180.0, 360.0));
        }
        let (x, floor) = (left + 10.0 * SHEAVE + 2.0, base - 3.0 * rise);
        rope.push((x, floor - 6.0));
        drawing.path(&rope, Pen::Bold);
        drawing.rectangle((x, floor - 6.0), (x + 62.0, floor), Pen::Outline, Fill::Mid);
        drawing.rectangle((x + 12.0, floor - 40.0), (x + 62.0, floor - 6.0), Pen::Outline, Fill::None);
        drawing.line((x + 12.0, floor - 23.0), (x + 62.0, floor - 23.0), Pen::Thin);
        floor
    }
}
