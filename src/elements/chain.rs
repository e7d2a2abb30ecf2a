//! A roller chain and its sprockets, between the gearbox and the drum.

use super::shaft::Shaft;
use super::teeth::{Teeth, whole_teeth};
use crate::prelude::*;

// Sularso's limits.
const LEAST_SAFETY_FACTOR: f64 = 6.0;
const GREATEST_RATIO: f64 = 10.0;
const FASTEST_M_PER_S: f64 = 10.0;
const LEAST_WRAP_DEGREES: f64 = 120.0;
pub const EFFICIENCY: f64 = 0.96;
const SMALL_TEETH: f64 = 19.0;
pub(crate) const USUAL_RATIO: f64 = 3.0;
const FEWEST_TEETH: f64 = 13.0;
const MOST_TEETH: f64 = 114.0;
const STRAND_FACTORS: [f64; 4] = [1.0, 1.7, 2.5, 3.3];
/// Below this speed, in m/s, the pull decides and the power rating does not apply.
const SLOW: f64 = 0.25;

pub static INPUTS: &[&Input] = &[&SIZE, &STRANDS, &SMALL, &LARGE, &PITCHES, &ALLOWED];

pub(crate) static SIZE: Input =
    Nature::Size.one_of("chain.size", sizes).named(tr!("Chain number")).from(&SULARSO).main();
pub(crate) static STRANDS: Input =
    Nature::Size.count("chain.strands", "n_c").named(tr!("Strands")).from(&SULARSO).within(1.0, 4.0).main();
pub(crate) static SMALL: Input = Nature::Size
    .count("chain.teeth_small", "z_1")
    .named(tr!("Teeth of the small sprocket"))
    .from(&SULARSO)
    .within(6.0, 200.0)
    .main();
pub(crate) static LARGE: Input = Nature::Size
    .count("chain.teeth_large", "z_2")
    .named(tr!("Teeth of the large sprocket"))
    .from(&SULARSO)
    .within(6.0, 300.0)
    .main();
pub(crate) static PITCHES: Input = Nature::Layout
    .number("chain.centre_pitches", "C_p")
    .named(tr!("Centre distance, in pitches"))
    .from(&SULARSO)
    .within(5.0, 200.0)
    .default("40")
    .giving_way_to(&["centres"]);
static ALLOWED: Input = Nature::Property(&["chain.size"])
    .force("chain.pull_allowed", "F_u")
    .named(tr!("Allowed pull of one strand"))
    .from(&CHAIN_MAKERS)
    .within(10.0, 1e6)
    .safer(Safer::Lower)
    .near_its_own(0.3, 1.6);

static RATIO: Term = Term::number("chain.ratio", "i_c").named(tr!("Chain ratio")).from(&MECHANICS);
static PITCH: Term = Term::length("chain.pitch", "p").named(tr!("Pitch")).from(&SULARSO);
static STRENGTH: Term =
    Term::force("chain.strength", "F_B").named(tr!("Mean tensile strength of one strand")).from(&SULARSO);
static STRAND_FACTOR: Term = Term::number("chain.strand_factor", "k_c").named(tr!("Strand factor")).from(&CHAIN_MAKERS);
pub(crate) static SPEED: Term = Term::speed("chain.speed", "v_c")
    .named(tr!("Chain speed"))
    .from(&SULARSO)
    .remark(tr!("At the small sprocket's own speed: behind a gearbox, that is not the motor's."));
pub(crate) static PULL: Term = Term::force("chain.pull", "F_c").named(tr!("Chain pull")).from(&SULARSO);
static FACTOR: Term =
    Term::number("chain.safety_factor", "Sf_c").named(tr!("Safety factor of the chain")).from(&SULARSO);
static PLATE_RATING: Term = Term::power("chain.rating_plates", "H_1")
    .named(tr!("Rating of one strand, by link plate fatigue"))
    .from(&CHAIN_MAKERS);
static ROLLER_RATING: Term =
    Term::power("chain.rating_rollers", "H_2").named(tr!("Rating of one strand, by roller impact")).from(&CHAIN_MAKERS);
static RATING: Term = Term::power("chain.rating", "H").named(tr!("Power rating of the chain")).from(&CHAIN_MAKERS);
static EXACT_LINKS: Term =
    Term::number("chain.links_exact", "L_p").named(tr!("Chain length, in pitches")).from(&SULARSO);
pub(crate) static LINKS: Term =
    Term::count("chain.links", "L").named(tr!("Links, up to an even number")).from(&SULARSO);
