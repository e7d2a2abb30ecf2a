//! What the builder lets go of, and what it advises.

use super::*;

fn ranged(exercise: Exercise, id: &str, [from, to, step]: [&str; 3]) -> Exercise {
    Exercise { ranges: [(id.into(), Range { from: from.into(), to: to.into(), step: step.into() })].into(), ..exercise }
}

fn asking(ids: &[&str], exercise: Exercise) -> Exercise {
    Exercise { asked: ids.iter().map(|id| id.to_string()).collect(), ..exercise }
}

#[test]
fn a_result_that_new_numbers_leave_no_working_for_does_not_bar_the_exercise() {
    for power in 1..=60 {
        assert_eq!(solvability(&built("shaft", &[("power", &format!("{power} kW"))])).fault, None, "{power} kW");
    }
    let thrust = built("bearing", &[("bearing.axial_load", "1000 N")]);
    let mut exercise = asking(&["bearing.load"], thrust);
    assert_eq!(solvability(&exercise).fault, None);
    exercise.enter("bearing.axial_load", Some("0 N".into()));
    assert_eq!(solvability(&exercise).fault, None);
}

#[test]
fn a_result_that_needs_no_working_for_some_students_is_named_to_be_unticked() {
    let thrust = asking(&["bearing.load"], built("bearing", &[("bearing.axial_load", "1000 N")]));
    let fault = solvability(&ranged(thrust, "bearing.axial_load", ["0 N", "1000 N", "500 N"])).fault.unwrap();
    let fault = fault.render(ENGLISH);
    assert!(fault.starts_with("With 0 N, “") && fault.contains("Untick it"), "{fault}");
}

/// Of four results, the allowed stress does not depend on the load, and the area and the force follow from the pull.
#[test]
fn the_lecturer_is_told_what_a_copy_earns() {
    let cautions =
        |exercise| solvability(&exercise).cautions.iter().map(|each| each.render(ENGLISH)).collect::<Vec<_>>();
    let name = ENGLISH.text(crane().sheet().step(STRESS).unwrap().term.name);
    let told = cautions(varied_crane());
    assert_eq!(told[0], format!("These results are the same for every student: {name}."));
    assert!(told[1].contains("score 75 of 100"), "{told:?}");
    assert!(
        cautions(asking(&[PULL], varied_crane())).iter().all(|each| !each.contains("same") && !each.contains("copied"))
    );
}
