//! A rope's construction and steel, before its size is known.

use super::catalogue::Listing;
use super::make::{self, Make};
use super::{grade, naming};
use crate::figures::rope_section::Build;
use crate::prelude::*;

pub use super::catalogue::Core;
pub use super::grade::GRADE;

/// Above this grade a 35(W)×7 has the lower breaking force factor.
const HIGH_GRADE_MPA: f64 = 1960.0;
const HIGH_GRADE_35X7: f64 = 0.35;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Lay {
    Ordinary,
    Lang,
}

impl Options for Lay {
    const ALL: &[Lay] = Lay::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Lay::Ordinary => Choice { id: "ordinary", label: tr!("Ordinary lay") },
            Lay::Lang => Choice { id: "lang", label: tr!("Lang lay") },
        }
    }
}

/// The ropes of the first release, for programs that match on them. The whole list is in `catalogue`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Class {
    Plain6x7,
    Plain6x19,
    Plain6x37,
    Seale6,
    Seale6Steel,
    WarringtonSeale,
    WarringtonSealeSteel,
    Seale8,
    Seale8Steel,
    Spiral18x7,
    Spiral34x7,
}

impl Options for Class {
    const ALL: &[Class] = Class::VARIANTS;

    fn choice(self) -> Choice {
        self.listing().choice()
    }
}

impl Class {
    pub(crate) fn listing(self) -> Listing {
        Listing::ALL[self as usize]
    }

    /// Itself, or else the one of the same core that comes nearest without having more outer wires.
    pub(crate) fn standing_for(make: &Make) -> Class {
        Class::ALL.get(make.listing.position()).copied().unwrap_or_else(|| {
            let distance = |class: &Class| {
                let other = Make::from(class.listing());
                let spare = make.outer_wires - other.outer_wires;
                (other.core != make.core, spare < 0.0, spare.abs() as u32, !other.is_seale)
            };
            Class::ALL.iter().copied().min_by_key(distance).unwrap_or(Class::Plain6x7)
        })
    }

    pub fn row(self) -> Lookup {
        self.listing().row()
    }

    pub fn core(self) -> Core {
        self.listing().core()
    }

    pub fn build(self) -> Build {
        self.listing().build()
    }

    /// Its row in another author's tables, and whether that row is borrowed from the nearest construction.
    pub fn row_name(self, column: &str) -> (&'static str, bool) {
        self.listing().row_name(column)
    }
}

pub static INPUTS: &[&Input] = &[
    &CLASS,
    &make::CORE,
    &make::OUTER_WIRES,
    &make::RESISTS_ROTATION,
    &make::SEALE,
    &GRADE,
    &LAY,
    &GALVANISED,
    &AREA_FACTOR,
];

pub static CLASS: Input = Nature::Size
    .one_of("rope.class", Listing::choices)
    .named(tr!("Rope construction"))
    .from(&ROPE_STANDARD)
    .default("6x37-fc")
    .main()
    .spelled(Spelling::Also(naming::id_of));
pub static LAY: Input =
    Nature::Size.one_of("rope.lay", Lay::choices).named(tr!("Lay")).from(&ROPE_STANDARD).default("ordinary");
static GALVANISED: Input = Nature::Requirement(Safer::Higher)
    .yes_or_no("rope.galvanised")
    .named(tr!("Take 10\u{a0}% off for galvanised wire"))
    .from(&ROPE_STANDARD)
    .default("false");
static AREA_FACTOR: Input = Nature::Derived
    .number("rope.area_factor", "k_A")
    .named(tr!("Metal area factor"))
    .from(&ROPE_STANDARD)
    .within(0.2, 0.78)
    .safer(Safer::Lower);

static REDUCED_GRADE: Term =
    Term::stress("rope.grade_galvanised", "σ_bg").named(tr!("Grade of galvanised wire")).from(&RUDENKO);
