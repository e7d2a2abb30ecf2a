//! Single steps from published calculations: what was printed, and the right value for the same inputs.
//! The sources are listed in docs/verification.md.

use crate::support::*;
use katrol::calc::Kind::*;
use katrol::parts::gearbox::Teeth;
use katrol::parts::hoist::{Duty, Hoist};
use katrol::parts::prelude::*;
use katrol::parts::reeving::{Reeving, SheaveBearings, Winder};
use katrol::parts::rope_life::Form;
use katrol::parts::traction_sheave::{Groove, GrooveForm};
use katrol::parts::*;
use katrol::review::{Agreement, Review, Slip};
use katrol::rules::{en81, en81_traction};

/// A sheet for one step and its inputs.
struct Pad<'a>(&'a mut Worksheet);

impl Pad<'_> {
    fn step(&mut self, id: &'static str, symbol: &'static str, kind: Kind, formula: Expr) -> Expr {
        self.0.step(Box::leak(Box::new(Term::new(&OWN, id, symbol, kind, Text::same(id)))), formula)
    }

    fn named(&mut self, id: &'static str, symbol: &'static str, kind: Kind, value: &str) -> Expr {
        self.step(id, symbol, kind, Expr::of(Ok(si(value, kind)), kind))
    }

    fn of(&mut self, kind: Kind, value: &str) -> Expr {
        self.named("given", "x", kind, value)
    }

    fn n(&mut self, value: f64) -> Expr {
        self.step("given", "x", Number, number(value))
    }

    fn mm(&mut self, value: f64) -> Expr {
        self.step("given", "x", Length, mm(value))
    }

    /// `efficiency` is overall, as the sources give it.
    fn pull(&mut self, mass: &str, falls: f64, efficiency: f64) -> Expr {
        let (one, load) = (number(1.0), self.of(Mass, mass));
        let hoist = Hoist {
            load,
            carrier: quantity(0.0, &KG),
            factor: one,
            height: one,
            speed: one,
            duty: Duty::Light,
            own_weight: false,
        };
        let (ratio, efficiency) = (self.n(falls), self.n(efficiency / rope::DRUM_EFFICIENCY));
        let reeving = Reeving {
            winder: Winder::Drum,
            ratio,
            efficiency,
            usual_efficiency: efficiency,
            guides: one,
            reverse: one,
            twin: false,
            bearings: SheaveBearings::ALL[0],
            bend_ratio: one,
        };
        rope::pull(load, one, one, &hoist, &reeving)
    }

    /// A step of a real sheet for this rope.
    fn of_rope(&mut self, id: &'static str, kind: Kind) -> Expr {
        let (_, value) = *ROPE.with_borrow(Clone::clone).iter().find(|(found, _)| *found == id).unwrap();
        self.step(id, "x", kind, Expr::of(Ok(value), kind))
    }

    fn area(&mut self, pull: &str, grade: &str, factor: f64, ratio: f64, modulus: &str, wires: f64) -> Expr {
        let allowed = self.of(Stress, grade) / self.n(factor);
        rope_strength::required_area(
            self.of(Force, pull),
            allowed,
            self.n(ratio),
            self.of(Stress, modulus),
            self.n(wires),
        )
    }

    fn rope_for(&mut self, area: Expr, wires: f64) -> Expr {
        let (area, wires) = (self.step("rope.area_required", "A", Area, area), self.n(wires));
        let wire = self.step("rope.wire_diameter_required", "δ", Length, rope_strength::wire_for_area(area, wires));
        rope_strength::rope_for_wire(wire, wires)
    }

    fn plain_m(&mut self, ratio: f64, stress: &str, factors: [f64; 3]) -> Expr {
        rope_life::factor_m(Form::Plain, self.n(ratio), self.of(Stress, stress), factors.map(|factor| self.n(factor)))
    }

    fn months(&mut self, bends: f64, a_cycle: f64) -> Expr {
        rope_life::months_for(self.n(bends), self.n(3400.0), self.n(a_cycle), self.n(0.3), self.n(2.5))
    }

    fn turns(&mut self) -> Expr {
        drum::working_turns(self.of(Distance, "25 m"), self.n(2.0), self.mm(253.0)) + 2.0
    }

    fn power(&mut self, mass: &str, speed: &str, efficiency: f64) -> Expr {
        drive::power(self.of(Mass, mass), self.of(Speed, speed), self.n(efficiency))
    }

    fn chain_speed(&mut self) -> Expr {
        let motor = self.named("motor.speed", "n", Rotation, "1500");
        let output = self.step("gearbox.output_speed", "n", Rotation, motor / 62.25);
        chain::speed(self.mm(12.7), self.n(14.0), output)
    }

    fn bearing_life(&mut self, rating: &str, load: Expr, speed: &str, is_ball: bool) -> Expr {
        bearing::life(bearing::speed_factor(self.of(Rotation, speed), is_ball) * self.of(Force, rating) / load, is_ball)
    }

    fn equivalent_sheaves(&mut self, groove: Groove, sheave: f64, bends: f64) -> Expr {
        en81::groove_equivalent(&groove) + en81::sheave_equivalent(self.mm(600.0), self.mm(sheave), self.n(bends))
    }
}

