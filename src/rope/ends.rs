//! The rope's two ends: the clamp on the drum, and the termination at the other.

use super::construction::class::Core;
use super::rope_drive::RopeDrive;
use crate::prelude::*;
use crate::tables::{ROPE_CLIPS, ROPE_TERMINATIONS, THREADS};

/// Times the rope's pull: what each end must hold, by FEM 1.001.
const HOLDING_FACTOR: f64 = 2.5;
/// Between rope and drum, by FEM 1.001.
const FRICTION: f64 = 0.1;
const FEWEST_BOLTS: f64 = 2.0;
const MOST_BOLTS: f64 = 24.0;
const THICKEST_FERRULED_MM: f64 = 25.0;

pub(super) static SET: RuleSet = RuleSet { id: "rigging", name: tr!("Rigging practice"), source: &RIGGING };

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum BoltClass {
    Mild,
    HighTensile,
}

impl Options for BoltClass {
    const ALL: &[BoltClass] = BoltClass::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            BoltClass::Mild => Choice { id: "4.6", label: Text::same("4.6") },
            BoltClass::HighTensile => Choice { id: "8.8", label: Text::same("8.8") },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Termination {
    WedgeSocket,
    Clips,
    Ferrule,
    SwagedSocket,
    PouredSocket,
}

impl Options for Termination {
    const ALL: &[Termination] = Termination::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Termination::WedgeSocket => Choice { id: "wedge-socket", label: tr!("Wedge socket") },
            Termination::Clips => Choice { id: "clips", label: tr!("Thimble and clips") },
            Termination::Ferrule => Choice { id: "ferrule", label: tr!("Pressed ferrule") },
            Termination::SwagedSocket => Choice { id: "swaged-socket", label: tr!("Swaged socket") },
            Termination::PouredSocket => Choice { id: "poured-socket", label: tr!("Spelter or resin socket") },
        }
    }
}

static INPUTS: &[&Input] = &[&TERMINATION, &BOLTS, &BOLT, &BOLT_CLASS];

pub(crate) static TERMINATION: Input =
    Nature::Size.one_of("rope_end.type", Termination::choices).named(tr!("The rope's fixed end")).from(&RIGGING);
pub(crate) static BOLTS: Input =
    Nature::Size.count("clamp.bolts", "z_b").named(tr!("Bolts of a clamp")).from(&RIGGING).within(1.0, MOST_BOLTS);
pub(crate) static BOLT: Input =
    Nature::Size.one_of("clamp.bolt", bolt_choices).named(tr!("Size of the clamp's bolts")).from(&ISO_THREADS);
static BOLT_CLASS: Input = Nature::Size
    .one_of("clamp.bolt_class", BoltClass::choices)
    .named(tr!("Class of the clamp's bolts"))
    .from(&ISO_THREADS)
    .default("8.8");

static HELD: Term = Term::force("rope_end.force", "S_e").named(tr!("Force that each end must hold")).from(&RIGGING);
static ON_DRUM: Term =
    Term::number("clamp.friction", "μ").named(tr!("Friction of the rope on the drum")).from(&RIGGING);
static IN_GROOVE: Term = Term::number("clamp.groove_friction", "μ_1")
    .named(tr!("Friction in the clamping plate's groove"))
    .from(&RUDENKO)
    .unverified();
static AT_CLAMP: Term =
    Term::force("clamp.pull", "S_a").named(tr!("Pull at the clamp, behind the spare turns")).from(&MECHANICS);
static CLAMPING: Term = Term::force("clamp.force", "N_c")
    .named(tr!("Force of all the bolts together"))
    .from(&RUDENKO)
    .remark(tr!("Each plate grips two turns of the rope."));
static LEVER: Term =
    Term::length("clamp.lever", "L_b").named(tr!("Lever that bends a bolt")).from(&RUDENKO).unverified();
static ROOT: Term = Term::length("clamp.bolt_root", "d_3").named(tr!("Root diameter of a bolt")).from(&ISO_THREADS);
static YIELD: Term = Term::stress("clamp.bolt_yield", "σ_y").named(tr!("Yield stress of a bolt")).from(&ISO_THREADS);
static STRESS: Term =
    Term::stress("clamp.bolt_stress", "σ_b").named(tr!("Tension and bending in a bolt")).from(&RUDENKO).unverified();
