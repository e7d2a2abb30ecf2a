//! The headroom and pit that a lift needs, from the clearances of EN 81-20.

use super::rule_set::SET;
use crate::prelude::*;
use crate::structure::buffer::Room;
use crate::structure::car::{self, Cabin, Car};

/// EN 81-20's clearances in metres, with the car at the end of its overtravel.
const OVER_EQUIPMENT: f64 = 0.5;
const OVER_SHOES: f64 = 0.1;
const OVER_BALUSTRADE: f64 = 0.3;
const UNDER_CAR: f64 = 0.5;
const UNDER_APRON: f64 = 0.1;
/// From the top floor, on a drum. Unverified.
const TO_THE_UPPER_BUFFERS: f64 = 0.5;
const APRON: f64 = 0.75;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Refuge {
    Upright,
    Crouching,
    Lying,
}

impl Options for Refuge {
    const ALL: &[Refuge] = Refuge::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Refuge::Upright => Choice { id: "upright", label: tr!("Upright, 2 m") },
            Refuge::Crouching => Choice { id: "crouching", label: tr!("Crouching, 1 m") },
            Refuge::Lying => Choice { id: "lying", label: tr!("Lying, 0.5 m") },
        }
    }
}

impl Refuge {
    fn height(self) -> Expr {
        let metres = match self {
            Refuge::Upright => 2.0,
            Refuge::Crouching => 1.0,
            Refuge::Lying => 0.5,
        };
        quantity(metres, &M)
    }

    /// Nobody may have to lie down on the roof. That option is the last, so the others keep their places.
    fn on_the_roof() -> Vec<Choice> {
        vec![Refuge::Upright.choice(), Refuge::Crouching.choice()]
    }
}

pub(crate) static INPUTS: &[&Input] =
    &[&TOP_RUN_BY, &BOTTOM_RUN_BY, &ROOF, &EQUIPMENT, &SHOES, &BALUSTRADE, &BELOW, &ROOF_REFUGE, &PIT_REFUGE];

static TOP_RUN_BY: Input = Nature::Layout
    .distance("well.counterweight_run_by", "r_w")
    .named(tr!("Gap under the counterweight, above its buffer"))
    .from(&OWN)
    .within(0.05, 2.0)
    .default("0.2 m")
    .brief();
static BOTTOM_RUN_BY: Input = Nature::Layout
    .distance("well.car_run_by", "r_c")
    .named(tr!("Gap under the car, above its buffer"))
    .from(&OWN)
    .within(0.05, 2.0)
    .default("0.2 m")
    .brief();
static ROOF: Input = Nature::Layout
    .distance("well.roof", "t_r")
    .named(tr!("From the car's ceiling to the top of its roof"))
    .from(&OWN)
    .within(0.03, 2.0)
    .default("0.15 m")
    .brief();
static EQUIPMENT: Input = Nature::Layout
    .distance("well.roof_equipment", "h_e")
    .named(tr!("Height of equipment on the roof"))
    .from(&OWN)
    .within(0.0, 5.0)
    .default("0.5 m")
    .brief();
static SHOES: Input = Nature::Layout
    .distance("well.shoes", "h_s")
    .named(tr!("Height of the guide shoes above the roof"))
    .from(&OWN)
    .within(0.05, 5.0)
    .default("0.3 m")
    .brief();
static BALUSTRADE: Input = Nature::Layout
    .distance("well.balustrade", "h_b")
    .named(tr!("Height of the balustrade on the roof"))
    .from(&OWN)
    .within(0.0, 2.0)
    .default("0.7 m")
    .brief();
static BELOW: Input = Nature::Layout
    .distance("well.below_floor", "t_f")
    .named(tr!("Depth of the car below its floor"))
    .from(&OWN)
    .within(0.1, 3.0)
    .default("0.4 m")
    .brief();
static ROOF_REFUGE: Input = Nature::Requirement(Safer::Lower)
    .one_of("well.roof_refuge", Refuge::on_the_roof)
    .named(tr!("Refuge on the roof"))
    .from(&OWN)
    .default("crouching");
static PIT_REFUGE: Input = Nature::Requirement(Safer::Lower)
    .one_of("well.pit_refuge", Refuge::choices)
    .named(tr!("Refuge in the pit"))
    .from(&OWN)
    .default("crouching");

