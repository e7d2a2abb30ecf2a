//! Rolling bearings, for a shaft or a sheave.

use crate::prelude::*;
use crate::tables::Row;

/// The life at a life factor of 1: a million revolutions at 33.3 rpm.
const BASE_HOURS: f64 = 500.0;

pub static LIFE_INPUTS: &[&Input] = &[&LIFE_REQUIRED];

pub static LIFE_REQUIRED: Input = Nature::Job
    .hours("bearing.life_required", "L_hr")
    .named(tr!("Bearing life required"))
    .from(&OWN)
    .within(100.0, 1e6)
    .default("6300 h");

pub static INPUTS: &[&Input] = &[&BEARING, &RATING];

pub(crate) static BEARING: Input = Nature::Size.one_of(".bearing", choices).named(tr!("Bearing")).from(&NSK);
pub(crate) static RATING: Input = Nature::Property(&[".bearing", "bearing.number"])
    .force(".bearing_rating", "C")
    .named(tr!("Dynamic load rating"))
    .from(&NSK)
    .within(100.0, 1e7)
    .safer(Safer::Lower)
    .help(tr!("Sularso's older ratings are about 1/1.3 of today's."))
    .near_its_own(0.5, 1.4);

pub(crate) static BORE: Term = Term::length(".bearing_bore", "d_b").named(tr!("Bearing bore")).from(&NSK);
static STATIC_RATING: Term = Term::force(".bearing_static_rating", "C_0").named(tr!("Static load rating")).from(&NSK);
static THRUST_RATIO: Term = Term::number(".bearing_thrust_ratio", "u_a").named(tr!("Relative axial load")).from(&NSK);
static E: Term = Term::number(".bearing_e", "e").named(tr!("Limit of axial over radial load")).from(&NSK);
static Y: Term = Term::number(".bearing_y", "Y").named(tr!("Axial load factor")).from(&NSK);
pub(crate) static LOAD: Term = Term::force(".bearing_load", "P").named(tr!("Equivalent bearing load")).from(&NSK);
pub(crate) static STATIC_LOAD: Term =
    Term::force(".bearing_static_load", "P_0").named(tr!("Equivalent static load")).from(&NSK);
static SPEED_FACTOR: Term = Term::number(".bearing_speed_factor", "f_n").named(tr!("Speed factor")).from(&SULARSO);
static LIFE_FACTOR: Term = Term::number(".bearing_life_factor", "f_h").named(tr!("Life factor")).from(&SULARSO);
pub(crate) static LIFE: Term = Term::hours(".bearing_life", "L_h").named(tr!("Bearing life")).from(&SULARSO);
static OTHER_LIFE: Term =
    Term::hours(".other_bearing_life", "L_h2").named(tr!("Life of the less loaded bearing")).from(&SULARSO);

