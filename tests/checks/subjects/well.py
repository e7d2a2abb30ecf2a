"""A lift's safety gear, governor, headroom and pit."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import MM, G, Machine, row_where
from subjects import drive, rail, rope

ROOM = "well-over-a-room"
REFUGES = {"upright": 2.0, "crouching": 1.0, "lying": 0.5}


def gear_speed(limit: float):
    return lambda m: Comparison(drive.greatest_speed(m), "≤", limit, "m/s")


def certified(relation, share: float):
    return lambda m: Comparison(m["safety_gear.certified_mass"], relation, share * (rail.car_mass(m) + m["load"]), "kg")


def gear_fitted(m: Machine) -> Comparison:
    return Comparison(int(m.option("counterweight_gear.fitted") == "true"), "≥", 1)


def not_too_early(m: Machine) -> Comparison:
    return Comparison(m["governor.trip_speed"], "≥", 1.15 * drive.greatest_speed(m), "m/s")


def not_too_late(m: Machine) -> Comparison:
    v = m["lift.speed"]
    limits = {"instantaneous": 0.8, "captive-roller": 1.0, "progressive": 1.5 if v <= 1 else 1.25 * v + 0.25 / v}
    return Comparison(m["governor.trip_speed"], "<", limits[m.option("safety_gear.type")], "m/s")


def by_permenaker(relation, share: float):
    return lambda m: Comparison(m["governor.trip_speed"], relation, share * m["lift.speed"], "m/s")


def after_the_car(m: Machine) -> Comparison:
    return Comparison(m["governor.trip_speed"], "<", m["counterweight_governor.trip_speed"], "m/s")


def soon_after_the_car(m: Machine) -> Comparison:
    return Comparison(m["counterweight_governor.trip_speed"], "≤", 1.1 * m["governor.trip_speed"], "m/s")


def of_rope(m: Machine, factor: str) -> float:
    row = row_where("rope-classes", **{"class": "8x19s-fc"})
    return float(row[factor]) * (m["governor.rope_diameter"] / MM) ** 2


def rope_forces(m: Machine, friction: float) -> tuple[float, float]:
    slack = G * (2 * rail.length(m) * of_rope(m, "mass_factor") / 100 + m["governor.tension_weight"]) / 2
    return slack * math.exp(math.pi * friction / math.sin(math.radians(20))), slack


def pull(m: Machine) -> Comparison:
    taut, slack = rope_forces(m, 0.1)
    return Comparison(taut - slack, "≥", max(300, 2 * m.get("governor.engaging_force", 0)), "N")


def rope_factor(m: Machine) -> Comparison:
    return Comparison(1570 * of_rope(m, "force_factor") / rope_forces(m, 0.2)[0], "≥", 8)


def rope_diameter(m: Machine) -> Comparison:
    return Comparison(m["governor.rope_diameter"], "≥", 6 * MM, "mm")


def diameter_ratio(m: Machine) -> Comparison:
    return Comparison(m["governor.sheave_diameter"] / m["governor.rope_diameter"], "≥", 30)


def jump(m: Machine) -> float:
    return 0.035 * drive.greatest_speed(m) ** 2


def headroom(m: Machine) -> Comparison:
    above_the_roof = max(
        REFUGES[m.option("well.roof_refuge", "crouching")],
        m.get("well.roof_equipment", 0.5) + 0.5,
        m.get("well.shoes", 0.3) + 0.1,
        m.get("well.balustrade", 0.7) + 0.3,
    )
    top = max(m["car.height"] + 0.15 + above_the_roof, m["rail.shoe_distance"] - 0.4 + 0.1)
    overtravel = 0.2 + m["counterweight_buffer.stroke"] if rope.is_traction(m) else 0.5 + m["car_buffer.stroke"]
    return Comparison(m["well.headroom"], "≥", overtravel + jump(m) + top, "m")


def pit(m: Machine) -> Comparison:
    refuge = REFUGES[m.option("well.pit_refuge", "crouching")]
    under_the_floor = max(m.get("well.below_floor", 0.4) + max(0.5, refuge), 0.75 + 0.1)
    return Comparison(m["well.pit"], "≥", 0.2 + m["car_buffer.stroke"] + under_the_floor, "m")


def stack(m: Machine) -> Comparison:
    """It starts a run-by above its buffer, and rises as far as the car sinks."""
    plates = m["counterweight.mass"] / (7850 * m["counterweight.width"] * m["counterweight.depth"])
    beside = m["counterweight_buffer.stroke"] + 0.2 + 0.2 + m["car_buffer.stroke"] + jump(m)
    return Comparison(plates + beside, "≤", m["well.pit"] + m["well.headroom"], "mm")


TRIP, MASS, LATER = "governor.trip_speed", "safety_gear.certified_mass", "counterweight_governor.trip_speed"
INSTANT = {"safety_gear.type": "instantaneous"}
ROLLER = {"safety_gear.type": "captive-roller"}
TOPS = [
    {},
    {"well.roof_refuge": "upright"},
    {"well.roof_equipment": "0.8 m"},
    {"well.shoes": "1.2 m"},
    {"well.balustrade": "1.1 m"},
    {"rail.shoe_distance": "4.2 m"},
]
BOTTOMS = [{}, {"well.pit_refuge": "upright"}, {"well.pit_refuge": "lying", "well.below_floor": "0.2 m"}]

CASES: list[Case] = [
    Pair("safety_gear.speed", gear_speed(0.63), "well", "lift.speed", "0.63 m/s", "0.64 m/s",
         also=ROLLER | {"gearbox.ratio": "32"}),
    Pair("counterweight_gear.speed", gear_speed(1.0), ROOM, "lift.speed", "1 m/s", "1.01 m/s"),
    Sweep("safety_gear.capacity", certified("≥", 1), "well", MASS, 1000, 4000, "kg", also=INSTANT),
    Sweep("safety_gear.not_too_weak", certified("≥", 0.925), "tall-well", MASS, 1000, 4000, "kg"),
    Sweep("safety_gear.not_too_strong", certified("≤", 1.075), "well", MASS, 1000, 4000, "kg"),
    Pair("counterweight_gear.fitted", gear_fitted, ROOM, "counterweight_gear.fitted", "true", "false"),
    Pair("governor.not_too_early", not_too_early, "well", TRIP, "1.15 m/s", "1.14 m/s"),
    Sweep("governor.not_too_early", not_too_early, "well", TRIP, 1, 2, "m/s", also={"gearbox.ratio": "19"}),
    Pair("governor.not_too_late", not_too_late, "well", TRIP, "1.49 m/s", "1.5 m/s"),
    Pair("governor.not_too_late", not_too_late, "well", TRIP, "0.79 m/s", "0.8 m/s", also=INSTANT),
    Pair("governor.not_too_late", not_too_late, "well", TRIP, "0.99 m/s", "1 m/s", also=ROLLER),
    Sweep("governor.not_too_late", not_too_late, "well", TRIP, 1, 4, "m/s", also={"lift.speed": "2 m/s"}),
    Pair("indonesia.governor_not_too_early", by_permenaker("≥", 1.15), "well", TRIP, "1.15 m/s", "1.14 m/s"),
    Pair("indonesia.governor_not_too_late", by_permenaker("≤", 1.4), "well", TRIP, "1.4 m/s", "1.41 m/s"),
    Pair("counterweight_governor.not_too_early", after_the_car, ROOM, LATER, "1.31 m/s", "1.3 m/s"),
    Pair("counterweight_governor.not_too_late", soon_after_the_car, ROOM, LATER, "1.43 m/s", "1.44 m/s"),
    Sweep("governor.pull", pull, "well", "governor.tension_weight", 5, 200, "kg"),
    Sweep("governor.pull", pull, "well", "governor.tension_weight", 5, 200, "kg",
          also={"governor.engaging_force": "400 N"}),
    Sweep("governor.rope_factor", rope_factor, "well", "governor.tension_weight", 5, 200, "kg"),
    Pair("governor.rope_diameter", rope_diameter, "well", "governor.rope_diameter", "6 mm", "5.9 mm"),
    Pair("governor.diameter_ratio", diameter_ratio, "well", "governor.sheave_diameter", "180 mm", "179 mm"),
    *(Sweep("well.headroom", headroom, "well", "well.headroom", 2, 8, "m", also=top) for top in TOPS),
    *(Sweep("well.pit", pit, "well", "well.pit", 0.5, 4, "m", also=bottom) for bottom in BOTTOMS),
    Sweep("counterweight.height", stack, "well", "counterweight.width", 100, 900, "mm"),
    Sweep("well.headroom", headroom, "drum-well", "well.headroom", 2, 8, "m"),
    Sweep("well.pit", pit, "drum-well", "well.pit", 0.5, 4, "m"),
]
