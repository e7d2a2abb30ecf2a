//! What a car puts on its two rails in each load case, with the load on its worst side.
//!
//! The origin is midway between the rails. y runs from rail to rail, and x across, towards the door.

use super::load_case::{self, Case, Loading, Push};
use super::rail::{self, Rail};
use super::safety_gear::Gear;
use super::setting::{self, Line};
use crate::prelude::*;

/// EN 81-20's impact factor of a lift that is running.
pub(super) const RUNNING_IMPACT: f64 = 1.2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Loaded {
    Passengers,
    Goods,
    ForkLift,
}

impl Options for Loaded {
    const ALL: &[Loaded] = Loaded::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Loaded::Passengers => Choice { id: "passengers", label: tr!("Passengers") },
            Loaded::Goods => Choice { id: "goods", label: tr!("Goods") },
            Loaded::ForkLift => Choice { id: "fork-lift", label: tr!("Goods, by fork-lift") },
        }
    }
}

impl Loaded {
    /// EN 81-20's share of the rated load that stands on the sill.
    fn share_on_the_sill(self) -> f64 {
        match self {
            Loaded::Passengers => 0.4,
            Loaded::Goods => 0.6,
            Loaded::ForkLift => 0.85,
        }
    }
}

pub(crate) static INPUTS: &[&Input] =
    &[&LOADED, &FLOOR_X, &FLOOR_Y, &CAR_X, &CAR_Y, &HITCH_X, &HITCH_Y, &SILL_X, &SILL_Y];

static LOADED: Input =
    Nature::Job.one_of("rail.loading", Loaded::choices).named(tr!("What crosses the door sill")).from(&OWN);
static FLOOR_X: Input = Nature::Layout
    .distance("rail.floor_x", "x_C")
    .named(tr!("Centre of the floor, across the rails"))
    .from(&OWN)
    .within(-10.0, 10.0)
    .default("0 m")
    .brief()
    .help(tr!("From midway between the rails, positive towards the door."));
static FLOOR_Y: Input = Nature::Layout
    .distance("rail.floor_y", "y_C")
    .named(tr!("Centre of the floor, from rail to rail"))
    .from(&OWN)
    .within(-10.0, 10.0)
    .default("0 m")
    .brief()
    .help(tr!("From midway between the rails, positive towards either one of them."));
static CAR_X: Input = Nature::Layout
    .distance("rail.car_x", "x_P")
    .named(tr!("Centre of the car's mass, across the rails"))
    .from(&OWN)
    .within(-10.0, 10.0)
    .brief();
static CAR_Y: Input = Nature::Layout
    .distance("rail.car_y", "y_P")
    .named(tr!("Centre of the car's mass, from rail to rail"))
    .from(&OWN)
    .within(-10.0, 10.0)
    .brief();
static HITCH_X: Input = Nature::Layout
    .distance("rail.hitch_x", "x_S")
    .named(tr!("Rope hitch, across the rails"))
    .from(&OWN)
    .within(-10.0, 10.0)
    .default("0 m")
    .brief();
static HITCH_Y: Input = Nature::Layout
    .distance("rail.hitch_y", "y_S")
    .named(tr!("Rope hitch, from rail to rail"))
    .from(&OWN)
    .within(-10.0, 10.0)
    .default("0 m")
    .brief();
static SILL_X: Input = Nature::Layout
    .distance("rail.sill_x", "x_i")
    .named(tr!("Middle of the door sill, across the rails"))
    .from(&OWN)
    .within(-20.0, 20.0)
    .brief()
    .help(tr!("Of two doors, enter the one that loads the rails more."));
static SILL_Y: Input = Nature::Layout
    .distance("rail.sill_y", "y_i")
    .named(tr!("Middle of the door sill, from rail to rail"))
    .from(&OWN)
    .within(-20.0, 20.0)
    .brief();

pub(crate) static COUNT: Term = Term::count(".count", "n").named(tr!("Number of rails")).from(&EN81);
pub(super) static IMPACT: Term =
    Term::number(".impact_factor", "k_1").named(tr!("Impact factor of the safety gear")).from(&EN81);
static GEAR_LOAD_X: Term = Term::distance("rail.gear_load_x", "x_Q1")
    .named(tr!("Load on its worse side across the rails, safety gear"))
    .from(&EN81)
    .remark(tr!("The load moves along x or along y, not both at once. The table has all four sides."));
static GEAR_LOAD_Y: Term = Term::distance("rail.gear_load_y", "y_Q1")
    .named(tr!("Load on its worse side from rail to rail, safety gear"))
    .from(&EN81);
static GEAR_OTHER_FX: Term = Term::force("rail.gear_fx_other", "F_x1′")
    .named(tr!("Force across the rails with the load moved along y, safety gear"))
    .from(&EN81);
