//! A lift's load, travel and car, and the height of its shaft.

use super::buffer::Room;
use super::counterweight;
use crate::prelude::*;
use crate::rope::hoist::{self, Hoist};

const PERSON_KG: f64 = 75.0;
/// Of the rated load. The lightest published car that we know has 0.175.
const LIGHTEST_CAR: f64 = 0.1;

pub static INPUTS: &[&Input] = &[&PERSONS, &LOAD, &FLOORS, &FLOOR_HEIGHT, &HEIGHT, &SPEED, &MASS];

pub static PERSONS: Input =
    Nature::Job.count("persons", "n_p").named(tr!("Persons")).from(&EN81).within(1.0, 200.0).main();
pub static LOAD: Input =
    Nature::Job.mass("load", "Q").named(tr!("Rated load", context = "lift")).from(&EN81).within(1.0, 100_000.0).main();
pub(crate) static FLOORS: Input = Nature::Job
    .count("lift.floors", "n_f")
    .named(tr!("Floors served"))
    .from(&OWN)
    .within(2.0, 200.0)
    .default("6")
    .giving_way_to(&["lift.height"])
    .main();
pub(crate) static FLOOR_HEIGHT: Input = Nature::Job
    .distance("lift.floor_height", "h_l")
    .named(tr!("Floor height"))
    .from(&OWN)
    .within(1.0, 30.0)
    .default("3.5 m")
    .giving_way_to(&["lift.height"])
    .main();
pub static HEIGHT: Input =
    Nature::Job.distance("lift.height", "H").named(tr!("Travel")).from(&MECHANICS).within(0.5, 1000.0).main();
pub static SPEED: Input = Nature::Job
    .speed("lift.speed", "v")
    .named(tr!("Rated speed"))
    .from(&OWN)
    .within(0.01, 12.0)
    .default("1 m/s")
    .main();
pub static MASS: Input = Nature::Job
    .mass("carrier.mass", "G")
    .named(tr!("Mass of the empty car"))
    .from(&OWN)
    .within(20.0, 100_000.0)
    .main()
    .negotiable();

pub static SIZE_INPUTS: &[&Input] = &[&WIDTH, &DEPTH, &CAR_HEIGHT, &PIT, &HEADROOM, &MACHINE_ROOM];

pub(crate) static WIDTH: Input =
    Nature::Size.distance("car.width", "b_c").named(tr!("Car width, inside")).from(&OWN).within(0.2, 20.0).main();
pub(crate) static DEPTH: Input =
    Nature::Size.distance("car.depth", "l_c").named(tr!("Car depth, inside")).from(&OWN).within(0.2, 20.0).main();
pub(crate) static CAR_HEIGHT: Input =
    Nature::Job.distance("car.height", "h_c").named(tr!("Car height")).from(&OWN).within(0.5, 10.0).default("2.3 m");
pub(crate) static PIT: Input =
    Nature::Layout.distance("well.pit", "h_p").named(tr!("Pit depth")).from(&OWN).within(0.1, 20.0).brief();
pub(crate) static HEADROOM: Input = Nature::Layout
    .distance("well.headroom", "h_o")
    .named(tr!("Headroom above the top floor"))
    .from(&OWN)
    .within(0.5, 20.0)
    .brief();
static MACHINE_ROOM: Input = Nature::Note
    .distance("well.machine_room", "h_m")
    .named(tr!("Height of the machine room"))
    .from(&OWN)
    .within(0.0, 20.0)
    .default("2.5 m")
    .brief();

static GREATEST_AREA: Term =
    Term::floor_area("car.area_allowed", "A_max").named(tr!("Greatest floor area for this load")).from(&EN81);
static AREA: Term = Term::floor_area("car.area", "A_c").named(tr!("Floor area of the car")).from(&MECHANICS);
static TOTAL: Term = Term::distance("well.height", "H_t").named(tr!("Total height of the shaft")).from(&MECHANICS);

static PERSONS_CHECK: Rule = Rule::check("persons")
    .named(tr!("The rated load covers the persons"))
    .of(&TEXTBOOK)
    .advice(tr!("Raise the rated load or carry fewer persons."))
    .leads_to(&["load", "persons"]);

static PIT_CHECK: Rule = Rule::check("well.pit")
    .named(tr!("The buffers fit in the pit"))
    .of(&PHYSICS)
    .advice(tr!("Use a deeper pit."))
    .leads_to(&["well.pit"]);
