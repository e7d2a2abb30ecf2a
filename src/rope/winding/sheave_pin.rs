//! The pin that one or more sheaves turn on, with their bearings or bushes.

use crate::elements::bearing::{self, Loads, Seat};
use crate::elements::{large_bearing, steel};
use crate::prelude::*;
use crate::rope::reeving::SheaveBearings;

/// On the tensile strength, as Sularso's Sf1 for a shaft.
const SAFETY_FACTOR: f64 = 6.0;
// Our own figures: the gap beside a sheave, a support where no side plates are designed, and a hub over its pin.
const GAP_MM: f64 = 10.0;
const SUPPORT_MM: f64 = 10.0;
const HUB: f64 = 1.5;

pub(crate) static PIN: Input =
    Nature::Size.length(".pin_diameter", "d_p").named(tr!("Pin diameter")).from(&RUDENKO).within(2.0, 500.0).main();
pub(crate) static STEEL: Input =
    Nature::Size.one_of(".pin_material", steel::choices).named(tr!("Pin steel")).from(&RUDENKO).default("S45C");
pub(crate) static STRENGTH: Input = Nature::Requirement(Safer::Lower)
    .stress(".pin_strength", "σ_B")
    .named(tr!("Tensile strength of the pin"))
    .from(&SULARSO)
    .within(300.0, 1300.0)
    .near_its_own(0.1, 4.0);
pub(crate) static PER_PIN: Input = Nature::Layout
    .count(".per_pin", "n_p")
    .named(tr!("Sheaves on one pin"))
    .from(&OWN)
    .within(1.0, 12.0)
    .default("1")
    .help(tr!("In a crane's hook block it is half the falls."))
    .brief();
pub(crate) static SPAN: Input =
    Nature::Layout.length(".pin_span", "l_p").named(tr!("Span of the pin")).from(&OWN).within(5.0, 5000.0);
pub(crate) static BUSH_RATIO: Input = Nature::Size
    .number(".bush_ratio", "λ")
    .named(tr!("Bush length over diameter"))
    .from(&RUDENKO)
    .within(0.5, 3.0)
    .default("1.5");
pub(crate) static BUSH_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .pressure(".pressure_allowed", "p_a")
    .named(tr!("Allowed bush pressure"))
    .from(&RUDENKO)
    .within(0.5, 15.0);

static PITCH: Term = Term::length(".pitch", "t_s").named(tr!("From one sheave of the block to the next")).from(&OWN);
static ALLOWED: Term = Term::stress(".pin_stress_allowed", "σ_la").named(tr!("Allowed bending stress")).from(&SULARSO);
static MOMENT: Term = Term::moment(".pin_moment", "M").named(tr!("Bending moment on the pin")).from(&MECHANICS);
static FOR_BENDING: Term =
    Term::length(".pin_for_bending", "d_pl").named(tr!("Pin diameter for bending")).from(&SULARSO);
static SLIDING: Term = Term::speed(".sliding_speed", "v_p").named(tr!("Sliding speed on the pin")).from(&MECHANICS);
static FOR_PRESSURE: Term =
    Term::length(".pin_for_pressure", "d_pp").named(tr!("Pin diameter for bush pressure")).from(&RUDENKO);
static PRESSURE: Term = Term::pressure(".pressure", "p").named(tr!("Bush pressure")).from(&RUDENKO);

