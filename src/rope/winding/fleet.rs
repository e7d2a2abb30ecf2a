//! The fleet angle, at which the rope runs from the ends of the drum to the first sheave.

use super::drum;
use crate::prelude::*;
use crate::rope::ends::SET;
use crate::rope::rope_drive::RopeDrive;

const LIMIT_DEGREES: f64 = 4.0;
const ROTATION_RESISTANT_LIMIT_DEGREES: f64 = 1.5;
const WEARING_DEGREES: f64 = 2.0;
/// Metres from the drum to a hanging block at its highest. Our own figure.
const LEAST_HEADROOM: f64 = 0.5;

static INPUTS: &[&Input] = &[&DISTANCE, &OFFSET, &HANGING];

pub(crate) static DISTANCE: Input = Nature::Layout
    .distance("fleet.distance", "L_f")
    .named(tr!("From the drum to the first sheave"))
    .from(&RIGGING)
    .within(0.05, 1000.0)
    .negotiable()
    .help(tr!("The free length of rope, with the hook at the top. Once entered, it gives the fleet angle for \
        the rope's life too."));
static OFFSET: Input = Nature::Layout
    .length("fleet.offset", "e_f")
    .named(tr!("Sheave's offset from the middle of the wound length"))
    .from(&OWN)
    .within(0.0, 10_000.0)
    .default("0")
    .brief();
static HANGING: Input = Nature::Layout
    .yes_or_no("fleet.hanging_block")
    .named(tr!("The first sheave is in the hook block"))
    .from(&OWN)
    .default("false")
    .brief()
    .help(tr!(
        "At its highest the block must hang straight under the rope. It then sinks as the rope moves along the drum."
    ));

static WOUND: Term =
    Term::length("fleet.wound_length", "l_w").named(tr!("Wound length of one rope end")).from(&MECHANICS);
static SIDEWAYS: Term =
    Term::length("fleet.side_offset", "a_f").named(tr!("Greatest side offset of the rope")).from(&MECHANICS);
static LIMIT: Term = Term::angle("fleet.angle_allowed", "θ_a").named(tr!("Allowed fleet angle")).from(&RIGGING);
static LEAST: Term =
    Term::distance("fleet.distance_least", "L_min").named(tr!("Least distance, at the allowed angle")).from(&MECHANICS);
static FOR_ASSUMED: Term = Term::distance("fleet.distance_for_life", "L_θ")
    .named(tr!("Least distance, at the angle that the life assumes"))
    .from(&MECHANICS);
pub(crate) static ANGLE: Term = Term::angle("fleet.angle", "θ_f").named(tr!("Fleet angle")).from(&MECHANICS);
static FOR_LIFE: Term = Term::angle("fleet.angle_for_life", "θ_f")
    .named(tr!("Fleet angle, from the distance to the first sheave"))
    .from(&MECHANICS);

static ANGLE_CHECK: Rule = Rule::check("fleet.angle")
    .named(tr!("Fleet angle"))
    .of(&SET)
    .advice(tr!("Put the sheave further from the drum and facing its middle, or use a larger drum, which is shorter."))
    .leads_to(&["fleet.distance", "fleet.offset", "fleet.hanging_block", "drum.diameter", "drum.layers"]);

pub(crate) static SECTION: Section = Section { id: "fleet", title: tr!("Fleet angle"), inputs: &[INPUTS] };

static NEVER_STRAIGHT: Text =
    tr!("The rope's life is calculated with no fleet angle, which no distance gives. Enter the distance to the \
     first sheave.");

static NOT_HANGING: Text = tr!("This needs a drum with one layer, no guide sheave and no offset.");

/// The rope where it runs most aslant.
struct Slant {
    sideways: Expr,
    /// How far a hanging block has sunk by then. Its own drift sideways, which helps, is left out.
    sunk: Option<Expr>,
}

impl Slant {
    fn of(sheet: &mut Worksheet, drive: &RopeDrive, wound: Expr) -> Slant {
        let (wound, offset) = (sheet.step(&WOUND, wound), sheet.input(&OFFSET));
        let offset = (offset.value() != Some(0.0)).then_some(offset);
        if !sheet.switch(&HANGING) {
            return Slant { sideways: sheet.step(&SIDEWAYS, (wound / 2.0).plus(offset)), sunk: None };
        }
        if offset.is_some() || drive.reeving.guides.is_above(0.0) || sheet.recall(&drum::LAYERS.term).is_above(1.0) {
            sheet.refuse(&HANGING, &NOT_HANGING);
        }
        Slant { sideways: sheet.step(&SIDEWAYS, wound), sunk: Some(drive.hoist.height) }
    }

    fn angle_at(&self, distance: Expr) -> Expr {
        (self.sideways / distance.plus(self.sunk)).atan()
    }

    fn distance_for(&self, angle: Expr) -> Expr {
        let free_length = self.sideways / angle.tan();
        self.sunk.map_or(free_length, |sunk| (free_length - sunk).max(quantity(LEAST_HEADROOM, &M)))
    }
}

