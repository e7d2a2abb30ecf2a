//! The ratio between motor and winder, how it is made up, and the lifting speed that results.

use super::gearing::Gearing;
use super::hoisting::Hoisting;
use super::losses::Efficiency;
use crate::elements::teeth::Teeth;
use crate::elements::{chain, spur_gear, worm_gear};
use crate::prelude::*;

pub static INPUTS: &[&Input] = &[&RATIO, &TEETH, &STAGES, &MODEL];

pub(crate) static RATIO: Input = Nature::Size
    .number("gearbox.ratio", "i_G")
    .named(tr!("Gearbox ratio"))
    .from(&SULARSO)
    .within(0.1, 100_000.0)
    .main()
    .spelled(Spelling::Also(parse::reduction));
static TEETH: Input = Nature::Size
    .count("gearbox.teeth", "")
    .named(tr!("Tooth counts, in place of the ratio"))
    .from(&SULARSO)
    .within(1.0, 1000.0)
    .list()
    .help(tr!("Driver and driven of each stage, for example: 10/75; 10/83"));
pub(crate) static STAGES: Input = Nature::Size
    .count("gearbox.stages", "k_G")
    .named(tr!("Gear stages"))
    .from(&SULARSO)
    .within(1.0, 8.0)
    .help(tr!("A lift's bought gearbox is taken as a worm. Enter the stages if yours is a helical one."));
pub(super) static MODEL: Input = Nature::Size
    .number("gearbox.model", "")
    .named(tr!("Maker and model of the gearbox"))
    .from(&OWN)
    .words()
    .help(tr!("Once the gearbox is named, a better efficiency from its catalogue counts without Katrol's own."));

static TOTAL: Term = Term::number("drive.ratio_required", "i_r").named(tr!("Ratio needed")).from(&MECHANICS);
static SHARE: Term =
    Term::number("gearbox.ratio_required", "i_Gr").named(tr!("Ratio needed of the gearbox")).from(&MECHANICS);
static OF_TEETH: Term = Term::number("gearbox.ratio", "i_G").named(tr!("Gearbox ratio")).from(&MECHANICS);
static OUTPUT: Term = Term::rotation("gearbox.output_speed", "n_G").named(tr!("Gearbox output speed")).from(&MECHANICS);
static WINDER: Term =
    Term::rotation("drum.speed", "n_d").named(tr!("Speed of the drum or driving sheave")).from(&MECHANICS);
pub(crate) static REACHED: Term =
    Term::hoist_speed("lift.speed_actual", "v_a").named(tr!("Lifting speed reached")).from(&MECHANICS);
static LIFT_REACHED: Term = Term::speed("lift.speed_actual", "v_a").named(tr!("Speed reached")).from(&MECHANICS);
static DEVIATION: Term =
    Term::number("lift.speed_deviation", "Δv").named(tr!("Departure from the speed asked")).from(&MECHANICS);
static FASTEST: Term =
    Term::speed("lift.speed_greatest", "v_max").named(tr!("The greater of the two speeds")).from(&MECHANICS);

static SPEED_CHECK: Rule = Rule::check("lift.speed")
    .named(tr!("Speed within 10\u{a0}% of that asked"))
    .of(&TEXTBOOK)
    .advice(tr!("Change the ratio or the tooth counts."))
    .leads_to(&[
        "gearbox.ratio",
        "gearbox.stages",
        "gear_1.teeth_large",
        "worm.teeth",
        "chain.teeth_large",
        "motor.speed",
        "lift.speed",
    ]);

static FEW_STAGES_CHECK: Rule = Rule::check("gearbox.stages_enough")
    .named(tr!("The stages can give the ratio"))
    .of(&PHYSICS)
    .advice(tr!("Use more stages."))
    .leads_to(&["gearbox.stages"]);
static MANY_STAGES_CHECK: Rule = Rule::check("gearbox.stages")
    .named(tr!("The ratio has so many stages"))
    .of(&PHYSICS)
    .advice(tr!("Use fewer stages."))
    .leads_to(&["gearbox.stages"]);

