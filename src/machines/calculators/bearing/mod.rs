//! A rolling bearing under radial and axial load: one of the table's, or any other by its ratings.

pub(crate) mod steps;

use super::entries::required;
use super::{driver, pages};
use crate::elements::bearing::{self, LIFE_REQUIRED, RATING};
use crate::prelude::*;

const NAME: Text = tr!("Bearing");
/// The table of e and Y is also printed against Fa/C0, from 0.014 where this one has 0.172.
const USUAL_F0: f64 = 12.3;
/// A dynamic rating over its bore squared. Twice that of the table's strongest, as our own figure.
const STRONGEST_MPA: f64 = 200.0;

/// No bearing in the table has a smaller share of its dynamic rating as its static one.
const LEAST_STATIC_SHARE: f64 = 0.4;
/// The equivalent load is at least this share of the axial one, even on rollers at 45°. Unverified.
const LEAST_THRUST_SHARE: f64 = 0.4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Rolling {
    Balls,
    Rollers,
}

impl Options for Rolling {
    const ALL: &[Rolling] = Rolling::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Rolling::Balls => Choice { id: "ball", label: tr!("Balls") },
            Rolling::Rollers => Choice { id: "roller", label: tr!("Rollers") },
        }
    }
}

pub(crate) static RADIAL: Input = Nature::Job
    .force("bearing.radial_load", "F_r")
    .named(tr!("Radial load"))
    .from(&MECHANICS)
    .within(0.0, 1e7)
    .default("2500 N")
    .main();
pub(crate) static AXIAL: Input = Nature::Job
    .force("bearing.axial_load", "F_a")
    .named(tr!("Axial load"))
    .from(&MECHANICS)
    .within(0.0, 1e7)
    .default("0 N")
    .main();
pub(crate) static SHAFT: Input = Nature::Job
    .length("bearing.shaft_diameter", "d_s")
    .named(tr!("Shaft diameter"))
    .from(&MECHANICS)
    .within(3.0, 1000.0)
    .main();
pub(crate) static NUMBER: Input =
    Nature::Size.one_of("bearing.number", bearing::choices).named(tr!("Bearing number")).from(&NSK);
static ROLLING: Input =
    Nature::Size.one_of("bearing.type", Rolling::choices).named(tr!("Rolling elements")).from(&NSK).brief();
static STATIC_RATING: Input = Nature::Property(&["bearing.number"])
    .force("bearing.static_rating", "C_0")
    .named(tr!("Static load rating"))
    .from(&NSK)
    .within(50.0, 5e7)
    .safer(Safer::Lower)
    .near_its_own(0.5, 1.4);
static X: Input = Nature::Derived.number("bearing.x", "X").named(tr!("Radial load factor")).from(&NSK).within(0.0, 1.0);
static Y: Input = Nature::Derived.number("bearing.y", "Y").named(tr!("Axial load factor")).from(&NSK).within(0.0, 10.0);
static ROTATION_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("bearing.rotation_factor", "V")
    .named(tr!("Rotation factor"))
    .from(&SULARSO)
    .within(1.0, 1.5)
    .default("1")
    .help(tr!("Sularso takes 1.2 where the outer ring turns."));
static LOAD_FACTOR: Input = Nature::Requirement(Safer::Higher)
    .number("bearing.load_factor", "f_w")
    .named(tr!("Load factor for shocks"))
    .from(&SULARSO)
    .within(1.0, 5.0)
    .default("1");

pub(crate) static RATING_REQUIRED: Term =
    Term::force("bearing.rating_required", "C_min").named(tr!("Dynamic rating needed")).from(&SULARSO);
static REVOLUTIONS: Term =
    Term::number("bearing.million_revolutions", "L_10").named(tr!("Life, in millions of revolutions")).from(&NSK);

static NOT_ON_THIS_SHAFT: Text = tr!("No bearing of this bore has so high a rating.");
static NOT_WITH_THIS_RATING: Text = tr!("No bearing has this static rating beside that dynamic one.");
static NO_LOAD: Text = tr!("Enter a radial or an axial load.");
static NO_SUCH_BORE: Text =
    tr!("The table has no bearing of this bore and type. Change it, or type the ratings from a catalogue.");
static NOT_THIS_BEARING: Text = tr!("This disagrees with the bearing's number. Leave one of them automatic.");
static FOR_THRUST: Text = tr!("An axial load needs this rating, or the factors X and Y.");
static FOR_LESS_THRUST: Text =
    tr!("No bearing takes this much axial load so lightly. Use the X and Y for a large share of axial load.");

static FOR_A_HEAVY_LOAD: Text = tr!("A load this near the dynamic rating needs the static rating too.");

static GIVENS: Section = pages::givens(&[&[&RADIAL, &AXIAL, &driver::SPEED, &LIFE_REQUIRED, &SHAFT]]);
pub(crate) static BEARING: Section = Section {
    id: "bearing",
    title: NAME,
    inputs: &[&[&NUMBER, &ROLLING, &RATING, &STATIC_RATING, &X, &Y, &ROTATION_FACTOR, &LOAD_FACTOR]],
};