static GEAR_OTHER_FY: Term = Term::force("rail.gear_fy_other", "F_y1′")
    .named(tr!("Force from rail to rail with the load moved along x, safety gear"))
    .from(&EN81);
static RUNNING_LOAD_X: Term = Term::distance("rail.running_load_x", "x_Q2")
    .named(tr!("Load on its worse side across the rails, running"))
    .from(&EN81);
static RUNNING_LOAD_Y: Term = Term::distance("rail.running_load_y", "y_Q2")
    .named(tr!("Load on its worse side from rail to rail, running"))
    .from(&EN81);
static RUNNING_OTHER_FX: Term = Term::force("rail.running_fx_other", "F_x2′")
    .named(tr!("Force across the rails with the load moved along y, running"))
    .from(&EN81);
static RUNNING_OTHER_FY: Term = Term::force("rail.running_fy_other", "F_y2′")
    .named(tr!("Force from rail to rail with the load moved along x, running"))
    .from(&EN81);
static GEAR_EMPTY_FX: Term = Term::force("rail.gear_fx_empty", "F_x1e")
    .named(tr!("Force across the rails, safety gear, car empty"))
    .from(&MECHANICS);
static GEAR_EMPTY_FY: Term = Term::force("rail.gear_fy_empty", "F_y1e")
    .named(tr!("Force from rail to rail, safety gear, car empty"))
    .from(&MECHANICS);
static RUNNING_EMPTY_FX: Term = Term::force("rail.running_fx_empty", "F_x2e")
    .named(tr!("Force across the rails, running, car empty"))
    .from(&MECHANICS);
static RUNNING_EMPTY_FY: Term = Term::force("rail.running_fy_empty", "F_y2e")
    .named(tr!("Force from rail to rail, running, car empty"))
    .from(&MECHANICS);
static SILL_FORCE: Term = Term::force("rail.sill_force", "F_s").named(tr!("Force on the door sill")).from(&EN81);

pub(crate) static SECTION: Section =
    Section { id: "rail", title: tr!("Car rails"), inputs: &[setting::INPUTS, INPUTS] };

static GOODS_LIFT: Text = tr!("A freight lift is loaded with goods, which press harder on the sill.");
static OFF_THE_CAR: Text = tr!("A door is at the edge of the car's floor, and this sill would lie within it.");

/// The car as its rails know it.
#[derive(Clone, Copy)]
pub(crate) struct Guided {
    pub load: Expr,
    /// With all that hangs on it.
    pub mass: Expr,
    /// Across the rails.
    pub depth: Expr,
    /// From rail to rail.
    pub width: Expr,
    pub shoe_distance: Expr,
    pub is_for_goods: bool,
}

static BEYOND_THE_FRAME: Text = tr!("This is more than from the car's underside to the top of its shoes. Correct it, \
                                     or the heights of the car.");

pub(super) fn refuse_shoes_beyond(sheet: &mut Worksheet, frame: Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.keep_within(&setting::SHOE_DISTANCE, ..=frame, &BEYOND_THE_FRAME);
}

/// The upper and lower shoes, on a frame around a car of this height. `frame` is its height, where that is known.
pub(crate) fn shoe_distance(sheet: &mut Worksheet, car_height: Expr, frame: Option<Expr>) -> Expr {
    let sheet = &mut *sheet.within(&SECTION);
    let usual = car_height + quantity(0.9, &M);
    sheet.pinnable(&setting::SHOE_DISTANCE, frame.map_or(usual, |frame| lesser(usual, frame)))
}

/// Where things stand along one of the two axes.
#[derive(Clone, Copy)]
struct Axis {
    size: Expr,
    floor: Expr,
    car: Expr,
    hitch: Expr,
    sill: Expr,
    /// A moment over this is a force on one rail. Both rails share x, and one takes all of y.
    lever: Expr,
}

impl Axis {
    fn sides(&self) -> [Expr; 2] {
        [self.floor + self.size / 8.0, self.floor - self.size / 8.0]
    }
}

/// A case with the rated load in the car.
struct Laden<'a> {
    case: &'static Case,
    /// For x and for y: the load's place, and the force while the load has moved along the other axis.
    terms: [(&'static Term, &'static Term); 2],
    force: &'a dyn Fn(&Axis, Expr) -> Expr,
    empty_terms: [&'static Term; 2],
    empty_force: &'a dyn Fn(&Axis) -> Expr,
    braking: Option<Expr>,
}

