//! A double-block brake: its wheel and its linings.

use crate::prelude::*;

/// The angle that each shoe covers, in degrees.
const SHOE_ANGLE: f64 = 70.0;
/// Past this angle the ends of a shoe press too little to count as its area. Our own limit.
const GREATEST_SHOE_ANGLE: f64 = 120.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Lining {
    Woven,
    Moulded,
    Sintered,
}

impl Options for Lining {
    const ALL: &[Lining] = Lining::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Lining::Woven => Choice { id: "woven", label: tr!("Woven") },
            Lining::Moulded => Choice { id: "moulded", label: tr!("Moulded") },
            Lining::Sintered => Choice { id: "sintered", label: tr!("Sintered") },
        }
    }
}

pub static WHEEL: Input = Nature::Size
    .length("brake.wheel_diameter", "D_r")
    .named(tr!("Brake wheel diameter"))
    .from(&DIN15431)
    .within(20.0, 3000.0)
    .main();
pub static WIDTH: Input =
    Nature::Size.length("brake.width", "b_r").named(tr!("Lining width")).from(&DIN15431).within(5.0, 1000.0);
pub static SHOE_LENGTH: Input = Nature::Size
    .length("brake.shoe_length", "l_r")
    .named(tr!("Shoe length"))
    .from(&RUDENKO)
    .within(5.0, 3000.0)
    .help(tr!("Along the rim. Automatic: an arc of 70°."));
pub static LINING: Input =
    Nature::Size.one_of("brake.lining", Lining::choices).named(tr!("Lining")).from(&RUDENKO).default("moulded");
pub static FRICTION: Input = Nature::Requirement(Safer::Lower)
    .number("brake.friction", "μ_r")
    .named(tr!("Friction coefficient of the lining"))
    .from(&RUDENKO)
    .within(0.1, 0.6);
pub static PRESSURE_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .pressure("brake.pressure_allowed", "p_ra")
    .named(tr!("Allowed lining pressure"))
    .from(&RUDENKO)
    .within(0.01, 2.0);
pub static HEAT_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .friction_load("brake.pv_allowed", "(pv)_a")
    .named(tr!("Allowed pressure times speed"))
    .from(&RUDENKO)
    .within(0.1, 6.0)
    .default("50 kgf/cm2·m/s")
    .unverified();
pub static WHEEL_INERTIA: Input = Nature::Property(&["brake.wheel_diameter"])
    .inertia("brake.inertia", "J_r")
    .named(tr!("Inertia of the brake wheel"))
    .from(&OWN)
    .within(0.0, 10_000.0)
    .remark(tr!("Taken as half that of a solid steel disc."))
    .near_its_own(0.3, 2.0);

pub(crate) static SHOE_FORCE: Term =
    Term::force("brake.shoe_force", "N").named(tr!("Force on each shoe")).from(&RUDENKO);
pub(crate) static PRESSURE: Term = Term::pressure("brake.pressure", "p_r").named(tr!("Lining pressure")).from(&RUDENKO);
pub(crate) static HEAT: Term =
    Term::friction_load("brake.pv", "(pv)").named(tr!("Pressure times rim speed")).from(&RUDENKO);

