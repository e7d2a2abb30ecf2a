//! Tests of the library. They are one program, so that they link once.
#![cfg(not(target_arch = "wasm32"))]

mod bad_input;
mod calculator;
mod cases;
mod check_pairs;
mod exports;
mod faults;
mod files;
mod fuzz;
mod hook;
mod hook_inspection;
mod inspection;
mod inspection_record;
mod laws;
mod layering;
mod lift_log;
mod machine;
mod physics;
mod plates;
mod properties;
mod published;
mod random;
#[path = "../../src/random_tests.rs"]
mod random_tests;
mod redesign;
mod reference;
mod review;
mod rope_life;
mod ropes;
mod single_parts;
mod single_parts_alike;
mod source;
mod special_cases;
mod spellings;
mod standards;
mod support;
mod sweeps;
mod traffic;
mod translations;
mod unsafe_machines;
mod well;
mod wording;
