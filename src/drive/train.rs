//! Sizes the gears, the chain and every shaft, from the motor to the drum or traction sheave.

use super::gearbox::Mesh;
use super::loading;
use super::power::Drive;
use crate::elements::chain;
use crate::elements::shaft::{self, Shaft, Turning};
use crate::elements::shaft_forces::{Carried, Layout};
use crate::elements::spur_gear::{self, Stage};
use crate::elements::teeth::Teeth;
use crate::figures::drive_train::{Link, Station};
use crate::prelude::*;
use crate::rope::winding::winder::WinderLoad;

static HUB_CHECK: Rule = Rule::check(".hub")
    .named(tr!("The shaft fits in its drum or sheave"))
    .of(&PHYSICS)
    .advice(tr!("Use a thinner shaft of stronger steel, or a larger drum or sheave."))
    .leads_to(&[".diameter", ".material", "drum.wall", "drum.diameter", "traction.diameter"]);

pub static SPROCKET_SHAFT: Section = shaft::section("sprocket_shaft", tr!("Sprocket shaft"));

/// A shaft, and what joins it to the one before.
struct Line {
    link: Link,
    title: Text,
    speed: Expr,
    power: Expr,
    design_torque: Expr,
}

impl Line {
    fn of(link: Link, shaft: &Shaft) -> Line {
        Line { link, title: shaft.title, speed: shaft.speed, power: shaft.power, design_torque: shaft.torque }
    }
}

/// `room` is the drum's bore or the traction sheave's diameter, which its shaft must fit into.
pub fn design(sheet: &mut Worksheet, drive: &Drive, winder: &WinderLoad, room: Expr) {
    if let Some(shaft) = size_all(sheet, drive, winder) {
        let sheet = &mut *sheet.within(winder.section);
        sheet.check_fit(&HUB_CHECK, (shaft.diameter + 2.0 * shaft.hub_keyway).below(room));
    }
}

/// Gives the winder's shaft.
pub fn size_all(sheet: &mut Worksheet, drive: &Drive, winder: &WinderLoad) -> Option<Shaft> {
    let loading = drive.loading?;
    let (motor, ratios) = (drive.motor, &drive.ratios);
    let sheet = &mut *sheet.within(&shaft::FACTORS);
    sheet.assume(tr!("Each shaft has one diameter and a key in every hub. Its loads act at points, and it takes the \
                      whole torque at its worst section. Couplings join the motor, the gearbox and the next shaft."));
    let at = |speed: Expr, power: Expr| Turning { speed, power, design_power: loading.design };
    let unsized_shaft =
        |link, title, speed, power| Line { link, title, speed, power, design_torque: torque_of(loading.design, speed) };
    let output =
        at(ratios.output_speed, drive.gear_efficiency.map_or(motor.power, |efficiency| motor.power * efficiency));
    let mut lines = vec![unsized_shaft(Link::Motor, Text::same("Motor"), motor.speed, motor.power)];
    match (&ratios.mesh, drive.worm) {
        (Mesh::Spur(stages), _) => {
            lines.extend(spur_gears(sheet, stages, at(motor.speed, motor.power), drive.gear_efficiency))
        }
        (_, Some(worm)) => {
            lines.extend(worm.worm_shaft.map(|shaft| Line::of(Link::Coupling, &shaft)));
            lines.push(Line::of(Link::Worm, &worm.wheel_shaft(sheet, &at(worm.wheel_speed, output.power))));
        }
        (Mesh::Bought, _) => {
            lines.push(unsized_shaft(Link::Gearbox, tr!("Gearbox output"), output.speed, output.power))
        }
        _ => {}
    }
    let layout = Layout { travelling: winder.travelling, ..Layout::of(winder.carried) };
    let (link, shaft) = match ratios.chain {
        None => (Link::Coupling, shaft::design(sheet, winder.section, &output, &layout)),
        Some(teeth) => {
            let [first, second] = chain_drive(sheet, teeth, &output, ratios.winder_speed, winder.section, layout);
            lines.push(Line::of(Link::Coupling, &first));
            (Link::Chain, second)
        }
    };
    lines.push(Line::of(link, &shaft));
    summarise(sheet, &lines, winder.carried.name);
    Some(shaft)
}