pub static WIZARD: Wizard = Wizard {
    id: "bearing",
    name: NAME,
    summary: tr!("Choice and life, with thrust too"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&BEARING])],
    defaults: &[],
    examples: &[Example {
        id: "thrust",
        name: tr!("A ball bearing with thrust"),
        note: None,
        inputs: &[("bearing.radial_load", "2500 N"), ("bearing.axial_load", "1000 N"), ("speed", "900 rpm")],
    }],
    verdict_name: Verdict::name,
    work,
};

struct Duty {
    radial: Expr,
    axial: Option<Expr>,
    speed: Expr,
}

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let [mut radial, axial, speed] = [&RADIAL, &AXIAL, &driver::SPEED].map(|input| sheet.input(input));
    if (radial + axial).value() == Some(0.0) {
        radial = Expr::missing(sheet.refuse(&RADIAL, &NO_LOAD));
    }
    sheet.input(&LIFE_REQUIRED);
    let duty = Duty { radial, axial: Some(axial).filter(|axial| axial.value() != Some(0.0)), speed };

    let sheet = &mut *sheet.within(&BEARING);
    // A rating that is not the chosen bearing's is another's, and then stands for that bearing.
    let is_rated = [(&RATING, "c_kn"), (&STATIC_RATING, "c0_kn")].into_iter().any(|(rating, column)| {
        sheet.pin(rating).is_some()
            && !sheet.is_its_own(rating, &|sheet| choose(sheet, &duty).0.read(column, &KN).value())
    });
    let (row, is_ball) = if is_rated && sheet.pin(&NUMBER).is_none() {
        (None, sheet.option_or(&ROLLING, Rolling::Balls) == Rolling::Balls)
    } else {
        let (row, is_ball) = choose(sheet, &duty);
        (Some(row), is_ball)
    };
    let rating = duty.check(sheet, row, is_ball);
    let row = row.and_then(Result::ok);
    sheet.principal_part(
        NAME,
        message!("{0}, rated at {1}", row.map_or(Argument::Text(NAME), |row| row.text("designation").into()), rating),
    );
    if let Some([radial, axial]) = values([radial, axial]) {
        let sizes = row.map(|row| ["d_mm", "outer_mm", "width_mm"].map(|column| row.number(column) * MM.scale));
        let bearing = figures::bearing::Bearing { sizes, is_ball, radial, axial };
        sheet.figure("bearing.drawing", tr!("The bearing and its loads"), move |locale| bearing.draw(locale));
    }
    sheet.note(
        NoteKind::NotCalculated,
        tr!("Limiting speed, lubrication, heat and fits. One bearing in ten fails before this life."),
    );
}

/// Balls before rollers, then the smallest bore, then the lightest.
fn choose(sheet: &mut Worksheet, duty: &Duty) -> (Lookup, bool) {
    let (shaft, rolling) = (optional(sheet, &SHAFT), sheet.pin(&ROLLING).and_then(Expr::value));
    let rolling_of = |place: usize| if bearing::listed(Ok(place)).1 { Rolling::Balls } else { Rolling::Rollers };
    let is_of_the_type = |place: usize| rolling.is_none_or(|wanted| wanted as usize == rolling_of(place).position());
    let fits = |row: tables::Row| shaft.is_none_or(|shaft| !(shaft - mm(row.number("d_mm"))).abs().is_above(1e-9));
    let mut rows: Vec<_> =
        bearing::rows().enumerate().filter(|(place, row)| is_of_the_type(*place) && fits(*row)).collect();
    rows.sort_by_key(|(place, row)| {
        (rolling_of(*place).position(), row.number("d_mm") as u32, (1e3 * row.number("c_kn")) as u32)
    });
    let places: Vec<usize> = rows.into_iter().map(|(place, _)| place).collect();

    if let Some(pinned) = sheet.pin(&NUMBER).and_then(Expr::value).map(|place| place as usize) {
        if !places.contains(&pinned) {
            sheet.refuse(if is_of_the_type(pinned) { &SHAFT } else { &ROLLING }, &NOT_THIS_BEARING);
        }
    } else if places.is_empty() {
        sheet.refuse(&SHAFT, &NO_SUCH_BORE);
    }
    let places = shaft.map_or(Ok(0.0), Expr::known).map(|_| places);
    // The table's bearings are compared on their own ratings.
    let place = sheet.choose_option(&NUMBER, places, &|sheet, place| {
        let (row, is_ball) = bearing::listed(Ok(place));
        sheet.releasing(&["bearing.rating", "bearing.static_rating"], &mut |sheet| {
            _ = duty.check(sheet, Some(row), is_ball)
        });
    });
    _ = sheet.selection_or(&ROLLING, place.map(|place| rolling_of(place).position()));
    let (row, is_ball) = bearing::listed(place);
    sheet.step(&bearing::BORE, row.read("d_mm", &MM));
    (row, is_ball)
}