/// `for_life` is the angle that the rope's life assumes while no distance is entered. The automatic one keeps to it.
pub(crate) fn design(sheet: &mut Worksheet, drive: &RopeDrive, for_life: &'static Input) {
    if !drive.reeving.has_sheaves() {
        return;
    }
    let wound = drum::wound_length(sheet);
    let sheet = &mut *sheet.within(&SECTION);
    let (slant, limit) = (Slant::of(sheet, drive, wound), limit(sheet, drive));
    let least = sheet.size(&LEAST, slant.distance_for(limit));
    let automatic = if sheet.is_entered(&DISTANCE) {
        least
    } else {
        sheet.note(
            NoteKind::Remark,
            tr!("The distance keeps the angle to that which the rope's life is \
            calculated with. Enter the real one, and the life follows it."),
        );
        let assumed = sheet.input(for_life);
        let distance = slant.distance_for(assumed).where_positive(assumed, Gap::Outside(&NEVER_STRAIGHT));
        sheet.size(&FOR_ASSUMED, distance).max(least)
    };
    let distance = sheet.next_size(&DISTANCE, automatic.round_up(&CM).known());
    if !sheet.is_entered(&DISTANCE) && (distance / drive.hoist.height).is_above(1.0) {
        sheet.note(
            NoteKind::Warning,
            message!(
                "The drum is so long that the fleet angle needs {0} to the first sheave. Enter the real \
                distance. A larger drum, more layers or two rope ends need less.",
                distance
            ),
        );
    }
    check(sheet, &slant, distance, limit);
    sheet.part(tr!("First sheave"), message!("at least {0} from the drum", distance));
}

/// Of a crane that exists, or whose further parts are not designed, where its distance was entered.
pub(crate) fn check_if_entered(sheet: &mut Worksheet, drive: &RopeDrive) {
    if !is_given(sheet, drive) {
        return;
    }
    let mut wound = Err(Gap::Undefined);
    sheet.trial(&mut |sheet| wound = drum::foreseen_wound_length(sheet, drive).known());
    let sheet = &mut *sheet.within(&SECTION);
    let (slant, limit) = (Slant::of(sheet, drive, Expr::of(wound, Kind::Length)), limit(sheet, drive));
    let distance = sheet.input(&DISTANCE);
    check(sheet, &slant, distance, limit);
}

fn is_given(sheet: &mut Worksheet, drive: &RopeDrive) -> bool {
    sheet.is_entered(&DISTANCE) && drive.reeving.has_sheaves()
}

fn limit(sheet: &mut Worksheet, drive: &RopeDrive) -> Expr {
    let resists_rotation = drive.rope.construction.make(sheet).resists_rotation();
    sheet.step(&LIMIT, degrees(if resists_rotation { ROTATION_RESISTANT_LIMIT_DEGREES } else { LIMIT_DEGREES }))
}

fn check(sheet: &mut Worksheet, slant: &Slant, distance: Expr, limit: Expr) {
    let angle = sheet.step(&ANGLE, slant.angle_at(distance));
    let within = angle.at_most(limit);
    sheet.check(&ANGLE_CHECK, within);
    if within.judge().verdict == Verdict::Pass && angle.number_of(&DEGREE).is_above(WEARING_DEGREES) {
        sheet.note(
            NoteKind::Warning,
            message!("The fleet angle is {0}. Above 2° the rope rubs on the grooves' flanks and wears sooner.", angle),
        );
    }
    sheet.assume(match slant.sunk {
        Some(_) => tr!("At its highest, the hook block hangs straight under each rope end."),
        None => tr!(
            "Each rope end runs to a sheave that faces the middle of its own wound length, unless an offset is entered."
        ),
    });
}

/// The `assumed` angle, or else what an entered distance gives before the drum is designed. That is held to the range
/// of Feyrer's factor, beyond which the fleet angle's own check fails.
pub(crate) fn angle_for_life(sheet: &mut Worksheet, drive: &RopeDrive, assumed: &'static Input) -> Expr {
    if !is_given(sheet, drive) {
        return sheet.input(assumed);
    }
    let mut angle = Err(Gap::Undefined);
    sheet.trial(&mut |sheet| {
        let wound = drum::foreseen_wound_length(sheet, drive);
        let slant = Slant::of(sheet, drive, wound);
        angle = slant.angle_at(sheet.input(&DISTANCE)).min(degrees(LIMIT_DEGREES)).known();
    });
    // The automatic distance is that of the assumed angle, rounded up. Typed in, it still stands for that angle.
    let usual = sheet.pin(assumed).and_then(Expr::value);
    if angle.ok().zip(usual).is_some_and(|(angle, usual)| (0.98 * usual..=usual).contains(&angle)) {
        return sheet.input(assumed);
    }
    let angle = sheet.step(&FOR_LIFE, Expr::of(angle, Kind::Angle));
    if sheet.is_changed(assumed) { angle.max(sheet.input(assumed)) } else { angle }
}