fn spur_gears(sheet: &mut Worksheet, stages: &[Teeth], mut turning: Turning, efficiency: Option<Expr>) -> Vec<Line> {
    sheet
        .assume(tr!("The gearbox shafts lie side by side in one horizontal plane, so tangential forces are vertical \
                     and radial ones horizontal."));
    let gear = |name, stage: &Stage, mass: Expr, horizontal| Carried {
        name,
        width: stage.width,
        vertical: stage.tangential + mass.weight(),
        horizontal,
    };
    let wheel = |stage: &Stage| gear(tr!("wheel"), stage, stage.wheel_mass, stage.radial);
    let (mut lines, mut before) = (Vec::new(), None::<Stage>);
    let each =
        efficiency.map(|whole| if stages.len() > 1 { whole.pow(1.0 / number(stages.len() as f64)) } else { whole });
    for (index, teeth) in stages.iter().enumerate() {
        let pinion_shaft = |sheet: &mut Worksheet, stage: &Stage| {
            // A wheel and the next pinion mesh on opposite sides of their shaft.
            let pinion = |horizontal| gear(tr!("pinion"), stage, stage.pinion_mass, horizontal);
            let layout = match &before {
                None => Layout::of(pinion(stage.radial)),
                Some(before) => Layout { second: Some(pinion(-1.0 * stage.radial)), ..Layout::of(wheel(before)) },
            };
            shaft::design(sheet, shaft::GEARBOX_SHAFTS[index], &turning, &layout)
        };
        let (stage, shaft) = spur_gear::design(
            sheet,
            spur_gear::SECTIONS[index],
            *teeth,
            turning.speed,
            turning.design_power,
            &pinion_shaft,
        );
        if let Some(before) = before {
            before.check_wheel_on(sheet, &shaft);
        }
        lines.push(Line::of(if index == 0 { Link::Coupling } else { Link::Gears }, &shaft));
        turning = Turning {
            speed: shaft.speed * teeth.driver / teeth.driven,
            power: each.map_or(shaft.power, |each| shaft.power * each),
            ..turning
        };
        before = Some(stage);
    }
    if let Some(last) = before {
        let shaft = shaft::design(sheet, shaft::GEARBOX_SHAFTS[stages.len()], &turning, &Layout::of(wheel(&last)));
        last.check_wheel_on(sheet, &shaft);
        lines.push(Line::of(Link::Gears, &shaft));
    }
    lines
}

fn chain_drive(
    sheet: &mut Worksheet,
    teeth: Teeth,
    input: &Turning,
    drum_speed: Expr,
    section: &'static Section,
    drum: Layout,
) -> [Shaft; 2] {
    sheet.within(&chain::SECTION).assume(tr!("The chain runs horizontally and the rope leaves the drum vertically."));
    let sprocket = |chain: &chain::Chain, sprocket: &chain::Sprocket| Carried {
        name: tr!("sprocket"),
        width: 2.0 * chain.width,
        vertical: chain.blank_weight(sprocket),
        horizontal: chain.pull,
    };
    let small_shaft = |sheet: &mut Worksheet, chain: &chain::Chain| {
        shaft::design(sheet, &SPROCKET_SHAFT, input, &Layout::of(sprocket(chain, &chain.small)))
    };
    let (chain, first) = chain::design(sheet, teeth, input.speed, input.design_power, &small_shaft);
    let turning = Turning { speed: drum_speed, power: first.power * chain::EFFICIENCY, ..*input };
    let second = shaft::design(
        sheet,
        section,
        &turning,
        &Layout { second: Some(sprocket(&chain, &chain.large)), overhung: true, ..drum },
    );
    chain.mount_large_sprocket(sheet, &second);
    [first, second]
}

fn summarise(sheet: &mut Worksheet, lines: &[Line], winder: Text) {
    let sheet = &mut *sheet.within(&loading::SECTION);
    let row = |line: &Line| {
        let torque = torque_of(line.power, line.speed);
        vec![
            Cell::Words(line.title.into()),
            line.speed.into(),
            line.power.into(),
            torque.into(),
            line.design_torque.into(),
        ]
    };
    sheet.table(DataTable {
        id: "drive.shafts",
        title: tr!("Every shaft, with the motor at its rated power"),
        columns: vec![
            (tr!("Shaft"), Kind::Number),
            (tr!("Speed", context = "of rotation"), Kind::Rotation),
            (tr!("Power"), Kind::Power),
            (tr!("Torque"), Kind::Torque),
            (tr!("Design torque"), Kind::Torque),
        ],
        rows: lines.iter().map(row).collect(),
    });
    let station = |line: &Line| {
        values([line.speed, torque_of(line.power, line.speed)]).map(|[speed, torque]| Station {
            link: line.link,
            title: line.title,
            speed,
            torque,
        })
    };
    if let Some(stations) = lines.iter().map(station).collect::<Option<Vec<_>>>() {
        let caption = tr!("The drive train, with each shaft's speed and torque");
        sheet.figure("drive.train", caption, move |locale| figures::drive_train::draw(&stations, winder, locale));
    }
}
