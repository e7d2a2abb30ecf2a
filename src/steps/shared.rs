//! The answers and fields that several machines have in common.

use super::checks::{check_name, ranked};
use super::outline::{Ask, Fold, Headline, Row, ask};
use super::reading::{
    bare, built_length, check_of, chosen, field_of, is_chosen, is_entered, mass, mass_unit, number, quantity,
    rounded_down, shown,
};
use crate::calc::Section;
use crate::calc::locale::{alone, listed, phrase};
use crate::calc::unit::{HOUR, KW, MM, MONTH, PS};
use crate::calc::{Argument, Gap, Id, Kind, Message, Sheet, Verdict, message};
use crate::drive::{braking, gearbox, gearing, loading, motor};
use crate::elements::{bearing, brake, chain, shaft, spur_gear};
use crate::rope::construction::{class, grade, make};
use crate::rope::life::verdict::{self, Method};
use crate::rope::life::{comparison, feyrer, planning, rudenko};
use crate::rope::winding::{drum, drum_wall, winder};
use crate::rope::{basis, hoist, rope_drive, wire_rope};
use crate::rules::{en81, indonesia_crane, iso_crane, person};
use crate::structure::well::governor;
use crate::text::number::rounded;
use crate::text::{Text, tr};

pub(crate) const BASIS: Ask =
    ask(basis::BASIS.id()).hint(tr!("The textbook for coursework; standards for a real machine."));
pub(crate) const ROPE_DIAMETER: Ask = ask(wire_rope::DIAMETER.id()).label(tr!("Diameter"));
pub(crate) const ROPE_CLASS: Ask = ask(class::CLASS.id()).label(tr!("Construction"));
pub(crate) const ROPE_GRADE: Ask = ask(grade::GRADE.id()).label(tr!("Strength of the wire"));
// These are in use only for a rope that is given by its certificate.
pub(crate) const ROPE_CORE: Ask = ask(make::CORE.id());
pub(crate) const OUTER_WIRES: Ask = ask(make::OUTER_WIRES.id());
pub(crate) const RESISTS_ROTATION: Ask = ask(make::RESISTS_ROTATION.id());
pub(crate) const SEALE: Ask = ask(make::SEALE.id());
pub(crate) const CERTIFIED_FORCE: Ask = ask(wire_rope::BREAKING_FORCE.id()).when(is_another_rope);
pub(crate) const CERTIFIED_MASS: Ask = ask(wire_rope::MASS.id()).when(is_another_rope);
pub(crate) const LIFE_REQUIRED: Ask = ask(rudenko::REQUIRED.id()).label(tr!("Life that you need"));
pub(crate) const CYCLES_A_DAY: Ask = ask(rudenko::CYCLES_A_DAY.id()).hint(tr!("One cycle is up and down."));
pub(crate) const GEARING: Ask = ask(gearing::TYPE.id()).label(tr!("Gearing"));
pub(crate) const SPEED: Ask = ask(hoist::SPEED.id()).label(tr!("Speed"));
pub(crate) const DRUM_SHAFT_DIAMETER: Ask =
    ask(shaft::DIAMETER.id_in(&winder::DRUM_SHAFT)).label(tr!("Diameter of the drum's shaft"));

pub(crate) const LIVES_COMPARED: Fold =
    Fold { id: "methods", title: tr!("Compare the methods"), sections: &[&comparison::SECTION] };
pub(crate) const BY_THE_TEXTBOOK: Fold =
    Fold { id: "textbook", title: tr!("What the textbook would say"), sections: &[&basis::COMPARISON] };
pub(crate) const DRIVE_TRAIN: Fold =
    Fold { id: "train", title: tr!("Speed and torque of each shaft"), sections: &[&loading::SECTION] };

const ROPE_LIFE: Text = tr!("Rope life");