static TOP_STROKE: Term =
    Term::length("well.counterweight_stroke", "s_w").named(tr!("Stroke of the counterweight's buffer")).from(&EN81);
static BOTTOM_STROKE: Term =
    Term::length("well.car_stroke", "s_c").named(tr!("Stroke of the car's buffer")).from(&EN81);
static OVERTRAVEL: Term = Term::distance("well.overtravel", "u")
    .named(tr!("Overtravel at the top"))
    .from(&EN81)
    .remark(tr!("The speed is in m/s."));
static DRUM_OVERTRAVEL: Term = Term::distance("well.overtravel", "u")
    .named(tr!("Overtravel at the top"))
    .from(&EN81)
    .remark(tr!("The car runs on to upper buffers, taken with the stroke of those below. The speed is in m/s."))
    .unverified();
static ROOF_LEVEL: Term =
    Term::distance("well.roof_level", "z").named(tr!("Roof above the car's floor")).from(&MECHANICS);
static FOR_REFUGE: Term =
    Term::distance("well.top_for_refuge", "z_1").named(tr!("Height needed for the refuge")).from(&EN81);
static FOR_EQUIPMENT: Term =
    Term::distance("well.top_for_equipment", "z_2").named(tr!("Height needed for the equipment")).from(&EN81);
static FOR_SHOES: Term = Term::distance("well.top_for_shoes", "z_3")
    .named(tr!("Height needed for the shoes"))
    .from(&EN81)
    .remark(tr!("The upper shoes stand at least their distance above the car's underside."));
static FOR_BALUSTRADE: Term =
    Term::distance("well.top_for_balustrade", "z_4").named(tr!("Height needed for the balustrade")).from(&EN81);
static HEADROOM_NEEDED: Term =
    Term::distance("well.headroom_required", "h_o,min").named(tr!("Headroom needed")).from(&EN81);
static UNDER_FLOOR: Term = Term::distance("well.bottom_clearance", "z_p")
    .named(tr!("Depth needed under the floor, on pressed buffers"))
    .from(&EN81)
    .remark(tr!("For the refuge under the car, or for an apron of 0.75 m."));
pub(crate) static PIT_NEEDED: Term =
    Term::distance("well.pit_required", "h_p,min").named(tr!("Pit depth needed")).from(&EN81);

static HEADROOM_CHECK: Rule = Rule::check("well.headroom")
    .named(tr!("The headroom leaves the clearances and a refuge"))
    .of(&SET)
    .advice(tr!("Use more headroom or a lower car."))
    .leads_to(&["well.headroom", "car.height"]);
static PIT_CHECK: Rule = Rule::check("well.pit")
    .named(tr!("The pit leaves the clearances and a refuge"))
    .of(&SET)
    .advice(tr!("Use a deeper pit."))
    .leads_to(&["well.pit"]);

pub(crate) static SECTION: Section = Section { id: "clearances", title: tr!("Headroom and pit"), inputs: &[INPUTS] };

/// What the car runs on to, at each end of its travel.
pub(super) struct Ends<'a> {
    pub under_car: &'a Room,
    pub under_counterweight: Option<&'a Room>,
    /// A drum goes on winding whether or not a weight has landed, so the car runs up to buffers of its own.
    pub is_traction: bool,
    pub speed: Expr,
    pub travel: Expr,
    pub shoe_distance: Expr,
}

/// From the car's underside to the top of its shoes, where the user has changed any of that.
pub(super) fn entered_frame(sheet: &mut Worksheet, car_height: Expr) -> Option<Expr> {
    let sheet = &mut *sheet.within(&SECTION);
    let parts = [&BELOW, &ROOF, &SHOES];
    let is_entered = parts.iter().any(|part| sheet.is_changed(part));
    is_entered.then(|| parts.into_iter().fold(car_height, |height, part| height + sheet.input(part)))
}

/// A distance that the frame does not give raises the upper shoes, unless their height was entered too.
pub(super) fn holds_the_shoes(sheet: &mut Worksheet) -> bool {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.is_changed(&SHOES)
}