impl Duty {
    /// `row` is None for a bearing that is known by its ratings alone. Gives the dynamic one.
    fn check(&self, sheet: &mut Worksheet, row: Option<Lookup>, is_ball: bool) -> Expr {
        let factors = self.typed_factors(sheet, row.is_none(), is_ball);
        let (rating, static_rating) = match row {
            Some(row) => (
                sheet.pinnable(&RATING, row.read("c_kn", &KN)),
                Some(sheet.pinnable(&STATIC_RATING, row.read("c0_kn", &KN))),
            ),
            None => {
                if let Some(bore) = optional(sheet, &SHAFT) {
                    sheet.keep_within(&RATING, ..=quantity(STRONGEST_MPA, &MPA) * bore.squared(), &NOT_ON_THIS_SHAFT);
                }
                let rating = required(sheet, &RATING);
                sheet.keep_within(&STATIC_RATING, 0.3 * rating..=5.0 * rating, &NOT_WITH_THIS_RATING);
                let heaviest = self.axial.map_or(self.radial, |axial| self.radial + axial);
                if self.axial.is_some() && factors.is_none() {
                    sheet.require(&STATIC_RATING, &FOR_THRUST);
                } else if (times(sheet, &LOAD_FACTOR, heaviest) / rating).is_above(LEAST_STATIC_SHARE) {
                    sheet.require(&STATIC_RATING, &FOR_A_HEAVY_LOAD);
                }
                (rating, optional(sheet, &STATIC_RATING))
            }
        };
        let radial = times(sheet, &ROTATION_FACTOR, self.radial);
        let load = match (self.axial, factors, static_rating) {
            (Some(axial), Some([x, y]), _) => (x * radial + y * axial).max(radial),
            (Some(axial), None, Some(static_rating)) if is_ball => {
                let f0 = row.map_or(number(USUAL_F0), |row| row.read("f0", &ONE));
                // A lower rating would read a gentler row of the table, and so lengthen the life.
                let rating = row.map_or(static_rating, |row| greater(static_rating, row.read("c0_kn", &KN)));
                bearing::load_on_balls(sheet, f0 * axial / rating, radial, axial)
            }
            (axial, ..) => bearing::equivalent_load(sheet, row.unwrap_or(Err(Gap::Undefined)), is_ball, radial, axial),
        };
        let is_flattered = self.axial.is_some_and(|axial| (LEAST_THRUST_SHARE * axial - load).is_above(1e-9));
        let load = if is_flattered && row.is_none() { Expr::missing(sheet.refuse(&Y, &FOR_LESS_THRUST)) } else { load };
        let load = times(sheet, &LOAD_FACTOR, load);
        let load = sheet.step(&bearing::LOAD, load);
        let speed_factor = bearing::check_life(sheet, rating, load, self.speed, is_ball);
        sheet.for_the_reader(|sheet| {
            let exponent = bearing::exponent(is_ball);
            sheet.capacity(&REVOLUTIONS, (rating / load).pow(exponent));
            let needed = bearing::rating_needed(sheet, load, speed_factor, is_ball);
            sheet.need(&RATING_REQUIRED, needed);
        });
        match static_rating {
            Some(static_rating) => {
                let on_thrust = || row.map(|row| row.read("y0", &ONE)).or(factors.map(|[_, y]| y));
                let of_rollers = if is_ball { None } else { on_thrust() };
                let at_rest =
                    self.axial.map_or(self.radial, |axial| bearing::static_load(self.radial, axial, of_rollers));
                let at_rest = times(sheet, &LOAD_FACTOR, at_rest);
                let at_rest = sheet.step(&bearing::STATIC_LOAD, at_rest);
                bearing::check_at_rest(sheet, at_rest, static_rating);
            }
            None => {
                sheet.note(NoteKind::Warning, tr!("No static rating was given, so the static load is not checked."))
            }
        }
        rating
    }

    /// X and Y, where the problem gives them in place of the table's.
    fn typed_factors(&self, sheet: &mut Worksheet, has_no_table: bool, is_ball: bool) -> Option<[Expr; 2]> {
        self.axial?;
        let is_typed = [&X, &Y].map(|factor| sheet.pin(factor)).iter().any(Option::is_some);
        // The table's own factors stand behind typed ones, so those are required only where it has none, or one is missing.
        let read = |factor| {
            if has_no_table || sheet.pin(factor).is_none() { required(sheet, factor) } else { sheet.input(factor) }
        };
        (is_typed || (has_no_table && !is_ball)).then(|| [&X, &Y].map(read))
    }
}

/// A factor of 1 stays out of the formula.
fn times(sheet: &mut Worksheet, factor: &'static Input, load: Expr) -> Expr {
    let factor = sheet.input(factor);
    if factor.value() == Some(1.0) { load } else { factor * load }
}
