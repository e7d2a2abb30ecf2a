//! A shaft as a beam on two bearings, A and B: its reactions and its greatest moment, in two planes.

use crate::figures::shaft::{Diagram, Load};
use crate::prelude::*;

pub static INPUTS: &[&Input] = &[&SPAN, &FIRST_PLACE, &SECOND_PLACE];

static SPAN: Input = Nature::Layout
    .length(".span", "L")
    .named(tr!("Span between the bearings"))
    .from(&OWN)
    .within(10.0, 50_000.0)
    .remark(tr!("The width of what the shaft carries, with room beside it."));
static FIRST_PLACE: Input =
    Nature::Layout.length(".position_1", "x_1").named(tr!("From bearing A to load 1")).from(&OWN).within(1.0, 50_000.0);
static SECOND_PLACE: Input =
    Nature::Layout.length(".position_2", "x_2").named(tr!("From bearing A to load 2")).from(&OWN).within(1.0, 50_000.0);

static MIDDLE: Term = Term::length(".position_1", "x_1").named(tr!("From bearing A to load 1")).from(&MECHANICS);
static FIRST_VERTICAL: Term = Term::force(".force_1_vertical", "F_1V").named(tr!("Load 1, vertical")).from(&MECHANICS);
static FIRST_HORIZONTAL: Term =
    Term::force(".force_1_horizontal", "F_1H").named(tr!("Load 1, horizontal")).from(&MECHANICS);
static SECOND_VERTICAL: Term = Term::force(".force_2_vertical", "F_2V").named(tr!("Load 2, vertical")).from(&MECHANICS);
static SECOND_HORIZONTAL: Term =
    Term::force(".force_2_horizontal", "F_2H").named(tr!("Load 2, horizontal")).from(&MECHANICS);
static COUPLE: Term = Term::moment(".thrust_moment", "M_a").named(tr!("Moment of the axial force")).from(&MECHANICS);
static B_VERTICAL: Term =
    Term::force(".reaction_b_vertical", "R_BV").named(tr!("Reaction at B, vertical")).from(&MECHANICS);
static A_VERTICAL: Term =
    Term::force(".reaction_a_vertical", "R_AV").named(tr!("Reaction at A, vertical")).from(&MECHANICS);
static B_HORIZONTAL: Term =
    Term::force(".reaction_b_horizontal", "R_BH").named(tr!("Reaction at B, horizontal")).from(&MECHANICS);
static A_HORIZONTAL: Term =
    Term::force(".reaction_a_horizontal", "R_AH").named(tr!("Reaction at A, horizontal")).from(&MECHANICS);
pub(crate) static A: Term = Term::force(".reaction_a", "R_A").named(tr!("Reaction at A")).from(&MECHANICS);
pub(crate) static B: Term = Term::force(".reaction_b", "R_B").named(tr!("Reaction at B")).from(&MECHANICS);
static MOMENT_VERTICAL: Term =
    Term::moment(".moment_vertical", "M_V").named(tr!("Moment at the worst section, vertical")).from(&MECHANICS);
static MOMENT_HORIZONTAL: Term =
    Term::moment(".moment_horizontal", "M_H").named(tr!("Moment at the worst section, horizontal")).from(&MECHANICS);
pub(crate) static MOMENT: Term = Term::moment(".moment", "M").named(tr!("Greatest bending moment")).from(&MECHANICS);
static OVERHANG: Term = Term::moment(".moment_at_b", "M_B").named(tr!("Bending moment at bearing B")).from(&MECHANICS);

static TRAVELLED: Term = Term::moment(".moment_inner_end", "M_i")
    .named(tr!("Bending moment with the rope at the drum's inner end"))
    .from(&MECHANICS);
