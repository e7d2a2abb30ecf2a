//! The buffers under a car or a counterweight: coil springs, or an oil buffer to buy.

use crate::elements::spring;
use crate::prelude::*;

/// The shear modulus of stainless wire. A lower one would soften the impact on paper. Our own figure.
const SOFTEST_STEEL_MPA: f64 = 73_000.0;

static OF_STEEL: Text = tr!("A buffer's spring is of steel.");

/// The springs' force at full stroke over the static load, which their coils are counted for.
const USUAL_LOAD_RATIO: f64 = 3.0;
/// Springs serve up to this speed, in m/s.
pub const FASTEST_ON_SPRINGS: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Style {
    Spring,
    Oil,
}

impl Options for Style {
    const ALL: &[Style] = Style::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Style::Spring => Choice { id: "spring", label: tr!("Coil springs") },
            Style::Oil => Choice { id: "oil", label: tr!("Oil buffer") },
        }
    }
}

pub static INPUTS: &[&Input] =
    &[&STYLE, &STROKE, &COUNT, &spring::WIRE, &spring::COIL, &spring::COILS, &spring::MODULUS, &spring::ALLOWED];

static STYLE: Input = Nature::Size.one_of(".type", Style::choices).named(tr!("Buffer")).from(&SULARSO).main();
pub(crate) static STROKE: Input =
    Nature::Size.length(".stroke", "s").named(tr!("Stroke")).from(&EN81).within(1.0, 20_000.0).main();
pub(crate) static COUNT: Input = Nature::Size
    .count(".springs", "n_b")
    .named(tr!("Number of springs"))
    .from(&OWN)
    .within(1.0, 16.0)
    .default("2")
    .main();

/// Any of these, once entered, describes springs.
static OF_SPRINGS: [&Input; 4] = [&COUNT, &spring::WIRE, &spring::COIL, &spring::COILS];

static MASS: Term = Term::mass(".mass", "m_b").named(tr!("Mass that lands on it")).from(&MECHANICS);
static LEAST_STROKE: Term = Term::length(".stroke_required", "s_min")
    .named(tr!("Stroke needed"))
    .from(&EN81)
    .remark(tr!("The speed is in m/s."));
static LOAD_RATIO: Term =
    Term::number(".load_ratio", "k_b").named(tr!("Force at full stroke over the static load")).from(&EN81);
static AT_REST: Term =
    Term::length(".deflection_at_rest", "x_0").named(tr!("Deflection under the mass at rest")).from(&MECHANICS);
static AT_IMPACT: Term =
    Term::length(".deflection_at_impact", "x").named(tr!("Deflection that takes the impact")).from(&MECHANICS);
static DECELERATION: Term =
    Term::acceleration(".deceleration", "a_b").named(tr!("Mean deceleration on the buffer")).from(&MECHANICS);

static IMPACT_CHECK: Rule = Rule::check(".impact")
    .named(tr!("The springs take the impact without closing up"))
    .of(&PHYSICS)
    .advice(tr!("Use a longer stroke or stiffer springs."))
    .leads_to(&[".stroke", ".coils", ".wire_diameter"]);
static DECELERATION_CHECK: Rule = Rule::check(".deceleration")
    .named(tr!("The buffer stops the mass at no more than 1 g"))
    .of(&PHYSICS)
    .advice(tr!("Use a longer stroke, and softer springs if it has any."))
    .leads_to(&[".stroke", ".coils"]);

pub static OF_CAR: Section = Section { id: "car_buffer", title: tr!("Car buffers"), inputs: &[INPUTS] };
pub static OF_COUNTERWEIGHT: Section =
    Section { id: "counterweight_buffer", title: tr!("Counterweight buffers"), inputs: &[INPUTS] };

pub struct Buffer {
    pub stroke: Expr,
    pub least_stroke: Expr,
    /// For springs: their force at full stroke over the static load.
    pub load_ratio: Option<Expr>,
}

fn check_deceleration(sheet: &mut Worksheet, speed: Expr, distance: Expr) {
    let deceleration = sheet.step(&DECELERATION, speed.squared() / (2.0 * distance));
    sheet.check(&DECELERATION_CHECK, deceleration.at_most(quantity(GRAVITY, &M_PER_S2)));
}

/// The springs must store the mass's speed and its fall.
fn check_impact(sheet: &mut Worksheet, speed: Expr, stroke: Expr, load_ratio: Expr) {
    let at_rest = sheet.step(&AT_REST, stroke / load_ratio);
    let of_speed = speed.squared() / (quantity(GRAVITY, &M_PER_S2) * at_rest);
    let deflection = sheet.step(&AT_IMPACT, at_rest * (1.0 + (1.0 + of_speed).sqrt()));
    sheet.check(&IMPACT_CHECK, deflection.at_most(stroke));
    check_deceleration(sheet, speed, deflection);
}

/// The least that a buffer takes up in the well.
pub(crate) struct Room {
    pub stroke: Expr,
    /// Of springs. An oil buffer's is its maker's, and at least its stroke.
    pub height: Expr,
}

/// `rules` holds what the rule sets ask of the buffer.
pub fn design(
    sheet: &mut Worksheet,
    section: &'static Section,
    mass: Expr,
    speed: Expr,
    rules: &dyn Fn(&mut Worksheet, &Buffer),
) -> Room {
    let sheet = &mut *sheet.within(section);
    let mass = sheet.step(&MASS, mass);
    let has_springs = OF_SPRINGS.iter().any(|input| sheet.is_changed(input));
    let is_fast = speed.is_above(FASTEST_ON_SPRINGS + 1e-12);
    let style = sheet.option_or(&STYLE, if is_fast && !has_springs { Style::Oil } else { Style::Spring });
    let by_speed = |factor: f64| (factor * speed.number_of(&M_PER_S).squared()).with_unit(&M);
    if style == Style::Oil {
        let least_stroke = sheet.size(&LEAST_STROKE, by_speed(0.0674));
        let stroke = sheet.pinnable(&STROKE, least_stroke.round_up(&MM));
        sheet.part(section.title, message!("Oil buffer for {0} at {1}, stroke {2}", mass, speed, stroke));
        check_deceleration(sheet, speed, stroke);
        rules(sheet, &Buffer { stroke, least_stroke, load_ratio: None });
        return Room { stroke, height: stroke };
    }
    let least_stroke = sheet.size(&LEAST_STROKE, by_speed(0.135).max(mm(65.0)));
    // A stroke of 100 mm leaves even a stiff spring enough coils.
    let stroke = sheet.pinnable(&STROKE, least_stroke.max(mm(100.0)).round_up(&MM));
    let count = sheet.input(&COUNT);
    sheet.keep_within(&spring::MODULUS, quantity(SOFTEST_STEEL_MPA, &MPA).., &OF_STEEL);
    let spring = spring::design(sheet, stroke, USUAL_LOAD_RATIO * mass.weight() / count);
    let load_ratio = sheet.step(&LOAD_RATIO, count * spring.force / mass.weight());
    check_impact(sheet, speed, stroke, load_ratio);
    let free = spring.free_length(sheet);
    let description = message!(
        "{0} springs, wire {1}, coil Ø {2}, {3} active coils, {4} long",
        count,
        spring.wire,
        spring.coil,
        spring.coils,
        rounded_up(free, &MM)
    );
    sheet.part(section.title, description);
    rules(sheet, &Buffer { stroke, least_stroke, load_ratio: Some(load_ratio) });
    Room { stroke, height: free }
}
