//! What mechanics and geometry demand of any sheet that passes, worked from its sizes without the library's formulas.

use crate::physics::{unbalanced_shafts, zero_if_absent};
use crate::support::G;
use katrol::calc::Sheet;
use katrol::calc::field::Value;
use std::f64::consts::TAU;

/// No book has a rope work at more than a third of its breaking force.
const LEAST_ROPE_FACTOR: f64 = 3.0;
/// No drive but a worm loses more than this when the load drives it.
const WORST_BACKWARDS: f64 = 0.8;

/// Law 5.
pub fn broken_law(sheet: &Sheet) -> Option<String> {
    let unbalanced = unbalanced_shafts(sheet).into_iter().map(|shaft| format!("the forces on {shaft} do not balance"));
    let demands = statics(sheet).into_iter().chain(fits(sheet));
    let unmet = demands.filter_map(|(what, sides)| {
        let (has, needs) = sides?;
        (has < needs * (1.0 - 1e-9)).then(|| format!("{what}: {has} is less than {needs}"))
    });
    unbalanced.chain(unmet).next()
}

/// What a member has, and the least that it must. None where the sheet has no such member.
type Demand = (&'static str, Option<(f64, f64)>);

fn statics(sheet: &Sheet) -> Vec<Demand> {
    let of = |id| sheet.value(id);
    let carrier = || Some(of("carrier.mass")? + typed(sheet, "hook.slings"));
    let counterweight = zero_if_absent(sheet, "counterweight.mass");
    let pull = || Some((of("load")? + carrier()?) * G / (of("reeving.ratio")? * of("rope.count")?));
    let unbalanced = || Some((of("load")? + carrier()? - counterweight).max(counterweight - carrier()?) * G);
    let lever = || Some(of("lift.speed_actual")? / (TAU * of("motor.speed")?));
    let has_a_worm = sheet.step("worm.starts").or(sheet.step("gearbox.worm_backwards")).is_some();
    let held = || Some(WORST_BACKWARDS * unbalanced()? * lever()?).filter(|_| !has_a_worm);
    vec![
        ("the rope's pull", of("rope.pull").zip(pull())),
        ("the rope's strength", of("rope.breaking_force").zip(pull().map(|pull| LEAST_ROPE_FACTOR * pull))),
        ("the motor", of("motor.power").zip(unbalanced().zip(of("lift.speed_actual")).map(|(force, v)| force * v))),
        ("the brake", of("brake.torque").zip(held())),
    ]
}

fn fits(sheet: &Sheet) -> Vec<Demand> {
    let of = |id| sheet.value(id);
    let bore = || Some(of("drum.diameter")? - 2.0 * of("drum.wall")?);
    let between_plates = || Some(of("hook.crosspiece_span")? - of("hook.plate_thickness")?);
    let block_sheaves = || Some((of("reeving.ratio")? * of("rope.count")? / 2.0).floor() * of("sheave.rim_width")?);
    let buffer = of("car_buffer.free_length").or(of("car_buffer.stroke"));
    vec![
        ("the drum's bore", bore().zip(of("drum_shaft.diameter"))),
        ("the drum's shaft", of("drum_shaft.span").zip(of("drum.length"))),
        ("the hook block", between_plates().zip(block_sheaves().filter(|_| of("reeving.ratio") > Some(1.0)))),
        ("the sheave's hub", of("sheave.diameter").zip(of("sheave.pin_diameter"))),
        ("the pit", of("well.pit").zip(buffer)),
        ("the headroom", of("well.headroom").zip(of("car.height"))),
    ]
}

/// Whether or not the calculation has used it.
fn typed(sheet: &Sheet, id: &str) -> f64 {
    let field = sheet.fields.iter().find(|field| field.id.is(id));
    if let Some(Value::Number(value)) = field.and_then(|field| field.value()) { *value } else { 0.0 }
}

/// Whether the machine on this sheet is one that the check is for. Most are for every machine that has their part.
pub fn calls_for(sheet: &Sheet, check: &str) -> bool {
    let (part, name) = check.split_once('.').unwrap_or((check, ""));
    let has = |id: &str| sheet.step(id).is_some();
    let of = |id: &str| sheet.value(id).unwrap_or(f64::NAN);
    let (has_sheaves, has_a_block) = (has("sheave.diameter"), of("reeving.ratio") > 1.0);
    match (part, name) {
        ("drum", "combined_stress" | "bending_stress") => of("drum.length") > 3.0 * of("drum.diameter"),
        ("drum", "bedding") => of("drum.layers") > 1.0,
        (_, "equaliser_diameter") => has("sheave.equaliser_diameter"),
        _ if (part.starts_with("gear_") || part.starts_with("shaft_")) && !has(&format!("{part}.speed")) => false,
        ("drum", "buckling") => of("drum.wall") < 0.02 * of("drum.diameter") + 0.01,
        ("hook", "pin_pressure" | "pin_plate_stress" | "block_span") => has_a_block,
        ("rope_end", "strength") => of("rope.count") % 2.0 == 1.0 || !has_a_block,
        ("chain", "rating") => of("chain.speed") > 0.25,
        ("brake", "pressure" | "pv" | "width" | "shoe_length") => has("brake.wheel_diameter"),
        ("traction", "stalled") => crate::support::chosen(sheet, "traction.stall_device") != "true",
        ("sheave" | "fleet", _) | ("iso", "sheave_diameter") if !has_sheaves => false,
        ("car_buffer" | "counterweight_buffer", _) if !["stroke", "deceleration"].contains(&name) => {
            has(&format!("{part}.coils"))
        }
        ("safety_gear" | "counterweight_gear", "speed") => {
            has(&format!("{part}.mass")) && crate::support::chosen(sheet, &format!("{part}.type")) != "progressive"
        }
        // A bearing that is ordered by its ratings has nothing left to check.
        (_, "bearing_bore" | "bearing_life" | "bearing_static" | "bearing_span" | "seat") => {
            !has(&format!("{part}.bearing_rating_required"))
        }
        _ => true,
    }
}
