//! A lift's counterweight, or the balancing weight of a drum drive, and its plates.

use crate::prelude::*;
use crate::rope::hoist::Hoist;
use crate::rope::reeving::Winder;

/// A plate's length and width in millimetres, the usual one first. The series is our own.
const PLATES_MM: [[f64; 2]; 6] =
    [[850., 200.], [1000., 250.], [1200., 300.], [1500., 350.], [1800., 400.], [2200., 500.]];

pub static INPUTS: &[&Input] = &[&BALANCE, &MASS, &WIDTH, &DEPTH, &PLATES];

pub(crate) static BALANCE: Input = Nature::Size
    .number("counterweight.balance", "φ_w")
    .named(tr!("Share of the load that is balanced"))
    .from(&RUDENKO)
    .within(0.0, 1.0)
    .main()
    .help(tr!("Usually 0.4 to 0.5. With 0 there is no counterweight."));
static MASS: Input = Nature::Size
    .mass("counterweight.mass", "W")
    .named(tr!("Counterweight mass"))
    .from(&RUDENKO)
    .within(0.0, 200_000.0)
    .main()
    .help(tr!("Enter a drum drive's balancing weight here."));
static WIDTH: Input =
    Nature::Size.length("counterweight.width", "b_w").named(tr!("Plate length")).from(&OWN).within(50.0, 5000.0);
static DEPTH: Input =
    Nature::Size.length("counterweight.depth", "t_w").named(tr!("Plate width")).from(&OWN).within(20.0, 2000.0);
static PLATES: Input =
    Nature::Size.count("counterweight.plates", "n_w").named(tr!("Number of plates")).from(&OWN).within(1.0, 5000.0);

static VOLUME: Term = Term::volume("counterweight.volume", "V_w").named(tr!("Volume")).from(&MECHANICS);
static HEIGHT: Term = Term::length("counterweight.height", "h_w").named(tr!("Height of the stack")).from(&MECHANICS);
static PLATE_MASS: Term =
    Term::mass("counterweight.plate_mass", "m_p").named(tr!("Mass of one plate")).from(&MECHANICS);
static PLATE_THICKNESS: Term =
    Term::length("counterweight.plate_thickness", "t_p").named(tr!("Thickness of one plate")).from(&MECHANICS);

static MASS_CHECK: Rule = Rule::check("counterweight.mass")
    .named(tr!("The counterweight is no heavier than the loaded car"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a lighter counterweight: the ropes are sized on the car's side."))
    .leads_to(&["counterweight.mass"]);
static PRESENT_CHECK: Rule = Rule::check("counterweight.present")
    .named(tr!("A traction drive has a counterweight"))
    .of(&TEXTBOOK)
    .advice(tr!("Without a counterweight the ropes slip. Balance 0.4 to 0.5 of the load."))
    .leads_to(&["counterweight.balance", "counterweight.mass"]);

pub static SECTION: Section = Section { id: "counterweight", title: tr!("Counterweight"), inputs: &[INPUTS] };

pub fn volume(mass: Expr) -> Expr {
    mass / quantity(7850.0, &KG_PER_M3)
}

/// A plate's length, from rail to rail, and its width.
pub(super) fn plate(sheet: &Worksheet) -> (Expr, Expr) {
    (sheet.recall(&WIDTH.term), sheet.recall(&DEPTH.term))
}

/// None where the lift has none. `with_plates` stacks it at once, as if the well had any height.
pub fn design(sheet: &mut Worksheet, hoist: &Hoist, winder: Winder, with_plates: bool) -> Option<Expr> {
    let sheet = &mut *sheet.within(&SECTION);
    let balance = sheet.pinnable(&BALANCE, number(if winder == Winder::Traction { 0.5 } else { 0.0 }));
    let usual = if balance.value() == Some(0.0) { quantity(0.0, &KG) } else { hoist.carrier + balance * hoist.load };
    if sheet.is_entered(&BALANCE) {
        refuse_unless_balanced(sheet, hoist, balance, usual);
    }
    let mass = sheet.pinnable(&MASS, usual);
    if mass.value() == Some(0.0) {
        if winder == Winder::Traction {
            sheet.check(&PRESENT_CHECK, mass.at_least(hoist.carrier));
        }
        return None;
    }
    sheet.check_fit(&MASS_CHECK, mass.at_most(hoist.carrier + hoist.load));
    if with_plates {
        stack(sheet, None);
    }
    Some(mass)
}

/// The usual plates, or the smallest whose stack is no higher than `room`. Gives its height.
pub(super) fn stack(sheet: &mut Worksheet, room: Option<Expr>) -> Expr {
    let sheet = &mut *sheet.within(&SECTION);
    let mass = sheet.recall(&MASS.term);
    let volume = sheet.step(&VOLUME, volume(mass));
    let (typed_width, typed_depth) = (sheet.pin(&WIDTH), sheet.pin(&DEPTH));
    let fits = |[width, depth]: &[f64; 2]| {
        let area = typed_width.unwrap_or(mm(*width)) * typed_depth.unwrap_or(mm(*depth));
        room.is_none_or(|room| !(volume / area - room).is_above(0.0))
    };
    let [width, depth] = PLATES_MM.into_iter().find(fits).unwrap_or(PLATES_MM[0]).map(|size| size * MM.scale);
    let (width, depth) = (sheet.next_size(&WIDTH, Ok(width)), sheet.next_size(&DEPTH, Ok(depth)));
    let height = sheet.size(&HEIGHT, volume / (width * depth));
    let plates = sheet.pinnable(&PLATES, (mass / quantity(50.0, &KG)).ceil());
    let (each, thickness) = (sheet.step(&PLATE_MASS, mass / plates), sheet.step(&PLATE_THICKNESS, height / plates));
    let (each, thickness) = (to_digits(each, 3), rounded_up(thickness, &MM));
    sheet.principal_part(
        SECTION.title,
        message!("{0}: {1} plates of {2}, {3} × {4} × {5}", mass, plates, each, width, depth, thickness),
    );
    height
}

static NOT_THE_BALANCE: Text = tr!("This disagrees with the share of the load that is balanced. Put one of the two \
                                    back to automatic.");

fn refuse_unless_balanced(sheet: &mut Worksheet, hoist: &Hoist, balance: Expr, usual: Expr) {
    if balance.value() != Some(0.0) {
        sheet.refuse_unless_near(&MASS, usual, &NOT_THE_BALANCE);
    } else if sheet.pin(&MASS).is_some_and(|mass| (mass - hoist.carrier).is_above(0.0)) {
        // A weight up to the car's balances none of the load.
        sheet.refuse(&MASS, &NOT_THE_BALANCE);
    }
}

/// Whether its mass is the user's, and not the usual one.
pub(crate) fn is_entered(sheet: &Worksheet) -> bool {
    sheet.is_entered(&MASS) || sheet.is_entered(&BALANCE)
}

pub(crate) fn require(sheet: &mut Worksheet, reason: &'static Text) {
    sheet.require(&MASS, reason);
}