static SPAN_CHECK: Rule = Rule::check(".span")
    .named(tr!("What the shaft carries fits between its bearings"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer span."))
    .leads_to(&[".span"]);
static CLEARANCE_CHECK: Rule = Rule::check(".clearance")
    .named(tr!("Each load clears the bearings and the other load"))
    .of(&TEXTBOOK)
    .advice(tr!("Move the loads, or use a longer span."))
    .leads_to(&[".position_1", ".position_2", ".span"]);

/// A gear, sprocket or drum. Forces are positive downwards, and to one side.
#[derive(Clone, Copy)]
pub struct Carried {
    pub name: Text,
    pub width: Expr,
    pub vertical: Expr,
    pub horizontal: Expr,
}

/// An axial force at the rim of load 1.
#[derive(Clone, Copy)]
pub struct Thrust {
    pub force: Expr,
    pub diameter: Expr,
    /// Otherwise a thrust bearing takes it.
    pub on_bearings: bool,
}

#[derive(Clone, Copy)]
pub struct Layout {
    pub first: Carried,
    pub second: Option<Carried>,
    /// The second sits outside bearing B.
    pub overhung: bool,
    pub thrust: Option<Thrust>,
    /// The part of load 1 that travels from one end of a drum to the other.
    pub travelling: Option<Expr>,
}

impl Layout {
    pub fn of(first: Carried) -> Layout {
        Layout { first, second: None, overhung: false, thrust: None, travelling: None }
    }

    /// Of the second load, where that is between the bearings too.
    fn second_width(&self) -> Option<Expr> {
        self.second.filter(|_| !self.overhung).map(|second| second.width)
    }
}

/// A force at its place along the shaft, measured from bearing A towards B. It may lie outside either.
pub(crate) struct PointLoad {
    pub name: Text,
    pub place: Expr,
    pub vertical: Expr,
    pub horizontal: Expr,
}

pub struct Forces {
    pub span: Expr,
    pub places: Vec<Expr>,
    pub reactions: [Expr; 2],
    pub moment: Expr,
    /// At bearing B, where a load overhangs it.
    pub overhang_moment: Option<Expr>,
}

/// The rope at that end of a drum which is nearer to the middle of the span.
#[derive(Clone, Copy)]
pub(crate) struct InnerEnd {
    place: Expr,
    /// What the vertical moment there gains over that with the rope in the drum's middle.
    gain: Expr,
}

/// The forces in one plane.
struct Plane {
    loads: Vec<(Expr, Expr)>,
    couple: Option<Expr>,
    reaction_a: Expr,
    reaction_b: Expr,
}

impl Plane {
    fn solve(
        sheet: &mut Worksheet,
        loads: Vec<(Expr, Expr)>,
        couple: Option<Expr>,
        span: Expr,
        [a, b]: [&'static Term; 2],
    ) -> Plane {
        let total = |term: &dyn Fn(Expr, Expr) -> Expr| {
            sum(loads.iter().map(|(place, force)| term(*place, *force))).unwrap_or(span)
        };
        let reaction_b = sheet.step(b, total(&|place, force| force * place).minus(couple) / span);
        let reaction_a = sheet.step(a, total(&|_, force| force) - reaction_b);
        Plane { loads, couple, reaction_a, reaction_b }
    }

    /// Just on A's side of `at`. The couple's sense makes that the worse side of load 1.
    fn moment(&self, at: Expr, span: Expr) -> Expr {
        let before = |place: Expr| (at - place).is_above(1e-12);
        let loads = self.loads.iter().filter(|(place, _)| before(*place));
        let of_a = at.value().is_none_or(|at| at > 0.0).then(|| self.reaction_a * at);
        let less = |moment: Option<Expr>, (place, force): &(Expr, Expr)| {
            let arm = if at.value() == Some(0.0) { place.abs() } else { at - *place };
            Some(moment.map_or_else(|| -1.0 * *force * arm, |moment| moment - *force * arm))
        };
        loads
            .fold(of_a, less)
            .unwrap_or_else(|| quantity(0.0, &N_MM))
            .minus(self.couple.filter(|_| before(self.loads[0].0)))
            .plus(before(span).then(|| self.reaction_b * (at - span)))
    }
}

/// `room` is left beside each load for its hub and half a bearing.
pub fn solve(sheet: &mut Worksheet, layout: &Layout, room: Expr) -> Forces {
    let (span, places) = arrange(sheet, layout, room);
    sheet.for_its_checks(|sheet| {
        sheet.check_fit(&SPAN_CHECK, span.at_least(layout.first.width.plus(layout.second_width())));
        check_clearance(sheet, layout, span, &places);
    });
    let carried: Vec<Carried> = [Some(layout.first), layout.second].into_iter().flatten().collect();

    let is_flat = carried.iter().all(|load| load.horizontal.value() == Some(0.0));
    let terms = [[&FIRST_VERTICAL, &FIRST_HORIZONTAL], [&SECOND_VERTICAL, &SECOND_HORIZONTAL]];
    let place = |((load, place), [down, across]): ((&Carried, Expr), [&'static Term; 2])| PointLoad {
        name: load.name,
        place,
        vertical: sheet.step(down, load.vertical),
        horizontal: if is_flat { load.horizontal } else { sheet.step(across, load.horizontal) },
    };
    let loads: Vec<PointLoad> = carried.iter().zip(places).zip(terms).map(place).collect();
    let couple = layout.thrust.map(|thrust| sheet.step(&COUPLE, thrust.force * thrust.diameter / 2.0));
    let inner_end = layout.travelling.and_then(|pull| inner_end(pull, layout.first.width, loads[0].place, span));
    beam(sheet, span, &loads, couple, inner_end)
}

/// None for a drum within a quarter of its width of mid-span: there a point load in its middle bends the shaft more.
fn inner_end(pull: Expr, width: Expr, middle: Expr, span: Expr) -> Option<InnerEnd> {
    let is_past_mid_span = (middle - span / 2.0).is_above(0.0);
    let place = if is_past_mid_span { middle - width / 2.0 } else { middle + width / 2.0 };
    let to_far_bearing = if is_past_mid_span { place } else { span - place };
    let is_off_centre = ((middle - span / 2.0).abs() - width / 4.0).is_above(0.0);
    is_off_centre.then(|| InnerEnd { place, gain: pull * width * to_far_bearing / (2.0 * span) })
}

/// Whether keys of this length have room. Two hubs share the span, and each lies between a bearing and the other load.
pub(super) fn room_for_keys(layout: &Layout, forces: &Forces, key: Expr) -> Condition {
    let (span, first, alone) = (forces.span, layout.first.width, key.at_most(forces.span));
    let Some(second) = layout.second_width() else { return alone };
    let mut rooms = vec![(first.max(key) + second.max(key)).at_most(span)];
    if forces.overhang_moment.is_none() {
        let mut loads = [(forces.places[0], first), (forces.places[1], second)];
        if (loads[0].0 - loads[1].0).is_above(0.0) {
            loads.reverse();
        }
        let [(near, near_width), (far, far_width)] = loads;
        rooms.extend([key.at_most(far - far_width / 2.0), key.at_most(span - near - near_width / 2.0)]);
    }
    let spare = |room: &Condition| (room.limit - room.value).value().unwrap_or(f64::NEG_INFINITY);
    rooms.into_iter().min_by(|a, b| spare(a).total_cmp(&spare(b))).unwrap_or(alone)
}

/// The reactions and the greatest moment. `couple` acts at the first load, in the vertical plane.
pub(crate) fn beam(
    sheet: &mut Worksheet,
    span: Expr,
    loads: &[PointLoad],
    couple: Option<Expr>,
    inner_end: Option<InnerEnd>,
) -> Forces {
    let places: Vec<Expr> = loads.iter().map(|load| load.place).collect();
    let in_plane = |force: fn(&PointLoad) -> Expr| loads.iter().map(|load| (load.place, force(load))).collect();
    let vertical = Plane::solve(sheet, in_plane(|load| load.vertical), couple, span, [&A_VERTICAL, &B_VERTICAL]);
    let is_flat = loads.iter().all(|load| load.horizontal.value() == Some(0.0));
    let horizontal = (!is_flat)
        .then(|| Plane::solve(sheet, in_plane(|load| load.horizontal), None, span, [&A_HORIZONTAL, &B_HORIZONTAL]));
    let reactions = [
        sheet.step(&A, resultant(vertical.reaction_a, horizontal.as_ref().map(|plane| plane.reaction_a))),
        sheet.step(&B, resultant(vertical.reaction_b, horizontal.as_ref().map(|plane| plane.reaction_b))),
    ];

    // Between point loads the resultant moment has no peak, so the worst section is at a load or at a bearing.
    let moment_at =
        |at: Expr| resultant(vertical.moment(at, span), horizontal.as_ref().map(|plane| plane.moment(at, span)));
    let at_a = places.iter().any(|place| place.value().is_some_and(|place| place < 0.0)).then(|| mm(0.0));
    let sections = places.iter().copied().chain([span]).chain(at_a);
    // A section whose moment is not known may be the worst.
    let sections = sections.map(|at| (at, moment_at(at).value().unwrap_or(f64::INFINITY)));
    let worst = sections.reduce(|worst, next| if next.1 > worst.1 { next } else { worst }).map_or(span, |(at, _)| at);
    let moment = match &horizontal {
        None => moment_at(worst),
        Some(horizontal) => {
            let down = sheet.step(&MOMENT_VERTICAL, vertical.moment(worst, span));
            resultant(down, Some(sheet.step(&MOMENT_HORIZONTAL, horizontal.moment(worst, span))))
        }
    };
    let mut moment = sheet.step(&MOMENT, moment);
    if let Some(InnerEnd { place, gain }) = inner_end {
        let across = horizontal.as_ref().map(|plane| plane.moment(place, span));
        moment = moment.max(sheet.step(&TRAVELLED, resultant(vertical.moment(place, span) + gain, across)));
    }
    let overhang_moment =
        places.iter().any(|place| (*place - span).is_above(0.0)).then(|| sheet.step(&OVERHANG, moment_at(span)));
    sheet.for_the_reader(|sheet| draw(sheet, loads, span, couple));
    Forces { span, places, reactions, moment, overhang_moment }
}

/// Over any section of a [`beam`] that has been solved.
pub(crate) fn greatest_shear_force(sheet: &Worksheet, span: Expr, loads: &[PointLoad]) -> Expr {
    let bearings = [(mm(0.0), [&A_VERTICAL, &A_HORIZONTAL]), (span, [&B_VERTICAL, &B_HORIZONTAL])];
    let is_flat = sheet.earlier(&A_HORIZONTAL).is_none();
    let just_past = |section: Expr| {
        let is_passed = |place: Expr| !(place - section).is_above(0.0);
        let in_plane = |plane: usize| {
            let reactions = bearings.iter().filter(|(place, _)| is_passed(*place));
            let held = sum(reactions.map(|(_, terms)| sheet.recall(terms[plane])));
            let loads = loads.iter().filter(|load| is_passed(load.place));
            let forces = loads.map(|load| [load.vertical, load.horizontal][plane]);
            match held {
                Some(held) => forces.fold(held, |left, force| left - force),
                None => sum(forces).unwrap_or(Expr::missing(Gap::Undefined)),
            }
        };
        resultant(in_plane(0), (!is_flat).then(|| in_plane(1)))
    };
    let sections = loads.iter().map(|load| load.place).chain(bearings.map(|(place, _)| place));
    // A force that is not known may be the greatest.
    let size = |force: &Expr| force.value().unwrap_or(f64::INFINITY);
    sections.map(just_past).max_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(Expr::missing(Gap::Undefined))
}

pub(crate) fn resultant(vertical: Expr, horizontal: Option<Expr>) -> Expr {
    horizontal.map_or(vertical.abs(), |horizontal| (vertical.squared() + horizontal.squared()).sqrt())
}

/// The tightest of the distances from a load's middle to a bearing or to the other load, against their half widths.
fn check_clearance(sheet: &mut Worksheet, layout: &Layout, span: Expr, places: &[Expr]) {
    let (first, first_half) = (places[0], layout.first.width / 2.0);
    // A rope that travels along a drum is only calculated between the bearings.
    let to_b = if layout.travelling.is_some() { (span - first).max(mm(0.0)) } else { (span - first).abs() };
    let mut distances = vec![first.at_least(first_half), to_b.at_least(first_half)];
    if let (Some(load), Some(second)) = (layout.second, places.get(1).copied()) {
        let half = load.width / 2.0;
        let between = (second - first).abs().at_least(first_half + half);
        distances.extend([second.at_least(half), (span - second).abs().at_least(half), between]);
    }
    let spare = |distance: &Condition| (distance.value - distance.limit).value().unwrap_or(f64::NEG_INFINITY);
    if let Some(tightest) = distances.into_iter().min_by(|a, b| spare(a).total_cmp(&spare(b))) {
        sheet.check_fit(&CLEARANCE_CHECK, tightest);
    }
}

fn arrange(sheet: &mut Worksheet, layout: &Layout, room: Expr) -> (Expr, Vec<Expr>) {
    let first = layout.first.width;
    let Some(second) = layout.second_width() else {
        let span = sheet.pinnable(&SPAN, (first + 2.0 * room).round_up(&MM));
        // Off the middle, the worse sense of an axial force would differ for the shaft and for its bearings.
        let middle = if layout.thrust.is_some() {
            sheet.step(&MIDDLE, span / 2.0)
        } else {
            sheet.pinnable(&FIRST_PLACE, span / 2.0)
        };
        let outside =
            layout.second.map(|second| sheet.pinnable(&SECOND_PLACE, span + (room + second.width / 2.0).round_up(&MM)));
        return (span, [Some(middle), outside].into_iter().flatten().collect());
    };
    let span = sheet.pinnable(&SPAN, (first + second + 3.0 * room).round_up(&MM));
    let from_end = |width: Expr| span * (room + width / 2.0) / (first + second + 3.0 * room);
    (span, vec![sheet.pinnable(&FIRST_PLACE, from_end(first)), sheet.pinnable(&SECOND_PLACE, span - from_end(second))])
}

fn draw(sheet: &mut Worksheet, loads: &[PointLoad], span: Expr, couple: Option<Expr>) {
    let load = |load: &PointLoad| {
        let [at, down, across] = values([load.place, load.vertical, load.horizontal])?;
        Some(Load { name: load.name, at, forces: [down, across] })
    };
    if let (Some(loads), Some(span)) = (loads.iter().map(load).collect(), span.value()) {
        let diagram = Diagram { span, loads, couple: couple.and_then(Expr::value).unwrap_or(0.0) };
        sheet.figure(".diagram", tr!("Loads and bending moments"), move |locale| diagram.draw(locale));
    }
}