pub(crate) static LIFE_CHECK: Rule = Rule::check(".bearing_life")
    .named(tr!("Bearing life"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a heavier bearing, on a thicker seat if need be."))
    .leads_to(&[".bearing", "bearing.number", ".diameter", ".pin_diameter"]);
static STATIC_CHECK: Rule = Rule::check(".bearing_static")
    .named(tr!("Bearing, static load"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a heavier bearing."))
    .leads_to(&[".bearing", "bearing.number"]);

/// In the order of [`choices`].
pub(crate) fn rows() -> impl Iterator<Item = Row> + Clone {
    tables::BALL_BEARINGS.rows().chain(tables::ROLLER_BEARINGS.rows())
}

pub(crate) fn choices() -> Vec<Choice> {
    [tables::BALL_BEARINGS.choices(), tables::ROLLER_BEARINGS.choices()].concat()
}

/// Every bore that there is a bearing for, smallest first. Roller bearings count only above the largest ball bearing.
pub fn bores() -> Vec<f64> {
    let mut bores = tables::BALL_BEARINGS.sizes("d_mm", &MM);
    bores.dedup();
    let largest = bores[bores.len() - 1];
    bores.extend(tables::ROLLER_BEARINGS.sizes("d_mm", &MM).into_iter().filter(|bore| *bore > largest));
    bores
}

/// The options of this bore, from the lightest series up.
fn candidates(bore: f64) -> Vec<usize> {
    let mut fitting: Vec<_> = rows().enumerate().filter(|(_, row)| row.number("d_mm") * MM.scale == bore).collect();
    fitting.sort_by_key(|(_, row)| (row.text("designation").len(), row.text("designation")));
    fitting.into_iter().map(|(place, _)| place).collect()
}

pub enum Seat {
    /// A shaft is turned down to the bore at or below its own diameter.
    TurnedDown(Expr),
    /// A pin takes the bore at or above its own, with a sleeve between if they differ.
    Sleeved(Expr),
}

pub struct Loads {
    pub radial: Expr,
    pub axial: Option<Expr>,
    /// On the other bearing of the pair, where it carries less.
    pub other: Option<Expr>,
    pub speed: Expr,
}

#[derive(Clone, Copy)]
pub struct Bearing {
    pub row: Lookup,
    pub bore: Expr,
}

impl Bearing {
    pub fn designation(&self) -> &'static str {
        self.row.map_or(locale::NO_VALUE, |row| row.text("designation"))
    }
}

pub fn speed_factor(speed: Expr, is_ball: bool) -> Expr {
    root(33.3 / speed.number_of(&RPM), is_ball)
}

/// Undoes the [`exponent`].
fn root(ratio: Expr, is_ball: bool) -> Expr {
    if is_ball { ratio.cbrt() } else { ratio.pow(0.3) }
}

pub fn exponent(is_ball: bool) -> Expr {
    if is_ball { number(3.0) } else { number(10.0) / 3.0 }
}

pub fn life(life_factor: Expr, is_ball: bool) -> Expr {
    quantity(BASE_HOURS, &HOUR) * life_factor.pow(exponent(is_ball))
}

/// The dynamic rating that gives the life required under this load.
pub(crate) fn rating_needed(sheet: &mut Worksheet, load: Expr, speed_factor: Expr, is_ball: bool) -> Expr {
    load * root(sheet.input(&LIFE_REQUIRED) / quantity(BASE_HOURS, &HOUR), is_ball) / speed_factor
}

/// `fits` holds the checks of the bearing against what it sits on and in.
pub fn design(sheet: &mut Worksheet, seat: Seat, loads: &Loads, fits: &dyn Fn(&mut Worksheet, &Bearing)) -> Bearing {
    let bores = [tables::BALL_BEARINGS.sizes("d_mm", &MM), tables::ROLLER_BEARINGS.sizes("d_mm", &MM)].concat();
    let bore = match seat {
        Seat::TurnedDown(shaft) => shaft
            .known()
            .map(|shaft| bores.iter().copied().filter(|bore| *bore <= shaft + 1e-9).fold(bores[0], f64::max)),
        Seat::Sleeved(pin) => {
            pin.known().map(|pin| bores.iter().copied().filter(|bore| *bore >= pin - 1e-9).fold(f64::MAX, f64::min))
        }
    };

    let choose = |sheet: &mut Worksheet| {
        sheet.choose_option(&BEARING, bore.map(candidates), &|sheet, place| _ = check(sheet, Ok(place), loads, fits))
    };
    let whole = |sheet: &mut Worksheet| {
        let place = choose(sheet);
        check(sheet, place, loads, fits);
    };
    let place = sheet.unswayed_by(&[&RATING], &whole, &choose);
    check(sheet, place, loads, fits)
}

/// The row of this option, and whether it is a ball bearing.
pub(crate) fn listed(place: Result<usize, Gap>) -> (Lookup, bool) {
    let row = place.and_then(|place| rows().nth(place).ok_or(Gap::Undefined));
    (row, place.is_ok_and(|place| place < tables::BALL_BEARINGS.rows().count()))
}

fn check(
    sheet: &mut Worksheet,
    place: Result<usize, Gap>,
    loads: &Loads,
    fits: &dyn Fn(&mut Worksheet, &Bearing),
) -> Bearing {
    let (row, is_ball) = listed(place);
    if let Ok(row) = row {
        let kind = if is_ball { tr!("deep-groove ball") } else { tr!("spherical roller") };
        sheet.note(NoteKind::Remark, message!("Bearing {0} ({1}).", row.text("designation"), kind));
    }
    let bearing = Bearing { row, bore: sheet.step(&BORE, row.read("d_mm", &MM)) };
    fits(sheet, &bearing);
    let rating = sheet.pinnable(&RATING, row.read("c_kn", &KN));
    let static_rating = sheet.step(&STATIC_RATING, row.read("c0_kn", &KN));
    let load = equivalent_load(sheet, row, is_ball, loads.radial, loads.axial);
    let load = sheet.step(&LOAD, load);
    let speed_factor = check_life(sheet, rating, load, loads.speed, is_ball);
    sheet.for_the_reader(|sheet| {
        if let Some(other) = loads.other.filter(|other| (*other / load).is_above(1e-3)) {
            sheet.capacity(&OTHER_LIFE, life(speed_factor * rating / other, is_ball));
        }
    });
    let at_rest = |axial| static_load(loads.radial, axial, (!is_ball).then(|| row.read("y0", &ONE)));
    let at_rest = loads.axial.map_or(load, |axial| sheet.step(&STATIC_LOAD, at_rest(axial)));
    check_at_rest(sheet, at_rest, static_rating);
    bearing
}

/// Gives the speed factor.
pub(crate) fn check_life(sheet: &mut Worksheet, rating: Expr, load: Expr, speed: Expr, is_ball: bool) -> Expr {
    let speed_factor = sheet.step(&SPEED_FACTOR, speed_factor(speed, is_ball));
    let life_factor = sheet.step(&LIFE_FACTOR, speed_factor * rating / load);
    let hours = sheet.step(&LIFE, life(life_factor, is_ball));
    let required = sheet.input(&LIFE_REQUIRED);
    sheet.check(&LIFE_CHECK, hours.at_least(required));
    speed_factor
}

pub(crate) fn check_at_rest(sheet: &mut Worksheet, load: Expr, static_rating: Expr) {
    sheet.check(&STATIC_CHECK, load.at_most(static_rating));
}

/// A roller bearing has its own factor on the axial load.
pub(crate) fn static_load(radial: Expr, axial: Expr, of_rollers: Option<Expr>) -> Expr {
    of_rollers.map_or_else(|| radial.max(0.6 * radial + 0.5 * axial), |factor| radial + factor * axial)
}

pub fn equivalent_load(sheet: &mut Worksheet, row: Lookup, is_ball: bool, radial: Expr, axial: Option<Expr>) -> Expr {
    let Some(axial) = axial else { return radial };
    if is_ball {
        return load_on_balls(sheet, row.read("f0", &ONE) * axial / row.read("c0_kn", &KN), radial, axial);
    }
    let limit = sheet.step(&E, row.read("e", &ONE));
    let is_heavy = (axial - limit * radial).is_above(0.0);
    let factor = sheet.step(&Y, row.read(if is_heavy { "y_high" } else { "y_low" }, &ONE));
    (if is_heavy { 0.67 * radial } else { radial }) + factor * axial
}

/// `relative` is f0 Fa / C0.
pub(crate) fn load_on_balls(sheet: &mut Worksheet, relative: Expr, radial: Expr, axial: Expr) -> Expr {
    let least = tables::BALL_THRUST.least("f0_fa_over_c0").read("f0_fa_over_c0", &ONE);
    let relative = sheet.step(&THRUST_RATIO, relative.max(least));
    let read = |column| tables::BALL_THRUST.interpolate(("f0_fa_over_c0", &ONE), (column, &ONE), relative);
    let limit = sheet.step(&E, read("e"));
    (axial - limit * radial)
        .then(|excess| if excess > 0.0 { 0.56 * radial + sheet.step(&Y, read("y")) * axial } else { radial })
}