static STACK_CHECK: Rule = Rule::check("counterweight.height")
    .named(tr!("The counterweight has room to travel"))
    .of(&PHYSICS)
    .advice(tr!("Use longer or wider plates."))
    .leads_to(&["counterweight.width", "counterweight.depth"]);
static HEADROOM_CHECK: Rule = Rule::check("well.headroom")
    .named(tr!("The car fits under the roof, with the counterweight on its buffers"))
    .of(&PHYSICS)
    .advice(tr!("Use more headroom or a lower car."))
    .leads_to(&["well.headroom", "car.height"]);

static TOO_LIGHT: Text = tr!("No car that carries this load is so light.");
static SERVICE_LIFT: Text = tr!("EN 81-20 begins at a rated load of 100 kg. A smaller lift is a service lift \
                                 (dumbwaiter), whose car Katrol does not size.");

pub static LOADS: Section =
    Section { id: "loads", title: tr!("Loads and travel"), inputs: &[INPUTS, hoist::DUTY_INPUTS] };
pub static SECTION: Section = Section { id: "car", title: tr!("Car and shaft"), inputs: &[SIZE_INPUTS] };

/// Gives the job, and the number of persons where the lift is for them.
pub fn loads(sheet: &mut Worksheet, carries_persons: bool) -> (Hoist, Option<Expr>) {
    let (hoist, persons) = as_rated(sheet, carries_persons);
    check_persons(sheet, hoist.load, persons);
    (hoist, persons)
}

/// For a lift that exists. The persons on its plate say nothing of its ropes.
pub(crate) fn as_installed(sheet: &mut Worksheet) -> Hoist {
    let (hoist, persons) = as_rated(sheet, false);
    if let Some(persons) = persons.filter(|persons| (load_of(*persons) - hoist.load).is_above(1e-9)) {
        let warning = message!(
            "At 75 kg each, {0} persons weigh more than the rated load of {1}. The ropes are checked for that load alone.",
            persons,
            hoist.load
        );
        sheet.within(&LOADS).note(NoteKind::Warning, warning);
    }
    hoist
}

pub(super) fn check_persons(sheet: &mut Worksheet, load: Expr, persons: Option<Expr>) {
    if let Some(persons) = persons {
        sheet.within(&LOADS).check_fit(&PERSONS_CHECK, load.at_least(load_of(persons)));
    }
}

fn as_rated(sheet: &mut Worksheet, carries_persons: bool) -> (Hoist, Option<Expr>) {
    let sheet = &mut *sheet.within(&LOADS);
    let (load, persons) = match (sheet.is_entered(&PERSONS), sheet.is_entered(&LOAD)) {
        (false, true) if carries_persons => {
            let load = sheet.pinnable(&LOAD, Expr::missing(Gap::Undefined));
            (load, Some(sheet.pinnable(&PERSONS, persons_in(load))))
        }
        (false, _) if !carries_persons => (sheet.next_size(&LOAD, Ok(1000.0)), None),
        _ => {
            let persons = sheet.next_size(&PERSONS, Ok(8.0));
            (sheet.pinnable(&LOAD, load_of(persons)), Some(persons))
        }
    };
    let height = travel(sheet);
    let speed = sheet.input(&SPEED);
    (job(sheet, load, height, speed), persons)
}

pub(super) fn load_of(persons: Expr) -> Expr {
    persons * quantity(PERSON_KG, &KG)
}

pub(super) fn persons_in(load: Expr) -> Expr {
    (load / quantity(PERSON_KG, &KG)).floor().max(1.0)
}

pub(super) fn travel(sheet: &mut Worksheet) -> Expr {
    let by_floors = if sheet.is_entered(&HEIGHT) {
        Expr::missing(Gap::Undefined)
    } else {
        (sheet.input(&FLOORS) - 1.0) * sheet.input(&FLOOR_HEIGHT)
    };
    sheet.pinnable(&HEIGHT, by_floors)
}

pub(super) fn job(sheet: &mut Worksheet, load: Expr, height: Expr, speed: Expr) -> Hoist {
    sheet.keep_within(&MASS, LIGHTEST_CAR * load.., &TOO_LIGHT);
    let car = sheet.pinnable(&MASS, load);
    Hoist::new(sheet, load, car, height, speed)
}

#[derive(Clone, Copy)]
pub struct Car {
    pub area: Expr,
    pub greatest_area: Expr,
    /// Pit, headroom and machine room.
    pub well: [Expr; 3],
}