pub(crate) static LIFE: Row = Row { label: ROPE_LIFE, value: life };
pub(crate) static ROPE: Row = Row { label: tr!("Rope"), value: rope };
pub(crate) static ROPE_PULL: Row =
    Row { label: tr!("Pull in the rope"), value: |sheet| shown(sheet, wire_rope::PULL.id()) };
pub(crate) static BREAKING_FORCE: Row =
    Row { label: tr!("Breaking force"), value: |sheet| shown(sheet, wire_rope::BREAKING_FORCE.id()) };
pub(crate) static DRUM: Row = Row { label: tr!("Drum"), value: drum };
pub(crate) static SHEAVES: Row = Row { label: tr!("Sheaves"), value: |sheet| diameter(sheet, rope_drive::SHEAVE.id()) };
pub(crate) static MOTOR: Row = Row { label: tr!("Motor"), value: motor };
pub(crate) static GEARS: Row = Row { label: tr!("Gearing"), value: gearing };
pub(crate) static BRAKE: Row = Row { label: tr!("Brake"), value: brake };
pub(crate) static SPEED_REACHED: Row =
    Row { label: tr!("Speed reached"), value: |sheet| shown(sheet, gearbox::REACHED.id()) };
pub(crate) static DRUM_SHAFT: Row = Row {
    label: tr!("Drum shaft"),
    value: |sheet| {
        shaft(sheet, shaft::DIAMETER.id_in(&winder::DRUM_SHAFT), bearing::BEARING.id_in(&winder::DRUM_SHAFT))
    },
};

pub(crate) fn is_another_rope(sheet: &Sheet) -> bool {
    is_chosen(sheet, class::CLASS.id(), "other")
}

/// Load, height and speed.
pub(crate) fn job(sheet: &Sheet) -> Option<Message> {
    Some(phrase(
        "{0} · {1} · {2}",
        [mass(sheet, hoist::LOAD.id())?, quantity(sheet, hoist::HEIGHT.id())?, quantity(sheet, hoist::SPEED.id())?],
    ))
}

pub(crate) fn diameter(sheet: &Sheet, id: Id) -> Option<Message> {
    Some(phrase("Ø\u{a0}{0}", [quantity(sheet, id)?]))
}

pub(crate) fn shaft(sheet: &Sheet, diameter_id: Id, bearing_id: Id) -> Option<Message> {
    let bearings = match field_of(sheet, bearing_id) {
        Some(_) => chosen(sheet, bearing_id)?.label,
        None => tr!("to order", context = "bearings"),
    };
    Some(message!("{0}, bearings {1}", diameter(sheet, diameter_id)?, bearings))
}

/// "19 mm", or "3 × 8 mm" where there are several ropes.
pub(crate) fn rope_size(sheet: &Sheet) -> Option<Message> {
    let diameter = quantity(sheet, wire_rope::DIAMETER.id())?;
    Some(match number(sheet, wire_rope::COUNT.id()).filter(|count| *count > 1.0) {
        Some(count) => phrase("{0} × {1}", [bare(count), diameter]),
        None => alone(diameter),
    })
}

pub(crate) fn rope(sheet: &Sheet) -> Option<Message> {
    listed([rope_size(sheet)?, chosen(sheet, class::CLASS.id())?.label.into()])
}

/// On standards these alone choose the rope.
pub(crate) const ROPE_FACTORS: &[Id] = &[
    iso_crane::ROPE_CHECK.id(),
    governor::FACTOR_CHECK.id_in(&en81::SECTION),
    indonesia_crane::FACTOR_CHECK.id(),
    governor::FACTOR_CHECK.id_in(&person::SECTION),
];

pub(crate) fn rope_headline(sheet: &Sheet) -> Option<Headline> {
    let two_grades = field_of(sheet, grade::GRADE.id()).and_then(|field| field.verbatim()).map(Argument::from);
    let make = || {
        listed([
            chosen(sheet, class::CLASS.id())?.label.into(),
            alone(two_grades.or(quantity(sheet, grade::GRADE.id()))?),
        ])
    };
    Some(Headline::words(ROPE.label, rope_size(sheet)?).saying(make()))
}