static EFFICIENCY: Term =
    Term::number("rope_end.efficiency", "η_e").named(tr!("Efficiency of the termination")).from(&RIGGING);
static STRENGTH: Term = Term::force("rope_end.strength", "F_e").named(tr!("Strength of the fixed end")).from(&RIGGING);
static CLIPS: Term = Term::count("rope_end.clips", "n_c").named(tr!("Number of clips")).from(&RIGGING);
static TURN_BACK: Term = Term::length("rope_end.turn_back", "l_c").named(tr!("Rope turned back")).from(&RIGGING);
static TORQUE: Term =
    Term::torque("rope_end.clip_torque", "T_c").named(tr!("Torque on the clips' nuts")).from(&RIGGING);

static COUNT_CHECK: Rule = Rule::check("clamp.bolts")
    .named(tr!("At least two bolts in a clamp"))
    .of(&SET)
    .advice(tr!("Use more bolts."))
    .leads_to(&["clamp.bolts"]);
static STRESS_CHECK: Rule = Rule::check("clamp.bolt_stress")
    .named(tr!("Bolts of the rope's clamp"))
    .of(&SET)
    .advice(tr!("Use more, thicker or stronger bolts, or more spare turns."))
    .leads_to(&["clamp.bolts", "clamp.bolt", "clamp.bolt_class", "drum.spare_turns"]);
static STRENGTH_CHECK: Rule = Rule::check("rope_end.strength")
    .named(tr!("Strength of the fixed end"))
    .of(&SET)
    .advice(tr!("Use a poured socket or a stronger rope."))
    .leads_to(&["rope_end.type", "rope.diameter"]);

pub(crate) static SECTION: Section = Section { id: "rope_ends", title: tr!("The rope's ends"), inputs: &[INPUTS] };

static NOT_FOR_THIS_ROPE: Text = tr!("The table has no efficiency for this termination on this rope. Choose another.");

/// The metric threads, thinnest first.
fn bolts() -> Vec<tables::Row> {
    THREADS.rows_by("d_mm").into_iter().filter(|row| row.text("thread").starts_with('M')).collect()
}

fn bolt_choices() -> Vec<Choice> {
    bolts().into_iter().map(|row| row.text("thread")).map(|id| Choice { id, label: Text::same(id) }).collect()
}

pub(crate) fn design(sheet: &mut Worksheet, drive: &RopeDrive, spare_turns: Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    let held = sheet.step(&HELD, HOLDING_FACTOR * drive.whole_pull());
    clamp(sheet, held, drive.rope.diameter, spare_turns);
    let is_paired = drive.rope.count.value().is_some_and(|ends| ends % 2.0 == 0.0);
    if is_paired && drive.reeving.ratio.is_above(1.0) {
        return sheet.note(NoteKind::Remark, tr!("Both ends of the rope are clamped on the drum."));
    }
    fixed_end(sheet, drive, held);
}

fn clamp(sheet: &mut Worksheet, held: Expr, d: Expr, spare_turns: Expr) {
    let friction = sheet.step(&ON_DRUM, number(FRICTION));
    let in_groove = sheet.step(&IN_GROOVE, friction / degrees(40.0).sin());
    let pull = sheet.step(&AT_CLAMP, held / (2.0 * pi() * friction * spare_turns).exp());
    let force = sheet.step(&CLAMPING, 2.0 * pull / ((friction + in_groove) * ((2.0 * pi() * friction).exp() + 1.0)));
    let lever = sheet.step(&LEVER, 1.4 * d);
    let class: BoltClass = sheet.option(&BOLT_CLASS);
    let allowed = sheet.step(&YIELD, quantity(if class == BoltClass::Mild { 240.0 } else { 640.0 }, &MPA));
    let bolts = bolts();
    let check = |sheet: &mut Worksheet, count: Expr, place: Result<usize, Gap>| {
        sheet.check_fit(&COUNT_CHECK, count.at_least(FEWEST_BOLTS));
        let root = sheet.step(&ROOT, place.map(|place| bolts[place]).read("root_mm", &MM));
        let tension = 1.3 * (4.0 * force) / (count * pi() * root.squared());
        let bending = 32.0 * in_groove * force * lever / (count * pi() * root.pow(3.0));
        let stress = sheet.step(&STRESS, tension + bending);
        sheet.check(&STRESS_CHECK, stress.at_most(allowed));
    };
    // A bolt stands between two turns, so more bolts come before one that is much thicker than the rope.
    let like_the_rope = d.known().map(|d| bolts.partition_point(|row| row.number("d_mm") * MM.scale < d - 1e-9));
    let count = sheet.choose(&BOLTS, Ok(multiples(1.0, FEWEST_BOLTS, MOST_BOLTS)), &|sheet, count| {
        let place = sheet.selection_or(&BOLT, like_the_rope.map(|place| place.min(bolts.len() - 1)));
        check(sheet, count, place);
    });
    let place =
        sheet.choose_option(&BOLT, Ok((0..bolts.len()).collect()), &|sheet, place| check(sheet, count, Ok(place)));
    let bolt = place.map_or(locale::NO_VALUE, |place| bolts[place].text("thread"));
    let description =
        message!("{0} × bolt {1}, class {2}, for each end on the drum", count, bolt, class.choice().label);
    sheet.note(NoteKind::Remark, message!("Bolts {0}.", bolt));
    check(sheet, count, place);
    sheet.part(tr!("Rope clamp"), description);
}

