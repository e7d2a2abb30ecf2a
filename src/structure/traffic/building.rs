//! Who is in a building, and the service that its kind asks for.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Use {
    Office,
    Hotel,
    Residential,
}

impl Options for Use {
    const ALL: &[Use] = Use::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Use::Office => Choice { id: "office", label: tr!("Offices") },
            Use::Hotel => Choice { id: "hotel", label: tr!("Hotel") },
            Use::Residential => Choice { id: "residential", label: tr!("Flats") },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Office {
    Prestige,
    Standard,
    OpenPlan,
    Dense,
}

impl Options for Office {
    const ALL: &[Office] = Office::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Office::Prestige => Choice { id: "prestige", label: tr!("Prestige") },
            Office::Standard => Choice { id: "standard", label: tr!("Standard") },
            Office::OpenPlan => Choice { id: "open-plan", label: tr!("Open plan") },
            Office::Dense => Choice { id: "dense", label: tr!("Dense") },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Flat {
    Studio,
    One,
    Two,
    Three,
}

impl Options for Flat {
    const ALL: &[Flat] = Flat::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Flat::Studio => Choice { id: "studio", label: tr!("Studio") },
            Flat::One => Choice { id: "1-bedroom", label: tr!("1 bedroom") },
            Flat::Two => Choice { id: "2-bedrooms", label: tr!("2 bedrooms") },
            Flat::Three => Choice { id: "3-bedrooms", label: tr!("3 bedrooms") },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Grade {
    Prestige,
    Standard,
    Basic,
}

impl Options for Grade {
    const ALL: &[Grade] = Grade::VARIANTS;