/// The life that the check judges, and whether the table ended before it.
pub(crate) struct Life {
    pub months: f64,
    pub is_lower_bound: bool,
    pub required: Option<f64>,
    /// On standards it is a mean, which no more than two digits describe.
    pub is_for_planning: bool,
}

impl Life {
    pub fn of(sheet: &Sheet) -> Option<Life> {
        if Method::of(sheet) == Some(Method::Planning) {
            // An inspection may have overridden it.
            sheet.node(check_of(sheet, planning::BREAKING_CHECK.id())?.condition.value).value.ok()?;
            let (months, required) = (number(sheet, verdict::BY_RUDENKO.id())?, number(sheet, rudenko::REQUIRED.id()));
            return Some(Life { months, is_lower_bound: false, required, is_for_planning: true });
        }
        let condition = check_of(sheet, rudenko::LIFE_CHECK.id())?.condition;
        let (node, required) = (sheet.node(condition.value), sheet.node(condition.limit).value.ok());
        Some(Life { months: node.value.ok()?, is_lower_bound: node.lower_bound, required, is_for_planning: false })
    }

    /// To three digits, but never so that a life too short reads as enough.
    fn figure(&self) -> Message {
        if self.is_lower_bound {
            return phrase("≥\u{a0}{0}", [bare(rounded_down(self.months, 3))]);
        }
        let digits = if self.is_for_planning { 2 } else { 3 };
        let nearest = if self.is_for_planning { to_two_digits(self.months) } else { rounded(self.months, 3) };
        let flatters = self.required.is_some_and(|required| self.months < required && nearest >= required);
        alone(bare(if flatters { rounded_down(self.months, digits) } else { nearest }))
    }
}

/// Unlike `rounded`, it also drops whole digits: 334 is 330.
fn to_two_digits(value: f64) -> f64 {
    let step = libm::pow(10.0, libm::floor(libm::log10(value)) - 1.0);
    if value < 100.0 { rounded(value, 2) } else { libm::round(value / step) * step }
}

pub(crate) fn life(sheet: &Sheet) -> Option<Message> {
    Some(phrase("{0}\u{a0}{1}", [Life::of(sheet)?.figure().into(), MONTH.symbol.into()]))
}

pub(crate) fn life_headline(sheet: &Sheet) -> Option<Headline> {
    let checks = [rudenko::LIFE_CHECK.id(), planning::REQUIRED_CHECK.id(), planning::BREAKING_CHECK.id()]
        .map(|id| check_of(sheet, id));
    let check = checks.into_iter().flatten().rev().max_by_key(|check| check.verdict)?;
    // A life that nobody asked for is neither passed nor failed, unless it is too short for any use.
    let verdict = Some(check.verdict)
        .filter(|verdict| *verdict != Verdict::Pass || !check.id.is_like(planning::BREAKING_CHECK.id()));
    let Some(life) = Life::of(sheet) else {
        let (Gap::Outside(why) | Gap::Unsound(why)) = check.gap? else { return None };
        let headline = Headline::words(ROPE_LIFE, tr!("No figure"));
        return Some(Headline { verdict, ..headline.saying(Some((*why).into())) });
    };
    let unit = Some(MONTH.symbol.into());
    Some(Headline {
        label: if life.is_for_planning { tr!("Rope life to plan on") } else { ROPE_LIFE },
        figure: life.figure(),
        unit,
        sentence: Method::of(sheet).and_then(|method| how_to_use(sheet, method)),
        verdict,
    })
}

