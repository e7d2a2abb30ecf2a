//! The hook's shank, its thread and its nut.

use super::judged::{Judged, remaining};
use crate::prelude::*;
use crate::tables::THREADS;

/// Above this load the thread is trapezoidal.
const METRIC_UP_TO_KG: f64 = 5000.0;
/// Of the thread's diameter. Unverified.
const SHORTEST_NUT: f64 = 0.8;
/// A thread's diameter over its pitch. Our own figure.
const FINEST: f64 = 25.0;

pub(super) static INPUTS: &[&Input] = &[&THREAD, &DIAMETER, &PITCH, &NECK, &SHANK, &NUT, &ALLOWED, &PRESSURE_ALLOWED];

pub(crate) static THREAD: Input =
    Nature::Size.one_of("hook.thread", threads).named(tr!("Thread of the shank")).from(&ISO_THREADS);
static DIAMETER: Input = Nature::Size
    .length("hook.thread_diameter", "d_t")
    .named(tr!("Diameter of the thread"))
    .from(&ISO_THREADS)
    .within(8.0, 1000.0);
static PITCH: Input = Nature::Size
    .length("hook.thread_pitch", "t")
    .named(tr!("Pitch of the thread"))
    .from(&ISO_THREADS)
    .within(1.5, 44.0);
static NECK: Input = Nature::Size
    .length("hook.neck_diameter", "d_n")
    .named(tr!("Diameter of the neck"))
    .from(&OWN)
    .within(2.0, 1000.0)
    .help(tr!("The undercut below the thread."));
pub(crate) static SHANK: Input = Nature::Size
    .length("hook.shank_diameter", "d_s")
    .named(tr!("Diameter of the shank"))
    .from(&HOOK_SERIES)
    .within(2.0, 1000.0);
pub(crate) static NUT: Input =
    Nature::Size.length("hook.nut_height", "H_n").named(tr!("Height of the nut")).from(&RUDENKO).within(1.0, 2000.0);
static ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("hook.shank_allowed", "σ_ta")
    .named(tr!("Allowed tension in the shank"))
    .from(&RUDENKO)
    .within(15.0, 120.0)
    .default("49 MPa");
static PRESSURE_ALLOWED: Input = Nature::Requirement(Safer::Lower)
    .stress("hook.thread_pressure_allowed", "p_a")
    .named(tr!("Allowed pressure on the thread"))
    .from(&RUDENKO)
    .within(5.0, 50.0)
    .default("29.4 MPa");

static ROOT: Term =
    Term::length("hook.thread_root", "d_3").named(tr!("Root diameter of the thread")).from(&ISO_THREADS);
static MINOR: Term = Term::length("hook.nut_minor", "D_1").named(tr!("Minor diameter of the nut")).from(&ISO_THREADS);
static LIKELY_SHANK: Term =
    Term::length("hook.shank_diameter", "d_s").named(tr!("Diameter of the shank")).from(&OWN).unverified();
static STRESS: Term = Term::stress("hook.shank_stress", "σ_t").named(tr!("Tension in the shank")).from(&RUDENKO);
static NUT_REQUIRED: Term =
    Term::length("hook.nut_height_required", "H_p").named(tr!("Height of nut that the pressure needs")).from(&RUDENKO);

