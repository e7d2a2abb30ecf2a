//! A passenger or freight lift, on a drum or a traction sheave, or only the ropes of an installed one.

mod examples;
mod machine;
mod plate;
mod standards;
pub(super) mod steps;
pub(super) mod traffic_steps;
pub(super) mod well_steps;

use crate::drive::{bought, braking, gearbox, gearing, loading, motor, power};
use crate::elements::{shaft, spur_gear, worm_gear};
use crate::prelude::*;
use crate::rope::basis::{self, Basis};
use crate::rope::hoist::Hoist;
use crate::rope::life::{comparison, feyrer, planning, rudenko, verdict};
use crate::rope::reeving::{self, Winder};
use crate::rope::rope_drive::{self, Count, Demands, Latitude, RopeDrive};
use crate::rope::winding::traction_sheave::{self, Groove};
use crate::rope::winding::{drum, sheave, winder};
use crate::rope::{strength, wire_rope};
use crate::rules::{en81, en81_traction, indonesia_lift, lift_certificate};
use crate::structure::traffic::{self, building};
use crate::structure::well::{self, car_rails, clearances, counterweight_rails, governor, pit_floor, safety_gear};
use crate::structure::{buffer, car, counterweight};
use examples::EXAMPLES;
use machine::{Lift, design_machine, design_well, draw};
use plate::{ASSUME, OF_THE_LIFT};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Task {
    Passenger,
    Freight,
    Ropes,
}

impl Options for Task {
    const ALL: &[Task] = Task::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Task::Passenger => Choice { id: "passenger", label: tr!("Design a passenger lift") },
            Task::Freight => Choice { id: "freight", label: tr!("Design a freight lift") },
            Task::Ropes => Choice { id: "ropes", label: tr!("Check the ropes of an installed lift") },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Drive {
    Traction,
    Drum,
}

impl Options for Drive {
    const ALL: &[Drive] = Drive::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Drive::Traction => Choice { id: "traction", label: tr!("Traction sheave") },
            Drive::Drum => Choice { id: "drum", label: tr!("Winding drum") },
        }
    }
}

/// Of a lift's rope, by ISO 4344. Unverified.
const HIGHEST_GRADE_MPA: f64 = 1960.0;

pub static INPUTS: &[&Input] = &[&TASK, &DRIVE, &ASSUME];

pub(crate) static TASK: Input =
    Nature::Method.one_of("task", Task::choices).named(tr!("Task")).from(&OWN).default("passenger").main().brief();
pub(crate) static DRIVE: Input =
    Nature::Size.one_of("drive", Drive::choices).named(tr!("Drive")).from(&OWN).default("traction").main();

static LIFT: Section = Section {
    id: "lift",
    title: tr!("Lift"),
    inputs: &[INPUTS, basis::INPUTS, well::SWITCHES, traffic::duty::SWITCHES],
};
static ROPING: Section = Section { id: "reeving", title: tr!("Roping"), inputs: &[reeving::INPUTS] };

