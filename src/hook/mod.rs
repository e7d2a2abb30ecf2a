//! A single hook with its nut, thrust bearing, crosspiece and side plates.

pub(crate) mod block;
pub(crate) mod body;
pub(crate) mod din;
mod judged;
pub(crate) mod shank;
pub(crate) mod thrust_bearing;

use crate::prelude::*;
use crate::tables::HOOKS;
use body::Body;
use judged::Judged;
use shank::Shank;

pub(crate) static SWITCH: Input = Nature::Method
    .yes_or_no("parts.hook")
    .named(tr!("Calculate the hook, rope ends and drum shaft"))
    .from(&OWN)
    .default("false")
    .brief();

/// Whether the project asks for the hook and the parts that come with it.
pub(crate) fn is_on(sheet: &mut Worksheet) -> bool {
    sheet.switch(&SWITCH)
}

static MASS: Term = Term::mass("hook.mass_carried", "m_h").named(tr!("Mass on the hook")).from(&MECHANICS);
static LOAD: Term = Term::force("hook.load", "Q_h")
    .named(tr!("Load on the hook"))
    .from(&MECHANICS)
    .remark(tr!("The hook carries all of it, whatever the reeving."));

const TITLE: Text = tr!("Hook");
pub(crate) static SECTION: Section = Section { id: "hook", title: TITLE, inputs: &[din::INPUTS, body::INPUTS] };

#[derive(Clone, Copy)]
pub(crate) enum Series {
    Textbook,
    /// In a mechanism group from "M1" to "M8".
    Din {
        group: Result<&'static str, Gap>,
    },
}

/// `mass` is all that hangs on the hook, with any allowance for overload. Gives the volume of the block's crosspiece
/// and pin.
pub(crate) fn design(sheet: &mut Worksheet, mass: Expr, series: Series, sheaves: block::Sheaves) -> Expr {
    let sheet = &mut *sheet.within(&SECTION);
    let mass = sheet.step(&MASS, mass);
    let load = sheet.step(&LOAD, mass.weight());
    let shank = match series {
        Series::Textbook => by_the_textbook(sheet, mass, load),
        Series::Din { group } if is_altered(sheet, mass, load, group) => altered(sheet, mass, load, group),
        Series::Din { group } => standard(sheet, mass, load, group),
    };
    let volume = block::design(sheet, load, &shank, sheaves);
    sheet.note(NoteKind::RequiredPart, tr!("A safety latch on the hook, and a lock on its nut."));
    volume
}

/// Whether a size or a limit that was entered is not the standard hook's own.
fn is_altered(sheet: &mut Worksheet, mass: Expr, load: Expr, group: Result<&'static str, Gap>) -> bool {
    let changed = body::INPUTS.iter().chain(shank::INPUTS).filter(|input| sheet.is_changed(input));
    let natures: Vec<Nature> = changed.map(|input| input.nature).collect();
    if natures.is_empty() || natures.iter().any(|nature| !nature.is_built()) {
        return !natures.is_empty();
    }
    let mut is_listed = false;
    let outcome = sheet.trial(&mut |sheet| {
        let Ok(sizes) = sheet.aside(|sheet| din::choose(sheet, mass, group, false, &|_, _| {})).sizes() else { return };
        Body::standard(sheet, Ok(sizes));
        is_listed = shank::standard(sheet, load, sizes).nut.is_some() || !shank::is_threaded_by_entry(sheet);
    });
    !is_listed || outcome.departs || !outcome.passes()
}

fn by_the_textbook(sheet: &mut Worksheet, mass: Expr, load: Expr) -> Shank {
    let bed = sheet.choose(&body::BED, beds(mass), &|sheet, bed| {
        Body::of_bed(sheet, bed).check(sheet, load, Judged::ByStress);
    });
    let body = Body::of_bed(sheet, bed);
    let row = HOOKS.first_at_or_above("bed_c_mm", &MM, bed);
    made(sheet, &body, load, row.is_ok().then(|| row.read("shank_mm", &MM)))
}

