//! A lock cannot be stepped round.

use super::*;

fn holds(wizard: &str, inputs: &[(&str, &str)], locked: &str, id: &str) -> bool {
    let exercise = built(wizard, inputs);
    is_held(&exercise.sheet(), &exercise.inputs, &[locked.into()], id)
}

#[test]
fn a_choice_that_would_set_a_locked_input_aside_is_held() {
    for wizard in ["shaft", "key", "chain", "spur-gear"] {
        assert!(holds(wizard, &[], "power", "given"), "{wizard}");
        assert!(holds(wizard, &[("given", "torque"), ("torque", "50 N·m")], "torque", "given"), "{wizard}");
    }
    let moment = [("shaft.loading", "moment"), ("shaft.moment_vertical", "100 N·m")];
    assert!(holds("shaft", &moment, "shaft.moment_vertical", "shaft.loading"));
}

#[test]
fn an_entry_that_would_replace_a_locked_input_is_held() {
    assert!(holds("spring", &[], "spring.index", "spring.coil_diameter"));
}

#[test]
fn what_leaves_the_locked_input_in_force_stays_free() {
    assert!(!holds("shaft", &[], "power", "shaft.loading") && !holds("shaft", &[], "power", "speed"));
    assert!(!holds("shaft", &[], "service_factor", "given"));
    assert!(!holds("chain", &[("given", "torque"), ("torque", "50 N·m")], "speed", "torque"));
}