    fn choice(self) -> Choice {
        match self {
            Grade::Prestige => Choice { id: "prestige", label: tr!("Prestige") },
            Grade::Standard => Choice { id: "standard", label: tr!("Standard") },
            Grade::Basic => Choice { id: "basic", label: tr!("Basic") },
        }
    }
}

pub(crate) static INPUTS: &[&Input] =
    &[&USE, &POPULATION, &FLOOR_AREA, &OFFICE, &ROOMS, &FLATS, &FLAT, &GRADE, &SHARE, &INTERVAL];

pub(crate) static USE: Input = Nature::Job
    .one_of("traffic.building", Use::choices)
    .named(tr!("Kind of building"))
    .from(&ISO8100)
    .default("office")
    .main();
pub(crate) static POPULATION: Input = Nature::Job
    .count("traffic.population", "U")
    .named(tr!("People above the entrance floor"))
    .from(&ISO8100)
    .within(1.0, 100_000.0)
    .main()
    .help(tr!("Automatic: from the area, rooms or flats of one floor."));
static FLOOR_AREA: Input = Nature::Job
    .floor_area("traffic.floor_area", "A_f")
    .named(tr!("Net area of one floor"))
    .from(&OWN)
    .within(10.0, 20_000.0)
    .default("600 m2")
    .main()
    .giving_way_to(&["traffic.population"]);
static OFFICE: Input = Nature::Job
    .one_of("traffic.office", Office::choices)
    .named(tr!("Kind of office"))
    .from(&ISO8100)
    .default("standard")
    .giving_way_to(&["traffic.population"]);
static ROOMS: Input = Nature::Job
    .count("traffic.rooms", "n_k")
    .named(tr!("Rooms on one floor"))
    .from(&OWN)
    .within(1.0, 500.0)
    .default("20")
    .main()
    .giving_way_to(&["traffic.population"]);
static FLATS: Input = Nature::Job
    .count("traffic.flats", "n_u")
    .named(tr!("Flats on one floor"))
    .from(&OWN)
    .within(1.0, 200.0)
    .default("8")
    .main()
    .giving_way_to(&["traffic.population"]);
static FLAT: Input = Nature::Job
    .one_of("traffic.flat", Flat::choices)
    .named(tr!("Size of the flats"))
    .from(&ISO8100)
    .default("2-bedrooms")
    .giving_way_to(&["traffic.population"]);
static GRADE: Input = Nature::Job
    .one_of("traffic.grade", Grade::choices)
    .named(tr!("Grade of the flats"))
    .from(&ISO8100)
    .default("standard")
    .giving_way_to(&["traffic.population"]);
static SHARE: Input = Nature::Requirement(Safer::Higher)
    .number("traffic.share_required", "q")
    .named(tr!("Share of the people to carry in five minutes"))
    .from(&ISO8100)
    .within(0.03, 0.5);
static INTERVAL: Input = Nature::Requirement(Safer::Lower)
    .time("traffic.interval_allowed", "I_max")
    .named(tr!("Longest interval allowed"))
    .from(&ISO8100)
    .within(10.0, 150.0);

static AREA_EACH: Term =
    Term::floor_area("traffic.area_per_person", "A_p").named(tr!("Net area for each person")).from(&ISO8100);
static PRESENT: Term =
    Term::number("traffic.utilisation", "k_u").named(tr!("Share of the people who are present")).from(&ISO8100);
static IN_EACH: Term =
    Term::number("traffic.persons_per_dwelling", "n_o").named(tr!("Persons in each room or flat")).from(&ISO8100);
static DEMAND: Term =
    Term::number("traffic.capacity_required", "C_min").named(tr!("Persons to carry in five minutes")).from(&ISO8100);

pub(crate) static SECTION: Section = Section { id: "building", title: tr!("The building's people"), inputs: &[INPUTS] };

/// What the lifts must give.
#[derive(Clone, Copy)]
pub(super) struct Service {
    /// Persons in five minutes.
    pub capacity: Expr,
    pub interval: Expr,
    /// For the whole travel, at the rated speed.
    pub travel_time: Expr,
}

/// `floors` are those above the entrance.
pub(super) fn service(sheet: &mut Worksheet, floors: Expr) -> Service {
    let sheet = &mut *sheet.within(&SECTION);
    let used_as: Use = sheet.option(&USE);
    let estimate = if sheet.is_entered(&POPULATION) {
        Expr::missing(Gap::Undefined)
    } else {
        (floors * people_on_a_floor(sheet, used_as)).ceil()
    };
    let population = sheet.pinnable(&POPULATION, estimate);
    let criteria = tables::TRAFFIC_CRITERIA.named(used_as.choice().id);
    let share = sheet.pinnable(&SHARE, criteria.read("handling_min_pct", &PERCENT));
    Service {
        capacity: sheet.need(&DEMAND, share * population),
        interval: sheet.pinnable(&INTERVAL, criteria.read("interval_max_s", &SECOND)),
        travel_time: criteria.read("travel_time_max_s", &SECOND),
    }
}

/// Where a table gives a range, its more crowded end.
fn people_on_a_floor(sheet: &mut Worksheet, used_as: Use) -> Expr {
    let (dwellings, dwelling, grade) = match used_as {
        Use::Office => {
            let office = tables::OFFICE_POPULATION.named(sheet.option::<Office>(&OFFICE).choice().id);
            let area = sheet.input(&FLOOR_AREA);
            let each = sheet.step(&AREA_EACH, office.read("m2_per_person", &M2));
            return sheet.step(&PRESENT, office.read("utilisation", &ONE)) * area / each;
        }
        Use::Hotel => (sheet.input(&ROOMS), "hotel-room", Grade::Standard),
        Use::Residential => (sheet.input(&FLATS), sheet.option::<Flat>(&FLAT).choice().id, sheet.option(&GRADE)),
    };
    let row = tables::DWELLING_POPULATION.named(dwelling);
    let in_each = row.map_or_else(Expr::missing, |row| row.cite(number(row.highest(grade.choice().id))));
    dwellings * sheet.step(&IN_EACH, in_each)
}