const DUTY_PAGE: Page = Page {
    id: "duty",
    title: tr!("Duty", context = "the job"),
    sections: &[&LIFT, &building::SECTION, &traffic::SECTION, &car::LOADS],
    ..Page::PLAIN
};
const CAR_PAGE: Page = Page {
    id: "car",
    title: tr!("Car and roping"),
    sections: &[&car::SECTION, &counterweight::SECTION, &ROPING],
    ..Page::PLAIN
};
const ROPE_PAGE: Page = Page {
    id: "rope",
    title: tr!("Ropes"),
    sections: &[&wire_rope::COUNTED_SECTION, &rope_drive::SECTION, &strength::SECTION, &basis::COMPARISON],
    ..Page::PLAIN
};
const SHEAVES_PAGE: Page = Page {
    id: "sheaves",
    title: tr!("Drum and sheaves"),
    sections: &[&traction_sheave::SECTION, &en81_traction::COMPENSATION_SECTION, &drum::SECTION, &sheave::SECTION],
    ..Page::PLAIN
};
const LIFE_PAGE: Page = Page {
    id: "life",
    title: tr!("Rope life"),
    sections: &[
        &rudenko::SECTION,
        &comparison::SECTION,
        &feyrer::SECTION,
        &feyrer::TO_DISCARD,
        &feyrer::TO_BREAK,
        &feyrer::AT_USUAL_LOAD,
        &planning::SECTION,
    ],
    ..Page::PLAIN
};
const MOTOR_PAGE: Page = Page {
    id: "motor",
    title: tr!("Motor and brake"),
    sections: &[
        &gearing::SECTION,
        &power::SECTION,
        &motor::SECTION,
        &gearbox::SECTION,
        &braking::SECTION,
        &motor::START,
        &bought::SECTION,
    ],
    ..Page::PLAIN
};
const GEARS_PAGE: Page = Page {
    id: "gears",
    title: tr!("Gears"),
    sections: &[
        &loading::SECTION,
        &spur_gear::STAGE_1,
        &spur_gear::STAGE_2,
        &spur_gear::STAGE_3,
        &spur_gear::STAGE_4,
        &worm_gear::SECTION,
    ],
    ..Page::PLAIN
};
const SHAFTS_PAGE: Page = Page {
    id: "shafts",
    title: tr!("Shafts"),
    sections: &[
        &shaft::FACTORS,
        &shaft::SHAFT_1,
        &shaft::SHAFT_2,
        &shaft::SHAFT_3,
        &shaft::SHAFT_4,
        &shaft::SHAFT_5,
        &winder::DRUM_SHAFT,
        &winder::TRACTION_SHAFT,
    ],
    ..Page::PLAIN
};
const BUFFERS_PAGE: Page = Page {
    id: "buffers",
    title: tr!("Buffers"),
    sections: &[&buffer::OF_CAR, &buffer::OF_COUNTERWEIGHT],
    ..Page::PLAIN
};
const CLEARANCES_PAGE: Page =
    Page { id: "clearances", title: tr!("Headroom and pit"), sections: &[&clearances::SECTION], ..Page::PLAIN };
const RAILS_PAGE: Page = Page {
    id: "rails",
    title: tr!("Guide rails"),
    sections: &[&car_rails::SECTION, &counterweight_rails::SECTION, &pit_floor::SECTION],
    ..Page::PLAIN
};
const RULES_PAGE: Page = Page {
    id: "rules",
    title: tr!("Rules"),
    sections: &[&en81::SECTION, &en81_traction::SECTION, &indonesia_lift::SECTION],
    ..Page::PLAIN
};
const SAFETY_GEAR_PAGE: Page = Page {
    id: "safety-gear",
    title: tr!("Safety gear"),
    sections: &[
        &well::SECTION,
        &safety_gear::OF_CAR,
        &governor::OF_CAR,
        &safety_gear::OF_COUNTERWEIGHT,
        &governor::OF_COUNTERWEIGHT,
    ],
    ..Page::PLAIN
};