/// Also gives the overtravel at both ends together.
pub(super) fn design(sheet: &mut Worksheet, cabin: &Cabin, ends: &Ends) -> (Car, Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    let metres = |length: f64| quantity(length, &M);
    let jump = (0.035 * ends.speed.number_of(&M_PER_S).squared()).with_unit(&M);
    let top_run_by = ends.under_counterweight.map(|_| sheet.input(&TOP_RUN_BY));
    let overtravel = match ends.under_counterweight.zip(top_run_by).filter(|_| ends.is_traction) {
        Some((buffer, run_by)) => {
            let stroke = sheet.step(&TOP_STROKE, buffer.stroke);
            sheet.step(&OVERTRAVEL, run_by + stroke + jump)
        }
        None => sheet.step(&DRUM_OVERTRAVEL, metres(TO_THE_UPPER_BUFFERS) + ends.under_car.stroke + jump),
    };
    let [roof, equipment, shoes, balustrade, below] =
        [&ROOF, &EQUIPMENT, &SHOES, &BALUSTRADE, &BELOW].map(|input| sheet.input(input));
    let roof = sheet.step(&ROOF_LEVEL, cabin.height + roof);
    let refuge = sheet.option::<Refuge>(&ROOF_REFUGE).height();
    let for_refuge = sheet.step(&FOR_REFUGE, roof + refuge);
    let for_equipment = sheet.step(&FOR_EQUIPMENT, roof + equipment + metres(OVER_EQUIPMENT));
    let for_shoes = sheet.step(&FOR_SHOES, (roof + shoes).max(ends.shoe_distance - below) + metres(OVER_SHOES));
    let for_balustrade = sheet.step(&FOR_BALUSTRADE, roof + balustrade + metres(OVER_BALUSTRADE));
    let above_floor = for_refuge.max(for_equipment).max(for_shoes.max(for_balustrade));
    let least_headroom = sheet.size(&HEADROOM_NEEDED, overtravel + above_floor);

    let (run_by, stroke) = (sheet.input(&BOTTOM_RUN_BY), sheet.step(&BOTTOM_STROKE, ends.under_car.stroke));
    let pit_refuge = sheet.option::<Refuge>(&PIT_REFUGE).height();
    let under_floor = (below + pit_refuge.max(metres(UNDER_CAR))).max(metres(APRON) + metres(UNDER_APRON));
    let under_floor = sheet.step(&UNDER_FLOOR, under_floor);
    let (for_clearance, for_buffer) = (run_by + stroke + under_floor, run_by + below + ends.under_car.height);
    // A tall spring can need more depth than the refuge beside it.
    let is_tall = (for_buffer - for_clearance).is_above(0.0);
    let least_pit = sheet.size(&PIT_NEEDED, if is_tall { for_clearance.max(for_buffer) } else { for_clearance });

    let built = |least: Expr| least.known().map(|least| next_multiple(0.05, least));
    let pit = sheet.next_size(&car::PIT, built(least_pit));
    let headroom = sheet.next_size(&car::HEADROOM, built(least_headroom));
    let car = cabin.in_well(sheet, ends.travel, pit, headroom);
    sheet.check(&PIT_CHECK, pit.at_least(least_pit));
    sheet.check(&HEADROOM_CHECK, headroom.at_least(least_headroom));
    // The counterweight starts above its buffer, and rises as far as the car sinks.
    if let Some((buffer, top_run_by)) = ends.under_counterweight.zip(top_run_by) {
        car.check_stack(sheet, buffer.height + top_run_by + run_by + stroke + jump);
    }
    sheet.part(tr!("Shaft", context = "of a lift"), message!("Pit {0} deep, headroom {1}", pit, headroom));
    let sizes = [headroom, overtravel, roof, refuge, pit, run_by + stroke, below, pit_refuge];
    if let Some([headroom, overtravel, roof, roof_refuge, pit, undertravel, below, pit_refuge]) = values(sizes) {
        let ends =
            figures::well_ends::Ends { headroom, overtravel, roof, roof_refuge, pit, undertravel, below, pit_refuge };
        let caption = tr!("The car at each end of its overtravel, with the refuges shaded");
        sheet.figure("well.ends", caption, move |locale| ends.draw(locale));
    }
    (car, overtravel + run_by + stroke)
}
