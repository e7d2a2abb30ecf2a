//! What a problem may ask of a part, and whole teeth or standard sizes can only come near.

use crate::prelude::*;

/// Our own limit, as for a machine's speed.
const GREATEST_DEPARTURE: f64 = 0.1;

pub struct Target {
    pub input: Input,
    departure: Term,
    rule: Rule,
}

pub static RATIO: Target = Target {
    input: Nature::Job.number("ratio", "i_t").named(tr!("Ratio asked")).from(&MECHANICS).within(1.0, 500.0).main(),
    departure: Term::number("ratio_departure", "Δi").named(tr!("Departure from the ratio asked")).from(&MECHANICS),
    rule: Rule::check("ratio")
        .named(tr!("Ratio within 10\u{a0}% of that asked"))
        .of(&TEXTBOOK)
        .advice(tr!("Change the tooth counts, or empty the ratio to let them decide."))
        .leads_to(&[".teeth_large", ".teeth_small", ".teeth", ".starts", "ratio"]),
};

pub static CENTRES: Target = Target {
    input: Nature::Job
        .length("centres", "a_t")
        .named(tr!("Centre distance asked"))
        .from(&MECHANICS)
        .within(10.0, 20_000.0)
        .main(),
    departure: Term::number("centres_departure", "Δa")
        .named(tr!("Departure from the centre distance"))
        .from(&MECHANICS),
    rule: Rule::check("centres")
        .named(tr!("Centre distance within 10\u{a0}% of that asked"))
        .of(&TEXTBOOK)
        .advice(tr!("Change the tooth counts or their size, or set the shafts further apart."))
        .leads_to(&[".teeth_small", ".teeth_large", ".module", ".size", "centres"]),
};

pub static DEFLECTION: Target = Target {
    input: Nature::Job
        .length("spring.deflection_required", "δ_t")
        .named(tr!("Deflection asked"))
        .from(&MECHANICS)
        .within(0.1, 5000.0)
        .main(),
    departure: Term::number("spring.deflection_departure", "Δδ")
        .named(tr!("Departure from the deflection asked"))
        .from(&MECHANICS),
    rule: Rule::check("spring.deflection")
        .named(tr!("Deflection within 10\u{a0}% of that asked"))
        .of(&TEXTBOOK)
        .advice(tr!("Change the coils, or empty the deflection to let them decide."))
        .leads_to(&[".coils", ".coil_diameter", ".wire_diameter", "spring.deflection_required"]),
};

impl Target {
    /// None where the problem does not ask for it.
    pub fn asked(&'static self, sheet: &mut Worksheet) -> Option<Expr> {
        optional(sheet, &self.input)
    }

    pub fn check(&'static self, sheet: &mut Worksheet, reached: Expr) {
        if let Some(asked) = self.asked(sheet) {
            let departure = sheet.step(&self.departure, (reached / asked - 1.0).abs());
            sheet.check_fit(&self.rule, departure.at_most(GREATEST_DEPARTURE));
        }
    }
}