pub static WIZARD: Wizard = Wizard {
    id: "elevator",
    name: tr!("Elevator"),
    summary: tr!("A whole lift machine, from the ropes to the last bearing, checked against EN 81 and the Indonesian \
                  rules."),
    pages: &[
        DUTY_PAGE,
        CAR_PAGE,
        ROPE_PAGE,
        SHEAVES_PAGE,
        LIFE_PAGE,
        MOTOR_PAGE,
        GEARS_PAGE,
        SHAFTS_PAGE,
        BUFFERS_PAGE,
        CLEARANCES_PAGE,
        SAFETY_GEAR_PAGE,
        RAILS_PAGE,
        RULES_PAGE,
    ],
    defaults: &[
        ("rope.class", "8x19s-fc"),
        ("rope.grade", "1570 MPa"),
        ("life.required", "24"),
        ("bearing.life_required", "20000 h"),
        ("feyrer.fleet_angle", "0"),
    ],
    examples: EXAMPLES,
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&LIFT);
    let task: Task = sheet.option(&TASK);
    // A rope that is only assumed must not be a stronger one on standards.
    let basis = Basis::ask(sheet, if task == Task::Ropes { &[] } else { standards::DEFAULTS });
    let winder = if sheet.option::<Drive>(&DRIVE) == Drive::Drum { Winder::Drum } else { Winder::Traction };
    if task == Task::Ropes {
        plate::require(sheet, winder);
    } else if basis == Basis::Standards {
        standards::settle_gearing(sheet, task == Task::Passenger && winder == Winder::Traction);
    }
    let has_well = task != Task::Ropes && well::is_on(sheet);
    let (hoist, persons) = if task == Task::Passenger && traffic::duty::is_on(sheet) {
        traffic::duty::loads(sheet, &acceleration_in_traffic)
    } else if task == Task::Ropes {
        (car::as_installed(sheet), None)
    } else {
        car::loads(sheet, task == Task::Passenger)
    };
    let lift = rope_up(sheet, &hoist, winder, task);
    let speed = if task == Task::Ropes {
        check_installed(sheet, &lift);
        hoist.speed
    } else {
        let cabin = car::cabin(sheet, &hoist);
        let ropes = lift.ropes.hanging_on_all_falls();
        let cable = if has_well { well::cable(sheet, ropes) } else { None };
        let machine = design_machine(sheet, &lift, cable);
        let car = if has_well {
            design_well(sheet, &lift, &cabin, &machine, task == Task::Freight)
        } else {
            let car = cabin.in_usual_well(sheet, &hoist);
            car.check_well(sheet, &machine.under_car, machine.under_counterweight.as_ref());
            car
        };
        draw(sheet, &lift, &car);
        if lift.en81 {
            en81::check_car(sheet, &car, persons);
        }
        machine.speed
    };
    if lift.en81 && winder == Winder::Drum {
        en81::check_drum_drive(sheet, speed, hoist.carrier, lift.counterweight);
    }
    if lift.indonesian {
        indonesia_lift::check_ropes(sheet, &lift.ropes, lift.counterweight.is_some(), speed);
    }
    comparison::check_and_compare(sheet, &lift.ropes, life_setting(lift.groove.as_ref()));
    basis::compare_with_textbook(sheet);
    sheet.note(NoteKind::NotCalculated, not_calculated(has_well));
    if winder == Winder::Drum {
        sheet.note(NoteKind::NotCalculated, reeving::FLEET_ANGLE_LEFT_OUT);
    }
}

fn not_calculated(has_well: bool) -> Text {
    if has_well {
        tr!("The rails' brackets and joints, protection against overspeed upwards and unintended movement, \
             doors, the car's frame, rope fastenings, the refuges' floor area, the machine's supports, the motor's \
             heating and the controls.")
    } else {
        tr!("The pit and headroom that safety spaces need, guide rails, safety gear, governor, protection against \
             overspeed upwards and unintended movement, doors, the car's frame, rope fastenings, the machine's \
             supports, the motor's heating and the controls.")
    }
}

/// The traffic may count on no brisker a start than the motor is chosen for.
fn acceleration_in_traffic(sheet: &mut Worksheet, speed: Expr, usual: Expr) -> Expr {
    motor::entered_acceleration(sheet, speed).unwrap_or_else(|| lesser(usual, motor::gentle_acceleration(speed)))
}

fn check_installed(sheet: &mut Worksheet, lift: &Lift) {
    let (ropes, groove) = (&lift.ropes, lift.groove.as_ref());
    let has_traction =
        groove.is_some_and(|groove| plate::check_traction(sheet, ropes, groove, lift.counterweight, lift.en81));
    let sheet = &mut *sheet.within(&LIFT);
    plate::qualify(sheet, ropes, groove, has_traction);
}

