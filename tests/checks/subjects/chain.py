"""The roller chain."""

import math

import gearing
from case import Case, Comparison, Pair, Sweep
from machine import MM, STEEL_DENSITY, G, Machine, Row, row_where
from subjects import drive

STRAND_FACTORS = {"1": 1.0, "2": 1.7}
INCH = 25.4 * MM
HORSEPOWER = 745.69987


def size(m: Machine) -> Row:
    return row_where("chains", size=m.option("chain.size"))


def pitch(m: Machine) -> float:
    return float(size(m)["pitch_mm"]) * MM


def half_tooth_angle(m: Machine, sprocket: str) -> float:
    return math.pi / m[f"chain.teeth_{sprocket}"]


def pitch_diameter(m: Machine, sprocket: str) -> float:
    return pitch(m) / math.sin(half_tooth_angle(m, sprocket))


def tooth_width(m: Machine) -> float:
    return 0.93 * m["chain.strands"] * float(size(m)["width_mm"]) * MM


def blank_weight(m: Machine, sprocket: str) -> float:
    return math.pi / 4 * pitch_diameter(m, sprocket) ** 2 * tooth_width(m) * STEEL_DENSITY * G


def driving_speed(m: Machine) -> float:
    return m["motor.speed"] / gearing.gearbox_ratio(m)


def centre_distance(m: Machine) -> float:
    small, large, pitches = m["chain.teeth_small"], m["chain.teeth_large"], m.get("chain.centre_pitches", 40)
    links = 2 * math.ceil(((small + large) / 2 + 2 * pitches + ((large - small) / math.tau) ** 2 / pitches) / 2)
    free = links - (small + large) / 2
    return pitch(m) / 4 * (free + math.sqrt(free**2 - 2 * (large - small) ** 2 / math.pi**2))


def speed(m: Machine) -> Comparison:
    return Comparison(pitch(m) * m["chain.teeth_small"] * driving_speed(m), "≤", 10, "m/s")


def pull(m: Machine) -> Comparison:
    allowed = float(size(m)["allowable_kn"]) * 1e3 * STRAND_FACTORS[m.option("chain.strands")]
    return Comparison(drive.design_power(m) / speed(m).value, "≤", allowed, "N")


def safety_factor(m: Machine) -> Comparison:
    return Comparison(m["chain.strands"] * float(size(m)["mean_tensile_kn"]) * 1e3 / pull(m).value, "≥", 6)


def rating(m: Machine) -> Comparison:
    teeth, rpm, inches = m["chain.teeth_small"], 60 * driving_speed(m), pitch(m) / INCH
    plates = 0.004 * teeth**1.08 * rpm**0.9 * inches ** (3 - 0.07 * inches)
    rollers = 1000 * (29 if m.option("chain.size") in ("25", "35") else 17) * teeth**1.5 * inches**0.8 / rpm**1.5
    rated = STRAND_FACTORS[m.option("chain.strands")] * min(plates, rollers) * HORSEPOWER
    return Comparison(drive.design_power(m), "≤", rated, "kW")


def clearance(m: Machine) -> Comparison:
    outsides = [pitch(m) * (0.6 + 1 / math.tan(half_tooth_angle(m, sprocket))) for sprocket in ("small", "large")]
    return Comparison(centre_distance(m), "≥", sum(outsides) / 2, "mm")


def wrap(m: Machine) -> Comparison:
    slope = math.asin((pitch_diameter(m, "large") - pitch_diameter(m, "small")) / (2 * centre_distance(m)))
    return Comparison(math.pi - 2 * slope, "≥", math.radians(120), "deg")


def hub(m: Machine, sprocket: str, shaft: str) -> Comparison:
    largest = pitch(m) * (1 / math.tan(half_tooth_angle(m, sprocket)) - 1) - 0.76 * MM
    return Comparison(largest, "≥", 5 / 3 * m[f"{shaft}.diameter"] + 10 * MM, "mm")


def fewest_teeth(m: Machine) -> Comparison:
    return Comparison(m["chain.teeth_small"], "≥", 13)


def most_teeth(m: Machine) -> Comparison:
    return Comparison(m["chain.teeth_large"], "≤", 114)


def ratio(m: Machine) -> Comparison:
    return Comparison(gearing.chain_ratio(m), "≤", 10)


def small_hub(m: Machine) -> Comparison:
    return hub(m, "small", "sprocket_shaft")


def large_hub(m: Machine) -> Comparison:
    return hub(m, "large", "drum_shaft")


BRISK = {"gearbox.ratio": "10", "chain.size": "50", "load": "20 kg"}
ALIKE = {"chain.teeth_small": "100", "chain.teeth_large": "110"}

CASES: list[Case] = [
    Pair("chain.teeth_small", fewest_teeth, "lifter", "chain.teeth_small", "13", "12"),
    Pair("chain.teeth_large", most_teeth, "lifter", "chain.teeth_large", "114", "115"),
    Pair("chain.ratio", ratio, "lifter", "chain.teeth_large", "170", "171"),
    Sweep("chain.speed", speed, "lifter", "gearbox.ratio", 0.5, 10),
    Sweep("chain.pull", pull, "lifter", "motor.power", 0.5, 10, "kW"),
    Sweep("chain.pull", pull, "lifter", "motor.power", 0.5, 10, "kW", also={"chain.strands": "2"}),
    Sweep("chain.safety_factor", safety_factor, "lifter", "motor.power", 0.5, 10, "kW"),
    Sweep("chain.rating", rating, "lifter", "motor.power", 0.5, 50, "kW", also=BRISK),
    Sweep("chain.centres", clearance, "lifter", "chain.centre_pitches", 20, 60, also=ALIKE),
    Sweep("chain.wrap", wrap, "lifter", "chain.centre_pitches", 24, 60, also={"chain.teeth_large": "114"}),
    Sweep("chain.hub_small", small_hub, "lifter", "sprocket_shaft.diameter", 20, 100, "mm"),
    Sweep("chain.hub_large", large_hub, "lifter", "drum_shaft.diameter", 20, 300, "mm"),
]