/// Those of the table, and past it from 37 √(load in t) mm on.
fn beds(mass: Expr) -> Sizes {
    let mut beds = HOOKS.sizes("bed_c_mm", &MM);
    let largest = beds.iter().copied().fold(0.0, f64::max);
    let usual = (37.0 * mass.number_of(&TONNE).sqrt()).ceil().with_unit(&MM).known()?;
    let beyond = [usual].into_iter().chain(multiples(0.01, usual, 4.0 * usual));
    beds.extend(beyond.filter(|bed| *bed > largest && *bed <= body::BED.limits().1));
    Ok(beds)
}

fn altered(sheet: &mut Worksheet, mass: Expr, load: Expr, group: Result<&'static str, Gap>) -> Shank {
    let needs_sizes = !body::is_given_whole(sheet);
    let hook = din::choose(sheet, mass, group, needs_sizes, &|sheet, hook| {
        Body::standard(sheet, hook.sizes()).check(sheet, load, Judged::ByStress);
    });
    sheet.note(
        NoteKind::Warning,
        tr!("A size or limit of the hook was entered, so it is no longer a DIN hook to buy. It is made to the \
            sizes listed, and its stresses decide too."),
    );
    let body = Body::standard(sheet, hook.sizes());
    made(sheet, &body, load, hook.sizes().is_ok().then(|| hook.sizes().read("d1_mm", &MM)))
}

fn made(sheet: &mut Worksheet, body: &Body, load: Expr, usual_shank: Option<Expr>) -> Shank {
    let stresses = body.check(sheet, load, Judged::ByStress);
    let shank = shank::design(sheet, load, usual_shank);
    draw(sheet, body, &stresses, &shank);
    let back = body.back;
    let description = message!(
        "forged, bed Ø {0}, section {1} deep and {2} to {3} wide",
        body.bed,
        back.depth,
        back.inner,
        back.outer
    );
    sheet.principal_part(TITLE, description);
    list_shank(sheet, &shank);
    shank
}

fn standard(sheet: &mut Worksheet, mass: Expr, load: Expr, group: Result<&'static str, Gap>) -> Shank {
    let hook = din::choose(sheet, mass, group, false, &|_, _| {});
    sheet.principal_part(TITLE, message!("DIN 15401, {0}, with its nut", hook.name()));
    let Ok(sizes) = hook.sizes() else { return shank::estimated(sheet, hook.likely_shank()) };
    sheet.note(
        NoteKind::Remark,
        tr!("The table decides for a DIN hook. Its stresses are for comparison: its steel is stronger than the \
            mild steel that the textbook's limits are for."),
    );
    let body = Body::standard(sheet, Ok(sizes));
    let stresses = body.check(sheet, load, Judged::ByRating);
    let shank = shank::standard(sheet, load, sizes);
    draw(sheet, &body, &stresses, &shank);
    list_shank(sheet, &shank);
    shank
}

fn list_shank(sheet: &mut Worksheet, shank: &Shank) {
    let Some(thread) = shank.thread.clone() else { return };
    let threaded = message!("Ø {0}, thread {1}", shank.diameter, thread);
    let with_nut = shank.nut.map(|nut| message!("{0}, nut at least {1} high", threaded.clone(), nut));
    sheet.part(tr!("Hook's shank"), with_nut.unwrap_or(threaded));
}

fn draw(sheet: &mut Worksheet, body: &Body, stresses: &body::Stresses, shank: &Shank) {
    let (back, seat) = (body.back, body.seat.unwrap_or(body.back));
    let sizes = values([body.bed, back.depth, back.inner, back.outer, seat.depth, shank.diameter]);
    let stresses = values([stresses.tension, stresses.compression, stresses.to_centroid]);
    if let Some(([bed, depth, inner, outer, seat_depth, shank], [tension, compression, to_centroid])) =
        sizes.zip(stresses)
    {
        let hook =
            figures::hook::Hook { bed, depth, inner, outer, seat_depth, shank, tension, compression, to_centroid };
        let caption = tr!("The hook to scale, with section I and the stress across it");
        let sheet = &mut *sheet.within(&SECTION);
        sheet.figure("hook.drawing", caption, move |locale| hook.draw(locale));
    }
}
