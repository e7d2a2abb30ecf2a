//! Figures made from a finished sheet's values.

use super::outline::Picture;
use super::reading::{chosen, field_of, figure, is_chosen, number};
use super::shared::{self, Life};
use crate::calc::{Cell, Id, Input, Kind, Locale, Section, Sheet};
use crate::drawing::bars::{Bar, Bars};
use crate::drawing::chart::{Chart, Curve};
use crate::drawing::{Drawing, Point};
use crate::drive::{braking, gearbox, gearing, motor};
use crate::elements::spur_gear;
use crate::elements::{brake, chain, shaft, spring, worm_gear, worm_geometry};
use crate::figures::base::Base;
use crate::figures::buffer::{Buffer, Spring};
use crate::figures::crane::Crane;
use crate::figures::drive::Drive;
use crate::figures::gears::{self, SpurPair, WormPair};
use crate::figures::inspection;
use crate::figures::lettering::whole_millimetres;
use crate::figures::lift::Roping;
use crate::figures::mast::{Mast, Rigging};
use crate::figures::traction::{GrooveShape, TractionSheave};
use crate::rope::winding::traction_sheave;
use crate::rope::{hoist, reeving, rope_drive, wire_rope};
use crate::structure::well::safety_gear;
use crate::structure::{buffer, car, counterweight, mast, tipping};
use crate::text::tr;

fn count(sheet: &Sheet, id: Id) -> Option<usize> {
    number(sheet, id).map(|count| count as usize)
}

pub(crate) fn crane(sheet: &Sheet) -> Option<Picture<'_>> {
    let crane = Crane {
        load: number(sheet, hoist::LOAD.id())?,
        height: number(sheet, hoist::HEIGHT.id())?,
        falls: count(sheet, reeving::RATIO.id())? * count(sheet, wire_rope::COUNT.id())?,
        rope: number(sheet, wire_rope::DIAMETER.id())?,
        drum: number(sheet, rope_drive::DRUM.id())?,
        sheave: number(sheet, rope_drive::SHEAVE.id()),
        power: number(sheet, motor::POWER.id())?,
    };
    let caption = tr!("The hoist, not to scale");
    Some(Picture::new("crane", caption, move |locale| crane.draw(locale)))
}

pub(crate) fn roping(sheet: &Sheet) -> Option<Picture<'_>> {
    let roping = Roping {
        ratio: count(sheet, reeving::RATIO.id())?,
        load: number(sheet, hoist::LOAD.id())?,
        car: number(sheet, car::MASS.id())?,
        counterweight: number(sheet, shaft::MASS.id_in(&counterweight::SECTION)).filter(|mass| *mass > 0.0),
        is_traction: field_of(sheet, rope_drive::TRACTION.id()).is_some(),
    };
    let caption = tr!("The roping, not to scale");
    Some(Picture::new("roping", caption, move |locale| roping.draw(locale)))
}

pub(crate) fn lifter(sheet: &Sheet) -> Option<Picture<'_>> {
    let mast = Mast {
        section_length: number(sheet, mast::LENGTH.id())?,
        overlap: number(sheet, mast::OVERLAP.id())?,
        height: number(sheet, hoist::HEIGHT.id())?,
    };
    let rigging =
        Rigging { sheave: number(sheet, rope_drive::SHEAVE.id())?, drum: number(sheet, rope_drive::DRUM.id())? };
    let caption = tr!("The lifter lowered and raised, with its sheaves and drum to scale");
    Some(Picture::new("lifter", caption, move |locale| mast.draw_rigged(&rigging, locale)))
}

pub(crate) fn base(sheet: &Sheet) -> Option<Picture<'_>> {
    let base = Base {
        width: number(sheet, tipping::WIDTH.id())?,
        mass: number(sheet, tipping::MASS.id())?,
        height: number(sheet, hoist::HEIGHT.id())?,
        tube: number(sheet, mast::SIDE.id())?,
        offset: number(sheet, mast::OFFSET.id())?,
        load: number(sheet, hoist::LOAD.id())?,
        hand_force: number(sheet, mast::HAND_FORCE.id())?,
    };
    let caption = tr!("What would tip the raised lifter, to scale");
    Some(Picture::new("base", caption, move |locale| base.draw(locale)))
}

pub(crate) fn drive(sheet: &Sheet) -> Option<Picture<'_>> {
    let traction = number(sheet, rope_drive::TRACTION.id());
    let drive = Drive {
        power: number(sheet, motor::POWER.id())?,
        speed: number(sheet, motor::SPEED.id())?,
        brake_torque: number(sheet, braking::TORQUE.id())?,
        has_brake_wheel: number(sheet, brake::WHEEL.id()).is_some(),
        ratio: number(sheet, gearbox::RATIO.id()).filter(|_| !is_chosen(sheet, gearing::TYPE.id(), "none")),
        has_chain: field_of(sheet, chain::SIZE.id()).is_some(),
        is_traction: traction.is_some(),
        winder: traction.or(number(sheet, rope_drive::DRUM.id()))?,
    };
    let caption = tr!("From the motor to the rope, not to scale");
    Some(Picture::new("drive", caption, move |locale| drive.draw(locale)))
}

pub(crate) fn gears(sheet: &Sheet) -> Option<Picture<'_>> {
    let caption = tr!("The gears' pitch circles, to scale");
    if let Some(worm) = worm_pair(sheet) {
        return Some(Picture::new("gears", caption, move |locale| worm.draw(locale)));
    }
    let pairs: Vec<SpurPair> = sheet.wizard.sections().filter_map(|section| spur_pair(sheet, section)).collect();
    (!pairs.is_empty()).then(|| Picture::new("gears", caption, move |locale| gears::draw_spur(&pairs, locale)))
}