fn how_to_use(sheet: &Sheet, method: Method) -> Option<Message> {
    Some(match method {
        Method::Rudenko => {
            message!("By Rudenko, at the rated load. Plan renewal on it; inspection decides when the rope really goes.")
        }
        Method::WorkingLife => message!(
            "Feyrer's working life, which decides here. Plan renewal on it; inspection decides when the rope \
             really goes."
        ),
        Method::MeanLifeToBreak => message!(
            "Feyrer's mean life until the rope breaks, which decides here. Renew the rope well before it, and \
             inspect it often."
        ),
        Method::Planning => {
            let usual = number(sheet, feyrer::USUAL_LOAD.id()).map(to_two_digits);
            let loads = usual
                .map_or(tr!("the loads of the spectrum").into(), |load| Argument::InUnit(Some(load), mass_unit(load)));
            let a_day = number(sheet, rudenko::CYCLES.id())? / number(sheet, rudenko::DAYS.id())?;
            let assumed = message!(
                "By Feyrer, for {0} through {1}, {2} times a day. Half of all ropes go sooner: inspection decides.",
                loads,
                quantity(sheet, hoist::HEIGHT.id())?,
                bare(rounded(a_day, 3))
            );
            match hours_too_long(sheet, a_day) {
                Some(hours) => message!(
                    "{0} That is {1} hours of running a day, so enter your own cycles.",
                    assumed,
                    bare(rounded(hours, 2))
                ),
                None => assumed,
            }
        }
    })
}

/// The hours a day that so many cycles would take, where that is more than a shift and nobody entered them.
fn hours_too_long(sheet: &Sheet, cycles_a_day: f64) -> Option<f64> {
    const SHIFT_HOURS: f64 = 8.0;

    let hours =
        cycles_a_day * 2.0 * number(sheet, hoist::HEIGHT.id())? / number(sheet, hoist::SPEED.id())? / HOUR.scale;
    let is_assumed = !is_entered(sheet, rudenko::CYCLES_A_DAY.id()) && !is_entered(sheet, rudenko::CYCLES.id());
    (is_assumed && libm::round(hours) > SHIFT_HOURS).then_some(hours)
}

fn drum(sheet: &Sheet) -> Option<Message> {
    let diameter = diameter(sheet, rope_drive::DRUM.id())?;
    Some(match built_length(sheet, drum::LENGTH.id()) {
        Some(length) => phrase("{0} × {1}", [diameter.into(), length]),
        None => diameter,
    })
}

pub(crate) fn drum_headline(sheet: &Sheet) -> Option<Headline> {
    let build = || {
        let (length, wall) = (built_length(sheet, drum::LENGTH.id())?, quantity(sheet, drum_wall::WALL.id())?);
        let material = chosen(sheet, drum_wall::MATERIAL.id())?.label;
        Some(message!("{0}, {1} long, with a wall of {2}.", material, length, wall))
    };
    Some(Headline::measure(tr!("Drum diameter"), number(sheet, rope_drive::DRUM.id())?, &MM).saying(build()))
}

/// Motors are sold in kilowatts, whatever the reader's units.
pub(crate) fn motor_power(sheet: &Sheet) -> Option<Message> {
    Some(alone(Argument::InUnit(Some(number(sheet, motor::POWER.id())?), &KW)))
}

fn motor(sheet: &Sheet) -> Option<Message> {
    listed([motor_power(sheet)?, shown(sheet, motor::SPEED.id())?])
}

pub(crate) fn motor_headline(sheet: &Sheet) -> Option<Headline> {
    let power = number(sheet, motor::POWER.id())?;
    let horsepower = Argument::InUnit(Some(power), &PS);
    let rating = quantity(sheet, motor::SPEED.id()).map(|speed| message!("{0}, at {1}.", horsepower, speed));
    Some(Headline::measure(MOTOR.label, power, &KW).saying(rating))
}

/// The gearbox's ratio as it is spoken of: to a tenth, or whole above a hundred.
pub(crate) fn gear_ratio(sheet: &Sheet) -> Option<Message> {
    let ratio = number(sheet, gearbox::RATIO.id())?;
    let step = if ratio < 100.0 { 0.1 } else { 1.0 };
    Some(phrase("{0}:1", [bare(libm::round(ratio / step) * step)]))
}