impl Laden<'_> {
    fn loading(&self, sheet: &mut Worksheet, [x, y]: &[Axis; 2]) -> Loading {
        let mut forces = |axis: &Axis, (place, other): (&'static Term, &'static Term), worst: &'static Term| {
            let [ahead, behind] = axis.sides();
            let is_behind = ((self.force)(axis, behind) - (self.force)(axis, ahead)).is_above(1e-9);
            let place = sheet.step(place, if is_behind { behind } else { ahead });
            (sheet.step(worst, (self.force)(axis, place)), sheet.step(other, (self.force)(axis, axis.floor)))
        };
        let (worst_x, centred_x) = forces(x, self.terms[0], self.case.force_x);
        let (worst_y, centred_y) = forces(y, self.terms[1], self.case.force_y);
        let (along_x, along_y) = (Push { x: worst_x, y: centred_y }, Push { x: centred_x, y: worst_y });
        let [empty_x, empty_y] = [x, y].map(self.empty_force);
        // A load can balance a car that hangs to one side, which is then worse empty.
        let is_balanced = (empty_x - centred_x).is_above(1e-6) || (empty_y - centred_y).is_above(1e-6);
        let empty = is_balanced
            .then(|| Push { x: sheet.step(self.empty_terms[0], empty_x), y: sheet.step(self.empty_terms[1], empty_y) });
        Loading { case: self.case, along_x, along_y, empty, braking: self.braking }
    }

    fn positions<'b>(&self, loading: &'b Loading, [x, y]: &[Axis; 2]) -> Vec<Position<'b>> {
        let places = x.sides().map(|side| [side, y.floor]).into_iter().chain(y.sides().map(|side| [x.floor, side]));
        let position = |at: [Expr; 2]| Position {
            loading,
            at,
            is_empty: false,
            push: Push { x: (self.force)(x, at[0]), y: (self.force)(y, at[1]) },
        };
        let empty = loading.empty.map(|push| Position { loading, at: [x.car, y.car], is_empty: true, push });
        places.map(position).chain(empty).collect()
    }
}

/// One place of the load in one case.
struct Position<'a> {
    loading: &'a Loading,
    /// Of the load, or of the car's mass when it is empty.
    at: [Expr; 2],
    is_empty: bool,
    push: Push,
}

fn axes(sheet: &mut Worksheet, car: &Guided, count: Expr) -> [Axis; 2] {
    let floor = [sheet.input(&FLOOR_X), sheet.input(&FLOOR_Y)];
    let mass = [sheet.pinnable(&CAR_X, floor[0]), sheet.pinnable(&CAR_Y, floor[1])];
    let hitch = [sheet.input(&HITCH_X), sheet.input(&HITCH_Y)];
    let door = [floor[0] + car.depth / 2.0, floor[1]];
    refuse_a_sill_inside(sheet, car, floor, door);
    let sill = [sheet.pinnable(&SILL_X, door[0]), sheet.pinnable(&SILL_Y, door[1])];
    sheet.assume(tr!(
        "Unless offsets are entered, the car and its rope hitch are centred between the rails, and the door is \
            in the middle of the front."
    ));
    let (sizes, levers) = ([car.depth, car.width], [count * car.shoe_distance, count / 2.0 * car.shoe_distance]);
    [0, 1].map(|n| Axis {
        size: sizes[n],
        floor: floor[n],
        car: mass[n],
        hitch: hitch[n],
        sill: sill[n],
        lever: levers[n],
    })
}

/// A sill typed as 0, like the other offsets, would take the whole loading case away.
fn refuse_a_sill_inside(sheet: &mut Worksheet, car: &Guided, floor: [Expr; 2], door: [Expr; 2]) {
    let Some(x) = sheet.pin(&SILL_X) else { return };
    let y = sheet.pin(&SILL_Y).unwrap_or(door[1]);
    let towards_an_edge = ((x - floor[0]).abs() / car.depth).max((y - floor[1]).abs() / car.width);
    // The edge is at a half. The rest allows for rounding.
    if (0.45 - towards_an_edge).is_above(0.0) {
        sheet.refuse(&SILL_X, &OFF_THE_CAR);
    }
}

fn at_the_sill(sheet: &mut Worksheet, car: &Guided, [x, y]: &[Axis; 2]) -> Loading {
    let loaded = sheet.option_or(&LOADED, if car.is_for_goods { Loaded::Goods } else { Loaded::Passengers });
    let share = match loaded {
        Loaded::Passengers if car.is_for_goods => Expr::missing(sheet.refuse(&LOADED, &GOODS_LIFT)),
        _ => number(loaded.share_on_the_sill()),
    };
    let on_sill = sheet.step(&SILL_FORCE, share * car.load.weight());
    let force = |axis: &Axis| {
        (car.mass.weight() * (axis.car - axis.hitch) + on_sill * (axis.sill - axis.hitch)).abs() / axis.lever
    };
    let case = &load_case::LOADING;
    Loading::fixed(case, Push { x: sheet.step(case.force_x, force(x)), y: sheet.step(case.force_y, force(y)) }, None)
}