impl Termination {
    fn row(self, core: Core, d: Expr) -> Lookup {
        let has_steel_core = core == Core::Steel;
        let takes_a_ferrule = d.known()? <= THICKEST_FERRULED_MM * MM.scale + 1e-9;
        ROPE_TERMINATIONS.named(match self {
            Termination::WedgeSocket => "wedge-socket",
            Termination::Clips => "clips",
            Termination::Ferrule if takes_a_ferrule && has_steel_core => "ferrule-iwrc-to-25mm",
            Termination::Ferrule if takes_a_ferrule => "ferrule-fc-to-25mm",
            Termination::SwagedSocket if has_steel_core => "swaged-socket-iwrc",
            Termination::PouredSocket => "spelter-or-resin-socket",
            Termination::Ferrule | Termination::SwagedSocket => return Err(Gap::Outside(&NOT_FOR_THIS_ROPE)),
        })
    }
}

fn fixed_end(sheet: &mut Worksheet, drive: &RopeDrive, held: Expr) {
    let core = drive.rope.construction.make(sheet).core;
    let check = |sheet: &mut Worksheet, place: Result<usize, Gap>| {
        let row = place.and_then(|place| Termination::ALL[place].row(core, drive.rope.diameter));
        let efficiency = sheet.step(&EFFICIENCY, row.read("efficiency", &ONE));
        let strength = sheet.capacity(&STRENGTH, efficiency * drive.rope.breaking_force);
        sheet.check(&STRENGTH_CHECK, strength.at_least(held));
    };
    // Clips slip unless they are looked after, so they are used only when asked for.
    let usual = [Termination::WedgeSocket, Termination::PouredSocket].map(Termination::position);
    let place = sheet.choose_option(&TERMINATION, Ok(usual.into()), &|sheet, place| check(sheet, Ok(place)));
    let name = place.map_or(Text::same(locale::NO_VALUE), |place| Termination::ALL[place].choice().label);
    sheet.note(NoteKind::Remark, message!("Fixed end: {0}.", name));
    check(sheet, place);
    let description = match place.map(|place| Termination::ALL[place]) {
        Ok(Termination::Clips) => clips(sheet, drive.rope.diameter),
        Ok(termination) => termination.choice().label.into(),
        Err(_) => return,
    };
    sheet.part(TERMINATION.term.name, description);
}

fn clips(sheet: &mut Worksheet, d: Expr) -> Message {
    sheet.note(
        NoteKind::Warning,
        tr!("Never use clips where people are lifted. Tighten them again after the first load."),
    );
    let row = ROPE_CLIPS.first_at_or_above("d_up_to_mm", &MM, d);
    let [count, turn_back, torque] =
        [(&CLIPS, "clips", &ONE), (&TURN_BACK, "turnback_mm", &MM), (&TORQUE, "torque_nm", &N_M)]
            .map(|(term, column, unit)| sheet.step(term, row.read(column, unit)));
    message!("thimble and {0} forged clips, turn-back {1}, tightened to {2}", count, turn_back, torque)
}
