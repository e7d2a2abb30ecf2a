//! A grooved winding drum, in one layer or several.

use super::drum_wall::{self, SHORT_DRUM, Wound};
use super::grooves;
use super::winder::{self, WinderLoad};
use crate::elements::shaft_forces::Carried;
use crate::prelude::*;
use crate::rope::rope_drive::{self, DIAMETER_STEP, RopeDrive};
use crate::rope::wire_rope::Rope;
use crate::rope::{basis, order};

pub use super::drum_wall::wall_stress;

/// On standards a drum gets a second layer only beyond this many diameters. Our own figure.
const LONG_DRUM: f64 = 5.0;
/// Above the top layer, in rope diameters, by Permenaker 8/2020, article 31.
pub(crate) const LEAST_FLANGE: f64 = 2.5;
/// By the stricter reading of that article.
pub(crate) const STRICTER_FLANGE_MM: f64 = 62.5;
/// Their friction keeps most of the pull off the clamp. Rudenko asks for 1.5 to 2.
const FEWEST_SPARE_TURNS: f64 = 1.5;

/// The pitch under a second layer, over the rope's diameter, with a millimetre for rounding. Our own figure.
const WIDEST_BEDDING: f64 = 1.5;

pub static LAYER_INPUTS: &[&Input] = &[&LAYERS];

pub(crate) static LAYERS: Input =
    Nature::Size.count("drum.layers", "n_l").named(tr!("Layers of rope")).from(&OWN).within(1.0, 12.0).main().help(
        tr!("Automatic by the textbook: one, on a drum that is large enough, or the fewest that keep your drum \
         within three diameters long. On standards: the fewest that keep it within five."),
    );

pub static INPUTS: &[&Input] = &[
    &drum_wall::WALL,
    &drum_wall::MATERIAL,
    &drum_wall::ALLOWED,
    &PITCH,
    &SPARE,
    &GAP,
    &FLANGE,
    &drum_wall::LAYER_FACTOR,
    &drum_wall::IRON_BENDING,
];

static PITCH: Input =
    Nature::Size.length("drum.pitch", "s").named(tr!("Groove pitch")).from(&RUDENKO).within(1.0, 100.0);
pub(crate) static SPARE: Input = Nature::Size
    .number("drum.spare_turns", "z_c")
    .named(tr!("Spare turns"))
    .from(&RUDENKO)
    .within(0.0, 20.0)
    .default("2")
    .safer(Safer::Higher)
    .brief();
static GAP: Input = Nature::Layout
    .length("drum.gap", "l_1")
    .named(tr!("Gap between the two helices"))
    .from(&RUDENKO)
    .within(0.0, 5000.0)
    .default("100 mm");
pub(crate) static FLANGE: Input = Nature::Size
    .length("drum.flange_height", "h_f")
    .named(tr!("Flange above the top layer"))
    .from(&PERMENAKER_CRANES)
    .within(0.0, 1000.0)
    .safer(Safer::Higher);

static TABLE_PITCH: Term =
    Term::length("drum.pitch_table", "s_0").named(tr!("Groove pitch from the table")).from(&RUDENKO);
static RADIUS: Term = Term::length("drum.groove_radius", "r_1").named(tr!("Groove radius")).from(&RUDENKO);
static DEPTH: Term = Term::length("drum.groove_depth", "c_1").named(tr!("Groove depth")).from(&RUDENKO);
static WORKING: Term =
    Term::number("drum.working_turns", "w").named(tr!("Working turns in a layer, for each rope end")).from(&RUDENKO);
static TURNS: Term = Term::number("drum.turns", "z_d").named(tr!("Turns for each rope end")).from(&RUDENKO);
pub(crate) static LENGTH: Term = Term::length("drum.length", "L")
    .named(tr!("Drum length"))
    .from(&RUDENKO)
    .remark(tr!("Beyond the turns, the length holds the rope clamps and the margins."));
static LONGEST: Term = Term::length("drum.length_limit", "L_max").named(tr!("Longest short drum")).from(&RUDENKO);
static TOP: Term = Term::length("drum.winding_diameter", "D_w")
    .named(tr!("Winding diameter, at the top layer's centre"))
    .from(&MECHANICS);
static FLANGE_DIAMETER: Term =
    Term::length("drum.flange_diameter", "D_f").named(tr!("Flange diameter")).from(&MECHANICS);