static STRESS_CHECK: Rule = Rule::check("hook.shank_stress")
    .named(tr!("Hook's shank in tension"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a larger thread and neck."))
    .leads_to(&["hook.thread", "hook.thread_diameter", "hook.neck_diameter", "hook.shank_diameter"]);
static PRESSURE_CHECK: Rule = Rule::check("hook.nut_height")
    .named(tr!("Hook's nut, for the pressure on its thread"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a higher nut."))
    .leads_to(&["hook.nut_height"]);
static ENGAGED_CHECK: Rule = Rule::check("hook.nut_engagement")
    .named(tr!("Hook's nut at least 0.8 diameters high"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a higher nut."))
    .leads_to(&["hook.nut_height"])
    .unverified();
static THREAD_CHECK: Rule = Rule::check("hook.shank_diameter")
    .named(tr!("The thread can be cut on the shank"))
    .of(&PHYSICS)
    .advice(tr!("Use a thicker shank."))
    .leads_to(&["hook.shank_diameter", "hook.thread"]);

pub(crate) static SECTION: Section = Section { id: "hook_shank", title: tr!("Shank and nut"), inputs: &[INPUTS] };

static NOT_THIS_THREAD: Text = tr!("The thread that was chosen has another figure.");
static TOO_FINE: Text = tr!("So fine a thread has too little flank for this diameter.");
static UNDER_THE_THREAD: Text = tr!("The neck is an undercut, so it is no thicker than the thread.");

const OTHER: Choice = Choice { id: "other", label: tr!("Another trapezoidal thread") };

fn threads() -> Vec<Choice> {
    [THREADS.choices(), vec![OTHER]].concat()
}

fn place_of_other() -> usize {
    THREADS.rows().count()
}

pub(super) struct Shank {
    pub diameter: Expr,
    pub thread: Option<Message>,
    pub nut: Option<Expr>,
    /// The thread's diameter on a standard hook. A bearing that was entered need only clear that (unverified).
    pub bought_thread: Option<Expr>,
}

struct Thread {
    name: Message,
    diameter: Expr,
    pitch: Expr,
    minor: Expr,
    root: Expr,
}

impl Thread {
    fn at(sheet: &mut Worksheet, place: Result<usize, Gap>, load: Expr) -> Thread {
        if place == Ok(place_of_other()) {
            return Thread::other(sheet, load);
        }
        let row = THREADS.row(place);
        let name = row.map_or(locale::NO_VALUE, |row| row.text("thread"));
        sheet.note(NoteKind::Remark, message!("Thread {0}.", name));
        let [diameter, pitch] = [(&DIAMETER, "d_mm"), (&PITCH, "pitch_mm")].map(|(input, column)| {
            let listed = row.read(column, &MM);
            sheet.keep_within(input, listed..=listed, &NOT_THIS_THREAD);
            sheet.pinnable(input, listed)
        });
        let [minor, root] = [(&MINOR, "nut_minor_mm"), (&ROOT, "root_mm")]
            .map(|(term, column)| sheet.step(term, row.read(column, &MM)));
        Thread { name: Text::same(name).into(), diameter, pitch, minor, root }
    }

    /// In the shape of the table's largest ones.
    fn other(sheet: &mut Worksheet, load: Expr) -> Thread {
        let core = (4.0 * load / (pi() * sheet.input(&ALLOWED))).sqrt();
        let thickest = sheet.pin(&DIAMETER).map_or(core, |typed| typed.max(core));
        sheet.keep_within(&PITCH, (thickest / FINEST).min(mm(16.0)).., &TOO_FINE);
        let pitch = sheet.pinnable(&PITCH, mm(16.0));
        let least = core + pitch + mm(2.0);
        let diameter = sheet.next_size(&DIAMETER, least.max(4.0 * pitch).round_up(&CM).known());
        let minor = sheet.step(&MINOR, remaining(diameter - pitch));
        let root = sheet.step(&ROOT, remaining(minor - mm(2.0)));
        Thread { name: message!("Tr {0} × {1}", diameter, pitch), diameter, pitch, minor, root }
    }

    /// `usual_shank` is enlarged to the thread if need be.
    fn check(self, sheet: &mut Worksheet, load: Expr, neck: Expr, usual_shank: Option<Expr>, judged: Judged) -> Shank {
        sheet.keep_within(&NECK, ..=self.diameter, &UNDER_THE_THREAD);
        let neck = sheet.pinnable(&NECK, neck);
        let enlarged = usual_shank.filter(|usual| (*usual - self.diameter).is_above(0.0)).unwrap_or(self.diameter);
        let diameter = sheet.pinnable(&SHANK, enlarged);
        if judged == Judged::ByStress {
            sheet.check_fit(&THREAD_CHECK, diameter.at_least(self.diameter));
        }
        check_tension(sheet, load, self.root.min(neck), judged);
        let flanks = pi() * (self.diameter.squared() - self.minor.squared()) * sheet.input(&PRESSURE_ALLOWED);
        let required = sheet.size(&NUT_REQUIRED, 4.0 * load * self.pitch / flanks);
        let nut = sheet.pinnable(&NUT, required.max(SHORTEST_NUT * self.diameter).round_up(&MM));
        judged.check(sheet, &PRESSURE_CHECK, nut.at_least(required));
        if judged == Judged::ByStress {
            sheet.check_fit(&ENGAGED_CHECK, nut.at_least(SHORTEST_NUT * self.diameter));
        }
        Shank {
            diameter,
            thread: Some(self.name),
            nut: Some(nut),
            bought_thread: (judged == Judged::ByRating).then_some(self.diameter),
        }
    }
}

fn check_tension(sheet: &mut Worksheet, load: Expr, core: Expr, judged: Judged) {
    let stress = sheet.step(&STRESS, 4.0 * load / (pi() * core.squared()));
    let allowed = sheet.input(&ALLOWED);
    judged.check(sheet, &STRESS_CHECK, stress.at_most(allowed));
}

/// The threads for this load, thinnest first. Where a size was entered, those of the other form are tried too.
fn candidates(sheet: &Worksheet, load: Expr) -> Result<Vec<usize>, Gap> {
    let form = if load.known()? > METRIC_UP_TO_KG * GRAVITY * (1.0 + 1e-9) { "Tr" } else { "M" };
    let (mut rows, others): (Vec<_>, _) =
        THREADS.places_by("d_mm").partition(|(_, row)| row.text("thread").starts_with(form));
    if sheet.is_entered(&DIAMETER) || sheet.is_entered(&PITCH) {
        rows.extend(others);
    }
    Ok(rows.into_iter().map(|(place, _)| place).chain([place_of_other()]).collect())
}

/// Whether a size was entered that only a thread of the table has, and so not a round one.
pub(super) fn is_threaded_by_entry(sheet: &Worksheet) -> bool {
    [&DIAMETER, &PITCH, &NUT].into_iter().any(|input| sheet.is_entered(input))
}

/// For a hook that is made to these sizes.
pub(super) fn design(sheet: &mut Worksheet, load: Expr, usual_shank: Option<Expr>) -> Shank {
    let sheet = &mut *sheet.within(&SECTION);
    let check = |sheet: &mut Worksheet, place| {
        let thread = Thread::at(sheet, place, load);
        let root = thread.root;
        thread.check(sheet, load, root, usual_shank, Judged::ByStress)
    };
    let places = candidates(sheet, load);
    let place = sheet.choose_option(&THREAD, places, &|sheet, place| _ = check(sheet, Ok(place)));
    check(sheet, place)
}

/// Of an unaltered hook, whose row of DIN 15401 is `sizes`.
pub(super) fn standard(sheet: &mut Worksheet, load: Expr, sizes: tables::Row) -> Shank {
    let sheet = &mut *sheet.within(&SECTION);
    let (name, [neck, shank]) = (sizes.text("thread"), ["neck_mm", "d1_mm"].map(|column| sizes.read(column, &MM)));
    let place = THREADS.rows().position(|row| row.text("thread") == name).ok_or(Gap::Undefined);
    if let Ok(place) = sheet.selection_or(&THREAD, place) {
        return Thread::at(sheet, Ok(place), load).check(sheet, load, neck, Some(shank), Judged::ByRating);
    }
    sheet.note(NoteKind::Remark, message!("Thread {0}, a round one. Its nut comes with the hook.", name));
    let (neck, diameter) = (sheet.pinnable(&NECK, neck), sheet.pinnable(&SHANK, shank));
    check_tension(sheet, load, neck, Judged::ByRating);
    Shank { diameter, thread: Some(Text::same(name).into()), nut: None, bought_thread: None }
}

/// Of a standard hook whose sizes are not listed.
pub(super) fn estimated(sheet: &mut Worksheet, diameter: Expr) -> Shank {
    let sheet = &mut *sheet.within(&SECTION);
    sheet.assume(tr!("Katrol has no sizes for this hook number, so its shank is estimated. Check the block \
        against the maker's drawing."));
    Shank { diameter: sheet.step(&LIKELY_SHANK, diameter), thread: None, nut: None, bought_thread: None }
}
