//! Entries as drawings, books and foreign plates write them.

use crate::support::*;
use katrol::calc::{Kind, parse};
use katrol::review::Review;

#[track_caller]
fn assert_read(kind: Kind, expected: f64, texts: &[&str]) {
    for text in texts {
        assert_near(si(text, kind), expected, 1e-7, text);
    }
}

#[track_caller]
fn assert_refused(kind: Kind, texts: &[&str]) {
    for text in texts {
        assert_eq!(parse::quantity(text, kind).ok(), None, "{text}");
    }
}

#[test]
fn a_length_may_have_the_sign_of_a_diameter() {
    assert_read(Kind::Length, 0.01, &["Ø10", "ø 10 mm", "⌀10", "∅1 cm", "Φ10,0"]);
    assert_read(Kind::Length, 0.0127, &["Ø1/2 in", "Ø½\""]);
    assert_eq!(parse::list_items("Ø1/2 in; Ø5/8 in").len(), 2);
    assert_refused(Kind::Length, &["Ø", "ØØ10"]);
    assert_refused(Kind::Mass, &["Ø10"]);
    assert_step(&entered("crane-rope", "rope.diameter=Ø10"), "rope.diameter", "10 mm", 1e-9);
}

#[test]
fn a_speed_may_be_per_minute_alone() {
    let spellings =
        ["1450 1/min", "1 450 1/min", "1450 1 / min", "1450/min", "1450 min-1", "1450 min⁻¹", "1450 min^-1"];
    assert_read(Kind::Rotation, 1450.0 / 60.0, &spellings);
    assert_read(Kind::Rotation, 1450.0 / 60.0, &["1,45e3 1/min", "1,45 x 10^3 1/menit"]);
    // These ones belong to the number.
    assert_read(Kind::Rotation, 1451.0 / 60.0, &["1451/min", "1 451 /min"]);
    assert_read(Kind::Rotation, 1.0 / 60.0, &["1/min", "1 1/min"]);
    assert_refused(Kind::Rotation, &["1450 2/min", "1450 1/s"]);
}

#[test]
fn a_power_of_ten_may_be_written_out() {
    let spellings =
        ["8,75 x 10^4", "8.75×10⁴", "8,75·10^4 N", "8.75 * 10**4", "8,75.10^4", "875 X 10^(2)", "8,750x10^4"];
    assert_read(Kind::Force, 87_500.0, &spellings);
    assert_read(Kind::Number, 0.0025, &["2,5 × 10⁻³", "2.5 x 10^-3", "2.5x10^(−3)"]);
    assert_read(Kind::Number, 1e6, &["10^6", "10⁶"]);
    assert_read(Kind::Stress, 2.1e11, &["2,1 x 10^5 N/mm²", "2.1×10⁵ N/mm^2"]);
    assert_eq!(parse::quantity("21.000 x 10^3", Kind::Number).unwrap().thousands_reading, Some(2.1e7));
    assert_refused(
        Kind::Force,
        &["8,75 x 104", "8,75 x 10^", "210^4", "2 x 10^1.5", "2e3 x 10^4", "1 x 10^999", "x10^4"],
    );
}

#[test]
fn a_figure_with_a_power_of_ten_is_compared_by_its_own_digits() {
    // The rope's pull is 5464.6 kgf, and 5.5 × 10³ is that to two digits.
    let sheet = example("crane-rope", "tower-10t", &[]);
    let outcome = |figure| Review::of(&sheet, &entries(&[("rope.pull", figure)])).comparisons[0].agreement;
    assert_eq!(outcome("5,5 x 10^3 kgf"), outcome("5465 kgf"));
    assert_ne!(outcome("5,501 x 10^3 kgf"), outcome("5465 kgf"));
}

#[test]
fn imperial_units_have_their_published_factors() {
    // As in NIST's Special Publication 811, and exact where it rounds.
    assert_read(Kind::Mass, 453.592_37, &["1000 lb", "1000 LBS", "1000 pounds"]);
    assert_read(Kind::Force, 4_448.221_6, &["1000 lbf", "1000 lb", "1 kip"]);
    assert_read(Kind::Stress, 6_894_757.3, &["1000 psi", "1 ksi", "1000 lbf/in²"]);
    assert_read(Kind::Pressure, 6_894.757_3, &["1 psi"]);
    assert_read(Kind::HoistSpeed, 0.508, &["100 fpm", "100 ft/min", "100 feet per minute"]);
    assert_read(Kind::Speed, 0.3048, &["1 ft/s"]);
    assert_read(Kind::Distance, 30.48, &["100 ft", "100 feet"]);
    assert_read(Kind::MassPerLength, 1.488_163_9, &["1 lb/ft"]);
    assert_read(Kind::Torque, 1.355_817_9, &["1 lbf·ft", "1 ft-lb", "12 lbf·in"]);
    assert_refused(Kind::Length, &["10 lb", "10 fpm", "5 ft 6 in"]);
    assert_step(&entered("crane-rope", "load=10000 lb"), "load", "4535.9237 kg", 1e-9);
}

#[test]
fn a_cold_finished_bar_that_is_not_tabled_has_its_normalised_strength() {
    for (steel, strength) in [("S30C-D", "48"), ("s40c d", "55"), ("S35C-D", "53"), ("S30C", "48")] {
        let sheet = entered("shaft", &format!("power=10 kW, speed=1450 1/min, shaft.material={steel}"));
        assert_step(&sheet, "shaft.tensile_strength", &format!("{strength} kgf/mm2"), 1e-9);
    }
}