static MASS: Term = Term::mass("drum.mass", "m_d").named(tr!("Drum mass")).from(&MECHANICS);

static SPARE_CHECK: Rule = Rule::check("drum.spare_turns")
    .named(tr!("Spare turns relieve the rope's clamp"))
    .of(&TEXTBOOK)
    .advice(tr!("Leave more turns on the drum."))
    .leads_to(&["drum.spare_turns"])
    .unverified();
static PITCH_CHECK: Rule = Rule::check("drum.pitch")
    .named(tr!("The rope fits its groove"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a wider pitch."))
    .leads_to(&["drum.pitch"]);
static BEDDING_CHECK: Rule = Rule::check("drum.bedding")
    .named(tr!("The first layer carries the next"))
    .of(&PHYSICS)
    .advice(tr!("The upper turns would sink between the lower ones. Use a finer pitch, or one layer."))
    .leads_to(&["drum.pitch", "drum.layers"]);
static SHORT: Rule = Rule::check("drum.length")
    .named(tr!("The drum is not too long"))
    .of(&TEXTBOOK)
    .advice(tr!("Wind in more layers."))
    .leads_to(&["drum.layers"]);

const TITLE: Text = tr!("Drum");
pub static SECTION: Section =
    Section { id: "drum", title: TITLE, inputs: &[rope_drive::DRUM_INPUTS, INPUTS, order::INPUTS] };
/// The same section, for a machine that may wind in layers.
pub static LAYERED_SECTION: Section =
    Section { id: "drum", title: TITLE, inputs: &[rope_drive::DRUM_INPUTS, LAYER_INPUTS, INPUTS, order::INPUTS] };

#[derive(Clone, Copy)]
pub struct Drum {
    pub layers: Option<Expr>,
    pub spare_turns: Expr,
    pub flange: Expr,
    pub length: Expr,
    /// Torque and speed act here.
    pub winding_diameter: Expr,
    pub mass: Expr,
}

impl Drum {
    /// Its load is taken at mid-span, which bends the shaft more than two hubs would.
    pub fn on_its_shaft(&self, drive: &RopeDrive, other_pull: Option<Expr>) -> WinderLoad {
        let pull = drive.rope.count * drive.rope.pull;
        let vertical = pull.plus(other_pull) + self.mass.weight();
        // Rope ends in pairs wind towards each other, and so stay in balance.
        let unpaired = drive.rope.count.value().is_some_and(|ends| ends % 2.0 == 1.0).then_some(drive.rope.pull);
        let carried = Carried { name: tr!("drum"), width: self.length, vertical, horizontal: quantity(0.0, &N) };
        WinderLoad {
            section: &winder::DRUM_SHAFT,
            carried,
            travelling: sum([unpaired, other_pull].into_iter().flatten()),
        }
    }
}

pub struct Use {
    pub may_be_layered: bool,
    /// The pull of a balancing weight's ropes.
    pub other_pull: Option<Expr>,
    pub usual_extra_rope: Expr,
}

pub fn working_turns(height: Expr, ratio: Expr, diameter: Expr) -> Expr {
    height * ratio / (pi() * diameter)
}

/// `turns` are those of one layer, spare ones included.
pub fn length(turns: Expr, pitch: Expr, gap: impl FnOnce() -> Expr, ends: Expr) -> Expr {
    let single = || (turns + 5.0) * pitch;
    ends.then(|ends| match ends as u32 {
        1 => single(),
        ends => {
            let pair = (2.0 * turns + 8.0) * pitch + gap();
            (if ends < 4 { pair } else { f64::from(ends / 2) * pair }).plus((ends % 2 == 1).then(single))
        }
    })
}

pub fn mass(diameter: Expr, wall: Expr, length: Expr) -> Expr {
    pi() * (diameter.squared() - (diameter - 2.0 * wall).squared()) * length * steel_density() / 4.0
}

pub fn design(sheet: &mut Worksheet, drive: &RopeDrive, used: &Use) -> Drum {
    let sheet = &mut *sheet.within(&SECTION);
    let (d, diameter) = (drive.rope.diameter, drive.winder);
    let (pitch, spare_turns) = (groove(sheet, d), sheet.input(&SPARE));
    sheet.check_fit(&SPARE_CHECK, spare_turns.at_least(FEWEST_SPARE_TURNS));
    let layers = used.may_be_layered.then(|| layers(sheet, &Coil::of(drive), pitch, spare_turns));
    let length = wind(sheet, &Coil::of(drive), layers, pitch, spare_turns);
    let several = layers.filter(|layers| layers.value() != Some(1.0));
    if several.is_some() {
        sheet.check_fit(&BEDDING_CHECK, pitch.at_most(WIDEST_BEDDING * d + mm(1.0)));
    }
    let winding_diameter = sheet.step(&TOP, diameter + several.map_or(d, |layers| (2.0 * layers - 1.0) * d));
    let wound = Wound { drive, other_pull: used.other_pull, pitch, length, winding_diameter, layers: several };
    let (wall, material) = drum_wall::design(sheet, &wound);

    // A typed flange is judged by the rules, which say so where only their stricter reading fails.
    let is_stricter = basis::on_standards(sheet) && !sheet.is_entered(&FLANGE);
    let usual_flange = if is_stricter { (LEAST_FLANGE * d).max(mm(STRICTER_FLANGE_MM)) } else { LEAST_FLANGE * d };
    let flange = sheet.pinnable(&FLANGE, usual_flange.round_up(&MM));
    let flange_diameter = sheet.size(&FLANGE_DIAMETER, winding_diameter + d + 2.0 * flange);
    let mass = sheet.step(&MASS, mass(diameter, wall, length).where_positive(diameter - 2.0 * wall, Gap::Undefined));
    let description = message!("Ø {0} × {1}, wall {2}, {3}", diameter, rounded_up(length, &MM), wall, material);
    let in_layers = several.map(|layers| message!("{0}, {1} layers", description.clone(), layers));
    sheet.principal_part(TITLE, in_layers.unwrap_or(description));
    order::work(sheet, drive, Some(spare_turns * pi() * drive.winder_pitch()), used.usual_extra_rope);
    let sizes = [diameter, length, wall, pitch, d, flange_diameter, layers.unwrap_or(number(1.0)), drive.rope.count];
    if let Some([diameter, length, wall, pitch, rope, flange, layers, ends]) = values(sizes) {
        let drum = figures::drum::Drum {
            diameter,
            length,
            wall,
            pitch,
            rope,
            flange,
            layers: layers as usize,
            ends: ends as usize,
        };
        sheet.figure("drum.drawing", tr!("The drum, half in section"), move |locale| drum.draw(locale));
    }
    Drum { layers, spare_turns, flange, length, winding_diameter, mass }
}

/// The inside diameter of a drum that has been designed.
pub(crate) fn bore(sheet: &Worksheet, drive: &RopeDrive) -> Expr {
    drive.winder - 2.0 * sheet.recall(&drum_wall::WALL.term)
}

/// Of a drum that exists: the turns that stay on it, where they were counted.
pub(crate) fn counted_spare_turns(sheet: &mut Worksheet) -> Option<Expr> {
    let sheet = &mut *sheet.within(&SECTION);
    let turns = optional(sheet, &SPARE)?;
    sheet.check_fit(&SPARE_CHECK, turns.at_least(FEWEST_SPARE_TURNS));
    Some(turns)
}

/// Gives the pitch.
fn groove(sheet: &mut Worksheet, d: Expr) -> Expr {
    let from_table = sheet.size(&TABLE_PITCH, grooves::drum_pitch(d));
    let pitch = sheet.pinnable(&PITCH, from_table.round_up(&MM));
    sheet.check_fit(&PITCH_CHECK, pitch.at_least(d));
    let (radius, depth) = (grooves::drum_radius(sheet, d), grooves::drum_depth(sheet, d));
    sheet.step(&RADIUS, radius);
    sheet.step(&DEPTH, depth);
    pitch
}

/// The rope that a drum must hold.
#[derive(Clone, Copy)]
struct Coil {
    rope: Rope,
    height: Expr,
    ratio: Expr,
    drum: Expr,
}

impl Coil {
    /// The working turns. `several` is the number of layers, where that is more than one.
    fn turns_in_a_layer(&self, several: Option<Expr>) -> Expr {
        // The diameters of n layers, D + (2k − 1) d each, add up to n (D + n d).
        let diameters = several.map_or(self.drum, |layers| layers * (self.drum + layers * self.rope.diameter));
        working_turns(self.height, self.ratio, diameters)
    }

    fn of(drive: &RopeDrive) -> Coil {
        Coil { rope: drive.rope, height: drive.hoist.height, ratio: drive.reeving.ratio, drum: drive.winder }
    }
}

fn layers(sheet: &mut Worksheet, coil: &Coil, pitch: Expr, spare: Expr) -> Expr {
    sheet.choose(&LAYERS, Ok(multiples(1.0, 1.0, 8.0)), &|sheet, layers| check_short(sheet, coil, layers, pitch, spare))
}

fn check_short(sheet: &mut Worksheet, coil: &Coil, layers: Expr, pitch: Expr, spare: Expr) {
    let length = wind(sheet, coil, Some(layers), pitch, spare);
    let diameters = if basis::on_standards(sheet) { LONG_DRUM } else { SHORT_DRUM };
    let longest = sheet.step(&LONGEST, diameters * coil.drum);
    sheet.check(&SHORT, length.at_most(longest));
}

/// The smallest drum that holds the rope in one layer and is still short. None where more layers were entered.
pub(crate) fn least_for_one_layer(sheet: &mut Worksheet, rope: &Rope, height: Expr, ratio: Expr) -> Option<f64> {
    if entered(sheet, &LAYERS).is_some_and(|layers| layers.is_above(1.0)) {
        return None;
    }
    let sizes = multiples(DIAMETER_STEP, DIAMETER_STEP, rope_drive::DRUM.limits().1);
    let too_small = sizes.partition_point(|drum| {
        let outcome = sheet.trial(&mut |sheet| {
            let (pitch, spare) = (groove(sheet, rope.diameter), sheet.input(&SPARE));
            let coil = Coil { rope: *rope, height, ratio, drum: quantity(*drum, &M) };
            let length = wind(sheet, &coil, None, pitch, spare);
            sheet.check(&SHORT, length.at_most(SHORT_DRUM * coil.drum));
        });
        !outcome.passes()
    });
    sizes.get(too_small).copied()
}

/// Whether a drum that may wind in layers will, before it is designed. By the textbook an automatic one never does.
pub(crate) fn will_be_layered(sheet: &mut Worksheet, drive: &RopeDrive) -> bool {
    let mut is_layered = false;
    if sheet.is_entered(&LAYERS) || sheet.is_entered(&rope_drive::DRUM) || basis::on_standards(sheet) {
        sheet.trial(&mut |sheet| {
            let (pitch, spare) = (groove(sheet, drive.rope.diameter), sheet.input(&SPARE));
            is_layered = layers(sheet, &Coil::of(drive), pitch, spare).is_above(1.0);
        });
    }
    is_layered
}

/// Along the drum, what one rope end covers with the hook at the top. The drum has been designed.
pub(crate) fn wound_length(sheet: &mut Worksheet) -> Expr {
    (sheet.recall(&WORKING) + sheet.input(&SPARE)) * sheet.recall(&PITCH.term)
}

/// As [`wound_length`], before the drum is designed. It writes steps, so it belongs in a trial.
pub(crate) fn foreseen_wound_length(sheet: &mut Worksheet, drive: &RopeDrive) -> Expr {
    let (coil, pitch) = (Coil::of(drive), groove(sheet, drive.rope.diameter));
    // On a drum that exists they may not have been counted.
    let spare = sheet.pin(&SPARE).unwrap_or(sheet.declared_default(&SPARE));
    let layers = layers(sheet, &coil, pitch, spare);
    (coil.turns_in_a_layer(Some(layers).filter(|layers| layers.value() != Some(1.0))) + spare) * pitch
}

/// Gives the drum's length.
fn wind(sheet: &mut Worksheet, coil: &Coil, layers: Option<Expr>, pitch: Expr, spare: Expr) -> Expr {
    let several = layers.filter(|layers| layers.value() != Some(1.0));
    let working = sheet.size(&WORKING, coil.turns_in_a_layer(several));
    let turns = sheet.size(&TURNS, several.map_or(working, |layers| layers * working) + spare);
    let length =
        length(if several.is_some() { working + spare } else { turns }, pitch, || sheet.input(&GAP), coil.rope.count);
    sheet.size(&LENGTH, length)
}