fn life_setting(groove: Option<&Groove>) -> feyrer::Setting<'static> {
    feyrer::Setting { traction_groove: groove.map(Groove::feyrer_factor), is_lift: true, ..feyrer::Setting::PLAIN }
}

fn warn_unless_a_lift_rope(sheet: &mut Worksheet, ropes: &RopeDrive) {
    let make = ropes.rope.construction.make(sheet);
    let is_unfit = make.resists_rotation() || ["6x7-fc", "6x24-fc"].contains(&make.tabled.id);
    if is_unfit && ropes.rope.construction.wires.value().is_some() {
        let sheet = &mut *sheet.within(&wire_rope::SECTION);
        sheet.note(
            NoteKind::Warning,
            message!(
                "{0} is not a lift rope. Lifts hang on flexible ropes of one layer of strands, such as 8×19 Seale.",
                make.listing.label
            ),
        );
    }
}

fn rope_up(sheet: &mut Worksheet, hoist: &Hoist, winder: Winder, task: Task) -> Lift {
    let counterweight = counterweight::design(sheet, hoist, winder, false);
    wire_rope::keep_grade_listed(sheet, HIGHEST_GRADE_MPA);
    let groove = (winder == Winder::Traction).then(|| traction_sheave::groove(sheet));
    let (en81, indonesian) = (en81::in_force(sheet), indonesia_lift::in_force(sheet));
    let certified = (en81 && groove.is_some()).then(|| {
        let sheet = &mut *sheet.within(&en81::SECTION);
        lift_certificate::ask(sheet);
        lift_certificate::least_ratio(sheet)?.value()
    });
    let sheet = &mut *sheet.within(&ROPING);
    let ratio = sheet.next_size(&reeving::RATIO, Ok(if winder == Winder::Traction { 2.0 } else { 1.0 }));
    // At 1:1 one sheave must lead the ropes across to the car or the counterweight.
    // The second sheave of a double wrap does that too.
    let has_deflector = !ratio.is_above(1.0) && !reeving::is_wrapped_twice(sheet, winder);
    let reeving = reeving::work(sheet, winder, ratio, number(if has_deflector { 1.0 } else { 0.0 }), false);
    if task == Task::Ropes && reeving.has_sheaves() {
        sheet.require(&rope_drive::SHEAVE, &OF_THE_LIFT);
    }
    let rules = |sheet: &mut Worksheet, ropes: &RopeDrive| {
        if en81 {
            en81::check_ropes(sheet, ropes, groove.as_ref());
        }
    };
    let later = |sheet: &mut Worksheet, ropes: &RopeDrive| {
        verdict::check(sheet, ropes, life_setting(groove.as_ref()));
        if indonesian {
            indonesia_lift::check_ropes(sheet, ropes, counterweight.is_some(), hoist.speed);
        }
    };
    let as_makers_do = basis::on_standards(sheet) && !sheet.is_entered(&wire_rope::DIAMETER);
    let (most, latitude) =
        if as_makers_do { (standards::MOST_ROPES, standards::latitude()) } else { (10.0, Latitude::usual()) };
    let count =
        Count::Among(if winder == Winder::Traction { multiples(1.0, 3.0, most) } else { multiples(1.0, 2.0, 4.0) });
    let by_en81 = en81.then(|| certified.flatten().unwrap_or(en81::LEAST_RATIO));
    let least_pitch_ratio = by_en81.unwrap_or(0.0).max(if indonesian { en81::LEAST_RATIO } else { 0.0 });
    let demands = Demands { hoist, reeving: &reeving, count, least_pitch_ratio, rules: &rules };
    let ropes = rope_drive::choose(sheet, &demands, &later, latitude);
    warn_unless_a_lift_rope(sheet, &ropes);
    Lift { ropes, counterweight, groove, en81, indonesian }
}