// What one stage of a bought gearbox reduces by. Both are our own figures.
const LEAST_OF_A_STAGE: f64 = 2.5;
const MOST_OF_A_STAGE: f64 = 12.0;

const GEARBOX: Text = tr!("Gearbox");
const TITLE: Text = tr!("Drive ratio");
pub static SECTION: Section = Section { id: "gearbox", title: TITLE, inputs: &[INPUTS] };

static IN_PAIRS: Text = tr!("Enter the teeth in pairs: driver, then driven.");
static NOT_THE_TEETH: Text = tr!("This disagrees with the tooth counts. Release one of the two.");
static FOUR_STAGES: Text = tr!("Spur gears are designed in one to four stages.");
static BY_TEETH: Text = tr!("The ratio of designed gears follows from their teeth. Release this, or choose a bought \
                             gearbox.");

pub enum Mesh {
    Spur(Vec<Teeth>),
    Worm(Teeth),
    Bought,
    None,
}

pub struct Ratios {
    pub mesh: Mesh,
    pub gearbox: Option<Expr>,
    /// Of spur stages, or of a bought gearbox.
    pub stage_efficiency: Option<Expr>,
    pub output_speed: Expr,
    pub chain: Option<Teeth>,
    pub winder_speed: Expr,
    pub reached: Expr,
    /// The greater of the speed asked and the speed reached.
    pub fastest: Expr,
}

pub fn ratios(sheet: &mut Worksheet, machine: &Hoisting, motor_speed: Expr, winder_speed: Expr) -> Ratios {
    work(sheet, machine, motor_speed, winder_speed).0
}

/// Gives the efficiency too, unless a designed worm has yet to settle it.
pub(super) fn work(
    sheet: &mut Worksheet,
    machine: &Hoisting,
    motor_speed: Expr,
    winder_speed: Expr,
) -> (Ratios, Option<Efficiency>) {
    let sheet = &mut *sheet.within(&SECTION);
    let total = sheet.step(&TOTAL, motor_speed / winder_speed);
    let whole = |sheet: &mut Worksheet| _ = work(sheet, machine, motor_speed, winder_speed);
    let planned = machine.has_chain.then(|| sheet.unswayed_by(&[&chain::LARGE], &whole, &chain::planned_ratio));
    let wanted = planned.map_or(total, |planned| sheet.step(&SHARE, total / planned));
    if machine.gearing != Gearing::Bought && sheet.is_entered(&RATIO) {
        sheet.refuse(&RATIO, &BY_TEETH);
    }
    let (mesh, ratio, efficiency) = match machine.gearing {
        Gearing::Spur => {
            let mut stages = sheet.pinnable(&STAGES, stages_for(wanted).min(spur_gear::SECTIONS.len() as f64));
            if stages.is_above(spur_gear::SECTIONS.len() as f64) {
                stages = Expr::missing(sheet.refuse(&STAGES, &FOUR_STAGES));
            }
            let teeth = spur_gear::teeth(sheet, wanted, stages, spur_gear::GREATEST_RATIO);
            let product = teeth.iter().map(|teeth| teeth.ratio()).reduce(|product, ratio| product * ratio);
            (
                Mesh::Spur(teeth),
                Some(sheet.step(&OF_TEETH, stages.then(|_| product.unwrap_or(stages)))),
                Some(Efficiency::of_stages(stages)),
            )
        }
        Gearing::Worm => {
            let teeth = worm_gear::teeth(sheet, wanted);
            (Mesh::Worm(teeth), Some(sheet.step(&OF_TEETH, teeth.ratio())), None)
        }
        Gearing::Bought => {
            let (ratio, efficiency) = bought(sheet, wanted, machine.is_lift.then_some(motor_speed));
            (Mesh::Bought, Some(ratio), Some(efficiency))
        }
        Gearing::None => (Mesh::None, None, None),
    };
    let mut output_speed = ratio.map_or(motor_speed, |ratio| motor_speed / ratio);
    let chain = machine.has_chain.then(|| {
        output_speed = sheet.step(&OUTPUT, output_speed);
        chain::teeth(sheet, output_speed / winder_speed)
    });
    let winder_speed =
        sheet.step(&WINDER, chain.map_or(output_speed, |teeth| output_speed * teeth.driver / teeth.driven));
    let (asked, reached) =
        (machine.ropes.hoist.speed, pi() * machine.winding_diameter * winder_speed / machine.ropes.reeving.ratio);
    let reached = sheet.step(if asked.kind() == Kind::Speed { &LIFT_REACHED } else { &REACHED }, reached);
    let deviation = sheet.step(&DEVIATION, (reached / asked - 1.0).abs());
    sheet.check(&SPEED_CHECK, deviation.at_most(0.1));
    // A motor's own speed, typed back in, differs in its last digit.
    let is_as_asked = deviation.value().is_some_and(|deviation| deviation > 0.0 && deviation < 1e-9);
    let fastest = sheet.step(&FASTEST, if is_as_asked { asked } else { asked.max(reached) });
    if let Some(ratio) = ratio.filter(|_| machine.gearing != Gearing::Bought) {
        sheet.principal_part(GEARBOX, message!("{0}, ratio {1}", machine.gearing.choice().label, to_digits(ratio, 3)));
    }
    let output_speed = if machine.has_chain { output_speed } else { winder_speed };
    let stage_efficiency = efficiency.map(|efficiency| efficiency.driving);
    (Ratios { mesh, gearbox: ratio, stage_efficiency, output_speed, chain, winder_speed, reached, fastest }, efficiency)
}

