//! What is known of a rope's construction: from the catalogue, or for any other rope from its certificate.

use super::catalogue::{Core, Listing};
use super::naming;
use crate::prelude::*;

/// A 6×19 has so many. With fewer, a rope is as stiff as a 6×7.
const FEWEST_WIRES_OF_A_FLEXIBLE_ROPE: f64 = 114.0;

pub(crate) static INPUTS: &[&Input] = &[&CORE, &OUTER_WIRES, &RESISTS_ROTATION, &SEALE];

pub(crate) static CORE: Input = Nature::Job.one_of("rope.core", cores).named(tr!("Core")).from(&ISO4309).main();
pub(crate) static OUTER_WIRES: Input = Nature::Job
    .count("rope.outer_wires", "n_o")
    .named(tr!("Load-bearing wires in the outer strands"))
    .from(&ISO4309)
    .within(12.0, 999.0)
    .main()
    .help(tr!("Of all the outer strands together, without filler wires. For a rope of three or four strands, enter \
               at most 100."));
pub(crate) static RESISTS_ROTATION: Input =
    Nature::Job.yes_or_no("rope.rotation_resistant").named(tr!("The rope resists rotation")).from(&ISO4309).main();
pub(crate) static SEALE: Input = Nature::Job
    .yes_or_no("rope.seale")
    .named(tr!("Its outer strands are Seale, of up to 19 wires"))
    .from(&ISO4309)
    .default("false")
    .main()
    .help(tr!("Such a rope is discarded at fewer broken wires."));

pub(crate) static FROM_THE_CERTIFICATE: Text = tr!("Enter this from the rope's certificate.");

fn cores() -> Vec<Choice> {
    vec![Choice { id: "fc", label: tr!("Fibre core") }, Choice { id: "iwrc", label: tr!("Steel core") }]
}

#[derive(Clone, Copy)]
pub(crate) struct Make {
    pub listing: Listing,
    /// Whose row of the table serves: its own, or for another rope the nearest. No discard limit rests on it.
    pub tabled: Listing,
    pub core: Core,
    pub outer_wires: f64,
    pub is_seale: bool,
}

impl From<Listing> for Make {
    fn from(listing: Listing) -> Make {
        let outer_wires = listing.row().map_or(0.0, |row| row.number("outer_strand_wires"));
        Make { listing, tabled: listing, core: listing.core(), outer_wires, is_seale: listing.is_seale() }
    }
}

impl Make {
    /// `class` is the input that offers the catalogue.
    pub fn read(sheet: &mut Worksheet, class: &'static Input) -> Result<Make, Gap> {
        let listing = Listing::ALL[sheet.selection(class)?];
        if listing.is_other() { Make::by_certificate(sheet, listing) } else { Ok(listing.into()) }
    }

    /// Says so where the entry names a rope that is not listed, and a listed one stands for it.
    pub fn note_a_stand_in(sheet: &mut Worksheet, class: &'static Input) {
        let Some(name) = sheet.written(class).filter(|name| naming::stand_in_note(name).is_some()).map(String::from)
        else {
            return;
        };
        let Ok(make) = Make::read(sheet, class) else { return };
        let warning = message!(
            "{0} is not listed, and is taken as {1}, which is no stronger and is discarded no later. For its own \
         limits, enter it by its certificate.",
            name.as_str(),
            make.listing.label
        );
        sheet.note(NoteKind::Warning, warning);
    }

    fn by_certificate(sheet: &mut Worksheet, listing: Listing) -> Result<Make, Gap> {
        for input in [&CORE, &OUTER_WIRES, &RESISTS_ROTATION] {
            sheet.require(input, &FROM_THE_CERTIFICATE);
        }
        let [core, resists_rotation, is_seale] = [&CORE, &RESISTS_ROTATION, &SEALE].map(|input| sheet.selection(input));
        let outer_wires = sheet.input(&OUTER_WIRES).known()?;
        let core = match (core?, resists_rotation?) {
            (_, 1) => Core::RotationResistant,
            (0, _) => Core::Fibre,
            _ => Core::Steel,
        };
        let nearest = match core {
            Core::RotationResistant => "18x7",
            _ if outer_wires < FEWEST_WIRES_OF_A_FLEXIBLE_ROPE => "6x7-fc",
            Core::Fibre => "6x19-fc",
            Core::Steel => "6x25f-iwrc",
        };
        Ok(Make { listing, tabled: Listing::named(nearest), core, outer_wires, is_seale: is_seale? == 1 })
    }

    /// As [`Listing::row_name`].
    pub fn row_name(&self, column: &str) -> (&'static str, bool) {
        let (name, is_borrowed) = self.tabled.row_name(column);
        (name, is_borrowed || self.listing.is_other())
    }

    pub fn resists_rotation(&self) -> bool {
        self.core == Core::RotationResistant
    }

    /// Whether lifts commonly hang on it, or it may be one that they do.
    pub fn may_be_of_a_lift(&self) -> bool {
        let of_few_wires = ["6x25f-iwrc", "8x19w-fc", "8x19w-iwrc", "8x25f-iwrc"].contains(&self.listing.id);
        self.is_seale || of_few_wires || (self.listing.is_other() && !self.resists_rotation())
    }
}
