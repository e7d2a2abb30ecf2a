//! The design tables. Each row of `data/` ends with how far it has been verified.

mod hook;
mod lift;
#[cfg(test)]
mod order_tests;
pub mod sources;
mod table;

pub(crate) use hook::*;
pub(crate) use lift::*;
pub use table::{Lookup, Read, Row, Table};

use crate::calc::Reference;
use crate::text::tr;

pub static ALL: &[&Table] = &[
    &BALL_THRUST,
    &BALL_BEARINGS,
    &ROLLER_BEARINGS,
    &BRAKE_LININGS,
    &BRAKE_WHEELS,
    &BUSH_PRESSURE,
    &CHAINS,
    &DRUM_GROOVES,
    &DRUM_MATERIALS,
    &CAR_AREA,
    &EQUIVALENT_SHEAVES,
    &PASSENGER_AREA,
    &BUCKLING_FACTORS,
    &GUIDE_RAILS,
    &TRAFFIC_CRITERIA,
    &DOOR_TIMES,
    &DWELLING_POPULATION,
    &LIFT_MOTION,
    &LIFT_WORM,
    &OFFICE_POPULATION,
    &FEYRER_CONSTANTS,
    &FEYRER_GROOVES,
    &GEAR_CONTACT,
    &GEAR_MATERIALS,
    &HOOKS,
    &DIN_HOOK_CAPACITY,
    &DIN_HOOK_CLASSES,
    &DIN_HOOK_SIZES,
    &THREADS,
    &THRUST_BEARINGS,
    &ROPE_CLIPS,
    &ROPE_TERMINATIONS,
    &ISO_GROUPS,
    &ISO_ROPE_FACTORS,
    &DISCARD_ROTATION_RESISTANT,
    &DISCARD_SINGLE_LAYER,
    &KEYS,
    &LEWIS,
    &MOTORS,
    &ROPE_CLASSES,
    &DUAL_GRADES,
    &LARGE_PITCHES,
    &BEND_RATIO,
    &BROKEN_WIRES,
    &FACTOR_C,
    &FACTOR_C1,
    &FACTOR_C2,
    &DUTY,
    &FACTOR_E2,
    &TACKLE_EFFICIENCY,
    &SAFETY_FACTORS,
    &FACTOR_M,
    &SUSPENSION,
    &SHAFT_DIAMETERS,
    &SHAFT_MATERIALS,
    &SHEAVE_GROOVES,
    &WORM_FORM,
    &WORM_WEAR,
    &WORM_BENDING,
];

