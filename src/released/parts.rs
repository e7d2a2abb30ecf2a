//! The module `parts`, from where its items live now.

pub use crate::prelude::TEXTBOOK;

pub mod bearing {
    pub use crate::elements::bearing::{
        Bearing, INPUTS, LIFE_INPUTS, LIFE_REQUIRED, Loads, Seat, bores, design, equivalent_load, exponent, life,
        speed_factor,
    };
}

pub mod brake {
    pub use crate::drive::braked::{Braked, LEAST_DECELERATION, StoppingRules};
    pub use crate::drive::braking::{FLYWHEEL, INPUTS, SECTION};
    pub use crate::released::calls::design_brake as design;
}

pub mod buffer {
    pub use crate::elements::spring::{shear_stress, wahl_factor};
    pub use crate::released::calls::design_buffer as design;
    pub use crate::structure::buffer::{Buffer, FASTEST_ON_SPRINGS, INPUTS, OF_CAR, OF_COUNTERWEIGHT};
}

pub mod car {
    pub use crate::structure::car::{
        Car, HEIGHT, INPUTS, LOAD, LOADS, MASS, PERSONS, SECTION, SIZE_INPUTS, SPEED, design, loads,
    };
}

pub mod chain {
    pub use crate::elements::chain::{
        Chain, EFFICIENCY, INPUTS, SECTION, Sprocket, centres, design, outer_diameter, pitch_diameter, planned_ratio,
        plate_rating, speed, teeth,
    };
}

pub mod counterweight {
    pub use crate::structure::counterweight::{INPUTS, SECTION, design, volume};
}

pub mod drive {
    pub use crate::drive::hoisting::{Hoisting as Machine, Masses};
    pub use crate::drive::loading::Loading;
    pub use crate::drive::power::{Drive, INPUTS, SECTION, design, power, winder_speed};
}

pub mod drive_train {
    pub use crate::drive::loading::SECTION;
    pub use crate::released::calls::design_drive_train as design;
    pub use crate::rope::winding::winder::WinderLoad as Winder;
}

pub mod drum {
    pub use crate::rope::winding::drum::{
        Drum, INPUTS, LAYER_INPUTS, LAYERED_SECTION, SECTION, Use, design, length, mass, wall_stress, working_turns,
    };
}

pub mod feyrer {
    pub use crate::rope::life::feyrer::{
        INPUTS, Lives, MeanLife, SECTION, Setting, TO_BREAK, TO_DISCARD, groove_factor, length_factor, log_bends,
        size_factor, work,
    };
}

pub mod gearbox {
    pub use crate::drive::gearbox::{INPUTS, Mesh, Ratios, SECTION, ratio_of_teeth, ratios};
    pub use crate::drive::gearing::{Gearing, INPUTS as TYPE_INPUTS, SECTION as TYPE_SECTION, TYPE};
    pub use crate::elements::teeth::{Teeth, whole_teeth};
}

pub mod hoist {
    pub use crate::rope::hoist::{DUTY_INPUTS, Duty, HEIGHT, Hoist, LIFT_INPUTS, LOAD, SPEED};
}

pub mod key {
    pub use crate::elements::key::{FACTOR_INPUTS, INPUTS, Key, across_width, design, force, row};
}

pub mod life_comparison {
    pub use crate::released::calls::work_life_comparison as work;
    pub use crate::rope::life::comparison::SECTION;
}

pub mod life_remedies {
    pub use crate::rope::life::remedies::{SECTION, work};
}

pub mod load_study {
    pub use crate::released::calls::work_load_study as work;
    pub use crate::rope::life::load_study::{INPUTS, SECTION};
}

pub mod mast {
    pub use crate::structure::mast::{Bending, INPUTS, Mast, SECTION, SECTIONS, design};
}

pub mod motor {
    pub use crate::drive::motor::{
        DELTA, INPUTS, Motion, Motor, POWER, Poles, SECTION, SERVICE_FACTOR, START, START_INPUTS, Supply,
        dynamic_torque, entered_acceleration,
    };
}

