//! A helical compression spring under a given force.

pub(crate) mod steps;

use super::pages;
use super::targets::DEFLECTION;
use crate::elements::spring::{self, ALLOWED, COIL, COILS, MODULUS, WIRE};
use crate::figures::buffer::{Buffer, Spring};
use crate::prelude::*;

const NAME: Text = tr!("Spring");
/// Our own series, below the wires of a lift's buffer.
const THIN_WIRES_MM: [f64; 15] = [0.5, 0.6, 0.8, 1., 1.2, 1.4, 1.6, 2., 2.5, 3., 3.5, 4., 4.5, 5., 5.5];
/// Where no deflection is asked.
const USUAL_COILS: f64 = 8.0;

/// Our own figure.
const FEWEST_COILS: f64 = 3.0;

pub(crate) static FORCE: Input = Nature::Job
    .force("spring.force", "W")
    .named(tr!("Greatest force"))
    .from(&MECHANICS)
    .within(0.1, 1e7)
    .default("1000 N")
    .main();
static INDEX: Input = Nature::Size
    .number("spring.index", "c")
    .named(tr!("Spring index"))
    .from(&SULARSO)
    .within(2.0, 30.0)
    .default("6")
    .giving_way_to(&["spring.coil_diameter"]);
static SPARE: Input = Nature::Requirement(Safer::Higher)
    .number("spring.spare_travel", "k_s")
    .named(tr!("Spare travel, as a share of the deflection"))
    .from(&OWN)
    .within(0.0, 1.0)
    .default("0.15");

static WIRE_REQUIRED: Term =
    Term::length("spring.wire_required", "d_min").named(tr!("Wire diameter needed", context = "spring")).from(&SULARSO);
pub(crate) static STRESS: Term = Term::stress("spring.stress", "τ").named(tr!("Shear stress")).from(&SULARSO);
static COILS_REQUIRED: Term =
    Term::number("spring.coils_required", "n_t").named(tr!("Active coils for that deflection")).from(&SULARSO);
pub(crate) static REACHED: Term = Term::length("spring.deflection", "δ").named(tr!("Deflection")).from(&SULARSO);
pub(crate) static RATE: Term = Term::force_per_width("spring.rate", "k").named(tr!("Spring rate")).from(&SULARSO);
static FREE: Term = Term::length("spring.free_length", "H_f").named(tr!("Free length")).from(&OWN);

static GIVENS: Section = pages::givens(&[&[&FORCE, &DEFLECTION.input]]);
pub(crate) static SPRING: Section =
    Section { id: "spring", title: NAME, inputs: &[&[&WIRE, &COIL, &INDEX, &COILS, &MODULUS, &ALLOWED, &SPARE]] };

pub static WIZARD: Wizard = Wizard {
    id: "spring",
    name: NAME,
    summary: tr!("Wire, coils and deflection in compression"),
    pages: &[pages::givens_page(&[&GIVENS]), pages::part_page(NAME, &[&SPRING])],
    defaults: &[],
    examples: &[Example {
        id: "compression",
        name: tr!("A compression spring"),
        note: None,
        inputs: &[("spring.force", "1000 N"), ("spring.deflection_required", "25 mm")],
    }],
    verdict_name: Verdict::name,
    work,
};

fn work(sheet: &mut Worksheet) {
    let sheet = &mut *sheet.within(&GIVENS);
    let (force, asked) = (sheet.input(&FORCE), DEFLECTION.asked(sheet));

    let sheet = &mut *sheet.within(&SPRING);
    let (modulus, allowed) = spring::steel(sheet);
    // With the index given, the wire follows from a formula. With the coil given, it is found by trial.
    let given_index = (!sheet.is_entered(&COIL)).then(|| {
        let index = sheet.input(&INDEX);
        let wahl = spring::wahl(sheet, index);
        sheet.size(&WIRE_REQUIRED, (8.0 * wahl * index * force / (pi() * allowed)).sqrt());
        (index, wahl)
    });
    let of_wire = |sheet: &mut Worksheet, wire: Expr| {
        let coil = sheet.pinnable(&COIL, given_index.map_or(Expr::missing(Gap::Undefined), |(index, _)| index * wire));
        let (index, wahl) = given_index.unwrap_or_else(|| {
            let index = sheet.step(&spring::INDEX, coil / wire);
            (index, spring::wahl(sheet, index))
        });
        spring::check_index(sheet, index);
        spring::check_stress(sheet, &STRESS, spring::shear_stress(wahl, coil, force, wire), allowed);
        let exact =
            asked.map(|asked| sheet.step(&COILS_REQUIRED, spring::coils_for(modulus, wire, coil, asked, force)));
        let coils = sheet.next_size(&COILS, exact.map_or(Ok(USUAL_COILS), spring::to_quarter_turns));
        let deflection = sheet.step(&REACHED, 8.0 * coils * coil.pow(3.0) * force / (modulus * wire.pow(4.0)));
        DEFLECTION.check(sheet, deflection);
        [coil, coils, deflection]
    };
    let wires = millimetres(&[&THIN_WIRES_MM[..], &spring::WIRES_MM].concat());
    let wire = sheet.choose(&WIRE, Ok(wires), &|sheet, wire| {
        of_wire(sheet, wire);
    });
    let [coil, coils, deflection] = of_wire(sheet, wire);
    sheet.step(&RATE, force / deflection);
    let (solid, spare) = (spring::solid_length(sheet, coils, wire), sheet.input(&SPARE));
    let free = sheet.size(&FREE, solid + (1.0 + spare) * deflection);
    spring::ask_for_a_guide_if_slender(sheet, free, coil);

    if (FEWEST_COILS - coils).is_above(0.0) {
        let warning = tr!("With fewer than 3 active coils the ends count for much, and the deflection is uncertain.");
        sheet.note(NoteKind::Warning, warning);
    }

    let description =
        message!("Wire {0}, coil Ø {1}, {2} active coils, {3} long", wire, coil, coils, rounded_up(free, &MM));
    sheet.principal_part(NAME, description);
    if let Some([wire, coil, coils, length, stroke]) = values([wire, coil, coils, free.round_up(&MM), deflection]) {
        let spring = Buffer { stroke, spring: Some(Spring { wire, coil, coils, length }) };
        let caption = tr!("The spring, free and under its force");
        sheet.figure("spring.drawing", caption, move |locale| spring.draw(locale));
    }
    sheet.note(
        NoteKind::NotCalculated,
        tr!("Fatigue, surge and settling; the stress when the spring is pressed solid."),
    );
}