pub static BALL_THRUST: Table = Table::new(
    Reference { title: tr!("Thrust factors of ball bearings"), source: &sources::NSK },
    tr!("Outside the table “Thrust factors of ball bearings”."),
    include_str!("data/ball-bearing-thrust.csv"),
);
pub static BALL_BEARINGS: Table = Table::new(
    Reference { title: tr!("Ball bearings"), source: &sources::NSK },
    tr!("Outside the table “Ball bearings”."),
    include_str!("data/ball-bearings.csv"),
);
pub static ROLLER_BEARINGS: Table = Table::new(
    Reference { title: tr!("Spherical roller bearings"), source: &sources::NSK },
    tr!("Outside the table “Spherical roller bearings”."),
    include_str!("data/spherical-roller-bearings.csv"),
);
pub static BRAKE_LININGS: Table = Table::new(
    Reference { title: tr!("Brake linings"), source: &sources::SULARSO },
    tr!("Outside the table “Brake linings”."),
    include_str!("data/brake-linings.csv"),
);
pub static BRAKE_WHEELS: Table = Table::new(
    Reference { title: tr!("Brake wheels"), source: &sources::DIN15431 },
    tr!("Outside the table “Brake wheels”."),
    include_str!("data/brake-wheels.csv"),
);
pub static BUSH_PRESSURE: Table = Table::new(
    Reference { title: tr!("Bush pressure"), source: &sources::RUDENKO },
    tr!("Outside the table “Bush pressure”."),
    include_str!("data/bush-pressure.csv"),
);
pub static CHAINS: Table = Table::new(
    Reference { title: tr!("Roller chains"), source: &sources::CHAIN_MAKERS },
    tr!("Outside the table “Roller chains”."),
    include_str!("data/chains.csv"),
);
pub static DRUM_GROOVES: Table = Table::new(
    Reference { title: tr!("Drum grooves"), source: &sources::RUDENKO },
    tr!("Outside the table “Drum grooves”."),
    include_str!("data/drum-grooves.csv"),
);
pub static DRUM_MATERIALS: Table = Table::new(
    Reference { title: tr!("Drum materials"), source: &sources::RUDENKO },
    tr!("Outside the table “Drum materials”."),
    include_str!("data/drum-materials.csv"),
);
pub static CAR_AREA: Table = Table::new(
    Reference { title: tr!("Car area by load"), source: &sources::EN81 },
    tr!("Outside the table “Car area by load”."),
    include_str!("data/en81-car-area.csv"),
);
pub static EQUIVALENT_SHEAVES: Table = Table::new(
    Reference { title: tr!("Equivalent sheaves"), source: &sources::EN81 },
    tr!("Outside the table “Equivalent sheaves”."),
    include_str!("data/en81-nequiv.csv"),
);
pub static PASSENGER_AREA: Table = Table::new(
    Reference { title: tr!("Car area by passengers"), source: &sources::EN81 },
    tr!("Outside the table “Car area by passengers”."),
    include_str!("data/en81-passengers.csv"),
);
pub static FEYRER_CONSTANTS: Table = Table::new(
    Reference { title: tr!("Bending life constants"), source: &sources::FEYRER },
    tr!("Outside the table “Bending life constants”."),
    include_str!("data/feyrer-constants.csv"),
);
pub static FEYRER_GROOVES: Table = Table::new(
    Reference { title: tr!("Groove factors"), source: &sources::FEYRER },
    tr!("Outside the table “Groove factors”."),
    include_str!("data/feyrer-grooves.csv"),
);
pub static GEAR_CONTACT: Table = Table::new(
    Reference { title: tr!("Contact stress factors"), source: &sources::SULARSO },
    tr!("Outside the table “Contact stress factors”."),
    include_str!("data/gear-contact.csv"),
);
pub static GEAR_MATERIALS: Table = Table::new(
    Reference { title: tr!("Gear materials"), source: &sources::SULARSO },
    tr!("Outside the table “Gear materials”."),
    include_str!("data/gear-materials.csv"),
);
pub static ISO_GROUPS: Table = Table::new(
    Reference { title: tr!("Mechanism groups"), source: &sources::ISO_CRANES },
    tr!("Outside the table “Mechanism groups”."),
    include_str!("data/iso-groups.csv"),
);
pub static ISO_ROPE_FACTORS: Table = Table::new(
    Reference { title: tr!("Rope factors by group"), source: &sources::ISO_CRANES },
    tr!("Outside the table “Rope factors by group”."),
    include_str!("data/iso-rope-factors.csv"),
);
pub static DISCARD_ROTATION_RESISTANT: Table = Table::new(
    Reference { title: tr!("Broken wires, rotation-resistant ropes"), source: &sources::ISO4309 },
    tr!("Outside the table “Broken wires, rotation-resistant ropes”."),
    include_str!("data/iso4309-rotation-resistant.csv"),
);
pub static DISCARD_SINGLE_LAYER: Table = Table::new(
    Reference { title: tr!("Broken wires, single-layer ropes"), source: &sources::ISO4309 },
    tr!("Outside the table “Broken wires, single-layer ropes”."),
    include_str!("data/iso4309-single-layer-ropes.csv"),
);
pub static KEYS: Table = Table::new(
    Reference { title: tr!("Keys"), source: &sources::SULARSO },
    tr!("Outside the table “Keys”."),
    include_str!("data/keys.csv"),
);
pub static LEWIS: Table = Table::new(
    Reference { title: tr!("Tooth form factors"), source: &sources::SULARSO },
    tr!("Outside the table “Tooth form factors”."),
    include_str!("data/lewis-form-factor.csv"),
);
pub static MOTORS: Table = Table::new(
    Reference { title: tr!("Motors"), source: &sources::MOTOR_MAKER },
    tr!("Outside the table “Motors”."),
    include_str!("data/motors.csv"),
);
pub(crate) static DUAL_GRADES: Table = Table::new(
    Reference { title: tr!("Ropes of two grades"), source: &sources::ROPE_STANDARD },
    tr!("Outside the table “Ropes of two grades”."),
    include_str!("data/rope-dual-tensile.csv"),
);
pub(crate) static LARGE_PITCHES: Table = Table::new(
    Reference { title: tr!("Groove pitch for thick ropes"), source: &sources::ROPE_GUIDES },
    tr!("Outside the table “Groove pitch for thick ropes”."),
    include_str!("data/drum-pitch-large.csv"),
);
pub static ROPE_CLASSES: Table = Table::new(
    Reference { title: tr!("Rope classes"), source: &sources::ROPE_STANDARD },
    tr!("Outside the table “Rope classes”."),
    include_str!("data/rope-classes.csv"),
);
pub static BEND_RATIO: Table = Table::new(
    Reference { title: tr!("D/d by number of bends"), source: &sources::RUDENKO },
    tr!("Outside the table “D/d by number of bends”."),
    include_str!("data/rudenko-bend-ratio.csv"),
);
pub static BROKEN_WIRES: Table = Table::new(
    Reference { title: tr!("Broken wires in a lay length"), source: &sources::RUDENKO },
    tr!("Outside the table “Broken wires in a lay length”."),
    include_str!("data/rudenko-broken-wires.csv"),
);
pub static FACTOR_C: Table = Table::new(
    Reference { title: tr!("Factor C"), source: &sources::RUDENKO },
    tr!("Outside the table “Factor C”."),
    include_str!("data/rudenko-c.csv"),
);
pub static FACTOR_C1: Table = Table::new(
    Reference { title: tr!("Factor C1"), source: &sources::RUDENKO },
    tr!("Outside the table “Factor C1”."),
    include_str!("data/rudenko-c1.csv"),
);
pub static FACTOR_C2: Table = Table::new(
    Reference { title: tr!("Factor C2"), source: &sources::RUDENKO },
    tr!("Outside the table “Factor C2”."),
    include_str!("data/rudenko-c2.csv"),
);
pub static DUTY: Table = Table::new(
    Reference { title: tr!("Work cycles by duty"), source: &sources::RUDENKO },
    tr!("Outside the table “Work cycles by duty”."),
    include_str!("data/rudenko-duty.csv"),
);
pub static FACTOR_E2: Table = Table::new(
    Reference { title: tr!("Factor e2"), source: &sources::RUDENKO },
    tr!("Outside the table “Factor e2”."),
    include_str!("data/rudenko-e2.csv"),
);
pub static TACKLE_EFFICIENCY: Table = Table::new(
    Reference { title: tr!("Tackle efficiency"), source: &sources::RUDENKO },
    tr!("Outside the table “Tackle efficiency”."),
    include_str!("data/rudenko-efficiency.csv"),
);
pub static SAFETY_FACTORS: Table = Table::new(
    Reference { title: tr!("Factors K and e1"), source: &sources::RUDENKO },
    tr!("Outside the table “Factors K and e1”."),
    include_str!("data/rudenko-k-e1.csv"),
);
pub static FACTOR_M: Table = Table::new(
    Reference { title: tr!("Factor m"), source: &sources::RUDENKO },
    tr!("Outside the table “Factor m”."),
    include_str!("data/rudenko-m.csv"),
);
pub static SUSPENSION: Table = Table::new(
    Reference { title: tr!("z2 and β by suspension"), source: &sources::RUDENKO },
    tr!("Outside the table “z2 and β by suspension”."),
    include_str!("data/rudenko-suspension.csv"),
);
pub static SHAFT_DIAMETERS: Table = Table::new(
    Reference { title: tr!("Shaft diameters"), source: &sources::SULARSO },
    tr!("Outside the table “Shaft diameters”."),
    include_str!("data/shaft-diameters.csv"),
);
pub static SHAFT_MATERIALS: Table = Table::new(
    Reference { title: tr!("Shaft materials"), source: &sources::SULARSO },
    tr!("Outside the table “Shaft materials”."),
    include_str!("data/shaft-materials.csv"),
);
pub static SHEAVE_GROOVES: Table = Table::new(
    Reference { title: tr!("Sheave grooves"), source: &sources::RUDENKO },
    tr!("Outside the table “Sheave grooves”."),
    include_str!("data/sheave-grooves.csv"),
);
pub static WORM_FORM: Table = Table::new(
    Reference { title: tr!("Worm wheel form factors"), source: &sources::SULARSO },
    tr!("Outside the table “Worm wheel form factors”."),
    include_str!("data/worm-form-factor.csv"),
);
pub static WORM_WEAR: Table = Table::new(
    Reference { title: tr!("Worm wear factors"), source: &sources::SULARSO },
    tr!("Outside the table “Worm wear factors”."),
    include_str!("data/worm-wear.csv"),
);
pub static WORM_BENDING: Table = Table::new(
    Reference { title: tr!("Worm wheel bending stress"), source: &sources::SULARSO },
    tr!("Outside the table “Worm wheel bending stress”."),
    include_str!("data/worm-wheel-bending.csv"),
);