pub mod prelude {
    pub use crate::prelude::*;
    pub use crate::{inputs, options, rules, say, t, terms};
}

pub mod reeving {
    pub use crate::rope::reeving::{GUIDES, INPUTS, RATIO, Reeving, SheaveBearings, Winder, work};
}

pub mod rope {
    pub use crate::rope::wire_rope::{
        BREAKING_FORCE, COUNT, COUNT_INPUTS, COUNTED_SECTION, DIAMETER, DRUM_EFFICIENCY, INPUTS, MASS, PULL, Rope,
        SECTION, pull, sizes, work,
    };
}

pub mod rope_class {
    pub use crate::rope::construction::class::{CLASS, Class, Construction, Core, GRADE, INPUTS, LAY, Lay, work};
}

pub mod rope_drive {
    pub use crate::released::calls::{design_rope_drive as design, vary_rope_drive as vary};
    pub use crate::rope::rope_drive::{
        Count, DRUM, DRUM_INPUTS, DRUM_SECTION, Demands, MOST_OVER_LEAST, RopeDrive, SECTION, SHEAVE, SHEAVE_INPUTS,
        TRACTION, TRACTION_INPUTS, Variation, least_diameter,
    };
}

pub mod rope_life {
    pub use crate::released::calls::work_rope_life as work;
    pub use crate::rope::life::rudenko::{
        CYCLES, DISCARDED, Form, INPUTS, Life, PHI, REQUIRED, SECTION, Service, UNCLEAR, bends_for, bends_needed,
        factor_m, months_for, recall_discard, service,
    };
}

pub mod rope_order {
    pub use crate::rope::order::{INPUTS, work};
}

pub mod rope_strength {
    pub use crate::rope::strength::{
        Factors, INPUTS, SECTION, bending_stress, check, factors, greatest_pull, load_for_pull, required_area,
        rope_for_wire, wire_for_area,
    };
}

pub mod shaft {
    pub use crate::drive::train::SPROCKET_SHAFT;
    pub use crate::elements::shaft::{
        FACTOR_INPUTS, FACTORS, GEARBOX_SHAFTS, INPUTS, SHAFT_1, SHAFT_2, SHAFT_3, SHAFT_4, SHAFT_5, Shaft, Turning,
        allowed_stress, design, diameter_for, equivalent_torque, notch_allowance,
    };
    pub use crate::rope::winding::winder::{DRUM_SHAFT, TRACTION_SHAFT};
}

pub mod shaft_forces {
    pub use crate::elements::shaft_forces::{Carried, Forces, INPUTS, Layout, Thrust, solve};
}

pub mod shaft_steel {
    pub use crate::elements::steel::{choices, name, tensile_strength};
}

pub mod sheave {
    pub use crate::rope::winding::sheave::{INPUTS, SECTION, design, equaliser, pin_for_pressure};
}

pub mod spectrum {
    pub use crate::rope::life::spectrum::{INPUTS, SECTION, Spectrum, read};
}

pub mod spur_gear {
    pub use crate::elements::spur_gear::{
        EFFICIENCY, INPUTS, SECTIONS, STAGE_1, STAGE_2, STAGE_3, STAGE_4, Stage, bending_load, design, surface_load,
        teeth,
    };
}

pub mod tipping {
    pub use crate::structure::tipping::{INPUTS, SECTION, design};
}

pub mod traction_sheave {
    pub use crate::rope::winding::traction_sheave::{
        Groove, GrooveForm, INPUTS, SECTION, WRAP, at_least_75, design, groove,
    };
}

pub mod worm_gear {
    pub use crate::elements::worm_gear::{INPUTS, SECTION, Worm, bending_load, efficiency, surface_load, teeth};
    pub use crate::elements::worm_geometry::{axial_module, diameter_for_lead};
    pub use crate::released::calls::design_worm_gear as design;
}
