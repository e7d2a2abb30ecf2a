//! What bends a shaft that is calculated by itself: nothing, point loads, or a moment that is given.

use crate::elements::shaft_forces::{self, MOMENT, PointLoad};
use crate::machines::calculators::entries::{self, required};
use crate::prelude::*;

/// Half the width of the narrowest bearing in the table.
const HALF_A_BEARING_MM: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Loading {
    Torsion,
    Loads,
    Moment,
}

impl Options for Loading {
    const ALL: &[Loading] = Loading::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Loading::Torsion => Choice { id: "torsion", label: tr!("Torsion alone") },
            Loading::Loads => Choice { id: "loads", label: tr!("Torsion and loads") },
            Loading::Moment => Choice { id: "moment", label: tr!("Torsion and a known moment") },
        }
    }
}

pub static INPUTS: &[&Input] = &[&LOADING, &VERTICAL, &HORIZONTAL, &SPAN, &COUNT];

pub(crate) static LOADING: Input = Nature::Method
    .one_of("shaft.loading", Loading::choices)
    .named(tr!("Loading", context = "of a shaft"))
    .from(&SULARSO)
    .main()
    .brief();
pub(crate) static VERTICAL: Input = Nature::Job
    .torque("shaft.moment_vertical", "M_V")
    .named(tr!("Bending moment, vertical"))
    .from(&MECHANICS)
    .within(-1e7, 1e7)
    .main();
pub(crate) static HORIZONTAL: Input = Nature::Job
    .torque("shaft.moment_horizontal", "M_H")
    .named(tr!("Bending moment, horizontal"))
    .from(&MECHANICS)
    .within(-1e7, 1e7)
    .default("0 N·m")
    .main();
pub(crate) static SPAN: Input = Nature::Layout
    .length("shaft.span", "L")
    .named(tr!("Span between the bearings"))
    .from(&MECHANICS)
    .within(10.0, 50_000.0)
    .main()
    .brief();
pub(crate) static COUNT: Input =
    Nature::Job.count("shaft.loads", "n_F").named(tr!("Number of loads")).from(&MECHANICS).within(1.0, 4.0);

const fn place(input: Input) -> Input {
    input.within(-50_000.0, 50_000.0)
}

const fn force(input: Input) -> Input {
    input.within(-1e7, 1e7)
}