fn groove(form: GrooveForm, angle: f64, undercut: Option<f64>) -> Groove {
    Groove { form, angle: degrees(angle), undercut: undercut.map(degrees) }
}

fn braking_friction(groove: Groove) -> Expr {
    en81_traction::groove_friction(&groove, en81_traction::braking_mu(quantity(1.0, &M_PER_S)), false)
}

#[derive(Clone, Copy, PartialEq, Debug)]
enum Print {
    Right,
    Slip(Slip),
    /// Wrong through arithmetic or a wrong input, which no general rule can explain.
    Unexplained,
}

struct Row {
    name: &'static str,
    kind: Kind,
    printed: &'static str,
    /// Empty where there is no right value.
    right: &'static str,
    print: Print,
    /// Class, diameter and grade, for a row that needs a rope.
    rope: Option<[&'static str; 3]>,
    formula: fn(&mut Pad) -> Expr,
}

const fn row(
    name: &'static str,
    kind: Kind,
    [printed, right]: [&'static str; 2],
    print: Print,
    formula: fn(&mut Pad) -> Expr,
) -> Row {
    Row { name, kind, printed, right, print, rope: None, formula }
}

const fn with_rope(rope: [&'static str; 3], row: Row) -> Row {
    Row { rope: Some(rope), ..row }
}

use Print::{Right, Slip as By, Unexplained};
const E: &str = "8000 kgf/mm2";

#[rustfmt::skip]
static ROWS: &[Row] = &[
    row("A rope pull", Force, ["394.737 kgf", "394.737 kgf"], Right, |p| p.pull("1500 kg", 4.0, 0.95)),
    with_rope(["6x37-fc", "11", "1770"], row("A bending stress", Pressure, ["1431.79 kgf/cm2", "1431.8 kgf/cm2"], Right,
        |p| rope_strength::bending_stress(p.of(Stress, E), p.of_rope("rope.wire_diameter", Length), p.mm(275.0)))),
    row("A rope diameter", Length, ["10.09", "10.092"], Right, |p| { let area = p.area("394.737 kgf", "160 kgf/mm2", 6.0, 23.0, E, 222.0); p.rope_for(area, 222.0) }),
    with_rope(["6x37-fc", "11", "1770"], row("A rope mass", Mass, ["25.93", "14.65"], By(Slip::SolidCircle),
        |p| { p.of_rope("rope.diameter", Length); p.of_rope("rope.mass_per_length", MassPerLength) * p.of(Distance, "35 m") })),
    with_rope(["6x37-fc", "11", "1770"], row("A tensile stress", Stress, ["16.67 kgf/mm2", "9.138 kgf/mm2"], Unexplained,
        |p| p.of(Force, "394.737 kgf") / p.of_rope("rope.area", Area))),
    row("A m", Number, ["1.39", "1.3996"], Right, |p| p.plain_m(23.0, "16.67 kgf/mm2", [1.06, 0.93, 1.0])),
    row("A life", Months, ["27.45", "27.451"], Right, |p| p.months(210_000.0, 3.0)),
    row("A sheave pin", Length, ["25.82", "25.82"], Right, |p| sheave::pin_for_pressure(p.of(Force, "750 kgf"), p.of(Pressure, "75 kgf/cm2"), p.n(1.5))),
    row("A drum turns", Number, ["64.907", "64.907"], Right, |p| p.turns()),
    row("A drum length", Length, ["1073.792", "1891.6"], By(Slip::FactorLeftOut), |p| drum::length(p.turns(), p.mm(13.0), || mm(100.0), number(2.0))),
    row("A drum mass", Mass, ["99.771", "99.778"], Right, |p| drum::mass(p.mm(253.0), p.mm(16.0), p.mm(1073.792))),
    row("A shaft", Length, ["64.117", "64.117"], Right, |p| shaft::diameter_for(p.n(1.4) * p.n(2.0) * p.of(Moment, "71250 kgf.mm"), p.of(Stress, "3.86 kgf/mm2"))),
    row("A motor power", Power, ["3.385 PS", "3.3852 PS"], Right, |p| p.power("914 kg", "0.25 m/s", 0.9)),
    // The first catalogue motor at or above 4.06 PS is 3 kW.
    row("A motor chosen", Power, ["4.00 PS", "3 kW"], Unexplained,
        |p| tables::MOTORS.first_at_or_above("kw", &KW, p.of(Power, "4.06 PS")).read("kw", &KW)),
    row("A starting torque", Torque, ["0.194 kgf.m", "0.19455 kgf.m"], Right, |p| {
        let motion = motor::Motion { mass: p.of(Mass, "914"), speed: p.of(Speed, "0.25"), efficiency: p.n(0.85) };
        motor::dynamic_torque(p.n(1.2) * p.of(Inertia, "0.03"), p.of(Rotation, "800"), &motion, p.of(Time, "2"))
    }),
    row("B motor power", Power, ["2.79 PS", "0.046528 PS"], By(Slip::TimeUnit), |p| p.power("250 kg", "0.67 m/min", 0.8)),
    row("B motor torque", Torque, ["105.4 kgf.cm", "143.3 kgf.cm"], By(Slip::PowerUnit), |p| torque_of(p.of(Power, "2.208 kW"), p.of(Rotation, "1500"))),
    row("B motor torque again", Moment, ["143372 kgf.mm", "1433.7 kgf.mm"], By(Slip::PowerOfTen), |p| torque_of(p.of(Power, "2.208 kW"), p.of(Rotation, "1500"))),
    row("B output speed", Rotation, ["24.09", "24.096"], Right, |p| p.of(Rotation, "1500") / gearbox::ratio_of_teeth(&[10.0, 75.0, 10.0, 83.0]).unwrap()),
    row("B chain speed", Speed, ["4.445", "0.071406"], By(Slip::OtherSpeed), |p| p.chain_speed()),
    row("B chain pull", Force, ["20.19 kgf", "3784 kgf"], Unexplained, |p| p.of(Power, "2.6496 kW") / p.chain_speed()),
    row("B chain centres", Number, ["37.73", "39.817"], Unexplained, |p| chain::centres(p.n(106.0 - 26.0), Teeth { driver: p.n(14.0), driven: p.n(38.0) })),
    row("B pitch diameter", Length, ["57.2", "57.073"], Right, |p| chain::pitch_diameter(p.mm(12.7), p.n(14.0))),
    row("B outer diameter", Length, ["238", "160.89"], Unexplained, |p| chain::outer_diameter(p.mm(12.7), p.n(38.0))),
    row("B rope pull", Force, ["52.08 kgf", "312.5 kgf"], Unexplained, |p| p.pull("250 kg", 1.0, 0.8)),
    row("B least drum", Length, ["16", "96"], Unexplained, |p| rope_drive::least_diameter(p.n(20.0), p.n(1.0), p.n(16.0), p.mm(4.8))),
    row("B shaft", Length, ["15.61", "15.607"], Right, |p| {
        let allowed = shaft::allowed_stress(tables::SHAFT_MATERIALS.named("S45C").read("tensile_kgf_mm2", &KGF_PER_MM2), p.n(6.0), p.n(2.0));
        shaft::diameter_for(p.n(2.0) * p.of(Moment, "1801.3 kgf.mm"), allowed)
    }),
    row("B key shear", Stress, ["3.75 kgf/mm2", "3.7527 kgf/mm2"], Right, |p| key::across_width(key::force(p.of(Moment, "1801.3 kgf.mm"), p.mm(16.0)), p.mm(5.0), p.mm(12.0))),
    row("B bearing I", Hours, ["530.6", "2900.9"], Unexplained, |p| { let load = p.of(Force, "68.82 kgf"); p.bearing_life("440 kgf", load, "1500", true) }),
    row("B bearing II", Hours, ["26156.8", "25714"], Unexplained, |p| { let load = p.of(Force, "69.39 kgf"); p.bearing_life("1000 kgf", load, "1938", true) }),
    row("C counterweight", Length, ["809.29", "809.29"], Right, |p| counterweight::volume(p.of(Mass, "1350")) / (p.mm(850.0) * p.mm(250.0))),
    row("C motor power", Power, ["23.53 kW", "17.306 kW"], By(Slip::PowerUnit), |p| p.power("1000 kg", "1.5 m/s", 0.85)),
    row("C rope area", Area, ["210.66", "210.66"], Right, |p| p.area("42267.6 N", "1800 MPa", 5.5, 26.5, "75000 MPa", 222.0)),
    row("C rope diameter", Length, ["16.38", "24.566"], By(Slip::SolidCircle), |p| { let area = p.of(Area, "210.66"); p.rope_for(area, 222.0) }),
    with_rope(["6x37-fc", "20", "1800"], row("C wire", Length, ["0.98", "0.89488"], By(Slip::SwappedDigits), |p| p.of_rope("rope.wire_diameter", Length))),
    row("C drum wall", Stress, ["1.87 kgf/mm2", "9.0938 kgf/mm2"], Unexplained, |p| drum::wall_stress(p.of(Force, "4308.62 kgf"), p.mm(20.6), p.mm(23.0))),
    row("C shaft", Length, ["149.15", "149.15"], Right, |p| {
        let torque = shaft::equivalent_torque(p.n(1.5), p.of(Moment, "4270000 kgf.mm"), p.n(1.0), p.of(Moment, "1141785 kgf.mm"));
        shaft::diameter_for(torque, p.of(Stress, "10 kgf/mm2"))
    }),
    row("C notch", Stress, ["60 kgf/mm2", "20 kgf/mm2"], By(Slip::OtherSymbol), |p| {
        p.named("shaft.sf1", "Sf_1", Number, "6");
        shaft::notch_allowance(p.of(Stress, "10 kgf/mm2"), p.named("shaft.sf2", "Sf_2", Number, "2"))
    }),
    row("C key length", Length, ["93.22", "93.215"], Right, |p| key::across_width(p.of(Force, "17897.36 kgf"), p.mm(32.0), p.of(Stress, "6 kgf/mm2"))),
    row("C worm ratio", Number, ["13", "27.75"], Unexplained, |p| p.of(Rotation, "1500") / drive::winder_speed(p.of(Speed, "1.5"), p.n(1.0), p.mm(530.0))),
    row("C worm module", Length, ["35.65", "35.648"], Right, |p| worm_gear::axial_module(p.mm(350.0), p.n(13.0))),
    row("C worm diameter", Length, ["202.17", "202.17"], Right, |p| worm_gear::diameter_for_lead(p.n(1.0), p.mm(35.107), p.of(Angle, "10"))),
    row("C worm bending", Force, ["11677.55 kgf", "11677.9 kgf"], Right, |p| worm_gear::bending_load(p.of(Stress, "5.5 kgf/mm2"), p.mm(192.61), p.mm(35.107), p.n(0.314))),
    row("C worm surface", Force, ["3845.75 kgf", "3845.9 kgf"], Right, |p| worm_gear::surface_load(p.of(Stress, "0.035 kgf/mm2"), p.mm(456.39), p.mm(192.61), p.n(1.25))),
    row("C roller bearing", Hours, ["13316.61", "13316.6"], Right, |p| { let load = p.of(Force, "82844.49 N"); p.bearing_life("695 kN", load, "1500", false) }),
    row("C spring", Stress, ["927.81 kgf/mm2", "30.772 kgf/mm2"], By(Slip::Exponent),
        |p| buffer::shear_stress(buffer::wahl_factor(number(10.0)), p.mm(300.0), p.of(Force, "950 kgf"), p.mm(30.0))),
    row("D bends", Number, ["214200", "214200"], Right, |p| rope_life::bends_needed(p.n(42.0), p.n(3400.0), p.n(5.0), p.n(0.3))),
    row("E rope pull", Force, ["1894 kgf", "1894.2 kgf"], Right, |p| p.pull("3360 kg", 2.0, 0.905 * 0.98)),
    // The textbook's constant of 50 000 kgf/cm² is E′ over 1.5 √114, rounded: E′ = 8008 kgf/mm².
    row("E rope area", Area, ["2.12 mm2", "212.6 mm2"], By(Slip::LengthUnit), |p| p.area("1894 kgf", "159 kgf/mm2", 5.5, 25.0, "8007.8 kgf/mm2", 114.0)),
    row("E rope area at K 9.5", Area, ["1.9 cm2", ""], Unexplained, |p| p.area("1657 kgf", "159 kgf/mm2", 9.5, 25.0, "8007.8 kgf/mm2", 114.0)),
    with_rope(["8x19s-fc", "10", "159 kgf/mm2"], row("E breaking force", Force, ["15400 kgf", "4658.7 kgf"], Unexplained, |p| p.of_rope("rope.breaking_force", Force))),
    row("E m", Number, ["1.58", "3.4126"], Unexplained, |p| p.plain_m(38.0, "9.01 kgf/mm2", [0.93, 0.97, 1.37])),
    row("E bends", Number, ["246666.67", "246666.67"], Right, |p| rope_life::bends_for(p.n(1.58))),
    row("E life", Months, ["120.91", "48.366"], By(Slip::FactorLeftOut), |p| p.months(246_666.67, 2.0)),
    row("120 t crane life", Months, ["27.6", "27.608"], Right, |p| p.months(352_000.0, 5.0)),
    row("exercise, rope area", Area, ["0.63 cm2", "0.63118 cm2"], Right, |p| p.area("1000 kgf", "150 kgf/mm2", 4.0, 38.0, E, 42.0)),
    row("EN 81-50, V groove", Number, ["14.14", "14.147"], Right, |p| p.equivalent_sheaves(groove(GrooveForm::HardenedV, 40.0, None), 500.0, 2.0)),
    row("EN 81-50, undercut", Number, ["10.06", "10.062"], Right, |p| p.equivalent_sheaves(groove(GrooveForm::UndercutU, 30.0, Some(90.0)), 400.0, 1.0)),
    row("Sf", Number, ["16.69", "16.694"], Right, |p| number(10.0).pow(en81::log_sf(p.n(20.898), p.n(50.9)))),
    row("Mellor, undercut V", Number, ["0.219", "0.21903"], Right, |_| braking_friction(groove(GrooveForm::UndercutV, 40.0, Some(105.0)))),
    row("Mellor, hardened V", Number, ["0.215", "0.21511"], Right, |_| braking_friction(groove(GrooveForm::HardenedV, 50.0, None))),
    with_rope(["6x36ws-iwrc", "16", "1770"], row("catalogue rope", Force, ["161 kN", "161.31 kN"], Right, |p| p.of_rope("rope.breaking_force", Force))),
    row("Feyrer", Number, ["67000", "67185"], Right, |p| {
        let (row, d) = (tables::FEYRER_CONSTANTS.find(&|row| row.text("row") == "standard-6x19"), p.mm(16.0));
        let factors = [feyrer::size_factor(d), feyrer::length_factor(60.0 * d, d), number(1.0)];
        let constants = ["b0", "b1", "b2", "b3"].map(|column| row.read(column, &ONE));
        number(10.0).pow(feyrer::log_bends(constants, p.n(25.0), p.of(Stress, "100"), p.of(Stress, "1770"), factors))
    }),
    row("NSK 6208", Hours, ["15800", "15813"], Right, |p| {
        let (radial, axial) = (p.of(Force, "2500"), p.of(Force, "1000"));
        let load = bearing::equivalent_load(p.0, tables::BALL_BEARINGS.named("6208"), true, radial, Some(axial));
        p.bearing_life("29.1 kN", load, "900", true)
    }),
    row("Singh, shaft", Length, ["43.13", "43.13"], Right, |p| {
        let moment = (p.of(Torque, "875").squared() + p.of(Torque, "175").squared()).sqrt();
        shaft::diameter_for(shaft::equivalent_torque(p.n(1.5), moment, p.n(1.0), p.of(Torque, "150")), p.of(Stress, "85.5"))
    }),
    row("Jindal, bending", Force, ["16110", "16110"], Right, |p| spur_gear::bending_load(p.of(Stress, "150"), p.mm(5.0), p.n(0.358), p.n(1.0)) * p.mm(60.0)),
    row("Jindal, surface", Force, ["25200", "25200"], Right,
        |p| spur_gear::surface_load(p.of(Stress, "1.96"), p.mm(150.0), Teeth { driver: p.n(30.0), driven: p.n(75.0) }, p.n(1.0)) * p.mm(60.0)),
    row("Jindal, worm", Number, ["0.865", "0.86515"], Right, |p| worm_gear::efficiency(p.of(Angle, "20"), (p.n(2.0) / 10.0).atan(), p.n(0.028))),
    // The wire is the one at which the stress is 420 MPa, and stress falls with its square at a given index.
    row("Singh, spring", Length, ["4.15", "4.1508"], Right, |p| {
        let stress = buffer::shear_stress(buffer::wahl_factor(p.n(8.0)), mm(8.0), p.of(Force, "300"), mm(1.0));
        mm(1.0) * (stress / p.of(Stress, "420")).sqrt()
    }),
    row("Shigley, chain", Number, ["72.4", "72.393"], Right, |p| chain::plate_rating(p.of(Length, "1.75 in"), p.n(17.0), p.of(Rotation, "300")).number_of(&IMPERIAL_HP)),
];

thread_local! {
    static ROW: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
    static ROPE: std::cell::RefCell<Vec<(&'static str, f64)>> = const { std::cell::RefCell::new(Vec::new()) };
}

/// The row's result is the last step.
fn sheet_of(index: usize) -> Sheet {
    static PAD: Wizard = Wizard {
        work: |sheet| {
            let (row, mut pad) = (&ROWS[ROW.get()], Pad(sheet));
            let formula = (row.formula)(&mut pad);
            pad.step(result_id(row), "y", row.kind, formula);
        },
        ..katrol::wizards::crane_rope::WIZARD
    };
    if let Some([class, diameter, grade]) = ROWS[index].rope {
        let crane =
            calculate("crane-rope", &[("rope.class", class), ("rope.diameter", diameter), ("rope.grade", grade)]);
        ROPE.set(crane.steps.iter().filter_map(|step| Some((step.term.id, step.value.ok()?))).collect());
    }
    ROW.set(index);
    PAD.calculate(&Entries::new())
}

fn result_id(row: &Row) -> &'static str {
    if row.name.ends_with("rope diameter") { "rope.diameter_required" } else { "result" }
}

#[test]
fn every_formula_gives_the_right_value() {
    for (index, row) in ROWS.iter().enumerate() {
        let found = sheet_of(index).steps.last().unwrap().value;
        match row.right {
            "" => assert!(matches!(found, Err(Gap::Unsound(_))), "{}: {found:?}", row.name),
            right => assert_near(found.unwrap(), si(right, row.kind), 1e-3, row.name),
        }
    }
}

#[test]
fn a_right_print_agrees_and_a_slip_gets_its_cause() {
    let mut wrong = Vec::new();
    for (index, row) in ROWS.iter().enumerate() {
        let review = Review::of(&sheet_of(index), &entries(&[(result_id(row), row.printed)]));
        let comparison = &review.comparisons[0];
        let causes: Vec<Slip> = comparison.causes.iter().map(|cause| cause.slip).collect();
        let holds = match row.print {
            Right => comparison.agreement == Agreement::Agrees,
            By(slip) => comparison.agreement == Agreement::Differs && causes.contains(&slip),
            Unexplained => comparison.agreement == Agreement::Differs && causes.is_empty(),
        };
        if !holds {
            wrong.push(format!("{}: {:?} {causes:?}, expected {:?}", row.name, comparison.agreement, row.print));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
