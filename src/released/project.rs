//! The modules of `project` that have moved to `site`.

pub mod inspections {
    use crate::calc::Entries;
    use crate::project::Project;
    pub use crate::site::inspections::{date, latest, sheet, standing, trend};

    /// The next record of the main hoist's rope.
    pub fn new_record(project: &Project, today: &str) -> Entries {
        crate::site::new_record::next_record(project.on_site(), Default::default(), today)
    }
}

pub mod lift_log {
    use crate::calc::unit::Unit;
    use crate::site::lift_log::{Choices, Overrides, Problem, Rows, examine};
    pub use crate::site::lift_log::{LARGEST_BYTES, Log, UNITS};
    use crate::text::Text;

    /// What the user has said about the log, where the log itself does not say.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub struct Hints {
        pub unit: Option<&'static Unit>,
        pub load_column: Option<usize>,
    }

    #[derive(Clone, Debug, PartialEq)]
    pub enum Refusal {
        TooLarge,
        NoLoads,
        NeedsUnit,
        /// With each column's heading, or its first cell.
        NeedsColumn(Vec<String>),
    }

    impl Refusal {
        pub fn message(&self) -> Text {
            match self {
                Refusal::TooLarge => Problem::TooLarge.text(),
                Refusal::NoLoads => Problem::NoLoads.text(),
                Refusal::NeedsUnit => Problem::NeedsUnit.text(),
                Refusal::NeedsColumn(_) => Problem::NeedsColumn.text(),
            }
        }
    }

    pub fn read(text: &str, hints: Hints) -> Result<Log, Refusal> {
        let mut choices = Choices { load_column: hints.load_column, ..Choices::default() };
        loop {
            let reading = examine(text, choices, &Overrides::default());
            match reading.outcome {
                Ok(log) => return Ok(log),
                Err(Problem::NeedsUnit) if choices.unit != hints.unit => choices.unit = hints.unit,
                // The caller cannot be asked. Idle readings that are counted as lifts would flatter the rope.
                Err(Problem::NeedsRows) => choices.rows = Some(Rows::Samples),
                Err(Problem::NeedsUnit) => return Err(Refusal::NeedsUnit),
                Err(Problem::NeedsColumn) => return Err(Refusal::NeedsColumn(reading.columns)),
                Err(Problem::TooLarge) => return Err(Refusal::TooLarge),
                Err(_) => return Err(Refusal::NoLoads),
            }
        }
    }
}