static FREE_LINKS: Term =
    Term::number("chain.free_links", "X").named(tr!("Links less the mean tooth count")).from(&SULARSO);
pub(crate) static CENTRES: Term = Term::length("chain.centres", "C").named(tr!("Centre distance")).from(&SULARSO);
static SMALL_PITCH: Term =
    Term::length("chain.pitch_diameter_small", "d_p").named(tr!("Pitch diameter, small sprocket")).from(&SULARSO);
static LARGE_PITCH: Term =
    Term::length("chain.pitch_diameter_large", "D_p").named(tr!("Pitch diameter, large sprocket")).from(&SULARSO);
static SMALL_OUTER: Term =
    Term::length("chain.outer_diameter_small", "d_k").named(tr!("Outer diameter, small sprocket")).from(&SULARSO);
static LARGE_OUTER: Term =
    Term::length("chain.outer_diameter_large", "D_k").named(tr!("Outer diameter, large sprocket")).from(&SULARSO);
static SMALL_HUB: Term =
    Term::length("chain.hub_diameter_small", "d_B").named(tr!("Largest hub, small sprocket")).from(&SULARSO);
static LARGE_HUB: Term =
    Term::length("chain.hub_diameter_large", "D_B").named(tr!("Largest hub, large sprocket")).from(&SULARSO);
static WRAP: Term = Term::angle("chain.wrap", "θ").named(tr!("Wrap on the smaller sprocket")).from(&MECHANICS);
static TOOTH_WIDTH: Term =
    Term::length("chain.tooth_width", "b_c").named(tr!("Width of the teeth, all strands")).from(&OWN);
static SMALL_MASS: Term = Term::mass("chain.mass_small", "m_1")
    .named(tr!("Mass of the small sprocket"))
    .from(&OWN)
    .remark(tr!("A disc, less its bore and half the ring between roots and tips."));
static LARGE_MASS: Term = Term::mass("chain.mass_large", "m_2").named(tr!("Mass of the large sprocket")).from(&OWN);

static FEWEST_CHECK: Rule = Rule::check("chain.teeth_small")
    .named(tr!("Teeth of the smaller sprocket"))
    .of(&TEXTBOOK)
    .advice(tr!("Use more teeth."))
    .leads_to(&["chain.teeth_small", "chain.teeth_large"]);
static MOST_CHECK: Rule = Rule::check("chain.teeth_large")
    .named(tr!("Teeth of the larger sprocket"))
    .of(&TEXTBOOK)
    .advice(tr!("Use fewer teeth, and leave more of the ratio to a gearbox."))
    .leads_to(&["chain.teeth_large", "gearbox.ratio"]);
static RATIO_CHECK: Rule = Rule::check("chain.ratio")
    .named(tr!("Chain ratio"))
    .of(&TEXTBOOK)
    .advice(tr!("Leave more of the ratio to a gearbox."))
    .leads_to(&["gearbox.ratio", "chain.teeth_large"]);