/// Each load's place, and its force downwards and to one side.
pub(super) static LOADS: [[Input; 3]; 4] = [
    [
        place(Nature::Job.length("shaft.position_1", "x_1").named(tr!("From bearing A to load 1")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_1_vertical", "F_1V").named(tr!("Load 1, vertical")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_1_horizontal", "F_1H").named(tr!("Load 1, horizontal")).from(&MECHANICS)),
    ],
    [
        place(Nature::Job.length("shaft.position_2", "x_2").named(tr!("From bearing A to load 2")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_2_vertical", "F_2V").named(tr!("Load 2, vertical")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_2_horizontal", "F_2H").named(tr!("Load 2, horizontal")).from(&MECHANICS)),
    ],
    [
        place(Nature::Job.length("shaft.position_3", "x_3").named(tr!("From bearing A to load 3")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_3_vertical", "F_3V").named(tr!("Load 3, vertical")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_3_horizontal", "F_3H").named(tr!("Load 3, horizontal")).from(&MECHANICS)),
    ],
    [
        place(Nature::Job.length("shaft.position_4", "x_4").named(tr!("From bearing A to load 4")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_4_vertical", "F_4V").named(tr!("Load 4, vertical")).from(&MECHANICS)),
        force(Nature::Job.force("shaft.force_4_horizontal", "F_4H").named(tr!("Load 4, horizontal")).from(&MECHANICS)),
    ],
];

const fn inputs_of(load: &'static [Input; 3]) -> [&'static Input; 3] {
    [&load[0], &load[1], &load[2]]
}

pub static LOAD_INPUTS: &[&Input] =
    [inputs_of(&LOADS[0]), inputs_of(&LOADS[1]), inputs_of(&LOADS[2]), inputs_of(&LOADS[3])].as_flattened();

static SHEAR_FORCE: Term = Term::force("shaft.shear_force", "V").named(tr!("Greatest shear force")).from(&MECHANICS);
static SHEAR: Term =
    Term::stress("shaft.transverse_shear", "τ_V").named(tr!("Shear stress across the shaft")).from(&MECHANICS);

static SHEAR_CHECK: Rule = Rule::check("shaft.transverse_shear")
    .named(tr!("Shear stress across the shaft"))
    .of(&TEXTBOOK)
    .advice(tr!("Use a thicker shaft or a stronger steel."))
    .leads_to(&["shaft.diameter", "shaft.material"]);

static IN_THE_BEARING: Text = tr!("That is inside bearing A. A bare number is in millimetres; write m for metres.");

pub enum Bending {
    None,
    Loads { span: Expr, loads: Vec<PointLoad> },
    Moment(Expr),
}

pub fn read(sheet: &mut Worksheet) -> Bending {
    let loading = entries::way(sheet, &LOADING, &|loading| match loading {
        Loading::Torsion => Vec::new(),
        Loading::Loads => [&[&SPAN, &COUNT], LOAD_INPUTS].concat(),
        Loading::Moment => vec![&VERTICAL, &HORIZONTAL],
    });
    match loading {
        Loading::Torsion => Bending::None,
        Loading::Loads => Bending::Loads { span: required(sheet, &SPAN), loads: loads(sheet) },
        Loading::Moment => {
            let (vertical, horizontal) = (required(sheet, &VERTICAL), sheet.input(&HORIZONTAL));
            Bending::Moment(shaft_forces::resultant(
                vertical,
                Some(horizontal).filter(|moment| moment.value() != Some(0.0)),
            ))
        }
    }
}

fn loads(sheet: &mut Worksheet) -> Vec<PointLoad> {
    let last_entered = LOADS.iter().rposition(|load| load.iter().any(|input| sheet.is_changed(input)));
    let entered = last_entered.map_or(1.0, |last| last as f64 + 1.0);
    sheet.suggest(&COUNT, number(entered));
    let count = sheet.pin(&COUNT).unwrap_or(number(entered));
    let load = |[place, vertical, horizontal]: &'static [Input; 3]| {
        if sheet.pin(place).and_then(Expr::value).is_some_and(|x| x != 0.0 && x.abs() < HALF_A_BEARING_MM * MM.scale) {
            sheet.refuse(place, &IN_THE_BEARING);
        }
        let place = required(sheet, place);
        if !sheet.is_entered(horizontal) {
            required(sheet, vertical);
        }
        let [vertical, horizontal] =
            [vertical, horizontal].map(|force| optional(sheet, force).unwrap_or(quantity(0.0, &N)));
        PointLoad { name: tr!("load"), place: count.then(|_| place), vertical, horizontal }
    };
    LOADS.iter().take(count.value().unwrap_or(entered) as usize).map(load).collect()
}

impl Bending {
    /// None in torsion alone.
    pub fn greatest_moment(&self, sheet: &mut Worksheet) -> Option<Expr> {
        match self {
            Bending::None => None,
            Bending::Loads { span, loads } => Some(shaft_forces::beam(sheet, *span, loads, None, None).moment),
            Bending::Moment(moment) => Some(sheet.step(&MOMENT, *moment)),
        }
    }

    /// None unless the loads are given. It must follow the moment, whose reactions it uses.
    pub fn greatest_shear_force(&self, sheet: &mut Worksheet) -> Option<Expr> {
        let Bending::Loads { span, loads } = self else { return None };
        let force = shaft_forces::greatest_shear_force(sheet, *span, loads);
        // A load on a bearing's own line gives no shear in the diagram, but must still pass through the shaft.
        let is_on_a_bearing =
            |load: &&PointLoad| load.place.value().is_some_and(|x| x == 0.0 || Some(x) == span.value());
        let direct = loads
            .iter()
            .filter(is_on_a_bearing)
            .map(|load| shaft_forces::resultant(load.vertical, Some(load.horizontal)));
        Some(sheet.step(&SHEAR_FORCE, direct.fold(force, greater)))
    }
}

/// A load close to a bearing hardly bends the shaft, and may yet shear it.
pub fn check_shear(sheet: &mut Worksheet, force: Expr, diameter: Expr, allowed: Expr) {
    let stress = sheet.step(&SHEAR, 16.0 * force / (3.0 * pi() * diameter.squared()));
    sheet.check(&SHEAR_CHECK, stress.at_most(allowed));
}
