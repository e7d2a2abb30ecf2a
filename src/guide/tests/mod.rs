//! The guide is private to the crate, so its tests are here.

mod answers;
mod bases;
mod checks;
mod doubts;
mod fixes;
mod pictures;
mod stages;

use crate::calc::{Entries, Locale, Message, Sheet, Units};
use crate::machines;
use crate::text::Language;

const ENGLISH: Locale = Locale { language: Language::English, units: Units::Si };

const CRANE: &str = "crane-rope: load=5 t, lift.height=12 m, lift.speed=10 m/min";
const LIFT: &str = "elevator: task=passenger, persons=8, lift.floors=6, lift.speed=1 m/s";
const LIFTER: &str = "lifter: load=250 kg, lift.height=3 m, lift.speed=6 m/min";
const INSTALLED_LIFT: &str = "elevator: task=ropes, load=1000 kg, carrier.mass=1200 kg, lift.height=30 m, \
    lift.speed=1 m/s, reeving.ratio=2, rope.diameter=10 mm, rope.count=6, traction.diameter=480 mm, \
    sheave.diameter=470 mm";
const INSTALLED_CRANE: &str = "crane-rope: task=rope, basis=standards, load=5 t, lift.height=9 m, reeving.ratio=4/1, \
    iso.group=M5, rope.class=6x36ws-iwrc, rope.grade=1960, rope.diameter=11, drum.diameter=215, drum.layers=1, \
    sheave.diameter=225";
const INSPECTION: &str = "inspection: inspection.serves=crane, inspection.date=2026-12-01, rope.class=6x37-fc, \
    rope.diameter=20, \
    inspection.diameters=19.8, inspection.broken_6d=1, inspection.broken_30d=2";

struct Case {
    entries: Entries,
    sheet: Sheet,
}

/// From "wizard: id=entry, id=entry", with more entries in the same form.
fn case(base: &str, more: &str) -> Case {
    let (wizard, typed) = base.split_once(':').unwrap();
    let pairs = typed.split(',').chain(more.split(',')).filter_map(|pair| pair.split_once('='));
    let entries: Entries = pairs.map(|(id, entry)| (id.trim().into(), entry.into())).collect();
    let sheet = machines::find(wizard).unwrap().calculate(&entries);
    assert_eq!(sheet.unknown_ids, Vec::<String>::new());
    Case { entries, sheet }
}

/// Every machine under every task, drive and gearing, with all that it needs entered.
fn complete_cases() -> Vec<Case> {
    let freight = "elevator: task=freight, load=1000 kg, lift.floors=4, lift.speed=0.5 m/s";
    vec![
        case(CRANE, ""),
        case(CRANE, "rope.count=2, reeving.guide_sheaves=2, life.spectrum=5 t × 2; 2 t × 8"),
        case(LIFT, ""),
        case(LIFT, "gearbox.type=none, lift.speed=2 m/s, traction.groove=undercut-u, reeving.ratio=1"),
        case(LIFT, "gearbox.type=bought"),
        case(freight, "gearbox.type=worm"),
        case(freight, "drive=drum"),
        case(freight, "drive=drum, parts.well=true"),
        case(LIFT, "parts.well=true, well.occupied_below=true, parts.traffic=true"),
        case(INSTALLED_LIFT, ""),
        case(INSTALLED_LIFT, "drive=drum, drum.diameter=500 mm, rope.count=2, rope.diameter=12 mm"),
        case(LIFTER, ""),
        case(LIFTER, "gearbox.type=worm"),
        case(INSPECTION, ""),
        case(INSPECTION, "inspection.serves=lift, inspection.adjacent_breaks=0"),
        case(CRANE, "lift.height=80 m, drum.layers=3"),
        case(CRANE, "parts.hook=true"),
        case(CRANE, "parts.hook=true, basis=standards"),
        case(CRANE, "parts.hook=true, basis=standards, load=800 kg"),
        case(CRANE, "parts.hook=true, hook.bed_diameter=60 mm, hook.depth=160 mm, hook.trunnion_diameter=90 mm"),
        case(
            INSPECTION,
            "inspection.hook=true, inspection.hook_opening_new=50, inspection.hook_opening=51, \
            inspection.hook_depth_new=60, inspection.hook_depth=59",
        ),
        case(CRANE, "basis=standards, life.required=6"),
        case(LIFT, "basis=standards"),
        case(LIFTER, "basis=standards"),
        case(INSTALLED_CRANE, ""),
        case(INSTALLED_LIFT, "basis=standards, counterweight.mass=1700, traction.wrap=180"),
    ]
}

fn examples() -> Vec<Case> {
    let of = |wizard: &'static crate::calc::Wizard| {
        wizard
            .examples
            .iter()
            .map(|example| Case { entries: example.entries(), sheet: wizard.calculate(&example.entries()) })
    };
    machines::all().flat_map(of).collect()
}

fn all_cases() -> Vec<Case> {
    let unreadable = [CRANE, LIFT, LIFTER].map(|base| case(base, "lift.speed=fast, rope.grade=strong"));
    complete_cases().into_iter().chain(examples()).chain(unreadable).collect()
}

/// In English, with ordinary spaces.
fn words(message: &Message) -> String {
    message.render(ENGLISH).replace(['\u{a0}', '\u{202f}'], " ")
}