pub(crate) fn gearing(sheet: &Sheet) -> Option<Message> {
    let style = chosen(sheet, gearing::TYPE.id());
    let ratio = gear_ratio(sheet).filter(|_| style.is_none_or(|style| style.id != "none"));
    listed(style.map(|style| style.label.into()).into_iter().chain(ratio))
}

pub(crate) fn gearing_headline(sheet: &Sheet) -> Option<Headline> {
    let style = chosen(sheet, gearing::TYPE.id())?;
    if style.id == "none" {
        return Some(Headline::words(GEARS.label, style.label));
    }
    Some(Headline::words(tr!("Gearbox ratio"), gear_ratio(sheet)?).saying(Some(style.label.into())))
}

fn brake(sheet: &Sheet) -> Option<Message> {
    let torque = alone(Argument::Quantity(Some(number(sheet, braking::TORQUE.id())?), Kind::Torque));
    listed([torque].into_iter().chain(diameter(sheet, brake::WHEEL.id())))
}

/// The rule sets that a user can switch, each by the section of its checks.
pub(crate) fn rules_in_force(sheet: &Sheet, sections: &[&Section]) -> Option<Message> {
    let mut names = Vec::new();
    for check in sheet.checks.iter().filter(|check| sections.contains(&check.section)) {
        if !names.contains(&check.rule.set.name) {
            names.push(check.rule.set.name);
        }
    }
    listed(names.into_iter().map(Message::from))
}

pub(crate) fn rules_headline(sheet: &Sheet, sections: &[&Section]) -> Option<Headline> {
    let checks = ranked(sheet, sheet.checks.iter().filter(|check| sections.contains(&check.section)));
    let Some(worst) = checks.first() else {
        let off = Headline::words(tr!("Rules"), tr!("Switched off"));
        return (!sheet.rule_sets_off.is_empty()).then_some(off);
    };
    if checks.iter().all(|check| check.verdict == Verdict::NotEvaluable) {
        return None;
    }
    let met = checks.iter().filter(|check| check.verdict == Verdict::Pass).count();
    let figure = message!("{0} of {1}", bare(met as f64), bare(checks.len() as f64));
    let failure = || message!("Not met: {0}, by {1}.", check_name(worst), worst.rule.set.name);
    let sentence = crate::steps::disagreement::disagreement(sheet)
        .or_else(|| (worst.verdict == Verdict::Fail).then(failure))
        .or_else(|| rules_in_force(sheet, sections));
    let headline = Headline::words(tr!("Requirements met"), figure);
    Some(Headline { verdict: Some(worst.verdict), ..headline.saying(sentence) })
}

/// The verdict of a whole machine, in its own words.
pub(crate) struct Titles {
    pub pass: Text,
    pub fail: Text,
}

impl Titles {
    pub fn of(&self, sheet: &Sheet) -> Text {
        match sheet.verdict() {
            Verdict::Pass => self.pass,
            Verdict::NotEvaluable => tr!("No verdict yet"),
            Verdict::Fail => self.fail,
        }
    }
}

pub(crate) fn chain(sheet: &Sheet) -> Option<Message> {
    Some(phrase(
        "No. {0} × {1}",
        [chosen(sheet, chain::SIZE.id())?.label.into(), quantity(sheet, chain::STRANDS.id())?],
    ))
}

pub(crate) fn sprockets(sheet: &Sheet) -> Option<Message> {
    Some(message!(
        "{0} links, on sprockets of {1} and {2} teeth.",
        quantity(sheet, chain::LINKS.id())?,
        quantity(sheet, spur_gear::SMALL.id_in(&chain::SECTION))?,
        quantity(sheet, spur_gear::LARGE.id_in(&chain::SECTION))?
    ))
}
