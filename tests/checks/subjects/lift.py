"""A lift's car, counterweight and ropes, under EN 81 and Permenaker 6/2017."""

import math

from case import Case, Comparison, Pair, Sweep
from machine import MM, G, Machine, interpolate, row_where, table
from subjects import drive, rope

# From each speed in m/min.
INDONESIAN_FACTORS = {0: 8, 60: 9.5, 105: 10.5, 210: 11.5, 300: 12}


def rope_factor(m: Machine) -> float:
    hanging = (m["carrier.mass"] + m["load"]) / m["reeving.ratio"] + rope.hanging_mass(m)
    return m["rope.count"] * rope.breaking_force(m) / (hanging * G)


def bending_factor(m: Machine) -> float:
    """EN 81-50's Sf, for a hardened V groove."""
    grooves = [row for row in table("en81-nequiv") if row["groove"] == "v"]
    groove = interpolate(grooves, "angle_deg", "nequiv", math.degrees(m["traction.groove_angle"]))
    passes = 2 * (m["reeving.ratio"] - 1) + rope.guide_sheaves(m) + 4 * m.get("reeving.reverse_bends", 0)
    sheaves = groove + (m["traction.diameter"] / (m["sheave.diameter"] + m["rope.diameter"])) ** 4 * passes
    ratio = m["traction.diameter"] / m["rope.diameter"]
    return 10 ** (2.6834 - math.log10(695.85e6 * sheaves / ratio**8.567) / math.log10(77.09 * ratio**-2.894))


def en81_factor(m: Machine) -> Comparison:
    least = max(16 if m["rope.count"] < 3 else 12, bending_factor(m)) if rope.is_traction(m) else 12
    return Comparison(rope_factor(m), "≥", least)


def indonesian_factor(m: Machine) -> Comparison:
    speed = 60 * drive.greatest_speed(m)
    return Comparison(rope_factor(m), "≥", max(least for start, least in INDONESIAN_FACTORS.items() if speed >= start))


def diameter_ratio(m: Machine) -> Comparison:
    return Comparison(rope.pitch_ratio(m), "≥", 40)


def en81_count(m: Machine) -> Comparison:
    return Comparison(m["rope.count"], "≥", 2)


def indonesian_count(m: Machine) -> Comparison:
    return Comparison(m["rope.count"], "≥", 3 if drive.counterweight(m) > 0 else 2)


def en81_size(m: Machine) -> Comparison:
    return Comparison(m["rope.diameter"], "≥", 8 * MM, "mm")


def indonesian_size(m: Machine) -> Comparison:
    return Comparison(m["rope.diameter"], "≥", 6 * MM, "mm")


def persons(m: Machine) -> Comparison:
    return Comparison(m["load"], "≥", 75 * m["persons"], "kg")


def area_for_load(m: Machine) -> Comparison:
    greatest = interpolate(table("en81-car-area"), "load_kg", "max_area_m2", m["load"])
    return Comparison(m["car.width"] * m["car.depth"], "≤", greatest, "m2")


def car_height(m: Machine) -> Comparison:
    return Comparison(m["car.height"], "≥", 2, "m")


def area_for_persons(m: Machine) -> Comparison:
    listed = min(int(m["persons"]), 20)
    least = float(row_where("en81-passengers", persons=str(listed))["min_area_m2"]) + 0.115 * (m["persons"] - listed)
    return Comparison(m["car.width"] * m["car.depth"], "≥", least, "m2")


def counterweight(m: Machine) -> Comparison:
    return Comparison(m["counterweight.mass"], "≤", m["carrier.mass"] + m["load"], "kg")


def balancing_weight(m: Machine) -> Comparison:
    return Comparison(m["counterweight.mass"], "≤", m["carrier.mass"], "kg")


def drum_speed(m: Machine) -> Comparison:
    return Comparison(drive.greatest_speed(m), "≤", 0.63, "m/s")


def drum_deceleration(m: Machine) -> Comparison:
    driving = m["load"] + m["carrier.mass"] - m["counterweight.mass"]
    return Comparison(drive.deceleration(m, driving, drive.moving_mass(m)), "≤", G, "m/s2")


LOAD, DEPTH = ("load", 100, 9000, "kg"), ("car.depth", 0.5, 4, "m")
WIDE = {"car.width": "1.6 m"}
TWO_ROPES = {"rope.count": "2", "rope.diameter": "11 mm", "traction.diameter": "800 mm", "sheave.diameter": "800 mm"}

CASES: list[Case] = [
    Pair("persons", persons, "lift", "load", "975 kg", "970 kg", also={"persons": "13"}),
    Pair("counterweight.mass", counterweight, "lift", "counterweight.mass", "2100 kg", "2110 kg"),
    Sweep("en81.rope_factor", en81_factor, "lift", *LOAD),
    Sweep("en81.rope_factor", en81_factor, "lift", *LOAD, also={"reeving.reverse_bends": "1"}),
    Sweep("en81.rope_factor", en81_factor, "lift", "carrier.mass", 100, 2000, "kg", also=TWO_ROPES),
    Sweep("en81.rope_factor", en81_factor, "drum-lift", *LOAD),
    Pair("en81.diameter_ratio", diameter_ratio, "lift", "sheave.diameter", "390 mm", "388 mm"),
    Pair("en81.diameter_ratio", diameter_ratio, "lift", "traction.diameter", "400 mm", "398 mm"),
    Pair("en81.rope_count", en81_count, "lift", "rope.count", "2", "1"),
    Pair("en81.rope_diameter", en81_size, "lift", "rope.diameter", "8 mm", "7.9 mm"),
    Sweep("en81.car_area", area_for_load, "lift", *DEPTH, also=WIDE | {"load": "950 kg"}),
    Sweep("en81.car_persons", area_for_persons, "lift", *DEPTH, also=WIDE | {"persons": "13"}),
    Sweep("en81.car_persons", area_for_persons, "lift", *DEPTH, also=WIDE | {"persons": "26", "load": "2000 kg"}),
    Pair("en81.car_height", car_height, "lift", "car.height", "2 m", "1.98 m"),
    Pair("en81.balancing_weight", balancing_weight, "drum-lift", "counterweight.mass", "1100 kg", "1110 kg"),
    Sweep("en81.drum_speed", drum_speed, "drum-lift", "gearbox.ratio", 50, 150),
    Sweep("en81.deceleration", drum_deceleration, "drum-lift", "brake.torque", 100, 9000, "N.m"),
    Sweep("indonesia.rope_factor", indonesian_factor, "drum-lift", *LOAD),
    Sweep("indonesia.rope_factor", indonesian_factor, "lift", *LOAD),
    Sweep("indonesia.rope_factor", indonesian_factor, "lift", *LOAD, also={"lift.speed": "105 m/min"}),
    Pair("indonesia.rope_diameter", indonesian_size, "lift", "rope.diameter", "6 mm", "5.9 mm"),
    Pair("indonesia.rope_count", indonesian_count, "lift", "rope.count", "3", "2"),
    Pair("indonesia.rope_count", indonesian_count, "drum-lift", "rope.count", "2", "1"),
    Pair("indonesia.diameter_ratio", diameter_ratio, "drum-lift", "drum.diameter", "624 mm", "620 mm"),
]