fn spur_pair(sheet: &Sheet, section: &Section) -> Option<SpurPair> {
    let read = |input: &Input| number(sheet, input.id_in(section));
    Some(SpurPair {
        module: read(&spur_gear::MODULE)?,
        pinion_teeth: read(&spur_gear::SMALL)?,
        wheel_teeth: read(&spur_gear::LARGE)?,
    })
}

fn worm_pair(sheet: &Sheet) -> Option<WormPair> {
    Some(WormPair {
        starts: count(sheet, worm_gear::STARTS.id())?,
        teeth: count(sheet, worm_gear::TEETH.id())?,
        worm: number(sheet, worm_geometry::WORM.id())?,
        wheel: number(sheet, worm_geometry::WHEEL.id())?,
    })
}

pub(crate) fn traction_sheave(sheet: &Sheet) -> Option<Picture<'_>> {
    let groove = chosen(sheet, traction_sheave::FORM.id())?.id;
    let sheave = TractionSheave {
        diameter: number(sheet, rope_drive::TRACTION.id())?,
        wrap: number(sheet, traction_sheave::WRAP.id()),
        rope: number(sheet, wire_rope::DIAMETER.id())?,
        groove: match groove {
            "v-hardened" | "v-undercut" => GrooveShape::V { angle: number(sheet, traction_sheave::ANGLE.id())? },
            _ => GrooveShape::U,
        },
        is_undercut: matches!(groove, "v-undercut" | "undercut-u"),
    };
    let caption = tr!("The traction sheave, and a rope in its groove");
    Some(Picture::new("traction", caption, move |locale| sheave.draw(locale)))
}

pub(crate) fn car_buffer(sheet: &Sheet) -> Option<Picture<'_>> {
    let spring = || {
        Some(Spring {
            wire: number(sheet, spring::WIRE.id_in(&buffer::OF_CAR))?,
            coil: number(sheet, spring::COIL.id_in(&buffer::OF_CAR))?,
            coils: number(sheet, spring::COILS.id_in(&buffer::OF_CAR))?,
            length: whole_millimetres(number(sheet, spring::FREE.id_in(&buffer::OF_CAR))?),
        })
    };
    let spring =
        if is_chosen(sheet, safety_gear::TYPE.id_in(&buffer::OF_CAR), "spring") { Some(spring()?) } else { None };
    let buffer = Buffer { stroke: whole_millimetres(number(sheet, buffer::STROKE.id_in(&buffer::OF_CAR))?), spring };
    let caption = tr!("A buffer under the car, free and pressed");
    Some(Picture::new("buffer", caption, move |locale| buffer.draw(locale)))
}

pub(crate) fn inspected_rope(sheet: &Sheet) -> Option<Picture<'_>> {
    let diameter = number(sheet, wire_rope::DIAMETER.id());
    let caption = tr!("The lengths over which broken wires are counted");
    Some(Picture::new("lengths", caption, move |locale| inspection::draw(diameter, locale)))
}

/// The deciding life alone: against the load where the sheet has that curve, and else against what is required.
pub(crate) fn life(sheet: &Sheet) -> Option<Picture<'_>> {
    let life = Life::of(sheet)?;
    let Some(required) = life.required else {
        return figure(sheet, "life.load_chart").or_else(|| figure(sheet, "life.method_chart"));
    };
    let rated = (number(sheet, hoist::LOAD.id())?, life.months);
    if let Some(curve) = curve_through(sheet, rated) {
        let caption = tr!("Rope life against load");
        return Some(Picture::new("life", caption, move |locale| life_chart(&curve, rated, required, locale)));
    }
    let caption = tr!("Rope life against the life needed");
    Some(Picture::new("life", caption, move |locale| {
        let bar = |name, label: Option<String>, value| Bar {
            name: locale.text(name).into(),
            label: label.unwrap_or_default(),
            value,
        };
        let calculated = shared::life(sheet).map(|life| life.render(locale));
        let bars = vec![
            bar(tr!("Calculated"), calculated, life.months),
            bar(tr!("Needed"), Some(locale.quantity(required, Kind::Months)), required),
        ];
        Bars { bars, limit: None }.draw()
    }))
}

/// Of the load study's lives, the one that gives this life at this load.
fn curve_through(sheet: &Sheet, (load, months): Point) -> Option<Vec<Point>> {
    let table = sheet.tables().find(|table| table.id == "life.loads")?;
    let columns = |kind: Kind| (0..table.columns.len()).filter(move |column| table.columns[*column].1 == kind);
    let loads = columns(Kind::Mass).next()?;
    let curve = |lives: usize| -> Vec<Point> {
        table.rows.iter().filter_map(|row: &Vec<Cell>| Some((row[loads].exact()?, row[lives].exact()?))).collect()
    };
    let is_near = |value: f64, other: f64| (value - other).abs() <= 1e-6 * other;
    let is_rated = |(x, y): &Point| is_near(*x, load) && is_near(*y, months);
    columns(Kind::Months).map(curve).find(|points| points.len() > 1 && points.iter().any(is_rated))
}

fn life_chart(curve: &[Point], rated: Point, required: f64, locale: Locale) -> Drawing {
    let name = tr!("Rope life");
    let chart = Chart {
        x_title: locale.titled(tr!("Load"), Kind::Mass),
        y_title: locale.titled(name, Kind::Months),
        curves: vec![Curve { name: locale.text(name).into(), points: curve.to_vec(), marked: true }],
        limit: Some((locale.text(tr!("Needed")).into(), required)),
        design: Some((locale.text(tr!("Rated load")).into(), rated)),
    };
    chart.draw(locale.language)
}
