//! The cranes that a project can begin as.

use crate::prelude::*;

pub(super) static EXAMPLES: &[Example] = &[
    Example {
        id: "overhead",
        name: tr!("Design a crane's hoist"),
        note: None,
        inputs: &[("load", "5 t"), ("lift.height", "12 m"), ("lift.speed", "10 m/min"), ("parts.hook", "true")],
    },
    Example {
        id: "tower-10t",
        name: tr!("Tower crane, 10 t"),
        note: Some(tr!("A published design. It prints a rope life of 42 months at 10 t; from its own figures we get \
                        9.8 months, or 14.9 in the plain form. Its height, speed, diameters and wall are not \
                        printed, and are assumed here.")),
        inputs: &[
            ("load", "10 t"),
            ("carrier.mass", "400 kg"),
            ("lift.height", "45 m"),
            ("lift.speed", "17 m/min"),
            ("reeving.ratio", "2"),
            ("reeving.efficiency", "0.971"),
            ("rope.count", "1"),
            ("rope.own_weight", "false"),
            ("rope.class", "6x37-fc"),
            ("rope.grade", "180 kgf/mm2"),
            ("rope.diameter", "28 mm"),
            ("rope.safety_factor", "5.5"),
            ("drum.diameter", "784 mm"),
            ("drum.layers", "1"),
            ("drum.wall", "26 mm"),
            ("sheave.diameter", "784 mm"),
            ("drive.efficiency", "0.8"),
            ("life.cycles_per_month", "3400"),
            ("life.bends_per_cycle", "5"),
            ("life.beta", "0.3"),
            ("life.loads", "4; 6; 8; 10 t"),
        ],
    },
    Example {
        id: "rope",
        name: tr!("Check a crane's rope"),
        note: None,
        inputs: &[("task", "rope"), ("basis", "standards")],
    },
];