static SPEED_CHECK: Rule = Rule::check("chain.speed")
    .named(tr!("Chain speed"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a smaller chain, or a slower shaft for its small sprocket."))
    .leads_to(&["chain.size", "gearbox.ratio"]);
static PULL_CHECK: Rule = Rule::check("chain.pull")
    .named(tr!("Chain pull"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger chain, more strands or larger sprockets."))
    .leads_to(&["chain.size", "chain.strands", "chain.teeth_small"]);
static FACTOR_CHECK: Rule = Rule::check("chain.safety_factor")
    .named(tr!("Chain safety factor"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger chain or more strands."))
    .leads_to(&["chain.size", "chain.strands"])
    .unverified();
static RATING_CHECK: Rule = Rule::check("chain.rating")
    .named(tr!("Chain power rating"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger chain or more strands."))
    .leads_to(&["chain.size", "chain.strands"]);
static WRAP_CHECK: Rule = Rule::check("chain.wrap")
    .named(tr!("Chain wrap"))
    .of(&TEXTBOOK)
    .advice(tr!("Set the shafts further apart."))
    .leads_to(&["chain.centre_pitches", "centres"]);
static CLEAR_CHECK: Rule = Rule::check("chain.centres")
    .named(tr!("The sprockets clear each other"))
    .of(&TEXTBOOK)
    .advice(tr!("Set the shafts further apart."))
    .leads_to(&["chain.centre_pitches", "centres"]);
static SMALL_HUB_CHECK: Rule = Rule::check("chain.hub_small")
    .named(tr!("The small sprocket's hub fits its shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use more teeth or a larger chain."))
    .leads_to(&["chain.teeth_small", "chain.size"])
    .unverified();
static LARGE_HUB_CHECK: Rule = Rule::check("chain.hub_large")
    .named(tr!("The large sprocket's hub fits its shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use more teeth or a larger chain."))
    .leads_to(&["chain.teeth_large", "chain.size"])
    .unverified();

pub static SECTION: Section = Section { id: "chain", title: tr!("Roller chain"), inputs: &[INPUTS] };

fn sizes() -> Vec<Choice> {
    tables::CHAINS.choices()
}

fn lightest_first() -> Vec<usize> {
    tables::CHAINS.places_by("mean_tensile_kn").map(|(place, _)| place).collect()
}

/// The chain's share of the ratio, before the gearbox is known.
pub fn planned_ratio(sheet: &mut Worksheet) -> Expr {
    let small = sheet.pin(&SMALL).unwrap_or(number(SMALL_TEETH));
    sheet.pin(&LARGE).map_or(number(USUAL_RATIO), |large| large / small)
}

pub fn teeth(sheet: &mut Worksheet, wanted: Expr) -> Teeth {
    count_teeth(sheet, Ok(SMALL_TEETH), wanted)
}

/// For a chain that has the whole ratio to give: its small sprocket makes way for the large one.
pub(crate) fn teeth_for(sheet: &mut Worksheet, ratio: Expr) -> Teeth {
    let small = match sheet.pin(&LARGE) {
        Some(large) => (large / ratio).known().map(libm::round),
        None => (MOST_TEETH / ratio).floor().min(SMALL_TEETH).known(),
    };
    count_teeth(sheet, small.map(|teeth| teeth.max(FEWEST_TEETH)), ratio)
}

fn count_teeth(sheet: &mut Worksheet, small: Result<f64, Gap>, wanted: Expr) -> Teeth {
    let sheet = &mut *sheet.within(&SECTION);
    let driver = sheet.next_size(&SMALL, small);
    let driven = sheet
        .next_size(&LARGE, (driver * wanted).known().map(|teeth| whole_teeth(teeth).clamp(FEWEST_TEETH, MOST_TEETH)));
    let ratio = sheet.step(&RATIO, driven / driver);
    sheet.check_fit(&FEWEST_CHECK, driver.min(driven).at_least(FEWEST_TEETH));
    sheet.check_fit(&MOST_CHECK, driven.max(driver).at_most(MOST_TEETH));
    sheet.check_fit(&RATIO_CHECK, ratio.at_most(GREATEST_RATIO));
    Teeth { driver, driven }
}

pub fn speed(pitch: Expr, teeth: Expr, rotation: Expr) -> Expr {
    pitch * teeth * rotation
}

pub fn plate_rating(pitch: Expr, teeth: Expr, rotation: Expr) -> Expr {
    let inches = pitch.number_of(&INCH);
    (0.004 * teeth.pow(1.08) * rotation.number_of(&RPM).pow(0.9) * inches.pow(3.0 - 0.07 * inches))
        .with_unit(&IMPERIAL_HP)
}

fn roller_rating(pitch: Expr, teeth: Expr, rotation: Expr) -> Expr {
    let constant = if pitch.is_above(0.01) { 17.0 } else { 29.0 };
    (number(1000.0) * constant * teeth.pow(1.5) * pitch.number_of(&INCH).pow(0.8) / rotation.number_of(&RPM).pow(1.5))
        .with_unit(&IMPERIAL_HP)
}

/// In pitches. `free` is the links less the mean tooth count.
pub fn centres(free: Expr, teeth: Teeth) -> Expr {
    (free + (free.squared() - 2.0 * (teeth.driven - teeth.driver).squared() / pi().squared()).sqrt()) / 4.0
}

pub fn pitch_diameter(pitch: Expr, teeth: Expr) -> Expr {
    pitch / (degrees(180.0) / teeth).sin()
}

pub fn outer_diameter(pitch: Expr, teeth: Expr) -> Expr {
    pitch * (0.6 + 1.0 / (degrees(180.0) / teeth).tan())
}

#[derive(Clone, Copy)]
pub struct Sprocket {
    pitch_diameter: Expr,
    outer: Expr,
    hub: Expr,
}

#[derive(Clone, Copy)]
pub struct Chain {
    row: Lookup,
    pub pull: Expr,
    pub width: Expr,
    pub small: Sprocket,
    pub large: Sprocket,
}

pub(crate) struct ChainDuty<'a> {
    pub teeth: Teeth,
    /// Of the small sprocket.
    pub rotation: Expr,
    pub power: Expr,
    /// What else an automatic chain must pass. It runs in trials only.
    pub fits: &'a dyn Fn(&mut Worksheet, &Chain),
    /// Where the shafts are given. Otherwise they are set so many pitches apart.
    pub centres: Option<Expr>,
}

/// `small_shaft` designs the shaft that the small sprocket's hub must fit.
pub fn design(
    sheet: &mut Worksheet,
    teeth: Teeth,
    rotation: Expr,
    power: Expr,
    small_shaft: &dyn Fn(&mut Worksheet, &Chain) -> Shaft,
) -> (Chain, Shaft) {
    let sheet = &mut *sheet.within(&SECTION);
    let mount = |sheet: &mut Worksheet, chain: &Chain| {
        let shaft = sheet.aside(|sheet| small_shaft(sheet, chain));
        chain.check_small_hub(sheet, shaft.diameter);
        shaft
    };
    let fits = |sheet: &mut Worksheet, chain: &Chain| {
        mount(sheet, chain);
    };
    let chain = choose(sheet, &ChainDuty { teeth, rotation, power, fits: &fits, centres: None });
    let shaft = mount(sheet, &chain);
    sheet.step(&SMALL_MASS, chain.mass(&chain.small, shaft.diameter));
    (chain, shaft)
}

/// The fewest strands, and then the lightest chain, that pass.
pub(crate) fn choose(sheet: &mut Worksheet, duty: &ChainDuty) -> Chain {
    let sheet = &mut *sheet.within(&SECTION);
    let size_for = |sheet: &mut Worksheet, strands: Expr| {
        sheet.choose_option(&SIZE, Ok(lightest_first()), &|sheet, size| duty.attempt(sheet, Ok(size), strands))
    };
    let strands = sheet.choose(&STRANDS, Ok(multiples(1.0, 1.0, 4.0)), &|sheet, strands| {
        let size = size_for(sheet, strands);
        duty.attempt(sheet, size, strands);
    });
    let size = size_for(sheet, strands);
    let name = tables::CHAINS.row(size).map_or(locale::NO_VALUE, |row| row.text("size"));
    sheet.note(NoteKind::Remark, message!("Chain number {0}.", name));
    let (chain, pitch) = duty.strength(sheet, size, strands);
    let (links, centres) = duty.lay_out(sheet, &chain, pitch);
    let description = message!(
        "No. {0} × {1}, {2} links, sprockets of {3} and {4} teeth, centres {5}",
        name,
        strands,
        links,
        duty.teeth.driver,
        duty.teeth.driven,
        centres
    );
    sheet.principal_part(SECTION.title, description);
    chain
}

impl ChainDuty<'_> {
    fn attempt(&self, sheet: &mut Worksheet, size: Result<usize, Gap>, strands: Expr) {
        let (chain, pitch) = self.strength(sheet, size, strands);
        if self.centres.is_some() {
            self.lay_out(sheet, &chain, pitch);
        }
        sheet.unless_failed(|sheet| (self.fits)(sheet, &chain));
    }

    fn strength(&self, sheet: &mut Worksheet, size: Result<usize, Gap>, strands: Expr) -> (Chain, Expr) {
        let (row, Teeth { driver, driven }) = (tables::CHAINS.row(size), self.teeth);
        let pitch = sheet.step(&PITCH, row.read("pitch_mm", &MM));
        let speed = sheet.step(&SPEED, speed(pitch, driver, self.rotation));
        sheet.check(&SPEED_CHECK, speed.at_most(quantity(FASTEST_M_PER_S, &M_PER_S)));
        let pull = sheet.step(&PULL, self.power / speed);
        let allowed = sheet.pinnable(&ALLOWED, row.read("allowable_kn", &KN));
        let strand_factor =
            sheet.step(&STRAND_FACTOR, strands.then(|strands| number(STRAND_FACTORS[strands as usize - 1])));
        sheet.check(&PULL_CHECK, pull.at_most(allowed * strand_factor));
        let strength = sheet.step(&STRENGTH, row.read("mean_tensile_kn", &KN));
        let factor = sheet.step(&FACTOR, strands * strength / pull);
        sheet.check(&FACTOR_CHECK, factor.at_least(LEAST_SAFETY_FACTOR));
        if speed.is_above(SLOW) {
            // The ratings hold for the sprocket that has the fewest teeth and turns fastest.
            let steps_up = (driver - driven).is_above(0.0);
            let (teeth, rotation) =
                if steps_up { (driven, self.rotation * driver / driven) } else { (driver, self.rotation) };
            let plates = sheet.step(&PLATE_RATING, plate_rating(pitch, teeth, rotation));
            let rollers = sheet.step(&ROLLER_RATING, roller_rating(pitch, teeth, rotation));
            let rating = sheet.step(&RATING, strand_factor * plates.min(rollers));
            sheet.check(&RATING_CHECK, self.power.at_most(rating));
        }
        let sprockets =
            [(driver, [&SMALL_PITCH, &SMALL_OUTER, &SMALL_HUB]), (driven, [&LARGE_PITCH, &LARGE_OUTER, &LARGE_HUB])];
        let [small, large] = sprockets.map(|(teeth, [on_pitch, outer, hub])| Sprocket {
            pitch_diameter: sheet.step(on_pitch, pitch_diameter(pitch, teeth)),
            outer: sheet.step(outer, outer_diameter(pitch, teeth)),
            hub: sheet.step(hub, pitch * (1.0 / (degrees(180.0) / teeth).tan() - 1.0) - mm(0.76)),
        });
        let width = sheet.step(&TOOTH_WIDTH, 0.93 * strands * row.read("width_mm", &MM));
        (Chain { row, pull, width, small, large }, pitch)
    }

    fn lay_out(&self, sheet: &mut Worksheet, chain: &Chain, pitch: Expr) -> (Expr, Expr) {
        let Teeth { driver, driven } = self.teeth;
        let pitches = match self.centres {
            Some(centres) => sheet.step(&PITCHES.term, centres / pitch),
            None => sheet.input(&PITCHES),
        };
        let exact = sheet.size(
            &EXACT_LINKS,
            (driver + driven) / 2.0 + 2.0 * pitches + ((driven - driver) / (2.0 * pi())).squared() / pitches,
        );
        let links = sheet.step(&LINKS, 2.0 * (exact / 2.0).ceil());
        let free = sheet.step(&FREE_LINKS, links - (driver + driven) / 2.0);
        let centres = sheet.step(&CENTRES, pitch * centres(free, self.teeth));
        sheet.check_fit(&CLEAR_CHECK, centres.at_least((chain.small.outer + chain.large.outer) / 2.0));
        let (small, large) = (chain.small.pitch_diameter, chain.large.pitch_diameter);
        let wrap = sheet.step(&WRAP, degrees(180.0) - 2.0 * ((large - small).abs() / (2.0 * centres)).asin());
        sheet.check_fit(&WRAP_CHECK, wrap.at_least(degrees(LEAST_WRAP_DEGREES)));
        if let Some([small, large, centres, driver, driven]) = values([small, large, centres, driver, driven]) {
            let drive = figures::chain::ChainDrive {
                diameters: [small, large],
                teeth: [driver as usize, driven as usize],
                centres,
            };
            sheet.figure("chain.drawing", tr!("The chain drive, to scale"), move |locale| drive.draw(locale));
        }
        (links, centres)
    }
}

fn check_hub(sheet: &mut Worksheet, rule: &'static Rule, sprocket: &Sprocket, shaft: Expr) {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.check_fit(rule, sprocket.hub.at_least(5.0 * shaft / 3.0 + mm(10.0)));
}

impl Chain {
    fn mass(&self, sprocket: &Sprocket, bore: Expr) -> Expr {
        let root = sprocket.pitch_diameter - self.row.read("roller_mm", &MM);
        let face = (sprocket.outer.squared() + root.squared()) / 2.0 - bore.squared();
        (pi() * face * self.width * steel_density() / 4.0).where_positive(face, Gap::Undefined)
    }

    /// The sprocket's weight on its shaft, before its bore is known.
    pub fn blank_weight(&self, sprocket: &Sprocket) -> Expr {
        disc_mass(sprocket.pitch_diameter, self.width).weight()
    }

    pub(crate) fn check_small_hub(&self, sheet: &mut Worksheet, shaft: Expr) {
        check_hub(sheet, &SMALL_HUB_CHECK, &self.small, shaft);
    }

    pub(crate) fn check_large_hub(&self, sheet: &mut Worksheet, shaft: Expr) {
        check_hub(sheet, &LARGE_HUB_CHECK, &self.large, shaft);
    }

    pub fn mount_large_sprocket(&self, sheet: &mut Worksheet, shaft: &Shaft) {
        let sheet = &mut *sheet.within(&SECTION);
        self.check_large_hub(sheet, shaft.diameter);
        sheet.step(&LARGE_MASS, self.mass(&self.large, shaft.diameter));
    }
}
