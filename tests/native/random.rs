//! Seeded random projects.

use crate::machine::Machine;
use katrol::calc::field::entry_text;
use katrol::calc::input::Domain;
use katrol::calc::{Entries, Input, Kind, Wizard};
use katrol::text::Language;
use katrol::wizards::MACHINES;
use proptest::prelude::*;
use proptest::sample::{Index, select};

const NONSENSE: [&str; 12] = ["", " ", "-1", "0", "abc", "1e999", "1e-320", "NaN", "5 parsecs", "1.500", "1;2", "<b>"];

/// `share` runs from the input's lower limit to its upper one, evenly over the decades.
fn within_limits(input: &Input, share: f64) -> String {
    let ((least, most), kind) = (input.limits(), input.term.kind);
    let lowest = least.max(most * 1e-4);
    let value = if share <= 0.0 {
        least
    } else {
        if least > 0.0 { least } else { lowest }.powf(1.0 - share) * most.powf(share)
    };
    let shown = value / kind.bare_unit().scale;
    entry_text(if kind == Kind::Count { shown.round() } else { shown }, kind.bare_unit().symbol, Language::English)
}

fn entry(input: &Input, share: f64, pick: Index) -> String {
    let several = |each: &dyn Fn(f64) -> String| {
        (0..=pick.index(4)).map(|n| each((share + 0.37 * n as f64) % 1.0)).collect::<Vec<_>>().join("; ")
    };
    match input.domain {
        Domain::Number => within_limits(input, share),
        Domain::List => several(&|share| within_limits(input, share)),
        Domain::Spectrum => several(&|share| format!("{} × {}", within_limits(input, share), 1 + pick.index(1000))),
        Domain::Date => format!("20{:02}-0{}-15", pick.index(40), 1 + pick.index(9)),
        Domain::Options(_) | Domain::Switch => pick.get(&input.choices()).id.into(),
    }
}

/// An example with up to a dozen inputs set to anything at all: their limits, or nonsense.
pub fn any_project() -> impl Strategy<Value = (&'static Wizard, Entries)> {
    let share = prop_oneof![1 => Just(0.0), 1 => Just(1.0), 4 => 0.0..1.0];
    let change = (any::<Index>(), share, any::<Index>(), 0..30_u8, any::<bool>());
    (select(&MACHINES[..]), any::<Index>(), prop::collection::vec(change, 0..12)).prop_map(
        |(wizard, example, changes)| {
            let (mut entries, inputs) = (example.get(wizard.examples).entries(), wizard.distinct_inputs());
            let main: Vec<_> =
                inputs.iter().filter(|(_, input)| input.main && !input.term.id.starts_with('.')).copied().collect();
            for (which, share, pick, odds, among_main) in changes {
                let (id, input) = which.get(if among_main { &main } else { &inputs });
                entries.insert(
                    id.to_string(),
                    if odds == 0 { pick.get(&NONSENSE).to_string() } else { entry(input, share, pick) },
                );
            }
            (wizard, entries)
        },
    )
}

/// A job within the range that each wizard designs for, with nothing pinned.
pub fn sound_project() -> impl Strategy<Value = (&'static Wizard, Entries)> {
    let ranges = [
        [(500.0, 20e3), (6.0, 80.0), (5.0, 40.0)],
        [(320.0, 2500.0), (6.0, 100.0), (15.0, 150.0)],
        [(120.0, 500.0), (2.0, 8.0), (2.0, 15.0)],
    ];
    (0..3_usize, [0.0..=1.0, 0.0..=1.0, 0.0..=1.0]).prop_map(move |(machine, shares)| {
        let job = [("load", "kg"), ("lift.height", "m"), ("lift.speed", "m/min")];
        let entry = |place: usize| {
            let ((id, unit), (low, high)) = (job[place], ranges[machine][place]);
            (id.into(), format!("{:.1} {unit}", low + shares[place] * (high - low)))
        };
        (MACHINES[machine], (0..job.len()).map(entry).collect())
    })
}

/// Each line holds the ways to set one thing. An empty way leaves it to the wizard.
type Ways = &'static [&'static [&'static str]];

const CRANE_WAYS: Ways = &[
    &["", "reeving.ratio = 1", "reeving.ratio = 3", "reeving.ratio = 4", "reeving.ratio = 6"],
    &["", "rope.count = 2"],
    &["", "drum.layers = 2"],
    &["", "parts.hook = true"],
    &["", "reeving.guide_sheaves = 2", "sheave.per_pin = 2"],
];
const LIFT_WAYS: Ways = &[
    &[
        "",
        "traction.groove = undercut-u",
        "counterweight.balance = 0.4",
        "drive = drum, lift.speed = 0.5 m/s, lift.height = 12 m",
        "drive = drum, lift.speed = 0.4 m/s, lift.height = 9 m, carrier.mass = 900 kg, counterweight.mass = 600 kg",
    ],
    &["", "gearbox.type = worm", "gearbox.type = bought", "gearbox.type = none"],
    &["", "reeving.ratio = 1", "reeving.ratio = 3", "reeving.ratio = 4"],
    &["", "traction_shaft.span = 900 mm, traction_shaft.position_1 = 650 mm", "shaft_2.span = 700 mm"],
    &["", "rope.compensation = 1"],
    &["", "parts.well = true", "parts.well = true, well.occupied_below = true"],
];
const LIFTER_WAYS: Ways = &[
    &["", "gearbox.type = worm", "gearbox.type = spur"],
    &["", "reeving.ratio = 2", "reeving.ratio = 4"],
    &["", "rope.count = 2"],
    &["", "drum_shaft.span = 1500 mm, drum_shaft.position_1 = 700 mm", "brake.type = double-block"],
];
const COMMON_WAYS: Ways = &[
    &["", "sheave.bearings = plain"],
    &["", "duty = light", "duty = heavy"],
    &["", "", "load.factor = 1.25"],
    &["", "", "basis = standards"],
];

/// A job in range with any drive, gearing and reeving, and a few pins. It need not pass.
pub fn varied_machine() -> impl Strategy<Value = Machine> {
    (sound_project(), prop::collection::vec(any::<Index>(), 9)).prop_map(|((wizard, inputs), picks)| {
        let own = match wizard.id {
            "crane-rope" => CRANE_WAYS,
            "elevator" => LIFT_WAYS,
            _ => LIFTER_WAYS,
        };
        let chosen = own.iter().chain(COMMON_WAYS).zip(picks).map(|(ways, pick)| *pick.get(ways));
        chosen.fold(Machine { wizard, inputs }, Machine::with)
    })
}
