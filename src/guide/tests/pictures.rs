use super::{Case, ENGLISH, LIFTER, all_cases, case, complete_cases};
use crate::calc::Locale;
use crate::drawing::{Anchor, Drawing, LETTER_HEIGHT, Point, Shape, WIDTH};
use crate::guide::{Picture, card, overview, stages};
use crate::machines;

/// The mean width of a letter in a sans-serif face.
const LETTER_WIDTH: f64 = 0.48 * LETTER_HEIGHT;

fn extremes(shape: &Shape) -> Vec<Point> {
    match shape {
        Shape::Path { points, .. } => points.clone(),
        Shape::Circle { centre: (x, y), radius, .. } => vec![(x - radius, y - radius), (x + radius, y + radius)],
        Shape::Label { at: (x, y), text, anchor } => {
            let width = LETTER_WIDTH * text.chars().count() as f64;
            let left = match anchor {
                Anchor::Start => *x,
                Anchor::Middle => x - width / 2.0,
                Anchor::End => x - width,
            };
            vec![(left, y - LETTER_HEIGHT / 2.0), (left + width, y + LETTER_HEIGHT / 2.0)]
        }
    }
}

fn assert_within_its_frame(drawing: &Drawing, name: &str) {
    let is_inside = |(x, y): &Point| (0.0..=WIDTH).contains(x) && (0.0..=drawing.height).contains(y);
    assert!(!drawing.shapes.is_empty(), "{name}");
    for shape in &drawing.shapes {
        assert!(extremes(shape).iter().all(is_inside), "{name}: {shape:?}");
    }
}

#[test]
fn every_picture_stays_within_its_frame() {
    for Case { sheet, .. } in all_cases() {
        let of_stages = stages(&sheet).into_iter().filter_map(|stage| stage.picture(&sheet));
        for picture in of_stages.chain(overview(&sheet).picture).chain(sheet.figures().map(Picture::of)) {
            Locale::all().for_each(|locale| assert_within_its_frame(&picture.draw(locale), &picture.id));
        }
    }
    machines::all().for_each(|wizard| assert_within_its_frame(&card(wizard), wizard.id));
}

#[test]
fn every_stage_of_a_design_but_its_rules_has_a_picture() {
    for Case { sheet, entries } in complete_cases().iter().filter(|case| case.sheet.value("motor.power").is_some()) {
        for stage in stages(sheet).into_iter().filter(|stage| stage.id != "rules") {
            assert!(stage.picture(sheet).is_some(), "{} of {entries:?}", stage.id);
        }
    }
}

#[test]
fn the_masts_sheaves_are_to_the_scale_of_its_sections() {
    // Sections of 3 m / (3 × 0.8) = 1250 mm, with a sheave of 250 mm at each end.
    let sheet = case(LIFTER, "sheave.diameter=250 mm, drum.diameter=400 mm").sheet;
    let drawing = overview(&sheet).picture.unwrap().draw(ENGLISH);
    let circles = drawing.shapes.iter().filter_map(|shape| match shape {
        Shape::Circle { centre, radius, .. } if *radius > 3.0 => Some((centre.1, *radius)),
        _ => None,
    });
    let [(_, drum), (foot, sheave), (head, _), ..] = circles.collect::<Vec<_>>()[..] else { panic!("no wheels") };
    assert!((2.0 * sheave / (foot - head) - 0.2).abs() < 1e-9 && (drum / sheave - 1.6).abs() < 1e-9);
}
