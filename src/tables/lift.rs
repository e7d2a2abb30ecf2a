//! The tables of a lift's rails and traffic.

use super::sources;
use super::table::Table;
use crate::calc::Reference;
use crate::text::tr;

pub(crate) static BUCKLING_FACTORS: Table = Table::new(
    Reference { title: tr!("Buckling factors"), source: &sources::EN81 },
    tr!("Outside the table “Buckling factors”."),
    include_str!("data/en81-omega.csv"),
);
pub(crate) static GUIDE_RAILS: Table = Table::new(
    Reference { title: tr!("Guide rails"), source: &sources::RAIL_MAKER },
    tr!("Outside the table “Guide rails”."),
    include_str!("data/guide-rails.csv"),
);
pub(crate) static TRAFFIC_CRITERIA: Table = Table::new(
    Reference { title: tr!("Service by kind of building"), source: &sources::ISO8100 },
    tr!("Outside the table “Service by kind of building”."),
    include_str!("data/traffic-criteria.csv"),
);
pub(crate) static DOOR_TIMES: Table = Table::new(
    Reference { title: tr!("Times of doors"), source: &sources::ISO8100 },
    tr!("Outside the table “Times of doors”."),
    include_str!("data/traffic-doors.csv"),
);
pub(crate) static DWELLING_POPULATION: Table = Table::new(
    Reference { title: tr!("People in hotels and flats"), source: &sources::ISO8100 },
    tr!("Outside the table “People in hotels and flats”."),
    include_str!("data/traffic-dwellings.csv"),
);
pub(crate) static LIFT_MOTION: Table = Table::new(
    Reference { title: tr!("Acceleration and jerk by speed"), source: &sources::ISO8100 },
    tr!("Outside the table “Acceleration and jerk by speed”."),
    include_str!("data/traffic-motion.csv"),
);
pub(crate) static OFFICE_POPULATION: Table = Table::new(
    Reference { title: tr!("People in offices"), source: &sources::ISO8100 },
    tr!("Outside the table “People in offices”."),
    include_str!("data/traffic-offices.csv"),
);
pub(crate) static LIFT_WORM: Table = Table::new(
    Reference { title: tr!("Efficiency of a lift's worm gear"), source: &sources::LIFT_MACHINE_MAKER },
    tr!("Outside the table “Efficiency of a lift's worm gear”."),
    include_str!("data/lift-worm.csv"),
);