static BENDING_CHECK: Rule = Rule::check(".pin_bending")
    .named(tr!("Pin in bending"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker pin or a stronger steel."))
    .leads_to(&[".pin_diameter", ".pin_material"]);
static SPAN_CHECK: Rule = Rule::check(".pin_span")
    .named(tr!("The sheaves fit between the pin's supports"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer span.", context = "sheave"))
    .leads_to(&[".pin_span"]);
static PAIR_CHECK: Rule = Rule::check(".bearing_span")
    .named(tr!("Two bearings for each sheave fit between the pin's supports"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a longer span.", context = "sheave"))
    .leads_to(&[".pin_span", ".bearing"]);
static PRESSURE_CHECK: Rule = Rule::check(".pressure")
    .named(tr!("Bush pressure"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker pin. Past the table's speed, use rolling bearings."))
    .leads_to(&[".pin_diameter", "sheave.bearings"]);
static BORE_CHECK: Rule = Rule::check(".bearing_bore")
    .named(tr!("The bearing fits on its pin"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a bearing with a larger bore."))
    .leads_to(&[".bearing", ".pin_diameter"]);
static HUB_CHECK: Rule = Rule::check(".hub")
    .named(tr!("The pin and its bearing fit in the sheave"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger sheave."))
    .leads_to(&["sheave.diameter"]);

static HALF_THE_FALLS: Text = tr!("The hook block has a sheave for every two falls, and they share its pin.");

pub fn pin_for_pressure(load: Expr, allowed: Expr, length_ratio: Expr) -> Expr {
    (load / (length_ratio * allowed)).sqrt()
}

/// One of the sheaves on the pin.
pub(crate) struct Carrying {
    pub bearings: SheaveBearings,
    pub sheave: Expr,
    pub width: Expr,
    pub load: Expr,
    pub speed: Expr,
}

/// The plates of a hook block, which hold the sheaves' pin and the hook's crosspiece alike.
pub(crate) struct SidePlates<'a> {
    pub thickness: Expr,
    /// What the crosspiece needs, and what was entered for it.
    pub usual_span: Expr,
    pub entered_span: Option<Expr>,
    /// Checks them at the hole for a pin of this diameter.
    pub check_hole: &'a dyn Fn(&mut Worksheet, Expr),
}

#[derive(Clone, Copy)]
pub(crate) enum Mounting<'a> {
    /// Between supports that are not designed, with all its load taken at mid-span.
    Alone,
    /// Side by side in a hook block. A partition between them supports nothing.
    InBlock { sheaves: Expr, plates: Option<&'a SidePlates<'a>> },
}

pub(crate) struct Pin {
    pub diameter: Expr,
    pub span: Expr,
    pub(crate) sheaves: Expr,
    /// What the sheaves run on, and the steel where its grade would misname it.
    pub(crate) specification: Message,
}

struct Axle<'a> {
    carrying: Carrying,
    plates: Option<&'a SidePlates<'a>>,
    /// Whether each sheave is taken at its own place.
    is_a_row: bool,
    per_pin: Expr,
    allowed: Expr,
}

pub(crate) fn design(sheet: &mut Worksheet, carrying: Carrying, mounting: Mounting) -> Pin {
    let of_grade = steel::tensile_strength(sheet, &STEEL);
    let strength = sheet.pinnable(&STRENGTH, of_grade);
    let (in_block, plates) = match mounting {
        Mounting::Alone => (None, None),
        Mounting::InBlock { sheaves, plates } => (Some(sheaves), plates),
    };
    let fewest = in_block.unwrap_or(number(1.0));
    sheet.keep_within(&PER_PIN, fewest.., &HALF_THE_FALLS);
    let per_pin = sheet.pinnable(&PER_PIN, fewest);
    let is_a_row = plates.is_some() || (in_block.is_some() && per_pin.is_above(1.0));
    if per_pin.value() == Some(1.0) && !is_a_row {
        sheet.assume(tr!("Each sheave has a pin of its own, supported on both sides."));
    }
    let allowed = sheet.step(&ALLOWED, strength / SAFETY_FACTOR);
    let axle = Axle { carrying, plates, is_a_row, per_pin, allowed };
    let is_ordered = axle.needs_bearings_to_order(sheet);
    let diameter = axle.choose(sheet, is_ordered);
    let (span, running_on) = axle.check(sheet, diameter, is_ordered);
    let steel = steel::describe(sheet, &STEEL, strength);
    Pin {
        diameter,
        span,
        sheaves: per_pin,
        specification: locale::phrase("{0}, {1}", [steel.into(), running_on.into()]),
    }
}

impl Axle<'_> {
    fn is_plain(&self) -> bool {
        self.carrying.bearings == SheaveBearings::Plain
    }

    /// A row of sheaves needs a thick pin, whose listed bearings may be wider than a sheave.
    fn needs_bearings_to_order(&self, sheet: &mut Worksheet) -> bool {
        let is_open = self.is_a_row && !self.is_plain() && !bearing::INPUTS.iter().any(|input| sheet.is_entered(input));
        let mut with_listed = |sheet: &mut Worksheet| {
            let pin = self.choose(sheet, false);
            self.check(sheet, pin, false);
        };
        is_open && !sheet.trial(&mut with_listed).passes()
    }

    fn choose(&self, sheet: &mut Worksheet, is_ordered: bool) -> Expr {
        let mut sizes = if self.is_plain() { tables::SHAFT_DIAMETERS.sizes("d_mm", &MM) } else { bearing::bores() };
        if is_ordered {
            sizes.extend(multiples(0.02, sizes[sizes.len() - 1] + 0.02, PIN.limits().1));
        }
        sheet.choose(&PIN, Ok(sizes), &|sheet, pin| _ = self.check(sheet, pin, is_ordered))
    }

    /// Gives the span, and what the sheaves run on.
    fn check(&self, sheet: &mut Worksheet, pin: Expr, is_ordered: bool) -> (Expr, Message) {
        let Carrying { sheave, load, speed, .. } = self.carrying;
        let bush_ratio = self.is_plain().then(|| sheet.input(&BUSH_RATIO));
        let bush = bush_ratio.map(|ratio| ratio * pin);
        let [span, moment, for_each] =
            if self.is_a_row { self.in_a_row(sheet, bush) } else { self.alone(sheet, pin, bush) };
        let moment = sheet.step(&MOMENT, moment);
        let for_bending = sheet.size(&FOR_BENDING, (10.2 * moment / self.allowed).cbrt());
        sheet.check(&BENDING_CHECK, pin.at_least(for_bending));
        if let Some(plates) = self.plates {
            (plates.check_hole)(sheet, pin);
        }
        if let Some(ratio) = bush_ratio {
            self.check_bush(sheet, pin, ratio);
            return (span, self.carrying.bearings.choice().label.into());
        }
        let loads = Loads { radial: load / 2.0, axial: None, other: None, speed };
        if is_ordered {
            sheet.check_fit(&HUB_CHECK, (HUB * pin).below(sheave));
            let bearings = large_bearing::order(sheet, pin, &loads);
            return (span, message!("two bearings {0}, together at most {1} wide", bearings, for_each));
        }
        let bearing = sheet.unless_failed(|sheet| {
            bearing::design(sheet, Seat::Sleeved(pin), &loads, &|sheet, bearing| {
                sheet.check_fit(&BORE_CHECK, bearing.bore.at_least(pin));
                sheet.check_fit(&HUB_CHECK, bearing.row.read("outer_mm", &MM).below(sheave));
                let pair = 2.0 * bearing.row.read("width_mm", &MM);
                sheet.check_fit(
                    &PAIR_CHECK,
                    if self.is_a_row { for_each.at_least(pair) } else { span.at_least(self.of_all(pair)) },
                );
            })
        });
        (span, message!("two bearings {0}", bearing.map_or(locale::NO_VALUE, |bearing| bearing.designation())))
    }

    fn of_all(&self, each: Expr) -> Expr {
        if self.per_pin.value() == Some(1.0) { each } else { self.per_pin * each }
    }

    /// Gives the span, the moment and the width of a hub.
    fn alone(&self, sheet: &mut Worksheet, pin: Expr, bush: Option<Expr>) -> [Expr; 3] {
        let hub = self.carrying.width.max(bush.unwrap_or(HUB * pin));
        let span = sheet.pinnable(&SPAN, self.of_all(hub) + mm(GAP_MM + SUPPORT_MM));
        // A bush bears with its whole length. A rolling bearing's hub is only an estimate.
        sheet.check_fit(&SPAN_CHECK, span.at_least(self.of_all(bush.map_or(self.carrying.width, |_| hub))));
        [span, self.of_all(self.carrying.load) * span / 4.0, hub]
    }

    /// Gives the span between the plates' middles, the moment, and the room of each sheave.
    fn in_a_row(&self, sheet: &mut Worksheet, bush: Option<Expr>) -> [Expr; 3] {
        let Carrying { width, load, .. } = self.carrying;
        let pitch = sheet.step(&PITCH, bush.map_or(width, |bush| width.max(bush)) + mm(GAP_MM));
        let needed = self.of_all(pitch) + self.plates.map_or(mm(SUPPORT_MM), |plates| plates.thickness);
        let usual = self.plates.map_or(needed, |plates| needed.max(plates.entered_span.unwrap_or(plates.usual_span)));
        let span = sheet.pinnable(&SPAN, usual);
        let least = self.plates.and_then(|plates| plates.entered_span).map_or(needed, |entered| needed.max(entered));
        sheet.check_fit(&SPAN_CHECK, span.at_least(least));
        // The sheaves on one side of the middle are, all together, so many pitches from it.
        let off_centre =
            self.per_pin.is_above(1.0).then(|| load * pitch * (self.per_pin.squared() / 4.0).floor() / 2.0);
        let moment = (self.of_all(load) * span / 4.0).minus(off_centre);
        [span, moment.where_positive(moment, Gap::Undefined), pitch]
    }

    fn check_bush(&self, sheet: &mut Worksheet, pin: Expr, ratio: Expr) {
        let Carrying { sheave, load, speed, .. } = self.carrying;
        let sliding = sheet.step(&SLIDING, pi() * pin * speed);
        let row = tables::BUSH_PRESSURE.first_at_or_above("speed_m_s", &M_PER_S, sliding);
        let allowed = sheet.pinnable(&BUSH_ALLOWED, row.read("pressure_kgf_cm2", &KGF_PER_CM2));
        sheet.size(&FOR_PRESSURE, pin_for_pressure(load, allowed, ratio));
        let pressure = sheet.step(&PRESSURE, load / (ratio * pin.squared()));
        sheet.check(&PRESSURE_CHECK, pressure.at_most(allowed));
        sheet.check_fit(&HUB_CHECK, if self.is_a_row { HUB * pin } else { pin }.below(sheave));
    }
}