pub fn design(sheet: &mut Worksheet, hoist: &Hoist) -> Car {
    cabin(sheet, hoist).in_usual_well(sheet, hoist)
}

/// The car before it has a well, whose ends depend on its buffers.
pub(crate) struct Cabin {
    pub width: Expr,
    pub depth: Expr,
    pub height: Expr,
    area: Expr,
    greatest_area: Expr,
}

/// The largest car that the load allows, a little deeper than it is wide.
pub(crate) fn cabin(sheet: &mut Worksheet, hoist: &Hoist) -> Cabin {
    let sheet = &mut *sheet.within(&SECTION);
    let greatest_area = sheet.step(&GREATEST_AREA, greatest_area(hoist.load));
    if greatest_area.known() == Err(Gap::Outside(&SERVICE_LIFT)) {
        sheet.note(NoteKind::Warning, SERVICE_LIFT);
    }
    let down_to = |step: f64, size: Expr| ((size.number_of(&M) / step).floor().max(1.0) * step).known();
    let across = sheet.pin(&DEPTH).map_or((greatest_area / 1.2).sqrt(), |depth| greatest_area / depth);
    let width = sheet.next_size(&WIDTH, down_to(0.05, across));
    let depth = sheet.next_size(&DEPTH, down_to(0.01, greatest_area / width));
    let (area, height) = (sheet.step(&AREA, width * depth), sheet.input(&CAR_HEIGHT));
    sheet.part(tr!("Car"), message!("{0} × {1} × {2}, {3}", width, depth, height, hoist.carrier));
    Cabin { width, depth, height, area, greatest_area }
}

impl Cabin {
    /// With a pit and a headroom by rule of thumb.
    pub(crate) fn in_usual_well(&self, sheet: &mut Worksheet, hoist: &Hoist) -> Car {
        let sheet = &mut *sheet.within(&SECTION);
        let run_on = quantity(0.4, &SECOND) * hoist.speed;
        let pit = sheet.pinnable(&PIT, quantity(1.1, &M) + run_on);
        let headroom = sheet.pinnable(&HEADROOM, self.height + quantity(1.3, &M) + run_on);
        self.in_well(sheet, hoist.height, pit, headroom)
    }

    pub(super) fn in_well(&self, sheet: &mut Worksheet, travel: Expr, pit: Expr, headroom: Expr) -> Car {
        let machine_room = sheet.input(&MACHINE_ROOM);
        sheet.step(&TOTAL, pit + travel + headroom + machine_room);
        Car { area: self.area, greatest_area: self.greatest_area, well: [pit, headroom, machine_room] }
    }
}

impl Car {
    /// Only that the buffers and the car have room at all. The safety spaces beyond that are not calculated.
    pub(crate) fn check_well(&self, sheet: &mut Worksheet, under_car: &Room, under_counterweight: Option<&Room>) {
        let sheet = &mut *sheet.within(&SECTION);
        let [pit, headroom, _] = self.well;
        let tallest = under_counterweight.map_or(under_car.height, |other| under_car.height.max(other.height));
        sheet.check_fit(&PIT_CHECK, pit.at_least(tallest));
        let raised = sheet.input(&CAR_HEIGHT).plus(under_counterweight.map(|room| room.stroke));
        sheet.check_fit(&HEADROOM_CHECK, headroom.at_least(raised));
        if let Some(buffer) = under_counterweight {
            self.check_stack(sheet, buffer.height);
        }
    }

    /// Stacks the counterweight's plates. `beside` is the height that it needs beyond them.
    pub(super) fn check_stack(&self, sheet: &mut Worksheet, beside: Expr) {
        let [pit, headroom, _] = self.well;
        let stack = counterweight::stack(sheet, Some(pit + headroom - beside));
        sheet.check_fit(&STACK_CHECK, (stack + beside).at_most(pit + headroom));
    }
}

fn greatest_area(load: Expr) -> Expr {
    let (table, last) = (&tables::CAR_AREA, quantity(2500.0, &KG));
    let at = |load| table.interpolate(("load_kg", &KG), ("max_area_m2", &M2), load);
    if (load - last).is_above(0.0) {
        at(last) + quantity(0.16, &M2) * (load - last) / quantity(100.0, &KG)
    } else if (quantity(100.0, &KG) - load).is_above(0.0) {
        Expr::missing(Gap::Outside(&SERVICE_LIFT))
    } else {
        at(load)
    }
}