static WIDTH_CHECK: Rule = Rule::check("brake.width")
    .named(tr!("The lining is no wider than its wheel's diameter"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a narrower lining on a larger wheel."))
    .leads_to(&["brake.width", "brake.wheel_diameter"]);
static SHOE_CHECK: Rule = Rule::check("brake.shoe_length")
    .named(tr!("A shoe covers at most 120° of its wheel"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a shorter shoe or a larger wheel."))
    .leads_to(&["brake.shoe_length", "brake.wheel_diameter"]);
static PRESSURE_CHECK: Rule = Rule::check("brake.pressure")
    .named(tr!("Brake lining pressure"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger or wider brake wheel, or a bought brake."))
    .leads_to(&["brake.wheel_diameter", "brake.width", "brake.type"]);
static HEAT_CHECK: Rule = Rule::check("brake.pv")
    .named(tr!("Brake heating"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger or wider brake wheel, or a bought brake."))
    .leads_to(&["brake.wheel_diameter", "brake.width", "brake.type"]);

/// Gives the torque to brake with, from the wheel's own inertia, and whatever else the caller wants back.
pub type TorqueFor<'a, T> = &'a dyn Fn(&mut Worksheet, Expr) -> (Expr, T);

/// As [`TorqueFor`], from the wheel's diameter and the lining's width.
type TorqueOnWheel<'a, T> = &'a dyn Fn(&mut Worksheet, Expr, Expr) -> (Expr, T);

/// A brake that must stop its own wheel too.
pub fn design<T>(sheet: &mut Worksheet, speed: Expr, torque_for: TorqueFor<T>) -> T {
    choose_wheel(sheet, speed, &|sheet, wheel, width| {
        let usual = pi() * wheel.pow(4.0) * width * steel_density() / 64.0;
        let inertia = sheet.pinnable(&WHEEL_INERTIA, usual);

        torque_for(sheet, inertia)
    })
}

/// Gives the wheel's diameter and the force on each shoe.
pub(crate) fn design_for_torque(sheet: &mut Worksheet, speed: Expr, torque: Expr) -> (Expr, Expr) {
    let wheel = choose_wheel(sheet, speed, &|_, wheel, _| (torque, wheel));
    (wheel, sheet.recall(&SHOE_FORCE))
}

/// The smallest wheel whose linings bear the pressure and the heat at this speed.
fn choose_wheel<T>(sheet: &mut Worksheet, speed: Expr, torque_for: TorqueOnWheel<T>) -> T {
    let row = sheet.selection(&LINING).and_then(|place| tables::BRAKE_LININGS.named(Lining::ALL[place].choice().id));
    let friction = sheet.pinnable(&FRICTION, row.read("mu", &ONE));
    let highest =
        row.map_or_else(Expr::missing, |row| row.cite(quantity(row.highest("pressure_kgf_mm2"), &KGF_PER_MM2)));
    let shoes = Shoes { friction, allowed: sheet.pinnable(&PRESSURE_ALLOWED, highest), speed };
    let choose = |sheet: &mut Worksheet| {
        sheet.choose(&WHEEL, Ok(tables::BRAKE_WHEELS.sizes("d_mm", &MM)), &|sheet, wheel| {
            shoes.check(sheet, wheel, torque_for);
        })
    };
    let whole = |sheet: &mut Worksheet| {
        let wheel = choose(sheet);
        shoes.check(sheet, wheel, torque_for);
    };
    let wheel = sheet.unswayed_by(&[&WIDTH, &SHOE_LENGTH], &whole, &choose);
    let (torque, result) = shoes.check(sheet, wheel, torque_for);
    sheet.for_the_reader(|sheet| {
        sheet.principal_part(tr!("Brake"), message!("Double-block, wheel Ø {0}, {1}", wheel, torque));
    });
    result
}

struct Shoes {
    friction: Expr,
    allowed: Expr,
    speed: Expr,
}

impl Shoes {
    fn check<T>(&self, sheet: &mut Worksheet, wheel: Expr, torque_for: TorqueOnWheel<T>) -> (Expr, T) {
        let width =
            sheet.pinnable(&WIDTH, tables::BRAKE_WHEELS.interpolate(("d_mm", &MM), ("lining_width_mm", &MM), wheel));
        sheet.check_fit(&WIDTH_CHECK, width.at_most(wheel));
        let (torque, result) = torque_for(sheet, wheel, width);
        let force = sheet.step(&SHOE_FORCE, torque / (self.friction * wheel));
        let length = sheet.pinnable(&SHOE_LENGTH, pi() * wheel * SHOE_ANGLE / 360.0);
        sheet.check_fit(&SHOE_CHECK, length.at_most(pi() * wheel * GREATEST_SHOE_ANGLE / 360.0));
        let pressure = sheet.step(&PRESSURE, force / (width * length));
        sheet.check(&PRESSURE_CHECK, pressure.at_most(self.allowed));
        let (heat, heat_allowed) =
            (sheet.step(&HEAT, pressure * pi() * wheel * self.speed), sheet.input(&HEAT_ALLOWED));
        sheet.check(&HEAT_CHECK, heat.at_most(heat_allowed));
        (torque, result)
    }
}
