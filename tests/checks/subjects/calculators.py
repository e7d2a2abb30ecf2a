"""Single parts."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import KGF_MM2, Machine


def transverse_shear(m: Machine) -> Comparison:
    """Load 1 is between the bearings, and load 2 overhangs B. The peak is 4/3 of the mean."""
    first = complex(m["shaft.force_1_vertical"], m["shaft.force_1_horizontal"])
    second = m["shaft.force_2_vertical"]
    at_b = (first * m["shaft.position_1"] + second * m["shaft.position_2"]) / m["shaft.span"]
    at_a = first + second - at_b
    force = max(abs(at_a), abs(at_a - first), abs(second))
    return Comparison(4 / 3 * force / (math.pi / 4 * m["shaft.diameter"] ** 2), "≤", 58 * KGF_MM2 / 12, "MPa")


def key_section(m: Machine) -> Comparison:
    return Comparison(m["key.width"], "≤", m["key.shaft_diameter"] / 2, "mm")


def departure(reached: float, asked: float) -> Comparison:
    return Comparison(abs(reached - asked) / asked, "≤", 0.1)


def ratio(m: Machine) -> Comparison:
    return departure(m["gear.teeth_large"] / m["gear.teeth_small"], m["ratio"])


def centres(m: Machine) -> Comparison:
    return departure(m["gear.module"] * (m["gear.teeth_small"] + m["gear.teeth_large"]) / 2, m["centres"])


def deflection(m: Machine) -> Comparison:
    rate = 8000 * KGF_MM2 * m["spring.wire_diameter"] ** 4 / (8 * m["spring.coils"] * m["spring.coil_diameter"] ** 3)
    return departure(m["spring.force"] / rate, m["spring.deflection_required"])


def shoe(m: Machine) -> Comparison:
    return Comparison(m["brake.shoe_length"], "≤", math.radians(120) * m["brake.wheel_diameter"] / 2, "mm")


def key_span(m: Machine) -> Comparison:
    return Comparison(m["shaft_1.key_length"], "≤", m["shaft_1.span"], "mm")


def hubs_in_span(m: Machine) -> Comparison:
    hubs = sum(max(m[f"gear_{stage}.width"], m["shaft_2.key_length"]) for stage in (1, 2))
    return Comparison(hubs, "≤", m["shaft_2.span"], "mm")


def hub_beside_gear(m: Machine) -> Comparison:
    """The first hub is as long as its key, and lies between bearing A and the second gear's face."""
    return Comparison(m["shaft_2.key_length"], "≤", m["shaft_2.position_2"] - m["gear_2.width"] / 2, "mm")


SPREAD = {"shaft_2.position_1": "28 mm", "shaft_2.position_2": "84 mm"}
NEAR_A = {"shaft_2.position_1": "30 mm"}
CENTRED = {"shaft_1.position_1": ""}

CASES: list[Case] = [
    Pair("shaft_1.key_span", key_span, "spur-lift", "shaft_1.span", "32 mm", "31.5 mm", also=CENTRED),
    Pair("shaft_2.key_span", hubs_in_span, "spur-lift", "shaft_2.span", "112 mm", "111 mm", also=SPREAD),
    Pair("shaft_2.key_span", hub_beside_gear, "spur-lift", "shaft_2.position_2", "81.5 mm", "80.5 mm", also=NEAR_A),
    Sweep("shaft.transverse_shear", transverse_shear, "lone-shaft", "shaft.diameter", 10, 60, "mm"),
    Sweep("shaft.transverse_shear", transverse_shear, "lone-shaft", "shaft.force_2_vertical", 0, 90000, "N"),
    Pair("key.section", key_section, "lone-key", "key.width", "19 mm", "19.2 mm"),
    Pair("ratio", ratio, "lone-gears", "ratio", "3.33", "3.34"),
    Pair("ratio", ratio, "lone-gears", "ratio", "2.73", "2.7240"),
    Pair("centres", centres, "lone-gears", "centres", "119.8 mm", "120.2 mm"),
    Pair("spring.deflection", deflection, "lone-spring", "spring.deflection_required", "28.5 mm", "28.6 mm"),
    Sweep("brake.shoe_length", shoe, "lone-brake", "brake.shoe_length", 50, 400, "mm"),
]