/// Gives the force under each rail.
pub(crate) fn design(sheet: &mut Worksheet, car: &Guided, line: Line, gear: Gear) -> Expr {
    let sheet = &mut *sheet.within(&SECTION);
    let count = sheet.step(&COUNT, number(2.0));
    let axes = axes(sheet, car, count);
    let impact = sheet.step(&IMPACT, number(gear.impact_factor()));
    let (load, mass) = (car.load, car.mass);
    let braked = Laden {
        case: &load_case::GEAR,
        terms: [(&GEAR_LOAD_X, &GEAR_OTHER_FX), (&GEAR_LOAD_Y, &GEAR_OTHER_FY)],
        force: &|axis, at| impact * (load * at + mass * axis.car).abs().weight() / axis.lever,
        empty_terms: [&GEAR_EMPTY_FX, &GEAR_EMPTY_FY],
        empty_force: &|axis| impact * (mass * axis.car).abs().weight() / axis.lever,
        braking: Some(impact * (mass + load).weight() / count),
    };
    let running = Laden {
        case: &load_case::RUNNING,
        terms: [(&RUNNING_LOAD_X, &RUNNING_OTHER_FX), (&RUNNING_LOAD_Y, &RUNNING_OTHER_FY)],
        force: &|axis, at| {
            RUNNING_IMPACT * (load * (at - axis.hitch) + mass * (axis.car - axis.hitch)).abs().weight() / axis.lever
        },
        empty_terms: [&RUNNING_EMPTY_FX, &RUNNING_EMPTY_FY],
        empty_force: &|axis| RUNNING_IMPACT * (mass * (axis.car - axis.hitch)).abs().weight() / axis.lever,
        braking: None,
    };
    let loadings = [braked.loading(sheet, &axes), running.loading(sheet, &axes), at_the_sill(sheet, car, &axes)];
    let rail = rail::design(sheet, line, &loadings);
    sheet.for_the_reader(|sheet| {
        let [of_gear, of_running, of_sill] = &loadings;
        let mut positions = braked.positions(of_gear, &axes);
        positions.extend(running.positions(of_running, &axes));
        positions.push(Position {
            loading: of_sill,
            at: axes.map(|axis| axis.sill),
            is_empty: false,
            push: of_sill.along_x,
        });
        tabulate(sheet, &rail, &positions);
        draw(sheet, &rail, &axes, &positions);
    });
    rail.force_on_floor()
}

fn tabulate(sheet: &mut Worksheet, rail: &Rail, positions: &[Position]) {
    let row = |Position { loading, at, is_empty, push }: &Position| {
        let case = loading.case.name;
        let case = if *is_empty { message!("{0}, car empty", case) } else { case.into() };
        let figures = [at[0], at[1], push.x, push.y, rail.bending(*push), rail.utilisation(loading, *push)];
        [Cell::Words(case)].into_iter().chain(figures.map(Cell::from)).collect()
    };
    sheet.table(DataTable {
        id: "rail.positions",
        title: tr!("The load on each of its sides"),
        columns: vec![
            (tr!("Case"), Kind::Number),
            (Text::same("x"), Kind::Distance),
            (Text::same("y"), Kind::Distance),
            (Text::same("Fx"), Kind::Force),
            (Text::same("Fy"), Kind::Force),
            (Text::same("σm"), Kind::Stress),
            (tr!("Share of the limit"), Kind::Number),
        ],
        rows: positions.iter().map(row).collect(),
    });
}

fn draw(sheet: &mut Worksheet, rail: &Rail, axes: &[Axis; 2], positions: &[Position]) {
    // Of equal positions the first governs, as it does in the steps. Without a buckling factor, bending decides.
    let severity = |position: &Position| {
        let used = rail.utilisation(position.loading, position.push).value();
        used.or(rail.bending(position.push).value()).unwrap_or(0.0)
    };
    let worse = |worst, other| if severity(other) > severity(worst) * (1.0 + 1e-9) { other } else { worst };
    let Some(governing) = positions.iter().filter(|position| !position.is_empty).reduce(worse) else { return };
    let pair = |part: fn(&Axis) -> Expr| values([part(&axes[0]), part(&axes[1])]);
    let plan = || {
        Some(figures::rail_plan::Plan {
            size: pair(|axis| axis.size)?,
            floor: pair(|axis| axis.floor)?,
            car: pair(|axis| axis.car)?,
            hitch: pair(|axis| axis.hitch)?,
            sill: pair(|axis| axis.sill)?,
            load: values(governing.at)?,
            forces: values([governing.push.x, governing.push.y])?,
            case: governing.loading.case.name,
        })
    };
    if let Some(plan) = plan() {
        let caption = tr!("Plan of the car and its rails, with the load where it governs");
        sheet.figure("rail.plan", caption, move |locale| plan.draw(locale));
    }
}