fn stages_for(ratio: Expr) -> Expr {
    (ratio.log10() / number(spur_gear::GREATEST_RATIO).log10()).ceil().max(1.0)
}

pub fn ratio_of_teeth(teeth: &[f64]) -> Option<Expr> {
    teeth.chunks_exact(2).map(|pair| number(pair[1]) / pair[0]).reduce(|product, ratio| product * ratio)
}

/// Gives the ratio. A lift's gearbox, whose motor turns at `of_a_lift`, is a worm unless its stages were entered.
fn bought(sheet: &mut Worksheet, wanted: Expr, of_a_lift: Option<Expr>) -> (Expr, Efficiency) {
    let teeth = sheet
        .list(&TEETH, None)
        .and_then(|teeth| if teeth.len() % 2 == 0 { Ok(teeth) } else { Err(sheet.refuse(&TEETH, &IN_PAIRS)) });
    let of_teeth = teeth.as_deref().map_or_else(|gap| Some(Expr::missing(*gap)), ratio_of_teeth);
    let ratio = match of_teeth {
        Some(ratio) => {
            sheet.refuse_unless_near(&RATIO, ratio, &NOT_THE_TEETH);
            sheet.pinnable(&RATIO, ratio)
        }
        None => sheet.next_size(&RATIO, wanted.known().map(three_digits_up)),
    };
    let pairs = teeth.ok().filter(|teeth| !teeth.is_empty()).map(|teeth| number((teeth.len() / 2) as f64));
    let is_staged = sheet.pin(&STAGES).or(pairs).is_some();
    let (description, efficiency) = match of_a_lift.filter(|_| !is_staged) {
        Some(speed) => (
            message!("A bought worm gearbox, ratio {0}", to_digits(ratio, 3)),
            Efficiency::of_a_bought_worm(sheet, ratio, speed),
        ),
        None => {
            let stages = sheet.pinnable(&STAGES, pairs.unwrap_or_else(|| stages_for(ratio)));
            sheet.check_fit(&FEW_STAGES_CHECK, ratio.at_most(number(MOST_OF_A_STAGE).pow(stages)));
            sheet.check_fit(
                &MANY_STAGES_CHECK,
                stages.at_most((ratio.log10() / number(LEAST_OF_A_STAGE).log10()).ceil().max(1.0)),
            );
            (message!("A bought helical gearbox, ratio {0}", to_digits(ratio, 3)), Efficiency::of_stages(stages))
        }
    };
    let named = sheet
        .written(&MODEL)
        .map(|model| locale::phrase("{0}: {1}", [description.clone().into(), model.trim().into()]));
    sheet.principal_part(GEARBOX, named.unwrap_or(description));
    (ratio, efficiency)
}