static WIRES: Term = Term::count("rope.wires", "i").named(tr!("Wires in the rope")).from(&ROPE_STANDARD);
static FORCE_FACTOR: Term =
    Term::number("rope.force_factor", "k_F").named(tr!("Breaking force factor")).from(&ROPE_STANDARD);
static MASS_FACTOR: Term = Term::number("rope.mass_factor", "k_q").named(tr!("Mass factor")).from(&ROPE_STANDARD);

#[derive(Clone, Copy)]
pub struct Construction {
    /// For a rope that `Class` lacks, the nearest that it has.
    pub class: Class,
    pub lay: Lay,
    pub grade: Expr,
    pub wires: Expr,
    pub area_factor: Expr,
    pub force_factor: Expr,
    pub mass_factor: Expr,
}

impl Construction {
    /// The rope itself. Parts ask this, and never `class`, which only stands for it.
    pub(crate) fn make(&self, sheet: &mut Worksheet) -> Make {
        make_of(sheet, Some(self.class)).unwrap_or_else(|_| self.class.listing().into())
    }
}

/// The rope that was entered, unless `instead` is of another.
fn make_of(sheet: &mut Worksheet, instead: Option<Class>) -> Result<Make, Gap> {
    let entered = Make::read(sheet, &CLASS);
    match instead {
        Some(class) if !entered.is_ok_and(|make| Class::standing_for(&make) == class) => Ok(class.listing().into()),
        _ => entered,
    }
}

/// `instead` stands in for the class that was entered.
pub fn work(sheet: &mut Worksheet, instead: Option<Class>) -> Construction {
    // Nothing after a class that cannot be read is evaluable.
    sheet.option::<Listing>(&CLASS);
    let lay = sheet.option(&LAY);
    let known = make_of(sheet, instead);
    let make = known.unwrap_or_else(|_| Class::Plain6x7.listing().into());
    let mut grade = grade::read(sheet, make.core);
    let row = known.and_then(|make| make.tabled.row());
    let force_factor = match row {
        Ok(row) if make.listing.id == "35wx7" && grade.is_above(HIGH_GRADE_MPA * MPA.scale + 1.0) => {
            row.cite(number(HIGH_GRADE_35X7))
        }
        _ => row.read("force_factor", &ONE),
    };
    if sheet.switch(&GALVANISED) {
        grade = sheet.step(&REDUCED_GRADE, 0.9 * grade);
    }
    if known.is_ok() {
        sheet.for_the_reader(|sheet| say_what_is_borrowed(sheet, &make));
    }
    let wires = if make.listing.is_other() { number(make.outer_wires) } else { row.read("wires", &ONE) };
    Construction {
        class: Class::standing_for(&make),
        lay,
        grade,
        wires: sheet.step(&WIRES, wires),
        area_factor: sheet.pinnable(&AREA_FACTOR, row.read("area_factor", &ONE)),
        force_factor: sheet.step(&FORCE_FACTOR, force_factor),
        mass_factor: sheet.step(&MASS_FACTOR, row.read("mass_factor", &ONE)),
    }
}

fn say_what_is_borrowed(sheet: &mut Worksheet, make: &Make) {
    Make::note_a_stand_in(sheet, &CLASS);
    if make.listing.is_other() {
        let note = message!(
            "What the certificate does not give, such as the metal area, is taken from the nearest rope: {0}.",
            make.tabled.label
        );
        sheet.note(NoteKind::Assumption, note);
        if make.is_seale {
            sheet.note(NoteKind::Remark, tr!("Its outer strands are Seale, so it is discarded at fewer broken wires."));
        }
    } else if let (borrowed, true) = make.row_name("rudenko_row") {
        let name = if borrowed == "6x19-seale" { "6×19 Seale".into() } else { borrowed.replace('x', "×") };
        let note = message!(
            "Rudenko has no factors for this construction. Those of the nearest, {0}, are used.",
            name.as_str()
        );
        sheet.note(NoteKind::Assumption, note);
    }
}
